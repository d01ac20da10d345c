// SPDX-License-Identifier: GPL-2.0
/* One line for each answer, from a terminal or a pipe */

#include <ctype.h>
#include <poll.h>
#include <unistd.h>

#include "answers.h"
#include "display.h"

/* A test that was left alone must not keep an OLED lit for days. */
#define PATIENCE_S	600
#define MAX_TRIES	100
#define MAX_LINE	65536
#define KEPT_LEN	100

static const char *stopped;
static bool skipped;
static char transcript[4096];

const char *answers_stopped(void)
{
	return display.lost ? "the display does not respond" : stopped;
}

void answers_add(const char *topic, const char *answer)
{
	size_t len = strlen(transcript);

	snprintf(transcript + len, sizeof(transcript) - len, "%s: %s\n", topic, answer);
}

void answers_skip(const char *topic)
{
	answers_add(topic, "not asked, as a setting could not be changed");
	skipped = true;
}

bool answers_skipped(void)
{
	return skipped;
}

void answers_print(void)
{
	fputs(transcript, stdout);
}

/* Return: a byte, or EOF. What follows the last answer is left for the next program. */
static int read_byte(void (*each_second)(void))
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	unsigned char byte;

	for (int seconds = 0; seconds < PATIENCE_S; seconds++) {
		if (poll(&input, 1, 1000))
			return read(STDIN_FILENO, &byte, 1) == 1 ? byte : EOF;
		if (each_second)
			each_second();
	}
	stopped = "no answer came for ten minutes";
	return EOF;
}

/* Keep the start of a line, less control characters and outer spaces. Return: false at the end. */
static bool read_line(char *line, void (*each_second)(void))
{
	int len = 0, count = 0, byte;

	fflush(stdout);
	while ((byte = read_byte(each_second)) != EOF && byte != '\n' && ++count < MAX_LINE) {
		byte = isspace(byte) ? ' ' : byte;
		if (len < KEPT_LEN && !iscntrl(byte) && (len || byte != ' '))
			line[len++] = byte;
	}
	while (len && line[len - 1] == ' ')
		len--;
	line[len] = '\0';

	/* A terminal has echoed the end of the line. */
	if (byte != '\n' || !isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO))
		putchar('\n');
	if (!stopped && byte != '\n' && (byte != EOF || !count))
		stopped = "the answers ended early";
	return !stopped;
}

static bool is_word(const char *line, const char *word)
{
	return !strcasecmp(line, word) || (tolower((unsigned char)*line) == *word && !line[1]);
}

bool ask_while(const char *topic, const char *question, void (*each_second)(void))
{
	char line[KEPT_LEN + 1];

	for (int tries = 1; !answers_stopped(); tries++) {
		printf("%s [y/n/q] ", question);
		if (!read_line(line, each_second))
			break;

		if (is_word(line, "yes") || is_word(line, "no")) {
			answers_add(topic, is_word(line, "yes") ? "yes" : "NO");
			return is_word(line, "yes");
		}
		if (is_word(line, "quit"))
			stopped = "the answer was q";
		else if (tries == MAX_TRIES)
			stopped = "the answers were not y, n or q";
		else
			printf("Please answer y for yes, n for no, or q to stop.\n");
	}
	return false;
}

bool ask(const char *topic, const char *question)
{
	return ask_while(topic, question, NULL);
}

void ask_for_text(const char *topic, const char *question)
{
	char line[KEPT_LEN + 1];

	if (answers_stopped())
		return;
	printf("\n%s\n> ", question);
	if (read_line(line, NULL))
		answers_add(topic, line);
}

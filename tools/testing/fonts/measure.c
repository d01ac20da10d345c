// SPDX-License-Identifier: GPL-2.0
/*
 * measure CATALOGUE...: fill screens with the translations in these gettext .mo
 * files, and print how the driver shows them.
 *
 * The first line has three numbers for each setup below: the screens, those that
 * are exact, and those with no question mark that the text lacks. Each further
 * line is a character that some 16x2 showed as a question mark, or the WS0010's
 * as a stand-in: how often, the verdict, and its code point.
 */

#include <err.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"

#define MO_MAGIC	0x950412de
#define MO_COUNT	8
#define MO_ORIGINALS	12
#define MO_TRANSLATIONS	16

#define MAX_FILE	(16 << 20)
#define MAX_TEXT	(16 << 20)
#define CODE_POINTS	0x110000

static const struct setup {
	enum display_kind kind;
	int cols, rows;
} setups[] = {
	{ DISPLAY_LCD, 16, 2 }, { DISPLAY_LCD, 20, 4 },
	{ DISPLAY_WS0010_AUTO, 16, 2 }, { DISPLAY_WS0010_AUTO, 20, 4 },
	{ DISPLAY_US2066_AUTO, 16, 2 }, { DISPLAY_ST7032, 16, 2 },
};

static const char *file_name;
static char file[MAX_FILE];
static size_t file_size;

static unsigned int text[MAX_TEXT];
static size_t text_len;
static size_t messages, left_out;

static unsigned int question_marks[CODE_POINTS], stand_ins[CODE_POINTS];

static uint32_t mo_word(size_t offset)
{
	uint32_t word;

	if (offset + sizeof(word) > file_size)
		errx(1, "%s is cut short", file_name);
	memcpy(&word, file + offset, sizeof(word));
	return word;
}

/* Return: a string of one of the two tables; of a plural, only the first form. */
static const char *mo_string(size_t table, size_t index)
{
	size_t offset = mo_word(mo_word(table) + 8 * index + 4);

	if (offset >= file_size || !memchr(file + offset, 0, file_size - offset))
		errx(1, "%s is cut short", file_name);
	return file + offset;
}

/*
 * Armenian, from Arabic to Mongolian, and the scripts of East Asia are not measured.
 * U+FFFD marks a letter that was lost before the catalogue was made.
 */
static bool is_left_out(unsigned int ch)
{
	return (ch >= 0x0530 && ch < 0x0590) || (ch >= 0x0600 && ch < 0x1900) ||
	       (ch >= 0x2e80 && ch < 0xfb00) || ch == 0xfffd;
}

/* Messages are joined by spaces. An underscore only marks a menu's key, and is dropped. */
static void add_message(const char *message)
{
	size_t size = strlen(message);
	unsigned int *added = text + text_len;
	int len;

	if (text_len + size + 2 > MAX_TEXT)
		errx(1, "%s: too much text", file_name);
	len = display_decode(message, size, added);
	if (len < 0)
		errx(1, "%s is not in UTF-8", file_name);

	messages++;
	for (int i = 0; i < len; i++) {
		if (is_left_out(added[i])) {
			left_out++;
			return;
		}
	}

	for (int i = 0; i < len; i++)
		if (added[i] != '_')
			text[text_len++] = added[i] < ' ' ? ' ' : added[i];
	text[text_len++] = ' ';
}

/* What is left in English, or is a format for printf(), would add only easy ASCII. */
static void add_catalogue(const char *name)
{
	FILE *stream = fopen(name, "r");

	if (!stream)
		err(1, "%s", name);
	file_name = name;
	file_size = fread(file, 1, sizeof(file), stream);
	fclose(stream);
	if (mo_word(0) != MO_MAGIC)
		errx(1, "%s is not a gettext catalogue of this byte order", name);

	for (size_t i = 0; i < mo_word(MO_COUNT); i++) {
		const char *original = mo_string(MO_ORIGINALS, i);
		const char *message = mo_string(MO_TRANSLATIONS, i);

		if (*original && strcmp(original, message) && !strchr(message, '%'))
			add_message(message);
	}
	text[text_len] = 0;
}

static void measure(const struct setup *setup)
{
	unsigned int screens = 0, exact = 0, legible = 0;
	struct display_cell cells[DISPLAY_MAX_CELLS];
	const unsigned int *rest = text;

	for (; *rest; screens++) {
		enum display_verdict worst = DISPLAY_EXACT;

		rest = display_show(setup->kind, setup->cols, setup->rows, rest, cells);
		for (int i = 0; i < setup->cols * setup->rows; i++) {
			if (cells[i].verdict > worst)
				worst = cells[i].verdict;
			if (setup->rows != 2)
				continue;
			if (cells[i].verdict == DISPLAY_QUESTION_MARK)
				question_marks[cells[i].wanted]++;
			else if (cells[i].verdict && setup->kind == DISPLAY_WS0010_AUTO)
				stand_ins[cells[i].wanted]++;
		}
		exact += worst == DISPLAY_EXACT;
		legible += worst != DISPLAY_QUESTION_MARK;
	}
	printf("%u %u %u ", screens, exact, legible);
}

int main(int argc, char **argv)
{
	for (int i = 1; i < argc; i++)
		add_catalogue(argv[i]);
	if (!text_len)
		errx(2, "no translations; usage: measure CATALOGUE...");
	if (left_out > messages / 50)
		errx(1, "%zu of %zu messages would be left out", left_out, messages);

	for (size_t i = 0; i < sizeof(setups) / sizeof(*setups); i++)
		measure(&setups[i]);
	putchar('\n');

	for (unsigned int ch = 0; ch < CODE_POINTS; ch++) {
		if (question_marks[ch])
			printf("%u question-mark U+%04X\n", question_marks[ch], ch);
		if (stand_ins[ch])
			printf("%u stand-in U+%04X\n", stand_ins[ch], ch);
	}
	return 0;
}

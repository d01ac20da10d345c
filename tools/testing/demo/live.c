// SPDX-License-Identifier: GPL-2.0
/*
 * The panel at the top of the terminal, and a command scrolling below it.
 *
 * The command has a terminal of its own and its output passes through here, so
 * that a drawing never lands in the middle of an escape sequence or a character.
 */

#include <poll.h>
#include <pty.h>
#include <sys/ioctl.h>
#include <sys/wait.h>

#include "view.h"

#define FRAME_MS	40
#define BLINK_MS	400
#define ASK_SIZE_MS	500
/* The bytes of one escape sequence follow each other within this time. */
#define SEQUENCE_MS	20
/* What half blocks must leave for the command */
#define SHELL_LINES	8

#define SAVE_CURSOR	"\e7"
#define RESTORE_CURSOR	"\e8"
/* In origin mode the command's line 1 is the first below the panel. */
#define SHELL_MODES	"\e[?6h\e[?7h"
#define PANEL_MODES	"\e[?6l\e[?7l"
#define ASK_CURSOR	"\e[6n"
/*
 * A serial line has no signal for a new size, so ask where the far corner is.
 * Not every terminal answers "\e[18t", and tmux 3.3 swaps its two numbers.
 */
#define ASK_SIZE	SAVE_CURSOR PANEL_MODES "\e[999;999H" ASK_CURSOR SHELL_MODES RESTORE_CURSOR

static struct winsize terminal;
static const struct style *style;
static struct dots shown;
static int panel_lines, pty;
static bool damaged;

static void lay_out(void)
{
	struct winsize below = terminal;

	style = &half_blocks;
	if (text_columns(&shown, style) > terminal.ws_col ||
	    text_lines(&shown, style) + SHELL_LINES > terminal.ws_row)
		style = &braille;

	panel_lines = text_lines(&shown, style);
	if (text_columns(&shown, style) > terminal.ws_col || panel_lines > terminal.ws_row - 2)
		panel_lines = 0;
	below.ws_row -= panel_lines;
	ioctl(pty, TIOCSWINSZ, &below);

	printf("\e[2J\e[%d;%dr" SHELL_MODES, panel_lines + 1, terminal.ws_row);
	if (!panel_lines)
		printf("The terminal is too small for the panel.\r\n");
	damaged = true;
}

static void draw(bool blink_lit)
{
	struct dots dots;
	bool resized;

	dots_read(&dots, blink_lit);
	if (!damaged && !memcmp(&dots, &shown, sizeof(dots)))
		return;

	resized = dots.cols != shown.cols || dots.rows != shown.rows;
	shown = dots;
	if (resized)
		lay_out();

	printf(SAVE_CURSOR PANEL_MODES);
	for (int line = 0; line < panel_lines; line++) {
		printf("\e[%dH", line + 1);
		text_print_line(&shown, style, line, true);
	}
	printf(SHELL_MODES RESTORE_CURSOR);
	damaged = false;
}

static bool has_input(int fd, int timeout_ms)
{
	return poll(&(struct pollfd){ fd, POLLIN }, 1, timeout_ms) > 0;
}

/* Return: the next byte of a sequence, or -1 if none comes. */
static int next_byte(int fd)
{
	unsigned char byte;

	return has_input(fd, SEQUENCE_MS) && read(fd, &byte, 1) == 1 ? byte : -1;
}

static bool is_whole(const char *unit, int len)
{
	unsigned char first = *unit;

	if (first != '\e')
		return len >= (first >= 0xf0 ? 4 : first >= 0xe0 ? 3 : first >= 0xc0 ? 2 : 1);
	if (len > 1 && unit[1] == '[')
		return len > 2 && unit[len - 1] >= '@';
	return len > 1 && unit[len - 1] >= '0';
}

/* Read one character or escape sequence. Return: its length, or 0 at the end. */
static int read_unit(int fd, char *unit, int size)
{
	int len = 1, byte;

	if (read(fd, unit, 1) != 1)
		return 0;
	while (len < size - 1 && !is_whole(unit, len) && (byte = next_byte(fd)) >= 0)
		unit[len++] = byte;
	unit[len] = '\0';
	return len;
}

static bool pass_input(void)
{
	struct winsize size = {};
	char unit[32];
	int len = read_unit(STDIN_FILENO, unit, sizeof(unit));

	if (!len)
		return false;
	/* With a modifier, F3 looks like a reply from line 1. */
	if (sscanf(unit, "\e[%hu;%hu", &size.ws_row, &size.ws_col) != 2 ||
	    unit[len - 1] != 'R' || size.ws_row == 1) {
		/* As on any terminal, keys are lost if the command has too many unread. */
		return write(pty, unit, len) == len || errno == EAGAIN;
	}
	if (size.ws_row != terminal.ws_row || size.ws_col != terminal.ws_col) {
		terminal = size;
		lay_out();
	}
	return true;
}

static bool pass_output(void)
{
	char unit[32];
	int len = read_unit(pty, unit, sizeof(unit));

	if (!len)
		return false;

	/* The reply would be taken for the terminal's size. */
	if (!strcmp(unit, ASK_CURSOR))
		return true;
	/* These would take the panel's lines too. */
	if (!strcmp(unit, "\ec") || !strcmp(unit, "\e[r")) {
		lay_out();
		return true;
	}
	/* Erasing upward, or a switch of screens, wipes the panel. */
	if (*unit == '\e' && strchr("Jhl", unit[len - 1]) && strcmp(unit, "\e[J"))
		damaged = true;
	fwrite(unit, 1, len, stdout);
	return true;
}

static void relay(pid_t child)
{
	struct pollfd fds[] = { { STDIN_FILENO, POLLIN }, { pty, POLLIN } };
	uint64_t next_frame = 0, next_ask = 0;

	for (;;) {
		uint64_t now = now_ns() / 1000000;

		if (now >= next_frame) {
			/* A job in the background would keep the terminal open. */
			if (waitpid(child, NULL, WNOHANG))
				return;
			draw(now / BLINK_MS % 2);
			next_frame = now + FRAME_MS;
		}
		if (now >= next_ask) {
			printf(ASK_SIZE);
			next_ask = now + ASK_SIZE_MS;
		}
		if (!has_input(pty, 0))
			fflush(stdout);

		poll(fds, ARRAY_SIZE(fds), next_frame - now);
		if ((fds[0].revents && !pass_input()) || (fds[1].revents && !pass_output()))
			return;
	}
}

void live_run(char **command)
{
	struct termios cooked, raw;
	pid_t child;

	expect(!tcgetattr(STDIN_FILENO, &cooked) && !ioctl(STDIN_FILENO, TIOCGWINSZ, &terminal));
	child = forkpty(&pty, NULL, &cooked, &terminal);
	expect(child >= 0);
	if (!child) {
		execvp(*command, command);
		fail("%s: %m", *command);
	}
	fcntl(pty, F_SETFL, O_NONBLOCK);

	raw = cooked;
	cfmakeraw(&raw);
	tcsetattr(STDIN_FILENO, TCSADRAIN, &raw);
	setvbuf(stdout, NULL, _IOFBF, 0);
	relay(child);
	fflush(stdout);

	/* A late reply about the size would be echoed. */
	sleep_ms(100);
	tcsetattr(STDIN_FILENO, TCSAFLUSH, &cooked);
}

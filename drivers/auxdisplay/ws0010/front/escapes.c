// SPDX-License-Identifier: GPL-2.0
/* What the escape sequences do: those of charlcd, and those of ANSI terminals */

#include <linux/ctype.h>
#include <linux/minmax.h>

#include "parser.h"
#include "screen/screen.h"

#define WS0010_DEC_CURSOR_MODE	25

/* Read digits, if there are any, and saturate where the kernel's parsers would wrap. */
static unsigned int ws0010_escape_number(const char **s)
{
	unsigned int n = 0;

	for (; isdigit(**s); (*s)++)
		n = min_t(unsigned int, 10 * n + **s - '0', WS0010_MAX_COORD);
	return n;
}

/* Blank row @y from column @from to just before @to, and leave the cursor be. */
static void ws0010_erase(struct charlcd *lcd, unsigned int y, unsigned int from, unsigned int to)
{
	const struct ws0010_screen *screen = lcd->drvdata;
	unsigned int old_x = screen->x, old_y = screen->y;

	lcd->ops->gotoxy(lcd, from, y);
	for (; from < to && from < screen->geometry.cols; from++)
		lcd->ops->print(lcd, ' ');
	lcd->ops->gotoxy(lcd, old_x, old_y);
}

void ws0010_erase_line_end(struct charlcd *lcd)
{
	const struct ws0010_screen *screen = lcd->drvdata;

	ws0010_erase(lcd, screen->y, screen->x, WS0010_MAX_COLS);
}

/* @how is 0 from the cursor on, 1 up to the cursor, 2 all. */
static void ws0010_erase_in_line(struct charlcd *lcd, unsigned int how)
{
	const struct ws0010_screen *screen = lcd->drvdata;

	if (how <= 2)
		ws0010_erase(lcd, screen->y, how ? 0 : screen->x,
			     how == 1 ? screen->x + 1 : WS0010_MAX_COLS);
}

static void ws0010_erase_in_display(struct charlcd *lcd, unsigned int how)
{
	const struct ws0010_screen *screen = lcd->drvdata;

	if (how == 2)
		lcd->ops->clear_display(lcd);
	if (how >= 2)
		return;

	ws0010_erase_in_line(lcd, how);
	for (unsigned int y = 0; y < screen->geometry.rows; y++)
		if (how ? y < screen->y : y > screen->y)
			ws0010_erase(lcd, y, 0, WS0010_MAX_COLS);
}

/* A relative move stops at the edge, as on a terminal. */
static unsigned int ws0010_step(unsigned int from, int by, unsigned int size)
{
	return clamp_t(int, (int)from + by, 0, size - 1);
}

static void ws0010_escape_dec_mode(struct charlcd *lcd, const char *s, char final)
{
	bool cursor = false;

	do {
		s++;
		cursor |= ws0010_escape_number(&s) == WS0010_DEC_CURSOR_MODE;
	} while (*s == ';');

	if (!cursor || *s != final)
		return;

	if (final == 'h') {
		lcd->ops->cursor(lcd, CHARLCD_ON);
	} else if (final == 'l') {
		lcd->ops->cursor(lcd, CHARLCD_OFF);
		lcd->ops->blink(lcd, CHARLCD_OFF);
	}
}

void ws0010_escape_short(struct ws0010_parser *parser, char final)
{
	struct charlcd *lcd = parser->lcd;
	const struct ws0010_screen *screen = lcd->drvdata;

	switch (final) {
	case '7':
		parser->saved_x = screen->x;
		parser->saved_y = screen->y;
		break;
	case '8':
		lcd->ops->gotoxy(lcd, parser->saved_x, parser->saved_y);
		parser->after_cr = false;
		break;
	case 'c':
		lcd->ops->clear_display(lcd);
		parser->after_cr = false;
		break;
	}
}

void ws0010_escape_csi(struct ws0010_parser *parser, char final)
{
	struct charlcd *lcd = parser->lcd;
	const struct ws0010_screen *screen = lcd->drvdata;
	unsigned int cols = screen->geometry.cols, rows = screen->geometry.rows;
	unsigned int x = screen->x, y = screen->y;
	unsigned int first, second = 0;
	const char *s = parser->body;
	int n;

	if (parser->kept == WS0010_ESCAPE_KEPT)
		return;
	if (*s == '?') {
		ws0010_escape_dec_mode(lcd, s, final);
		return;
	}

	first = ws0010_escape_number(&s);
	if (*s == ';') {
		s++;
		second = ws0010_escape_number(&s);
	}
	if (*s != final)
		return;

	n = first ?: 1;
	switch (final) {
	case 'A':
	case 'B':
		y = ws0010_step(y, final == 'A' ? -n : n, rows);
		break;
	case 'C':
	case 'D':
		x = ws0010_step(x, final == 'D' ? -n : n, cols);
		break;
	case 'E':
	case 'F':
		x = 0;
		y = ws0010_step(y, final == 'F' ? -n : n, rows);
		break;
	case 'G':
		x = n - 1;
		break;
	case 'd':
		y = n - 1;
		break;
	case 'H':
	case 'f':
		x = (second ?: 1) - 1;
		y = n - 1;
		break;
	case 'J':
		ws0010_erase_in_display(lcd, first);
		return;
	case 'K':
		ws0010_erase_in_line(lcd, first);
		return;
	case 'X':
		ws0010_erase(lcd, y, x, x + n);
		return;
	case 's':
	case 'u':
		ws0010_escape_short(parser, final == 's' ? '7' : '8');
		return;
	default:
		return;
	}

	if (x || y)
		lcd->ops->gotoxy(lcd, x, y);
	else
		lcd->ops->home(lcd);
	parser->after_cr = false;
}

/* Any number of "x<n>" and "y<n>", then ';'. A malformed one moves nothing. */
static void ws0010_escape_goto(struct ws0010_parser *parser)
{
	struct charlcd *lcd = parser->lcd;
	const struct ws0010_screen *screen = lcd->drvdata;
	unsigned int x = screen->x, y = screen->y;
	const char *s = parser->body;

	while ((*s == 'x' || *s == 'y') && isdigit(s[1])) {
		unsigned int *coord = *s++ == 'x' ? &x : &y;

		*coord = ws0010_escape_number(&s);
	}
	if (*s != ';' || parser->kept == WS0010_ESCAPE_KEPT)
		return;

	lcd->ops->gotoxy(lcd, x, y);
	parser->after_cr = false;
}

void ws0010_escape_lcd(struct ws0010_parser *parser)
{
	struct charlcd *lcd = parser->lcd;
	char code = parser->body[0];
	bool upper = isupper(code);
	enum charlcd_onoff on = upper ? CHARLCD_ON : CHARLCD_OFF;

	switch (code) {
	case 'D':
	case 'd':
		lcd->ops->display(lcd, on);
		break;
	case 'C':
	case 'c':
		lcd->ops->cursor(lcd, on);
		break;
	case 'B':
	case 'b':
		lcd->ops->blink(lcd, on);
		break;
	case '+':
	case '-':
		lcd->ops->backlight(lcd, code == '+' ? CHARLCD_ON : CHARLCD_OFF);
		break;
	case '*':
		parser->flash = true;
		break;
	case 'F':
	case 'f':
		lcd->ops->fontsize(lcd, upper ? CHARLCD_FONTSIZE_LARGE : CHARLCD_FONTSIZE_SMALL);
		break;
	case 'N':
	case 'n':
		lcd->ops->lines(lcd, upper ? CHARLCD_LINES_2 : CHARLCD_LINES_1);
		break;
	case 'l':
	case 'r':
		lcd->ops->shift_cursor(lcd, code == 'l' ? CHARLCD_SHIFT_LEFT : CHARLCD_SHIFT_RIGHT);
		break;
	case 'L':
	case 'R':
		lcd->ops->shift_display(lcd,
					code == 'L' ? CHARLCD_SHIFT_LEFT : CHARLCD_SHIFT_RIGHT);
		break;
	case 'k':
		ws0010_erase_line_end(lcd);
		break;
	case 'I':
		lcd->ops->init_display(lcd);
		break;
	case 'G':
		lcd->ops->redefine_char(lcd, parser->body);
		break;
	case 'x':
	case 'y':
		ws0010_escape_goto(parser);
		break;
	}
}

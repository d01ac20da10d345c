// SPDX-License-Identifier: GPL-2.0
/* What the escape sequences do: those of charlcd, and those of ANSI terminals */

#include <linux/ctype.h>
#include <linux/minmax.h>

#include "parser.h"
#include "screen/screen.h"

#define WS0010_DEC_WRAP_MODE	7
#define WS0010_DEC_CURSOR_MODE	25

/* Read digits, if there are any, and saturate where the kernel's parsers would wrap. */
static unsigned int ws0010_escape_number(const char **s)
{
	unsigned int n = 0;

	for (; isdigit(**s); (*s)++)
		n = min_t(unsigned int, 10 * n + **s - '0', WS0010_MAX_COORD);
	return n;
}

/* Blank the cursor's cell and all beyond it, in the direction of writing or against it. */
static void ws0010_erase_from_cursor(struct ws0010_screen *screen, bool ahead)
{
	if (ahead == screen->leftwards)
		ws0010_screen_erase(screen, screen->y, -WS0010_MAX_COORD, screen->x + 1);
	else
		ws0010_screen_erase(screen, screen->y, screen->x, WS0010_MAX_COORD);
}

void ws0010_erase_line_end(struct charlcd *lcd)
{
	ws0010_erase_from_cursor(lcd->drvdata, true);
}

static void ws0010_erase_row(struct ws0010_screen *screen, int y)
{
	ws0010_screen_erase(screen, y, -WS0010_MAX_COORD, WS0010_MAX_COORD);
}

/* @how is 0 from the cursor on, 1 up to the cursor, 2 all. */
static void ws0010_erase_in_line(struct ws0010_screen *screen, unsigned int how)
{
	if (how == 2)
		ws0010_erase_row(screen, screen->y);
	else if (how < 2)
		ws0010_erase_from_cursor(screen, !how);
}

static void ws0010_erase_in_display(struct charlcd *lcd, unsigned int how)
{
	struct ws0010_screen *screen = lcd->drvdata;

	if (how == 2)
		lcd->ops->clear_display(lcd);
	if (how >= 2)
		return;

	ws0010_erase_in_line(screen, how);
	for (int y = 0; y < screen->geometry.rows; y++)
		if (how ? y < screen->y : y > screen->y)
			ws0010_erase_row(screen, y);
}

static void ws0010_escape_move(struct ws0010_parser *parser, int x, int y)
{
	ws0010_screen_goto(parser->lcd->drvdata, x, y);
	parser->after_cr = false;
	parser->after_move = true;
}

/* A relative move stops at the edge, as on a terminal. */
static int ws0010_step(int from, int by, int size)
{
	return clamp(from + by, 0, size - 1);
}

/* In a marquee's hidden text, the edges are those of the text that a row can keep. */
static int ws0010_step_column(const struct ws0010_screen *screen, int by)
{
	int cols = screen->geometry.cols, x = screen->x;

	if (screen->line_overflow != WS0010_LINE_MARQUEE || (x >= -1 && x <= cols))
		return ws0010_step(x, by, cols);
	if (x > 0)
		return ws0010_step(x, by, WS0010_ROW_LEN);
	return clamp(x + by, cols - WS0010_ROW_LEN, cols - 1);
}

static void ws0010_escape_dec_mode(struct charlcd *lcd, const char *s, char final)
{
	struct ws0010_screen *screen = lcd->drvdata;
	bool cursor = false, wrap = false;

	do {
		unsigned int mode;

		s++;
		mode = ws0010_escape_number(&s);
		cursor |= mode == WS0010_DEC_CURSOR_MODE;
		wrap |= mode == WS0010_DEC_WRAP_MODE;
	} while (*s == ';');

	if (*s != final)
		return;

	if (final == 'h') {
		if (cursor)
			lcd->ops->cursor(lcd, CHARLCD_ON);
		if (wrap && !ws0010_screen_wraps(screen))
			ws0010_screen_set_line_overflow(screen, WS0010_LINE_WRAP);
	} else if (final == 'l') {
		if (cursor) {
			lcd->ops->cursor(lcd, CHARLCD_OFF);
			lcd->ops->blink(lcd, CHARLCD_OFF);
		}
		if (wrap && ws0010_screen_wraps(screen))
			ws0010_screen_set_line_overflow(screen, WS0010_LINE_CLIP);
	}
}

void ws0010_escape_short(struct ws0010_parser *parser, char final)
{
	const struct ws0010_screen *screen = parser->lcd->drvdata;

	switch (final) {
	case '7':
		parser->saved_x = screen->x;
		parser->saved_y = screen->y;
		break;
	case '8':
		ws0010_escape_move(parser, parser->saved_x, parser->saved_y);
		break;
	case 'c':
		ws0010_parse_char(parser, WS0010_ROM_CODE | '\f');
		break;
	}
}

void ws0010_escape_csi(struct ws0010_parser *parser, char final)
{
	struct charlcd *lcd = parser->lcd;
	struct ws0010_screen *screen = lcd->drvdata;
	int x = screen->x, y = screen->y, rows = screen->geometry.rows;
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
	parser->after_sgr0 = final == 'm' && !first && (*s == ';' || *s == final);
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
		x = ws0010_step_column(screen, final == 'D' ? -n : n);
		break;
	case 'E':
	case 'F':
		x = screen->leftwards ? screen->geometry.cols - 1 : 0;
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
		ws0010_erase_in_line(screen, first);
		return;
	case 'X':
		ws0010_screen_erase(screen, y, x, x + n);
		return;
	case '@':
		ws0010_screen_insert_blanks(screen, n);
		return;
	case 's':
	case 'u':
		ws0010_escape_short(parser, final == 's' ? '7' : '8');
		return;
	default:
		return;
	}
	ws0010_escape_move(parser, x, y);
}

/* Any number of "x<n>" and "y<n>", then ';'. A malformed one moves nothing. */
static void ws0010_escape_goto(struct ws0010_parser *parser)
{
	const struct ws0010_screen *screen = parser->lcd->drvdata;
	int x = screen->x, y = screen->y;
	const char *s = parser->body;

	while ((*s == 'x' || *s == 'y') && isdigit(s[1])) {
		int *coord = *s++ == 'x' ? &x : &y;

		*coord = ws0010_escape_number(&s);
	}
	if (*s == ';' && parser->kept < WS0010_ESCAPE_KEPT)
		ws0010_escape_move(parser, x, y);
}

void ws0010_escape_lcd(struct ws0010_parser *parser)
{
	struct charlcd *lcd = parser->lcd;
	struct ws0010_screen *screen = lcd->drvdata;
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
		parser->after_move = true;
		parser->after_cr = false;
		break;
	case '<':
	case '>':
		ws0010_screen_set_leftwards(screen, code == '<');
		break;
	case 'S':
	case 's':
		screen->entry_shift = upper;
		break;
	case 'L':
	case 'R':
		lcd->ops->shift_display(lcd,
					code == 'L' ? CHARLCD_SHIFT_LEFT : CHARLCD_SHIFT_RIGHT);
		break;
	case 'M':
		ws0010_screen_end_label(screen);
		break;
	case 'k':
		ws0010_erase_line_end(lcd);
		break;
	case 'I':
		lcd->ops->init_display(lcd);
		break;
	case 'G':
		lcd->ops->redefine_char(lcd, parser->body);
		parser->draws_bars = true;
		break;
	case 'x':
	case 'y':
		ws0010_escape_goto(parser);
		break;
	}
}

// SPDX-License-Identifier: GPL-2.0
/* What control characters and escape sequences do: those of charlcd, and of ANSI terminals */

#include <linux/ctype.h>
#include <linux/minmax.h>

#include "escapes.h"
#include "screen/screen.h"

#define WS0010_DEC_WRAP_MODE	7
#define WS0010_DEC_CURSOR_MODE	25
/* A week */
#define WS0010_NOTICE_MAX_S	(7 * 24 * 60 * 60)

void ws0010_writer_init(struct ws0010_writer *writer, struct charlcd *lcd,
			const struct ws0010_notice_ops *notice_ops)
{
	*writer = (struct ws0010_writer){ .lcd = lcd, .notice_ops = notice_ops };
}

/*
 * All writers of a screen share its cursor. If this one's last write ended in a cursor move,
 * its text must land there, so put the cursor back if another writer has moved it since.
 */
void ws0010_writer_resume(struct ws0010_writer *writer)
{
	struct ws0010_screen *screen = writer->lcd->drvdata;
	const struct ws0010_place *place = &writer->place;

	if (!screen || !place->after_move ||
	    (screen->cursor.x == place->end_x && screen->cursor.y == place->end_y))
		return;

	if (place->after_cr)
		ws0010_screen_start_line(screen, place->end_y);
	else
		ws0010_screen_goto(screen, place->end_x, place->end_y);
}

/* A write has ended, or leaves this screen. */
void ws0010_writer_pause(struct ws0010_writer *writer)
{
	const struct ws0010_screen *screen = writer->lcd->drvdata;

	if (!screen)
		return;

	writer->place.end_x = screen->cursor.x;
	writer->place.end_y = screen->cursor.y;
}

/* Read digits, if there are any, and stop at @max where the kernel's parsers would wrap. */
static unsigned int ws0010_escape_number(const char **s, unsigned int max)
{
	unsigned int n = 0;

	for (; isdigit(**s); (*s)++)
		n = min_t(unsigned int, 10 * n + **s - '0', max);
	return n;
}

/* Blank the cursor's cell and all beyond it, in the direction of writing or against it. */
static void ws0010_erase_from_cursor(struct ws0010_screen *screen, bool ahead)
{
	const struct ws0010_cursor *cursor = &screen->cursor;

	if (ahead == cursor->leftwards)
		ws0010_screen_erase(screen, cursor->y, -WS0010_MAX_COORD, cursor->x + 1);
	else
		ws0010_screen_erase(screen, cursor->y, cursor->x, WS0010_MAX_COORD);
}

static void ws0010_erase_row(struct ws0010_screen *screen, int y)
{
	ws0010_screen_erase(screen, y, -WS0010_MAX_COORD, WS0010_MAX_COORD);
}

/* @how is 0 from the cursor on, 1 up to the cursor, 2 all. */
static void ws0010_erase_in_line(struct ws0010_screen *screen, unsigned int how)
{
	if (how == 2)
		ws0010_erase_row(screen, screen->cursor.y);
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
		if (how ? y < screen->cursor.y : y > screen->cursor.y)
			ws0010_erase_row(screen, y);
}

/* Return: whether the cursor is still where this writer's carriage return put it. */
static bool ws0010_is_after_cr(const struct ws0010_writer *writer)
{
	const struct ws0010_screen *screen = writer->lcd->drvdata;

	return writer->place.after_cr && screen->cursor.at_line_start &&
	       screen->cursor.y == writer->place.cr_y;
}

static void ws0010_carriage_return(struct ws0010_writer *writer)
{
	struct ws0010_screen *screen = writer->lcd->drvdata;
	const struct ws0010_cursor *cursor = &screen->cursor;

	if (!ws0010_is_after_cr(writer)) {
		writer->place.cr_x = cursor->x;
		writer->place.cr_y = cursor->y;
	}
	writer->place.after_cr = true;
	writer->place.after_move = true;
	ws0010_screen_start_line(screen, cursor->y);
}

static void ws0010_newline(struct ws0010_writer *writer)
{
	struct ws0010_screen *screen = writer->lcd->drvdata;

	/* CR LF blanks what follows the text, and not the whole row. */
	if (ws0010_is_after_cr(writer))
		ws0010_screen_goto(screen, writer->place.cr_x, screen->cursor.y);

	ws0010_erase_from_cursor(screen, true);
	ws0010_screen_next_line(screen);
}

static void ws0010_backspace(struct ws0010_screen *screen)
{
	const struct ws0010_cursor *cursor = &screen->cursor;

	ws0010_screen_move_cursor(screen, !cursor->leftwards);
	ws0010_screen_erase(screen, cursor->y, cursor->x, cursor->x + 1);
}

/* @ch is from the decoder: text, or a control character. */
void ws0010_writer_char(struct ws0010_writer *writer, u32 ch)
{
	struct charlcd *lcd = writer->lcd;

	if (!lcd->drvdata)
		return;

	switch (ch) {
	case WS0010_ROM_CODE | '\r':
		ws0010_carriage_return(writer);
		return;
	case WS0010_ROM_CODE | '\n':
	case 0x85:	/* next line */
	case 0x2028:	/* line separator */
	case 0x2029:	/* paragraph separator */
		ws0010_newline(writer);
		break;
	case WS0010_ROM_CODE | '\b':
		ws0010_backspace(lcd->drvdata);
		break;
	case WS0010_ROM_CODE | '\f':
		lcd->ops->clear_display(lcd);
		break;
	case WS0010_ROM_CODE | '\t':
		ch = ' ';
		fallthrough;
	default:
		lcd->ops->print(lcd, ch);
		writer->printed++;
	}
	writer->place.after_cr = false;
	writer->place.after_move = false;
}

static void ws0010_escape_move(struct ws0010_writer *writer, int x, int y)
{
	ws0010_screen_goto(writer->lcd->drvdata, x, y);
	writer->place.after_cr = false;
	writer->place.after_move = true;
}

/* A relative move stops at the edge, as on a terminal. */
static int ws0010_step(int from, int by, int size)
{
	return clamp(from + by, 0, size - 1);
}

/* Once the cursor is in a marquee's hidden text, it stops only at the ends of the row. */
static int ws0010_step_column(const struct ws0010_screen *screen, int by)
{
	int cols = screen->geometry.cols, x = screen->cursor.x;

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
		mode = ws0010_escape_number(&s, WS0010_MAX_COORD);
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

void ws0010_escape_short(struct ws0010_writer *writer, char final)
{
	const struct ws0010_screen *screen = writer->lcd->drvdata;

	if (!screen)
		return;

	switch (final) {
	case '7':
		writer->place.saved_x = screen->cursor.x;
		writer->place.saved_y = screen->cursor.y;
		break;
	case '8':
		ws0010_escape_move(writer, writer->place.saved_x, writer->place.saved_y);
		break;
	case 'c':
		ws0010_writer_char(writer, WS0010_ROM_CODE | '\f');
		break;
	}
}

void ws0010_escape_csi(struct ws0010_writer *writer, const char *body, char final)
{
	struct charlcd *lcd = writer->lcd;
	struct ws0010_screen *screen = lcd->drvdata;
	unsigned int first, second = 0;
	const char *s = body;
	int x, y, rows, n;

	if (!screen)
		return;

	if (*s == '?') {
		ws0010_escape_dec_mode(lcd, s, final);
		return;
	}

	first = ws0010_escape_number(&s, WS0010_MAX_COORD);
	if (*s == ';') {
		s++;
		second = ws0010_escape_number(&s, WS0010_MAX_COORD);
	}
	if (*s != final)
		return;

	x = screen->cursor.x;
	y = screen->cursor.y;
	rows = screen->geometry.rows;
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
		x = screen->cursor.leftwards ? screen->geometry.cols - 1 : 0;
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
		ws0010_escape_short(writer, final == 's' ? '7' : '8');
		return;
	default:
		return;
	}
	ws0010_escape_move(writer, x, y);
}

/* Any number of "x<n>" and "y<n>", then ';'. A malformed one moves nothing. */
static void ws0010_escape_goto(struct ws0010_writer *writer, const char *s)
{
	const struct ws0010_screen *screen = writer->lcd->drvdata;
	int x = screen->cursor.x, y = screen->cursor.y;

	while ((*s == 'x' || *s == 'y') && isdigit(s[1])) {
		int *coord = *s++ == 'x' ? &x : &y;

		*coord = ws0010_escape_number(&s, WS0010_MAX_COORD);
	}
	if (*s == ';')
		ws0010_escape_move(writer, x, y);
}

/* The seconds, if any, and then ';'. A malformed one starts nothing. */
static void ws0010_escape_start_notice(struct ws0010_writer *writer, const char *s)
{
	unsigned int seconds = ws0010_escape_number(&s, WS0010_NOTICE_MAX_S);

	if (*s != ';')
		return;

	if (!writer->in_notice) {
		ws0010_writer_pause(writer);
		writer->main_place = writer->place;
		writer->in_notice = true;
	}
	writer->place = (struct ws0010_place){ };
	writer->notice_ops->start(writer->lcd, seconds);
}

static void ws0010_escape_end_notice(struct ws0010_writer *writer)
{
	if (!writer->in_notice)
		return;

	writer->notice_ops->end(writer->lcd);
	writer->in_notice = false;
	writer->place = writer->main_place;
	ws0010_writer_resume(writer);
}

static void ws0010_escape_on_screen(struct ws0010_writer *writer, char *body)
{
	struct charlcd *lcd = writer->lcd;
	struct ws0010_screen *screen = lcd->drvdata;
	char code = body[0];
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
		ws0010_screen_add_event(screen, WS0010_EVENT_FLASH);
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
		writer->place.after_move = true;
		writer->place.after_cr = false;
		break;
	case '<':
	case '>':
		ws0010_screen_set_leftwards(screen, code == '<');
		break;
	case 'S':
	case 's':
		ws0010_screen_set_entry_shift(screen, upper);
		break;
	case 'L':
	case 'R':
		lcd->ops->shift_display(lcd,
					code == 'L' ? CHARLCD_SHIFT_LEFT : CHARLCD_SHIFT_RIGHT);
		break;
	case 'M':
		ws0010_screen_end_label(screen);
		break;
	case 'm':
		ws0010_screen_rewind_row(screen, screen->cursor.y);
		break;
	case 'k':
		ws0010_erase_from_cursor(screen, true);
		break;
	case 'I':
		lcd->ops->init_display(lcd);
		break;
	case 'G':
		lcd->ops->redefine_char(lcd, body);
		writer->defined_glyph = true;
		break;
	case 'x':
	case 'y':
		ws0010_escape_goto(writer, body);
		break;
	}
}

void ws0010_escape_lcd(struct ws0010_writer *writer, char *body)
{
	if (body[0] == 'T')
		ws0010_escape_start_notice(writer, body + 1);
	else if (body[0] == 't')
		ws0010_escape_end_notice(writer);
	else if (writer->lcd->drvdata)
		ws0010_escape_on_screen(writer, body);
}

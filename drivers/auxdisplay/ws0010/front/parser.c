// SPDX-License-Identifier: GPL-2.0
/* Splitting a byte stream into text, control characters and escape sequences */

#include <linux/string.h>

#include "parser.h"
#include "screen/screen.h"

#define WS0010_ESC	0x1b
#define WS0010_DEL	0x7f

static void ws0010_carriage_return(struct ws0010_parser *parser)
{
	struct charlcd *lcd = parser->lcd;
	const struct ws0010_screen *screen = lcd->drvdata;

	if (!parser->after_cr || screen->x || screen->y != parser->cr_y) {
		parser->cr_x = screen->x;
		parser->cr_y = screen->y;
	}
	parser->after_cr = true;
	lcd->ops->gotoxy(lcd, 0, screen->y);
}

static void ws0010_newline(struct ws0010_parser *parser)
{
	struct charlcd *lcd = parser->lcd;
	const struct ws0010_screen *screen = lcd->drvdata;

	/* CR LF blanks what follows the text, and not the whole row. */
	if (parser->after_cr && !screen->x && screen->y == parser->cr_y)
		lcd->ops->gotoxy(lcd, parser->cr_x, screen->y);
	parser->after_cr = false;

	ws0010_erase_line_end(lcd);
	lcd->ops->gotoxy(lcd, 0, (screen->y + 1) % screen->geometry.rows);
}

static void ws0010_backspace(struct charlcd *lcd)
{
	lcd->ops->shift_cursor(lcd, CHARLCD_SHIFT_LEFT);
	lcd->ops->print(lcd, ' ');
	lcd->ops->shift_cursor(lcd, CHARLCD_SHIFT_LEFT);
}

static void ws0010_parse_char(struct ws0010_parser *parser, u32 ch)
{
	struct charlcd *lcd = parser->lcd;

	switch (ch) {
	case WS0010_ROM_CODE | WS0010_ESC:
		parser->state = WS0010_IN_ESCAPE;
		parser->len = 1;
		parser->kept = 0;
		return;
	case WS0010_ROM_CODE | '\r':
		ws0010_carriage_return(parser);
		return;
	case WS0010_ROM_CODE | '\n':
	case 0x85:	/* next line */
	case 0x2028:	/* line separator */
	case 0x2029:	/* paragraph separator */
		ws0010_newline(parser);
		return;
	case WS0010_ROM_CODE | '\b':
		ws0010_backspace(lcd);
		break;
	case WS0010_ROM_CODE | '\f':
		lcd->ops->clear_display(lcd);
		break;
	case WS0010_ROM_CODE | '\t':
		lcd->ops->print(lcd, ' ');
		break;
	default:
		lcd->ops->print(lcd, ch);
	}
	parser->after_cr = false;
}

/* Return: false if @byte has no place in the sequence, and is text again. */
static bool ws0010_parse_sequence(struct ws0010_parser *parser, u8 byte)
{
	enum ws0010_parser_state state = parser->state;
	bool first = !parser->kept;

	/* A newline, or the start of another sequence, abandons this one. */
	parser->state = WS0010_IN_TEXT;
	if (byte == '\n' || byte == WS0010_ESC || ++parser->len > WS0010_ESCAPE_MAX)
		return false;

	/* A string ends at BEL. Its other ending, ESC \, is skipped as a sequence of its own. */
	if (state == WS0010_IN_STRING) {
		if (byte != '\a')
			parser->state = state;
		return true;
	}
	if (byte < ' ' || (byte >= WS0010_DEL && state != WS0010_IN_LCD))
		return false;

	/* The latest byte is always kept, so that a long sequence has its ending. */
	if (parser->kept < WS0010_ESCAPE_KEPT)
		parser->kept++;
	parser->body[parser->kept - 1] = byte;
	parser->body[parser->kept] = '\0';

	if (state == WS0010_IN_LCD) {
		if (byte == ';' || !strchr("Gxy", parser->body[0]))
			ws0010_escape_lcd(parser);
		else
			parser->state = state;
	} else if (state == WS0010_IN_CSI) {
		if (first && byte == 'L') {
			parser->state = WS0010_IN_LCD;
			parser->kept = 0;
		} else if (byte >= '@') {
			ws0010_escape_csi(parser, byte);
		} else {
			parser->state = state;
		}
	} else if (byte < '0') {
		parser->state = state;
	} else if (first && strchr("[]PX^_", byte)) {
		parser->state = byte == '[' ? WS0010_IN_CSI : WS0010_IN_STRING;
		parser->kept = 0;
	} else if (first) {
		ws0010_escape_short(parser, byte);
	}
	return true;
}

void ws0010_parse(struct ws0010_parser *parser, const u8 *bytes, size_t len)
{
	const struct ws0010_screen *screen = parser->lcd->drvdata;
	u32 chars[WS0010_DECODE_MAX];

	for (; len; bytes++, len--) {
		unsigned int count;

		if (parser->state != WS0010_IN_TEXT && ws0010_parse_sequence(parser, *bytes))
			continue;

		count = ws0010_decode(&parser->decoder, screen->encoding, *bytes, chars);
		for (unsigned int i = 0; i < count; i++)
			ws0010_parse_char(parser, chars[i]);
	}
}

/* Show a cut-off character as the stray bytes that it is. Return: true if there was one. */
bool ws0010_parse_end(struct ws0010_parser *parser)
{
	u32 chars[WS0010_DECODE_MAX];
	unsigned int count = ws0010_decode_end(&parser->decoder, chars);

	for (unsigned int i = 0; i < count; i++)
		ws0010_parse_char(parser, chars[i]);
	return count;
}

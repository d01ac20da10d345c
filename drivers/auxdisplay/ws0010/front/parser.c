// SPDX-License-Identifier: GPL-2.0
/* Splitting a byte stream into text, control characters and escape sequences */

#include <linux/string.h>

#include "parser.h"
#include "screen/screen.h"

#define WS0010_SHIFT_IN	0x0f
#define WS0010_ESC	0x1b
#define WS0010_DEL	0x7f

static void ws0010_carriage_return(struct ws0010_parser *parser)
{
	struct ws0010_screen *screen = parser->lcd->drvdata;

	if (!parser->after_cr || !screen->at_line_start || screen->y != parser->cr_y) {
		parser->cr_x = screen->x;
		parser->cr_y = screen->y;
	}
	parser->after_cr = true;
	parser->after_move = true;
	ws0010_screen_start_line(screen, screen->y);
}

static void ws0010_newline(struct ws0010_parser *parser)
{
	struct ws0010_screen *screen = parser->lcd->drvdata;

	/* CR LF blanks what follows the text, and not the whole row. */
	if (parser->after_cr && screen->at_line_start && screen->y == parser->cr_y)
		ws0010_screen_goto(screen, parser->cr_x, screen->y);

	ws0010_erase_line_end(parser->lcd);
	ws0010_screen_next_line(screen);
}

static void ws0010_backspace(struct ws0010_screen *screen)
{
	ws0010_screen_move_cursor(screen, !screen->leftwards);
	ws0010_screen_erase(screen, screen->y, screen->x, screen->x + 1);
}

void ws0010_parse_char(struct ws0010_parser *parser, u32 ch)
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
		parser->head_cells += parser->head_len < sizeof(parser->head);
	}
	parser->after_cr = false;
	parser->after_move = false;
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

void ws0010_parse_bytes(struct ws0010_parser *parser, enum ws0010_encoding encoding,
			const u8 *bytes, size_t len)
{
	u32 chars[WS0010_DECODE_MAX];

	for (; len; bytes++, len--) {
		bool after_sgr0 = parser->after_sgr0;
		unsigned int count;

		/* The terminfo entries linux, screen and vt100 end sgr0 with a Shift In. */
		parser->after_sgr0 = false;
		if (after_sgr0 && *bytes == WS0010_SHIFT_IN)
			continue;

		if (parser->state != WS0010_IN_TEXT && ws0010_parse_sequence(parser, *bytes))
			continue;

		count = ws0010_decode(&parser->decoder, encoding, *bytes, chars);
		for (unsigned int i = 0; i < count; i++)
			ws0010_parse_char(parser, chars[i]);
	}
}

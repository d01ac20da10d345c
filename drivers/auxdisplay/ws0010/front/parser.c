// SPDX-License-Identifier: GPL-2.0
/* Splitting bytes into characters and escape sequences */

#include <linux/string.h>

#include "parser.h"

#define WS0010_SHIFT_IN	0x0f
#define WS0010_ESC	0x1b
#define WS0010_DEL	0x7f

void ws0010_parser_init(struct ws0010_parser *parser, struct ws0010_writer *writer)
{
	*parser = (struct ws0010_parser){ .writer = writer };
}

static void ws0010_parse_chars(struct ws0010_parser *parser, const u32 *chars, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++) {
		if (chars[i] == (WS0010_ROM_CODE | WS0010_ESC)) {
			parser->state = WS0010_IN_ESCAPE;
			parser->len = 1;
			parser->kept = 0;
		} else {
			ws0010_writer_char(parser->writer, chars[i]);
		}
	}
}

static void ws0010_parse_end_csi(struct ws0010_parser *parser, char final)
{
	const char *after_zeros = parser->body + strspn(parser->body, "0");

	if (parser->kept == WS0010_ESCAPE_KEPT)
		return;

	parser->after_sgr0 = final == 'm' && (*after_zeros == ';' || *after_zeros == final);
	ws0010_escape_csi(parser->writer, parser->body, final);
}

/* Two may be too long to keep: only a glyph's first eight rows count, and a time saturates. */
static void ws0010_parse_end_lcd(struct ws0010_parser *parser)
{
	if (parser->kept < WS0010_ESCAPE_KEPT || strchr("GT", parser->body[0]))
		ws0010_escape_lcd(parser->writer, parser->body);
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

	/* Once the body is full each byte replaces its last, so that the final byte is kept. */
	if (parser->kept < WS0010_ESCAPE_KEPT)
		parser->kept++;
	parser->body[parser->kept - 1] = byte;
	parser->body[parser->kept] = '\0';

	if (state == WS0010_IN_LCD) {
		if (byte == ';' || !strchr("GTxy", parser->body[0]))
			ws0010_parse_end_lcd(parser);
		else
			parser->state = state;
	} else if (state == WS0010_IN_CSI) {
		if (first && byte == 'L') {
			parser->state = WS0010_IN_LCD;
			parser->kept = 0;
		} else if (byte >= '@') {
			ws0010_parse_end_csi(parser, byte);
		} else {
			parser->state = state;
		}
	} else if (byte < '0') {
		parser->state = state;
	} else if (first && strchr("[]PX^_", byte)) {
		parser->state = byte == '[' ? WS0010_IN_CSI : WS0010_IN_STRING;
		parser->kept = 0;
	} else if (first) {
		ws0010_escape_short(parser->writer, byte);
	}
	return true;
}

void ws0010_parse(struct ws0010_parser *parser, enum ws0010_encoding encoding,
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
		ws0010_parse_chars(parser, chars, count);
	}
}

/* Give up on an unfinished character. Its bytes go on as ROM codes. */
void ws0010_parse_end(struct ws0010_parser *parser)
{
	u32 chars[WS0010_DECODE_MAX];

	ws0010_parse_chars(parser, chars, ws0010_decode_end(&parser->decoder, chars));
}

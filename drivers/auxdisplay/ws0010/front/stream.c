// SPDX-License-Identifier: GPL-2.0
/* What happens between one write of a stream and the next: byte-order marks, and its cursor */

#include <linux/minmax.h>
#include <linux/string.h>

#include "parser.h"
#include "screen/screen.h"

static const u8 ws0010_utf8_mark[] = { 0xef, 0xbb, 0xbf };

static void ws0010_stream_parse(struct ws0010_parser *parser, const u8 *bytes, size_t len)
{
	const struct ws0010_screen *screen = parser->lcd->drvdata;
	u8 utf8[WS0010_UTF16_OUTPUT_MAX];

	if (parser->mark != WS0010_MARKED_UTF16) {
		ws0010_parse_bytes(parser, parser->mark ? WS0010_ENCODING_UTF8 : screen->encoding,
				   bytes, len);
		return;
	}

	for (; len; bytes++, len--)
		ws0010_parse_bytes(parser, WS0010_ENCODING_UTF8, utf8,
				   ws0010_utf16_to_utf8(&parser->utf16, *bytes, utf8));
}

/* Return: whether @bytes start with a byte-order mark. That is U+FEFF, which takes no cell. */
static bool ws0010_stream_take_mark(struct ws0010_parser *parser, const u8 *bytes, size_t len)
{
	const struct ws0010_screen *screen = parser->lcd->drvdata;

	/* Where UTF-8 is the setting its mark says nothing, and the setting may yet change. */
	if (screen->encoding != WS0010_ENCODING_UTF8 && len >= sizeof(ws0010_utf8_mark) &&
	    !memcmp(bytes, ws0010_utf8_mark, sizeof(ws0010_utf8_mark)))
		parser->mark = WS0010_MARKED_UTF8;
	else if (ws0010_utf16_recognize(&parser->utf16, bytes, len))
		parser->mark = WS0010_MARKED_UTF16;
	else
		return false;
	return true;
}

/*
 * A stream's first writes may be too short to tell a mark from a bar. A bar must
 * not wait, so they were shown. If @bytes now prove them a mark, take them back.
 */
static void ws0010_stream_find_split_mark(struct ws0010_parser *parser, const u8 *bytes, size_t len)
{
	u8 sample[WS0010_UTF16_SAMPLE_LEN];

	len = min(len, sizeof(sample) - parser->head_len);
	memcpy(sample, parser->head, parser->head_len);
	memcpy(sample + parser->head_len, bytes, len);
	if (!ws0010_stream_take_mark(parser, sample, parser->head_len + len))
		return;

	for (; parser->head_cells; parser->head_cells--)
		ws0010_parse_char(parser, WS0010_ROM_CODE | '\b');
	parser->decoder = (struct ws0010_decoder){};
	parser->state = WS0010_IN_TEXT;
	ws0010_stream_parse(parser, parser->head, parser->head_len);
}

/* A file may start at any write, as in: { printf '\f'; cat file; } > /dev/lcd */
static void ws0010_stream_find_mark(struct ws0010_parser *parser, const u8 *bytes, size_t len)
{
	const struct ws0010_screen *screen = parser->lcd->drvdata;

	if (parser->mark == WS0010_MARKED_UTF16 || parser->draws_bars ||
	    screen->encoding == WS0010_ENCODING_RAW)
		return;

	if (!ws0010_stream_take_mark(parser, bytes, len) && !parser->mark &&
	    parser->head_len < sizeof(parser->head))
		ws0010_stream_find_split_mark(parser, bytes, len);
}

/* If the stream's last write ended in a cursor move, undo what other streams have done to it. */
static void ws0010_stream_resume(struct ws0010_parser *parser)
{
	struct ws0010_screen *screen = parser->lcd->drvdata;

	if (!parser->after_move || (screen->x == parser->end_x && screen->y == parser->end_y))
		return;

	if (parser->after_cr)
		ws0010_screen_start_line(screen, parser->end_y);
	else
		ws0010_screen_goto(screen, parser->end_x, parser->end_y);
}

/* Glyphs and the codes FE and FF are what bars are made of, and text files have none. */
static void ws0010_stream_note_bars(struct ws0010_parser *parser, const u8 *bytes, size_t len)
{
	if (parser->mark || parser->head_len < sizeof(parser->head))
		return;

	for (size_t i = 0; i < min_t(size_t, len, WS0010_UTF16_SAMPLE_LEN); i++)
		parser->draws_bars |= bytes[i] < WS0010_SLOTS || bytes[i] >= 0xfe;
}

/* Apply one write. */
void ws0010_parse(struct ws0010_parser *parser, const u8 *bytes, size_t len)
{
	const struct ws0010_screen *screen = parser->lcd->drvdata;

	if (!len)
		return;

	ws0010_stream_resume(parser);
	ws0010_stream_find_mark(parser, bytes, len);
	for (size_t i = 0; i < len && parser->head_len < sizeof(parser->head); i++)
		parser->head[parser->head_len++] = bytes[i];

	ws0010_stream_note_bars(parser, bytes, len);
	ws0010_stream_parse(parser, bytes, len);
	parser->end_x = screen->x;
	parser->end_y = screen->y;
}

/* Show a cut-off character as the stray bytes that it is. Return: true if there was one. */
bool ws0010_parse_end(struct ws0010_parser *parser)
{
	u32 chars[WS0010_DECODE_MAX];
	unsigned int count = ws0010_decode_end(&parser->decoder, chars);

	if (count)
		ws0010_stream_resume(parser);
	for (unsigned int i = 0; i < count; i++)
		ws0010_parse_char(parser, chars[i]);
	return count;
}

/* Return: a byte that passed as a ROM code and cannot turn out to be part of a mark, or 0. */
u8 ws0010_parser_take_stray(struct ws0010_parser *parser, bool at_end)
{
	u8 stray = parser->decoder.stray;

	if (!at_end && parser->head_len < sizeof(parser->head) && parser->head[0] >= 0xfe)
		return 0;

	parser->decoder.stray = 0;
	return stray;
}

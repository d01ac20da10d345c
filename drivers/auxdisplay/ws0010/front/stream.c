// SPDX-License-Identifier: GPL-2.0
/*
 * Finding a stream's encoding from its byte-order mark. The marks of UTF-16, FF FE
 * and FE FF, are also the ROM codes of a full and an empty cell in a bar graph.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen/screen.h"
#include "stream.h"

static const u8 ws0010_utf8_mark[] = { 0xef, 0xbb, 0xbf };

void ws0010_stream_init(struct ws0010_stream *stream, struct charlcd *lcd,
			const struct ws0010_notice_ops *notice_ops)
{
	memset(stream, 0, sizeof(*stream));
	ws0010_writer_init(&stream->writer, lcd, notice_ops);
	ws0010_parser_init(&stream->parser, &stream->writer);
}

static bool ws0010_stream_is_at_head(const struct ws0010_stream *stream)
{
	return stream->head_len < sizeof(stream->head);
}

static void ws0010_stream_parse(struct ws0010_stream *stream, const u8 *bytes, size_t len)
{
	u8 utf8[WS0010_UTF16_OUTPUT_MAX];

	switch (stream->mark) {
	case WS0010_UNMARKED:
		ws0010_parse(&stream->parser, stream->setting, bytes, len);
		break;
	case WS0010_MARKED_UTF8:
		ws0010_parse(&stream->parser, WS0010_ENCODING_UTF8, bytes, len);
		break;
	case WS0010_MARKED_UTF16:
		for (; len; bytes++, len--)
			ws0010_parse(&stream->parser, WS0010_ENCODING_UTF8, utf8,
				     ws0010_utf16_to_utf8(&stream->utf16, *bytes, utf8));
		break;
	}
}

/* Return: whether @bytes start with a byte-order mark. That is U+FEFF, which takes no cell. */
static bool ws0010_stream_take_mark(struct ws0010_stream *stream, const u8 *bytes, size_t len)
{
	/* Ignore UTF-8's mark under the setting utf-8, so that a later setting still applies. */
	if (stream->setting != WS0010_ENCODING_UTF8 &&
	    len >= sizeof(ws0010_utf8_mark) &&
	    !memcmp(bytes, ws0010_utf8_mark, sizeof(ws0010_utf8_mark)))
		stream->mark = WS0010_MARKED_UTF8;
	else if (ws0010_utf16_recognize(&stream->utf16, bytes, len))
		stream->mark = WS0010_MARKED_UTF16;
	else
		return false;
	return true;
}

/*
 * A stream's first writes may be too short to be recognised as a mark, and are then
 * shown as ROM codes. If @bytes complete a mark, erase those and decode them again.
 */
static void ws0010_stream_find_split_mark(struct ws0010_stream *stream, const u8 *bytes, size_t len)
{
	u8 sample[WS0010_UTF16_SAMPLE_LEN];

	len = min(len, sizeof(sample) - stream->head_len);
	memcpy(sample, stream->head, stream->head_len);
	memcpy(sample + stream->head_len, bytes, len);
	if (!ws0010_stream_take_mark(stream, sample, stream->head_len + len))
		return;

	for (unsigned int i = 0; i < stream->writer.printed; i++)
		ws0010_writer_char(&stream->writer, WS0010_ROM_CODE | '\b');
	ws0010_parser_init(&stream->parser, &stream->writer);
	ws0010_stream_parse(stream, stream->head, stream->head_len);
}

/* A text file may start at any write, as in: { printf '\f'; cat file; } > /dev/lcd */
static void ws0010_stream_find_mark(struct ws0010_stream *stream, const u8 *bytes, size_t len)
{
	if (stream->mark == WS0010_MARKED_UTF16 || stream->draws_bar_graph ||
	    stream->writer.defined_glyph || stream->setting == WS0010_ENCODING_RAW)
		return;

	if (!ws0010_stream_take_mark(stream, bytes, len) && !stream->mark &&
	    ws0010_stream_is_at_head(stream))
		ws0010_stream_find_split_mark(stream, bytes, len);
}

/* Bar graphs are made of glyphs and the codes FE and FF, which no UTF-8 text contains. */
static void ws0010_stream_note_bar_graph(struct ws0010_stream *stream, const u8 *bytes, size_t len)
{
	if (stream->mark || ws0010_stream_is_at_head(stream))
		return;

	for (size_t i = 0; i < min_t(size_t, len, WS0010_UTF16_SAMPLE_LEN); i++)
		stream->draws_bar_graph |= bytes[i] < WS0010_SLOTS || bytes[i] >= 0xfe;
}

void ws0010_stream_write(struct ws0010_stream *stream, enum ws0010_encoding setting,
			 const u8 *bytes, size_t len)
{
	if (!len)
		return;

	stream->setting = setting;
	ws0010_writer_resume(&stream->writer);
	ws0010_stream_find_mark(stream, bytes, len);
	for (size_t i = 0; i < len && ws0010_stream_is_at_head(stream); i++)
		stream->head[stream->head_len++] = bytes[i];

	ws0010_stream_note_bar_graph(stream, bytes, len);
	ws0010_stream_parse(stream, bytes, len);
	ws0010_writer_pause(&stream->writer);
}

/* Return: whether the end of the text may leave a character to show, or a stray byte to report. */
bool ws0010_stream_needs_end(const struct ws0010_stream *stream)
{
	return stream->parser.decoder.len || stream->parser.decoder.stray;
}

/* Show the bytes of an unfinished character as ROM codes. Return: true if there was one. */
bool ws0010_stream_end_text(struct ws0010_stream *stream)
{
	if (!stream->parser.decoder.len)
		return false;

	ws0010_writer_resume(&stream->writer);
	ws0010_parse_end(&stream->parser);
	return true;
}

/* Return: the first byte that was not UTF-8, or 0. It waits while it may start a mark. */
u8 ws0010_stream_stray_byte(const struct ws0010_stream *stream, bool at_end)
{
	if (!at_end && ws0010_stream_is_at_head(stream) && stream->head[0] >= 0xfe)
		return 0;

	return stream->parser.decoder.stray;
}

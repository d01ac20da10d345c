/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The bytes that one open file writes. They pass through three files in turn:
 * stream.c finds their encoding, parser.c splits them into characters and escape
 * sequences, and escapes.c applies those to the screen, which the caller has locked.
 */

#ifndef _WS0010_STREAM_H
#define _WS0010_STREAM_H

#include "parser.h"
#include "text/utf16.h"

/* What a byte-order mark has said about a stream */
enum ws0010_mark {
	WS0010_UNMARKED,
	WS0010_MARKED_UTF8,
	WS0010_MARKED_UTF16,
};

/**
 * struct ws0010_stream - one open file's place in the protocol; written by stream.c
 * @setting: the display's encoding, as it was at the last write
 * @mark: the stream's own encoding, which overrides that
 * @head: its first bytes, kept in case a byte-order mark is split between writes
 * @head_len: how many bytes @head holds
 * @draws_bar_graph: it has sent a glyph or a block, so FF FE from it is two blocks
 * @utf16: an unfinished UTF-16 character
 * @parser: see &struct ws0010_parser
 * @writer: see &struct ws0010_writer
 */
struct ws0010_stream {
	enum ws0010_encoding setting;
	enum ws0010_mark mark;
	u8 head[WS0010_UTF16_MIN_LEN];
	u8 head_len;
	bool draws_bar_graph;
	struct ws0010_utf16 utf16;
	struct ws0010_parser parser;
	struct ws0010_writer writer;
};

void ws0010_stream_init(struct ws0010_stream *stream, struct charlcd *lcd,
			const struct ws0010_notice_ops *notice_ops);
void ws0010_stream_write(struct ws0010_stream *stream, enum ws0010_encoding setting,
			 const u8 *bytes, size_t len);
bool ws0010_stream_needs_end(const struct ws0010_stream *stream);
bool ws0010_stream_end_text(struct ws0010_stream *stream);
u8 ws0010_stream_stray_byte(const struct ws0010_stream *stream, bool at_end);

#endif

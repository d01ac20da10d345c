/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The protocol of /dev/lcd. parser.c finds the text, control characters and
 * escape sequences in a stream, and escapes.c says what each sequence does.
 * Before both, stream.c deals with what a write is: its encoding and its cursor.
 */

#ifndef _WS0010_PARSER_H
#define _WS0010_PARSER_H

#include "ops.h"
#include "text/decoder.h"
#include "text/utf16.h"

/* An escape sequence that has not ended within this many bytes is dropped. */
#define WS0010_ESCAPE_MAX	4096
/* This many of its bytes are kept. No sequence that has a meaning here is longer. */
#define WS0010_ESCAPE_KEPT	32

enum ws0010_parser_state {
	WS0010_IN_TEXT,
	WS0010_IN_ESCAPE,	/* ESC */
	WS0010_IN_CSI,		/* ESC [ */
	WS0010_IN_LCD,		/* ESC [ L */
	WS0010_IN_STRING,	/* ESC ] and its like */
};

/* What a byte-order mark has said about a stream */
enum ws0010_mark {
	WS0010_UNMARKED,
	WS0010_MARKED_UTF8,
	WS0010_MARKED_UTF16,
};

/**
 * struct ws0010_parser - one stream's place in the protocol; starts as zeros and @lcd
 * @lcd: the display. What its ops cannot do is done to its screen directly.
 * @mark: the stream's own encoding, which overrides the display's
 * @head: the stream's first bytes
 * @head_len: how many bytes @head holds
 * @head_cells: how many cells they have printed
 * @draws_bars: it has defined or shown a glyph or a block, so no later write is a file
 * @utf16: an unfinished UTF-16 character
 * @decoder: an unfinished UTF-8 character
 * @state: the kind of the unfinished sequence
 * @len: bytes since its ESC, that one included
 * @kept: how many bytes @body holds
 * @body: what followed its introducer; ends in NUL when it is run
 * @after_cr: nothing but carriage returns has moved the cursor since @cr_x
 * @after_sgr0: the last byte ended a sequence that turns all attributes off
 * @after_move: the stream has moved the cursor, and not printed since
 * @flash: the stream asked for a flash of the backlight; the caller clears this
 * @cr_x: the column that the carriage return left
 * @cr_y: its row
 * @saved_x: the column that the stream saved
 * @saved_y: its row
 * @end_x: the column at which the stream's last write ended
 * @end_y: its row
 */
struct ws0010_parser {
	struct charlcd *lcd;
	enum ws0010_mark mark;
	u8 head[WS0010_UTF16_MIN_LEN];
	u8 head_len;
	u8 head_cells;
	bool draws_bars;
	struct ws0010_utf16 utf16;
	struct ws0010_decoder decoder;
	enum ws0010_parser_state state;
	unsigned int len;
	unsigned int kept;
	char body[WS0010_ESCAPE_KEPT + 1];
	bool after_cr;
	bool after_sgr0;
	bool after_move;
	bool flash;
	int cr_x;
	int cr_y;
	int saved_x;
	int saved_y;
	int end_x;
	int end_y;
};

/* stream.c; the caller has locked the screen */
void ws0010_parse(struct ws0010_parser *parser, const u8 *bytes, size_t len);
bool ws0010_parse_end(struct ws0010_parser *parser);
u8 ws0010_parser_take_stray(struct ws0010_parser *parser, bool at_end);

/* parser.c */
void ws0010_parse_bytes(struct ws0010_parser *parser, enum ws0010_encoding encoding,
			const u8 *bytes, size_t len);
void ws0010_parse_char(struct ws0010_parser *parser, u32 ch);

/* escapes.c: what a finished sequence does */
void ws0010_escape_short(struct ws0010_parser *parser, char final);
void ws0010_escape_csi(struct ws0010_parser *parser, char final);
void ws0010_escape_lcd(struct ws0010_parser *parser);
void ws0010_erase_line_end(struct charlcd *lcd);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The protocol of /dev/lcd. parser.c finds the text, control characters and
 * escape sequences in a stream, and escapes.c says what each sequence does.
 */

#ifndef _WS0010_PARSER_H
#define _WS0010_PARSER_H

#include "ops.h"
#include "text/decoder.h"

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

/**
 * struct ws0010_parser - one stream's place in the protocol; starts as zeros and @lcd
 * @lcd: the display; its screen is read directly, and changed through its ops
 * @decoder: an unfinished character
 * @state: the kind of the unfinished sequence
 * @len: bytes since its ESC, that one included
 * @kept: how many bytes @body holds
 * @body: what followed its introducer; ends in NUL when it is run
 * @after_cr: nothing but carriage returns has moved the cursor since @cr_x
 * @flash: the stream asked for a flash of the backlight; the caller clears this
 * @cr_x: the column that the carriage return left
 * @cr_y: its row
 * @saved_x: the column that the stream saved
 * @saved_y: its row
 */
struct ws0010_parser {
	struct charlcd *lcd;
	struct ws0010_decoder decoder;
	enum ws0010_parser_state state;
	unsigned int len;
	unsigned int kept;
	char body[WS0010_ESCAPE_KEPT + 1];
	bool after_cr;
	bool flash;
	unsigned int cr_x;
	unsigned int cr_y;
	unsigned int saved_x;
	unsigned int saved_y;
};

/* The caller has locked the screen. */
void ws0010_parse(struct ws0010_parser *parser, const u8 *bytes, size_t len);
bool ws0010_parse_end(struct ws0010_parser *parser);

/* escapes.c: what a finished sequence does */
void ws0010_escape_short(struct ws0010_parser *parser, char final);
void ws0010_escape_csi(struct ws0010_parser *parser, char final);
void ws0010_escape_lcd(struct ws0010_parser *parser);
void ws0010_erase_line_end(struct charlcd *lcd);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Splitting bytes into characters and escape sequences, which go on to escapes.c */

#ifndef _WS0010_PARSER_H
#define _WS0010_PARSER_H

#include "escapes.h"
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
 * struct ws0010_parser - an unfinished character or sequence; written by parser.c
 * @writer: where finished ones go
 * @decoder: an unfinished UTF-8 character
 * @state: the kind of the unfinished sequence
 * @len: bytes since its ESC, that one included
 * @kept: how many bytes @body holds
 * @body: what followed its introducer; ends in NUL when it is run
 * @after_sgr0: the last byte ended a sequence that turns all attributes off
 */
struct ws0010_parser {
	struct ws0010_writer *writer;
	struct ws0010_decoder decoder;
	enum ws0010_parser_state state;
	unsigned int len;
	unsigned int kept;
	char body[WS0010_ESCAPE_KEPT + 1];
	bool after_sgr0;
};

void ws0010_parser_init(struct ws0010_parser *parser, struct ws0010_writer *writer);
void ws0010_parse(struct ws0010_parser *parser, enum ws0010_encoding encoding,
		  const u8 *bytes, size_t len);
void ws0010_parse_end(struct ws0010_parser *parser);

#endif

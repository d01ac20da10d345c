/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_DECODER_H
#define _WS0010_DECODER_H

#include <linux/types.h>

/* A character is a Unicode code point, or this flag and a ROM code. */
#define WS0010_ROM_CODE		0x1000000

#define WS0010_REPLACEMENT_CHAR	0xfffd

/* The most characters that one byte can release */
#define WS0010_DECODE_MAX	4

enum ws0010_encoding {
	WS0010_ENCODING_UTF8,
	WS0010_ENCODING_LATIN1,
	WS0010_ENCODING_CP1252,
	WS0010_ENCODING_RAW,
};

/**
 * struct ws0010_decoder - one stream's unfinished UTF-8; zeroed to start
 * @bytes: the sequence so far
 * @len: its length
 * @stray: the first byte that was not UTF-8 and passed as a ROM code, or 0
 */
struct ws0010_decoder {
	u8 bytes[WS0010_DECODE_MAX];
	u8 len;
	u8 stray;
};

unsigned int ws0010_decode(struct ws0010_decoder *decoder, enum ws0010_encoding encoding,
			   u8 byte, u32 chars[WS0010_DECODE_MAX]);
unsigned int ws0010_decode_end(struct ws0010_decoder *decoder, u32 chars[WS0010_DECODE_MAX]);

#endif

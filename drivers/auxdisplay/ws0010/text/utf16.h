/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_UTF16_H
#define _WS0010_UTF16_H

#include <linux/types.h>

#define WS0010_UTF16_MARK_LEN	2
/* A byte-order mark and one character: the least that can be recognised */
#define WS0010_UTF16_MIN_LEN	4
/* Recognising looks at no more bytes than this. */
#define WS0010_UTF16_SAMPLE_LEN	64
/* The most UTF-8 that one byte can release: U+FFFD for a lone surrogate, and a character */
#define WS0010_UTF16_OUTPUT_MAX	6

/**
 * struct ws0010_utf16 - one stream's unfinished UTF-16; starts as zeros and @big_endian
 * @big_endian: the byte order
 * @has_byte: half of a 16-bit unit has come
 * @byte: that half
 * @surrogate: the first unit of a pair, or 0
 */
struct ws0010_utf16 {
	bool big_endian;
	bool has_byte;
	u8 byte;
	u16 surrogate;
};

bool ws0010_utf16_recognize(struct ws0010_utf16 *utf16, const u8 *bytes, size_t len);
size_t ws0010_utf16_to_utf8(struct ws0010_utf16 *utf16, u8 byte, u8 utf8[WS0010_UTF16_OUTPUT_MAX]);

#endif

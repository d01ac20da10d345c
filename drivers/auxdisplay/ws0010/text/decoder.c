// SPDX-License-Identifier: GPL-2.0
/* Bytes to characters. Whatever is not text passes as ROM codes. */

#include <linux/nls.h>

#include "decoder.h"

/* Bytes 80 to 9F, where Windows-1252 differs from Latin-1. Five of them have no character. */
#define WS0010_CP1252_FIRST	0x80
#define WS0010_CP1252_END	0xa0

static const u16 ws0010_cp1252[] =
	/* 80 */ L"€\xfffd‚ƒ„…†‡ˆ‰Š‹Œ\xfffdŽ\xfffd"
	/* 90 */ L"\xfffd‘’“”•–—˜™š›œ\xfffdžŸ";

static bool ws0010_is_utf8_lead(u8 byte)
{
	return byte >= 0xc2 && byte <= 0xf4;
}

/* On most kernels, utf8_to_utf32() gives the same error for "not yet" as for "never". */
static unsigned int ws0010_utf8_len(u8 lead)
{
	return 2 + (lead >= 0xe0) + (lead >= 0xf0);
}

static bool ws0010_is_utf8_tail(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

/* Give up on an unfinished sequence. Return: the number of @chars. */
unsigned int ws0010_decode_end(struct ws0010_decoder *decoder, u32 chars[WS0010_DECODE_MAX])
{
	unsigned int i;

	for (i = 0; i < decoder->len; i++)
		chars[i] = WS0010_ROM_CODE | decoder->bytes[i];
	if (i && !decoder->stray)
		decoder->stray = decoder->bytes[0];
	decoder->len = 0;
	return i;
}

/* Return: the number of @chars that @byte completes. */
unsigned int ws0010_decode(struct ws0010_decoder *decoder, enum ws0010_encoding encoding,
			   u8 byte, u32 chars[WS0010_DECODE_MAX])
{
	bool utf8 = encoding == WS0010_ENCODING_UTF8;
	unsigned int n;

	if (utf8 && decoder->len && ws0010_is_utf8_tail(byte)) {
		decoder->bytes[decoder->len++] = byte;
		if (decoder->len < ws0010_utf8_len(decoder->bytes[0]))
			return 0;
		if (utf8_to_utf32(decoder->bytes, decoder->len, chars) < 0)
			return ws0010_decode_end(decoder, chars);
		decoder->len = 0;
		return 1;
	}

	n = ws0010_decode_end(decoder, chars);
	if (utf8 && ws0010_is_utf8_lead(byte)) {
		decoder->bytes[decoder->len++] = byte;
		return n;
	}

	if (utf8 && byte >= 0x80) {
		if (!decoder->stray)
			decoder->stray = byte;
		chars[n] = WS0010_ROM_CODE | byte;
	} else if (encoding == WS0010_ENCODING_RAW || byte < ' ' || byte == 0x7f) {
		chars[n] = WS0010_ROM_CODE | byte;
	} else if (encoding == WS0010_ENCODING_CP1252 &&
		   byte >= WS0010_CP1252_FIRST && byte < WS0010_CP1252_END) {
		chars[n] = ws0010_cp1252[byte - WS0010_CP1252_FIRST];
	} else {
		chars[n] = byte;
	}
	return n + 1;
}

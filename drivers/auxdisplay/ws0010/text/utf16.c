// SPDX-License-Identifier: GPL-2.0
/* Text that was saved as UTF-16: recognising it, and turning it into UTF-8 */

#include <linux/minmax.h>
#include <linux/nls.h>

#include "decoder.h"
#include "utf16.h"

#define WS0010_BYTE_ORDER_MARK	0xfeff
#define WS0010_SURROGATE_BITS	0x03ff
#define WS0010_HIGH_SURROGATE	0xd800
#define WS0010_LOW_SURROGATE	0xdc00

static u16 ws0010_utf16_unit(bool big_endian, u8 first, u8 second)
{
	return big_endian ? first << 8 | second : second << 8 | first;
}

static bool ws0010_is_ascii_text(u8 byte)
{
	return byte >= '\b' && byte < 0x7f;
}

/*
 * Return: above 0 if @unit speaks for UTF-16, and below 0 if its two bytes are
 * more likely a piece of a bar: codes FE and FF, glyphs 0 to 7, or a label.
 */
static int ws0010_utf16_evidence(u16 unit)
{
	u8 high = unit >> 8, low = unit;

	if (low >= 0xfe)
		return -2;
	if (high >= 0xfe && low <= ' ')
		return -1;
	/* The alphabets from Latin to Hebrew */
	if (high <= 0x05)
		return low >= '\b' ? 2 : 0;
	/* Kana, and the first halves of emoji */
	if ((unit >= 0x3041 && unit <= 0x30fc) || (unit >= 0xd83c && unit <= 0xd83e))
		return 2;
	/* Double box lines, whose bytes are a letter and a percent sign */
	if (unit >= 0x2550 && unit <= 0x256c)
		return 1;
	if (ws0010_is_ascii_text(high) && ws0010_is_ascii_text(low))
		return -1;
	/* From Vietnamese letters to dingbats, and the other kanji */
	if ((high >= 0x1e && high <= 0x27) || (high >= 0x4e && high <= 0x9f))
		return low >= '\b' ? 2 : 0;
	return 0;
}

/**
 * ws0010_utf16_recognize() - tell whether bytes are the start of a UTF-16 file
 * @utf16: if so, made ready for the bytes after the byte-order mark
 * @bytes: the bytes
 * @len: how many
 *
 * The mark is not enough. On most ROMs FF is a block and FE a blank, so a bar
 * can start with either mark.
 *
 * Return: true if they start with a mark, and go on more like text than like a bar.
 */
bool ws0010_utf16_recognize(struct ws0010_utf16 *utf16, const u8 *bytes, size_t len)
{
	bool big_endian;
	int evidence = 0;

	if (len < WS0010_UTF16_MIN_LEN)
		return false;

	big_endian = bytes[0] == WS0010_BYTE_ORDER_MARK >> 8;
	if (ws0010_utf16_unit(big_endian, bytes[0], bytes[1]) != WS0010_BYTE_ORDER_MARK)
		return false;

	len = min_t(size_t, len, WS0010_UTF16_SAMPLE_LEN);
	for (size_t i = WS0010_UTF16_MARK_LEN; i + 1 < len; i += 2)
		evidence += ws0010_utf16_evidence(ws0010_utf16_unit(big_endian, bytes[i],
								    bytes[i + 1]));
	if (evidence <= 0)
		return false;

	*utf16 = (struct ws0010_utf16){ .big_endian = big_endian };
	return true;
}

/* Return: the length of the @utf8 that @byte completes. A lone surrogate becomes U+FFFD. */
size_t ws0010_utf16_to_utf8(struct ws0010_utf16 *utf16, u8 byte, u8 utf8[WS0010_UTF16_OUTPUT_MAX])
{
	u32 ch = ws0010_utf16_unit(utf16->big_endian, utf16->byte, byte);
	u32 kind = ch & ~WS0010_SURROGATE_BITS, waiting = utf16->surrogate;
	size_t len = 0;

	utf16->byte = byte;
	utf16->has_byte = !utf16->has_byte;
	if (utf16->has_byte)
		return 0;

	if (kind == WS0010_LOW_SURROGATE && waiting)
		ch = 0x10000 + ((waiting & WS0010_SURROGATE_BITS) << 10) + (ch - kind);
	else if (kind == WS0010_LOW_SURROGATE)
		ch = WS0010_REPLACEMENT_CHAR;
	else if (waiting)
		len = utf32_to_utf8(WS0010_REPLACEMENT_CHAR, utf8, WS0010_UTF16_OUTPUT_MAX);

	utf16->surrogate = kind == WS0010_HIGH_SURROGATE ? ch : 0;
	if (utf16->surrogate)
		return len;
	return len + utf32_to_utf8(ch, utf8 + len, WS0010_UTF16_OUTPUT_MAX - len);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Drawings, for CGRAM, of characters that a ROM may lack. They are model-drawn.
 *
 * ROM letters stand on the seventh row, and small ones are five rows high. The
 * eighth row is the cursor's, and is used only by what hangs below a letter.
 *
 * Quotes, dashes, spaces and letters that look just like another have no
 * drawings, so that they take no slot of their own; see stand-ins.h.
 */

#include <linux/bits.h>
#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "drawings.h"
#include "unicode.h"

#define WS0010_STRIP_LEN	8

/* Every row of five dots, in binary order: each name is a picture of its value. */
enum {
	_____, ____X, ___X_, ___XX, __X__, __X_X, __XX_, __XXX,
	_X___, _X__X, _X_X_, _X_XX, _XX__, _XX_X, _XXX_, _XXXX,
	X____, X___X, X__X_, X__XX, X_X__, X_X_X, X_XX_, X_XXX,
	XX___, XX__X, XX_X_, XX_XX, XXX__, XXX_X, XXXX_, XXXXX,
};

/**
 * struct ws0010_strip - up to eight drawings, side by side
 * @chars: the characters that they show, from left to right
 * @rows: their dots
 */
struct ws0010_strip {
	const u16 *chars;
	u8 rows[WS0010_GLYPH_ROWS][WS0010_STRIP_LEN];
};

/*
 * Sorted by code point. To add a drawing in the middle of a full strip, split
 * the strip in two. Each needs an entry in stand-ins.h, for when CGRAM is full,
 * unless it is a letter with an accent.
 */
static const struct ws0010_strip ws0010_strips[] = {
#include "drawings-latin.h"
#include "drawings-greek.h"
#include "drawings-cyrillic.h"
#include "drawings-hebrew.h"
#include "drawings-latin-additional.h"
#include "drawings-symbols.h"
#include "drawings-cjk.h"
#include "drawings-emoji.h"
};

static int ws0010_strip_cmp(const void *key, const void *element)
{
	const struct ws0010_strip *strip = element;
	u32 ch = *(const u32 *)key;

	if (ch < strip->chars[0])
		return -1;

	return ws0010_char_index(strip->chars, ch) < 0;
}

/* The low byte of a Braille pattern has a bit for each of its eight dots. */
static void ws0010_draw_braille(u8 dots, u8 rows[WS0010_GLYPH_ROWS])
{
	static const u8 left[] = { BIT(0), BIT(1), BIT(2), BIT(6) };
	static const u8 right[] = { BIT(3), BIT(4), BIT(5), BIT(7) };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(left); i++) {
		rows[2 * i] = (dots & left[i] ? XX___ : _____) | (dots & right[i] ? ___XX : _____);
		rows[2 * i + 1] = _____;
	}
}

bool ws0010_drawing_find(u32 ch, u8 rows[WS0010_GLYPH_ROWS])
{
	const struct ws0010_strip *strip;
	int column, row;

	if (ch > WS0010_BRAILLE_BLANK && ch <= WS0010_BRAILLE_LAST) {
		ws0010_draw_braille(ch - WS0010_BRAILLE_BLANK, rows);
		return true;
	}

	strip = bsearch(&ch, ws0010_strips, ARRAY_SIZE(ws0010_strips), sizeof(*strip),
			ws0010_strip_cmp);
	if (!strip)
		return false;

	column = ws0010_char_index(strip->chars, ch);
	for (row = 0; row < WS0010_GLYPH_ROWS; row++)
		rows[row] = strip->rows[row][column];

	return true;
}

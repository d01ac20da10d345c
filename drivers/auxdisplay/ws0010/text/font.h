/* SPDX-License-Identifier: GPL-2.0 */
/* The character ROMs: which code shows which Unicode character. */

#ifndef _WS0010_FONT_H
#define _WS0010_FONT_H

#include <linux/types.h>

#include "variants.h"

/* No table has a character below this code. */
#define WS0010_FONT_FIRST	0x10

/**
 * struct ws0010_font_alias - characters that borrow the cells of others
 * @chars: the borrowers; NULL ends a list
 * @shown_as: for each of them, the character of the table that it looks like
 */
struct ws0010_font_alias {
	const u16 *chars;
	const u16 *shown_as;
};

/**
 * struct ws0010_font - one character ROM
 * @name: its name in sysfs and in the device tree
 * @chars: the character of each code from %WS0010_FONT_FIRST to 0xff, or 0
 * @aliases: further characters that its cells can stand for
 * @poor: characters that it shows badly, so that a drawing is better; may be NULL
 */
struct ws0010_font {
	const char *name;
	const u16 *chars;
	const struct ws0010_font_alias *aliases;
	const struct ws0010_font_alias *poor;
};

/**
 * struct ws0010_mapping - how to show a character, with a CGRAM slot and without
 * @drawing: the character to draw in a slot; 0 if no drawing is better than @code
 * @drawing_loss: what the reader loses by @drawing, as a sum of &enum ws0010_loss
 * @code: the ROM code that comes nearest
 * @code_loss: what the reader loses by @code
 */
struct ws0010_mapping {
	u16 drawing;
	u8 drawing_loss;
	u8 code;
	u8 code_loss;
};

/* The index is the FT1 and FT0 bits of the function set instruction. */
extern const struct ws0010_font ws0010_fonts[4];

/* An LCD is made with one of these. The index is never sent to it. */
extern const struct ws0010_font ws0010_ks0066_fonts[4];

/* The index is the two bits that select a US2066's ROM. */
extern const struct ws0010_font ws0010_us2066_fonts[3];

/* The ST7036 has the same. */
extern const struct ws0010_font ws0010_st7032_fonts[1];

int ws0010_font_search(const struct ws0010_font *font, u32 ch);

/**
 * ws0010_font_map() - find the best ways to show a character
 * @font: the table
 * @ch: any code point
 *
 * ASCII that the ROM has takes one comparison. Anything else takes a search of
 * the tables for each step to a stand-in, so keep the result for a cell.
 *
 * Return: the mapping. A slot is worth the difference between its two losses.
 */
struct ws0010_mapping ws0010_font_map(const struct ws0010_font *font, u32 ch);

/**
 * ws0010_font_spell() - tell what to print for a character
 * @font: the table
 * @before: the character that it follows
 * @ch: any code point; any other value comes back as it is
 * @chars: receives @ch, or its letters if it is a ligature or the like that @font lacks
 *
 * Return: the number of @chars, at least 1.
 */
unsigned int ws0010_font_spell(const struct ws0010_font *font, u32 before, u32 ch,
			       u32 chars[WS0010_SPELLING_MAX]);

/**
 * ws0010_font_char() - tell what a ROM code shows
 * @font: the table
 * @code: the ROM code
 *
 * Return: the code point, or 0 if the cell is CGRAM, empty or not identified.
 */
static inline u32 ws0010_font_char(const struct ws0010_font *font, u8 code)
{
	return code < WS0010_FONT_FIRST ? 0 : font->chars[code - WS0010_FONT_FIRST];
}

/**
 * ws0010_font_code() - find a character in a ROM, aliases included
 * @font: the table
 * @ch: any code point
 *
 * Return: the ROM code, or -ENOENT if it has no cell or only a poor one.
 */
static inline int ws0010_font_code(const struct ws0010_font *font, u32 ch)
{
	if (ch >= ' ' && ch <= '~' && ws0010_font_char(font, ch) == ch)
		return ch;

	return ws0010_font_search(font, ch);
}

#endif /* _WS0010_FONT_H */

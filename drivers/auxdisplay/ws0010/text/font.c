// SPDX-License-Identifier: GPL-2.0
/* Finding a character, or the nearest to it, in a ROM */

#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "drawings.h"
#include "font.h"
#include "unicode.h"
#include "variants.h"

/* Return: the character whose cell @ch borrows, or 0. @alias may be NULL. */
static u32 ws0010_font_unalias(const struct ws0010_font_alias *alias, u32 ch)
{
	for (; alias && alias->chars; alias++) {
		int i = ws0010_char_index(alias->chars, ch);

		if (i >= 0)
			return alias->shown_as[i];
	}

	return 0;
}

/* Return: the code of the cell that is labelled @ch, or -ENOENT. */
static int ws0010_font_cell(const struct ws0010_font *font, u32 ch)
{
	unsigned int code;

	if (!ch || ch > U16_MAX)
		return -ENOENT;

	for (code = WS0010_FONT_FIRST; code <= U8_MAX; code++)
		if (ws0010_font_char(font, code) == ch)
			return code;

	return -ENOENT;
}

/* The slow path of ws0010_font_code() */
int ws0010_font_search(const struct ws0010_font *font, u32 ch)
{
	int code;

	if (ws0010_font_unalias(font->poor, ch))
		return -ENOENT;

	code = ws0010_font_cell(font, ch);

	return code >= 0 ? code : ws0010_font_cell(font, ws0010_font_unalias(font->aliases, ch));
}

struct ws0010_mapping ws0010_font_map(const struct ws0010_font *font, u32 ch)
{
	struct ws0010_mapping mapping = { .code = '?', .code_loss = WS0010_LOSS_ALL };
	unsigned int loss = WS0010_LOSS_NONE, step;
	u8 rows[WS0010_GLYPH_ROWS];

	for (; ch; ch = ws0010_unicode_stand_in(ch, &step), loss += step) {
		int code = ws0010_font_code(font, ch);

		if (code < 0) {
			if (!mapping.drawing && ws0010_drawing_find(ch, rows)) {
				mapping.drawing = ch;
				mapping.drawing_loss = loss;
			}

			code = ws0010_font_cell(font, ws0010_font_unalias(font->poor, ch));
			if (code < 0)
				continue;
			loss += WS0010_LOSS_LOOK_ALIKE;
		}

		mapping.code = code;
		mapping.code_loss = min_t(unsigned int, loss, WS0010_LOSS_ALL);
		break;
	}

	return mapping;
}

unsigned int ws0010_font_spell(const struct ws0010_font *font, u32 before, u32 ch,
			       u32 chars[WS0010_SPELLING_MAX])
{
	unsigned int len = ws0010_variant_spell(before, ch, chars);

	if (len && ws0010_font_code(font, ch) < 0)
		return len;

	chars[0] = ch;

	return 1;
}

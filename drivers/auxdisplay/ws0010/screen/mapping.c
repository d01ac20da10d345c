// SPDX-License-Identifier: GPL-2.0
/* How the screen's characters can be shown, and which font table shows them best */

#include <linux/bits.h>
#include <linux/hash.h>
#include <linux/minmax.h>

#include "screen.h"

/* Return: the character that a cell stands for. */
u32 ws0010_screen_char(const struct ws0010_screen *screen, const struct ws0010_row *row, int index)
{
	const struct ws0010_features *features = &screen->features;
	u32 ch = ws0010_row_get(row, index);

	if (!(ch & WS0010_ROM_CODE))
		return ch;

	/* A slot that the user has not defined may hold a drawing or noise, so show a blank. */
	if ((u8)ch < WS0010_FONT_FIRST)
		return screen->slots.user & BIT(ch % WS0010_SLOTS) ? ch | WS0010_SLOT_CODE : ' ';

	/* If the table can change by itself, a ROM code means what it does in the default one. */
	if (screen->font.automatic)
		return ws0010_font_char(&features->fonts[features->default_font], ch) ?: ch;
	return ch;
}

/*
 * @ch is from ws0010_screen_char(). A search of the tables can take thousands of
 * instructions, and text repeats its letters, so the results are cached.
 */
struct ws0010_mapping ws0010_screen_map(struct ws0010_screen *screen, unsigned int font_table,
					u32 ch)
{
	struct ws0010_cached_mapping *cached;
	struct ws0010_mapping mapping;

	if (ch & WS0010_ROM_CODE)
		return (struct ws0010_mapping){ .code = (u8)ch };

	cached = &screen->mapping_cache[hash_32(ch, WS0010_MAPPING_CACHE_BITS)];
	if (cached->ch != ch || cached->table != font_table) {
		cached->ch = ch;
		cached->table = font_table;
		cached->mapping = ws0010_font_map(&screen->features.fonts[font_table], ch);
	}
	mapping = cached->mapping;

	/* The tall font divides CGRAM differently, so 5x8 drawings do not fit. */
	if (screen->tall && screen->one_line)
		mapping.drawing = 0;
	return mapping;
}

/* @font_table is an index, or WS0010_FONT_AUTO if the controller can switch between tables. */
void ws0010_screen_set_font(struct ws0010_screen *screen, unsigned int font_table)
{
	screen->font.automatic = font_table == WS0010_FONT_AUTO;
	screen->font.settled = false;
	if (screen->font.automatic || screen->font.table == font_table)
		return;

	screen->font.table = font_table;
	ws0010_slots_forget(&screen->slots);
}

/* Another table may now show the text better. */
void ws0010_screen_text_changed(struct ws0010_screen *screen)
{
	screen->font.settled = false;
}

/*
 * Return: what a reader loses of the text in a font table, differences of style
 * aside. Hidden text counts, so that a marquee does not change tables as it moves.
 * This leaves the drawings that the text would need in @screen->needs.
 */
static unsigned int ws0010_screen_loss(struct ws0010_screen *screen, unsigned int font_table)
{
	struct ws0010_need best[WS0010_SLOTS];
	unsigned int loss = 0, count;

	ws0010_needs_clear(&screen->needs);
	for (int i = 0; i < WS0010_MAX_ROWS; i++) {
		const struct ws0010_row *row = &screen->rows[i];

		for (int index = 0; index < row->len; index++) {
			u32 ch = ws0010_screen_char(screen, row, index);
			struct ws0010_mapping mapping = ws0010_screen_map(screen, font_table, ch);

			if (mapping.code_loss > WS0010_LOSS_STYLE)
				loss += mapping.code_loss;
			else
				mapping.drawing = 0;
			ws0010_needs_add(&screen->needs, &mapping, 0);
		}
	}

	count = ws0010_needs_take_best(&screen->needs, screen->slots.count, best);
	while (count--)
		loss -= min_t(unsigned int, loss, best[count].gain * best[count].cells);
	return loss;
}

/* Switch only to a table that loses less. In a tie, take the one with fewer drawings. */
void ws0010_screen_choose_font(struct ws0010_screen *screen)
{
	unsigned int present = screen->font.table, fewest = 0;
	unsigned int least = ws0010_screen_loss(screen, present);

	for (unsigned int table = 0; table < screen->features.nr_fonts; table++) {
		unsigned int loss;

		if (table == present)
			continue;

		loss = ws0010_screen_loss(screen, table);
		if (loss < least || (loss == least && screen->needs.count < fewest)) {
			screen->font.table = table;
			least = loss;
			fewest = screen->needs.count;
		}
	}
	screen->font.settled = true;
}

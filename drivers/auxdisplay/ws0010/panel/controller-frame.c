// SPDX-License-Identifier: GPL-2.0
/* From the display's frame to what one controller must show */

#include <linux/bitops.h>
#include <linux/string.h>

#include "controller.h"

/* In the 5x11 font a glyph takes the CGRAM of two slots, and bit 0 of its code is ignored. */
#define WS0010_TALL_SLOTS	(WS0010_SLOTS / 2)

/* Return: the even slot that will hold @slot's glyph, or -ENOSPC. */
static int ws0010_tall_slot(u8 slots_used, unsigned int slot)
{
	for (int i = 0; i < WS0010_TALL_SLOTS; i++) {
		int tall = (slot + i) % WS0010_TALL_SLOTS * 2;

		if (!(slots_used & BIT(tall)))
			return tall;
	}
	return -ENOSPC;
}

/* Lay out the first four glyphs that show for the 5x11 font. Any others are blank. */
static void ws0010_make_glyphs_tall(struct ws0010_frame *own, const struct ws0010_frame *frame)
{
	u8 codes[WS0010_SLOTS];

	memset(own->glyphs, 0, sizeof(own->glyphs));
	own->slots_used = 0;

	for (int slot = 0; slot < WS0010_SLOTS; slot++) {
		int tall = ws0010_tall_slot(own->slots_used, slot);

		codes[slot] = ' ';
		if (tall < 0 || !memchr(own->codes, WS0010_SLOT_CODE + slot, sizeof(own->codes)))
			continue;

		codes[slot] = WS0010_SLOT_CODE + tall;
		memcpy(own->glyphs[tall], frame->glyphs[slot], WS0010_GLYPH_ROWS);
		own->owners[tall] = frame->owners[slot] ?: 1 + slot;
		own->slots_used |= BIT(tall) | BIT(tall + 1);
	}

	for (int cell = 0; cell < WS0010_MAX_CELLS; cell++) {
		unsigned int slot = own->codes[cell] - WS0010_SLOT_CODE;

		if (slot < WS0010_SLOTS)
			own->codes[cell] = codes[slot];
	}
}

/* Keep the two rows of controller number @index. If the display has neither, it is dark. */
static void ws0010_keep_half(struct ws0010_frame *own, const struct ws0010_frame *frame,
			     unsigned int index)
{
	const struct ws0010_geometry *geometry = &frame->setup.geometry;
	int rows = clamp_t(int, geometry->rows - 2 * index, 0, 2);

	own->setup.geometry = (struct ws0010_geometry){ .cols = geometry->cols, .rows = rows };
	memset(own->codes, 0, sizeof(own->codes));
	memcpy(own->codes, &frame->codes[2 * index * geometry->cols], rows * geometry->cols);
	own->display_on &= rows > 0;

	own->cursor_row %= 2;
	if (frame->cursor_row / 2 != index) {
		own->underline = false;
		own->blink = false;
		own->cursor_col = 0;
		own->cursor_row = 0;
	}
}

/* Make ctl->frame from the display's, for controller number @index. Return: true if it changed. */
bool ws0010_take_frame(struct ws0010_controller *ctl, const struct ws0010_frame *frame,
		       unsigned int index)
{
	struct ws0010_frame own;

	memcpy(&own, frame, sizeof(own));
	own.backlight = false;
	if (ctl->bus->two_controllers)
		ws0010_keep_half(&own, frame, index);
	if (frame->setup.tall)
		ws0010_make_glyphs_tall(&own, frame);

	if (!memcmp(&ctl->frame, &own, sizeof(own)))
		return false;

	memcpy(&ctl->frame, &own, sizeof(own));
	return true;
}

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

/* Make a controller's @own frame from the display's. Return: whether it has changed. */
bool ws0010_take_frame(struct ws0010_frame *own, const struct ws0010_frame *frame)
{
	struct ws0010_frame new;

	memcpy(&new, frame, sizeof(new));
	new.backlight = false;
	if (frame->setup.tall)
		ws0010_make_glyphs_tall(&new, frame);

	if (!memcmp(own, &new, sizeof(new)))
		return false;

	memcpy(own, &new, sizeof(new));
	return true;
}

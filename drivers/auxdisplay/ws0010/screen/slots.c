// SPDX-License-Identifier: GPL-2.0
/*
 * Sharing the eight glyph slots between a user's glyphs and the drawings of
 * characters that the ROM lacks. Slots are assigned as cells change, not as the
 * display is refreshed, so the outcome depends on the text alone and never on timing.
 */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "slots.h"

/* Return: the slot that draws @ch, or -ENOENT. */
int ws0010_slots_find(const struct ws0010_slots *slots, u32 ch)
{
	for (int slot = 0; slot < WS0010_SLOTS; slot++)
		if (slots->drawn & BIT(slot) && slots->chars[slot] == ch)
			return slot;
	return -ENOENT;
}

static u8 ws0010_slots_free(const struct ws0010_slots *slots)
{
	return ~(slots->user | slots->drawn);
}

/* Prefer the free slot that last held @ch: the panel still has that drawing. */
static unsigned int ws0010_slots_pick(struct ws0010_slots *slots, u16 ch)
{
	u8 free = ws0010_slots_free(slots);
	unsigned int slot;

	for (slot = 0; slot < WS0010_SLOTS; slot++)
		if (free & BIT(slot) && slots->chars[slot] == ch)
			return slot;

	do {
		slot = slots->next++ % WS0010_SLOTS;
	} while (!(free & BIT(slot)));
	return slot;
}

static void ws0010_slots_assign(struct ws0010_slots *slots)
{
	for (int cell = 0; cell < WS0010_MAX_CELLS && ws0010_slots_free(slots); cell++) {
		u16 ch = slots->wanted[cell];
		unsigned int slot;

		if (!ch || ws0010_slots_find(slots, ch) >= 0)
			continue;

		slot = ws0010_slots_pick(slots, ch);
		ws0010_drawing_find(ch, slots->rows[slot]);
		slots->chars[slot] = ch;
		slots->drawn |= BIT(slot);
	}
}

static bool ws0010_slots_wanted(const struct ws0010_slots *slots, u16 ch)
{
	for (int cell = 0; cell < WS0010_MAX_CELLS; cell++)
		if (slots->wanted[cell] == ch)
			return true;
	return false;
}

/* @cell now wants the drawing of @ch, or none if that is 0. */
void ws0010_slots_want(struct ws0010_slots *slots, unsigned int cell, u16 ch)
{
	u16 old = slots->wanted[cell];
	int slot;

	if (ch == old)
		return;

	slots->wanted[cell] = ch;
	slot = ws0010_slots_find(slots, old);
	if (slot >= 0 && !ws0010_slots_wanted(slots, old))
		slots->drawn &= ~BIT(slot);
	ws0010_slots_assign(slots);
}

void ws0010_slots_want_none(struct ws0010_slots *slots)
{
	memset(slots->wanted, 0, sizeof(slots->wanted));
	slots->drawn = 0;
}

/* Give @slot to the user for good, and replace its first @count rows. */
void ws0010_slots_define(struct ws0010_slots *slots, unsigned int slot,
			 const u8 *rows, unsigned int count)
{
	if (!(slots->user & BIT(slot)))
		memset(slots->rows[slot], 0, WS0010_GLYPH_ROWS);
	memcpy(slots->rows[slot], rows, count);

	slots->user |= BIT(slot);
	slots->drawn &= ~BIT(slot);
	slots->chars[slot] = 0;
	ws0010_slots_assign(slots);
}

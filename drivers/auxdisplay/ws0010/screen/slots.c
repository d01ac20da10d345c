// SPDX-License-Identifier: GPL-2.0
/*
 * Sharing the glyph slots between a user's glyphs and the drawings of characters
 * that the ROM lacks. They are shared out anew for each frame:
 *
 * 1. A user's glyph that is on the display has its own slot.
 * 2. The other slots go to the drawings whose stand-ins are worst.
 * 3. The gain of a drawing that was in the last frame counts double, so letters
 *    of similar gain never take a slot from each other.
 * 4. A drawing that has lost its slot twice gets none until it moves. Otherwise a
 *    blinking symbol would make a letter alternate with its stand-in.
 */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "slots.h"

#define WS0010_MAX_EVICTIONS	2

static struct ws0010_need *ws0010_needs_find(struct ws0010_needs *needs, u16 ch)
{
	for (int i = 0; i < needs->count; i++)
		if (needs->drawings[i].ch == ch)
			return &needs->drawings[i];
	return NULL;
}

void ws0010_needs_clear(struct ws0010_needs *needs)
{
	needs->count = 0;
	needs->user = 0;
}

/* Count one cell. Only text that is partly hidden can need more drawings than the list holds. */
void ws0010_needs_add(struct ws0010_needs *needs, const struct ws0010_mapping *mapping, u16 place)
{
	struct ws0010_need *need;

	if (mapping->code < WS0010_FONT_FIRST)
		needs->user |= BIT(mapping->code - WS0010_SLOT_CODE);
	if (!mapping->drawing)
		return;

	need = ws0010_needs_find(needs, mapping->drawing);
	if (need)
		need->cells++;
	else if (needs->count < WS0010_MAX_CELLS)
		needs->drawings[needs->count++] = (struct ws0010_need){
			.ch = mapping->drawing,
			.place = place,
			.gain = mapping->code_loss - mapping->drawing_loss,
			.cells = 1,
		};
}

static bool ws0010_need_is_greater(const struct ws0010_need *a, const struct ws0010_need *b)
{
	return a->gain != b->gain ? a->gain > b->gain : a->cells > b->cells;
}

/**
 * ws0010_needs_take_best() - choose as many drawings as the user's glyphs leave slots for
 * @needs: the candidates. Any whose cells is 0 is skipped, and the chosen are set so.
 * @nr_slots: how many slots there are
 * @best: receives them: by gain, then by the number of cells, then in reading order
 *
 * Return: how many.
 */
unsigned int ws0010_needs_take_best(struct ws0010_needs *needs, unsigned int nr_slots,
				    struct ws0010_need best[WS0010_SLOTS])
{
	unsigned int count = 0;

	for (int slot = 0; slot < nr_slots; slot++) {
		struct ws0010_need *greatest = NULL;

		if (needs->user & BIT(slot))
			continue;

		for (int i = 0; i < needs->count; i++) {
			struct ws0010_need *need = &needs->drawings[i];

			if (need->cells && (!greatest || ws0010_need_is_greater(need, greatest)))
				greatest = need;
		}
		if (!greatest)
			break;

		best[count++] = *greatest;
		greatest->cells = 0;
	}
	return count;
}

/* @count is at most WS0010_SLOTS, and may be 0. */
void ws0010_slots_init(struct ws0010_slots *slots, unsigned int count)
{
	*slots = (struct ws0010_slots){ .count = count };
}

/* Keep the drawings of @from in the same slots, if they are needed again. */
void ws0010_slots_inherit(struct ws0010_slots *slots, const struct ws0010_slots *from)
{
	memcpy(slots->chars, from->chars, sizeof(slots->chars));
	slots->next = from->next;
}

static int ws0010_slots_find_among(const struct ws0010_slots *slots, u8 mask, u32 ch)
{
	for (int slot = 0; slot < WS0010_SLOTS; slot++)
		if (mask & BIT(slot) && slots->chars[slot] == ch)
			return slot;
	return -ENOENT;
}

/* Return: the slot that draws @ch, or -ENOENT. */
int ws0010_slots_find(const struct ws0010_slots *slots, u32 ch)
{
	return ws0010_slots_find_among(slots, slots->drawn, ch);
}

/* Apply rules 3 and 4 to @needs. */
static void ws0010_slots_weigh(struct ws0010_slots *slots, struct ws0010_needs *needs)
{
	for (int i = 0; i < needs->count; i++) {
		struct ws0010_need *need = &needs->drawings[i];

		if (ws0010_slots_find(slots, need->ch) >= 0) {
			need->gain *= 2;
			need->cells = U16_MAX;
		}
	}

	for (int i = 0; i < WS0010_SLOTS; i++) {
		struct ws0010_eviction *eviction = &slots->evictions[i];
		struct ws0010_need *need = ws0010_needs_find(needs, eviction->ch);

		if (!need || need->place != eviction->place)
			eviction->ch = 0;
		else if (eviction->count >= WS0010_MAX_EVICTIONS)
			need->cells = 0;
	}
}

static void ws0010_slots_note_eviction(struct ws0010_slots *slots, const struct ws0010_need *need)
{
	struct ws0010_eviction *unused = NULL;

	for (int i = 0; i < WS0010_SLOTS; i++) {
		struct ws0010_eviction *eviction = &slots->evictions[i];

		if (eviction->ch == need->ch) {
			eviction->count++;
			return;
		}
		if (!eviction->ch)
			unused = eviction;
	}
	if (unused)
		*unused = (struct ws0010_eviction){ need->ch, need->place, 1 };
}

/* Prefer a slot with no user's glyph. Use them in turn, so old drawings stay for reuse. */
static unsigned int ws0010_slots_pick(struct ws0010_slots *slots, u8 taken)
{
	u8 free = (BIT(slots->count) - 1) & ~taken;
	unsigned int slot;

	if (free & ~slots->user)
		free &= ~slots->user;
	do {
		slot = slots->next++ % WS0010_SLOTS;
	} while (!(free & BIT(slot)));
	return slot;
}

/* Share the slots out for a frame. This uses @needs up. */
void ws0010_slots_assign(struct ws0010_slots *slots, struct ws0010_needs *needs)
{
	struct ws0010_need best[WS0010_SLOTS];
	unsigned int count;

	ws0010_slots_weigh(slots, needs);
	count = ws0010_needs_take_best(needs, slots->count, best);

	for (int i = 0; i < needs->count; i++) {
		const struct ws0010_need *need = &needs->drawings[i];

		if (need->cells && ws0010_slots_find(slots, need->ch) >= 0)
			ws0010_slots_note_eviction(slots, need);
	}

	/* A drawing stays in the slot that last held it, where the panel still has it. */
	slots->drawn = 0;
	for (int i = 0; i < count; i++) {
		int slot = ws0010_slots_find_among(slots, ~needs->user, best[i].ch);

		if (slot >= 0)
			slots->drawn |= BIT(slot);
	}

	for (int i = 0; i < count; i++) {
		unsigned int slot;

		if (ws0010_slots_find(slots, best[i].ch) >= 0)
			continue;

		slot = ws0010_slots_pick(slots, needs->user | slots->drawn);
		slots->chars[slot] = best[i].ch;
		slots->drawn |= BIT(slot);
	}

	/* A user's slot with no drawing in it holds the user's glyph again. */
	for (int slot = 0; slot < WS0010_SLOTS; slot++)
		if (slots->user & ~slots->drawn & BIT(slot))
			slots->chars[slot] = 0;
}

/* After a change of font table other letters need drawings, so rules 3 and 4 start afresh. */
void ws0010_slots_forget(struct ws0010_slots *slots)
{
	slots->drawn = 0;
	memset(slots->evictions, 0, sizeof(slots->evictions));
}

/* Replace the first @count rows of a user's glyph. A slot that does not exist stays undefined. */
void ws0010_slots_define(struct ws0010_slots *slots, unsigned int slot,
			 const u8 *rows, unsigned int count)
{
	if (slot >= slots->count)
		return;

	for (unsigned int row = 0; row < count; row++)
		slots->user_rows[slot][row] = rows[row] & WS0010_GLYPH_DOTS;
	slots->user |= BIT(slot);
	if (!(slots->drawn & BIT(slot)))
		slots->chars[slot] = 0;
}

void ws0010_slots_render(const struct ws0010_slots *slots, struct ws0010_frame *frame)
{
	frame->slots_used = slots->user | slots->drawn;

	for (int slot = 0; slot < WS0010_SLOTS; slot++) {
		if (slots->drawn & BIT(slot)) {
			frame->owners[slot] = slots->chars[slot];
			ws0010_drawing_find(slots->chars[slot], frame->glyphs[slot]);
		} else {
			memcpy(frame->glyphs[slot], slots->user_rows[slot], WS0010_GLYPH_ROWS);
		}
	}
}

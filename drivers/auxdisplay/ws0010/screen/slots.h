/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_SLOTS_H
#define _WS0010_SLOTS_H

#include "frame.h"
#include "text/font.h"

/**
 * struct ws0010_need - a built-in drawing that some text would look better with
 * @ch: the character that it draws
 * @place: the first cell that needs it, as its row times %WS0010_ROW_LEN plus its index
 * @gain: the loss of its stand-in less its own; see &enum ws0010_loss
 * @cells: how many cells need it
 */
struct ws0010_need {
	u16 ch;
	u16 place;
	u16 gain;
	u16 cells;
};

/**
 * struct ws0010_needs - all that some text needs of the slots; written by slots.c
 * @drawings: each drawing once, in reading order
 * @count: how many
 * @user: mask of the user's glyphs in the text
 */
struct ws0010_needs {
	struct ws0010_need drawings[WS0010_MAX_CELLS];
	u8 count;
	u8 user;
};

/**
 * struct ws0010_eviction - a drawing that has lost its slot while it was on the display
 * @ch: the character that it draws; 0 if this record is unused
 * @place: as in &struct ws0010_need. The record lasts while that stays the same.
 * @count: how often it has lost its slot
 */
struct ws0010_eviction {
	u16 ch;
	u16 place;
	u8 count;
};

/**
 * struct ws0010_slots - what each glyph slot holds; written by slots.c
 * @count: how many slots the controller has, from slot 0 up
 * @user_rows: the user's glyphs, kept while their slots hold drawings
 * @chars: the character that a slot draws, or last drew; 0 if none
 * @evictions: in no order
 * @user: mask of the glyphs that a user has defined
 * @drawn: mask of the slots that hold a built-in drawing which some cell shows
 * @next: where the search for a free slot starts
 */
struct ws0010_slots {
	u8 count;
	u8 user_rows[WS0010_SLOTS][WS0010_GLYPH_ROWS];
	u16 chars[WS0010_SLOTS];
	struct ws0010_eviction evictions[WS0010_SLOTS];
	u8 user;
	u8 drawn;
	u8 next;
};

void ws0010_needs_clear(struct ws0010_needs *needs);
void ws0010_needs_add(struct ws0010_needs *needs, const struct ws0010_mapping *mapping, u16 place);
unsigned int ws0010_needs_take_best(struct ws0010_needs *needs, unsigned int nr_slots,
				    struct ws0010_need best[WS0010_SLOTS]);

void ws0010_slots_init(struct ws0010_slots *slots, unsigned int count);
void ws0010_slots_inherit(struct ws0010_slots *slots, const struct ws0010_slots *from);
int ws0010_slots_find(const struct ws0010_slots *slots, u32 ch);
void ws0010_slots_assign(struct ws0010_slots *slots, struct ws0010_needs *needs);
void ws0010_slots_forget(struct ws0010_slots *slots);
void ws0010_slots_define(struct ws0010_slots *slots, unsigned int slot,
			 const u8 *rows, unsigned int count);
void ws0010_slots_render(const struct ws0010_slots *slots, struct ws0010_frame *frame);

#endif

/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_SLOTS_H
#define _WS0010_SLOTS_H

#include "frame.h"

/**
 * struct ws0010_slots - what each glyph slot holds; zeroed to start
 * @rows: each slot's drawing
 * @chars: the character that a slot draws, or last drew; 0 if none
 * @wanted: the character whose drawing each cell needs; 0 if none
 * @user: mask of the slots that a user has defined
 * @drawn: mask of the slots that hold a built-in drawing which some cell shows
 * @next: where the search for a free slot starts
 */
struct ws0010_slots {
	u8 rows[WS0010_SLOTS][WS0010_GLYPH_ROWS];
	u16 chars[WS0010_SLOTS];
	u16 wanted[WS0010_MAX_CELLS];
	u8 user;
	u8 drawn;
	u8 next;
};

int ws0010_slots_find(const struct ws0010_slots *slots, u32 ch);
void ws0010_slots_want(struct ws0010_slots *slots, unsigned int cell, u16 ch);
void ws0010_slots_want_none(struct ws0010_slots *slots);
void ws0010_slots_define(struct ws0010_slots *slots, unsigned int slot,
			 const u8 *rows, unsigned int count);

#endif

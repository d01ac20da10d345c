/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_MARQUEE_H
#define _WS0010_MARQUEE_H

#include <linux/ktime.h>

#include "row.h"

/* The blanks between the end of a long row and its start, as it goes round */
#define WS0010_MARQUEE_GAP	3
/* A row stands at its start for this many extra steps. */
#define WS0010_MARQUEE_REST	3

/**
 * struct ws0010_marquee - how far one row has moved; zeroed to start, and written by marquee.c
 * @text: the text that has moved, which is kept when the row is cleared
 * @last_seen: the last time that the row was known not to be blank
 * @len: the length of that text, when it was last too long for the display
 * @non_numeric: how many of its moving cells were then no part of a number
 * @offset: by how many cells the row has moved
 * @rested: extra steps that it has stood since @offset became 0
 */
struct ws0010_marquee {
	u32 text[WS0010_ROW_LEN];
	ktime_t last_seen;
	u16 len;
	u16 non_numeric;
	u16 offset;
	u8 rested;
};

/* Return: how many steps take a long row once round, its rest not counted. */
static inline int ws0010_marquee_period(const struct ws0010_row *row)
{
	return row->len - row->label_len + WS0010_MARQUEE_GAP;
}

void ws0010_marquee_rewind(struct ws0010_marquee *marquee);
bool ws0010_marquee_update(struct ws0010_marquee *marquee, const struct ws0010_row *row, int cols);
void ws0010_marquee_before_write(struct ws0010_marquee *marquee, const struct ws0010_row *row,
				 ktime_t now);
void ws0010_marquee_step(struct ws0010_marquee *marquee, const struct ws0010_row *row);

#endif

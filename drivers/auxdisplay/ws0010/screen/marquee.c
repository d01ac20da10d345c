// SPDX-License-Identifier: GPL-2.0
/*
 * The movement of a row that is longer than the display. Programs clear and
 * rewrite their rows all the time, so a write does not restart a row. Instead, each
 * render compares the row with its last text, and restarts it if much has changed.
 */

#include <linux/string.h>

#include "marquee.h"

/* Text counts as the same if at most this many cells differ: enough for two times as mm:ss. */
#define WS0010_MARQUEE_FEW_CELLS	8
/* A script may clear in one command and print in the next. A longer blank ends the text. */
#define WS0010_MARQUEE_BLANK_MS		2000

void ws0010_marquee_rewind(struct ws0010_marquee *marquee)
{
	marquee->offset = 0;
	marquee->rested = 0;
}

static bool ws0010_is_numeric(u32 ch)
{
	return ch && ch < 0x80 && strchr("0123456789:.,+-", ch);
}

static int ws0010_count_non_numeric(const struct ws0010_row *row)
{
	int count = 0;

	for (int i = row->label_len; i < row->len; i++)
		count += !ws0010_is_numeric(row->cells[i]);
	return count;
}

/*
 * 9:59 turning to 10:00 moves all that follows. So if only numbers have changed in
 * length, a cell is also compared with the one as far from the old text's end.
 * The start of the old text counts as the same text, because a writer may be only
 * part of the way through it. The label does not move, so it does not count.
 */
static bool ws0010_marquee_is_new(const struct ws0010_marquee *marquee,
				  const struct ws0010_row *row)
{
	int compared = 0, differing = 0, growth = 0;

	if (ws0010_count_non_numeric(row) == marquee->non_numeric)
		growth = row->len - marquee->len;

	for (int i = row->label_len; i < row->len; i++, compared++)
		differing += row->cells[i] != marquee->text[i] &&
			     (i < growth || row->cells[i] != marquee->text[i - growth]);
	return differing > WS0010_MARQUEE_FEW_CELLS || 2 * differing > compared;
}

/**
 * ws0010_marquee_update() - take note of a row's text, and start again if it is new
 * @marquee: the row's movement
 * @row: the row, trimmed
 * @cols: the width of the display
 *
 * Return: true if the row is too long for the display, and has changed at all.
 */
bool ws0010_marquee_update(struct ws0010_marquee *marquee, const struct ws0010_row *row, int cols)
{
	size_t size = row->len * sizeof(*row->cells);
	bool changed = marquee->len != row->len || memcmp(marquee->text, row->cells, size);

	if (ws0010_marquee_is_new(marquee, row))
		memset(marquee, 0, sizeof(*marquee));
	memcpy(marquee->text, row->cells, size);
	if (row->len <= cols)
		return false;

	marquee->len = row->len;
	marquee->non_numeric = ws0010_count_non_numeric(row);
	return changed;
}

/* @row, which is trimmed, has been as it is since the last write. */
void ws0010_marquee_before_write(struct ws0010_marquee *marquee, const struct ws0010_row *row,
				 ktime_t now)
{
	if (row->len > row->label_len)
		marquee->last_seen = now;
	else if (ktime_after(now, ktime_add_ms(marquee->last_seen, WS0010_MARQUEE_BLANK_MS)))
		ws0010_marquee_rewind(marquee);
}

void ws0010_marquee_step(struct ws0010_marquee *marquee, const struct ws0010_row *row)
{
	if (!marquee->offset && marquee->rested < WS0010_MARQUEE_REST)
		marquee->rested++;
	else if (++marquee->offset >= ws0010_marquee_period(row))
		ws0010_marquee_rewind(marquee);
}

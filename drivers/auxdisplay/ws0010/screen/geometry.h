/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_GEOMETRY_H
#define _WS0010_GEOMETRY_H

#include <linux/types.h>

#define WS0010_MAX_COLS		40
#define WS0010_MAX_ROWS		4
#define WS0010_MAX_CELLS	160

/*
 * A controller keeps its text in two lines of this many cells, or in one-line
 * mode in a single line twice as long. A line may hold more than one row.
 */
#define WS0010_LINE_LEN		40

/**
 * struct ws0010_geometry - the size of a display, and how it is laid over the controller's RAM
 * @cols: characters in a row
 * @rows: rows
 * @split_at: the cell at which each line is split between two rows, where there are three
 *	or four; or at which a single row is split between the two lines. 0 for neither.
 *
 * ws0010_geometry_init() makes one, and each holder keeps a copy of its own.
 */
struct ws0010_geometry {
	u8 cols;
	u8 rows;
	u8 split_at;
};

const char *ws0010_geometry_error(u32 cols, u32 rows, unsigned int nr_controllers);
bool ws0010_geometry_init(struct ws0010_geometry *geometry, u32 cols, u32 rows,
			  u32 buffer_width);

/* Return: the length of a line, which is also how far a row shifts before it comes round. */
static inline unsigned int ws0010_line_len(bool one_line)
{
	return one_line ? 2 * WS0010_LINE_LEN : WS0010_LINE_LEN;
}

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The text of one row. A cell has a column, counted from the display's left
 * edge, and an index in the row. They are the same unless the row is mirrored.
 */

#ifndef _WS0010_ROW_H
#define _WS0010_ROW_H

#include <linux/types.h>

#define WS0010_ROW_LEN	256

/**
 * struct ws0010_row - the characters of a row; zeroed to start, and written by row.c
 * @cells: the characters, by index
 * @len: the cells from this index on are blank, whatever they hold
 * @label_len: the cells before this index stand still in a marquee
 * @mirrored: index 0 is at the right edge, and the text runs off the left one
 */
struct ws0010_row {
	u32 cells[WS0010_ROW_LEN];
	u16 len;
	u16 label_len;
	bool mirrored;
};

/* Return: the index of a column, or the column of an index. Either may be negative. */
static inline int ws0010_row_index(const struct ws0010_row *row, int cols, int col)
{
	return row->mirrored ? cols - 1 - col : col;
}

static inline u32 ws0010_row_get(const struct ws0010_row *row, int index)
{
	return index >= 0 && index < row->len ? row->cells[index] : ' ';
}

void ws0010_row_clear(struct ws0010_row *row);
void ws0010_row_set_label(struct ws0010_row *row, int len);
void ws0010_row_set(struct ws0010_row *row, int index, u32 ch);
void ws0010_row_erase(struct ws0010_row *row, int from, int to);
void ws0010_row_trim(struct ws0010_row *row);
void ws0010_row_cut(struct ws0010_row *row, int cols, bool mirrored);
void ws0010_row_rotate(struct ws0010_row *row, int len, bool left);

#endif

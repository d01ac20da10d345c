// SPDX-License-Identifier: GPL-2.0
/* The text of one row */

#include <linux/minmax.h>
#include <linux/string.h>

#include "row.h"
#include "text/decoder.h"

static void ws0010_row_extend(struct ws0010_row *row, int len)
{
	while (row->len < len)
		row->cells[row->len++] = ' ';
}

void ws0010_row_clear(struct ws0010_row *row)
{
	row->len = 0;
	row->label_len = 0;
}

void ws0010_row_set_label(struct ws0010_row *row, int len)
{
	row->label_len = clamp(len, 0, WS0010_ROW_LEN);
}

/* @index is below WS0010_ROW_LEN, and not negative. */
void ws0010_row_set(struct ws0010_row *row, int index, u32 ch)
{
	ws0010_row_extend(row, index + 1);
	row->cells[index] = ch;
}

/* Blank the cells from index @from to just before @to. Either may lie outside the row. */
void ws0010_row_erase(struct ws0010_row *row, int from, int to)
{
	from = max(from, 0);
	if (to >= row->len)
		row->len = min_t(int, row->len, from);
	else if (from < to)
		memset32(&row->cells[from], ' ', to - from);
}

/* Make the row's length that of its text, without trailing blanks. */
void ws0010_row_trim(struct ws0010_row *row)
{
	while (row->len && (row->cells[row->len - 1] & ~WS0010_ROM_CODE) == ' ')
		row->len--;
}

/* Drop what lies beyond the display, and keep the rest in its columns, @mirrored or not. */
void ws0010_row_cut(struct ws0010_row *row, int cols, bool mirrored)
{
	ws0010_row_erase(row, cols, WS0010_ROW_LEN);
	if (row->mirrored == mirrored)
		return;

	ws0010_row_extend(row, cols);
	for (int i = 0; i < cols / 2; i++)
		swap(row->cells[i], row->cells[cols - 1 - i]);
	row->mirrored = mirrored;
}

/* Move the first @len cells by one, in a ring. */
void ws0010_row_rotate(struct ws0010_row *row, int len, bool left)
{
	size_t size = (len - 1) * sizeof(*row->cells);
	u32 leaving = ws0010_row_get(row, left ? 0 : len - 1);

	ws0010_row_extend(row, len);
	if (left)
		memmove(row->cells, row->cells + 1, size);
	else
		memmove(row->cells + 1, row->cells, size);
	row->cells[left ? len - 1 : 0] = leaving;
}

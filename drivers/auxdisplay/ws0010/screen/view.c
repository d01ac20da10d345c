// SPDX-License-Identifier: GPL-2.0
/* Which part of the text is on the display: the shift, and the rows that move by themselves */

#include "screen.h"

/* The shift wraps here so that it cannot overflow. This is a multiple of both line lengths. */
#define WS0010_SHIFT_LIMIT	(1000000 * 2 * WS0010_LINE_LEN)

/* Return: @value modulo @ring, never negative. */
static int ws0010_ring_position(int value, int ring)
{
	return (value % ring + ring) % ring;
}

void ws0010_screen_shift(struct ws0010_screen *screen, bool left)
{
	screen->view.shift = (screen->view.shift + (left ? 1 : -1)) % WS0010_SHIFT_LIMIT;
}

void ws0010_screen_unshift(struct ws0010_screen *screen)
{
	screen->view.shift = 0;
}

/* Start the marquee of row @y afresh. The row may be below the display. */
void ws0010_screen_rewind_row(struct ws0010_screen *screen, int y)
{
	if (y < screen->geometry.rows)
		ws0010_marquee_rewind(&screen->view.marquees[ws0010_screen_row_number(screen, y)]);
}

/* Drop the first row and move the others up, each with its marquee. The last is blank. */
void ws0010_screen_scroll_up(struct ws0010_screen *screen)
{
	ws0010_row_clear(&screen->rows[screen->view.top]);
	ws0010_screen_rewind_row(screen, 0);
	screen->view.top = ws0010_screen_row_number(screen, 1);
}

/* Return: whether @row, which has been trimmed, keeps text beyond the display for a marquee. */
bool ws0010_screen_is_long(const struct ws0010_screen *screen, const struct ws0010_row *row)
{
	return screen->line_overflow == WS0010_LINE_MARQUEE && row->len > screen->geometry.cols;
}

/* A label that fills the display leaves no room to move in. */
static bool ws0010_screen_moves(const struct ws0010_screen *screen, const struct ws0010_row *row)
{
	return ws0010_screen_is_long(screen, row) && row->label_len < screen->geometry.cols;
}

/* Call this before each write, so that a row that has long been blank starts afresh. */
void ws0010_screen_before_write(struct ws0010_screen *screen, ktime_t now)
{
	if (screen->line_overflow != WS0010_LINE_MARQUEE)
		return;

	for (int i = 0; i < WS0010_MAX_ROWS; i++) {
		ws0010_row_trim(&screen->rows[i]);
		ws0010_marquee_before_write(&screen->view.marquees[i], &screen->rows[i], now);
	}
}

/* Trim the rows and update the marquees. Call this before any function below. */
void ws0010_screen_update_marquees(struct ws0010_screen *screen)
{
	if (screen->line_overflow != WS0010_LINE_MARQUEE)
		return;

	for (int i = 0; i < WS0010_MAX_ROWS; i++) {
		ws0010_row_trim(&screen->rows[i]);
		if (ws0010_marquee_update(&screen->view.marquees[i], &screen->rows[i],
					  screen->geometry.cols))
			ws0010_screen_add_event(screen, WS0010_EVENT_HIDDEN_CHANGE);
	}
}

bool ws0010_screen_has_long_row(const struct ws0010_screen *screen)
{
	for (int i = 0; i < WS0010_MAX_ROWS; i++)
		if (ws0010_screen_moves(screen, &screen->rows[i]))
			return true;
	return false;
}

void ws0010_screen_step(struct ws0010_screen *screen)
{
	for (int i = 0; i < WS0010_MAX_ROWS; i++)
		if (ws0010_screen_moves(screen, &screen->rows[i]))
			ws0010_marquee_step(&screen->view.marquees[i], &screen->rows[i]);
}

/* Return: the index of the cell of row @y that shows at @col. It may lie outside the row. */
int ws0010_screen_index_at(const struct ws0010_screen *screen, int col, int y)
{
	unsigned int number = ws0010_screen_row_number(screen, y);
	const struct ws0010_row *row = &screen->rows[number];
	int cols = screen->geometry.cols;

	if (ws0010_screen_is_long(screen, row)) {
		int index = ws0010_row_index(row, cols, col);

		if (index < row->label_len)
			return index;

		index = ws0010_row_index(row, cols, col + screen->view.shift) +
			screen->view.marquees[number].offset;
		return row->label_len +
		       ws0010_ring_position(index - row->label_len, ws0010_marquee_period(row));
	}

	if (screen->view.shift)
		col = ws0010_ring_position(col + screen->view.shift,
					   ws0010_line_len(screen->one_line));
	return ws0010_row_index(row, cols, col);
}

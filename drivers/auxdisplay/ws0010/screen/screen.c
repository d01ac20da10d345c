// SPDX-License-Identifier: GPL-2.0
/* The screen as a whole: clearing it, its settings and its size */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

/* The marquees stay, in case the same text is written again. */
void ws0010_screen_clear(struct ws0010_screen *screen)
{
	for (int i = 0; i < WS0010_MAX_ROWS; i++)
		ws0010_row_clear(&screen->rows[i]);
	screen->shift = 0;
	ws0010_screen_start_line(screen, 0);
}

/* A single row that is wired as two halves, such as a 16x1 as 8x2, needs both lines. */
void ws0010_screen_set_lines(struct ws0010_screen *screen, bool one_line)
{
	bool split = screen->geometry.rows == 1 && screen->geometry.fold;

	screen->one_line = one_line && screen->features.has_one_line_mode && !split;
}

/* As the escape that initialises the display. Glyphs, backlight and what sysfs sets stay. */
void ws0010_screen_reset(struct ws0010_screen *screen)
{
	screen->leftwards = false;
	screen->entry_shift = false;
	ws0010_screen_clear(screen);
	ws0010_screen_set_lines(screen, screen->geometry.rows == 1);
	screen->tall = false;
	screen->display_on = true;
	screen->underline = true;
	screen->blink = true;
	screen->init_count++;
}

void ws0010_screen_init(struct ws0010_screen *screen, const struct ws0010_geometry *geometry,
			const struct ws0010_features *features)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	screen->features = *features;
	screen->font_table = features->default_font;
	ws0010_slots_init(&screen->slots, features->nr_slots);
	screen->backlight = true;

	ws0010_screen_reset(screen);
	screen->underline = false;
	screen->blink = false;
}

void ws0010_screen_set_backlight(struct ws0010_screen *screen, bool on)
{
	screen->backlight = on;
	screen->light_requested |= on;
}

/* Return: whether the backlight has been switched on since the last call, even if it was on. */
bool ws0010_screen_take_light_request(struct ws0010_screen *screen)
{
	bool requested = screen->light_requested;

	screen->light_requested = false;
	return requested;
}

/* @font_table is an index, or WS0010_FONT_AUTO if the controller can switch between tables. */
void ws0010_screen_set_font(struct ws0010_screen *screen, unsigned int font_table)
{
	screen->auto_font = font_table == WS0010_FONT_AUTO;
	screen->font_chosen = false;
	if (screen->auto_font || screen->font_table == font_table)
		return;

	screen->font_table = font_table;
	ws0010_slots_forget(&screen->slots);
}

/* Text that the old mode kept beyond the display is dropped. */
void ws0010_screen_set_line_overflow(struct ws0010_screen *screen, enum ws0010_line_overflow mode)
{
	if (screen->line_overflow == mode)
		return;

	screen->line_overflow = mode;
	screen->last_index = -1;
	screen->font_chosen = false;
	for (int i = 0; i < WS0010_MAX_ROWS; i++) {
		ws0010_row_cut(&screen->rows[i], screen->geometry.cols, false);
		ws0010_marquee_rewind(&screen->marquees[i]);
	}
}

void ws0010_screen_set_page_overflow(struct ws0010_screen *screen, enum ws0010_page_overflow mode)
{
	/* A new line that was waiting to scroll goes to the top instead. */
	if (screen->page_overflow != mode && mode == WS0010_PAGE_RESTART &&
	    screen->y == screen->geometry.rows)
		ws0010_screen_start_line(screen, 0);
	screen->page_overflow = mode;
}

/*
 * Text that still fits stays, as does all of a marquee's. The shift is undone,
 * and the cursor kept on the display.
 */
void ws0010_screen_resize(struct ws0010_screen *screen, const struct ws0010_geometry *geometry)
{
	bool marquee = screen->line_overflow == WS0010_LINE_MARQUEE;
	bool scroll = screen->page_overflow == WS0010_PAGE_SCROLL;
	struct ws0010_geometry old = screen->geometry;

	if (!memcmp(&old, geometry, sizeof(old)))
		return;

	for (int y = 0; y < old.rows; y++) {
		struct ws0010_row *row = ws0010_screen_row(screen, y);

		ws0010_row_trim(row);
		if (!ws0010_screen_is_long(screen, row))
			ws0010_row_cut(row, old.cols, false);
		if (!marquee)
			ws0010_row_cut(row, geometry->cols, false);
		if (y >= geometry->rows)
			ws0010_row_clear(row);
	}

	screen->geometry = *geometry;
	screen->shift = 0;
	screen->font_chosen = false;
	ws0010_screen_set_lines(screen, geometry->rows == 1);

	/* A marquee may still be being written, and a line below the last may wait to scroll. */
	if (screen->at_line_start)
		ws0010_screen_start_line(screen, screen->y);
	else if (!marquee)
		ws0010_screen_goto(screen, min_t(int, screen->x, geometry->cols), screen->y);
	screen->y = min(screen->y, geometry->rows - (scroll ? 0 : 1));
	screen->last_index = -1;
	screen->row_full = false;
}

// SPDX-License-Identifier: GPL-2.0
/* The screen as a whole: clearing it, its settings and its size */

#include <linux/string.h>

#include "screen.h"

/* The marquees keep their places, so that text which is written again moves on. */
void ws0010_screen_clear(struct ws0010_screen *screen)
{
	for (int i = 0; i < WS0010_MAX_ROWS; i++)
		ws0010_row_clear(&screen->rows[i]);
	ws0010_screen_unshift(screen);
	ws0010_screen_start_line(screen, 0);
}

/* A single row that is wired as two halves, such as a 16x1 as 8x2, needs both lines. */
void ws0010_screen_set_lines(struct ws0010_screen *screen, bool one_line)
{
	bool split = screen->geometry.rows == 1 && screen->geometry.split_at;

	screen->one_line = one_line && screen->features.has_one_line_mode && !split;
}

/* Do ESC [ L I. The glyphs, the backlight and the settings in sysfs stay. */
void ws0010_screen_reset(struct ws0010_screen *screen)
{
	ws0010_screen_set_leftwards(screen, false);
	ws0010_screen_set_entry_shift(screen, false);
	ws0010_screen_clear(screen);
	ws0010_screen_set_lines(screen, screen->geometry.rows == 1);
	screen->tall = false;
	screen->display_on = true;
	screen->underline = true;
	screen->blink = true;
	ws0010_screen_add_event(screen, WS0010_EVENT_RESTART);
}

void ws0010_screen_init(struct ws0010_screen *screen, const struct ws0010_geometry *geometry,
			const struct ws0010_features *features)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	screen->features = *features;
	screen->backlight = true;
	ws0010_slots_init(&screen->slots, features->nr_slots);
	ws0010_screen_set_font(screen, features->default_font);

	ws0010_screen_reset(screen);
	screen->underline = false;
	screen->blink = false;
	screen->events = 0;
}

/**
 * ws0010_screen_init_cover() - make a blank screen that is to cover others
 * @screen: the new screen
 * @model: the screen whose settings it gets
 * @shown: the screen that the panel has. Starting from its font table and its drawings
 *	spares the panel a restart, and keeps a letter that both screens have still.
 */
void ws0010_screen_init_cover(struct ws0010_screen *screen, const struct ws0010_screen *model,
			      const struct ws0010_screen *shown)
{
	ws0010_screen_init(screen, &model->geometry, &model->features);
	screen->line_overflow = model->line_overflow;
	screen->page_overflow = model->page_overflow;

	ws0010_screen_set_font(screen, shown->font.table);
	if (model->font.automatic)
		ws0010_screen_set_font(screen, WS0010_FONT_AUTO);
	ws0010_slots_inherit(&screen->slots, &shown->slots);
}

void ws0010_screen_set_backlight(struct ws0010_screen *screen, bool on)
{
	screen->backlight = on;
	if (on)
		ws0010_screen_add_event(screen, WS0010_EVENT_LIGHT_ON);
}

/* Text that the old mode kept beyond the display is dropped. */
void ws0010_screen_set_line_overflow(struct ws0010_screen *screen, enum ws0010_line_overflow mode)
{
	if (screen->line_overflow == mode)
		return;

	screen->line_overflow = mode;
	ws0010_screen_end_char(screen);
	ws0010_screen_text_changed(screen);
	for (int i = 0; i < WS0010_MAX_ROWS; i++) {
		ws0010_row_cut(&screen->rows[i], screen->geometry.cols, false);
		ws0010_marquee_rewind(&screen->view.marquees[i]);
	}
}

void ws0010_screen_set_page_overflow(struct ws0010_screen *screen, enum ws0010_page_overflow mode)
{
	/* A new line that was waiting to scroll goes to the top instead. */
	if (screen->page_overflow != mode && mode == WS0010_PAGE_RESTART &&
	    screen->cursor.y == screen->geometry.rows)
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
	ws0010_screen_set_lines(screen, geometry->rows == 1);
	ws0010_screen_unshift(screen);
	ws0010_screen_text_changed(screen);
	ws0010_screen_fit_cursor(screen);
}

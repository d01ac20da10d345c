// SPDX-License-Identifier: GPL-2.0
/* Changing the screen: its cells, its cursor and its size */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"
#include "text/unicode.h"

/* Return: the character whose drawing would show @ch best, or 0 if it needs none. */
static u32 ws0010_screen_drawing_for(const struct ws0010_screen *screen, u32 ch)
{
	u8 rows[WS0010_GLYPH_ROWS];

	if (ch & WS0010_ROM_CODE)
		return 0;

	for (; ch; ch = ws0010_unicode_simplify(ch)) {
		if (ws0010_font_code(ws0010_screen_font(screen), ch) >= 0)
			return 0;
		if (ws0010_drawing_find(ch, rows))
			break;
	}
	return ch;
}

static void ws0010_screen_set_cell(struct ws0010_screen *screen, unsigned int cell, u32 ch)
{
	screen->cells[cell] = ch;
	ws0010_slots_want(&screen->slots, cell, ws0010_screen_drawing_for(screen, ch));
}

static void ws0010_screen_blank(struct ws0010_screen *screen)
{
	memset32(screen->cells, ' ', WS0010_MAX_CELLS);
	ws0010_slots_want_none(&screen->slots);
	screen->shift = 0;
}

void ws0010_screen_goto(struct ws0010_screen *screen, unsigned int x, unsigned int y)
{
	screen->x = min_t(unsigned int, x, WS0010_MAX_COORD);
	screen->y = min_t(unsigned int, y, WS0010_MAX_COORD);
	screen->last_cell = -1;
	screen->row_full = false;
}

void ws0010_screen_clear(struct ws0010_screen *screen)
{
	ws0010_screen_blank(screen);
	ws0010_screen_goto(screen, 0, 0);
}

/* A single row that is wired as two halves, such as a 16x1 as 8x2, needs both lines. */
void ws0010_screen_set_lines(struct ws0010_screen *screen, bool one_line)
{
	bool split = screen->geometry.rows == 1 && screen->geometry.fold;

	screen->one_line = one_line && screen->has_one_line_mode && !split;
}

/* As the escape that initialises the display. Glyphs, font, encoding and backlight stay. */
void ws0010_screen_reset(struct ws0010_screen *screen)
{
	ws0010_screen_clear(screen);
	ws0010_screen_set_lines(screen, screen->geometry.rows == 1);
	screen->tall = false;
	screen->display_on = true;
	screen->underline = true;
	screen->blink = true;
	screen->init_count++;
}

void ws0010_screen_init(struct ws0010_screen *screen, const struct ws0010_geometry *geometry,
			const struct ws0010_font *fonts, bool has_one_line_mode)
{
	*screen = (struct ws0010_screen){
		.geometry = *geometry,
		.fonts = fonts,
		.has_one_line_mode = has_one_line_mode,
		.backlight = true,
	};
	ws0010_screen_reset(screen);
	screen->underline = false;
	screen->blink = false;
}

static void ws0010_screen_put(struct ws0010_screen *screen, u32 ch)
{
	screen->last_cell = -1;
	if (screen->x >= screen->geometry.cols)
		return;

	if (screen->y < screen->geometry.rows) {
		screen->last_cell = screen->y * screen->geometry.cols + screen->x;
		ws0010_screen_set_cell(screen, screen->last_cell, ch);
	}
	screen->row_full = ++screen->x == screen->geometry.cols;
}

void ws0010_screen_print(struct ws0010_screen *screen, u32 ch)
{
	u32 mark, base;

	if (ch < 0x80 || ch & WS0010_ROM_CODE) {
		ws0010_screen_put(screen, ch);
		return;
	}

	if (ws0010_unicode_is_zero_width(ch)) {
		if (screen->last_cell < 0)
			return;
		ch = ws0010_unicode_compose(screen->cells[screen->last_cell], ch);
		if (!ch)
			return;
		ws0010_screen_set_cell(screen, screen->last_cell, ch);
	} else {
		ws0010_screen_put(screen, ch);
	}

	/* The ROM spells a voiced kana as the plain one and a mark. */
	mark = ws0010_unicode_voicing(ch, &base);
	if (mark && ws0010_font_code(ws0010_screen_font(screen), mark) >= 0)
		ws0010_screen_put(screen, mark);
}

void ws0010_screen_set_font(struct ws0010_screen *screen, unsigned int font_table)
{
	screen->font_table = font_table;
	ws0010_slots_want_none(&screen->slots);
	for (int cell = 0; cell < WS0010_MAX_CELLS; cell++)
		ws0010_screen_set_cell(screen, cell, screen->cells[cell]);
}

/* Text that still fits stays; the shift is undone, and the cursor kept on the display. */
void ws0010_screen_resize(struct ws0010_screen *screen, const struct ws0010_geometry *geometry)
{
	struct ws0010_geometry old = screen->geometry;
	u32 cells[WS0010_MAX_CELLS];

	if (!memcmp(&old, geometry, sizeof(old)))
		return;

	memcpy(cells, screen->cells, sizeof(cells));
	ws0010_screen_blank(screen);
	screen->geometry = *geometry;

	for (int y = 0; y < min(old.rows, geometry->rows); y++)
		for (int x = 0; x < min(old.cols, geometry->cols); x++)
			ws0010_screen_set_cell(screen, y * geometry->cols + x,
					       cells[y * old.cols + x]);

	ws0010_screen_set_lines(screen, geometry->rows == 1);
	ws0010_screen_goto(screen, min_t(unsigned int, screen->x, geometry->cols),
			   min_t(unsigned int, screen->y, geometry->rows - 1));
}

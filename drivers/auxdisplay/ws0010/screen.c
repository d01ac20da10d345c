// SPDX-License-Identifier: GPL-2.0
/* The picture in memory, which writers change and the glass follows */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"
#include "unicode.h"

/* Return: the character whose built-in glyph would show @ch best, or 0. */
static u32 ws0010_screen_glyph_for(const struct ws0010_screen *screen, u32 ch)
{
	u8 rows[WS0010_GLYPH_ROWS];

	if (ch & WS0010_RAW)
		return 0;

	for (; ch; ch = ws0010_unicode_simplify(ch)) {
		if (ws0010_font_code(ws0010_screen_font(screen), ch) >= 0)
			return 0;
		if (ws0010_glyph_find(ch, rows))
			break;
	}
	return ch;
}

static void ws0010_screen_set_cell(struct ws0010_screen *screen, unsigned int cell, u32 ch)
{
	screen->cells[cell] = ch;
	ws0010_slots_want(&screen->slots, cell, ws0010_screen_glyph_for(screen, ch));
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
	screen->last = -1;
	screen->row_full = false;
}

void ws0010_screen_clear(struct ws0010_screen *screen)
{
	ws0010_screen_blank(screen);
	ws0010_screen_goto(screen, 0, 0);
}

/* A single row that is wired as two needs both lines. */
void ws0010_screen_set_lines(struct ws0010_screen *screen, bool one_line)
{
	bool split = screen->geometry.rows == 1 && screen->geometry.fold;

	screen->one_line = one_line && screen->has_modes && !split;
}

/* Glyphs, font table, encoding and backlight outlast this. */
void ws0010_screen_reset(struct ws0010_screen *screen)
{
	ws0010_screen_clear(screen);
	ws0010_screen_set_lines(screen, screen->geometry.rows == 1);
	screen->tall = false;
	screen->control = WS0010_CONTROL_DISPLAY | WS0010_CONTROL_CURSOR | WS0010_CONTROL_BLINK;
	screen->inits++;
}

void ws0010_screen_init(struct ws0010_screen *screen, const struct ws0010_geometry *geometry,
			const struct ws0010_font *fonts, bool has_modes)
{
	*screen = (struct ws0010_screen){
		.geometry = *geometry,
		.fonts = fonts,
		.has_modes = has_modes,
		.backlight = true,
	};
	ws0010_screen_reset(screen);
	screen->control = WS0010_CONTROL_DISPLAY;
}

static void ws0010_screen_put(struct ws0010_screen *screen, u32 ch)
{
	screen->last = -1;
	if (screen->x >= screen->geometry.cols)
		return;

	if (screen->y < screen->geometry.rows) {
		screen->last = screen->y * screen->geometry.cols + screen->x;
		ws0010_screen_set_cell(screen, screen->last, ch);
	}
	screen->row_full = ++screen->x == screen->geometry.cols;
}

void ws0010_screen_print(struct ws0010_screen *screen, u32 ch)
{
	u32 mark, base;

	if (ch < 0x80 || ch & WS0010_RAW) {
		ws0010_screen_put(screen, ch);
		return;
	}

	if (ws0010_unicode_is_zero_width(ch)) {
		if (screen->last < 0)
			return;
		ch = ws0010_unicode_compose(screen->cells[screen->last], ch);
		if (!ch)
			return;
		ws0010_screen_set_cell(screen, screen->last, ch);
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

/* Text that still fits stays; the shift is undone, and the cursor kept on the glass. */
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

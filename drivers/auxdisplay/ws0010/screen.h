/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_SCREEN_H
#define _WS0010_SCREEN_H

#include "decoder.h"
#include "font.h"
#include "geometry.h"
#include "slots.h"

/* Far beyond any glass, and far from overflow */
#define WS0010_MAX_COORD	9999

/**
 * struct ws0010_screen - what the glass should show
 * @cells: the characters, row after row, before any shift
 * @slots: CGRAM
 * @geometry: the size of the glass
 * @fonts: the controller's font tables
 * @font_table: the index of the one in use
 * @encoding: how writers' bytes are to be read
 * @x: the cursor's column; may be beyond the glass
 * @y: the cursor's row; likewise
 * @last: the cell that was just printed, for an accent to join; else -1
 * @shift: columns that the text has moved to the left, modulo 80
 * @control: WS0010_CONTROL_DISPLAY, _CURSOR and _BLINK
 * @inits: counts the requests to initialise the panel, and wraps
 * @row_full: printing has taken the cursor to the end of its row
 * @has_modes: the controller has a one-line mode, and a tall font for it
 * @one_line: the one-line mode is on
 * @tall: the tall font is asked for
 * @backlight: the backlight is on
 * @flash: the backlight is on for the moment, whatever @backlight says
 *
 * Nothing here sleeps, locks or touches the panel.
 */
struct ws0010_screen {
	u32 cells[WS0010_MAX_CELLS];
	struct ws0010_slots slots;
	struct ws0010_geometry geometry;
	const struct ws0010_font *fonts;
	unsigned int font_table;
	enum ws0010_encoding encoding;
	unsigned int x;
	unsigned int y;
	int last;
	u8 shift;
	u8 control;
	u8 inits;
	bool row_full;
	bool has_modes;
	bool one_line;
	bool tall;
	bool backlight;
	bool flash;
};

static inline const struct ws0010_font *ws0010_screen_font(const struct ws0010_screen *screen)
{
	return &screen->fonts[screen->font_table];
}

void ws0010_screen_init(struct ws0010_screen *screen, const struct ws0010_geometry *geometry,
			const struct ws0010_font *fonts, bool has_modes);
void ws0010_screen_reset(struct ws0010_screen *screen);
void ws0010_screen_clear(struct ws0010_screen *screen);
void ws0010_screen_goto(struct ws0010_screen *screen, unsigned int x, unsigned int y);
void ws0010_screen_print(struct ws0010_screen *screen, u32 ch);
void ws0010_screen_set_lines(struct ws0010_screen *screen, bool one_line);
void ws0010_screen_set_font(struct ws0010_screen *screen, unsigned int font_table);
void ws0010_screen_resize(struct ws0010_screen *screen, const struct ws0010_geometry *geometry);

#endif

/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_FRAME_H
#define _WS0010_FRAME_H

#include "screen.h"

/* The most that ws0010_screen_text() gives: UTF-8, and a newline a row */
#define WS0010_TEXT_MAX		(4 * WS0010_MAX_CELLS + WS0010_MAX_ROWS)

/**
 * struct ws0010_setup - what only a fresh start of the controller can change
 * @geometry: the size of the glass
 * @function: the N, F and FT bits of Function Set
 * @inits: as in &struct ws0010_screen
 */
struct ws0010_setup {
	struct ws0010_geometry geometry;
	u8 function;
	u8 inits;
};

/**
 * struct ws0010_frame - the screen at one moment, in the controller's terms
 * @codes: the visible cells, row after row, with the shift applied
 * @cgram: the glyphs' rows; 0 in the slots that are not in use
 * @owners: the character that each slot draws; 0 for a user's glyph
 * @setup: see &struct ws0010_setup
 * @shift: the shift that @codes have had, as a hint for getting there cheaply
 * @control: as in &struct ws0010_screen, less a cursor that is out of sight
 * @cursor_col: where on the glass the cursor is, if @control shows one
 * @cursor_row: likewise
 * @backlight: the backlight is on
 *
 * Frames that look alike compare equal with memcmp().
 */
struct ws0010_frame {
	u8 codes[WS0010_MAX_CELLS];
	u8 cgram[WS0010_SLOTS * WS0010_GLYPH_ROWS];
	u16 owners[WS0010_SLOTS];
	struct ws0010_setup setup;
	u8 shift;
	u8 control;
	u8 cursor_col;
	u8 cursor_row;
	bool backlight;
};

/* Return: the length of a DDRAM line, which is the ring that a row shifts in. */
static inline unsigned int ws0010_line_len(bool one_line)
{
	return one_line ? 2 * WS0010_LINE_LEN : WS0010_LINE_LEN;
}

void ws0010_screen_render(const struct ws0010_screen *screen, struct ws0010_frame *frame);
size_t ws0010_screen_text(const struct ws0010_screen *screen, char *buf);

#endif

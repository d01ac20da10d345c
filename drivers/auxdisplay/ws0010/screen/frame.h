/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A frame is all that panel/ sees of the screen. It holds only what is visible,
 * so the panel need not know how the screen keeps or moves its text.
 *
 * render.c fills a frame in, and has slots.c add the glyphs. The worker then sets
 * its init_count, and may darken it. The panel only reads it.
 */

#ifndef _WS0010_FRAME_H
#define _WS0010_FRAME_H

#include "geometry.h"
#include "text/drawings.h"

/* A controller has up to eight glyph slots. In a frame, code 8 + n shows the one in slot n. */
#define WS0010_SLOTS		8
#define WS0010_SLOT_CODE	0x08
/* The bits of a glyph's row that are dots */
#define WS0010_GLYPH_DOTS	0x1f

struct ws0010_font;

/**
 * struct ws0010_features - what a controller has, and so what its frames may use
 * @fonts: its font tables
 * @nr_fonts: how many
 * @default_font: the index of the one to start with
 * @nr_slots: its glyph slots, from slot 0 up; 0 to %WS0010_SLOTS
 * @has_one_line_mode: it has a one-line mode, and a tall font for it
 */
struct ws0010_features {
	const struct ws0010_font *fonts;
	unsigned int nr_fonts;
	unsigned int default_font;
	unsigned int nr_slots;
	bool has_one_line_mode;
};

/**
 * struct ws0010_setup - what a controller can change only by starting again
 * @geometry: the size of the display
 * @font_table: the index of the font table
 * @one_line: one-line mode
 * @tall: the 5x11 font
 * @init_count: differs from the last frame's if a writer has asked for a new start
 */
struct ws0010_setup {
	struct ws0010_geometry geometry;
	u8 font_table;
	bool one_line;
	bool tall;
	u8 init_count;
};

/**
 * struct ws0010_frame - what the display should show at one moment
 * @codes: the character code of each visible cell, row after row; never 0
 * @glyphs: the rows of each slot in @slots_used
 * @owners: the character that each slot draws; 0 for a user's glyph
 * @slots_used: mask of the slots that hold a glyph
 * @setup: see &struct ws0010_setup
 * @display_on: the text shows
 * @underline: a cursor shows as an underline
 * @blink: a cursor shows as a blinking block
 * @cursor_col: the cursor's column on the display, if one shows
 * @cursor_row: its row
 * @backlight: the backlight is on
 *
 * Frames that look alike compare equal with memcmp().
 */
struct ws0010_frame {
	u8 codes[WS0010_MAX_CELLS];
	u8 glyphs[WS0010_SLOTS][WS0010_GLYPH_ROWS];
	u16 owners[WS0010_SLOTS];
	u8 slots_used;
	struct ws0010_setup setup;
	bool display_on;
	bool underline;
	bool blink;
	u8 cursor_col;
	u8 cursor_row;
	bool backlight;
};

#endif

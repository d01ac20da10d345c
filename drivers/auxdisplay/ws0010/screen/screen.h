/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The screen: what the display should show, as characters. Writers change it,
 * and a refresh renders it as a frame for the panel. Nothing in screen/ sleeps,
 * locks, or knows an instruction.
 */

#ifndef _WS0010_SCREEN_H
#define _WS0010_SCREEN_H

#include "frame.h"
#include "slots.h"
#include "text/decoder.h"
#include "text/font.h"

/* The most that ws0010_screen_text() gives: UTF-8, and a newline a row */
#define WS0010_TEXT_MAX		(4 * WS0010_MAX_CELLS + WS0010_MAX_ROWS)

/* The cursor may leave the display, but stops here, well before any sum overflows. */
#define WS0010_MAX_COORD	9999

/**
 * struct ws0010_screen - what the display should show
 * @cells: the characters, row after row, before any shift
 * @slots: the glyph slots
 * @geometry: the size of the display
 * @fonts: the controller's font tables
 * @font_table: the index of the one in use
 * @encoding: how writers' bytes are to be read
 * @x: the cursor's column; may be beyond the display
 * @y: the cursor's row; likewise
 * @last_cell: the cell that was just printed, for an accent to join; else -1
 * @shift: columns that the text has moved to the left, modulo 80
 * @display_on: the text shows
 * @underline: the cursor shows as an underline
 * @blink: the cursor shows as a blinking block
 * @init_count: counts the requests to initialise the panel, and wraps
 * @row_full: printing has taken the cursor to the end of its row
 * @has_one_line_mode: the controller has a one-line mode, and a tall font for it
 * @one_line: the one-line mode is on
 * @tall: the tall font is asked for
 * @backlight: the backlight is on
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
	int last_cell;
	u8 shift;
	bool display_on;
	bool underline;
	bool blink;
	u8 init_count;
	bool row_full;
	bool has_one_line_mode;
	bool one_line;
	bool tall;
	bool backlight;
};

static inline const struct ws0010_font *ws0010_screen_font(const struct ws0010_screen *screen)
{
	return &screen->fonts[screen->font_table];
}

/* screen.c: changing it */
void ws0010_screen_init(struct ws0010_screen *screen, const struct ws0010_geometry *geometry,
			const struct ws0010_font *fonts, bool has_one_line_mode);
void ws0010_screen_reset(struct ws0010_screen *screen);
void ws0010_screen_clear(struct ws0010_screen *screen);
void ws0010_screen_goto(struct ws0010_screen *screen, unsigned int x, unsigned int y);
void ws0010_screen_print(struct ws0010_screen *screen, u32 ch);
void ws0010_screen_set_lines(struct ws0010_screen *screen, bool one_line);
void ws0010_screen_set_font(struct ws0010_screen *screen, unsigned int font_table);
void ws0010_screen_resize(struct ws0010_screen *screen, const struct ws0010_geometry *geometry);

/* render.c: looking at it */
void ws0010_screen_render(const struct ws0010_screen *screen, struct ws0010_frame *frame);
size_t ws0010_screen_text(const struct ws0010_screen *screen, char *buf);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The screen: what the display should show, as characters. Writers change it,
 * and a refresh renders it as a frame for the panel. Nothing in screen/ sleeps,
 * locks, or knows an instruction.
 */

#ifndef _WS0010_SCREEN_H
#define _WS0010_SCREEN_H

#include "frame.h"
#include "marquee.h"
#include "slots.h"
#include "text/decoder.h"
#include "text/font.h"
#include "text/unicode.h"

/* The most that ws0010_screen_text() gives: UTF-8, and a newline a row */
#define WS0010_TEXT_MAX		(4 * WS0010_MAX_CELLS + WS0010_MAX_ROWS)

/* The cursor may leave the display, but stops this far out, well before any sum overflows. */
#define WS0010_MAX_COORD	9999

/* In place of the index of a font table: let the text decide */
#define WS0010_FONT_AUTO	0xff

/* What becomes of text past the edge of the display */
enum ws0010_line_overflow {
	WS0010_LINE_CLIP,
	WS0010_LINE_WRAP,
	WS0010_LINE_MARQUEE,
	WS0010_LINE_WORDS,
};

/* What becomes of a new line after the last row */
enum ws0010_page_overflow {
	WS0010_PAGE_RESTART,
	WS0010_PAGE_SCROLL,
};

/**
 * struct ws0010_screen - what the display should show
 * @rows: the text, before any shift. Those that the display has no room for are blank.
 * @marquees: how far each of @rows has moved
 * @top: the index in both of the display's first row; the others follow in a ring
 * @slots: the glyph slots
 * @needs: room for rendering to work in, too large for the stack
 * @geometry: the size of the display
 * @features: what the controller has
 * @font_table: the index of the font table in use
 * @auto_font: the text decides @font_table
 * @font_chosen: @font_table is known to be the best for the present text
 * @encoding: how writers' bytes are to be read
 * @line_overflow: as in sysfs
 * @page_overflow: likewise
 * @x: the cursor's column; may be beyond the display, on either side
 * @y: the cursor's row; may be below the display. When the page scrolls, the
 *	row just below is a new line that waits for its first character.
 * @last_index: the cell of that row that was just printed, for an accent to join; else -1
 * @emoji: whether what was just printed can go on as a joined emoji or a flag
 * @row_full: printing has taken the cursor to the end of its row
 * @at_line_start: a clear, a new line or a carriage return put the cursor where it is
 * @leftwards: printing moves the cursor to the left
 * @entry_shift: printing moves the text instead of the cursor
 * @shift: columns that writers have shifted the display to the left
 * @long_row_changed: see ws0010_screen_take_hidden_change()
 * @display_on: the text shows
 * @underline: the cursor shows as an underline
 * @blink: the cursor shows as a blinking block
 * @init_count: counts the requests to initialise the panel, and wraps
 * @one_line: the one-line mode is on
 * @tall: the tall font is asked for
 * @backlight: the backlight is on
 * @light_requested: see ws0010_screen_take_light_request()
 */
struct ws0010_screen {
	struct ws0010_row rows[WS0010_MAX_ROWS];
	struct ws0010_marquee marquees[WS0010_MAX_ROWS];
	u8 top;
	struct ws0010_slots slots;
	struct ws0010_needs needs;
	struct ws0010_geometry geometry;

	struct ws0010_features features;
	unsigned int font_table;
	bool auto_font;
	bool font_chosen;
	enum ws0010_encoding encoding;
	enum ws0010_line_overflow line_overflow;
	enum ws0010_page_overflow page_overflow;

	int x;
	int y;
	int last_index;
	enum ws0010_emoji_state emoji;
	bool row_full;
	bool at_line_start;
	bool leftwards;
	bool entry_shift;

	int shift;
	bool long_row_changed;

	bool display_on;
	bool underline;
	bool blink;
	u8 init_count;
	bool one_line;
	bool tall;
	bool backlight;
	bool light_requested;
};

static inline const struct ws0010_font *ws0010_screen_font(const struct ws0010_screen *screen)
{
	return &screen->features.fonts[screen->font_table];
}

static inline bool ws0010_screen_wraps(const struct ws0010_screen *screen)
{
	return screen->line_overflow == WS0010_LINE_WRAP ||
	       screen->line_overflow == WS0010_LINE_WORDS;
}

/* Return: the index in @screen->rows and @screen->marquees of the display's row @y. */
static inline unsigned int ws0010_screen_row_number(const struct ws0010_screen *screen,
						    unsigned int y)
{
	return (screen->top + y) % WS0010_MAX_ROWS;
}

static inline struct ws0010_row *ws0010_screen_row(struct ws0010_screen *screen, unsigned int y)
{
	return &screen->rows[ws0010_screen_row_number(screen, y)];
}

/* screen.c: its settings, and what changes all of it */
void ws0010_screen_init(struct ws0010_screen *screen, const struct ws0010_geometry *geometry,
			const struct ws0010_features *features);
void ws0010_screen_reset(struct ws0010_screen *screen);
void ws0010_screen_clear(struct ws0010_screen *screen);
void ws0010_screen_set_lines(struct ws0010_screen *screen, bool one_line);
void ws0010_screen_set_backlight(struct ws0010_screen *screen, bool on);
bool ws0010_screen_take_light_request(struct ws0010_screen *screen);
void ws0010_screen_set_font(struct ws0010_screen *screen, unsigned int font_table);
void ws0010_screen_set_line_overflow(struct ws0010_screen *screen, enum ws0010_line_overflow mode);
void ws0010_screen_set_page_overflow(struct ws0010_screen *screen, enum ws0010_page_overflow mode);
void ws0010_screen_resize(struct ws0010_screen *screen, const struct ws0010_geometry *geometry);

/* print.c: the cursor, and changing the text at it */
void ws0010_screen_goto(struct ws0010_screen *screen, int x, int y);
void ws0010_screen_start_line(struct ws0010_screen *screen, int y);
void ws0010_screen_next_line(struct ws0010_screen *screen);
int ws0010_screen_move_cursor(struct ws0010_screen *screen, bool left);
void ws0010_screen_set_leftwards(struct ws0010_screen *screen, bool leftwards);
void ws0010_screen_set_entry_shift(struct ws0010_screen *screen, bool on);
void ws0010_screen_print(struct ws0010_screen *screen, u32 ch);
void ws0010_screen_erase(struct ws0010_screen *screen, int y, int from, int to);
void ws0010_screen_end_label(struct ws0010_screen *screen);
void ws0010_screen_insert_blanks(struct ws0010_screen *screen, int count);

/* view.c: which part of the text is on the display */
void ws0010_screen_shift(struct ws0010_screen *screen, bool left);
bool ws0010_screen_is_long(const struct ws0010_screen *screen, const struct ws0010_row *row);
void ws0010_screen_follow_text(struct ws0010_screen *screen);
bool ws0010_screen_take_hidden_change(struct ws0010_screen *screen);
bool ws0010_screen_has_long_row(const struct ws0010_screen *screen);
void ws0010_screen_step(struct ws0010_screen *screen);
int ws0010_screen_index_at(const struct ws0010_screen *screen, int col, int y);

/* forms.c: how the characters can be shown, and in which font table best */
u32 ws0010_screen_char(const struct ws0010_screen *screen, const struct ws0010_row *row, int index);
struct ws0010_forms ws0010_screen_forms(const struct ws0010_screen *screen,
					unsigned int font_table, u32 ch);
void ws0010_screen_choose_font(struct ws0010_screen *screen);

/* render.c: looking at it. Both bring the marquees up to date, and the first the slots too. */
void ws0010_screen_render(struct ws0010_screen *screen, struct ws0010_frame *frame);
size_t ws0010_screen_text(struct ws0010_screen *screen, char *buf);

#endif

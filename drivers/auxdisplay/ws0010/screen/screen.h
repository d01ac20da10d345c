/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The screen: what the display should show, as characters. Writers change it,
 * and a refresh renders it as a frame for the panel. Nothing in screen/ sleeps,
 * locks, or knows an instruction.
 */

#ifndef _WS0010_SCREEN_H
#define _WS0010_SCREEN_H

#include <linux/bits.h>
#include <linux/ktime.h>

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

#define WS0010_MAPPING_CACHE_BITS	7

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

/* What has happened to a screen that its frame does not show. The worker acts on each once. */
enum ws0010_event {
	WS0010_EVENT_HIDDEN_CHANGE	= BIT(0),	/* as to a marquee's hidden text */
	WS0010_EVENT_LIGHT_ON		= BIT(1),	/* even if the backlight was on */
	WS0010_EVENT_FLASH		= BIT(2),	/* ESC [ L * */
	WS0010_EVENT_RESTART		= BIT(3),	/* ESC [ L I */
};

/**
 * struct ws0010_cursor - where and how the next character is printed; written by print.c
 * @x: its column; may be beyond the display, on either side
 * @y: its row; may be below the display. When the page scrolls, the row just
 *	below is a new line that waits for its first character.
 * @leftwards: printing moves the cursor to the left
 * @entry_shift: printing moves the text instead of the cursor
 * @last_index: the cell of that row that was just printed, for an accent to join; else -1
 * @emoji: whether what was just printed can go on as a joined emoji or a flag
 * @row_full: printing has taken the cursor to the end of its row
 * @at_line_start: a clear, a new line or a carriage return put the cursor where it is
 */
struct ws0010_cursor {
	int x;
	int y;
	bool leftwards;
	bool entry_shift;
	int last_index;
	enum ws0010_emoji_state emoji;
	bool row_full;
	bool at_line_start;
};

/**
 * struct ws0010_view - which part of the text is on the display; written by view.c
 * @top: the index in the screen's rows of the display's first; the others follow in a ring
 * @shift: columns that writers have shifted the display to the left
 * @marquees: how far each of the screen's rows has moved
 */
struct ws0010_view {
	unsigned int top;
	int shift;
	struct ws0010_marquee marquees[WS0010_MAX_ROWS];
};

/**
 * struct ws0010_font_choice - the font table in use; written by mapping.c
 * @table: its index
 * @automatic: the text decides @table
 * @settled: @table is known to be the best for the present text
 */
struct ws0010_font_choice {
	unsigned int table;
	bool automatic;
	bool settled;
};

/**
 * struct ws0010_cached_mapping - the result of a search of the tables; written by mapping.c
 * @ch: the character; 0 if the entry is unused, since no cell holds that
 * @table: the index of the font table
 * @mapping: how that table shows the character
 */
struct ws0010_cached_mapping {
	u32 ch;
	u8 table;
	struct ws0010_mapping mapping;
};

/**
 * struct ws0010_screen - what the display should show
 * @rows: the text, before any shift. Those that the display has no room for are blank.
 * @cursor: see &struct ws0010_cursor
 * @view: see &struct ws0010_view
 * @font: see &struct ws0010_font_choice
 * @slots: the glyph slots
 * @needs: room for rendering to work in, too large for the stack
 * @mapping_cache: the latest searches, by a hash of the character
 * @features: what the controller has; this never changes
 * @geometry: the size of the display
 * @line_overflow: as in sysfs
 * @page_overflow: likewise
 * @one_line: the one-line mode is on
 * @backlight: the backlight is on
 * @display_on: the text shows
 * @underline: the cursor shows as an underline
 * @blink: the cursor shows as a blinking block
 * @tall: the tall font is asked for
 * @events: the &enum ws0010_event bits that wait for the worker
 * @flash_end: the backlight is on until then, whatever @backlight says
 *
 * The display's screen_lock guards all of it, and any file may read it.
 */
struct ws0010_screen {
	/* Each of these is written by the file that its own struct names. */
	struct ws0010_row rows[WS0010_MAX_ROWS];
	struct ws0010_cursor cursor;
	struct ws0010_view view;
	struct ws0010_font_choice font;
	struct ws0010_slots slots;
	struct ws0010_needs needs;
	struct ws0010_cached_mapping mapping_cache[1 << WS0010_MAPPING_CACHE_BITS];

	/* Written by screen.c */
	struct ws0010_features features;
	struct ws0010_geometry geometry;
	enum ws0010_line_overflow line_overflow;
	enum ws0010_page_overflow page_overflow;
	bool one_line;
	bool backlight;

	/* Plain switches with no side effect: front/ops.c sets them, and screen.c resets them. */
	bool display_on;
	bool underline;
	bool blink;
	bool tall;

	unsigned int events;
	ktime_t flash_end;	/* written by idle.c */
};

static inline void ws0010_screen_add_event(struct ws0010_screen *screen, enum ws0010_event event)
{
	screen->events |= event;
}

/* Return: whether @event has happened since the last call. */
static inline bool ws0010_screen_take_event(struct ws0010_screen *screen, enum ws0010_event event)
{
	bool happened = screen->events & event;

	screen->events &= ~event;
	return happened;
}

static inline const struct ws0010_font *ws0010_screen_font(const struct ws0010_screen *screen)
{
	return &screen->features.fonts[screen->font.table];
}

static inline bool ws0010_screen_wraps(const struct ws0010_screen *screen)
{
	return screen->line_overflow == WS0010_LINE_WRAP ||
	       screen->line_overflow == WS0010_LINE_WORDS;
}

/* Return: the index in @screen->rows and the marquees of the display's row @y. */
static inline unsigned int ws0010_screen_row_number(const struct ws0010_screen *screen,
						    unsigned int y)
{
	return (screen->view.top + y) % WS0010_MAX_ROWS;
}

static inline struct ws0010_row *ws0010_screen_row(struct ws0010_screen *screen, unsigned int y)
{
	return &screen->rows[ws0010_screen_row_number(screen, y)];
}

/* screen.c: its settings, and what changes all of it */
void ws0010_screen_init(struct ws0010_screen *screen, const struct ws0010_geometry *geometry,
			const struct ws0010_features *features);
void ws0010_screen_init_cover(struct ws0010_screen *screen, const struct ws0010_screen *model,
			      const struct ws0010_screen *shown);
void ws0010_screen_reset(struct ws0010_screen *screen);
void ws0010_screen_clear(struct ws0010_screen *screen);
void ws0010_screen_set_lines(struct ws0010_screen *screen, bool one_line);
void ws0010_screen_set_backlight(struct ws0010_screen *screen, bool on);
void ws0010_screen_set_line_overflow(struct ws0010_screen *screen, enum ws0010_line_overflow mode);
void ws0010_screen_set_page_overflow(struct ws0010_screen *screen, enum ws0010_page_overflow mode);
void ws0010_screen_resize(struct ws0010_screen *screen, const struct ws0010_geometry *geometry);

/* print.c: the cursor, and changing the text at it */
void ws0010_screen_goto(struct ws0010_screen *screen, int x, int y);
void ws0010_screen_start_line(struct ws0010_screen *screen, int y);
void ws0010_screen_next_line(struct ws0010_screen *screen);
int ws0010_screen_move_cursor(struct ws0010_screen *screen, bool left);
void ws0010_screen_fit_cursor(struct ws0010_screen *screen);
void ws0010_screen_end_char(struct ws0010_screen *screen);
void ws0010_screen_set_leftwards(struct ws0010_screen *screen, bool leftwards);
void ws0010_screen_set_entry_shift(struct ws0010_screen *screen, bool on);
void ws0010_screen_print(struct ws0010_screen *screen, u32 ch);
void ws0010_screen_erase(struct ws0010_screen *screen, int y, int from, int to);
void ws0010_screen_end_label(struct ws0010_screen *screen);
void ws0010_screen_insert_blanks(struct ws0010_screen *screen, int count);

/* view.c: which part of the text is on the display */
void ws0010_screen_shift(struct ws0010_screen *screen, bool left);
void ws0010_screen_unshift(struct ws0010_screen *screen);
void ws0010_screen_rewind_row(struct ws0010_screen *screen, int y);
void ws0010_screen_scroll_up(struct ws0010_screen *screen);
bool ws0010_screen_is_long(const struct ws0010_screen *screen, const struct ws0010_row *row);
void ws0010_screen_before_write(struct ws0010_screen *screen, ktime_t now);
void ws0010_screen_update_marquees(struct ws0010_screen *screen);
bool ws0010_screen_has_long_row(const struct ws0010_screen *screen);
void ws0010_screen_step(struct ws0010_screen *screen);
int ws0010_screen_index_at(const struct ws0010_screen *screen, int col, int y);

/* mapping.c: how the characters can be shown, and in which font table best */
u32 ws0010_screen_char(const struct ws0010_screen *screen, const struct ws0010_row *row, int index);
struct ws0010_mapping ws0010_screen_map(struct ws0010_screen *screen, unsigned int font_table,
					u32 ch);
void ws0010_screen_set_font(struct ws0010_screen *screen, unsigned int font_table);
void ws0010_screen_text_changed(struct ws0010_screen *screen);
void ws0010_screen_choose_font(struct ws0010_screen *screen);

/* render.c: as a frame or as text. Both update the marquees, and the first the slots. */
void ws0010_screen_render(struct ws0010_screen *screen, struct ws0010_frame *frame);
size_t ws0010_screen_text(struct ws0010_screen *screen, char *buf);

#endif

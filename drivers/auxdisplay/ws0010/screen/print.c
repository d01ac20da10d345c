// SPDX-License-Identifier: GPL-2.0
/* The cursor, and changing the text at it */

#include <linux/errno.h>
#include <linux/minmax.h>

#include "screen.h"

void ws0010_screen_goto(struct ws0010_screen *screen, int x, int y)
{
	struct ws0010_cursor *cursor = &screen->cursor;

	cursor->x = clamp(x, -WS0010_MAX_COORD, WS0010_MAX_COORD);
	cursor->y = clamp(y, 0, WS0010_MAX_COORD);
	cursor->last_index = -1;
	cursor->emoji = WS0010_EMOJI_NONE;
	cursor->row_full = false;
	cursor->at_line_start = false;
}

/* Go to the edge of row @y that writing starts from. */
void ws0010_screen_start_line(struct ws0010_screen *screen, int y)
{
	ws0010_screen_goto(screen, screen->cursor.leftwards ? screen->geometry.cols - 1 : 0, y);
	screen->cursor.at_line_start = true;
}

/* An accent that follows does not join the last character. */
void ws0010_screen_end_char(struct ws0010_screen *screen)
{
	screen->cursor.last_index = -1;
}

/* Keep the cursor on a display whose size has changed. */
void ws0010_screen_fit_cursor(struct ws0010_screen *screen)
{
	const struct ws0010_geometry *geometry = &screen->geometry;
	struct ws0010_cursor *cursor = &screen->cursor;
	bool scroll = screen->page_overflow == WS0010_PAGE_SCROLL;

	/* A marquee may still be being written, and a line below the last may wait to scroll. */
	if (cursor->at_line_start)
		ws0010_screen_start_line(screen, cursor->y);
	else if (screen->line_overflow != WS0010_LINE_MARQUEE)
		ws0010_screen_goto(screen, min_t(int, cursor->x, geometry->cols), cursor->y);
	cursor->y = min(cursor->y, geometry->rows - (scroll ? 0 : 1));
	cursor->last_index = -1;
	cursor->row_full = false;
}

void ws0010_screen_set_leftwards(struct ws0010_screen *screen, bool leftwards)
{
	struct ws0010_cursor *cursor = &screen->cursor;

	cursor->leftwards = leftwards;
	if (cursor->at_line_start)
		ws0010_screen_start_line(screen, cursor->y);
}

void ws0010_screen_set_entry_shift(struct ws0010_screen *screen, bool on)
{
	screen->cursor.entry_shift = on;
}

/* If the cursor is on a line that waits below the last row, bring that onto the display. */
static void ws0010_screen_scroll_if_due(struct ws0010_screen *screen)
{
	struct ws0010_cursor *cursor = &screen->cursor;

	if (screen->page_overflow != WS0010_PAGE_SCROLL || cursor->y != screen->geometry.rows)
		return;

	ws0010_screen_scroll_up(screen);
	ws0010_screen_text_changed(screen);
	cursor->y--;
}

void ws0010_screen_next_line(struct ws0010_screen *screen)
{
	const struct ws0010_cursor *cursor = &screen->cursor;
	int rows = screen->geometry.rows;

	ws0010_screen_scroll_if_due(screen);
	ws0010_screen_start_line(screen, screen->page_overflow == WS0010_PAGE_SCROLL ?
					 min(cursor->y + 1, rows) : (cursor->y + 1) % rows);
}

/* Return: how many columns lie behind the cursor, in the direction of writing. */
static int ws0010_screen_progress(const struct ws0010_screen *screen)
{
	const struct ws0010_cursor *cursor = &screen->cursor;

	return cursor->leftwards ? screen->geometry.cols - 1 - cursor->x : cursor->x;
}

/* Return: how many cells a line can take. */
static int ws0010_screen_capacity(const struct ws0010_screen *screen)
{
	return screen->line_overflow == WS0010_LINE_MARQUEE ? WS0010_ROW_LEN :
							      screen->geometry.cols;
}

/* Move by one column. Return: 0, or -ERANGE at the start of the line or just past its end. */
int ws0010_screen_move_cursor(struct ws0010_screen *screen, bool left)
{
	const struct ws0010_cursor *cursor = &screen->cursor;
	int progress = ws0010_screen_progress(screen);

	if (left == cursor->leftwards ? progress >= ws0010_screen_capacity(screen) : progress <= 0)
		return -ERANGE;

	ws0010_screen_goto(screen, cursor->x + (left ? -1 : 1), cursor->y);
	return 0;
}

/* Blank row @y from column @from to just before @to, hidden text included. */
void ws0010_screen_erase(struct ws0010_screen *screen, int y, int from, int to)
{
	struct ws0010_row *row = ws0010_screen_row(screen, y);
	int cols = screen->geometry.cols;
	int start = row->mirrored ? cols - to : from;
	int end = start + to - from;

	if (y >= screen->geometry.rows)
		return;

	/* Erasing all of a row ends its label too. */
	if (start <= 0 && end >= cols && end >= row->len)
		ws0010_row_clear(row);
	else
		ws0010_row_erase(row, start, end);
	ws0010_screen_text_changed(screen);
	screen->cursor.row_full = false;
}

/* Make the cells behind the cursor its row's label. */
void ws0010_screen_end_label(struct ws0010_screen *screen)
{
	ws0010_screen_scroll_if_due(screen);
	if (screen->cursor.y < screen->geometry.rows)
		ws0010_row_set_label(ws0010_screen_row(screen, screen->cursor.y),
				     ws0010_screen_progress(screen));
}

/* Push the text from the cursor on to the right. What passes the edge is dropped. */
void ws0010_screen_insert_blanks(struct ws0010_screen *screen, int count)
{
	struct ws0010_cursor *cursor = &screen->cursor;
	struct ws0010_row *row = ws0010_screen_row(screen, cursor->y);
	int cols = screen->geometry.cols, x = cursor->x;

	if (cursor->y >= screen->geometry.rows || x < 0 || x >= cols)
		return;

	ws0010_row_cut(row, cols, false);
	for (int col = cols - 1; col >= x; col--)
		ws0010_row_set(row, col, col - count < x ? ' ' : ws0010_row_get(row, col - count));
	cursor->last_index = -1;
	ws0010_screen_text_changed(screen);
}

static void ws0010_screen_store(struct ws0010_screen *screen, int index, u32 ch)
{
	ws0010_row_set(ws0010_screen_row(screen, screen->cursor.y), index, ch);
	screen->cursor.last_index = index;
	ws0010_screen_text_changed(screen);
}

/*
 * Move every row one column against the direction of writing, and put @ch just
 * behind the cursor. As in the controller's RAM, text that leaves one end of a row
 * comes back at the other; but not in the cursor's row, where it would look new,
 * nor under a marquee, whose rows are no rings.
 */
static void ws0010_screen_put_shifting(struct ws0010_screen *screen, u32 ch)
{
	const struct ws0010_cursor *cursor = &screen->cursor;
	int cols = screen->geometry.cols, ring = ws0010_line_len(screen->one_line);
	bool marquee = screen->line_overflow == WS0010_LINE_MARQUEE;
	bool left = !cursor->leftwards;
	int x = cursor->x + (left ? -1 : 1);

	for (int y = 0; y < screen->geometry.rows; y++) {
		struct ws0010_row *row = ws0010_screen_row(screen, y);

		/* Text beyond the display would set a marquee going, so there it is dropped. */
		if (marquee)
			ws0010_row_cut(row, cols, false);
		ws0010_row_rotate(row, ring, left);
		if (y == cursor->y || marquee)
			ws0010_row_set(row, left ? cols - 1 : 0, ' ');
		if (marquee)
			ws0010_row_cut(row, cols, false);
	}
	ws0010_screen_text_changed(screen);

	if (x >= 0 && x < cols && cursor->y < screen->geometry.rows)
		ws0010_screen_store(screen, x, ch);
}

/* Put @ch in the cursor's cell, if the row has one there, and move on. */
static void ws0010_screen_put_here(struct ws0010_screen *screen, u32 ch)
{
	struct ws0010_cursor *cursor = &screen->cursor;
	int cols = screen->geometry.cols;
	struct ws0010_row *row;
	int progress;

	ws0010_screen_scroll_if_due(screen);
	cursor->last_index = -1;
	cursor->at_line_start = false;

	if (cursor->entry_shift) {
		ws0010_screen_put_shifting(screen, ch);
		return;
	}

	progress = ws0010_screen_progress(screen);
	if (progress >= ws0010_screen_capacity(screen))
		return;

	if (progress >= 0 && cursor->y < screen->geometry.rows) {
		row = ws0010_screen_row(screen, cursor->y);

		/* A row hides text beyond one edge only, so drop any beyond the other. */
		if (progress >= cols && row->mirrored != cursor->leftwards)
			ws0010_row_cut(row, cols, cursor->leftwards);
		ws0010_screen_store(screen, ws0010_row_index(row, cols, cursor->x), ch);
	}
	cursor->x += cursor->leftwards ? -1 : 1;
	cursor->row_full = progress + 1 == cols;
}

/* Return: whether @cells more must go to the next row. */
static bool ws0010_screen_must_wrap(const struct ws0010_screen *screen, int cells)
{
	return ws0010_screen_wraps(screen) && !screen->cursor.entry_shift &&
	       screen->cursor.y < screen->geometry.rows &&
	       ws0010_screen_progress(screen) + cells > screen->geometry.cols;
}

/* The spaces that end a word: all but the no-break ones, U+00A0, U+2007 and U+202F */
static bool ws0010_is_word_gap(u32 ch)
{
	return (ch & ~WS0010_ROM_CODE) == ' ' || ch == 0x3000 ||
	       (ch >= 0x2000 && ch <= 0x200a && ch != 0x2007);
}

/**
 * ws0010_screen_take_word() - take the unfinished word behind the cursor off its row
 * @screen: the screen
 * @room: the most cells to take. A longer word stays, as does one that starts the row.
 * @word: receives its characters, last first
 *
 * Return: how many.
 */
static int ws0010_screen_take_word(struct ws0010_screen *screen, int room,
				   u32 word[WS0010_MAX_COLS])
{
	const struct ws0010_cursor *cursor = &screen->cursor;
	const struct ws0010_row *row = ws0010_screen_row(screen, cursor->y);
	int back = cursor->leftwards ? 1 : -1, x = cursor->x;

	for (int len = 0; len <= room && len < ws0010_screen_progress(screen); len++) {
		x += back;
		word[len] = ws0010_row_get(row, ws0010_row_index(row, screen->geometry.cols, x));
		if (ws0010_is_word_gap(word[len])) {
			ws0010_screen_erase(screen, cursor->y, min(x, cursor->x) + 1,
					    max(x, cursor->x));
			return len;
		}
	}
	return 0;
}

/* Go to the next row, for a character of @cells cells that does not fit in this one. */
static void ws0010_screen_wrap(struct ws0010_screen *screen, int cells)
{
	struct ws0010_cursor *cursor = &screen->cursor;
	enum ws0010_emoji_state emoji = cursor->emoji;
	u32 word[WS0010_MAX_COLS];
	int len = 0;

	if (screen->line_overflow == WS0010_LINE_WORDS)
		len = ws0010_screen_take_word(screen, screen->geometry.cols - cells, word);
	ws0010_screen_erase(screen, cursor->y, cursor->x, cursor->x + 1);
	ws0010_screen_next_line(screen);
	while (len--)
		ws0010_screen_put_here(screen, word[len]);
	cursor->emoji = emoji;
}

static void ws0010_screen_put(struct ws0010_screen *screen, u32 ch)
{
	struct ws0010_cursor *cursor = &screen->cursor;

	if (ws0010_screen_must_wrap(screen, 1)) {
		/*
		 * A blank at a break takes no cell. The cursor goes one blank column past
		 * the edge, which tells the next wrap that the row's last word is finished.
		 */
		if (screen->line_overflow == WS0010_LINE_WORDS && ws0010_is_word_gap(ch)) {
			cursor->x = cursor->leftwards ? -2 : screen->geometry.cols + 1;
			cursor->last_index = -1;
			return;
		}
		ws0010_screen_wrap(screen, 1);
	}
	ws0010_screen_put_here(screen, ch);
}

/* The ROM spells a voiced kana as the plain one and a mark. Return: that mark, or 0. */
static u32 ws0010_screen_second_cell(const struct ws0010_screen *screen, u32 ch)
{
	const struct ws0010_font *font = ws0010_screen_font(screen);
	u32 base, mark = ws0010_unicode_voicing(ch, &base);

	if (mark && (screen->font.automatic || ws0010_font_code(font, mark) >= 0))
		return mark;
	return 0;
}

/* Return: what the last cell has become by the combining @mark, or 0 if it is the same. */
static u32 ws0010_screen_combine(struct ws0010_screen *screen, u32 mark)
{
	const struct ws0010_cursor *cursor = &screen->cursor;
	u32 ch = ws0010_row_get(ws0010_screen_row(screen, cursor->y), cursor->last_index);

	ch = ws0010_unicode_compose(ch, mark);
	if (ch)
		ws0010_screen_store(screen, cursor->last_index, ch);
	return ch;
}

static void ws0010_screen_print_char(struct ws0010_screen *screen, u32 ch)
{
	u32 second;

	if (ws0010_unicode_continues_emoji(&screen->cursor.emoji, ch))
		return;

	if (ws0010_unicode_is_zero_width(ch)) {
		second = ws0010_screen_second_cell(screen, ws0010_screen_combine(screen, ch));
	} else {
		second = ws0010_screen_second_cell(screen, ch);
		if (second && ws0010_screen_progress(screen) && ws0010_screen_must_wrap(screen, 2))
			ws0010_screen_wrap(screen, 2);
		ws0010_screen_put(screen, ch);
	}
	if (second)
		ws0010_screen_put(screen, second);
}

/* A ligature or the like takes a cell for each of its letters. */
static void ws0010_screen_spell(struct ws0010_screen *screen, u32 ch)
{
	const struct ws0010_cursor *cursor = &screen->cursor;
	u32 before = ws0010_row_get(ws0010_screen_row(screen, cursor->y), cursor->last_index);
	u32 chars[WS0010_SPELLING_MAX];
	unsigned int len = ws0010_font_spell(ws0010_screen_font(screen), before, ch, chars);

	for (unsigned int i = 0; i < len; i++)
		ws0010_screen_print_char(screen, chars[i]);
}

void ws0010_screen_print(struct ws0010_screen *screen, u32 ch)
{
	/* ASCII and ROM codes need no search of Unicode's tables. */
	if (ch < 0x80 || ch & WS0010_ROM_CODE) {
		screen->cursor.emoji = WS0010_EMOJI_NONE;
		ws0010_screen_put(screen, ch);
	} else {
		ws0010_screen_spell(screen, ch);
	}
}

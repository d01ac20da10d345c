// SPDX-License-Identifier: GPL-2.0
/* The screen as it looks: in ROM codes for the panel, and in UTF-8 for readers */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "screen.h"

/* From a combining voicing mark to the form that stands by itself */
#define WS0010_SPACING_MARK_OFFSET	2

/* Return: the slot of a stand-in for @ch that is nearer than any in the ROM, or -ENOENT. */
static int ws0010_render_nearest_slot(const struct ws0010_screen *screen, u32 ch)
{
	int slot = -ENOENT;

	while (slot < 0 && (ch = ws0010_unicode_simplify(ch)) &&
	       ws0010_font_code(ws0010_screen_font(screen), ch) < 0)
		slot = ws0010_slots_find(&screen->slots, ch);
	return slot;
}

/* Share out the slots, and fill in the frame's codes. Return: whether anything is lost. */
static bool ws0010_render_codes(struct ws0010_screen *screen, struct ws0010_frame *frame)
{
	u16 drawings[WS0010_MAX_CELLS];
	u8 code_losses[WS0010_MAX_CELLS];
	bool lost = false;
	int cell = 0;

	ws0010_needs_clear(&screen->needs);
	for (int y = 0; y < screen->geometry.rows; y++) {
		const struct ws0010_row *row = ws0010_screen_row(screen, y);

		for (int col = 0; col < screen->geometry.cols; col++, cell++) {
			int index = ws0010_screen_index_at(screen, col, y);
			u32 ch = ws0010_screen_char(screen, row, index);
			struct ws0010_mapping mapping;

			mapping = ws0010_screen_map(screen, screen->font.table, ch);
			ws0010_needs_add(&screen->needs, &mapping, y * WS0010_ROW_LEN + index);
			frame->codes[cell] = mapping.code;
			drawings[cell] = mapping.drawing;
			code_losses[cell] = mapping.code_loss;
			lost |= mapping.drawing && mapping.drawing_loss > WS0010_LOSS_STYLE;
		}
	}

	ws0010_slots_assign(&screen->slots, &screen->needs);
	while (cell--) {
		int slot = ws0010_slots_find(&screen->slots, drawings[cell]);

		lost |= slot < 0 && code_losses[cell] > WS0010_LOSS_STYLE;
		if (slot < 0 && drawings[cell])
			slot = ws0010_render_nearest_slot(screen, drawings[cell]);
		if (slot >= 0)
			frame->codes[cell] = WS0010_SLOT_CODE + slot;
	}
	return lost;
}

static void ws0010_render_cursor(struct ws0010_screen *screen, struct ws0010_frame *frame)
{
	const struct ws0010_geometry *geometry = &screen->geometry;
	const struct ws0010_row *row = ws0010_screen_row(screen, screen->cursor.y);
	int x = screen->cursor.x;

	if (!screen->display_on || !(screen->underline || screen->blink) ||
	    screen->cursor.y >= geometry->rows)
		return;

	/*
	 * As with the kernel's driver, the cursor stays on the last cell of a row
	 * that was just filled. Otherwise it stops at the end of its line of RAM.
	 */
	if (!ws0010_screen_is_long(screen, row))
		x = clamp(x, 0, screen->cursor.row_full || geometry->rows > 2 ? geometry->cols - 1 :
									 WS0010_LINE_LEN - 1);

	for (int col = 0; col < geometry->cols; col++) {
		if (ws0010_screen_index_at(screen, col, screen->cursor.y) !=
		    ws0010_row_index(row, geometry->cols, x))
			continue;

		frame->underline = screen->underline;
		frame->blink = screen->blink;
		frame->cursor_col = col;
		frame->cursor_row = screen->cursor.y;
	}
}

/* Rendering twice with no change in between gives the same frame. */
void ws0010_screen_render(struct ws0010_screen *screen, struct ws0010_frame *frame)
{
	unsigned int font_table = screen->font.table;

	memset(frame, 0, sizeof(*frame));
	ws0010_screen_update_marquees(screen);

	/* A change of table blanks the panel, so it waits until something would be lost. */
	if (ws0010_render_codes(screen, frame) && screen->font.automatic && !screen->font.settled) {
		ws0010_screen_choose_font(screen);
		if (screen->font.table != font_table) {
			ws0010_slots_forget(&screen->slots);
			ws0010_render_codes(screen, frame);
		}
	}
	ws0010_slots_render(&screen->slots, frame);
	ws0010_render_cursor(screen, frame);

	frame->setup.geometry = screen->geometry;
	frame->setup.font_table = screen->font.table;
	frame->setup.one_line = screen->one_line;
	frame->setup.tall = screen->one_line && screen->tall;
	frame->display_on = screen->display_on;
	frame->backlight = screen->backlight;
}

/* Return: the length of the text, at most WS0010_TEXT_MAX, with no NUL. */
size_t ws0010_screen_text(struct ws0010_screen *screen, char *buf)
{
	size_t len = 0;

	ws0010_screen_update_marquees(screen);
	for (int y = 0; y < screen->geometry.rows; y++) {
		const struct ws0010_row *row = ws0010_screen_row(screen, y);
		u32 mark = 0, base;

		for (int col = 0; col < screen->geometry.cols; col++) {
			int index = ws0010_screen_index_at(screen, col, y);
			u32 ch = ws0010_screen_char(screen, row, index);
			bool second_half = ch == mark;

			if (ch & WS0010_ROM_CODE)
				ch = ws0010_font_char(ws0010_screen_font(screen), ch) ?:
				     WS0010_REPLACEMENT_CHAR;
			else if (ws0010_unicode_is_zero_width(ch))
				ch += WS0010_SPACING_MARK_OFFSET;

			/* A voiced kana fills two cells, and is one character. */
			if (!second_half)
				len += utf32_to_utf8(ch, buf + len, WS0010_TEXT_MAX - len);
			mark = ws0010_unicode_voicing(ch, &base);
		}
		buf[len++] = '\n';
	}
	return len;
}

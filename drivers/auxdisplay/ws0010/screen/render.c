// SPDX-License-Identifier: GPL-2.0
/* The screen as it looks: in ROM codes for the panel, and in UTF-8 for sysfs */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "screen.h"
#include "text/unicode.h"

#define WS0010_REPLACEMENT_CHAR		0xfffd
/* From a combining voicing mark to the form that stands by itself */
#define WS0010_SPACING_MARK_OFFSET	2

/* Return: the character that the shift brings to a place on the display. */
static u32 ws0010_screen_at(const struct ws0010_screen *screen, unsigned int col,
			    unsigned int row)
{
	unsigned int cols = screen->geometry.cols;
	u32 ch;

	if (screen->shift)
		col = (col + screen->shift) % ws0010_line_len(screen->one_line);
	ch = col < cols ? screen->cells[row * cols + col] : ' ';

	/* A slot that the user never defined holds noise, or someone else's letter. */
	if (ch & WS0010_ROM_CODE && (u8)ch < 2 * WS0010_SLOTS) {
		unsigned int slot = ch % WS0010_SLOTS;

		return screen->slots.user & BIT(slot) ? ch | WS0010_SLOT_CODE : ' ';
	}
	return ch;
}

static u8 ws0010_screen_code(const struct ws0010_screen *screen, u32 ch)
{
	if (ch & WS0010_ROM_CODE)
		return ch;

	for (; ch; ch = ws0010_unicode_simplify(ch)) {
		int code = ws0010_font_code(ws0010_screen_font(screen), ch);
		int slot;

		if (code >= 0)
			return code;

		/* The tall font divides CGRAM differently, so 5x8 drawings do not fit. */
		slot = ws0010_slots_find(&screen->slots, ch);
		if (slot >= 0 && !(screen->tall && screen->one_line))
			return WS0010_SLOT_CODE + slot;
	}
	return '?';
}

static void ws0010_render_glyphs(const struct ws0010_slots *slots, struct ws0010_frame *frame)
{
	for (int slot = 0; slot < WS0010_SLOTS; slot++) {
		if (!((slots->user | slots->drawn) & BIT(slot)))
			continue;

		frame->slots_used |= BIT(slot);
		frame->owners[slot] = slots->chars[slot];
		for (int row = 0; row < WS0010_GLYPH_ROWS; row++)
			frame->glyphs[slot][row] = slots->rows[slot][row] & WS0010_GLYPH_DOTS;
	}
}

static void ws0010_render_cursor(const struct ws0010_screen *screen, struct ws0010_frame *frame)
{
	const struct ws0010_geometry *geometry = &screen->geometry;
	unsigned int ring = ws0010_line_len(screen->one_line);
	unsigned int col;

	if (!screen->display_on || !(screen->underline || screen->blink) ||
	    screen->y >= geometry->rows)
		return;

	/*
	 * As with the kernel's driver, the cursor stays on the last cell of a row
	 * that was just filled. Otherwise it stops at the end of its line of RAM.
	 */
	if (screen->row_full || geometry->rows > 2)
		col = min_t(unsigned int, screen->x, geometry->cols - 1);
	else
		col = min_t(unsigned int, screen->x, WS0010_LINE_LEN - 1);

	col = (col + ring - frame->shift) % ring;
	if (col >= geometry->cols)
		return;

	frame->underline = screen->underline;
	frame->blink = screen->blink;
	frame->cursor_col = col;
	frame->cursor_row = screen->y;
}

void ws0010_screen_render(const struct ws0010_screen *screen, struct ws0010_frame *frame)
{
	u8 *code = frame->codes;

	memset(frame, 0, sizeof(*frame));
	frame->setup.geometry = screen->geometry;
	frame->setup.font_table = screen->font_table;
	frame->setup.one_line = screen->one_line;
	frame->setup.tall = screen->one_line && screen->tall;
	frame->setup.init_count = screen->init_count;
	frame->display_on = screen->display_on;
	frame->shift = screen->shift % ws0010_line_len(screen->one_line);
	frame->backlight = screen->backlight;

	for (int row = 0; row < screen->geometry.rows; row++)
		for (int col = 0; col < screen->geometry.cols; col++)
			*code++ = ws0010_screen_code(screen, ws0010_screen_at(screen, col, row));

	ws0010_render_glyphs(&screen->slots, frame);
	ws0010_render_cursor(screen, frame);
}

/* Return: the length of the text, at most WS0010_TEXT_MAX, with no NUL. */
size_t ws0010_screen_text(const struct ws0010_screen *screen, char *buf)
{
	size_t len = 0;

	for (int row = 0; row < screen->geometry.rows; row++) {
		u32 mark = 0, base;

		for (int col = 0; col < screen->geometry.cols; col++) {
			u32 ch = ws0010_screen_at(screen, col, row);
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

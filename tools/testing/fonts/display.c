// SPDX-License-Identifier: GPL-2.0
/* Print text on the driver's own screen, and judge the frame that it renders. */

#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "display.h"
#include "screen/frame.h"
#include "screen/screen.h"
#include "text/drawings.h"
#include "text/unicode.h"

int display_drawing(unsigned int ch, unsigned char *rows)
{
	return ws0010_drawing_find(ch, rows);
}

unsigned int display_twin(unsigned int ch)
{
	unsigned int loss;

	ch = ws0010_unicode_stand_in(ch, &loss);
	return loss == WS0010_LOSS_NONE ? ch : 0;
}

unsigned int display_plainest(unsigned int ch)
{
	while (ws0010_unicode_simplify(ch))
		ch = ws0010_unicode_simplify(ch);
	return ch;
}

int display_decode(const char *bytes, int len, unsigned int *text)
{
	int count = 0;

	for (int at = 0, size; at < len; at += size) {
		size = utf8_to_utf32(bytes + at, len - at, &text[count++]);
		if (size < 0)
			return -1;
	}
	text[count] = 0;
	return count;
}

/* Accents and Hebrew points, unlike the other characters of no width, are meant to be seen. */
static bool is_visible_mark(u32 ch)
{
	return ch >= 0x0300 && ch < 0x0600;
}

/* Print a character and its marks. Return: the rest of the text. */
static const u32 *print_cell(struct ws0010_screen *screen, const u32 *text,
			     struct display_cell *cell)
{
	cell->wanted = *text;
	ws0010_screen_print(screen, *text++);

	for (; ws0010_unicode_is_zero_width(*text); text++) {
		u32 composed = ws0010_unicode_compose(cell->wanted, *text);

		ws0010_screen_print(screen, *text);
		if (composed)
			cell->wanted = composed;
		else if (is_visible_mark(*text))
			cell->verdict = DISPLAY_STAND_IN;
	}
	return text;
}

static bool is_exact(const struct ws0010_font *font, u8 code, const struct display_cell *cell)
{
	u8 rows[WS0010_GLYPH_ROWS];

	for (u32 ch = cell->wanted; ch; ch = display_twin(ch)) {
		if (ws0010_font_code(font, ch) == code)
			return true;
		if (code < WS0010_FONT_FIRST && ws0010_drawing_find(ch, rows))
			return !memcmp(rows, cell->rows, sizeof(rows));
	}
	return false;
}

static void judge_cell(const struct ws0010_font *font, const struct ws0010_frame *frame, u8 code,
		       struct display_cell *cell)
{
	const u8 *glyph = frame->glyphs[code % WS0010_SLOTS];

	cell->rom_char = ws0010_font_char(font, code);
	for (int row = 0; code < WS0010_FONT_FIRST && row < WS0010_GLYPH_ROWS; row++)
		cell->rows[row] = glyph[row] & WS0010_GLYPH_DOTS;

	if (cell->wanted && !is_exact(font, code, cell))
		cell->verdict = code == '?' ? DISPLAY_QUESTION_MARK : DISPLAY_STAND_IN;
}

static const struct ws0010_features kinds[DISPLAY_KINDS] = {
	[DISPLAY_LCD] = {
		.fonts = ws0010_ks0066_fonts,
		.nr_fonts = ARRAY_SIZE(ws0010_ks0066_fonts),
		.nr_slots = WS0010_SLOTS,
		.has_one_line_mode = true,
	},
	[DISPLAY_WS0010_AUTO] = {
		.fonts = ws0010_fonts,
		.nr_fonts = ARRAY_SIZE(ws0010_fonts),
		.nr_slots = WS0010_SLOTS,
	},
	[DISPLAY_US2066_AUTO] = {
		.fonts = ws0010_us2066_fonts,
		.nr_fonts = ARRAY_SIZE(ws0010_us2066_fonts),
		.default_font = 1,
		.nr_slots = WS0010_SLOTS,
	},
	[DISPLAY_ST7032] = {
		.fonts = ws0010_st7032_fonts,
		.nr_fonts = ARRAY_SIZE(ws0010_st7032_fonts),
		.nr_slots = 6,
	},
};

static const struct ws0010_font *table_font(unsigned int table)
{
	for (int i = 0; i < DISPLAY_KINDS; table -= kinds[i++].nr_fonts)
		if (table < kinds[i].nr_fonts)
			return &kinds[i].fonts[table];
	return NULL;
}

const char *display_table_name(unsigned int table)
{
	return table_font(table) ? table_font(table)->name : NULL;
}

void display_print(unsigned int table, const unsigned int *text, unsigned int *shown)
{
	struct ws0010_features features = {
		.fonts = table_font(table),
		.nr_fonts = 1,
		.nr_slots = WS0010_SLOTS,
	};
	struct ws0010_geometry geometry;
	struct ws0010_screen screen;
	struct ws0010_frame frame;

	ws0010_geometry_init(&geometry, 20, 1, 0);
	ws0010_screen_init(&screen, &geometry, &features);
	while (*text)
		ws0010_screen_print(&screen, *text++);
	ws0010_screen_render(&screen, &frame);

	for (int cell = 0; cell < screen.cursor.x; cell++) {
		u8 code = frame.codes[cell];

		*shown++ = ws0010_font_char(features.fonts, code) ?:
			   frame.owners[code % WS0010_SLOTS];
	}
	*shown = 0;
}

const unsigned int *display_show(enum display_kind kind, int cols, int rows,
				 const unsigned int *text, struct display_cell *cells)
{
	struct ws0010_geometry geometry;
	struct ws0010_screen screen;
	struct ws0010_frame frame;

	ws0010_geometry_init(&geometry, cols, rows, 0);
	ws0010_screen_init(&screen, &geometry, &kinds[kind]);
	if (kind == DISPLAY_WS0010_AUTO || kind == DISPLAY_US2066_AUTO)
		ws0010_screen_set_font(&screen, WS0010_FONT_AUTO);

	memset(cells, 0, cols * rows * sizeof(*cells));
	for (int cell = 0; cell < cols * rows && *text; cell++) {
		if (cell % cols == 0)
			ws0010_screen_goto(&screen, 0, cell / cols);
		text = print_cell(&screen, text, &cells[cell]);
	}

	ws0010_screen_render(&screen, &frame);
	for (int cell = 0; cell < cols * rows; cell++)
		judge_cell(ws0010_screen_font(&screen), &frame, frame.codes[cell], &cells[cell]);
	return text;
}

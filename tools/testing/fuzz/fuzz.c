// SPDX-License-Identifier: GPL-2.0
/*
 * libFuzzer's entry to the parser, the decoder and the screen. Like them, this
 * is compiled against the kernel's headers. Besides what the sanitizers find,
 * it holds them to the properties that the refresh relies on.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "front/parser.h"
#include "screen/screen.h"

#define expect(truth)	((truth) ? (void)0 : __builtin_trap())

/* An input is this, a stream, and after each SEPARATOR the same again. */
struct settings {
	u8 cols, rows, buffer_width, font, encoding;
};

/* Not UTF-8, and no more special to the parser than 0xff, which stays */
#define SEPARATOR	0xfe

struct display {
	struct ws0010_screen screen;
	struct charlcd lcd;
	struct ws0010_parser parser;
};

static void display_init(struct display *display, bool ks0066)
{
	struct ws0010_geometry geometry;

	memset(display, 0, sizeof(*display));
	ws0010_geometry_init(&geometry, 16, 2, 0);
	ws0010_screen_init(&display->screen, &geometry,
			   ks0066 ? &ws0010_ks0066_font : ws0010_fonts, ks0066);
	display->lcd.ops = &ws0010_charlcd_ops;
	display->lcd.drvdata = &display->screen;
	display->parser.lcd = &display->lcd;
}

/* As sysfs does, and perhaps in the middle of a character or an escape */
static void display_set(struct ws0010_screen *screen, const struct settings *settings)
{
	struct ws0010_geometry geometry;

	if (!ws0010_geometry_error(settings->cols, settings->rows % 8, 2)) {
		ws0010_geometry_init(&geometry, settings->cols, settings->rows % 8,
				     settings->buffer_width);
		ws0010_screen_resize(screen, &geometry);
	}
	ws0010_screen_set_font(screen, screen->has_one_line_mode ? 0 : settings->font % 4);
	screen->encoding = settings->encoding % 3;
}

/* A slot holds a drawing just while it is wanted, and none is free while a cell waits. */
static void check_slots(const struct ws0010_slots *slots)
{
	u8 wanted = 0;

	for (int cell = 0; cell < WS0010_MAX_CELLS; cell++) {
		int slot = ws0010_slots_find(slots, slots->wanted[cell]);

		if (slot >= 0)
			wanted |= BIT(slot);
		else if (slots->wanted[cell])
			expect((slots->user | slots->drawn) == 0xff);
	}
	expect(wanted == slots->drawn && !(wanted & slots->user));
}

/* No code is zero, and none shows a slot that holds nothing. */
static void check_frame(const struct ws0010_screen *screen)
{
	const struct ws0010_geometry *geometry = &screen->geometry;
	struct ws0010_frame frame;

	ws0010_screen_render(screen, &frame);
	for (int cell = 0; cell < geometry->cols * geometry->rows; cell++) {
		u8 code = frame.codes[cell];

		expect(code >= WS0010_SLOT_CODE);
		if (code < WS0010_FONT_FIRST)
			expect(frame.slots_used & BIT(code - WS0010_SLOT_CODE));
	}
	expect(frame.cursor_col < geometry->cols && frame.cursor_row < geometry->rows);
}

/* sysfs gives valid UTF-8, a line a row, and no control character of ASCII's besides. */
static void check_text(const struct ws0010_screen *screen)
{
	char text[WS0010_TEXT_MAX];
	size_t len = ws0010_screen_text(screen, text);
	unsigned int rows = 0;
	u32 ch;

	for (int at = 0, size; at < len; at += size) {
		size = utf8_to_utf32(text + at, len - at, &ch);
		expect(size > 0 && (ch >= ' ' || ch == '\n'));
		rows += ch == '\n';
	}
	expect(rows == screen->geometry.rows);
}

int fuzz_one(const u8 *data, size_t size) asm("LLVMFuzzerTestOneInput");

int fuzz_one(const u8 *data, size_t size)
{
	const u8 *end = data + size;
	struct display whole, cut;

	display_init(&whole, size % 2);
	display_init(&cut, size % 2);

	while (end - data > sizeof(struct settings)) {
		const u8 *stream = data + sizeof(struct settings);
		const u8 *next = memchr(stream, SEPARATOR, end - stream) ?: end;

		display_set(&whole.screen, (const struct settings *)data);
		display_set(&cut.screen, (const struct settings *)data);
		ws0010_parse(&whole.parser, stream, next - stream);
		for (; stream < next; stream++)
			ws0010_parse(&cut.parser, stream, 1);

		expect(!memcmp(&whole.screen, &cut.screen, sizeof(cut.screen)));
		check_slots(&whole.screen.slots);
		check_frame(&whole.screen);
		check_text(&whole.screen);
		data = next + (next < end);
	}

	/* Whatever came before, a program can start afresh. */
	ws0010_parse(&whole.parser, "\n\f!", 3);
	expect((whole.screen.cells[0] & ~WS0010_ROM_CODE) == '!');
	return 0;
}

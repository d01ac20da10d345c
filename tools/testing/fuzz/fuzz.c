// SPDX-License-Identifier: GPL-2.0
/*
 * libFuzzer's entry to the parser, the decoder and the screen. Like them, this
 * is compiled against the kernel's headers. Besides what the sanitizers find,
 * it holds them to the properties that the refresh relies on.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "front/stream.h"
#include "screen/screen.h"

#define expect(truth)	((truth) ? (void)0 : __builtin_trap())

/* An input is this, a stream, and after each SEPARATOR the same again. */
struct settings {
	u8 cols, rows, buffer_width, font, encoding, overflow, steps;
};

/* Not UTF-8, and no more special to the parser than 0xf9, which stays */
#define SEPARATOR	0xf8

/* Its one writer is on the main screen, in a notice, or on no screen once that has run out. */
struct display {
	struct ws0010_screen screen;
	struct ws0010_screen notice;
	bool timed;
	struct charlcd lcd;
	struct ws0010_stream stream;
};

static struct ws0010_screen *display_top(struct display *display)
{
	return display->lcd.drvdata ?: &display->screen;
}

static void start_notice(struct charlcd *lcd, unsigned int seconds)
{
	struct display *display = container_of(lcd, struct display, lcd);
	static struct ws0010_screen notice;

	expect(seconds <= 7 * 24 * 60 * 60);
	ws0010_screen_init_cover(&notice, &display->screen, display_top(display));
	display->notice = notice;
	display->timed = seconds;
	lcd->drvdata = &display->notice;
}

static void end_notice(struct charlcd *lcd)
{
	struct display *display = container_of(lcd, struct display, lcd);

	display->timed = false;
	lcd->drvdata = &display->screen;
}

static const struct ws0010_notice_ops notice_ops = { start_notice, end_notice };

/* @kind is any number, and chooses the controller. */
static void display_init(struct display *display, size_t kind)
{
	static const u8 nr_slots[] = { 8, 8, 8, 6, 0 };
	struct ws0010_features features = {
		.fonts = kind % 2 ? ws0010_ks0066_fonts : ws0010_fonts,
		.nr_fonts = 4,
		.nr_slots = nr_slots[kind % ARRAY_SIZE(nr_slots)],
		.has_one_line_mode = kind % 2,
	};
	struct ws0010_geometry geometry;

	memset(display, 0, sizeof(*display));
	ws0010_geometry_init(&geometry, 16, 2, 0);
	ws0010_screen_init(&display->screen, &geometry, &features);
	display->lcd.ops = &ws0010_charlcd_ops;
	display->lcd.drvdata = &display->screen;
	ws0010_stream_init(&display->stream, &display->lcd, &notice_ops);
	ws0010_screen_init_cover(&display->notice, &display->screen, &display->screen);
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
	if (settings->font % 8 >= 4 && screen->features.fonts == ws0010_fonts)
		ws0010_screen_set_font(screen, WS0010_FONT_AUTO);
	else
		ws0010_screen_set_font(screen, settings->font % 4);
	ws0010_screen_set_line_overflow(screen, settings->overflow % 4);
	ws0010_screen_set_page_overflow(screen, settings->overflow / 4 % 2);
}

/* What may happen between two writes */
static void display_wait(struct display *display, const struct settings *settings)
{
	display_set(&display->screen, settings);
	display_set(&display->notice, settings);
	if (display->timed && settings->steps % 2)
		display->lcd.drvdata = NULL;
}

static bool has_been_evicted(const struct ws0010_slots *slots, u16 ch)
{
	for (int i = 0; i < WS0010_SLOTS; i++)
		if (slots->evictions[i].ch == ch)
			return true;
	return false;
}

static bool stands_in_for(u32 plain, u32 ch)
{
	while (ch && ch != plain)
		ch = ws0010_unicode_simplify(ch);
	return ch;
}

/*
 * A cell shows its ROM code, its user's glyph, or a drawing of it or of a stand-in. Every
 * drawing in the frame is shown, and no slot is left over while a cell waits for one.
 */
static void check_cells(struct ws0010_screen *screen, const struct ws0010_frame *frame)
{
	const struct ws0010_font *font = ws0010_screen_font(screen);
	const u8 *code = frame->codes;
	bool waiting = false;
	u8 shown = 0;

	for (int y = 0; y < screen->geometry.rows; y++) {
		for (int col = 0; col < screen->geometry.cols; col++, code++) {
			u32 ch = ws0010_screen_char(screen, ws0010_screen_row(screen, y),
						    ws0010_screen_index_at(screen, col, y));
			struct ws0010_mapping mapping;

			mapping = ws0010_screen_map(screen, screen->font.table, ch);
			/* The cache must agree with the tables. */
			if (!(ch & WS0010_ROM_CODE))
				expect(mapping.code == ws0010_font_map(font, ch).code);
			expect(*code >= WS0010_SLOT_CODE);
			expect(*code == mapping.code ||
			       (mapping.drawing && *code < WS0010_FONT_FIRST));
			if (*code < WS0010_FONT_FIRST) {
				u16 owner = frame->owners[*code - WS0010_SLOT_CODE];

				shown |= BIT(*code - WS0010_SLOT_CODE);
				expect(mapping.drawing ? stands_in_for(owner, ch) : !owner);
			} else if (mapping.drawing) {
				waiting |= !has_been_evicted(&screen->slots, mapping.drawing);
			}
		}
	}
	expect(frame->slots_used == (shown | screen->slots.user));
	expect(frame->slots_used < BIT(screen->slots.count));
	expect(!waiting || shown == BIT(screen->slots.count) - 1);
}

/* An idle display is rendered again and again, and must stay the same. */
static void check_frame(struct ws0010_screen *screen)
{
	const struct ws0010_geometry *geometry = &screen->geometry;
	struct ws0010_frame frame, again;

	ws0010_screen_render(screen, &frame);
	ws0010_screen_take_event(screen, WS0010_EVENT_HIDDEN_CHANGE);
	check_cells(screen, &frame);
	expect(frame.cursor_col < geometry->cols && frame.cursor_row < geometry->rows);

	ws0010_screen_render(screen, &again);
	expect(!memcmp(&frame, &again, sizeof(frame)));
	expect(!ws0010_screen_take_event(screen, WS0010_EVENT_HIDDEN_CHANGE));
}

/* sysfs gives valid UTF-8, a line a row, and no control character of ASCII's besides. */
static void check_text(struct ws0010_screen *screen)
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

/* However far a long row has moved, its label is in place, and nowhere else. */
static void check_labels(struct ws0010_screen *screen)
{
	for (int y = 0; y < screen->geometry.rows; y++) {
		const struct ws0010_row *row = ws0010_screen_row(screen, y);

		if (!ws0010_screen_is_long(screen, row))
			continue;

		for (int col = 0; col < screen->geometry.cols; col++) {
			int home = ws0010_row_index(row, screen->geometry.cols, col);
			int index = ws0010_screen_index_at(screen, col, y);

			expect(home < row->label_len ? index == home : index >= row->label_len);
		}
	}
}

/* As the refreshes do between one write and the next */
static void display_show(struct ws0010_screen *screen, unsigned int steps)
{
	check_frame(screen);
	if (ws0010_screen_has_long_row(screen)) {
		while (steps--)
			ws0010_screen_step(screen);
		check_frame(screen);
	}
	check_labels(screen);
	check_text(screen);
}

int fuzz_one(const u8 *data, size_t size) asm("LLVMFuzzerTestOneInput");

int fuzz_one(const u8 *data, size_t size)
{
	static struct display whole, cut;
	const u8 *end = data + size;
	char text[WS0010_TEXT_MAX];

	display_init(&whole, size);
	display_init(&cut, size);

	while (end - data > sizeof(struct settings)) {
		const struct settings *settings = (const struct settings *)data;
		const u8 *stream = data + sizeof(*settings);
		const u8 *next = memchr(stream, SEPARATOR, end - stream) ?: end;

		display_wait(&whole, settings);
		display_wait(&cut, settings);
		ws0010_stream_write(&whole.stream, settings->encoding % 4, stream, next - stream);
		for (; stream < next; stream++)
			ws0010_stream_write(&cut.stream, settings->encoding % 4, stream, 1);

		/* Only for a byte-order mark does it matter where a write starts. */
		if (!whole.stream.mark && !cut.stream.mark) {
			expect(!memcmp(&whole.screen, &cut.screen, sizeof(cut.screen)));
			expect(!memcmp(&whole.notice, &cut.notice, sizeof(cut.notice)));
		}
		display_show(display_top(&whole), settings->steps);
		cut.screen = whole.screen;
		cut.notice = whole.notice;
		data = next + (next < end);
	}

	/* Whatever came before, a program can start afresh: in UTF-16, by opening anew. */
	if (whole.stream.mark == WS0010_MARKED_UTF16) {
		ws0010_stream_init(&whole.stream, &whole.lcd, &notice_ops);
		end_notice(&whole.lcd);
	}
	ws0010_stream_write(&whole.stream, WS0010_ENCODING_UTF8, "\n\e[Lt\e[LI!", 10);
	ws0010_screen_text(&whole.screen, text);
	expect(text[0] == '!');
	return 0;
}

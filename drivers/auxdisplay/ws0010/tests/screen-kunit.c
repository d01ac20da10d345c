// SPDX-License-Identifier: GPL-2.0
/* From bytes to a frame: the parser, the decoder, the screen, its slots and its geometry */

#include <kunit/test.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "front/parser.h"
#include "panel/layout.h"
#include "screen/screen.h"

/* Eight letters that the first font table lacks, and a ninth */
#define SCREEN_EIGHT	"ąćęłńśźż"
#define SCREEN_NINTH	"č"

struct screen_rig {
	struct ws0010_screen screen;
	struct charlcd lcd;
	struct ws0010_parser parser;
	struct ws0010_frame frame;
	char text[WS0010_TEXT_MAX + 1];
};

/* An 8x2 WS0010 */
static int screen_init(struct kunit *test)
{
	struct screen_rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);
	struct ws0010_geometry geometry;

	if (!rig)
		return -ENOMEM;

	ws0010_geometry_init(&geometry, 8, 2, 0);
	ws0010_screen_init(&rig->screen, &geometry, ws0010_fonts, false);
	rig->lcd.ops = &ws0010_charlcd_ops;
	rig->lcd.drvdata = &rig->screen;
	rig->parser.lcd = &rig->lcd;
	test->priv = rig;
	return 0;
}

/* Write @bytes one at a time, and renew the rig's frame, and its text with '|' after a row. */
static struct screen_rig *screen_write(struct kunit *test, const char *bytes)
{
	struct screen_rig *rig = test->priv;

	for (; *bytes; bytes++)
		ws0010_parse(&rig->parser, bytes, 1);
	ws0010_screen_render(&rig->screen, &rig->frame);
	rig->text[ws0010_screen_text(&rig->screen, rig->text)] = '\0';
	strreplace(rig->text, '\n', '|');
	return rig;
}

static const struct screen_stream {
	const char *name, *bytes, *text;
} screen_streams[] = {
	{ "overflow is dropped", "0123456789\nab", "01234567|ab      |" },
	{ "newline blanks and wraps", "abcd\rx\ny\nz", "z       |y       |" },
	{ "CR LF keeps the row", "one\r\r\ntwo\r\n", "one     |two     |" },
	{ "backspace after a full row", "01234567\b", "0123456 |        |" },
	{ "backspace at the left edge", "\nab\r\bc", "        |cb      |" },
	{ "goto", "\e[Ly1x3;a\e[Lx0;b", "        |b  a    |" },
	{ "goto beyond the display", "\e[Lx8;a\e[Lx0y2;b\e[Ly4294967296;c", "        |        |" },
	{ "malformed goto", "a\e[Lx;b\e[Lx1z;c", "abc     |        |" },
	{ "shift", "abc\ndef\e[LL\e[LL\e[LR", "bc      |ef      |" },
	{ "form feed undoes a shift", "\e[LR\fa", "a       |        |" },
	{ "cursor position", "\e[2;3Ha\e[;2fb", " b      |  a     |" },
	{ "moves stop at the edge", "\e[99B\e[99Ca\e[99A\e[99Db", "b       |       a|" },
	{ "erase to the cursor", "abcd\nefgh\e[3D\e[1J", "        |  gh    |" },
	{ "erase from the cursor", "abcd\nefgh\e[1;3H\e[J", "ab      |        |" },
	{ "save and restore", "a\e7\nb\e8c", "ac      |b       |" },
	{ "colours and titles", "\e[1;31ma\e]0;t\ab\e]0;t\e\\c\e(Bd", "abcd    |        |" },
	{ "a newline ends a sequence", "a\e]0;title\nb", "a       |b       |" },
	{ "accents compose", "\ufeffu\u0308e\u0301\u200b!", "üé!     |        |" },
	{ "an accent with no letter", "a\n\u0308b", "a       |b       |" },
	{ "a voiced kana takes two cells", "ガa", "ガa     |        |" },
	{ "an undefined slot is blank", "ą\1\2a", "ą  a    |        |" },
};

static void screen_stream_name(const struct screen_stream *stream, char *name)
{
	strscpy(name, stream->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(screen_streams, screen_streams, screen_stream_name);

static void screen_stream_leaves_its_text(struct kunit *test)
{
	const struct screen_stream *stream = test->param_value;

	KUNIT_EXPECT_STREQ(test, screen_write(test, stream->bytes)->text, stream->text);
}

static void screen_endless_escape_is_dropped_at_its_limit(struct kunit *test)
{
	screen_write(test, "\e]");
	for (int len = 2; len < WS0010_ESCAPE_MAX; len++)
		screen_write(test, "x");

	KUNIT_EXPECT_STREQ(test, screen_write(test, "ab")->text, "ab      |        |");
}

static void screen_only_valid_utf8_is_decoded(struct kunit *test)
{
	static const struct {
		const char *bytes;
		u32 ch;		/* or 0, if each byte must pass as a ROM code */
	} cases[] = {
		{ "\xc2\x80", 0x80 }, { "\xdf\xbf", 0x7ff }, { "\xe0\xa0\x80", 0x800 },
		{ "\xed\x9f\xbf", 0xd7ff }, { "\xf4\x8f\xbf\xbf", 0x10ffff },
		{ "\xc0\xaf" }, { "\xe0\x9f\xbf" }, { "\xf0\x8f\xbf\xbf" },	/* overlong */
		{ "\xed\xa0\x80" }, { "\xf4\x90\x80\x80" }, { "\xf8\x88\x80\x80\x80" },
		{ "\xe2\x82" }, { "\xdf\xdf" }, { "\x80" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		const u8 *bytes = cases[i].bytes;
		struct ws0010_decoder decoder = {};
		u32 chars[5 + WS0010_DECODE_MAX];
		u32 ch = cases[i].ch;
		size_t count = 0;

		for (const u8 *p = bytes; *p; p++)
			count += ws0010_decode(&decoder, WS0010_ENCODING_UTF8, *p, &chars[count]);
		count += ws0010_decode_end(&decoder, &chars[count]);

		KUNIT_ASSERT_EQ_MSG(test, count, (ch ? 1 : strlen(bytes)), "input %d", i);
		while (count--)
			KUNIT_EXPECT_EQ_MSG(test, chars[count],
					    (ch ?: WS0010_ROM_CODE | bytes[count]), "input %d", i);
	}
}

static void screen_encoding_decides_what_a_byte_is(struct kunit *test)
{
	struct screen_rig *rig = test->priv;

	rig->screen.encoding = WS0010_ENCODING_LATIN1;
	screen_write(test, "\xb0");
	rig->screen.encoding = WS0010_ENCODING_RAW;
	screen_write(test, "\xc2\xb0\\");

	KUNIT_EXPECT_EQ(test, memcmp(rig->frame.codes, "\xdf\xc2\xb0\\", 4), 0);
}

static bool screen_is_drawn(const struct screen_rig *rig, unsigned int cell, u32 ch)
{
	unsigned int slot = rig->frame.codes[cell] - WS0010_SLOT_CODE;

	return slot < WS0010_SLOTS && rig->frame.owners[slot] == ch;
}

static void screen_ninth_letter_waits_for_a_slot(struct kunit *test)
{
	struct screen_rig *rig = screen_write(test, SCREEN_EIGHT "\n" SCREEN_NINTH "ą");

	KUNIT_EXPECT_EQ(test, rig->frame.codes[8], 'c');

	/* One of two cells goes, and then the other. */
	screen_write(test, "\e[Hx");
	KUNIT_EXPECT_EQ(test, rig->frame.codes[8], 'c');
	KUNIT_EXPECT_TRUE(test, screen_is_drawn(rig, 9, L'ą'));
	screen_write(test, "\e[2;2Hx");
	KUNIT_EXPECT_TRUE(test, screen_is_drawn(rig, 8, L'č'));
}

static void screen_user_takes_a_slot_for_good(struct kunit *test)
{
	struct screen_rig *rig = screen_write(test, SCREEN_EIGHT "\e[LG01f;\n\a");

	KUNIT_EXPECT_EQ(test, rig->frame.codes[0], 'a');
	KUNIT_EXPECT_TRUE(test, screen_is_drawn(rig, 1, L'ć'));

	screen_write(test, "\e[LI" SCREEN_EIGHT);
	KUNIT_EXPECT_EQ(test, rig->frame.codes[7], 'z');
	KUNIT_EXPECT_EQ(test, rig->frame.glyphs[0][0], 0x1f);
	KUNIT_EXPECT_EQ(test, rig->frame.glyphs[0][1], 0);
}

static void screen_bad_glyph_changes_nothing(struct kunit *test)
{
	static const char * const bad[] = {
		"\e[LG;", "\e[LG1;", "\e[LG11;", "\e[LG81f;", "\e[LG/1f;", "\e[LG11fzz;",
		"\e[LG1 1f;",
	};
	struct ws0010_frame before = screen_write(test, "\e[LG10102030405060708;\1ą")->frame;

	for (int i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_EQ_MSG(test, 0,
				    memcmp(&before, &screen_write(test, bad[i])->frame,
					   sizeof(before)), "input %d", i);
}

static void screen_font_change_keeps_the_text(struct kunit *test)
{
	struct screen_rig *rig = screen_write(test, "Жé");

	KUNIT_EXPECT_TRUE(test, screen_is_drawn(rig, 0, L'Ж'));
	ws0010_screen_set_font(&rig->screen, 2);
	screen_write(test, "");
	KUNIT_EXPECT_EQ(test, ws0010_font_char(&ws0010_fonts[2], rig->frame.codes[0]), L'Ж');
	KUNIT_EXPECT_STREQ(test, rig->text, "Жé      |        |");
}

static void screen_resize_keeps_what_fits(struct kunit *test)
{
	struct screen_rig *rig = screen_write(test, "abcdeą\nfgh");
	struct ws0010_geometry geometry;

	ws0010_geometry_init(&geometry, 4, 3, 0);
	ws0010_screen_resize(&rig->screen, &geometry);
	KUNIT_EXPECT_STREQ(test, screen_write(test, "i")->text, "abcd|fghi|    |");
	KUNIT_EXPECT_EQ(test, rig->screen.slots.drawn, 0);
}

static void screen_expect_own_addresses(struct kunit *test, u32 cols, u32 rows, u32 buffer_width)
{
	struct ws0010_geometry geometry;
	bool used[256] = {};

	ws0010_geometry_init(&geometry, cols, rows, buffer_width);
	for (int cell = 0; cell < cols * rows; cell++) {
		u8 address = ws0010_layout_address(&geometry, cell % cols, cell / cols);

		if (used[address] || address >= 2 * WS0010_LINE_2 ||
		    address % WS0010_LINE_2 >= ws0010_layout_extent(&geometry) ||
		    address % WS0010_LINE_2 >= WS0010_LINE_LEN)
			KUNIT_FAIL(test, "%ux%u, buffer %u: cell %d is at %#x",
				   cols, rows, buffer_width, cell, address);
		used[address] = true;
	}
}

static void screen_every_cell_has_its_own_address(struct kunit *test)
{
	unsigned int accepted = 0;

	for (u32 rows = 0; rows <= 5; rows++) {
		for (u32 cols = 0; cols <= 41; cols++) {
			if (ws0010_geometry_error(cols, rows, 1))
				continue;

			accepted++;
			for (u32 buffer_width = 0; buffer_width <= 41; buffer_width++)
				screen_expect_own_addresses(test, cols, rows, buffer_width);
		}
	}
	KUNIT_EXPECT_EQ(test, accepted, 2 * 40 + 2 * 20);
}

static struct kunit_case screen_cases[] = {
	KUNIT_CASE_PARAM(screen_stream_leaves_its_text, screen_streams_gen_params),
	KUNIT_CASE(screen_endless_escape_is_dropped_at_its_limit),
	KUNIT_CASE(screen_only_valid_utf8_is_decoded),
	KUNIT_CASE(screen_encoding_decides_what_a_byte_is),
	KUNIT_CASE(screen_ninth_letter_waits_for_a_slot),
	KUNIT_CASE(screen_user_takes_a_slot_for_good),
	KUNIT_CASE(screen_bad_glyph_changes_nothing),
	KUNIT_CASE(screen_font_change_keeps_the_text),
	KUNIT_CASE(screen_resize_keeps_what_fits),
	KUNIT_CASE(screen_every_cell_has_its_own_address),
	{ }
};

static struct kunit_suite screen_suite = {
	.name = "ws0010-screen",
	.init = screen_init,
	.test_cases = screen_cases,
};

kunit_test_suite(screen_suite);

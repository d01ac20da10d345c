// SPDX-License-Identifier: GPL-2.0
/* From bytes to a frame: the parser, the decoder, the screen, its slots and its geometry */

#include <kunit/test.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "front/stream.h"
#include "screen/screen.h"

/* Eight letters that the first font table lacks, and a ninth */
#define SCREEN_EIGHT	"ąćęłńśźż"
#define SCREEN_NINTH	"č"

struct screen_rig {
	struct ws0010_screen screen;
	enum ws0010_encoding encoding;
	struct charlcd lcd;
	struct ws0010_stream stream;
	struct ws0010_frame frame;
	unsigned int notice_s;
	char text[WS0010_TEXT_MAX + 1];
};

/* Start an 8x2 whose controller has the WS0010's first @nr_fonts tables, and @nr_slots slots. */
static void screen_start(struct kunit *test, unsigned int nr_fonts, unsigned int nr_slots)
{
	struct ws0010_features features = {
		.fonts = ws0010_fonts,
		.nr_fonts = nr_fonts,
		.nr_slots = nr_slots,
	};
	struct screen_rig *rig = test->priv;
	struct ws0010_geometry geometry;

	ws0010_geometry_init(&geometry, 8, 2, 0);
	ws0010_screen_init(&rig->screen, &geometry, &features);
}

static void screen_note_notice(struct charlcd *lcd, unsigned int seconds)
{
	container_of(lcd, struct screen_rig, lcd)->notice_s = seconds;
}

static const struct ws0010_notice_ops screen_notice_ops = { .start = screen_note_notice };

static int screen_init(struct kunit *test)
{
	struct screen_rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	if (!rig)
		return -ENOMEM;

	rig->lcd.ops = &ws0010_charlcd_ops;
	rig->lcd.drvdata = &rig->screen;
	ws0010_stream_init(&rig->stream, &rig->lcd, &screen_notice_ops);
	test->priv = rig;
	screen_start(test, ARRAY_SIZE(ws0010_fonts), WS0010_SLOTS);
	return 0;
}

/* Write @bytes one at a time. */
static void screen_send(struct screen_rig *rig, const char *bytes)
{
	for (; *bytes; bytes++)
		ws0010_stream_write(&rig->stream, rig->encoding, bytes, 1);
}

/* Write @bytes, and renew the rig's frame, and its text with '|' after a row. */
static struct screen_rig *screen_write(struct kunit *test, const char *bytes)
{
	struct screen_rig *rig = test->priv;

	screen_send(rig, bytes);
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
	{ "insert", "01234567\e[3G\e[2@a", "01a 2345|        |" },
	{ "an accent joins before a wrap", "\e[?7h0123456u\u0308x", "0123456ü|x       |" },
	{ "a voiced kana wraps whole", "\e[?7h0123456ガ", "0123456 |ガ      |" },
	{ "an emoji goes on after a wrap", "\e[?7h01234567👩\u200d💻a",
	  "01234567|👩a      |" },
	{ "leftwards wraps at the left", "\f\e[?7h\e[L<0123456789", "76543210|      98|" },
	{ "a shifting row does not come round",
	  "\e[Lx4;\e[LS0123456789012345678901234567890123456789", "6789    |        |" },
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

	rig->encoding = WS0010_ENCODING_LATIN1;
	screen_write(test, "\xb0");
	rig->encoding = WS0010_ENCODING_RAW;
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

static void screen_user_lends_a_slot_until_its_glyph_is_printed(struct kunit *test)
{
	struct screen_rig *rig = screen_write(test, "\e[LG71f;" SCREEN_EIGHT);

	KUNIT_EXPECT_TRUE(test, screen_is_drawn(rig, 7, L'ż'));

	screen_write(test, "\n\a");
	KUNIT_EXPECT_EQ(test, rig->frame.codes[7], 'z');
	KUNIT_EXPECT_EQ(test, rig->frame.codes[8], WS0010_SLOT_CODE + 7);
	KUNIT_EXPECT_EQ(test, rig->frame.glyphs[7][0], 0x1f);
	KUNIT_EXPECT_EQ(test, rig->frame.glyphs[7][1], 0);
}

static void screen_letters_without_a_slot_show_their_stand_ins(struct kunit *test)
{
	for (unsigned int count = 0; count <= WS0010_SLOTS; count++) {
		struct screen_rig *rig;

		screen_start(test, 1, count);
		/* The slots are used in turn, so do not start from the first. */
		screen_write(test, "čďě");
		rig = screen_write(test, "\f" SCREEN_EIGHT);

		KUNIT_EXPECT_EQ(test, rig->frame.slots_used, BIT(count) - 1);
		for (int cell = 0; cell < 8; cell++) {
			u32 ch = (L"" SCREEN_EIGHT)[cell];

			if (!screen_is_drawn(rig, cell, ch))
				KUNIT_EXPECT_EQ(test, rig->frame.codes[cell], "acelnszz"[cell]);
		}
	}
}

static void screen_glyph_in_a_missing_slot_is_blank(struct kunit *test)
{
	static const char glyphs[] = "\e[LG51f;\e[LG61f;\e[LG71f;a\5\6\7\16\17b";

	screen_start(test, 1, 6);
	KUNIT_EXPECT_EQ(test, memcmp(screen_write(test, glyphs)->frame.codes, "a\15    b", 7), 0);
	KUNIT_EXPECT_EQ(test, screen_write(test, "")->frame.slots_used, BIT(5));

	screen_start(test, 1, 0);
	KUNIT_EXPECT_EQ(test, memcmp(screen_write(test, glyphs)->frame.codes, "a     b", 7), 0);
	KUNIT_EXPECT_EQ(test, screen_write(test, "")->frame.slots_used, 0);
}

static void screen_auto_font_counts_the_tables_and_slots_that_exist(struct kunit *test)
{
	static const struct {
		unsigned int nr_fonts, nr_slots, chosen;
	} cases[] = { { 4, 8, 0 }, { 4, 0, 2 }, { 2, 0, 0 } };
	struct screen_rig *rig = test->priv;

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		screen_start(test, cases[i].nr_fonts, cases[i].nr_slots);
		ws0010_screen_set_font(&rig->screen, WS0010_FONT_AUTO);
		KUNIT_EXPECT_EQ(test, screen_write(test, "ЖДБ")->frame.setup.font_table,
				cases[i].chosen);
	}
}

static void screen_default_font_is_where_auto_starts_and_reads_rom_codes(struct kunit *test)
{
	struct screen_rig *rig = test->priv;
	struct ws0010_features features = rig->screen.features;
	struct ws0010_geometry geometry = rig->screen.geometry;

	features.default_font = 2;
	ws0010_screen_init(&rig->screen, &geometry, &features);
	ws0010_screen_set_font(&rig->screen, WS0010_FONT_AUTO);
	KUNIT_EXPECT_STREQ(test, screen_write(test, "\xa3")->text, "Ж       |        |");
	KUNIT_EXPECT_EQ(test, rig->frame.setup.font_table, 2);
}

static void screen_bar_is_not_utf16(struct kunit *test)
{
	static const struct {
		const char *bytes;
		size_t len;
		bool utf16;
	} cases[] = {
		{ "\xff\xfeG\0", 4, true },
		{ "\xfe\xff\0G", 4, true },
		{ "\xff\xfe\r\0\n\0", 6, true },
		{ "\xff\xfe\x20\x04", 4, true }, /* Р */
		{ "\xff\xfe\x01\x04\x36\x04", 6, true }, /* Ёж */
		{ "\xff\xfe\x42\x30\x01\xff", 6, true }, /* あ！ */
		{ "\xff\xfe\x71\x67\xac\x4e", 6, true }, /* 東京 */
		{ "\xff\xfe\xb6\x25", 4, true }, /* ▶ */
		{ "\xff\xfe\x3d\xd8\x14\xdd", 6, true }, /* 🔔 */
		{ "\xff\xfe", 2 },
		{ "\xff\xfe\xfe\xfe", 4 },
		{ "\xff\xfe\xff\xfe", 4 },
		{ "\xfe\xff\xff\xff", 4 },
		{ "\xff\xfe      ", 8 },
		{ "\xff\xfe 10%\n", 7 },
		{ "\xff\37650%\n", 6 },
		{ "\xff\37621\337C", 6 },
		{ "\xff\xfe\0\0\0\0", 6 },
		{ "\xff\xfe\1\2\3\4", 6 },
		{ "\xff\xfe\xfe\0", 4 },
		{ "\xff\xfe\nVolume \1", 11 },
		{ "\xff\xfe\e[Lx0y1;\xff\3", 12 },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct ws0010_utf16 utf16;

		KUNIT_EXPECT_EQ_MSG(test, cases[i].utf16,
				    ws0010_utf16_recognize(&utf16, cases[i].bytes, cases[i].len),
				    "input %d", i);
	}
}

static void screen_lone_surrogates_take_a_cell_each(struct kunit *test)
{
	static const u8 bytes[] = "\377\376a\0\075\330b\0\024\335\075\330\024\335";
	struct screen_rig *rig = test->priv;

	ws0010_stream_write(&rig->stream, rig->encoding, bytes, sizeof(bytes) - 1);
	KUNIT_EXPECT_STREQ(test, screen_write(test, "")->text, "a\ufffdb\ufffd🔔   |        |");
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

static void screen_notice_lasts_a_week_at_most(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, screen_write(test, "\e[LT604799;")->notice_s, 604799);
	KUNIT_EXPECT_EQ(test, screen_write(test, "\e[LT604801;")->notice_s, 604800);
	KUNIT_EXPECT_EQ(test, screen_write(test, "\e[LT;")->notice_s, 0);
	screen_write(test, "\e[LT99999999999999999999999999999999999999999;");
	KUNIT_EXPECT_EQ(test, screen_write(test, "")->notice_s, 604800);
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
	bool apart;

	ws0010_geometry_init(&geometry, cols, rows, buffer_width);
	if (rows > 2)
		apart = geometry.split_at >= cols && geometry.split_at + cols <= WS0010_LINE_LEN;
	else
		apart = geometry.split_at < (rows == 1 ? cols : 1);
	if (!apart)
		KUNIT_FAIL(test, "%ux%u, buffer %u: split at %u",
			   cols, rows, buffer_width, geometry.split_at);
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
	KUNIT_CASE(screen_user_lends_a_slot_until_its_glyph_is_printed),
	KUNIT_CASE(screen_letters_without_a_slot_show_their_stand_ins),
	KUNIT_CASE(screen_glyph_in_a_missing_slot_is_blank),
	KUNIT_CASE(screen_auto_font_counts_the_tables_and_slots_that_exist),
	KUNIT_CASE(screen_default_font_is_where_auto_starts_and_reads_rom_codes),
	KUNIT_CASE(screen_bar_is_not_utf16),
	KUNIT_CASE(screen_lone_surrogates_take_a_cell_each),
	KUNIT_CASE(screen_bad_glyph_changes_nothing),
	KUNIT_CASE(screen_font_change_keeps_the_text),
	KUNIT_CASE(screen_notice_lasts_a_week_at_most),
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

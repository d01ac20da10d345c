// SPDX-License-Identifier: GPL-2.0
/* The font tables, the drawings and the Unicode helpers, alone and together */

#include <kunit/test.h>
#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "text/drawings.h"
#include "text/font.h"
#include "text/unicode.h"

#define TEXT_JAPANESE	(&ws0010_fonts[0])
#define TEXT_WESTERN_1	(&ws0010_fonts[1])
#define TEXT_RUSSIAN	(&ws0010_fonts[2])
#define TEXT_WESTERN_2	(&ws0010_fonts[3])
#define TEXT_LCD	(&ws0010_ks0066_fonts[0])
#define TEXT_A02	(&ws0010_ks0066_fonts[1])
#define TEXT_CYRILLIC	(&ws0010_ks0066_fonts[2])
#define TEXT_LCD_WESTERN	(&ws0010_ks0066_fonts[3])
#define TEXT_ROM_A	(&ws0010_us2066_fonts[0])
#define TEXT_ROM_B	(&ws0010_us2066_fonts[1])
#define TEXT_ROM_C	(&ws0010_us2066_fonts[2])
#define TEXT_ST7032	(&ws0010_st7032_fonts[0])
#define TEXT_LAST_EMOJI	0x1faff
#define TEXT_MAX_STEPS	8

static const struct ws0010_font *const text_fonts[] = {
	TEXT_JAPANESE, TEXT_WESTERN_1, TEXT_RUSSIAN, TEXT_WESTERN_2,
	TEXT_LCD, TEXT_A02, TEXT_CYRILLIC, TEXT_LCD_WESTERN,
	TEXT_ROM_A, TEXT_ROM_B, TEXT_ROM_C, TEXT_ST7032,
};

/* What each language, or group of them, adds to ASCII */
static const u16 *const text_alphabets[] = {
	L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿŒœŸ",
	L"ĄĆĘŁŃÓŚŹŻąćęłńóśźż",
	L"ÁČĎÉĚÍŇÓŘŠŤÚŮÝŽáčďéěíňóřšťúůýž",
	L"ÁÄČĎÉÍĹĽŇÓÔŔŠŤÚÝŽáäčďéíĺľňóôŕšťúýž",
	L"ÁÉÍÓÖŐÚÜŰáéíóöőúüű",
	L"ĂÂÎȘȚŞŢăâîșțşţ",
	L"ÇƏĞİÖŞÜçəğıöşü",
	L"ĀČĒĢĪĶĻŅŠŪŽāčēģīķļņšūž",
	L"ĄČĘĖĮŠŲŪŽąčęėįšųūž",
	L"ĊĠĦŻĆĐĿċġħżćđŀ",
	L"ĈĜĤĴŜŬŊŦĉĝĥĵŝŭŋŧ",
	L"ŴẀẂẄŶỲŵẁẃẅŷỳ",

	/* Greek capitals */ L"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏΪΫ"
	/* small */ L"αβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋΐΰ",

	/* Russian */ L"АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
	/* small */ L"абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
	/* other Cyrillic */ L"ҐЄІЇЎЂЈЉЊЋЏЃЅЌЀЍӘҒҚҢӨҰҮҺ"
	/* small */ L"ґєіїўђјљњћџѓѕќѐѝәғқңөұүһ",

	/* alef */ L"\x05d0\x05d1\x05d2\x05d3\x05d4\x05d5\x05d6\x05d7\x05d8\x05d9\x05da\x05db"
	/* lamed */ L"\x05dc\x05dd\x05de\x05df\x05e0\x05e1\x05e2\x05e3\x05e4"
	/* final tsadi */ L"\x05e5\x05e6\x05e7\x05e8\x05e9\x05ea",

	/* Vietnamese */ L"àáảãạăằắặâầấẩậđèéẻẽẹêềếểệ"
	/* i and o */ L"ìíỉĩịòóỏõọôồốổộơờớởỡợ"
	/* u and y */ L"ùúủũụưừứửữựỳýỷỹỵ"
	/* capitals */ L"ẠẢẬẶẸẺẼỆỈỊỌỎỘƠỢỤỦƯỰỴỶỸ",

	/* Chinese and Japanese numerals */ L"一二三四五六七八九十"
	/* dates and times */ L"年月日号时点分秒上下前后午"
	/* weekdays */ L"火水木金土天周星期曜",
};

static bool text_is_drawn(u32 ch)
{
	u8 rows[WS0010_GLYPH_ROWS];

	return ws0010_drawing_find(ch, rows);
}

/* The ROM code that a character comes to when CGRAM is full */
static int text_fallback(const struct ws0010_font *font, u32 ch)
{
	struct ws0010_mapping mapping = ws0010_font_map(font, ch);

	return mapping.code_loss < WS0010_LOSS_ALL ? mapping.code : -ENOENT;
}

/* Is the character shown as it should be, given a slot? */
static bool text_is_exact(const struct ws0010_font *font, u32 ch)
{
	struct ws0010_mapping mapping = ws0010_font_map(font, ch);

	return (mapping.drawing ? mapping.drawing_loss : mapping.code_loss) == WS0010_LOSS_NONE;
}

/* Return: the dots of a character on the usual LCD, or its ROM code, as one number. */
static u64 text_shape(u32 ch)
{
	struct ws0010_mapping mapping = ws0010_font_map(TEXT_LCD, ch);
	u8 rows[WS0010_GLYPH_ROWS];
	u64 shape = 0;
	int i;

	if (!ws0010_drawing_find(mapping.drawing, rows))
		return BIT_ULL(63) | mapping.code;

	for (i = 0; i < WS0010_GLYPH_ROWS; i++)
		shape = shape << 8 | rows[i];

	return shape;
}

/* The end of a character's chain of stand-ins, or 0 if it goes on too long */
static u32 text_plainest(u32 ch)
{
	int steps;

	for (steps = 0; steps < TEXT_MAX_STEPS; steps++) {
		u32 next = ws0010_unicode_simplify(ch);

		if (!next)
			return ch;
		ch = next;
	}

	return 0;
}

static void text_expect_exact(struct kunit *test, const u16 *chars)
{
	int i;

	for (; *chars; chars++)
		for (i = 0; i < ARRAY_SIZE(text_fonts); i++)
			KUNIT_EXPECT_TRUE_MSG(test, text_is_exact(text_fonts[i], *chars),
					      "U+%04X in table %d", *chars, i);
}

static void text_expect_in_rom(struct kunit *test, const struct ws0010_font *font, const u16 *chars)
{
	for (; *chars; chars++)
		KUNIT_EXPECT_EQ_MSG(test, ws0010_font_map(font, *chars).code_loss, 0,
				    "U+%04X", *chars);
}

static void text_expect_fallback(struct kunit *test, const struct ws0010_font *font,
				 const u16 *chars, const char *codes)
{
	for (; *chars && *codes; chars++, codes++)
		KUNIT_EXPECT_EQ_MSG(test, text_fallback(font, *chars), (int)(u8)*codes,
				    "U+%04X", *chars);
	KUNIT_EXPECT_FALSE(test, *chars || *codes);
}

static void text_every_rom_cell_is_found_again(struct kunit *test)
{
	static const int known[] = { 210, 198, 215, 235, 183, 239, 169, 235, 228, 228, 238, 238 };
	int i, code;

	for (i = 0; i < ARRAY_SIZE(text_fonts); i++) {
		int count = 0;

		for (code = 0; code <= U8_MAX; code++) {
			u32 ch = ws0010_font_char(text_fonts[i], code);

			if (!ch)
				continue;
			KUNIT_EXPECT_EQ(test, text_fallback(text_fonts[i], ch), code);
			count++;
		}
		KUNIT_EXPECT_EQ(test, count, known[i]);
	}
}

/* A line of a table with a cell too many or too few would move these. */
static void text_last_rom_cells_are_in_place(struct kunit *test)
{
	text_expect_fallback(test, TEXT_JAPANESE, L"█", "\xff");
	text_expect_fallback(test, TEXT_WESTERN_1, L"█", "\xff");
	text_expect_fallback(test, TEXT_RUSSIAN, L"█", "\xff");
	text_expect_fallback(test, TEXT_WESTERN_2, L"▬", "\xfd");
	text_expect_fallback(test, TEXT_LCD, L"█", "\xff");
	text_expect_fallback(test, TEXT_A02, L"ÿ", "\xff");
	text_expect_fallback(test, TEXT_CYRILLIC, L"█", "\xff");
	text_expect_fallback(test, TEXT_ROM_A, L"}", "\xff");
	text_expect_fallback(test, TEXT_ROM_B, L"ÿ", "\xff");
	text_expect_fallback(test, TEXT_ROM_C, L"≥≤‾", "\xf9\xfa\xff");
	text_expect_fallback(test, TEXT_ST7032, L"≤≥‾", "\xf9\xfa\xff");
}

static void text_aliases_share_cells(struct kunit *test)
{
	text_expect_fallback(test, TEXT_JAPANESE, L"。ン°ß\x2126", "\xa1\xdd\xdf\xe2\xf4");
	text_expect_fallback(test, TEXT_WESTERN_1, L"μ~", "\xc8\xd5");
	text_expect_fallback(test, TEXT_RUSSIAN, L"АЬу°~", "Aby\xdf\xe9");
	text_expect_fallback(test, TEXT_WESTERN_2, L"Αο┌•µ", "Ao\xc9\xcd\xea");
}

static void text_lcd_roms_have_their_own_codes(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, TEXT_LCD->name, "english-japanese");
	KUNIT_EXPECT_STREQ(test, TEXT_A02->name, "european");
	KUNIT_EXPECT_STREQ(test, TEXT_CYRILLIC->name, "cyrillic");
	KUNIT_EXPECT_STREQ(test, TEXT_LCD_WESTERN->name, "western-european-2");

	text_expect_fallback(test, TEXT_A02, L"°ü\\ГΠЁ", "\xb0\xfc\\\x92\x87\xcb");
	text_expect_fallback(test, TEXT_CYRILLIC, L"Даéë", "\xe0\x61\xea\xb5");
	text_expect_fallback(test, TEXT_LCD_WESTERN, L"°üПФ", "\xb2\x81\xd9\xdc");
}

static void text_ascii_is_found_where_a_rom_has_moved_it(struct kunit *test)
{
	text_expect_fallback(test, TEXT_ROM_A, L"$@[\\]^_{|}~`",
			     "\xa2\xa0\xfa\xfb\xfc\x1d\xc4\xfd\xfe\xff\xce'");
	text_expect_fallback(test, TEXT_ROM_A, L"¤¡ÄÖä", "$@[\\{");
	text_expect_fallback(test, TEXT_ST7032, L"\\~¥°", "/-\xe6\xf2");
}

static void text_a_drawing_is_preferred_to_a_poor_cell(struct kunit *test)
{
	static const struct {
		const struct ws0010_font *font;
		u16 ch;
		u8 code;
	} cases[] = {
		{ TEXT_RUSSIAN, 0x00b0, 0xdf },		/* ° */
		{ TEXT_CYRILLIC, 0x00b0, 0xdf },
		{ TEXT_WESTERN_1, 0x2154, 0xe4 },	/* ⅔ */
		{ TEXT_WESTERN_1, 0x00be, 0xe5 },	/* ¾ */
		{ TEXT_WESTERN_1, 0x2195, 0xe8 },	/* ↕ */
		{ TEXT_WESTERN_2, 0x250c, 0xc9 },	/* ┌ */
		{ TEXT_A02, 0x0436, 0x82 },		/* ж */
		{ TEXT_ROM_B, 0x0436, 0x86 },
		{ TEXT_ROM_B, 0x0105, 0xa1 },		/* ą */
		{ TEXT_ROM_B, 0x0141, 0xab },		/* Ł */
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct ws0010_mapping mapping = ws0010_font_map(cases[i].font, cases[i].ch);

		KUNIT_EXPECT_EQ(test, ws0010_font_code(cases[i].font, cases[i].ch), -ENOENT);
		KUNIT_EXPECT_EQ(test, mapping.drawing, cases[i].ch);
		KUNIT_EXPECT_EQ(test, mapping.code, cases[i].code);
		KUNIT_EXPECT_EQ(test, mapping.code_loss, WS0010_LOSS_LOOK_ALIKE);
	}
}

static void text_missing_characters_have_no_code(struct kunit *test)
{
	static const u32 missing[] = { 0, 1, '\n', 0x7f, 0x20ac, 0x10041, U32_MAX };
	int i, j;

	for (i = 0; i < ARRAY_SIZE(text_fonts); i++)
		for (j = 0; j < ARRAY_SIZE(missing); j++)
			KUNIT_EXPECT_EQ(test, ws0010_font_code(text_fonts[i], missing[j]), -ENOENT);

	KUNIT_EXPECT_EQ(test, ws0010_font_code(TEXT_JAPANESE, '\\'), -ENOENT);
	KUNIT_EXPECT_EQ(test, ws0010_font_code(TEXT_JAPANESE, '~'), -ENOENT);
}

static void text_only_japanese_roms_have_voicing_marks(struct kunit *test)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(text_fonts); i++) {
		const struct ws0010_font *font = text_fonts[i];
		bool kana = !strcmp(font->name, "english-japanese") ||
			    font == TEXT_ROM_C || font == TEXT_ST7032;

		text_expect_fallback(test, font, L"\x3099\x309a", kana ? "\xde\xdf" : "  ");
	}
}

static void text_ascii_is_in_rom_or_drawn(struct kunit *test)
{
	u32 ch;
	int i;

	for (i = 0; i < ARRAY_SIZE(text_fonts); i++)
		for (ch = ' '; ch <= '~'; ch++)
			if (ws0010_font_code(text_fonts[i], ch) < 0)
				KUNIT_EXPECT_TRUE_MSG(test, text_is_drawn(ch), "%c", ch);
}

/* The search is binary, so these also fail if the drawings are out of order. */
static void text_letters_are_exact_in_every_table(struct kunit *test)
{
	u16 letter[2] = { };
	int i;

	for (i = 0; i < ARRAY_SIZE(text_alphabets); i++)
		text_expect_exact(test, text_alphabets[i]);

	/* Latin Extended-A */
	for (*letter = 0x0100; *letter <= 0x017f; (*letter)++)
		text_expect_exact(test, letter);
}

static void text_symbols_are_exact_in_every_table(struct kunit *test)
{
	text_expect_exact(test, L"\\{|}~¡¢£¤¥¦§©ª«¬®¯°±²³µ¶");
	text_expect_exact(test, L"·¹º»¼½¾⅓⅔¿×÷…℃℉№");
	text_expect_exact(test, L"€₪₫₴₸₹₺₽₿");
	text_expect_exact(test, L"←↑→↓↔↕↖↗↘↙↵√∞≈≠≤≥▲▶▼◀");
	text_expect_exact(test, L"⌂⌛⏏⏩⏪⏫⏬⏭⏮⏯⏰⏸⏹⏺⏻■□◆○●");
	text_expect_exact(test, L"☀☁☂★☆☎☑☹☺☾♡♥♩♪♫♬");
	text_expect_exact(test, L"♭♮♯◐◑◒◓◴◵◶◷↺↻々〒");
	text_expect_exact(test, L"⚑⚙⚠⚡⛅⛆⛈✉✓✗❄");
	text_expect_exact(test, L"─│┌┐└┘├┤┬┴┼╭╮╯╰");
	text_expect_exact(test, L"═║╔╗╚╝╠╣╦╩╬");
	text_expect_exact(test, L"▀▁▂▃▄▅▆▇█▔");
	text_expect_exact(test, L"▉▊▋▌▍▎▏▐▕░▒▓");
}

static void text_look_alikes_cost_no_slot(struct kunit *test)
{
	const u16 *chars = L"Привет, мир", *drawn = L"Πивтм";

	text_expect_in_rom(test, TEXT_LCD, L"АВЕКМНОРСТХаеорсухІіЈјЅѕ");
	text_expect_in_rom(test, TEXT_LCD, L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον");

	for (; *chars; chars++) {
		u16 drawing = ws0010_font_map(TEXT_LCD, *chars).drawing;

		if (drawing)
			KUNIT_EXPECT_GE_MSG(test, ws0010_char_index(drawn, drawing), 0,
					    "U+%04X", *chars);
	}
}

static void text_vietnamese_loses_its_tone_first(struct kunit *test)
{
	const u16 *chars = L"ễỗẫẵẳẾỒỚỮ", *nearest = L"êôâăăÊÔƠƯ";
	u32 ch;

	for (; *chars; chars++, nearest++)
		KUNIT_EXPECT_EQ(test, ws0010_font_map(TEXT_LCD, *chars).drawing, *nearest);
	text_expect_fallback(test, TEXT_A02, L"ếệộậ", "\xea\xea\xf4\xe2");

	for (ch = 0x1ea0; ch <= 0x1ef9; ch++)
		KUNIT_EXPECT_LE_MSG(test, ws0010_font_map(TEXT_LCD, ch).code_loss,
				    2 * WS0010_LOSS_ACCENT, "U+%04X", ch);
}

static void text_losses_rank_stand_ins(struct kunit *test)
{
	/* The same shape, another style, no accent, a look-alike, a sound, nothing */
	const u16 *chars = L"о“éиж漢";
	int less = -1;

	for (; *chars; chars++) {
		int loss = ws0010_font_map(TEXT_LCD, *chars).code_loss;

		KUNIT_EXPECT_GT_MSG(test, loss, less, "U+%04X", *chars);
		less = loss;
	}
	KUNIT_EXPECT_EQ(test, less, WS0010_LOSS_ALL);
	KUNIT_EXPECT_EQ(test, ws0010_font_map(TEXT_LCD, 0x6f22).code, '?');
}

static void text_quadrants_fill_their_corners(struct kunit *test)
{
	/* The bits of the index are the upper left, upper right, lower left and lower right. */
	const u16 *quadrants = L" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";
	static const u8 dots[] = { 0x00, 0x1c, 0x03, 0x1f };
	u8 rows[WS0010_GLYPH_ROWS];
	int i, row;

	for (i = 1; i < 16; i++) {
		KUNIT_ASSERT_TRUE(test, ws0010_drawing_find(quadrants[i], rows));
		for (row = 0; row < WS0010_GLYPH_ROWS; row++) {
			int half = row < 4 ? i : i >> 2;

			KUNIT_EXPECT_EQ(test, rows[row], dots[half % 4]);
		}
	}
}

static void text_braille_is_computed(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, text_shape(0x2801), 0x1800000000000000);	/* dot 1 */
	KUNIT_EXPECT_EQ(test, text_shape(0x2815), 0x1800030018000000);	/* 1, 3 and 5 */
	KUNIT_EXPECT_EQ(test, text_shape(0x282a), 0x0300180003000000);	/* 2, 4 and 6 */
	KUNIT_EXPECT_EQ(test, text_shape(0x2840), 0x0000000000001800);	/* 7 */
	KUNIT_EXPECT_EQ(test, text_shape(0x28ff), 0x1b001b001b001b00);
	KUNIT_EXPECT_EQ(test, text_shape(WS0010_BRAILLE_BLANK), text_shape(' '));
}

static void text_emoji_take_the_drawing_of_their_meaning(struct kunit *test)
{
	static const u32 cases[][2] = {
		{ 0x2764, 0x2665 },	/* hearts */
		{ 0x1f499, 0x2665 },
		{ 0x1f3b5, 0x266a },	/* a note */
		{ 0x2705, 0x2713 },	/* a check */
		{ 0x274c, 0x2717 },	/* a cross */
		{ 0x1f327, 0x26c6 },	/* rain */
		{ 0x1f1eb, 0x2691 },	/* a flag's letter */
		{ 0x1f50b, WS0010_ICON_BATTERY },
		{ 0x1f512, WS0010_ICON_LOCK },
		{ 0x1f514, WS0010_ICON_BELL },
		{ 0x1faab, WS0010_ICON_BATTERY_LOW },
		{ 0x1f98a, 0 },		/* a fox */
	};
	u32 icon;
	int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		KUNIT_EXPECT_EQ_MSG(test, ws0010_font_map(TEXT_LCD, cases[i][0]).drawing,
				    cases[i][1], "U+%04X", cases[i][0]);
	for (icon = WS0010_ICON_BATTERY; icon <= WS0010_ICON_WIND; icon++)
		KUNIT_EXPECT_TRUE_MSG(test, text_is_drawn(icon), "%#x", icon);
}

static void text_joined_emoji_continue(struct kunit *test)
{
	/* Each code point is marked + if it continues the one before. */
	static const struct {
		const char *marks;
		u32 text[8];
	} cases[] = {
		/* A family; a firefighter with a skin tone; a heart on fire */
		{ ".++++.", { 0x1f468, 0x200d, 0x1f469, 0x200d, 0x1f467, 0x1f467 } },
		{ ".+++", { 0x1f469, 0x1f3fd, 0x200d, 0x1f692 } },
		{ ".+++", { 0x2764, 0xfe0f, 0x200d, 0x1f525 } },
		/* Two flags and a half; half a flag twice; a flag made of tags */
		{ ".+.+.", { 0x1f1eb, 0x1f1f7, 0x1f1e9, 0x1f1ea, 0x1f1eb } },
		{ "...", { 0x1f1eb, ' ', 0x1f1f7 } },
		{ ".+++.", { 0x1f3f4, 0xe0067, 0xe0062, 0xe007f, 'a' } },
		/* A keycap */
		{ ".++.", { '1', 0xfe0f, 0x20e3, '2' } },
		/* A joiner joins only two pictures. */
		{ "...", { 'a', 0x200d, 0x1f469 } },
		{ ".+.", { '1', 0x200d, 0x1f469 } },
		{ ".+..", { 0x1f469, 0x200d, 'a', 0x1f469 } },
	};
	int i, j;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		enum ws0010_emoji_state state = WS0010_EMOJI_NONE;
		char marks[ARRAY_SIZE(cases->text)] = "";

		for (j = 0; cases[i].text[j]; j++)
			marks[j] = ".+"[ws0010_unicode_continues_emoji(&state, cases[i].text[j])];
		KUNIT_EXPECT_STREQ_MSG(test, &marks[0], cases[i].marks, "case %d", i);
	}
}

static void text_russian_rom_serves_russian_and_ukrainian(struct kunit *test)
{
	text_expect_in_rom(test, TEXT_RUSSIAN, L"АБВГДЕЁЖЗИЙКЛМНОП");
	text_expect_in_rom(test, TEXT_RUSSIAN, L"РСТУФХЦЧШЩЪЫЬЭЮЯ");
	text_expect_in_rom(test, TEXT_RUSSIAN, L"абвгдеёжзийклмноп");
	text_expect_in_rom(test, TEXT_RUSSIAN, L"рстуфхцчшщъыьэюя");
	text_expect_fallback(test, TEXT_RUSSIAN, L"ІіЇї", "Ii\x1f\x9f");
}

static void text_letters_of_a_language_differ(struct kunit *test)
{
	const u16 *a, *b;
	int i;

	for (i = 0; i < ARRAY_SIZE(text_alphabets); i++) {
		for (a = text_alphabets[i]; *a; a++) {
			u64 shape = text_shape(*a);

			for (b = a + 1; *b; b++)
				KUNIT_EXPECT_NE_MSG(test, shape, text_shape(*b),
						    "U+%04X and U+%04X", *a, *b);
		}
	}
}

static void text_no_letter_ends_as_a_question_mark(struct kunit *test)
{
	const u16 *ch;
	int i, j;

	for (i = 0; i < ARRAY_SIZE(text_fonts); i++)
		for (j = 0; j < ARRAY_SIZE(text_alphabets); j++)
			for (ch = text_alphabets[j]; *ch; ch++)
				KUNIT_EXPECT_NE_MSG(test, '?',
						    ws0010_font_map(text_fonts[i], *ch).code,
						    "U+%04X in table %d", *ch, i);
}

static void text_drawings_are_five_dots_wide(struct kunit *test)
{
	u8 rows[WS0010_GLYPH_ROWS];
	u32 ch;
	int i;

	for (ch = 0; ch <= U16_MAX; ch++) {
		u8 dots = 0;

		if (!ws0010_drawing_find(ch, rows))
			continue;
		for (i = 0; i < WS0010_GLYPH_ROWS; i++)
			dots |= rows[i];
		KUNIT_EXPECT_TRUE_MSG(test, dots && dots <= 0x1f, "U+%04X", ch);
	}
}

/* Fractions have no stand-in, which would read as another number. */
static void text_drawings_fall_back_to_rom(struct kunit *test)
{
	u32 ch;
	int i;

	for (ch = 0; ch <= U16_MAX; ch++) {
		if (!text_is_drawn(ch) || ws0010_char_index(L"¼½¾⅓⅔", ch) >= 0)
			continue;
		for (i = 0; i < ARRAY_SIZE(text_fonts); i++) {
			struct ws0010_mapping mapping = ws0010_font_map(text_fonts[i], ch);

			KUNIT_EXPECT_LT_MSG(test, mapping.code_loss, WS0010_LOSS_ALL, "U+%04X", ch);
			if (mapping.drawing)
				KUNIT_EXPECT_GT_MSG(test, mapping.code_loss, mapping.drawing_loss,
						    "U+%04X in table %d", ch, i);
		}
	}
}

static void text_quotes_dashes_and_spaces_cost_no_slot(struct kunit *test)
{
	const u16 *chars = L"‘’‚“”„‐‑–—−\x00a0\x2009\x202f\x3000";
	u32 ch;

	text_expect_fallback(test, TEXT_JAPANESE, chars, "'''\"\"\"-----    ");
	for (; *chars; chars++)
		for (ch = *chars; ch; ch = ws0010_unicode_simplify(ch))
			KUNIT_ASSERT_FALSE_MSG(test, text_is_drawn(ch), "U+%04X", ch);
}

static void text_stand_ins_look_alike(struct kunit *test)
{
	text_expect_fallback(test, TEXT_JAPANESE, L"łŒệРΚǖ", "lOePK\xf5");
	text_expect_fallback(test, TEXT_JAPANESE, L"€Ａ～─╬₂⁹", "EA--+29");
	text_expect_fallback(test, TEXT_JAPANESE, L"あんゎヶ", "\xb1\xdd\xdc\xb9");
	text_expect_fallback(test, TEXT_LCD, L"вщйдλή\x05dd", "Bwudlnm");
	text_expect_fallback(test, TEXT_LCD, L"₹₿₩￦฿₾❮❯☰∅", "RBWWB*<>=O");
	text_expect_fallback(test, TEXT_WESTERN_2, L"άς╔", "\xdf\xef\xc9");
}

/* tools/testing/fonts/unicode-data.sh tries all that Unicode has. */
static void text_variants_show_as_their_plain_forms(struct kunit *test)
{
	text_expect_fallback(test, TEXT_LCD, L"\x0661\x0669०９①❾ⓩℝⁿᵀ", "190919zRnT");
	KUNIT_EXPECT_EQ(test, text_fallback(TEXT_LCD, 0x1d401), 'B');
	KUNIT_EXPECT_EQ(test, text_fallback(TEXT_LCD, 0x1d6a3), 'z');
	KUNIT_EXPECT_EQ(test, text_shape(0x1f04), text_shape(0x03ac));	/* ἄ as ά */
	KUNIT_EXPECT_EQ(test, text_shape(0x6642), text_shape(0x65f6));	/* 時 as 时 */

	/* The neighbours of some digits: an Arabic mark and letter, and a Thai sign */
	KUNIT_EXPECT_EQ(test, text_fallback(TEXT_LCD, 0x065f), -ENOENT);
	KUNIT_EXPECT_EQ(test, text_fallback(TEXT_LCD, 0x06fa), -ENOENT);
	KUNIT_EXPECT_EQ(test, text_fallback(TEXT_LCD, 0x0e5a), -ENOENT);
}

static void text_ligatures_are_spelled_unless_the_rom_has_them(struct kunit *test)
{
	static const struct {
		const struct ws0010_font *font;
		u32 before, ch;
		const u16 *spelling;
	} cases[] = {
		{ TEXT_LCD, ' ', 0xfb01, L"fi" },
		{ TEXT_LCD, ' ', 0xfb06, L"st" },	/* the last of a run */
		{ TEXT_LCD, ' ', 0xfb07, L"\xfb07" },
		{ TEXT_LCD, '2', 0x33af, L"rad/s²" },
		{ TEXT_LCD, ' ', 0x215b, L"1/8" },
		{ TEXT_LCD, '2', 0x215b, L" 1/8" },
		{ TEXT_LCD, ' ', 0x226e, L"!<" },
		{ TEXT_LCD, ' ', 0x2161, L"II" },
		{ TEXT_RUSSIAN, ' ', 0x2161, L"Ⅱ" },
		{ TEXT_LCD, ' ', 'a', L"a" },
	};
	u32 chars[WS0010_SPELLING_MAX];
	int i, j, len;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		len = ws0010_font_spell(cases[i].font, cases[i].before, cases[i].ch, chars);
		for (j = 0; j < len && cases[i].spelling[j]; j++)
			KUNIT_EXPECT_EQ_MSG(test, chars[j], cases[i].spelling[j], "case %d", i);
		KUNIT_EXPECT_TRUE_MSG(test, j == len && !cases[i].spelling[j], "case %d", i);
	}
}

static void text_every_chain_of_stand_ins_ends(struct kunit *test)
{
	u32 ch;

	for (ch = 1; ch <= TEXT_LAST_EMOJI; ch++)
		if (!text_plainest(ch))
			KUNIT_FAIL(test, "U+%04X", ch);
}

static void text_planes_above_the_first_are_not_truncated(struct kunit *test)
{
	u32 base = 0;

	KUNIT_EXPECT_FALSE(test, text_is_drawn(0x100e9));
	KUNIT_EXPECT_EQ(test, ws0010_unicode_simplify(0x100e9), 0);
	KUNIT_EXPECT_EQ(test, ws0010_unicode_compose(0x10065, 0x0301), 0);
	KUNIT_EXPECT_EQ(test, ws0010_unicode_compose('e', 0x10301), 0);
	KUNIT_EXPECT_EQ(test, ws0010_unicode_voicing(0x1304c, &base), 0);
}

static void text_accents_compose(struct kunit *test)
{
	static const u16 cases[][3] = {
		{ 'e', 0x0301, 0x00e9 },
		{ 's', 0x0326, 0x0219 },
		{ 0x1eb9, 0x0302, 0x1ec7 },	/* ệ, dot first */
		{ 0x00ea, 0x0323, 0x1ec7 },	/* ệ, circumflex first */
		{ 0x03b1, 0x0301, 0x03ac },	/* ά */
		{ 0x0438, 0x0306, 0x0439 },	/* й */
		{ 0x30cf, 0x309a, 0x30d1 },	/* パ */
		{ 'q', 0x0301, 0 },
		{ 'e', 'e', 0 },
		{ 0, 0x0301, 0 },
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		KUNIT_EXPECT_EQ(test, ws0010_unicode_compose(cases[i][0], cases[i][1]),
				(u32)cases[i][2]);
}

static void text_expect_accents_undone(struct kunit *test, u32 first, u32 last)
{
	u32 base, mark, ch;

	for (base = first; base <= last; base++) {
		for (mark = 0x0300; mark <= 0x0331; mark++) {
			ch = ws0010_unicode_compose(base, mark);
			if (ch)
				KUNIT_EXPECT_EQ_MSG(test, text_plainest(ch), text_plainest(base),
						    "U+%04X", ch);
		}
	}
}

static void text_simplifying_undoes_composing(struct kunit *test)
{
	text_expect_accents_undone(test, 'A', 0x04ff);
	text_expect_accents_undone(test, 0x1e00, 0x1eff);
}

static void text_voiced_kana_split_into_rom_cells(struct kunit *test)
{
	int voiced = 0;
	u32 ch;

	/* All hiragana and katakana but the marks between the two */
	for (ch = 0x3041; ch <= 0x30fa; ch = ch == 0x3096 ? 0x30a1 : ch + 1) {
		u32 base = ch;
		u32 mark = ws0010_unicode_voicing(ch, &base);

		KUNIT_EXPECT_GE_MSG(test, text_fallback(TEXT_JAPANESE, base), 0xa6, "U+%04X", ch);
		KUNIT_EXPECT_EQ(test, mark ? ws0010_unicode_compose(base, mark) : base, ch);
		voiced += !!mark;
	}
	KUNIT_EXPECT_EQ(test, voiced, 56);
}

static void text_invisible_characters_take_no_cell(struct kunit *test)
{
	static const u32 invisible[] = {
		0x00ad, 0x0301, 0x200b, 0x200d, 0x202e, 0x2060, 0x3099, 0x309a, 0xfe0f, 0xfeff,
		0x1f3fd, 0xe0067, 0xe01ef,
	};
	static const u32 visible[] = { 0, ' ', 0x00a0, 0x200a, 0x309b, 0xff9e, 0x1f600, U32_MAX };
	int i;

	for (i = 0; i < ARRAY_SIZE(invisible); i++)
		KUNIT_EXPECT_TRUE_MSG(test, ws0010_unicode_is_zero_width(invisible[i]),
				      "U+%04X", invisible[i]);
	for (i = 0; i < ARRAY_SIZE(visible); i++)
		KUNIT_EXPECT_FALSE_MSG(test, ws0010_unicode_is_zero_width(visible[i]),
				       "U+%04X", visible[i]);
}

static struct kunit_case text_cases[] = {
	KUNIT_CASE(text_every_rom_cell_is_found_again),
	KUNIT_CASE(text_last_rom_cells_are_in_place),
	KUNIT_CASE(text_aliases_share_cells),
	KUNIT_CASE(text_lcd_roms_have_their_own_codes),
	KUNIT_CASE(text_ascii_is_found_where_a_rom_has_moved_it),
	KUNIT_CASE(text_a_drawing_is_preferred_to_a_poor_cell),
	KUNIT_CASE(text_missing_characters_have_no_code),
	KUNIT_CASE(text_only_japanese_roms_have_voicing_marks),
	KUNIT_CASE(text_ascii_is_in_rom_or_drawn),
	KUNIT_CASE(text_letters_are_exact_in_every_table),
	KUNIT_CASE(text_symbols_are_exact_in_every_table),
	KUNIT_CASE(text_look_alikes_cost_no_slot),
	KUNIT_CASE(text_vietnamese_loses_its_tone_first),
	KUNIT_CASE(text_losses_rank_stand_ins),
	KUNIT_CASE(text_quadrants_fill_their_corners),
	KUNIT_CASE(text_braille_is_computed),
	KUNIT_CASE(text_emoji_take_the_drawing_of_their_meaning),
	KUNIT_CASE(text_joined_emoji_continue),
	KUNIT_CASE(text_russian_rom_serves_russian_and_ukrainian),
	KUNIT_CASE(text_letters_of_a_language_differ),
	KUNIT_CASE(text_no_letter_ends_as_a_question_mark),
	KUNIT_CASE(text_drawings_are_five_dots_wide),
	KUNIT_CASE(text_drawings_fall_back_to_rom),
	KUNIT_CASE(text_quotes_dashes_and_spaces_cost_no_slot),
	KUNIT_CASE(text_stand_ins_look_alike),
	KUNIT_CASE(text_variants_show_as_their_plain_forms),
	KUNIT_CASE(text_ligatures_are_spelled_unless_the_rom_has_them),
	KUNIT_CASE(text_every_chain_of_stand_ins_ends),
	KUNIT_CASE(text_planes_above_the_first_are_not_truncated),
	KUNIT_CASE(text_accents_compose),
	KUNIT_CASE(text_simplifying_undoes_composing),
	KUNIT_CASE(text_voiced_kana_split_into_rom_cells),
	KUNIT_CASE(text_invisible_characters_take_no_cell),
	{ }
};

static struct kunit_suite text_suite = {
	.name = "ws0010-text",
	.test_cases = text_cases,
};

kunit_test_suite(text_suite);

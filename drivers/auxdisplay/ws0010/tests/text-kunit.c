// SPDX-License-Identifier: GPL-2.0
/* The font tables, the drawings and the Unicode helpers, alone and together */

#include <kunit/test.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "../font.h"
#include "text/drawings.h"
#include "../unicode.h"

#define TEXT_JAPANESE	(&ws0010_fonts[0])
#define TEXT_WESTERN_1	(&ws0010_fonts[1])
#define TEXT_RUSSIAN	(&ws0010_fonts[2])
#define TEXT_WESTERN_2	(&ws0010_fonts[3])
#define TEXT_MAX_STEPS	8

static const struct ws0010_font *const text_fonts[] = {
	TEXT_JAPANESE, TEXT_WESTERN_1, TEXT_RUSSIAN, TEXT_WESTERN_2, &ws0010_ks0066_font,
};

/* What each language adds to ASCII */
static const u16 *const text_alphabets[] = {
	L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿŒœŸ",
	L"ĄĆĘŁŃÓŚŹŻąćęłńóśźż",
	L"ÁČĎÉĚÍŇÓŘŠŤÚŮÝŽáčďéěíňóřšťúůýž",
	L"ÁÄČĎÉÍĹĽŇÓÔŔŠŤÚÝŽáäčďéíĺľňóôŕšťúýž",
	L"ÁÉÍÓÖŐÚÜŰáéíóöőúüű",
	L"ĂÂÎȘȚŞŢăâîșțşţ",
	L"ÇĞİÖŞÜçğıöşü",
};

static bool text_is_drawn(u32 ch)
{
	u8 rows[WS0010_GLYPH_ROWS];

	return ws0010_drawing_find(ch, rows);
}

/* The ROM code that a character comes to when CGRAM is full */
static int text_fallback(const struct ws0010_font *font, u32 ch)
{
	int steps;

	for (steps = 0; ch && steps < TEXT_MAX_STEPS; steps++) {
		int code = ws0010_font_code(font, ch);

		if (code >= 0)
			return code;
		ch = ws0010_unicode_simplify(ch);
	}

	return -ENOENT;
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

static void text_expect_drawn(struct kunit *test, const u16 *chars)
{
	for (; *chars; chars++)
		KUNIT_EXPECT_TRUE_MSG(test, text_is_drawn(*chars), "U+%04X", *chars);
}

static void text_expect_in_rom(struct kunit *test, const struct ws0010_font *font, const u16 *chars)
{
	for (; *chars; chars++)
		KUNIT_EXPECT_GE_MSG(test, ws0010_font_code(font, *chars), 0, "U+%04X", *chars);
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
	static const int known[] = { 210, 198, 215, 235, 183 };
	int i, code;

	for (i = 0; i < ARRAY_SIZE(text_fonts); i++) {
		int count = 0;

		for (code = 0; code <= U8_MAX; code++) {
			u32 ch = ws0010_font_char(text_fonts[i], code);

			if (!ch)
				continue;
			KUNIT_EXPECT_EQ(test, ws0010_font_code(text_fonts[i], ch), code);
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
	text_expect_fallback(test, &ws0010_ks0066_font, L"█", "\xff");
}

static void text_aliases_share_cells(struct kunit *test)
{
	text_expect_fallback(test, TEXT_JAPANESE, L"。ン°ß\x2126", "\xa1\xdd\xdf\xe2\xf4");
	text_expect_fallback(test, TEXT_WESTERN_1, L"μ~", "\xc8\xd5");
	text_expect_fallback(test, TEXT_RUSSIAN, L"АЬу°~", "Aby\xdf\xe9");
	text_expect_fallback(test, TEXT_WESTERN_2, L"Αο┌•µ", "Ao\xc9\xcd\xea");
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
		bool kana = !strcmp(font->name, "english-japanese");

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

/* The search is binary, so this also fails if their drawings are out of order. */
static void text_letters_and_signs_are_drawn(struct kunit *test)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(text_alphabets); i++)
		text_expect_drawn(test, text_alphabets[i]);

	text_expect_drawn(test, L"\\{|}~¡¢£¤¥¦§©ª«¬®¯°±²³µ¶");
	text_expect_drawn(test, L"·¹º»¼½¾¿×÷…€℃℉");
	text_expect_drawn(test, L"ĀāđĒēĖėĪīĮįŪūŲųΩςφЄЎєўҐґ");
	text_expect_drawn(test, L"←↑→↓↔↕↖↗↘↙↵▲▶▼◀");
	text_expect_drawn(test, L"▀▁▂▃▄▅▆▇█▉▊▋▌▍▎▏▐░▒▓");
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
	u8 one[WS0010_GLYPH_ROWS], other[WS0010_GLYPH_ROWS];
	const u16 *a, *b;
	int i;

	for (i = 0; i < ARRAY_SIZE(text_alphabets); i++) {
		for (a = text_alphabets[i]; *a; a++) {
			KUNIT_ASSERT_TRUE(test, ws0010_drawing_find(*a, one));
			for (b = a + 1; *b; b++) {
				KUNIT_ASSERT_TRUE(test, ws0010_drawing_find(*b, other));
				KUNIT_EXPECT_NE_MSG(test, memcmp(one, other, sizeof(one)), 0,
						    "U+%04X and U+%04X", *a, *b);
			}
		}
	}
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

static void text_drawings_fall_back_to_rom(struct kunit *test)
{
	u32 ch;
	int i;

	for (ch = 0; ch <= U16_MAX; ch++) {
		bool cyrillic = ch >= 0x0400 && ch <= 0x04ff;

		if (!text_is_drawn(ch))
			continue;
		for (i = 0; i < ARRAY_SIZE(text_fonts); i++)
			if (!cyrillic || text_fonts[i] == TEXT_RUSSIAN)
				KUNIT_EXPECT_GE_MSG(test, text_fallback(text_fonts[i], ch), 0,
						    "U+%04X", ch);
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
	text_expect_fallback(test, TEXT_WESTERN_2, L"άς╔", "\xdf\xef\xc9");
}

static void text_every_chain_of_stand_ins_ends(struct kunit *test)
{
	u32 ch;

	for (ch = 1; ch <= U16_MAX; ch++)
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
	KUNIT_CASE(text_missing_characters_have_no_code),
	KUNIT_CASE(text_only_japanese_roms_have_voicing_marks),
	KUNIT_CASE(text_ascii_is_in_rom_or_drawn),
	KUNIT_CASE(text_letters_and_signs_are_drawn),
	KUNIT_CASE(text_russian_rom_serves_russian_and_ukrainian),
	KUNIT_CASE(text_letters_of_a_language_differ),
	KUNIT_CASE(text_drawings_are_five_dots_wide),
	KUNIT_CASE(text_drawings_fall_back_to_rom),
	KUNIT_CASE(text_quotes_dashes_and_spaces_cost_no_slot),
	KUNIT_CASE(text_stand_ins_look_alike),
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

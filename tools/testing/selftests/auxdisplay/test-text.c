// SPDX-License-Identifier: GPL-2.0
/* Text as people type it */

#include "rig.h"

static const struct table {
	const char *name;
	int rom;
	const char *table;
	enum lcdsim_native native;
} tables[] = {
	{ "english-japanese", 0 }, { "western-european-1", 1 }, { "english-russian", 2 },
	{ "western-european-2", 3 }, { "ks0066", 4, "english-japanese" },
	{ "ks0066-european", 5, "european" }, { "ks0066-cyrillic", 6, "cyrillic" },
	{ "ks0066-western-european-2", 7, "western-european-2" },
	{ "rom-a", 8, .native = LCDSIM_US2066 }, { "rom-b", 9, .native = LCDSIM_US2066 },
	{ "rom-c", 10, .native = LCDSIM_US2066 }, { "st7032-0d", 11, .native = LCDSIM_ST7036 },
};

static void up(int rom)
{
	enum lcdsim_native native = tables[rom].native;

	RIG(.ks0066 = rom >= 4, .link = GPIO8, .native = native, .cols = native ? 20 : 40,
	    .properties = format("font-table = \"%s\";", tables[rom].table ?: tables[rom].name),
	    .settings = rom >= 4 && !native ? format("rom=%d", rom) : "");
}

static int entries;

static void expect_code(int code, uint32_t ch)
{
	context("U+%04X", ch);
	put(format("\r%s", utf8(ch)));
	expect_eq(panel().glass[0][0], code);
	entries++;
}

TEST_EACH(every_entry_reaches_its_rom_code, tables)
{
	up(row->rom);
	expect_eq(panel().rom, row->rom);
	rom_each(row->rom, expect_code);
	expect_ge(entries, row->rom == 6 ? 190 : 200);
}

TEST_EACH_OWN(all_ascii_and_the_promised_letters_show_as_themselves, tables)
{
	const char *text = format("%s%s%s", "€°←↑→↓▁▂▃▄▅▆▇█▏▍▌▊",
				  "ĄąĆćĘęŁłŃńŚśŹźŻżČčĎďĚěŇňŘř",
				  "ŠšŤťŮůŽžŐőŰűĂăȘșȚțŞşŢţĞğİı");

	up(row->rom);
	for (uint32_t ch = '!'; ch <= 0xff; ch = ch == '~' ? 0xc0 : ch + 1)
		text = format("%s%s", text, utf8(ch));
	learn_drawings(text);

	while (*text) {
		char *one = utf8(utf8_next(&text));

		put(format("\r%s", one));
		if (*one != '|')
			expect_glass(one);
	}
}

static const struct {
	const char *name;
	int rom;
	const char *text, *glass;
} sentences[] = {
	{ "german", 3, "Zwölf Boxkämpfer grüßen Österreich" },
	{ "french", 3, "Où est le cœur de l'élève déçu à Noël ?" },
	{ "spanish", 3, "¿Añoró el pingüino más aquí? ¡Sí!" },
	{ "polish", 3, "Zażółć gęślą jaźń" },
	{ "russian", 2, "Съешь же ещё этих мягких булок, Юля" },
	{ "katakana", 0, "コンピューター、ガイドデス。",
	  "ｺﾝﾋﾟｭｰﾀｰ､ｶﾞｲﾄﾞﾃﾞｽ｡" },
	{ "hiragana", 4, "ありがとう ございます",
	  "ｱﾘｶﾞﾄｳ ｺﾞｻﾞｲﾏｽ" },
	{ "weather", 4, "21.5°C grün, 5€ ~ C:\\" },
};

TEST_EACH(a_sentence_is_legible, sentences)
{
	up(row->rom);
	learn_drawings(row->glass ?: row->text);
	put(row->text);
	expect_glass(row->glass ?: row->text);
	expect(!strncmp(attr_get("screen"), row->text, strlen(row->text)));
}

TEST(a_drawing_has_the_dots_of_its_character)
{
	RIG();
	put("\\▄");
	expect_glyph(panel().glass[0][0] % 8, "\x00\x10\x08\x04\x02\x01\x00\x00");
	expect_glyph(panel().glass[0][1] % 8, "\x00\x00\x00\x00\x1f\x1f\x1f\x1f");
}

/*
 * learn_drawings() takes the driver's word for the dots, and these pictures do not.
 * None is the same when mirrored, or when its eight rows are turned upside down.
 */
TEST(drawings_match_their_pictures)
{
	static const char * const pictures[] = {
		/* €     ¿     Ł     Ą     ę     é     ğ     þ */
		"..### ..#.. .#... .###. ..... ...#. #...# #....",
		".#... ..... .#... #...# ..... ..#.. .###. #....",
		"####. ..#.. .#.#. #...# .###. .###. ..... #.##.",
		".#... .#... .##.. ##### #...# #...# .#### ##..#",
		"####. #.... ##... #...# ##### ##### #...# #...#",
		".#... #...# .#... #...# #.... #.... .#### ####.",
		"..### .###. .#### #...# .###. .###. ....# #....",
		"..... ..... ..... ...#. ...## ..... .###. #....",
	};
	const char *text = "€¿ŁĄęéğþ";
	struct lcdsim_state state;

	RIG();
	put(text);
	state = panel();
	expect(state.lit);

	for (int col = 0; *text; col++) {
		int code = state.glass[0][col];

		context("%s", utf8(utf8_next(&text)));
		expect_le(code, 15);
		for (int row = 0; row < ARRAY_SIZE(pictures); row++) {
			const char *wanted = pictures[row] + 6 * col;
			char dots[5];

			for (int x = 0; x < 5; x++)
				dots[x] = state.cgram[code % 8][row] & BIT(4 - x) ? '#' : '.';
			if (memcmp(dots, wanted, 5))
				fail("row %d is %.5s, and should be %.5s", row, dots, wanted);
		}
	}
}

TEST(plain_forms_and_question_marks)
{
	static const char * const pairs[][2] = {
		{ "“a” ‘b’ „c“", "\"a\" 'b' \"c\"" },
		{ "a–b—c−d‑e", "a-b-c-d-e" },
		{ "a\u00a0b\u202fc\u3000d", "a b c d" },
		{ "\ufeffa\u200bb\u200dc\u00add\ufe0f", "abcd" },
		{ "ＡＢｃ１", "ABc1" },
		{ "u\u0308o\u0308n\u0303", "üöñ" },
		{ "\u0301x\u0301\u0302y", "xy" },
		{ "カ\u3099ハ\u309aガ", "ｶﾞﾊﾟｶﾞ" },
		{ "a漢🦊بb", "a???b" },
	};

	RIG();
	for (int i = 0; i < ARRAY_SIZE(pairs); i++) {
		put(format("\f%s", pairs[i][0]));
		expect_glass(pairs[i][1]);
	}
	attr_set("font_table", "western-european-2");
	put("\faガb");
	expect_glass("a?b");
}

TEST(what_is_not_utf8_passes_as_rom_codes)
{
	static const char * const strays[] = {
		"21\337C", "\xc0\xaf!", "\xe0\x80\xaf!", "\xed\xa0\x80!", "\xf4\x90\x80\x80!",
		"\xe2\x82!", "\xf0\x9f\x98!", "\xb1\xb2\xff\xfe!", "\x10\x7f!",
	};

	RIG();
	for (int i = 0; i < ARRAY_SIZE(strays); i++) {
		context("sequence %d", i);
		put(format("\f%s", strays[i]));
		expect(!memcmp(panel().glass[0], strays[i], strlen(strays[i])));
	}
	put("\f\xdf\xc3\xbc\xdf\n\xdf\e[Lx3;\xdf\bx");
	expect_glass("°ü°|°  x");
}

TEST_OWN(a_stray_lead_byte_shows_by_close_or_fsync)
{
	int fd;

	RIG();
	shell("printf '21\\337' > /dev/lcd");
	expect_glass("21°");
	fd = lcd_open();
	lcd_write(fd, " 22\xdf");
	expect(!fsync(fd));
	expect_glass("21° 22°");
}

TEST(a_character_split_across_writes_is_one)
{
	RIG();
	shell("exec 3>/dev/lcd; printf 'gr\\303' >&3; sleep 1; printf '\\274n u' >&3; sleep 1;"
	      "printf '\\314\\210\\033[' >&3; sleep 1; printf 'Lx0y1;!' >&3; sleep 1");
	expect_glass("grün ü|!");
}

TEST_OWN(a_file_shows_the_same_however_it_was_saved)
{
	static const char * const files[][2] = {
		{ "utf-8", "21.5°C grün\nCafé\n" },
		{ "utf-8", "\ufeff21.5°C grün\r\nCafé\r\n" },
		{ "utf-8", "21.5°C gru\u0308n\nCafe\u0301" },
		{ "utf-8", "21.5°C\u00a0grün\302\205Café" },
		{ "latin-1", "21.5\260C gr\xfcn\r\nCaf\xe9\r\n" },
	};

	RIG();
	learn_drawings("é");
	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		context("file %d", i);
		attr_set("encoding", files[i][0]);
		expect(!write_text("/tmp/text", files[i][1]));
		shell("clear > /dev/lcd; cat /tmp/text > /dev/lcd");
		expect_glass("21.5°C grün|Café");
	}
}

TEST(raw_takes_each_byte_as_a_rom_code)
{
	RIG();
	attr_set("encoding", "raw");
	put("\\~\xc3\xbc\nx");
	expect_glass("¥→ﾃｼ|x");
}

TEST(a_new_table_keeps_the_text_and_changes_raw_codes)
{
	RIG();
	learn_drawings("é");
	put("grün é \xb1!");
	expect_glass("grün é ｱ!");
	attr_set("font_table", "western-european-2");
	expect_glass("grün é ¨!");
	expect_eq(panel().glass[0][5], 0x82);
	attr_set("font_table", "english-japanese");
	expect_glass("grün é ｱ!");
}

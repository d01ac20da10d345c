// SPDX-License-Identifier: GPL-2.0
/* Other alphabets and symbols, other ROMs, and choosing a font table automatically */

#include "rig.h"

static int cells_drawn(void)
{
	struct lcdsim_state state = panel();
	int count = 0;

	for (int row = 0; row < state.rows; row++)
		for (int col = 0; col < state.cols; col++)
			count += state.glass[row][col] < 16;
	return count;
}

/* Where a letter has the shape of one in the ROM, @shown has that one. */
static const struct {
	const char *name, *text, *shown;
	int drawn;
} samples[] = {
	{ "russian", "Привет, мир", "Пpивeт, миp", 6 },
	{ "greek", "Καλημέρα", "Kαλημέρα", 3 },
	{ "hebrew", "שלום", "שלום", 4 },
	{ "vietnamese", "Tiếng Việt", "Tiếng Việt", 2 },
	{ "players", "▶ ⏸ ⏹ ♪ ♥", "▶ ⏸ ⏹ ♪ ♥", 5 },
	{ "weather-and-bell", "☁ 🔔", "☁ 🔔", 2 },
	{ "currencies", "₹ 120 ₿ ₩ ₾", "₹ 120 ₿ W ¤", 3 },
	{ "marks", "❯ ☰ ∅", "> = Ø", 1 },
	{ "keys", "E♭ C♯ B♮", "E♭ C♯ B♮", 3 },
	{ "spinners", "◐◓◑◒ ↻⟲ ◰◢", "◐◓◑◒ ↻↺ ▘▟", 8 },
	{ "title-marks", "々〒※ ✧✿ ≪≫", "々〒* ☆* «»", 5 },
	{ "date", "2026年12月20日(日)", "2026年12月20日(日)", 4 },
	{ "time", "3時5分", "3時5分", 2 },
	{ "weekday", "星期三 ㈫", "星期三 (火)", 4 },
	{ "arabic-digits", "\u0661\u0662:\u0664\u0665", "12:45", 0 },
	{ "styled", "𝐁𝐨𝐥𝐝 ① ⓐ", "Bold 1 a", 0 },
	{ "ligatures", "ﬁne ⑩ 2⅛ ㎞", "fine 10 2 1/8 km", 0 },
};

TEST_EACH(the_usual_lcd_draws, samples)
{
	RIG(.ks0066 = true);
	learn_drawings(row->shown);
	put(row->text);
	expect_glass(row->shown);
	expect_eq(cells_drawn(), row->drawn);
}

TEST_OWN(hebrew_reads_from_the_right_when_written_leftwards)
{
	RIG();
	put("\e[L<שלום");
	expect(!memcmp(panel().glass[0] + 11, " \x1d\x15\x1c\x89", 5));
}

TEST(past_eight_slots_no_letter_is_a_question_mark)
{
	static const char * const alphabets[] = {
		"бвгдёжзийклмнптфцчшщ\nъыьэюяґєїђјљњћџѓќўѕә\nБГДЁЖЗИЙЛПУФЦЧШЩЪЫЭЮ\nғқңөұүһЯҐЄЂЉЊЋЏЃЌЎӘҒ",
		"γδζηικλνξτυφχψωςάέήί\nόύώϊϋΐΰΓΔΘΛΞΠΦΨΆΈΉΊΌ",
		"אבגדהוזחטיךכלםמןנסעף\nפץצקרשת",
	};

	RIG(.ks0066 = true, .cols = 20, .rows = 4);
	for (int i = 0; i < ARRAY_SIZE(alphabets); i++) {
		put(format("\f%s", alphabets[i]));
		expect(!strchr(glass_text((struct lcdsim_state[]){ panel() }), '?'));
		expect_ge(cells_drawn(), 8);
	}
}

TEST(a_joined_emoji_or_a_flag_takes_one_cell)
{
	static const char * const emoji[] = {
		"👨\u200d👩\u200d👧", "🇩🇪", "👍🏽",
		"❤\ufe0f\u200d🔥", "🏳\ufe0f\u200d🌈",
		"🏴\U000e0067\U000e0062\U000e007f",
	};

	RIG(.ks0066 = true);
	for (int i = 0; i < ARRAY_SIZE(emoji); i++) {
		context("%s", emoji[i]);
		put(format("\fa%s%sb", emoji[i], emoji[i]));
		expect(!memcmp(panel().glass[0] + 3, "b ", 2));
		expect(panel().glass[0][1] == panel().glass[0][2] && panel().glass[0][1] != ' ');
	}

	/* A joiner does not reach over a cursor move, or into a letter. */
	put("\f👨\u200d\e[Lx2;👩\u200db");
	expect(panel().glass[0][2] != ' ' && panel().glass[0][3] == 'b');
}

/* Return: a cell's lit quarters, from the top left as bit 0; or -1 if it is no block. */
static int quarters(const struct lcdsim_state *state, int code)
{
	const uint8_t *rows = state->cgram[code % 8];

	if (code >= 16)
		return code == 0xff ? 15 : code == ' ' ? 0 : -1;
	return (rows[1] & 0x10 ? 1 : 0) | (rows[1] & 1 ? 2 : 0) | (rows[6] & 0x10 ? 4 : 0) |
	       (rows[6] & 1 ? 8 : 0);
}

/* This is "toilet -f smblock 12:45". It has twelve different blocks, for eight slots. */
TEST(big_digits_of_quadrants_are_legible)
{
	static const char blocks[] = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";
	static const char * const rows[] = {
		"▗▌ ▞▀▖  ▌ ▌▛▀▘",
		" ▌  ▗▘▐▌▚▄▌▙▄",
		" ▌ ▗▘ ▗▖  ▌▖ ▌",
		"▝▀ ▀▀▘▝▘  ▘▝▀",
	};
	struct lcdsim_state state;
	int inexact = 0;

	RIG(.ks0066 = true, .cols = 20, .rows = 4);
	put(format("%s\n%s\n%s\n%s\n", rows[0], rows[1], rows[2], rows[3]));
	state = panel();
	for (int row = 0; row < ARRAY_SIZE(rows); row++) {
		const char *text = rows[row];

		for (int col = 0; *text; col++) {
			int wanted = (strstr(blocks, utf8(utf8_next(&text))) - blocks + 2) / 3;
			int shown = quarters(&state, state.glass[row][col]);

			context("%d,%d", col, row);
			expect(!strchr("#?", state.glass[row][col]));
			inexact += shown != wanted;
		}
	}
	expect_le(inexact, 5);
}

static const struct {
	const char *name, *text;
	int drawn;
} poor_cells[] = {
	{ "english-russian", "21°C", 1 },
	{ "western-european-1", "⅔ ¾ ↕", 3 },
};

TEST_EACH(a_drawing_replaces_a_poor_rom_cell, poor_cells)
{
	RIG(.properties = format("font-table = \"%s\";", row->name));
	learn_drawings(row->text);
	put(row->text);
	expect_glass(row->text);
	expect_eq(cells_drawn(), row->drawn);
}

/* Nine letters that the first table lacks */
#define FRENCH		"Où ça tôt à Noël\nîle fête âgée"
#define RUSSIAN		"Съешь же ещё\nэтих булок, Юля"
#define JAPANESE	"コンピューター"

static void expect_table(const char *text, int rom, const char *shown)
{
	char *rows = strdup(shown ?: text);

	*strchrnul(rows, '\n') = strchr(rows, '\n') ? '|' : '\0';
	put(format("\f%s", text));
	expect_eq(panel().rom, rom);
	expect_glass(rows);
}

TEST(auto_shows_a_playlist_exactly)
{
	RIG(.properties = "font-table = \"auto\";", .settings = "font_needs_off=1");
	expect_attr("font_table", "auto");
	expect_table(RUSSIAN, 2, NULL);
	expect_table(JAPANESE, 0, "ｺﾝﾋﾟｭｰﾀｰ");
	expect_table(FRENCH, 1, NULL);
	expect_attr("font_table", "auto");
}

TEST(auto_changes_the_table_only_when_something_would_be_lost)
{
	RIG();
	learn_drawings("éПиятм");
	attr_set("font_table", "Auto\n");
	recount();
	expect_table("Café", 0, NULL);
	expect_table("Пятим", 0, NULL);
	expect_table("漢 “quoted”", 0, "? \"quoted\"");
	expect_eq(panel().counts.darkenings, 0);

	expect_table(RUSSIAN, 2, NULL);
	recount();
	expect_table("Café", 2, NULL);
	expect_table("plain", 2, NULL);
	expect_eq(panel().counts.darkenings, 0);

	attr_set("font_table", "english-russian");
	expect_table("アイ", 2, "??");
}

TEST(under_auto_a_rom_code_keeps_its_look)
{
	RIG(.properties = "font-table = \"auto\";");
	put("\f" RUSSIAN "\xe1");
	expect_glass("Съешь же ещё|этих булок, Юляä");
}

TEST_OWN(auto_does_not_change_back_and_forth_as_a_marquee_moves)
{
	RIG(.properties = "font-table = \"auto\";");
	attr_set("line_overflow", "marquee");
	attr_set("scroll_step_ms", "100");
	expect_table(RUSSIAN, 2, NULL);
	recount();

	/* Its start needs one table, and its end another. */
	put(format("\fВздохнёт мэр юга, любя щипцы, %s",
		   "nothing but ASCII here, アイウエオ"));
	sleep_ms(15000);
	expect_eq(panel().rom, 0);
	expect_eq(panel().counts.darkenings, 1);
}

static const struct {
	const char *name;
	int rom;
	const char *text, *codes;
} lcd_roms[] = {
	{ "european", 5, "21°C grün", "21\260C gr\xfcn" },
	{ "cyrillic", 6, "Да", "\xe0\x61" },
	{ "western-european-2", 7, "λ grün", "\xe9 gr\x81n" },
};

static void expect_no_table_bits(void)
{
	struct lcdsim_counts counts = panel().counts;
	int function_sets = 0;

	for (int i = 0; i < counts.instructions && i < LCDSIM_LOG_LEN; i++) {
		if ((counts.log[i] & 0xe0) != 0x20)
			continue;
		expect_eq(counts.log[i] & 3, 0);
		function_sets++;
	}
	expect_ge(function_sets, 1);
}

TEST_EACH(an_lcds_rom_can_be_named, lcd_roms)
{
	RIG(.ks0066 = true, .link = GPIO8, .settings = format("rom=%d", row->rom),
	    .properties = format("font-table = \"%s\";", row->name));
	expect_attr("font_table", row->name);
	put(row->text);
	expect(!memcmp(panel().glass[0], row->codes, strlen(row->codes)));
	expect_glass(row->text);

	attr_set("font_table", "english-japanese");
	expect(memcmp(panel().glass[0], row->codes, strlen(row->codes)));
	recount();
	attr_set("font_table", row->name);
	put(format("\e[LI%s", row->text));
	expect_glass(row->text);
	expect_no_table_bits();
}

TEST(an_lcd_has_no_auto)
{
	RIG(.ks0066 = true);
	expect_error(attr_try("font_table", "auto"), EINVAL);
}

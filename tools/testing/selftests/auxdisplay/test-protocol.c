// SPDX-License-Identifier: GPL-2.0
/* What each control character and escape sequence does to the glass */

#include "rig.h"

#define FULL	"0123456789abcdef"

struct exchange {
	const char *sent, *glass;
};

static void play(const struct exchange *list, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		context("row %zu of the table", i);
		put(format("\f%s", list[i].sent));
		expect_glass(list[i].glass);
	}
}

static const struct rig rigs[] = {
	{ "ws0010" },
	{ "ks0066", .ks0066 = true, .readable = true },
};

TEST_EACH(charlcd_text_and_movement, rigs)
{
	static const struct exchange list[] = {
		{ "one\ntwo", "one|two" },
		{ "one\ntwo\nX", "Xne|two" },
		{ FULL "dropped\nnext", FULL "|next" },
		{ "long line\rab\n", "ab" },
		{ "abc\rX", "Xbc" },
		{ "a\tb", "a b" },
		{ "abc\b\bX", "aX" },
		{ "abc\r\bX", "Xbc" },
		{ FULL "\bX", "0123456789abcdeX" },
		{ FULL "\e[Ll\e[LlX", "0123456789abcdXf" },
		{ "abc\e[HX", "Xbc" },
		{ "abc\ndef\e[2JX", "X" },
		{ "\e[Lx3y1;a\e[Ly0;b\e[Lx0;c", "c   b|   a" },
		{ "a\e[Lx;b\e[Lxy1;c\e[Lx1z;d", "abcd" },
		{ "\e[Lx16;lost\e[Lx0y2;lost\e[Lx64y0;lost\e[Lx1;", "" },
		{ "a\e[Lr\e[Lrb\e[Ll\e[Llc", "a cb" },
		{ "abcdef\e[Lx2;\e[LkX", "abX" },
		{ "abc\ndef\e[LL", "bc|ef" },
		{ "abc\ndef\e[LR\e[LR", "  abc|  def" },
		{ "abc\e[LR\e[HX", " Xbc" },
		{ "abc\e[LR\fX", "X" },
		{ "\e[Lx5\nnext", "|next" },
	};

	rig_up(row);
	play(list, ARRAY_SIZE(list));
}

TEST_OWN(line_ends_and_ansi_sequences)
{
	static const struct exchange list[] = {
		{ "one\r\ntwo\r\n", "one|two" },
		{ "long line\e[Hone\r\r\ntwo", "one|two" },
		{ "one\r\e[0m\ntwo", "one|two" },
		{ "one\u2028two", "one|two" },
		{ "\e[31mred\e[0m \e[1;38;2;255;255;255;48;2;255;255;255;4;5mtext", "red text" },
		{ "\e[01;31m\e[Kgrep\e[m\e[K \e(B\e[mtput", "grep tput" },
		{ "old\e[H\e[2J\e[3Jnew", "new" },
		{ "old\nold\e[H\e[Jnew", "new" },
		{ "old\ecnew", "new" },
		{ "\e[2;3Ha\e[;2Hb\e[2fc", " b|c a" },
		{ "\e[3;1Hlost\e[1;17Hlost\e[99999999999;1Hlost\e[Lx4294967296y0;lost", "" },
		{ "\e[Ba\e[2Cb\e[Ac\e[3Dd", "  d c|a  b" },
		{ "\e[9B\e[99Ca\e[9A\e[99Db", "b|               a" },
		{ "ab\e[Ec\e[Fd\e[5Ge\e[2df", "db  e|c    f" },
		{ "abcdef\e[3G\e[K", "ab" },
		{ "abcdef\e[3G\e[1K", "   def" },
		{ "abcdef\e[3G\e[2KX", "  X" },
		{ "abcdef\e[2G\e[3X", "a   ef" },
		{ "abc\ndef\e[1;2H\e[J", "a" },
		{ "abc\ndef\e[2;2H\e[1J", "|  f" },
		{ "ab\e7\ncd\e8e\e[s\nf\e[ug", "abeg|fd" },
		{ "a\e]0;a title\ab\e]8;;x://é\e\\c\ePq\e\\d", "abcd" },
		{ "a\e[?1049h\e[>4;2m\e[2 q\e[?2J\e[1;2;3H\e=b", "ab" },
	};

	RIG();
	play(list, ARRAY_SIZE(list));
	learn_drawings("é");
	put("a\e[\e[2Cb\e[Lzc\eéd");
	expect_glass("a  bcéd");
}

TEST_OWN(the_shift_in_that_ends_sgr0_takes_no_cell)
{
	static const struct exchange list[] = {
		{ "\e[1mHot\e[m\x0f 41C", "Hot 41C" },
		{ "a\e[0;10;1m\017b\e[0m\017c", "abc" },
		{ "a\x0f\e[m\x0f\x0f\e[31m\x0f\e[mb\x0f", "a₇₇₇b₇" },
	};

	RIG();
	put("\e[LG71f;");
	play(list, ARRAY_SIZE(list));
}

TEST_EACH_OWN(writing_leftwards, rigs)
{
	static const struct exchange list[] = {
		{ "\e[L<abc\ndef", "             cba|             fed" },
		{ "ab", "              ba" },
		{ FULL "dropped\nx", "fedcba9876543210|               x" },
		{ "long line\rab\n", "              ba" },
		{ "ab\r\ncd\r\n", "              ba|              dc" },
		{ "abc\b\bX", "              Xa" },
		{ "abcdef\e[Lx13;\e[Lk", "              ba" },
		{ "\e[Lx2;abcd", "cba" },
		{ "ab\e[3D\e[L>12", "          12  ba" },
		{ "abcde\e[L<fg\e[L>h", "abchgf" },
		{ "\e[L<\e[LI\e[Lc\e[Lbab", "ab" },
	};

	rig_up(row);
	play(list, ARRAY_SIZE(list));
}

TEST_EACH_OWN(shifting_at_each_character, rigs)
{
	static const struct exchange list[] = {
		{ "\e[Lx8;\e[LSabc\e[Ls", "     abc" },
		{ "\e[Lx8;\e[LSabc\e[Lsde", "     abcde" },
		{ "0123456789\n\e[Lx16;\e[LSabc\e[Ls", "3456789|             abc" },
		{ "0123456789\n\e[Lx9;\e[LSabc\e[Ls\e[LR\e[LR\e[LR", "0123456789|         abc" },
		{ "\e[Lx15;\e[LS" FULL FULL FULL "\n\e[Ls", "123456789abcdef" },
		{ "\e[Lx2;\e[L<\e[LSabc\e[Ls\e[L>", "   cba" },
		{ "\e[LS\e[LI\e[Lc\e[Lbab", "ab" },
	};

	rig_up(row);
	play(list, ARRAY_SIZE(list));

	put("\f\e[Lx12;\e[LC\e[LSticker");
	put("!");
	expect_glass("     ticker!");
	expect_cursor(12, 0);
}

TEST_OWN(an_endless_escape_is_dropped_at_4096_bytes)
{
	static const char * const starts[] = { "\e]0;", "\e[1;", "\e[LG", "\e[Lx", "\e(((" };

	RIG();
	for (int i = 0; i < ARRAY_SIZE(starts); i++) {
		char *text = format("\f%s%4092s!!ok", starts[i], "");

		put(text);
		expect_glass("!!ok");
	}
}

TEST_EACH(display_cursor_and_blink, rigs)
{
	rig_up(row);
	put("ab\e[LC");
	expect(panel_at_rest().cursor && !panel_at_rest().blink);
	expect_cursor(2, 0);
	put("\e[Lc\e[LB\n");
	expect(!panel_at_rest().cursor && panel_at_rest().blink);
	expect_cursor(0, 1);
	put(FULL);
	expect_cursor(15, 1);
	put("\e[LL");
	expect_cursor(14, 1);
	put("\e[LR\e[Lb\e[Ld");
	expect(!panel().lit);
	put("\e[H!\e[LD");
	expect_glass("!b|" FULL);
	expect(!panel_at_rest().cursor && !panel_at_rest().blink);
}

TEST_OWN(ansi_shows_and_hides_the_cursor)
{
	RIG();
	put("a\e[?12;25h");
	expect_cursor(1, 0);
	put("\e[LB\e[?25l");
	expect(!panel_at_rest().cursor && !panel_at_rest().blink);
}

TEST(the_backlight_switches_and_flashes)
{
	RIG();
	put("\e[L-");
	expect(!panel().backlight);
	put("\e[L*");
	sleep_ms(3000);
	expect(panel().backlight);
	sleep_ms(2000);
	expect(!panel().backlight);
	put("\e[L*\e[L+");
	sleep_ms(5000);
	expect(panel().backlight);
}

TEST_EACH(init_starts_the_panel_again, rigs)
{
	rig_up(row);
	put("old" BELL "\e[LL");
	recount();
	put("\e[LInew\1");
	expect_glass("new₁");
	expect_glyph(1, BELL_ROWS);
	expect(panel_at_rest().cursor && panel_at_rest().blink);
	expect_eq(panel().counts.clears, 1);
	expect_eq(panel().backlight, front == OWN_FRONT);
}

TEST(a_ks0066_has_a_one_line_mode_and_a_tall_font)
{
	RIG(.ks0066 = true, .readable = true);
	put("oné\ntwo\e[Ln\e[LF");
	expect_glass("one");
	expect(!panel().two_lines && panel().tall);
	put("\e[Lf\e[LN\e[Lx2y0;e");
	expect_glass("one|two");
	expect(panel().two_lines && !panel().tall);
}

TEST(a_ws0010_has_neither)
{
	RIG();
	put("one\ntwo");
	recount();
	put("\e[Ln\e[LF");
	expect_glass("one|two");
	expect_eq(panel().counts.transfers, 0);
}

static const struct rig shifters[] = {
	{ "ks0066-16x2", .ks0066 = true, .cols = 16, .rows = 2 },
	{ "ks0066-20x4", .ks0066 = true, .cols = 20, .rows = 4 },
	{ "ks0066-16x1-split", .ks0066 = true, .cols = 16, .rows = 1, .buffer_width = 8 },
	{ "ws0010-16x2", .cols = 16, .rows = 2, .settings = "line_len=64" },
	{ "ws0010-16x4", .cols = 16, .rows = 4, .settings = "line_len=64" },
	{ "ws0010-40x2", .cols = 40, .rows = 2 },
};

TEST_EACH(each_row_shifts_by_itself_in_a_ring_of_40, shifters)
{
	int shift = 0;

	rig_up(row);
	for (int i = 0; i < row->cols * row->rows; i++)
		put(format("%s%c", i && i % row->cols == 0 ? "\n" : "", '!' + i % 58));

	for (int step = 0; step < 90; step++) {
		char expected[4 * 41 + 1] = "", *next = expected;

		put(step < 43 ? "\e[LL" : "\e[LR");
		shift += step < 43 ? 1 : 39;
		for (int y = 0; y < row->rows; y++, *next++ = '|')
			for (int x = shift; x < shift + row->cols; x++)
				*next++ = x % 40 < row->cols ?
					  '!' + (y * row->cols + x % 40) % 58 : ' ';
		expect_glass(expected);
	}
}

TEST(all_eight_glyphs_show_by_bytes_0_to_7)
{
	RIG();
	put_bytes("\0\7\x0b", 3);
	expect_glass("");
	for (int slot = 0; slot < 8; slot++)
		put(format("\e[LG%d%02x1F0a00000000ff;", slot, slot));
	put_bytes("\n\0\1\2\3\4\5\6\7", 9);
	expect_glass("₀₇₃|₀₁₂₃₄₅₆₇");
	for (int slot = 0; slot < 8; slot++)
		expect_glyph(slot, ((char[]){ slot, 0x1f, 0x0a, 0, 0, 0, 0, 0x1f }));
}

TEST(a_bad_glyph_corrupts_nothing)
{
	static const char * const harmless[] = {
		"\e[LG81f1f1f1f1f1f1f1f;", "\e[LG/1f1f1f1f1f1f1f1f;", "\e[LG;",
		"\e[LG1;", "\e[LG1f;",
		"\e[LG11f1f1fzz1f1f1f1f;", "\e[LG1 1f1f1f1f1f1f1f;", "\e[LG11f1fé1f;",
	};

	RIG();
	put("\e[LG20102030405060708;" BELL);
	for (int i = 0; i < ARRAY_SIZE(harmless); i++) {
		context("definition %d", i);
		put(format("\fa\1%sb\2", harmless[i]));
		expect_glass("a₁b₂");
		expect_glyph(1, BELL_ROWS);
	}

	put("\e[LG11f1f1;");
	expect_glyph(1, "\x1f\x1f\x0e\x0e\x1f\x00\x04\x00");
	put(front == OWN_FRONT ? format("\e[LG1%0200d;", 1) : "\e[LG1000000000000000011;");
	expect_glyph(1, "\0\0\0\0\0\0\0\0");
	expect_glyph(2, "\1\2\3\4\5\6\7\x8");
	expect_glass("a₁b₂");
}

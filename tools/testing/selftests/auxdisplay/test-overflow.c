// SPDX-License-Identifier: GPL-2.0
/* Text that wraps to the next row, and rows that scroll up */

#include "rig.h"

#define FULL	"0123456789abcdef"

TEST_OWN(wrap_waits_for_the_next_character)
{
	static const char * const pairs[][2] = {
		{ "A long song title by someone", "A long song titl|e by someone" },
		{ FULL "\nnext", FULL "|next" },
		{ FULL "\r\nnext", FULL "|next" },
		{ FULL "\e[m\e[Knext", FULL "|next" },
		{ FULL "\bX", "0123456789abcdeX" },
		{ FULL "\rX", "X123456789abcdef" },
		{ FULL FULL "XY", "XY23456789abcdef|" FULL },
		{ "\e[3Hlost, however long it is", "" },
	};

	RIG();
	attr_set("line_overflow", "Wrap\n");
	for (int i = 0; i < ARRAY_SIZE(pairs); i++) {
		put(format("\f%s", pairs[i][0]));
		expect_glass(pairs[i][1]);
	}
}

static const char * const word_wraps[][2] = {
	{ "Backup finished with no errors", "Backup finished|with no errors" },
	{ "A long song title by someone", "A long song|title by someone" },
	/* The blanks at a break take no cell, and start no row. */
	{ "exactly 16 cells and more", "exactly 16 cells|and more" },
	{ "exactly 16 cells \t  and more", "exactly 16 cells|and more" },
	{ "exactly 16 cells  \r\nnext", "exactly 16 cells|next" },
	{ "exactly 16 cells\n  indented", "exactly 16 cells|  indented" },
	{ "exactly 16 cells \b!", "exactly 16|cells!" },
	{ "a " FULL " b", "a|" FULL "|b" },
	/* Only a word that no row can hold is cut. */
	{ FULL "XYZ end", FULL "|XYZ end" },
	{ "a " FULL "XYZ", "a|" FULL "|XYZ" },
	{ "Outside it is 5\u00a0km", "Outside it is|5 km" },
	{ "Outside it is 5\u2009km", "Outside it is 5|km" },
	{ "Das Wetter: gru\u0308ner", "Das Wetter:|grüner" },
	{ "0123456789ab アイガ", "0123456789ab|ｱｲｶﾞ" },
	{ "0123456789abc \ufb01ne", "0123456789abc|fine" },
	{ "old text is here\rA new bit of writing", "A new bit of|writing" },
	{ "\e[L<0123456789 abcdefg\e[L>", "      9876543210|         gfedcba" },
	{ "\e[L<" FULL " xy\e[L>", "fedcba9876543210|              yx" },
};

TEST_OWN(words_are_kept_whole_however_they_are_written)
{
	RIG(.ks0066 = true, .rows = 4);
	attr_set("line_overflow", "words");
	for (int i = 0; i < ARRAY_SIZE(word_wraps); i++) {
		int fd;

		context("case %d", i);
		put(format("\f%s", word_wraps[i][0]));
		expect_glass(word_wraps[i][1]);

		put("\f");
		fd = lcd_open();
		for (const char *byte = word_wraps[i][0]; *byte; byte++, sleep_ms(20))
			expect_eq(write(fd, byte, 1), 1);
		expect(!close(fd));
		expect_glass(word_wraps[i][1]);
	}
}

TEST_OWN(a_word_goes_on_past_the_last_row_as_the_page_does)
{
	RIG(.ks0066 = true);
	attr_set("line_overflow", "words");
	put("first\nA long song title");
	expect_glass("title|A long song");
	attr_set("page_overflow", "scroll");
	put("\ffirst\nA long song title");
	expect_glass("A long song|title");

	panel_set("rows=1");
	attr_set("geometry", "16x1");
	put("\fA long song title");
	expect_glass("title");
}

TEST_OWN(decawm_selects_wrap_and_leaves_only_that)
{
	RIG();
	put("\e[?7hA long song title by someone");
	expect_glass("A long song titl|e by someone");
	expect_attr("line_overflow", "wrap");
	put("\f\e[?7lA long song title by someone");
	expect_glass("A long song titl");
	expect_attr("line_overflow", "clip");

	attr_set("line_overflow", "words");
	put("\e[?7h");
	expect_attr("line_overflow", "words");
	put("\e[?7l");
	expect_attr("line_overflow", "clip");

	attr_set("line_overflow", "marquee");
	put("\e[?7l\e[LI");
	expect_attr("line_overflow", "marquee");
}

TEST_OWN(scroll_waits_for_the_next_character)
{
	static const char * const pairs[][2] = {
		{ "1\n2\n3\n4\n", "1|2|3|4" },
		{ "1\r\n2\r\n3\r\n4\r\n5\r\n", "2|3|4|5" },
		{ "1\n2\n3\n4\n\n", "2|3|4" },
		{ "1\n2\n3\n4\n\n6", "3|4||6" },
		{ "1\n2\n3\n4\n\r\e[31m\e[K", "1|2|3|4" },
		{ "1\n2\n3\n4\n\e[3G5", "2|3|4|  5" },
		{ "1\n2\n3\n4\n\e[AX", "1|2|3|X" },
		{ "1\n2\n3\n4\n\e[HX", "X|2|3|4" },
	};

	RIG(.cols = 20, .rows = 4);
	shell("seq 6 > /dev/lcd");
	expect_glass("5|6|3|4");
	attr_set("page_overflow", "scroll");
	put("\f");
	shell("seq 6 > /dev/lcd");
	expect_glass("3|4|5|6");
	shell("echo 7 > /dev/lcd");
	expect_glass("4|5|6|7");

	attr_set("page_overflow", "restart");
	put("8");
	expect_glass("8|5|6|7");

	attr_set("page_overflow", "scroll");
	for (int i = 0; i < ARRAY_SIZE(pairs); i++) {
		put(format("\f%s", pairs[i][0]));
		expect_glass(pairs[i][1]);
	}
}

TEST_OWN(one_row_shows_the_last_line)
{
	RIG(.rows = 1);
	attr_set("page_overflow", "scroll");
	put("a longer line\nshort\n");
	expect_glass("short");
}

TEST_OWN(tail_f_reads_like_a_terminal)
{
	RIG(.cols = 20, .rows = 4);
	attr_set("line_overflow", "wrap");
	attr_set("page_overflow", "scroll");
	shell("seq 3 > /tmp/log; tail -f /tmp/log > /dev/lcd &");
	await_glass("1|2|3", 2000);
	shell("echo 'eth0: link is up at 1000 Mbit/s' >> /tmp/log");
	await_glass("2|3|eth0: link is up at |1000 Mbit/s", 2000);
	shell("echo done >> /tmp/log");
	await_glass("3|eth0: link is up at |1000 Mbit/s|done", 2000);
}

TEST_OWN(a_waiting_line_outlasts_a_change_of_geometry)
{
	RIG(.cols = 20, .rows = 4);
	attr_set("page_overflow", "scroll");
	put("1\n2\n3\n4\n5\n");
	attr_set("geometry", "20x2");
	put("6\n");
	attr_set("geometry", "20x4");
	put("7\n");
	expect_glass("3|6|7");
}

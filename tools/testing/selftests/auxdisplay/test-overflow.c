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

TEST_OWN(decawm_selects_wrap_and_leaves_only_that)
{
	RIG();
	put("\e[?7hA long song title by someone");
	expect_glass("A long song titl|e by someone");
	expect_attr("line_overflow", "wrap");
	put("\f\e[?7lA long song title by someone");
	expect_glass("A long song titl");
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

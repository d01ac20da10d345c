// SPDX-License-Identifier: GPL-2.0
/* Two controllers behind one device */

#include "rig.h"

#define FORTY_BY_FOUR	.two_controllers = true, .cols = 40, .rows = 4
#define ROW		"0123456789abcdefghijklmnopqrstuvwxyzABCD"
#define SCENE		"\f" BELL "one \1 5€\n" ROW "\nthree \1 5€\n" ROW
#define SCENE_GLASS	"one ₁ 5€|" ROW "|three ₁ 5€|" ROW

static const struct rig rigs[] = {
	{ "ks0066", .ks0066 = true, .readable = true, FORTY_BY_FOUR, .settings = "part=2" },
	{ "ws0010-8-bit", .link = GPIO8, .readable = true, FORTY_BY_FOUR },
};

static void stage(const struct rig *rig)
{
	rig_up(rig);
	learn_drawings("€");
	put(SCENE);
}

static void expect_scene(void)
{
	struct lcdsim_state upper = panel(), lower = lower_panel();

	expect_glass(SCENE_GLASS);
	expect(!memcmp(upper.cgram[1], BELL_ROWS, 8) && !memcmp(lower.cgram[1], BELL_ROWS, 8));
	expect(!memcmp(upper.cgram[upper.glass[0][7] % 8], lower.cgram[lower.glass[0][9] % 8], 8));
}

TEST_EACH(both_halves_have_text_and_glyphs, rigs)
{
	stage(row);
	expect_scene();
	expect_attr("geometry", "40x4");
	put("\e[LL\e[Ln");
	expect_glass(format("ne ₁ 5€%33s|%s0|hree ₁ 5€%31s|%s0",
			    "o", ROW + 1, "t", ROW + 1));
}

TEST_EACH(there_is_one_cursor, rigs)
{
	stage(row);
	for (int i = 0; i < 8; i++) {
		put(format("\e[LC\e[Lx%dy%d;", 5 * i + 4, i * 3 % 4));
		expect_cursor(5 * i + 4, i * 3 % 4);
	}
}

TEST_EACH(each_half_is_healed_by_itself, rigs)
{
	stage(row);
	display->injected = true;
	for (int lower = 0; lower <= 1; lower++) {
		struct lcdsim_counts other;

		context("lower=%d", lower);
		recount();
		if (lower)
			lower_set("cold");
		else
			panel_set("cold");
		sleep_ms(3000);
		expect_scene();
		expect_attr("recoveries", lower ? "2" : "1");
		other = lower ? panel().counts : lower_panel().counts;
		expect_eq(other.darkenings + other.clears + other.data, 0);
	}
	log_take("the panel's");
}

TEST_EACH(one_half_works_while_the_other_is_gone, rigs)
{
	stage(row);
	display->injected = true;
	lower_set(format("fault=%d strike", LCDSIM_UNPLUG));
	write_text(display->node, "\e[Hnew");
	sleep_ms(2000);
	expect_attr("status", "no-response");
	expect(!memcmp(panel().glass[0], "new", 3));
	expect_eq(log_take("lower half does not respond"), 1);

	/* The half that is left is still checked. */
	panel_set("cold");
	expect(memcmp(panel().glass[0], "new", 3));
	sleep_ms(3000);
	expect(!memcmp(panel().glass[0], "new", 3));
	log_take("upper half");

	lower_set("mend");
	write_text(display->node, "\e[Hone");
	sleep_ms(3000);
	expect_scene();
	expect_attr("status", "ok");
}

/* Only the first controller's check can find it, since its recovery mends the host. */
TEST_OWN(a_fault_of_the_host_restores_both_halves)
{
	RIG(.ks0066 = true, FORTY_BY_FOUR);
	put("one\n\nthree");
	display->injected = true;
	lower_set("cold");
	panel_set("cold fault_at=1 fault_ms=2 fault=%d", LCDSIM_HOST_ERROR);
	put("\e[Hnew");
	expect_glass("new||three");
	expect_attr("recoveries", "2");
}

TEST_OWN(the_halves_are_written_in_turn)
{
	int fd;

	RIG(FORTY_BY_FOUR);
	put("\f");
	recount();
	fd = lcd_open();
	lcd_write(fd, ROW "\n" ROW "\n" ROW "\n" ROW);
	while (panel().counts.data < 40)
		sleep_ms(1);
	expect_le(abs((int)panel().counts.data - (int)lower_panel().counts.data), 2);
	expect_le(panel().counts.data, 50);
}

TEST(geometry_may_change)
{
	RIG(.ks0066 = true, FORTY_BY_FOUR);
	put("one\ntwo\nthree\nfour");
	attr_set("geometry", "27x4");
	expect_glass("one|two|three|four");
	attr_set("geometry", "20x3");
	expect_glass("one|two|three");
	attr_set("geometry", "40x1");
	expect(!lower_panel().lit && !memcmp(panel().glass[0], "one ", 4));
	attr_set("geometry", "40x4");
	put("\e[Lx36y3;last");
	expect_glass(format("one|||%40s", "last"));
}

// SPDX-License-Identifier: GPL-2.0
/* What keeps a display awake, and what wakes it */

#include "rig.h"

#define LED	"/sys/class/leds/display-0::backlight/brightness"

/* Show the time for @seconds. Return: the text that was written last. */
static char *run_clock(int seconds)
{
	static int time;

	for (int i = 0; i < seconds; i++) {
		sleep_ms(1000);
		put(format("\f12:00:%02d", ++time));
	}
	return format("12:00:%02d", time);
}

static void expect_asleep(void)
{
	expect(!panel().lit && !panel().backlight);
}

TEST(wake_on_takes_two_words)
{
	RIG();
	expect_attr("wake_on", "change");
	expect_error(attr_try("wake_on", "key"), EINVAL);
	expect_attr("wake_on", "change");
	attr_set("wake_on", "Request\r\n");
	expect_attr("wake_on", "request");
	log_take("wake_on");
}

TEST_OWN(by_default_a_clock_stays_awake)
{
	RIG();
	attr_set("idle_timeout_s", "2");
	recount();
	expect_glass(run_clock(8));
	expect_eq(panel().counts.darkenings, 0);
}

static const struct {
	const char *name, *escape;
} requests[] = {
	{ "flash", "\e[L*" },
	{ "light", "\e[L+" },
	{ "led" },
};

static void request(const char *escape)
{
	if (escape)
		put(escape);
	else
		expect(!write_text(LED, "1"));
	sleep_ms(100);
}

TEST_EACH_OWN(a_clock_can_sleep_until_it_is_asked_for, requests)
{
	char *time;

	RIG();
	attr_set("wake_on", "request");
	attr_set("idle_timeout_s", "5");
	expect_glass(run_clock(4));

	for (int round = 0; round < 2; round++) {
		context("round %d", round);
		run_clock(2);
		expect_asleep();
		time = run_clock(10);
		expect_asleep();

		request(row->escape);
		expect_glass(time);
		expect(panel().backlight);

		/* A request while it is awake starts the time again. */
		run_clock(3);
		request(row->escape);
		expect_glass(run_clock(4));
		expect(panel().backlight);
	}
}

TEST_EACH_OWN(so_can_its_backlight_alone, requests)
{
	RIG();
	attr_set("wake_on", "request");
	attr_set("backlight_timeout_s", "5");
	expect_glass(run_clock(7));
	expect(!panel().backlight);

	request(row->escape);
	run_clock(4);
	expect(panel().backlight);
	expect_glass(run_clock(2));
	expect(!panel().backlight);
}

TEST_OWN(nothing_else_is_a_request)
{
	RIG();
	attr_set("wake_on", "request");
	attr_set("idle_timeout_s", "1");
	run_clock(2);
	put("\e[LD\e[LC\e[LL\e[LR\e[Lc" BELL "\1");
	expect_asleep();
	put("\e[L-");
	expect_asleep();
	expect(!write_text(LED, "0"));
	sleep_ms(100);
	expect_asleep();

	attr_set("wake_on", "change");
	expect_glass(run_clock(1));
}

static const struct {
	const char *name, *first, *text, *glass;
} screens[] = {
	{ "text", "", "Temp 21.5\nHeat on", "Temp 21.5|Heat on" },
	{ "cursor", "\e[LC", "Name: ", "Name:" },
	{ "glyphs", BELL, "\1 5€", "₁ 5€" },
};

static void clear_and_put(const char *text)
{
	put("\f");
	sleep_ms(50);
	put(text);
}

TEST_EACH_OWN(a_blank_screen_between_two_equal_ones_is_no_change, screens)
{
	RIG();
	learn_drawings("€");
	put(format("%s%s", row->first, row->text));
	attr_set("idle_timeout_s", "2");
	sleep_ms(1000);
	clear_and_put(row->text);
	expect_glass(row->glass);
	sleep_ms(1300);
	expect_asleep();

	recount();
	for (int i = 0; i < 5; i++, sleep_ms(1000))
		clear_and_put(row->text);
	expect_asleep();
	expect_eq(panel().counts.darkenings, 0);
	expect_eq(panel().counts.backlight_ns, 0);

	clear_and_put("other");
	expect_glass("other");
	expect(panel().backlight);
}

TEST_OWN(a_blank_screen_between_two_different_ones_hides_no_change)
{
	RIG();
	attr_set("backlight_timeout_s", "2");
	for (int i = 0; i < 8; i++) {
		clear_and_put(i % 2 ? "tick" : "tock");
		sleep_ms(1500);
		expect(panel().backlight);
	}
}

// SPDX-License-Identifier: GPL-2.0
/* Strobes on GPIOs, with the slow edges and posted writes of real boards */

#include "rig.h"

#define LCD		.ks0066 = true
#define READ		.readable = true
#define TWO		.cols = 40, .rows = 4, .two_controllers = true
#define STROBE(ns)	.properties = "strobe-time-ns = <" #ns ">;"
#define SLOW_EDGES	" strobe_ns=2000 data_first_ns=1000"
#define PI5		" link_wake_ns=12000"

/* Enough for a readable controller's time to be measured, and relied on */
static void draw_frames(void)
{
	static const char letters[] = "0123456789abcdefghijklmnopqrstuvwxyz";

	for (int i = 0; i < 6; i++) {
		put(format("\e[H%.16s\n%.16s", letters + i, letters + 2 * i + 1));
		expect_glass(format("%.16s|%.16s", letters + i, letters + 2 * i + 1));
	}
}

static const struct rig boards[] = {
	{ "lcd", LCD, .settings = SLOW_EDGES },
	{ "lcd-read", LCD, READ, .settings = SLOW_EDGES },
	{ "lcd-8-read", LCD, .link = GPIO8, READ, .settings = SLOW_EDGES },
	{ "lcd-40x4", LCD, TWO, .settings = SLOW_EDGES },
	{ "oled", .settings = "strobe_ns=10000 data_first_ns=1000" },
	{ "oled-8080", .link = INTEL8, .settings = "strobe_ns=10000 data_first_ns=1000" },
	{ "oled-read", READ, .settings = "percent=5" SLOW_EDGES },
	{ "oled-8080-read", .link = INTEL4, READ, .settings = SLOW_EDGES },
	{ "lcd-data-first", LCD, .settings = "data_first_ns=100" },
	{ "pi5-lcd", LCD, .settings = PI5 },
	{ "pi5-lcd-slow-edges", LCD, .settings = PI5 SLOW_EDGES },
	{ "pi5-lcd-read", LCD, READ, .settings = PI5 SLOW_EDGES },
	{ "pi5-oled", .settings = PI5 " strobe_ns=10000 data_first_ns=1000" },
	{ "pi5-oled-read", READ, .settings = PI5 SLOW_EDGES },
	{ "pi5-500ns", LCD, READ, STROBE(500), .settings = PI5 " part=2" },
	{ "pi5-50us", LCD, STROBE(50000), .settings = PI5 " strobe_ns=50000" },
	{ "500ns-hd44780", LCD, READ, STROBE(500), .settings = "part=1 strobe_ns=500" },
	{ "500ns-st7066", LCD, READ, STROBE(500), .settings = "part=2 strobe_ns=500" },
	{ "15us-read", LCD, READ, STROBE(15000), .settings = "strobe_ns=15000" },
	{ "1ms-read", READ, STROBE(1000000), .settings = "strobe_ns=1000000" },
	{ "pcf8574-500us", LCD, .link = BACKPACK, STROBE(500000), .settings = "strobe_ns=500000" },
};

TEST_EACH(text_shows_on_any_board, boards)
{
	rig_up(row);
	draw_frames();
	if (row->readable)
		expect_attr("status", "ok");
}

static const struct rig quick_boards[] = {
	{ "lcd", LCD, .settings = PI5 SLOW_EDGES },
	{ "lcd-read", LCD, READ, .settings = PI5 SLOW_EDGES },
};

TEST_EACH(a_quick_chip_that_is_marked_as_sleeping_is_no_expander, quick_boards)
{
	use(7);
	rig_up(row);
	draw_frames();
}

TEST(a_shorter_strobe_is_shorter)
{
	struct rig rig = { LCD, STROBE(500), .settings = "strobe_ns=1000" };

	rig_up(&rig);
	display->injected = true;
	put("lost");
	expect_ge(panel().counts.breaches[LCDSIM_PULSE], 1);
	expect_eq(panel().counts.data, 0);
}

/* Without reads, a controller takes all the time that it is allowed. */
#define LCD_AT_ITS_LIMIT	" instruction_ns=58500 data_ns=64500"

static const struct rig slowest[] = {
	{ "lcd", LCD, .settings = LCD_AT_ITS_LIMIT },
	{ "lcd-8", LCD, .link = GPIO8, .settings = LCD_AT_ITS_LIMIT },
	{ "lcd-40x4", LCD, TWO, .settings = LCD_AT_ITS_LIMIT },
	{ "lcd-slow-gpios", LCD, .settings = "access_ns=20000" LCD_AT_ITS_LIMIT },
	{ "lcd-pi5", LCD, .settings = PI5 LCD_AT_ITS_LIMIT },
	{ "lcd-30us", LCD, STROBE(30000), .settings = LCD_AT_ITS_LIMIT },
	{ "lcd-read", LCD, READ },
	{ "lcd-read-500ns", LCD, READ, STROBE(500), .settings = "part=2" },
	{ "oled" },
	{ "oled-read", READ },
	{ "oled-fast-read", READ, .settings = "percent=5" },
	{ "oled-pcf8574", .link = BACKPACK, .settings = "i2c_hz=400000" },
};

TEST_EACH(no_strobe_begins_while_the_controller_is_busy, slowest)
{
	rig_up(row);
	draw_frames();
	expect_eq(panel().counts.busy_strobes, 0);
}

static const struct rig bad_times[] = {
	{ "0", STROBE(0) },
	{ "499", STROBE(499) },
	{ "1000001", STROBE(1000001) },
	{ "empty", .properties = "strobe-time-ns;" },
};

TEST_EACH(a_bad_strobe_time_is_refused, bad_times)
{
	rig_prepare(row);
	rig_plug(row);
	expect_eq(log_take("strobe-time-ns must be given as a number from 500 to 1000000"), 1);
	expect_eq(log_take("failed with error"), 1);
	expect_eq(panel().counts.transfers, 0);
}

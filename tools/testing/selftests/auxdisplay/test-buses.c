// SPDX-License-Identifier: GPL-2.0
/* Every module on every bus, and what is particular to each bus */

#include "rig.h"

static const struct rig modules[] = {
	{ "NHD-0216SZW", .cols = 16, .rows = 2 },
	{ "NHD-0220DZW", .cols = 20, .rows = 2 },
	{ "NHD-0420DZW", .cols = 20, .rows = 4 },
	{ "SOC4002A", .cols = 40, .rows = 2 },
	{ "NHD-0216HZ", .cols = 16, .rows = 2, .ks0066 = true },
};

static const char * const links[] = {
	"6800-4", "6800-8", "8080-4", "8080-8", "pcf8574",
	"spi-gpio", "spi-bytes", "spi-words", "spi-mode0",
};

static void shows_text_and_a_glyph(const void *arg)
{
	const struct rig *rig = arg;
	char *corner = format("\e[Lx%dy%d;Z", rig->cols - 1, rig->rows - 1);

	rig_up(rig);
	shell("echo Hello > /dev/lcd");
	expect_glass("Hello");

	put(format(BELL "\e[Lx6y0;\1%s", corner));
	sleep_ms(2500);
	expect_glass(format("Hello ₁%.*s%*s", rig->rows - 1, "|||", rig->cols, "Z"));
	expect_glyph(1, BELL_ROWS);

	expect(panel().backlight);
	expect_eq(panel().counts.status_reads > 0, rig->readable);
	if (!rig->readable)
		expect_eq(panel().counts.rw_rises, 0);
}

#define DIRECT	.link = BACKPACK, .direct = true
#define FORTY_BY_FOUR	.two_controllers = true, .cols = 40, .rows = 4

/* Each of these is tried with both chips, readable and not. */
static const struct rig boards[] = {
	{ "backpack", DIRECT, .cols = 20, .rows = 4 },
	{ "backpack-mjkdz", DIRECT, .board = LCDSIM_MJKDZ, .cols = 16, .rows = 2 },
	{ "mcp23008", .link = BACKPACK, .board = LCDSIM_MCP23008, .cols = 16, .rows = 2 },
	{ "rgb-plate", .link = BACKPACK, .board = LCDSIM_RGB_PLATE, .cols = 16, .rows = 2 },
	{ "40x4-4-bit", FORTY_BY_FOUR },
	{ "40x4-8-bit", FORTY_BY_FOUR, .link = GPIO8 },
};

static void __attribute__((constructor)) add_boards(void)
{
	for (int i = 0; i < ARRAY_SIZE(boards) * 4; i++) {
		struct rig *rig = malloc(sizeof(*rig));

		*rig = boards[i / 4];
		rig->ks0066 = i & 2;
		rig->readable = i & 1;
		/* That board has R/W tied low. */
		if (rig->board == LCDSIM_MCP23008 && rig->readable)
			continue;

		test_add(__FILE__, "shows_text_and_a_glyph",
			 format("%s.%s.%s", rig->ks0066 ? "ks0066" : "ws0010", rig->name,
				rig->readable ? "readable" : "write-only"),
			 OWN_FRONT, shows_text_and_a_glyph, rig);
	}
}

static const struct rig natives[] = {
	{ "NHD-0216CW.us2066", .native = LCDSIM_US2066, .cols = 16, .rows = 2 },
	{ "NHD-0420CW.us2066", .native = LCDSIM_US2066, .cols = 20, .rows = 4, .reset = true },
	{ "AQM1602.st7032", .native = LCDSIM_ST7032, .cols = 16, .rows = 2 },
	{ "NHD-C0220BiZ.st7036", .native = LCDSIM_ST7036, .cols = 20, .rows = 2, .reset = true },
	{ "Grove.aip31068", .native = LCDSIM_AIP31068, .cols = 16, .rows = 2, .five_volts = true },
};

static void __attribute__((constructor)) add_natives(void)
{
	for (int i = 0; i < ARRAY_SIZE(natives); i++)
		test_add(__FILE__, "shows_text_and_a_glyph", natives[i].name, OWN_FRONT,
			 shows_text_and_a_glyph, &natives[i]);
}

/* A KS0066U has only the 6800 bus, and mode 0 is only for writing. */
static void __attribute__((constructor)) add_matrix(void)
{
	for (int i = 0; i < ARRAY_SIZE(modules) * ARRAY_SIZE(links) * 2; i++) {
		struct rig *rig = malloc(sizeof(*rig));

		*rig = modules[i / 2 / ARRAY_SIZE(links)];
		rig->link = i / 2 % ARRAY_SIZE(links);
		rig->readable = i % 2;
		if ((rig->ks0066 && rig->link > GPIO8 && rig->link != BACKPACK) ||
		    (rig->link == SPI_MODE0 && rig->readable))
			continue;

		test_add(__FILE__, "shows_text_and_a_glyph",
			 format("%s.%s.%s", rig->name, links[rig->link],
				rig->readable ? "readable" : "write-only"),
			 OWN_FRONT, shows_text_and_a_glyph, rig);
	}
}

static const struct rig speeds[] = {
	{ "ks0066-write-only-45%-slower", .ks0066 = true, .settings = "percent=145" },
	{ "ks0066-pcf8574-45%-slower", .ks0066 = true, BACKPACK, .settings = "percent=145" },
	{ "ks0066-pcf8574-1MHz", .ks0066 = true, BACKPACK, .readable = true,
	  .settings = "percent=145 i2c_hz=1000000" },
	{ "ks0066-fast", .ks0066 = true, .readable = true, .settings = "percent=50" },
	{ "ks0066-slow", .ks0066 = true, .readable = true, .settings = "percent=400" },
	{ "ks0066-8bit-slow", .ks0066 = true, GPIO8, .readable = true, .settings = "percent=400" },
	{ "ws0010-instant", .readable = true, .settings = "percent=0" },
	{ "ws0010-30us", .readable = true, .settings = "percent=5" },
	{ "ws0010-slow", .readable = true, .settings = "percent=400" },
	{ "ws0010-spi-instant", .link = SPI_BYTES, .readable = true, .settings = "percent=0" },
	{ "ws0010-spi-slow", .link = SPI_WORDS, .readable = true, .settings = "percent=400" },
	{ "ws0010-pcf8574-400kHz", .link = BACKPACK, .readable = true,
	  .settings = "i2c_hz=400000" },
	{ "slow-gpio", .ks0066 = true, .readable = true, .settings = "access_ns=30000" },
	{ "slower-by-its-properties", .ks0066 = true, .settings = "percent=1000",
	  .properties = "write-time-us = <450>; clear-time-us = <16000>;" },
};

TEST_EACH(a_healthy_panel_needs_no_recovery, speeds)
{
	rig_up(row);
	for (int i = 0; i < 6; i++) {
		put(format("\f" BELL "%d \1 0123456789ab\n%*d\e[LL", i, 4 + i, i));
		sleep_ms(900);
		expect_glass(format(" ₁ 0123456789ab|%*d", 3 + i, i));
		put("\f");
	}
	expect_attr("recoveries", "0");
}

TEST_OWN(a_panel_that_changes_speed_is_followed)
{
	static const int percents[] = { 100, 300, 20, 150, 0, 400, 100 };

	RIG(.readable = true);
	for (int i = 0; i < ARRAY_SIZE(percents); i++) {
		panel_set("percent=%d", percents[i]);
		put(format("\f%0*d", 16, i * 1111111));
		expect_glass(format("%0*d", 16, i * 1111111));
	}
}

static void draw_frames(int from, int count)
{
	for (int i = from; i < from + count; i++) {
		char *row = format("%.16s", &"0123456789abcdefghijklmnopqrstuvwxyz"[i % 20]);

		put(format("\e[H%s\n%s", row, row));
		expect_glass(format("%s|%s", row, row));
	}
}

static const struct rig parts[] = {
	{ "st7066u", .ks0066 = true, .readable = true, .settings = "part=2" },
	{ "st7066u-8-bit", .ks0066 = true, GPIO8, .readable = true, .settings = "part=2" },
	{ "st7066u-write-only", .ks0066 = true, .settings = "part=2" },
	{ "hd44780u-3v", .ks0066 = true, .readable = true, .settings = "part=1" },
	{ "ks0066-jitter", .ks0066 = true, .readable = true, .settings = "jitter_ns=3700" },
	{ "ws0010-30us", .readable = true, .settings = "percent=5" },
};

TEST_EACH(the_slowest_equivalent_gets_its_timing, parts)
{
	rig_up(row);
	draw_frames(0, 4);
	sleep_ms(11000);
	draw_frames(4, 2);
}

/* A third less frequency is half as long again. */
TEST_EACH(the_oscillator_may_slow_by_a_third_between_frames, parts)
{
	int percent = row->ks0066 ? 96 : 6;

	rig_up(row);
	for (int i = 0; i < 12; i += 4) {
		panel_set("percent=%d", percent);
		draw_frames(i, 3);
		panel_set("percent=%d", percent * 3 / 2);
		draw_frames(i + 3, 1);
		put("\e[LI\e[Lc\e[Lb");
	}
}

static const struct rig late_hosts[] = {
	{ "bytes", .link = SPI_BYTES, .settings = "late_polarity=1 neighbour=1" },
	{ "words", .link = SPI_WORDS, .settings = "late_polarity=1 neighbour=1" },
	{ "mode-3-neighbour", .link = SPI_WORDS, .settings = "late_polarity=1 neighbour=2" },
	{ "readable", .link = SPI_BYTES, true, .settings = "late_polarity=1 neighbour=1" },
	{ "readable-only-in-mode-3", .link = SPI_BYTES, true, .settings = "mode0_reads_late=1" },
};

TEST_EACH(a_host_may_set_its_clock_after_cs_has_fallen, late_hosts)
{
	rig_up(row);
	draw_frames(0, 3);
	sleep_ms(2500);
	draw_frames(3, 1);
	expect_attr("checks", row->readable ? "busy-flag address ram" : "none");
}

TEST(a_word_host_gets_exact_frames)
{
	RIG(.link = SPI_WORDS, .readable = true, .settings = "rejects_padding=1");
	put("exact");
	sleep_ms(2500);
	expect_glass("exact");
	expect_eq(panel().counts.padded_frames, 0);
}

TEST(a_byte_host_gets_padding_behind)
{
	RIG(.link = SPI_BYTES, .readable = true, .settings = "reads_ahead=1");
	put("padded frames");
	sleep_ms(2500);
	expect_glass("padded frames");
	expect_eq(panel().counts.padded_frames, panel().counts.transfers);
}

#define INSTANT	.properties = "write-time-us = <0>;", \
		.settings = "instruction_ns=0 data_ns=0 home_ns=0"

static const struct rig bursts[] = {
	{ "bytes", .link = SPI_BYTES, INSTANT },
	{ "words", .link = SPI_WORDS, INSTANT },
	{ "spi-gpio", .link = SPI_GPIO, INSTANT },
	{ "slow-clock", .link = SPI_BYTES, .spi_hz = 13000 },
};

TEST_EACH_OWN(a_run_of_cells_is_one_transfer, bursts)
{
	rig_up(row);
	put("\f");
	recount();
	put("\e[Lx2y1;0123456789");
	expect_glass("|  0123456789");
	expect_eq(panel().counts.transfers, 2);
}

TEST(spi_gpio_is_not_trusted_to_be_as_slow_as_asked)
{
	RIG(.link = SPI_GPIO, .spi_hz = 1000);
	put("0123456789");
	expect_glass("0123456789");
}

TEST(the_clock_is_held_to_its_limit)
{
	RIG(.link = SPI_BYTES, .readable = true, .spi_hz = 20000000);
	put("not so fast");
	expect_glass("not so fast");
}

TEST_OWN(the_backpack_takes_four_writes_a_character)
{
	RIG(.ks0066 = true, .link = BACKPACK);
	put("a");
	recount();
	put("0123456789");
	expect_glass("a0123456789");
	/* And one to learn that the expander is still there */
	expect_eq(panel().counts.expander_writes, 40 + 1);
}

TEST(r_w_may_be_tied_low)
{
	rig_prepare(&(struct rig){ .ks0066 = true });
	overlay_add("&{/} { display { compatible = \"samsung,ks0066\";"
		    "data-gpios = <&gpio 4 0>, <&gpio 5 0>, <&gpio 6 0>, <&gpio 7 0>;"
		    "rs-gpios = <&gpio 8 0>; enable-gpios = <&gpio 10 0>;"
		    "display-width-chars = <16>; display-height-chars = <2>; }; };");
	rig_find();
	put("six wires");
	expect_glass("six wires");
}

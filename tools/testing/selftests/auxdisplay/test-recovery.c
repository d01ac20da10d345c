// SPDX-License-Identifier: GPL-2.0
/* Faults that a read or the host gives away, and a panel that is gone */

#include "rig.h"

#define SCENE		BELL " \1 5€\n two\e[LL"
#define SCENE_GLASS	"₁ 5€|two"

static const struct rig rigs[] = {
	{ "ws0010-4", .readable = true },
	{ "ws0010-8", .link = GPIO8, .readable = true },
	{ "ws0010-spi", .link = SPI_BYTES, .readable = true },
	{ "ks0066-4", .ks0066 = true, .readable = true },
	{ "ks0066-8", .ks0066 = true, GPIO8, .readable = true },
	{ "ks0066-pcf8574", .ks0066 = true, BACKPACK, .readable = true },
	{ "ks0066-backpack", .ks0066 = true, BACKPACK, .readable = true, .direct = true },
};

/* A reset selects eight lines, which a bus of four cannot miss. */
static bool has_nibbles(const struct rig *rig)
{
	return rig->link == GPIO4 || rig->link == BACKPACK;
}

static void stage(const struct rig *rig)
{
	rig_up(rig);
	if (!rig->ks0066)
		attr_set("font_table", "english-russian");
	learn_drawings("€");
	put(SCENE);
	recount();
	display->injected = true;
}

static void expect_scene(const struct rig *rig, int recoveries)
{
	expect_glass(SCENE_GLASS);
	expect_glyph(1, BELL_ROWS);
	expect_eq(panel().rom, rig->ks0066 ? 4 : 2);
	expect_attr("recoveries", format("%d", recoveries));
	expect_attr("status", rig->readable ? "ok" : "write-only");
}

static void expect_lost_and_back(void)
{
	expect_eq(log_take("does not respond"), 1);
	expect_eq(log_take("the panel is back"), 1);
}

/* A WS0010 is deaf for long enough after a reset to count as lost for a moment. */
static void forgive_a_loss(void)
{
	expect_eq(log_take("does not respond"), log_take("the panel is back"));
}

TEST_EACH(a_flipped_cell_or_glyph_is_mended, rigs)
{
	static const char * const flips[] = {
		"flip_ddram=3", "flip_ddram=12", "flip_ddram=42", "flip_cgram=9",
	};

	stage(row);
	for (int i = 0; i < ARRAY_SIZE(flips); i++) {
		context("%s", flips[i]);
		sleep_ms(3000);
		spoil(flips[i]);
		sleep_ms(10000);
		expect_scene(row, 0);
	}
}

TEST_EACH(a_lost_setting_is_sent_again, rigs)
{
	static const int instructions[] = { 0x08, 0x13, 0x1f };

	stage(row);
	for (int i = 0; i < (row->ks0066 ? 1 : ARRAY_SIZE(instructions)); i++) {
		context("instruction %#x", instructions[i]);
		sleep_ms(4300);
		panel_set("instruction=%d", instructions[i]);
		expect(!panel().lit);
		sleep_ms(10000);
		expect_scene(row, 0);
	}
}

TEST_OWN(a_steady_writer_does_not_put_the_settings_off)
{
	int fd;

	stage(&rigs[0]);
	spoil("instruction=0x13");
	fd = lcd_open();
	for (int i = 0; i < 1500 && !panel().lit; i++, sleep_ms(9))
		lcd_write(fd, format("\e[2;9H%d", i));
	expect(panel().lit);
}

TEST_EACH(an_idle_panel_that_slips_or_resets_is_healed_in_3_s, rigs)
{
	stage(row);
	sleep_ms(4500);
	panel_set("%s", has_nibbles(row) ? "nibble=4" : "instruction=0x14");
	sleep_ms(3000);
	expect_scene(row, 1);

	sleep_ms(3500);
	spoil("cold");
	sleep_ms(3000);
	expect_scene(row, 2);
	forgive_a_loss();
}

TEST(a_failing_backlight_line_leaves_the_text_alone)
{
	stage(&rigs[0]);
	panel_set("failing_lines=%d", BIT(LCDSIM_BACKLIGHT));
	put("\e[L-");
	sleep_ms(5000);
	expect(panel().backlight);
	expect_scene(&rigs[0], 0);
	expect_eq(panel().counts.darkenings, 0);
	expect_eq(log_take("cannot switch the backlight"), 1);

	panel_set("failing_lines=0");
	sleep_ms(1500);
	expect(!panel().backlight);
}

/* Only the rewrite mends a reset that the counter cannot show. */
static void expect_scene_rewritten(const struct rig *rig)
{
	await_glass(SCENE_GLASS, 10500);
	panel_at_rest();
	expect_scene(rig, atoi(attr_get("recoveries")));
}

TEST_EACH(a_brown_out_is_mended_with_the_cursor_at_home, rigs)
{
	stage(row);
	put("\e[Lx1y0;\e[LC");
	for (int i = 1; i <= 2; i++) {
		spoil("cold");
		if (has_nibbles(row)) {
			sleep_ms(3000);
			expect_scene(row, i);
		} else {
			expect_scene_rewritten(row);
		}
		expect_cursor(0, 0);
	}
	forgive_a_loss();
}

static void reset_during_an_update(int at, int power_on_us)
{
	context("transfer %d", at);
	put("\e[Lx2y1;W");
	sleep_ms(3000);
	panel_set("power_on_us=%d fault_at=%d fault=%d", power_on_us, at, LCDSIM_BROWN_OUT);
	put("\e[Lx2y1;w");
	expect_eq(panel().counts.faults, at + 1);
}

/* No sheet gives a shorter reset than 1 ms. */
TEST_EACH(a_brown_out_as_an_update_begins_is_found, rigs)
{
	stage(row);
	for (int at = 0; at < 3; at++) {
		reset_during_an_update(at, 1000);
		sleep_ms(3000);
		expect_scene(row, at + 1);
	}
	forgive_a_loss();
}

/* If it comes between a read of the counter and a Set Address, it leaves no sign there. */
TEST_EACH(a_brown_out_that_takes_no_time_is_mended, rigs)
{
	stage(row);
	for (int at = 0; at < 3; at++) {
		reset_during_an_update(at, 0);
		if (has_nibbles(row)) {
			sleep_ms(3000);
			expect_scene(row, at + 1);
		} else {
			expect_scene_rewritten(row);
		}
	}
	forgive_a_loss();
}

TEST_EACH(a_brown_out_of_a_blank_glass_is_mended, rigs)
{
	stage(row);
	for (int at_once = 0; at_once <= 1; at_once++) {
		put("\e[LI");
		spoil("power_on_us=0 cold");
		sleep_ms(at_once ? 0 : 3000);
		put("one\ntwo");
		await_glass("one|two", has_nibbles(row) ? 0 : 10500);
		expect_eq(panel().rom, row->ks0066 ? 4 : 2);
	}
}

TEST_EACH(an_update_does_not_cover_up_a_brown_out, rigs)
{
	stage(row);
	spoil("power_on_us=0 cold");
	put("\e[Lx8y1;!\b");
	expect_scene(row, 1);
}

TEST_EACH(a_running_marquee_gets_over_a_lost_strobe, rigs)
{
	stage(row);
	for (int at = 0; at < 12; at++) {
		context("transfer %d", at);
		panel_set("fault_at=%d fault=%d", at, LCDSIM_LOSE_STROBE);
		for (int i = 0; i < 8; i++, sleep_ms(400))
			put(i % 2 ? "\e[LL" : "\e[LR");
		expect_eq(panel().counts.faults, at + 1);
		expect_glass(SCENE_GLASS);
	}
}

TEST_EACH(a_blank_glass_with_its_cursor_at_home_stays_lit, rigs)
{
	rig_up(row);
	put("\e[LI");
	recount();
	sleep_ms(5500);
	expect_eq(panel().counts.darkenings + panel().counts.clears, 0);
	expect_cursor(0, 0);
}

/* The kernel's charlcd core has no fsync() and gives no EIO, so there only "status" tells. */
static void put_and_expect_no_response(const char *text)
{
	put(text);
	expect_attr("status", "no-response");
}

TEST(the_backlight_works_while_the_panel_is_lost)
{
	stage(&rigs[0]);
	panel_set("fault=%d strike", LCDSIM_STUCK_BUSY);
	for (int on = 0; on < 4; on++) {
		const char *escape = on % 2 ? "\e[L+" : "\e[L-";

		if (front == OWN_FRONT)
			expect_error(write_text(display->node, escape), EIO);
		else
			put_and_expect_no_response(escape);
		expect_eq(panel().backlight, on % 2);
	}
	expect_eq(log_take("does not respond"), 1);
}

static void expect_eio_soon(const char *text)
{
	int fd = lcd_open();
	uint64_t start;

	lcd_write(fd, text);
	start = now_ns();
	expect_error(fsync(fd), EIO);
	expect_le(now_ns() - start, 1000000000);
	start = now_ns();
	expect_error(close(fd), EIO);
	expect_le(now_ns() - start, 1000000000);
}

static void expect_loss_reported(const char *text)
{
	if (front == OWN_FRONT)
		expect_eio_soon(text);
	else
		put_and_expect_no_response(text);
}

TEST_EACH(text_is_kept_while_the_panel_is_unplugged, rigs)
{
	stage(row);
	for (int floats = 0; floats <= 2; floats++) {
		context("floats=%d", floats);
		put("\f");
		panel_set("floats=%d fault=%d strike", floats, LCDSIM_UNPLUG);
		expect_loss_reported(SCENE);
		expect_attr("status", "no-response");
		sleep_ms(10000);
		expect_loss_reported("");
		panel_set("mend");
		sleep_ms(3000);
		expect_scene(row, floats + 1);
		expect_lost_and_back();
	}
}

TEST(retries_cost_almost_nothing)
{
	int fd;

	stage(&rigs[0]);
	panel_set("fault=%d strike", LCDSIM_STUCK_BUSY);
	sleep_ms(2000);
	expect_attr("status", "no-response");

	/* Most attempts are one address and a few reads; now and then one is a start. */
	recount();
	sleep_ms(10000);
	expect_le(panel().counts.transfers, 11 * 150);

	recount();
	fd = lcd_open();
	for (int i = 0; i < 200; i++, sleep_ms(1)) {
		lcd_write(fd, "\e[LR\e[LL");
		if (front == OWN_FRONT)
			expect_error(fsync(fd), EIO);
	}
	expect_le(panel().counts.transfers, 5 * 150);

	panel_set("mend");
	sleep_ms(3000);
	expect_scene(&rigs[0], 1);
	expect_lost_and_back();
}

TEST_EACH(a_panel_absent_at_probe_works_once_plugged_in, rigs)
{
	rig_prepare(row);
	panel_set("fault=%d strike", LCDSIM_UNPLUG);
	display->injected = true;
	rig_plug(row);
	rig_find();
	expect_attr("status", "no-response");
	attr_set("check_interval_ms", "0");
	write_text(display->node, "late");

	sleep_ms(5000);
	panel_set("mend");
	sleep_ms(3000);
	expect_glass("late");
	expect_attr("status", "ok");
	expect_lost_and_back();
}

static const struct rig supplied[] = {
	{ "ws0010", .readable = true, .vdd = true },
	{ "ks0066", .ks0066 = true, .readable = true, .vdd = true },
};

TEST_EACH(the_supply_is_cycled_only_when_nothing_else_works, supplied)
{
	stage(row);
	spoil("cold");
	sleep_ms(3000);
	expect_scene(row, 1);
	expect_eq(panel().counts.power_cuts, 0);
	forgive_a_loss();

	panel_set("fault=%d strike", LCDSIM_LATCH_UP);
	sleep_ms(3000);
	expect_scene(row, 2);
	expect_eq(panel().counts.power_cuts, 1);
	expect_lost_and_back();
}

TEST_EACH(cycling_is_done_once_and_never_delays_eio, supplied)
{
	if (front == KERNEL_FRONT)
		skip("the kernel's charlcd core never gives EIO");

	stage(row);
	panel_set("fault=%d strike", LCDSIM_STUCK_BUSY);
	for (int i = 0; i < 200; i++, sleep_ms(300))
		expect_eio_soon("\e[LR\e[LL");
	expect_eq(panel().counts.power_cuts, 1);

	panel_set("mend");
	sleep_ms(3000);
	expect_scene(row, 1);
	expect_lost_and_back();
}

static const struct rig hosts[] = {
	{ "spi", .link = SPI_BYTES },
	{ "spi-readable", .link = SPI_WORDS, .readable = true },
	{ "gpio" },
	{ "pcf8574", .link = BACKPACK },
	{ "pcf8574-readable", .ks0066 = true, BACKPACK, .readable = true },
	{ "backpack", .ks0066 = true, BACKPACK, .direct = true },
	{ "backpack-readable", .link = BACKPACK, true, LCDSIM_MJKDZ, .direct = true },
	{ "mcp23008", .ks0066 = true, BACKPACK, .board = LCDSIM_MCP23008 },
	{ "rgb-plate-readable", .ks0066 = true, BACKPACK, true, .board = LCDSIM_RGB_PLATE },
};

TEST_EACH(an_error_from_the_host_is_a_fault, hosts)
{
	stage(row);
	put("\f");
	panel_set("fault_at=3 fault=%d", LCDSIM_HOST_ERROR);
	expect_loss_reported(SCENE);
	expect_eq(panel().counts.faults, 1);
	expect_attr("status", "no-response");
	sleep_ms(30000);

	/* The panel shares the host's plug, and has been without power. */
	panel_set("mend %s cold", row->board || row->direct ? "backpack" : "");
	sleep_ms(3000);
	expect_scene(row, 1);
	expect(panel().backlight);
	expect_eq(log_take(row->direct ? "nothing answers at" : "does not respond"), 1);
	expect_eq(log_take("the panel is back"), 1);
	forgive_the_spi_core();
}

static const struct rig expanders[] = {
	{ "backpack", .ks0066 = true, BACKPACK, .direct = true },
	{ "mcp23008", .ks0066 = true, BACKPACK, .board = LCDSIM_MCP23008 },
	{ "mcp23008-pulled-up", .ks0066 = true, BACKPACK, .board = LCDSIM_MCP23008,
	  .settings = "floats=1" },
	{ "rgb-plate-readable", .ks0066 = true, BACKPACK, true, .board = LCDSIM_RGB_PLATE },
};

/* No transfer fails, and an MCP230xx's driver goes on believing that its pins are outputs. */
TEST_EACH(an_expander_that_lost_its_registers_gets_them_back, expanders)
{
	stage(row);
	sleep_ms(500);
	spoil("backpack cold");
	write_text(display->node, "\e[Lx8y1;!\b");
	write_text(display->node, "\e[Lx8y1;!");
	sleep_ms(3000);
	put("\b");
	expect_scene(row, 1);
	expect(panel().backlight);
	forgive_a_loss();
}

static const struct rig blind[] = {
	{ "ws0010-4", .settings = "font_needs_off=1" },
	{ "ws0010-8", .link = GPIO8 },
	{ "ws0010-spi", .link = SPI_BYTES },
	{ "ks0066-4", .ks0066 = true },
	{ "ks0066-8", .ks0066 = true, GPIO8 },
};

TEST_EACH(a_write_only_bus_can_be_redrawn_blindly, blind)
{
	static const char * const faults[] = {
		"cold", "flip_ddram=3 flip_cgram=9", "instruction=0x28 flip_ddram=3 nibble=4",
		"instruction=0x1f instruction=0x1c instruction=0x05",
	};

	stage(row);
	put("\e[LC");
	attr_set("check_interval_ms", "1000");
	recount();
	sleep_ms(5500);
	expect_ge(panel().counts.data, 4 * 32);
	expect_eq(panel().counts.darkenings, 0);
	expect_eq(panel().counts.mode_changes, 0);
	expect_no_breach();

	for (int i = 0; i < ARRAY_SIZE(faults); i++) {
		context("%s", faults[i]);
		spoil(faults[i]);
		sleep_ms(2000);
		panel_at_rest();
		expect_scene(row, 0);
		expect_cursor(3, 1);
	}
	expect_eq(panel().counts.clears, 0);
}

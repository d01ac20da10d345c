// SPDX-License-Identifier: GPL-2.0
/* Starting from every state that a panel can have been left in */

#include <sys/utsname.h>

#include "rig.h"

#define OLD_TEXT	"instruction=0x0f data=0x4f data=0x4c data=0x44 "

static const struct rig rigs[] = {
	{ "ws0010-4" },
	{ "ws0010-4-readable", .readable = true },
	{ "ws0010-8", .link = GPIO8 },
	{ "ws0010-8080-8-readable", .link = INTEL8, .readable = true },
	{ "ws0010-spi", .link = SPI_BYTES },
	{ "ks0066-4", .ks0066 = true },
	{ "ks0066-4-readable", .ks0066 = true, .readable = true },
	{ "ks0066-8", .ks0066 = true, GPIO8 },
};

static void start_from(const struct rig *rig, const char *state, bool half_way)
{
	context("%s", state);
	unbind();
	expect_no_breach();
	panel_set("cold %s", state);
	panel_set("recount");
	rebind();

	put("one\ntwo");
	expect_attr("status", rig->readable ? "ok" : "write-only");
	put("");
	expect_glass("one|two");
	expect_eq(panel().rom, rig->ks0066 ? 4 : 0);
	expect(!panel().cursor && !panel().blink);
	expect_attr("recoveries", "0");

	/* Whatever completes half an instruction is not the driver's choice. */
	if (half_way) {
		expect_eq(panel().counts.breaches[LCDSIM_BUSY], 0);
		panel_set("recount");
	}
}

TEST_EACH_OWN(from_any_state, rigs)
{
	static const char * const states[] = {
		"floats=0",
		"floats=1",
		"instruction=0x38 " OLD_TEXT,
		"instruction=0x28 " OLD_TEXT,
		"instruction=0x2b " OLD_TEXT "instruction=0x18 instruction=0x18",
		"instruction=0x28 " OLD_TEXT "instruction=0x05 instruction=0x48",
		"instruction=0x28 " OLD_TEXT "instruction=0x1f",
		"instruction=0x38 " OLD_TEXT "instruction=0x13",
		"instruction=0x20 instruction=0x24 " OLD_TEXT,
	};

	rig_up(row);
	for (int i = 0; i < ARRAY_SIZE(states); i++)
		start_from(row, states[i], false);
	for (int nibble = 0; nibble < 16 && row->link < SPI_GPIO; nibble++)
		start_from(row, format("instruction=0x28 " OLD_TEXT "nibble=%d", nibble), true);
}

#define OTHER_READINGS	"clear_homes=1 clear_unshifts=1 line_len=64 font_needs_off=1 " \
			"zeros_in_data=1 resets_decrement=1 reads_ahead=1 cold"

static const struct rig readings[] = {
	{ "module-sheets", .cols = 40, .readable = true, .settings = "clear_ns=2000000" },
	{ "other", .cols = 40, .readable = true, .settings = OTHER_READINGS },
	{ "other-8-bit", .cols = 40, .link = GPIO8, .readable = true, .settings = OTHER_READINGS },
	{ "other-spi", .cols = 40, .link = SPI_BYTES, .readable = true,
	  .settings = OTHER_READINGS },
	{ "other-write-only", .cols = 40, .settings = OTHER_READINGS },
};

TEST_EACH(under_either_reading_of_the_ws0010, readings)
{
	const char *full = "0123456789012345678901234567890123456789";

	rig_up(row);
	attr_set("font_table", "english-russian");
	put(format("\e[LG00000000000000000;\e[LG71f00000000000000;%s\n%s", full, full));
	expect_glass(format("%s|%s", full, full));
	expect_eq(panel().rom, 2);
	expect_glyph(7, "\x1f\0\0\0\0\0\0\0");

	put("\e[LR");
	sleep_ms(3500);
	expect_glass(format("9%.39s|9%.39s", full, full));
	put_bytes("\f\0\0\0\0ab", 7);
	expect_glass("₀₀₀₀ab");
}

#define READABLE_LCD	.ks0066 = true, .readable = true, .cols = 8
#define FAST_BACKPACK	.link = BACKPACK, .direct = true, .settings = "i2c_hz=400000"

static const struct {
	const char *name;
	struct rig rig;
	enum lcdsim_fault fault;
} first_faults[] = {
	{ "lost-strobe", { READABLE_LCD }, LCDSIM_LOSE_STROBE },
	{ "lost-strobe-8", { READABLE_LCD, .link = GPIO8 }, LCDSIM_LOSE_STROBE },
	{ "lost-strobe-backpack", { READABLE_LCD, FAST_BACKPACK }, LCDSIM_LOSE_STROBE },
	{ "i2c-error", { READABLE_LCD, FAST_BACKPACK }, LCDSIM_HOST_ERROR },
};

/* Return: what a full frame then takes on the bus. A slow module is polled, or padded. */
static int cost_of_a_frame(void)
{
	struct lcdsim_counts counts;

	/* A lost setting cannot be read back, and waits for the rewrite. */
	put("\faaaaaaaa\naaaaaaaa");
	await_glass("aaaaaaaa|aaaaaaaa", 11000);
	attr_set("check_interval_ms", "0");
	panel_at_rest();
	panel_set("recount");
	put("\fbbbbbbbb\nbbbbbbbb");
	expect_glass("bbbbbbbb|bbbbbbbb");
	counts = panel().counts;
	return counts.transfers + counts.expander_bytes + 10 * counts.i2c_transfers;
}

TEST_EACH_OWN(one_fault_in_the_first_start_costs_no_speed, first_faults)
{
	int transfers, cost;

	rig_up(&row->rig);
	/* The last two are the check of the first update, which comes after the start. */
	transfers = panel().counts.transfers - 2;
	cost = cost_of_a_frame();
	display->injected = true;

	for (int at = 0; at < transfers; at++) {
		context("transfer %d of %d", at, transfers);
		unbind();
		panel_set("cold recount fault_at=%d fault_ms=%d fault=%d", at,
			  row->fault == LCDSIM_HOST_ERROR, row->fault);
		rebind();
		expect_attr("status", "ok");
		panel_set("mend");
		expect_attr("recoveries", "0");
		expect_le(cost_of_a_frame(), cost + cost / 20);
		expect(strstr(attr_get("checks"), "address ram"));
	}
}

TEST(a_ws0010_is_started_as_its_sheet_says)
{
	/* The first two nibbles are whole instructions to a cold controller. */
	static const char sequence[] =
		"\x80\x20\x80\x08\x88\0\0\x02\x28\x08\x28\x13\x17\x06\x01\x02";

	RIG();
	expect(!memcmp(panel().counts.log, sequence, sizeof(sequence) - 1));
}

TEST(probe_does_not_wait_for_the_panels_power)
{
	rig_prepare(&(struct rig){});
	rig_plug(&(struct rig){});
	rig_find();
	expect_eq(panel().counts.transfers, 0);
	expect_attr("status", "write-only");
	expect(panel().lit);
}

TEST(the_release_shows_until_the_first_open)
{
	struct utsname system;

	uname(&system);
	RIG(.cols = 40);
	sleep_ms(400);
	expect_glass(format("Linux-%s", system.release));
	expect(panel().backlight && !panel().cursor && !panel().blink);
	put("");
	expect_glass("");
	put("kept");
	put("");
	expect_glass("kept");
}

static void reload(const char *parameters)
{
	shell("rmmod ws0010-gpio ws0010-native-i2c ws0010-i2c ws0010-spi ws0010");
	shell("insmod /modules/ws0010.ko %s", parameters);
	shell("for bus in gpio i2c native-i2c spi;"
	      "do insmod /modules/ws0010-$bus.ko || exit; done");
}

TEST_OWN(boot_message_replaces_the_release)
{
	reload("'boot_message=\"Grüß dich\\nrow two\"'");
	RIG();
	expect_glass("Grüß dich|row two");
	reload("");
}

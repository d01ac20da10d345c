// SPDX-License-Identifier: GPL-2.0
/* lcdctl on sound and miswired panels, on GPIOs */

#include "lcdctl.h"

#define EIGHT		"--data 22,23,24,25,6,13,19,26 "
#define READ_6800	"--rw 16 --readable "
#define READ_8080	"--rd 21 --readable "
#define READ_SERIAL	"--bus serial --readable "
#define LCD		"--controller ks0066 "
#define ODD_PINS	"--data 31,30,29,28,27,5,4,3 --rs 2 --rw 1 --en 0 "
#define ODD_DATA	"line31=1 line30=2 line29=4 line28=8 line27=16 line5=32 line4=64 line3=128 "

static const int header[] = LCDSIM_PI_LINES;
static const char * const names[] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "R/W", "E",
};

static const struct sound {
	const char *name;
	struct rig rig;
	const char *options;
	const char *pattern;
} sound[] = {
	{ "defaults", {}, "" },
	{ "r-w-wired", {}, "--rw 16" },
	{ "6800-4-readable", { .readable = true }, READ_6800 },
	{ "6800-8", { .link = GPIO8 }, EIGHT },
	{ "6800-8-readable", { .link = GPIO8, .readable = true }, EIGHT READ_6800 },
	{ "8080-4", { .link = INTEL4 }, "--bus 8080" },
	{ "8080-4-rd-wired", { .link = INTEL4 }, "--rd 21" },
	{ "8080-4-readable", { .link = INTEL4, .readable = true }, READ_8080 },
	{ "8080-8-readable", { .link = INTEL8, .readable = true }, EIGHT READ_8080 },
	{ "serial", { .link = SPI_GPIO }, "--bus serial" },
	{ "serial-readable", { .link = SPI_GPIO, .readable = true }, READ_SERIAL },
	{ "serial-other-pins",
	  { .link = SPI_GPIO, .readable = true,
	    .settings = "unwire line0=0x20 line1=0x40 line2=0x80 line3=0x800 line4=0x1000" },
	  "--scl 0 --sdo 1 --sdi 2 --cs 3 --backlight 4 --readable" },
	{ "lcd", { .ks0066 = true, .settings = "line12=0x1000" }, LCD "--backlight 12" },
	{ "hd44780", { .ks0066 = true }, "--controller HD44780" },
	{ "lcd-8-readable", { .ks0066 = true, GPIO8, .readable = true }, LCD EIGHT READ_6800 },
	{ "switched-supply", { .readable = true, .vdd = true, .settings = "line5=0x2000" },
	  READ_6800 "--vdd 5" },
	{ "20x4", { .cols = 20, .rows = 4 }, "--size 20x4",
	  "1ABCDEFGHIJKLMNOPQR>|2abcdefghijklmnopqr>|3ABCDEFGHIJKLMNOPQR>|4abcdefghijklmnopqr>" },
	{ "40x2", { .cols = 40 }, "--size 40x2",
	  "1ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKL>|2abcdefghijklmnopqrstuvwxyzabcdefghijkl>" },
	{ "16x1-as-8x2", { .ks0066 = true, .rows = 1, .buffer_width = 8 },
	  LCD "--size 16x1 --buffer-width 8", "1ABCDEFGHIJKLMN>" },
	{ "too-long-for-one-line",
	  { .ks0066 = true, GPIO8, .readable = true, .cols = 8, .rows = 4, .buffer_width = 20,
	    .settings = "unwire " ODD_DATA "line2=0x100 line1=0x200 line0=0x400" },
	  LCD ODD_PINS "--readable --size 8x4 --buffer-width 20",
	  "1ABCDEF>|2abcdef>|3ABCDEF>|4abcdef>" },
};

TEST_EACH(sound_wiring_shows_the_pattern_and_its_recipes_work, sound)
{
	bool backlight = strstr(row->options, "--backlight");
	struct lcdsim_counts counts;

	wire(row->rig);
	expect_eq(run_check(row->options), DONE);
	expect_glass(row->pattern ?: PATTERN_16X2);
	expect_glass(printed_pattern());
	expect_eq(panel().backlight, backlight);
	expect(!strstr(output, "lcdctl:"));
	expect_no_breach();

	counts = panel().counts;
	expect_eq(counts.rw_rises > 0, row->rig.readable);
	expect_eq(counts.ram_reads > 0, row->rig.readable);

	load_printed_overlay();
	expect_driver_to_work(&row->rig, backlight);
	wire(row->rig);
	load_printed_node();
	expect_driver_to_work(&row->rig, backlight);
}

TEST(a_module_that_needs_a_slow_strobe_gets_advice_that_works)
{
	struct rig rig = { .ks0066 = true, .settings = "strobe_ns=15000" };

	wire(rig);
	expect_eq(run_check(LCD), DONE);
	expect_glass(PATTERN_16X2);
	expect_said("add strobe_time_ns=50000 to the overlay");

	expect_eq(run_check(LCD "--strobe-time-ns 50000"), DONE);
	expect_said("\ndtoverlay=ws0010-gpio,controller=ks0066,strobe_time_ns=50000\n");
	load_printed_overlay();
	expect_driver_to_work(&rig, false);
	wire(rig);
	load_printed_node();
	expect_driver_to_work(&rig, false);
}

static const struct bus {
	const char *name;
	struct rig rig;
	const char *options;
} buses[] = {
	{ "oled-4", {}, READ_6800 },
	{ "lcd-4", { .ks0066 = true }, LCD READ_6800 },
	{ "oled-8080-8", { .link = INTEL8 }, EIGHT READ_8080 },
	{ "lcd-8", { .ks0066 = true, GPIO8 }, LCD EIGHT READ_6800 },
};

static void wire_with(const struct bus *bus, const char *settings)
{
	struct rig rig = bus->rig;

	rig.settings = settings;
	wire(rig);
}

TEST_EACH(any_earlier_state_and_any_reading_of_the_sheets_passes, buses)
{
	static const char * const states[] = {
		"instruction=0x28 instruction=0x1f instruction=0x18 instruction=0x05 floats=1",
		"instruction=0x28 instruction=0x13 nibble=0 floats=2 percent=400",
		"instruction=0x28 nibble=4 line_len=64 zeros_in_data=1 clear_homes=1 percent=0",
	};

	for (int i = 0; i < ARRAY_SIZE(states); i++) {
		wire_with(row, states[i]);
		expect_eq(run_check(row->options), DONE);
		expect_glass(PATTERN_16X2);
		recount();
	}
}

static char *pin_name(const struct bus *bus, int pin)
{
	const char *name = names[pin];

	if (bus->rig.link == INTEL8 && pin > LCDSIM_RS)
		name = pin == LCDSIM_WR ? "/WR" : "/RD";
	return format("%s (GPIO %d)", name, header[pin]);
}

/* It must name this fault and no other, and must not give a recipe. */
static void expect_fault(const struct bus *bus, const char *settings, const char *finding)
{
	wire_with(bus, settings);
	display->injected = true;
	expect_eq(run_check(bus->options), FAULT);
	if (!strstr(output, format("Fault: %s", finding)))
		fail("with %s, the fault should be \"%s\"", settings, finding);
	expect(!strstr(strstr(output, "Fault:") + 1, "Fault:"));
	expect(!strstr(output, "dtoverlay") && !strstr(output, "compatible"));
}

static void expect_no_contention(void)
{
	expect_eq(panel().counts.breaches[LCDSIM_CONTENTION], 0);
}

static void expect_advice_to_work(const struct bus *bus)
{
	char *advice = strstr(output, "or give ");

	expect(advice);
	advice += strlen("or give ");
	expect_eq(run_check(format("%s %s", bus->options, strsep(&advice, "\n"))), DONE);
	expect_glass(PATTERN_16X2);
}

static char *inject(enum lcdsim_fault fault, unsigned int pins)
{
	return format("fault=%d fault_arg=%u strike", fault, pins);
}

static char *join_lines(int one, unsigned int its_pins, int other, unsigned int other_pins)
{
	return format("line%d=%u line%d=%u", header[one], its_pins, header[other], other_pins);
}

TEST_EACH(a_stuck_line_is_named, buses)
{
	for (int pin = first_data_pin(&row->rig); pin <= LCDSIM_E; pin++) {
		expect_fault(row, inject(LCDSIM_STUCK_HIGH, BIT(pin)),
			     format("%s is stuck high", pin_name(row, pin)));
		expect_fault(row, inject(LCDSIM_STUCK_LOW, BIT(pin)),
			     format("%s is stuck low", pin_name(row, pin)));
	}
}

TEST_EACH(a_bridge_is_named, buses)
{
	for (int pin = first_data_pin(&row->rig); pin < LCDSIM_E; pin++) {
		char *lines = join_lines(pin, 3 << pin, pin + 1, 3 << pin);

		expect_fault(row, format("%s floats=%d", lines, pin % 3),
			     format("%s and %s are bridged", pin_name(row, pin),
				    pin_name(row, pin + 1)));
	}
}

static void expect_swap(const struct bus *bus, int one, int other)
{
	expect_fault(bus, format("%s floats=%d", join_lines(one, BIT(other), other, BIT(one)),
				 (one + other) % 3),
		     format("%s and %s are swapped", pin_name(bus, one), pin_name(bus, other)));
}

TEST_EACH(swapped_data_lines_are_named, buses)
{
	for (int one = first_data_pin(&row->rig); one < 7; one++) {
		for (int other = one + 1; other < 8; other++) {
			/* There are many pairs of eight, so the two such buses share them. */
			if (!first_data_pin(&row->rig) && (one + other) % 2 != row->rig.ks0066)
				continue;
			expect_swap(row, one, other);
			expect_no_contention();
		}
	}
	expect_advice_to_work(row);
}

TEST_EACH(reversed_data_lines_are_named, buses)
{
	int first = first_data_pin(&row->rig);
	char *lines = "";

	for (int pin = first; pin < 8; pin++)
		lines = format("%s line%d=%u", lines, header[pin], BIT(first + 7 - pin));
	expect_fault(row, lines, "the data lines are in reverse order");
	expect_advice_to_work(row);
}

TEST_EACH(swapped_control_lines_are_named, buses)
{
	if (row->rig.link != INTEL8) {
		expect_swap(row, LCDSIM_RS, LCDSIM_RW);
		expect_no_contention();
		expect_advice_to_work(row);
		expect_swap(row, LCDSIM_RS, LCDSIM_E);
		expect_advice_to_work(row);
	}
	expect_swap(row, LCDSIM_RW, LCDSIM_E);
	expect_advice_to_work(row);
}

TEST_EACH(an_open_wire_is_named, buses)
{
	for (int pin = first_data_pin(&row->rig); pin <= LCDSIM_RS; pin++) {
		/* On eight lines, DB4 low and DB5 high each put the module in 4-bit mode. */
		int floats = (pin + 2 + row->rig.ks0066) % 3;

		expect_fault(row, format("line%d=0 floats=%d", header[pin], floats),
			     format("%s %s", pin_name(row, pin),
				    pin < 8 ? "carries no answer" : "has no effect"));
		expect_no_contention();
	}
}

#define NO_ANSWER	"no answer from the module"
#define SERIAL		{ .rig.link = SPI_GPIO, .options = READ_SERIAL }
#define OLED		{ .options = READ_6800 }

static const struct {
	const char *name;
	struct bus bus;
	const char *settings;
	enum lcdsim_fault fault;
	unsigned int pins;
	const char *finding;
} faults[] = {
	{ "no-supply", OLED, "floats=1", LCDSIM_UNPLUG, 0, NO_ANSWER },
	{ "nothing-wired", OLED, "unwire floats=2", .finding = NO_ANSWER },
	{ "e-open", OLED, "line21=0", .finding = NO_ANSWER },
	{ "r-w-tied-to-ground", OLED, "line16=0 floats=2", .finding = NO_ANSWER },
	{ "serial-jumpers", OLED, "bus=2", .finding = NO_ANSWER },
	{ "r-w-open-and-high", OLED, "line16=0", LCDSIM_STUCK_HIGH, BIT(LCDSIM_RW),
	  "the module drives the data lines during a write" },
	{ "rs-open-and-high", OLED, "line20=0", LCDSIM_STUCK_HIGH, BIT(LCDSIM_RS),
	  "RS (GPIO 20) has no effect" },
	{ "always-busy", OLED, "", LCDSIM_STUCK_BUSY, 0, "the module is always busy" },
	{ "three-out-of-order", OLED, "line6=0x20 line13=0x40 line19=0x10",
	  .finding = "the module answers wrongly, and the cause cannot be told" },
	{ "serial-sdo-open", SERIAL, "line9=0", .finding = NO_ANSWER },
	{ "serial-sdi-for-sdo", SERIAL, "line9=0x80 line10=0x40", .finding = NO_ANSWER },
	{ "serial-scl-stuck", SERIAL, "", LCDSIM_STUCK_LOW, BIT(LCDSIM_SCL),
	  "SCL (GPIO 11) is stuck low" },
	{ "serial-cs-stuck", SERIAL, "", LCDSIM_STUCK_HIGH, BIT(LCDSIM_CS),
	  "/CS (GPIO 8) is stuck high" },
	{ "serial-bridge", SERIAL, "line9=0xc0 line10=0xc0",
	  .finding = "SDI (GPIO 10) and SDO (GPIO 9) are bridged" },
};

TEST_EACH(a_fault_is_named_as_far_as_it_can_be, faults)
{
	char *fault = row->fault ? inject(row->fault, row->pins) : "";

	expect_fault(&row->bus, format("%s %s", row->settings, fault), row->finding);
}

#define LCD_40X4	LCD READ_6800 "--size 40x4 --en2 27"

static void wire_40x4(unsigned int line_27)
{
	struct rig rig = { .ks0066 = true, .cols = 40, .rows = 4, .two_controllers = true };

	rig.settings = format("line27=%u", line_27);
	wire(rig);
}

static void expect_driver_on_40x4(void)
{
	rig_find();
	put("\fone\ntwo\nthree\nfour");
	expect_glass("one|two|three|four");
	expect_attr("geometry", "40x4");
	overlays_remove();
}

#define CAPITALS	"ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKL>"
#define SMALL		"abcdefghijklmnopqrstuvwxyzabcdefghijkl>"

TEST(a_40x4_shows_the_pattern_and_its_recipes_work)
{
	wire_40x4(BIT(LCDSIM_E2));
	expect_eq(run_check(LCD_40X4), DONE);
	expect_glass("1" CAPITALS "|2" SMALL "|3" CAPITALS "|4" SMALL);
	load_printed_overlay();
	expect_driver_on_40x4();
	load_printed_node();
	expect_driver_on_40x4();
}

TEST(a_40x4_has_both_controllers_tested)
{
	wire_40x4(0);
	expect_eq(run_check(LCD_40X4), FAULT);
	expect_said("The controller on E2 (GPIO 27) failed");
	expect_said(NO_ANSWER);
}

TEST(a_supply_that_is_on_when_low_is_driven_low)
{
	/* The emulated switch is on when high, so here the module goes off. */
	wire((struct rig){ .vdd = true, .settings = "line5=0x2000" });
	expect_eq(run_check("--vdd 5 --hold 0"), DONE);
	expect(panel().powered);
	expect_eq(run_check("--vdd 5 --vdd-active-low --hold 0"), DONE);
	expect(!panel().powered);
	expect_said("pin_vdd=5,vdd_active_low");
}

TEST(the_wrong_controller_is_pointed_out)
{
	wire((struct rig){ .ks0066 = true });
	expect_eq(run_check(READ_6800), DONE);
	expect_said("needs --controller ks0066");

	wire((struct rig){});
	display->injected = true;
	expect_eq(run_check(LCD READ_6800), DONE);
	expect_said("needs --controller ws0010");
}

TEST(without_reading_it_does_not_vouch_for_the_wiring)
{
	wire((struct rig){ .settings = "line6=0x20 line13=0x10" });
	display->injected = true;
	expect_eq(run_check("--rw 16"), DONE);
	expect_said("good only if the display shows");
	expect_eq(panel().counts.rw_rises, 0);
}

static const struct {
	const char *name, *program;
} libraries[] = {
	{ "libgpiod-1", "lcdctl" },
	{ "libgpiod-2", "lcdctl-gpiod2" },
};

TEST_EACH(lines_are_driven_released_and_read, libraries)
{
	lcdctl = row->program;
	wire((struct rig){ .vdd = true, .settings = "line5=0x2000" });
	expect_eq(run_check(READ_6800 "--vdd 5"), DONE);
	expect_glass(PATTERN_16X2);
	expect_no_breach();

	expect_eq(run_check("--en 32"), USAGE);
	expect_said("has only GPIOs 0 to 31");
	expect_fault(buses, inject(LCDSIM_STUCK_HIGH, BIT(LCDSIM_RS)),
		     "RS (GPIO 20) is stuck high");
}

TEST_EACH(the_holder_of_a_line_is_named_and_nothing_is_driven, libraries)
{
	lcdctl = row->program;
	wire((struct rig){});
	expect_eq(run_check(""), DONE);
	overlay_add("&{/} { porch-light { compatible = \"regulator-fixed\";"
		    "regulator-name = \"porch\"; gpios = <&gpio 26 0>; }; };");
	/* Its driver probes in the background. */
	sleep_ms(100);
	recount();

	expect_eq(run_check(""), BUSY);
	expect_said("DB7 (GPIO 26) is held by \"porch-light\"");
	expect_eq(panel().counts.transfers, 0);
	expect_glass(PATTERN_16X2);
}

static const struct {
	const char *name, *options, *said;
	struct rig rig;
} bound[] = {
	{ "gpio", "", "DB4 (GPIO 6) is held by the driver ws0010-gpio" },
	{ "spi-gpio", "--bus serial", "SCL (GPIO 11) is held by the driver ws0010-spi",
	  { .link = SPI_GPIO } },
	{ "backpack", "--i2c 0", "the driver ws0010-i2c holds 0x27",
	  { .ks0066 = true, BACKPACK } },
};

TEST_EACH(the_driver_of_a_bound_display_is_named, bound)
{
	if (row->rig.link == BACKPACK)
		rig_prepare(&row->rig);
	else
		wire(row->rig);
	expect_eq(run_check(row->options), DONE);
	load_printed_overlay();
	rig_find();
	put("\fmine");

	expect_eq(run_check(row->options), BUSY);
	expect_said(row->said);
	expect_said("run lcdctl test");
	expect_glass("mine");
}

TEST(hold_keeps_the_lines_for_so_long)
{
	wire((struct rig){});
	shell("lcdctl check --hold 10 >/dev/null &");
	sleep_ms(5000);
	expect_eq(run_check(""), BUSY);
	expect_said("E (GPIO 21) is held by \"lcdctl\"");
	sleep_ms(10000);
	expect_eq(run_check(""), DONE);
}

TEST(another_chip_gets_a_node_and_no_overlay)
{
	struct rig rig = {};

	use(3);
	wire(rig);
	expect_eq(run_check("--chip $(basename /sys/devices/platform/panel-3/gpiochip*)"), DONE);
	expect_glass(PATTERN_16X2);
	expect(!strstr(output, "dtoverlay"));
	load_printed_node();
	expect_driver_to_work(&rig, false);
}

TEST(a_plain_overlay_works_and_is_made_with_no_pin_touched)
{
	struct rig rig = { .readable = true, .vdd = true, .settings = "line5=0x2000" };

	wire(rig);
	expect_eq(run_lcdctl("overlay --gpio gpio --vdd 5 " READ_6800), DONE);
	expect(!panel().powered);
	shell("dtc -o /tmp/plain.dtbo /tmp/output");
	overlay_add_file("/tmp/plain.dtbo");
	expect_driver_to_work(&rig, false);

	expect_eq(run_lcdctl("overlay --gpio spi0"), USAGE);
	expect_said("is not a GPIO controller");
	expect_eq(run_lcdctl("overlay --gpio gpio7"), DONE);
	expect_said("has no label \"gpio7\"");
}

TEST(the_escape_defines_the_glyph)
{
	RIG();
	expect(!write_text("/tmp/drawing", "#....\n##...\n.#..#\n..#.#\n"
					   "...##\n.....\n#####\n#.##.\n"));
	put("\fab");
	expect_eq(run_lcdctl("glyph --slot 5 /tmp/drawing"), DONE);
	put(format("%s\5", output));
	expect_glyph(5, "\x10\x18\x09\x05\x03\x00\x1f\x16");
	expect_glass("ab₅");

	shell("printf \"$(lcdctl glyph --text </tmp/drawing)\\\\000\" >/dev/lcd");
	expect_glyph(0, "\x10\x18\x09\x05\x03\x00\x1f\x16");
	expect_glass("ab₅₀");
}

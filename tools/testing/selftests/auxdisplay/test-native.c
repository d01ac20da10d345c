// SPDX-License-Identifier: GPL-2.0
/* The controllers that have their own I2C port */

#include "rig.h"

#define US2066		.native = LCDSIM_US2066
#define ST7032		.native = LCDSIM_ST7032
#define ST7036		.native = LCDSIM_ST7036
#define AIP31068	.native = LCDSIM_AIP31068

#define BUS		"/sys/bus/i2c/devices/i2c-0/"
/* The period of the rewrite, and time for a frame */
#define REWRITE_MS	10100

static const struct rig chips[] = {
	{ "us2066", US2066, .cols = 20, .rows = 4,
	  .settings = "ignores_shift=1 rom_select_spoils=1" },
	{ "st7032", ST7032, .cols = 16, .rows = 2 },
	{ "st7036", ST7036, .cols = 20, .rows = 2 },
	{ "aip31068", AIP31068, .cols = 20, .rows = 4 },
};

static bool has_contrast(const struct rig *rig)
{
	return rig->native != LCDSIM_AIP31068;
}

static void expect_drive(struct lcdsim_drive drive)
{
	struct lcdsim_state state = panel();

	for (int i = 0; i < sizeof(drive); i++) {
		context("byte %d of the drive's settings", i);
		expect_eq(((uint8_t *)&state.drive)[i], ((uint8_t *)&drive)[i]);
	}
}

#define NEWHAVEN(logic)	{ 127, .regulator = logic, 0x70, 0x06, 0x10, 0x00, 0xf1, 0x40 }
#define SO1602		{ 255, .regulator = 0x5c, 0x70, 0x05, 0x00, 0x00, 0x78, 0x20 }
#define SITRONIX(contrast, booster, ratio)	{ contrast, 4, booster, 1, ratio }

/* The settings are those that the vendors' bytes leave in test-native-panel.c. */
static const struct module {
	const char *name;
	struct rig rig;
	struct lcdsim_drive drive;
	int leds_address;
	const char *more;
} modules[] = {
	{ "nhd-0216cw", { US2066 }, NEWHAVEN(0x00) },
	{ "nhd-0220cw", { US2066, .cols = 20, .five_volts = true }, NEWHAVEN(0x5c), 0, "io_5v" },
	{ "nhd-0420cw", { US2066, .cols = 20, .rows = 4, .reset = true }, NEWHAVEN(0x00), 0,
	  "pin_reset=11" },
	{ "so1602", { US2066, .settings = "strapped=1 rom=10 slots=0 cold" }, SO1602 },
	{ "aqm0802", { ST7032, .cols = 8 }, SITRONIX(32, 1, 4) },
	{ "aqm1602", { ST7032 }, SITRONIX(35, 1, 4) },
	{ "aqm1602-5v", { ST7032, .five_volts = true }, SITRONIX(35, 0, 4) },
	{ "nhd-c0216ciz", { ST7032 }, SITRONIX(24, 1, 5) },
	{ "nhd-c0220biz", { ST7036, .cols = 20 }, SITRONIX(32, 1, 5) },
	{ "mccog21605", { ST7032 }, SITRONIX(4, 1, 7) },
	{ "mccog21605-5v", { ST7032, .five_volts = true }, SITRONIX(9, 0, 4) },
	{ "mccog22005", { ST7036, .cols = 20 }, SITRONIX(4, 1, 7) },
	{ "grove", { AIP31068, .five_volts = true }, {}, 0x62 },
	{ "grove-v5", { AIP31068 } },
	{ "grove-mono", { AIP31068, .five_volts = true } },
	{ "waveshare-rgb", { AIP31068 }, {}, 0x60 },
	{ "waveshare-mono", { AIP31068 }, {}, 0x6b },
	{ "dfrobot-rgb", { AIP31068 }, {}, 0x60 },
};

static void add_module(const struct module *module)
{
	rig_prepare(&module->rig);
	panel_set("leds_address=%d", module->leds_address);
	shell("dtparam /dts/ws0010-native-i2c.dtbo /tmp/native.dtbo module=%s %s", module->name,
	      module->more ?: "");
	overlay_add_file("/tmp/native.dtbo");
	rig_find();
	/* Turning a bus on changes a property of the base tree, which the kernel remarks on. */
	log_take("memory leak will occur if overlay removed");
}

TEST_EACH(naming_the_module_is_enough, modules)
{
	add_module(row);
	expect_attr("geometry", format("%dx%d", row->rig.cols ?: 16, row->rig.rows ?: 2));
	put(BELL "Hello \1\nmodule");
	expect_glass("Hello ₁|module");
	expect_glyph(1, BELL_ROWS);
	expect_drive(row->drive);
}

TEST(a_backlight_with_its_own_chip_is_set_up)
{
	static const char * const drivers[] = {
		"/sys/bus/i2c/drivers/leds-pca963x", "/sys/bus/i2c/drivers/leds-is31fl319x",
	};
	int tried = 0;

	if (access(drivers[0], F_OK) || access(drivers[1], F_OK))
		skip("this kernel lacks the drivers of those chips");

	for (int i = 0; i < ARRAY_SIZE(modules); i++) {
		if (!modules[i].leds_address)
			continue;
		context("%s", modules[i].name);
		add_module(&modules[i]);
		put("lit");
		sleep_ms(50);
		expect_eq(panel().colours, 7);
		for (int on = 0; on <= 1; on++) {
			shell("echo %d | tee /sys/class/leds/*:backlight/brightness >/dev/null",
			      on * 255);
			sleep_ms(50);
			expect_eq(panel().colours, on * 7);
		}
		expect_glass("lit");
		rig_finish();
		tried++;
	}
	expect_eq(tried, 4);
}

/* An ST703x then has its booster off, which suits a module on 5 V. */
static const struct rig names[] = {
	{ "us2066", US2066 },
	{ "ssd1311", US2066 },
	{ "solomon,ssd1311", US2066 },
	{ "st7032", ST7032, .five_volts = true },
	{ "sitronix,st7032", ST7032, .five_volts = true },
	{ "st7036", ST7036, .five_volts = true },
	{ "aip31068", AIP31068 },
	{ "wuxi-icore,aip31068", AIP31068 },
};

TEST_EACH(new_device_needs_no_device_tree, names)
{
	rig_prepare(row);
	shell("echo %s %d > " BUS "new_device", row->name, native_address(row->native));
	rig_find();
	expect_attr("geometry", "16x2");
	put("no\ntree");
	expect_glass("no|tree");
	expect_eq(panel().drive.booster, 0);

	shell("echo %d > " BUS "delete_device", native_address(row->native));
	expect(!panel().lit);
}

static const struct {
	const char *name;
	struct rig rig;
	const char *message;
} bad_nodes[] = {
	{ "contrast", { ST7032, .properties = "contrast = <64>;" }, "contrast must" },
	{ "oled-contrast", { US2066, .properties = "contrast = <256>;" }, "contrast must" },
	{ "ratio", { ST7036, .properties = "sitronix,follower-ratio = <8>;" }, "ratio must" },
	{ "slots", { ST7032, .properties = "cgram-chars = <7>;" }, "cgram-chars must" },
	{ "font", { ST7032, .properties = "font-table = \"auto\";" }, "one of: st7032-0d" },
	{ "wide-oled", { US2066, .cols = 21 }, "21x2" },
	{ "wide-st7032", { ST7032, .cols = 20 }, "20x2" },
	{ "three-rows", { ST7036, .rows = 3 }, "16x3" },
	{ "one-byte-adapter", { US2066, .settings = "adapter=2" }, "the adapter cannot" },
};

TEST_EACH(a_bad_node_is_refused_with_the_reason, bad_nodes)
{
	rig_prepare(&row->rig);
	rig_plug(&row->rig);
	expect_eq(log_take(row->message), 1);
	expect_eq(log_take("failed with error"), 1);
	expect_eq(panel().counts.i2c_transfers, 0);
}

TEST_EACH(a_size_that_the_chip_cannot_drive_is_refused_in_sysfs, chips)
{
	static const char * const sizes[] = {
		[LCDSIM_US2066] = "40x2", [LCDSIM_ST7032] = "20x2", [LCDSIM_ST7036] = "20x4",
		[LCDSIM_AIP31068] = "40x4",
	};

	rig_up(row);
	expect_error(attr_try("geometry", sizes[row->native]), EINVAL);
	expect_eq(log_take(sizes[row->native]), 1);
	attr_set("geometry", "8x2");
	put("\fsmaller\nnow");
	expect_glass("smaller|now");
}

static void draw_full_frame(const struct rig *rig, int n)
{
	const char *letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ" + n % 20;
	char *text = "", *glass = "";

	for (int row = 0; row < rig->rows; row++) {
		text = format("%s\e[Lx0y%d;%.*s", text, row, rig->cols, letters + row);
		glass = format("%s%s%.*s", glass, row ? "|" : "", rig->cols, letters + row);
	}
	put(text);
	expect_glass(glass);
}

/* No node states the clock. An ST7036 needs 5 V for more than 300 kHz. */
static const char * const adapters[] = {
	"i2c_hz=10000", "i2c_hz=50000", "i2c_hz=100000", "i2c_hz=125000", "i2c_hz=150000",
	"i2c_hz=200000", "i2c_hz=250000", "i2c_hz=300000", "i2c_hz=320000", "i2c_hz=400000",
	"i2c_hz=400000 i2c_overhead_us=300",
	"i2c_hz=400000 i2c_frame_us=125 i2c_overhead_us=50",
	"i2c_hz=400000 i2c_frame_us=1000 i2c_overhead_us=930",
	"i2c_hz=400000 i2c_wait_us=200 i2c_wait_up_to=3",
	"i2c_hz=400000 adapter=1", "i2c_hz=400000 adapter=3", "adapter=1", "adapter=3",
	"i2c_hz=400000 i2c_max_len=2", "i2c_max_len=3", "i2c_hz=400000 i2c_max_len=7",
	"i2c_unstated_len=2 i2c_unstated_error=22",
	"i2c_unstated_len=12 i2c_unstated_error=22 i2c_frame_us=1000 i2c_interruptible=1",
};

TEST_EACH_OWN(the_slowest_oscillator_is_right_on_any_adapter, chips)
{
	for (int i = 0; i < ARRAY_SIZE(adapters); i++) {
		struct rig rig = *row;

		context("%s", adapters[i]);
		rig.settings = adapters[i];
		rig.five_volts = true;
		rig_up(&rig);
		for (int n = 0; n < 4; n++)
			draw_full_frame(row, n);
		sleep_ms(REWRITE_MS);
		draw_full_frame(row, 4);
		expect_le(panel().counts.longest_i2c_us, 10000);
		rig_finish();
	}
}

TEST_EACH_OWN(at_100_khz_a_row_is_one_run_except_to_an_aip31068, chips)
{
	rig_up(row);
	for (int n = 0; n < 3; n++)
		draw_full_frame(row, n);
	recount();
	draw_full_frame(row, 3);
	if (row->native == LCDSIM_AIP31068) {
		expect_eq(panel().counts.transfers, 2 * panel().counts.i2c_transfers);
		return;
	}

	expect_le(panel().counts.i2c_transfers, 2 * row->rows);
	/* A control byte and an address, and a control byte and the text */
	expect_le(panel().counts.transfers, row->rows * (3 + row->cols));
}

TEST_EACH_OWN(a_bus_that_speeds_up_is_followed, chips)
{
	struct rig rig = *row;

	rig.five_volts = true;
	rig_up(&rig);
	for (int n = 0; n < 3; n++)
		draw_full_frame(row, n);
	display->injected = true;
	panel_set("i2c_hz=400000");
	draw_full_frame(row, 3);

	panel_set("recount");
	draw_full_frame(row, 4);
	expect_no_breach();
	/* Single bytes are safe at any clock. */
	expect_attr("recoveries", row->native == LCDSIM_AIP31068 ? "0" : "1");
}

/* That is more than the chip allows. Only the long transfer of its glyphs gives it away. */
TEST_OWN(a_clock_of_1_mhz_behind_a_slow_adapter_is_found_out_once)
{
	RIG(ST7032, .settings = "i2c_hz=1000000 i2c_overhead_us=700");
	display->injected = true;
	put("\f");
	for (int slot = 0; slot < 6; slot++)
		lcd_write(lcd_open(), format("\e[LG%d040e0e0e1f000400;", slot));
	put("\1 fast");
	expect_glass("₁ fast");
	expect_glyph(5, BELL_ROWS);
	expect_attr("status", "write-only");
	expect_attr("recoveries", "1");
}

static const struct {
	const char *name, *settings;
	int wait_us, recoveries;
} late_hosts[] = {
	{ "usb", "i2c_hz=400000 i2c_frame_us=1000", 4000, 0 },
	{ "slow-driver", "i2c_hz=400000 i2c_overhead_us=300", 4000, 1 },
	/* A short run then takes as long as it would on the slower clock. */
	{ "slower-driver", "i2c_hz=400000 i2c_overhead_us=500", 1350, 1 },
};

/* The start's instructions go on time, and then its first text is held up. */
TEST_EACH_OWN(a_write_that_was_held_up_does_not_make_the_clock_seem_slow, late_hosts)
{
	struct rig rig = { ST7032, .cols = 16, .rows = 2, .settings = row->settings };

	rig_prepare(&rig);
	rig_plug(&rig);
	while (!panel().drive.follower)
		sleep_ms(10);
	panel_set("i2c_wait_us=%d i2c_wait_up_to=1000", row->wait_us);
	rig_find();
	expect_attr("status", "write-only");
	panel_set("i2c_wait_us=0");

	display->injected = row->recoveries;
	put("\e[2H012345678");
	expect_glass(format("%.16s|012345678", attr_get("screen")));
	for (int n = 0; n < 4; n++)
		draw_full_frame(&rig, n);
	expect_le(atoi(attr_get("recoveries")), row->recoveries);
}

static const struct {
	const char *name;
	int error;
} refusals[] = { { "EIO", EIO }, { "EOPNOTSUPP", EOPNOTSUPP }, { "a-count-of-0", 0 } };

/* Where a refusal looks like a fault, each one costs a recovery until the limit is known. */
TEST_EACH_OWN(a_limit_that_is_not_stated_is_found, refusals)
{
	struct rig rig = {
		US2066, .cols = 20, .rows = 4,
		.settings = format("i2c_unstated_len=12 i2c_unstated_error=%d", row->error),
	};

	rig_prepare(&rig);
	rig_plug(&rig);
	rig_find();
	display->injected = row->error != EOPNOTSUPP;
	write_text(display->node, "\fall twenty cells set\nin two rows of these");
	await_glass("all twenty cells set|in two rows of these", 15000);
	log_take("the panel");
	log_take("nothing answers");

	recount();
	for (int n = 0; n < 4; n++)
		draw_full_frame(&rig, n);
	expect_eq(panel().counts.i2c_refusals, 0);
}

TEST(a_write_time_in_the_node_paces_a_run)
{
	RIG(ST7032, .settings = "instruction_ns=400000 data_ns=400000",
	    .properties = "write-time-us = <400>;");
	put("a slower chip\nof the same kind");
	expect_glass("a slower chip|of the same kind");
}

TEST_EACH_OWN(what_lies_above_the_panel_works_unchanged, chips)
{
	rig_up(row);
	learn_drawings("€ő");
	put("\fgrün 5€ ő\n" BELL "\1 bell\e[LC");
	expect_glass("grün 5€ ő|₁ bell");
	expect_cursor(6, 1);

	put("\f0123456789abcdef\nABCDEFGHIJKLMNOP\e[Lc");
	for (int i = 1; i <= 42; i++) {
		const char *blanks = "                        ";

		put("\e[LL");
		if (row->rows == 2)
			expect_glass(format("%.*s|%.*s", row->cols,
					    format("0123456789abcdef%s0123456789abcdef%s", blanks,
						   blanks) + i % 40, row->cols,
					    format("ABCDEFGHIJKLMNOP%sABCDEFGHIJKLMNOP%s", blanks,
						   blanks) + i % 40));
	}
	expect_glass("23456789abcdef|CDEFGHIJKLMNOP");

	attr_set("line_overflow", "marquee");
	put("\fstill\nthis row is too long for any of these");
	await_glass(format("still|%.*s", row->cols, "too long for any of these"), 10000);
}

/* These chips' bit for the 5x11 font means double height, and their glass needs every line. */
TEST_EACH(one_line_mode_and_the_tall_font_leave_the_glass_legible, chips)
{
	rig_up(row);
	put("\e[Ln\e[LF\ffirst row");
	expect_glass("first row");
	put("\e[LN\e[Lf\ffirst row\nsecond");
	expect_glass("first row|second");
}

static const struct {
	const char *name;
	int slots;
	const char *properties;
} slots[] = {
	{ "eight", 8, "cgram-chars = <8>;" }, { "six", 6, "cgram-chars = <6>;" },
	{ "six-unsaid", 6, "" }, { "none", 0, "cgram-chars = <0>;" },
};

TEST_EACH_OWN(text_is_right_with_any_number_of_slots, slots)
{
	static const char text[] = "ąćęłńśźż";
	struct lcdsim_state state;
	int drawn = 0;

	RIG(ST7032, .properties = row->properties, .settings = format("slots=%d", row->slots));
	if (row->slots)
		learn_drawings(text);
	put(text);

	state = panel();
	for (int col = 0; col < 8; col++)
		drawn += state.glass[0][col] < 16;
	expect_eq(drawn, row->slots);

	/* Each letter is either drawn, or shown without its accent. */
	state.rows = 1;
	state.cols = 1;
	for (int col = 0; col < 8; col++) {
		context("column %d", col);
		state.glass[0][0] = panel().glass[0][col];
		expect(glass_is(&state, format("%.2s", text + 2 * col)) ||
		       glass_is(&state, format("%c", "acelnszz"[col])));
	}
}

TEST_OWN(an_oled_changes_its_rom_only_while_dark)
{
	RIG(US2066, .settings = "rom_select_spoils=1");
	expect_attr("font_table", "rom-b");
	put("Ärger");
	expect_eq(panel().rom, 9);
	attr_set("font_table", "rom-a");
	await_glass("Ärger", 1000);
	expect_eq(panel().rom, 8);

	attr_set("font_table", "auto");
	put("\fコンヒユータカイトテス");
	expect_glass("ｺﾝﾋﾕｰﾀｶｲﾄﾃｽ");
	expect_eq(panel().rom, 10);
	put("\fЖДЁМ ЮЛЮ И ЯШУ\nБЫЦФЭЩЪ");
	expect_eq(panel().rom, 9);
	expect_eq(panel().counts.lit_rom_changes, 0);
}

TEST_EACH(contrast_is_in_the_chips_own_steps, chips)
{
	int most = row->native == LCDSIM_US2066 ? 255 : 63;

	rig_up(row);
	if (!has_contrast(row)) {
		expect(!attr_get("contrast") && !attr_get("max_contrast"));
		return;
	}

	expect_attr("max_contrast", format("%d", most));
	expect_attr("contrast", format("%d", panel().drive.contrast));
	put("text\e[LC");
	recount();
	for (int contrast = most; contrast >= 0; contrast -= contrast > 48 ? 15 : 1) {
		attr_set("contrast", format("%d", contrast));
		sleep_ms(20);
		expect_attr("contrast", format("%d", contrast));
		expect_eq(panel().drive.contrast, contrast);
		if (contrast < 20)
			continue;
		expect_glass("text");
		expect_cursor(4, 0);
		expect_eq(panel().counts.darkenings + panel().counts.cursor_moves, 0);
	}

	expect_error(attr_try("contrast", format("%d", most + 1)), EINVAL);
	expect_error(attr_try("contrast", "-1"), EINVAL);
	expect_eq(log_take(format("contrast must be a number from 0 to %d", most)), 2);
	expect_attr("contrast", "0");
}

static const struct {
	const char *name;
	enum lcdsim_native chip;
	const char *instructions;
} contrasts[] = {
	{ "us2066", LCDSIM_US2066, "\x2a\x79\x81\x2d\x78\x28" },
	{ "st7032", LCDSIM_ST7032, "\x39\x7d\x56\x38\x38" },
};

TEST_EACH_OWN(a_change_of_contrast_sends_only_that, contrasts)
{
	RIG(.native = row->chip);
	put("text");
	recount();
	attr_set("contrast", "45");
	expect_eq(panel().counts.transfers, 2 * strlen(row->instructions));
	expect(!strcmp((char *)panel().counts.log, row->instructions));
}

TEST(other_controllers_have_no_contrast)
{
	RIG(.ks0066 = true);
	expect(!attr_get("contrast") && !attr_get("max_contrast"));
}

#define SCENE		BELL "\f\1 costs 5$\nsecond row\e[Lx4y0;\e[LC"

static struct lcdsim_state stage(const struct rig *rig)
{
	rig_up(rig);
	if (has_contrast(rig))
		attr_set("contrast", "45");
	put(SCENE);
	expect_glass("₁ costs 5$|second row");
	expect_eq(panel().drive.contrast, has_contrast(rig) ? 45 : 0);
	recount();
	return panel();
}

static void await_look(const struct lcdsim_state *look, int ms)
{
	uint64_t deadline = now_ns() + ms * 1000000ULL;

	for (struct lcdsim_state state; state = panel(), !look_alike(&state, look); sleep_ms(20))
		if (now_ns() > deadline)
			fail("the glass is still wrong after %d ms", ms);
}

TEST_OWN(a_start_pulses_the_reset_pin_and_the_rewrite_does_not)
{
	stage(&(struct rig){ ST7032, .reset = true });
	sleep_ms(2 * REWRITE_MS);
	expect_ge(panel().counts.data, 2 * 32);
	expect_eq(panel().counts.resets, 0);

	put("\e[LIagain");
	expect_glass("again");
	expect_eq(panel().counts.resets, 1);
}

TEST_OWN(text_after_a_blank_is_not_late_on_an_oled)
{
	RIG(US2066, .reset = true, .settings = "lights_late_ms=200 rom_select_spoils=1");
	put("\ffirst");
	expect(!panel().lit);
	await_glass("first", 250);

	recount();
	for (int i = 0; i < 30; i++, sleep_ms(1000)) {
		put("\f");
		put(format("%d", i));
		expect_glass(format("%d", i));
	}
	expect_eq(panel().counts.darkenings + panel().counts.lit_rom_changes, 0);

	put("\e[Ld");
	put("\e[LD");
	await_glass("29", 250);
	expect_eq(panel().counts.resets, 0);
}

/* Solomon advises Clear after a ROM is selected, and may mean an unchanged one too. */
TEST_OWN(a_rewrite_puts_back_the_text_that_selecting_the_rom_spoils)
{
	const struct rig rig = { US2066, .settings = "rom_select_spoils=2" };
	struct lcdsim_state look = stage(&rig), state;

	sleep_ms(REWRITE_MS);
	state = panel_at_rest();
	expect_ge(state.counts.cell_changes, 32);
	expect(look_alike(&state, &look));
}

static const struct {
	const char *name;
	bool rewrite;
} occasions[] = { { "contrast", false }, { "rewrite", true } };

/* The glyphs' rows that change are at CGRAM addresses 0x14 and 0x1c. */
TEST_EACH_OWN(no_lost_byte_turns_the_booster_on_at_5_volts, occasions)
{
	RIG(ST7032, .five_volts = true);
	put("\e[LG20000000000000000;\e[LG30000000000000000;\f\2\3");
	display->injected = true;

	/* Each transfer of an instruction is two bytes. */
	for (int at = 0; at < 2 * (row->rewrite ? 14 : 5); at++) {
		context("byte %d", at);
		panel_set("recount fault_at=%d fault=%d", at, LCDSIM_LOSE_STROBE);
		if (!row->rewrite)
			attr_set("contrast", format("%d", 33 + at % 2));
		for (int ms = 0; !panel().counts.faults; ms += 100, sleep_ms(100))
			expect_le(ms, REWRITE_MS);
		sleep_ms(100);

		put(format("\e[LG200000000%02x000000;\e[LG300000000%02x000000;", at + 1, at + 1));
		expect_eq(panel().counts.breaches[LCDSIM_OVERVOLTAGE], 0);
		expect_eq(panel().cgram[3][4], at + 1);
	}
}

static char *no_answer(const struct rig *rig)
{
	return format("nothing answers at I2C address %#x", native_address(rig->native));
}

static const char * const silences[] = { "i2c_nack_is_0=0", "i2c_nack_is_0=1" };

TEST_EACH_OWN(a_missing_acknowledge_heals, chips)
{
	struct lcdsim_state look = stage(row);

	display->injected = true;
	for (int i = 0; i < ARRAY_SIZE(silences); i++) {
		context("%s", silences[i]);
		panel_set("%s fault=%d strike", silences[i], LCDSIM_UNPLUG);
		expect_error(write_text(display->node, "\fgone"), EIO);
		expect_attr("status", "no-response");
		expect_error(write_text(display->node, SCENE), EIO);
		sleep_ms(1000);

		panel_set("mend");
		await_look(&look, 3000);
		expect_attr("status", "write-only");
		sleep_ms(60000);
	}
	expect_eq(log_take(no_answer(row)), ARRAY_SIZE(silences));
	log_take("is back");
}

TEST_EACH_OWN(a_module_that_is_absent_at_probe_works_once_plugged_in, chips)
{
	rig_prepare(row);
	panel_set("fault=%d strike", LCDSIM_UNPLUG);
	rig_plug(row);
	rig_find();
	expect_attr("status", "no-response");
	expect_error(write_text(display->node, "late"), EIO);
	sleep_ms(5000);

	display->injected = true;
	panel_set("mend");
	await_glass("late", 3000);
	expect_eq(log_take(no_answer(row)), 1);
	log_take("is back");
}

static const struct rig supplies[] = {
	{ "us2066-vdd", US2066, .vdd = true, .reset = true },
	{ "us2066-loses-power", US2066, .settings = "cut_in_suspend=1" },
	{ "st7032-vdd", ST7032, .vdd = true, .reset = true },
	{ "st7032-reset", ST7032, .reset = true },
	{ "st7036-loses-power", ST7036, .settings = "cut_in_suspend=1" },
	{ "aip31068-vdd", AIP31068, .vdd = true },
};

TEST_EACH(suspend_darkens_and_resume_restores, supplies)
{
	struct lcdsim_state look = stage(row);

	suspend();
	expect(!panel().lit_in_suspend);
	expect_eq(panel().powered_in_suspend, !row->vdd);
	await_look(&look, 1000);
	expect_eq(panel().counts.unpowered_edges, 0);
}

/* A reset pin that was left high would feed a module whose supply is off. */
TEST_EACH(unbind_leaves_the_panel_dark, supplies)
{
	stage(row);
	unbind();
	expect(!panel().lit);
	expect_eq(panel().powered, !row->vdd);
	if (row->vdd)
		expect_eq(panel().in_reset, row->reset);
}

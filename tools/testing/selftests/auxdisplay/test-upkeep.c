// SPDX-License-Identifier: GPL-2.0
/* The periodic rewrite and check: what they mend with no option set, and what they leave alone */

#include "rig.h"

#define PERIOD_MS	10000
/* A WS0010 that was reset just before one rewrite is still deaf, and needs the next. */
#define PROMISED_MS	11000
#define COUNTER_MS	3000

/*
 * On four lines, a lost strobe can make an instruction of any low nibble. None of
 * these is a 2 or a 3, which would be a Function Set: every-fault deals with that.
 */
#define CURSOR		"\e[Lx4y0;"
#define SCENE		BELL "\f\1 all is well\nlightweight    x" CURSOR "\e[LC"
#define TOP_ROW		"₁ all is well"

/* Every chip, on every bus that it has */
static const struct rig rigs[] = {
	{ "ws0010-6800-4", .link = GPIO4 },
	{ "ws0010-6800-8", .link = GPIO8, .settings = "font_needs_off=1" },
	{ "ws0010-8080-4", .link = INTEL4, .settings = "floats=1" },
	{ "ws0010-8080-8", .link = INTEL8 },
	{ "ws0010-backpack", .link = BACKPACK, .direct = true },
	{ "ws0010-pcf8574", .link = BACKPACK },
	{ "ws0010-spi-gpio", .link = SPI_GPIO },
	{ "ws0010-spi-bytes", .link = SPI_BYTES, .settings = "font_needs_off=1" },
	{ "ws0010-spi-words", .link = SPI_WORDS },
	{ "ks0066-6800-4", .ks0066 = true },
	{ "ks0066-6800-8", .ks0066 = true, GPIO8 },
	{ "ks0066-backpack", .ks0066 = true, BACKPACK, .direct = true },
	{ "ks0066-pcf8574", .ks0066 = true, BACKPACK },
	{ "ks0066-two-controllers", .ks0066 = true, .two_controllers = true, .rows = 4 },
	{ "ks0066-mcp23008", .ks0066 = true, BACKPACK, .board = LCDSIM_MCP23008 },
	{ "us2066", .native = LCDSIM_US2066, .settings = "rom_select_spoils=1" },
	{ "st7032", .native = LCDSIM_ST7032 },
	{ "st7036", .native = LCDSIM_ST7036 },
	{ "aip31068", .native = LCDSIM_AIP31068 },
	{ "readable-ws0010-6800-4", .link = GPIO4, .readable = true },
	{ "readable-ws0010-6800-8", .link = GPIO8, .settings = "font_needs_off=1",
	  .readable = true },
	{ "readable-ws0010-8080-4", .link = INTEL4, .settings = "floats=1", .readable = true },
	{ "readable-ws0010-8080-8", .link = INTEL8, .readable = true },
	{ "readable-ws0010-backpack", .link = BACKPACK, .direct = true, .readable = true },
	{ "readable-ws0010-pcf8574", .link = BACKPACK, .readable = true },
	{ "readable-ws0010-spi-gpio", .link = SPI_GPIO, .readable = true },
	{ "readable-ws0010-spi-bytes", .link = SPI_BYTES, .settings = "font_needs_off=1",
	  .readable = true },
	{ "readable-ws0010-spi-words", .link = SPI_WORDS, .readable = true },
	{ "readable-ks0066-6800-4", .ks0066 = true, .readable = true },
	{ "readable-ks0066-6800-8", .ks0066 = true, GPIO8, .readable = true },
	{ "readable-ks0066-backpack", .ks0066 = true, BACKPACK, .direct = true, .readable = true },
	{ "readable-ks0066-pcf8574", .ks0066 = true, BACKPACK, .readable = true },
	{ "readable-ks0066-two-controllers", .ks0066 = true, .two_controllers = true, .rows = 4,
	  .readable = true },
};

/* How modules on four lines may differ. An LCD has only the first two ways. */
static const char * const four_line_readings[] = {
	"low_pins=1", "low_pins=2", "low_pins=1 stays_4bit",
	"low_pins=1 zeros_reset_width", "low_pins=2 zeros_reset_width",
};

static bool is_ws0010(const struct rig *rig)
{
	return !rig->ks0066 && !rig->native;
}

static void under_each_reading(const struct rig *row, void (*test)(const struct rig *rig))
{
	if (row->native || (row->link != GPIO4 && row->link != INTEL4 && row->link != BACKPACK))
		return test(row);

	for (int i = 0; i < (row->ks0066 ? 2 : ARRAY_SIZE(four_line_readings)); i++) {
		struct rig rig = *row;

		rig.settings = format("%s %s", row->settings ?: "", four_line_readings[i]);
		test(&rig);
		rig_finish();
	}
}

/* What the second row should show, and how long one frame with its glyph and settings may take */
static char second_row[16 + 1] = "lightweight    x";
static int frame_ms;

static int64_t now_ms(void)
{
	return now_ns() / 1000000;
}

/* Return: how many microseconds @text takes to reach the glass. */
static int time_put(const char *text)
{
	uint64_t start = now_ns();

	put(text);
	return (now_ns() - start) / 1000;
}

/* Return: how many microseconds it takes to change every cell to @letter. */
static int fill(char letter)
{
	struct lcdsim_state state = panel();
	char *row = format("%*s", state.cols, ""), *text = "";

	memset(row, letter, state.cols);
	for (int i = 0; i < state.rows; i++)
		text = format("%s\e[%dH%s", text, i + 1, row);
	return time_put(text);
}

/* The panel before any fault */
static struct lcdsim_state healthy;

static void stage(const struct rig *rig)
{
	rig_up(rig);
	/* A reset selects another table than this, and another than a US2066's default. */
	if (is_ws0010(rig))
		attr_set("font_table", "english-russian");
	frame_ms = 2 * fill('#') / 1000 + 30;
	put(SCENE);
	recount();
	healthy = panel();
}

static bool settings_are_right(const struct lcdsim_state *state)
{
	return state->two_lines && state->rom == healthy.rom &&
	       !memcmp(&state->drive, &healthy.drive, sizeof(state->drive));
}

static bool scene_is_right(void)
{
	struct lcdsim_state state = panel();

	return glass_is(&state, format(TOP_ROW "|%s", second_row)) && settings_are_right(&state) &&
	       !memcmp(state.cgram[1], BELL_ROWS, 8) &&
	       state.cursor && !state.blink && state.cursor_col == 4 && state.cursor_row == 0;
}

static void write_one_cell(void)
{
	second_row[15] ^= 'x' ^ 'y';
	expect(!write_text(display->node, format("\e[Lx15y1;%c" CURSOR, second_row[15])) ||
	       errno == EIO);
}

/* The last look comes at the deadline. With @writer, an update comes before each of the others. */
static void await_scene(int ms, bool writer)
{
	int64_t deadline = now_ms() + ms + frame_ms;

	while (!scene_is_right()) {
		int left = deadline - now_ms();

		if (left < 0)
			fail("the glass is still wrong after %d + %d ms", ms, frame_ms);
		if (writer && left > 250 + frame_ms) {
			write_one_cell();
			if (scene_is_right())
				return;
		}
		sleep_ms(left > 250 + frame_ms ? 250 : left + 1);
	}
}

/* Return: when the next rewrite was first seen to write. It has ended by now. */
static int64_t await_rewrite(void)
{
	unsigned int data = panel().counts.data;
	int64_t start = now_ms(), seen;

	while (panel().counts.data == data) {
		expect_le(now_ms() - start, PERIOD_MS + frame_ms);
		sleep_ms(100);
	}
	seen = now_ms();
	sleep_ms(frame_ms);
	return seen;
}

static void spoil_an_update(const struct rig *rig, enum lcdsim_fault fault)
{
	unsigned int faults = panel().counts.faults;

	memcpy(second_row, *second_row == 'l' ? "LIGHTWEIGHT" : "lightweight", 11);
	panel_set("fault_at=7 fault_arg=5 fault=%d", fault);
	expect(!write_text(display->node, format("\e[2H%s" CURSOR, second_row)) || errno == EIO);
	expect_eq(panel().counts.faults, faults + 1);
	expect(rig->readable || !scene_is_right());
}

/* Each fault comes just after a rewrite, and so has the longest to wait for the next. */
static void expect_faults_to_go(const struct rig *rig, bool writer)
{
	stage(rig);
	display->injected = true;
	await_rewrite();

	context("a flipped cell");
	spoil("flip_ddram=3");
	await_scene(PERIOD_MS, writer);
	context("a flipped blank");
	spoil(rig->native == LCDSIM_US2066 ? "flip_ddram=32" : "flip_ddram=52");
	await_scene(PERIOD_MS, writer);
	context("a flipped glyph");
	spoil("flip_cgram=9");
	await_scene(PERIOD_MS, writer);

	for (int i = 0; i < 4; i++) {
		context("%s strobe, busy_write=%d", i % 2 ? "an extra" : "a lost", i / 2);
		panel_set("busy_write=%d", i / 2);
		spoil_an_update(rig, i % 2 ? LCDSIM_EXTRA_STROBE : LCDSIM_LOSE_STROBE);
		await_scene(PERIOD_MS, writer);
	}

	context("a reset");
	panel_set("busy_write=0");
	spoil("cold");
	await_scene(rig->readable ? COUNTER_MS : PERIOD_MS, writer);
	/* A panel that was still deaf when it was listened to is heard at the next try. */
	sleep_ms(2000);
	expect_eq(log_take("does not respond"), log_take("is back"));
}

TEST_EACH_OWN(faults_of_an_idle_display_go_in_10_s, rigs)
{
	expect_faults_to_go(row, false);
}

TEST_EACH_OWN(faults_go_in_10_s_under_a_steady_writer, rigs)
{
	expect_faults_to_go(row, true);
}

/* This is the example in Documentation/testing.rst. */
TEST(a_flipped_cell_is_mended)
{
	RIG(.ks0066 = true);
	put("Hello");
	expect_glass("Hello");

	spoil("flip_ddram=1");
	expect_glass("Hallo");
	await_glass("Hello", 11000);
}

TEST_OWN(the_lower_half_of_a_40x4_is_rewritten_too)
{
	RIG(.ks0066 = true, .two_controllers = true, .cols = 40, .rows = 4);
	put("one\ntwo\nthree\nfour");
	display->injected = true;
	for (int i = 0; i < 2; i++) {
		struct lcdsim_state state;

		lower_set(i ? "cold" : "flip_ddram=41");
		state = panel();
		expect(!glass_is(&state, "one|two|three|four"));
		await_glass("one|two|three|four", PERIOD_MS + 50);
	}
}

#define QUICK	.cols = 20, .rows = 4, .properties = "strobe-time-ns = <500>;"

/* A controller that is still busy loses the next nibble, and so is in step again by itself. */
#define NEVER_BUSY	"instruction_ns=0 "

/* On a readable bus, the rest before a round decides whether it is a check or a rewrite. */
static const struct {
	const char *name;
	struct rig rig;
	int rest_ms;
} slipping[] = {
	{ "low", { QUICK, .settings = NEVER_BUSY "low_pins=1" }, 500 },
	{ "high", { QUICK, .settings = NEVER_BUSY "low_pins=2" }, 500 },
	{ "checked", { QUICK, .readable = true, .settings = NEVER_BUSY "low_pins=1" }, 500 },
	{ "rewritten", { QUICK, .readable = true, .settings = NEVER_BUSY "low_pins=1" }, 9000 },
};

TEST_EACH_OWN(mending_selects_one_line_from_no_cell_after_any_stray_nibble, slipping)
{
	rig_up(&row->rig);
	attr_set("check_interval_ms", "0");
	put("one\ntwo\e[LC");
	display->injected = true;

	for (int cell = 0; cell < 80; cell++) {
		/* The harness would take all of this for a hang. */
		alarm(1000);
		put(format("\e[Lx%dy%d;", cell % 20, cell / 20));
		for (int nibble = 0; nibble < 16; nibble++) {
			context("cell %d, nibble %d", cell, nibble);
			panel_set("recount nibble=%d", nibble);

			/* A round is overdue by then. */
			sleep_ms(row->rest_ms);
			attr_set("check_interval_ms", "500");
			for (int ms = 0; panel().counts.data < 80; ms += 100, sleep_ms(100))
				expect_le(ms, PROMISED_MS);
			attr_set("check_interval_ms", "0");

			expect(!panel_at_rest().swapped);
			expect_glass("one|two");
			expect_cursor(cell % 20, cell / 20);
		}
	}
}

static const struct rig readme[] = {
	{ "ks0066", .ks0066 = true },
	{ "ks0066-backpack", .ks0066 = true, BACKPACK, .direct = true },
	{ "ws0010" },
	{ "ws0010-spi", .link = SPI_BYTES },
};

/* Write as examples/status.sh does, each second. Return when eleven have passed. */
static void expect_status_screen_in_time(void)
{
	int64_t start = now_ms();
	struct lcdsim_state state;
	static int level = 10;

	for (int ms = 1000; ms <= PROMISED_MS; ms += 1000) {
		level = 10 + level % 89;
		expect(!write_text(display->node, format("\fPump 3 on\nTank %d", level)) ||
		       errno == EIO);
		if (now_ms() < start + ms)
			sleep_ms(start + ms - now_ms());
	}
	expect_glass(format("Pump 3 on|Tank %d", level));
	state = panel();
	expect(settings_are_right(&state) && !state.cursor && !state.blink);
}

static void spoil_a_status_screen(const struct rig *rig)
{
	static const char * const faults[] = { "cold", "flip_ddram=1", "flip_lines" };

	stage(rig);
	put("\e[Lc");
	expect_status_screen_in_time();
	recount();
	display->injected = true;

	for (int i = 0; i < ARRAY_SIZE(faults); i++) {
		context("%s: %s", rig->settings ?: "", faults[i]);
		await_rewrite();
		spoil(faults[i]);
		expect_status_screen_in_time();
	}

	context("%s: a lost strobe", rig->settings ?: "");
	await_rewrite();
	panel_set("fault_at=1 fault_arg=5 fault=%d", LCDSIM_LOSE_STROBE);
	expect_status_screen_in_time();

	context("%s: no supply until just before a rewrite", rig->settings ?: "");
	sleep_ms(await_rewrite() + PERIOD_MS - 400 - now_ms());
	panel_set("fault_ms=50 fault=%d strike", LCDSIM_UNPLUG);
	expect_status_screen_in_time();
	log_take("the panel");
	log_take("nothing answers");
}

TEST_EACH_OWN(a_status_screen_is_wholly_right_again_in_11_s, rigs)
{
	under_each_reading(row, spoil_a_status_screen);
}

static void expect_nothing_seen(void)
{
	struct lcdsim_counts counts = panel().counts;

	expect_eq(counts.clears, 0);
	expect_eq(counts.darkenings, 0);
	expect_eq(counts.jumps, 0);
}

/* Watch one rewrite, and on a readable bus the checks before it. */
static void expect_upkeep_to_change_nothing(const struct rig *rig)
{
	struct lcdsim_state before = panel_at_rest(), after;

	recount();
	await_rewrite();
	after = panel_at_rest();

	expect(look_alike(&before, &after));
	expect_ge(after.counts.data, (before.two_lines ? 32 : 16) + 8);
	expect_ge(after.counts.lit_function_sets, rig->native ? 0 : 1);
	expect_nothing_seen();
	expect_eq(after.counts.ram_changes, 0);
	expect_le(after.counts.winks, 1);
	if (rig->two_controllers)
		expect_eq(lower_panel().counts.mode_changes + lower_panel().counts.ram_changes, 0);

	/* The sheet's zeros, its 2, and its Function Set */
	expect_le(after.counts.mode_changes, strstr(rig->settings ?: "", "zeros_reset") ? 3 : 0);

	/* A counter of 0 is what a reset gives, so each check must try another address. */
	if (!rig->readable || after.address)
		expect_eq(after.counts.cursor_moves, 0);
}

static void watch_upkeep_in_each_mode(const struct rig *row)
{
	static const char * const changes[] = {
		"", "\e[H", "\e[Lc\e[LL\e[LL", "\e[LR\e[LR\e[LR\e[LB", "\e[Ln", "\e[LF",
	};
	struct rig rig = *row;
	char *tables, *table;

	rig.settings = format("%s lit_line_change_swaps=%d", row->settings ?: "", is_ws0010(row));
	stage(&rig);
	for (int i = 0; i < ARRAY_SIZE(changes); i++) {
		context("%s: scene %d", rig.settings, i);
		put(changes[i]);
		expect_upkeep_to_change_nothing(&rig);
	}

	tables = attr_get("font_table_available");
	if (!strstr(tables, "auto"))
		return;
	while (strcmp(table = strsep(&tables, " "), "auto")) {
		context("%s: %s", rig.settings, table);
		attr_set("font_table", table);
		expect_upkeep_to_change_nothing(&rig);
	}
}

TEST_EACH_OWN(a_healthy_controller_never_changes_even_for_a_moment, rigs)
{
	under_each_reading(row, watch_upkeep_in_each_mode);
}

/* Return: what the next rewrite sends. */
static struct lcdsim_counts next_rewrite(void)
{
	recount();
	await_rewrite();
	return panel_at_rest().counts;
}

static const struct {
	const char *name;
	struct rig rig;
	int len;
	const char *instructions;
} sequences[] = {
	{ "ws0010", {}, 9, "\x88\0\0\x02\x2a\x17\x06\x0c\x02" },
	{ "ks0066", { .ks0066 = true }, 6, "\x83\x82\x28\x06\x0c\x02" },
};

TEST_EACH_OWN(four_lines_get_the_known_sequence, sequences)
{
	stage(&row->rig);
	put("\e[Lc");
	expect(!memcmp(next_rewrite().log, row->instructions, row->len));
}

TEST_EACH_OWN(writing_the_interval_back_changes_nothing, readme)
{
	struct lcdsim_counts before, after;
	int64_t last;

	stage(row);
	before = next_rewrite();
	last = await_rewrite();
	recount();
	for (int i = 0; i < 3; i++) {
		sleep_ms(3000);
		shell("cd %s; cat check_interval_ms > check_interval_ms", display->device);
	}
	expect_le(abs((int)(await_rewrite() - last - PERIOD_MS)), 100);
	after = panel_at_rest().counts;
	expect_eq(after.instructions, before.instructions);
	expect(!memcmp(after.log, before.log, sizeof(after.log)));
}

TEST_EACH_OWN(text_that_a_program_shifts_does_not_jump, readme)
{
	rig_up(row);
	put(BELL "0123456789abcde\1");
	recount();
	spoil("flip_cgram=9");
	for (int step = 0; step < 80; step++) {
		int shift = step % 20 < 10 ? step % 20 + 1 : 19 - step % 20;

		put(step % 20 < 10 ? "\e[LL" : "\e[LR");
		sleep_ms(300);
		expect_glass(&"0123456789abcde₁"[shift]);
	}
	expect_nothing_seen();
	expect_glyph(1, BELL_ROWS);
}

TEST_EACH_OWN(a_marquee_does_not_jump, readme)
{
	rig_up(row);
	attr_set("line_overflow", "marquee");
	put(BELL "\1 The first row is too long to fit\nand so is the second, as it is");
	recount();
	spoil("flip_cgram=15");
	sleep_ms(2 * PERIOD_MS + 500);
	expect_glyph(1, BELL_ROWS);
	expect_nothing_seen();
}

static const struct rig slow[] = {
	{ "ws0010-40x2", .cols = 40 },
	{ "ws0010-readable", .readable = true, .cols = 20, .rows = 4 },
	{ "ws0010-spi", .link = SPI_BYTES, .cols = 20, .rows = 4 },
	{ "ws0010-backpack", .link = BACKPACK, .direct = true, .cols = 20, .rows = 4 },
	{ "ks0066-backpack", .ks0066 = true, BACKPACK, .direct = true, .cols = 20, .rows = 4 },
	{ "ks0066-mcp23008", .ks0066 = true, BACKPACK, .board = LCDSIM_MCP23008, .cols = 20,
	  .rows = 4 },
};

/* Write one cell over and over through a rewrite. Return: the longest update, in microseconds. */
static int write_through_a_rewrite(int64_t last, int period_ms, int max_gap_ms)
{
	int longest = 0, after = 0;

	spoil("flip_ddram=79");
	spoil("flip_cgram=63");
	sleep_ms(last + period_ms - 700 - now_ms());
	for (int i = 0; after < 20; i++) {
		struct lcdsim_state state;
		int us = time_put(format("\e[H%c", 'a' + i % 2));

		longest = us > longest ? us : longest;
		state = panel();
		expect_eq(state.glass[0][0], 'a' + i % 2);
		if (state.glass[state.rows - 1][state.cols - 1] == '#' && state.cgram[7][7] == 0x1f)
			after++;
		else
			expect_le(now_ms() - last, PERIOD_MS + 1000);
		if (max_gap_ms)
			usleep(pick(1000 * max_gap_ms));
	}
	return longest;
}

TEST_EACH_OWN(a_rewrite_and_a_writer_do_not_hold_each_other_up, slow)
{
	int64_t first, second;
	int alone_us;

	rig_up(row);
	frame_ms = 2 * fill('#') / 1000 + 30;
	for (int slot = 0; slot < 8; slot++)
		put(format("\e[LG%d1f1f1f1f1f1f1f1f;", slot));
	put("\e[2H\1\2\3\4\5\6\7");
	alone_us = time_put("\e[Hz");

	for (int max_gap_ms = 0; max_gap_ms <= 20; max_gap_ms += 20) {
		context("gaps of up to %d ms", max_gap_ms);
		first = await_rewrite();
		second = await_rewrite();
		expect_le(write_through_a_rewrite(second, second - first, max_gap_ms),
			  alone_us + 30000);
	}
}

static const struct rig wirings[] = {
	{ "ws0010", .vdd = true },
	{ "ws0010-readable", .readable = true, .vdd = true },
	{ "ks0066-readable", .ks0066 = true, GPIO8, .readable = true, .vdd = true },
	{ "ks0066-backpack", .ks0066 = true, BACKPACK, .direct = true },
};

static void expect_silence(int ms)
{
	/* A new setting is an update, which a readable bus checks. */
	sleep_ms(100);
	recount();
	sleep_ms(ms);
	expect_eq(panel().counts.transfers + panel().counts.i2c_transfers, 0);
}

TEST_EACH_OWN(an_interval_of_0_leaves_an_idle_display_alone, wirings)
{
	stage(row);
	expect_attr("check_interval_ms", row->readable ? "1000" : "10000");
	attr_set("check_interval_ms", "0");
	expect_silence(100000);

	/* A round is long overdue by any interval. */
	attr_set("check_interval_ms", "30000");
	sleep_ms(1000);
	spoil("flip_ddram=3");
	expect_silence(28000);
	await_scene(1000, false);
}

TEST_EACH_OWN(a_display_that_is_off_costs_nothing, wirings)
{
	stage(row);
	put("\e[Ld");
	expect_silence(100000);
	put("\e[LD");
	spoil("flip_ddram=3");
	await_scene(PERIOD_MS, false);

	attr_set("idle_timeout_s", "1");
	sleep_ms(2000);
	expect(!panel().lit);
	expect_silence(100000);

	/* Nothing watched it meanwhile. */
	display->injected = true;
	panel_set("power_on_us=0 cold");
	attr_set("idle_timeout_s", "0");
	await_scene(row->readable ? COUNTER_MS : PERIOD_MS, false);
}

TEST_EACH_OWN(nothing_is_sent_in_suspend_or_without_a_supply, wirings)
{
	stage(row);
	attr_set("check_interval_ms", "1");
	suspend();
	expect_eq(panel().powered_in_suspend, !row->vdd);
	expect(!panel().lit_in_suspend);
	expect_eq(panel().counts.unpowered_edges, 0);

	attr_set("check_interval_ms", "1000");
	await_scene(1000, false);
	spoil("flip_ddram=3");
	await_scene(PERIOD_MS, false);
	unbind();
	expect_silence(30000);
	expect_eq(panel().counts.unpowered_edges, 0);
}

static const struct rig readable[] = {
	{ "ws0010", .readable = true },
	{ "ws0010-spi", .link = SPI_BYTES, .readable = true },
	{ "ks0066", .ks0066 = true, .readable = true },
	{ "ks0066-backpack", .ks0066 = true, BACKPACK, .readable = true, .direct = true },
};

TEST_EACH_OWN(ram_is_not_read_back_after_the_start, readable)
{
	stage(row);
	fill('a');
	recount();
	panel_set("misread_every=1");
	for (int i = 0; i < 6; i++, sleep_ms(PERIOD_MS))
		fill('b' + i);
	expect_eq(panel().counts.ram_reads, 0);
	expect_ge(panel().counts.status_reads, 55);
	expect_nothing_seen();
	expect_attr("checks", "busy-flag address ram");
}

TEST_EACH_OWN(a_lost_panel_is_noticed_in_3_s_and_restored_in_3_s, readable)
{
	stage(row);
	display->injected = true;
	panel_set("fault=%d strike", LCDSIM_UNPLUG);
	sleep_ms(COUNTER_MS);
	expect_attr("status", "no-response");
	panel_set("mend");
	expect(!panel().lit);
	await_scene(COUNTER_MS, false);
	expect_attr("status", "ok");
	expect_eq(log_take("does not respond"), 1);
}

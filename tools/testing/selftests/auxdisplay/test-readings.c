// SPDX-License-Identifier: GPL-2.0
/* Modules that differ from the datasheets, or from our reading of them */

#include "rig.h"

#define ALL		"busy-flag address ram"
#define SCENE		"\f" BELL "\1 steady text\n0123456789abcdef"
#define SCENE_GLASS	"₁ steady text|0123456789abcdef"
#define COMBINATIONS	36

/* What differs when the module is read. Two that start with the same word exclude each other. */
static const struct difference {
	const char *name, *settings, *checks;
	bool found_the_hard_way;	/* by writing too soon, while the display is dark */
} differences[] = {
	{ "none", "percent=100", ALL },
	{ "all-zeros", "reads=1", "none" },
	{ "all-ones", "reads=2", "none" },
	{ "noise", "reads=3", "none" },
	{ "flag-never-rises", "flag=1", "address ram" },
	{ "flag-never-falls", "flag=2", "address ram" },
	{ "flag-falls-early", "flag=3", "address ram", true },
	{ "flag-rises-late", "flag_late_ns=12000", ALL },
	{ "counter-settles-late", "counter_late_ns=100000", ALL },
	{ "counter-is-zero", "counter=1", "busy-flag ram" },
	{ "counter-is-ahead", "counter=2", "busy-flag ram" },
	{ "counter-ignores-data", "counter=3", ALL },
	{ "counter-marks-cgram", "counter=4", ALL },
	{ "dummy-read", "dummy_read=1", ALL },
	{ "no-cgram-reads", "no_cgram_reads=1", ALL },
	{ "no-ddram-reads", "ddram_reads_below=0", "busy-flag address" },
	{ "cascaded-ddram", "ddram_reads_below=15", "busy-flag address" },
};

/* What differs when a WS0010 is written. The driver must be right under any mix of these. */
static const struct reading {
	const char *name;
} readings[] = {
	{ "clear_homes=1" }, { "clear_unshifts=1" }, { "line_len=64" }, { "font_needs_off=1" },
	{ "zeros_in_data=1" }, { "resets_decrement=1" }, { "reads_ahead=1" }, { "sixth_zero=1" },
	{ "sixth_zero=2" }, { "reads_keep_zeros=1" }, { "swap_needs_power_cut=1" },
	{ "lit_function_set_swaps=1" }, { "no_ft0_on_4bit=1" }, { "floats=1" }, { "floats=2" },
};

static bool answers(void)
{
	return strcmp(attr_get("status"), "no-response");
}

static void show(const char *text)
{
	int ret = write_text(display->node, text);

	expect_eq(ret ? errno : 0, answers() ? 0 : EIO);
}

static void up(struct rig rig)
{
	rig_prepare(&rig);
	panel_set("cold");
	rig_plug(&rig);
	rig_find();
	answers();
}

/* Text arrives, stays for over a minute, and changes, and nothing else is ever seen. */
static void expect_steady_text(void)
{
	show(SCENE "\e[Lx3y0;\e[LC");
	recount();
	sleep_ms(62000);
	expect_glass(SCENE_GLASS);
	expect_glyph(1, BELL_ROWS);
	expect_cursor(3, 0);
	for (int i = 0; i < 3; i++) {
		show(format("\e[2H%016d", 123456789 * (i + 1)));
		expect_glass(format("₁ steady text|%016d", 123456789 * (i + 1)));
	}
	expect_eq(panel().counts.darkenings + panel().counts.clears, 0);
	expect_eq(panel().counts.power_cuts, 0);
	if (panel().rom < 4)
		expect_eq(panel().counts.lit_function_sets, 0);
	expect_le(panel().counts.winks, 8);
	expect_attr("recoveries", "0");
	expect_eq(log_take("does not respond"), !answers());
}

static void differs_when_read(const struct difference *difference, struct rig rig)
{
	rig.readable = true;
	rig.vdd = true;
	rig.settings = format("%s %s", rig.ks0066 ? "part=2" : "", difference->settings);
	up(rig);
	if (difference->found_the_hard_way)
		panel_set("recount");
	expect_steady_text();
	expect_attr("checks", difference->checks);
	expect_eq(answers(), !!strcmp(difference->checks, "none"));
	expect_eq(log_take(format("reads that work: %s", difference->checks)) > 0, answers());
	if (!answers())
		return;

	/* What cannot be read back is written again instead. */
	display->injected = true;
	show(SCENE);
	sleep_ms(3000);
	panel_set("flip_ddram=55 flip_cgram=9");
	sleep_ms(60000);
	expect_glass(SCENE_GLASS);
	expect_glyph(1, BELL_ROWS);
}

TEST_EACH_OWN(a_ws0010_shows_steady_text, differences)
{
	differs_when_read(row, (struct rig){ .link = (row - differences) % 2 ? GPIO4 : INTEL8 });
}

TEST_EACH_OWN(a_serial_ws0010_shows_steady_text, differences)
{
	differs_when_read(row, (struct rig){ .link = SPI_BYTES });
}

TEST_EACH_OWN(an_lcd_shows_steady_text, differences)
{
	differs_when_read(row, (struct rig){
		.ks0066 = true, .link = (row - differences) % 2 ? GPIO8 : GPIO4 });
}

TEST_OWN(ram_that_sometimes_reads_wrong_is_no_longer_read)
{
	RIG(.readable = true);
	panel_set("misread_every=5");
	expect_steady_text();
	expect_attr("checks", "busy-flag address");
}

TEST_OWN(a_status_that_sometimes_reads_wrong_is_no_fault)
{
	RIG(.ks0066 = true, .readable = true);
	panel_set("status_misread_every=8");
	display->injected = true;
	sleep_ms(60000);
	expect_attr("checks", "address ram");
	display->injected = false;
	panel_set("recount");
	expect_steady_text();
}

/* A kernel with checks of its own is too slow for this. */
TEST_OWN(a_fast_panel_is_not_polled_for_each_character)
{
	RIG(.ks0066 = true, .readable = true, .settings = "part=2 percent=140");
	attr_set("check_interval_ms", "0");
	put(SCENE);
	recount();
	put("\fabcdefghijklmnop\nqrstuvwxyzABCDEF");
	expect_glass("abcdefghijklmnop|qrstuvwxyzABCDEF");
	expect_le(panel().counts.status_reads, 8);
	expect_le(abs(atoi(attr_get("busy_times_us")) - 43 * 140 / 100), 3);
}

TEST_OWN(an_lcd_that_cannot_be_read_still_gets_over_a_reset)
{
	up((struct rig){ .ks0066 = true, .readable = true, .settings = "reads=2" });
	show(SCENE);
	display->injected = true;
	panel_set("cold");
	sleep_ms(13000);
	expect_glass(SCENE_GLASS);
	expect_eq(log_take("does not respond"), 1);
}

/* Each read is then a write of whatever the open data lines hold. */
TEST_OWN(r_w_may_be_tied_low_although_the_node_says_otherwise)
{
	struct rig rig = { .readable = true };

	for (int floats = 0; floats <= 2; floats++) {
		context("floats=%d", floats);
		rig.settings = format("line9=0 floats=%d", floats);
		up(rig);
		display->injected = true;
		expect_steady_text();
		overlays_remove();
	}
}

TEST_OWN(an_lcd_may_be_taken_for_a_ws0010)
{
	rig_prepare(&(struct rig){ .ks0066 = true });
	rig_plug(&(struct rig){ .readable = true });
	rig_find();
	expect_attr("status", "ok");
	expect_steady_text();
}

static const struct rig rigs[] = {
	{ "ws0010-4", .readable = true },
	{ "ws0010-spi", .link = SPI_BYTES, .readable = true },
	{ "ks0066-8", .ks0066 = true, GPIO8, .readable = true },
};

TEST_EACH_OWN(reads_may_stop_and_start_working, rigs)
{
	rig_up(row);
	put(SCENE);
	for (int reads = LCDSIM_READS_0; reads <= LCDSIM_READS_NOISE; reads++) {
		context("reads=%d", reads);
		sleep_ms(3500);
		panel_set("recount reads=%d", reads);
		display->injected = true;
		sleep_ms(3000);
		expect_attr("status", "no-response");
		expect_attr("checks", "none");
		show("\fdrawn blind");
		sleep_ms(20000);
		expect_glass("drawn blind");
		expect_eq(panel().counts.darkenings, 0);

		panel_set("reads=0");
		sleep_ms(3000);
		expect_attr("checks", ALL);
		put(SCENE);
		expect_glass(SCENE_GLASS);
		expect_eq(log_take("does not respond"), 1);
	}
	expect_eq(log_take("reads that work"), 1);
}

/* Every kind of start, each after an instruction that ends in a zero nibble */
static void expect_restarts_to_work(void)
{
	show("\f\e[LC\e[H");
	show("\e[LIone\ntwo");
	expect_glass("one|two");
	show("\e[H");
	attr_set("font_table", "english-russian");
	expect_glass("one|two");
	expect_eq(panel().rom, 2);
	show("\e[Lb\e[LR");
	expect_glass(" one| two");
	unbind();
	rebind();
	answers();
	show("three\nfour");
	expect_glass("three|four");
	log_take("does not respond");
}

TEST_EACH_OWN(a_ws0010_starts_under_each_reading, readings)
{
	enum link link = strstr(row->name, "ahead") ? SPI_BYTES : GPIO4;

	up((struct rig){ .settings = row->name, .link = link });
	expect_restarts_to_work();
}

static void under_a_combination(const void *arg)
{
	static const enum link links[] = { GPIO4, GPIO4, GPIO8, INTEL4, SPI_BYTES, SPI_WORDS };
	struct rig rig = { .settings = "" };
	bool hard = false;

	seed((uintptr_t)arg);
	rig.ks0066 = !pick(3);
	rig.link = links[pick(rig.ks0066 ? 3 : ARRAY_SIZE(links))];
	rig.readable = pick(5);
	for (int i = 0; i < ARRAY_SIZE(readings) && !rig.ks0066; i++)
		if (pick(2))
			rig.settings = format("%s %s", rig.settings, readings[i].name);
	/* Where open lines are high, the first nibbles light the display: see hardware.rst. */
	if (strstr(rig.settings, "lit_function_set_swaps") && strstr(rig.settings, "floats"))
		rig.settings = format("%s swap_needs_power_cut=0", rig.settings);
	if (rig.ks0066)
		rig.settings = format("part=%d percent=%d", pick(3), 70 + pick(70));
	else if (rig.link >= SPI_BYTES)
		rig.settings = format("%s late_polarity=1 neighbour=%d", rig.settings, pick(3));

	for (int n = 1 + pick(4); n; n--) {
		const struct difference *difference = &differences[pick(ARRAY_SIZE(differences))];

		rig.settings = format("%s %s", rig.settings, difference->settings);
		hard |= difference->found_the_hard_way;
	}

	context("link %d, readable %d: %s", rig.link, rig.readable, rig.settings);
	up(rig);
	/* Trying mode 3 on a host that is late with its clock sends garbage, in the dark. */
	display->injected = hard || (rig.link >= SPI_BYTES && rig.readable);
	expect_steady_text();
	if (!rig.ks0066)
		expect_restarts_to_work();
}

static void __attribute__((constructor)) add_combinations(void)
{
	for (uintptr_t i = 1; i <= COMBINATIONS; i++)
		test_add(__FILE__, "steady_text_under_a_combination", format("seed-%d", (int)i),
			 OWN_FRONT, under_a_combination, (void *)i);
}

/* The rest are the readings under which hardware.rst says that the driver needs help. */
TEST(tables_01_and_11_may_need_eight_lines)
{
	for (int wide = 0; wide <= 1; wide++) {
		RIG(.link = wide ? GPIO8 : GPIO4, .settings = "no_ft0_on_4bit=1",
		    .properties = "font-table = \"western-european-2\";");
		put("plain letters");
		expect_glass("plain letters");
		expect_eq(panel().rom, wide ? 3 : 2);
		rig_finish();
	}
}

TEST(a_module_that_rejects_padding_needs_exact_frames)
{
	for (enum link link = SPI_GPIO; link <= SPI_WORDS; link++) {
		struct lcdsim_state state;

		RIG(.link = link, .settings = "rejects_padding=1");
		put("exact frames");
		state = panel();
		expect_eq(glass_is(&state, "exact frames"), link != SPI_BYTES);
		display->injected = link == SPI_BYTES;
		rig_finish();
	}
}

TEST(swapped_rows_may_need_a_switched_supply)
{
	for (int i = 0; i < 3; i++) {
		RIG(.vdd = i == 2, .settings = format("swap_needs_power_cut=%d swap_rows", i > 0));
		put("one\ntwo");
		expect_glass(i == 1 ? "two|one" : "one|two");
		rig_finish();
	}
}

TEST(a_blind_redraw_sends_function_set_to_a_lit_display)
{
	RIG(.settings = "lit_function_set_swaps=1");
	put("one\ntwo");
	attr_set("check_interval_ms", "1000");
	sleep_ms(1500);
	expect_glass("two|one");
}

TEST(a_tall_glyph_takes_sixteen_bytes)
{
	RIG(.ks0066 = true, .readable = true);
	put("\e[Ln\e[LF" BELL "\e[LG20102030405060708;\e[LG51f1f000000001f1f;\e[LG71f;\1\2\5\7");
	for (int pass = 0; pass < 2; pass++) {
		struct lcdsim_state state = panel();

		expect_eq(state.tall, !pass);
		expect(!memcmp(state.dots[state.glass[0][0] % 8], BELL_ROWS "\0\0\0", 11));
		expect(!memcmp(state.dots[state.glass[0][1] % 8], "\1\2\3\4\5\6\7\x8\0\0\0", 11));
		expect(!memcmp(state.dots[state.glass[0][2] % 8],
			       "\x1f\x1f\0\0\0\0\x1f\x1f\0\0\0", 11));
		expect(!memcmp(state.dots[state.glass[0][3] % 8], "\x1f\0\0\0\0\0\0\0\0\0\0", 11));

		/* There is room for four, so a fifth is blank. */
		put("\e[LG61f;\6");
		state = panel();
		expect_eq(!!memchr(state.glass[0], ' ', 5), !pass);
		put("\b\e[Lf");
	}
}

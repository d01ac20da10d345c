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
} differences[] = {
	{ "none", "percent=100", ALL },
	{ "all-zeros", "reads=1", "none" },
	{ "all-ones", "reads=2", "none" },
	{ "noise", "reads=3", "none" },
	{ "flag-never-rises", "flag=1", "address ram" },
	{ "flag-never-falls", "flag=2", "address ram" },
	{ "flag-falls-early", "flag=3", "address ram" },
	{ "flag-rises-late", "flag_late_ns=12000", ALL },
	{ "counter-settles-late", "counter_late_ns=100000", ALL },
	{ "counter-is-zero", "counter=1", "busy-flag ram" },
	{ "counter-is-ahead", "counter=2", "busy-flag ram" },
	{ "counter-ignores-data", "counter=3", ALL },
	{ "counter-marks-cgram", "counter=4", ALL },
	{ "dummy-read", "dummy_read=1", ALL },
	{ "no-cgram-reads", "no_cgram_reads=1", ALL },
	{ "no-ddram-reads", "ddram_reads_below=0", "busy-flag address" },
	{ "cascaded-ddram", "ddram_reads_below=15", ALL },
};

/* What differs when a WS0010 is written. The driver must be right under any mix of these. */
static const struct reading {
	const char *name;
} readings[] = {
	{ "clear_homes=1" }, { "clear_unshifts=1" }, { "line_len=64" }, { "font_needs_off=1" },
	{ "zeros_in_data=1" }, { "resets_decrement=1" }, { "reads_ahead=1" }, { "sixth_zero=1" },
	{ "sixth_zero=2" }, { "reads_keep_zeros=1" }, { "swap_needs_power_cut=1" },
	{ "lit_line_change_swaps=1" }, { "no_ft0_on_4bit=1" }, { "floats=1" }, { "floats=2" },
	{ "zeros_reset_width=1" }, { "stays_4bit=1" },
};

/* What the driver should make of the panel under test, and the breaches that its start may cause */
static const char *right_status, *right_checks;
static unsigned int excused;

/* Return: the last value that the rig gives to a setting of the panel, or @value. */
static int setting(const struct rig *rig, const char *name, int value)
{
	const char *word = format(" %s=", name), *at = format(" %s", rig->settings ?: "");

	for (; (at = strstr(at, word)); at++)
		value = atoi(at + strlen(word));
	return value;
}

static bool reads_arrive(const struct rig *rig)
{
	return rig->readable && !setting(rig, "reads", 0) && !setting(rig, "rw_grounded", 0);
}

static bool address_reads_back(const struct rig *rig)
{
	int counter = setting(rig, "counter", 0);

	return reads_arrive(rig) && counter != LCDSIM_COUNTER_0 && counter != LCDSIM_COUNTER_AHEAD;
}

/* Only a counter that follows all data can show that a write came too soon. */
static bool may_hurry(const struct rig *rig)
{
	return reads_arrive(rig) && setting(rig, "counter", 0) == LCDSIM_COUNTER_WORKS;
}

static const char *reads_that_work(const struct rig *rig)
{
	int flag = setting(rig, "flag", 0);
	/* A flag that falls early is harmless where it only ever lengthens a wait. */
	bool busy = flag == LCDSIM_FLAG_WORKS ||
		    (flag == LCDSIM_FLAG_FALLS_EARLY && !may_hurry(rig));
	bool ram = setting(rig, "ddram_reads_below", 64);
	bool address = address_reads_back(rig);

	/* With neither half of the status, nothing tells whether the panel is still there. */
	if (!reads_arrive(rig) || (!busy && !address))
		return "none";
	/* A counter that is driven and wrong may be a stuck line, unless RAM reads back. */
	if (setting(rig, "counter", 0) == LCDSIM_COUNTER_AHEAD && !ram)
		return "none";
	return format("%s%s%s", busy ? " busy-flag" : "", address ? " address" : "",
		      ram ? " ram" : "") + 1;
}

/* Return: a mask of the breaches without which a start cannot find out what this panel does. */
static unsigned int breaches_at_start(const struct rig *rig)
{
	const unsigned int too_soon = BIT(LCDSIM_BUSY) | BIT(LCDSIM_RECOVERY);

	/* That a flag or a limit promises too much shows only in a write that is lost. */
	if (may_hurry(rig) && (setting(rig, "flag", 0) == LCDSIM_FLAG_FALLS_EARLY ||
			       (rig->ks0066 && setting(rig, "data_ns", 0))))
		return too_soon;

	/* With no answer in mode 0, mode 3 is tried, where a late clock that was low adds a bit. */
	if (rig->readable && !address_reads_back(rig) && setting(rig, "late_polarity", 0) &&
	    setting(rig, "neighbour", 0) != 2)
		return BIT(LCDSIM_FORBIDDEN) | BIT(LCDSIM_BUSY);
	return 0;
}

static bool answers(void)
{
	return strcmp(right_status, "no-response");
}

static void show(const char *text)
{
	int ret = write_text(display->node, text);

	expect_eq(ret ? errno : 0, answers() ? 0 : EIO);
}

/* Wait for a start to end, and count from zero. */
static void expect_start(void)
{
	static const char * const names[] = LCDSIM_BREACH_NAMES;
	struct lcdsim_counts counts;

	expect_attr("status", right_status);
	counts = panel().counts;
	for (int i = 0; i < LCDSIM_BREACHES; i++)
		if (counts.breaches[i] && !(excused & BIT(i)))
			fail("the start caused %u of: %s", counts.breaches[i], names[i]);
	panel_set("recount");
}

static void expect_reads(const struct rig *rig)
{
	right_checks = reads_that_work(rig);
	right_status = !rig->readable ? "write-only" :
		       strcmp(right_checks, "none") ? "ok" : "no-response";
	excused = breaches_at_start(rig);
}

static void up(struct rig rig)
{
	expect_reads(&rig);
	rig_prepare(&rig);
	panel_set("cold");
	rig_plug(&rig);
	rig_find();
	expect_start();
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
	expect_le(panel().counts.winks, 8);
	expect_attr("recoveries", "0");
	expect_attr("status", right_status);
	expect_attr("checks", right_checks);
	expect_eq(log_take("does not respond"), !answers());
}

static void differs_when_read(const struct difference *difference, struct rig rig)
{
	rig.readable = true;
	rig.vdd = true;
	rig.settings = format("%s %s", rig.ks0066 ? "part=2" : "", difference->settings);
	up(rig);
	expect_steady_text();
	expect_attr("checks", difference->checks);
	expect_eq(log_take(format("reads that work: %s", difference->checks)) > 0, answers());

	show(SCENE);
	sleep_ms(3000);
	recount();
	spoil("flip_ddram=55");
	spoil("flip_cgram=9");
	sleep_ms(10000);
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

TEST_OWN(a_status_that_sometimes_reads_wrong_is_no_fault)
{
	up((struct rig){ .ks0066 = true, .readable = true });
	panel_set("status_misread_every=8");
	display->injected = true;
	sleep_ms(60000);
	expect_ge(panel().counts.misreads, 1);
	right_checks = "address ram";
	display->injected = false;
	panel_set("recount");
	expect_steady_text();
}

TEST_OWN(an_ordinary_lcd_is_not_polled_for_each_character)
{
	RIG(.ks0066 = true, .readable = true, .settings = "part=2 percent=140");
	attr_set("check_interval_ms", "0");
	put(SCENE);
	recount();
	put("\fabcdefghijklmnop\nqrstuvwxyzABCDEF");
	expect_glass("abcdefghijklmnop|qrstuvwxyzABCDEF");
	expect_le(panel().counts.status_reads, 8);
	expect_eq(panel().counts.ram_reads, 0);
}

TEST_OWN(an_lcd_that_cannot_be_read_still_gets_over_a_reset)
{
	up((struct rig){ .ks0066 = true, .readable = true, .settings = "reads=2" });
	show(SCENE);
	display->injected = true;
	spoil("cold");
	sleep_ms(10100);
	expect_glass(SCENE_GLASS);
	expect_eq(log_take("does not respond"), 1);
}

static const struct rig grounded[] = {
	{ "ws0010-4" },
	{ "ws0010-8", .link = GPIO8 },
	{ "ks0066-4", .ks0066 = true },
	{ "ks0066-8", .ks0066 = true, GPIO8 },
	{ "ks0066-backpack", .ks0066 = true, BACKPACK, .direct = true },
};

/* Each read is then a write of whatever the open data lines hold. */
TEST_EACH_OWN(r_w_may_be_tied_low_although_the_node_says_otherwise, grounded)
{
	struct rig rig = *row;

	rig.readable = true;
	for (int floats = 0; floats <= 2; floats++) {
		/* A PCF8574 pulls its open lines high. */
		if (rig.link == BACKPACK && floats != 1)
			continue;

		context("floats=%d", floats);
		rig.settings = format("rw_grounded=1 floats=%d", floats);
		expect_reads(&rig);
		rig_prepare(&rig);
		display->injected = true;
		rig_plug(&rig);
		rig_find();
		expect_steady_text();
		expect_eq(panel().counts.status_reads, 0);
		overlays_remove();
	}
}

#define LCD(bus)	{ .ks0066 = true, .link = (bus), .readable = true }
#define OLED(bus)	{ .link = (bus), .readable = true }

static const struct hurried {
	const char *name, *settings;
	struct rig rig;
} hurried[] = {
	{ "slow-characters-4", "part=2 data_ns=75000", LCD(GPIO4) },
	{ "slow-characters-8", "part=2 data_ns=108000", LCD(GPIO8) },
	{ "early-flag-ks0066", "flag=3", LCD(GPIO8) },
	{ "early-flag-ws0010", "flag=3", OLED(GPIO4) },
	{ "early-flag-serial", "flag=3", OLED(SPI_BYTES) },
};

/* Every cell differs from that of the frame before. */
static char *full_frame(int number, char row_end)
{
	char *text = format("%33s", "");

	for (int i = 0; i < 33; i++)
		text[i] = i == 16 ? row_end : 'A' + (7 * number + i) % 26;
	return text;
}

static void show_frame(int number)
{
	put(format("\e[H%s", full_frame(number, '\n')));
}

/* These modules lead the driver to write too soon. It may, but only until it has found out. */
TEST_EACH_OWN(a_module_that_seems_quicker_than_it_is_loses_no_text, hurried)
{
	for (int how = LCDSIM_BUSY_LOSES_STROBE; how <= LCDSIM_BUSY_MOVES_COUNTER; how++) {
		struct rig rig = row->rig;

		context("busy_write=%d", how);
		rig.settings = format("%s busy_write=%d", row->settings, how);
		up(rig);
		display->injected = true;
		for (int frame = 0; frame < 3; frame++) {
			show_frame(frame);
			sleep_ms(11000);
			expect_glass(full_frame(frame, '|'));
		}

		recount();
		display->injected = false;
		for (int frame = 3; frame < 12; frame++, sleep_ms(2500)) {
			show_frame(frame);
			expect_glass(full_frame(frame, '|'));
		}
		expect_eq(panel().counts.darkenings + panel().counts.clears, 0);
		expect_attr("checks", right_checks);
		expect_no_breach();
		overlays_remove();
	}
}

static const struct hurried stalled[] = {
	{ "strobe-lost-4", "busy_write=0", LCD(GPIO4) },
	{ "strobe-lost-8", "busy_write=0", LCD(GPIO8) },
	{ "byte-lost-4", "busy_write=1", LCD(GPIO4) },
	{ "counter-moves-4", "busy_write=2", LCD(GPIO4) },
	{ "counter-moves-8", "busy_write=2", LCD(GPIO8) },
};

/* Data goes on its limit, so it runs into a task that takes longer for once. */
TEST_EACH_OWN(writes_that_a_stall_swallows_are_made_good, stalled)
{
	bool counter_tells = !strstr(row->name, "counter-moves");
	struct rig rig = row->rig;
	int frame = 0, lost = 0;

	rig.settings = row->settings;
	up(rig);
	display->injected = true;
	for (int us = 3; us < 200; us *= 2) {
		context("%d us", us);
		show_frame(frame++);
		panel_set("recount fault_at=24 fault_arg=%d fault=%d", us, LCDSIM_STALL);
		show_frame(frame);
		expect_eq(panel().counts.faults, 1);
		lost += panel().counts.breaches[LCDSIM_BUSY];
		sleep_ms(counter_tells ? 0 : 10100);
		expect_glass(full_frame(frame++, '|'));
	}
	expect_ge(lost, 1);
}

/* Return: the quickest of a few frames, in microseconds. */
static int best_frame_us(void)
{
	int best = INT32_MAX;

	for (int frame = 0; frame < 4; frame++) {
		uint64_t start = now_ns();
		int us;

		show_frame(frame);
		us = (now_ns() - start) / 1000;
		best = us < best ? us : best;
	}
	return best;
}

/* Instruction-counted time makes this exact, whatever the host is doing. */
TEST_OWN(waits_are_whole_for_ten_minutes_after_a_fault)
{
	int healthy_us;

	RIG(.readable = true, .settings = "percent=5");
	healthy_us = best_frame_us();
	display->injected = true;
	panel_set("fault_at=4 fault=%d", LCDSIM_LOSE_STROBE);
	show_frame(4);
	expect_attr("recoveries", "1");

	sleep_ms(9 * 60000);
	expect_ge(best_frame_us(), 32 * 600);
	sleep_ms(2 * 60000);
	expect_le(best_frame_us(), healthy_us * 105 / 100);

	/* This one is silent for a while before it is started. */
	spoil("cold");
	sleep_ms(3000);
	expect_attr("recoveries", "2");
	expect_ge(best_frame_us(), 32 * 600);
	log_take("the panel");
}

static const struct timed {
	const char *name;
	struct rig rig;
	int percent;
	bool character_shows, clear_shows;
} timed[] = {
	{ "ws0010", OLED(GPIO4), 100, true, true },
	{ "ws0010-fast", OLED(GPIO4), 5, true, true },
	{ "ws0010-slow", OLED(GPIO8), 250, true, true },
	{ "ws0010-spi", OLED(SPI_BYTES), 100, true, true },
	{ "ks0066", LCD(GPIO4), 100, false, true },
	{ "ks0066-160%", LCD(GPIO4), 160, false, true },
	{ "ks0066-250%", LCD(GPIO4), 250, true, true },
	{ "ks0066-250%-8", LCD(GPIO8), 250, true, true },
	{ "ks0066-backpack", { .ks0066 = true, BACKPACK, true, .direct = true }, 100 },
	{ "ks0066-250%-backpack", { .ks0066 = true, BACKPACK, true, .direct = true }, 250 },
};

static void expect_busy_time(int us, int true_us, bool shows)
{
	if (us || shows)
		expect_le(abs(us - true_us), true_us / 12 + 5);
}

TEST_EACH_OWN(text_is_steady_at_any_speed_and_a_busy_time_is_true_or_0, timed)
{
	struct rig rig = row->rig;
	int character_us, clear_us;

	rig.settings = format("%s percent=%d", rig.ks0066 ? "part=2" : "", row->percent);
	/* A backpack wakes in the middle of a read, which would fall into the panel's reset. */
	if (rig.link == BACKPACK)
		rig.settings = format("%s power_on_us=0", rig.settings);
	up(rig);
	expect_steady_text();
	for (int frame = 0; frame < 4; frame++) {
		show_frame(frame);
		if (sscanf(attr_get("busy_times_us"), "%d %d", &character_us, &clear_us) != 2)
			fail("busy_times_us is not two numbers");
		expect_busy_time(character_us, (rig.ks0066 ? 43 : 600) * row->percent / 100,
				 row->character_shows);
		expect_busy_time(clear_us, (rig.ks0066 ? 1530 : 6200) * row->percent / 100,
				 row->clear_shows);
	}
}

static const struct rig noisy[] = {
	{ "ws0010-4" },
	{ "ws0010-spi", .link = SPI_BYTES },
	{ "ks0066-4", .ks0066 = true },
	{ "ks0066-8", .ks0066 = true, GPIO8 },
};

/* A flag that reads low by mistake lets one write go too soon, so breaches are excused. */
TEST_EACH_OWN(one_read_in_200_may_be_wrong, noisy)
{
	struct rig rig = *row;

	rig.readable = true;
	up(rig);
	display->injected = true;
	panel_set("any_misread_every=200");
	for (int frame = 0; panel().counts.misreads < 12; frame++, sleep_ms(3000)) {
		context("frame %d", frame);
		expect_le(frame, 1000);
		show_frame(frame);
		expect_glass(full_frame(frame, '|'));
		expect_attr("status", "ok");
	}
	expect(strstr(attr_get("checks"), "address"));
}

static const struct hurried unsteady[] = {
	{ "ws0010-4", "percent=60 jitter_ns=200000", OLED(GPIO4) },
	{ "ws0010-spi", "percent=60 jitter_ns=200000", OLED(SPI_BYTES) },
};

/* No read of an idle panel finds this out, and each time a write is lost. */
TEST_EACH_OWN(a_flag_that_sometimes_drops_early_is_soon_not_hurried, unsteady)
{
	struct rig rig = row->rig;
	int faults;

	rig.settings = row->settings;
	up(rig);
	display->injected = true;
	panel_set("flag_drops_every=3");
	for (int frame = 0; frame < 60; frame++, sleep_ms(200))
		show_frame(frame);
	faults = atoi(attr_get("recoveries"));
	expect_ge(faults, 1);
	expect_le(faults, 5);

	recount();
	for (int frame = 0; frame < 60; frame++, sleep_ms(1000)) {
		show_frame(frame);
		expect_glass(full_frame(frame, '|'));
	}
	expect_eq(panel().counts.darkenings, 0);
	expect_no_breach();
}

TEST_OWN(a_flag_that_misread_is_used_again_after_ten_quiet_minutes)
{
	/* This one is ready at once, so that a flag that reads low loses no write. */
	struct rig rig = { .readable = true, .settings = "instruction_ns=0 data_ns=0 home_ns=0" };

	for (int interval_ms = 1000; interval_ms <= 20000; interval_ms *= 20) {
		context("checks every %d ms", interval_ms);
		up(rig);
		attr_set("check_interval_ms", format("%d", interval_ms));
		panel_set("status_misread_every=60");
		for (int i = 0; strstr(attr_get("checks"), "busy-flag"); i++) {
			expect_le(i, 1000);
			sleep_ms(interval_ms);
		}
		panel_set("status_misread_every=0");
		sleep_ms(9 * 60000);
		expect_attr("checks", "address ram");
		sleep_ms(2 * 60000);
		expect_attr("checks", ALL);
		rig_finish();
	}
}

TEST_OWN(a_module_that_never_answered_is_seldom_disturbed)
{
	up((struct rig){ .readable = true, .settings = "reads=2" });
	/* In columns 2 and 3, a rewrite would move the cursor too. */
	show(SCENE "\e[Lx4y0;\e[LC");
	recount();
	sleep_ms(64000);
	/* Each attempt to hear it takes the cursor to one address, and back. */
	expect_le(panel().counts.cursor_moves, 2 * 64 / 8 + 2);

	show("\e[Ld");
	recount();
	sleep_ms(64000);
	expect_eq(panel().counts.transfers, 0);
	expect_eq(log_take("does not respond"), 1);
}

/* It has no rule of five zero nibbles, so only whole bytes keep it in step. */
TEST_OWN(an_lcd_that_is_not_read_may_be_taken_for_a_ws0010)
{
	rig_prepare(&(struct rig){ .ks0066 = true });
	rig_plug(&(struct rig){});
	rig_find();
	expect_reads(&(struct rig){});
	expect_start();
	expect_steady_text();
}

TEST_OWN(an_lcd_may_be_taken_for_a_ws0010)
{
	rig_prepare(&(struct rig){ .ks0066 = true });
	rig_plug(&(struct rig){ .readable = true });
	rig_find();
	expect_reads(&(struct rig){ .readable = true });
	expect_start();
	expect_steady_text();
}

static const struct rig rigs[] = {
	{ "ws0010-4", .readable = true },
	{ "ws0010-spi", .link = SPI_BYTES, .readable = true },
	{ "ks0066-8", .ks0066 = true, GPIO8, .readable = true },
};

TEST_EACH_OWN(reads_may_stop_and_start_working, rigs)
{
	up(*row);
	put(SCENE);
	for (int reads = LCDSIM_READS_0; reads <= LCDSIM_READS_NOISE; reads++) {
		context("reads=%d", reads);
		sleep_ms(3500);
		panel_set("recount reads=%d", reads);
		display->injected = true;
		sleep_ms(3000);
		expect_attr("status", "no-response");
		expect_attr("checks", "none");
		expect_error(write_text(display->node, "\fdrawn blind"), EIO);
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
	recount();
	rebind();
	expect_start();
	show("three\nfour");
	expect_glass("three|four");
	expect_attr("checks", right_checks);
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

	seed((uintptr_t)arg);
	rig.ks0066 = !pick(3);
	rig.link = links[pick(rig.ks0066 ? 3 : ARRAY_SIZE(links))];
	rig.readable = pick(5);
	for (int i = 0; i < ARRAY_SIZE(readings) && !rig.ks0066; i++)
		if (pick(2))
			rig.settings = format("%s %s", rig.settings, readings[i].name);
	if (rig.ks0066)
		rig.settings = format("part=%d percent=%d", pick(3), 70 + pick(70));
	else if (rig.link >= SPI_BYTES)
		rig.settings = format("%s late_polarity=1 neighbour=%d", rig.settings, pick(3));

	for (int n = 1 + pick(4); n; n--)
		rig.settings = format("%s %s", rig.settings,
				      differences[pick(ARRAY_SIZE(differences))].settings);
	rig.settings = format("%s busy_write=%d", rig.settings, pick(3));

	context("link %d, readable %d: %s", rig.link, rig.readable, rig.settings);
	up(rig);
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

/* In mode 3 this host's late clock would be an extra bit in every frame. */
TEST_OWN(a_host_that_refuses_the_other_spi_mode_keeps_the_first)
{
	struct rig rig = {
		.link = SPI_BYTES, .readable = true,
		.settings = "refuses_mode3=1 late_polarity=1 neighbour=1 reads=1",
	};

	rig_prepare(&rig);
	rig_plug(&rig);
	rig_find();
	expect_attr("status", "no-response");
	for (int i = 0; i < 3; i++) {
		expect_error(write_text(display->node, format("\fstill mode 0\n%d", i)), EIO);
		expect_glass(format("still mode 0|%d", i));
		sleep_ms(1000);
	}
	expect_ge(log_take("Failed to setup device"), 1);
	log_take("does not respond to reads");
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

TEST(rows_that_a_change_of_lines_has_swapped_need_a_start)
{
	RIG(.settings = "lit_line_change_swaps=1");
	put("one\ntwo");
	spoil("flip_lines");
	sleep_ms(11000);
	expect_glass("two|one");
	put("\e[LIone\ntwo");
	expect_glass("one|two");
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

// SPDX-License-Identifier: GPL-2.0
/*
 * Each fault, at each transfer of a typical update in turn, on each bus, read or not.
 * With SWEEP_STEP=N in the environment, it is at every Nth transfer. The faults
 * and the buses then start from different ones.
 */

#include "rig.h"

/*
 * Two runs of text, a row of a glyph, a shift, the cursor's place and its kind.
 * Strobed twice, the low nibble of the last '2' would begin a Function Set.
 */
#define BEFORE	"\e[LG1040e0e0e1f000400;\f\e[Lb\e[LC \1 9°C\n 12:59"
#define UPDATE	"\e[LG1040e0e0e1f000e00;\e[Lx3y0;8\e[Lx4y1;02\e[LL\e[LB\e[Lx2y0;"
#define GLASS	"₁ 8°C|12:02"
/* A second controller is written in between, and must not suffer. */
#define LOWER_BEFORE	"\n old\n text"
#define LOWER_UPDATE	"\e[Lx1y2;new\n words"
#define LOWER_GLASS	"new|words"
#define ROWS	"\x04\x0e\x0e\x0e\x1f\x00\x0e\x00"

/* Long enough to outlast the update, so that no later check can see the fault itself */
#define FAULT_MS	150
#define REWRITE_MS	10000

static const struct rig rigs[] = {
	{ "ws0010-6800-4", .link = GPIO4 },
	{ "ws0010-6800-8", .link = GPIO8 },
	{ "ws0010-8080-4", .link = INTEL4 },
	{ "ws0010-8080-8", .link = INTEL8 },
	{ "ws0010-pcf8574", .link = BACKPACK },
	{ "ws0010-spi-gpio", .link = SPI_GPIO },
	{ "ws0010-spi-bytes", .link = SPI_BYTES },
	{ "ws0010-spi-words", .link = SPI_WORDS },
	{ "ks0066-6800-4", .ks0066 = true, GPIO4 },
	{ "ks0066-6800-8", .ks0066 = true, GPIO8 },
	{ "ks0066-pcf8574", .ks0066 = true, BACKPACK },
	{ "ks0066-backpack", .ks0066 = true, BACKPACK, .direct = true },
	{ "ks0066-rgb-plate", .ks0066 = true, BACKPACK, .board = LCDSIM_RGB_PLATE },
	{ "ks0066-two-controllers", .ks0066 = true, GPIO4, .two_controllers = true, .rows = 4 },
};

static const char *before(const struct rig *rig)
{
	return rig->two_controllers ? BEFORE LOWER_BEFORE : BEFORE;
}

static const char *update(const struct rig *rig)
{
	return rig->two_controllers ? LOWER_UPDATE UPDATE : UPDATE;
}

/* The font table and the analogue settings, as they were before any fault */
static struct lcdsim_state healthy;

static bool is_right(const struct rig *rig)
{
	struct lcdsim_state state = panel();

	return glass_is(&state, rig->two_controllers ? GLASS "|" LOWER_GLASS : GLASS) &&
	       !memcmp(state.cgram[1], ROWS, 8) &&
	       state.rom == healthy.rom && state.two_lines && state.backlight &&
	       !memcmp(&state.drive, &healthy.drive, sizeof(state.drive)) &&
	       state.cursor && state.blink && state.cursor_col == 1 && state.cursor_row == 0;
}

/* A check hides the cursor for a moment, so the glass gets a few looks. */
static bool comes_right(const struct rig *rig, int limit_ms)
{
	const char *status = rig->readable ? "ok" : "write-only";

	for (int ms = 0, gap; !is_right(rig) || strcmp(attr_get("status"), status); ms += gap) {
		if (ms >= limit_ms)
			return false;
		gap = ms < 500 ? 50 : 250;
		sleep_ms(gap);
	}
	return true;
}

static void await_right(const struct rig *rig)
{
	if (!comes_right(rig, 3000))
		fail("the glass is still wrong");
}

/* How often a fault has made "one line" of another instruction, and so swapped the rows */
static int swaps;

/* No lit WS0010 gets over that. A change of font table starts it again, with the same text. */
static void expect_right_unless_swapped(const struct rig *rig)
{
	if (!panel().swapped)
		fail("the glass is still wrong");

	swaps++;
	attr_set("font_table", "english-russian");
	attr_set("font_table", "western-european-2");
	panel_at_rest();
	if (!is_right(rig))
		fail("the glass is still wrong after a start");
}

/*
 * How many more resets may leave no sign in the counter. One does that ends before
 * a poll times out, and comes just as the counter is set to 0. So does one that takes
 * no time at all, between any read of the counter and a Set Address. On four lines only
 * the latter can, just before the 2 of a rewrite's Home, which then selects four lines.
 */
static int unseen_resets;

/* The counter shows a panel that is reset, gone or stuck, but not a byte that was spoiled. */
static void await_readable(const struct rig *rig, enum lcdsim_fault fault)
{
	bool reset = fault == LCDSIM_BROWN_OUT;

	if (comes_right(rig, 3000))
		return;
	if (fault == LCDSIM_UNPLUG || fault == LCDSIM_STUCK_BUSY || fault == LCDSIM_HOST_ERROR ||
	    (reset && !unseen_resets--))
		fail("the glass is still wrong after 3 s");

	if (!comes_right(rig, REWRITE_MS - 3000))
		expect_right_unless_swapped(rig);
}

/* Even if the glass looks right, the next trial needs all that lies behind it to be. */
static void await_rewrite(const struct rig *rig, enum lcdsim_fault fault)
{
	bool reset = fault == LCDSIM_BROWN_OUT || fault == LCDSIM_UNPLUG;

	sleep_ms(FAULT_MS + (reset && !rig->ks0066 && !rig->native ? 500 : 0) + REWRITE_MS);
	if (!comes_right(rig, 200))
		expect_right_unless_swapped(rig);
}

/* Return: false if the update ended before transfer @at. */
static bool trial(const struct rig *rig, enum lcdsim_fault fault, int arg, int at)
{
	bool lasts = fault >= LCDSIM_UNPLUG;
	unsigned int recoveries;

	context("fault %d (%#x) at transfer %d", fault, arg, at);
	put(before(rig));
	recoveries = atoi(attr_get("recoveries"));
	panel_set("recount fault_at=%d fault_ms=%d fault_arg=%d fault=%d", at, lasts ? FAULT_MS : 0,
		  arg, fault);
	expect(!write_text(display->node, update(rig)) || errno == EIO);

	if (!panel().counts.faults) {
		panel_set("mend");
		/* A rewrite may be under way, with the cursor hidden. */
		panel_at_rest();
		expect(is_right(rig));
		expect_attr("status", rig->readable ? "ok" : "write-only");
		expect_attr("recoveries", format("%u", recoveries));
		expect_no_breach();
		return false;
	}

	if (rig->readable)
		await_readable(rig, fault);
	else
		await_rewrite(rig, fault);

	/* It must also stay right once the fault has ended. */
	if (panel().faulty && lasts) {
		sleep_ms(FAULT_MS);
		panel_set("mend");
		await_readable(rig, fault);
	}
	panel_set("mend");
	log_take("the panel");
	log_take("nothing answers");
	forgive_the_spi_core();
	return true;
}

static int step(void)
{
	return atoi(getenv("SWEEP_STEP") ?: "1");
}

/* Return: how many faults were injected. */
static int sweep(const struct rig *rig, enum lcdsim_fault fault, const int *args, int count)
{
	int first = (fault + rig->link) % step(), trials = 0;

	/* The lines or clocks take turns, and each lies under every kind of transfer. */
	while (trial(rig, fault, args[(first + trials) % count], first + trials * step())) {
		/* A fault lengthens the waits for ten minutes, so have some trials without that. */
		if (++trials % 3 == 0 && rig->readable && rig->link == GPIO4) {
			unbind();
			rebind();
			expect_attr("status", "ok");
		}
	}
	expect_ge(first + trials * step(), rig->readable ? 15 : 10);
	return trials;
}

static struct rig up(const struct rig *row, bool readable)
{
	struct rig rig = *row;

	/* A small glass keeps thousands of recoveries quick. */
	rig.readable = readable;
	rig.cols = 8;
	rig.properties = rig.ks0066 || rig.native ? "" : "font-table = \"western-european-2\";";
	rig_up(&rig);
	if (rig.native)
		learn_drawings("°");
	healthy = panel();
	expect(rig.native || healthy.rom == (rig.ks0066 ? 4 : 3));
	display->injected = true;
	return rig;
}

/* Only the end of the start-up then arrives, and Function Set cannot be read back. */
TEST_EACH_OWN(a_panel_may_wake_at_any_moment_of_a_recovery, rigs)
{
	int step_us = row->link == BACKPACK ? 4000 : 2000;
	struct rig rig = up(row, true);

	for (int us = row->link % step() * step_us; us < 50 * step_us; us += step() * step_us) {
		context("%d us", us);
		put(before(row));
		panel_set("power_on_us=%d cold", us);
		expect(!write_text(display->node, update(row)) || errno == EIO);
		await_right(&rig);
		expect(strstr(attr_get("checks"), "address"));
		log_take("the panel");
	}
}

static void report(int trials)
{
	printf("# %d faults injected, of which %d swapped the rows\n", trials, swaps);
}

static const int clocks[] = { 0, 1, 2, 5, 9, 3, 7 };

static void sweep_all_faults(const struct rig *row, bool readable)
{
	static const int lines[] = {
		0x80, 0x40, 0x20, 0x10, 0xf0, 0x08, 0x04, 0x02, 0x01, 0xff, 0x0f,
	};
	static const int sdo[] = { BIT(LCDSIM_SDO), BIT(LCDSIM_SDI), BIT(LCDSIM_SDO) };
	bool serial = row->link >= SPI_GPIO, wide = row->link == GPIO8 || row->link == INTEL8;
	struct rig rig = up(row, readable);
	int trials = 0;

	for (int fault = LCDSIM_LOSE_STROBE; fault <= LCDSIM_STUCK_BUSY; fault++)
		trials += sweep(&rig, fault, clocks, ARRAY_SIZE(clocks));
	for (int fault = LCDSIM_STUCK_HIGH; fault <= LCDSIM_STUCK_LOW && !row->native; fault++)
		trials += serial ? sweep(&rig, fault, sdo, ARRAY_SIZE(sdo)) :
				   sweep(&rig, fault, lines, wide ? ARRAY_SIZE(lines) : 5);
	if (row->link == BACKPACK || row->link > SPI_GPIO || row->native)
		trials += sweep(&rig, LCDSIM_HOST_ERROR, clocks, 1);

	/* No sheet gives a shorter reset than this. */
	if (readable && (serial || wide)) {
		panel_set("power_on_us=1000");
		unseen_resets = 2;
		trials += sweep(&rig, LCDSIM_BROWN_OUT, clocks, 1);
	}

	/* A reset too short to keep the controller busy is the hardest to see. */
	panel_set("power_on_us=0");
	unseen_resets = serial || wide ? INT32_MAX : 2;
	trials += sweep(&rig, LCDSIM_BROWN_OUT, clocks, 1);
	report(trials);
}

TEST_EACH_OWN(the_glass_always_ends_up_right, rigs)
{
	sweep_all_faults(row, true);
}

/* With no reads, the 8080 bus and the kinds of SPI host add nothing. */
static const struct rig write_only[] = {
	{ "ws0010-6800-4", .link = GPIO4 },
	{ "ws0010-6800-8", .link = GPIO8 },
	{ "ws0010-backpack", .link = BACKPACK, .direct = true },
	{ "ws0010-spi-bytes", .link = SPI_BYTES },
	{ "ks0066-6800-4", .ks0066 = true, GPIO4 },
	{ "ks0066-6800-8", .ks0066 = true, GPIO8 },
	{ "ks0066-backpack", .ks0066 = true, BACKPACK, .direct = true },
	{ "ks0066-two-controllers", .ks0066 = true, GPIO4, .two_controllers = true, .rows = 4 },
	{ "us2066", .native = LCDSIM_US2066, .settings = "rom_select_spoils=1" },
	{ "st7032", .native = LCDSIM_ST7032 },
	{ "st7036", .native = LCDSIM_ST7036, .reset = true },
	{ "aip31068", .native = LCDSIM_AIP31068 },
};

TEST_EACH_OWN(a_write_only_glass_always_ends_up_right, write_only)
{
	sweep_all_faults(row, false);
}

/* Return: the panel's counts, once the next rewrite has ended. */
static struct lcdsim_counts next_rewrite(void)
{
	for (int ms = 0; !panel().counts.transfers; ms += 500, sleep_ms(500))
		expect_le(ms, REWRITE_MS + 500);
	return panel_at_rest().counts;
}

TEST_EACH_OWN(a_fault_in_one_rewrite_is_gone_after_the_next, write_only)
{
	struct rig rig = up(row, false);

	put(before(row));
	put(update(row));
	for (int at = rig.link % step(), trials = 0; ; at += step(), trials++) {
		enum lcdsim_fault fault = trials % 2 ? LCDSIM_EXTRA_STROBE : LCDSIM_LOSE_STROBE;

		context("fault %d at transfer %d", fault, at);
		panel_at_rest();
		recount();
		panel_set("fault_at=%d fault_arg=%d fault=%d", at,
			  clocks[trials % ARRAY_SIZE(clocks)], fault);
		if (!next_rewrite().faults) {
			panel_set("mend");
			expect_ge(at, 16 + 8);
			report(trials);
			return;
		}
		await_rewrite(&rig, fault);
	}
}

// SPDX-License-Identifier: GPL-2.0
/* The emulated panel itself, under hosts that are not the driver */

#include "rig.h"

#define RS	BIT(LCDSIM_RS)
#define RW	BIT(LCDSIM_RW)
#define E	BIT(LCDSIM_E)
#define SCL	BIT(LCDSIM_SCL)
#define SDI	BIT(LCDSIM_SDI)
#define CS	BIT(LCDSIM_CS)
#define ALL	(RS | RW | E | 0xff)
#define LONG	10000000

static void play(unsigned int after_ns, unsigned int levels, unsigned int driven)
{
	panel_replay(&(struct lcdsim_edge){ after_ns, levels, driven }, 1);
}

static void prepare(bool ks0066, enum link link, const char *settings)
{
	rig_prepare(&(struct rig){ .ks0066 = ks0066, .link = link, .settings = settings });
}

/* Each of these hosts is careful in all but one interval, which lasts @ns. */
static void select_setup(unsigned int ns)
{
	play(LONG, RS | 'a', ALL);
	play(ns, RS | E | 'a', ALL);
	play(1000, RS | 'a', ALL);
}

static void pulse(unsigned int ns)
{
	play(LONG, E | 0x0c, ALL);
	play(ns, 0x0c, ALL);
}

static void data_setup(unsigned int ns)
{
	play(LONG, E, ALL);
	play(1000, E | 0x0c, ALL);
	play(ns, 0x0c, ALL);
}

static void data_hold(unsigned int ns)
{
	pulse(1000);
	play(ns, 0, ALL);
}

static void select_hold(unsigned int ns)
{
	pulse(1000);
	play(ns, RS | 0x0c, ALL);
}

static void next_write(unsigned int ns)
{
	pulse(1000);
	play(ns - 400, E | 0x0c, ALL);
	play(400, 0x0c, ALL);
}

static void read_access(unsigned int ns)
{
	play(LONG, RW, RS | RW | E);
	play(1000, RW | E, RS | RW | E);
	play(ns, RW | E, RS | RW | E | LCDSIM_SENSE);
	play(500 - ns, RW, RS | RW | E);
}

static void cycle(unsigned int ns)
{
	play(LONG, RW, RS | RW | E);
	play(1000, RW | E, RS | RW | E);
	play(460, RW, RS | RW | E);
	play(ns - 460, RW | E, RS | RW | E);
}

static void status_after_write(unsigned int ns)
{
	pulse(1000);
	play(1000, RW, RS | RW | E);
	play(ns - 1000, RW | E, RS | RW | E);
}

static void write_after_power_off(unsigned int ns)
{
	play(LONG, E | 0x13, ALL);
	play(1000, 0x13, ALL);
	play(ns - 400, E | 0x17, ALL);
	play(400, 0x17, ALL);
}

static void take_the_bus_back(unsigned int ns)
{
	read_access(200);
	play(ns, RW, ALL);
}

static void intel_pulse(unsigned int ns)
{
	play(LONG, E | 0x0c, ALL);
	play(ns, RW | E | 0x0c, ALL);
}

static void serial_bit(unsigned int cs_setup, unsigned int setup, unsigned int high)
{
	play(LONG, CS, CS | SCL | SDI);
	play(1000, 0, CS | SCL | SDI);
	play(cs_setup - setup, SDI, CS | SCL | SDI);
	play(setup, SCL | SDI, CS | SCL | SDI);
	play(high, SDI, CS | SCL | SDI);
}

static void serial_cs_setup(unsigned int ns)
{
	serial_bit(ns, 100, 200);
}

static void serial_setup(unsigned int ns)
{
	serial_bit(500, ns, 200);
}

static void serial_pulse(unsigned int ns)
{
	serial_bit(500, 200, ns);
}

static void serial_cycle(unsigned int ns)
{
	serial_pulse(150);
	play(ns - 150, SCL | SDI, CS | SCL | SDI);
}

static void serial_cs_hold(unsigned int ns)
{
	serial_pulse(100);
	play(ns - 100, CS | SDI, CS | SCL | SDI);
}

static const struct {
	const char *name;
	bool ks0066;
	enum link link;
	void (*host)(unsigned int ns);
	unsigned int limit_ns;
	enum lcdsim_breach breach;
	enum lcdsim_part part;
} limits[] = {
	{ "ks0066-select-setup", true, GPIO8, select_setup, 100, LCDSIM_SETUP },
	{ "ks0066-select-hold", true, GPIO8, select_hold, 10, LCDSIM_HOLD },
	{ "ks0066-data-setup", true, GPIO8, data_setup, 60, LCDSIM_SETUP },
	{ "ks0066-data-hold", true, GPIO8, data_hold, 10, LCDSIM_HOLD },
	{ "ks0066-pulse", true, GPIO8, pulse, 300, LCDSIM_PULSE },
	{ "ks0066-cycle", true, GPIO8, cycle, 500, LCDSIM_CYCLE },
	{ "ks0066-access", true, GPIO8, read_access, 90, LCDSIM_ACCESS },
	{ "ks0066-recovery", true, GPIO8, next_write, 39000 + 1852, LCDSIM_RECOVERY },
	{ "ks0066-contention", true, GPIO8, take_the_bus_back, 20, LCDSIM_CONTENTION },
	{ "hd44780u-pulse", true, GPIO8, pulse, 450, LCDSIM_PULSE, LCDSIM_HD44780U_3V },
	{ "hd44780u-cycle", true, GPIO8, cycle, 1000, LCDSIM_CYCLE, LCDSIM_HD44780U_3V },
	{ "hd44780u-data-setup", true, GPIO8, data_setup, 195, LCDSIM_SETUP, LCDSIM_HD44780U_3V },
	{ "hd44780u-access", true, GPIO8, read_access, 360, LCDSIM_ACCESS, LCDSIM_HD44780U_3V },
	{ "st7066u-pulse", true, GPIO8, pulse, 460, LCDSIM_PULSE, LCDSIM_ST7066U },
	{ "st7066u-cycle", true, GPIO8, cycle, 1200, LCDSIM_CYCLE, LCDSIM_ST7066U },
	{ "st7066u-status", true, GPIO8, status_after_write, 80000, LCDSIM_EARLY_STATUS,
	  LCDSIM_ST7066U },
	{ "ws0010-supply", false, GPIO8, write_after_power_off, 10000000, LCDSIM_SUPPLY },
	{ "ws0010-select-setup", false, GPIO8, select_setup, 20, LCDSIM_SETUP },
	{ "ws0010-data-setup", false, GPIO8, data_setup, 40, LCDSIM_SETUP },
	{ "ws0010-data-hold", false, GPIO8, data_hold, 20, LCDSIM_HOLD },
	{ "ws0010-pulse", false, GPIO8, pulse, 250, LCDSIM_PULSE },
	{ "ws0010-access", false, GPIO8, read_access, 180, LCDSIM_ACCESS },
	{ "ws0010-busy", false, GPIO8, next_write, 600000, LCDSIM_BUSY },
	{ "8080-pulse", false, INTEL8, intel_pulse, 250, LCDSIM_PULSE },
	{ "serial-cs-setup", false, SPI_BYTES, serial_cs_setup, 150, LCDSIM_SETUP },
	{ "serial-cs-hold", false, SPI_BYTES, serial_cs_hold, 150, LCDSIM_HOLD },
	{ "serial-setup", false, SPI_BYTES, serial_setup, 100, LCDSIM_SETUP },
	{ "serial-pulse", false, SPI_BYTES, serial_pulse, 100, LCDSIM_PULSE },
	{ "serial-cycle", false, SPI_BYTES, serial_cycle, 300, LCDSIM_CYCLE },
};

TEST_EACH(one_nanosecond_too_hasty_is_counted, limits)
{
	prepare(row->ks0066, row->link, format("part=%d", row->part));
	row->host(row->limit_ns);
	expect_no_breach();

	prepare(row->ks0066, row->link, format("part=%d", row->part));
	row->host(row->limit_ns - 1);
	expect_eq(panel().counts.breaches[row->breach], 1);
	display->injected = true;
}

static void send(bool rs, const char *bytes)
{
	for (; *bytes; bytes++) {
		unsigned int levels = (rs ? RS : 0) | (uint8_t)*bytes;

		play(LONG, levels, ALL);
		play(1000, levels | E, ALL);
		play(1000, levels, ALL);
	}
}

static int receive(bool rs, unsigned int after_ns)
{
	unsigned int levels = RW | (rs ? RS : 0);

	play(after_ns, levels, RS | RW | E);
	play(200, levels | E, RS | RW | E);
	play(300, levels | E, RS | RW | E | LCDSIM_SENSE);
	play(100, levels, RS | RW | E);
	return panel().sensed;
}

TEST(what_arrives_while_busy_is_ignored)
{
	prepare(true, GPIO8, "");
	send(false, "\x38\x0c");
	send(true, "a");
	play(20000, RS | E | 'b', ALL);
	play(1000, RS | 'b', ALL);
	send(true, "c");
	expect_glass("ac");
	expect_eq(panel().counts.breaches[LCDSIM_BUSY], 1);
	display->injected = true;
}

TEST(the_address_settles_after_the_flag_falls)
{
	prepare(true, GPIO8, "");
	send(false, "\x38\xc5");
	expect_eq(receive(false, 1000), 0x80);
	expect_eq(receive(false, 38000), 0x00);
	expect_eq(receive(false, 6000), 0x45);
}

TEST(ram_reads_need_an_address_first)
{
	prepare(true, GPIO8, "");
	send(true, "abc");
	expect(receive(true, LONG) != ' ');
	send(false, "\x81");
	expect_eq(receive(true, LONG), 'b');
	expect_eq(receive(true, LONG), 'c');
	expect_eq(receive(false, LONG), 3);
}

TEST(entry_modes_move_the_counter_and_the_display)
{
	prepare(true, GPIO8, "");
	send(false, "\x38\x0c\x85\x04");
	send(true, "abc");
	expect_glass("   cba");
	send(false, "\x86\x07");
	send(true, "de");
	expect_glass(" cbade");
}

static const struct {
	const char *name, *settings, *instructions, *glass;
	int rom;
} readings[] = {
	{ "clear-leaves-the-address", "", "\x0c\x83\x01", "   x" },
	{ "clear-homes", "clear_homes=1", "\x0c\x83\x01", "x" },
	{ "clear-leaves-the-shift", "", "\x0c\x1c\x01", " x" },
	{ "clear-unshifts", "clear_unshifts=1", "\x0c\x1c\x01", "x" },
	{ "lines-of-40", "", "\x0c\xa7\x14", "|x" },
	{ "lines-of-64", "line_len=64", "\x0c\xa7\x14", "" },
	{ "font-at-any-time", "", "\x0c\x3a", "x", 2 },
	{ "font-needs-off", "font_needs_off=1", "\x0c\x3a", "x", 0 },
};

TEST_EACH(either_reading_can_be_played, readings)
{
	prepare(false, GPIO8, row->settings);
	send(false, row->instructions);
	send(true, "x");
	expect_glass(row->glass);
	expect_eq(panel().rom, row->rom);
}

TEST(the_further_readings_can_be_played)
{
	prepare(false, GPIO8, "resets_decrement=1 cold");
	send(false, "\x0c\x83");
	send(true, "ab");
	expect_glass("  ba");

	prepare(false, GPIO8, "no_ft0_on_4bit=1");
	send(false, "\x2b");
	expect_eq(panel().rom, 2);

	/* The nibbles of 0x20 0x00 0x00 0x41, where the fifth zero swallows the 4 */
	prepare(false, GPIO8, "zeros_in_data=1 instruction=0x28 instruction=0x0c");
	send(true, "\x21\x01\x01\x01\x01\x01\x41\x11");
	expect_glass(" ₀₀₄");
}

/* 0x80, the sheet's five zeros and Home, and then 0x0c: each byte here is one nibble. */
TEST(a_sixth_zero_nibble_can_be_read_three_ways)
{
	for (int zeros = LCDSIM_SIXTH_RESYNCS; zeros <= LCDSIM_SIXTH_IS_PLAIN; zeros++) {
		prepare(false, GPIO8, format("sixth_zero=%d instruction=0x28", zeros));
		send(false, "\x81\x01\x01\x01\x01\x01\x01\x21\x01\xc1");
		expect_eq(panel().lit, zeros == LCDSIM_SIXTH_RESYNCS);
		display->injected = true;
	}
}

/* Five zeros and a 2 with no Function Set after them: each byte here is one nibble. */
TEST(five_zeros_may_bring_back_8_bit_mode)
{
	static const struct {
		const char *settings;
		int two_lines, rom;
	} cases[] = {
		{ "low_pins=1", true, 2 },
		{ "zeros_reset_width low_pins=1", false, 0 },
		{ "zeros_reset_width low_pins=2", true, 3 },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		context("%s", cases[i].settings);
		prepare(false, GPIO8, format("%s instruction=0x2a", cases[i].settings));
		send(false, "\x01\x01\x01\x01\x01\x21");
		expect_eq(panel().two_lines, cases[i].two_lines);
		expect_eq(panel().rom, cases[i].rom);
	}
}

/* The nibbles 3 and 8, and then Display On as one byte */
TEST(a_ws0010_may_never_leave_4_bit_mode)
{
	for (int stays = 0; stays <= 1; stays++) {
		prepare(false, GPIO8, format("stays_4bit=%d instruction=0x28", stays));
		send(false, "\x31\x81\x0c");
		expect_eq(panel().lit, !stays);
	}
}

TEST(only_a_change_of_lines_swaps_the_rows_of_a_lit_ws0010)
{
	prepare(false, GPIO8, "lit_line_change_swaps flip_lines");
	send(false, "\x38\x0c\x38");
	expect(!panel().swapped);
	panel_set("flip_lines");
	send(false, "\x38");
	expect(panel().swapped);
}

TEST(a_ws0010_refuses_what_its_sheets_rule_out)
{
	prepare(false, GPIO8, "");
	send(false, "\x19\x03\xb0\x30\x38\x0c\x80");
	send(true, "x");
	expect_eq(panel().counts.breaches[LCDSIM_FORBIDDEN], 4);
	expect_glass("|x");
	display->injected = true;
}

TEST(a_write_while_busy_is_lost_in_one_of_three_ways)
{
	static const char * const glass[] = {
		[LCDSIM_BUSY_LOSES_STROBE] = "a&",
		[LCDSIM_BUSY_LOSES_BYTE] = "ac",
		[LCDSIM_BUSY_MOVES_COUNTER] = "a c",
	};

	/* The nibbles of "abc", of which only the third comes too soon */
	for (int how = 0; how < ARRAY_SIZE(glass); how++) {
		prepare(true, GPIO8, "instruction=0x28 instruction=0x0c");
		panel_set("busy_write=%d", how);
		send(true, "\x61\x11");
		play(20000, RS | E | 0x60, ALL);
		play(1000, RS | 0x60, ALL);
		send(true, "\x21\x61\x31");
		expect_glass(glass[how]);
		display->injected = true;
	}
}

TEST(a_task_can_be_slow_for_once)
{
	prepare(true, GPIO8, "");
	panel_set("fault_arg=100 fault=%d", LCDSIM_STALL);
	send(true, "a");
	expect(receive(false, 142000) & 0x80);
	expect(!(receive(false, 1000) & 0x80));
}

TEST(with_r_w_grounded_a_read_is_a_write)
{
	prepare(true, GPIO8, "rw_grounded=1");
	receive(true, LONG);
	expect_eq(panel().counts.data, 1);
	expect_eq(panel().counts.ram_reads, 0);
}

TEST(any_bit_of_a_read_can_be_wrong)
{
	int wrong = 0, bits = 0;

	prepare(true, GPIO8, "any_misread_every=2");
	for (int i = 0; i < 200; i++) {
		int status = receive(false, LONG);

		wrong += !!status;
		bits |= status;
	}
	expect_eq(bits, 0xff);
	expect_eq(panel().counts.misreads, wrong);
}

TEST(what_a_person_would_notice_is_counted)
{
	prepare(true, GPIO8, "");
	send(false, "\x38\x0c");
	send(true, "a ");
	send(false, "\xa0");
	send(true, "hidden");
	expect_eq(panel().counts.cell_changes, 1);

	send(false, "\x02\x1c\x02");
	expect_eq(panel().counts.jumps, 1);

	/* The cursor comes back to its place, and then goes to another and to CGRAM. */
	send(false, "\x0e\x0c\x85\x80\x0e");
	expect_eq(panel().counts.winks, 1);
	expect_eq(panel().counts.cursor_moves, 0);
	send(false, "\x81\x41");
	expect_eq(panel().counts.cursor_moves, 2);

	/* Each setting is sent unchanged, and then goes to another value and back. */
	recount();
	send(false, "\x38\x06\x0e\x80");
	send(true, "a");
	expect_eq(panel().counts.mode_changes + panel().counts.ram_changes, 0);
	send(false, "\x30\x38\x3c\x38\x04\x06\x18\x1c\xa0");
	send(true, "H");
	expect_eq(panel().counts.mode_changes, 8);
	expect_eq(panel().counts.ram_changes, 1);

	send(false, "\x01\x08");
	expect_eq(panel().counts.clears, 1);
	expect_eq(panel().counts.darkenings, 1);

	panel_set("switched=1");
	pulse(1000);
	expect_eq(panel().counts.unpowered_edges, 2);
}

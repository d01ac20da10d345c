// SPDX-License-Identifier: GPL-2.0
/* What is sent for a change, and what is not */

#include <signal.h>
#include <sys/wait.h>

#include "rig.h"

#define ROW	"abcdefghijklmnopqrst\n"

static const struct rig rigs[] = {
	{ "ws0010", .cols = 20, .rows = 4 },
	{ "ks0066", .ks0066 = true, .cols = 20, .rows = 4 },
};

TEST_EACH_OWN(clearing_and_rewriting_sends_only_the_difference, rigs)
{
	rig_up(row);
	put(ROW ROW "12:00:00\n" ROW);
	recount();
	put("\f" ROW ROW "12:00:01\n" ROW);
	expect_eq(panel().counts.instructions, 1);
	expect_eq(panel().counts.data, 1);

	recount();
	put("\f" ROW ROW "12:00:01\n" ROW);
	expect_eq(panel().counts.transfers, 0);
}

#define TITLE	"A title that is too long for its row"
#define PAGE	"\n" ROW ROW "steady"

static void rewrite_often(void)
{
	attr_set("check_interval_ms", "1");
}

/* Return: a process that does @action again and again. */
static pid_t repeat(void (*action)(void))
{
	pid_t child = fork();

	expect(child >= 0);
	while (!child) {
		usleep(pick(3000));
		action();
	}
	return child;
}

static void switch_the_led(void)
{
	expect(!write_text("/sys/class/leds/display-0::backlight/brightness", pick(2) ? "1" : "0"));
}

static void set_a_font(void)
{
	attr_set("font_table", "english-japanese");
}

static void write_the_covered_screen(void)
{
	static int fd;

	fd = fd ?: lcd_open();
	lcd_write(fd, "\e[Lt\fcovered");
	if (!pick(8))
		put("!");
}

static const struct {
	const char *name;
	void (*action)(void);
	const char *start, *first_row;
} wakers[] = {
	{ "rewrite", rewrite_often, "", "" },
	{ "marquee", NULL, "", TITLE },
	{ "led", switch_the_led, "", "" },
	{ "setting", set_a_font, "", "" },
	{ "covered-writer", write_the_covered_screen, "\e[LT;", "" },
};

TEST_EACH_OWN(nothing_that_wakes_the_worker_shows_half_an_update, wakers)
{
	pid_t waker = 0;
	int fd;

	RIG(.cols = 20, .rows = 4);
	attr_set("line_overflow", "marquee");
	attr_set("scroll_step_ms", "20");
	fd = lcd_open();
	lcd_write(fd, format("%s%s" PAGE, row->start, row->first_row));
	expect(!fsync(fd));
	recount();
	if (row->action)
		waker = repeat(row->action);

	for (int i = 0; i < 300; i++) {
		context("update %d", i);
		lcd_write(fd, "\f");
		sleep_ms(5);
		lcd_write(fd, format("%s" PAGE, row->first_row));
		for (int ms = 6 + pick(10); ms; ms--, sleep_ms(1))
			expect(!memcmp(panel().glass[3], "steady", 6));
	}
	expect_eq(panel().counts.clears, 0);
	if (*row->first_row)
		expect_ge(panel().counts.cell_changes, 1000);
	else
		expect_eq(panel().counts.cell_changes, 0);

	if (waker)
		expect(!kill(waker, SIGKILL) && waitpid(waker, NULL, 0) == waker);
}

TEST_OWN(another_writers_close_does_not_show_half_an_update)
{
	pid_t other;
	int fd;

	RIG(.cols = 20, .rows = 4);
	put(PAGE);
	recount();
	fd = lcd_open();
	lcd_write(fd, "\f");
	other = fork();
	if (!other) {
		put("\e[H");
		exit(0);
	}
	sleep_ms(5);
	lcd_write(fd, PAGE);
	join(other);
	expect_eq(panel().counts.cell_changes + panel().counts.clears, 0);
}

TEST_EACH_OWN(a_steady_stream_of_writes_reaches_the_glass, rigs)
{
	int fd;

	rig_up(row);
	put("");
	rewrite_often();
	fd = lcd_open();
	for (int letter = 'a'; letter <= 'z'; letter++) {
		for (int ms = 0; ms < 40; ms++, sleep_ms(1))
			lcd_write(fd, format("\e[H%c", letter));
		expect_eq(panel().glass[0][0], letter);
	}
}

TEST_EACH_OWN(a_full_screen_goes_in_address_order, rigs)
{
	rig_up(row);
	put("");
	recount();
	put(ROW ROW ROW ROW);
	expect_eq(panel().counts.data, 80);
	expect_le(panel().counts.instructions, row->ks0066 ? 1 : 2);
}

TEST_EACH_OWN(clear_is_used_where_it_is_cheaper_and_nothing_flickers, rigs)
{
	rig_up(row);
	put(ROW ROW ROW ROW);
	recount();
	put("\f!");
	expect_glass("!");
	expect_eq(panel().counts.clears, 1);
	expect_eq(panel().counts.data, 1);

	put("\f" ROW ROW ROW ROW);
	recount();
	put("\fa");
	expect_glass("a");
	put("\fb");
	expect_eq(panel().counts.clears, 0);
}

static const struct rig marquees[] = {
	{ "ws0010" },
	{ "ks0066", .ks0066 = true },
};

/* A shift of the controller's own could not be set again without making the text jump. */
TEST_EACH_OWN(a_shift_sends_the_cells_that_change, marquees)
{
	rig_up(row);
	put("0123456789abcdef\nfedcba9876543210");
	for (int i = 0; i < 9; i++)
		put("\e[LL");
	recount();
	put("\e[LL");
	expect_glass("abcdef|543210");
	expect_eq(panel().counts.shifts, 0);
	expect_eq(panel().counts.data, 2 * 7);

	put("\f0123456789abcdef\nfedcba9876543210");
	expect_glass("0123456789abcdef|fedcba9876543210");
}

TEST_OWN(only_a_glyphs_changed_rows_are_sent)
{
	RIG();
	put(BELL "\1");
	recount();
	put("\e[LG1040e0e0e1f000e00;");
	expect_eq(panel().counts.data, 1);
	expect_glyph(1, "\x04\x0e\x0e\x0e\x1f\x00\x0e\x00");
}

TEST(the_idle_check_shows_nothing)
{
	RIG(.readable = true);
	put("calm\e[LC");
	sleep_ms(3500);
	recount();
	sleep_ms(52000);
	expect_glass("calm");
	expect_cursor(4, 0);
	/* Each rewrite hides the cursor. */
	expect_le(panel().counts.winks, 6);
	expect_eq(panel().counts.cursor_moves + panel().counts.cell_changes, 0);
	expect_eq(panel().counts.darkenings + panel().counts.clears, 0);
	expect_eq(panel().counts.mode_changes, 0);
}

static const struct rig checked[] = {
	{ "ks0066", .ks0066 = true, .readable = true, .cols = 20, .rows = 4 },
	{ "ks0066-write-only", .ks0066 = true, .cols = 20, .rows = 4 },
	{ "ws0010-fast", .readable = true, .cols = 20, .rows = 4, .settings = "percent=5" },
};

/* Instruction-counted time makes this exact, whatever the host is doing. */
TEST_EACH_OWN(no_check_interval_takes_a_tenth_of_the_processor, checked)
{
	uint64_t start, idle_us;

	rig_up(row);
	put(ROW ROW ROW ROW "\e[LC");
	attr_set("check_interval_ms", "1");
	recount();
	start = now_ns();
	idle_us = panel().idle_us;
	sleep_ms(1500);
	expect_ge(panel().idle_us - idle_us, (now_ns() - start) / 1000 * 9 / 10);
	expect_ge(panel().counts.transfers, 100);
	if (row->readable)
		expect_le(panel().counts.winks, 3);

	put("\fwritten");
	expect_glass("written");
}

TEST_OWN(the_idle_check_gives_way_to_an_update_and_still_ends)
{
	int fd;

	RIG(.readable = true, .cols = 20, .rows = 4);
	put(ROW ROW ROW ROW);
	attr_set("check_interval_ms", "100");
	fd = lcd_open();
	for (int i = 0; i < 40; i++) {
		lcd_write(fd, format("\e[H%c", 'A' + i % 26));
		sleep_ms(23);
		expect_eq(panel().glass[0][0], 'A' + i % 26);
	}

	spoil("flip_ddram=79");
	for (int i = 0; i < 600 && panel().glass[3][19] != 't'; i++, sleep_ms(15))
		lcd_write(fd, format("\e[H%d", i));
	expect_eq(panel().glass[3][19], 't');
}

TEST(write_time_does_not_stop_a_readable_bus_from_polling)
{
	RIG(.link = GPIO8, .readable = true, .properties = "write-time-us = <0>;",
	    .settings = "instruction_ns=0");
	put("slow data");
	expect_glass("slow data");
}

/* While the driver first timed it, other traffic made the expander slow. */
TEST(an_expander_that_speeds_up_causes_no_breach)
{
	RIG(.link = BACKPACK, .settings = "i2c_hz=20000");
	put("slow");
	panel_set("i2c_hz=400000");
	put(" and fast");
	expect_glass("slow and fast");
}

TEST_OWN(tracepoints_tell_what_was_sent)
{
	RIG(.readable = true);
	put("a");
	shell("cd /sys/kernel/tracing; echo > trace; echo 1 > events/ws0010/enable");
	put("Z");
	display->injected = true;
	panel_set("fault=%d", LCDSIM_LOSE_STROBE);
	put("!");
	expect_eq(panel().counts.faults, 1);
	shell("cd /sys/kernel/tracing; echo 0 > events/ws0010/enable; cat trace > /tmp/trace");

	shell("grep -q 'ws0010_write: display-0 data 5a' /tmp/trace");
	shell("grep -q 'ws0010_write: display-0 instruction 17' /tmp/trace");
	shell("grep -q 'ws0010_read: display-0 status 02 error=0' /tmp/trace");
	shell("grep -q 'ws0010_resync: display-0 nibble 2' /tmp/trace");
	shell("grep -q 'ws0010_fault: display-0 error=-' /tmp/trace");
	shell("grep -q 'ws0010_recovery: display-0 error=0' /tmp/trace");
}

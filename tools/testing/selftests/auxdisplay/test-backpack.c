// SPDX-License-Identifier: GPL-2.0
/* A PCF8574 backpack that is driven directly */

#include <glob.h>
#include <linux/i2c-dev.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/time.h>

#include "rig.h"

#define DIRECT		.link = BACKPACK, .direct = true, .cols = 20, .rows = 4
#define SLOW_LCD(more)	.ks0066 = true, DIRECT, .settings = "percent=145 " more
#define NO_ANSWER	"nothing answers at I2C address 0x27"
#define USB		" i2c_frame_us=1000 "
/* The errors are EINVAL, EOPNOTSUPP and EIO, and a count of 0. */
#define UNSTATED(len)	" i2c_unstated_error=22 i2c_unstated_len=" #len
#define UNSUPPORTED	" i2c_unstated_error=95"
#define FAILED		" i2c_unstated_error=5"
#define UNCOUNTED	" i2c_unstated_error=0"
#define CP2112		USB "i2c_overhead_us=1000 i2c_interruptible" UNSTATED(61)

static void draw_full_frame(int n)
{
	const char *letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ" + n % 20;
	char *text = format("%.20s\n%.20s\n%.20s\n%.20s", letters, letters + 1, letters + 2,
			    letters + 3);

	put(format("\e[H%s", text));
	for (char *end; (end = strchr(text, '\n'));)
		*end = '|';
	expect_glass(text);
}

/* No node states the clock. */
static const struct rig adapters[] = {
	{ "10kHz", SLOW_LCD("i2c_hz=10000") },
	{ "100kHz", SLOW_LCD("") },
	{ "270kHz", SLOW_LCD("i2c_hz=270000") },
	{ "300kHz", SLOW_LCD("i2c_hz=300000") },
	{ "400kHz", SLOW_LCD("i2c_hz=400000") },
	{ "412kHz", SLOW_LCD("i2c_hz=412000") },
	{ "420kHz", SLOW_LCD("i2c_hz=420000") },
	{ "1MHz", SLOW_LCD("i2c_hz=1000000") },
	{ "1MHz-readable", SLOW_LCD("i2c_hz=1000000 part=2"), .readable = true },
	{ "1MHz-over-usb", SLOW_LCD("i2c_hz=1000000 i2c_overhead_us=1000") },
	{ "smbus-blocks", SLOW_LCD("i2c_hz=400000 adapter=1"), .readable = true },
	{ "smbus-bytes", SLOW_LCD("i2c_hz=1000000 adapter=2"), .readable = true },
	{ "at-most-2-bytes", SLOW_LCD("i2c_hz=1000000 i2c_max_len=2") },
	{ "at-most-7-bytes", SLOW_LCD("i2c_hz=400000 i2c_max_len=7"), .readable = true },
	{ "smbus-byte-data", SLOW_LCD("i2c_hz=400000 adapter=3"), .readable = true },
	{ "cp2112", SLOW_LCD(CP2112) },
	{ "cp2112-400kHz", SLOW_LCD("i2c_hz=400000" CP2112), .readable = true },
	{ "unstated-1", SLOW_LCD("i2c_hz=400000" UNSTATED(1)) },
	{ "unstated-2", SLOW_LCD("i2c_hz=1000000" UNSTATED(2)), .readable = true },
	{ "unstated-16", SLOW_LCD(UNSTATED(16) UNSUPPORTED) },
	{ "unstated-32", SLOW_LCD("i2c_hz=400000" UNSTATED(32) FAILED) },
	{ "unstated-60", SLOW_LCD(UNSTATED(60) UNCOUNTED) },
	{ "unstated-191", SLOW_LCD("i2c_hz=1000000" UNSTATED(191)) },
	{ "usb-400kHz-7-bytes", SLOW_LCD("i2c_hz=400000 i2c_max_len=7" USB) },
	{ "usb-1MHz-12-bytes", SLOW_LCD("i2c_hz=1000000 i2c_max_len=12 i2c_overhead_us=900" USB) },
	{ "usb-1MHz", SLOW_LCD("i2c_hz=1000000 i2c_overhead_us=700" USB) },
	{ "ws0010-100kHz", DIRECT },
	{ "ws0010-cp2112", DIRECT, .settings = CP2112 },
	{ "ws0010-1MHz", DIRECT, .settings = "i2c_hz=1000000" },
};

TEST_EACH(a_slow_controller_is_right_on_any_adapter, adapters)
{
	rig_up(row);
	for (int i = 0; i < 3; i++) {
		draw_full_frame(i);
		sleep_ms(600);
	}
	expect_le(panel().counts.longest_i2c_us, 8000);
}

TEST_OWN(a_run_of_cells_is_one_transfer)
{
	RIG(.ks0066 = true, DIRECT);
	put("\f");
	recount();
	put("\e[Lx2y1;0123456789");
	expect_glass("|  0123456789");
	/* The address, and the text; four bytes each, and one whenever RS changes */
	expect_eq(panel().counts.i2c_transfers, 2);
	expect_le(panel().counts.expander_writes, 4 * 11 + 2);
}

/* At 100 kHz a character needs no filling: four bytes, and a few more for the addresses. */
static void expect_a_quick_frame(int n)
{
	recount();
	draw_full_frame(n);
	expect_le(panel().counts.expander_writes, 4 * 80 + 16);
	expect_le(panel().counts.longest_i2c_us, 8000);
}

static const struct rig misleading[] = {
	{ "usb", SLOW_LCD(USB) },
	{ "cp2112", SLOW_LCD(CP2112) },
	{ "short-ones-wait", SLOW_LCD("i2c_wait_us=5000 i2c_wait_up_to=1") },
	{ "all-wait", SLOW_LCD("i2c_wait_us=7000 i2c_wait_up_to=1000") },
};

TEST_EACH_OWN(a_slow_start_does_not_spoil_the_timing, misleading)
{
	rig_up(row);
	attr_set("check_interval_ms", "0");
	expect_le(panel().counts.longest_i2c_us, 8000);
	panel_set("i2c_wait_us=0");
	draw_full_frame(0);
	expect_a_quick_frame(1);
	expect_le(panel().counts.i2c_transfers, 10);
}

/* That would make the bus seem slower than it is. */
TEST(a_wait_before_long_transfers_hurries_no_controller)
{
	RIG(SLOW_LCD("i2c_hz=400000 i2c_wait_us=6000 i2c_wait_up_to=1000"));
	draw_full_frame(0);
	panel_set("i2c_wait_us=0");
	draw_full_frame(1);
	draw_full_frame(2);
}

/* On USB no short transfer gives that away, so the first long one that does not wait must. */
TEST_OWN(text_that_a_wrong_timing_hurried_is_sent_again)
{
	RIG(SLOW_LCD("i2c_hz=1000000 i2c_max_len=61" USB
		     "i2c_wait_us=3000 i2c_wait_from=20 i2c_wait_up_to=61"));
	display->injected = true;
	panel_set("i2c_wait_us=0");
	draw_full_frame(0);
	expect_attr("recoveries", "1");
	panel_set("recount");
	draw_full_frame(1);
	expect_no_breach();
}

TEST_OWN(a_wrong_timing_in_the_first_start_is_no_loss_of_the_panel)
{
	struct rig rig = { SLOW_LCD("i2c_hz=1000000 i2c_max_len=61" USB
				    "i2c_wait_us=3000 i2c_wait_from=20 i2c_wait_up_to=61"),
			   .cols = 40, .rows = 2 };

	rig_prepare(&rig);
	display->injected = true;
	rig_plug(&rig);
	rig_find();

	/* The other master leaves once the bus has been timed, and before any text is sent. */
	for (int ms = 0; !panel().counts.instructions; ms++, sleep_ms(1))
		expect_le(ms, 1000);
	panel_set("i2c_wait_us=0");
	put("0123456789abcdefghij0123456789ABCDEFGHIJ");
	expect_glass("0123456789abcdefghij0123456789ABCDEFGHIJ");
	expect_attr("recoveries", "0");
	expect_eq(log_take("does not respond"), 0);
}

/* So it seems by a coarse clock, or if the adapter returns early. */
TEST(a_write_may_seem_faster_than_any_backpack_is)
{
	RIG(.ks0066 = true, DIRECT, .settings = "percent=0 i2c_hz=10000000");
	draw_full_frame(0);
}

TEST(an_unstated_limit_is_learned_once)
{
	RIG(SLOW_LCD("i2c_hz=400000" UNSTATED(61)));
	expect_ge(panel().counts.i2c_refusals, 1);
	recount();
	draw_full_frame(0);
	expect_eq(panel().counts.i2c_refusals, 0);
	/* 54 bytes, at the least */
	expect_ge(panel().counts.longest_i2c_us, 55 * 9 * 10 / 4);
}

TEST(the_adapter_is_asked_for_its_functions_once)
{
	RIG(SLOW_LCD(""), .readable = true);
	draw_full_frame(0);
	expect_eq(panel().counts.i2c_function_calls, 1);
}

TEST_OWN(a_short_count_is_a_failure)
{
	RIG(SLOW_LCD("i2c_nack_is_0"));
	/* With no pause, so that no read comes first and fails */
	put("here");
	display->injected = true;
	panel_set("i2c_address=0x3f");
	expect_error(write_text(display->node, "\fgone"), EIO);
	expect_attr("status", "no-response");
	expect_eq(log_take(NO_ANSWER), 1);

	panel_set("i2c_address=0x27");
	await_glass("gone", 3000);
}

static void on_alarm(int signal)
{
}

static void interrupt_each_millisecond(void)
{
	struct sigaction action = { .sa_handler = on_alarm, .sa_flags = SA_RESTART };
	struct itimerval timer = { { 0, 1000 }, { 0, 1000 } };

	expect(!sigaction(SIGALRM, &action, NULL) && !setitimer(ITIMER_REAL, &timer, NULL));
}

TEST_OWN(a_signal_is_no_fault_on_an_adapter_that_waits_interruptibly)
{
	RIG(SLOW_LCD(CP2112));
	interrupt_each_millisecond();
	for (int i = 0; i < 5; i++)
		draw_full_frame(i);
	expect_attr("status", "write-only");

	/* Nor does it leave the display lit for good. */
	unbind();
	expect(!panel().lit && !panel().backlight);
	alarm(0);
}

TEST(a_bus_that_speeds_up_is_timed_again)
{
	RIG(SLOW_LCD(""));
	draw_full_frame(0);
	display->injected = true;
	panel_set("i2c_hz=1000000");
	put("\f");
	sleep_ms(1000);
	panel_set("recount");
	draw_full_frame(1);
	expect_no_breach();
	expect_attr("recoveries", "1");
}

static char *adapter(void)
{
	glob_t found;

	expect(!glob("/sys/bus/i2c/devices/i2c-*", 0, NULL, &found));
	return found.gl_pathv[0];
}

/* Instruction-counted time makes this exact, whatever the host is doing. */
TEST_OWN(another_device_never_waits_10_ms_for_the_bus)
{
	int fd = open(format("/dev/%s", basename(adapter())), O_RDWR);
	uint64_t longest = 0;
	pid_t writer;
	char byte;

	RIG(.ks0066 = true, DIRECT);
	expect(!ioctl(fd, I2C_SLAVE, 0x50));
	writer = fork();
	for (int i = 0; !writer; i++)
		draw_full_frame(i);

	for (int i = 0; i < 40; i++, sleep_ms(1 + i % 7)) {
		uint64_t start = now_ns();

		expect_error(read(fd, &byte, 1), ENXIO);
		if (now_ns() - start > longest)
			longest = now_ns() - start;
	}
	expect(!kill(writer, SIGKILL));
	expect_ge(longest, 4000000);
	expect_le(longest, 10000000);
}

#define CELLS	"#address-cells = <1>; #size-cells = <0>;"
#define NODE(address, compatible) \
	"display@" #address " { reg = <0x" #address ">; compatible = \"" compatible "\";" \
	"display-width-chars = <20>; display-height-chars = <4>; };"

TEST_OWN(two_backpacks_that_start_together_are_as_quick_as_one)
{
	for (int i = 1; i >= 0; i--) {
		use(i);
		rig_prepare(&(struct rig){ SLOW_LCD("") });
		panel_set("i2c_address=%d", 0x26 + i);
	}
	panel_set("i2c_shared=%d", BIT(1));
	overlay_add("&i2c_arm { " CELLS NODE(26, "samsung,ks0066") NODE(27, "samsung,ks0066") "};");
	for (int i = 0; i < 2; i++) {
		use(i);
		rig_find();
		attr_set("check_interval_ms", "0");
	}
	for (int i = 0; i < 2; i++) {
		use(i);
		draw_full_frame(i);
		expect_le(panel().counts.longest_i2c_us, 8000);
	}
	for (int i = 0; i < 2; i++) {
		use(i);
		expect_a_quick_frame(2 + i);
		/* Six, as alone, and the read that follows a pause */
		expect_le(panel().counts.i2c_transfers, 6 + 1);
	}
}

static const struct rig names[] = {
	{ "hd44780", .ks0066 = true, BACKPACK },
	{ "hd44780-mjkdz", .ks0066 = true, BACKPACK, .board = LCDSIM_MJKDZ },
	{ "samsung,ks0066", .ks0066 = true, BACKPACK },
	{ "winstar,ws0010", .link = BACKPACK },
	{ "ks0066", .ks0066 = true, BACKPACK },
	{ "ws0010", .link = BACKPACK, .readable = true },
	{ "ks0066-mjkdz", .ks0066 = true, BACKPACK, .readable = true, .board = LCDSIM_MJKDZ },
	{ "ws0010-mjkdz", .link = BACKPACK, .board = LCDSIM_MJKDZ },
};

TEST_EACH(new_device_needs_no_device_tree, names)
{
	rig_prepare(row);
	shell("echo %d > /sys/module/ws0010_i2c/parameters/readable", row->readable);
	shell("echo %s 0x27 > %s/new_device", row->name, adapter());
	rig_find();
	expect_attr("status", row->readable ? "ok" : "write-only");
	expect_attr("geometry", "16x2");
	expect_attr("label", format("%s-0027", strrchr(adapter(), '-') + 1));
	/* Only a WS0010 can change its font table. */
	expect_eq(!strstr(attr_get("font_table_available"), "auto"), row->ks0066);
	put("no tree");
	expect_glass("no tree");
	expect(panel().backlight);

	shell("echo 0x27 > %s/delete_device", adapter());
	expect(!panel().lit && !panel().backlight);
}

TEST(a_node_with_the_compatible_of_mainline_is_left_alone)
{
	rig_prepare(&(struct rig){ .ks0066 = true, DIRECT });
	overlay_add("&i2c_arm { " CELLS NODE(27, "hit,hd44780") "};");
	sleep_ms(200);
	expect(!access(format("%s/%s-0027", adapter(), strrchr(adapter(), '-') + 1), F_OK));
	expect_eq(panel().counts.i2c_transfers, 0);
}

TEST(an_unknown_pinout_is_refused)
{
	rig_prepare(&(struct rig){ .link = BACKPACK });
	rig_plug(&(struct rig){ DIRECT, .properties = "backpack-pinout = \"other\";" });
	expect_eq(log_take("backpack-pinout must be common or mjkdz"), 1);
	expect_eq(log_take("failed with error"), 1);
	expect_eq(panel().counts.i2c_transfers, 0);
}

TEST(a_backpack_that_is_absent_at_probe_works_once_plugged_in)
{
	struct rig rig = { .ks0066 = true, DIRECT, .settings = "i2c_address=0x3f" };

	rig_prepare(&rig);
	rig_plug(&rig);
	rig_find();
	expect_attr("status", "no-response");
	write_text(display->node, "late");
	sleep_ms(3000);

	display->injected = true;
	panel_set("i2c_address=0x27 cold");
	sleep_ms(3000);
	expect_glass("late");
	expect(panel().backlight);
	expect_attr("status", "write-only");
	expect_eq(log_take(NO_ANSWER), 1);
	expect_eq(log_take("backlight"), 0);
}

static const struct rig absent[] = {
	{ "write-only", SLOW_LCD("") },
	{ "readable", SLOW_LCD(""), .readable = true },
	{ "count-of-0", SLOW_LCD("i2c_nack_is_0") },
};

/* Some adapters log each transfer that gets no acknowledge. */
TEST_EACH_OWN(an_absent_backpack_is_tried_each_second_or_five_times_for_writers, absent)
{
	uint64_t start;

	rig_up(row);
	display->injected = true;
	panel_set("i2c_address=0x3f");
	expect_error(write_text(display->node, "\e[L-gone"), EIO);
	expect_eq(log_take(NO_ANSWER), 1);

	recount();
	sleep_ms(10000);
	expect_ge(panel().counts.i2c_transfers, 8);
	expect_le(panel().counts.i2c_transfers, 10 + 1);

	recount();
	start = now_ns();
	for (int i = 0; now_ns() - start < 4000000000; i++, sleep_ms(10))
		expect_error(write_text(display->node, format("\e[L%c\r%d", "+-"[i % 2], i)), EIO);
	expect_le(panel().counts.i2c_transfers, 4 * 5 + 1);

	write_text(display->node, "\e[L+\fback");
	panel_set("i2c_address=0x27");
	await_glass("back", 3000);
	expect(panel_at_rest().backlight);
}

// SPDX-License-Identifier: GPL-2.0
/* A PCF8574 backpack that is driven directly */

#include <glob.h>
#include <linux/i2c-dev.h>
#include <signal.h>
#include <sys/ioctl.h>

#include "rig.h"

#define DIRECT		.link = BACKPACK, .direct = true, .cols = 20, .rows = 4
#define SLOW_LCD(more)	.ks0066 = true, DIRECT, .settings = "percent=145 " more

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
	{ "ws0010-100kHz", DIRECT },
	{ "ws0010-1MHz", DIRECT, .settings = "i2c_hz=1000000" },
};

TEST_EACH(a_slow_controller_is_right_on_any_adapter, adapters)
{
	rig_up(row);
	for (int i = 0; i < 3; i++) {
		draw_full_frame(i);
		sleep_ms(600);
	}
	expect_le(panel().counts.longest_i2c_us, 10000);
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

static const struct rig names[] = {
	{ "ks0066", .ks0066 = true, BACKPACK },
	{ "ws0010", .link = BACKPACK, .readable = true },
	{ "ks0066-mjkdz", .ks0066 = true, BACKPACK, true, LCDSIM_MJKDZ },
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
	put("no tree");
	expect_glass("no tree");
	expect(panel().backlight);

	shell("echo 0x27 > %s/delete_device", adapter());
	expect(!panel().lit && !panel().backlight);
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
	expect_eq(log_take("does not respond"), 1);
}

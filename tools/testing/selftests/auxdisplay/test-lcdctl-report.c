// SPDX-License-Identifier: GPL-2.0
/* lcdctl report */

#include <sys/utsname.h>

#include "lcdctl.h"

TEST(it_has_the_versions_the_node_and_the_state_but_not_the_text)
{
	struct utsname kernel;

	RIG(.readable = true, .properties = "label = \"porch\";");
	put("\fPIN 4711");
	expect_glass("PIN 4711");
	expect(!write_text("/dev/kmsg", "<6>ws0010 was given PIN 4711\n"));
	expect(strcmp(attr_get("busy_times_us"), "0 0"));

	expect_eq(run_lcdctl("report"), DONE);
	expect(!uname(&kernel));
	expect_said(format("\nkernel: %s aarch64\n", kernel.release));
	expect_said("\nmodule: ws0010_gpio");
	expect_said("\ndisplay: display-0\n  driver: ws0010-gpio\n");
	expect_said("  status: ok\n  checks: busy-flag address ram\n");
	expect_said(format("  busy_times_us: %s\n", attr_get("busy_times_us")));
	expect_said("  scroll_step_ms: 300\n");
	expect_said("  node: /display-0\n");
	expect_said("    bus-readable;\n    compatible = \"winstar,ws0010\";\n");
	expect_said("    display-width-chars = <16>;\n");
	expect_said("    label = \"porch\";\n");
	expect(!strstr(output, "PIN"));
	expect(!strstr(output, "plain file"));
}

/* A US2066 has them all. Of those left out, one is private and the others never change. */
TEST(it_has_every_attribute_and_so_has_the_abi_file)
{
	const char *others = " screen font_table_available max_contrast ";
	const char *kernels = " uevent name modalias driver_override ";
	char *abi = read_file("/docs/sysfs-driver-ws0010"), *names, *name;
	int count = 0;

	RIG(.native = LCDSIM_US2066);
	shell("cd %s && find . -maxdepth 1 -type f | cut -c3- >/tmp/names", display->device);
	expect_eq(run_lcdctl("report"), DONE);

	for (names = read_file("/tmp/names"); *(name = strsep(&names, "\n")); ) {
		if (strstr(kernels, format(" %s ", name)))
			continue;

		context("%s", name);
		expect(strstr(abi, format("/device/%s\n", name)));
		if (!strstr(others, format(" %s ", name)))
			expect_said(format("\n  %s: %s\n", name, attr_get(name)));
		count++;
	}
	expect_ge(count, 22);
}

TEST(it_has_the_plain_file_that_an_early_write_leaves)
{
	int status;

	shell("echo PIN 4711 | tee /dev/lcd > /dev/lcd-porch");
	RIG();
	status = run_lcdctl("report");
	shell("rm /dev/lcd /dev/lcd-porch");

	expect_eq(status, DONE);
	expect_said("\nfault: /dev/lcd is a plain file");
	expect_said("\nfault: /dev/lcd-porch is a plain file");
	expect(!strstr(output, "PIN"));
}

TEST(a_display_that_failed_to_bind_is_there_with_the_latest_of_the_log)
{
	int lines = 0;

	overlay_add("&{/} { broken { compatible = \"samsung,ks0066\"; }; };");
	/* Each try logs two lines, which the console can do without. */
	shell("dmesg -n 1");
	for (int i = 0; i < 30; i++)
		expect(write_text("/sys/bus/platform/drivers/ws0010-gpio/bind", "broken"));
	shell("dmesg -n 4");
	expect_ge(log_take("ws0010-gpio broken: "), 60);

	expect_eq(run_lcdctl("report"), DONE);
	expect_said("\ndisplay: broken\n  driver: none\n");
	expect_said("] ws0010-gpio broken: error -");
	expect_said(": data-gpios must");
	for (char *line = output; (line = strstr(line, "\n  [")); line++)
		lines++;
	expect_eq(lines, 40);
}

TEST(a_display_with_no_node_is_there)
{
	rig_prepare(&(struct rig){ .ks0066 = true, BACKPACK });
	expect_eq(run_lcdctl("report"), DONE);
	expect_said("\ndisplay: none");

	expect(!write_text("/sys/bus/i2c/devices/i2c-0/new_device", "ks0066 0x27"));
	expect_eq(run_lcdctl("report"), DONE);
	expect(!write_text("/sys/bus/i2c/devices/i2c-0/delete_device", "0x27"));
	expect_said("\ndisplay: 0-0027\n  driver: ws0010-i2c\n");
	expect_said("node: none; added as ks0066\n");
}

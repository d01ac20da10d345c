// SPDX-License-Identifier: GPL-2.0
/* lcdctl check on the controllers with their own I2C port */

#include "lcdctl.h"

#define BUS		"/sys/bus/i2c/devices/i2c-0/"
#define US2066		.native = LCDSIM_US2066
#define ST7032		.native = LCDSIM_ST7032
#define ST7036		.native = LCDSIM_ST7036
#define AIP31068	.native = LCDSIM_AIP31068

/* The glass's millivolts are those of each vendor's own example. */
static const struct module {
	const char *name;
	struct rig rig;
	const char *options, *line;
	int contrast, glass_mv;
} modules[] = {
	{ "nhd-0216cw", { US2066 }, .contrast = 127 },
	{ "nhd-0220cw", { US2066, .cols = 20 }, .contrast = 127 },
	{ "nhd-0420cw", { US2066, .cols = 20, .rows = 4 }, .contrast = 127 },
	{ "so1602", { US2066, .settings = "strapped=1 cold" }, .contrast = 255 },
	{ "aqm0802", { ST7032, .cols = 8 }, .contrast = 32, 4488 },
	{ "aqm1602", { ST7032 }, .contrast = 35, 4686 },
	{ "aqm1602-5v", { ST7032, .five_volts = true }, .contrast = 35, 5000 },
	{ "nhd-c0216ciz", { ST7032 }, .contrast = 24, 4950 },
	{ "nhd-c0220biz", { ST7036, .cols = 20 }, .contrast = 32, 5610 },
	{ "mccog21605", { ST7032 }, .contrast = 4, 4950 },
	{ "mccog21605-5v", { ST7032, .five_volts = true }, .contrast = 9, 4500 },
	{ "mccog22005", { ST7036, .cols = 20 }, .contrast = 4, 4950 },
	{ "grove-v5", { AIP31068 } },
	{ "us2066-5v-at-3d", { US2066, .five_volts = true, .settings = "i2c_address=0x3d" },
	  "--address 3d --controller ssd1311 --io-5v", "controller=us2066,addr=0x3d,io_5v", 127 },
	{ "us2066-dimmed", { US2066 }, "--controller us2066 --contrast 9",
	  "controller=us2066,contrast=9", 9 },
	{ "st7036-5v", { ST7036, .five_volts = true }, "--controller st7036", "controller=st7036",
	  32, 5000 },
	{ "aip31068-20x4", { AIP31068, .cols = 20, .rows = 4 }, "--controller aip31068 --size 20x4",
	  "controller=aip31068,display_width=20,display_height=4" },
	{ "with-reset-and-supply", { US2066, .reset = true, .vdd = true },
	  "--module nhd-0216cw --reset 11 --vdd 13 --hold 0",
	  "module=nhd-0216cw,pin_reset=11,pin_vdd=13", 127 },
};

static void check_module(const struct module *module)
{
	expect_eq(run_check(format("--i2c 0 %s",
				   module->options ?: format("--module %s", module->name))), DONE);
}

static void expect_drive(const struct module *module)
{
	expect_eq(panel().drive.contrast, module->contrast);
	expect_eq(panel().glass_mv, module->glass_mv);
	expect_no_breach();
}

TEST_EACH(the_pattern_shows_and_the_line_is_printed, modules)
{
	rig_prepare(&row->rig);
	/* As after power-on, and then as lcdctl has left it */
	for (int run = 0; run < 2; run++) {
		check_module(row);
		expect_glass(printed_pattern());
		expect_drive(row);
		expect_eq(panel().counts.status_reads, 0);
		expect(!strstr(output, "lcdctl:"));
	}
	expect_said(format("\ndtoverlay=ws0010-native-i2c,%s\n",
			   row->line ?: format("module=%s", row->name)));
}

static void expect_driver_to_drive(const struct module *module)
{
	int cols = module->rig.cols ?: 16, rows = module->rig.rows ?: 2;

	rig_find();
	put(format("\fHello\e[Lx%dy%d;Z", cols - 1, rows - 1));
	expect_glass(format("Hello%.*s%*s", rows - 1, "|||", cols, "Z"));
	expect_drive(module);
}

TEST_EACH(the_printed_recipes_work, modules)
{
	char *address;

	rig_prepare(&row->rig);
	check_module(row);

	/* Each starts from a new panel, which has none of lcdctl's settings. */
	rig_prepare(&row->rig);
	load_printed_overlay();
	expect_driver_to_drive(row);
	address = strrchr(display->device, '-') + 1;
	overlays_remove();

	rig_prepare(&row->rig);
	load_printed_node();
	expect_driver_to_drive(row);
	overlays_remove();

	if (!strstr(output, "as root:\n\nmodprobe ws0010-native-i2c\n")) {
		expect(strstr(output, "sitronix,booster;") || strstr(output, "\tsolomon,") ||
		       strstr(output, "-gpios"));
		return;
	}
	rig_prepare(&row->rig);
	shell("grep ^echo /tmp/output | sh -e");
	expect_driver_to_drive(row);
	expect(!write_text(BUS "delete_device", format("0x%s", address)));
}

TEST(the_report_has_such_a_display)
{
	RIG(ST7032);
	expect_eq(run_lcdctl("report"), DONE);
	expect_said("\ndisplay: 0-003e\n  driver: ws0010-native-i2c\n");
	expect_said("  contrast: 32\n");
}

TEST(with_no_module_named_the_booster_stays_off)
{
	rig_prepare(&(struct rig){ ST7032 });
	expect_eq(run_check("--i2c 0 --controller st7032"), DONE);
	expect(!panel().drive.booster);
	expect_said("The booster is off");
	expect(!strstr(output, "sitronix,booster"));
}

static const struct {
	const char *name, *settings;
} adapters[] = {
	{ "unstated-limit", "i2c_unstated_len=2 i2c_unstated_error=22" },
	{ "smbus", "adapter=3" },
	{ "400-khz-and-a-slow-chip", "i2c_hz=400000 percent=150" },
};

TEST_EACH(the_pattern_shows_through_any_adapter, adapters)
{
	rig_prepare(&(struct rig){ AIP31068, .settings = row->settings });
	expect_eq(run_check("--i2c 0 --module grove"), DONE);
	expect_glass(PATTERN_16X2);
	expect_eq(panel().counts.i2c_refusals, 0);
}

TEST(silence_is_explained_and_no_other_address_is_tried)
{
	rig_prepare(&(struct rig){ ST7036, .settings = "i2c_address=0x3d" });
	expect_eq(run_check("--i2c 0 --module nhd-c0220biz"), FAULT);
	expect_said("Fault: nothing answers at 0x3c on /dev/i2c-0");
	expect_said("A reset pin must not float");
	expect_said("pull-ups");
	expect(!strstr(output, "should show") && !strstr(output, "dtoverlay"));
	expect_eq(panel().counts.i2c_transfers, 1);
}

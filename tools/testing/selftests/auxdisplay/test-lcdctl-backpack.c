// SPDX-License-Identifier: GPL-2.0
/* lcdctl check through a PCF8574 backpack */

#include "lcdctl.h"

#define BUS	"/sys/bus/i2c/devices/i2c-0/"
#define LCD	.ks0066 = true, BACKPACK
#define MJKDZ	.board = LCDSIM_MJKDZ

static const struct {
	const char *name;
	struct rig rig;
	const char *options, *line;
} backpacks[] = {
	{ "common", { LCD }, "", "" },
	{ "mjkdz", { LCD, MJKDZ }, "", ",pinout=mjkdz" },
	{ "oled-on-smbus",
	  { .link = BACKPACK, .readable = true, .settings = "adapter=2 i2c_address=0x3f" },
	  "--address 3f --controller ws0010 --readable", ",addr=0x3f,controller=ws0010,readable" },
	{ "hd44780-on-a-cp2112", { LCD, .settings = "i2c_unstated_len=61 i2c_unstated_error=22" },
	  "--controller hd44780", "" },
	{ "16x1-as-8x2", { LCD, .rows = 1, .buffer_width = 8 }, "--size 16x1 --buffer-width 8",
	  ",display_height=1,buffer_width=8" },
	{ "mjkdz-20x4", { LCD, MJKDZ, .readable = true, .cols = 20, .rows = 4 },
	  "--size 20x4 --readable", ",pinout=mjkdz,display_width=20,display_height=4,readable" },
};

static void expect_pinout(const struct rig *rig)
{
	expect_said(format("has the %s pinout", rig->board == LCDSIM_MJKDZ ? "mjkdz" : "common"));
}

TEST_EACH(the_pinout_is_told_and_the_recipes_work, backpacks)
{
	char *address;

	rig_prepare(&row->rig);
	/* As after power-on, and then as lcdctl has left it */
	for (int run = 0; run < 2; run++) {
		expect_eq(run_check(format("--i2c 0 %s", row->options)), DONE);
		expect_pinout(&row->rig);
		expect_glass(printed_pattern());
		expect(panel().backlight);
		expect(!strstr(output, "lcdctl:"));
		expect_no_breach();
	}
	expect_said(format("\ndtoverlay=ws0010-backpack%s\n", row->line));

	load_printed_overlay();
	expect_driver_to_work(&row->rig, true);
	load_printed_node();
	rig_find();
	address = strrchr(display->device, '-') + 1;
	expect_driver_to_work(&row->rig, true);

	/* The modules are loaded already. */
	expect_said("as root:\n\nmodprobe ws0010-i2c\n");
	shell("grep ^echo /tmp/output | sh -e");
	expect_driver_to_work(&row->rig, true);
	expect(!write_text(BUS "delete_device", format("0x%s", address)));
	expect(!write_text("/sys/module/ws0010_i2c/parameters/readable", "0"));
}

TEST(a_switched_supply_is_turned_on_first)
{
	struct rig rig = { LCD, MJKDZ, .vdd = true };

	rig_prepare(&rig);
	expect_eq(run_check("--i2c 0 --vdd 13"), DONE);
	expect_pinout(&rig);
	expect_glass(PATTERN_16X2);
	load_printed_overlay();
	expect_driver_to_work(&rig, true);
	load_printed_node();
	expect_driver_to_work(&rig, true);
}

TEST(with_no_reads_the_pinout_is_not_claimed_and_can_be_given)
{
	rig_prepare(&(struct rig){ LCD, MJKDZ, .settings = "reads=2" });
	/* The first guess is wrong. */
	display->injected = true;
	expect_eq(run_check("--i2c 0"), DONE);
	expect_said("the pinout cannot be told");
	expect_eq(run_check("--i2c i2c-0 --pinout mjkdz"), DONE);
	expect_glass(PATTERN_16X2);
}

TEST(a_stuck_line_is_named_by_its_port)
{
	rig_prepare(&(struct rig){ LCD, MJKDZ });
	panel_set("fault=%d fault_arg=%u strike", LCDSIM_STUCK_LOW, BIT(5));
	display->injected = true;
	expect_eq(run_check("--i2c 0 --readable"), FAULT);
	expect_said("Fault: DB5 (P1) is stuck low");
}

TEST(a_plain_overlay_finds_the_label_of_the_bus)
{
	rig_prepare(&(struct rig){ LCD });
	expect_eq(run_lcdctl("overlay --i2c 0"), DONE);
	expect_eq(panel().counts.i2c_transfers, 0);
	expect_said("\n&i2c1 {\n");
}

TEST(no_other_address_is_tried)
{
	rig_prepare(&(struct rig){ LCD });
	expect_eq(run_check("--i2c 0 --address 0x26"), FAULT);
	expect_said("Fault: nothing answers at 0x26 on /dev/i2c-0");
	expect_eq(panel().counts.i2c_transfers, 1);
}

TEST(an_address_that_a_driver_holds_is_left_alone)
{
	RIG(LCD);
	put("\fmine");
	expect_eq(run_check("--i2c 0"), BUSY);
	expect_said("a driver holds 0x27");
	expect_glass("mine");
}

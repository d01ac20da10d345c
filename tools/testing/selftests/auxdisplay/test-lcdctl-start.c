// SPDX-License-Identifier: GPL-2.0
/* lcdctl check starts a controller as the driver does, so that it speaks for the driver. */

#include "lcdctl.h"

#define LCD	"--controller ks0066 "
#define EIGHT	"--data 22,23,24,25,6,13,19,26 "
#define CLEAR	0x01

static const struct start {
	const char *name;
	struct rig rig;
	const char *options;
} starts[] = {
	{ "ws0010-4", {}, "" },
	{ "ws0010-4-in-step", { .settings = "instruction=0x28" }, "" },
	{ "ws0010-4-out-of-step", { .settings = "instruction=0x28 nibble=8" }, "" },
	{ "ws0010-8", { .link = GPIO8 }, EIGHT },
	{ "ws0010-8080", { .link = INTEL4 }, "--rd 21" },
	{ "ws0010-serial", { .link = SPI_GPIO }, "--bus serial" },
	{ "ks0066-4", { .ks0066 = true }, LCD },
	{ "ks0066-8", { .ks0066 = true, GPIO8 }, LCD EIGHT },
	{ "ks0066-one-line", { .ks0066 = true, .rows = 1 }, LCD "--size 16x1" },
	{ "ks0066-split", { .ks0066 = true, .rows = 1, .buffer_width = 8 },
	  LCD "--size 16x1 --buffer-width 8" },
	{ "backpack", { .ks0066 = true, BACKPACK }, "--i2c 0 --pinout common" },
	{ "us2066", { .native = LCDSIM_US2066 }, "--i2c 0 --module nhd-0216cw" },
	{ "us2066-strapped", { .native = LCDSIM_US2066, .settings = "strapped=1 cold" },
	  "--i2c 0 --module so1602" },
	{ "st7032", { .native = LCDSIM_ST7032 }, "--i2c 0 --module aqm1602" },
	{ "st7036", { .native = LCDSIM_ST7036, .cols = 20 }, "--i2c 0 --module nhd-c0220biz" },
	{ "aip31068", { .native = LCDSIM_AIP31068 }, "--i2c 0 --module grove-v5" },
};

static void power_on(const struct start *start)
{
	if (start->rig.native || start->rig.link == BACKPACK)
		rig_prepare(&start->rig);
	else
		wire(start->rig);
}

/* Return: the instructions that the panel has had, up to the one after Clear. */
static char *instructions(void)
{
	struct lcdsim_counts counts = panel().counts;
	const uint8_t *clear = memchr(counts.log, CLEAR, LCDSIM_LOG_LEN - 1);
	char *text = "";

	expect(clear);
	for (const uint8_t *byte = counts.log; byte <= clear + 1; byte++)
		text = format("%s %02x", text, *byte);
	return text;
}

TEST_EACH(the_panel_gets_the_same_instructions_from_both, starts)
{
	char *lcdctls;

	power_on(row);
	expect_eq(run_check(row->options), DONE);
	lcdctls = instructions();
	expect_no_breach();

	power_on(row);
	load_printed_overlay();
	rig_find();
	expect_attr("status", "write-only");
	if (strcmp(instructions(), lcdctls))
		fail("the driver sent%s, and lcdctl%s", instructions(), lcdctls);
}

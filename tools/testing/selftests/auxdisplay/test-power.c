// SPDX-License-Identifier: GPL-2.0
/* The supply, suspend, and what is left on the glass afterwards */

#include "rig.h"

static const struct rig rigs[] = {
	{ "ws0010-vdd", .vdd = true },
	{ "ws0010-keeps-power", .readable = true },
	{ "ws0010-loses-power", .settings = "cut_in_suspend=1" },
	{ "ws0010-spi-vdd", .link = SPI_BYTES, .readable = true, .vdd = true },
	{ "ws0010-8080-vdd", .link = INTEL8, .readable = true, .vdd = true },
	{ "ks0066-vdd", .ks0066 = true, .readable = true, .vdd = true },
	{ "ks0066-pcf8574", .ks0066 = true, BACKPACK, .settings = "cut_in_suspend=1" },
	{ "backpack", .ks0066 = true, BACKPACK, .direct = true, .settings = "cut_in_suspend=1" },
	{ "backpack-mjkdz", .link = BACKPACK, true, LCDSIM_MJKDZ, .direct = true },
	{ "mcp23008", .ks0066 = true, BACKPACK, .board = LCDSIM_MCP23008 },
	{ "rgb-plate", .ks0066 = true, BACKPACK, true, LCDSIM_RGB_PLATE },
	{ "40x4-vdd", .ks0066 = true, .two_controllers = true, .cols = 40, .rows = 4, .vdd = true },
};

TEST_EACH(suspend_darkens_and_resume_restores, rigs)
{
	rig_up(row);
	if (!row->ks0066)
		attr_set("font_table", "english-russian");
	learn_drawings("€");
	put(BELL " \1 5€\n two\e[LC\e[LL");

	suspend();
	expect(!panel().lit_in_suspend);
	if (row->two_controllers)
		expect(!lower_panel().lit_in_suspend && !lower_panel().powered_in_suspend);
	expect_eq(panel().powered_in_suspend, !row->vdd);

	sleep_ms(1000);
	expect_glass("₁ 5€|two");
	expect_glyph(1, BELL_ROWS);
	expect_cursor(3, 1);
	expect_eq(panel().rom, row->ks0066 ? 4 : 2);
	expect(panel().backlight);
}

TEST_EACH(unbind_leaves_the_panel_dark, rigs)
{
	rig_up(row);
	put("lit");
	unbind();
	expect(!panel().lit && !panel().backlight);
	expect_eq(panel().powered, !row->vdd);
}

TEST(a_panel_that_was_never_started_is_darkened_too)
{
	struct rig rig = { .settings = "instruction=0x0c data=0x41" };

	rig_prepare(&rig);
	rig_plug(&rig);
	rig_find();
	expect_glass("A");
	unbind();
	expect(!panel().lit);
}

// SPDX-License-Identifier: GPL-2.0
/* What the ST7032 and ST7036 add to an HD44780: a page of instructions for the glass's supply */

#include <linux/minmax.h>

#include "panel.h"

#define FOLLOWER_SETTLE_NS	200000000
#define BOOSTER_MAX_MV		3500
/* The vendors' examples come to 4.5 V and more. */
#define FAINTEST_MV		3500

void st703x_reset(struct panel *p)
{
	p->chip.drive = (struct lcdsim_drive){ .bias = 4, .contrast = 32, .ratio = 2 };
}

unsigned int st703x_glass_mv(const struct panel *p)
{
	static const u16 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const struct lcdsim_drive *drive = &p->chip.drive;
	u32 mv = p->set.vdd_mv * gain_percent[drive->ratio] * (drive->contrast + 36) / 10000;

	return drive->follower ? min(mv, p->set.vdd_mv << drive->booster) : 0;
}

bool st703x_is_legible(const struct panel *p)
{
	return st703x_glass_mv(p) >= FAINTEST_MV && !p->chip.double_height;
}

static void function_set(struct panel *p, u8 byte)
{
	struct panel_chip *chip = &p->chip;

	/* The I2C port needs the 8-bit mode, and an ST7032 has only two pages. */
	chip->page = byte & 3;
	panel_breach(p, LCDSIM_FORBIDDEN, !(byte & 0x10) ||
		     chip->page > (p->set.native == LCDSIM_ST7036 ? 2 : 1));
	chip->two_lines = byte & 8;
	chip->double_height = byte & 4;
}

static void supply_setting(struct panel *p, u64 now, u8 byte)
{
	struct lcdsim_drive *drive = &p->chip.drive;

	switch (byte >> 4) {
	case 1:
		/* Bit 0 is for an ST7036's glass of three rows alone. */
		panel_breach(p, LCDSIM_FORBIDDEN, p->set.native == LCDSIM_ST7036 && byte & 1);
		drive->bias = byte & 15;
		break;
	case 4:
		/* The data that follows would go to the icons. */
		panel_breach(p, LCDSIM_FORBIDDEN, true);
		break;
	case 5:
		drive->booster = !!(byte & 4);
		drive->contrast = (byte & 3) << 4 | (drive->contrast & 15);
		panel_breach(p, LCDSIM_OVERVOLTAGE,
			     drive->booster && p->set.vdd_mv > BOOSTER_MAX_MV);
		break;
	case 6:
		if (byte & 8 && !drive->follower)
			p->chip.supply_settled_at = now + FOLLOWER_SETTLE_NS;
		drive->follower = !!(byte & 8);
		drive->ratio = byte & 7;
		break;
	case 7:
		drive->contrast = (drive->contrast & 0x30) | (byte & 15);
		break;
	}
}

bool st703x_takes(struct panel *p, u64 now, u8 byte)
{
	if (byte >> 5 == 1)
		function_set(p, byte);
	else if (!p->chip.page || byte < 0x10 || byte >= 0x80)
		return false;
	else if (p->chip.page == 1)
		supply_setting(p, now, byte);
	return true;
}

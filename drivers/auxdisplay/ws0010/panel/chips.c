// SPDX-License-Identifier: GPL-2.0
/* Where the controllers differ: their timing, and how they start */

#include <linux/export.h>
#include <linux/kernel.h>

#include "controller.h"
#include "text/font.h"

#define WS0010_SUPPLY_SETTLE_NS		(10 * NSEC_PER_MSEC)
/* What the HD44780, which the KS0066U stands for, wants after its first Function Set */
#define KS0066_RESYNC_NS		(4100 * NSEC_PER_USEC)

/*
 * Five zero nibbles make the next nibble a low one, whatever came before; in
 * 8-bit mode they do nothing. The controller then holds half an instruction or
 * none, and what follows must be harmless and lead to the same state either way.
 */
static int ws0010_oled_resync(struct ws0010_controller *ctl, u8 function, bool stay_lit)
{
	/* Home or "4 bits", then Function Set */
	const u8 narrow[] = { 0x00, 0x00, 0x00, 0x00, 0x00, 0x20, 0x20, function << 4 };
	/* In 4-bit mode, the high halves are Display Off and then "8 bits, two lines". */
	const u8 wide[] = {
		0x00, 0x00, 0x00, 0x00, stay_lit ? 0x00 : WS0010_CONTROL,
		WS0010_DDRAM, function, WS0010_DDRAM,
	};
	/* Some hosts add a clock edge to their very first frame. */
	const u8 serial[] = { 0x00 };

	if (ctl->bus->framed)
		return ws0010_resync(ctl, serial, sizeof(serial), 0);
	if (ctl->bus->nibbles)
		return ws0010_resync(ctl, narrow, sizeof(narrow), 0);
	return ws0010_resync(ctl, wide, sizeof(wide), 0);
}

static int ws0010_oled_configure(struct ws0010_controller *ctl, u8 function, bool stay_lit)
{
	int ret;

	ret = stay_lit ? 0 : ws0010_send(ctl, WS0010_CONTROL);
	if (!ret)
		ret = ws0010_send(ctl, function);
	/* The best known cure for rows that a warm restart has swapped */
	if (!ret && !stay_lit)
		ret = ws0010_send(ctl, WS0010_TEXT_POWER_OFF);
	if (!ret)
		ret = ws0010_send(ctl, WS0010_TEXT_POWER_ON);
	if (!ret)
		ws0010_pause(WS0010_SUPPLY_SETTLE_NS);
	return ret;
}

/* "8 bits" three times gets there from any state; "4 bits" can then follow. */
static int ks0066_resync(struct ws0010_controller *ctl, u8 function, bool stay_lit)
{
	const u8 wide = function | WS0010_FUNCTION_8BIT;
	const u8 steps[] = { wide, wide, wide, function };

	return ws0010_resync(ctl, steps, sizeof(steps), KS0066_RESYNC_NS);
}

static int ks0066_configure(struct ws0010_controller *ctl, u8 function, bool stay_lit)
{
	int ret = ws0010_send(ctl, function);

	return ret || stay_lit ? ret : ws0010_send(ctl, WS0010_CONTROL);
}

/* The sheets disagree, so each time is the worst that any of them gives. */
const struct ws0010_chip ws0010_chip_ws0010 = {
	.fonts = ws0010_fonts,
	.nr_fonts = ARRAY_SIZE(ws0010_fonts),
	.task_ns = {
		[WS0010_TASK_INSTRUCTION] = 600000,
		[WS0010_TASK_DATA] = 600000,
		[WS0010_TASK_HOME] = 600000,
		[WS0010_TASK_CLEAR] = 6200000,
	},
	.power_on_ms = 500,
	.resync = ws0010_oled_resync,
	.configure = ws0010_oled_configure,
};
EXPORT_SYMBOL_GPL(ws0010_chip_ws0010);

/* The sheet's times are for 270 kHz. Real modules run slower: allow half as long again. */
const struct ws0010_chip ws0010_chip_ks0066 = {
	.fonts = &ws0010_ks0066_font,
	.nr_fonts = 1,
	.task_ns = {
		[WS0010_TASK_INSTRUCTION] = 39000 * 3 / 2,
		[WS0010_TASK_DATA] = 43000 * 3 / 2,
		[WS0010_TASK_HOME] = 1530000 * 3 / 2,
		[WS0010_TASK_CLEAR] = 1530000 * 3 / 2,
	},
	.power_on_ms = 50,
	.slow_home = true,
	.clear_homes = true,
	.lines_are_40 = true,
	.has_one_line_mode = true,
	.has_recovery_time = true,
	.resync = ks0066_resync,
	.configure = ks0066_configure,
};
EXPORT_SYMBOL_GPL(ws0010_chip_ks0066);

// SPDX-License-Identifier: GPL-2.0
/* The WS0010 OLED controller */

#include <linux/export.h>
#include <linux/kernel.h>

#include "controller.h"
#include "text/font.h"

/* Text mode, with the internal supply off or on. The supply takes time to follow. */
#define WS0010_TEXT_POWER_OFF		0x13
#define WS0010_TEXT_POWER_ON		0x17
#define WS0010_SUPPLY_SETTLE_NS		(10 * NSEC_PER_MSEC)

/*
 * Always two lines, since one-line mode is thought to leave the rows swapped. The low
 * two bits are the font table, FT1 and FT0.
 */
static u8 ws0010_oled_function_set(const struct ws0010_controller *ctl)
{
	return WS0010_FUNCTION | (ctl->bus->nibbles ? 0 : WS0010_FUNCTION_8BIT) |
	       WS0010_FUNCTION_2LINES | ctl->target.setup.font_table;
}

static int ws0010_oled_resync_nibbles(struct ws0010_controller *ctl, enum ws0010_light light)
{
	/*
	 * Turn the display off before Function Set, as the sheet wants.
	 *
	 *   It was		It takes these nibbles as
	 *   in step		82, 80: two addresses; 08: Display Off
	 *   in 8-bit mode	8X: an address; 2X: "4 bits"; then 80 and 08 likewise
	 */
	static const u8 darken[] = { 0x80, 0x20, 0x80, 0x00, 0x00, 0x80 };
	/*
	 * The sheet's sequence is five zeros, a 2, and Function Set. After five zeros
	 * the next nibble is a low one, whatever came before, so the 2 is Home. In
	 * 8-bit mode the zeros do nothing, and the 2 is "4 bits".
	 *
	 * The last byte may have ended in a zero, and what a sixth does is unknown, so
	 * an 8 comes first. A second 8 makes the count of nibbles even, which keeps an
	 * LCD in step that has been mistaken for a WS0010.
	 */
	static const u8 align[] = { 0x80, 0x80, 0x00, 0x00, 0x00, 0x00, 0x00, 0x20 };
	int ret;

	if (light == WS0010_DARK)
		ret = ws0010_send_unsynced(ctl, darken, sizeof(darken), 0);
	else
		ret = ws0010_hide_cursor(ctl);
	if (ret)
		return ret;

	ret = ws0010_send_unsynced(ctl, align, sizeof(align), 0);
	ws0010_hold_writes(ctl, ws0010_job_limit(ctl, WS0010_JOB_HOME));
	return ret;
}

/*
 * On eight lines, a healthy controller takes these as its own Function Set, as addresses,
 * and as nothing. One that has fallen into 4-bit mode sees only their high halves: five
 * zeros and a nibble bring it in step, and the last two are "8 bits, two lines".
 *
 * Any address will do, so the cursor's is used. The cursor then need not be hidden
 * first, which would light a controller that has been reset before its Function Set.
 */
static int ws0010_oled_resync_bytes(struct ws0010_controller *ctl, enum ws0010_light light)
{
	const u8 address = ctl->target.cursor ? ctl->target.cursor : WS0010_DDRAM;
	const u8 steps[] = {
		address,
		0x00, 0x00, 0x00, 0x00, light == WS0010_DARK ? WS0010_CONTROL : 0x00,
		address, ws0010_oled_function_set(ctl), address,
	};

	return ws0010_send_unsynced(ctl, steps, sizeof(steps), 0);
}

/* /CS keeps the bus in step, but some hosts add a clock edge to their very first frame. */
static int ws0010_oled_resync_serial(struct ws0010_controller *ctl, enum ws0010_light light)
{
	static const u8 steps[] = { 0x00, WS0010_CONTROL };

	return ws0010_send_unsynced(ctl, steps, light == WS0010_DARK ? 2 : 1, 0);
}

static int ws0010_oled_resync(struct ws0010_controller *ctl, enum ws0010_light light)
{
	if (ctl->bus->has_chip_select)
		return ws0010_oled_resync_serial(ctl, light);
	if (ctl->bus->nibbles)
		return ws0010_oled_resync_nibbles(ctl, light);
	return ws0010_oled_resync_bytes(ctl, light);
}

static int ws0010_oled_set_power(struct ws0010_controller *ctl, u8 instruction)
{
	int ret = ws0010_send(ctl, instruction);

	ws0010_hold_writes(ctl, WS0010_SUPPLY_SETTLE_NS);
	return ret;
}

static int ws0010_oled_send_settings(struct ws0010_controller *ctl, enum ws0010_light light)
{
	if (light == WS0010_LIT)
		return ws0010_oled_set_power(ctl, WS0010_TEXT_POWER_ON);

	/* Cycling the internal supply is the best known cure for swapped rows. */
	return ws0010_oled_set_power(ctl, WS0010_TEXT_POWER_OFF) ?:
	       ws0010_oled_set_power(ctl, WS0010_TEXT_POWER_ON);
}

/* The sheets disagree, so each time is the worst that any of them gives. */
const struct ws0010_chip ws0010_chip_ws0010 = {
	.features = {
		.fonts = ws0010_fonts,
		.nr_fonts = ARRAY_SIZE(ws0010_fonts),
		.nr_slots = WS0010_SLOTS,
	},
	.interfaces = { .has_8080 = true, .has_serial = true, .unread_strobe_ns = 10000 },
	.job_ns = {
		[WS0010_JOB_INSTRUCTION] = 600000,
		[WS0010_JOB_DATA] = 600000,
		/* An LCD's time, since an LCD is easily taken for a WS0010 */
		[WS0010_JOB_HOME] = 1530000 * 3 / 2,
		[WS0010_JOB_CLEAR] = 6200000,
	},
	.power_on_ms = 500,
	.line_spacing = 0x40,
	.line_len = WS0010_LINE_LEN,
	.selects_font = true,
	.function_set = ws0010_oled_function_set,
	.resync = ws0010_oled_resync,
	.send_settings = ws0010_oled_send_settings,
};
EXPORT_SYMBOL_GPL(ws0010_chip_ws0010);

// SPDX-License-Identifier: GPL-2.0
/* The WS0010 OLED controller. Function Set is thought to swap its rows while it is lit. */

#include <linux/export.h>
#include <linux/kernel.h>

#include "controller.h"
#include "text/font.h"

/* Text mode, with the internal supply off or on. The supply takes time to follow. */
#define WS0010_TEXT_POWER_OFF		0x13
#define WS0010_TEXT_POWER_ON		0x17
#define WS0010_SUPPLY_SETTLE_NS		(10 * NSEC_PER_MSEC)

/* The low two bits are the font table, FT1 and FT0. */
static u8 ws0010_oled_function(const struct ws0010_controller *ctl)
{
	return WS0010_FUNCTION | (ctl->bus->nibbles ? 0 : WS0010_FUNCTION_8BIT) |
	       WS0010_FUNCTION_2LINES | ctl->target.setup.font_table;
}

static int ws0010_oled_resync_nibbles(struct ws0010_controller *ctl, enum ws0010_resync how)
{
	/*
	 * A controller that has just got its power is dark, and takes the first two as
	 * Set Address and "4 bits". One that is in step takes them as a Set Address.
	 * Both then get another, and Display Off.
	 */
	static const u8 darken[] = { 0x80, 0x20, 0x80, 0x00, 0x00, 0x80 };
	/*
	 * Five zeros make the next nibble a low one, whatever came before, so that
	 * the 2 is Home. In 8-bit mode they do nothing, and the 2 is "4 bits". What a
	 * sixth zero does is unknown, and the last byte may have ended in one, so an 8
	 * comes first. A second 8 makes the count even, so that a look-alike with no
	 * such rule stays in step.
	 */
	static const u8 align[] = { 0x80, 0x80, 0x00, 0x00, 0x00, 0x00, 0x00, 0x20 };
	const u8 function[] = { ws0010_oled_function(ctl), ws0010_oled_function(ctl) << 4 };
	int ret = 0;

	if (how == WS0010_RESYNC_DARK)
		ret = ws0010_send_unsynced(ctl, darken, sizeof(darken), 0);
	if (!ret)
		ret = ws0010_send_unsynced(ctl, align, sizeof(align), 0);
	ws0010_hold_writes(ctl, ws0010_job_limit(ctl, WS0010_JOB_HOME));
	if (ret || how == WS0010_RESYNC_UNSEEN)
		return ret;

	return ws0010_send_unsynced(ctl, function, sizeof(function), 0);
}

static int ws0010_oled_resync(struct ws0010_controller *ctl, enum ws0010_resync how)
{
	u8 function = ws0010_oled_function(ctl);
	bool dark = how == WS0010_RESYNC_DARK;
	/*
	 * In 8-bit mode, the last three are Set Address, Function Set, Set Address.
	 * In 4-bit mode the high halves of the last two make that Function Set. The
	 * last is held to 0xa0, since 0xb0 is no address: from 4-bit mode, font table
	 * 11 is then reached only by the next Function Set.
	 */
	const u8 bytes[] = {
		0x80, 0x00, 0x00, 0x00, 0x00, dark ? WS0010_CONTROL : 0x00,
		0x80, function, min_t(u8, function << 4, 0xa0),
	};
	/* Some hosts add a clock edge to their very first frame. */
	const u8 frames[] = { 0x00, dark ? WS0010_CONTROL : function };

	if (ctl->bus->nibbles)
		return ws0010_oled_resync_nibbles(ctl, how);
	if (ctl->bus->has_chip_select)
		return ws0010_send_unsynced(ctl, frames, how == WS0010_RESYNC_UNSEEN ? 1 : 2, 0);

	/* On eight lines, only Function Set could mend the width of the bus. */
	return how == WS0010_RESYNC_UNSEEN ? 0 : ws0010_send_unsynced(ctl, bytes, sizeof(bytes), 0);
}

static int ws0010_oled_set_power(struct ws0010_controller *ctl, u8 instruction)
{
	int ret = ws0010_send(ctl, instruction);

	ws0010_hold_writes(ctl, WS0010_SUPPLY_SETTLE_NS);
	return ret;
}

static int ws0010_oled_send_settings(struct ws0010_controller *ctl)
{
	return ws0010_oled_set_power(ctl, WS0010_TEXT_POWER_ON);
}

/* Cycling the internal supply is the best known cure for swapped rows. */
static int ws0010_oled_configure(struct ws0010_controller *ctl)
{
	return ws0010_set_control(ctl, 0) ?: ws0010_send(ctl, ws0010_oled_function(ctl)) ?:
	       ws0010_oled_set_power(ctl, WS0010_TEXT_POWER_OFF) ?: ws0010_oled_send_settings(ctl);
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
	.configures_in_dark = true,
	.resync = ws0010_oled_resync,
	.configure = ws0010_oled_configure,
	.send_settings = ws0010_oled_send_settings,
};
EXPORT_SYMBOL_GPL(ws0010_chip_ws0010);

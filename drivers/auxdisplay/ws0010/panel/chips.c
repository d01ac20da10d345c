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
 * 8-bit mode they do nothing. What a sixth does is unknown, and the last byte may
 * have ended in a zero, so an 8 comes first. That is harmless as either half of an
 * instruction. After the zeros the controller holds half an instruction or none,
 * and what follows must lead to the same state either way.
 */
static int ws0010_oled_resync(struct ws0010_controller *ctl, u8 function, enum ws0010_resync how)
{
	/* If it is in step already, a Set Address and then Display Off */
	const u8 dark_nibbles[] = { 0x80, 0x00, 0x00 };
	/* The last three are Home or "4 bits", then Function Set. */
	const u8 nibbles[] = { 0x80, 0x00, 0x00, 0x00, 0x00, 0x00, 0x20, 0x20, function << 4 };
	/*
	 * In 8-bit mode, the last three are Set Address, Function Set, Set Address.
	 * In 4-bit mode the high halves of the last two make that Function Set. The
	 * last is held to 0xa0, since 0xb0 is no address: from 4-bit mode, font table
	 * 11 is then reached only by the next Function Set.
	 */
	const u8 bytes[] = {
		0x80, 0x00, 0x00, 0x00, 0x00, how == WS0010_RESYNC_DARK ? WS0010_CONTROL : 0x00,
		0x80, function, min_t(u8, function << 4, 0xa0),
	};
	/* Some hosts add a clock edge to their very first frame. */
	const u8 frames[] = { 0x00, how == WS0010_RESYNC_DARK ? WS0010_CONTROL : function };
	/* Function Set to a lit display is thought to swap its rows, so it is often left out. */
	bool only = how == WS0010_RESYNC_ONLY;
	int ret = 0;

	if (ctl->bus->has_chip_select)
		return ws0010_send_unsynced(ctl, frames, sizeof(frames) - only, 0);
	if (!ctl->bus->nibbles)
		return ws0010_send_unsynced(ctl, bytes, only ? 1 : sizeof(bytes), 0);

	if (how == WS0010_RESYNC_DARK)
		ret = ws0010_send_unsynced(ctl, dark_nibbles, sizeof(dark_nibbles), 0);
	return ret ?: ws0010_send_unsynced(ctl, nibbles, sizeof(nibbles) - 2 * only, 0);
}

/* The internal supply takes time to follow, which the next write waits for. */
static int ws0010_oled_set_power(struct ws0010_controller *ctl, u8 instruction)
{
	int ret = ws0010_send(ctl, instruction);

	ctl->timing.next_write = ktime_add_ns(ktime_get(), WS0010_SUPPLY_SETTLE_NS);
	return ret;
}

static int ws0010_oled_set_text_mode(struct ws0010_controller *ctl)
{
	return ws0010_oled_set_power(ctl, WS0010_TEXT_POWER_ON);
}

/* Cycling the internal supply is the best known cure for rows that a warm restart swapped. */
static int ws0010_oled_configure(struct ws0010_controller *ctl, u8 function)
{
	return ws0010_send(ctl, WS0010_CONTROL) ?: ws0010_send(ctl, function) ?:
	       ws0010_oled_set_power(ctl, WS0010_TEXT_POWER_OFF) ?: ws0010_oled_set_text_mode(ctl);
}

/* "8 bits" three times gets there from any state. "4 bits" then goes once as half a byte. */
static int ks0066_resync(struct ws0010_controller *ctl, u8 function, enum ws0010_resync how)
{
	const u8 wide = function | WS0010_FUNCTION_8BIT;
	const u8 steps[] = { wide, wide, wide, function, function, function << 4 };

	return ws0010_send_unsynced(ctl, steps, ctl->bus->nibbles ? 6 : 4, KS0066_RESYNC_NS);
}

static int ks0066_configure(struct ws0010_controller *ctl, u8 function)
{
	return ws0010_send(ctl, function) ?: ws0010_send(ctl, WS0010_CONTROL);
}

/* The sheets disagree, so each time is the worst that any of them gives. */
const struct ws0010_chip ws0010_chip_ws0010 = {
	.fonts = ws0010_fonts,
	.nr_fonts = ARRAY_SIZE(ws0010_fonts),
	.job_ns = {
		[WS0010_JOB_INSTRUCTION] = 600000,
		[WS0010_JOB_DATA] = 600000,
		[WS0010_JOB_HOME] = 600000,
		[WS0010_JOB_CLEAR] = 6200000,
	},
	.power_on_ms = 500,
	.selects_font = true,
	.starts_best_dark = true,
	.resync = ws0010_oled_resync,
	.configure = ws0010_oled_configure,
	.set_text_mode = ws0010_oled_set_text_mode,
};
EXPORT_SYMBOL_GPL(ws0010_chip_ws0010);

/* The sheet's times are for 270 kHz. Real modules run slower: allow half as long again. */
const struct ws0010_chip ws0010_chip_ks0066 = {
	.fonts = ws0010_ks0066_fonts,
	.nr_fonts = ARRAY_SIZE(ws0010_ks0066_fonts),
	.job_ns = {
		[WS0010_JOB_INSTRUCTION] = 39000 * 3 / 2,
		[WS0010_JOB_DATA] = 43000 * 3 / 2,
		[WS0010_JOB_HOME] = 1530000 * 3 / 2,
		[WS0010_JOB_CLEAR] = 1530000 * 3 / 2,
	},
	/* The ST7066U's rule; it is the commonest equivalent. */
	.status_delay_ns = 80000,
	.power_on_ms = 50,
	.slow_home = true,
	.data_is_slowest = true,
	.clear_homes = true,
	.lines_are_40 = true,
	.has_one_line_mode = true,
	.has_recovery_time = true,
	.resync = ks0066_resync,
	.configure = ks0066_configure,
};
EXPORT_SYMBOL_GPL(ws0010_chip_ks0066);

// SPDX-License-Identifier: GPL-2.0
/*
 * The KS0066U LCD controller, and the HD44780 and ST7066U that a module may have
 * instead. The AiP31068 of the Grove modules is a KS0066U with an I2C port.
 */

#include <linux/export.h>
#include <linux/kernel.h>

#include "controller.h"
#include "text/font.h"

/* What the HD44780 wants after the first Function Set of a start */
#define KS0066_START_NS		(4100 * NSEC_PER_USEC)

static u8 ks0066_function_set(const struct ws0010_controller *ctl)
{
	const struct ws0010_setup *setup = &ctl->target.setup;

	return WS0010_FUNCTION | (ctl->bus->nibbles ? 0 : WS0010_FUNCTION_8BIT) |
	       (setup->one_line ? 0 : WS0010_FUNCTION_2LINES) |
	       (setup->tall ? WS0010_FUNCTION_5X11 : 0);
}

/* The datasheet's way: ask for 8-bit mode three times, and then for the width of the bus. */
static int ks0066_resync_dark(struct ws0010_controller *ctl)
{
	const u8 function = ks0066_function_set(ctl), wide = function | WS0010_FUNCTION_8BIT;
	const u8 steps[] = { wide, wide, wide, function };
	/* The first step may complete a Home. */
	u32 gap_ns = max_t(u32, KS0066_START_NS, ws0010_job_limit(ctl, WS0010_JOB_HOME));

	return ws0010_send_unsynced(ctl, steps, sizeof(steps), gap_ns);
}

/*
 * A healthy controller takes the datasheet's 3, 3 as "8 bits, one line", which would
 * show. So a lit one on four lines gets 8 3 8 2. X is what its unused pins read.
 *
 *   It was			It takes them as	And ends
 *   in step			83, 82: two addresses	in step, and untouched
 *   half-way through a byte H	H8, 38, 2X		in step
 *   in 8-bit mode		8X, 3X, 8X, 2X		in step
 *
 * On eight lines, a healthy one gets only addresses and its own Function Set. One that
 * has fallen into 4-bit mode sees their high halves, 8 3 8 8 3 8. Wherever its bytes
 * begin, one of them is 38, "8 bits, two lines".
 */
static int ks0066_resync_lit(struct ws0010_controller *ctl)
{
	static const u8 nibbles[] = { 0x80, 0x30, 0x80, 0x20 };
	const u8 function = ks0066_function_set(ctl);
	const u8 bytes[] = { 0x80, function, 0x80, 0x80, function, 0x80 };
	int ret;

	ret = ws0010_hide_cursor(ctl);
	if (ret)
		return ret;

	if (ctl->bus->nibbles)
		return ws0010_send_unsynced(ctl, nibbles, sizeof(nibbles), 0);
	return ws0010_send_unsynced(ctl, bytes, sizeof(bytes), 0);
}

static int ks0066_resync(struct ws0010_controller *ctl, enum ws0010_light light)
{
	return light == WS0010_DARK ? ks0066_resync_dark(ctl) : ks0066_resync_lit(ctl);
}

/* The sheet's times are for 270 kHz. Real modules run slower: allow half as long again. */
const struct ws0010_chip ws0010_chip_ks0066 = {
	.features = {
		.fonts = ws0010_ks0066_fonts,
		.nr_fonts = ARRAY_SIZE(ws0010_ks0066_fonts),
		.nr_slots = WS0010_SLOTS,
		.has_one_line_mode = true,
	},
	.job_ns = {
		[WS0010_JOB_INSTRUCTION] = 39000 * 3 / 2,
		[WS0010_JOB_DATA] = 43000 * 3 / 2,
		[WS0010_JOB_HOME] = 1530000 * 3 / 2,
		[WS0010_JOB_CLEAR] = 1530000 * 3 / 2,
	},
	/* The ST7066U's rule; it is the commonest equivalent. */
	.status_delay_ns = 80000,
	.power_on_ms = 50,
	.line_spacing = 0x40,
	.line_len = WS0010_LINE_LEN,
	.lines_run_on = true,
	.slow_home = true,
	.clear_homes = true,
	.has_recovery_time = true,
	.function_set = ks0066_function_set,
	.resync = ks0066_resync,
};
EXPORT_SYMBOL_GPL(ws0010_chip_ks0066);

/* The sheet's times are for 270 kHz, and the oscillator may run at 190. */
const struct ws0010_chip ws0010_chip_aip31068 = {
	.features = {
		.fonts = ws0010_ks0066_fonts,
		.nr_fonts = ARRAY_SIZE(ws0010_ks0066_fonts),
		.nr_slots = WS0010_SLOTS,
		.has_one_line_mode = true,
	},
	.job_ns = {
		[WS0010_JOB_INSTRUCTION] = 39000 * 3 / 2,
		[WS0010_JOB_DATA] = 43000 * 3 / 2,
		[WS0010_JOB_HOME] = 1530000 * 3 / 2,
		[WS0010_JOB_CLEAR] = 1530000 * 3 / 2,
	},
	.power_on_ms = 50,
	.line_spacing = 0x40,
	.line_len = WS0010_LINE_LEN,
	.lines_run_on = true,
	.plain_glyphs = true,
	/*
	 * A run is safe only below 145 kHz. Finding the clock out, and pacing a run above
	 * it, take forms of transfer that no known driver sends to this chip.
	 */
	.no_runs = true,
	.slow_home = true,
	.clear_homes = true,
	.function_set = ks0066_function_set,
};
EXPORT_SYMBOL_GPL(ws0010_chip_aip31068);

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

static u8 ks0066_function(const struct ws0010_controller *ctl)
{
	const struct ws0010_setup *setup = &ctl->target.setup;

	return WS0010_FUNCTION | (ctl->bus->nibbles ? 0 : WS0010_FUNCTION_8BIT) |
	       (setup->one_line ? 0 : WS0010_FUNCTION_2LINES) |
	       (setup->tall ? WS0010_FUNCTION_5X11 : 0);
}

/* From any state, get to 8-bit mode, and from there to the width of the bus. */
static int ks0066_resync(struct ws0010_controller *ctl, enum ws0010_resync how)
{
	const u8 function = ks0066_function(ctl), wide = function | WS0010_FUNCTION_8BIT;
	/* The datasheet's way. A controller that is in step takes 3, 3 as "8 bits, one line". */
	const u8 dark[] = { wide, wide, wide, function };
	/*
	 * One line would show. Here an 8 follows each 3, which makes "8 bits, two lines"
	 * of the first if the controller is out of step, and of the second if it is in
	 * step. The rest are Set Address. None can complete a Home.
	 */
	const u8 lit[] = { 0x80, wide, 0x80, 0x80, wide, 0x80, function };
	int ret;

	if (how == WS0010_RESYNC_DARK)
		ret = ws0010_send_unsynced(ctl, dark, sizeof(dark),
					   max_t(u32, KS0066_START_NS,
						 ws0010_job_limit(ctl, WS0010_JOB_HOME)));
	else
		ret = ws0010_send_unsynced(ctl, lit, sizeof(lit), 0);

	/* On four lines, the last step could give the width but not the number of lines. */
	return ret ?: ws0010_send(ctl, function);
}

static int ks0066_configure(struct ws0010_controller *ctl)
{
	return ws0010_send(ctl, ks0066_function(ctl)) ?: ws0010_set_control(ctl, 0);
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
	.data_is_slowest = true,
	.clear_homes = true,
	.has_recovery_time = true,
	.resync = ks0066_resync,
	.configure = ks0066_configure,
};
EXPORT_SYMBOL_GPL(ws0010_chip_ks0066);

/* An AiP31068's port is always in step, so one Function Set is enough. */
static int aip31068_resync(struct ws0010_controller *ctl, enum ws0010_resync how)
{
	return ws0010_send(ctl, ks0066_function(ctl));
}

static int aip31068_configure(struct ws0010_controller *ctl)
{
	return ws0010_set_control(ctl, 0);
}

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
	.slow_home = true,
	.clear_homes = true,
	.resync = aip31068_resync,
	.configure = aip31068_configure,
};
EXPORT_SYMBOL_GPL(ws0010_chip_aip31068);

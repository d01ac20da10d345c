// SPDX-License-Identifier: GPL-2.0
/* The AiP31068 LCD controller of the Grove modules: a KS0066U with an I2C port */

#include <linux/export.h>
#include <linux/kernel.h>

#include "controller.h"
#include "text/font.h"

/* The port is always in step, so one Function Set is enough. */
static int aip31068_resync(struct ws0010_controller *ctl, enum ws0010_resync how)
{
	const struct ws0010_setup *setup = &ctl->target.setup;

	return ws0010_send(ctl, WS0010_FUNCTION | WS0010_FUNCTION_8BIT |
				(setup->one_line ? 0 : WS0010_FUNCTION_2LINES) |
				(setup->tall ? WS0010_FUNCTION_5X11 : 0));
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

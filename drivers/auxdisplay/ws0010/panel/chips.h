/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_CHIPS_H
#define _WS0010_CHIPS_H

#include <linux/types.h>

struct ws0010_controller;
struct ws0010_font;

/* What keeps a controller busy, by how long it does */
enum ws0010_task {
	WS0010_TASK_INSTRUCTION,
	WS0010_TASK_DATA,
	WS0010_TASK_HOME,
	WS0010_TASK_CLEAR,
	WS0010_TASKS
};

/**
 * struct ws0010_chip - one kind of controller
 * @fonts: its font tables, by their FT bits
 * @nr_fonts: how many
 * @task_ns: the longest that each task takes on any module
 * @power_on_ms: from a good supply to the first instruction
 * @slow_home: Home takes as long as Clear
 * @clear_homes: Clear also zeroes the address and undoes a shift
 * @lines_are_40: a DDRAM line is known to be 40 bytes, and the first to run on
 *	into the second
 * @has_one_line_mode: it has a one-line mode, and a tall font for it
 * @has_recovery_time: it needs a moment more after its busy flag has fallen
 * @resync: from any state, get in step with the bus
 * @configure: then go into text mode with the Function Set given. Unless
 *	@stay_lit, leave the display off.
 */
struct ws0010_chip {
	const struct ws0010_font *fonts;
	unsigned int nr_fonts;
	u32 task_ns[WS0010_TASKS];
	unsigned int power_on_ms;
	bool slow_home;
	bool clear_homes;
	bool lines_are_40;
	bool has_one_line_mode;
	bool has_recovery_time;
	int (*resync)(struct ws0010_controller *ctl, u8 function, bool stay_lit);
	int (*configure)(struct ws0010_controller *ctl, u8 function, bool stay_lit);
};

#endif

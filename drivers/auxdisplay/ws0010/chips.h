/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_CHIPS_H
#define _WS0010_CHIPS_H

#include <linux/types.h>

struct ws0010_ctl;
struct ws0010_font;

/* Room for the names of all of a controller's font tables */
#define WS0010_FONT_LIST_MAX	96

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
 * @exact_lines: a DDRAM line is known to be 40 bytes, and the first to run on
 *	into the second
 * @has_modes: it has a one-line mode, and a tall font for it
 * @recovery: it needs a moment more after its busy flag has fallen
 * @resync: from any state, get in step with the bus
 * @configure: then go into text mode with the Function Set given. Unless
 *	@gentle, leave the display off.
 */
struct ws0010_chip {
	const struct ws0010_font *fonts;
	unsigned int nr_fonts;
	u32 task_ns[WS0010_TASKS];
	unsigned int power_on_ms;
	bool slow_home;
	bool clear_homes;
	bool exact_lines;
	bool has_modes;
	bool recovery;
	int (*resync)(struct ws0010_ctl *ctl, u8 function, bool gentle);
	int (*configure)(struct ws0010_ctl *ctl, u8 function, bool gentle);
};

int ws0010_chip_find_font(const struct ws0010_chip *chip, const char *name);
void ws0010_chip_list_fonts(const struct ws0010_chip *chip, char *buf, size_t size);

#endif

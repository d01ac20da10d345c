/* SPDX-License-Identifier: GPL-2.0 */
/* All that differs between kinds of controller. Each kind is one constant table. */

#ifndef _WS0010_CHIPS_H
#define _WS0010_CHIPS_H

#include "bus.h"
#include "screen/frame.h"

struct ws0010_controller;

/* What keeps a controller busy, by how long it does */
enum ws0010_job {
	WS0010_JOB_INSTRUCTION,
	WS0010_JOB_DATA,
	WS0010_JOB_HOME,
	WS0010_JOB_CLEAR,
	WS0010_JOBS
};

/* What becomes of the display while a controller is brought in step and sent its settings */
enum ws0010_light {
	WS0010_DARK,	/* as in a start: it is turned off, as early as possible */
	WS0010_LIT,	/* as in a rewrite: it stays on, and a healthy controller must not change */
};

/**
 * struct ws0010_chip - one kind of controller
 * @features: its font tables, glyph slots and modes
 * @interfaces: what a bus must know of it
 * @job_ns: the longest that each job takes on any module
 * @status_delay_ns: its status may not be read for this long after a write
 * @power_on_ms: from a good supply to the first instruction
 * @max_cols: with @max_rows, the largest glass that it drives, if its RAM is not the limit
 * @max_rows: see @max_cols
 * @max_contrast: the highest step of its contrast, or 0 if it has no such setting
 * @default_contrast: the step to start with
 * @line_spacing: from the DDRAM address of one line to that of the next
 * @line_len: the cells in a line. Rows that outnumber the lines share them.
 * @lines_run_on: the address counter goes from the end of a line to the start of the next
 * @plain_glyphs: a slot must be shown by its own code, and its rows hold only dots
 * @no_runs: each byte must have a transfer of its own
 * @selects_font: it has all of its font tables. Otherwise it has one, and the user says which.
 * @slow_home: Home takes as long as Clear
 * @clear_homes: Clear also zeroes the address
 * @has_recovery_time: it takes no write for half a period of its oscillator after a job
 * @read_options: optional; at probe, read its own properties, which may change
 *	@features. Return &ws0010_controller.options, or an error that has been logged.
 * @function_set: return the Function Set instruction for the bus and the target
 * @resync: optional; from any state, get in step with the bus. Function Set follows.
 * @send_settings: optional; send the settings that an HD44780 does not have
 * @send_contrast: with @max_contrast, send the target's contrast, and as little else as it can
 */
struct ws0010_chip {
	struct ws0010_features features;
	struct ws0010_interfaces interfaces;
	u32 job_ns[WS0010_JOBS];
	u32 status_delay_ns;
	unsigned int power_on_ms;
	u8 max_cols;
	u8 max_rows;
	u8 max_contrast;
	u8 default_contrast;
	u8 line_spacing;
	u8 line_len;
	bool lines_run_on;
	bool plain_glyphs;
	bool no_runs;
	bool selects_font;
	bool slow_home;
	bool clear_homes;
	bool has_recovery_time;
	int (*read_options)(struct device *dev, struct ws0010_features *features);
	u8 (*function_set)(const struct ws0010_controller *ctl);
	int (*resync)(struct ws0010_controller *ctl, enum ws0010_light light);
	int (*send_settings)(struct ws0010_controller *ctl, enum ws0010_light light);
	int (*send_contrast)(struct ws0010_controller *ctl);
};

#endif

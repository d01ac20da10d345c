/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_CHIPS_H
#define _WS0010_CHIPS_H

#include <linux/types.h>

struct ws0010_controller;
struct ws0010_font;

/* What keeps a controller busy, by how long it does */
enum ws0010_job {
	WS0010_JOB_INSTRUCTION,
	WS0010_JOB_DATA,
	WS0010_JOB_HOME,
	WS0010_JOB_CLEAR,
	WS0010_JOBS
};

/* What getting in step with a controller may do to its display */
enum ws0010_resync {
	WS0010_RESYNC_DARK,	/* turn it off, if that can be done first */
	WS0010_RESYNC_LIT,	/* leave it on, and send Function Set */
	WS0010_RESYNC_ONLY,	/* leave it on, and send only what is needed to read it */
};

/**
 * struct ws0010_chip - one kind of controller
 * @fonts: its font tables
 * @nr_fonts: how many
 * @job_ns: the longest that each job takes on any module
 * @status_delay_ns: its status may not be read for this long after a write
 * @power_on_ms: from a good supply to the first instruction
 * @selects_font: it has all of @fonts, and Function Set takes the index of one.
 *	Otherwise it has just one of them, and the user says which.
 * @starts_best_dark: Function Set to a lit display is thought to upset it
 * @slow_home: Home takes as long as Clear
 * @data_is_slowest: no instruction but Home and Clear takes longer than data
 * @clear_homes: Clear also zeroes the address and undoes a shift
 * @lines_are_40: a DDRAM line is known to be 40 bytes, and to run on into the other
 * @has_one_line_mode: it has a one-line mode, and a tall font for it
 * @has_recovery_time: it needs half a period more after its busy flag has fallen
 * @resync: from any state, get in step with the bus
 * @configure: then turn the display off, send the Function Set, and select text mode
 * @set_text_mode: optional; select text mode, on a chip that has others
 */
struct ws0010_chip {
	const struct ws0010_font *fonts;
	unsigned int nr_fonts;
	u32 job_ns[WS0010_JOBS];
	u32 status_delay_ns;
	unsigned int power_on_ms;
	bool selects_font;
	bool starts_best_dark;
	bool slow_home;
	bool data_is_slowest;
	bool clear_homes;
	bool lines_are_40;
	bool has_one_line_mode;
	bool has_recovery_time;
	int (*resync)(struct ws0010_controller *ctl, u8 function, enum ws0010_resync how);
	int (*configure)(struct ws0010_controller *ctl, u8 function);
	int (*set_text_mode)(struct ws0010_controller *ctl);
};

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* One controller chip, as the files of panel/ share it */

#ifndef _WS0010_CONTROLLER_H
#define _WS0010_CONTROLLER_H

#include <linux/ktime.h>

#include "bus.h"
#include "chips.h"
#include "instructions.h"
#include "screen/frame.h"

/*
 * Where the address counter rests when no cursor needs it. The address is valid
 * in both line modes. Its two nibbles take each of four lines both high and low,
 * and either one, as the high nibble of an instruction, is a Set Address.
 */
#define WS0010_PARK	(WS0010_DDRAM | 0x4b)

/**
 * struct ws0010_duration - how long the controller is busy with one kind of task
 * @limit_ns: the wait that is safe without reading
 * @learned_ns: when this panel's busy flag is expected to fall
 * @early_count: how many times in a row it had fallen by then
 */
struct ws0010_duration {
	u32 limit_ns;
	u32 learned_ns;
	unsigned int early_count;
};

/**
 * struct ws0010_timing - when the controller will be ready
 * @durations: the duration of each task
 * @task: the task last begun, or NULL once that is known to have ended
 * @begun: when it began
 * @ended: when it was seen to have ended
 * @period_ns: no less than one period of the controller's oscillator
 */
struct ws0010_timing {
	struct ws0010_duration durations[WS0010_TASKS];
	struct ws0010_duration *task;
	ktime_t begun;
	ktime_t ended;
	u32 period_ns;
};

/**
 * struct ws0010_shadow - what the controller holds, if no fault has struck
 * @ram: its RAM, by address; 0 where that is unknown
 * @owners: as in the frame that filled CGRAM
 * @setup: as in the frame that it was started for
 * @frame_shift: the shift of the frame last drawn
 * @shift: the controller's own shift, to the left. It need not equal
 *	@frame_shift, since text can also be moved by rewriting it.
 * @control: the bits of the last Display Control
 * @cursor: the address of the cursor, or 0 if none shows
 * @address: where the address counter points, or 0 if that is unknown
 * @past_end: @address is one past the end of a line, and may have wrapped
 */
struct ws0010_shadow {
	u8 ram[WS0010_RAM_END];
	u16 owners[WS0010_SLOTS];
	struct ws0010_setup setup;
	u8 frame_shift;
	u8 shift;
	u8 control;
	u8 cursor;
	unsigned int address;
	bool past_end;
};

/**
 * struct ws0010_check - what has yet to be verified, on a readable bus
 * @counter_due: something has been sent since the address counter was last read
 * @lines_due: an instruction has been sent whose effect cannot be read
 * @shift_countdown: periodic checks to go until the shift is set again, or 0
 * @odd_blocks: which blocks of RAM the next periodic check reads
 * @resume_at: where an interrupted check will go on reading, or 0
 */
struct ws0010_check {
	bool counter_due;
	bool lines_due;
	u8 shift_countdown;
	bool odd_blocks;
	u8 resume_at;
};

/* Documentation/architecture.rst draws the ways between these. */
enum ws0010_state {
	WS0010_UNKNOWN,		/* not started since it got power */
	WS0010_RUNNING,		/* it holds what the shadow says */
	WS0010_LOST,		/* found wrong, and a restart did not help */
};

/**
 * struct ws0010_controller - one controller chip
 * @dev: for logging and tracing
 * @chip: its kind
 * @bus: the way to it
 * @timing: when it will be ready
 * @shadow: what it holds
 * @target: what its RAM must hold for the current frame; 0 where that does not matter
 * @check: what has yet to be verified
 * @state: see &enum ws0010_state
 * @next_retry: while it is lost, no restart is tried before this
 * @recoveries: how often it was found wrong, and then restored
 *
 * Every function that takes this may sleep, for a bounded time. An error from
 * one is a fault: the shadow is then wrong until ws0010_start().
 */
struct ws0010_controller {
	struct device *dev;
	const struct ws0010_chip *chip;
	struct ws0010_bus *bus;
	struct ws0010_timing timing;
	struct ws0010_shadow shadow;
	u8 target[WS0010_RAM_END];
	struct ws0010_check check;
	enum ws0010_state state;
	ktime_t next_retry;
	unsigned int recoveries;
};

/**
 * struct ws0010_plan - the cheapest way to the next frame
 * @clear: start with Clear
 * @home: end with Home
 * @steps: or end with so many shifts to the left; negative for the right
 * @shift: the controller's shift when all is done
 */
struct ws0010_plan {
	bool clear;
	bool home;
	int steps;
	unsigned int shift;
};

/* recovery.c: showing a frame, whatever state the controller is in */
int ws0010_show(struct ws0010_controller *ctl, const struct ws0010_frame *frame,
		const bool *interrupt);
void ws0010_forget(struct ws0010_controller *ctl);

/* start.c: from any state to a known one */
int ws0010_start(struct ws0010_controller *ctl, const struct ws0010_frame *frame, bool stay_lit);
int ws0010_resync(struct ws0010_controller *ctl, const u8 *steps, size_t count, u32 gap_ns);

/* draw.c: sending the difference between the shadow and a frame */
int ws0010_draw_frame(struct ws0010_controller *ctl, const struct ws0010_frame *frame);
int ws0010_shift(struct ws0010_controller *ctl, int steps);

/* plan.c: choosing the cheapest way */
struct ws0010_plan ws0010_plan(struct ws0010_controller *ctl, const struct ws0010_frame *frame);
u8 ws0010_cell_address(const struct ws0010_setup *setup, unsigned int shift,
		       unsigned int col, unsigned int row);
int ws0010_shift_steps(const struct ws0010_setup *setup, unsigned int from, unsigned int to);

/* check.c: when to read what */
int ws0010_check_before_draw(struct ws0010_controller *ctl);
int ws0010_check_after_draw(struct ws0010_controller *ctl);
int ws0010_check_periodic(struct ws0010_controller *ctl, const bool *interrupt);

/* verify.c: reading, and comparing with the shadow */
int ws0010_verify_counter(struct ws0010_controller *ctl);
int ws0010_verify_address(struct ws0010_controller *ctl, u8 address);
int ws0010_verify_lines(struct ws0010_controller *ctl);
int ws0010_verify_ram(struct ws0010_controller *ctl, u8 address, const u8 *bytes, size_t len);

/* send.c: instructions and data */
int ws0010_send(struct ws0010_controller *ctl, u8 instruction);
int ws0010_send_parked(struct ws0010_controller *ctl, u8 instruction);
int ws0010_seek(struct ws0010_controller *ctl, u8 address);
int ws0010_store(struct ws0010_controller *ctl, u8 address, const u8 *bytes, size_t len);
void ws0010_note_address(struct ws0010_controller *ctl, unsigned int address);
unsigned int ws0010_max_rewrite(const struct ws0010_controller *ctl);

/* timing.c: waiting */
void ws0010_timing_init(struct ws0010_controller *ctl, u32 write_time_us, u32 clear_time_us);
void ws0010_task_begun(struct ws0010_controller *ctl, enum ws0010_task task);
u32 ws0010_task_cost(const struct ws0010_controller *ctl, enum ws0010_task task);
void ws0010_pause(u32 ns);
int ws0010_wait_idle(struct ws0010_controller *ctl);
int ws0010_wait_ready(struct ws0010_controller *ctl, bool read, bool rs);
int ws0010_read_counter(struct ws0010_controller *ctl);

#endif

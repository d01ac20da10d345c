/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One controller chip, as the files of panel/ share it.
 *
 * Each struct here is written only by the file that its comment names, and any
 * file may read it. The functions are listed by file, and a file calls only
 * those that are listed before it. All run in probe or the display's worker, unless
 * they say otherwise, and may sleep for a bounded time.
 *
 * An error from one is a fault: the shadow is then wrong until the controller
 * has been started again.
 */

#ifndef _WS0010_CONTROLLER_H
#define _WS0010_CONTROLLER_H

#include <linux/bits.h>
#include <linux/ktime.h>

#include "chips.h"
#include "instructions.h"
#include "panel.h"

/**
 * struct ws0010_target - what the controller should hold; written by target.c
 * @ram: its RAM, by address; 0 where that does not matter
 * @setup: as in the frame, with the geometry of this controller's part
 * @control: the bits of Display Control
 * @cursor: the address of the cursor, or 0 if none shows
 * @contrast: in the steps of &ws0010_chip.max_contrast
 * @owners: the character that each glyph slot last drew
 * @reassigned: mask of the slots whose owner changed with this frame
 */
struct ws0010_target {
	u8 ram[WS0010_RAM_END];
	struct ws0010_setup setup;
	u8 control;
	u8 cursor;
	u8 contrast;
	u16 owners[WS0010_SLOTS];
	u8 reassigned;
};

/* How a target differs from the one before */
enum ws0010_change {
	WS0010_NO_CHANGE,
	WS0010_NEW_CONTENT,
	WS0010_NEW_CONTRAST,	/* and perhaps new content */
	WS0010_NEW_SETUP,
};

/**
 * struct ws0010_shadow - what the controller holds, if no fault has struck; written by send.c
 * @ram: its RAM, by address; 0 where that is unknown
 * @control: the bits of the last Display Control
 * @address: where the address counter points, or 0 if that is unknown
 * @counted: @address was reached by counting data, and not set
 * @past_end: @address is one past the end of a line, so the counter may have wrapped
 */
struct ws0010_shadow {
	u8 ram[WS0010_RAM_END];
	u8 control;
	unsigned int address;
	bool counted;
	bool past_end;
};

/* What a controller has been seen to do, and is therefore trusted to */
#define WS0010_TRUST_BUSY_FLAG	BIT(0)	/* its busy flag rises and falls */
#define WS0010_TRUST_ADDRESS	BIT(1)	/* an address that was set reads back */
#define WS0010_TRUST_RAM	BIT(2)	/* its text reads back */
#define WS0010_TRUST_COUNTING	BIT(3)	/* the counter reads right after data too */
#define WS0010_TRUST_TIMING	BIT(4)	/* a measured busy time holds for a whole frame */

/* What the status reads as after a Set Address */
enum ws0010_answer {
	WS0010_ANSWER_NONE,		/* all zeros, all ones, an echo or noise */
	WS0010_ANSWER_FLAG_ONLY,	/* not busy, and nothing drives the counter's bits */
	WS0010_ANSWER_WRONG,		/* not busy, and another address */
	WS0010_ANSWER_WRONG_BUSY,	/* busy, and another address */
	WS0010_ANSWER_RIGHT,		/* that address */
	WS0010_ANSWER_RIGHT_BUSY,	/* that address, with a busy flag that never falls */
};

/**
 * struct ws0010_trust - what reading the controller is good for; written by trust.c
 * @bits: the WS0010_TRUST_* bits
 * @answer: how it answered when it was last restored
 * @flag_returns: when the busy flag will be trusted again after a misread, or 0
 */
struct ws0010_trust {
	unsigned int bits;
	enum ws0010_answer answer;
	ktime_t flag_returns;
};

/**
 * struct ws0010_duration - how long one kind of job takes; written by timing.c
 * @limit_ns: the wait that is safe without reading; constant
 * @learned_ns: when this controller's busy flag is expected to fall; any task may read this
 * @on_time: how many times in a row it had fallen by then
 */
struct ws0010_duration {
	u32 limit_ns;
	u32 learned_ns;
	unsigned int on_time;
};

/**
 * struct ws0010_timing - when the controller will be ready; written by timing.c
 * @durations: the duration of each job
 * @job: the job last begun, or NULL once that is known to have ended
 * @begun: when it began
 * @next_status: no status is read before this
 * @next_write: nothing is written, and no RAM is read, before this
 * @first_poll_ns: the busy flag has risen by this long after a job begins; any task
 *	may read this
 * @measured_ns: a time by which data was seen to be stored during this frame,
 *	or 0. Further data is then sent on that time, with no poll.
 * @margin_shift: @measured_ns is lengthened by itself, shifted right by this
 * @margin_changed: when that was last widened or narrowed
 * @slept_ns: how long the worker has slept for this controller, less the cost of waking
 * @slow: do not poll, and wait several times each limit
 */
struct ws0010_timing {
	struct ws0010_duration durations[WS0010_JOBS];
	struct ws0010_duration *job;
	ktime_t begun;
	ktime_t next_status;
	ktime_t next_write;
	u32 first_poll_ns;
	u32 measured_ns;
	u8 margin_shift;
	ktime_t margin_changed;
	s64 slept_ns;
	bool slow;
};

/* The steps of a rewrite, in order */
enum ws0010_rewrite_step {
	WS0010_REWRITE_NONE,
	WS0010_REWRITE_RESYNC,
	WS0010_REWRITE_SETTINGS,
	WS0010_REWRITE_RAM,
};

/**
 * struct ws0010_rewrite - how far the periodic rewrite has got; written by rewrite.c
 * @step: what comes next
 * @address: in the last step, the RAM below this has been written
 */
struct ws0010_rewrite {
	enum ws0010_rewrite_step step;
	unsigned int address;
};

/* Documentation/architecture.rst draws the ways between these. */
enum ws0010_state {
	WS0010_UNKNOWN,		/* not started since it got power */
	WS0010_RUNNING,		/* it holds what the shadow says */
	WS0010_SILENT,		/* it does not answer, and is drawn without reading */
	WS0010_LOST,		/* the host cannot write to it */
};

/**
 * struct ws0010_recovery - how the controller is; written by recovery.c
 * @state: see &enum ws0010_state
 * @unresponsive: it was last found silent or lost; any task may read this
 * @has_answered: it has answered at some time since probe
 * @next_try: while it is silent or lost, it is not tried again before this
 * @tries: how often it has been tried since it fell silent
 * @false_starts: how often in that time a new but wrong answer has led to a start
 * @count: how often it was found wrong, and then restored; any task may read this
 */
struct ws0010_recovery {
	enum ws0010_state state;
	bool unresponsive;
	bool has_answered;
	ktime_t next_try;
	unsigned int tries;
	unsigned int false_starts;
	unsigned int count;
};

/**
 * struct ws0010_controller - one controller chip
 * @dev: for logging and tracing
 * @name: what the log calls it
 * @chip: its kind
 * @options: what its node says, in bits that only its chip's file knows
 * @bus: the way to it
 * @target: what it should hold
 * @shadow: what it holds
 * @trust: what reading it is good for
 * @timing: when it will be ready
 * @rewrite: how far the periodic rewrite has got
 * @recovery: how it is
 *
 * panel.c sets the first five at probe, and they never change.
 */
struct ws0010_controller {
	struct device *dev;
	const char *name;
	const struct ws0010_chip *chip;
	unsigned int options;
	struct ws0010_bus *bus;
	struct ws0010_target target;
	struct ws0010_shadow shadow;
	struct ws0010_trust trust;
	struct ws0010_timing timing;
	struct ws0010_rewrite rewrite;
	struct ws0010_recovery recovery;
};

/* Return: whether the controller is trusted for all of @bits. */
static inline bool ws0010_trusts(const struct ws0010_controller *ctl, unsigned int bits)
{
	return (ctl->trust.bits & bits) == bits;
}

static inline bool ws0010_is_right(enum ws0010_answer answer)
{
	return answer == WS0010_ANSWER_RIGHT || answer == WS0010_ANSWER_RIGHT_BUSY;
}

/* target.c: from the display's frame to what this controller should hold */
enum ws0010_change ws0010_set_target(struct ws0010_controller *ctl,
				     const struct ws0010_frame *frame, u8 contrast,
				     unsigned int index);

/* trust.c: which reads to rely on */
void ws0010_trust_reset(struct ws0010_controller *ctl, enum ws0010_answer answer);
void ws0010_trust_set(struct ws0010_controller *ctl, unsigned int bits, bool trusted);
void ws0010_trust_less(struct ws0010_controller *ctl);
void ws0010_trust_flag_misread(struct ws0010_controller *ctl);
void ws0010_trust_regain(struct ws0010_controller *ctl);

/* timing.c: waiting */
void ws0010_timing_init(struct ws0010_controller *ctl, u32 write_time_us, u32 clear_time_us);
void ws0010_timing_powered_on(struct ws0010_controller *ctl);
void ws0010_timing_restart(struct ws0010_controller *ctl);
void ws0010_timing_set_slow(struct ws0010_controller *ctl, bool slow);
void ws0010_timing_flag_rose(struct ws0010_controller *ctl, u32 rise_ns);
void ws0010_timing_end_frame(struct ws0010_controller *ctl, bool failed);
void ws0010_job_begun(struct ws0010_controller *ctl, enum ws0010_job job, bool written);
void ws0010_hold_writes(struct ws0010_controller *ctl, u32 ns);
u32 ws0010_job_limit(const struct ws0010_controller *ctl, enum ws0010_job job);
u32 ws0010_job_cost(const struct ws0010_controller *ctl, enum ws0010_job job);
u32 ws0010_job_seen_ns(const struct ws0010_controller *ctl, enum ws0010_job job);
bool ws0010_can_measure(const struct ws0010_controller *ctl);
void ws0010_pause(struct ws0010_controller *ctl, u32 ns);
int ws0010_wait_idle(struct ws0010_controller *ctl);
int ws0010_wait_ready(struct ws0010_controller *ctl, bool read, bool rs, u8 byte);
int ws0010_read_status(struct ws0010_controller *ctl);
int ws0010_read_counter(struct ws0010_controller *ctl);

/* counter.c: comparing the address counter with the shadow */
bool ws0010_counter_is_readable(const struct ws0010_controller *ctl);
int ws0010_verify_counter(struct ws0010_controller *ctl);

/* send.c: instructions and data, and what each does to the shadow */
void ws0010_forget_address(struct ws0010_controller *ctl);
void ws0010_forget_ram(struct ws0010_controller *ctl);
void ws0010_forget_unused_ram(struct ws0010_controller *ctl);
int ws0010_send_unsynced(struct ws0010_controller *ctl, const u8 *steps, size_t count, u32 gap_ns);
int ws0010_send(struct ws0010_controller *ctl, u8 instruction);
int ws0010_send_all(struct ws0010_controller *ctl, const u8 *instructions, size_t count);
int ws0010_send_argument(struct ws0010_controller *ctl, u8 byte);
int ws0010_set_control(struct ws0010_controller *ctl, u8 control);
int ws0010_set_address(struct ws0010_controller *ctl, u8 address);
int ws0010_hide_cursor(struct ws0010_controller *ctl);
int ws0010_seek(struct ws0010_controller *ctl, u8 address);
int ws0010_home(struct ws0010_controller *ctl);
int ws0010_clear(struct ws0010_controller *ctl);
bool ws0010_sends_runs(const struct ws0010_controller *ctl);
int ws0010_store(struct ws0010_controller *ctl, u8 address, const u8 *bytes, size_t len);
int ws0010_fetch(struct ws0010_controller *ctl);

/* check.c: putting the address counter where it will show a fault */
int ws0010_check_lines(struct ws0010_controller *ctl);
int ws0010_check_and_park(struct ws0010_controller *ctl, u8 cursor);

/* start.c: from any state to a known one */
int ws0010_resync(struct ws0010_controller *ctl, enum ws0010_occasion occasion);
int ws0010_start_resync(struct ws0010_controller *ctl, enum ws0010_occasion occasion);
int ws0010_start_configure(struct ws0010_controller *ctl);
int ws0010_start_clear(struct ws0010_controller *ctl);
int ws0010_start(struct ws0010_controller *ctl);
int ws0010_start_if_needed(struct ws0010_controller *ctl, enum ws0010_change change);
int ws0010_send_settings(struct ws0010_controller *ctl, enum ws0010_occasion occasion);

/* read-test.c: finding out which reads work */
int ws0010_listen(struct ws0010_controller *ctl, enum ws0010_answer *answer);
int ws0010_test_reads(struct ws0010_controller *ctl);
int ws0010_measure_speed(struct ws0010_controller *ctl);
int ws0010_test_speed(struct ws0010_controller *ctl);

/* draw.c: sending the difference between the shadow and the target, in steps */
int ws0010_draw_begin(struct ws0010_controller *ctl);
bool ws0010_draw_pending(const struct ws0010_controller *ctl);
int ws0010_draw_step(struct ws0010_controller *ctl);
int ws0010_draw_end(struct ws0010_controller *ctl);

/* rewrite.c: sending everything again, in steps */
void ws0010_rewrite_begin(struct ws0010_controller *ctl);
int ws0010_rewrite_step(struct ws0010_controller *ctl);
void ws0010_rewrite_cancel(struct ws0010_controller *ctl);

/* recovery.c: what to do about a fault */
void ws0010_recovery_power_off(struct ws0010_controller *ctl);
void ws0010_recovery_fault(struct ws0010_controller *ctl, int error);
int ws0010_recovery_prepare(struct ws0010_controller *ctl, enum ws0010_change change);
int ws0010_recovery_check(struct ws0010_controller *ctl);

#endif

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
 *
 * On four data lines a byte is two strobes. A controller that has missed one, or had
 * one too many, takes high nibbles for low ones. It is then "out of step".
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
#define WS0010_TRUST_ALL	GENMASK(3, 0)

/* How often one start may test the reads, and trust less each time */
#define WS0010_START_ATTEMPTS	5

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
 * struct ws0010_trust - what reading the controller is good for; written by read-test.c
 * @bits: the WS0010_TRUST_* bits
 * @slow: its jobs may take longer than their limits, or it has not been tested yet
 * @answer: how it answered when it was last tested
 */
struct ws0010_trust {
	unsigned int bits;
	bool slow;
	enum ws0010_answer answer;
};

/**
 * struct ws0010_duration - how long one kind of job takes; written by timing.c
 * @limit_ns: the wait that is safe without reading; constant
 * @learned_ns: when this controller's busy flag is expected to have fallen
 * @on_time: how many times in a row it had fallen by then
 * @last_up_ns: how far into such a job a poll last found it up, or 0
 * @seen_ns: how long it stays up, or 0 if that is not known; any task may read this
 */
struct ws0010_duration {
	u32 limit_ns;
	u32 learned_ns;
	int on_time;
	u32 last_up_ns;
	u32 seen_ns;
};

/**
 * struct ws0010_timing - when the controller will be ready; written by timing.c
 * @durations: the duration of each job
 * @job: the job last begun
 * @begun: when it began
 * @busy: it is not yet known to have ended
 * @next_status: no status is read before this
 * @next_write: nothing is written, and no RAM is read, before this
 * @first_poll_ns: the busy flag has risen by this long after a job begins
 * @overran: the flag has been seen up after a job's limit, so the module is a slow one
 * @late_polls_until: until then, no poll ends a wait before the job's limit
 * @flag_unused_until: until then, the flag is not polled at all
 * @slept_ns: how long the worker has slept for this controller, less the cost of waking
 */
struct ws0010_timing {
	struct ws0010_duration durations[WS0010_JOBS];
	enum ws0010_job job;
	ktime_t begun;
	bool busy;
	ktime_t next_status;
	ktime_t next_write;
	u32 first_poll_ns;
	bool overran;
	ktime_t late_polls_until;
	ktime_t flag_unused_until;
	s64 slept_ns;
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
	WS0010_UNSTARTED,	/* not started since it got power */
	WS0010_RUNNING,		/* it holds what the shadow says */
	WS0010_SILENT,		/* it does not answer, and is drawn without reading */
	WS0010_LOST,		/* the host cannot write to it */
};

/**
 * struct ws0010_health - how the controller is; written by health.c
 * @state: see &enum ws0010_state
 * @unresponsive: it was last found silent or lost; any task may read this
 * @has_answered: it has answered reads at some time since probe
 * @recoveries: how often it was found wrong, and then started again; any task may read this
 */
struct ws0010_health {
	enum ws0010_state state;
	bool unresponsive;
	bool has_answered;
	unsigned int recoveries;
};

/**
 * struct ws0010_recovery - the tries of a silent or lost controller; written by recovery.c
 * @next_try: it is not tried again before this
 * @tries: how often it has been tried since it fell silent
 * @false_starts: how often in that time a new but wrong answer has led to a start
 */
struct ws0010_recovery {
	ktime_t next_try;
	unsigned int tries;
	unsigned int false_starts;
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
 * @health: how it is
 * @recovery: when to try it again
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
	struct ws0010_health health;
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

/* timing.c: waiting for a job to end */
void ws0010_timing_init(struct ws0010_controller *ctl, u32 write_time_us, u32 clear_time_us);
void ws0010_timing_powered_on(struct ws0010_controller *ctl);
void ws0010_timing_lost_track(struct ws0010_controller *ctl);
void ws0010_timing_flag_tested(struct ws0010_controller *ctl, u32 rise_ns);
void ws0010_timing_flag_misread(struct ws0010_controller *ctl);
void ws0010_timing_recovered(struct ws0010_controller *ctl);
bool ws0010_flag_is_usable(const struct ws0010_controller *ctl);
void ws0010_job_begun(struct ws0010_controller *ctl, enum ws0010_job job, bool written);
u32 ws0010_job_limit(const struct ws0010_controller *ctl, enum ws0010_job job);
u32 ws0010_job_cost(const struct ws0010_controller *ctl, enum ws0010_job job);
u32 ws0010_job_seen_ns(const struct ws0010_controller *ctl, enum ws0010_job job);
void ws0010_hold_writes(struct ws0010_controller *ctl, u32 ns);
void ws0010_pause(struct ws0010_controller *ctl, u32 ns);
int ws0010_wait_idle(struct ws0010_controller *ctl);
int ws0010_wait_ready(struct ws0010_controller *ctl, bool read, bool rs, u8 byte);
int ws0010_read_status(struct ws0010_controller *ctl);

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
int ws0010_resync(struct ws0010_controller *ctl, enum ws0010_light light);
int ws0010_send_settings(struct ws0010_controller *ctl, enum ws0010_light light);
bool ws0010_sends_runs(const struct ws0010_controller *ctl);
int ws0010_store(struct ws0010_controller *ctl, u8 address, const u8 *bytes, size_t len);
int ws0010_fetch(struct ws0010_controller *ctl);

/* read-test.c: finding out which reads work */
void ws0010_suspend_trust(struct ws0010_controller *ctl);
void ws0010_give_up_reads(struct ws0010_controller *ctl, enum ws0010_answer answer);
int ws0010_test_status(struct ws0010_controller *ctl, enum ws0010_answer *answer);
int ws0010_test_reads(struct ws0010_controller *ctl, enum ws0010_answer answer,
		      unsigned int attempt);
int ws0010_test_speed(struct ws0010_controller *ctl);

/* check.c: checking that the controller has taken what it was sent */
int ws0010_check_lines(struct ws0010_controller *ctl);
int ws0010_confirm_writes(struct ws0010_controller *ctl, u8 cursor);
int ws0010_check(struct ws0010_controller *ctl);

/* draw.c: sending the difference between the shadow and the target, in steps */
int ws0010_draw_begin(struct ws0010_controller *ctl);
bool ws0010_draw_pending(const struct ws0010_controller *ctl);
int ws0010_draw_step(struct ws0010_controller *ctl);
int ws0010_draw_end(struct ws0010_controller *ctl);
int ws0010_draw_all(struct ws0010_controller *ctl);

/* rewrite.c: sending a lit controller everything again, in steps */
void ws0010_rewrite_begin(struct ws0010_controller *ctl);
int ws0010_rewrite_step(struct ws0010_controller *ctl);
void ws0010_rewrite_cancel(struct ws0010_controller *ctl);

/* start.c: from any state to a known one, in the dark */
int ws0010_resync_afresh(struct ws0010_controller *ctl, enum ws0010_light light);
int ws0010_start(struct ws0010_controller *ctl);
int ws0010_apply_change(struct ws0010_controller *ctl, enum ws0010_change change);

/* health.c: the controller's state */
void ws0010_health_started(struct ws0010_controller *ctl, int host_error);
void ws0010_health_powering_off(struct ws0010_controller *ctl);

/* recovery.c: what to do about a fault */
void ws0010_first_start(struct ws0010_controller *ctl);
void ws0010_recover(struct ws0010_controller *ctl, int error);
void ws0010_retry_lost(struct ws0010_controller *ctl);
int ws0010_retry_silent(struct ws0010_controller *ctl);

#endif

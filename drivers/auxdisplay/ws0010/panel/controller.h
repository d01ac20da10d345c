/* SPDX-License-Identifier: GPL-2.0 */
/* One controller chip, as the files of panel/ share it */

#ifndef _WS0010_CONTROLLER_H
#define _WS0010_CONTROLLER_H

#include <linux/bitmap.h>
#include <linux/ktime.h>

#include "bus.h"
#include "chips.h"
#include "instructions.h"
#include "panel.h"

/*
 * Where the address counter rests when no cursor needs it. The address is valid
 * in both line modes. Its two nibbles take each of four lines both high and low,
 * and either one, as the high nibble of an instruction, is a Set Address.
 */
#define WS0010_PARK		(WS0010_DDRAM | 0x4b)
/*
 * With that one, these move each of eight lines. They too are valid in both line
 * modes, and read differently if their nibbles are swapped or repeated.
 */
#define WS0010_TEST_ADDRESS_1	(WS0010_DDRAM | 0x25)
#define WS0010_TEST_ADDRESS_2	(WS0010_DDRAM | 0x16)

/* What a controller has been seen to do, and is therefore trusted to */
#define WS0010_TRUST_BUSY_FLAG	BIT(0)	/* its busy flag rises and falls */
#define WS0010_TRUST_ADDRESS	BIT(1)	/* an address that was set reads back */
#define WS0010_TRUST_COUNTING	BIT(2)	/* the counter reads right after data too */
#define WS0010_TRUST_DDRAM	BIT(3)	/* its text reads back */
#define WS0010_TRUST_CGRAM	BIT(4)	/* its glyphs read back */
#define WS0010_TRUST_TIMING	BIT(5)	/* a measured busy time holds for a whole frame */
#define WS0010_TRUST_TEXT_MODE	BIT(6)	/* selecting text mode again leaves the counter alone */

/* A kind of read that has been wrong this often lately, by itself, is no longer trusted. */
#define WS0010_MAX_MISREADS	3

/* Some of the answers that ws0010_listen() gives; the others are wrong in some other way. */
#define WS0010_ANSWER_NONE	0	/* all zeros, all ones, an echo or noise */
#define WS0010_ANSWER_FLAG_ONLY	0x7f	/* nothing drives the counter's bits */
#define WS0010_ANSWER_RIGHT	0x1000

/**
 * struct ws0010_reads - what reading this controller is good for
 * @trust: the WS0010_TRUST_* bits
 * @answer: what ws0010_listen() gave when the controller was last started
 * @idle_flag: the busy flag of the idle controller: 0, unless it never falls
 * @dummy_read: the first read of RAM after a Set Address gives no data
 * @ram_misreads: how often lately RAM has read wrong, and then right with no write between
 * @flag_misreads: the same for the busy flag
 * @tested: when the reads were last tested
 */
struct ws0010_reads {
	unsigned int trust;
	int answer;
	u8 idle_flag;
	bool dummy_read;
	u8 ram_misreads;
	u8 flag_misreads;
	ktime_t tested;
};

/**
 * struct ws0010_duration - how long the controller is busy with one kind of job
 * @limit_ns: the wait that is safe without reading
 * @learned_ns: when this controller's busy flag is expected to fall
 * @on_time: how many times in a row it had fallen by then
 */
struct ws0010_duration {
	u32 limit_ns;
	u32 learned_ns;
	unsigned int on_time;
};

/**
 * struct ws0010_timing - when the controller will be ready
 * @durations: the duration of each job
 * @job: the job last begun, or NULL once that is known to have ended
 * @begun: when it began
 * @ended: when it was seen to have ended
 * @next_status: no status is read before this
 * @next_write: nothing is written before this
 * @period_ns: no less than one period of the controller's oscillator
 * @first_poll_ns: the busy flag has risen by this long after a job begins
 * @measured_ns: a time by which data was seen to be stored during this frame,
 *	or 0. Further data is then sent on that time, with no poll.
 * @margin_shift: @measured_ns is lengthened by itself, shifted right by this
 * @slow: wait several times each limit, since the controller's speed is unknown
 */
struct ws0010_timing {
	struct ws0010_duration durations[WS0010_JOBS];
	struct ws0010_duration *job;
	ktime_t begun;
	ktime_t ended;
	ktime_t next_status;
	ktime_t next_write;
	u32 period_ns;
	u32 first_poll_ns;
	u32 measured_ns;
	u8 margin_shift;
	bool slow;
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
 * @counted: @address was reached by counting data, and not set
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
	bool counted;
	bool past_end;
};

/**
 * struct ws0010_plan - the cheapest way to the next frame
 * @clear: start with Clear
 * @home: end with Home
 * @steps: or end with so many shifts to the left; negative for the right
 * @shift: the controller's shift when all is done
 * @writes: about how many bytes of RAM change
 */
struct ws0010_plan {
	bool clear;
	bool home;
	int steps;
	unsigned int shift;
	unsigned int writes;
};

/**
 * struct ws0010_check - what has yet to be verified, on a readable bus
 * @counter_due: something has been sent since the address counter was last read
 * @wires_due: an instruction has been sent whose effect cannot be read
 * @settings_due: the settings that cannot be read are to be sent again
 * @may_have_reset: a reset could have come and left no sign
 * @shift_countdown: periodic checks to go until the shift is set again, or 0
 * @ram_due: the addresses that are to be read back, or else written again
 * @ram_next: the address at which that goes on
 * @count: periodic checks since the last scan
 * @last_scan: when that was
 * @scan_part: which part of RAM the next scan covers
 */
struct ws0010_check {
	bool counter_due;
	bool wires_due;
	bool settings_due;
	bool may_have_reset;
	u8 shift_countdown;
	DECLARE_BITMAP(ram_due, WS0010_RAM_END);
	unsigned int ram_next;
	unsigned int count;
	ktime_t last_scan;
	unsigned int scan_part;
};

/* Documentation/architecture.rst draws the ways between these. */
enum ws0010_state {
	WS0010_UNKNOWN,		/* not started since it got power */
	WS0010_RUNNING,		/* it holds what the shadow says */
	WS0010_SILENT,		/* it does not answer, and is drawn without reading */
	WS0010_LOST,		/* the host cannot write to it */
};

/**
 * struct ws0010_recovery - how the controller is
 * @state: see &enum ws0010_state
 * @unresponsive: it was last found silent or lost; may be read without a lock
 * @has_answered: it has answered at some time since probe
 * @next_retry: while it is silent or lost, it is not tried again before this
 * @since: when it became so
 * @last_start: when it was last started since then
 * @new_answer: it is silent, and its last answer differed from that at its start
 * @false_alarms: how many new answers in a row have led to a start that left it silent
 * @next_start: a new answer that is not right leads to no start before this
 * @count: how often it was found wrong, and then restored; may be read without a lock
 */
struct ws0010_recovery {
	enum ws0010_state state;
	bool unresponsive;
	bool has_answered;
	ktime_t next_retry;
	ktime_t since;
	ktime_t last_start;
	bool new_answer;
	unsigned int false_alarms;
	ktime_t next_start;
	unsigned int count;
};

/**
 * struct ws0010_controller - one controller chip
 * @dev: for logging and tracing
 * @name: what the log calls it
 * @chip: its kind
 * @bus: the way to it
 * @frame: what it should show
 * @target: what its RAM must hold for @frame; 0 where that does not matter
 * @plan: how the draw that is under way gets there
 * @shadow: what it holds
 * @timing: when it will be ready
 * @reads: what reading it is good for
 * @check: what has yet to be verified
 * @recovery: how it is
 *
 * Every function that takes this may sleep, for a bounded time. An error from
 * one is a fault: the shadow is then wrong until the controller is started again.
 */
struct ws0010_controller {
	struct device *dev;
	const char *name;
	const struct ws0010_chip *chip;
	struct ws0010_bus *bus;
	struct ws0010_frame frame;
	u8 target[WS0010_RAM_END];
	struct ws0010_plan plan;
	struct ws0010_shadow shadow;
	struct ws0010_timing timing;
	struct ws0010_reads reads;
	struct ws0010_check check;
	struct ws0010_recovery recovery;
};

/* Return: whether the controller is trusted for all of @bits. */
static inline bool ws0010_trusts(const struct ws0010_controller *ctl, unsigned int bits)
{
	return (ctl->reads.trust & bits) == bits;
}

/* recovery.c: showing ctl->frame, whatever state the controller is in */
int ws0010_update_begin(struct ws0010_controller *ctl, bool changed, bool check);
void ws0010_update_end(struct ws0010_controller *ctl, int ret, const bool *stop_early);

/* start.c: from any state to a known one, in these three steps */
int ws0010_start_resync(struct ws0010_controller *ctl, enum ws0010_resync how);
int ws0010_start_configure(struct ws0010_controller *ctl, bool stay_lit);
int ws0010_start_home(struct ws0010_controller *ctl, bool stay_lit);
int ws0010_send_unsynced(struct ws0010_controller *ctl, const u8 *steps, size_t count, u32 gap_ns);

/* trust.c: finding out, at a start, which kinds of read work on this controller */
int ws0010_listen(struct ws0010_controller *ctl);
int ws0010_test_reads(struct ws0010_controller *ctl);
bool ws0010_trust_less(struct ws0010_controller *ctl, bool in_check);

/* draw.c: sending the difference between the shadow and the frame, in steps */
int ws0010_draw_begin(struct ws0010_controller *ctl);
int ws0010_draw_step(struct ws0010_controller *ctl);
int ws0010_draw_end(struct ws0010_controller *ctl);
int ws0010_shift(struct ws0010_controller *ctl, int steps);

/* controller-frame.c: from the display's frame to this controller's */
bool ws0010_take_frame(struct ws0010_controller *ctl, const struct ws0010_frame *frame,
		       unsigned int index);

/* plan.c: choosing the cheapest way */
void ws0010_plan(struct ws0010_controller *ctl);
u8 ws0010_cell_address(const struct ws0010_setup *setup, unsigned int shift,
		       unsigned int col, unsigned int row);
int ws0010_shift_steps(const struct ws0010_setup *setup, unsigned int from, unsigned int to);

/* check.c: which of the reads below to make, before a draw, after it, and periodically */
int ws0010_check_before_draw(struct ws0010_controller *ctl);
int ws0010_check_after_draw(struct ws0010_controller *ctl);
int ws0010_check_periodic(struct ws0010_controller *ctl, const bool *stop_early);
int ws0010_check_thoroughly(struct ws0010_controller *ctl, bool scan, const bool *stop_early);

/* verify.c: single reads, compared with the shadow */
bool ws0010_counter_is_readable(const struct ws0010_controller *ctl);
int ws0010_verify_counter(struct ws0010_controller *ctl);
int ws0010_verify_address(struct ws0010_controller *ctl, u8 address);
int ws0010_verify_wires(struct ws0010_controller *ctl);
int ws0010_verify_ram(struct ws0010_controller *ctl, u8 address, const u8 *bytes, size_t len);
int ws0010_measure_speed(struct ws0010_controller *ctl);

/* send.c: instructions and data */
int ws0010_send(struct ws0010_controller *ctl, u8 instruction);
int ws0010_send_parked(struct ws0010_controller *ctl, u8 instruction);
int ws0010_seek(struct ws0010_controller *ctl, u8 address);
int ws0010_store(struct ws0010_controller *ctl, u8 address, const u8 *bytes, size_t len);
void ws0010_note_address(struct ws0010_controller *ctl, unsigned int address);
void ws0010_note_data(struct ws0010_controller *ctl, size_t len);
bool ws0010_sends_runs(const struct ws0010_controller *ctl);
unsigned int ws0010_max_rewrite(const struct ws0010_controller *ctl);

/* timing.c: waiting */
void ws0010_timing_init(struct ws0010_controller *ctl, u32 write_time_us, u32 clear_time_us);
void ws0010_timing_forget(struct ws0010_controller *ctl);
void ws0010_job_begun(struct ws0010_controller *ctl, enum ws0010_job job, bool written);
u32 ws0010_job_limit(const struct ws0010_controller *ctl, enum ws0010_job job);
u32 ws0010_job_cost(const struct ws0010_controller *ctl, enum ws0010_job job);
bool ws0010_can_measure(const struct ws0010_controller *ctl);
void ws0010_wait_until(ktime_t deadline);
void ws0010_pause(u32 ns);
int ws0010_wait_idle(struct ws0010_controller *ctl);
int ws0010_wait_ready(struct ws0010_controller *ctl, bool read, bool rs);
int ws0010_read_status(struct ws0010_controller *ctl);
int ws0010_read_counter(struct ws0010_controller *ctl);

#endif

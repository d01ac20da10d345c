// SPDX-License-Identifier: GPL-2.0
/*
 * Finding out which reads work. Modules differ more in how they read than in how
 * they write, so no kind of read is used until it has been seen to work.
 */

#include "controller.h"

/* Time for any controller to set an address, and for its counter to settle */
#define WS0010_LISTEN_NS	(2500 * NSEC_PER_USEC)
/* Noise on an open line does not read the same this many times. */
#define WS0010_STEADY_READS	3
#define WS0010_STEADY_FLAGS	8
/* A first look at the flag that comes later than this may have been preempted. */
#define WS0010_PROMPT_NS	(30 * NSEC_PER_USEC)
#define WS0010_FLAG_TRIES	3

static const u8 ws0010_test_addresses[] = {
	WS0010_PARK, WS0010_TEST_ADDRESS_1, WS0010_TEST_ADDRESS_2,
};

/*
 * If R/W is not wired, each read is a write of whatever the open lines hold. So
 * reading stops at once on all zeros, all ones, or the echo of @sent.
 *
 * Return: a status that reads the same several times, or 0.
 */
static int ws0010_read_steady(struct ws0010_controller *ctl, u8 sent)
{
	int status, echo = ctl->bus->nibbles ? (sent & 0xf) * 0x11 : sent;

	ws0010_pause(max_t(u32, WS0010_LISTEN_NS, ws0010_job_limit(ctl, WS0010_JOB_INSTRUCTION)));
	status = ws0010_read_status(ctl);

	if (status > 0 && status != 0xff && status != echo) {
		/* A controller that is out of step gives half of an old byte first. */
		status = ws0010_read_status(ctl);
		for (int i = 1; i < WS0010_STEADY_READS && status > 0; i++)
			if (ws0010_read_status(ctl) != status)
				status = 0;
	} else {
		status = 0;
	}

	ws0010_job_begun(ctl, WS0010_JOB_INSTRUCTION, false);
	return max(status, 0);
}

/**
 * ws0010_listen() - set a few addresses, and see what reads back
 * @ctl: the controller, in any state
 *
 * This changes nothing that shows, except where the cursor is.
 *
 * Return: one of WS0010_ANSWER_*; or the first wrong status, with the number of
 * its address in the bits above; or an error from a write.
 */
int ws0010_listen(struct ws0010_controller *ctl)
{
	const u8 entry_mode = WS0010_ENTRY_MODE | WS0010_ENTRY_INCREMENT;
	int ret, status = 0;

	for (int i = 0; i < ARRAY_SIZE(ws0010_test_addresses); i++) {
		u8 address = ws0010_test_addresses[i];

		ret = ws0010_send(ctl, address);
		if (ret)
			return ret;
		status = ws0010_read_steady(ctl, address);

		/* On eight lines, a flag that never falls makes the status look like the echo. */
		if (!status && !ctl->bus->nibbles) {
			ret = ws0010_send(ctl, entry_mode);
			if (ret)
				return ret;
			status = ws0010_read_steady(ctl, entry_mode);
		}

		ws0010_note_address(ctl, 0);
		if ((status | WS0010_DDRAM) != address)
			return i << 8 | status;
	}

	ctl->reads.idle_flag = status & WS0010_STATUS_BUSY;
	return WS0010_ANSWER_RIGHT;
}

static bool ws0010_flag_stays_down(struct ws0010_controller *ctl)
{
	for (int i = 0; i < WS0010_STEADY_FLAGS; i++) {
		int status = ws0010_read_status(ctl);

		if (status < 0 || status & WS0010_STATUS_BUSY)
			return false;
	}
	return true;
}

/*
 * Clear is the one instruction that takes long on every controller.
 *
 * Return: by how many nanoseconds into a Clear the flag had risen, or 0 if it never
 * did. @first_ns is when it was first looked at.
 */
static u32 ws0010_time_flag_rise(struct ws0010_controller *ctl, u32 *first_ns)
{
	struct ws0010_timing *timing = &ctl->timing;
	u32 limit_ns = ws0010_job_limit(ctl, WS0010_JOB_CLEAR);
	s64 age = 0;

	*first_ns = 0;
	if (ws0010_send(ctl, WS0010_CLEAR))
		return 0;

	while (age < limit_ns / 8) {
		int status;

		ws0010_wait_until(ktime_add_ns(timing->begun, 2 * age));
		status = ws0010_read_status(ctl);
		age = clamp_t(s64, ktime_sub(ktime_get(), timing->begun), 1, limit_ns);
		*first_ns = *first_ns ?: age;
		if (status < 0)
			break;
		if (status & WS0010_STATUS_BUSY)
			return age;
	}
	return 0;
}

/* The flag must be down while the controller is idle, rise for a Clear, and fall again. */
static void ws0010_test_flag(struct ws0010_controller *ctl)
{
	u32 earliest_ns = ctl->chip->status_delay_ns + WS0010_PROMPT_NS;
	struct ws0010_timing *timing = &ctl->timing;
	u32 rise_ns = 0, first_ns = U32_MAX;

	if (ws0010_wait_idle(ctl) || !ws0010_flag_stays_down(ctl))
		return;

	for (int i = 0; i < WS0010_FLAG_TRIES && first_ns > earliest_ns; i++)
		rise_ns = min_not_zero(rise_ns, ws0010_time_flag_rise(ctl, &first_ns));

	if (!rise_ns || ws0010_wait_idle(ctl) || !ws0010_flag_stays_down(ctl))
		return;

	/*
	 * Where the status may not be read soon after a write, the rise cannot be
	 * timed. Reads of RAM are then first polled at a quarter of their limit.
	 */
	if (ctl->chip->status_delay_ns && rise_ns < 2 * ctl->chip->status_delay_ns)
		timing->first_poll_ns = ctl->chip->job_ns[WS0010_JOB_DATA] / 4;
	else
		timing->first_poll_ns = rise_ns;
	ctl->reads.trust |= WS0010_TRUST_BUSY_FLAG;
}

/* Write a pattern at @address, and see whether the counter follows and the pattern reads back. */
static int ws0010_test_ram(struct ws0010_controller *ctl, u8 address, unsigned int trust)
{
	/* Each data line goes both ways, and no byte equals its neighbour in its low five bits. */
	static const u8 pattern[] = { 0x4a, 0xb5, 0x69 };
	struct ws0010_reads *reads = &ctl->reads;
	int ret;

	ret = ws0010_store(ctl, address, pattern, sizeof(pattern));
	if (ret)
		return ret;
	if (ws0010_verify_counter(ctl))
		reads->trust &= ~WS0010_TRUST_COUNTING;

	ret = ws0010_verify_ram(ctl, address, pattern, sizeof(pattern));
	if (ret && trust == WS0010_TRUST_DDRAM) {
		reads->dummy_read = true;
		ret = ws0010_verify_ram(ctl, address, pattern, sizeof(pattern));
	}
	if (!ret)
		reads->trust |= trust;
	return 0;
}

/* An LCD that was declared as a WS0010 takes "text mode" for a move of the cursor. */
static int ws0010_test_text_mode(struct ws0010_controller *ctl)
{
	int ret;

	if (!ctl->chip->set_text_mode || !ws0010_trusts(ctl, WS0010_TRUST_ADDRESS))
		return 0;

	ret = ws0010_send(ctl, WS0010_PARK) ?: ctl->chip->set_text_mode(ctl);
	if (!ret && !ws0010_verify_counter(ctl))
		ctl->reads.trust |= WS0010_TRUST_TEXT_MODE;
	return ret;
}

/*
 * A flag that works beside a wrong counter may be a data line that is stuck. It is
 * not if text reads back, or if the counter is simply never driven.
 */
static bool ws0010_wires_seem_good(const struct ws0010_reads *reads)
{
	return reads->trust & WS0010_TRUST_DDRAM ||
	       reads->answer == WS0010_ANSWER_NONE || reads->answer == WS0010_ANSWER_FLAG_ONLY;
}

/**
 * ws0010_test_reads() - find out what reading a controller is good for
 * @ctl: a controller that is configured and dark, and has just been listened to
 *
 * This overwrites some RAM. It leaves no trust at all in one that does not answer.
 *
 * Return: 0, or an error from a write.
 */
int ws0010_test_reads(struct ws0010_controller *ctl)
{
	struct ws0010_reads *reads = &ctl->reads;
	int ret;

	reads->trust = 0;
	reads->dummy_read = false;
	reads->ram_misreads = 0;
	reads->flag_misreads = 0;
	reads->tested = ktime_get();
	ws0010_test_flag(ctl);
	if (reads->answer == WS0010_ANSWER_RIGHT)
		reads->trust |= WS0010_TRUST_ADDRESS | WS0010_TRUST_COUNTING | WS0010_TRUST_TIMING;
	if (!reads->trust)
		return 0;

	ret = ws0010_send(ctl, WS0010_ENTRY_MODE | WS0010_ENTRY_INCREMENT) ?:
	      ws0010_send(ctl, WS0010_PARK) ?:
	      ws0010_test_ram(ctl, WS0010_PARK, WS0010_TRUST_DDRAM) ?:
	      ws0010_test_ram(ctl, WS0010_CGRAM + WS0010_GLYPH_ROWS, WS0010_TRUST_CGRAM) ?:
	      ws0010_test_text_mode(ctl);

	/* A panel that left its reset during all this answered wrongly only at first. */
	if (reads->answer != WS0010_ANSWER_RIGHT &&
	    (!ws0010_wires_seem_good(reads) || ws0010_listen(ctl) != reads->answer))
		reads->trust = 0;
	return ret;
}

/**
 * ws0010_trust_less() - give up the likeliest wrong assumption
 * @ctl: a controller that answers as it did, and yet failed straight after a start
 * @in_check: it failed in the periodic check, and not in the draw
 *
 * Return: false if nothing was trusted, so that the fault was the host's.
 */
bool ws0010_trust_less(struct ws0010_controller *ctl, bool in_check)
{
	const unsigned int ram = WS0010_TRUST_DDRAM | WS0010_TRUST_CGRAM;
	const unsigned int suspects[] = {
		in_check ? ram : 0, WS0010_TRUST_TIMING, WS0010_TRUST_BUSY_FLAG,
		WS0010_TRUST_COUNTING, UINT_MAX,
	};

	for (int i = 0; i < ARRAY_SIZE(suspects); i++) {
		if (ctl->reads.trust & suspects[i]) {
			ctl->reads.trust &= ~suspects[i];
			return true;
		}
	}
	return false;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Finding out which reads work. Modules differ more in how they read than in how
 * they write, so no kind of read is used until it has been seen to work.
 */

#include <linux/kernel.h>

#include "controller.h"

/* Time for any controller to set an address, and for its counter to settle */
#define WS0010_LISTEN_NS	(2500 * NSEC_PER_USEC)
/* Noise on an open line does not read the same this many times in a row. */
#define WS0010_STEADY_READS	3
#define WS0010_STEADY_FLAGS	8
/* A first look at the flag that comes later than this may have been preempted. */
#define WS0010_PROMPT_NS	(30 * NSEC_PER_USEC)
#define WS0010_FLAG_TRIES	3
/* A busy time that this many reads have not confirmed is too unsteady to rely on. */
#define WS0010_SPEED_READS	64

/* Each data line goes both ways in each pattern, and the two differ in every byte. */
#define WS0010_PATTERN_LEN	3
static const u8 ws0010_slow_pattern[WS0010_PATTERN_LEN] = { 0x4a, 0xb5, 0x69 };
static const u8 ws0010_fast_pattern[WS0010_PATTERN_LEN] = { 0x96, 0x5a, 0xa5 };

/*
 * If R/W is not wired, each read is a write of whatever the open lines hold. So
 * reading stops at once on all zeros, all ones, or the echo of @sent.
 *
 * Return: a status that reads the same several times in a row, or 0.
 */
static u8 ws0010_read_steady(struct ws0010_controller *ctl, u8 sent)
{
	int echo = ctl->bus->nibbles ? (sent & 0xf) * 0x11 : sent;
	int status, last = 0, alike = 0;

	ws0010_pause(ctl, max_t(u32, WS0010_LISTEN_NS, ws0010_job_limit(ctl, WS0010_JOB_INSTRUCTION)));
	for (int i = 0; i < 2 * WS0010_STEADY_READS && alike < WS0010_STEADY_READS; i++) {
		status = ws0010_read_status(ctl);
		if (status <= 0 || status == 0xff || status == echo)
			break;
		alike = status == last ? alike + 1 : 1;
		last = status;
	}

	ws0010_job_begun(ctl, WS0010_JOB_INSTRUCTION, false);
	return alike == WS0010_STEADY_READS ? last : 0;
}

static enum ws0010_answer ws0010_judge(u8 status, u8 address)
{
	bool busy = status & WS0010_STATUS_BUSY;

	if ((status | WS0010_DDRAM) == address)
		return busy ? WS0010_ANSWER_RIGHT_BUSY : WS0010_ANSWER_RIGHT;
	if (!status)
		return WS0010_ANSWER_NONE;
	if (status == WS0010_STATUS_COUNTER)
		return WS0010_ANSWER_FLAG_ONLY;
	return busy ? WS0010_ANSWER_WRONG_BUSY : WS0010_ANSWER_WRONG;
}

/**
 * ws0010_listen() - set a few addresses, and see what reads back
 * @ctl: the controller, in any state
 * @answer: the result
 *
 * This changes nothing that shows, except where the cursor is.
 *
 * Return: 0, or an error from a write.
 */
int ws0010_listen(struct ws0010_controller *ctl, enum ws0010_answer *answer)
{
	static const u8 addresses[] = { WS0010_PARK, WS0010_TEST_ADDRESS_1, WS0010_TEST_ADDRESS_2 };
	int ret;

	for (int i = 0; i < ARRAY_SIZE(addresses); i++) {
		u8 status;

		ret = ws0010_set_address(ctl, addresses[i]);
		if (ret)
			return ret;
		status = ws0010_read_steady(ctl, addresses[i]);

		/* On eight lines, a flag that never falls makes the status look like the echo. */
		if (!status && !ctl->bus->nibbles) {
			ret = ws0010_send(ctl, WS0010_ENTRY_INCREMENT);
			if (ret)
				return ret;
			status = ws0010_read_steady(ctl, WS0010_ENTRY_INCREMENT);
		}

		ws0010_forget_address(ctl);
		*answer = ws0010_judge(status, addresses[i]);
		if (!ws0010_is_right(*answer))
			break;
	}
	return 0;
}

static bool ws0010_flag_stays_down(struct ws0010_controller *ctl)
{
	if (ws0010_wait_idle(ctl))
		return false;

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
	u32 limit_ns = ws0010_job_limit(ctl, WS0010_JOB_CLEAR), age = 0;

	*first_ns = 0;
	if (ws0010_clear(ctl))
		return 0;

	while (age < limit_ns / 8) {
		int status;

		ws0010_pause(ctl, age);
		status = ws0010_read_status(ctl);
		age = clamp_t(s64, ktime_sub(ktime_get(), ctl->timing.begun), 1, limit_ns);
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
	u32 rise_ns = 0, first_ns = U32_MAX;

	if (!ws0010_flag_stays_down(ctl))
		return;

	for (int i = 0; i < WS0010_FLAG_TRIES && first_ns > earliest_ns; i++)
		rise_ns = min_not_zero(rise_ns, ws0010_time_flag_rise(ctl, &first_ns));

	if (rise_ns && ws0010_flag_stays_down(ctl)) {
		ws0010_timing_flag_rose(ctl, rise_ns);
		ws0010_trust_set(ctl, WS0010_TRUST_BUSY_FLAG, true);
	}
}

/* How far a read moves the counter is not known on every bus, so each byte gets its address. */
static bool ws0010_reads_back(struct ws0010_controller *ctl, u8 address, const u8 *pattern,
			      bool dummy_read)
{
	int byte, i;

	for (i = 0; i < WS0010_PATTERN_LEN; i++) {
		byte = ws0010_set_address(ctl, address + i) ?: ws0010_fetch(ctl);
		if (byte >= 0 && dummy_read)
			byte = ws0010_fetch(ctl);
		if (byte != pattern[i])
			break;
	}
	ws0010_forget_address(ctl);
	return i == WS0010_PATTERN_LEN;
}

/* Write a pattern at @address, and see whether the counter follows. */
static int ws0010_test_counting(struct ws0010_controller *ctl, u8 address)
{
	int ret = ws0010_set_address(ctl, address) ?:
		  ws0010_store(ctl, address, ws0010_slow_pattern, WS0010_PATTERN_LEN);

	if (!ret && ws0010_verify_counter(ctl))
		ws0010_trust_set(ctl, WS0010_TRUST_COUNTING, false);
	return ret;
}

/*
 * On some controllers, the first read after a Set Address is a dummy. It may not set
 * the busy flag or move the counter, so reads cannot then be used to time writes.
 */
static void ws0010_test_ram(struct ws0010_controller *ctl)
{
	if (!ws0010_reads_back(ctl, WS0010_PARK, ws0010_slow_pattern, false)) {
		if (ctl->chip->status_delay_ns)
			ws0010_trust_set(ctl, WS0010_TRUST_TIMING, false);
		if (!ws0010_reads_back(ctl, WS0010_PARK, ws0010_slow_pattern, true))
			return;
	}
	ws0010_trust_set(ctl, WS0010_TRUST_RAM, true);
}

/*
 * A flag that works beside a wrong counter may be a data line that is stuck. It is
 * not if text reads back, or if the counter is simply never driven. A panel that
 * left its reset during the tests answered wrongly only at first.
 */
static bool ws0010_only_counter_is_wrong(struct ws0010_controller *ctl)
{
	enum ws0010_answer first = ctl->trust.answer, again;

	if (!ws0010_trusts(ctl, WS0010_TRUST_RAM) && first != WS0010_ANSWER_NONE &&
	    first != WS0010_ANSWER_FLAG_ONLY)
		return false;

	return !ws0010_listen(ctl, &again) && again == first;
}

/**
 * ws0010_test_reads() - find out what reading a controller is good for
 * @ctl: a controller that is configured, dark, and not yet trusted for anything
 *
 * This overwrites some RAM. It leaves no trust in a controller that does not answer.
 *
 * Return: 0, or an error from a write.
 */
int ws0010_test_reads(struct ws0010_controller *ctl)
{
	bool right = ws0010_is_right(ctl->trust.answer);
	int ret;

	ws0010_test_flag(ctl);
	ws0010_trust_set(ctl, WS0010_TRUST_ADDRESS | WS0010_TRUST_COUNTING | WS0010_TRUST_TIMING,
			 right);
	if (!ctl->trust.bits)
		return 0;

	ret = ws0010_test_counting(ctl, WS0010_CGRAM + WS0010_GLYPH_ROWS) ?:
	      ws0010_test_counting(ctl, WS0010_PARK);
	if (ret)
		return ret;

	ws0010_test_ram(ctl);
	if (!right && !ws0010_only_counter_is_wrong(ctl))
		ws0010_trust_reset(ctl, ctl->trust.answer);
	return 0;
}

/*
 * Measure how long data takes in this frame, on a chip whose status may not be
 * read soon enough after a write. A read of RAM takes as long, and may be polled.
 */
int ws0010_measure_speed(struct ws0010_controller *ctl)
{
	const struct ws0010_shadow *shadow = &ctl->shadow;
	int ret, reads = 0;

	if (!ctl->chip->status_delay_ns || !ws0010_can_measure(ctl))
		return 0;

	while (!ctl->timing.measured_ns && ws0010_can_measure(ctl) &&
	       reads++ < WS0010_SPEED_READS) {
		if (shadow->address < WS0010_DDRAM || shadow->past_end) {
			ret = ws0010_seek(ctl, WS0010_PARK);
			if (ret)
				return ret;
		}
		ret = ws0010_fetch(ctl);
		ret = ret < 0 ? ret : ws0010_wait_idle(ctl);
		if (ret)
			return ret;
	}

	/* If the flag was never seen up after a read, reads say nothing about writes. */
	if (!ws0010_job_seen_ns(ctl, WS0010_JOB_DATA)) {
		ws0010_trust_set(ctl, WS0010_TRUST_TIMING, false);
		ws0010_timing_end_frame(ctl, false);
	} else if (reads > WS0010_SPEED_READS) {
		ws0010_timing_end_frame(ctl, true);
	}
	return 0;
}

static int ws0010_test_fast_store(struct ws0010_controller *ctl, u8 address)
{
	const u8 *pattern = ws0010_fast_pattern;
	bool arrived;
	int ret;

	ret = ws0010_store(ctl, address, pattern, WS0010_PATTERN_LEN) ?: ws0010_verify_counter(ctl);
	if (ret)
		return ret;

	ws0010_timing_set_slow(ctl, true);
	arrived = ws0010_reads_back(ctl, address, pattern, false) ||
		  ws0010_reads_back(ctl, address, pattern, true);
	ws0010_timing_set_slow(ctl, false);
	return arrived ? 0 : -EBADMSG;
}

/**
 * ws0010_test_speed() - write as fast as a frame would, and read that back
 * @ctl: a controller that is configured and dark
 *
 * A write that comes too soon may move the counter and yet store nothing, so the
 * counter alone does not prove that the flag or a measured time can be relied on.
 *
 * Return: 0, -EBADMSG if the text did not arrive, or another fault.
 */
int ws0010_test_speed(struct ws0010_controller *ctl)
{
	int ret;

	if (!ws0010_trusts(ctl, WS0010_TRUST_BUSY_FLAG | WS0010_TRUST_RAM))
		return 0;

	ret = ws0010_measure_speed(ctl) ?: ws0010_test_fast_store(ctl, WS0010_PARK);
	if (ret || !ctl->chip->slow_home)
		return ret;

	/* Where the status is not read soon after a write, only a long job shows an early flag. */
	return ws0010_home(ctl) ?: ws0010_test_fast_store(ctl, WS0010_DDRAM);
}

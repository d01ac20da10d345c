// SPDX-License-Identifier: GPL-2.0
/*
 * Finding out which reads work. Modules differ more in how they read than in how
 * they write, so no kind of read is trusted until it has been seen to work.
 */

#include <linux/kernel.h>

#include "controller.h"

/* Time for any controller to set an address, and for its counter to settle */
#define WS0010_SETTLE_NS	(2500 * NSEC_PER_USEC)
/* Noise on an open line does not read the same this many times in a row. */
#define WS0010_STEADY_READS	3
#define WS0010_STEADY_FLAGS	8
/* A first look at the flag that comes later than this may have been preempted. */
#define WS0010_PROMPT_NS	(30 * NSEC_PER_USEC)
#define WS0010_FLAG_TRIES	3

/* Each data line goes both ways in each pattern, and the two differ in every byte. */
#define WS0010_PATTERN_LEN	3
static const u8 ws0010_slow_pattern[WS0010_PATTERN_LEN] = { 0x4a, 0xb5, 0x69 };
static const u8 ws0010_fast_pattern[WS0010_PATTERN_LEN] = { 0x96, 0x5a, 0xa5 };

/*
 * A controller may pass every test here, and still lose text at full speed. Its start
 * is then tried again, with the next of these.
 */
static const struct {
	unsigned int distrust;
	bool slow;
} ws0010_fallbacks[WS0010_START_ATTEMPTS] = {
	{ },
	/* One fault may have been noise, and proves nothing. */
	{ },
	/* Its characters may take longer than their limit, too little for a poll to see. */
	{ .slow = true },
	/* Its busy flag may fall too soon. */
	{ .distrust = WS0010_TRUST_BUSY_FLAG },
	/* Its counter may be what is wrong, and not the text. */
	{ .distrust = WS0010_TRUST_BUSY_FLAG | WS0010_TRUST_COUNTING },
};

/* The controller is to be tested. Until then, trust no read and no limit. */
void ws0010_suspend_trust(struct ws0010_controller *ctl)
{
	ctl->trust.bits = 0;
	ctl->trust.slow = true;
}

/* Reading is of no use on a controller that gives @answer. Treat it as write-only. */
void ws0010_give_up_reads(struct ws0010_controller *ctl, enum ws0010_answer answer)
{
	ctl->trust = (struct ws0010_trust){ .answer = answer };
}

/*
 * If R/W is tied low, each read is really a write of whatever the open data lines hold.
 * They give all zeros, all ones, or an echo of the last byte, @sent. So stop at once on
 * any of those.
 *
 * Return: a status that reads the same several times in a row, or 0.
 */
static u8 ws0010_read_steady(struct ws0010_controller *ctl, u8 sent)
{
	int echo = ctl->bus->nibbles ? (sent & 0xf) * 0x11 : sent;
	int status, last = 0, alike = 0;

	ws0010_pause(ctl, max_t(u32, WS0010_SETTLE_NS,
				ws0010_job_limit(ctl, WS0010_JOB_INSTRUCTION)));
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
 * ws0010_test_status() - set a few addresses, and see what reads back
 * @ctl: the controller, in any state
 * @answer: the result
 *
 * This changes nothing that shows, except where the cursor is.
 *
 * Return: 0, or an error from a write.
 */
int ws0010_test_status(struct ws0010_controller *ctl, enum ws0010_answer *answer)
{
	static const u8 addresses[] = { WS0010_PARK, WS0010_TEST_ADDRESS_1, WS0010_TEST_ADDRESS_2 };
	int ret;

	for (int i = 0; i < ARRAY_SIZE(addresses); i++) {
		u8 status;

		ret = ws0010_set_address(ctl, addresses[i]);
		if (ret)
			return ret;
		status = ws0010_read_steady(ctl, addresses[i]);

		/*
		 * An address with a busy flag that never falls is the same byte as its
		 * Set Address, and was taken for the echo. Send another byte, to tell.
		 */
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
		if (!*first_ns)
			*first_ns = age;
		if (status < 0)
			break;
		if (status & WS0010_STATUS_BUSY)
			return age;
	}
	return 0;
}

/* Return: whether the flag is down while the controller is idle, and up during a Clear. */
static bool ws0010_test_flag(struct ws0010_controller *ctl)
{
	u32 earliest_ns = ctl->chip->status_delay_ns + WS0010_PROMPT_NS;
	u32 rise_ns = 0, first_ns = U32_MAX;

	if (!ws0010_flag_stays_down(ctl))
		return false;

	for (int i = 0; i < WS0010_FLAG_TRIES && first_ns > earliest_ns; i++)
		rise_ns = min_not_zero(rise_ns, ws0010_time_flag_rise(ctl, &first_ns));

	if (!rise_ns || !ws0010_flag_stays_down(ctl))
		return false;

	ws0010_timing_flag_tested(ctl, rise_ns);
	return true;
}

/* Return: the byte at @address, or an error. With @dummy_read, the first read is thrown away. */
static int ws0010_read_byte(struct ws0010_controller *ctl, u8 address, bool dummy_read)
{
	int ret;

	ret = ws0010_set_address(ctl, address);
	if (ret)
		return ret;

	ret = ws0010_fetch(ctl);
	if (ret >= 0 && dummy_read)
		ret = ws0010_fetch(ctl);

	/* On the serial bus, a read may move the counter by any amount. */
	ws0010_forget_address(ctl);
	return ret;
}

/* Some controllers need a dummy read after a Set Address, so both ways are tried. */
static bool ws0010_reads_back(struct ws0010_controller *ctl, u8 address, const u8 *pattern)
{
	for (int dummy_read = 0; dummy_read <= 1; dummy_read++) {
		int i = 0;

		while (ws0010_read_byte(ctl, address + i, dummy_read) == pattern[i])
			if (++i == WS0010_PATTERN_LEN)
				return true;
	}
	return false;
}

/* Write a pattern at @address, and stop trusting the counter to follow data if it does not. */
static int ws0010_test_counting(struct ws0010_controller *ctl, u8 address)
{
	int ret;

	ret = ws0010_set_address(ctl, address);
	if (ret)
		return ret;

	ret = ws0010_store(ctl, address, ws0010_slow_pattern, WS0010_PATTERN_LEN);
	if (ret)
		return ret;

	if (ws0010_verify_counter(ctl))
		ctl->trust.bits &= ~WS0010_TRUST_COUNTING;
	return 0;
}

/* The controller's flag works, but it gave a wrong address. Return: whether that is all. */
static bool ws0010_only_counter_is_wrong(struct ws0010_controller *ctl)
{
	enum ws0010_answer first = ctl->trust.answer, again;
	bool undriven = first == WS0010_ANSWER_NONE || first == WS0010_ANSWER_FLAG_ONLY;

	/* A stuck data line gives a wrong address too. Text that reads back rules that out. */
	if (!undriven && !ws0010_trusts(ctl, WS0010_TRUST_RAM))
		return false;

	/* So does a controller that was still in its reset. That one now answers otherwise. */
	return !ws0010_test_status(ctl, &again) && again == first;
}

/**
 * ws0010_test_reads() - find out what reading a controller is good for
 * @ctl: a controller that is configured and dark, and whose trust is suspended
 * @answer: what ws0010_test_status() has just given
 * @attempt: how often this start has failed already; less than %WS0010_START_ATTEMPTS
 *
 * This overwrites some RAM. It leaves no trust in a controller that does not answer.
 *
 * Return: 0, or an error from a write.
 */
int ws0010_test_reads(struct ws0010_controller *ctl, enum ws0010_answer answer,
		      unsigned int attempt)
{
	struct ws0010_trust *trust = &ctl->trust;
	bool flag_works = ws0010_test_flag(ctl);
	int ret;

	trust->answer = answer;
	if (ws0010_is_right(answer))
		trust->bits = WS0010_TRUST_ADDRESS | WS0010_TRUST_COUNTING;
	else if (!flag_works)
		return 0;

	ret = ws0010_test_counting(ctl, WS0010_CGRAM + WS0010_GLYPH_ROWS);
	if (ret)
		return ret;

	ret = ws0010_test_counting(ctl, WS0010_PARK);
	if (ret)
		return ret;

	if (ws0010_reads_back(ctl, WS0010_PARK, ws0010_slow_pattern))
		trust->bits |= WS0010_TRUST_RAM;

	if (!ws0010_is_right(answer) && !ws0010_only_counter_is_wrong(ctl)) {
		trust->bits = 0;
		return 0;
	}

	/* The last job still gets its long wait. */
	ret = ws0010_wait_idle(ctl);
	if (ret)
		return ret;

	if (flag_works)
		trust->bits |= WS0010_TRUST_BUSY_FLAG;
	trust->bits &= ~ws0010_fallbacks[attempt].distrust;
	trust->slow = ws0010_fallbacks[attempt].slow;
	return 0;
}

/**
 * ws0010_test_speed() - write as fast as a frame would, and read that back slowly
 * @ctl: a controller that is dark, and has just been sent Clear and Home
 *
 * A write that comes too soon may move the counter and yet store nothing, so the
 * counter alone does not prove that the waits are long enough.
 *
 * Return: 0, -EBADMSG if the text did not arrive, or another fault.
 */
int ws0010_test_speed(struct ws0010_controller *ctl)
{
	const struct ws0010_trust trust = ctl->trust;
	int ret;

	if (!ws0010_trusts(ctl, WS0010_TRUST_RAM))
		return 0;

	ret = ws0010_store(ctl, WS0010_DDRAM, ws0010_fast_pattern, WS0010_PATTERN_LEN);
	if (ret)
		return ret;

	ret = ws0010_verify_counter(ctl);
	if (ret)
		return ret;

	ws0010_suspend_trust(ctl);
	if (ws0010_reads_back(ctl, WS0010_DDRAM, ws0010_fast_pattern))
		ret = ws0010_wait_idle(ctl);
	else
		ret = -EBADMSG;
	ctl->trust = trust;
	return ret;
}

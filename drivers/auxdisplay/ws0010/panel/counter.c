// SPDX-License-Identifier: GPL-2.0
/* Reading the address counter, and comparing it with the shadow */

#include "controller.h"

/* A counter may settle late, or misread. A wrong one is read again after 0.03, 0.24 and 2 ms. */
#define WS0010_REREADS		3
#define WS0010_REREAD_NS	(30 * NSEC_PER_USEC)
#define WS0010_REREAD_FACTOR	8

/*
 * Return: whether the counter should read as the shadow has it. Some controllers give
 * only the DDRAM address that was last set, and follow neither data nor CGRAM addresses.
 */
bool ws0010_counter_is_readable(const struct ws0010_controller *ctl)
{
	const struct ws0010_shadow *shadow = &ctl->shadow;

	if (shadow->counted || shadow->address < WS0010_DDRAM)
		return shadow->address && ws0010_trusts(ctl, WS0010_TRUST_COUNTING);
	return ws0010_trusts(ctl, WS0010_TRUST_ADDRESS);
}

static bool ws0010_counter_matches(const struct ws0010_controller *ctl, unsigned int counter)
{
	const struct ws0010_shadow *shadow = &ctl->shadow;
	bool in_ddram = shadow->address - shadow->past_end >= WS0010_DDRAM;

	if (counter == shadow->address - (in_ddram ? WS0010_DDRAM : WS0010_CGRAM))
		return true;

	/* From the end of a line, it may have gone on to the start of any. */
	return shadow->past_end && !(counter % ctl->chip->line_spacing);
}

/**
 * ws0010_verify_counter() - find a reset, a slipped nibble or a lost write
 * @ctl: the controller
 *
 * Return: 0 if the counter is right or is not readable; -EPROTO if it is wrong;
 * -EBUSY if the idle controller says that it is busy; or another fault.
 */
int ws0010_verify_counter(struct ws0010_controller *ctl)
{
	bool always_busy = ctl->trust.answer == WS0010_ANSWER_RIGHT_BUSY;
	bool flag_wrong, flag_was_wrong = false;
	u32 pause_ns = WS0010_REREAD_NS;
	int status;

	if (!ws0010_counter_is_readable(ctl))
		return 0;

	status = ws0010_wait_idle(ctl);
	if (status)
		return status;

	for (int rereads = 0; ; rereads++) {
		status = ws0010_read_status(ctl);
		if (status < 0)
			return status;

		flag_wrong = !!(status & WS0010_STATUS_BUSY) != always_busy;
		if (!flag_wrong && ws0010_counter_matches(ctl, status & WS0010_STATUS_COUNTER))
			break;
		if (rereads == WS0010_REREADS)
			return flag_wrong ? -EBUSY : -EPROTO;
		flag_was_wrong |= flag_wrong;

		ws0010_pause(ctl, pause_ns);
		pause_ns *= WS0010_REREAD_FACTOR;
	}

	if (flag_was_wrong)
		ws0010_timing_flag_misread(ctl);
	return 0;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Reading the address counter and RAM, and comparing them with the shadow. A
 * counter that this controller is not trusted for is not read, and passes.
 */

#include "controller.h"
#include "trace.h"

/* A counter may settle late, or misread. A wrong one is read again after 0.03, 0.24 and 2 ms. */
#define WS0010_REREADS		3
#define WS0010_REREAD_NS	(30 * NSEC_PER_USEC)
#define WS0010_REREAD_FACTOR	8
/* A busy time that this many reads have not confirmed is too unsteady to rely on. */
#define WS0010_SPEED_READS	64

bool ws0010_counter_is_readable(const struct ws0010_controller *ctl)
{
	const struct ws0010_shadow *shadow = &ctl->shadow;

	if (shadow->counted || shadow->address < WS0010_DDRAM)
		return shadow->address && ws0010_trusts(ctl, WS0010_TRUST_COUNTING);
	return ws0010_trusts(ctl, WS0010_TRUST_ADDRESS);
}

static bool ws0010_counter_matches(const struct ws0010_shadow *shadow, unsigned int counter)
{
	bool in_ddram = shadow->address - shadow->past_end >= WS0010_DDRAM;

	return counter == shadow->address - (in_ddram ? WS0010_DDRAM : WS0010_CGRAM) ||
	       (shadow->past_end && !(counter % WS0010_LINE_2));
}

/* Return: -EPROTO if the counter is wrong, or -EBUSY if the idle controller says it is busy. */
int ws0010_verify_counter(struct ws0010_controller *ctl)
{
	bool flag_wrong, flag_was_wrong = false;
	u32 pause_ns = WS0010_REREAD_NS;
	int status;

	ctl->check.counter_due = false;
	if (!ws0010_counter_is_readable(ctl))
		return 0;

	for (int rereads = 0; ; rereads++) {
		status = ws0010_read_counter(ctl);
		if (status < 0)
			return status;

		flag_wrong = (status & WS0010_STATUS_BUSY) != ctl->reads.idle_flag;
		if (!flag_wrong &&
		    ws0010_counter_matches(&ctl->shadow, status & ~WS0010_STATUS_BUSY))
			break;
		if (rereads == WS0010_REREADS)
			return flag_wrong ? -EBUSY : -EPROTO;
		flag_was_wrong |= flag_wrong;

		ws0010_pause(pause_ns);
		pause_ns *= WS0010_REREAD_FACTOR;
	}

	/* A flag that is sometimes wrong would sooner or later let a write go too soon. */
	if (flag_was_wrong && ++ctl->reads.flag_misreads >= WS0010_MAX_MISREADS)
		ctl->reads.trust &= ~WS0010_TRUST_BUSY_FLAG;
	return 0;
}

int ws0010_verify_address(struct ws0010_controller *ctl, u8 address)
{
	int ret = ws0010_seek(ctl, address);

	/* The counter was there already, but by counting, which does not read right. */
	if (!ret && !ws0010_counter_is_readable(ctl))
		ret = ws0010_send(ctl, address);
	return ret ?: ws0010_verify_counter(ctl);
}

/* Find a controller that is absent or out of step, or a line that is stuck. */
int ws0010_verify_wires(struct ws0010_controller *ctl)
{
	if (!ws0010_trusts(ctl, WS0010_TRUST_ADDRESS))
		return 0;

	return ws0010_verify_address(ctl, WS0010_TEST_ADDRESS_1) ?:
	       ws0010_verify_address(ctl, WS0010_TEST_ADDRESS_2) ?:
	       ws0010_verify_address(ctl, WS0010_PARK);
}

/* Return: the byte at the address counter. */
static int ws0010_read_data(struct ws0010_controller *ctl)
{
	int ret = ws0010_wait_ready(ctl, true, true);

	if (ret)
		return ret;

	ret = ctl->bus->ops->read(ctl->bus, true);
	ws0010_job_begun(ctl, WS0010_JOB_DATA, false);
	trace_ws0010_read(ctl->dev, true, ret);
	return ret;
}

static int ws0010_verify_run(struct ws0010_controller *ctl, u8 address, const u8 *bytes, size_t len)
{
	u8 mask = address < WS0010_DDRAM ? WS0010_GLYPH_DOTS : 0xff;
	int ret;

	/* Only setting the address fetches the first byte, even if it is set already. */
	ret = ctl->check.counter_due ? ws0010_verify_counter(ctl) : 0;
	if (!ret)
		ret = ws0010_send(ctl, address) ?: ws0010_verify_counter(ctl);
	if (ret)
		return ret;

	ws0010_note_address(ctl, 0);
	ret = ctl->reads.dummy_read ? ws0010_read_data(ctl) : 0;
	for (; len && ret >= 0; bytes++, len--) {
		ret = ws0010_read_data(ctl);
		if (ret >= 0 && (ret ^ *bytes) & mask)
			return -EBADMSG;
	}
	return min(ret, 0);
}

/* Read RAM back. Return: -EBADMSG if it does not hold @bytes. */
int ws0010_verify_ram(struct ws0010_controller *ctl, u8 address, const u8 *bytes, size_t len)
{
	int ret = 0;

	if (!ctl->bus->unsure_read_step)
		return ws0010_verify_run(ctl, address, bytes, len);

	/* Each byte gets its address. Going backwards, a lost Set Address cannot pass unseen. */
	while (len-- && !ret)
		ret = ws0010_verify_run(ctl, address + len, &bytes[len], 1);
	return ret;
}

/*
 * Measure how long data takes in this frame, on a chip whose status may not be
 * read soon enough after a write. A read of RAM takes as long, and may be polled.
 */
int ws0010_measure_speed(struct ws0010_controller *ctl)
{
	struct ws0010_timing *timing = &ctl->timing;
	struct ws0010_shadow *shadow = &ctl->shadow;
	int ret, reads = 0;

	if (!ctl->chip->status_delay_ns || !ws0010_trusts(ctl, WS0010_TRUST_DDRAM))
		return 0;

	while (!timing->measured_ns && ws0010_can_measure(ctl) && reads++ < WS0010_SPEED_READS) {
		if (shadow->address < WS0010_DDRAM || shadow->past_end) {
			ret = ws0010_seek(ctl, WS0010_PARK);
			if (ret)
				return ret;
		}
		ret = ws0010_read_data(ctl);
		if (ret < 0)
			return ret;

		ws0010_note_data(ctl, 1);
		ctl->check.counter_due = true;
		ret = ws0010_wait_idle(ctl);
		if (ret)
			return ret;
	}

	/* If the flag was never seen up after a read, reads say nothing about writes. */
	if (reads > WS0010_SPEED_READS ||
	    timing->durations[WS0010_JOB_DATA].learned_ns == timing->first_poll_ns) {
		ctl->reads.trust &= ~WS0010_TRUST_TIMING;
		timing->measured_ns = 0;
	}
	return 0;
}

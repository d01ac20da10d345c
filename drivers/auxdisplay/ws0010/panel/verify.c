// SPDX-License-Identifier: GPL-2.0
/* Reading the address counter and RAM, and comparing them with the shadow */

#include "controller.h"
#include "trace.h"

/* Return: -EPROTO if the address counter is not where it should be. */
int ws0010_verify_counter(struct ws0010_controller *ctl)
{
	const struct ws0010_shadow *shadow = &ctl->shadow;
	bool in_ddram = shadow->address - shadow->past_end >= WS0010_DDRAM;
	int counter = ws0010_read_counter(ctl);

	if (counter < 0)
		return counter;

	ctl->check.counter_due = false;
	if (!shadow->address ||
	    counter == shadow->address - (in_ddram ? WS0010_DDRAM : WS0010_CGRAM))
		return 0;

	return shadow->past_end && !(counter % WS0010_LINE_2) ? 0 : -EPROTO;
}

int ws0010_verify_address(struct ws0010_controller *ctl, u8 address)
{
	return ws0010_seek(ctl, address) ?: ws0010_verify_counter(ctl);
}

/*
 * Find a panel that is absent or out of step, or a line that is stuck. These
 * addresses are valid in both line modes, read differently with their nibbles
 * swapped or repeated, and between them move every data line.
 */
int ws0010_verify_lines(struct ws0010_controller *ctl)
{
	return ws0010_verify_address(ctl, WS0010_DDRAM | 0x25) ?:
	       ws0010_verify_address(ctl, WS0010_DDRAM | 0x16) ?:
	       ws0010_verify_address(ctl, WS0010_PARK);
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
	for (; len; bytes++, len--) {
		ret = ws0010_wait_ready(ctl, true, true);
		if (ret)
			return ret;

		ret = ctl->bus->ops->read(ctl->bus, true);
		ws0010_task_begun(ctl, WS0010_TASK_DATA);
		trace_ws0010_read(ctl->dev, true, ret);
		if (ret < 0)
			return ret;
		if ((ret ^ *bytes) & mask)
			return -EBADMSG;
	}
	return 0;
}

/* Read RAM back. Return: -EBADMSG if it does not hold @bytes. */
int ws0010_verify_ram(struct ws0010_controller *ctl, u8 address, const u8 *bytes, size_t len)
{
	int ret = 0;

	if (!ctl->bus->unsure_read_step)
		return ws0010_verify_run(ctl, address, bytes, len);

	/*
	 * How far a serial read moves the counter is not documented, so each
	 * byte gets its address. Going backwards, a lost one cannot pass unseen.
	 */
	while (len-- && !ret)
		ret = ws0010_verify_run(ctl, address + len, &bytes[len], 1);
	return ret;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Taking a controller from any state to a known one. With stay_lit, the old text
 * goes on showing meanwhile. Otherwise the display is left blank and off.
 */

#include <linux/string.h>

#include "controller.h"
#include "trace.h"

/**
 * ws0010_send_unsynced() - send to a controller that may be out of step
 * @ctl: the controller
 * @steps: one strobe each, so that a bus of nibbles sends only the high halves
 * @count: how many
 * @gap_ns: the least wait after each
 *
 * Each step may complete any instruction but Clear, and no flag can be read.
 *
 * Return: 0, or an error from the host.
 */
int ws0010_send_unsynced(struct ws0010_controller *ctl, const u8 *steps, size_t count, u32 gap_ns)
{
	u32 longest = max(ws0010_job_limit(ctl, WS0010_JOB_HOME),
			  ws0010_job_limit(ctl, WS0010_JOB_DATA));
	struct ws0010_bus *bus = ctl->bus;
	int ret;

	for (size_t i = 0; i < count; i++) {
		if (bus->nibbles)
			ret = bus->ops->write_nibble(bus, steps[i] >> 4);
		else
			ret = bus->ops->write(bus, false, steps[i]);
		trace_ws0010_resync(ctl->dev, steps[i], bus->nibbles);
		if (ret)
			return ret;
		ws0010_pause(max(gap_ns, longest));
	}
	return 0;
}

static u8 ws0010_function_set(const struct ws0010_controller *ctl)
{
	const struct ws0010_setup *setup = &ctl->shadow.setup;

	return WS0010_FUNCTION | (ctl->bus->nibbles ? 0 : WS0010_FUNCTION_8BIT) |
	       (setup->one_line ? 0 : WS0010_FUNCTION_2LINES) |
	       (setup->tall ? WS0010_FUNCTION_5X11 : 0) |
	       (ctl->chip->selects_font ? setup->font_table : 0);
}

/* Forget what the controller held, and get in step with it. This reads nothing. */
int ws0010_start_resync(struct ws0010_controller *ctl, enum ws0010_resync how)
{
	struct ws0010_shadow *shadow = &ctl->shadow;
	struct ws0010_bus *bus = ctl->bus;
	int ret;

	*shadow = (struct ws0010_shadow){
		.setup = ctl->frame.setup,
		.frame_shift = ctl->frame.shift,
		.control = shadow->control & WS0010_CONTROL_DISPLAY,
	};
	ctl->check.may_have_reset = false;

	if (bus->ops->reset)
		bus->ops->reset(bus);

	ctl->timing.slow = bus->readable;

	/* Let whatever it is doing end. */
	ws0010_wait_until(ctl->timing.next_write);
	ws0010_pause(max(ws0010_job_limit(ctl, WS0010_JOB_DATA),
			 ws0010_job_limit(ctl, WS0010_JOB_CLEAR)));
	ctl->timing.job = NULL;

	ret = ctl->chip->resync(ctl, ws0010_function_set(ctl), how);
	ctl->timing.slow = false;
	return ret;
}

int ws0010_start_configure(struct ws0010_controller *ctl, bool stay_lit)
{
	if (stay_lit)
		return ctl->chip->set_text_mode ? ctl->chip->set_text_mode(ctl) : 0;

	ctl->shadow.control = 0;
	return ctl->chip->configure(ctl, ws0010_function_set(ctl));
}

/* Leave the controller unshifted and writing rightwards, at the first cell. */
int ws0010_start_home(struct ws0010_controller *ctl, bool stay_lit)
{
	int ret;

	ws0010_timing_forget(ctl);
	ret = stay_lit ? 0 : ws0010_send(ctl, WS0010_CLEAR);
	if (!ret)
		ret = ws0010_send(ctl, WS0010_ENTRY_MODE | WS0010_ENTRY_INCREMENT);
	if (!ret)
		ret = ws0010_send(ctl, WS0010_HOME);

	/* Hide the cursor, which would run over the text while that is written again. */
	if (!ret && stay_lit)
		ret = ws0010_send(ctl, WS0010_CONTROL | ctl->shadow.control);
	return ret;
}

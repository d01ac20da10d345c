// SPDX-License-Identifier: GPL-2.0
/* Taking a controller from any state to a known one */

#include <linux/string.h>

#include "controller.h"
#include "trace.h"

/* A readable panel may be slower than its limits, and cannot be polled until it is in step. */
#define WS0010_RESYNC_FACTOR	4

/**
 * ws0010_resync() - send to a controller that may be out of step
 * @ctl: the controller
 * @steps: one transfer each, so that a 4-bit bus sends only the high halves
 * @count: how many
 * @gap_ns: the least wait after each
 *
 * Each step may complete any instruction but Clear, and no flag can be read.
 *
 * Return: 0, or an error from the host.
 */
int ws0010_resync(struct ws0010_controller *ctl, const u8 *steps, size_t count, u32 gap_ns)
{
	const struct ws0010_duration *durations = ctl->timing.durations;
	struct ws0010_bus *bus = ctl->bus;
	u32 factor = bus->readable ? WS0010_RESYNC_FACTOR : 1;
	u32 longest = max(durations[WS0010_TASK_HOME].limit_ns,
			  durations[WS0010_TASK_DATA].limit_ns);
	int ret;

	ctl->timing.task = NULL;
	ws0010_note_address(ctl, 0);
	ws0010_pause(factor * max(longest, durations[WS0010_TASK_CLEAR].limit_ns));

	for (size_t i = 0; i < count; i++) {
		if (bus->nibbles)
			ret = bus->ops->write_nibble(bus, steps[i] >> 4);
		else
			ret = bus->ops->write(bus, false, &steps[i], 1);
		trace_ws0010_resync(ctl->dev, steps[i], bus->nibbles);
		if (ret)
			return ret;
		ws0010_pause(max(gap_ns, factor * longest));
	}
	return 0;
}

static u8 ws0010_function_set(const struct ws0010_controller *ctl)
{
	const struct ws0010_setup *setup = &ctl->shadow.setup;

	return WS0010_FUNCTION | (ctl->bus->nibbles ? 0 : WS0010_FUNCTION_8BIT) |
	       (setup->one_line ? 0 : WS0010_FUNCTION_2LINES) |
	       (setup->tall ? WS0010_FUNCTION_5X11 : 0) | setup->font_table;
}

/**
 * ws0010_start() - start a controller for a frame, and forget what it held
 * @ctl: the controller
 * @frame: the frame, which is not drawn yet
 * @stay_lit: keep the old text showing. Otherwise the display is left blank and off.
 *
 * Return: 0, or a fault.
 */
int ws0010_start(struct ws0010_controller *ctl, const struct ws0010_frame *frame, bool stay_lit)
{
	struct ws0010_shadow *shadow = &ctl->shadow;
	const struct ws0010_chip *chip = ctl->chip;
	u8 function;
	int ret;

	memset(shadow->ram, 0, sizeof(shadow->ram));
	shadow->setup = frame->setup;
	shadow->frame_shift = frame->shift;
	shadow->shift = 0;
	shadow->cursor = 0;
	shadow->control &= stay_lit ? WS0010_CONTROL_DISPLAY : 0;
	ctl->check.resume_at = 0;

	function = ws0010_function_set(ctl);
	ret = chip->resync(ctl, function, stay_lit) ?: chip->configure(ctl, function, stay_lit);

	/*
	 * A panel that left its reset part of the way through has missed some of
	 * that. The settings cannot be read, so send them again once it answers.
	 */
	if (!ret && ctl->bus->readable)
		ret = ws0010_verify_lines(ctl) ?: chip->configure(ctl, function, stay_lit);
	if (!ret && !stay_lit)
		ret = ws0010_send(ctl, WS0010_CLEAR);
	if (!ret)
		ret = ws0010_send(ctl, WS0010_ENTRY_MODE | WS0010_ENTRY_INCREMENT);
	if (!ret)
		ret = ws0010_send(ctl, WS0010_HOME);

	/* Hide the cursor, which would run over the text while that is written again. */
	if (!ret && stay_lit)
		ret = ws0010_send(ctl, WS0010_CONTROL | shadow->control);
	return ret;
}

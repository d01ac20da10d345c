// SPDX-License-Identifier: GPL-2.0
/*
 * Showing a frame, whatever state the controller is in. Every fault has the
 * same cure: start the controller again, and draw everything.
 * Documentation/architecture.rst draws the states.
 */

#include <linux/delay.h>
#include <linux/string.h>

#include "controller.h"
#include "trace.h"

/* A lost controller is not tried more often than this, however often it is drawn. */
#define WS0010_RETRY_MIN_MS	200

static int ws0010_draw_and_verify(struct ws0010_controller *ctl, const struct ws0010_frame *frame)
{
	struct ws0010_bus *bus = ctl->bus;
	int ret;

	ret = ws0010_draw_frame(ctl, frame);
	if (ret)
		return ret;
	if (bus->readable)
		return ws0010_check_after_draw(ctl);

	ret = bus->ops->check_host ? bus->ops->check_host(bus) : 0;
	return ret ?: ws0010_wait_idle(ctl);
}

static int ws0010_restart(struct ws0010_controller *ctl, const struct ws0010_frame *frame,
			  bool stay_lit)
{
	int ret = ws0010_start(ctl, frame, stay_lit);

	/* A bad line would turn the text into garbage. */
	if (!ret && ctl->bus->readable)
		ret = ws0010_verify_lines(ctl);
	return ret ?: ws0010_draw_and_verify(ctl, frame);
}

/* Return: 0, or the fault that was found. */
static int ws0010_update(struct ws0010_controller *ctl, const struct ws0010_frame *frame,
			 const bool *interrupt)
{
	int ret;

	if (ctl->state == WS0010_UNKNOWN ||
	    memcmp(&ctl->shadow.setup, &frame->setup, sizeof(frame->setup)))
		return ws0010_restart(ctl, frame, false);

	if (!ctl->bus->readable)
		return interrupt ? ws0010_restart(ctl, frame, true) :
				   ws0010_draw_and_verify(ctl, frame);

	ret = ws0010_check_before_draw(ctl);
	if (ret == -ENODATA)
		return ws0010_restart(ctl, frame, true);
	if (!ret)
		ret = ws0010_draw_and_verify(ctl, frame);
	if (!ret && interrupt)
		ret = ws0010_check_periodic(ctl, interrupt);
	return ret;
}

static int ws0010_recover(struct ws0010_controller *ctl, const struct ws0010_frame *frame)
{
	bool was_lost = ctl->state == WS0010_LOST;
	int ret = ws0010_restart(ctl, frame, false);

	/* The host works again. A panel that got its power back with it is still in reset. */
	if (!ret && was_lost && !ctl->bus->readable) {
		msleep(ctl->chip->power_on_ms);
		ret = ws0010_restart(ctl, frame, false);
	}
	trace_ws0010_recovery(ctl->dev, ret);

	if (ret) {
		if (!was_lost)
			dev_warn(ctl->dev, "the panel does not respond (%pe); its text is kept\n",
				 ERR_PTR(ret));
		ctl->next_retry = ktime_add_ms(ktime_get(), WS0010_RETRY_MIN_MS);
		WRITE_ONCE(ctl->state, WS0010_LOST);
		return -EIO;
	}

	if (was_lost)
		dev_info(ctl->dev, "the panel is back\n");
	WRITE_ONCE(ctl->recoveries, ctl->recoveries + 1);
	WRITE_ONCE(ctl->state, WS0010_RUNNING);
	return 0;
}

/**
 * ws0010_show() - bring a controller to a frame
 * @ctl: the controller
 * @frame: what it should show
 * @interrupt: NULL for a plain draw; or as for ws0010_panel_check()
 *
 * Return: 0, or -EIO if the controller is lost.
 */
int ws0010_show(struct ws0010_controller *ctl, const struct ws0010_frame *frame,
		const bool *interrupt)
{
	int ret;

	if (ctl->state == WS0010_LOST)
		return ktime_after(ktime_get(), ctl->next_retry) ? ws0010_recover(ctl, frame) : -EIO;

	ret = ws0010_update(ctl, frame, interrupt);
	if (ret) {
		trace_ws0010_fault(ctl->dev, ret);
		return ws0010_recover(ctl, frame);
	}

	WRITE_ONCE(ctl->state, WS0010_RUNNING);
	return 0;
}

/* The controller is losing its power. If it is lost, it stays so, but is tried at once. */
void ws0010_forget(struct ws0010_controller *ctl)
{
	if (ctl->state == WS0010_RUNNING)
		WRITE_ONCE(ctl->state, WS0010_UNKNOWN);
	ctl->next_retry = 0;
}

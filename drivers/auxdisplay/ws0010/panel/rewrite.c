// SPDX-License-Identifier: GPL-2.0
/*
 * The rewrite sends a lit controller everything again, and so mends a fault without
 * finding it. It has three steps:
 *
 * 1. Get in step with the controller, and send Function Set.
 * 2. Send every other setting, with Display Control last, and then Home.
 * 3. Send every byte of RAM that is in use, a few at a time.
 *
 * A draw may come between any two steps. A healthy controller gets only the values that
 * it has, so all that should show is one wink of the cursor. One that has been reset
 * gets its settings in the dark, as the datasheets want, unless hiding a cursor has
 * turned its display on first.
 */

#include <linux/delay.h>

#include "controller.h"

/* The most RAM that one step writes, where that can go in one transfer */
#define WS0010_REWRITE_RUN	8
/* About as long as an LCD takes to store a byte, and then allow a look at its status */
#define WS0010_REWRITE_SLEEP_US	80

void ws0010_rewrite_begin(struct ws0010_controller *ctl)
{
	ctl->rewrite = (struct ws0010_rewrite){ WS0010_REWRITE_RESYNC, WS0010_CGRAM };
	ws0010_forget_unused_ram(ctl);
}

void ws0010_rewrite_cancel(struct ws0010_controller *ctl)
{
	ctl->rewrite.step = WS0010_REWRITE_NONE;
}

static int ws0010_rewrite_resync(struct ws0010_controller *ctl)
{
	int ret;

	/* Getting in step moves the counter, so first see whether that shows a fault. */
	ret = ws0010_verify_counter(ctl);
	if (ret)
		return ret;

	return ws0010_resync(ctl, WS0010_LIT);
}

static int ws0010_rewrite_settings(struct ws0010_controller *ctl)
{
	int ret;

	ret = ws0010_send_settings(ctl, WS0010_LIT);
	if (ret)
		return ret;

	/* Any cursor stays hidden until the rewrite ends. */
	ret = ws0010_set_control(ctl, ctl->target.control & WS0010_CONTROL_DISPLAY);
	if (ret)
		return ret;

	/* The driver never shifts the display, but a fault may have. Home undoes that. */
	return ws0010_home(ctl);
}

static int ws0010_rewrite_end(struct ws0010_controller *ctl)
{
	const struct ws0010_target *target = &ctl->target;
	int ret;

	ctl->rewrite.step = WS0010_REWRITE_NONE;
	ret = ws0010_confirm_writes(ctl, target->cursor);
	if (ret || !target->cursor)
		return ret;

	return ws0010_set_control(ctl, target->control);
}

static int ws0010_rewrite_ram(struct ws0010_controller *ctl)
{
	unsigned int from = ctl->rewrite.address, end, max_end;
	const u8 *ram = ctl->target.ram;

	while (from < WS0010_RAM_END && !ram[from])
		from++;
	if (from == WS0010_RAM_END)
		return ws0010_rewrite_end(ctl);

	max_end = round_up(from + 1, ws0010_sends_runs(ctl) ? WS0010_REWRITE_RUN : 1);
	for (end = from; end < max_end && ram[end]; end++)
		;
	ctl->rewrite.address = end;

	/* A draw spins through an LCD's short waits. Nobody is waiting for this, so it sleeps. */
	usleep_range(WS0010_REWRITE_SLEEP_US, 2 * WS0010_REWRITE_SLEEP_US);
	return ws0010_store(ctl, from, &ram[from], end - from);
}

/* Take the next step, if there is one. The controller has been drawn since its target changed. */
int ws0010_rewrite_step(struct ws0010_controller *ctl)
{
	switch (ctl->rewrite.step) {
	case WS0010_REWRITE_NONE:
		break;
	case WS0010_REWRITE_RESYNC:
		ctl->rewrite.step = WS0010_REWRITE_SETTINGS;
		return ws0010_rewrite_resync(ctl);
	case WS0010_REWRITE_SETTINGS:
		ctl->rewrite.step = WS0010_REWRITE_RAM;
		return ws0010_rewrite_settings(ctl);
	case WS0010_REWRITE_RAM:
		return ws0010_rewrite_ram(ctl);
	}
	return 0;
}

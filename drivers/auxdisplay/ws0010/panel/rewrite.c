// SPDX-License-Identifier: GPL-2.0
/*
 * Sending a controller everything again, which mends any fault without finding
 * it. A healthy display shows none of this but a wink of the cursor. The steps
 * are short, and a draw may come between any two of them.
 */

#include <linux/delay.h>

#include "controller.h"

/* The most RAM that one step writes, where that can go in one transfer */
#define WS0010_REWRITE_RUN	8
/* About as long as an LCD takes to store a byte, and then allow a look at its status */
#define WS0010_REWRITE_SLEEP_US	80

void ws0010_rewrite_begin(struct ws0010_controller *ctl, enum ws0010_resync how)
{
	ctl->rewrite = (struct ws0010_rewrite){ how, WS0010_REWRITE_RESYNC, WS0010_CGRAM };
	ws0010_forget_unused_ram(ctl);
}

void ws0010_rewrite_cancel(struct ws0010_controller *ctl)
{
	ctl->rewrite.step = WS0010_REWRITE_NONE;
}

/*
 * The cursor follows the address counter, so it must go first, though the
 * controller may be out of step. A stray 2 would then make "one line" of Display
 * Control. It makes "two lines" of a Set Address, so one of those comes before.
 */
static int ws0010_hide_cursor(struct ws0010_controller *ctl)
{
	if (!ctl->target.cursor)
		return 0;

	return ws0010_verify_counter(ctl) ?: ws0010_set_address(ctl, ctl->target.cursor) ?:
	       ws0010_set_control(ctl, WS0010_CONTROL_DISPLAY);
}

static int ws0010_rewrite_resync(struct ws0010_controller *ctl)
{
	int ret = ws0010_hide_cursor(ctl) ?: ws0010_verify_counter(ctl);

	return ret || ws0010_finds_every_reset(ctl) ? ret : ws0010_resync(ctl, ctl->rewrite.how);
}

static int ws0010_rewrite_end(struct ws0010_controller *ctl)
{
	const struct ws0010_target *target = &ctl->target;
	int ret = ws0010_check_and_park(ctl, target->cursor);

	ctl->rewrite.step = WS0010_REWRITE_NONE;
	return ret || !target->cursor ? ret : ws0010_set_control(ctl, target->control);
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

	/* Nobody is waiting for this, so sleep through the short wait that a draw would spin. */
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
		/* Home undoes a shift that a fault has made. */
		return ws0010_send_settings(ctl) ?: ws0010_home(ctl);
	case WS0010_REWRITE_RAM:
		return ws0010_rewrite_ram(ctl);
	}
	return 0;
}

// SPDX-License-Identifier: GPL-2.0
/* Taking a controller from any state to a known one */

#include "controller.h"

/* Get in step with the controller, and send Function Set. This reads nothing. */
int ws0010_resync(struct ws0010_controller *ctl, enum ws0010_occasion occasion)
{
	const struct ws0010_chip *chip = ctl->chip;
	bool slow = ctl->timing.slow;
	int ret = 0;

	/* A controller that is polled at other times may be slower than its limits. */
	ws0010_timing_set_slow(ctl, slow || ws0010_trusts(ctl, WS0010_TRUST_BUSY_FLAG));
	if (chip->resync)
		ret = chip->resync(ctl, occasion);
	ws0010_timing_set_slow(ctl, slow);

	ws0010_forget_address(ctl);
	return ret ?: ws0010_send(ctl, chip->function_set(ctl));
}

/* Send every setting but Function Set and Display Control. */
int ws0010_send_settings(struct ws0010_controller *ctl, enum ws0010_occasion occasion)
{
	int ret = ctl->chip->send_settings ? ctl->chip->send_settings(ctl, occasion) : 0;

	ws0010_forget_address(ctl);
	return ret ?: ws0010_send(ctl, WS0010_ENTRY_INCREMENT);
}

/* A start's first step: assume nothing of the controller, or of the lines that lead to it. */
int ws0010_start_resync(struct ws0010_controller *ctl, enum ws0010_occasion occasion)
{
	ws0010_forget_ram(ctl);
	ws0010_timing_restart(ctl);
	if (ctl->bus->ops->reset)
		ctl->bus->ops->reset(ctl->bus);

	return ws0010_resync(ctl, occasion);
}

/* The second step: turn the display off, and send every setting. */
int ws0010_start_configure(struct ws0010_controller *ctl)
{
	return ws0010_set_control(ctl, 0) ?: ws0010_send(ctl, ctl->chip->function_set(ctl)) ?:
	       ws0010_send_settings(ctl, WS0010_START);
}

/* The last step. Home undoes a shift, which Clear may not. */
int ws0010_start_clear(struct ws0010_controller *ctl)
{
	return ws0010_clear(ctl) ?: ws0010_home(ctl);
}

/* All three steps, which leave the display blank and off */
int ws0010_start(struct ws0010_controller *ctl)
{
	return ws0010_start_resync(ctl, WS0010_START) ?: ws0010_start_configure(ctl) ?:
	       ws0010_start_clear(ctl);
}

/* Before a draw, start the controller for a new setup, or send it a new contrast. */
int ws0010_start_if_needed(struct ws0010_controller *ctl, enum ws0010_change change)
{
	if (change == WS0010_NEW_SETUP)
		return ws0010_start(ctl);
	if (change != WS0010_NEW_CONTRAST)
		return 0;

	ws0010_forget_address(ctl);
	return ctl->chip->send_contrast(ctl);
}

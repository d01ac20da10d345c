// SPDX-License-Identifier: GPL-2.0
/* Taking a controller from any state to a known one */

#include "controller.h"

/* Get in step with the controller. This reads nothing. */
int ws0010_resync(struct ws0010_controller *ctl, enum ws0010_resync how)
{
	bool slow = ctl->timing.slow;
	int ret;

	/* A controller that is polled at other times may be slower than its limits. */
	ws0010_timing_set_slow(ctl, slow || ws0010_trusts(ctl, WS0010_TRUST_BUSY_FLAG));
	ret = ctl->chip->resync(ctl, how);
	ws0010_timing_set_slow(ctl, slow);

	ws0010_forget_address(ctl);
	return ret;
}

/* A start's first step: assume nothing of the controller, or of the lines that lead to it. */
int ws0010_start_resync(struct ws0010_controller *ctl, enum ws0010_resync how)
{
	if (ctl->bus->ops->reset)
		ctl->bus->ops->reset(ctl->bus);

	ws0010_forget_ram(ctl);
	ws0010_timing_restart(ctl);
	return ws0010_resync(ctl, how);
}

/* The second step: turn the display off, and send every setting. */
int ws0010_start_configure(struct ws0010_controller *ctl)
{
	int ret = ctl->chip->configure(ctl);

	ctl->configured = ktime_get();
	ws0010_forget_address(ctl);
	return ret ?: ws0010_send(ctl, WS0010_ENTRY_INCREMENT);
}

/* The last step. Home undoes a shift, which Clear may not. */
int ws0010_start_clear(struct ws0010_controller *ctl)
{
	return ws0010_clear(ctl) ?: ws0010_home(ctl);
}

/* All three steps, which leave the display blank and off */
int ws0010_start(struct ws0010_controller *ctl)
{
	return ws0010_start_resync(ctl, WS0010_RESYNC_DARK) ?: ws0010_start_configure(ctl) ?:
	       ws0010_start_clear(ctl);
}

/* Send again the settings that cannot be read, and that a lit display can take unseen. */
int ws0010_send_settings(struct ws0010_controller *ctl)
{
	const struct ws0010_chip *chip = ctl->chip;
	int ret;

	ret = ws0010_send(ctl, WS0010_ENTRY_INCREMENT) ?:
	      ws0010_set_control(ctl, ctl->shadow.control);
	if (ret || !chip->send_settings)
		return ret;

	if (!ws0010_trusts(ctl, WS0010_TRUST_SETTINGS))
		ws0010_forget_address(ctl);
	return chip->send_settings(ctl);
}

/* Return: whether the display is off, or has no text. */
bool ws0010_shows_nothing(const struct ws0010_controller *ctl)
{
	const struct ws0010_shadow *shadow = &ctl->shadow;

	if (!(shadow->control & WS0010_CONTROL_DISPLAY))
		return true;

	for (int address = WS0010_DDRAM; address < WS0010_RAM_END; address++)
		if (ctl->target.ram[address] && shadow->ram[address] != ' ')
			return false;
	return true;
}

/* Return: whether a reset may have left a setting wrong that no rewrite has sent since. */
static bool ws0010_may_need_configuring(const struct ws0010_controller *ctl)
{
	if (ws0010_cursor_hides_reset(ctl))
		return true;

	if (!ctl->chip->configures_in_dark || ws0010_finds_every_reset(ctl))
		return false;

	/* This is slow, and a program may blank the screen before each of its frames. */
	return !(ctl->shadow.control & WS0010_CONTROL_DISPLAY) ||
	       ktime_ms_delta(ktime_get(), ctl->configured) >= WS0010_REWRITE_MS;
}

/* Send every setting to a display that shows nothing, without turning it off. */
static int ws0010_configure_blank(struct ws0010_controller *ctl)
{
	ctl->configured = ktime_get();
	return ws0010_resync(ctl, WS0010_RESYNC_LIT) ?: ws0010_send_settings(ctl) ?:
	       ws0010_clear(ctl);
}

/*
 * Before a draw, start the controller for a new setup, send it a new contrast, or
 * start it afresh while that cannot show.
 */
int ws0010_start_if_needed(struct ws0010_controller *ctl, enum ws0010_change change)
{
	if (change == WS0010_NEW_SETUP)
		return ws0010_start(ctl);
	if (change == WS0010_NEW_CONTRAST)
		return ws0010_send_settings(ctl);

	if (change == WS0010_NO_CHANGE || !ctl->target.control ||
	    !ws0010_may_need_configuring(ctl) || !ws0010_shows_nothing(ctl))
		return 0;

	if (ctl->chip->slow_to_light)
		return ws0010_configure_blank(ctl);
	return ws0010_verify_counter(ctl) ?: ws0010_start(ctl);
}

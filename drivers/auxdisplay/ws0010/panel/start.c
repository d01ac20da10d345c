// SPDX-License-Identifier: GPL-2.0
/*
 * Starting a controller: from any state, get in step with it, turn its display off,
 * send every setting and Clear, and then draw. On a readable bus, its reads are tested
 * in between, while the display is dark.
 */

#include "controller.h"

/* Get in step, assuming nothing of the controller or of the lines that lead to it. */
int ws0010_resync_afresh(struct ws0010_controller *ctl, enum ws0010_light light)
{
	ws0010_forget_ram(ctl);
	ws0010_timing_lost_track(ctl);
	if (ctl->bus->ops->reset)
		ctl->bus->ops->reset(ctl->bus);

	return ws0010_resync(ctl, light);
}

/* Turn the display off, and send every setting. */
static int ws0010_configure(struct ws0010_controller *ctl)
{
	int ret;

	ret = ws0010_set_control(ctl, 0);
	if (ret)
		return ret;

	/*
	 * Getting in step has sent this already. But the display may have been on then,
	 * when a WS0010 may keep its old font table, or the controller still in its reset.
	 */
	ret = ws0010_send(ctl, ctl->chip->function_set(ctl));
	if (ret)
		return ret;

	return ws0010_send_settings(ctl, WS0010_DARK);
}

/* Home undoes a shift, which Clear may not. */
static int ws0010_clear_and_home(struct ws0010_controller *ctl)
{
	int ret;

	ret = ws0010_clear(ctl);
	if (ret)
		return ret;

	return ws0010_home(ctl);
}

/* Leave the display blank and off, with every setting sent. This tests nothing. */
static int ws0010_initialize(struct ws0010_controller *ctl)
{
	int ret;

	ret = ws0010_resync_afresh(ctl, WS0010_DARK);
	if (ret)
		return ret;

	ret = ws0010_configure(ctl);
	if (ret)
		return ret;

	return ws0010_clear_and_home(ctl);
}

/* Reads have failed. If the bus has another way to clock them, and that works, keep to it. */
static void ws0010_try_other_mode(struct ws0010_controller *ctl, enum ws0010_answer *answer)
{
	struct ws0010_bus *bus = ctl->bus;
	enum ws0010_answer other;

	if (!bus->ops->switch_mode || bus->ops->switch_mode(bus))
		return;

	/* The first transfer in a new mode may get a stray clock edge, so get in step again. */
	if (!ws0010_resync(ctl, WS0010_DARK) && !ws0010_test_status(ctl, &other) &&
	    ws0010_is_right(other))
		*answer = other;
	else
		bus->ops->switch_mode(bus);
}

/* Leave the display off, with every setting sent, and find out which reads work. */
static int ws0010_initialize_and_test(struct ws0010_controller *ctl, unsigned int attempt)
{
	enum ws0010_answer answer;
	int ret;

	ws0010_suspend_trust(ctl);
	ret = ws0010_resync_afresh(ctl, WS0010_DARK);
	if (ret)
		return ret;

	/* Test this first: a controller that answers is awake, and will not miss a setting. */
	ret = ws0010_test_status(ctl, &answer);
	if (ret)
		return ret;
	if (!ws0010_is_right(answer))
		ws0010_try_other_mode(ctl, &answer);

	ret = ws0010_configure(ctl);
	if (ret)
		return ret;

	return ws0010_test_reads(ctl, answer, attempt);
}

/* Draw for the first time with the waits that the tests have chosen. */
static int ws0010_draw_at_full_speed(struct ws0010_controller *ctl)
{
	int ret;

	/* These two are polled, and so show a module that is slower than its limits. */
	ret = ws0010_clear_and_home(ctl);
	if (ret)
		return ret;

	ret = ws0010_test_speed(ctl);
	if (ret)
		return ret;

	/* Write the blanks too, so that the counter is tried over all that a rewrite covers. */
	ws0010_forget_ram(ctl);
	return ws0010_draw_all(ctl);
}

/* Return: whether @error is the host's, and so says nothing about the controller. */
static bool ws0010_is_host_error(struct ws0010_controller *ctl, int error)
{
	struct ws0010_bus *bus = ctl->bus;

	if (bus->ops->check_host && bus->ops->check_host(bus))
		return true;

	/* These are what the checks and the polls give. */
	return error != -EPROTO && error != -EBADMSG && error != -EBUSY && error != -ETIMEDOUT;
}

/**
 * ws0010_start() - take a controller from any state to showing its target
 * @ctl: the controller
 *
 * If no read works, it is drawn without them, and left with no trust.
 *
 * Return: 0, or an error from the host.
 */
int ws0010_start(struct ws0010_controller *ctl)
{
	int ret;

	for (unsigned int i = 0; ctl->bus->readable && i < WS0010_START_ATTEMPTS; i++) {
		ret = ws0010_initialize_and_test(ctl, i);
		/* A test may have failed only because of noise, so have a second look. */
		if (!ret && !i && !ws0010_trusts(ctl, WS0010_TRUST_ALL))
			ret = ws0010_initialize_and_test(ctl, i);
		if (ret)
			return ret;
		if (!ctl->trust.bits)
			break;

		ret = ws0010_draw_at_full_speed(ctl);
		if (!ret)
			return 0;
		if (ws0010_is_host_error(ctl, ret)) {
			ws0010_suspend_trust(ctl);
			return ret;
		}
	}

	ws0010_give_up_reads(ctl, ctl->trust.answer);
	ret = ws0010_initialize(ctl);
	if (ret)
		return ret;

	return ws0010_draw_all(ctl);
}

/* Before a draw, send a started controller what the draw does not: a new setup or contrast. */
int ws0010_apply_change(struct ws0010_controller *ctl, enum ws0010_change change)
{
	if (change == WS0010_NEW_SETUP)
		return ws0010_initialize(ctl);
	if (change != WS0010_NEW_CONTRAST)
		return 0;

	/* A controller that misses the first of its instructions takes the rest as addresses. */
	ws0010_forget_address(ctl);
	return ctl->chip->send_contrast(ctl);
}

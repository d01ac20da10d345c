// SPDX-License-Identifier: GPL-2.0
/*
 * What to do about a fault that has been found. Each has the same cure, which is
 * to restore the controller: start it again, and draw everything.
 * Documentation/architecture.rst draws the states.
 */

#include <linux/delay.h>
#include <linux/log2.h>

#include "controller.h"
#include "trace.h"

/* A silent or lost controller is tried at most this often, however often it is drawn. */
#define WS0010_MIN_TRY_MS	200
/*
 * A new answer from a silent controller may be a panel that was just plugged in.
 * But a start darkens the display, so wrong answers lead to only this many.
 */
#define WS0010_MAX_FALSE_STARTS	2
/* While a cursor shows, one that has never answered is listened to at one try in this many. */
#define WS0010_CURSOR_TRIES	8

static int ws0010_draw_all(struct ws0010_controller *ctl)
{
	int ret = ws0010_draw_begin(ctl);

	while (!ret && ws0010_draw_pending(ctl))
		ret = ws0010_draw_step(ctl);
	return ret ?: ws0010_draw_end(ctl);
}

/* Get in step, and listen. In the dark, a bus with another way to read tries that too. */
static int ws0010_listen_afresh(struct ws0010_controller *ctl, enum ws0010_occasion how,
				enum ws0010_answer *answer)
{
	struct ws0010_bus *bus = ctl->bus;
	enum ws0010_answer other;
	int ret;

	ret = ws0010_start_resync(ctl, how) ?: ws0010_listen(ctl, answer);
	if (ret || ws0010_is_right(*answer) || how != WS0010_START ||
	    !bus->ops->switch_mode || bus->ops->switch_mode(bus))
		return ret;

	/* The first transfer in a new mode may get a stray clock edge. */
	if (!ws0010_resync(ctl, WS0010_REWRITE) && !ws0010_listen(ctl, &other) &&
	    ws0010_is_right(other))
		*answer = other;
	else
		bus->ops->switch_mode(bus);
	return 0;
}

/* Finish a start at full speed, and write every cell, as a rewrite will. */
static int ws0010_draw_at_full_speed(struct ws0010_controller *ctl)
{
	int ret;

	ws0010_timing_set_slow(ctl, false);
	ret = ws0010_test_speed(ctl) ?: ws0010_start_clear(ctl);
	ws0010_forget_ram(ctl);
	return ret ?: ws0010_draw_all(ctl);
}

/*
 * Start and draw a controller that answers. If that fails and it still answers,
 * one kind of read is unreliable on it: stop using one, and try again.
 *
 * Return: 0, -ENODATA if reading is of no use, or an error from the host.
 */
static int ws0010_restore_readable(struct ws0010_controller *ctl, enum ws0010_occasion how)
{
	enum ws0010_answer answer;
	bool expected;
	int ret;

	ws0010_timing_set_slow(ctl, true);
	ret = ws0010_listen_afresh(ctl, how, &answer);
	if (ret)
		return ret;

	/* A panel that has only lost its reads still shows its text, and should stay lit. */
	expected = ws0010_is_right(answer) || (ctl->trust.bits && answer == ctl->trust.answer);
	ws0010_trust_reset(ctl, answer);
	if (how != WS0010_START && !expected)
		return -ENODATA;

	ret = ws0010_start_configure(ctl) ?: ws0010_test_reads(ctl);
	while (!ret && ctl->trust.bits && answer == ctl->trust.answer) {
		if (!ws0010_draw_at_full_speed(ctl))
			return 0;

		ws0010_trust_less(ctl);
		ws0010_timing_set_slow(ctl, true);
		ret = ws0010_listen_afresh(ctl, WS0010_START, &answer) ?:
		      ws0010_start_configure(ctl);
	}
	return ret ?: -ENODATA;
}

/* Start and draw a controller without reading, and leave it lit if @how and the shadow allow. */
static int ws0010_restore_blind(struct ws0010_controller *ctl, enum ws0010_occasion how,
				bool host_failed)
{
	int ret;

	if (how != WS0010_START && ctl->shadow.control)
		return ws0010_send_settings(ctl, WS0010_REWRITE) ?:
		       ws0010_set_control(ctl, WS0010_CONTROL_DISPLAY) ?: ws0010_home(ctl) ?:
		       ws0010_draw_all(ctl);

	/* The panel may have got its power back together with its host, and still be in reset. */
	if (host_failed && !ctl->recovery.has_answered) {
		ret = ws0010_start_resync(ctl, WS0010_REWRITE) ?:
		      ws0010_send(ctl, WS0010_ENTRY_INCREMENT) ?: ws0010_check_and_park(ctl, 0);
		if (ret)
			return ret;
		msleep(ctl->chip->power_on_ms);
	}
	return ws0010_start(ctl) ?: ws0010_draw_all(ctl);
}

static void ws0010_enter_running(struct ws0010_controller *ctl)
{
	struct ws0010_recovery *recovery = &ctl->recovery;

	if (recovery->unresponsive)
		dev_info(ctl->dev, "%s is back\n", ctl->name);
	if (recovery->unresponsive || recovery->state == WS0010_RUNNING)
		WRITE_ONCE(recovery->count, recovery->count + 1);

	recovery->state = WS0010_RUNNING;
	recovery->has_answered = ctl->bus->readable;
	recovery->tries = 0;
	recovery->false_starts = 0;
	WRITE_ONCE(recovery->unresponsive, false);
}

/* @host_error is 0 for a controller that has been drawn, but does not answer. */
static void ws0010_enter_unresponsive(struct ws0010_controller *ctl, int host_error)
{
	struct ws0010_recovery *recovery = &ctl->recovery;

	if (!recovery->unresponsive && host_error)
		dev_warn(ctl->dev, "%s does not respond (%pe); its text is kept\n", ctl->name,
			 ERR_PTR(host_error));
	else if (!recovery->unresponsive)
		dev_warn(ctl->dev, "%s does not respond to reads; drawing it without them\n",
			 ctl->name);

	recovery->state = host_error ? WS0010_LOST : WS0010_SILENT;
	recovery->next_try = ktime_add_ms(ktime_get(), WS0010_MIN_TRY_MS);
	WRITE_ONCE(recovery->unresponsive, true);
}

/* Start the controller and draw it, from any state, and enter the state that results. */
static void ws0010_restore(struct ws0010_controller *ctl, enum ws0010_occasion how)
{
	enum ws0010_state from = ctl->recovery.state;
	bool readable = ctl->bus->readable;
	bool host_failed = from == WS0010_LOST || (from == WS0010_RUNNING && !readable);
	int ret;

	ws0010_rewrite_cancel(ctl);
	ret = readable ? ws0010_restore_readable(ctl, how) : -ENODATA;
	ws0010_timing_set_slow(ctl, false);
	ws0010_timing_end_frame(ctl, false);
	if (ret)
		ws0010_trust_reset(ctl, ctl->trust.answer);
	if (ret == -ENODATA)
		ret = ws0010_restore_blind(ctl, how, host_failed);

	if (ret || (readable && !ctl->trust.bits))
		ws0010_enter_unresponsive(ctl, ret);
	else
		ws0010_enter_running(ctl);

	if (from != WS0010_UNKNOWN)
		trace_ws0010_recovery(ctl->dev, ctl->recovery.unresponsive ? -EIO : 0);
}

/* The supply is about to go off, so all that the controller holds will be unknown. */
void ws0010_recovery_power_off(struct ws0010_controller *ctl)
{
	ws0010_rewrite_cancel(ctl);
	ctl->recovery.state = WS0010_UNKNOWN;
}

/* Something that was sent to a running or silent controller has failed with @error. */
void ws0010_recovery_fault(struct ws0010_controller *ctl, int error)
{
	bool stay_lit = ctl->recovery.state == WS0010_RUNNING && ctl->bus->readable;

	trace_ws0010_fault(ctl->dev, error);
	ws0010_timing_end_frame(ctl, true);
	ws0010_restore(ctl, stay_lit ? WS0010_REWRITE : WS0010_START);
}

/* Listen to a silent controller, and restore it if its answer is right or new. */
static int ws0010_try_silent(struct ws0010_controller *ctl)
{
	struct ws0010_recovery *recovery = &ctl->recovery;
	enum ws0010_answer answer;
	bool is_new, again;
	int ret;

	recovery->next_try = ktime_add_ms(ktime_get(), WS0010_MIN_TRY_MS);
	recovery->tries++;

	/* Listening moves the cursor for a moment, and this module may never be readable. */
	if (ctl->target.cursor && !recovery->has_answered && recovery->tries % WS0010_CURSOR_TRIES)
		return 0;

	ret = recovery->has_answered ? ws0010_resync(ctl, WS0010_REWRITE) : 0;
	ret = ret ?: ws0010_listen(ctl, &answer);
	if (ret)
		return ret;

	/* What has failed before is tried again at ever longer intervals. */
	again = is_power_of_2(recovery->tries);
	is_new = answer != ctl->trust.answer;

	if (ws0010_is_right(answer)) {
		if (is_new || again)
			ws0010_restore(ctl, WS0010_REWRITE);
	} else if (is_new && recovery->false_starts < WS0010_MAX_FALSE_STARTS) {
		recovery->false_starts++;
		ws0010_restore(ctl, WS0010_START);
	}
	return 0;
}

/* Get the controller ready to be drawn, whatever its state. It may be lost afterwards. */
int ws0010_recovery_prepare(struct ws0010_controller *ctl, enum ws0010_change change)
{
	enum ws0010_state state = ctl->recovery.state;
	bool due = !ktime_before(ktime_get(), ctl->recovery.next_try);
	int ret;

	if (state == WS0010_UNKNOWN || state == WS0010_LOST) {
		if (state == WS0010_UNKNOWN || due)
			ws0010_restore(ctl, WS0010_START);
		return 0;
	}

	ret = ws0010_start_if_needed(ctl, change);
	return ret ?: state == WS0010_SILENT && due ? ws0010_try_silent(ctl) : 0;
}

/* The periodic check of a readable controller */
int ws0010_recovery_check(struct ws0010_controller *ctl)
{
	enum ws0010_answer answer;
	int ret;

	if (ctl->recovery.state != WS0010_RUNNING)
		return 0;

	ret = ws0010_verify_counter(ctl);
	if (ret)
		return ret;

	/* With no usable counter, expect the same answer as before. Asking would move a cursor. */
	if (!ws0010_trusts(ctl, WS0010_TRUST_ADDRESS) && !ctl->target.cursor) {
		ret = ws0010_listen(ctl, &answer);
		if (ret || answer != ctl->trust.answer)
			return ret ?: -EPROTO;
	}
	return ws0010_check_and_park(ctl, ctl->target.cursor);
}

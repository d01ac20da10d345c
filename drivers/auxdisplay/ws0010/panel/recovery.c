// SPDX-License-Identifier: GPL-2.0
/*
 * What to do about a fault that has been found. The cure is to start the controller
 * again. If that leaves it silent or lost, it is tried again at later draws.
 * Documentation/architecture.rst draws the states.
 */

#include <linux/log2.h>

#include "controller.h"
#include "trace.h"

/* One error of the host, as from a misjudged I2C clock, does not show that a panel is lost. */
#define WS0010_FIRST_START_RETRIES	2
/* A silent or lost controller is tried at most this often, however often it is drawn. */
#define WS0010_MIN_TRY_MS	200
/*
 * A new answer from a silent controller may be a panel that was just plugged in.
 * But a start darkens the display, so wrong answers lead to only this many.
 */
#define WS0010_MAX_FALSE_STARTS	2
/* While a cursor shows, one that has never answered is tested at one try in this many. */
#define WS0010_CURSOR_TRIES	8

static bool ws0010_try_is_due(const struct ws0010_controller *ctl)
{
	return !ktime_before(ktime_get(), ctl->recovery.next_try);
}

static void ws0010_schedule_retry(struct ws0010_controller *ctl)
{
	ctl->recovery.next_try = ktime_add_ms(ktime_get(), WS0010_MIN_TRY_MS);
}

static void ws0010_end_recovery(struct ws0010_controller *ctl, int host_error)
{
	ws0010_schedule_retry(ctl);
	ws0010_timing_recovered(ctl);
	ws0010_health_started(ctl, host_error);
	trace_ws0010_recovery(ctl->dev, ctl->health.unresponsive ? -EIO : 0);
}

/* Start the controller after an error of its host, which may have been a loss of power to both. */
static int ws0010_start_after_host_error(struct ws0010_controller *ctl)
{
	int ret;

	/* One that can be read will show whether it is still in its reset. */
	if (ctl->health.has_answered)
		return ws0010_start(ctl);

	/* Any other must be waited for. That is slow, so first see whether the host is back. */
	ret = ws0010_resync_afresh(ctl, WS0010_LIT);
	if (ret)
		return ret;

	ret = ws0010_confirm_writes(ctl, 0);
	if (ret)
		return ret;

	ws0010_timing_powered_on(ctl);
	return ws0010_start(ctl);
}

/* Start a controller that has just got its power. */
void ws0010_first_start(struct ws0010_controller *ctl)
{
	int ret = ws0010_start(ctl);

	for (int i = 0; ret && i < WS0010_FIRST_START_RETRIES; i++) {
		trace_ws0010_fault(ctl->dev, ret);
		ret = ws0010_start_after_host_error(ctl);
	}
	ws0010_health_started(ctl, ret);
}

/*
 * A fault has been found on a lit, readable display. Perhaps only its reads have failed,
 * and it still shows its text. So test its status before a start darkens it.
 */
static int ws0010_recover_lit(struct ws0010_controller *ctl)
{
	enum ws0010_answer answer;
	int ret;

	ws0010_suspend_trust(ctl);
	ret = ws0010_resync_afresh(ctl, WS0010_LIT);
	if (ret)
		return ret;

	ret = ws0010_test_status(ctl, &answer);
	if (ret)
		return ret;

	/* If it answers right, or as it always has, the reads work and the fault is real. */
	if (ws0010_is_right(answer) || answer == ctl->trust.answer)
		return ws0010_start(ctl);

	/* Go on without reads. A rewrite mends whatever else is wrong. */
	ws0010_give_up_reads(ctl, answer);
	ret = ws0010_draw_all(ctl);
	if (ret)
		return ret;

	ws0010_rewrite_begin(ctl);
	return 0;
}

/* Something that was sent to a running or silent controller has failed with @error. */
void ws0010_recover(struct ws0010_controller *ctl, int error)
{
	bool running = ctl->health.state == WS0010_RUNNING;
	int ret;

	trace_ws0010_fault(ctl->dev, error);
	ws0010_rewrite_cancel(ctl);
	if (running)
		ctl->recovery = (struct ws0010_recovery){ };

	/* Where nothing is being read, only the host can have reported a fault. */
	if (!running || !ctl->bus->readable)
		ret = ws0010_start_after_host_error(ctl);
	else if (ctl->shadow.control)
		ret = ws0010_recover_lit(ctl);
	else
		ret = ws0010_start(ctl);

	ws0010_end_recovery(ctl, ret);
}

/* Before a draw, try a controller that the host could not write to. */
void ws0010_retry_lost(struct ws0010_controller *ctl)
{
	if (ws0010_try_is_due(ctl))
		ws0010_end_recovery(ctl, ws0010_start_after_host_error(ctl));
}

/* Return: whether a silent controller that now gives @answer should be started again. */
static bool ws0010_is_worth_a_start(struct ws0010_controller *ctl, enum ws0010_answer answer)
{
	struct ws0010_recovery *recovery = &ctl->recovery;
	bool is_new = answer != ctl->trust.answer;

	/* If it answered right before and its start still failed, try at ever longer intervals. */
	if (ws0010_is_right(answer))
		return is_new || is_power_of_2(recovery->tries);

	if (!is_new || recovery->false_starts == WS0010_MAX_FALSE_STARTS)
		return false;

	recovery->false_starts++;
	return true;
}

/* Before a draw, test a controller that did not answer. Return: 0, or a fault of the host. */
int ws0010_retry_silent(struct ws0010_controller *ctl)
{
	bool has_answered = ctl->health.has_answered;
	enum ws0010_answer answer;
	int ret;

	if (!ws0010_try_is_due(ctl))
		return 0;

	ws0010_schedule_retry(ctl);
	ctl->recovery.tries++;

	/* The test moves the cursor for a moment, and this module may never be readable. */
	if (!has_answered && ctl->target.cursor && ctl->recovery.tries % WS0010_CURSOR_TRIES)
		return 0;

	/* One that used to answer may only be out of step. */
	ret = has_answered ? ws0010_resync(ctl, WS0010_LIT) : 0;
	if (ret)
		return ret;

	ret = ws0010_test_status(ctl, &answer);
	if (ret)
		return ret;

	if (ws0010_is_worth_a_start(ctl, answer)) {
		ws0010_rewrite_cancel(ctl);
		ws0010_end_recovery(ctl, ws0010_start(ctl));
	}
	return 0;
}

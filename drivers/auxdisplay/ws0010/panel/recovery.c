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

/* A silent or lost controller is not tried more often than this, however often it is drawn. */
#define WS0010_RETRY_MS		200
/* Each new answer that leads to nothing doubles the wait for the next, this many times. */
#define WS0010_MAX_DOUBLINGS	12
/* But a panel that used to answer is likely to be plugged in again. */
#define WS0010_FEW_DOUBLINGS	4
/* After this many of those, only a right answer darkens the display. */
#define WS0010_DARK_STARTS	2
/* A restore tests the reads again if they were last tested this long ago. */
#define WS0010_RETEST_MS	(10 * 60 * MSEC_PER_SEC)
/* A silent controller that does not mind is started and drawn again this often. */
#define WS0010_BLIND_REDRAW_MS	10000

/* In place of an error: nothing has failed just now, but it is time to restore the controller. */
#define WS0010_RESTORE		(-ERESTART)

static int ws0010_draw_all(struct ws0010_controller *ctl)
{
	int ret = ws0010_draw_begin(ctl) ?: 1;

	while (ret > 0)
		ret = ws0010_draw_step(ctl);
	return ret ?: ws0010_draw_end(ctl) ?: ws0010_check_after_draw(ctl);
}

/* Start the controller with the trust that it has, up to where it can be drawn. */
static int ws0010_start(struct ws0010_controller *ctl, bool stay_lit)
{
	return ws0010_start_resync(ctl, stay_lit ? WS0010_RESYNC_LIT : WS0010_RESYNC_DARK) ?:
	       ws0010_start_configure(ctl, stay_lit) ?: ws0010_start_home(ctl, stay_lit);
}

/* Listen with no trust, and so with no poll. A bus with another way to read tries that too. */
static int ws0010_listen_afresh(struct ws0010_controller *ctl, bool try_other_mode)
{
	unsigned int trust = ctl->reads.trust;
	struct ws0010_bus *bus = ctl->bus;
	int answer;

	ctl->reads.trust = 0;
	ctl->timing.slow = true;
	answer = ws0010_listen(ctl);
	if (answer >= 0 && answer != WS0010_ANSWER_RIGHT && try_other_mode &&
	    bus->ops->switch_mode && !bus->ops->switch_mode(bus)) {
		/* The first transfer in a new mode may get a stray clock edge. */
		if (!ws0010_start_resync(ctl, WS0010_RESYNC_ONLY) &&
		    ws0010_listen(ctl) == WS0010_ANSWER_RIGHT)
			answer = WS0010_ANSWER_RIGHT;
		else
			bus->ops->switch_mode(bus);
	}
	ctl->timing.slow = false;
	ctl->reads.trust = trust;
	return answer;
}

/**
 * ws0010_start_readable() - start a controller on a readable bus, if it answers
 * @ctl: the controller
 * @stay_lit: true to leave the display lit unless the answer is right. This is
 *	set to false once the display has been darkened.
 *
 * Return: 0, -ENODATA if it does not answer, or a fault.
 */
static int ws0010_start_readable(struct ws0010_controller *ctl, bool *stay_lit)
{
	struct ws0010_reads *reads = &ctl->reads;
	bool same_as_before;
	int ret;

	ret = ws0010_start_resync(ctl, *stay_lit ? WS0010_RESYNC_ONLY : WS0010_RESYNC_DARK) ?:
	      ws0010_listen_afresh(ctl, !*stay_lit);
	if (ret < 0)
		return ret;

	same_as_before = reads->trust && reads->answer == ret;
	reads->answer = ret;
	if (*stay_lit && !same_as_before && reads->answer != WS0010_ANSWER_RIGHT)
		return -ENODATA;

	/* Trust may have been lost to a fault that has long passed. */
	if (ktime_ms_delta(ktime_get(), reads->tested) > WS0010_RETEST_MS)
		same_as_before = false;

	*stay_lit = false;
	ctl->timing.slow = !same_as_before;
	ret = ws0010_start_configure(ctl, false);
	if (!ret && !same_as_before)
		ret = ws0010_test_reads(ctl);
	ctl->timing.slow = false;

	if (!ret && !reads->trust)
		return -ENODATA;
	return ret ?: ws0010_start_home(ctl, false);
}

/*
 * Start and draw a controller on a readable bus, and repeat the periodic check if
 * @stop_early says that one was under way. If the controller answers and that still
 * fails, one kind of read is unreliable on it: stop using one, and try again.
 *
 * Return: 0; 1 if any kind of read was given up; or an error if it does not answer.
 */
static int ws0010_restore_readable(struct ws0010_controller *ctl, bool *stay_lit,
				   const bool *stop_early)
{
	for (bool first = true; ; first = false) {
		bool in_check;
		int ret;

		ret = ws0010_start_readable(ctl, stay_lit);
		if (ret == -ENODATA)
			return ret;

		ret = ret ?: ws0010_draw_all(ctl);
		in_check = !ret && stop_early;
		if (in_check)
			ret = ws0010_check_thoroughly(ctl, true, stop_early);
		if (!ret)
			return !first;

		/* With no trust left, or a new answer, the next start would test the reads anew. */
		if (!ws0010_trust_less(ctl, in_check) || !ctl->reads.trust ||
		    ws0010_start_resync(ctl, WS0010_RESYNC_DARK) ||
		    ws0010_listen_afresh(ctl, false) != ctl->reads.answer)
			return ret;
	}
}

/*
 * Start and draw a controller without reading. After a failure of its host, it
 * may have got its power back only together with that host, and still be in reset.
 */
static int ws0010_restore_blind(struct ws0010_controller *ctl, bool stay_lit, bool host_failed)
{
	int ret;

	ctl->reads.trust = 0;
	if (host_failed && !ctl->recovery.has_answered) {
		ret = ws0010_start_resync(ctl, WS0010_RESYNC_ONLY) ?: ws0010_check_after_draw(ctl);
		if (ret)
			return ret;
		msleep(ctl->chip->power_on_ms);
	}
	return ws0010_start(ctl, stay_lit) ?: ws0010_draw_all(ctl);
}

static void ws0010_enter_running(struct ws0010_controller *ctl, bool was_fault)
{
	struct ws0010_recovery *recovery = &ctl->recovery;

	if (recovery->unresponsive)
		dev_info(ctl->dev, "%s is back\n", ctl->name);
	if (recovery->unresponsive || was_fault)
		WRITE_ONCE(recovery->count, recovery->count + 1);

	recovery->state = WS0010_RUNNING;
	recovery->has_answered = ctl->bus->readable;
	recovery->false_alarms = 0;
	recovery->next_start = 0;
	ctl->check.count = 0;
	ctl->check.last_scan = ktime_get();
	WRITE_ONCE(recovery->unresponsive, false);
}

/* @host_error is 0 for a controller that has been drawn, but does not answer. */
static void ws0010_enter_unresponsive(struct ws0010_controller *ctl, int host_error)
{
	struct ws0010_recovery *recovery = &ctl->recovery;
	ktime_t now = ktime_get();

	if (!recovery->unresponsive) {
		recovery->since = now;
		if (host_error)
			dev_warn(ctl->dev, "%s does not respond (%pe); its text is kept\n",
				 ctl->name, ERR_PTR(host_error));
		else
			dev_warn(ctl->dev, "%s does not respond to reads; drawing it without them\n",
				 ctl->name);
	}

	if (recovery->state == WS0010_SILENT && recovery->new_answer) {
		recovery->next_start = ktime_add_ms(now, WS0010_RETRY_MS << recovery->false_alarms);
		recovery->false_alarms += recovery->false_alarms <
			(recovery->has_answered ? WS0010_FEW_DOUBLINGS : WS0010_MAX_DOUBLINGS);
	}
	recovery->state = host_error ? WS0010_LOST : WS0010_SILENT;
	recovery->last_start = now;
	recovery->next_retry = ktime_add_ms(now, WS0010_RETRY_MS);
	WRITE_ONCE(recovery->unresponsive, true);
}

/* Start the controller and draw it, from any state, and enter the state that results. */
static void ws0010_restore(struct ws0010_controller *ctl, bool host_failed, const bool *stop_early)
{
	enum ws0010_state from = ctl->recovery.state;
	bool stay_lit, readable = ctl->bus->readable;
	int ret = -ENODATA;

	if (from == WS0010_SILENT)
		stay_lit = !ctl->recovery.new_answer ||
			   ctl->recovery.false_alarms >= WS0010_DARK_STARTS;
	else
		stay_lit = from == WS0010_RUNNING && readable;
	if (from != WS0010_RUNNING)
		ctl->reads.trust = 0;

	if (readable)
		ret = ws0010_restore_readable(ctl, &stay_lit, stop_early);
	if (ret >= 0) {
		ws0010_enter_running(ctl, from == WS0010_RUNNING && !ret);
	} else {
		ret = ws0010_restore_blind(ctl, stay_lit, host_failed);
		if (ret || readable)
			ws0010_enter_unresponsive(ctl, ret);
		else
			ws0010_enter_running(ctl, from == WS0010_RUNNING);
	}

	if (from != WS0010_UNKNOWN)
		trace_ws0010_recovery(ctl->dev, ctl->recovery.unresponsive ? -EIO : 0);
}

/*
 * A fault that has passed can leave a controller in the wrong bus width, where it
 * answers as it did during the fault. On eight lines that answer looks like none.
 */
static bool ws0010_may_be_in_wrong_mode(const struct ws0010_controller *ctl)
{
	bool eight_lines = !ctl->bus->nibbles && !ctl->bus->has_chip_select;

	return ctl->recovery.has_answered &&
	       (ctl->reads.answer != WS0010_ANSWER_NONE || eight_lines);
}

/*
 * A silent controller is restored when its answer changes, as it does when a panel
 * is plugged in. One that could never be read is thus left in peace.
 *
 * Return: 0, %WS0010_RESTORE, or an error from the host.
 */
static int ws0010_listen_to_silent(struct ws0010_controller *ctl)
{
	struct ws0010_recovery *recovery = &ctl->recovery;
	ktime_t now = ktime_get();
	int answer;

	if (ktime_before(now, recovery->next_retry))
		return 0;

	answer = ws0010_listen(ctl);
	if (answer < 0)
		return answer;

	recovery->next_retry = ktime_add_ms(now, WS0010_RETRY_MS);
	recovery->new_answer = answer != ctl->reads.answer;
	if (recovery->new_answer)
		return answer == WS0010_ANSWER_RIGHT || ktime_after(now, recovery->next_start) ?
		       WS0010_RESTORE : 0;

	/* Try all the same, each time that the silence has doubled in length. */
	if ((answer == WS0010_ANSWER_RIGHT || ws0010_may_be_in_wrong_mode(ctl)) &&
	    ktime_sub(now, recovery->last_start) >=
	    ktime_sub(recovery->last_start, recovery->since))
		return WS0010_RESTORE;
	return 0;
}

static bool ws0010_shadow_is_blank(const struct ws0010_shadow *shadow)
{
	return !memchr_inv(&shadow->ram[WS0010_DDRAM], ' ', WS0010_RAM_END - WS0010_DDRAM);
}

/* Start a running or silent controller again, if this update needs that. */
static int ws0010_start_if_needed(struct ws0010_controller *ctl, bool changed, bool check)
{
	int ret;

	if (memcmp(&ctl->shadow.setup, &ctl->frame.setup, sizeof(ctl->frame.setup)))
		return ws0010_start(ctl, false);

	/* All that a check can do for a write-only panel is to send everything again. */
	if (!ctl->bus->readable)
		return check ? ws0010_start(ctl, true) : 0;

	/* The same goes for a silent one, but there the user has not asked for it. */
	if (check && ctl->recovery.state == WS0010_SILENT && !ctl->chip->starts_best_dark &&
	    ktime_ms_delta(ktime_get(), ctl->check.last_scan) >= WS0010_BLIND_REDRAW_MS) {
		ctl->check.last_scan = ktime_get();
		return ws0010_start(ctl, true);
	}

	ret = ws0010_check_before_draw(ctl);
	if (ret || !changed || !ctl->check.may_have_reset)
		return ret;

	/* A blank display loses nothing by going dark, and may need that for its font table. */
	if (ws0010_shadow_is_blank(&ctl->shadow))
		return ws0010_start(ctl, false);
	return ctl->chip->starts_best_dark ? 0 : ws0010_start(ctl, true);
}

/**
 * ws0010_update_begin() - begin to bring a controller to ctl->frame
 * @ctl: the controller
 * @changed: the frame differs from the last
 * @check: this is a periodic check
 *
 * The caller calls ws0010_draw_step() for as long as the result is above 0, and
 * then passes the last result to ws0010_update_end().
 *
 * Return: 1, or an error if the controller must be restored instead.
 */
int ws0010_update_begin(struct ws0010_controller *ctl, bool changed, bool check)
{
	int ret = 0;

	switch (ctl->recovery.state) {
	case WS0010_UNKNOWN:
	case WS0010_LOST:
		return WS0010_RESTORE;
	case WS0010_SILENT:
		ret = ws0010_listen_to_silent(ctl);
		break;
	case WS0010_RUNNING:
		break;
	}
	return ret ?: ws0010_start_if_needed(ctl, changed, check) ?: ws0010_draw_begin(ctl) ?: 1;
}

/**
 * ws0010_update_end() - finish an update, or restore the controller if that failed
 * @ctl: the controller
 * @ret: the result so far
 * @stop_early: NULL for a plain draw; or as for ws0010_panel_check()
 */
void ws0010_update_end(struct ws0010_controller *ctl, int ret, const bool *stop_early)
{
	struct ws0010_recovery *recovery = &ctl->recovery;
	struct ws0010_timing *timing = &ctl->timing;

	if (!ret)
		ret = ws0010_draw_end(ctl) ?: ws0010_check_after_draw(ctl);

	/* The measured time may have been too short. */
	if (ret && timing->measured_ns && timing->margin_shift > 1)
		timing->margin_shift--;
	timing->measured_ns = 0;

	if (!ret && stop_early && ctl->reads.trust)
		ret = ws0010_check_periodic(ctl, stop_early);
	timing->measured_ns = 0;

	if (!ret || (recovery->state == WS0010_LOST &&
		     ktime_before(ktime_get(), recovery->next_retry)))
		return;

	if (recovery->state == WS0010_RUNNING)
		trace_ws0010_fault(ctl->dev, ret);

	/* Where nothing is read, only the host gives errors. */
	ws0010_restore(ctl, recovery->state == WS0010_LOST ||
		       (!ctl->reads.trust && ret != WS0010_RESTORE), stop_early);
}

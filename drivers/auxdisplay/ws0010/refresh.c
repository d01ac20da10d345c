// SPDX-License-Identifier: GPL-2.0
/*
 * When to draw. A refresh renders the screen as a frame and gives that to the
 * panel. It runs in a work item, or in a writer that would otherwise only wait
 * for that work item.
 */

#include <linux/jiffies.h>
#include <linux/string.h>

#include "display.h"

/* A refresh waits this long after a write, so that one shell command makes one update. */
#define WS0010_GATHER_MS	10
#define WS0010_FLASH_MS		4000
#define WS0010_RETRY_MS		1000
#define WS0010_CHECK_MS		1000
/* After a check, the bus rests at least this many times as long as the check took. */
#define WS0010_CHECK_REST	12

/* Run @work no sooner than in @ms, or never if that is 0. */
static void ws0010_schedule(struct delayed_work *work, unsigned int ms)
{
	if (ms)
		mod_delayed_work(ws0010_workqueue, work, msecs_to_jiffies(ms) + 1);
	else
		cancel_delayed_work(work);
}

/* Return: whether @deadline is still to come. If so, bring @next forward to it. */
static bool ws0010_is_pending(ktime_t deadline, ktime_t *next)
{
	if (!ktime_before(ktime_get(), deadline))
		return false;

	*next = min(*next, deadline);
	return true;
}

static void ws0010_darken(struct ws0010_frame *frame)
{
	frame->display_on = false;
	frame->underline = false;
	frame->blink = false;
	frame->backlight = false;
}

/* Return: whether a timeout of @seconds, or none if that is 0, has run out since @start. */
static bool ws0010_timed_out(ktime_t start, unsigned int seconds, ktime_t *next)
{
	return seconds && !ws0010_is_pending(ktime_add_ms(start, seconds * MSEC_PER_SEC), next);
}

/* Darken what has timed out, and bring @next forward to the next time that anything does. */
static void ws0010_apply_timeouts(struct ws0010 *ws, struct ws0010_frame *frame, ktime_t *next)
{
	ktime_t since = max(ws->last_change, ktime_sub_ms(ws->flash_end, WS0010_FLASH_MS));
	bool backlight = frame->backlight;

	if (ws0010_is_pending(ws->flash_end, next))
		return;

	if (ws0010_timed_out(since, ws->idle_timeout_s, next))
		ws0010_darken(frame);

	/* Switching the LED lights the backlight again, but not the text. */
	since = max(since, ws->last_switched);
	frame->backlight = backlight && !ws0010_timed_out(since, ws->idle_timeout_s, next) &&
			   !ws0010_timed_out(since, ws->backlight_timeout_s, next);
}

/* Render the screen, apply the timeouts, and schedule a refresh for the next of them. */
static void ws0010_render(struct ws0010 *ws, struct ws0010_frame *frame)
{
	ktime_t next = KTIME_MAX;
	bool flash;

	/* Any change that this frame misses queues the work again. */
	cancel_delayed_work(&ws->update_work);
	WRITE_ONCE(ws->screen_changed, false);

	mutex_lock(&ws->screen_lock);
	flash = ws0010_is_pending(ws->flash_end, &next);
	ws0010_screen_render(&ws->screen, frame);
	frame->backlight |= flash;
	if (ws0010_screen_take_hidden_change(&ws->screen) ||
	    memcmp(frame, &ws->frame, sizeof(*frame)))
		ws->last_change = ktime_get();

	/* A marquee's step comes after that comparison, because moving is no change. */
	if (ws0010_scroll_step_if_due(ws)) {
		ws0010_screen_render(&ws->screen, frame);
		frame->backlight |= flash;
	}
	memcpy(&ws->frame, frame, sizeof(*frame));

	ws0010_apply_timeouts(ws, frame, &next);
	next = min(next, ws0010_scroll_plan(ws, frame->display_on));
	mutex_unlock(&ws->screen_lock);

	if (next != KTIME_MAX)
		ws0010_schedule(&ws->timeout_work, max(ktime_ms_delta(next, ktime_get()), 0LL) + 1);
	else
		cancel_delayed_work(&ws->timeout_work);
}

static int ws0010_draw(struct ws0010 *ws, const struct ws0010_frame *frame, bool check)
{
	unsigned int recoveries = ws0010_panel_recoveries(ws->panel);
	int ret;

	ret = ws0010_power_on(ws);
	if (ret) {
		dev_err_once(ws->dev, "cannot enable vdd-supply (%pe)\n", ERR_PTR(ret));
		return -EIO;
	}

	ws0010_backlight_set(ws, frame->backlight);
	if (check)
		ret = ws0010_panel_check(ws->panel, frame, &ws->screen_changed);
	else
		ret = ws0010_panel_draw(ws->panel, frame);

	/* The backlight's line may be on an expander that was reset with the panel. */
	if (recoveries != ws0010_panel_recoveries(ws->panel)) {
		ws->backlight.known = false;
		ws0010_backlight_set(ws, frame->backlight);
	}
	return ret;
}

static int ws0010_refresh(struct ws0010 *ws, bool check)
{
	struct ws0010_frame frame;
	int ret;

	lockdep_assert_held(&ws->panel_lock);
	if (!ws->running)
		return -ESHUTDOWN;

	ws0010_render(ws, &frame);
	ret = ws0010_draw(ws, &frame, check);
	if (ws0010_power_cycle_if_due(ws))
		ret = ws0010_draw(ws, &frame, false);

	if (ret || ws->backlight.failing)
		ws0010_schedule(&ws->retry_work, WS0010_RETRY_MS);
	else
		cancel_delayed_work(&ws->retry_work);
	if (!completion_done(&ws->first_refresh))
		complete_all(&ws->first_refresh);
	return ret;
}

/* The screen has changed: refresh in a moment. This does not sleep. */
void ws0010_refresh_soon(struct ws0010 *ws)
{
	WRITE_ONCE(ws->screen_changed, true);
	queue_delayed_work(ws0010_workqueue, &ws->update_work, msecs_to_jiffies(WS0010_GATHER_MS));
}

/* Return: 0 once the display shows the screen, or -EIO if the panel does not respond. */
int ws0010_refresh_now(struct ws0010 *ws)
{
	int ret;

	ret = mutex_lock_killable(&ws->panel_lock);
	if (ret)
		return ret;

	ret = ws0010_refresh(ws, false);
	mutex_unlock(&ws->panel_lock);
	return ret;
}

static void ws0010_update_work(struct work_struct *work)
{
	ws0010_refresh_now(container_of(work, struct ws0010, update_work.work));
}

static void ws0010_retry_work(struct work_struct *work)
{
	ws0010_refresh_now(container_of(work, struct ws0010, retry_work.work));
}

static void ws0010_timeout_work(struct work_struct *work)
{
	ws0010_refresh_now(container_of(work, struct ws0010, timeout_work.work));
}

/* Return: how many milliseconds the bus must rest afterwards. */
static unsigned int ws0010_check(struct ws0010 *ws)
{
	unsigned int recoveries = ws0010_panel_recoveries(ws->panel);
	bool responded = ws0010_panel_responds(ws->panel);
	ktime_t start = ktime_get();

	ws0010_refresh(ws, true);

	/* The time that a fault cost must not put the next check off. */
	if (recoveries != ws0010_panel_recoveries(ws->panel) ||
	    responded != ws0010_panel_responds(ws->panel))
		return 0;
	return ktime_to_ms(WS0010_CHECK_REST * ktime_sub(ktime_get(), start));
}

static void ws0010_check_work(struct work_struct *work)
{
	struct ws0010 *ws = container_of(work, struct ws0010, check_work.work);
	unsigned int rest_ms;

	mutex_lock(&ws->panel_lock);
	rest_ms = completion_done(&ws->first_refresh) ? ws0010_check(ws) : 0;
	if (ws->running && ws->check_interval_ms)
		ws0010_schedule(&ws->check_work, max(ws->check_interval_ms, rest_ms));
	mutex_unlock(&ws->panel_lock);
}

void ws0010_set_check_interval(struct ws0010 *ws, unsigned int ms)
{
	mutex_lock(&ws->panel_lock);
	WRITE_ONCE(ws->check_interval_ms, ms);
	ws0010_schedule(&ws->check_work, ms);
	mutex_unlock(&ws->panel_lock);
}

/* Set @timeout, which is one of the two in @ws, and count both from now. */
void ws0010_set_timeout(struct ws0010 *ws, unsigned int *timeout, unsigned int seconds)
{
	mutex_lock(&ws->panel_lock);
	WRITE_ONCE(*timeout, seconds);
	ws->last_change = ktime_get();
	mutex_unlock(&ws->panel_lock);
	ws0010_refresh_soon(ws);
}

/* As the escapes for the backlight, but at once, and as no change to the text. */
void ws0010_switch_backlight(struct ws0010 *ws, bool on)
{
	mutex_lock(&ws->panel_lock);
	mutex_lock(&ws->screen_lock);
	ws->screen.backlight = on;
	mutex_unlock(&ws->screen_lock);

	ws->frame.backlight = on;
	ws->last_switched = ktime_get();
	ws0010_refresh(ws, false);
	mutex_unlock(&ws->panel_lock);
}

/* From the next refresh on, light the backlight for a few seconds, and end any timeout. */
void ws0010_flash_backlight(struct ws0010 *ws)
{
	ws->flash_end = ktime_add_ms(ktime_get(), WS0010_FLASH_MS);
}

/* The panel is started in the work item, so that probe and resume need not wait for it. */
void ws0010_refresh_start(struct ws0010 *ws)
{
	mutex_lock(&ws->panel_lock);
	ws->running = true;
	ws->last_change = ktime_get();
	ws->backlight.known = false;
	reinit_completion(&ws->first_refresh);
	ws0010_schedule(&ws->check_work, ws->check_interval_ms);
	mutex_unlock(&ws->panel_lock);
	ws0010_refresh_soon(ws);
}

/* Leave no work queued, and the panel dark and unpowered, or with @keep as the screen is. */
void ws0010_refresh_stop(struct ws0010 *ws, bool keep)
{
	struct ws0010_frame frame;

	mutex_lock(&ws->panel_lock);
	if (ws->running) {
		ws0010_render(ws, &frame);
		if (!keep)
			ws0010_darken(&frame);
		ws0010_draw(ws, &frame, false);
		if (!keep)
			ws0010_power_off(ws);
		ws->running = false;
	}
	mutex_unlock(&ws->panel_lock);

	cancel_delayed_work_sync(&ws->update_work);
	cancel_delayed_work_sync(&ws->retry_work);
	cancel_delayed_work_sync(&ws->check_work);
	cancel_delayed_work_sync(&ws->timeout_work);
}

void ws0010_refresh_init(struct ws0010 *ws)
{
	mutex_init(&ws->screen_lock);
	mutex_init(&ws->panel_lock);
	init_completion(&ws->first_refresh);
	INIT_DELAYED_WORK(&ws->update_work, ws0010_update_work);
	INIT_DELAYED_WORK(&ws->retry_work, ws0010_retry_work);
	INIT_DELAYED_WORK(&ws->check_work, ws0010_check_work);
	INIT_DELAYED_WORK(&ws->timeout_work, ws0010_timeout_work);
	ws->scroll.step_ms = WS0010_DEFAULT_STEP_MS;
	ws->check_interval_ms = ws0010_panel_info(ws->panel)->readable ? WS0010_CHECK_MS : 0;
}

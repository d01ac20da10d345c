// SPDX-License-Identifier: GPL-2.0
/*
 * When the glass is brought up to date. There is one way to do it, and whoever
 * holds the panel's lock does: a work item, or a writer that would only wait.
 */

#include <linux/jiffies.h>
#include <linux/string.h>

#include "ws0010.h"

/* The several writes of one shell command make one update. */
#define WS0010_GATHER_MS	10
#define WS0010_RETRY_MS		1000
#define WS0010_CHECK_MS		1000

static void ws0010_arm(struct delayed_work *work, unsigned int ms)
{
	if (ms)
		mod_delayed_work(ws0010_workqueue, work, msecs_to_jiffies(ms) + 1);
	else
		cancel_delayed_work(work);
}

static void ws0010_wake(struct ws0010 *ws)
{
	ws->changed = ktime_get();
	ws0010_arm(&ws->idle_work, ws->idle_timeout_s * MSEC_PER_SEC);
}

static bool ws0010_is_idle(const struct ws0010 *ws)
{
	return ws->idle_timeout_s &&
	       ktime_ms_delta(ktime_get(), ws->changed) >= ws->idle_timeout_s * MSEC_PER_SEC;
}

static void ws0010_take_frame(struct ws0010 *ws)
{
	struct ws0010_frame frame;

	/* Any change that this frame misses queues the work again. */
	cancel_delayed_work(&ws->update_work);
	WRITE_ONCE(ws->stale, false);

	mutex_lock(&ws->lock);
	ws0010_screen_render(&ws->screen, &frame);
	mutex_unlock(&ws->lock);

	if (memcmp(&frame, &ws->frame, sizeof(frame))) {
		memcpy(&ws->frame, &frame, sizeof(frame));
		ws0010_wake(ws);
	}
}

static int ws0010_refresh(struct ws0010 *ws, bool check)
{
	int ret;

	lockdep_assert_held(&ws->panel_lock);
	if (ws->state == WS0010_STOPPED)
		return -ESHUTDOWN;

	ws0010_take_frame(ws);
	ret = ws0010_show(ws, ws0010_is_idle(ws), check);
	if (ret)
		ws0010_arm(&ws->update_work, WS0010_RETRY_MS);
	if (!completion_done(&ws->tried))
		complete_all(&ws->tried);
	return ret;
}

/* Have the glass follow the screen before long. This does not sleep. */
void ws0010_refresh_soon(struct ws0010 *ws)
{
	WRITE_ONCE(ws->stale, true);
	queue_delayed_work(ws0010_workqueue, &ws->update_work, msecs_to_jiffies(WS0010_GATHER_MS));
}

/* Return: 0 once the glass shows the screen, or -EIO if the panel is lost. */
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

static void ws0010_idle_work(struct work_struct *work)
{
	ws0010_refresh_now(container_of(work, struct ws0010, idle_work.work));
}

static void ws0010_check_work(struct work_struct *work)
{
	struct ws0010 *ws = container_of(work, struct ws0010, check_work.work);

	mutex_lock(&ws->panel_lock);
	if (ws->state == WS0010_GOOD)
		ws0010_refresh(ws, true);

	/* A check that gave way to an update goes on straight after it. */
	if (ws->state == WS0010_GOOD && ws->glass.check_at)
		ws0010_arm(&ws->check_work, 1);
	else if (ws->state != WS0010_STOPPED)
		ws0010_arm(&ws->check_work, ws->check_interval_ms);
	mutex_unlock(&ws->panel_lock);
}

void ws0010_refresh_set_check(struct ws0010 *ws, unsigned int ms)
{
	mutex_lock(&ws->panel_lock);
	WRITE_ONCE(ws->check_interval_ms, ms);
	ws0010_arm(&ws->check_work, ms);
	mutex_unlock(&ws->panel_lock);
}

void ws0010_refresh_set_idle(struct ws0010 *ws, unsigned int seconds)
{
	mutex_lock(&ws->panel_lock);
	WRITE_ONCE(ws->idle_timeout_s, seconds);
	ws0010_wake(ws);
	mutex_unlock(&ws->panel_lock);
	ws0010_refresh_soon(ws);
}

/* The wait for the panel's power falls to the work item, not to probe or resume. */
void ws0010_refresh_start(struct ws0010 *ws)
{
	mutex_lock(&ws->panel_lock);
	WRITE_ONCE(ws->state, WS0010_COLD);
	reinit_completion(&ws->tried);
	ws0010_wake(ws);
	ws0010_arm(&ws->check_work, ws->check_interval_ms);
	mutex_unlock(&ws->panel_lock);
	ws0010_refresh_soon(ws);
}

/* Leave the panel dark and unpowered, and no work queued. */
void ws0010_refresh_stop(struct ws0010 *ws)
{
	mutex_lock(&ws->panel_lock);
	if (ws->state != WS0010_STOPPED) {
		/* A panel that is about to lose its supply needs no cycling. */
		ws->cycle = KTIME_MAX;
		ws0010_take_frame(ws);
		ws0010_show(ws, true, false);
		ws0010_power_backlight(ws, false);
		ws0010_power_off(ws);
		WRITE_ONCE(ws->state, WS0010_STOPPED);
	}
	mutex_unlock(&ws->panel_lock);

	cancel_delayed_work_sync(&ws->update_work);
	cancel_delayed_work_sync(&ws->check_work);
	cancel_delayed_work_sync(&ws->idle_work);
}

void ws0010_refresh_init(struct ws0010 *ws)
{
	mutex_init(&ws->lock);
	mutex_init(&ws->panel_lock);
	init_completion(&ws->tried);
	INIT_DELAYED_WORK(&ws->update_work, ws0010_update_work);
	INIT_DELAYED_WORK(&ws->check_work, ws0010_check_work);
	INIT_DELAYED_WORK(&ws->idle_work, ws0010_idle_work);
	ws->state = WS0010_STOPPED;
	ws->check_interval_ms = ws->glass.ctl.bus->readable ? WS0010_CHECK_MS : 0;
}

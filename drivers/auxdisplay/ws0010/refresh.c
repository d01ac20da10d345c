// SPDX-License-Identifier: GPL-2.0
/*
 * The worker. A refresh renders the top screen as a frame, gives that to the panel, and
 * then does any upkeep. Callers only ask for one and wait, so that their priority
 * and their signals can affect neither the panel nor other writers.
 *
 * Each display's worker is a thread that sleeps until the time of its next refresh.
 * Delayed work would not keep those times: the timer wheel may run late by an eighth
 * of the delay, and at HZ=100 a delay of 10 ms can take 20.
 */

#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "display.h"

/* Writes are gathered for this long, so that one shell command makes one update. */
#define WS0010_GATHER_MS	10
/* While the panel or its backlight fails, a refresh comes this often. */
#define WS0010_RETRY_MS		1000
/* The bits of an exit code that give the signal, as in WTERMSIG() */
#define WS0010_EXIT_SIGNAL	0x7f

/* Have the worker run at @time, unless it is to run sooner or has stopped. */
static void ws0010_run_by(struct ws0010_refresh *refresh, ktime_t time)
{
	lockdep_assert_held(&refresh->lock);
	if (refresh->state == WS0010_REFRESH_STOPPED || time >= refresh->next_run)
		return;

	refresh->next_run = time;
	wake_up_process(refresh->thread);
}

static void ws0010_refresh_by(struct ws0010 *ws, ktime_t time)
{
	spin_lock(&ws->refresh.lock);
	ws0010_run_by(&ws->refresh, time);
	spin_unlock(&ws->refresh.lock);
}

static void ws0010_render_screen(struct ws0010 *ws, struct ws0010_frame *frame)
{
	struct ws0010_screen *screen;

	/* The controller is everyone's, so a covered screen can have it restarted too. */
	for (screen = ws0010_top_screen(ws); screen; screen = ws0010_screen_below(ws, screen))
		if (ws0010_screen_take_event(screen, WS0010_EVENT_RESTART))
			ws->refresh.init_count++;

	ws0010_screen_render(ws0010_top_screen(ws), frame);
	frame->setup.init_count = ws->refresh.init_count;
}

/**
 * struct ws0010_update - what one refresh works on
 * @state: the worker's, when the refresh began
 * @requests: the writers' requests that it serves
 * @frame: the top screen, with its timeouts
 * @stepped: a marquee has moved for it
 * @next: when the next timeout or notice ends, or KTIME_MAX
 * @start_ns: when it began, by ws0010_panel_awake_ns()
 */
struct ws0010_update {
	enum ws0010_refresh_state state;
	u64 requests;
	struct ws0010_frame frame;
	bool stepped;
	ktime_t next;
	s64 start_ns;
};

static void ws0010_render(struct ws0010 *ws, struct ws0010_update *update)
{
	struct ws0010_frame *frame = &update->frame;

	update->start_ns = ws0010_panel_awake_ns(ws->panel);
	update->next = ws0010_notice_expire(ws);

	/* The timeouts need the frame before any step, since moving is no change to the text. */
	ws0010_render_screen(ws, frame);
	ws0010_idle_note_frame(ws, frame);

	if (update->state == WS0010_REFRESH_STOP_LIT) {
		for (int y = 0; y < WS0010_MAX_ROWS; y++)
			ws0010_screen_rewind_row(ws0010_top_screen(ws), y);
		update->stepped = true;
	} else {
		update->stepped = ws0010_scroll_step_if_due(ws);
	}
	if (update->stepped) {
		ws0010_render_screen(ws, frame);
		ws0010_idle_note_step(ws, frame);
	}
	update->next = min(update->next, ws0010_idle_apply(ws, frame));
}

static int ws0010_draw(struct ws0010 *ws, const struct ws0010_frame *frame, bool verify)
{
	int ret = ws0010_power_on(ws);

	if (ret) {
		dev_err_once(ws->dev, "cannot enable vdd-supply (%pe)\n", ERR_PTR(ret));
		ws0010_backlight_set(ws, false);
		return -EIO;
	}

	/* The light should not wait for the text, and a recovery may have reset its line. */
	ws0010_backlight_set(ws, frame->backlight);
	ret = ws0010_panel_draw(ws->panel, frame, verify);
	ws0010_backlight_set(ws, frame->backlight);
	return ret;
}

/* Give @result to those who asked for this refresh. */
static void ws0010_serve(struct ws0010_refresh *refresh, u64 requests, int result)
{
	spin_lock(&refresh->lock);
	refresh->served = requests;
	refresh->result = result;
	spin_unlock(&refresh->lock);
	wake_up_all(&refresh->wait);
}

/* A panel that only gives no answer has been drawn, and can be left alone while it is dark. */
static bool ws0010_needs_retry(struct ws0010 *ws, bool lit)
{
	return !ws->power.on || ws->backlight.failing || ws0010_panel_is_lost(ws->panel) ||
	       (lit && !ws0010_panel_responds(ws->panel));
}

static void ws0010_refresh(struct ws0010 *ws, const struct ws0010_update *update)
{
	s64 render_ns = ws0010_panel_awake_ns(ws->panel) - update->start_ns, step_ns;
	const struct ws0010_frame *frame = &update->frame;
	struct ws0010_refresh *refresh = &ws->refresh;
	ktime_t next;
	int ret;

	/* A writer wants to know that the panel responds, even if its text changes nothing. */
	ret = ws0010_draw(ws, frame, update->requests != refresh->served);
	step_ns = update->stepped ? ws0010_panel_awake_ns(ws->panel) - update->start_ns : 0;
	ws0010_serve(refresh, update->requests, ret);

	mutex_lock(&ws->screen_lock);
	next = min(update->next, ws0010_scroll_plan(ws, frame->display_on, step_ns));
	mutex_unlock(&ws->screen_lock);

	if (update->state == WS0010_REFRESH_STARTING) {
		ws0010_upkeep_start(ws);
		complete_all(&refresh->first_done);
	}

	if (ws->power.on) {
		next = min(next, ws0010_upkeep_run(ws, frame->display_on, render_ns));
		ws0010_backlight_set(ws, frame->backlight);
	}
	if (ws0010_power_cycle_if_due(ws))
		next = 0;
	else if (ws0010_needs_retry(ws, frame->display_on))
		next = min(next, ktime_add_ms(ktime_get(), WS0010_RETRY_MS));
	ws0010_refresh_by(ws, next);
}

/* Leave the panel as the screen is, or switch it off. */
static void ws0010_refresh_last(struct ws0010 *ws, struct ws0010_update *update)
{
	bool dark = update->state == WS0010_REFRESH_STOP_DARK;
	struct ws0010_refresh *refresh = &ws->refresh;

	if (dark) {
		update->frame.display_on = false;
		update->frame.backlight = false;
	}
	ws0010_serve(refresh, update->requests, ws0010_draw(ws, &update->frame, true));
	if (dark)
		ws0010_power_off(ws);
	ws0010_backlight_forget(ws);

	complete_all(&refresh->first_done);
	spin_lock(&refresh->lock);
	refresh->state = WS0010_REFRESH_STOPPED;
	spin_unlock(&refresh->lock);
	wake_up_all(&refresh->wait);
}

/* Return: whether a refresh may begin. If so, any later change or request brings another. */
static bool ws0010_refresh_begin(struct ws0010_refresh *refresh, struct ws0010_update *update)
{
	lockdep_assert_held(&refresh->lock);
	refresh->next_run = KTIME_MAX;
	if (refresh->state == WS0010_REFRESH_STOPPED)
		return false;

	if (ktime_before(ktime_get(), refresh->gather_end)) {
		/* Having waited once, it is not made to wait again. */
		refresh->busy = false;
		refresh->next_run = refresh->gather_end;
		return false;
	}

	refresh->gather_end = 0;
	refresh->busy = true;
	update->requests = refresh->requests;
	update->state = refresh->state;
	if (refresh->state == WS0010_REFRESH_STARTING)
		refresh->state = WS0010_REFRESH_RUNNING;
	return true;
}

static void ws0010_refresh_once(struct ws0010 *ws)
{
	struct ws0010_update update;
	bool begun;

	/* Under one hold of screen_lock, so that no write can begin in between */
	mutex_lock(&ws->screen_lock);
	spin_lock(&ws->refresh.lock);
	begun = ws0010_refresh_begin(&ws->refresh, &update);
	spin_unlock(&ws->refresh.lock);
	if (begun)
		ws0010_render(ws, &update);
	mutex_unlock(&ws->screen_lock);
	if (!begun)
		return;

	if (update.state == WS0010_REFRESH_STARTING || update.state == WS0010_REFRESH_RUNNING)
		ws0010_refresh(ws, &update);
	else
		ws0010_refresh_last(ws, &update);
}

static int ws0010_refresh_thread(void *data)
{
	struct ws0010 *ws = data;
	struct ws0010_refresh *refresh = &ws->refresh;
	ktime_t next;
	bool due;

	for (;;) {
		set_current_state(TASK_IDLE);
		if (kthread_should_stop())
			break;

		spin_lock(&refresh->lock);
		next = refresh->next_run;
		due = !ktime_before(ktime_get(), next);
		refresh->busy &= due;
		spin_unlock(&refresh->lock);

		if (!due) {
			schedule_hrtimeout(next == KTIME_MAX ? NULL : &next, HRTIMER_MODE_ABS);
			continue;
		}

		__set_current_state(TASK_RUNNING);
		ws0010_refresh_once(ws);
		cond_resched();
	}
	__set_current_state(TASK_RUNNING);
	return 0;
}

/**
 * ws0010_refresh_gather() - refresh in a moment, and not before, whatever wakes the worker
 * @ws: the display, whose top screen has just been written
 * @writer: any pointer that stands for the writer
 *
 * Further writes do not put that moment off, or a steady stream would never show. But if
 * it passes while the worker is busy, the next write is gathered from its own start.
 */
void ws0010_refresh_gather(struct ws0010 *ws, const void *writer)
{
	struct ws0010_refresh *refresh = &ws->refresh;
	ktime_t now = ktime_get();

	spin_lock(&refresh->lock);
	if (!refresh->gather_end || (refresh->busy && ktime_after(now, refresh->gather_end))) {
		refresh->gather_end = ktime_add_ms(now, WS0010_GATHER_MS);
		refresh->gatherer = writer;
	} else if (refresh->gatherer != writer) {
		refresh->gatherer = NULL;
	}
	refresh->requests++;
	ws0010_run_by(refresh, refresh->gather_end);
	spin_unlock(&refresh->lock);
}

/* @writer has finished, so nothing need be gathered unless another has written too. */
void ws0010_refresh_end_gather(struct ws0010 *ws, const void *writer)
{
	struct ws0010_refresh *refresh = &ws->refresh;

	spin_lock(&refresh->lock);
	if (refresh->gatherer == writer)
		refresh->gather_end = 0;
	spin_unlock(&refresh->lock);
}

/* Refresh in a moment, or sooner if something else wakes the worker. */
void ws0010_refresh_soon(struct ws0010 *ws)
{
	ws0010_refresh_by(ws, ktime_add_ms(ktime_get(), WS0010_GATHER_MS));
}

/* Have the worker look at the settings now. It leaves the bus alone if there is nothing to do. */
void ws0010_refresh_at_once(struct ws0010 *ws)
{
	ws0010_refresh_by(ws, 0);
}

/* Return: whether @request has been served, or never will be. Its result is then in @result. */
static bool ws0010_request_ended(struct ws0010_refresh *refresh, u64 request, int *result)
{
	bool served, stopped;

	spin_lock(&refresh->lock);
	served = refresh->served >= request;
	stopped = refresh->state == WS0010_REFRESH_STOPPED;
	*result = served ? refresh->result : -ESHUTDOWN;
	spin_unlock(&refresh->lock);
	return served || stopped;
}

/*
 * Return: whether this task is dying of a signal. PF_SIGNALED alone does not tell, since
 * exit() also ends a program's other threads that way, with the program's own exit code.
 */
static bool ws0010_caller_was_killed(void)
{
	return current->flags & PF_SIGNALED && current->exit_code & WS0010_EXIT_SIGNAL;
}

/**
 * ws0010_refresh_and_wait() - refresh at once, and wait for that
 * @ws: the display
 *
 * Return: 0 once the display shows the screen; -EIO if the panel does not respond;
 * -ESHUTDOWN if the display has been stopped; or -EINTR if the caller is killed.
 */
int ws0010_refresh_and_wait(struct ws0010 *ws)
{
	struct ws0010_refresh *refresh = &ws->refresh;
	u64 request;
	int ret;

	spin_lock(&refresh->lock);
	request = ++refresh->requests;
	ws0010_run_by(refresh, 0);
	spin_unlock(&refresh->lock);

	/* A killed task closes its files after taking the signal, and must not wait again there. */
	if (ws0010_caller_was_killed())
		return -EINTR;

	if (wait_event_killable(refresh->wait, ws0010_request_ended(refresh, request, &ret)))
		return -EINTR;
	return ret;
}

/* Wait for the first attempt to start the panel. Return: 0, or -ERESTARTSYS. */
int ws0010_refresh_wait_first(struct ws0010 *ws)
{
	return wait_for_completion_interruptible(&ws->refresh.first_done);
}

/* The worker starts the panel, so that probe and resume need not wait for it. */
void ws0010_refresh_start(struct ws0010 *ws)
{
	struct ws0010_refresh *refresh = &ws->refresh;

	mutex_lock(&ws->screen_lock);
	ws0010_idle_wake(ws);
	mutex_unlock(&ws->screen_lock);

	reinit_completion(&refresh->first_done);
	spin_lock(&refresh->lock);
	refresh->state = WS0010_REFRESH_STARTING;
	refresh->next_run = KTIME_MAX;
	spin_unlock(&refresh->lock);
	ws0010_refresh_soon(ws);
}

/* Let the worker rest, with the panel dark and unpowered, or with @keep as the screen is. */
void ws0010_refresh_stop(struct ws0010 *ws, bool keep)
{
	struct ws0010_refresh *refresh = &ws->refresh;

	spin_lock(&refresh->lock);
	if (refresh->state != WS0010_REFRESH_STOPPED)
		refresh->state = keep ? WS0010_REFRESH_STOP_LIT : WS0010_REFRESH_STOP_DARK;
	ws0010_run_by(refresh, 0);
	spin_unlock(&refresh->lock);

	wait_event(refresh->wait, READ_ONCE(refresh->state) == WS0010_REFRESH_STOPPED);
}

static void ws0010_refresh_remove(void *data)
{
	struct ws0010 *ws = data;

	/* In this order, since kthread_stop() would interrupt a transfer of some I2C adapters. */
	ws0010_refresh_stop(ws, false);
	kthread_stop(ws->refresh.thread);
}

/* Give the display its worker, which rests until ws0010_refresh_start(), and ends at unbind. */
int ws0010_refresh_add(struct ws0010 *ws)
{
	struct ws0010_refresh *refresh = &ws->refresh;

	init_completion(&refresh->first_done);
	init_waitqueue_head(&refresh->wait);
	spin_lock_init(&refresh->lock);
	refresh->next_run = KTIME_MAX;

	refresh->thread = kthread_run(ws0010_refresh_thread, ws, "ws0010/%s", ws->label);
	if (IS_ERR(refresh->thread))
		return dev_err_probe(ws->dev, PTR_ERR(refresh->thread), "cannot start a thread\n");

	return devm_add_action_or_reset(ws->dev, ws0010_refresh_remove, ws);
}

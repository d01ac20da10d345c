// SPDX-License-Identifier: GPL-2.0
/* The two timeouts that darken an idle display, and what wakes it */

#include <linux/minmax.h>
#include <linux/string.h>

#include "display.h"

#define WS0010_FLASH_MS		4000
/* A script may clear in one command and print in the next. A blank this short is no change. */
#define WS0010_PASSING_BLANK_MS	2000

/* Begin both timeouts again. */
void ws0010_idle_wake(struct ws0010 *ws)
{
	ws->idle.woken = ktime_get();
}

void ws0010_idle_set_timeout(struct ws0010 *ws, enum ws0010_timeout which, unsigned int seconds)
{
	ws->idle.timeouts_s[which] = seconds;
	ws0010_idle_wake(ws);
}

void ws0010_idle_set_wake_on(struct ws0010 *ws, bool request)
{
	ws->idle.on_request = request;
	ws0010_idle_wake(ws);
}

/* The LED wakes the backlight, but is no change to the text. */
void ws0010_idle_led_set(struct ws0010 *ws, bool on)
{
	ws->idle.frame.backlight = on;
	if (on)
		ws->idle.light_woken = ktime_get();
}

static bool ws0010_is_blank(const struct ws0010_frame *frame)
{
	const struct ws0010_geometry *geometry = &frame->setup.geometry;

	return !memchr_inv(frame->codes, ' ', geometry->cols * geometry->rows);
}

/* Return: whether @frame is @old with its text cleared, and nothing switched on or off. */
static bool ws0010_is_only_cleared(const struct ws0010_frame *frame, const struct ws0010_frame *old)
{
	return ws0010_is_blank(frame) && !ws0010_is_blank(old) &&
	       frame->display_on == old->display_on && frame->backlight == old->backlight;
}

/* The timeouts are the display's, so a covered screen can ask for it to wake too. */
static void ws0010_idle_take_requests(struct ws0010 *ws, struct ws0010_screen *screen)
{
	if (ws0010_screen_take_event(screen, WS0010_EVENT_LIGHT_ON) && ws->idle.on_request)
		ws0010_idle_wake(ws);

	if (ws0010_screen_take_event(screen, WS0010_EVENT_FLASH)) {
		screen->flash_end = ktime_add_ms(ktime_get(), WS0010_FLASH_MS);
		ws0010_idle_wake(ws);
	}
}

/* The top screen has been rendered as @frame. Wake the display if there is cause. */
void ws0010_idle_note_frame(struct ws0010 *ws, const struct ws0010_frame *frame)
{
	bool changed = ws0010_screen_take_event(ws0010_top_screen(ws), WS0010_EVENT_HIDDEN_CHANGE);
	struct ws0010_idle *idle = &ws->idle;
	struct ws0010_screen *screen;

	for (screen = ws0010_top_screen(ws); screen; screen = ws0010_screen_below(ws, screen))
		ws0010_idle_take_requests(ws, screen);

	if (!changed && ws0010_is_only_cleared(frame, &idle->frame)) {
		if (!idle->blank_since)
			idle->blank_since = ktime_get();
		if (ktime_ms_delta(ktime_get(), idle->blank_since) < WS0010_PASSING_BLANK_MS)
			return;
	}

	idle->blank_since = 0;
	changed |= !!memcmp(frame, &idle->frame, sizeof(*frame));
	if (changed && !idle->on_request)
		ws0010_idle_wake(ws);
	memcpy(&idle->frame, frame, sizeof(*frame));
}

/* A marquee has moved that frame on to @frame, which is no change. */
void ws0010_idle_note_step(struct ws0010 *ws, const struct ws0010_frame *frame)
{
	memcpy(&ws->idle.frame, frame, sizeof(*frame));
}

/* Return: whether @deadline is still to come. If so, bring @next forward to it. */
static bool ws0010_is_pending(ktime_t deadline, ktime_t *next)
{
	if (!ktime_before(ktime_get(), deadline))
		return false;

	*next = min(*next, deadline);
	return true;
}

/* Return: whether a timeout of @seconds, or none if that is 0, has run out since @start. */
static bool ws0010_timed_out(ktime_t start, unsigned int seconds, ktime_t *next)
{
	return seconds && !ws0010_is_pending(ktime_add_ms(start, seconds * MSEC_PER_SEC), next);
}

/* Darken what has timed out in @frame. Return: when that may next change, or KTIME_MAX. */
ktime_t ws0010_idle_apply(struct ws0010 *ws, struct ws0010_frame *frame)
{
	const struct ws0010_idle *idle = &ws->idle;
	ktime_t light_woken = max(idle->woken, idle->light_woken), next = KTIME_MAX;

	if (idle->blank_since)
		next = ktime_add_ms(idle->blank_since, WS0010_PASSING_BLANK_MS);

	if (ws0010_is_pending(ws0010_top_screen(ws)->flash_end, &next)) {
		frame->backlight = true;
		return next;
	}

	if (ws0010_notice_is_timed(ws))
		return next;

	if (ws0010_timed_out(idle->woken, idle->timeouts_s[WS0010_IDLE_TIMEOUT], &next))
		frame->display_on = false;
	for (int i = 0; i < WS0010_TIMEOUTS && frame->backlight; i++)
		frame->backlight = !ws0010_timed_out(light_woken, idle->timeouts_s[i], &next);
	return next;
}

/* Return: whether idle_timeout_s keeps the display dark. */
bool ws0010_idle_is_asleep(struct ws0010 *ws)
{
	struct ws0010_frame frame = { .display_on = true };

	ws0010_idle_apply(ws, &frame);
	return !frame.display_on;
}

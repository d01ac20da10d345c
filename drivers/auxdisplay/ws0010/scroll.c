// SPDX-License-Identifier: GPL-2.0
/*
 * When the marquees move. There is no timer here: each refresh takes the step
 * that is due, and asks when to come back for the next.
 */

#include "display.h"

/* A refresh must follow. */
void ws0010_scroll_set_step(struct ws0010 *ws, unsigned int ms)
{
	ws->scroll.step_ms = ms;
	ws->scroll.next_step = 0;
	ws->scroll.moving = false;
}

/* The screen has just been copied for rendering. Return: true if it has taken a step since. */
bool ws0010_scroll_step_if_due(struct ws0010 *ws)
{
	struct ws0010_scroll *scroll = &ws->scroll;
	ktime_t now = ktime_get();

	if (!scroll->moving || ktime_before(now, scroll->next_step) ||
	    !ws0010_screen_has_long_row(&ws->screen))
		return false;

	/* Keep the pace though each wake-up is a little late, but never make up for lost steps. */
	scroll->next_step = ktime_add_ms(scroll->next_step, scroll->step_ms);
	if (!ktime_after(scroll->next_step, now))
		scroll->next_step = ktime_add_ms(now, scroll->step_ms);

	ws0010_screen_step(&ws->screen);
	return true;
}

/* A step has been drawn, at a cost of @cost_ns. Put the next off, if it would come too soon. */
void ws0010_scroll_rest(struct ws0010 *ws, s64 cost_ns)
{
	ktime_t rested = ktime_add(ktime_get(), WS0010_REST_FACTOR * cost_ns);

	ws0010_lock_screen(ws);
	ws->scroll.next_step = max(ws->scroll.next_step, rested);
	spin_unlock(&ws->screen_lock);
}

/* Return: the time of the next step, or KTIME_MAX if nothing that can be seen would move. */
ktime_t ws0010_scroll_plan(struct ws0010 *ws, bool lit)
{
	struct ws0010_scroll *scroll = &ws->scroll;
	bool was_moving = scroll->moving;
	ktime_t now = ktime_get();

	scroll->moving = lit && scroll->step_ms && ws0010_screen_has_long_row(&ws->screen);
	if (!scroll->moving)
		return KTIME_MAX;

	/*
	 * Text that starts to move waits a whole step first. But after only a short stop it
	 * keeps its old time, or a program that clears its rows often would halt them.
	 */
	if (!was_moving &&
	    (!scroll->next_step || ktime_ms_delta(now, scroll->next_step) > scroll->step_ms))
		scroll->next_step = ktime_add_ms(now, scroll->step_ms);
	return scroll->next_step;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * When the marquees move. There is no timer here: each refresh takes the step
 * that is due, and asks when to come back for the next.
 */

#include "display.h"

/* However short the step, moving takes no more than this. */
static struct ws0010_budget ws0010_scroll_budget = { .bus_share = 3, .cpu_share = 16 };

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

/* A step that began at @start has been drawn. Put off the next, if it would cost too much. */
void ws0010_scroll_charge(struct ws0010 *ws, const struct ws0010_stopwatch *start)
{
	ktime_t paid = ws0010_budget_charge(&ws0010_scroll_budget, start);

	ws0010_lock_screen(ws);
	ws->scroll.next_step = max(ws->scroll.next_step, paid);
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

	/* A short stop keeps the pace, or a program that clears its rows often would halt them. */
	if (!was_moving &&
	    (!scroll->next_step || ktime_ms_delta(now, scroll->next_step) > scroll->step_ms))
		scroll->next_step = ktime_add_ms(now, scroll->step_ms);
	return scroll->next_step;
}

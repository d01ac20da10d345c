// SPDX-License-Identifier: GPL-2.0
/*
 * When the top screen's marquees move. There is no timer here: each refresh takes
 * the step that is due, and asks when to come back for the next.
 */

#include "display.h"

/*
 * However short the step is set, each is followed by a rest of this many times its cost.
 * That keeps a marquee under a tenth of the processor, and of a bus.
 */
#define WS0010_REST_FACTOR	10
/* Being preempted, or a bus that hangs, can make one step seem to cost seconds. */
#define WS0010_LONGEST_REST_NS	(3LL * NSEC_PER_SEC)

/* A refresh must follow. */
void ws0010_scroll_set_step(struct ws0010 *ws, unsigned int ms)
{
	ws->scroll.step_ms = ms;
	ws->scroll.next_step = 0;
	ws->scroll.moving = false;
}

/* The screen has just been rendered. Return: true if it has taken a step since. */
bool ws0010_scroll_step_if_due(struct ws0010 *ws)
{
	struct ws0010_scroll *scroll = &ws->scroll;
	struct ws0010_screen *screen = ws0010_top_screen(ws);
	ktime_t now = ktime_get();

	if (!scroll->moving || ktime_before(now, scroll->next_step) ||
	    !ws0010_screen_has_long_row(screen))
		return false;

	/* Keep the pace though each wake-up is a little late, but never make up for lost steps. */
	scroll->next_step = ktime_add_ms(scroll->next_step, scroll->step_ms);
	if (!ktime_after(scroll->next_step, now))
		scroll->next_step = ktime_add_ms(now, scroll->step_ms);

	ws0010_screen_step(screen);
	return true;
}

/**
 * ws0010_scroll_plan() - after a draw, say when the marquees next move
 * @ws: the display
 * @lit: its text shows
 * @cost_ns: if the draw was of a step, what that cost by ws0010_panel_awake_ns(); else 0
 *
 * Return: the time of the next step, or KTIME_MAX if nothing that can be seen would move.
 */
ktime_t ws0010_scroll_plan(struct ws0010 *ws, bool lit, s64 cost_ns)
{
	struct ws0010_scroll *scroll = &ws->scroll;
	s64 rest_ns = min(WS0010_REST_FACTOR * cost_ns, WS0010_LONGEST_REST_NS);
	struct ws0010_screen *screen = ws0010_top_screen(ws);
	bool was_moving = scroll->moving;
	ktime_t now = ktime_get();

	scroll->moving = lit && scroll->step_ms && ws0010_screen_has_long_row(screen);
	if (!scroll->moving)
		return KTIME_MAX;

	/*
	 * Text that starts to move waits a whole step first. But after only a short stop it
	 * keeps its old time, or a program that clears its rows often would halt them.
	 */
	if (!was_moving &&
	    (!scroll->next_step || ktime_ms_delta(now, scroll->next_step) > scroll->step_ms))
		scroll->next_step = ktime_add_ms(now, scroll->step_ms);

	if (rest_ns)
		scroll->next_step = max(scroll->next_step, ktime_add(now, rest_ns));
	return scroll->next_step;
}

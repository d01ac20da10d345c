// SPDX-License-Identifier: GPL-2.0
/*
 * When the panel is checked and rewritten. A round begins at each interval while
 * the display is lit. On a write-only bus it is a rewrite. On a readable one it is
 * a check, and a rewrite too if that is due.
 */

#include "display.h"

/* The defaults of check_interval_ms */
#define WS0010_READABLE_INTERVAL_MS	1000
#define WS0010_WRITE_ONLY_INTERVAL_MS	10000

/* On a readable bus, a round is a rewrite if the last one began at least this long ago. */
#define WS0010_READABLE_REWRITE_MS	9000

/*
 * Rounds are at least this many times their cost apart. That keeps them under a tenth of
 * the processor and of a bus, although waking for a check can cost as much as the check.
 */
#define WS0010_ROUND_FACTOR		20

static unsigned int ws0010_upkeep_default_ms(const struct ws0010 *ws)
{
	return ws0010_panel_info(ws->panel)->readable ? WS0010_READABLE_INTERVAL_MS :
							WS0010_WRITE_ONLY_INTERVAL_MS;
}

void ws0010_upkeep_init(struct ws0010 *ws)
{
	ws->upkeep.interval_ms = ws0010_upkeep_default_ms(ws);
}

/* The interval counts from the last round. A refresh must follow. */
void ws0010_upkeep_set_interval(struct ws0010 *ws, unsigned int ms)
{
	WRITE_ONCE(ws->upkeep.interval_ms, ms);
}

/* The panel has just been started, which does all that a round could. */
void ws0010_upkeep_start(struct ws0010 *ws)
{
	ws->upkeep.round_start = ktime_get();
	ws->upkeep.last_rewrite = ws->upkeep.round_start;
}

/*
 * Return: when the next round begins, or KTIME_MAX. A short interval is stretched to fit
 * the cost, but never past the default, so that a fault is still mended in time.
 */
static ktime_t ws0010_upkeep_next_round(const struct ws0010 *ws)
{
	const struct ws0010_upkeep *upkeep = &ws->upkeep;
	unsigned int ms = READ_ONCE(upkeep->interval_ms);
	s64 least_ns = min_t(s64, WS0010_ROUND_FACTOR * upkeep->cost_ns,
			     ms_to_ktime(ws0010_upkeep_default_ms(ws)));

	if (!ms)
		return KTIME_MAX;
	return ktime_add(upkeep->round_start, max(ms_to_ktime(ms), least_ns));
}

static void ws0010_upkeep_begin_round(struct ws0010 *ws)
{
	struct ws0010_upkeep *upkeep = &ws->upkeep;
	ktime_t now = ktime_get();

	upkeep->round_start = now;
	upkeep->cost_ns = 0;
	if (ws0010_panel_info(ws->panel)->readable &&
	    ktime_ms_delta(now, upkeep->last_rewrite) < WS0010_READABLE_REWRITE_MS) {
		ws0010_panel_check(ws->panel);
		return;
	}

	upkeep->last_rewrite = now;
	ws0010_panel_begin_rewrite(ws->panel);
}

/**
 * ws0010_upkeep_run() - do the next part of a round, if one is due or under way
 * @ws: the display, which has just been drawn
 * @lit: its text shows. A round that falls due in the dark waits for that.
 * @render_ns: what it cost to render the frame, which each part of a round has to do first
 *
 * Return: when to come back, or KTIME_MAX.
 */
ktime_t ws0010_upkeep_run(struct ws0010 *ws, bool lit, s64 render_ns)
{
	struct ws0010_panel *panel = ws->panel;
	s64 start_ns = ws0010_panel_awake_ns(panel);

	if (!ws0010_panel_is_rewriting(panel)) {
		ktime_t next = lit ? ws0010_upkeep_next_round(ws) : KTIME_MAX;

		if (ktime_before(ktime_get(), next))
			return next;
		ws0010_upkeep_begin_round(ws);
	}
	if (ws0010_panel_is_rewriting(panel))
		ws0010_panel_rewrite(panel);
	ws->upkeep.cost_ns += render_ns + ws0010_panel_awake_ns(panel) - start_ns;

	if (ws0010_panel_is_rewriting(panel))
		return ktime_get();
	return lit ? ws0010_upkeep_next_round(ws) : KTIME_MAX;
}

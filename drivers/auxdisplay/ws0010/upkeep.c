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

/* Where a check would miss a reset, a rewrite this often still mends it within 3 s. */
#define WS0010_EARLY_REWRITE_MS		2000

/* However short the interval, rounds take no more than this. */
static struct ws0010_budget ws0010_upkeep_budget = { .bus_share = 13, .cpu_share = 40 };

void ws0010_upkeep_init(struct ws0010 *ws)
{
	bool readable = ws0010_panel_info(ws->panel)->readable;

	ws->upkeep.interval_ms = readable ? WS0010_READABLE_INTERVAL_MS :
					    WS0010_WRITE_ONLY_INTERVAL_MS;
}

/* A refresh must follow. */
void ws0010_upkeep_set_interval(struct ws0010 *ws, unsigned int ms)
{
	spin_lock(&ws->screen_lock);
	ws->upkeep.interval_ms = ms;
	ws->upkeep.user_set = true;
	ws->upkeep.round_start = ktime_get();
	spin_unlock(&ws->screen_lock);
}

static void ws0010_upkeep_begin_round(struct ws0010 *ws)
{
	spin_lock(&ws->screen_lock);
	ws->upkeep.round_start = ktime_get();
	spin_unlock(&ws->screen_lock);
}

/* The panel has just been started, which does all that a round could. */
void ws0010_upkeep_start(struct ws0010 *ws)
{
	ws0010_upkeep_begin_round(ws);
	ws->upkeep.last_rewrite = ktime_get();
}

/* Return: when the next round begins, or KTIME_MAX. */
static ktime_t ws0010_upkeep_next_round(struct ws0010 *ws)
{
	struct ws0010_upkeep *upkeep = &ws->upkeep;
	ktime_t next = KTIME_MAX;
	u32 ms;

	spin_lock(&ws->screen_lock);
	ms = upkeep->user_set ? upkeep->interval_ms :
				min_t(u32, upkeep->interval_ms, WS0010_REWRITE_MS);
	if (ms)
		next = max(ktime_add_ms(upkeep->round_start, ms), upkeep->paid);
	spin_unlock(&ws->screen_lock);
	return next;
}

/* On a readable bus, a rewrite begins with the check that comes nearest to its time. */
static bool ws0010_upkeep_rewrite_is_due(struct ws0010 *ws)
{
	s64 age_ms = ktime_ms_delta(ktime_get(), ws->upkeep.last_rewrite);

	return age_ms + WS0010_READABLE_INTERVAL_MS / 2 >=
	       (ws0010_panel_hides_reset(ws->panel) ? WS0010_EARLY_REWRITE_MS : WS0010_REWRITE_MS);
}

static bool ws0010_upkeep_is_user_set(struct ws0010 *ws)
{
	bool user_set;

	spin_lock(&ws->screen_lock);
	user_set = ws->upkeep.user_set;
	spin_unlock(&ws->screen_lock);
	return user_set;
}

/*
 * Run @action, and put the next round off by as much as that costs. The default interval
 * is never stretched, and nor is any for the cost of a fault.
 */
static void ws0010_upkeep_charge(struct ws0010 *ws, void (*action)(struct ws0010_panel *panel))
{
	struct ws0010_stopwatch start = ws0010_stopwatch_start();
	unsigned int recoveries = ws0010_panel_recoveries(ws->panel);
	bool responded = ws0010_panel_responds(ws->panel);

	action(ws->panel);
	if (ws0010_upkeep_is_user_set(ws) && recoveries == ws0010_panel_recoveries(ws->panel) &&
	    responded == ws0010_panel_responds(ws->panel))
		ws->upkeep.paid = ws0010_budget_charge(&ws0010_upkeep_budget, &start);
}

/**
 * ws0010_upkeep_run() - do the next part of a round, if one is due or under way
 * @ws: the display, which has just been drawn
 * @lit: its text shows. A round that falls due in the dark waits for that.
 *
 * Return: when to come back, or KTIME_MAX.
 */
ktime_t ws0010_upkeep_run(struct ws0010 *ws, bool lit)
{
	struct ws0010_panel *panel = ws->panel;
	bool readable = ws0010_panel_info(panel)->readable;

	if (lit && !ws0010_panel_is_rewriting(panel) &&
	    !ktime_before(ktime_get(), ws0010_upkeep_next_round(ws))) {
		ws0010_upkeep_begin_round(ws);
		if (readable && !ws0010_upkeep_rewrite_is_due(ws)) {
			ws0010_upkeep_charge(ws, ws0010_panel_check);
		} else {
			ws->upkeep.last_rewrite = ktime_get();
			/* On a write-only bus, setting the interval asks for Function Set too. */
			ws0010_panel_begin_rewrite(panel,
						   !readable && ws0010_upkeep_is_user_set(ws));
		}
	}

	/* On a readable bus the interval does not pace rewrites, so they must not delay a check. */
	if (ws0010_panel_is_rewriting(panel) && readable)
		ws0010_panel_rewrite(panel);
	else if (ws0010_panel_is_rewriting(panel))
		ws0010_upkeep_charge(ws, ws0010_panel_rewrite);

	if (ws0010_panel_is_rewriting(panel))
		return ktime_get();
	return lit ? ws0010_upkeep_next_round(ws) : KTIME_MAX;
}

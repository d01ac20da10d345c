// SPDX-License-Identifier: GPL-2.0
/*
 * Showing a frame, whatever has befallen the panel. Every fault has the same
 * cure: start the controller again, and draw everything.
 */

#include <linux/delay.h>
#include <linux/string.h>

#include "trace.h"
#include "ws0010.h"

/* However eager the writers, a lost panel is not tried more often than this. */
#define WS0010_RETRY_MIN_MS	200
/* Cycling the supply waits for a brown-out to pass, and then grows ever rarer. */
#define WS0010_CYCLE_FIRST_MS	900
#define WS0010_CYCLE_MAX_MS	60000
/* Long enough for a module's capacitors to drain below its reset level */
#define WS0010_CYCLE_OFF_MS	100

static int ws0010_draw(struct ws0010 *ws, bool dark)
{
	struct ws0010_glass *glass = &ws->glass;
	struct ws0010_bus *bus = glass->ctl.bus;
	int ret;

	ret = ws0010_power_backlight(ws, ws->frame.backlight && !dark);
	if (!ret)
		ret = ws0010_glass_draw(glass, &ws->frame, dark);
	if (ret)
		return ret;

	if (bus->readable)
		return ws0010_check_after(glass);

	ret = bus->ops->confirm ? bus->ops->confirm(bus) : 0;
	return ret ?: ws0010_ctl_finish(&glass->ctl);
}

static int ws0010_restart(struct ws0010 *ws, bool dark, bool gentle)
{
	int ret;

	ret = ws0010_power_on(ws);
	if (ret)
		return ret;

	ws0010_power_wait(ws);
	ws->power.lit = -1;

	ret = ws0010_glass_start(&ws->glass, &ws->frame, gentle);
	/* Over bad lines, it is better to show nothing. */
	if (!ret && ws->glass.ctl.bus->readable)
		ret = ws0010_ctl_check_lines(&ws->glass.ctl);
	return ret ?: ws0010_draw(ws, dark);
}

static int ws0010_update(struct ws0010 *ws, bool dark, bool check)
{
	struct ws0010_glass *glass = &ws->glass;
	int ret;

	if (ws->state == WS0010_COLD ||
	    memcmp(&glass->setup, &ws->frame.setup, sizeof(glass->setup)))
		return ws0010_restart(ws, dark, false);

	if (!glass->ctl.bus->readable)
		return check ? ws0010_restart(ws, dark, true) : ws0010_draw(ws, dark);

	ret = ws0010_check_before(glass);
	/* The glass is blank, so starting again gently costs nothing that shows. */
	if (ret == -ENODATA)
		return ws0010_restart(ws, dark, true);
	if (!ret)
		ret = ws0010_draw(ws, dark);
	if (!ret && check)
		ret = ws0010_check_idle(glass, &ws->stale);
	return ret;
}

static int ws0010_retry(struct ws0010 *ws, bool dark)
{
	int ret = ws0010_restart(ws, dark, false);

	if (ws->state != WS0010_LOST)
		return ret;

	/* The host answers again, but a panel that came back with it is still in reset. */
	if (!ret && !ws->glass.ctl.bus->readable) {
		msleep(ws->glass.ctl.chip->power_on_ms);
		return ws0010_restart(ws, dark, false);
	}

	if (ret && ws->power.vdd && ktime_after(ktime_get(), ws->cycle)) {
		ws0010_power_off(ws);
		msleep(WS0010_CYCLE_OFF_MS);
		ret = ws0010_restart(ws, dark, false);
		ws->cycle_ms = min(2 * ws->cycle_ms, (unsigned int)WS0010_CYCLE_MAX_MS);
		ws->cycle = ktime_add_ms(ktime_get(), ws->cycle_ms);
	}
	return ret;
}

static int ws0010_recover(struct ws0010 *ws, bool dark)
{
	int ret = ws0010_retry(ws, dark);

	trace_ws0010_recovery(ws->dev, ret);
	if (!ret) {
		if (ws->state == WS0010_LOST)
			dev_info(ws->dev, "the panel is back\n");
		WRITE_ONCE(ws->recoveries, ws->recoveries + 1);
		return 0;
	}

	if (ws->state != WS0010_LOST) {
		dev_warn(ws->dev, "the panel does not respond (%pe); its text is kept\n",
			 ERR_PTR(ret));
		ws->cycle_ms = WS0010_CYCLE_FIRST_MS;
		ws->cycle = ktime_add_ms(ktime_get(), ws->cycle_ms);
	}
	ws->retry = ktime_add_ms(ktime_get(), WS0010_RETRY_MIN_MS);
	return ret;
}

/**
 * ws0010_show() - bring the glass to ws->frame
 * @ws: the display
 * @dark: with the display and the backlight off
 * @check: and do the periodic check, or on a write-only bus the blind redraw
 *
 * Return: 0, or -EIO if the panel is lost.
 */
int ws0010_show(struct ws0010 *ws, bool dark, bool check)
{
	int ret = -EIO;

	if (ws->state != WS0010_LOST) {
		ret = ws0010_update(ws, dark, check);
		if (ret)
			trace_ws0010_fault(ws->dev, ret);
	}
	if (ret && (ws->state != WS0010_LOST || ktime_after(ktime_get(), ws->retry)))
		ret = ws0010_recover(ws, dark);

	/* The backlight may work without the panel. */
	if (ret)
		ws0010_power_backlight(ws, ws->frame.backlight && !dark);

	WRITE_ONCE(ws->state, ret ? WS0010_LOST : WS0010_GOOD);
	return ret ? -EIO : 0;
}

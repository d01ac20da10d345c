// SPDX-License-Identifier: GPL-2.0
/* The panel's supply */

#include <linux/delay.h>
#include <linux/regulator/consumer.h>

#include "display.h"

/* A panel that has browned out is back by itself within this time. */
#define WS0010_CYCLE_DELAY_MS	900
/* Long enough for a module's capacitors to drain below its reset level */
#define WS0010_CYCLE_OFF_MS	100

int ws0010_power_get(struct ws0010 *ws)
{
	struct ws0010_power *power = &ws->power;

	power->vdd = devm_regulator_get_optional(ws->dev, "vdd");
	if (PTR_ERR_OR_ZERO(power->vdd) == -ENODEV)
		power->vdd = NULL;
	if (IS_ERR(power->vdd))
		return dev_err_probe(ws->dev, PTR_ERR(power->vdd), "cannot get vdd-supply\n");
	return 0;
}

/* A panel with no regulator may also have got its power only now, so it gets the same wait. */
int ws0010_power_on(struct ws0010 *ws)
{
	struct ws0010_power *power = &ws->power;
	int ret;

	if (power->on)
		return 0;

	ret = power->vdd ? regulator_enable(power->vdd) : 0;
	if (ret)
		return ret;

	WRITE_ONCE(power->on, true);
	ws0010_panel_powered_on(ws->panel);
	return 0;
}

void ws0010_power_off(struct ws0010 *ws)
{
	struct ws0010_power *power = &ws->power;

	ws0010_panel_powering_off(ws->panel);

	/* If disabling fails, the regulator still counts this driver as a user. */
	if (power->on && (!power->vdd || !regulator_disable(power->vdd)))
		WRITE_ONCE(power->on, false);
}

/**
 * ws0010_power_cycle_if_due() - the last resort for a panel that seems hung
 * @ws: the display, which has just been drawn
 *
 * No controller that can be read has a reset pin. This is tried only once for each loss,
 * since the panel may be showing its text well, and only have lost its reads.
 *
 * Return: true if the supply was switched off. The next refresh switches it on.
 */
bool ws0010_power_cycle_if_due(struct ws0010 *ws)
{
	struct ws0010_power *power = &ws->power;

	if (ws0010_panel_responds(ws->panel))
		power->cycle_at = 0;
	if (!power->vdd || !ws0010_panel_seems_hung(ws->panel))
		return false;

	if (!power->cycle_at)
		power->cycle_at = ktime_add_ms(ktime_get(), WS0010_CYCLE_DELAY_MS);
	if (ktime_before(ktime_get(), power->cycle_at))
		return false;

	power->cycle_at = KTIME_MAX;
	ws0010_power_off(ws);
	msleep(WS0010_CYCLE_OFF_MS);
	return true;
}

// SPDX-License-Identifier: GPL-2.0
/* The panel's supply and backlight */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/regulator/consumer.h>

#include "ws0010.h"

int ws0010_power_get(struct ws0010 *ws)
{
	struct ws0010_power *power = &ws->power;

	power->vdd = devm_regulator_get_optional(ws->dev, "vdd");
	if (PTR_ERR_OR_ZERO(power->vdd) == -ENODEV)
		power->vdd = NULL;
	if (IS_ERR(power->vdd))
		return dev_err_probe(ws->dev, PTR_ERR(power->vdd), "cannot get vdd-supply\n");

	power->backlight = devm_gpiod_get_optional(ws->dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(power->backlight))
		return dev_err_probe(ws->dev, PTR_ERR(power->backlight),
				     "cannot get backlight-gpios\n");
	return 0;
}

/* With no supply to switch, the panel may still have got its power only now. */
int ws0010_power_on(struct ws0010 *ws)
{
	struct ws0010_power *power = &ws->power;
	int ret;

	if (power->on)
		return 0;

	ret = power->vdd ? regulator_enable(power->vdd) : 0;
	if (ret)
		return ret;

	power->on = true;
	power->ready = ktime_add_ms(ktime_get(), ws->glass.ctl.chip->power_on_ms);
	return 0;
}

void ws0010_power_off(struct ws0010 *ws)
{
	struct ws0010_bus *bus = ws->glass.ctl.bus;
	struct ws0010_power *power = &ws->power;

	if (bus->ops->rest)
		bus->ops->rest(bus);

	/* A supply that would not go off still counts us as a user. */
	if (power->on && (!power->vdd || !regulator_disable(power->vdd)))
		power->on = false;
}

void ws0010_power_wait(struct ws0010 *ws)
{
	s64 left = ktime_ms_delta(ws->power.ready, ktime_get());

	if (left >= 0 && ktime_before(ktime_get(), ws->power.ready))
		msleep(left + 1);
}

int ws0010_power_backlight(struct ws0010 *ws, bool lit)
{
	struct ws0010_power *power = &ws->power;
	int ret;

	if (power->lit == lit)
		return 0;

	/* Unlike setting the value, this reports an expander's error on every kernel. */
	ret = gpiod_direction_output(power->backlight, lit);
	power->lit = ret ? -1 : lit;
	return ret;
}

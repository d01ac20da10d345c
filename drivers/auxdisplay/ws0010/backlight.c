// SPDX-License-Identifier: GPL-2.0
/* The backlight: a GPIO, a line of the bus, or one of the kernel's backlight devices */

#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "display.h"

static int ws0010_backlight_get_device(struct ws0010 *ws)
{
	struct ws0010_backlight *backlight = &ws->backlight;

	if (!device_property_present(ws->dev, "backlight"))
		return 0;
	if (backlight->gpio)
		return dev_err_probe(ws->dev, -EINVAL,
				     "give either backlight or backlight-gpios\n");

	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE)) {
		dev_warn(ws->dev, "this kernel has no backlight devices; doing without\n");
		return 0;
	}

	backlight->device = devm_of_find_backlight(ws->dev);
	if (IS_ERR(backlight->device))
		return dev_err_probe(ws->dev, PTR_ERR(backlight->device), "cannot get backlight\n");
	return 0;
}

int ws0010_backlight_get(struct ws0010 *ws)
{
	struct ws0010_backlight *backlight = &ws->backlight;

	backlight->gpio = devm_gpiod_get_optional(ws->dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(backlight->gpio))
		return dev_err_probe(ws->dev, PTR_ERR(backlight->gpio),
				     "cannot get backlight-gpios\n");
	return ws0010_backlight_get_device(ws);
}

/* The line's controller may lose its state before the next refresh. */
void ws0010_backlight_forget(struct ws0010 *ws)
{
	ws->backlight.known = false;
}

/* Switch a GPIO or a backlight device, whichever the node has. */
static int ws0010_backlight_switch(struct ws0010_backlight *backlight, bool on)
{
	/* Unlike setting the value, this reports an expander's error on every kernel. */
	if (backlight->gpio)
		return gpiod_direction_output(backlight->gpio, on);

	/* A backlight device keeps its brightness while it is disabled. */
	return on ? backlight_enable(backlight->device) : backlight_disable(backlight->device);
}

/* If this fails, the text is drawn all the same, and the next refresh tries again. */
void ws0010_backlight_set(struct ws0010 *ws, bool on)
{
	struct ws0010_backlight *backlight = &ws->backlight;
	unsigned int recoveries = ws0010_panel_recoveries(ws->panel);
	int ret;

	/* The line may be on an expander that was reset with the panel. */
	if (backlight->known && backlight->on == on && backlight->recoveries == recoveries)
		return;

	/*
	 * If the backlight and the panel have both failed, they are probably behind the same
	 * expander. Leave it to the panel's own tries to find out when that is back.
	 */
	if (backlight->failing && ws0010_panel_is_lost(ws->panel))
		return;

	ret = ws0010_backlight_switch(backlight, on);
	if (ret && !backlight->failing)
		dev_info(ws->dev, "cannot switch the backlight (%pe)\n", ERR_PTR(ret));

	/* If a backpack's own line fails, so does the panel, which logs that. */
	if (!ret)
		ret = ws0010_panel_set_backlight(ws->panel, on);

	backlight->failing = ret;
	backlight->known = !ret;
	backlight->recoveries = recoveries;
	WRITE_ONCE(backlight->on, on);
}

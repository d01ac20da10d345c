// SPDX-License-Identifier: GPL-2.0
/* The backlight */

#include <linux/gpio/consumer.h>

#include "display.h"

#define WS0010_FLASH_MS	4000

int ws0010_backlight_get(struct ws0010 *ws)
{
	struct ws0010_backlight *backlight = &ws->backlight;

	backlight->gpio = devm_gpiod_get_optional(ws->dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(backlight->gpio))
		return dev_err_probe(ws->dev, PTR_ERR(backlight->gpio),
				     "cannot get backlight-gpios\n");
	return 0;
}

/* If this fails, the text is drawn all the same, and the next refresh tries again. */
void ws0010_backlight_set(struct ws0010 *ws, bool on)
{
	struct ws0010_backlight *backlight = &ws->backlight;
	int ret;

	if (backlight->known && backlight->on == on)
		return;

	/* Unlike setting the value, this reports an expander's error on every kernel. */
	ret = gpiod_direction_output(backlight->gpio, on);
	if (ret && !backlight->failing)
		dev_info(ws->dev, "cannot switch the backlight (%pe)\n", ERR_PTR(ret));

	backlight->failing = ret;
	backlight->known = !ret;
	backlight->on = on;
}

/* Light the backlight for a few seconds, from the next refresh on. */
void ws0010_backlight_flash(struct ws0010 *ws)
{
	ws->flash_end = ktime_add_ms(ktime_get(), WS0010_FLASH_MS);
}

// SPDX-License-Identifier: GPL-2.0
/* A backlight that is only a switch, as an LED, so that triggers can work it */

#include <linux/leds.h>

#include "display.h"

struct ws0010_led {
	struct led_classdev classdev;
	struct ws0010 *ws;
};

/* This runs in a queue that other LEDs share, so it does not wait for the panel. */
static int ws0010_led_set(struct led_classdev *classdev, enum led_brightness brightness)
{
	struct ws0010 *ws = container_of(classdev, struct ws0010_led, classdev)->ws;
	struct ws0010_screen *screen;

	mutex_lock(&ws->screen_lock);
	for (screen = ws0010_top_screen(ws); screen; screen = ws0010_screen_below(ws, screen))
		ws0010_screen_set_backlight(screen, brightness);
	ws0010_idle_led_set(ws, brightness);
	mutex_unlock(&ws->screen_lock);

	ws0010_refresh_at_once(ws);
	return 0;
}

static enum led_brightness ws0010_led_get(struct led_classdev *classdev)
{
	return READ_ONCE(container_of(classdev, struct ws0010_led, classdev)->ws->backlight.on);
}

int ws0010_led_add(struct ws0010 *ws)
{
	struct ws0010_led *led;
	int ret;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || ws->backlight.device ||
	    (!ws->backlight.gpio && !ws0010_panel_info(ws->panel)->has_backlight))
		return 0;

	led = devm_kzalloc(ws->dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->classdev.name = devm_kasprintf(ws->dev, GFP_KERNEL, "%s::backlight", ws->label);
	if (!led->classdev.name)
		return -ENOMEM;

	led->ws = ws;
	led->classdev.max_brightness = 1;
	led->classdev.brightness_set_blocking = ws0010_led_set;
	led->classdev.brightness_get = ws0010_led_get;
	ret = devm_led_classdev_register(ws->dev, &led->classdev);
	return ret ? dev_err_probe(ws->dev, ret, "cannot add the backlight's LED\n") : 0;
}

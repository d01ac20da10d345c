// SPDX-License-Identifier: GPL-2.0
/* Naming the pins of a wiring, and placing them on a backpack */

#include "wiring.h"

const char *pin_name(const struct wiring *w, int pin)
{
	static char names[PINS][32];

	snprintf(names[pin], sizeof(names[pin]), "%s (%s%d)", pins[pin].name,
		 gpio_pins(w) & BIT(pin) ? "GPIO " : "P", w->gpio[pin]);
	return names[pin];
}

void wiring_set_pinout(struct wiring *w, const struct pinout *pinout)
{
	w->pinout = pinout;
	w->active_low = (w->active_low & ~BACKPACK_PINS) | pinout->active_low;
	for (int pin = 0; pin < PINS; pin++)
		if (BACKPACK_PINS & BIT(pin))
			w->gpio[pin] = pinout->port[pin];
}

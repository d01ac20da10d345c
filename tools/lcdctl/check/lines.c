// SPDX-License-Identifier: GPL-2.0
/* The lines that lead to a module's pins: GPIOs, or the ports of a backpack */

#include "backpack.h"
#include "common/machine.h"
#include "gpio.h"
#include "lines.h"
#include "owner.h"

/* No line is driven unless all can be had. */
static void open_gpios(const struct wiring *w)
{
	int count = gpio_open(w->chip);
	bool busy = false, displayed = false;

	for (int pin = NONE; next_pin(w, gpio_pins(w), &pin);)
		if (w->gpio[pin] >= count)
			errx(EXIT_USAGE, "%s: %s has only GPIOs 0 to %d", pin_name(w, pin),
			     w->chip, count - 1);

	for (int pin = NONE; next_pin(w, gpio_pins(w), &pin);) {
		const char *holder = gpio_holder(w->gpio[pin]);
		const char *driver = holder ? owner_of_gpio(w->chip, w->gpio[pin]) : NULL;

		if (driver)
			warnx("%s is held by the driver %s", pin_name(w, pin), driver);
		else if (holder && *holder)
			warnx("%s is held by \"%s\"", pin_name(w, pin), holder);
		else if (holder)
			warnx("%s is held by the kernel, for SPI, I2C or the like",
			      pin_name(w, pin));
		busy |= !!holder;
		displayed |= !!driver;
	}
	if (displayed)
		errx(EXIT_BUSY, OWNER_ADVICE);
	if (busy)
		errx(EXIT_BUSY, "stop that program, remove that overlay, or choose other GPIOs");
}

void lines_open(struct wiring *w)
{
	if (uses_gpios(w)) {
		w->chip = gpio_chip_path(w->chip);
		open_gpios(w);
	}
	if (w->i2c)
		w->i2c = i2c_bus_path(w->i2c);
	if (has_backpack(w))
		backpack_open(w->i2c, w->address);
}

void line_drive(const struct wiring *w, int pin, bool level)
{
	level ^= !!(w->active_low & BIT(pin));
	if (gpio_pins(w) & BIT(pin))
		gpio_drive(w->gpio[pin], level);
	else
		backpack_set(w->gpio[pin], level);
}

void line_float(const struct wiring *w, int pin)
{
	if (gpio_pins(w) & BIT(pin))
		gpio_float(w->gpio[pin]);
	else
		backpack_set(w->gpio[pin], true);
}

bool line_sense(const struct wiring *w, int pin)
{
	return gpio_pins(w) & BIT(pin) ? gpio_sense(w->gpio[pin]) : backpack_get(w->gpio[pin]);
}

/* SPDX-License-Identifier: GPL-2.0 */
/* A module, and the GPIO or the port of a backpack that leads to each of its pins */

#ifndef WIRING_H
#define WIRING_H

#include "cli.h"
#include "modules.h"
#include "pins.h"

#define DEFAULT_ADDRESS	0x27
#define MAX_ROWS	4
#define LINE_LEN	40

struct wiring {
	enum bus bus;
	int gpio[PINS];			/* or the port, on a backpack */
	unsigned int active_low;	/* the switches that are on when low */
	int enable;			/* EN, or EN2 to reach a 40x4's lower controller */
	bool ks0066;
	bool readable;
	int cols, rows, buffer_width;
	const char *chip;
	int hold_s;
	int strobe_ns;			/* or 0 for the driver's default */

	const char *i2c;		/* the backpack's or the module's bus, or NULL */
	int address;
	const struct pinout *pinout;
	bool pinout_given;

	struct module module;		/* these three are for a controller with an I2C port */
	int contrast;
	bool io_5v;

	const char *gpio_label;		/* these two are for lcdctl overlay */
	int gpio_cells;
};

static inline bool wired(const struct wiring *w, int pin)
{
	return w->gpio[pin] != NONE;
}

/* Return: whether the controller has its own I2C port. */
static inline bool is_native(const struct wiring *w)
{
	return w->module.chip;
}

static inline bool has_backpack(const struct wiring *w)
{
	return w->i2c && !is_native(w);
}

/* Return: the pins that may be on GPIOs. */
static inline unsigned int gpio_pins(const struct wiring *w)
{
	if (is_native(w))
		return BIT(RESET) | BIT(BACKLIGHT) | BIT(VDD);
	return w->i2c ? BIT(VDD) : ALL_PINS;
}

static inline bool strobes_gpios(const struct wiring *w)
{
	return !w->i2c && w->bus != BUS_SERIAL;
}

static inline bool four_bit(const struct wiring *w)
{
	return w->bus != BUS_SERIAL && !wired(w, DB0);
}

static inline int first_data_pin(const struct wiring *w)
{
	return four_bit(w) ? DB4 : DB0;
}

/* Step *@pin, which starts as NONE, through the wired pins in @mask. */
static inline bool next_pin(const struct wiring *w, unsigned int mask, int *pin)
{
	while (++*pin < PINS)
		if (mask & BIT(*pin) && wired(w, *pin))
			return true;
	return false;
}

static inline bool uses_gpios(const struct wiring *w)
{
	int pin = NONE;

	return next_pin(w, gpio_pins(w), &pin);
}

/* Return: the pin as messages name it, with its GPIO or its port. */
const char *pin_name(const struct wiring *w, int pin);
void wiring_set_pinout(struct wiring *w, const struct pinout *pinout);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* A module, and the GPIO that leads to each of its pins */

#ifndef WIRING_H
#define WIRING_H

#include "lcdctl.h"

#define DEFAULT_COLS	16
#define DEFAULT_ROWS	2
#define UNWIRED		(-1)

enum bus { BUS_6800, BUS_8080, BUS_SERIAL, BUSES };

/* A data pin's number is its bit. */
enum pin { DB0, DB4 = 4, DB7 = 7, RS, RW, EN, WR, RD, SCL, SDI, SDO, CS, BACKLIGHT, PINS };

/* The pins that start a transfer, and so must not float */
#define STROBES		(BIT(EN) | BIT(WR) | BIT(RD) | BIT(CS))

struct pin_info {
	const char *name;
	const char *option;
	const char *parameter;	/* of the overlay */
	const char *property;
	unsigned int buses;
	int usual;		/* the GPIO that the overlay takes if not told */
	bool idle;		/* its level between transfers */
};

extern const struct pin_info pins[PINS];

struct wiring {
	enum bus bus;
	int gpio[PINS];
	bool ks0066;
	bool readable;
	int cols, rows, buffer_width;
	const char *chip;
	int hold_s;
};

static inline bool wired(const struct wiring *w, enum pin pin)
{
	return w->gpio[pin] != UNWIRED;
}

static inline bool four_bit(const struct wiring *w)
{
	return w->bus != BUS_SERIAL && !wired(w, DB0);
}

/* Return: the first wired pin in @mask from @pin on, or PINS. */
static inline enum pin next_pin(const struct wiring *w, unsigned int mask, enum pin pin)
{
	while (pin < PINS && !(mask & BIT(pin) && wired(w, pin)))
		pin++;
	return pin;
}

#define ALL_PINS	(BIT(PINS) - 1)
#define DATA_PINS	0xffU
#define for_each_pin(p, w, mask) \
	for (enum pin p = next_pin(w, mask, 0); p < PINS; p = next_pin(w, mask, p + 1))

/* A pin as messages name it */
#define PIN_FORMAT		"%s (GPIO %d)"
#define PIN_ARGS(w, pin)	pins[pin].name, (w)->gpio[pin]

void wiring_parse(struct wiring *w, int argc, char **argv);

#endif

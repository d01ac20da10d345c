// SPDX-License-Identifier: GPL-2.0
/* The faults that the host sees at its own pins, with no help from the module */

#include "check.h"
#include "gpio.h"

/* These may take any level while the strobes are idle. SDO is the module's to drive. */
#define PLAIN	(DATA_PINS | BIT(RS) | BIT(RW) | BIT(SCL) | BIT(SDI))

static bool reaches(const struct wiring *w, enum pin pin, bool level)
{
	gpio_drive(w->gpio[pin], level);
	bus_settle();
	return gpio_sense(w->gpio[pin]) == level;
}

static void print_bridge(const struct wiring *w, enum pin one, enum pin other)
{
	printf("Fault: " PIN_FORMAT " and " PIN_FORMAT " are bridged.\n", PIN_ARGS(w, one),
	       PIN_ARGS(w, other));
}

static void print_stuck(const struct wiring *w, enum pin pin, bool level)
{
	printf("Fault: " PIN_FORMAT " is stuck %s. Look for a short to %s.\n", PIN_ARGS(w, pin),
	       level ? "high" : "low", level ? "the supply" : "ground");
}

/* A strobe is the one other line that is driven, so it may be what holds @pin. */
static void explain_stuck(const struct wiring *w, enum pin pin, bool level)
{
	for_each_pin(strobe, w, STROBES & ~BIT(pin)) {
		bool freed;

		gpio_float(w->gpio[strobe]);
		freed = reaches(w, pin, !level);
		gpio_float(w->gpio[pin]);
		gpio_drive(w->gpio[strobe], pins[strobe].idle);
		if (freed) {
			print_bridge(w, pin, strobe);
			return;
		}
	}
	print_stuck(w, pin, level);
}

/* Return: @pin, if it is stuck, or else the other pins that follow it up and down. */
static unsigned int wiggle(const struct wiring *w, enum pin pin)
{
	unsigned int followers = (PLAIN | BIT(SDO)) & ~BIT(pin), found = 0;

	for (int step = 0; step < 4; step++) {
		bool level = !(step % 2);

		if (!reaches(w, pin, level)) {
			explain_stuck(w, pin, !level);
			return BIT(pin);
		}
		for_each_pin(other, w, followers)
			if (gpio_sense(w->gpio[other]) != level)
				followers &= ~BIT(other);
	}

	for_each_pin(other, w, followers) {
		print_bridge(w, pin, other);
		found |= BIT(other);
	}
	return found;
}

/* One line is driven at a time, so that a bridge does not set two outputs against each other. */
bool find_shorts(const struct wiring *w)
{
	unsigned int found = 0;

	for_each_pin(pin, w, PLAIN)
		gpio_float(w->gpio[pin]);

	for_each_pin(pin, w, STROBES) {
		if (!reaches(w, pin, pins[pin].idle)) {
			print_stuck(w, pin, !pins[pin].idle);
			return true;
		}
	}

	for_each_pin(pin, w, PLAIN & ~found) {
		found |= wiggle(w, pin);
		gpio_float(w->gpio[pin]);
	}
	if (!found)
		bus_idle(w);
	return found;
}

/* This sends the module stray transfers, so it is for a wiring that has failed already. */
bool find_dead_strobes(const struct wiring *w)
{
	bool found = false;

	for_each_pin(pin, w, DATA_PINS)
		gpio_float(w->gpio[pin]);

	for_each_pin(pin, w, STROBES) {
		if (!reaches(w, pin, !pins[pin].idle)) {
			explain_stuck(w, pin, pins[pin].idle);
			found = true;
		}
		gpio_drive(w->gpio[pin], pins[pin].idle);
		bus_settle();
	}
	return found;
}

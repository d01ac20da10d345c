// SPDX-License-Identifier: GPL-2.0
/* The faults that the host sees at its own pins, with no help from the module */

#include "bus.h"
#include "lines.h"
#include "shorts.h"

/* These may take any level while the strobes are idle. SDO is the module's to drive. */
#define PLAIN	(DATA_PINS | BIT(RS) | BIT(RW) | BIT(SCL) | BIT(SDI))

static bool reaches(const struct wiring *w, int pin, bool level)
{
	line_drive(w, pin, level);
	bus_settle();
	return line_sense(w, pin) == level;
}

static void print_bridge(const struct wiring *w, int one, int other)
{
	printf("Fault: %s and %s are bridged.\n", pin_name(w, one), pin_name(w, other));
}

static void print_stuck(const struct wiring *w, int pin, bool level)
{
	printf("Fault: %s is stuck %s. Look for a short to %s.\n", pin_name(w, pin),
	       level ? "high" : "low", level ? "the supply" : "ground");
}

/* A strobe is the one other line that is driven, so it may be what holds @pin. */
static void explain_stuck(const struct wiring *w, int pin, bool level)
{
	for (int strobe = NONE; next_pin(w, STROBES & ~BIT(pin), &strobe);) {
		bool freed;

		line_float(w, strobe);
		freed = reaches(w, pin, !level);
		line_float(w, pin);
		line_drive(w, strobe, pins[strobe].idle);
		if (freed) {
			print_bridge(w, pin, strobe);
			return;
		}
	}
	print_stuck(w, pin, level);
}

/* When two outputs fight, either may be the one to give way. */
static bool drags_a_strobe(const struct wiring *w, int pin)
{
	for (int strobe = NONE; next_pin(w, STROBES & ~BIT(pin), &strobe);) {
		if (line_sense(w, strobe) != pins[strobe].idle) {
			print_bridge(w, pin, strobe);
			return true;
		}
	}
	return false;
}

/* Return: @pin, if it is held, or else the other pins that follow it up and down. */
static unsigned int wiggle(const struct wiring *w, int pin)
{
	unsigned int followers = (PLAIN | BIT(SDO)) & ~BIT(pin), found = 0;

	for (int step = 0; step < 4; step++) {
		bool level = !(step % 2);

		if (!reaches(w, pin, level)) {
			explain_stuck(w, pin, !level);
			return BIT(pin);
		}
		if (drags_a_strobe(w, pin))
			return BIT(pin);
		for (int other = NONE; next_pin(w, followers, &other);)
			if (line_sense(w, other) != level)
				followers &= ~BIT(other);
	}

	for (int other = NONE; next_pin(w, followers, &other);) {
		print_bridge(w, pin, other);
		found |= BIT(other);
	}
	return found;
}

/* One line is driven at a time, so that a bridge does not set two outputs against each other. */
bool find_shorts(const struct wiring *w)
{
	unsigned int found = 0;

	for (int pin = NONE; next_pin(w, PLAIN, &pin);)
		line_float(w, pin);

	for (int pin = NONE; next_pin(w, STROBES, &pin);) {
		if (!reaches(w, pin, pins[pin].idle)) {
			print_stuck(w, pin, !pins[pin].idle);
			return true;
		}
	}

	for (int pin = NONE; next_pin(w, PLAIN & ~found, &pin);) {
		found |= wiggle(w, pin);
		line_float(w, pin);
	}
	if (!found)
		bus_idle(w);
	return found;
}

/* This sends the module stray transfers, so it is for a wiring that has failed already. */
bool find_dead_strobes(const struct wiring *w)
{
	bool found = false;

	for (int pin = NONE; next_pin(w, DATA_PINS, &pin);)
		line_float(w, pin);

	for (int pin = NONE; !found && next_pin(w, STROBES, &pin);) {
		found = !reaches(w, pin, !pins[pin].idle);
		if (found)
			explain_stuck(w, pin, pins[pin].idle);
		else
			found = drags_a_strobe(w, pin);
		line_drive(w, pin, pins[pin].idle);
		bus_settle();
	}
	return found;
}

/* SPDX-License-Identifier: GPL-2.0 */
/* A module's pins, and the backpacks' ways of wiring them */

#ifndef PINS_H
#define PINS_H

#include <stdbool.h>

#define BIT(n)		(1U << (n))
#define NONE		(-1)

enum bus { BUS_6800, BUS_8080, BUS_SERIAL, BUSES };

/* A data pin's number is its bit. */
enum {
	DB0, DB4 = 4, DB7 = 7, RS, RW, EN, EN2, WR, RD, SCL, SDI, SDO, CS, RESET, BACKLIGHT, VDD,
	PINS
};

#define ALL_PINS	(BIT(PINS) - 1)
#define DATA_PINS	0xffU
/* The pins that start a transfer, and so must not float */
#define STROBES		(BIT(EN) | BIT(EN2) | BIT(WR) | BIT(RD) | BIT(CS))
#define BACKPACK_PINS	(0xf0U | BIT(RS) | BIT(RW) | BIT(EN) | BIT(BACKLIGHT))

struct pin_info {
	const char *name;
	const char *option;
	const char *parameter;	/* of the overlay */
	const char *property;
	unsigned int buses;
	int usual;		/* the GPIO that the overlay takes if not told */
	bool idle;		/* its level between transfers; for a switch, on */
};

extern const struct pin_info pins[PINS];

/* How a backpack joins its ports to BACKPACK_PINS */
struct pinout {
	const char *name;
	int port[PINS];
	unsigned int active_low;
};

#define PINOUTS		2
/* The first is the default. */
extern const struct pinout pinouts[PINOUTS];

#endif

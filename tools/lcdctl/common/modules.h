/* SPDX-License-Identifier: GPL-2.0 */
/* The controllers that have their own I2C port, and the modules that are built on them */

#ifndef MODULES_H
#define MODULES_H

#include <stdbool.h>

#define DEFAULT_COLS	16
#define DEFAULT_ROWS	2

enum family { FAMILY_US2066, FAMILY_ST703X, FAMILY_AIP31068 };

struct native_chip {
	const char *name;
	const char *compatible;
	enum family family;
	int first_address, last_address;
	int max_cols, max_rows;
	int contrast, max_contrast;	/* both 0 if only a resistor sets it */
};

/* What lights a module's backlight, where Linux has a driver for it */
struct led_chip {
	const char *compatible;
	int address;
	bool rgb;
};

/* These agree with dts/ws0010-native-i2c-overlay.dts. */
struct module {
	const char *name;
	const struct native_chip *chip;
	int cols, rows;
	int contrast;
	int follower_ratio;
	bool booster;
	bool keep_glass_defaults;
	const struct led_chip *leds;
};

/* Return: NULL if no such controller has an I2C port. */
const struct native_chip *native_chip_find(const char *name);
/* An unknown name ends the program, with a list of those that are known. */
struct module module_find(const char *name);
/* Return: what the driver assumes when it is told only the controller. It has no name. */
struct module module_unknown(const struct native_chip *chip);

#endif

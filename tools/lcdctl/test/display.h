/* SPDX-License-Identifier: GPL-2.0 */
/* The display under test: what sysfs says of it, and its device */

#ifndef DISPLAY_H
#define DISPLAY_H

#include <limits.h>

#include "common/cli.h"

struct display {
	const char *device;
	char folder[NAME_MAX];		/* of its settings */
	char name[NAME_MAX];		/* as lcdctl report has it */
	int fd;
	int cols, rows;
	int slots;			/* for glyphs */
	int data_lines;			/* on GPIOs: 4, 8 or none */
	int i2c_bus, i2c_address;	/* the address is 0 off I2C */
	bool oled;
	bool ws0010;
	bool backpack;
	bool two_controllers;
	bool backlight;
	bool readable;
	bool lost;			/* an update has failed */
};

extern struct display display;

/* A device that cannot be used ends the program. */
void display_open(const char *device);
/* Return: an attribute's value until the next call, or "" if there is none. */
const char *display_get(const char *attribute);
bool display_has(const char *attribute, const char *value);
/* Return: the path of a property of its node, until the next call. */
const char *display_property(const char *name);
/* Write text and escapes, and wait until the panel has them. */
void display_write(const char *bytes, size_t len);
void display_send(const char *text);

#endif

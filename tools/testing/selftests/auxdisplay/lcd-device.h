/* SPDX-License-Identifier: GPL-2.0 */
/* The display that lcd-test is given, through its device node and sysfs alone */

#ifndef LCD_DEVICE_H
#define LCD_DEVICE_H

#include <stdbool.h>

/**
 * struct lcd - the display
 * @node: its path in /dev
 * @folder: its attributes in /sys
 * @own_front: it has the driver's own front end, and not the kernel's charlcd core
 * @has_notices: a file can draw on a screen of its own, which covers the user's
 * @cols: its width when it was found
 * @rows: its height
 * @fd: its node, opened once for all tests, since the kernel's core takes one opener
 */
struct lcd {
	const char *node;
	char *folder;
	bool own_front;
	bool has_notices;
	int cols, rows;
	int fd;
};

extern struct lcd lcd;

/* Strings are allocated and never freed, since each test is a short-lived process. */
char *format(const char *text, ...) __attribute__((format(printf, 1, 2)));

/* Fill in all but @fd, and change nothing. Return: NULL, or why it cannot be tested. */
const char *lcd_find(const char *node);
/* Return: the attribute less its last newline, or "" if it cannot be read. */
char *lcd_get(const char *name);

/* These return 0 or an errno. */
int lcd_set(const char *name, const char *value);
int lcd_write(int fd, const char *text);
/* Give @fd a blank screen to draw on: a notice if possible, and else the main one. */
int lcd_begin(int fd);
/* Wait until the panel has been sent all that was written. */
int lcd_sync(void);

#endif

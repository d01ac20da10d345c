/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests of lcdctl share. tools/testing/lcdctl.sh puts it in the guest. */

#ifndef LCDCTL_H
#define LCDCTL_H

#include "rig.h"

/* Its exit status */
enum { DONE, FAULT, USAGE, SYSTEM, BUSY };

#define PATTERN_16X2	"1ABCDEFGHIJKLMN>|2abcdefghijklmn>"

/* The build of it that is run, and all that the last run printed */
extern const char *lcdctl;
extern char *output;
/* A command whose output it reads */
extern const char *lcdctl_input;

int run_lcdctl(const char *arguments);
int run_check(const char *options);
void expect_said(const char *text);

int first_data_pin(const struct rig *rig);
/* A panel that was just switched on, wired to the header and then changed by its settings */
void wire(struct rig rig);

/* Return: the pattern that lcdctl printed, as expect_glass() takes it. */
char *printed_pattern(void);
/* Do with the printed lines what the Raspberry Pi's firmware would. */
void load_printed_overlay(void);
void load_printed_node(void);
/* This removes the overlays afterwards. */
void expect_driver_to_work(const struct rig *rig, bool backlight);

#endif

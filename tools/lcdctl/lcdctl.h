/* SPDX-License-Identifier: GPL-2.0 */
/* What the commands share */

#ifndef LCDCTL_H
#define LCDCTL_H

#include <err.h>
#include <getopt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BIT(n)	(1U << (n))

enum {
	EXIT_FAULT = 1,		/* in the wiring or the drawing */
	EXIT_USAGE,
	EXIT_SYSTEM,
	EXIT_BUSY,
};

/* getopt_long(), but it acts on 'h', 'V' and errors by itself. */
int next_option(int argc, char **argv, const struct option *options);
int parse_number(const char *option, const char *text, int min, int max);

int check_main(int argc, char **argv);
int glyph_main(int argc, char **argv);
int overlay_main(int argc, char **argv);
int report_main(int argc, char **argv);

#endif

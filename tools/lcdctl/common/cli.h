/* SPDX-License-Identifier: GPL-2.0 */
/* The command line and the exit status */

#ifndef CLI_H
#define CLI_H

#include <err.h>
#include <getopt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>

enum {
	EXIT_FAULT = 1,		/* in the wiring, the display or the drawing */
	EXIT_USAGE,
	EXIT_SYSTEM,
	EXIT_BUSY,
};

/* getopt_long(), but it acts on 'h', 'V' and errors by itself. */
int next_option(int argc, char **argv, const struct option *options);
/* Act on --help and --version before the command's name, or in a command that has no others. */
void read_leading_options(int argc, char **argv);
void read_no_options(int argc, char **argv);
int parse_number(const char *option, const char *text, int min, int max);

/* Exit, but with EXIT_SYSTEM if the output could not be written. */
noreturn void finish(int status);

#endif

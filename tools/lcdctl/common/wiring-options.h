/* SPDX-License-Identifier: GPL-2.0 */
/* The options of lcdctl check and lcdctl overlay */

#ifndef WIRING_OPTIONS_H
#define WIRING_OPTIONS_H

#include "wiring.h"

/* A wiring that could not work ends the program. */
void wiring_parse(struct wiring *w, int argc, char **argv);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* The lines that lead to a module's pins */

#ifndef LINES_H
#define LINES_H

#include "common/wiring.h"

/* Open the GPIO chip and the backpack, and put their paths in @w. */
void lines_open(struct wiring *w);
void line_drive(const struct wiring *w, int pin, bool level);
void line_float(const struct wiring *w, int pin);
bool line_sense(const struct wiring *w, int pin);

#endif

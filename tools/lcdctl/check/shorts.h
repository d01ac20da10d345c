/* SPDX-License-Identifier: GPL-2.0 */
/* The faults that the host sees at its own pins */

#ifndef SHORTS_H
#define SHORTS_H

#include "common/wiring.h"

/* These print what they find, and return whether there was anything. */
bool find_shorts(const struct wiring *w);
bool find_dead_strobes(const struct wiring *w);

#endif

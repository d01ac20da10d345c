/* SPDX-License-Identifier: GPL-2.0 */
/* What to do with a wiring that works */

#ifndef RECIPE_H
#define RECIPE_H

#include "common/wiring.h"

void print_recipe(const struct wiring *w);

#endif

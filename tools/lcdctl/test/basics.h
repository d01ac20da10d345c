/* SPDX-License-Identifier: GPL-2.0 */
/* The first three screens: every dot, the rows and columns, and the data lines */

#ifndef BASICS_H
#define BASICS_H

#include <stdbool.h>

/* Return: whether text shows in its place, without which no later screen could be judged. */
bool test_basics(void);
/* Show numbered rows and columns. */
void show_grid(void);

#endif

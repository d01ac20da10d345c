/* SPDX-License-Identifier: GPL-2.0 */
/* A wiring as device-tree source */

#ifndef NODE_H
#define NODE_H

#include <stdint.h>

#include "wiring.h"

/* A GPIO is a number and flags; on an Allwinner it is a bank, a pin and flags. */
#define PLAIN_CELLS	2
#define BANKED_CELLS	3
#define BANK_LINES	32

/* @gpio is a phandle and the cells after it, @len in all. */
static inline unsigned int node_gpio_number(const uint32_t *gpio, int len)
{
	return len > BANKED_CELLS ? gpio[1] * BANK_LINES + gpio[2] : gpio[1];
}

/* The controllers that the nodes refer to, by their labels */
struct controllers {
	const char *gpio;
	int gpio_cells;
	const char *i2c;	/* or the path of its node */
};

/* Print the nodes that go in the tree's root, which is all but those on an I2C bus. */
void print_root_nodes(const struct wiring *w, const struct controllers *controllers);
/* Print all the nodes, each within a reference to its parent. */
void print_fragments(const struct wiring *w, const struct controllers *controllers);

#endif

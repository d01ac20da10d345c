/* SPDX-License-Identifier: GPL-2.0 */
/* The lines of one GPIO chip. Each is requested on first use, and any error ends the program. */

#ifndef GPIO_H
#define GPIO_H

#include <stdbool.h>

/* Return: how many lines it has. */
int gpio_open(const char *path);
/* Return: NULL if the line is free, else its holder's name, which may be empty. */
const char *gpio_holder(int offset);
void gpio_drive(int offset, bool level);
/* Make the line an input. */
void gpio_float(int offset);
/* Return: the level of an input, or of an output as far as the chip can tell it. */
bool gpio_sense(int offset);

#endif

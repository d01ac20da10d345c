/* SPDX-License-Identifier: GPL-2.0 */
/* A PCF8574 backpack, through i2c-dev. Any error ends the program. */

#ifndef BACKPACK_H
#define BACKPACK_H

#include "common/wiring.h"

void backpack_open(const char *path, int address);
/* A port that is high is only pulled up, and so is also an input. */
void backpack_set(int port, bool level);
bool backpack_get(int port);
/* Lower the E of every pinout, and raise the other ports. */
void backpack_end_strobe(void);
/* Return: the pinout on which the module answers a read, or NULL. */
const struct pinout *backpack_find_pinout(void);

#endif

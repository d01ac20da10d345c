/* SPDX-License-Identifier: GPL-2.0 */
/* Whole bytes, the start and the test of a controller */

#ifndef CONTROLLER_H
#define CONTROLLER_H

#include "common/wiring.h"
#include "instructions.h"

void controller_write(const struct wiring *w, enum reg rs, uint8_t byte);
uint8_t controller_read(const struct wiring *w, enum reg rs, unsigned int *driven);
void controller_start(const struct wiring *w);
bool controller_works(const struct wiring *w);
bool controller_is_ks0066(const struct wiring *w);
void controller_show(const struct wiring *w, char text[][LINE_LEN + 1]);

#endif

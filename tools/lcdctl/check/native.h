/* SPDX-License-Identifier: GPL-2.0 */
/* A controller with its own I2C port */

#ifndef NATIVE_H
#define NATIVE_H

#include "common/wiring.h"
#include "instructions.h"

void native_open(const struct wiring *w);
void native_write(const struct wiring *w, enum reg rs, uint8_t byte);
/* From any state to a blank display */
void native_start(const struct wiring *w);

#endif

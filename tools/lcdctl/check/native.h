/* SPDX-License-Identifier: GPL-2.0 */
/* A controller with its own I2C port */

#ifndef NATIVE_H
#define NATIVE_H

#include "common/wiring.h"
#include "instructions.h"

void native_open(const struct wiring *w);
void native_write(const struct wiring *w, enum reg rs, uint8_t byte);
/* From any state to one in which Function Set is understood */
void native_get_in_step(const struct wiring *w);
/* Those that only this kind of controller has */
void native_send_settings(const struct wiring *w);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* Transfers on the 6800, 8080 and serial buses */

#ifndef BUS_H
#define BUS_H

#include "common/wiring.h"
#include "instructions.h"

void bus_settle(void);
/* Adds to *@driven the data pins, or SDO, that changed when the module was asked. */
uint8_t bus_read(const struct wiring *w, enum reg rs, unsigned int *driven);
/* Return: the data pins that the module drives during a write, which it never should. */
unsigned int bus_listen_to_write(const struct wiring *w, enum reg rs);
void bus_idle(const struct wiring *w);
/* One transfer, which on four lines is the high half of @byte */
void bus_transfer(const struct wiring *w, enum reg rs, uint8_t byte);

#endif

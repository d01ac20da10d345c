/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of lcdctl check */

#ifndef CHECK_H
#define CHECK_H

#include <stdint.h>

#include "machine.h"
#include "wiring.h"

#define CLEAR		0x01
#define HOME		0x02
#define ENTRY_INCREMENT	0x06
#define DISPLAY_OFF	0x08
#define FUNCTION_4BIT	0x28
#define FUNCTION_8BIT	0x38
#define SET_ADDRESS	0x80
#define BUSY_FLAG	0x80

/* The level of RS */
enum reg { INSTRUCTION, STATUS = INSTRUCTION, RAM };

/* lines.c */
/* Open the GPIO chip and the backpack, and put their paths in @w. */
void lines_open(struct wiring *w);
void line_drive(const struct wiring *w, int pin, bool level);
void line_float(const struct wiring *w, int pin);
bool line_sense(const struct wiring *w, int pin);

/* bus.c */
void bus_settle(void);
/* Adds to *@driven the data pins, or SDO, that changed when the module was asked. */
uint8_t bus_read(const struct wiring *w, enum reg rs, unsigned int *driven);
/* Return: the data pins that the module drives during a write, which it never should. */
unsigned int bus_listen_to_write(const struct wiring *w, enum reg rs);
void bus_idle(const struct wiring *w);
/* One transfer, which on four lines is the high half of @byte */
void bus_transfer(const struct wiring *w, enum reg rs, uint8_t byte);

/* controller.c */
void controller_write(const struct wiring *w, enum reg rs, uint8_t byte);
uint8_t controller_read(const struct wiring *w, enum reg rs, unsigned int *driven);
void controller_start(const struct wiring *w);
bool controller_works(const struct wiring *w);
bool controller_is_ks0066(const struct wiring *w);
void controller_show(const struct wiring *w, char text[][LINE_LEN + 1]);

/* native.c: a controller with its own I2C port */
void native_open(const struct wiring *w);
void native_write(const struct wiring *w, enum reg rs, uint8_t byte);
/* From any state to a blank display */
void native_start(const struct wiring *w);

/* shorts.c: these print what they find, and return whether there was anything. */
bool find_shorts(const struct wiring *w);
bool find_dead_strobes(const struct wiring *w);

/* diagnose.c */
void diagnose(const struct wiring *w);

/* recipe.c */
void print_recipe(const struct wiring *w);

#endif

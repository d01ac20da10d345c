/* SPDX-License-Identifier: GPL-2.0 */
/* One device on an I2C bus, through i2c-dev */

#ifndef I2C_H
#define I2C_H

#include <linux/i2c.h>
#include <stdint.h>

/* Return: the adapter's I2C_FUNC_* bits. Any error ends the program. */
unsigned long i2c_open(const char *path, int address);

/* These return -1 and set errno if they fail. */
int i2c_read_byte(void);
int i2c_write_byte(uint8_t byte);
int i2c_write_pair(uint8_t first, uint8_t second);

#endif

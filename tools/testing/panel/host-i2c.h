/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _LCDSIM_HOST_I2C_H
#define _LCDSIM_HOST_I2C_H

#include "panel.h"

/**
 * struct i2c_target - a kind of chip that a panel may have on the I2C bus
 * @answers: whether this panel has such a chip at @address
 * @start: optional; its address has been sent, after a start or a repeated one
 * @write: take a byte, which may be the @first of its message
 * @read: give a byte
 * @stop: optional; the transfer has ended
 *
 * @start and @write return whether they acknowledge. All but @answers are called
 * with the panel locked. host-i2c.c lists the kinds.
 */
struct i2c_target {
	bool (*answers)(const struct panel *p, u16 address);
	bool (*start)(struct panel *p, u64 now, u32 hz, bool read);
	bool (*write)(struct panel *p, u64 now, u8 byte, bool first);
	u8 (*read)(struct panel *p, u64 now);
	void (*stop)(struct panel *p);
};

extern const struct i2c_target native_target, leds_target;

#endif

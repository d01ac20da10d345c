/* SPDX-License-Identifier: GPL-2.0 */
/* What a bus module gives the core, and what it gets */

#ifndef _WS0010_BUS_H
#define _WS0010_BUS_H

#include <linux/device.h>
#include <linux/pm.h>

struct ws0010_bus;
struct ws0010_chip;

#define WS0010_BUS_SERIAL	1
/* The longest write that the core asks for: all of DDRAM */
#define WS0010_BUS_MAX_WRITE	80

/**
 * struct ws0010_bus_ops - transfers, with no knowledge of what they mean
 * @write: send @len bytes; more than one only as data, on a serial bus
 * @read: return the byte read, on a readable bus
 * @busy: optional; return the status's top bit alone, where that is quicker
 * @nibble: on a 4-bit bus, strobe once with RS low
 * @prepare: optional; set the lines up for the next transfer while there is
 *	time to spare. That transfer must not count on it.
 * @confirm: optional; make sure that the host is still there, where a transfer
 *	may have failed unseen
 * @rest: optional; take the lines low, so as not to feed an unpowered panel
 *
 * All may sleep, and return a negative error if the host reports one. The core
 * never calls two at once.
 */
struct ws0010_bus_ops {
	int (*write)(struct ws0010_bus *bus, bool rs, const u8 *bytes, size_t len);
	int (*read)(struct ws0010_bus *bus, bool rs);
	int (*busy)(struct ws0010_bus *bus);
	int (*nibble)(struct ws0010_bus *bus, u8 nibble);
	int (*prepare)(struct ws0010_bus *bus, bool read, bool rs);
	int (*confirm)(struct ws0010_bus *bus);
	void (*rest)(struct ws0010_bus *bus);
};

/**
 * struct ws0010_bus - the way to one panel
 * @ops: its transfers
 * @width: 4 or 8 data lines, or WS0010_BUS_SERIAL
 * @readable: reading is wired, and allowed
 * @gap_ns: time that surely passes between two writes; the bus may revise it
 * @byte_ns: likewise, between the bytes of one write
 */
struct ws0010_bus {
	const struct ws0010_bus_ops *ops;
	unsigned int width;
	bool readable;
	u32 gap_ns;
	u32 byte_ns;
};

extern const struct ws0010_chip ws0010_chip_ws0010;
extern const struct ws0010_chip ws0010_chip_ks0066;
extern const struct attribute_group *ws0010_groups[];
extern const struct dev_pm_ops ws0010_pm_ops;

int ws0010_probe(struct device *dev, const struct ws0010_chip *chip, struct ws0010_bus *bus);
void ws0010_shutdown(struct device *dev);

#endif

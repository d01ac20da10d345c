/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The seam between the bus modules in bus/ and the core. A bus module fills in
 * a struct ws0010_bus and calls ws0010_probe(). It moves bytes, and knows no
 * instruction.
 */

#ifndef _WS0010_BUS_H
#define _WS0010_BUS_H

#include <linux/device.h>
#include <linux/pm.h>

struct ws0010_bus;
struct ws0010_chip;

/* No run that the core sends is longer than this. */
#define WS0010_BUS_MAX_RUN	80

/**
 * struct ws0010_bus_ops - the transfers of one kind of bus
 * @write: send a byte with RS at @rs
 * @write_run: optional; send two or more bytes with RS high in one transfer, at
 *	least @interval_ns apart. That is never more than &ws0010_bus.run_interval_ns.
 * @write_nibble: on a bus with &ws0010_bus.nibbles, strobe once with RS low
 * @read: on a readable bus, return the byte read with RS at @rs
 * @read_busy: optional; return 1 if the top bit of a read with RS low is set,
 *	where one line is quicker to sample than all
 * @select: on a bus with two controllers, send the next transfers to number @index
 * @prepare: optional; set the lines up for the next transfer, a read or a write of
 *	@byte, while the core waits for the controller. That transfer must work without
 *	it too. If it is a @write_nibble, its nibble is the high half of @byte.
 * @reset: optional; the controller is about to be started. Assume nothing about
 *	the lines, since an expander may have lost its power too.
 * @switch_mode: optional; reads have failed, so change to the other of two ways
 *	to clock them
 * @check_host: optional; return an error if earlier writes may not have reached
 *	the pins, for a host that does not report every failure
 * @release: optional; take the lines low, so that they do not power a panel
 *	whose supply is off
 * @set_backlight: optional; switch the backlight, where the bus has a line for it
 *
 * All may sleep, and return a negative error if the host reports one. The core
 * never calls two at once.
 */
struct ws0010_bus_ops {
	int (*write)(struct ws0010_bus *bus, bool rs, u8 byte);
	int (*write_run)(struct ws0010_bus *bus, const u8 *bytes, size_t len, u32 interval_ns);
	int (*write_nibble)(struct ws0010_bus *bus, u8 nibble);
	int (*read)(struct ws0010_bus *bus, bool rs);
	int (*read_busy)(struct ws0010_bus *bus);
	void (*select)(struct ws0010_bus *bus, unsigned int index);
	int (*prepare)(struct ws0010_bus *bus, bool read, bool rs, u8 byte);
	void (*reset)(struct ws0010_bus *bus);
	int (*switch_mode)(struct ws0010_bus *bus);
	int (*check_host)(struct ws0010_bus *bus);
	void (*release)(struct ws0010_bus *bus);
	int (*set_backlight)(struct ws0010_bus *bus, bool on);
};

/**
 * struct ws0010_bus - the way to one panel, and what it can do
 * @ops: its transfers
 * @readable: reading is wired, and allowed
 * @two_controllers: the panel has two, each for two rows, as a 40x4 does
 * @nibbles: a byte goes as two nibbles, so a lost or extra strobe leaves the
 *	controller out of step, taking high nibbles for low ones
 * @has_chip_select: that starts each transfer, so the controller is never out of step
 * @i2c_address: that of the display, if it is an I2C client; else 0
 * @latency_ns: the least time from one transfer's last strobe to the next one's first,
 *	if there is no wait between them. It counts toward the controller's time.
 * @run_interval_ns: the longest time that @ops->write_run can leave between bytes
 *
 * Only the bus module writes this. It may revise the two times during any transfer.
 */
struct ws0010_bus {
	const struct ws0010_bus_ops *ops;
	bool readable;
	bool two_controllers;
	bool nibbles;
	bool has_chip_select;
	u16 i2c_address;
	u32 latency_ns;
	u32 run_interval_ns;
};

/**
 * struct ws0010_interfaces - what a bus must know of a kind of controller
 * @has_8080: it has the 8080 bus, besides the 6800
 * @has_serial: it has the serial bus
 * @unread_strobe_ns: if not 0, a longer strobe that costs it little when it is not read
 */
struct ws0010_interfaces {
	bool has_8080;
	bool has_serial;
	u32 unread_strobe_ns;
};

const struct ws0010_interfaces *ws0010_chip_interfaces(const struct ws0010_chip *chip);

/* The kinds of controller, for a bus module's match table; see panel/chip-*.c */
extern const struct ws0010_chip ws0010_chip_ws0010;
extern const struct ws0010_chip ws0010_chip_ks0066;
extern const struct ws0010_chip ws0010_chip_us2066;
extern const struct ws0010_chip ws0010_chip_st7032;
extern const struct ws0010_chip ws0010_chip_st7036;
extern const struct ws0010_chip ws0010_chip_aip31068;

/* For a bus module's struct device_driver */
extern const struct attribute_group *ws0010_groups[];
extern const struct dev_pm_ops ws0010_pm_ops;

int ws0010_probe(struct device *dev, const struct ws0010_chip *chip, struct ws0010_bus *bus);
void ws0010_shutdown(struct device *dev);

#endif

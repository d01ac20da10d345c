/* SPDX-License-Identifier: GPL-2.0 */
/*
 * An emulated character display, written from the datasheets. It shares nothing
 * with the driver, so that one mistake cannot hide in both.
 */

#ifndef _LCDSIM_PANEL_H
#define _LCDSIM_PANEL_H

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/spinlock.h>

#include "lcdsim.h"

#define DATA_PINS	GENMASK(7, 0)
#define ALL_PINS	GENMASK(LCDSIM_PINS - 1, 0)
#define BOARD_LINES	32

/* Each of these is a setting of the same name; settings.c says what they mean. */
struct panel_settings {
	u32 ks0066, bus, cols, rows, fold;
	u32 instruction_ns, data_ns, home_ns, clear_ns, power_on_us, percent;
	u32 clear_homes, clear_unshifts, line_len, font_needs_off, no_ft0_on_4bit;
	u32 zeros_in_data, resets_decrement, rejects_padding, reads_ahead;
	u32 floats, switched, cut_in_suspend, access_ns, i2c_hz, i2c_address;
	u32 fault, fault_at, fault_ms, fault_arg;
};

/* The controller's registers and RAM */
struct panel_chip {
	u8 ddram[128];
	u8 cgram[64];
	u8 address, old_address;
	bool in_cgram, fetched;
	bool increment, entry_shift;
	bool display, cursor, blink;
	bool four_bit, two_lines, tall;
	bool graphics, supply, swapped;
	u8 font;
	u8 shift;
	bool low_nibble;
	u8 latch;
	unsigned int zeros;
	u64 busy_until;
};

/* The state of the pins, and when each kind last changed */
struct panel_pins {
	u16 host_levels, host_driven;
	u16 levels;
	u8 out, out_mask;
	u64 out_valid, out_until;
	u64 select_at, data_at, rise_at, fall_at;
	bool wrote, contending, skip;
	unsigned int bits;
	u32 shifter;
	bool rs, read;
};

struct panel {
	spinlock_t lock; /* guards all below */
	struct panel_settings set;
	struct panel_chip chip;
	struct panel_pins pins;
	struct lcdsim_counts counts;
	bool powered;
	enum lcdsim_fault fault;	/* the one in force */
	u64 fault_until;
	u64 replay_at;
	u8 sensed;
	bool lit_in_suspend, powered_in_suspend;

	struct gpio_chip gpio;
	u16 wires[BOARD_LINES];		/* the pins that each line leads to */
	bool rewired;
	unsigned long line_levels, line_outputs;
	u8 expander;
};

static inline void panel_breach(struct panel *p, enum lcdsim_breach breach, bool happened)
{
	p->counts.breaches[breach] += happened;
}

/* chip.c */
void chip_reset(struct panel *p, u64 now);
bool chip_accepts(struct panel *p, u64 now);
void chip_write(struct panel *p, u64 now, bool rs, u8 byte);
void chip_write_bus(struct panel *p, u64 now, bool rs, u8 lines);
u8 chip_peek(struct panel *p, u64 now, bool rs);
void chip_read_done(struct panel *p, u64 now, bool rs);

/* visible.c */
bool glass_is_lit(const struct panel *p);
bool glass_shows_glyph(const struct panel *p, unsigned int glyph);
void glass_describe(const struct panel *p, struct lcdsim_state *state);

/* pins.c */
u16 pins_idle(const struct panel *p);
void pins_drive(struct panel *p, u64 now, u16 mask, u16 levels, u16 driven);
u16 pins_sense(struct panel *p, u64 now);

/* parallel.c and serial.c: the pins in @changed have just done so */
void parallel_edge(struct panel *p, u64 now, u16 changed);
void serial_edge(struct panel *p, u64 now, u16 changed);

/* faults.c */
void fault_strike(struct panel *p, u64 now);
void fault_end(struct panel *p, u64 now);
void fault_tick(struct panel *p, u64 now);
void fault_transfer(struct panel *p, u64 now);
bool fault_take(struct panel *p, enum lcdsim_fault fault);
void power_update(struct panel *p, u64 now);

/* settings.c */
void settings_reset(struct panel *p, bool ks0066);
int settings_apply(struct panel *p, const char *name, u32 value);

/* The hosts, and debugfs */
int board_gpio_add(struct panel *p, struct device *dev);
int board_spi_add(struct panel *p, struct device *dev, struct device_node *node);
int board_i2c_add(struct panel *p, struct device *dev, struct device_node *node);
void board_expander_set(struct panel *p, u64 now, u8 port);
int board_files_add(struct panel *p, struct device *dev, struct dentry *root);

#endif

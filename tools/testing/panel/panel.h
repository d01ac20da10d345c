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
#include <linux/i2c.h>
#include <linux/spinlock.h>

#include "lcdsim.h"

#define DATA_PINS	GENMASK(7, 0)
#define SIGNAL_PINS	GENMASK(LCDSIM_CS, 0)
#define ALL_PINS	GENMASK(LCDSIM_PINS - 1, 0)
#define BOARD_LINES	32
#define BOARD_PANELS	8
/* One period of the oscillator, at 270 kHz */
#define OSCILLATOR_NS	3704

/* Each of these is a setting of the same name; settings.c says what they mean. */
struct panel_settings {
	u32 ks0066, part, rom, bus, cols, rows, fold;
	u32 instruction_ns, data_ns, home_ns, clear_ns, power_on_us, percent, jitter_ns;
	u32 clear_homes, clear_unshifts, line_len, font_needs_off, no_ft0_on_4bit;
	u32 zeros_in_data, resets_decrement, rejects_padding, reads_ahead;
	u32 sixth_zero, reads_keep_zeros, swap_needs_power_cut, lit_line_change_swaps;
	u32 zeros_reset_width, stays_4bit;
	u32 reads, flag, flag_late_ns, counter, counter_late_ns, mode0_reads_late;
	u32 dummy_read, no_cgram_reads, ddram_reads_below, misread_every, status_misread_every;
	u32 flag_drops_every, any_misread_every, busy_write, rw_grounded;
	u32 floats, low_pins, switched, cut_in_suspend, access_ns, failing_lines;
	u32 strobe_ns, data_first_ns, link_wake_ns;
	u32 late_polarity, refuses_mode3, neighbour;
	u32 board, keys, adapter, i2c_hz, i2c_address, i2c_max_len, i2c_overhead_us;
	u32 i2c_shared, i2c_unstated_len, i2c_unstated_error, i2c_nack_is_0, i2c_interruptible;
	u32 i2c_frame_us, i2c_wait_us, i2c_wait_from, i2c_wait_up_to;
	u32 native, vdd_mv, slots, reset_floats, strapped, rom_select_spoils, ignores_shift;
	u32 lights_late_ms;
	u32 leds_address;
	u32 fault, fault_at, fault_ms, fault_arg;
};

/* The controller's registers and RAM */
struct panel_chip {
	u8 ddram[128];
	u8 cgram[64];
	u8 address, old_address, address_set;
	u8 cursor_seen_at;
	bool in_cgram, fetched, dummy_due;
	bool increment, entry_shift;
	bool display, cursor, blink;
	bool four_bit, two_lines, tall;
	bool graphics, supply, swapped;
	u8 font;
	u8 shift;
	bool low_nibble;
	bool refused;		/* part of this byte came while the controller was busy */
	bool zeros_reset;	/* by five zeros, and still without its Function Set */
	u8 latch;
	unsigned int zeros;
	u64 busy_from, busy_until, wrote_at, supply_settled_at;

	/* Of the controllers with their own I2C port */
	struct lcdsim_drive drive;
	u8 page;		/* of instructions */
	u8 awaits;		/* the instruction whose argument comes next */
	u8 slots, scroll;
	u64 lights_at;
	bool short_lines;	/* four of 20 bytes, 32 addresses apart */
	bool special, double_height, reversed, six_dots, fades, id_is_next, silent;
};

/* The state of the pins, and when each kind last changed, by pins_clock() */
struct panel_pins {
	u16 host_levels, host_driven;
	u16 levels;
	u8 out, out_mask;
	u64 out_valid, out_until;
	u64 select_at, data_at, rise_at, fall_at;
	bool wrote, contending, skip;
	unsigned int bits;
	u32 shifter;
	bool rs, read, clock_idled_low;
};

/* A PCF8574's port, or an MCP230xx's registers */
struct panel_expander {
	u8 port;
	u8 registers[22];
	u8 pointer;
	u8 colours;
};

/* A controller's own I2C port, and its reset pin */
struct panel_port {
	u8 control;
	bool in_run;		/* the next byte is not a control byte */
	bool wants_payload;	/* the last byte was one */
	bool in_reset;
	u64 reset_at;
};

/* The chip of a backlight */
struct panel_leds {
	u8 registers[64];
	u8 pointer;
	bool updated_on;
};

struct panel {
	spinlock_t lock; /* guards all below */
	struct panel_settings set;
	struct panel_chip chip;
	struct panel_pins pins;
	struct panel_port port;
	struct lcdsim_counts counts;
	bool powered;
	enum lcdsim_fault fault;	/* the one in force */
	u64 fault_until;
	u64 replay_at;
	u64 backlight_at;
	u32 random;
	struct panel *lower;		/* the second controller of a 40x4 */
	u8 sensed;
	bool lit_in_suspend, powered_in_suspend;

	struct gpio_chip gpio;
	u16 wires[BOARD_LINES];		/* the pins that each line leads to */
	bool rewired;
	unsigned long line_levels, line_outputs;
	unsigned long irq_flags;	/* during a GPIO access */
	u64 gpio_left_at;		/* when the last GPIO access ended */
	u64 gpio_cost;			/* of all of them so far */
	u64 gpiolib_ns;			/* what gpiolib adds to each */
	u64 link_up_at;			/* when posted writes can arrive, by pins_clock() */
	struct panel_expander expander;
	struct panel_leds leds;
	struct i2c_adapter_quirks quirks;
};

static inline void panel_breach(struct panel *p, enum lcdsim_breach breach, bool happened)
{
	p->counts.breaches[breach] += happened;
}

/* The same numbers after each reset of the settings */
static inline u32 panel_random(struct panel *p, u32 count)
{
	p->random = p->random * 1664525 + 1013904223;
	return count ? (p->random >> 8) % count : 0;
}

/* A host may have GPIOs that take no time, so what these take does not count for the pins. */
static inline u64 pins_clock(const struct panel *p, u64 now)
{
	return now - p->gpio_cost;
}

/* board.c */
struct panel *board_panel(unsigned int number);

/* chip.c */
u64 chip_scaled(const struct panel *p, u64 ns);
bool chip_is_busy(const struct panel *p, u64 now);
unsigned int chip_ring(const struct panel *p);
u8 *chip_ram(struct panel *p);
void chip_step_address(struct panel *p, bool up);
void chip_begin(struct panel *p, u64 now, u64 ns);
void chip_reset(struct panel *p, u64 now);
bool chip_accepts(struct panel *p, u64 now);
void chip_write(struct panel *p, u64 now, bool rs, u8 byte);
void chip_refuse(struct panel *p, bool rs);
void chip_write_bus(struct panel *p, u64 now, bool rs, u8 lines);

/* reads.c */
u8 chip_peek(struct panel *p, u64 now, bool rs);
void chip_read_done(struct panel *p, u64 now, bool rs);

/* visible.c */
bool glass_is_lit(const struct panel *p);
bool glass_shows_glyph(const struct panel *p, unsigned int glyph);
bool glass_shows_address(const struct panel *p, unsigned int address);
bool glass_depends_on_shift(const struct panel *p);
void glass_watch_cursor(struct panel *p);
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

/* expander.c: @first is true for the first byte of a message */
void expander_reset(struct panel *p, u64 now);
void expander_write(struct panel *p, u64 now, u8 byte, bool first);
u8 expander_read(struct panel *p, u64 now);

/* native.c */
bool native_become(struct panel *p, const char *name);
void native_reset(struct panel *p);
bool native_takes(struct panel *p, u64 now, bool rs, u8 byte);
bool native_is_legible(const struct panel *p);
void native_edge(struct panel *p, u64 now);
void native_describe(const struct panel *p, struct lcdsim_state *state);

/* st703x.c and us2066.c */
void st703x_reset(struct panel *p);
bool st703x_takes(struct panel *p, u64 now, u8 byte);
bool st703x_is_legible(const struct panel *p);
unsigned int st703x_glass_mv(const struct panel *p);
void us2066_reset(struct panel *p);
bool us2066_takes(struct panel *p, u64 now, bool rs, u8 byte);
bool us2066_is_legible(const struct panel *p);
u8 us2066_read(struct panel *p, u64 now, bool rs);

/* settings.c */
void settings_reset(struct panel *p, bool ks0066);
int settings_apply(struct panel *p, const char *name, u32 value);

/* The hosts, and debugfs */
int board_gpio_add(struct panel *p, struct device *dev);
extern struct platform_driver board_spi_driver;
int board_i2c_add(struct panel *p, struct device *dev, struct device_node *node);
int board_files_add(struct panel *p, struct device *dev, struct dentry *root);

#endif

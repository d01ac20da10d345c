/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The emulated panel, as user space sees it in /sys/kernel/debug/lcdsim/<n>/:
 *
 *   control	takes words of the form "name=number"; settings.c lists them
 *   state	gives a struct lcdsim_state
 *   replay	takes an array of struct lcdsim_edge
 */

#ifndef _LCDSIM_H
#define _LCDSIM_H

#include <linux/types.h>

/* DB0 to DB7 are pins 0 to 7. Unless rewired, GPIO line n leads to pin n. */
enum lcdsim_pin {
	LCDSIM_SCL = 5,
	LCDSIM_SDO = 6,
	LCDSIM_SDI = 7,
	LCDSIM_RS = 8,
	LCDSIM_RW = 9,
	LCDSIM_WR = LCDSIM_RW,
	LCDSIM_E = 10,
	LCDSIM_RD = LCDSIM_E,
	LCDSIM_CS = 11,
	LCDSIM_RESET = LCDSIM_CS,	/* of a controller with its own I2C port */
	LCDSIM_BACKLIGHT = 12,
	LCDSIM_VDD = 13,
	LCDSIM_E2 = 14,		/* E of the panel that the command "lower" names */
	LCDSIM_PINS
};

/* The Raspberry Pi's GPIO for each pin from DB0 to E, as Documentation/wiring.rst has it */
#define LCDSIM_PI_LINES	{ 22, 23, 24, 25, 6, 13, 19, 26, 20, 16, 21 }

enum lcdsim_bus { LCDSIM_6800, LCDSIM_8080, LCDSIM_SERIAL };

/* The chips that are sold as a KS0066U "or equivalent" */
enum lcdsim_part { LCDSIM_KS0066U, LCDSIM_HD44780U_3V, LCDSIM_ST7066U };

/* The controllers that have their own I2C port */
enum lcdsim_native { LCDSIM_US2066 = 1, LCDSIM_ST7032, LCDSIM_ST7036, LCDSIM_AIP31068 };

/* What the host gets from any read */
enum lcdsim_reads { LCDSIM_READS_WORK, LCDSIM_READS_0, LCDSIM_READS_1, LCDSIM_READS_NOISE };

enum lcdsim_flag { LCDSIM_FLAG_WORKS, LCDSIM_FLAG_0, LCDSIM_FLAG_1, LCDSIM_FLAG_FALLS_EARLY };

enum lcdsim_counter {
	LCDSIM_COUNTER_WORKS,
	LCDSIM_COUNTER_0,
	LCDSIM_COUNTER_AHEAD,		/* by one */
	LCDSIM_COUNTER_AS_SET,		/* data does not move what is read */
	LCDSIM_COUNTER_MARKS_CGRAM,	/* with bit 6 */
};

/* What a WS0010 makes of a sixth zero nibble */
enum lcdsim_zeros { LCDSIM_SIXTH_RESYNCS, LCDSIM_SIXTH_IS_FIRST, LCDSIM_SIXTH_IS_PLAIN };

/* What DB0-DB3 read as, where the host has only four lines */
enum lcdsim_low_pins {
	LCDSIM_LOW_PINS_FLOAT,
	LCDSIM_LOW_PINS_GROUNDED,
	LCDSIM_LOW_PINS_HIGH,
	LCDSIM_LOW_PINS_DB3_HIGH,	/* and the others low */
};

/* What becomes of a write that comes while the controller is busy */
enum lcdsim_busy_write {
	LCDSIM_BUSY_LOSES_STROBE,	/* by itself, so that four lines fall out of step */
	LCDSIM_BUSY_LOSES_BYTE,		/* and they stay in step */
	LCDSIM_BUSY_MOVES_COUNTER,	/* the same, but lost data is counted as if stored */
};

/* What is on the I2C bus */
enum lcdsim_board { LCDSIM_PCF8574, LCDSIM_MJKDZ, LCDSIM_MCP23008, LCDSIM_RGB_PLATE };

enum lcdsim_adapter {
	LCDSIM_PLAIN_I2C,
	LCDSIM_SMBUS_BLOCKS,
	LCDSIM_SMBUS_BYTES,
	LCDSIM_SMBUS_BYTE_DATA,	/* single bytes, and a command with one byte */
};

enum lcdsim_fault {
	LCDSIM_NO_FAULT,
	LCDSIM_LOSE_STROBE,	/* on the serial bus, a clock */
	LCDSIM_EXTRA_STROBE,
	LCDSIM_BROWN_OUT,	/* a reset, and no more */
	LCDSIM_UNPLUG,
	LCDSIM_STUCK_BUSY,
	LCDSIM_STUCK_HIGH,	/* the pins in fault_arg */
	LCDSIM_STUCK_LOW,
	LCDSIM_LATCH_UP,	/* busy until the supply is cut */
	LCDSIM_HOST_ERROR,	/* from the SPI host, the I2C adapter or the GPIO chip */
	LCDSIM_STALL,		/* one task takes fault_arg microseconds longer */
};

enum lcdsim_breach {
	LCDSIM_BUSY,		/* sent while busy, and ignored */
	LCDSIM_RECOVERY,	/* sent too soon after that */
	LCDSIM_SETUP,
	LCDSIM_HOLD,
	LCDSIM_PULSE,
	LCDSIM_CYCLE,
	LCDSIM_ACCESS,		/* read before the data was valid */
	LCDSIM_CONTENTION,
	LCDSIM_FORBIDDEN,	/* an instruction or address that the sheets rule out */
	LCDSIM_DMA,		/* an SPI buffer that is not safe for DMA */
	LCDSIM_EARLY_STATUS,	/* an ST7066U's was read within 80 us of a write */
	LCDSIM_SUPPLY,		/* sent within 10 ms of 0x13 or 0x17, or 200 of a follower */
	LCDSIM_OVERVOLTAGE,	/* an ST703x's booster was turned on at 5 V */
	LCDSIM_BREACHES
};

#define LCDSIM_BREACH_NAMES \
	{ "busy", "recovery", "setup", "hold", "pulse", "cycle", "access", "contention", \
	  "forbidden", "dma", "early status", "supply", "overvoltage" }

#define LCDSIM_LOG_LEN		64

/* All of this goes back to zero with "recount". */
struct lcdsim_counts {
	__u32 breaches[LCDSIM_BREACHES];
	__u32 transfers;	/* strobes, or serial frames */
	__u32 busy_strobes;	/* write strobes that began while it was busy */
	__u32 instructions;
	__u32 data;
	__u32 ram_reads;
	__u32 status_reads;
	__u32 clears;
	__u32 shifts;
	__u32 rw_rises;
	__u32 darkenings;	/* a lit glass went dark */
	__u32 lit_function_sets;
	__u32 lit_rom_changes;	/* on a US2066 that showed text */
	__u32 mode_changes;	/* of any setting but the cursor's, for however short a time */
	__u32 ram_changes;	/* data changed a byte, whether or not that shows */
	__u32 winks;		/* the cursor was turned off */
	__u32 glyph_changes;	/* a row changed in a glyph that was showing */
	__u32 cell_changes;	/* data changed what a lit glass showed */
	__u32 jumps;		/* so did Home, by undoing a shift */
	__u32 cursor_moves;	/* a cursor showed somewhere else than it last did */
	__u32 unpowered_edges;	/* a host moved a signal while the supply was off */
	__u32 padded_frames;
	__u32 expander_writes;	/* of its port */
	__u32 expander_bytes;	/* written to it or read, of any kind */
	__u32 i2c_transfers;
	__u32 longest_i2c_us;
	__u32 i2c_refusals;	/* of a write over the unstated limit */
	__u32 i2c_function_calls;
	__u32 power_cuts;
	__u32 resets;		/* by the reset pin */
	__u32 faults;		/* how many have struck */
	__u32 misreads;		/* answers that a "misread_every" setting spoiled */
	__u64 first_write_ns;	/* by CLOCK_MONOTONIC */
	__u64 backlight_ns;	/* how long it has been on */
	__u8 log[LCDSIM_LOG_LEN];	/* the first instructions */
};

/* How an ST703x or a US2066 drives its glass */
struct lcdsim_drive {
	__u8 contrast;
	__u8 bias, booster, follower, ratio;
	__u8 regulator, clock, scan, segment_pins, vsl, phases, vcomh;
};

struct lcdsim_state {
	struct lcdsim_counts counts;
	__u64 idle_us;		/* of the machine's first CPU, for the benchmark */
	struct lcdsim_drive drive;
	__u16 glass_mv;		/* of an ST703x */
	__u16 not_cgram;	/* a mask of the codes below 16 that show something else */
	__u8 glass[4][40];	/* ROM codes; shown only if lit */
	__u8 cgram[8][8];
	__u8 dots[8][11];	/* what codes 0 to 7 look like, in either font */
	__u8 cols;
	__u8 rows;
	__u8 rom;		/* FT bits; or an LCD's setting "rom" */
	__u8 powered;
	__u8 in_reset;
	__u8 lit;		/* powered, on, in text mode, and with its own supply on */
	__u8 backlight;
	__u8 colours;		/* the RGB plate's: 1 red, 2 green, 4 blue */
	__u8 cursor;
	__u8 blink;
	__s8 cursor_col;	/* -1 if it is off the glass */
	__s8 cursor_row;
	__u8 two_lines;
	__u8 swapped;		/* a WS0010 shows each line in the other's place */
	__u8 tall;
	__u8 address;
	__u8 faulty;		/* a fault is in force */
	__u8 fault_waits;	/* one is set, and has not struck */
	__u8 lit_in_suspend;	/* glass or backlight, when the machine last slept */
	__u8 powered_in_suspend;
	__u8 sensed;		/* DB0-DB7 at the last edge that had LCDSIM_SENSE */
};

#define LCDSIM_SENSE		0x8000

/* What a host does, @after_ns after the edge before. Time is the replay's own. */
struct lcdsim_edge {
	__u32 after_ns;
	__u16 levels;
	__u16 driven;		/* and LCDSIM_SENSE, to sample the data pins */
};

#endif

// SPDX-License-Identifier: GPL-2.0
/* What the control file takes: settings, and a few commands */

#include <linux/ktime.h>
#include <linux/string.h>

#include "panel.h"

#define SETTING(name, min, max) { #name, offsetof(struct panel_settings, name), min, max }

static const struct {
	const char *name;
	size_t offset;
	u32 min, max;
} settings[] = {
	/* The glass. "fold" is where rows 3 and 4 start, or where a single row splits. */
	SETTING(cols, 1, 40),
	SETTING(rows, 1, 4),
	SETTING(fold, 0, 39),

	/* Which LCD it is, and the ROM of roms.txt that it has */
	SETTING(part, 0, LCDSIM_ST7066U),
	SETTING(rom, 4, 11),

	/* Speed. "percent" scales all but the power-on time. */
	SETTING(instruction_ns, 0, U32_MAX),
	SETTING(data_ns, 0, U32_MAX),
	SETTING(home_ns, 0, U32_MAX),
	SETTING(clear_ns, 0, U32_MAX),
	SETTING(power_on_us, 0, U32_MAX),
	SETTING(percent, 0, 10000),
	SETTING(jitter_ns, 0, 1000000),		/* up to this is added to each task */
	SETTING(busy_write, 0, LCDSIM_BUSY_MOVES_COUNTER),

	/* Where the sources on the WS0010 disagree */
	SETTING(clear_homes, 0, 1),		/* Clear zeroes the address */
	SETTING(clear_unshifts, 0, 1),
	SETTING(line_len, 40, 64),
	SETTING(font_needs_off, 0, 1),		/* FT bits count only with the display off */
	SETTING(no_ft0_on_4bit, 0, 1),
	SETTING(zeros_in_data, 0, 1),		/* zero nibbles resynchronise with RS high too */
	SETTING(resets_decrement, 0, 1),	/* the entry mode after a reset */
	SETTING(rejects_padding, 0, 1),		/* a frame's left-over bits count as a byte */
	SETTING(reads_ahead, 0, 1),		/* those of a read move the counter */
	SETTING(sixth_zero, 0, LCDSIM_SIXTH_IS_PLAIN),
	SETTING(reads_keep_zeros, 0, 1),	/* a read does not end a run of zero nibbles */
	SETTING(swap_needs_power_cut, 0, 1),	/* 0x13 does not cure swapped rows */
	SETTING(lit_line_change_swaps, 0, 1),	/* a new N on a lit glass swaps the rows */
	SETTING(zeros_reset_width, 0, 1),	/* five zero nibbles bring back 8-bit mode */
	SETTING(stays_4bit, 0, 1),		/* Function Set does not */
	SETTING(mode0_reads_late, 0, 1),	/* SDO is a clock late if SCL idles low */

	/* How a module that writes well may differ when it is read */
	SETTING(reads, 0, LCDSIM_READS_NOISE),
	SETTING(flag, 0, LCDSIM_FLAG_FALLS_EARLY),
	SETTING(flag_late_ns, 0, 1000000),	/* it rises this long after a task begins */
	SETTING(flag_drops_every, 0, 1000),	/* one look in so many finds it low though busy */
	SETTING(counter, 0, LCDSIM_COUNTER_MARKS_CGRAM),
	SETTING(counter_late_ns, 0, 2000000),	/* it settles this much later */
	SETTING(dummy_read, 0, 1),		/* the first after a Set Address gives no data */
	SETTING(no_cgram_reads, 0, 1),
	SETTING(ddram_reads_below, 0, 64),	/* the rest of each line is in a cascaded chip */
	SETTING(misread_every, 0, 1000),	/* about one in so many bytes of RAM reads wrong */
	SETTING(status_misread_every, 0, 1000),	/* and one in so many statuses has a wrong bit */
	SETTING(any_misread_every, 0, 1000),	/* any one bit, in a read of either kind */

	/* A controller with its own I2C port. A US2066 takes "rom" and the next two at a reset. */
	SETTING(slots, 0, 8),			/* of CGRAM */
	SETTING(strapped, 0, 1),		/* the glass is made for what a reset leaves */
	SETTING(rom_select_spoils, 0, 2),	/* DDRAM: if the ROM changes, or always */
	SETTING(ignores_shift, 0, 1),
	SETTING(lights_late_ms, 0, 200),	/* a US2066, after Display On */
	SETTING(vdd_mv, 2700, 5500),
	SETTING(reset_floats, 0, 1),		/* no resistor pulls the pin up */

	/* The board */
	SETTING(floats, 0, 2),			/* open data pins: low, high, or as they were */
	SETTING(low_pins, 0, LCDSIM_LOW_PINS_DB3_HIGH),
	SETTING(rw_grounded, 0, 1),		/* whatever the host does with its line */
	SETTING(switched, 0, 1),		/* the VDD pin matters */
	SETTING(cut_in_suspend, 0, 1),
	SETTING(access_ns, 0, 100000),		/* added to each GPIO access */
	SETTING(failing_lines, 0, U32_MAX),	/* a mask of GPIO lines that cannot be set */
	SETTING(strobe_ns, 0, 1000000),		/* slow edges: a shorter strobe or pause is lost */
	SETTING(data_first_ns, 0, 1000000),	/* data must be this much older than its strobe */
	SETTING(link_wake_ns, 0, 100000),	/* GPIO writes are posted, on a link that sleeps */

	/* The SPI hosts */
	SETTING(late_polarity, 0, 1),		/* SCL gets its idle level after /CS falls */
	SETTING(refuses_mode3, 0, 1),		/* although it lists that mode */
	SETTING(neighbour, 0, 2),		/* leaves SCL low, or high, before each frame */

	/* The I2C adapter, and what is on it. Follow "board" with the command "backpack". */
	SETTING(board, 0, LCDSIM_RGB_PLATE),
	SETTING(keys, 0, 0x1f),			/* a mask of the plate's keys that are held */
	SETTING(adapter, 0, LCDSIM_SMBUS_BYTE_DATA),
	SETTING(i2c_hz, 10000, 10000000),
	SETTING(i2c_address, 0, 127),
	SETTING(leds_address, 0, 127),		/* of a backlight's chip; 0 for none */
	SETTING(i2c_max_len, 0, U16_MAX),	/* of a write; 0 for no limit */
	SETTING(i2c_overhead_us, 0, 10000),	/* added to each transfer */
	SETTING(i2c_shared, 0, 0xff),		/* a mask of other panels that are on this bus */
	SETTING(i2c_unstated_len, 0, U16_MAX),	/* a limit that is not among the quirks */
	SETTING(i2c_unstated_error, 0, 133),	/* a longer write's errno; 0 for a count of 0 */
	SETTING(i2c_nack_is_0, 0, 1),		/* no acknowledge is a count of 0, and no error */
	SETTING(i2c_interruptible, 0, 1),	/* a signal ends the wait for a transfer */
	SETTING(i2c_frame_us, 0, 10000),	/* a transfer begins and ends with a USB frame */
	SETTING(i2c_wait_us, 0, 100000),	/* another master has the bus for this long */
	SETTING(i2c_wait_from, 0, U16_MAX),	/* before each message from this length */
	SETTING(i2c_wait_up_to, 0, U16_MAX),	/* up to this one */

	/* Set these first. "fault" then strikes after fault_at transfers, for fault_ms or ever. */
	SETTING(fault_at, 0, U32_MAX),
	SETTING(fault_ms, 0, U32_MAX),
	SETTING(fault_arg, 0, U16_MAX),
	SETTING(fault, 0, LCDSIM_STALL),
};

static void unwire(struct panel *p)
{
	memset(p->wires, 0, sizeof(p->wires));
	p->rewired = true;
}

static void wire_to_pi(struct panel *p, enum lcdsim_pin pin)
{
	static const u8 lines[] = LCDSIM_PI_LINES;

	p->wires[lines[pin]] = BIT(pin);
	p->rewired = true;
}

static void release_pins(struct panel *p)
{
	p->pins = (struct panel_pins){};
	p->pins.host_levels = pins_idle(p);
	p->pins.levels = p->pins.host_levels;
	p->gpio_cost = 0;
	p->link_up_at = 0;
}

/* A 16x2 on the 6800 bus, as slow as its sheets allow, and powered long ago */
void settings_reset(struct panel *p, bool ks0066)
{
	p->set = (struct panel_settings){
		.ks0066 = ks0066, .cols = 16, .rows = 2, .line_len = 40, .percent = 100,
		.instruction_ns = ks0066 ? 39000 : 600000,
		.data_ns = ks0066 ? 43000 : 600000,
		.home_ns = ks0066 ? 1530000 : 600000,
		.clear_ns = ks0066 ? 1530000 : 6200000,
		.power_on_us = ks0066 ? 20000 : 500000,
		.clear_homes = ks0066, .clear_unshifts = ks0066,
		.rom = 4, .ddram_reads_below = 64,
		.i2c_hz = 100000, .i2c_address = 0x27,
	};
	unwire(p);
	for (int pin = 0; pin < LCDSIM_PINS; pin++)
		p->wires[pin] = BIT(pin);
	p->rewired = false;
	p->line_outputs = 0;
	p->expander = (struct panel_expander){ .port = 0xff };
	p->quirks.max_write_len = 0;
	p->port = (struct panel_port){};
	p->leds = (struct panel_leds){};
	p->lower = NULL;
	p->random = 1;

	release_pins(p);
	chip_reset(p, 0);
	p->chip.busy_until = 0;
	p->powered = true;
	p->fault = LCDSIM_NO_FAULT;
	p->replay_at = 0;
	p->counts = (struct lcdsim_counts){};
}

static int command(struct panel *p, const char *name, u32 value)
{
	u64 now = ktime_get_ns();
	unsigned int line;

	if (!strcmp(name, "ws0010") || !strcmp(name, "ks0066")) {
		settings_reset(p, name[0] == 'k');
	} else if (!strcmp(name, "bus") && value <= LCDSIM_SERIAL) {
		p->set.bus = value;
		release_pins(p);
	} else if (!strcmp(name, "unwire")) {
		unwire(p);
	} else if (!strcmp(name, "pi_wiring") && (value == 4 || value == 8)) {
		/* The GPIO overlay's default pins, with that many data lines and no R/W */
		unwire(p);
		for (int pin = 8 - value; pin <= LCDSIM_RS; pin++)
			wire_to_pi(p, pin);
		wire_to_pi(p, LCDSIM_E);
	} else if (!strcmp(name, "pi_rw")) {
		wire_to_pi(p, LCDSIM_RW);
	} else if (sscanf(name, "line%u", &line) == 1 && line < BOARD_LINES) {
		/* A mask of pins: none is a broken wire, and two are a bridge. */
		p->wires[line] = value & ALL_PINS;
		p->rewired = true;
	} else if (!strcmp(name, "backpack")) {
		/* The expander gets its power, or has lost it for a moment. */
		expander_reset(p, now);
	} else if (!strcmp(name, "lower") && board_panel(value) && board_panel(value) != p) {
		/* That panel is the second controller of a 40x4. Reset its settings first. */
		p->lower = board_panel(value);
	} else if (!strcmp(name, "swap_rows")) {
		p->chip.swapped = true;
	} else if (!strcmp(name, "cold")) {
		chip_reset(p, now);
	} else if (!strcmp(name, "instruction") || !strcmp(name, "data")) {
		/* What some earlier host sent */
		chip_write(p, 0, name[0] == 'd', value);
	} else if (!strcmp(name, "nibble")) {
		p->chip.low_nibble = true;
		p->chip.latch = value << 4;
	} else if (!strcmp(name, "flip_ddram") && value < sizeof(p->chip.ddram)) {
		p->chip.ddram[value] ^= 4;
	} else if (!strcmp(name, "flip_cgram") && value < sizeof(p->chip.cgram)) {
		p->chip.cgram[value] ^= 4;
	} else if (!strcmp(name, "flip_lines")) {
		/* A US2066 drives two rows in either of its N's, and has another bit for them. */
		if (p->set.native == LCDSIM_US2066)
			p->chip.short_lines = !p->chip.short_lines;
		else
			p->chip.two_lines = !p->chip.two_lines;
	} else if (!strcmp(name, "strike")) {
		fault_strike(p, now);
	} else if (!strcmp(name, "mend")) {
		p->set.fault = LCDSIM_NO_FAULT;
		fault_end(p, now);
	} else if (!strcmp(name, "recount")) {
		p->backlight_at = now;
		p->counts = (struct lcdsim_counts){};
	} else if (!native_become(p, name)) {
		return -EINVAL;
	}
	return 0;
}

int settings_apply(struct panel *p, const char *name, u32 value)
{
	for (int i = 0; i < ARRAY_SIZE(settings); i++) {
		if (strcmp(name, settings[i].name))
			continue;
		if (value < settings[i].min || value > settings[i].max)
			return -ERANGE;

		*(u32 *)((void *)&p->set + settings[i].offset) = value;
		p->quirks.max_write_len = p->set.i2c_max_len;
		pins_drive(p, ktime_get_ns(), DATA_PINS & ~p->pins.host_driven, pins_idle(p), 0);
		power_update(p, ktime_get_ns());
		return 0;
	}
	return command(p, name, value);
}

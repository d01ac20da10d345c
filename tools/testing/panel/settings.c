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

	/* Speed. "percent" scales all but the power-on time. */
	SETTING(instruction_ns, 0, U32_MAX),
	SETTING(data_ns, 0, U32_MAX),
	SETTING(home_ns, 0, U32_MAX),
	SETTING(clear_ns, 0, U32_MAX),
	SETTING(power_on_us, 0, U32_MAX),
	SETTING(percent, 0, 10000),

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

	/* The board */
	SETTING(floats, 0, 2),			/* open data pins: low, high, or as they were */
	SETTING(switched, 0, 1),		/* the VDD pin matters */
	SETTING(cut_in_suspend, 0, 1),
	SETTING(access_ns, 0, 100000),		/* added to each GPIO access */
	SETTING(i2c_hz, 10000, 1000000),
	SETTING(i2c_address, 0, 127),

	/* Set these first. "fault" then strikes after fault_at transfers, for fault_ms or ever. */
	SETTING(fault_at, 0, U32_MAX),
	SETTING(fault_ms, 0, U32_MAX),
	SETTING(fault_arg, 0, U16_MAX),
	SETTING(fault, 0, LCDSIM_HOST_ERROR),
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
		.i2c_hz = 100000, .i2c_address = 0x27,
	};
	unwire(p);
	for (int pin = 0; pin < LCDSIM_PINS; pin++)
		p->wires[pin] = BIT(pin);
	p->rewired = false;
	p->line_outputs = 0;
	p->expander = 0xff;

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
		board_expander_set(p, now, 0xff);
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
	} else if (!strcmp(name, "strike")) {
		fault_strike(p, now);
	} else if (!strcmp(name, "mend")) {
		p->set.fault = LCDSIM_NO_FAULT;
		fault_end(p, now);
	} else if (!strcmp(name, "recount")) {
		p->counts = (struct lcdsim_counts){};
	} else {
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
		pins_drive(p, ktime_get_ns(), DATA_PINS & ~p->pins.host_driven, pins_idle(p), 0);
		power_update(p, ktime_get_ns());
		return 0;
	}
	return command(p, name, value);
}

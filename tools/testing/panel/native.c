// SPDX-License-Identifier: GPL-2.0
/* The controllers that have their own I2C port: that port, and the reset pin */

#include <linux/ktime.h>
#include <linux/string.h>

#include "host-i2c.h"

/* The bits of a control byte */
#define ONE_BYTE	0x80
#define DATA		0x40

/* Times are those of the slowest oscillator. The US2066's sheet gives none. */
static const struct native_model {
	const char *name;
	u8 address, rom;
	u32 byte_ns, clear_ns, power_on_us;
	u32 reset_ns;		/* 0 if there is no such pin */
} models[] = {
	[LCDSIM_US2066] = { "us2066", 0x3c, 8, 37000, 1520000, 100, 3000 },
	[LCDSIM_ST7032] = { "st7032", 0x3e, 11, 28600, 1173000, 40000, 100000 },
	[LCDSIM_ST7036] = { "st7036", 0x3c, 11, 28600, 1173000, 40000, 100000 },
	[LCDSIM_AIP31068] = { "aip31068", 0x3e, 4, 61200, 2175000, 50000 },
};

static bool is_sitronix(const struct panel *p)
{
	return p->set.native == LCDSIM_ST7032 || p->set.native == LCDSIM_ST7036;
}

/* Become a 16x2 on 3.3 V, powered long ago. Return: false if @name is no such controller. */
bool native_become(struct panel *p, const char *name)
{
	for (int i = LCDSIM_US2066; i < ARRAY_SIZE(models); i++) {
		const struct native_model *model = &models[i];

		if (strcmp(name, model->name))
			continue;

		settings_reset(p, true);
		p->set.native = i;
		p->set.i2c_address = model->address;
		p->set.rom = model->rom;
		p->set.instruction_ns = model->byte_ns;
		p->set.data_ns = model->byte_ns;
		p->set.home_ns = model->clear_ns;
		p->set.clear_ns = model->clear_ns;
		p->set.power_on_us = model->power_on_us;
		p->set.vdd_mv = 3300;
		p->set.slots = is_sitronix(p) ? 6 : 8;
		chip_reset(p, 0);
		p->chip.busy_until = 0;
		return true;
	}
	return false;
}

/* What a reset leaves in the registers that an HD44780 lacks */
void native_reset(struct panel *p)
{
	if (is_sitronix(p))
		st703x_reset(p);
	else if (p->set.native == LCDSIM_US2066)
		us2066_reset(p);
}

/* Return: whether the byte was one that an HD44780 would take otherwise, and is dealt with. */
bool native_takes(struct panel *p, u64 now, bool rs, u8 byte)
{
	if (is_sitronix(p))
		return !rs && st703x_takes(p, now, byte);
	return p->set.native == LCDSIM_US2066 && us2066_takes(p, now, rs, byte);
}

bool native_is_legible(const struct panel *p)
{
	if (is_sitronix(p))
		return st703x_is_legible(p);
	return p->set.native != LCDSIM_US2066 || us2066_is_legible(p);
}

/* A board pulls the pin up, unless it leaves it to float. */
static bool in_reset(const struct panel *p)
{
	if (!models[p->set.native].reset_ns)
		return false;
	if (!(p->pins.host_driven & BIT(LCDSIM_RESET)))
		return p->set.reset_floats;
	return !(p->pins.levels & BIT(LCDSIM_RESET));
}

/* The pins may have changed. A pulse that is too short leaves the port silent. */
void native_edge(struct panel *p, u64 now)
{
	struct panel_port *port = &p->port;

	if (port->in_reset == in_reset(p))
		return;

	port->in_reset = in_reset(p);
	chip_reset(p, now);
	if (port->in_reset) {
		port->reset_at = now;
		p->counts.resets++;
		return;
	}

	p->chip.silent = now - port->reset_at < models[p->set.native].reset_ns;
	panel_breach(p, LCDSIM_PULSE, p->chip.silent);
}

static bool acknowledges(const struct panel *p)
{
	return p->powered && !in_reset(p) && !p->chip.silent;
}

static bool native_answers(const struct panel *p, u16 address)
{
	return p->set.native && address == p->set.i2c_address;
}

static bool native_start(struct panel *p, u64 now, u32 hz, bool read)
{
	bool slow = p->set.native == LCDSIM_ST7036 && p->set.vdd_mv < 4500;

	if (!acknowledges(p))
		return false;

	panel_breach(p, LCDSIM_CYCLE, hz > (slow ? 300000 : 400000));

	/* An LCD answers a read, and is then of no use until its supply is cut. */
	if (read && p->set.native != LCDSIM_US2066) {
		panel_breach(p, LCDSIM_FORBIDDEN, true);
		p->fault = LCDSIM_LATCH_UP;
		p->fault_until = U64_MAX;
	}

	/* Only a STOP ends a run, so the next control byte will be taken as part of it. */
	panel_breach(p, LCDSIM_FORBIDDEN, p->port.in_run && !read);
	return true;
}

static void take_byte(struct panel *p, u64 now, u8 byte)
{
	struct panel_port *port = &p->port;
	bool rs = port->control & DATA;

	if (!port->in_run) {
		panel_breach(p, LCDSIM_FORBIDDEN, byte & ~(ONE_BYTE | DATA));
		/* No known driver sends an AiP31068 this one. */
		panel_breach(p, LCDSIM_FORBIDDEN,
			     p->set.native == LCDSIM_AIP31068 && byte == (ONE_BYTE | DATA));
		port->control = byte;
		port->wants_payload = true;
		port->in_run = true;
		return;
	}

	port->wants_payload = false;
	port->in_run = !(port->control & ONE_BYTE);
	if (chip_accepts(p, now))
		chip_write(p, now, rs, byte);
	else
		chip_refuse(p, rs);
}

/* Noise makes the chip miss a byte or take it twice, and acknowledge all the same. */
static bool native_write(struct panel *p, u64 now, u8 byte, bool first)
{
	fault_transfer(p, now);
	if (!acknowledges(p) || p->fault == LCDSIM_HOST_ERROR)
		return false;
	if (fault_take(p, LCDSIM_LOSE_STROBE))
		return true;

	if (fault_take(p, LCDSIM_EXTRA_STROBE)) {
		u64 busy_until = p->chip.busy_until;

		take_byte(p, now, byte);
		p->chip.busy_until = busy_until;
	}
	take_byte(p, now, byte);
	return true;
}

static u8 native_read(struct panel *p, u64 now)
{
	p->counts.status_reads++;
	if (p->set.native != LCDSIM_US2066 || p->set.reads == LCDSIM_READS_1)
		return 0xff;
	if (p->set.reads)
		return p->set.reads == LCDSIM_READS_NOISE ? panel_random(p, 256) : 0;
	return us2066_read(p, now, p->port.control & DATA);
}

static void native_stop(struct panel *p)
{
	/* Nor does one end a transfer to it on a control byte. */
	panel_breach(p, LCDSIM_FORBIDDEN,
		     p->set.native == LCDSIM_AIP31068 && p->port.wants_payload);
	p->port.wants_payload = false;
	p->port.in_run = false;
}

const struct i2c_target native_target = {
	.answers = native_answers,
	.start = native_start,
	.write = native_write,
	.read = native_read,
	.stop = native_stop,
};

void native_describe(const struct panel *p, struct lcdsim_state *state)
{
	state->drive = p->chip.drive;
	state->in_reset = in_reset(p);
	if (is_sitronix(p)) {
		state->glass_mv = st703x_glass_mv(p);
		state->not_cgram = U16_MAX << p->set.slots;
	} else if (p->set.native == LCDSIM_US2066) {
		state->lit &= ktime_get_ns() >= p->chip.lights_at;
		state->rom = p->chip.font;
		state->not_cgram = U16_MAX << p->chip.slots;
	}
}

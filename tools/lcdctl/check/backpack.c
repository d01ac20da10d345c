// SPDX-License-Identifier: GPL-2.0
/* The eight ports of a PCF8574, and how a module is wired to them */

#include <errno.h>

#include "backpack.h"
#include "i2c.h"

#define ALL_HIGH	0xff
/* A nibble of ones looks like no answer, so this many are read. */
#define NIBBLES		4

/* What was last written to the ports, or NONE */
static int latch = NONE;

static uint8_t checked(int result)
{
	if (result < 0)
		err(EXIT_SYSTEM, "the backpack has stopped answering");
	return result;
}

static uint8_t read_ports(void)
{
	return checked(i2c_read_byte());
}

static void write_ports(uint8_t levels)
{
	if (levels != latch)
		checked(i2c_write_byte(levels));
	latch = levels;
}

void backpack_open(const char *path, int address)
{
	if ((i2c_open(path, address) & I2C_FUNC_SMBUS_BYTE) != I2C_FUNC_SMBUS_BYTE)
		errx(EXIT_SYSTEM, "%s cannot send and receive single bytes", path);

	if (i2c_read_byte() < 0) {
		printf("Fault: nothing answers at %#x on %s (%s).\n"
		       "Check the supply, SDA and SCL. With its address pads open, a PCF8574\n"
		       "is at 0x27, and a PCF8574A at 0x3f.\n", address, path, strerror(errno));
		exit(EXIT_FAULT);
	}
}

void backpack_set(int port, bool level)
{
	uint8_t levels = latch == NONE ? ALL_HIGH : latch;

	write_ports(level ? levels | BIT(port) : levels & ~BIT(port));
}

bool backpack_get(int port)
{
	return read_ports() & BIT(port);
}

static uint8_t ports_of(const struct pinout *pinout, unsigned int mask)
{
	uint8_t ports = 0;

	for (int pin = 0; pin < PINS; pin++)
		if (mask & BACKPACK_PINS & BIT(pin))
			ports |= BIT(pinout->port[pin]);
	return ports;
}

static uint8_t strobe_ports(void)
{
	uint8_t ports = 0;

	for (int i = 0; i < PINOUTS; i++)
		ports |= ports_of(&pinouts[i], BIT(EN));
	return ports;
}

void backpack_end_strobe(void)
{
	write_ports(~strobe_ports());
}

/* It answers if a data line is low while every port is high, and rises once E falls. */
static bool answers(const struct pinout *pinout)
{
	uint8_t low;

	write_ports(ALL_HIGH);
	low = ~read_ports() & ports_of(pinout, DATA_PINS);
	/* The common board's transistor holds its port low, which on the other is DB7. */
	if (!(low & ~ports_of(&pinouts[0], BIT(BACKLIGHT))))
		return false;

	write_ports(~ports_of(pinout, BIT(EN)));
	return read_ports() & low;
}

/*
 * With every port high, as after power-on, the module is being read on any
 * pinout. So it can be found without driving a line against it.
 */
const struct pinout *backpack_find_pinout(void)
{
	uint8_t levels = read_ports();
	bool reading = false;

	for (int i = 0; i < PINOUTS; i++)
		reading |= !(~levels & ports_of(&pinouts[i], BIT(RS) | BIT(RW) | BIT(EN)));
	/* R/W has to rise before E. */
	if (!reading)
		write_ports(levels | ~strobe_ports());

	for (int nibble = 0; nibble < NIBBLES; nibble++) {
		for (int i = 0; i < PINOUTS; i++)
			if (answers(&pinouts[i]))
				return &pinouts[i];
		backpack_end_strobe();
	}
	return NULL;
}

// SPDX-License-Identifier: GPL-2.0
/* Transfers on the 6800, 8080 and serial buses, slow enough for any wire */

#include <unistd.h>

#include "bus.h"
#include "lines.h"

/* A released line needs this long to reach the level of its pull resistor. */
#define SETTLE_US	20

void bus_settle(void)
{
	usleep(SETTLE_US);
}

/* A strobe is never shorter here than the driver is told to make it. */
static void settle(const struct wiring *w)
{
	usleep(SETTLE_US + w->strobe_ns / 1000);
}

static void set(const struct wiring *w, int pin, bool level)
{
	if (wired(w, pin))
		line_drive(w, pin, level);
}

static void edge(const struct wiring *w, int pin, bool level)
{
	set(w, pin, level);
	settle(w);
}

/* An earlier program may have left the module driving, so the data lines come last. */
void bus_idle(const struct wiring *w)
{
	for (int pin = NONE; next_pin(w, STROBES, &pin);)
		edge(w, pin, pins[pin].idle);
	for (int pin = NONE; next_pin(w, ~(STROBES | DATA_PINS | BIT(SDO)), &pin);)
		edge(w, pin, pins[pin].idle);
	for (int pin = NONE; next_pin(w, DATA_PINS, &pin);)
		set(w, pin, 0);
	if (wired(w, SDO))
		line_float(w, SDO);
}

/* Return: what SDO said at each rising edge, if @listen. */
static unsigned int shift(const struct wiring *w, unsigned int bits, int count, bool listen)
{
	unsigned int answer = 0;

	while (count--) {
		set(w, SCL, 0);
		edge(w, SDI, bits & BIT(count));
		answer = answer << 1 | (listen && line_sense(w, SDO));
		edge(w, SCL, 1);
	}
	return answer;
}

static int write_strobe(const struct wiring *w)
{
	return w->bus == BUS_8080 ? WR : w->enable;
}

void bus_transfer(const struct wiring *w, enum reg rs, uint8_t byte)
{
	int strobe = write_strobe(w);

	if (w->bus == BUS_SERIAL) {
		edge(w, CS, 0);
		shift(w, rs << 9 | byte, 10, false);
		edge(w, CS, 1);
		return;
	}

	set(w, RS, rs);
	for (int pin = NONE; next_pin(w, DATA_PINS, &pin);)
		set(w, pin, byte & BIT(pin));
	settle(w);
	edge(w, strobe, !pins[strobe].idle);
	edge(w, strobe, pins[strobe].idle);
}

static uint8_t sense_data(const struct wiring *w)
{
	uint8_t levels = 0;

	for (int pin = NONE; next_pin(w, DATA_PINS, &pin);)
		levels |= line_sense(w, pin) << pin;
	return levels;
}

static void release_data(const struct wiring *w)
{
	for (int pin = NONE; next_pin(w, DATA_PINS, &pin);)
		line_float(w, pin);
}

static uint8_t listen(const struct wiring *w, int strobe, unsigned int *driven)
{
	uint8_t before = sense_data(w), during;

	edge(w, strobe, !pins[strobe].idle);
	during = sense_data(w);
	edge(w, strobe, pins[strobe].idle);
	*driven |= before ^ during;
	return during;
}

/* RS and a one, eight dummy clocks, and then the byte */
static uint8_t serial_read(const struct wiring *w, enum reg rs, unsigned int *driven)
{
	uint8_t before = line_sense(w, SDO) ? 0xff : 0, byte;

	edge(w, CS, 0);
	shift(w, rs << 9 | BIT(8), 10, false);
	byte = shift(w, 0, 8, true);
	edge(w, CS, 1);
	*driven |= byte != before ? BIT(SDO) : 0;
	return byte;
}

uint8_t bus_read(const struct wiring *w, enum reg rs, unsigned int *driven)
{
	int strobe = w->bus == BUS_8080 ? RD : w->enable;
	uint8_t byte;

	if (w->bus == BUS_SERIAL)
		return serial_read(w, rs, driven);

	release_data(w);
	set(w, RW, 1);
	edge(w, RS, rs);
	byte = listen(w, strobe, driven);
	if (four_bit(w))
		byte |= listen(w, strobe, driven) >> 4;
	edge(w, RW, 0);
	return byte;
}

unsigned int bus_listen_to_write(const struct wiring *w, enum reg rs)
{
	unsigned int driven = 0;

	release_data(w);
	edge(w, RS, rs);
	listen(w, write_strobe(w), &driven);
	listen(w, write_strobe(w), &driven);
	return driven;
}

// SPDX-License-Identifier: GPL-2.0
/* The I2C expanders, and the boards that join them to a module */

#include <linux/string.h>

#include "panel.h"

#define NONE	(-1)
/* The RGB plate's first key and first colour */
#define KEYS	0
#define COLOURS	6

/* An MCP230xx's registers. On an MCP23017 each is two bytes, for its two ports. */
enum { IODIR = 0, GPPU = 6, GPIO = 9, OLAT = 10, REGISTERS };

/* The expander's line for each of the module's pins */
static const struct board {
	s8 rs, rw, e, data[4], backlight;
	bool low_is_on;
	unsigned int ports;	/* of an MCP230xx; 0 for a PCF8574 */
} boards[] = {
	[LCDSIM_PCF8574] = { 0, 1, 2, { 4, 5, 6, 7 }, 3 },
	[LCDSIM_MJKDZ] = { 6, 5, 4, { 0, 1, 2, 3 }, 7, true },
	[LCDSIM_MCP23008] = { 1, NONE, 2, { 3, 4, 5, 6 }, 7, false, 1 },
	[LCDSIM_RGB_PLATE] = { 15, 14, 13, { 12, 11, 10, 9 }, NONE, true, 2 },
};

static u16 mcp_register(const struct panel *p, unsigned int number)
{
	const struct board *board = &boards[p->set.board];
	const u8 *bytes = &p->expander.registers[number * board->ports];

	return bytes[0] | (board->ports == 2 ? bytes[1] << 8 : 0);
}

static u16 to_pins(const struct board *board, u16 lines)
{
	u16 pins = (lines >> board->rs & 1) << LCDSIM_RS | (lines >> board->e & 1) << LCDSIM_E;

	if (board->rw != NONE)
		pins |= (lines >> board->rw & 1) << LCDSIM_RW;
	for (int i = 0; i < 4; i++)
		pins |= (lines >> board->data[i] & 1) << (4 + i);
	return pins;
}

/* A PCF8574 drives a line low, and only pulls it high. An MCP230xx's inputs are open. */
static void drive(struct panel *p, u64 now)
{
	const struct board *board = &boards[p->set.board];
	u16 high = p->expander.port, driven = ~high, open = 0, lit, levels;

	if (board->ports) {
		open = mcp_register(p, IODIR);
		driven = ~open;
		high = mcp_register(p, OLAT) & driven;
	}

	lit = board->low_is_on ? driven & ~high : high;
	p->expander.colours = board->backlight == NONE ? lit >> COLOURS & 7 : 0;
	levels = to_pins(board, high) | (to_pins(board, open) & pins_idle(p));
	if (board->backlight == NONE ? p->expander.colours : lit & BIT(board->backlight))
		levels |= BIT(LCDSIM_BACKLIGHT);

	pins_drive(p, now, to_pins(board, U16_MAX) | BIT(LCDSIM_BACKLIGHT), levels,
		   to_pins(board, driven));
}

/* Return: the level of each of the expander's lines. */
static u16 sense(struct panel *p, u64 now)
{
	const struct board *board = &boards[p->set.board];
	u16 pins = pins_sense(p, now), lines = p->expander.port, inputs = lines;

	if (board->ports) {
		inputs = mcp_register(p, IODIR);
		lines = (mcp_register(p, OLAT) & ~inputs) | (mcp_register(p, GPPU) & inputs);
	}
	for (int i = 0; i < 4; i++) {
		u16 line = BIT(board->data[i]) & inputs;

		lines = pins & BIT(4 + i) ? lines | line : lines & ~line;
	}
	return lines & ~(p->set.keys << KEYS);
}

void expander_reset(struct panel *p, u64 now)
{
	p->expander = (struct panel_expander){ .port = 0xff };
	memset(&p->expander.registers[IODIR], 0xff, boards[p->set.board].ports);
	drive(p, now);
}

void expander_write(struct panel *p, u64 now, u8 byte, bool first)
{
	unsigned int ports = boards[p->set.board].ports;
	struct panel_expander *expander = &p->expander;

	p->counts.expander_bytes++;
	if (ports && first) {
		expander->pointer = byte % (REGISTERS * ports);
		return;
	}

	if (ports) {
		bool is_gpio = expander->pointer / ports == GPIO;

		expander->registers[expander->pointer + (is_gpio ? ports : 0)] = byte;
		expander->pointer = (expander->pointer + 1) % (REGISTERS * ports);
	} else {
		expander->port = byte;
	}
	p->counts.expander_writes++;
	drive(p, now);
}

u8 expander_read(struct panel *p, u64 now)
{
	unsigned int ports = boards[p->set.board].ports, at = p->expander.pointer;

	p->counts.expander_bytes++;
	if (!ports)
		return sense(p, now);

	p->expander.pointer = (at + 1) % (REGISTERS * ports);
	return at / ports == GPIO ? sense(p, now) >> at % ports * 8 : p->expander.registers[at];
}

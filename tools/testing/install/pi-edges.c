// SPDX-License-Identifier: GPL-2.0
/*
 * pi-edges <TRACE >EDGES: turn QEMU's trace of the writes to a Raspberry Pi 3's GPIO
 * registers into a replay for a panel on the GPIO overlay's default pins.
 */

#include <stdbool.h>
#include <stdio.h>

#include "lcdsim.h"

#define GPFSEL0		0x3f200000
#define GPFSEL2		0x3f200008
#define GPSET0		0x3f20001c
#define GPCLR0		0x3f200028
#define FSEL_OUTPUT	1

/* DB4 to DB7, RS and E. R/W is tied to ground. */
#define WIRED_PINS	(0xf0 | 1 << LCDSIM_RS | 1 << LCDSIM_E)
#define MAX_GAP_US	1000000

static unsigned int functions[3], latches;

static bool write_register(unsigned long address, unsigned int value)
{
	if (address >= GPFSEL0 && address <= GPFSEL2)
		functions[(address - GPFSEL0) / 4] = value;
	else if (address == GPSET0)
		latches |= value;
	else if (address == GPCLR0)
		latches &= ~value;
	else
		return false;
	return true;
}

static struct lcdsim_edge pins(void)
{
	static const int lines[LCDSIM_PINS] = LCDSIM_PI_LINES;
	struct lcdsim_edge edge = { .driven = 1 << LCDSIM_RW };

	for (int pin = 0; pin < LCDSIM_PINS; pin++) {
		int line = lines[pin];

		if (!(WIRED_PINS & 1 << pin) ||
		    (functions[line / 10] >> line % 10 * 3 & 7) != FSEL_OUTPUT)
			continue;
		edge.driven |= 1 << pin;
		edge.levels |= (latches >> line & 1) << pin;
	}
	return edge;
}

int main(void)
{
	unsigned long seconds, us, last = 0, address;
	struct lcdsim_edge edge;
	unsigned int value;
	char text[256];

	while (fgets(text, sizeof(text), stdin)) {
		if (sscanf(text, "%*d@%lu.%lu:%*s cpu %*d mr %*s addr %lx value %x", &seconds, &us,
			   &address, &value) != 4 || !write_register(address, value))
			continue;

		/* The trace counts whole microseconds, so it cannot judge anything shorter. */
		us += seconds * 1000000;
		edge = pins();
		edge.after_ns = 1000 * (us - last > MAX_GAP_US ? MAX_GAP_US : us - last ?: 1);
		last = us;
		fwrite(&edge, sizeof(edge), 1, stdout);
	}
	return fflush(stdout) != 0;
}

// SPDX-License-Identifier: GPL-2.0
/* The chip that drives a backlight from beside an AiP31068: a PCA9632 or PCA9633, or an SN3193 */

#include <linux/string.h>

#include "host-i2c.h"

#define SN3193_ADDRESS	0x6b

enum { PCA_MODE1 = 0, PCA_PWM = 2, PCA_LEDOUT = 8 };
enum { SN_SHUTDOWN = 0, SN_PWM = 4, SN_UPDATE = 7, SN_CONTROL = 0x1d, SN_RESET = 0x2f };

/* Outputs 0, 1 and 2 are blue, green and red. Each is off, on, or dimmed by a register. */
static u8 pca963x_colours(const u8 *registers)
{
	u8 colours = 0;

	for (int output = 0; output < 3; output++) {
		unsigned int mode = registers[PCA_LEDOUT] >> 2 * output & 3;

		if (mode == 1 || (mode && registers[PCA_PWM + output]))
			colours |= 4 >> output;
	}
	return registers[PCA_MODE1] & BIT(4) ? 0 : colours;
}

/* The first output lights it all. A new level counts only after a write to SN_UPDATE. */
static u8 sn3193_colours(struct panel_leds *leds, u8 written)
{
	u8 *registers = leds->registers;

	if (written == SN_RESET)
		memset(leds, 0, sizeof(*leds));
	if (written == SN_UPDATE)
		leds->updated_on = registers[SN_PWM] && registers[SN_CONTROL] & 1;
	return leds->updated_on && registers[SN_SHUTDOWN] == BIT(5) ? 7 : 0;
}

static bool leds_answer(const struct panel *p, u16 address)
{
	return p->set.leds_address && address == p->set.leds_address;
}

static bool leds_write(struct panel *p, u64 now, u8 byte, bool first)
{
	struct panel_leds *leds = &p->leds;

	if (first) {
		leds->pointer = byte % sizeof(leds->registers);
		return true;
	}

	leds->registers[leds->pointer] = byte;
	if (p->set.leds_address == SN3193_ADDRESS)
		p->expander.colours = sn3193_colours(leds, leds->pointer);
	else
		p->expander.colours = pca963x_colours(leds->registers);
	return true;
}

static u8 leds_read(struct panel *p, u64 now)
{
	return p->leds.registers[p->leds.pointer];
}

const struct i2c_target leds_target = {
	.answers = leds_answer,
	.write = leds_write,
	.read = leds_read,
};

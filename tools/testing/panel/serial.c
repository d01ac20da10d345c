// SPDX-License-Identifier: GPL-2.0
/* The WS0010's serial interface, and its timing */

#include <linux/limits.h>

#include "panel.h"

#define CYCLE_NS	300
#define PULSE_NS	100
#define CS_NS		150
#define DATA_NS		100
#define ACCESS_NS	80

/* Return: the clocks since RS and R/W, and on a read since the dummy byte too. */
static int payload_bits(const struct panel_pins *pins)
{
	return pins->bits - (pins->read ? 10 : 2);
}

static void take_byte(struct panel *p, u64 now)
{
	struct panel_pins *pins = &p->pins;

	if (pins->read)
		chip_read_done(p, now, pins->rs);
	else if (!pins->rs && payload_bits(pins) > 8)
		panel_breach(p, LCDSIM_FORBIDDEN, true);
	else if (chip_accepts(p, now))
		chip_write(p, now, pins->rs, pins->shifter);
	else
		chip_refuse(p, pins->rs);
}

static void take_bit(struct panel *p, u64 now, bool bit)
{
	struct panel_pins *pins = &p->pins;

	pins->shifter = pins->shifter << 1 | bit;
	if (++pins->bits == 2) {
		pins->rs = pins->shifter & 2;
		pins->read = bit;
		p->counts.rw_rises += bit;
	}
	if (payload_bits(pins) > 0 && payload_bits(pins) % 8 == 0)
		take_byte(p, now);
}

static void clock_rises(struct panel *p, u64 now, bool bit)
{
	struct panel_pins *pins = &p->pins;
	bool struck = p->fault && pins->bits == p->set.fault_arg;

	panel_breach(p, LCDSIM_SETUP,
		     now - pins->select_at < CS_NS || now - pins->data_at < DATA_NS);
	panel_breach(p, LCDSIM_PULSE, now - pins->fall_at < PULSE_NS);
	panel_breach(p, LCDSIM_CYCLE, now - pins->rise_at < CYCLE_NS);
	pins->rise_at = now;

	if (struck && fault_take(p, LCDSIM_LOSE_STROBE))
		return;
	if (struck && fault_take(p, LCDSIM_EXTRA_STROBE))
		take_bit(p, now, bit);
	take_bit(p, now, bit);
}

static void clock_falls(struct panel *p, u64 now)
{
	struct panel_pins *pins = &p->pins;
	int bits = payload_bits(pins) - (pins->clock_idled_low && p->set.mode0_reads_late);

	panel_breach(p, LCDSIM_PULSE, now - pins->rise_at < PULSE_NS);
	pins->fall_at = now;
	if (!pins->read || bits < 0)
		return;

	if (bits % 8 == 0)
		p->chip.latch = chip_peek(p, now, pins->rs);
	pins->out = p->chip.latch & (0x80 >> bits % 8) ? BIT(LCDSIM_SDO) : 0;
	pins->out_mask = BIT(LCDSIM_SDO);
	pins->out_valid = now + ACCESS_NS;
	pins->out_until = U64_MAX;
}

static void end_frame(struct panel *p, u64 now)
{
	struct panel_pins *pins = &p->pins;

	panel_breach(p, LCDSIM_HOLD, now - pins->rise_at < CS_NS);
	pins->out_until = now;
	if (payload_bits(pins) <= 0 || payload_bits(pins) % 8 == 0)
		return;

	p->counts.padded_frames++;
	if (pins->read && pins->rs && p->set.reads_ahead)
		p->chip.address = (p->chip.address + 1) % 128;
	if (!pins->read && p->set.rejects_padding)
		chip_write(p, now, pins->rs, pins->shifter);
}

void serial_edge(struct panel *p, u64 now, u16 changed)
{
	struct panel_pins *pins = &p->pins;
	bool selected = !(pins->levels & BIT(LCDSIM_CS));

	if (changed & BIT(LCDSIM_CS)) {
		if (selected)
			fault_transfer(p, now);
		else
			end_frame(p, now);
		pins->clock_idled_low = !(pins->levels & BIT(LCDSIM_SCL));
		pins->select_at = now;
		pins->bits = 0;
		pins->read = false;
	}
	if (changed & BIT(LCDSIM_SDI)) {
		panel_breach(p, LCDSIM_HOLD, selected && now - pins->rise_at < DATA_NS);
		pins->data_at = now;
	}

	if (!selected || !p->powered || !(changed & BIT(LCDSIM_SCL)))
		return;
	if (pins->levels & BIT(LCDSIM_SCL))
		clock_rises(p, now, pins->levels & BIT(LCDSIM_SDI));
	else
		clock_falls(p, now);
}

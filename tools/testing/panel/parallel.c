// SPDX-License-Identifier: GPL-2.0
/* The 6800 and 8080 buses, and their timing */

#include <linux/limits.h>

#include "panel.h"

struct timing {
	u32 select_setup, select_hold, pulse, cycle, data_setup, data_hold, access, release;
};

static const struct timing ws0010_timing = { 20, 0, 250, 500, 40, 20, 180, 10 };

/* Where a part's own figure is unknown or milder, it has the KS0066U's. */
static const struct timing lcd_timings[] = {
	[LCDSIM_KS0066U] = { 100, 10, 300, 500, 60, 10, 90, 20 },
	[LCDSIM_HD44780U_3V] = { 100, 20, 450, 1000, 195, 10, 360, 20 },
	[LCDSIM_ST7066U] = { 100, 10, 460, 1200, 60, 10, 90, 20 },
};

static bool strobing(const struct panel *p, u16 levels)
{
	if (p->set.bus == LCDSIM_8080)
		return ~levels & (BIT(LCDSIM_WR) | BIT(LCDSIM_RD));
	return levels & BIT(LCDSIM_E);
}

static void begin_read(struct panel *p, u64 now)
{
	struct panel_chip *chip = &p->chip;

	if (chip->four_bit && chip->low_nibble) {
		p->pins.out = chip->latch << 4;
	} else {
		chip->latch = chip_peek(p, now, p->pins.rs);
		p->pins.out = chip->latch;
	}
	p->pins.out_mask = chip->four_bit ? 0xf0 : 0xff;
}

static void end_read(struct panel *p, u64 now)
{
	struct panel_chip *chip = &p->chip;

	chip->low_nibble = chip->four_bit && !chip->low_nibble;
	if (!chip->low_nibble)
		chip_read_done(p, now, p->pins.rs);
}

static void begin_strobe(struct panel *p, u64 now, const struct timing *t)
{
	struct panel_pins *pins = &p->pins;
	u64 at = pins_clock(p, now);
	bool too_soon = at - pins->fall_at < p->set.strobe_ns;

	panel_breach(p, LCDSIM_SETUP, at - pins->select_at < t->select_setup);
	panel_breach(p, LCDSIM_CYCLE, too_soon || at - pins->rise_at < t->cycle);
	pins->rise_at = at;
	pins->rs = pins->levels & BIT(LCDSIM_RS);
	if (p->set.bus == LCDSIM_8080)
		pins->read = !(pins->levels & BIT(LCDSIM_RD));
	else
		pins->read = pins->levels & BIT(LCDSIM_RW);

	p->counts.busy_strobes += !pins->read && chip_is_busy(p, now);
	fault_transfer(p, now);
	pins->skip = fault_take(p, LCDSIM_LOSE_STROBE) || too_soon;
	if (!pins->read || pins->skip)
		return;

	begin_read(p, now);
	pins->out_valid = at + t->access;
	pins->out_until = U64_MAX;
}

static void end_strobe(struct panel *p, u64 now, const struct timing *t, u8 lines)
{
	struct panel_pins *pins = &p->pins;
	u64 at = pins_clock(p, now);
	bool too_short = at - pins->rise_at < p->set.strobe_ns;

	panel_breach(p, LCDSIM_PULSE, too_short || at - pins->rise_at < t->pulse);
	pins->fall_at = at;
	pins->wrote = !pins->read;
	if (pins->skip)
		return;

	if (pins->read)
		pins->out_until = at + t->release;
	if (too_short)
		return;

	if (pins->read) {
		end_read(p, now);
	} else {
		panel_breach(p, LCDSIM_SETUP, at - pins->data_at < t->data_setup);
		panel_breach(p, LCDSIM_SETUP, p->set.data_first_ns &&
			     pins->data_at + p->set.data_first_ns > pins->rise_at);
		chip_write_bus(p, now, pins->rs, lines);
	}

	/* The worst extra strobe comes when the controller is ready for it. */
	if (!fault_take(p, LCDSIM_EXTRA_STROBE))
		return;
	p->chip.busy_until = 0;
	if (pins->read) {
		begin_read(p, now);
		end_read(p, now);
	} else {
		chip_write_bus(p, now, pins->rs, lines);
	}
}

void parallel_edge(struct panel *p, u64 now, u16 changed)
{
	const struct timing *t = p->set.ks0066 ? &lcd_timings[p->set.part] : &ws0010_timing;
	struct panel_pins *pins = &p->pins;
	u16 before = pins->levels ^ changed;
	bool was = strobing(p, before), is = strobing(p, pins->levels);
	u16 select = BIT(LCDSIM_RS);
	u64 at = pins_clock(p, now);

	if (p->set.bus == LCDSIM_6800) {
		select |= BIT(LCDSIM_RW);
		p->counts.rw_rises += !!(changed & pins->levels & BIT(LCDSIM_RW));
	} else {
		p->counts.rw_rises += !!(changed & before & BIT(LCDSIM_RD));
		panel_breach(p, LCDSIM_CONTENTION,
			     !(pins->levels & (BIT(LCDSIM_WR) | BIT(LCDSIM_RD))));
	}

	if (was && !is)
		end_strobe(p, now, t, before);

	if (changed & select) {
		panel_breach(p, LCDSIM_HOLD, (was && is) || at - pins->fall_at < t->select_hold);
		pins->select_at = at;
	}
	if (changed & DATA_PINS) {
		panel_breach(p, LCDSIM_HOLD, pins->wrote && at - pins->fall_at < t->data_hold);
		pins->data_at = at;
	}

	if (is && !was)
		begin_strobe(p, now, t);
}

// SPDX-License-Identifier: GPL-2.0
/* What the controllers answer to a read, and the ways in which real ones differ in that */

#include "panel.h"

#define ST7066U_STATUS_DELAY_NS	80000

static bool flag(const struct panel *p, u64 now)
{
	const struct panel_chip *chip = &p->chip;

	switch (p->set.flag) {
	case LCDSIM_FLAG_0:
		return false;
	case LCDSIM_FLAG_1:
		return true;
	case LCDSIM_FLAG_FALLS_EARLY:
		return now < chip->busy_from / 2 + chip->busy_until / 2;
	default:
		return chip_is_busy(p, now) && now >= chip->busy_from + p->set.flag_late_ns;
	}
}

static u8 counter(const struct panel *p, u64 now)
{
	const struct panel_chip *chip = &p->chip;
	u64 settling = chip_scaled(p, OSCILLATOR_NS * 3 / 2) + p->set.counter_late_ns;
	u8 address = now >= chip->busy_until + settling ? chip->address : chip->old_address;

	switch (p->set.counter) {
	case LCDSIM_COUNTER_0:
		return 0;
	case LCDSIM_COUNTER_AHEAD:
		return (address + 1) % 128;
	case LCDSIM_COUNTER_AS_SET:
		return chip->address_set;
	case LCDSIM_COUNTER_MARKS_CGRAM:
		return address | chip->in_cgram << 6;
	default:
		return address;
	}
}

static bool misreads(struct panel *p, u32 every)
{
	bool wrong = every && !panel_random(p, every);

	p->counts.misreads += wrong;
	return wrong;
}

static u8 data(struct panel *p, u64 now)
{
	const struct panel_chip *chip = &p->chip;
	u8 *cell = chip_ram(p);
	bool wrong = !chip->fetched || chip->dummy_due;

	if (!cell || chip_is_busy(p, now))
		return 0xff;
	if (chip->in_cgram ? p->set.no_cgram_reads : chip->address % 64 >= p->set.ddram_reads_below)
		return 0xff;
	if (misreads(p, p->set.misread_every))
		wrong = true;

	/* The unused bits of CGRAM are not promised to be there. */
	return (*cell ^ (wrong ? 0x15 : 0)) & (chip->in_cgram ? 0x1f : 0xff);
}

static u8 status(struct panel *p, u64 now)
{
	u8 byte = flag(p, now) << 7 | counter(p, now);

	panel_breach(p, LCDSIM_EARLY_STATUS, p->set.part == LCDSIM_ST7066U &&
		     now < p->chip.wrote_at + ST7066U_STATUS_DELAY_NS);
	if (byte & 0x80 && misreads(p, p->set.flag_drops_every))
		byte &= ~0x80;
	if (misreads(p, p->set.status_misread_every))
		byte ^= panel_random(p, 2) ? 0x80 : 0x10;
	return byte;
}

/* Return: what a read would give now. */
u8 chip_peek(struct panel *p, u64 now, bool rs)
{
	u8 byte = rs ? data(p, now) : status(p, now);

	return misreads(p, p->set.any_misread_every) ? byte ^ BIT(panel_random(p, 8)) : byte;
}

/* A whole byte has been read. */
void chip_read_done(struct panel *p, u64 now, bool rs)
{
	struct panel_chip *chip = &p->chip;

	if (!p->set.reads_keep_zeros)
		chip->zeros = 0;
	if (!rs) {
		p->counts.status_reads++;
		return;
	}
	if (!chip_accepts(p, now))
		return;

	p->counts.ram_reads++;
	chip->old_address = chip->address;
	chip->fetched = true;
	if (!chip->dummy_due)
		chip_step_address(p, chip->increment);
	chip->dummy_due = false;
	glass_watch_cursor(p);
	chip_begin(p, now, p->set.data_ns);
}

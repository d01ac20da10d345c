// SPDX-License-Identifier: GPL-2.0
/* The module's pins, where a host's levels, the module's own and any fault meet */

#include "panel.h"

/* Return: the level of each pin that nothing drives. */
u16 pins_idle(const struct panel *p)
{
	u16 levels = BIT(LCDSIM_CS);

	if (p->set.bus == LCDSIM_8080)
		levels |= BIT(LCDSIM_WR) | BIT(LCDSIM_RD);
	if (p->set.floats == 1)
		levels |= DATA_PINS;
	else if (p->set.floats == 2)
		levels |= p->pins.levels & DATA_PINS;
	return levels;
}

static bool is_driving(const struct panel *p, u64 now)
{
	return p->powered && pins_clock(p, now) < p->pins.out_until;
}

static u16 stuck(const struct panel *p, u16 levels)
{
	if (p->set.rw_grounded)
		levels &= ~BIT(LCDSIM_RW);
	if (p->fault == LCDSIM_STUCK_HIGH)
		return levels | p->set.fault_arg;
	if (p->fault == LCDSIM_STUCK_LOW)
		return levels & ~p->set.fault_arg;
	return levels;
}

static void drive(struct panel *p, u64 now, u16 mask, u16 levels, u16 driven)
{
	struct panel_pins *pins = &p->pins;
	bool contending;
	u16 changed;

	if (p->fault)
		fault_tick(p, now);

	pins->host_levels = (pins->host_levels & ~mask) | (levels & mask);
	pins->host_driven = (pins->host_driven & ~mask) | (driven & mask);
	changed = pins->levels ^ stuck(p, pins->host_levels);
	pins->levels ^= changed;

	if (changed & pins->levels & BIT(LCDSIM_BACKLIGHT))
		p->backlight_at = now;
	else if (changed & BIT(LCDSIM_BACKLIGHT))
		p->counts.backlight_ns += now - p->backlight_at;
	if (changed & BIT(LCDSIM_VDD))
		power_update(p, now);
	if (!p->powered) {
		p->counts.unpowered_edges += !!(changed & SIGNAL_PINS);
		return;
	}

	if (p->set.native)
		native_edge(p, now);
	else if (p->set.bus == LCDSIM_SERIAL)
		serial_edge(p, now, changed);
	else
		parallel_edge(p, now, changed);

	contending = is_driving(p, now) && pins->out_mask & pins->host_driven;
	panel_breach(p, LCDSIM_CONTENTION, contending && !pins->contending);
	pins->contending = contending;
}

/* The lower controller of a 40x4 has E2 for its E, and shares every other pin. */
static u16 for_lower(u16 pins)
{
	return (pins & ~BIT(LCDSIM_E)) | (pins & BIT(LCDSIM_E2) ? BIT(LCDSIM_E) : 0);
}

/* A host sets the pins in @mask. Those not @driven are only pulled to their @levels. */
void pins_drive(struct panel *p, u64 now, u16 mask, u16 levels, u16 driven)
{
	struct panel *lower = p->lower;

	drive(p, now, mask, levels, driven);
	if (!lower)
		return;

	spin_lock_nested(&lower->lock, SINGLE_DEPTH_NESTING);
	lower->gpio_cost = p->gpio_cost;
	drive(lower, now, for_lower(mask), for_lower(levels), for_lower(driven));
	panel_breach(p, LCDSIM_CONTENTION, is_driving(p, now) && is_driving(lower, now));
	spin_unlock(&lower->lock);
}

/* Return: @levels, with what this controller drives in their place. */
static u16 sense(struct panel *p, u64 now, u16 levels)
{
	struct panel_pins *pins = &p->pins;
	bool early = pins_clock(p, now) < pins->out_valid;

	if (p->fault)
		fault_tick(p, now);
	if (!is_driving(p, now))
		return levels;

	panel_breach(p, LCDSIM_ACCESS, early);
	return (levels & ~pins->out_mask) | ((early ? ~pins->out : pins->out) & pins->out_mask);
}

u16 pins_sense(struct panel *p, u64 now)
{
	u16 levels = sense(p, now, p->pins.host_levels);
	u16 inputs = DATA_PINS & ~p->pins.host_driven;

	if (p->lower) {
		spin_lock_nested(&p->lower->lock, SINGLE_DEPTH_NESTING);
		p->lower->gpio_cost = p->gpio_cost;
		levels = sense(p->lower, now, levels);
		spin_unlock(&p->lower->lock);
	}

	/* A one-way level shifter, or an open SDO */
	if (p->set.reads)
		levels &= ~inputs;
	if (p->set.reads == LCDSIM_READS_1)
		levels |= inputs;
	else if (p->set.reads == LCDSIM_READS_NOISE)
		levels |= inputs & panel_random(p, 256);
	return stuck(p, levels);
}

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

static u16 stuck(const struct panel *p, u16 levels)
{
	if (p->fault == LCDSIM_STUCK_HIGH)
		return levels | p->set.fault_arg;
	if (p->fault == LCDSIM_STUCK_LOW)
		return levels & ~p->set.fault_arg;
	return levels;
}

/* A host sets the pins in @mask. Those not @driven are only pulled to their @levels. */
void pins_drive(struct panel *p, u64 now, u16 mask, u16 levels, u16 driven)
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

	if (changed & BIT(LCDSIM_VDD))
		power_update(p, now);
	if (!p->powered)
		return;

	if (p->set.bus == LCDSIM_SERIAL)
		serial_edge(p, now, changed);
	else
		parallel_edge(p, now, changed);

	contending = now < pins->out_until && pins->out_mask & pins->host_driven;
	panel_breach(p, LCDSIM_CONTENTION, contending && !pins->contending);
	pins->contending = contending;
}

u16 pins_sense(struct panel *p, u64 now)
{
	struct panel_pins *pins = &p->pins;
	u16 levels = pins->host_levels;
	bool early = now < pins->out_valid;

	if (p->fault)
		fault_tick(p, now);

	if (p->powered && now < pins->out_until) {
		panel_breach(p, LCDSIM_ACCESS, early);
		levels &= ~pins->out_mask;
		levels |= (early ? ~pins->out : pins->out) & pins->out_mask;
	}
	return stuck(p, levels);
}

// SPDX-License-Identifier: GPL-2.0
/* The supply, and the faults that a test can inject */

#include <linux/limits.h>
#include <linux/time64.h>

#include "panel.h"

void power_update(struct panel *p, u64 now)
{
	bool supplied = !p->set.switched || p->pins.levels & BIT(LCDSIM_VDD);
	bool powered = supplied && p->fault != LCDSIM_UNPLUG;

	if (powered == p->powered)
		return;

	p->powered = powered;
	p->pins.out_until = 0;
	/* A strobe that was under way means nothing to a controller that has just woken. */
	p->pins.skip = true;
	if (powered)
		chip_reset(p, now);

	if (!supplied) {
		p->counts.power_cuts++;
		if (p->fault == LCDSIM_LATCH_UP)
			p->fault = LCDSIM_NO_FAULT;
	}
}

void fault_strike(struct panel *p, u64 now)
{
	p->counts.faults++;
	p->fault = p->set.fault;
	p->set.fault = LCDSIM_NO_FAULT;
	p->fault_until = p->set.fault_ms ? now + p->set.fault_ms * NSEC_PER_MSEC : U64_MAX;

	if (fault_take(p, LCDSIM_BROWN_OUT))
		chip_reset(p, now);
	power_update(p, now);
}

void fault_end(struct panel *p, u64 now)
{
	p->fault = LCDSIM_NO_FAULT;
	power_update(p, now);
}

/* Nothing runs by itself: a fault's end is dated back when someone next looks. */
void fault_tick(struct panel *p, u64 now)
{
	if (p->fault && now >= p->fault_until)
		fault_end(p, p->fault_until);
}

/* A transfer begins, and may be the one that a fault waits for. */
void fault_transfer(struct panel *p, u64 now)
{
	p->counts.transfers++;
	if (p->set.fault && !p->set.fault_at--)
		fault_strike(p, now);
}

/* Return: true, once, if @fault is in force. */
bool fault_take(struct panel *p, enum lcdsim_fault fault)
{
	if (p->fault != fault)
		return false;

	p->fault = LCDSIM_NO_FAULT;
	return true;
}

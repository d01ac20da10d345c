// SPDX-License-Identifier: GPL-2.0
/*
 * Keeping periodic work within a share of the time, and of a processor. Displays
 * may share a bus as they do the processor, so a budget is for all of them together.
 */

#include <linux/delay.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "display.h"

static DEFINE_SPINLOCK(ws0010_budget_lock);

struct ws0010_stopwatch ws0010_stopwatch_start(void)
{
	return (struct ws0010_stopwatch){ ktime_get(), current->se.sum_exec_runtime };
}

/**
 * ws0010_budget_charge() - account for some work that has just ended
 * @budget: that of its kind
 * @start: taken by this task, as the work began
 *
 * The clock alone does not tell the processor's time, since a transfer may sleep or spin.
 *
 * Return: the earliest time at which this display may do such work again.
 */
ktime_t ws0010_budget_charge(struct ws0010_budget *budget, const struct ws0010_stopwatch *start)
{
	ktime_t end = ktime_get(), paid;
	s64 bus_ns, cpu_ns;

	/* The scheduler adds up a task's time only at a tick, or when it sleeps. */
	usleep_range(20, 100);
	cpu_ns = min_t(s64, current->se.sum_exec_runtime - start->cpu_ns, end - start->time);

	/* Time that overlaps another display's work has been charged already. */
	spin_lock(&ws0010_budget_lock);
	bus_ns = end - max(start->time, budget->last_end);
	budget->last_end = max(budget->last_end, end);
	budget->paid = max(budget->paid, start->time) +
		       max(budget->bus_share * bus_ns, budget->cpu_share * cpu_ns);
	paid = budget->paid;
	spin_unlock(&ws0010_budget_lock);
	return paid;
}

// SPDX-License-Identifier: GPL-2.0
/* Keeping periodic work within a share of the bus, and of a processor */

#include <linux/delay.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "display.h"

struct ws0010_stopwatch ws0010_stopwatch_start(void)
{
	return (struct ws0010_stopwatch){ ktime_get(), current->se.sum_exec_runtime };
}

/**
 * ws0010_stopwatch_period() - find how often some work may be repeated
 * @start: taken by this task, as the work began
 * @bus_share: it may take one part in so many of the time
 * @cpu_share: and one part in so many of a processor
 *
 * The clock alone does not tell the second, since a transfer may sleep or spin.
 *
 * Return: the shortest period, in nanoseconds.
 */
u64 ws0010_stopwatch_period(const struct ws0010_stopwatch *start, unsigned int bus_share,
			    unsigned int cpu_share)
{
	u64 elapsed_ns = ktime_sub(ktime_get(), start->time);

	/* The scheduler adds up a task's time only at a tick, or when it sleeps. */
	usleep_range(20, 100);
	return max(bus_share * elapsed_ns,
		   cpu_share * min(current->se.sum_exec_runtime - start->cpu_ns, elapsed_ns));
}

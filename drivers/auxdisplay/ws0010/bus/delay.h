/* SPDX-License-Identifier: GPL-2.0 */
/* Short delays that never fall short */

#ifndef _WS0010_DELAY_H
#define _WS0010_DELAY_H

#include <linux/ktime.h>
#include <linux/minmax.h>

/* Where the timer ticks faster than it can be read, this is enough. */
#define WS0010_LEAST_SLACK_NS	50
#define WS0010_CLOCK_READS	64

/*
 * udelay() and ndelay() count ticks of a timer, which on some boards runs at only 1 MHz.
 * Each rounds down, and the first tick may be almost over, so a udelay() with an ndelay()
 * after it can lose three ticks. The clock has the same timer, and shows how long one is.
 *
 * Return: how much to add to a delay.
 */
static inline u32 ws0010_delay_slack_ns(void)
{
	s64 tick_ns = NSEC_PER_USEC;
	ktime_t last = ktime_get();
	bool stood_still = false;

	for (int i = 0; i < WS0010_CLOCK_READS; i++) {
		ktime_t now = ktime_get();

		if (now == last)
			stood_still = true;
		else
			tick_ns = min(tick_ns, ktime_sub(now, last));
		last = now;
	}
	return max_t(u32, stood_still ? 3 * tick_ns : 0, WS0010_LEAST_SLACK_NS);
}

#endif

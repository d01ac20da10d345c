// SPDX-License-Identifier: GPL-2.0
/*
 * Waiting for the controller. Without reading, each task is given its limit.
 * With it, the busy flag decides; but the driver learns when that falls, and
 * sleeps until then, so that one poll is usually enough.
 */

#include <linux/delay.h>
#include <linux/sched.h>

#include "controller.h"
#include "trace.h"

/* A shorter wait is spun: waking from a sleep would take about as long. */
#define WS0010_SPIN_NS		(100 * NSEC_PER_USEC)
/* A busy flag is stuck when it outlasts the task's limit this often, and this long. */
#define WS0010_TIMEOUT_FACTOR	8
#define WS0010_TIMEOUT_NS	(20 * NSEC_PER_MSEC)
/* A short task is at least ten periods of the oscillator. */
#define WS0010_TASK_PERIODS	10
#define WS0010_PERIOD_MIN_NS	3700
#define WS0010_PERIOD_MAX_NS	40000
/* A guess that keeps being right is lowered slowly this often, then ever faster. */
#define WS0010_GUESS_PATIENCE	16
#define WS0010_GUESS_SHIFT	10

/* Return: false if @deadline had passed already. */
static bool ws0010_wait_until(ktime_t deadline)
{
	s64 left = ktime_sub(deadline, ktime_get());
	unsigned long us;

	if (left <= 0)
		return false;

	if (left > WS0010_SPIN_NS) {
		us = DIV_ROUND_UP((u32)left, NSEC_PER_USEC);
		usleep_range(us, us + us / 256 + 1);
		return true;
	}

	/* ndelay() overshoots, by a sixth on arm64, so close in on the deadline. */
	do {
		ndelay((u32)left * 3 / 4);
		left = ktime_sub(deadline, ktime_get());
	} while (left > 0);
	return true;
}

/* Note that the transfer just made has set the controller to @task. */
void ws0010_ctl_begin(struct ws0010_ctl *ctl, enum ws0010_task task)
{
	ctl->begun = ktime_get();
	ctl->task = &ctl->pace[task];
	cond_resched();
}

/* Wait by the clock alone, where the busy flag cannot be read or does not tell. */
void ws0010_ctl_pause(struct ws0010_ctl *ctl, u32 ns)
{
	ws0010_wait_until(ktime_add_ns(ktime_get(), ns));
}

/* Turning the bus round for a poll takes a dozen accesses: too slow on an expander. */
static bool ws0010_ctl_polls(const struct ws0010_ctl *ctl, const struct ws0010_pace *pace)
{
	u32 worst_ns = max(pace->limit_ns, ctl->chip->task_ns[pace - ctl->pace]);

	return ctl->bus->readable && ctl->bus->gap_ns < worst_ns / 4;
}

/* Return: roughly how many microseconds @task takes, with its transfer. */
u32 ws0010_ctl_cost(const struct ws0010_ctl *ctl, enum ws0010_task task)
{
	const struct ws0010_pace *pace = &ctl->pace[task];
	u32 ns = ws0010_ctl_polls(ctl, pace) ? pace->guess_ns : pace->limit_ns;

	return 1 + ns / NSEC_PER_USEC + ctl->bus->gap_ns / (NSEC_PER_USEC / 4);
}

static int ws0010_ctl_prepare(struct ws0010_ctl *ctl, bool read, bool rs)
{
	struct ws0010_bus *bus = ctl->bus;

	return bus->ops->prepare ? bus->ops->prepare(bus, read, rs) : 0;
}

static int ws0010_ctl_status(struct ws0010_ctl *ctl)
{
	int status = ctl->bus->ops->read(ctl->bus, false);

	trace_ws0010_read(ctl->dev, false, status);
	return status;
}

/* Return: the status, of which only the busy flag counts. */
static int ws0010_ctl_flag(struct ws0010_ctl *ctl)
{
	int status;

	if (!ctl->bus->ops->busy)
		return ws0010_ctl_status(ctl);

	status = ctl->bus->ops->busy(ctl->bus);
	if (status > 0)
		status = WS0010_STATUS_BUSY;
	trace_ws0010_read(ctl->dev, false, status);
	return status;
}

static void ws0010_pace_lower(struct ws0010_pace *pace)
{
	int haste = clamp_t(int, ++pace->streak - WS0010_GUESS_PATIENCE, 0, WS0010_GUESS_SHIFT - 1);

	pace->guess_ns -= pace->guess_ns >> (WS0010_GUESS_SHIFT - haste);
}

/* A flag seen up is a sure bound, which no delay in scheduling can have inflated. */
static void ws0010_pace_raise(struct ws0010_pace *pace, u32 busy_ns)
{
	pace->guess_ns = busy_ns + busy_ns / 64;
	pace->streak = 0;
}

static int ws0010_ctl_poll(struct ws0010_ctl *ctl)
{
	struct ws0010_pace *pace = ctl->task;
	s64 timeout = (s64)pace->limit_ns * WS0010_TIMEOUT_FACTOR + WS0010_TIMEOUT_NS;
	s64 age, busy = -1;
	bool waited;
	int ret;

	ret = ws0010_ctl_prepare(ctl, true, false);
	if (ret)
		return ret;
	waited = ws0010_wait_until(ktime_add_ns(ctl->begun, pace->guess_ns));

	for (;;) {
		age = ktime_sub(ktime_get(), ctl->begun);
		ret = ws0010_ctl_flag(ctl);
		if (ret < 0)
			return ret;
		if (!(ret & WS0010_STATUS_BUSY))
			break;
		if (age > timeout)
			return -ETIMEDOUT;

		/* The later it is, the less a little more matters. */
		busy = age;
		if (age - pace->guess_ns > WS0010_SPIN_NS)
			ws0010_ctl_pause(ctl, WS0010_SPIN_NS + (age >> 2));
	}

	if (busy >= 0)
		ws0010_pace_raise(pace, busy);
	else if (waited)
		ws0010_pace_lower(pace);

	ctl->period_ns = min_t(s64, age, WS0010_PERIOD_MAX_NS * WS0010_TASK_PERIODS);
	ctl->period_ns = max_t(u32, ctl->period_ns / WS0010_TASK_PERIODS, WS0010_PERIOD_MIN_NS);
	ctl->ended = ktime_get();
	ctl->task = NULL;
	return 0;
}

/* Return when the task in hand has ended. */
int ws0010_ctl_finish(struct ws0010_ctl *ctl)
{
	if (!ctl->task)
		return 0;
	if (ws0010_ctl_polls(ctl, ctl->task))
		return ws0010_ctl_poll(ctl);

	ctl->ended = ktime_add_ns(ctl->begun, ctl->task->limit_ns);
	ws0010_wait_until(ctl->ended);
	ctl->period_ns = WS0010_PERIOD_MIN_NS;
	ctl->task = NULL;
	return 0;
}

/* Return when the next transfer, of the kind given, may start. */
int ws0010_ctl_wait(struct ws0010_ctl *ctl, bool read, bool rs)
{
	ktime_t ready;
	int ret;

	if (ctl->task && !ws0010_ctl_polls(ctl, ctl->task)) {
		ready = ktime_add(ctl->begun, (s64)ctl->task->limit_ns - ctl->bus->gap_ns);
	} else {
		ret = ws0010_ctl_finish(ctl);
		if (ret)
			return ret;
		/* A KS0066U needs half a period after its flag has fallen. */
		ready = ktime_add_ns(ctl->ended, ctl->chip->recovery ? ctl->period_ns / 2 : 0);
	}

	ret = ws0010_ctl_prepare(ctl, read, rs);
	if (!ret)
		ws0010_wait_until(ready);
	return ret;
}

/* Return: the address counter, which settles a period and a half after the flag falls. */
int ws0010_ctl_address(struct ws0010_ctl *ctl)
{
	int ret;

	ret = ws0010_ctl_finish(ctl);
	if (!ret)
		ret = ws0010_ctl_prepare(ctl, true, false);
	if (ret)
		return ret;

	ws0010_wait_until(ktime_add_ns(ctl->ended, ctl->period_ns * 3 / 2));
	ret = ws0010_ctl_status(ctl);
	return ret >= 0 && ret & WS0010_STATUS_BUSY ? -EBUSY : ret;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Waiting for the controller. Without reading, each task is given its limit.
 * With it, the busy flag decides; but the driver learns when that falls, and
 * sleeps until then, so that one poll is usually enough.
 */

#include <linux/delay.h>
#include <linux/sched.h>

#include "controller.h"
#include "panel.h"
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
/* A learned time falls by 1/1024 while the flag is down by then; faster after 16 in a row. */
#define WS0010_LOWER_SLOWLY	16
#define WS0010_LOWER_SHIFT	10

void ws0010_timing_init(struct ws0010_controller *ctl, u32 write_time_us, u32 clear_time_us)
{
	struct ws0010_duration *durations = ctl->timing.durations;

	for (int task = 0; task < WS0010_TASKS; task++)
		durations[task].limit_ns = ctl->chip->task_ns[task];

	if (write_time_us != WS0010_DEFAULT_TIME) {
		durations[WS0010_TASK_INSTRUCTION].limit_ns = write_time_us * NSEC_PER_USEC;
		durations[WS0010_TASK_DATA].limit_ns = write_time_us * NSEC_PER_USEC;
	}
	if (clear_time_us != WS0010_DEFAULT_TIME)
		durations[WS0010_TASK_CLEAR].limit_ns = clear_time_us * NSEC_PER_USEC;

	durations[WS0010_TASK_HOME] = durations[ctl->chip->slow_home ? WS0010_TASK_CLEAR :
								       WS0010_TASK_INSTRUCTION];
}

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
void ws0010_task_begun(struct ws0010_controller *ctl, enum ws0010_task task)
{
	ctl->timing.begun = ktime_get();
	ctl->timing.task = &ctl->timing.durations[task];
	cond_resched();
}

/* Wait by the clock alone, where the busy flag cannot be read or does not tell. */
void ws0010_pause(u32 ns)
{
	ws0010_wait_until(ktime_add_ns(ktime_get(), ns));
}

/* Turning the bus round for a poll takes a dozen accesses: too slow on an expander. */
static bool ws0010_polls(const struct ws0010_controller *ctl, const struct ws0010_duration *time)
{
	u32 worst_ns = max(time->limit_ns, ctl->chip->task_ns[time - ctl->timing.durations]);

	return ctl->bus->readable && ctl->bus->latency_ns < worst_ns / 4;
}

/* Return: roughly how many microseconds @task takes, with its transfer. */
u32 ws0010_task_cost(const struct ws0010_controller *ctl, enum ws0010_task task)
{
	const struct ws0010_duration *time = &ctl->timing.durations[task];
	u32 ns = ws0010_polls(ctl, time) ? time->learned_ns : time->limit_ns;

	return 1 + ns / NSEC_PER_USEC + ctl->bus->latency_ns / (NSEC_PER_USEC / 4);
}

static int ws0010_prepare(struct ws0010_controller *ctl, bool read, bool rs)
{
	struct ws0010_bus *bus = ctl->bus;

	return bus->ops->prepare ? bus->ops->prepare(bus, read, rs) : 0;
}

static int ws0010_status(struct ws0010_controller *ctl)
{
	int status = ctl->bus->ops->read(ctl->bus, false);

	trace_ws0010_read(ctl->dev, false, status);
	return status;
}

/* Return: the status, of which only the busy flag counts. */
static int ws0010_flag(struct ws0010_controller *ctl)
{
	int status;

	if (!ctl->bus->ops->read_busy)
		return ws0010_status(ctl);

	status = ctl->bus->ops->read_busy(ctl->bus);
	if (status > 0)
		status = WS0010_STATUS_BUSY;
	trace_ws0010_read(ctl->dev, false, status);
	return status;
}

static void ws0010_duration_lower(struct ws0010_duration *time)
{
	int faster = clamp_t(int, ++time->early_count - WS0010_LOWER_SLOWLY, 0,
			     WS0010_LOWER_SHIFT - 1);

	time->learned_ns -= time->learned_ns >> (WS0010_LOWER_SHIFT - faster);
}

/* @busy_ns is when the flag was last seen up, so being preempted cannot inflate it. */
static void ws0010_duration_raise(struct ws0010_duration *time, u32 busy_ns)
{
	time->learned_ns = busy_ns + busy_ns / 64;
	time->early_count = 0;
}

static int ws0010_poll(struct ws0010_controller *ctl)
{
	struct ws0010_duration *time = ctl->timing.task;
	s64 timeout = (s64)time->limit_ns * WS0010_TIMEOUT_FACTOR + WS0010_TIMEOUT_NS;
	s64 age, busy = -1;
	bool waited;
	int ret;

	ret = ws0010_prepare(ctl, true, false);
	if (ret)
		return ret;
	waited = ws0010_wait_until(ktime_add_ns(ctl->timing.begun, time->learned_ns));

	for (;;) {
		age = ktime_sub(ktime_get(), ctl->timing.begun);
		ret = ws0010_flag(ctl);
		if (ret < 0)
			return ret;
		if (!(ret & WS0010_STATUS_BUSY))
			break;
		if (age > timeout)
			return -ETIMEDOUT;

		/* Once it is well overdue, sleep between polls, by a quarter of the time so far. */
		busy = age;
		if (age - time->learned_ns > WS0010_SPIN_NS)
			ws0010_pause(WS0010_SPIN_NS + (age >> 2));
	}

	if (busy >= 0)
		ws0010_duration_raise(time, busy);
	else if (waited)
		ws0010_duration_lower(time);

	ctl->timing.period_ns = min_t(s64, age, WS0010_PERIOD_MAX_NS * WS0010_TASK_PERIODS);
	ctl->timing.period_ns = max_t(u32, ctl->timing.period_ns / WS0010_TASK_PERIODS,
				      WS0010_PERIOD_MIN_NS);
	ctl->timing.ended = ktime_get();
	ctl->timing.task = NULL;
	return 0;
}

/* Return when the task in hand has ended. */
int ws0010_wait_idle(struct ws0010_controller *ctl)
{
	if (!ctl->timing.task)
		return 0;
	if (ws0010_polls(ctl, ctl->timing.task))
		return ws0010_poll(ctl);

	ctl->timing.ended = ktime_add_ns(ctl->timing.begun, ctl->timing.task->limit_ns);
	ws0010_wait_until(ctl->timing.ended);
	ctl->timing.period_ns = WS0010_PERIOD_MIN_NS;
	ctl->timing.task = NULL;
	return 0;
}

/* Return when the next transfer, of the kind given, may start. */
int ws0010_wait_ready(struct ws0010_controller *ctl, bool read, bool rs)
{
	ktime_t ready;
	int ret;

	if (ctl->timing.task && !ws0010_polls(ctl, ctl->timing.task)) {
		ready = ktime_add(ctl->timing.begun,
				  (s64)ctl->timing.task->limit_ns - ctl->bus->latency_ns);
	} else {
		ret = ws0010_wait_idle(ctl);
		if (ret)
			return ret;
		/* A KS0066U needs half a period after its flag has fallen. */
		ready = ktime_add_ns(ctl->timing.ended,
				     ctl->chip->has_recovery_time ? ctl->timing.period_ns / 2 : 0);
	}

	ret = ws0010_prepare(ctl, read, rs);
	if (!ret)
		ws0010_wait_until(ready);
	return ret;
}

/* Return: the address counter, which settles a period and a half after the flag falls. */
int ws0010_read_counter(struct ws0010_controller *ctl)
{
	int ret;

	ret = ws0010_wait_idle(ctl);
	if (!ret)
		ret = ws0010_prepare(ctl, true, false);
	if (ret)
		return ret;

	ws0010_wait_until(ktime_add_ns(ctl->timing.ended, ctl->timing.period_ns * 3 / 2));
	ret = ws0010_status(ctl);
	return ret >= 0 && ret & WS0010_STATUS_BUSY ? -EBUSY : ret;
}

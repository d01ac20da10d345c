// SPDX-License-Identifier: GPL-2.0
/*
 * Waiting for the controller, in one of three ways:
 *
 * - Without a trusted busy flag, each job is given its limit.
 * - With one, the flag is polled. The driver learns when it falls and sleeps
 *   until then, so that one poll is usually enough.
 * - On a fast controller a poll takes a good part of the time. Once one poll has
 *   shown that the learned time holds in this frame, the frame's remaining data
 *   is sent on that time. The address counter then proves that none was lost.
 */

#include <linux/delay.h>
#include <linux/sched.h>

#include "controller.h"
#include "trace.h"

/* A shorter wait is spun: waking from a sleep would take about as long. */
#define WS0010_SPIN_NS		(100 * NSEC_PER_USEC)
/* A busy flag is stuck when it outlasts the job's limit this often, and this long. */
#define WS0010_TIMEOUT_FACTOR	8
#define WS0010_TIMEOUT_NS	(20 * NSEC_PER_MSEC)
/* A readable controller may be this much slower than its limits. */
#define WS0010_SLOW_FACTOR	4
/* A short job is at least ten periods of the oscillator, and data at least eleven. */
#define WS0010_JOB_PERIODS	10
#define WS0010_DATA_HALF_PERIODS	22
#define WS0010_PERIOD_MIN_NS	3700
#define WS0010_PERIOD_MAX_NS	40000
/* A learned time is believed once the flag has been down by then this often in a row. */
#define WS0010_ON_TIME_POLLS	16
/* Until then, each such poll lowers the time by 1/1024; after that, by ever more. */
#define WS0010_LOWER_SHIFT	10
/* Data that takes longer than this is always polled, since the poll then costs little. */
#define WS0010_MEASURE_MAX_NS	(100 * NSEC_PER_USEC)
/* A measured time starts with a margin of 1/64. */
#define WS0010_MARGIN_SHIFT	6

void ws0010_timing_init(struct ws0010_controller *ctl, u32 write_time_us, u32 clear_time_us)
{
	struct ws0010_duration *durations = ctl->timing.durations;

	for (int job = 0; job < WS0010_JOBS; job++)
		durations[job].limit_ns = ctl->chip->job_ns[job];

	if (write_time_us != WS0010_DEFAULT_TIME) {
		durations[WS0010_JOB_INSTRUCTION].limit_ns = write_time_us * NSEC_PER_USEC;
		durations[WS0010_JOB_DATA].limit_ns = write_time_us * NSEC_PER_USEC;
	}
	if (clear_time_us != WS0010_DEFAULT_TIME)
		durations[WS0010_JOB_CLEAR].limit_ns = clear_time_us * NSEC_PER_USEC;

	durations[WS0010_JOB_HOME] = durations[ctl->chip->slow_home ? WS0010_JOB_CLEAR :
								       WS0010_JOB_INSTRUCTION];
	ctl->timing.margin_shift = WS0010_MARGIN_SHIFT;
}

/* Learn the times afresh: a controller that was out of step may have seemed busy. */
void ws0010_timing_forget(struct ws0010_controller *ctl)
{
	struct ws0010_timing *timing = &ctl->timing;

	for (int job = 0; job < WS0010_JOBS; job++) {
		timing->durations[job].learned_ns = timing->first_poll_ns;
		timing->durations[job].on_time = 0;
	}
	timing->measured_ns = 0;
}

void ws0010_wait_until(ktime_t deadline)
{
	s64 left = ktime_sub(deadline, ktime_get());
	unsigned long us;

	if (left > WS0010_SPIN_NS) {
		us = DIV_ROUND_UP((u32)left, NSEC_PER_USEC);
		usleep_range(us, us + us / 256 + 1);
		return;
	}

	/* ndelay() overshoots, by a sixth on arm64, so close in on the deadline. */
	while (left > 0) {
		ndelay((u32)left * 3 / 4);
		left = ktime_sub(deadline, ktime_get());
	}
}

/* Wait by the clock alone, where the busy flag cannot be read or does not tell. */
void ws0010_pause(u32 ns)
{
	ws0010_wait_until(ktime_add_ns(ktime_get(), ns));
}

/* The transfer just made, which was @written or else read, has set the controller to @job. */
void ws0010_job_begun(struct ws0010_controller *ctl, enum ws0010_job job, bool written)
{
	struct ws0010_timing *timing = &ctl->timing;

	timing->begun = ktime_get();
	timing->job = &timing->durations[job];
	if (written)
		timing->next_status = ktime_add_ns(timing->begun, ctl->chip->status_delay_ns);
	cond_resched();
}

/* The device tree may shorten a limit, but a readable controller need not keep to that. */
static u32 ws0010_worst_time(const struct ws0010_controller *ctl, enum ws0010_job job)
{
	return max(ctl->timing.durations[job].limit_ns, ctl->chip->job_ns[job]);
}

/* Return: how long @job is given when the busy flag is not polled. */
u32 ws0010_job_limit(const struct ws0010_controller *ctl, enum ws0010_job job)
{
	return ctl->timing.slow ? WS0010_SLOW_FACTOR * ws0010_worst_time(ctl, job) :
				  ctl->timing.durations[job].limit_ns;
}

static enum ws0010_job ws0010_current_job(const struct ws0010_controller *ctl)
{
	return ctl->timing.job - ctl->timing.durations;
}

/* Turning the bus round for a poll takes a dozen accesses: too slow on an expander. */
static bool ws0010_polls(const struct ws0010_controller *ctl, enum ws0010_job job)
{
	return ws0010_trusts(ctl, WS0010_TRUST_BUSY_FLAG) && !ctl->timing.slow &&
	       ctl->bus->latency_ns < ws0010_worst_time(ctl, job) / 4;
}

/* Return: whether data could be sent on a measured time, with no poll. */
bool ws0010_can_measure(const struct ws0010_controller *ctl)
{
	return ws0010_trusts(ctl, WS0010_TRUST_TIMING | WS0010_TRUST_COUNTING) &&
	       ws0010_polls(ctl, WS0010_JOB_DATA) &&
	       ctl->timing.durations[WS0010_JOB_DATA].learned_ns <= WS0010_MEASURE_MAX_NS;
}

/* Return: roughly how many microseconds @job takes, with its transfer. */
u32 ws0010_job_cost(const struct ws0010_controller *ctl, enum ws0010_job job)
{
	const struct ws0010_duration *time = &ctl->timing.durations[job];
	u32 ns = time->limit_ns;

	if (ws0010_polls(ctl, job) && ws0010_trusts(ctl, WS0010_TRUST_COUNTING))
		ns = max(time->learned_ns, ctl->chip->status_delay_ns);
	return 1 + ns / NSEC_PER_USEC + ctl->bus->latency_ns / (NSEC_PER_USEC / 4);
}

static int ws0010_prepare(struct ws0010_controller *ctl, bool read, bool rs)
{
	struct ws0010_bus *bus = ctl->bus;

	return bus->ops->prepare ? bus->ops->prepare(bus, read, rs) : 0;
}

/* Return: the busy flag and the address counter, whether or not the controller is busy. */
int ws0010_read_status(struct ws0010_controller *ctl)
{
	int status = ws0010_prepare(ctl, true, false);

	if (status)
		return status;

	ws0010_wait_until(ctl->timing.next_status);
	status = ctl->bus->ops->read(ctl->bus, false);
	trace_ws0010_read(ctl->dev, false, status);
	return status;
}

/* Return: the status, of which only the busy flag counts. The caller has waited. */
static int ws0010_read_flag(struct ws0010_controller *ctl)
{
	int status;

	if (!ctl->bus->ops->read_busy)
		return ws0010_read_status(ctl);

	status = ctl->bus->ops->read_busy(ctl->bus);
	if (status > 0)
		status = WS0010_STATUS_BUSY;
	trace_ws0010_read(ctl->dev, false, status);
	return status;
}

/* The first poll, @age_ns after the job began, found the flag down. */
static void ws0010_learn_ready(struct ws0010_controller *ctl, s64 age_ns)
{
	struct ws0010_timing *timing = &ctl->timing;
	struct ws0010_duration *time = timing->job;
	int faster;

	/* A late poll says nothing about the learned time. */
	if (age_ns > time->learned_ns + time->learned_ns / 4)
		return;

	time->on_time++;
	if (ws0010_current_job(ctl) == WS0010_JOB_DATA && ws0010_can_measure(ctl)) {
		/* The poll may also have been preempted before it looked at the flag. */
		if (time->on_time >= WS0010_ON_TIME_POLLS &&
		    ktime_sub(ktime_get(), timing->begun) < age_ns + (u32)age_ns / 3)
			timing->measured_ns = age_ns;
		return;
	}

	faster = clamp_t(int, time->on_time - WS0010_ON_TIME_POLLS, 0, WS0010_LOWER_SHIFT - 1);
	time->learned_ns -= time->learned_ns >> (WS0010_LOWER_SHIFT - faster);
	time->learned_ns = max(time->learned_ns, timing->first_poll_ns);
}

/* @age_ns is when the flag was last seen up, so being preempted cannot inflate it. */
static void ws0010_learn_busy(struct ws0010_controller *ctl, u32 age_ns)
{
	ctl->timing.job->learned_ns = age_ns + age_ns / 128;
	ctl->timing.job->on_time = 0;
	ctl->timing.measured_ns = 0;
}

static void ws0010_job_ended(struct ws0010_timing *timing, ktime_t ended, u32 took_ns)
{
	timing->period_ns = clamp_t(u32, took_ns / WS0010_JOB_PERIODS, WS0010_PERIOD_MIN_NS,
				    WS0010_PERIOD_MAX_NS);
	timing->ended = ended;
	timing->job = NULL;
}

static int ws0010_poll(struct ws0010_controller *ctl)
{
	struct ws0010_timing *timing = &ctl->timing;
	struct ws0010_duration *time = timing->job;
	s64 timeout = (s64)time->limit_ns * WS0010_TIMEOUT_FACTOR + WS0010_TIMEOUT_NS;
	s64 age, busy_age = -1;
	int ret;

	ret = ws0010_prepare(ctl, true, false);
	if (ret)
		return ret;

	/* Unless the counter can prove that nothing was lost, the flag only lengthens a wait. */
	age = time->learned_ns;
	if (!ws0010_trusts(ctl, WS0010_TRUST_COUNTING))
		age = max(time->learned_ns, time->limit_ns);
	ws0010_wait_until(max(ktime_add(timing->begun, age), timing->next_status));

	for (;;) {
		age = ktime_sub(ktime_get(), timing->begun);
		ret = ws0010_read_flag(ctl);
		if (ret < 0)
			return ret;
		if (!(ret & WS0010_STATUS_BUSY))
			break;
		if (age > timeout)
			return -ETIMEDOUT;

		/* Once it is well overdue, sleep between polls, by a quarter of the time so far. */
		busy_age = age;
		if (age - time->learned_ns > WS0010_SPIN_NS)
			ws0010_pause(WS0010_SPIN_NS + (age >> 2));
	}

	if (busy_age >= 0)
		ws0010_learn_busy(ctl, busy_age);
	else
		ws0010_learn_ready(ctl, age);
	ws0010_job_ended(timing, ktime_get(), min(age, timeout));
	return 0;
}

/* Return when the current job has ended. */
int ws0010_wait_idle(struct ws0010_controller *ctl)
{
	struct ws0010_timing *timing = &ctl->timing;
	ktime_t end;

	if (!timing->job)
		return 0;
	if (ws0010_polls(ctl, ws0010_current_job(ctl)))
		return ws0010_poll(ctl);

	end = ktime_add_ns(timing->begun, ws0010_job_limit(ctl, ws0010_current_job(ctl)));
	ws0010_wait_until(end);
	ws0010_job_ended(timing, end, 0);
	return 0;
}

/* Return: how long to wait after the current job began, or -1 if the flag must be polled. */
static s64 ws0010_wait_without_poll(const struct ws0010_controller *ctl, bool read)
{
	const struct ws0010_timing *timing = &ctl->timing;
	enum ws0010_job job = ws0010_current_job(ctl);
	u32 ns = timing->measured_ns, recovery_ns = 0;

	if (!ws0010_polls(ctl, job))
		return max((s64)ws0010_job_limit(ctl, job) - ctl->bus->latency_ns, 0LL);

	if (!ns || read || !(job == WS0010_JOB_DATA ||
			     (job == WS0010_JOB_INSTRUCTION && ctl->chip->data_is_slowest)))
		return -1;

	/* The half period need only have passed when the next strobe ends. */
	if (ctl->chip->has_recovery_time)
		recovery_ns = max((s64)(ns / WS0010_DATA_HALF_PERIODS) - ctl->bus->latency_ns, 0LL);
	return ns + (ns >> timing->margin_shift) + recovery_ns;
}

/* Return when the next transfer, of the kind given, may start. */
int ws0010_wait_ready(struct ws0010_controller *ctl, bool read, bool rs)
{
	struct ws0010_timing *timing = &ctl->timing;
	s64 wait = timing->job ? ws0010_wait_without_poll(ctl, read) : -1;
	ktime_t ready = ktime_add(timing->begun, wait);
	int ret;

	if (wait < 0) {
		ret = ws0010_wait_idle(ctl);
		if (ret)
			return ret;
		ready = ktime_add_ns(timing->ended,
				     ctl->chip->has_recovery_time ? timing->period_ns / 2 : 0);
	}

	ret = ws0010_prepare(ctl, read, rs);
	if (!ret)
		ws0010_wait_until(max(ready, timing->next_write));
	return ret;
}

/* Return: the status of the idle controller. The counter settles after the flag falls. */
int ws0010_read_counter(struct ws0010_controller *ctl)
{
	struct ws0010_timing *timing = &ctl->timing;
	int ret;

	/* Well after the learned time, one read serves as the poll too. */
	if (timing->job && ws0010_polls(ctl, ws0010_current_job(ctl)) &&
	    ws0010_trusts(ctl, WS0010_TRUST_COUNTING) &&
	    ktime_sub(max(ktime_get(), timing->next_status), timing->begun) >
	    timing->job->learned_ns * 3 / 2 + 2 * WS0010_PERIOD_MIN_NS) {
		ret = ws0010_read_status(ctl);
		if (ret < 0)
			return ret;
		if (!(ret & WS0010_STATUS_BUSY)) {
			ws0010_job_ended(timing, ktime_get(), timing->job->learned_ns);
			return ret;
		}
	}

	ret = ws0010_wait_idle(ctl);
	if (ret)
		return ret;

	ws0010_wait_until(ktime_add_ns(timing->ended, timing->period_ns * 3 / 2));
	return ws0010_read_status(ctl);
}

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
/* Each such poll lowers the time by 1/1024. Once it is believed, that step doubles each time. */
#define WS0010_LOWER_SHIFT	10
/* The strobes of a poll take about this many times the bus's latency. */
#define WS0010_POLL_LATENCIES	4
/* Data that takes longer than this is always polled, since the poll then costs little. */
#define WS0010_MEASURE_MAX_NS	(100 * NSEC_PER_USEC)
/*
 * A measured time has a margin of 1/64. A fault doubles it, and each quiet spell halves
 * it. At the widest, the flag itself is in doubt, and no job gets less than its limit.
 */
#define WS0010_MARGIN_SHIFT	6
#define WS0010_WIDEST_SHIFT	1
#define WS0010_MARGIN_QUIET_MS	(10 * 60 * MSEC_PER_SEC)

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

	if (ctl->chip->slow_home)
		durations[WS0010_JOB_HOME] = durations[WS0010_JOB_CLEAR];
	else
		durations[WS0010_JOB_HOME].limit_ns =
			max(durations[WS0010_JOB_HOME].limit_ns,
			    durations[WS0010_JOB_INSTRUCTION].limit_ns);
	ctl->timing.margin_shift = WS0010_MARGIN_SHIFT;
}

static void ws0010_wait_until(struct ws0010_controller *ctl, ktime_t deadline)
{
	ktime_t start = ktime_get();
	s64 left = ktime_sub(deadline, start);
	unsigned long us;

	if (left > WS0010_SPIN_NS) {
		us = DIV_ROUND_UP((u32)left, NSEC_PER_USEC);
		usleep_range(us, us + us / 256 + 1);
		ctl->timing.slept_ns += ktime_sub(ktime_get(), start) - WS0010_SPIN_NS;
		return;
	}

	/* ndelay() overshoots, by a sixth on arm64, so close in on the deadline. */
	while (left > 0) {
		ndelay((u32)left * 3 / 4);
		left = ktime_sub(deadline, ktime_get());
	}
}

/* Wait by the clock alone, where the busy flag cannot be read or does not tell. */
void ws0010_pause(struct ws0010_controller *ctl, u32 ns)
{
	ws0010_wait_until(ctl, ktime_add_ns(ktime_get(), ns));
}

/* Send nothing for @ns from now, whatever the busy flag says. */
void ws0010_hold_writes(struct ws0010_controller *ctl, u32 ns)
{
	ctl->timing.next_write = ktime_add_ns(ktime_get(), ns);
}

/* The supply has just come on, so send nothing until the power-on reset has ended. */
void ws0010_timing_powered_on(struct ws0010_controller *ctl)
{
	ws0010_hold_writes(ctl, ctl->chip->power_on_ms * NSEC_PER_MSEC);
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

/* While it is not known how fast the controller is, or whether its flag works */
void ws0010_timing_set_slow(struct ws0010_controller *ctl, bool slow)
{
	ctl->timing.slow = slow;
}

static void ws0010_forget_times(struct ws0010_timing *timing)
{
	for (int job = 0; job < WS0010_JOBS; job++) {
		timing->durations[job].learned_ns = timing->first_poll_ns;
		timing->durations[job].on_time = 0;
	}
	timing->measured_ns = 0;
}

/* Let whatever the controller is doing end. If it was out of step, it may have seemed busy. */
void ws0010_timing_restart(struct ws0010_controller *ctl)
{
	ws0010_wait_until(ctl, ctl->timing.next_write);
	ws0010_pause(ctl, max(ws0010_job_limit(ctl, WS0010_JOB_DATA),
			 ws0010_job_limit(ctl, WS0010_JOB_CLEAR)));
	ctl->timing.job = NULL;
	ws0010_forget_times(&ctl->timing);
}

/* The busy flag was seen up @rise_ns after a job began. */
void ws0010_timing_flag_rose(struct ws0010_controller *ctl, u32 rise_ns)
{
	const struct ws0010_chip *chip = ctl->chip;

	/*
	 * Where the status may not be read soon after a write, the rise cannot be
	 * timed. Reads of RAM are then first polled at a quarter of their limit.
	 */
	if (rise_ns < 2 * chip->status_delay_ns)
		rise_ns = chip->job_ns[WS0010_JOB_DATA] / 4;
	ctl->timing.first_poll_ns = rise_ns;
	ws0010_forget_times(&ctl->timing);
}

/* A measured time holds for one frame. If that @failed, a wait may have been too short. */
void ws0010_timing_end_frame(struct ws0010_controller *ctl, bool failed)
{
	struct ws0010_timing *timing = &ctl->timing;
	struct ws0010_duration *data = &timing->durations[WS0010_JOB_DATA];
	ktime_t now = ktime_get();

	if (failed) {
		timing->margin_shift = max(timing->margin_shift - 1, WS0010_WIDEST_SHIFT);
		timing->margin_changed = now;
	} else if (ktime_ms_delta(now, timing->margin_changed) > WS0010_MARGIN_QUIET_MS) {
		timing->margin_shift = min(timing->margin_shift + 1, WS0010_MARGIN_SHIFT);
		timing->margin_changed = now;
		/* While frames are measured nothing else lowers this, so learn it again. */
		data->learned_ns = max(data->learned_ns / 8 * 7, timing->first_poll_ns);
		data->on_time = 0;
	}
	timing->measured_ns = 0;
}

/* Return: how long the busy flag stays up for @job, or 0 if that was not seen. For any task. */
u32 ws0010_job_seen_ns(const struct ws0010_controller *ctl, enum ws0010_job job)
{
	u32 ns = READ_ONCE(ctl->timing.durations[job].learned_ns);

	return ns > READ_ONCE(ctl->timing.first_poll_ns) ? ns : 0;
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

/* A wait may end before its limit only while the counter would show a write that was lost. */
static bool ws0010_may_hurry(const struct ws0010_controller *ctl)
{
	return ws0010_trusts(ctl, WS0010_TRUST_COUNTING) &&
	       ctl->timing.margin_shift > WS0010_WIDEST_SHIFT;
}

/* Return: whether data could be sent on a measured time, with no poll. */
bool ws0010_can_measure(const struct ws0010_controller *ctl)
{
	return ws0010_trusts(ctl, WS0010_TRUST_TIMING) && ws0010_may_hurry(ctl) &&
	       ws0010_polls(ctl, WS0010_JOB_DATA) &&
	       ctl->timing.durations[WS0010_JOB_DATA].learned_ns <= WS0010_MEASURE_MAX_NS;
}

/* Return: roughly how many microseconds @job takes, with its transfer. */
u32 ws0010_job_cost(const struct ws0010_controller *ctl, enum ws0010_job job)
{
	const struct ws0010_duration *time = &ctl->timing.durations[job];
	u32 ns = time->limit_ns;

	if (ws0010_polls(ctl, job) && ws0010_may_hurry(ctl))
		ns = max(time->learned_ns, ctl->chip->status_delay_ns);
	return 1 + ns / NSEC_PER_USEC + ctl->bus->latency_ns / (NSEC_PER_USEC / 4);
}

static int ws0010_prepare(struct ws0010_controller *ctl, bool read, bool rs, u8 byte)
{
	struct ws0010_bus *bus = ctl->bus;

	return bus->ops->prepare ? bus->ops->prepare(bus, read, rs, byte) : 0;
}

/* Return: the busy flag and the address counter, whether or not the controller is busy. */
int ws0010_read_status(struct ws0010_controller *ctl)
{
	int status = ws0010_prepare(ctl, true, false, 0);

	if (status)
		return status;

	ws0010_wait_until(ctl, ctl->timing.next_status);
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
		/* A poll that took longer may have been preempted before it looked at the flag. */
		u32 longest_ns = (u32)age_ns / 3 + WS0010_POLL_LATENCIES * ctl->bus->latency_ns;

		if (time->on_time >= WS0010_ON_TIME_POLLS &&
		    ktime_sub(ktime_get(), timing->begun) < age_ns + longest_ns)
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

/* The counter settles a period and a half after the flag has fallen. */
static void ws0010_job_ended(struct ws0010_controller *ctl, ktime_t ended, u32 took_ns)
{
	struct ws0010_timing *timing = &ctl->timing;
	u32 period_ns = clamp_t(u32, took_ns / WS0010_JOB_PERIODS, WS0010_PERIOD_MIN_NS,
				WS0010_PERIOD_MAX_NS);

	timing->job = NULL;
	timing->next_status = max(timing->next_status, ktime_add_ns(ended, period_ns * 3 / 2));
	if (ctl->chip->has_recovery_time)
		timing->next_write = max(timing->next_write, ktime_add_ns(ended, period_ns / 2));
}

static int ws0010_poll(struct ws0010_controller *ctl)
{
	struct ws0010_timing *timing = &ctl->timing;
	struct ws0010_duration *time = timing->job;
	s64 timeout = (s64)time->limit_ns * WS0010_TIMEOUT_FACTOR + WS0010_TIMEOUT_NS;
	s64 age, busy_age = -1;
	int ret;

	ret = ws0010_prepare(ctl, true, false, 0);
	if (ret)
		return ret;

	age = ws0010_may_hurry(ctl) ? time->learned_ns : max(time->learned_ns, time->limit_ns);
	ws0010_wait_until(ctl, max(ktime_add(timing->begun, age), timing->next_status));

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
			ws0010_pause(ctl, WS0010_SPIN_NS + (age >> 2));
	}

	if (busy_age >= 0)
		ws0010_learn_busy(ctl, busy_age);
	else
		ws0010_learn_ready(ctl, age);
	ws0010_job_ended(ctl, ktime_get(), min(age, timeout));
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
	ws0010_wait_until(ctl, end);
	ws0010_job_ended(ctl, end, 0);
	return 0;
}

/* Return: whether the current job can be waited out on the time measured in this frame. */
static bool ws0010_measure_holds(const struct ws0010_controller *ctl)
{
	enum ws0010_job job = ws0010_current_job(ctl);

	return ctl->timing.measured_ns &&
	       (job == WS0010_JOB_DATA ||
		(job == WS0010_JOB_INSTRUCTION && ctl->chip->data_is_slowest));
}

static u32 ws0010_measured_wait(const struct ws0010_controller *ctl)
{
	u32 ns = ctl->timing.measured_ns, recovery_ns = 0;

	/* The half period need only have passed when the next strobe ends. */
	if (ctl->chip->has_recovery_time)
		recovery_ns = max((s64)(ns / WS0010_DATA_HALF_PERIODS) - ctl->bus->latency_ns, 0LL);
	return ns + (ns >> ctl->timing.margin_shift) + recovery_ns;
}

/* Return when the next transfer may start: a read, or a write of @byte. */
int ws0010_wait_ready(struct ws0010_controller *ctl, bool read, bool rs, u8 byte)
{
	struct ws0010_timing *timing = &ctl->timing;
	s64 wait = 0;
	int ret = 0;

	if (timing->job && !ws0010_polls(ctl, ws0010_current_job(ctl)))
		wait = (s64)ws0010_job_limit(ctl, ws0010_current_job(ctl)) - ctl->bus->latency_ns;
	else if (timing->job && !read && ws0010_measure_holds(ctl))
		wait = ws0010_measured_wait(ctl);
	else
		ret = ws0010_wait_idle(ctl);

	ret = ret ?: ws0010_prepare(ctl, read, rs, byte);
	if (!ret)
		ws0010_wait_until(ctl, max(ktime_add(timing->begun, wait), timing->next_write));
	return ret;
}

/* Return: the status of the idle controller, once its counter has settled. */
int ws0010_read_counter(struct ws0010_controller *ctl)
{
	struct ws0010_timing *timing = &ctl->timing;
	int ret;

	/* Well after the learned time, one read serves as the poll too. */
	if (timing->job && ws0010_polls(ctl, ws0010_current_job(ctl)) &&
	    ws0010_may_hurry(ctl) &&
	    ktime_sub(max(ktime_get(), timing->next_status), timing->begun) >
	    timing->job->learned_ns * 3 / 2 + 2 * WS0010_PERIOD_MIN_NS) {
		ret = ws0010_read_status(ctl);
		if (ret < 0)
			return ret;
		if (!(ret & WS0010_STATUS_BUSY)) {
			ws0010_job_ended(ctl, ktime_get(), timing->job->learned_ns);
			return ret;
		}
	}

	return ws0010_wait_idle(ctl) ?: ws0010_read_status(ctl);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * A controller ignores what it is sent while it is busy with a job. There are two
 * ways to wait for the job to end:
 *
 * - Its limit: a fixed time that is enough for any ordinary module. This is the way
 *   without a working busy flag, and where a poll could not end the wait sooner.
 *
 * - The busy flag. The driver learns when it falls for each kind of job, sleeps until
 *   then, and polls. One poll is usually enough.
 *
 * These are all the reasons to trust a wait less:
 *
 *   Effect		Reason					Until
 *
 *   Each limit is	The module is not tested yet, has lost	Its reads are
 *   four times as	text at full speed, or has been busy	tested again
 *   long		past a limit
 *
 *   No poll comes	The counter would not show a lost	The same
 *   before the		write
 *   limit		There has been a fault			Ten minutes later
 *
 *   No poll at all	The flag has failed its test		It is tested again
 *			It has read as up while idle		Ten minutes later
 */

#include <linux/delay.h>
#include <linux/sched.h>

#include "controller.h"
#include "trace.h"

/* Going to sleep and waking take about this long, so a shorter wait is spun. */
#define WS0010_SPIN_NS		(100 * NSEC_PER_USEC)

/* A busy flag is stuck once it has been up for this many limits, and this much longer. */
#define WS0010_TIMEOUT_FACTOR	8
#define WS0010_TIMEOUT_NS	(20 * NSEC_PER_MSEC)

/* A slow module gets this many times each limit, where it cannot be polled. */
#define WS0010_SLOW_FACTOR	4

/* For this long after a fault or a misread, the busy flag is relied on less. */
#define WS0010_DOUBT_MS		(10 * 60 * MSEC_PER_SEC)

/* A job takes at least ten periods of the controller's oscillator. */
#define WS0010_JOB_PERIODS	10
#define WS0010_PERIOD_MIN_NS	3700
#define WS0010_PERIOD_MAX_NS	40000

/*
 * Each time that the first poll finds a job ended, the next comes sooner by 1/4096.
 * After 64 such jobs in a row the step starts to double, to follow a quicker controller.
 */
#define WS0010_LOWER_SHIFT	12
#define WS0010_ON_TIME_POLLS	64

/* One poll on ordinary GPIOs takes less than this. */
#define WS0010_POLL_NS		(16 * NSEC_PER_USEC)

/* The three effects in the table above */
static bool ws0010_has_long_limits(const struct ws0010_controller *ctl)
{
	return ctl->trust.slow || ctl->timing.overran;
}

static bool ws0010_polls_late(const struct ws0010_controller *ctl)
{
	return !ws0010_trusts(ctl, WS0010_TRUST_COUNTING) ||
	       ktime_before(ktime_get(), ctl->timing.late_polls_until);
}

bool ws0010_flag_is_usable(const struct ws0010_controller *ctl)
{
	return ws0010_trusts(ctl, WS0010_TRUST_BUSY_FLAG) &&
	       !ktime_before(ktime_get(), ctl->timing.flag_unused_until);
}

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

/* Wait for @ns, whatever the controller is doing. */
void ws0010_pause(struct ws0010_controller *ctl, u32 ns)
{
	ws0010_wait_until(ctl, ktime_add_ns(ktime_get(), ns));
}

/* Send nothing for @ns from now, whatever the busy flag says. */
void ws0010_hold_writes(struct ws0010_controller *ctl, u32 ns)
{
	ctl->timing.next_write = ktime_add_ns(ktime_get(), ns);
}

static void ws0010_forget_times(struct ws0010_timing *timing)
{
	for (int job = 0; job < WS0010_JOBS; job++) {
		struct ws0010_duration *time = &timing->durations[job];

		time->learned_ns = timing->first_poll_ns;
		time->on_time = 0;
		time->last_up_ns = 0;
		WRITE_ONCE(time->seen_ns, 0);
	}
}

/* The supply has just come on, so send nothing until the power-on reset has ended. */
void ws0010_timing_powered_on(struct ws0010_controller *ctl)
{
	ws0010_hold_writes(ctl, ctl->chip->power_on_ms * NSEC_PER_MSEC);
}

/* Nothing is known of what the controller is doing, so wait for its longest job. */
void ws0010_timing_lost_track(struct ws0010_controller *ctl)
{
	ws0010_wait_until(ctl, ctl->timing.next_write);
	ws0010_pause(ctl, max(ws0010_job_limit(ctl, WS0010_JOB_DATA),
			      ws0010_job_limit(ctl, WS0010_JOB_CLEAR)));
	ctl->timing.busy = false;

	/* A controller that was out of step may have seemed busy when it was not. */
	ws0010_forget_times(&ctl->timing);
}

/* The busy flag has passed its test, in which it was up @rise_ns after a job began. */
void ws0010_timing_flag_tested(struct ws0010_controller *ctl, u32 rise_ns)
{
	struct ws0010_timing *timing = &ctl->timing;

	timing->first_poll_ns = rise_ns;
	timing->overran = false;
	timing->late_polls_until = 0;
	timing->flag_unused_until = 0;
	ws0010_forget_times(timing);
}

/*
 * The flag of an idle controller has read as up. If it can also read as down while
 * the controller is busy, a poll would end a wait too soon. So stop polling for a while.
 */
void ws0010_timing_flag_misread(struct ws0010_controller *ctl)
{
	ctl->timing.flag_unused_until = ktime_add_ms(ktime_get(), WS0010_DOUBT_MS);
}

/* The controller has been started again after a fault, which a short wait may have caused. */
void ws0010_timing_recovered(struct ws0010_controller *ctl)
{
	ctl->timing.late_polls_until = ktime_add_ms(ktime_get(), WS0010_DOUBT_MS);
}

/* The transfer just made, which was @written or else read, has set the controller to @job. */
void ws0010_job_begun(struct ws0010_controller *ctl, enum ws0010_job job, bool written)
{
	struct ws0010_timing *timing = &ctl->timing;

	timing->busy = true;
	timing->job = job;
	timing->begun = ktime_get();
	if (written)
		timing->next_status = ktime_add_ns(timing->begun, ctl->chip->status_delay_ns);
	cond_resched();
}

/* Return: the limit of @job, or its chip's own if the device tree gives a shorter one. */
static u32 ws0010_worst_time(const struct ws0010_controller *ctl, enum ws0010_job job)
{
	return max(ctl->timing.durations[job].limit_ns, ctl->chip->job_ns[job]);
}

/* Return: how long @job is given when the busy flag is not polled. */
u32 ws0010_job_limit(const struct ws0010_controller *ctl, enum ws0010_job job)
{
	if (ws0010_has_long_limits(ctl))
		return WS0010_SLOW_FACTOR * ws0010_worst_time(ctl, job);
	return ctl->timing.durations[job].limit_ns;
}

/* Return: whether @job is waited for by the busy flag, and not by its limit. */
static bool ws0010_polls(const struct ws0010_controller *ctl, enum ws0010_job job)
{
	u32 worst_ns = ws0010_worst_time(ctl, job);

	/* A poll takes several transfers. Through an expander, that outlasts a short job. */
	if (!ws0010_flag_is_usable(ctl) || ctl->bus->latency_ns >= worst_ns / 4)
		return false;

	/* An ordinary LCD has stored a character before its status may be read. */
	return ctl->chip->status_delay_ns < worst_ns || ws0010_has_long_limits(ctl) ||
	       ws0010_polls_late(ctl);
}

/* Return: how long after @job has begun it is first polled. */
static u32 ws0010_first_poll_ns(const struct ws0010_controller *ctl, enum ws0010_job job)
{
	const struct ws0010_duration *time = &ctl->timing.durations[job];

	if (ws0010_polls_late(ctl))
		return max(time->learned_ns, time->limit_ns);
	return time->learned_ns;
}

/* Return: roughly how many microseconds @job takes, with the four accesses that send it. */
u32 ws0010_job_cost(const struct ws0010_controller *ctl, enum ws0010_job job)
{
	u32 ns = ws0010_polls(ctl, job) ? ws0010_first_poll_ns(ctl, job) :
					  ws0010_job_limit(ctl, job);

	return 1 + ns / NSEC_PER_USEC + ctl->bus->latency_ns / (NSEC_PER_USEC / 4);
}

/* Return: how long the busy flag stays up for @job, or 0 if that is not known. For any task. */
u32 ws0010_job_seen_ns(const struct ws0010_controller *ctl, enum ws0010_job job)
{
	return READ_ONCE(ctl->timing.durations[job].seen_ns);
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

/*
 * The flag was still up @age_ns into the job, so poll the next such job a little later.
 * Being preempted cannot make this time too long, as it could the time of the flag's fall.
 */
static void ws0010_learn_later(struct ws0010_timing *timing, u32 age_ns)
{
	struct ws0010_duration *time = &timing->durations[timing->job];

	time->last_up_ns = age_ns;
	time->learned_ns = age_ns + age_ns / 128;
	time->on_time = 0;
	if (age_ns > time->limit_ns)
		timing->overran = true;
}

/* The first poll, @age_ns into the job, found the flag down. So try the next a little sooner. */
static void ws0010_learn_sooner(struct ws0010_timing *timing, s64 age_ns)
{
	struct ws0010_duration *time = &timing->durations[timing->job];
	int doublings;

	/* A poll that came late says nothing about the learned time. */
	if (age_ns > time->learned_ns + time->learned_ns / 4)
		return;

	time->on_time = min(time->on_time + 1, WS0010_ON_TIME_POLLS + WS0010_LOWER_SHIFT - 1);
	doublings = max(time->on_time - WS0010_ON_TIME_POLLS, 0);
	time->learned_ns -= time->learned_ns >> (WS0010_LOWER_SHIFT - doublings);
	time->learned_ns = max(time->learned_ns, timing->first_poll_ns);
}

/*
 * The flag was down by @down_ns into the job. For busy_times_us, it falls between that
 * and the time at which it was last seen up, which is worth telling if the two are close.
 */
static void ws0010_note_busy_time(struct ws0010_duration *time, s64 down_ns)
{
	u32 up_ns = time->last_up_ns;

	if (down_ns < up_ns - up_ns / 8)	/* The controller has become quicker. */
		WRITE_ONCE(time->seen_ns, 0);
	else if (up_ns && down_ns <= up_ns + up_ns / 8 + WS0010_POLL_NS)
		WRITE_ONCE(time->seen_ns, (up_ns + (u32)down_ns) / 2);
}

/*
 * The job ended at @ended, and took about @took_ns. The address counter settles a period
 * and a half of the oscillator later, and some chips take no write for half a period.
 */
static void ws0010_job_ended(struct ws0010_controller *ctl, ktime_t ended, u32 took_ns)
{
	struct ws0010_timing *timing = &ctl->timing;
	u32 period_ns = clamp_t(u32, took_ns / WS0010_JOB_PERIODS, WS0010_PERIOD_MIN_NS,
				WS0010_PERIOD_MAX_NS);

	timing->busy = false;
	timing->next_status = max(timing->next_status, ktime_add_ns(ended, period_ns * 3 / 2));
	if (ctl->chip->has_recovery_time)
		timing->next_write = max(timing->next_write, ktime_add_ns(ended, period_ns / 2));
}

static int ws0010_poll(struct ws0010_controller *ctl)
{
	struct ws0010_timing *timing = &ctl->timing;
	struct ws0010_duration *time = &timing->durations[timing->job];
	s64 timeout_ns = (s64)time->limit_ns * WS0010_TIMEOUT_FACTOR + WS0010_TIMEOUT_NS;
	ktime_t first = ktime_add_ns(timing->begun, ws0010_first_poll_ns(ctl, timing->job));
	s64 age_ns, up_ns = -1;
	ktime_t ended;
	int ret;

	ret = ws0010_prepare(ctl, true, false, 0);
	if (ret)
		return ret;

	ws0010_wait_until(ctl, max(first, timing->next_status));
	for (;;) {
		age_ns = ktime_sub(ktime_get(), timing->begun);
		ret = ws0010_read_flag(ctl);
		if (ret < 0)
			return ret;
		if (!(ret & WS0010_STATUS_BUSY))
			break;
		if (age_ns > timeout_ns)
			return -ETIMEDOUT;

		/* This finds the flag's fall to within 3%, and sleeps once a job is very long. */
		up_ns = age_ns;
		ws0010_pause(ctl, age_ns >> 5);
	}
	ended = ktime_get();

	if (up_ns >= 0)
		ws0010_learn_later(timing, up_ns);
	else
		ws0010_learn_sooner(timing, age_ns);
	ws0010_note_busy_time(time, ktime_sub(ended, timing->begun));
	ws0010_job_ended(ctl, ended, min(age_ns, timeout_ns));
	return 0;
}

/* Return when the current job has ended. */
int ws0010_wait_idle(struct ws0010_controller *ctl)
{
	struct ws0010_timing *timing = &ctl->timing;
	ktime_t end;

	if (!timing->busy)
		return 0;
	if (ws0010_polls(ctl, timing->job))
		return ws0010_poll(ctl);

	end = ktime_add_ns(timing->begun, ws0010_job_limit(ctl, timing->job));
	ws0010_wait_until(ctl, end);
	ws0010_job_ended(ctl, end, 0);
	return 0;
}

/* Return when the next transfer may start: a read, or a write of @byte. */
int ws0010_wait_ready(struct ws0010_controller *ctl, bool read, bool rs, u8 byte)
{
	struct ws0010_timing *timing = &ctl->timing;
	ktime_t ready = 0;
	int ret;

	if (timing->busy && ws0010_polls(ctl, timing->job)) {
		ret = ws0010_poll(ctl);
		if (ret)
			return ret;
	} else if (timing->busy) {
		/* The transfer takes a while to reach the controller, which counts too. */
		ready = ktime_add_ns(timing->begun, ws0010_job_limit(ctl, timing->job));
		ready = ktime_sub_ns(ready, ctl->bus->latency_ns);
	}

	ret = ws0010_prepare(ctl, read, rs, byte);
	if (ret)
		return ret;

	ws0010_wait_until(ctl, max(ready, timing->next_write));
	return 0;
}

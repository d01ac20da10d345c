// SPDX-License-Identifier: GPL-2.0
/*
 * The times that the manual promises. The file stays open, since close() would hurry
 * the worker. Time is counted in instructions, so these are exact on any host.
 */

#include "rig.h"

/* As in protocol.rst */
#define FOLLOW_MS	20

static const struct rig rigs[] = {
	{ "ks0066", .ks0066 = true },
	{ "ks0066-readable", .ks0066 = true, .readable = true },
	{ "ws0010" },
	{ "ws0010-readable", .readable = true },
	{ "ws0010-spi", .link = SPI_BYTES },
};

static int64_t now_us(void)
{
	return now_ns() / 1000;
}

static void sleep_until(int64_t us)
{
	if (us > now_us())
		usleep(us - now_us());
}

/* Return: when the next rewrite began to store, to within 2 ms, if that is near @about. */
static int64_t rewrite_near(int64_t about)
{
	unsigned int data;

	sleep_until(about - 300000);
	for (data = panel().counts.data; panel().counts.data == data; sleep_ms(2))
		expect_le(now_us(), about + 300000);
	return now_us();
}

/* Return: when the first rewrite did. */
static int64_t up(const struct rig *rig)
{
	rig_up(rig);
	return rewrite_near(now_us() + (rig->readable ? 9000000 : 10000000));
}

static void expect_to_follow(int fd, char letter)
{
	int64_t start = now_us();

	lcd_write(fd, format("\r%c", letter));
	sleep_until(start + 1000 * FOLLOW_MS);
	expect_eq(panel().glass[0][0], letter);
}

/* Each write comes 3 ms later in a rewrite than the last one did. */
TEST_EACH_OWN(text_follows_a_write_at_any_moment_of_a_rewrite, rigs)
{
	int64_t period = row->readable ? 9000000 : 10000000, rewrite = up(row);
	int fd = lcd_open();

	for (int i = 0; i < 20; i++) {
		context("%d ms from the first byte of a rewrite", 3 * i - 42);
		rewrite += period;
		sleep_until(rewrite + 1000 * (3 * i - 42));
		expect_to_follow(fd, 'a' + i);
	}
}

TEST_EACH_OWN(rewrites_keep_their_period, rigs)
{
	int64_t period = row->readable ? 9000000 : 10000000, last = up(row);

	for (int i = 0; i < 4; i++) {
		int64_t next = rewrite_near(last + period);

		expect_le(llabs(next - last - period), 5000);
		last = next;
	}
}

TEST_OWN(a_long_timeout_ends_on_time_and_holds_no_write_up)
{
	int64_t start;
	int fd;

	RIG(.ks0066 = true);
	attr_set("check_interval_ms", "0");
	attr_set("idle_timeout_s", "600");
	fd = lcd_open();
	for (int i = 0; i < 3; i++) {
		start = now_us();
		expect_to_follow(fd, 'a' + i);
		expect(panel().lit);
		sleep_until(start + 600000000 - 1000);
		expect(panel().lit);
		sleep_until(start + 600000000 + 1000 * FOLLOW_MS);
		expect(!panel().lit);
		sleep_ms(80);
	}
}

TEST_OWN(a_slow_marquee_steps_on_time)
{
	static const char text[] = "abcdefghijklmnopqrstuvwxyz";
	int64_t start;

	RIG(.ks0066 = true);
	attr_set("line_overflow", "marquee");
	put(text);
	attr_set("scroll_step_ms", "7001");
	start = now_us();

	/* Text rests at its start for four steps. */
	for (int step = 4; step < 10; step++) {
		context("step %d", step);
		sleep_until(start + step * 7001000LL - 5000);
		expect_eq(panel().glass[0][0], text[step - 4]);
		sleep_ms(5 + FOLLOW_MS);
		expect_eq(panel().glass[0][0], text[step - 3]);
	}
}

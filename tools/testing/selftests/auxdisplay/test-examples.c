// SPDX-License-Identifier: GPL-2.0
/* The scripts in Documentation/examples, under busybox */

#include <sched.h>
#include <signal.h>
#include <sys/mount.h>
#include <sys/wait.h>
#include <time.h>

#include "rig.h"

/* For a script that is sourced, since the guest has no network */
#define FAKE_IP \
	"ip() { echo '2: eth0    inet 192.0.2.7/24 brd 192.0.2.255 scope global eth0';" \
	"echo '3: wlan0    inet 198.51.100.9/24 scope global wlan0'; };"

static void fake_proc(const char *name, const char *text)
{
	char *file = format("/tmp/%s", name);

	expect(!write_text(file, text));
	expect(!mount(file, format("/proc/%s", name), NULL, MS_BIND, NULL));
}

/* Return: the time of day, which will hold for a minute. */
static char *fake_machine(const char *host)
{
	time_t now;

	expect(!unshare(CLONE_NEWNS) && !sethostname(host, strlen(host)));
	fake_proc("loadavg", "1.25 0.50 0.10 1/50 99\n");
	fake_proc("uptime", "273906.42 100.00\n");
	expect(!write_text("/tmp/sensor", "47850\n"));

	sleep(61 - time(NULL) % 60);
	now = time(NULL);
	return format("%02ld:%02ld", now / 3600 % 24, now / 60 % 60);
}

TEST_OWN(status_fills_four_rows)
{
	FILE *script;
	char *clock;

	RIG(.cols = 20, .rows = 4);
	clock = fake_machine("pi");
	script = popen(FAKE_IP "SENSOR=/tmp/sensor; set 1; . /examples/status.sh", "r");
	await_glass(format("pi             %s|192.0.2.7|load 1.25       47°C|up 3d 4h 5m", clock),
		    2000);
	expect_eq(pclose(script), 0);
	expect_glass("");
}

TEST_OWN(status_turns_pages_and_does_without_network_and_sensor)
{
	FILE *script;
	char *first;

	RIG();
	first = format("a-very-lon %s|no address", fake_machine("a-very-long-host-name"));
	script = popen("/examples/status.sh 9", "r");
	await_glass(first, 2000);
	expect_ge(await_glass("load 1.25|up 3d 4h 5m", 6000), 3900);
	expect_ge(await_glass(first, 6000), 3900);
	expect_eq(pclose(script), 0);
}

TEST_OWN(status_leaves_no_stale_screen_however_it_is_stopped)
{
	static const int signals[] = { SIGTERM, SIGHUP, SIGKILL };
	char *first;

	RIG();
	put("before");
	first = format("pi         %s|no address", fake_machine("pi"));
	for (int i = 0; i < ARRAY_SIZE(signals); i++) {
		pid_t script = fork();

		if (!script)
			_exit(execl("/examples/status.sh", "status.sh", NULL));
		await_glass(first, 2000);
		sleep_ms(100);
		expect(!kill(script, signals[i]) && waitpid(script, NULL, 0) == script);
		await_glass("before", 100);
	}
}

static const struct {
	const char *name, *command, *glass;
} bars[] = {
	{ "ends", "bar.sh 0 100", "              0%|████████████100%" },
	{ "one-and-two-dots", "bar.sh 10 12", "█▏           10%|█▍           12%" },
	{ "three-and-four-dots", "bar.sh 5 7", "▋             5%|▊             7%" },
	{ "labels", "bar.sh cpu=50 é=25", "cpu ████     50%|é   ██       25%" },
	{ "long-label", "bar.sh temperature=50", "temperat██   50%" },
	{ "odd-numbers", "bar.sh 08.9% 250",
	  "█             8%|████████████100%" },
	{ "more-than-rows", "bar.sh 25 50 100",
	  "███          25%|██████       50%" },
	{ "input", "printf '90 90\\n\\n25\\r\\n' | bar.sh", "███          25%" },
	{ "unended-input", "printf '90\\n50' | bar.sh", "██████       50%" },
};

TEST_EACH_OWN(bar_draws, bars)
{
	RIG();
	learn_drawings("é▏▍▋▊");
	shell("PATH=/examples:$PATH; %s", row->command);
	expect_glass(row->glass);
}

TEST_OWN(marquee_moves_a_character_at_a_time_in_its_row)
{
	static const char * const frames[] = {
		"ä°ü 0123456789ab", "°ü 0123456789abc", "ü 0123456789abc", " 0123456789abc",
		"0123456789abc   ", "123456789abc   ä",
	};
	FILE *script;

	RIG();
	put("stays\nwill go");
	script = popen("/examples/marquee.sh -r 2 -n 1 ä°ü 0123456789abc", "r");
	for (int i = 0; i < ARRAY_SIZE(frames); i++)
		await_glass(format("stays|%s", frames[i]), 2000);
	expect_eq(pclose(script), 0);
	sleep_ms(3000);
	expect_glass(format("stays|%s", frames[0]));
}

TEST_OWN(marquee_without_a_count_returns_and_the_text_moves_on)
{
	RIG();
	shell("timeout 1 /examples/marquee.sh 0123456789abcdefghij");
	await_glass("456789abcdefghij", 3000);
}

TEST_OWN(marquee_leaves_text_that_fits_still)
{
	RIG();
	shell("timeout 5 /examples/marquee.sh ä°ü 0123456789ab");
	expect_glass("ä°ü 0123456789ab");
}

static const struct {
	const char *name, *glass;
} commands[] = {
	{ "status.sh 5", "load 1.25|up 3d 4h 5m" },
	{ "bar.sh 50", "████████         50%" },
	{ "marquee.sh 0123456789abcdefghij", "0123456789abcdefghij" },
};

/* status.sh takes its screen with it, so look while each one runs. */
static void expect_to_draw(const char *lcd, const char *command, const char *glass)
{
	FILE *script = popen(format("LCD=%s timeout 20 /examples/%s", lcd, command), "r");

	await_glass(glass, 20000);
	expect_eq(pclose(script), 0);
}

TEST_OWN(lcd_names_another_display)
{
	RIG();
	put("first");
	use(1);
	RIG(.cols = 20);
	fake_machine("pi");
	for (int i = 0; i < ARRAY_SIZE(commands); i++)
		expect_to_draw("/dev/lcd1", commands[i].name, commands[i].glass);
	use(0);
	expect_glass("first");
}

TEST_OWN(lcd_may_be_a_lasting_name)
{
	RIG(.cols = 20);
	fake_machine("pi");
	expect(!symlink(display->node, "/tmp/lcd-front"));
	for (int i = 0; i < ARRAY_SIZE(commands); i++) {
		put("\f");
		expect_to_draw("/tmp/lcd-front", commands[i].name, commands[i].glass);
	}
	shell("LCD=/tmp/lcd-front /examples/clock.sh 1");
}

TEST_OWN(bad_arguments_change_nothing)
{
	static const char * const bad[] = {
		"status.sh soon", "bar.sh 50 half", "bar.sh cpu=", "bar.sh -5", "marquee.sh",
		"marquee.sh -r 3 text", "marquee.sh -n some text", "clock.sh soon",
	};

	RIG();
	put("kept");
	for (int i = 0; i < ARRAY_SIZE(bad); i++)
		shell("/examples/%s 2>/tmp/said; [ $? = 2 ] && [ -s /tmp/said ]", bad[i]);
	expect_glass("kept");
}

/* In what is expected, ₁ is the bar at the top, ₂ the one at the bottom, and ₃ both. */
static const struct {
	const char *name;
	int cols, rows;
	const char *time, *shown;
} clocks[] = {
	{ "0-to-3", 16, 2, "01 23",
	  "█₁█ ₁█ ·₃₃█ ₃₃█|█₂█ ₂█₂·█₂₂ ₂₂█" },
	{ "4-to-7", 16, 2, "45 67",
	  "█₂█ █₃₃·█₃₃ ₁₁█|  █ ₂₂█·█₂█   █" },
	{ "with-date", 20, 4, "08 09",
	  /* 1 */ "  █₁█ █₃█·█₁█ █₃█|"
	  /* 2 */ "  █₂█ █₂█·█₂█ ₂₂█||     2030-01-02" },
	{ "too-small", 8, 2, "12 45", " 12:45" },
};

TEST_EACH_OWN(clock_shows_big_digits, clocks)
{
	RIG(.cols = row->cols, .rows = row->rows);
	shell("date() { echo %s 2030-01-02; }; set 1; . /examples/clock.sh", row->time);
	expect_glass(row->shown);
	if (row->cols > 8)
		expect_glyph(3, "\x1f\x1f\x00\x00\x00\x00\x1f\x1f");
}

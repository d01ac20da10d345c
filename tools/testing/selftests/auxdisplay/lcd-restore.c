// SPDX-License-Identifier: GPL-2.0
/*
 * A fixture's teardown does not run after a timeout or Ctrl-C. So the tests run in a child,
 * and the first process only waits, and then puts the settings back.
 *
 * The tests draw in a notice, so the user's screen comes back by itself, with its glyphs,
 * cursor and marquees. Where there are no notices, its text alone is written again.
 */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "kselftest.h"
#include "lcd-device.h"
#include "lcd-restore.h"

/* A setting that this display lacks reads as "", and so never differs. */
static struct {
	const char *name, *value;
} saved[] = {
	{ "geometry" }, { "buffer_width" }, { "font_table" }, { "contrast" }, { "encoding" },
	{ "line_overflow" }, { "page_overflow" }, { "scroll_step_ms" }, { "check_interval_ms" },
	{ "idle_timeout_s" }, { "backlight_timeout_s" }, { "wake_on" }, { "on_shutdown" },
};

static const char *saved_text;
/* The harness gives each test a process group. This is shared, and has the newest. */
static pid_t *test_group;

static int restore_settings(void)
{
	int failure = 0;

	for (size_t i = 0; i < ARRAY_SIZE(saved); i++) {
		int ret;

		if (!strcmp(lcd_get(saved[i].name), saved[i].value))
			continue;

		ret = lcd_set(saved[i].name, saved[i].value);
		if (ret) {
			ksft_print_msg("cannot set %s back to %s\n", saved[i].name, saved[i].value);
			failure = ret;
		}
	}
	return failure;
}

static int write_saved_text(void)
{
	char *rows = format("%s", saved_text), *text = "\f";
	int ret;

	for (int y = 0; rows; y++)
		text = format("%s\e[Lx0y%d;%s", text, y, strsep(&rows, "\n"));

	ret = lcd_set("encoding", "utf-8");
	if (ret)
		return ret;

	return lcd_write(lcd.fd, format("%s\e[Lx0y0;", text));
}

static int restore(void)
{
	int text_error, settings_error;

	/* The text needs the user's geometry, and may itself change the encoding. */
	restore_settings();
	text_error = lcd.has_notices ? lcd_write(lcd.fd, "\e[Lt") : write_saved_text();
	settings_error = restore_settings();

	/* A panel that does not respond has failed the tests already, and the driver keeps all. */
	lcd_sync();
	return text_error ? text_error : settings_error;
}

int lcd_save_and_open(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(saved); i++)
		saved[i].value = lcd_get(saved[i].name);
	saved_text = lcd_get("screen");

	lcd.fd = open(lcd.node, lcd.own_front ? O_RDWR : O_WRONLY);
	return lcd.fd < 0 ? errno : 0;
}

const char *lcd_saved_text(void)
{
	return saved_text;
}

int lcd_enter_test(void)
{
	*test_group = getpgrp();
	return restore_settings();
}

static bool is_blank(const char *text)
{
	return !text[strspn(text, "\n ")];
}

/* Return: @child's exit status, or KSFT_FAIL if it was killed or another of @signals came. */
static int wait_for_tests(pid_t child, const sigset_t *signals)
{
	int number, status = 0;

	do {
		sigwait(signals, &number);
	} while (number == SIGCHLD && waitpid(child, &status, WNOHANG) != child);

	if (number == SIGCHLD && WIFEXITED(status))
		return WEXITSTATUS(status);

	if (number != SIGCHLD)
		kill(child, SIGKILL);
	if (*test_group)
		kill(-*test_group, SIGKILL);
	/* No test may change a setting after it has been put back. */
	while (wait(NULL) > 0)
		;

	ksft_print_msg("the tests were stopped\n");
	return KSFT_FAIL;
}

int lcd_run_and_restore(int (*run_tests)(void))
{
	static const int awaited[] = { SIGCHLD, SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };
	sigset_t signals, before;
	int status, ret;
	pid_t child;

	test_group = mmap(NULL, sizeof(*test_group), PROT_READ | PROT_WRITE,
			  MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (test_group == MAP_FAILED || prctl(PR_SET_CHILD_SUBREAPER, 1))
		ksft_exit_fail_msg("cannot watch the tests: %m\n");

	sigemptyset(&signals);
	for (size_t i = 0; i < ARRAY_SIZE(awaited); i++)
		sigaddset(&signals, awaited[i]);
	signal(SIGCHLD, SIG_DFL);
	sigprocmask(SIG_BLOCK, &signals, &before);

	/* The first open after boot clears the boot message, which no notice would bring back. */
	if (!is_blank(saved_text) && is_blank(lcd_get("screen")))
		write_saved_text();

	child = fork();
	if (!child) {
		sigprocmask(SIG_SETMASK, &before, NULL);
		exit(run_tests());
	}
	if (child < 0)
		ksft_print_msg("cannot start the tests: %m\n");
	status = child < 0 ? KSFT_FAIL : wait_for_tests(child, &signals);

	ret = restore();
	if (ret) {
		ksft_print_msg("the display is not as it was found: %s\n", strerror(ret));
		return KSFT_FAIL;
	}
	return status;
}

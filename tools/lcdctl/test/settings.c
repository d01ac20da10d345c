// SPDX-License-Identifier: GPL-2.0
/*
 * A child process puts the settings back, since this one cannot after SIGKILL. It
 * is sent each old value through a pipe, and acts when that closes. It shares the
 * open device, so the notice lasts until the settings are as they were.
 */

#include <fcntl.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/machine.h"
#include "display.h"
#include "settings.h"

#define MAX_SETTINGS	8

struct setting {
	char name[32];
	char value[32];
};

static const int fatal_signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM, 0 };
static int to_child = -1;
static pid_t child;

static bool write_value(const char *name, const char *value)
{
	const char *path = path_in(display.folder, name);
	int fd = open(path, O_WRONLY);
	bool done = fd >= 0 && write(fd, value, strlen(value)) > 0;

	if (!done)
		warn("cannot set %s to %s", path, value);
	if (fd >= 0)
		close(fd);
	return done;
}

static noreturn void run_child(int from_parent)
{
	struct setting old[MAX_SETTINGS];
	int count = 0;

	while (count < MAX_SETTINGS &&
	       read(from_parent, &old[count], sizeof(*old)) == sizeof(*old)) {
		int first = 0;

		/* Only the first value of each setting is the user's. */
		while (strcmp(old[first].name, old[count].name))
			first++;
		count += first == count;
	}
	while (count--)
		if (!display_has(old[count].name, old[count].value))
			write_value(old[count].name, old[count].value);
	_exit(EXIT_SUCCESS);
}

void settings_restore(void)
{
	if (to_child < 0)
		return;
	close(to_child);
	waitpid(child, NULL, 0);
	to_child = -1;
}

static void restore_and_die(int number)
{
	settings_restore();
	signal(number, SIG_DFL);
	raise(number);
}

static void start_child(void)
{
	sigset_t all, before;
	int ends[2];

	/* The child keeps them blocked, and leaves the group that a shell would kill. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	child = pipe(ends) ? -1 : fork();
	if (child < 0)
		err(EXIT_SYSTEM, "cannot start a process");
	if (!child) {
		close(ends[1]);
		run_child(ends[0]);
	}
	setpgid(child, child);
	close(ends[0]);
	to_child = ends[1];

	atexit(settings_restore);
	for (const int *number = fatal_signals; *number; number++)
		if (signal(*number, restore_and_die) == SIG_IGN)
			signal(*number, SIG_IGN);
	sigprocmask(SIG_SETMASK, &before, NULL);
}

bool setting_change(const char *name, const char *value)
{
	struct setting old;

	if (display_has(name, value))
		return true;
	if (to_child < 0)
		start_child();

	snprintf(old.name, sizeof(old.name), "%s", name);
	snprintf(old.value, sizeof(old.value), "%s", display_get(name));
	if (write(to_child, &old, sizeof(old)) != sizeof(old))
		err(EXIT_SYSTEM, "cannot save %s", name);
	return write_value(name, value);
}

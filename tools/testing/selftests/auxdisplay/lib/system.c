// SPDX-License-Identifier: GPL-2.0
/* Files, time and processes. A test is short-lived, and frees nothing. */

#include <stdarg.h>
#include <sys/wait.h>
#include <time.h>

#include "harness.h"

static char *vformat(const char *text, va_list args)
{
	char *result;

	expect(vasprintf(&result, text, args) >= 0);
	return result;
}

char *format(const char *text, ...)
{
	va_list args;
	char *result;

	va_start(args, text);
	result = vformat(text, args);
	va_end(args);
	return result;
}

char *read_file(const char *path)
{
	FILE *file = fopen(path, "r");
	char *text = NULL;
	size_t size = 0;

	if (!file)
		return NULL;
	if (getdelim(&text, &size, '\0', file) < 0)
		text = ferror(file) ? NULL : "";
	fclose(file);
	return text;
}

int write_file(const char *path, const void *bytes, size_t len)
{
	int fd = open(path, O_WRONLY | (strncmp(path, "/tmp/", 5) ? 0 : O_CREAT | O_TRUNC), 0644);
	int error;

	if (fd < 0)
		return -1;
	if (write(fd, bytes, len) == len)
		return close(fd);

	error = errno;
	close(fd);
	errno = error;
	return -1;
}

int write_text(const char *path, const char *text)
{
	return write_file(path, text, strlen(text));
}

void shell(const char *text, ...)
{
	va_list args;
	char *command;

	va_start(args, text);
	command = vformat(text, args);
	va_end(args);
	if (system(command))
		fail("failed: %s", command);
}

void sleep_ms(unsigned int ms)
{
	usleep(1000 * ms);
}

uint64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

/*
 * On a busy host the alarm can ring before the guest is asleep. Giving the count of
 * wake-ups back makes the kernel give up then, where it would sleep for ever.
 */
void suspend(void)
{
	const char *count = "/sys/power/wakeup_count";

	for (int seconds = 3; ; seconds *= 2) {
		expect(!write_text("/sys/class/rtc/rtc0/wakealarm", "0"));
		expect(!write_text(count, read_file(count)));
		expect(!write_text("/sys/class/rtc/rtc0/wakealarm", format("+%d", seconds)));
		if (!write_text("/sys/power/state", "freeze"))
			return;
		expect(errno == EBUSY && seconds < 100);
	}
}

void join(pid_t child)
{
	int status;

	expect(waitpid(child, &status, 0) == child);
	expect_eq(status, 0);
}

static uint64_t state;

void seed(uint64_t value)
{
	state = value * 0x9e3779b97f4a7c15;
}

unsigned int pick(unsigned int count)
{
	state = state * 6364136223846793005 + 1442695040888963407;
	return (state >> 33) % count;
}

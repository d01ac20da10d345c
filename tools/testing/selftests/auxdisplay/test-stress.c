// SPDX-License-Identifier: GPL-2.0
/* Everything at once, for the kernel's own checkers to watch */

#include <sys/mman.h>

#include "rig.h"

#define WRITERS		3
#define SUSPENDS	2
#define REBINDS		8

static struct {
	bool stop;
	unsigned int writes, looks, settings, notices;
} *shared;

static bool running(void)
{
	return !__atomic_load_n(&shared->stop, __ATOMIC_RELAXED);
}

static void count(unsigned int *counter)
{
	__atomic_add_fetch(counter, 1, __ATOMIC_RELAXED);
}

/* One write of 4096 bytes, which fills the glass with the writer's letter over and over */
static void writer(int number)
{
	char text[4096];

	for (int i = 0; i < sizeof(text); i++)
		text[i] = i % 64 == 0 ? '\f' : i % 64 == 32 ? '\n' : 'A' + number;

	while (running()) {
		int fd = open(display->node, O_WRONLY | (pick(4) ? 0 : O_SYNC));

		for (int n = pick(6); fd >= 0 && n; n--) {
			if (write(fd, text, sizeof(text)) == sizeof(text))
				count(&shared->writes);
			else
				expect(errno == ENODEV || errno == EIO);
			if (!pick(8) && write(fd, "\e[L*", 4) != 4)
				expect(errno == ENODEV || errno == EIO);
			if (!pick(4))
				fsync(fd);
		}
		close(fd);
		sleep_ms(pick(10));
	}
}

/* Bursts of notices that end in every way, some with their files open */
static void notifier(int number)
{
	static const char * const texts[] = {
		"\e[LT;held", "\e[LT1;timed, and too long for the widest row", "\e[Lt",
	};

	while (running()) {
		int fd = open(display->node, O_WRONLY | (pick(2) ? 0 : O_NONBLOCK));

		for (int n = pick(5); fd >= 0 && n; n--) {
			const char *text = texts[pick(ARRAY_SIZE(texts))];

			if (write(fd, text, strlen(text)) > 0)
				count(&shared->notices);
			else
				expect(errno == ENODEV);
			sleep_ms(pick(8) ? pick(20) : 1100);
		}
		close(fd);
		sleep_ms(pick(4) ? 0 : 1500);
	}
}

/* In any mode, a write leaves no letter but its own, and that in the first two rows. */
static void watcher(int number)
{
	while (running()) {
		char *text = pick(2) ? attr_get("screen") : read_file(display->node);

		if (text && *text >= 'A' && *text < 'A' + WRITERS) {
			char letter_or_blank[] = { *text, ' ', '\n', '\0' };

			if (text[strspn(text, letter_or_blank)] ||
			    !strchr(strchr(text, '\n'), *text))
				fail("a torn write: %s", text);
			count(&shared->looks);
		}
		attr_get("status");
		sleep_ms(2);
	}
}

static void setter(int number)
{
	static const char * const settings[][2] = {
		{ "geometry", "16x2" }, { "geometry", "8x2" }, { "geometry", "20x4" },
		{ "font_table", "english-russian" }, { "font_table", "english-japanese" },
		{ "font_table", "auto" },
		{ "line_overflow", "marquee" }, { "line_overflow", "marquee" },
		{ "line_overflow", "wrap" }, { "line_overflow", "clip" },
		{ "page_overflow", "scroll" }, { "page_overflow", "restart" },
		{ "scroll_step_ms", "1" }, { "scroll_step_ms", "0" },
		{ "encoding", "raw" }, { "encoding", "utf-8" },
		{ "check_interval_ms", "1" }, { "check_interval_ms", "0" },
		{ "idle_timeout_s", "1" }, { "idle_timeout_s", "0" },
	};

	while (running()) {
		const char * const *setting = settings[pick(ARRAY_SIZE(settings))];

		if (!attr_try(setting[0], setting[1]))
			count(&shared->settings);
		sleep_ms(pick(40));
	}
}

static void binder(int number)
{
	for (int i = 0; i < REBINDS; i++) {
		sleep_ms(300 + pick(900));
		unbind();
		sleep_ms(pick(30));
		rebind();

		/* Binding resets the settings, and the setter alone would rarely get this far. */
		attr_try("scroll_step_ms", "20");
		attr_try("line_overflow", i % 2 ? "wrap" : "marquee");
		attr_try("page_overflow", "scroll");
	}
}

static void sleeper(int number)
{
	for (int i = 0; i < SUSPENDS; i++) {
		sleep_ms(1000 + pick(2000));
		suspend();
	}
}

static pid_t start(void (*role)(int number), int number)
{
	pid_t child = fork();

	if (!child) {
		seed(number);
		role(number);
		_exit(0);
	}
	return child;
}

static const struct rig rigs[] = {
	{ "gpio", .readable = true, .vdd = true },
	{ "spi", .link = SPI_BYTES },
};

TEST_EACH_OWN(writers_settings_suspend_and_unbind, rigs)
{
	pid_t children[WRITERS + 2], suspender, notices;

	shared = mmap(NULL, sizeof(*shared), PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	rig_up(row);

	for (int i = 0; i < ARRAY_SIZE(children); i++)
		children[i] = start(i < WRITERS ? writer : i == WRITERS ? watcher : setter, i);
	notices = start(notifier, 12);
	suspender = start(sleeper, 10);
	join(start(binder, 11));
	join(suspender);
	shared->stop = true;
	join(notices);
	for (int i = 0; i < ARRAY_SIZE(children); i++)
		join(children[i]);

	printf("# %u writes, %u looks, %u settings, %u notices\n", shared->writes, shared->looks,
	       shared->settings, shared->notices);
	/* The kernel warns of each suspend that its alarm cut short. */
	log_take("PM: ");
	log_take("Freezing ");
	expect(shared->writes && shared->looks && shared->settings && shared->notices);
	attr_set("geometry", "16x2");
	attr_set("idle_timeout_s", "0");
	/* The last notice ends meanwhile. */
	sleep_ms(1100);
	put("\fstill here");
	expect_glass("still here");
}

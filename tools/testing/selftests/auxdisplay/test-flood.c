// SPDX-License-Identifier: GPL-2.0
/* Long writes. The benchmark has the time that they take. */

#include <sched.h>
#include <signal.h>
#include <sys/wait.h>

#include "rig.h"

/*
 * Megabytes with no newline. Ten are slow under emulation, and are spent on the two
 * modes that keep most state.
 */
static const struct {
	const char *name, *line, *page;
	size_t megabytes;
	const char *glass;
} modes[] = {
	{ "clip", "clip", "scroll", 1, "start..........." },
	{ "wrap", "wrap", "restart", 1, "end.............|................" },
	{ "wrap-and-scroll", "wrap", "scroll", 10, "................|end" },
	{ "marquee", "marquee", "scroll", 10, "start..........." },
};

TEST_EACH_OWN(loses_only_what_the_manual_says, modes)
{
	size_t size = row->megabytes << 20;
	char *text = malloc(size + 3);

	memset(text, '.', size);
	memcpy(text, "start", 5);
	memcpy(text + 250, "kept!!lost", 10);
	memcpy(text + size, "end", 3);

	RIG();
	attr_set("line_overflow", row->line);
	attr_set("page_overflow", row->page);
	attr_set("scroll_step_ms", "0");
	put_bytes(text, size + 3);
	expect_glass(row->glass);

	if (!strcmp(row->line, "marquee")) {
		for (int i = 0; i < 10; i++)
			put("\e[LR");
		expect_glass(".kept!!   start.");
	}
}

static void look_by_read(void)
{
	expect(!strncmp(read_file(display->node), "whole ", 6));
}

static void look_in_sysfs(void)
{
	expect(!strncmp(attr_get("screen"), "whole ", 6));
}

static void look_at_the_glass(void)
{
	expect_glass("whole");
}

/* In the middle of a piece, the mark would go to the second row and then be cleared. */
static void write_a_mark(void)
{
	int fd = open(display->node, O_WRONLY | O_NONBLOCK);

	lcd_write(fd, "\e7!\e8");
	expect(!strncmp(read_file(display->node), "whole!", 6));
	close(fd);
}

static const struct {
	const char *name;
	void (*interrupt)(void);
} interruptions[] = {
	{ "read", look_by_read },
	{ "sysfs", look_in_sysfs },
	{ "glass", look_at_the_glass },
	{ "writer", write_a_mark },
};

/* A real-time task wakes while another is in the middle of a write. */
TEST_EACH_OWN(nobody_sees_part_of_4096_bytes, interruptions)
{
	char *piece = format("\fpart\n%4084s\fwhole", "");
	pid_t writer;

	RIG(.ks0066 = true);
	put(piece);
	writer = fork();
	expect(writer >= 0);
	if (!writer)
		for (int fd = lcd_open(); ; )
			lcd_write(fd, piece);

	expect(!sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }));
	for (int i = 0; i < 40; i++) {
		usleep(2500);
		row->interrupt();
	}
	expect_eq(waitpid(writer, NULL, WNOHANG), 0);
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
}

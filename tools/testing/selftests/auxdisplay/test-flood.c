// SPDX-License-Identifier: GPL-2.0
/* Megabytes with no newline. The benchmark has the time that ten take in each mode. */

#include "rig.h"

/* Ten are slow under emulation, and are spent on the two modes that keep most state. */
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

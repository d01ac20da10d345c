// SPDX-License-Identifier: GPL-2.0
/* The emulated panel's files */

#include <stdarg.h>

#include "rig.h"

static int panel_file(int which)
{
	static const char * const names[] = { "state", "control", "replay" };
	static int fds[PANELS][ARRAY_SIZE(names)];
	int *fd = &fds[panel_number()][which];

	if (!*fd)
		*fd = open(format("/sys/kernel/debug/lcdsim/%d/%s", panel_number(), names[which]),
			   (which ? O_WRONLY : O_RDONLY) | O_CLOEXEC);
	expect(*fd > 0);
	return *fd;
}

struct lcdsim_state panel(void)
{
	struct lcdsim_state state;

	expect_eq(pread(panel_file(0), &state, sizeof(state), 0), sizeof(state));
	return state;
}

/* The idle check hides the cursor while it reads, and may be under way at any moment. */
struct lcdsim_state panel_at_rest(void)
{
	for (int tries = 0; tries < 100; tries++) {
		struct lcdsim_state state = panel();

		sleep_ms(15);
		if (panel().counts.transfers == state.counts.transfers)
			return state;
	}
	fail("the bus never rests");
}

void panel_set(const char *text, ...)
{
	char words[512];
	va_list args;
	int len;

	va_start(args, text);
	len = vsnprintf(words, sizeof(words), text, args);
	va_end(args);
	if (write(panel_file(1), words, len) != len)
		fail("the panel refused \"%s\": %m", words);
}

void panel_replay(const struct lcdsim_edge *edges, size_t count)
{
	expect_eq(write(panel_file(2), edges, count * sizeof(*edges)), count * sizeof(*edges));
}

void expect_no_breach(void)
{
	static const char * const names[] = LCDSIM_BREACH_NAMES;
	struct lcdsim_counts counts = panel().counts;

	for (int i = 0; i < LCDSIM_BREACHES; i++)
		if (counts.breaches[i])
			fail("panel %d counted %u of: %s", panel_number(), counts.breaches[i],
			     names[i]);
}

void recount(void)
{
	if (!display->injected)
		expect_no_breach();
	panel_set("recount");
}

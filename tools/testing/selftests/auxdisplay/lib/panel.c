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

void lower_set(const char *words)
{
	display++;
	panel_set("%s", words);
	display--;
}

struct lcdsim_state lower_panel(void)
{
	struct lcdsim_state state;

	display++;
	state = panel();
	display--;
	return state;
}

/* CGRAM, and the counts but for transfers and breaches, stay those of the upper controller. */
static void join_lower(struct lcdsim_state *state, const struct lcdsim_state *lower)
{
	memcpy(state->glass[2], lower->glass, 2 * sizeof(*lower->glass));
	state->rows += lower->rows;
	state->lit &= lower->lit;
	state->counts.transfers += lower->counts.transfers;
	for (int i = 0; i < LCDSIM_BREACHES; i++)
		state->counts.breaches[i] += lower->counts.breaches[i];
	if (!lower->cursor && !lower->blink)
		return;

	/* Two cursors are no cursor in the right place. */
	state->cursor_col = state->cursor || state->blink ? -1 : lower->cursor_col;
	state->cursor_row = 2 + lower->cursor_row;
	state->cursor = lower->cursor;
	state->blink = lower->blink;
}

struct lcdsim_state panel(void)
{
	struct lcdsim_state state, lower;

	expect_eq(pread(panel_file(0), &state, sizeof(state), 0), sizeof(state));
	if (display->two_controllers) {
		lower = lower_panel();
		join_lower(&state, &lower);
	}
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

void spoil(const char *words)
{
	struct lcdsim_state before = panel(), after;

	panel_set("%s", words);
	after = panel();
	if (look_alike(&before, &after))
		fail("\"%s\" did no harm", words);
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
	if (display->two_controllers)
		lower_set("recount");
}

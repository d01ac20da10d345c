// SPDX-License-Identifier: GPL-2.0
/* What lcdctl test and troubleshooting.rst advise for a WS0010 whose rows noise has swapped */

#include "rig.h"

#define TRIALS	200

static const struct {
	const char *name;
	enum lcdsim_low_pins low_pins;
	int least, most;	/* in a hundred */
} wirings[] = {
	{ "all-low", LCDSIM_LOW_PINS_GROUNDED, 10, 100 },
	{ "db3-high", LCDSIM_LOW_PINS_DB3_HIGH, 0, 4 },
};

/* A clock ticks past the next rewrite. Return: the last text, as expect_glass() takes it. */
static char *run_clock(int *time)
{
	char *text = NULL;

	for (int tick = 0; tick < 12; tick++, ++*time) {
		text = format("12:%02d:%02d", *time / 60 % 60, *time % 60);
		put(format("\f%s\nMonday", text));
		sleep_ms(1000);
	}
	return format("%s|Monday", text);
}

TEST_EACH_OWN(db3_decides_how_often_a_lost_strobe_swaps_the_rows, wirings)
{
	int time = 0, swaps = 0;

	RIG(.settings = format("lit_line_change_swaps low_pins=%d", row->low_pins));
	display->injected = true;
	seed(1);
	for (int trial = 0; trial < TRIALS; trial++) {
		char *text;

		sleep_ms(pick(10000));
		panel_set("fault_at=%u fault=%d", pick(4), LCDSIM_LOSE_STROBE);
		text = run_clock(&time);
		if (panel().swapped) {
			swaps++;
			put("\e[LI\e[Lc\e[Lb");
			text = run_clock(&time);
		}
		expect_glass(text);
	}
	printf("# %d of %d lost strobes swapped the rows\n", swaps, TRIALS);
	expect_ge(100 * swaps, row->least * TRIALS);
	expect_le(100 * swaps, row->most * TRIALS);
}

// SPDX-License-Identifier: GPL-2.0
/* Choosing between rewriting cells, shifting, Home and Clear */

#include <linux/math.h>
#include <linux/string.h>

#include "glass.h"

/* Return: the address that a place on the glass shows at @shift, or 0 if it shows none. */
u8 ws0010_glass_address(const struct ws0010_glass *glass, unsigned int shift,
			unsigned int col, unsigned int row)
{
	unsigned int address = ws0010_geometry_address(&glass->setup.geometry, col, row);
	unsigned int line = address & WS0010_LINE_2;

	if (line && glass->ctl.one_line)
		return 0;
	if (shift)
		address = line + (address - line + shift) % ws0010_line_len(glass->ctl.one_line);
	return WS0010_DDRAM + address;
}

/* Return: the shifts to the left, or negated to the right, of the shorter way round. */
int ws0010_glass_steps(const struct ws0010_glass *glass, unsigned int from, unsigned int to)
{
	int ring = ws0010_line_len(glass->ctl.one_line);
	int steps = (to + ring - from) % ring;

	return steps > ring / 2 ? steps - ring : steps;
}

/* What it takes to show a frame at some shift, in bytes to write */
struct ws0010_tally {
	unsigned int changed;
	unsigned int inked;
	bool ink_stays;
};

/* Lay @frame out in glass->want for @shift. */
static struct ws0010_tally ws0010_plan_place(struct ws0010_glass *glass,
					     const struct ws0010_frame *frame, unsigned int shift)
{
	const struct ws0010_geometry *geometry = &glass->setup.geometry;
	struct ws0010_tally tally = {};
	const u8 *code = frame->codes;

	memset(&glass->want[WS0010_DDRAM], 0, WS0010_RAM_END - WS0010_DDRAM);

	for (int row = 0; row < geometry->rows; row++) {
		for (int col = 0; col < geometry->cols; col++, code++) {
			u8 address = ws0010_glass_address(glass, shift, col, row);
			u8 old = glass->ram[address];

			if (!address)
				continue;

			glass->want[address] = *code;
			tally.changed += old != *code;
			tally.inked += *code != ' ';
			tally.ink_stays |= !old || (old == *code && old != ' ');
		}
	}
	return tally;
}

static bool ws0010_plan_can_shift(const struct ws0010_glass *glass, int steps)
{
	int room = WS0010_LINE_LEN - ws0010_geometry_extent(&glass->setup.geometry);
	int shift = glass->shift + steps;
	const struct ws0010_bus *bus = glass->ctl.bus;

	/* A shift cannot be read. Only four lines, by falling out of step, tell of its loss. */
	if (bus->readable && bus->width != 4)
		return false;

	/* Where the length of a line is in doubt, the glass must never look past its 40th byte. */
	return glass->ctl.chip->exact_lines || (shift >= 0 && shift <= room);
}

/* Choose how to reach @frame, and leave in glass->want what RAM must then hold. */
struct ws0010_plan ws0010_glass_plan(struct ws0010_glass *glass, const struct ws0010_frame *frame)
{
	const struct ws0010_ctl *ctl = &glass->ctl;
	unsigned int ring = ws0010_line_len(ctl->one_line);
	int steps = ws0010_glass_steps(glass, glass->frame_shift, frame->shift);
	u32 write = ws0010_ctl_cost(ctl, WS0010_TASK_DATA);
	u32 home = ws0010_ctl_cost(ctl, WS0010_TASK_HOME);
	struct ws0010_plan best = { .shift = glass->shift };
	struct ws0010_tally tally = ws0010_plan_place(glass, frame, best.shift);
	unsigned int placed = best.shift;
	u32 least = tally.changed * write;
	u32 cost;

	/* Clear would make text flicker that is, or may be, there already. */
	cost = ws0010_ctl_cost(ctl, WS0010_TASK_CLEAR) + (ctl->chip->clear_homes ? 0 : home) +
	       tally.inked * write;
	if (cost < least && !tally.ink_stays) {
		best = (struct ws0010_plan){ .clear = true };
		least = cost;
	}

	if (glass->shift && home < least) {
		placed = 0;
		cost = home + ws0010_plan_place(glass, frame, placed).changed * write;
		if (cost < least) {
			best = (struct ws0010_plan){ .home = true };
			least = cost;
		}
	}

	if (steps && ws0010_plan_can_shift(glass, steps)) {
		placed = (glass->shift + ring + steps) % ring;
		cost = abs(steps) * ws0010_ctl_cost(ctl, WS0010_TASK_INSTRUCTION) +
		       ws0010_plan_place(glass, frame, placed).changed * write;
		if (cost < least)
			best = (struct ws0010_plan){ .steps = steps, .shift = placed };
	}

	if (placed != best.shift)
		ws0010_plan_place(glass, frame, best.shift);
	memcpy(&glass->want[WS0010_CGRAM], frame->cgram, sizeof(frame->cgram));
	return best;
}

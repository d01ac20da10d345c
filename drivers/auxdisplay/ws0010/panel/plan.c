// SPDX-License-Identifier: GPL-2.0
/* Choosing between rewriting cells, shifting, Home and Clear */

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/string.h>

#include "controller.h"

/* Return: the address that a cell of the display shows at @shift, or 0 if it shows none. */
u8 ws0010_cell_address(const struct ws0010_setup *setup, unsigned int shift,
		       unsigned int col, unsigned int row)
{
	unsigned int address = ws0010_layout_address(&setup->geometry, col, row);
	unsigned int line = address & WS0010_LINE_2;

	if (line && setup->one_line)
		return 0;
	if (shift)
		address = line + (address - line + shift) % ws0010_line_len(setup->one_line);
	return WS0010_DDRAM + address;
}

/* Return: the shifts to the left, or negated to the right, of the shorter way round. */
int ws0010_shift_steps(const struct ws0010_setup *setup, unsigned int from, unsigned int to)
{
	int ring = ws0010_line_len(setup->one_line);
	int steps = (to + ring - from) % ring;

	return steps > ring / 2 ? steps - ring : steps;
}

/**
 * struct ws0010_tally - what it takes to show a frame at some shift
 * @changed: the cells that differ from the shadow
 * @not_blank: the cells to write after a Clear
 * @text_stays: some of the new text is, or may be, on the display already
 */
struct ws0010_tally {
	unsigned int changed;
	unsigned int not_blank;
	bool text_stays;
};

/* Lay the frame out in ctl->target for @shift. */
static struct ws0010_tally ws0010_plan_place(struct ws0010_controller *ctl, unsigned int shift)
{
	const struct ws0010_geometry *geometry = &ctl->shadow.setup.geometry;
	struct ws0010_tally tally = {};
	const u8 *code = ctl->frame.codes;

	memset(&ctl->target[WS0010_DDRAM], 0, WS0010_RAM_END - WS0010_DDRAM);

	for (int row = 0; row < geometry->rows; row++) {
		for (int col = 0; col < geometry->cols; col++, code++) {
			u8 address = ws0010_cell_address(&ctl->shadow.setup, shift, col, row);
			u8 old = ctl->shadow.ram[address];

			if (!address)
				continue;

			ctl->target[address] = *code;
			tally.changed += old != *code;
			tally.not_blank += *code != ' ';
			tally.text_stays |= !old || (old == *code && old != ' ');
		}
	}
	return tally;
}

static bool ws0010_plan_can_shift(const struct ws0010_controller *ctl, int steps)
{
	int room = WS0010_LINE_LEN - ws0010_layout_extent(&ctl->shadow.setup.geometry);
	int shift = ctl->shadow.shift + steps;

	/*
	 * The shift cannot be read back. With nibbles, a lost strobe puts the
	 * controller out of step, which is found. On other buses it would go unseen.
	 */
	if (ctl->bus->readable && !ctl->bus->nibbles)
		return false;

	/* If a line may be longer than 40 bytes, the display must never show past the 40th. */
	return ctl->chip->lines_are_40 || (shift >= 0 && shift <= room);
}

/* Lay the glyphs out in ctl->target. Return: how many of their rows differ from the shadow. */
static unsigned int ws0010_plan_glyphs(struct ws0010_controller *ctl)
{
	const struct ws0010_frame *frame = &ctl->frame;
	unsigned int address = WS0010_CGRAM, changed = 0;

	memset(&ctl->target[WS0010_CGRAM], 0, WS0010_DDRAM - WS0010_CGRAM);
	for (int slot = 0; slot < WS0010_SLOTS; slot++, address += WS0010_GLYPH_ROWS) {
		if (!(frame->slots_used & BIT(slot)))
			continue;

		for (int row = 0; row < WS0010_GLYPH_ROWS; row++) {
			u8 byte = frame->glyphs[slot][row] | WS0010_GLYPH_HIGH_BIT;

			ctl->target[address + row] = byte;
			changed += ctl->shadow.ram[address + row] != byte;
		}
	}
	return changed;
}

/* Choose how to reach the frame, in ctl->plan, and leave in ctl->target what RAM must then hold. */
void ws0010_plan(struct ws0010_controller *ctl)
{
	const struct ws0010_frame *frame = &ctl->frame;
	unsigned int ring = ws0010_line_len(ctl->shadow.setup.one_line);
	int steps = ws0010_shift_steps(&ctl->shadow.setup, ctl->shadow.frame_shift, frame->shift);
	u32 write = ws0010_job_cost(ctl, WS0010_JOB_DATA);
	u32 home = ws0010_job_cost(ctl, WS0010_JOB_HOME);
	struct ws0010_tally tally = ws0010_plan_place(ctl, ctl->shadow.shift);
	struct ws0010_plan best = { .shift = ctl->shadow.shift, .writes = tally.changed };
	unsigned int placed = best.shift;
	u32 least = tally.changed * write;
	u32 cost;

	/* Clear would make text flicker that is, or may be, there already. */
	cost = ws0010_job_cost(ctl, WS0010_JOB_CLEAR) + (ctl->chip->clear_homes ? 0 : home) +
	       tally.not_blank * write;
	if (cost < least && !tally.text_stays) {
		best = (struct ws0010_plan){ .clear = true, .writes = tally.not_blank };
		least = cost;
	}

	if (ctl->shadow.shift && home < least) {
		placed = 0;
		tally = ws0010_plan_place(ctl, placed);
		cost = home + tally.changed * write;
		if (cost < least) {
			best = (struct ws0010_plan){ .home = true, .writes = tally.changed };
			least = cost;
		}
	}

	if (steps && ws0010_plan_can_shift(ctl, steps)) {
		placed = (ctl->shadow.shift + ring + steps) % ring;
		tally = ws0010_plan_place(ctl, placed);
		cost = abs(steps) * ws0010_job_cost(ctl, WS0010_JOB_INSTRUCTION) +
		       tally.changed * write;
		if (cost < least)
			best = (struct ws0010_plan){
				.steps = steps, .shift = placed, .writes = tally.changed,
			};
	}

	if (placed != best.shift)
		ws0010_plan_place(ctl, best.shift);
	best.writes += ws0010_plan_glyphs(ctl);
	ctl->plan = best;
}

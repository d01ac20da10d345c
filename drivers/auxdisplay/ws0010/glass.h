/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_GLASS_H
#define _WS0010_GLASS_H

#include "controller.h"
#include "frame.h"

/**
 * struct ws0010_glass - what the panel holds, if no fault has struck
 * @ctl: its controller
 * @ram: its RAM, by address; 0 where that is unknown
 * @want: the same for the frame in hand; 0 where it does not matter
 * @owners: as in the frame that filled CGRAM
 * @setup: as in the frame that it was started for
 * @frame_shift: the shift of the frame last drawn
 * @shift: the controller's own shift, to the left. It need not equal the other:
 *	what it does not do, rewriting cells does.
 * @control: the bits of the last Display Control
 * @cursor: the address of the cursor, or 0 if none shows
 * @half: which half of RAM the check reads
 * @check_at: where a check that gave way will go on reading, or 0
 * @blind: an instruction has just been sent whose effect cannot be read
 * @doubt: checks to go until the shift, which may have suffered, is set again
 */
struct ws0010_glass {
	struct ws0010_ctl ctl;
	u8 ram[WS0010_RAM_END];
	u8 want[WS0010_RAM_END];
	u16 owners[WS0010_SLOTS];
	struct ws0010_setup setup;
	u8 frame_shift;
	u8 shift;
	u8 control;
	u8 cursor;
	bool half;
	u8 check_at;
	bool blind;
	u8 doubt;
};

/**
 * struct ws0010_plan - the cheapest way to the next frame
 * @clear: start with Clear
 * @home: end with Home
 * @steps: or end with so many shifts to the left; negative for the right
 * @shift: the controller's shift when all is done
 */
struct ws0010_plan {
	bool clear;
	bool home;
	int steps;
	unsigned int shift;
};

/* plan.c: choosing */
struct ws0010_plan ws0010_glass_plan(struct ws0010_glass *glass, const struct ws0010_frame *frame);
u8 ws0010_glass_address(const struct ws0010_glass *glass, unsigned int shift,
			unsigned int col, unsigned int row);
int ws0010_glass_steps(const struct ws0010_glass *glass, unsigned int from, unsigned int to);

/* glass.c: drawing */
int ws0010_glass_start(struct ws0010_glass *glass, const struct ws0010_frame *frame, bool gentle);
int ws0010_glass_draw(struct ws0010_glass *glass, const struct ws0010_frame *frame, bool dark);
int ws0010_glass_shift(struct ws0010_glass *glass, int steps);

/* check.c: finding faults, on a readable bus; an error is a fault */
int ws0010_check_before(struct ws0010_glass *glass);
int ws0010_check_after(struct ws0010_glass *glass);
int ws0010_check_idle(struct ws0010_glass *glass, const bool *stale);

#endif

// SPDX-License-Identifier: GPL-2.0
/*
 * Finding out whether the panel still holds what it was sent. Only RAM and the
 * address counter can be read; the rest is set again from time to time.
 */

#include "controller.h"

/* RAM is read back in blocks of this size, every other one at each check. */
#define WS0010_CHECK_BLOCK	8
/* Text counts as standing still once it has not shifted for this many checks. */
#define WS0010_STILL_CHECKS	2

/**
 * ws0010_check_before_draw() - find a reset, before drawing hides the signs of it
 * @ctl: the controller
 *
 * A reset blanks DDRAM and zeroes the counter. It also selects 8 bits, which a
 * 4-bit bus cannot fail to notice later.
 *
 * Return: 0, a fault, or -ENODATA if a reset would have left no trace.
 */
int ws0010_check_before_draw(struct ws0010_controller *ctl)
{

	if (ctl->bus->nibbles)
		return 0;
	if (ctl->shadow.address != WS0010_DDRAM)
		return ws0010_verify_counter(ctl);

	for (int address = WS0010_DDRAM; address < WS0010_RAM_END; address++)
		if (ctl->shadow.ram[address] && ctl->shadow.ram[address] != ' ')
			return ws0010_verify_ram(ctl, address, &ctl->shadow.ram[address], 1);
	return -ENODATA;
}

/* Check the counter, and leave it at the cursor or else where a reset would move it from. */
int ws0010_check_after_draw(struct ws0010_controller *ctl)
{
	unsigned int counter = ctl->shadow.address - WS0010_DDRAM;
	int ret;

	ret = ws0010_verify_counter(ctl);
	if (ret)
		return ret;

	if (ctl->check.lines_due) {
		/* A stuck line would have turned that instruction into another. */
		ctl->check.lines_due = false;
		ctl->check.shift_countdown = ctl->check.shift_countdown ?: WS0010_STILL_CHECKS;
		ret = ctl->bus->nibbles ? ws0010_verify_address(ctl, WS0010_PARK) :
					     ws0010_verify_lines(ctl);
	} else if (ctl->shadow.address < WS0010_DDRAM || ctl->shadow.past_end ||
		   counter >> 4 == counter % 16) {
		/* Equal nibbles prove nothing: a dead or out-of-step controller gives them too. */
		ret = ws0010_verify_address(ctl, WS0010_PARK);
	} else {
		return 0;
	}
	if (ret || !ctl->shadow.cursor)
		return ret;

	return ws0010_verify_address(ctl, ctl->shadow.cursor);
}

/* Read a block at least, and the rest unless @interrupt is set by then. */
static int ws0010_check_ram(struct ws0010_controller *ctl, const bool *interrupt)
{
	unsigned int from = ctl->check.resume_at ?: WS0010_CGRAM, end;
	bool begun = false;
	int ret;

	for (; from < WS0010_RAM_END; from = end) {
		end = from + 1;
		if (!ctl->target[from] ||
		    from / WS0010_CHECK_BLOCK % 2 != ctl->check.odd_blocks)
			continue;

		if (begun && READ_ONCE(*interrupt)) {
			ctl->check.resume_at = from;
			return 0;
		}
		begun = true;

		while (end % WS0010_CHECK_BLOCK && ctl->target[end])
			end++;
		ret = ws0010_verify_ram(ctl, from, &ctl->target[from], end - from);
		if (ret)
			return ret;
	}

	ctl->check.resume_at = 0;
	ctl->check.odd_blocks = !ctl->check.odd_blocks;
	return 0;
}

/* Setting the shift again makes the text jump, so it is done once, when it stands still. */
static int ws0010_check_shift(struct ws0010_controller *ctl)
{
	bool invisible = !ctl->shadow.shift && !ctl->chip->slow_home;
	bool due = ctl->check.shift_countdown && !--ctl->check.shift_countdown;
	int steps = ctl->shadow.shift;

	if (!due && !invisible)
		return 0;

	if (ctl->chip->lines_are_40)
		steps = ws0010_shift_steps(&ctl->shadow.setup, 0, ctl->shadow.shift);
	return ws0010_send_parked(ctl, WS0010_HOME) ?:
	       ws0010_shift(ctl, steps);
}

/* The periodic check, just after a draw. It stops early once @interrupt is set. */
int ws0010_check_periodic(struct ws0010_controller *ctl, const bool *interrupt)
{
	int ret = 0;

	/* Hide the cursor, which follows the address counter. */
	if (ctl->shadow.cursor)
		ret = ws0010_send_parked(ctl, WS0010_CONTROL | WS0010_CONTROL_DISPLAY);
	if (!ret)
		ret = ws0010_send_parked(ctl, WS0010_ENTRY_MODE | WS0010_ENTRY_INCREMENT);
	if (!ret)
		ret = ws0010_check_ram(ctl, interrupt);
	if (!ret && !ctl->check.resume_at)
		ret = ws0010_check_shift(ctl) ?: ws0010_verify_lines(ctl);
	else if (!ret)
		ret = ws0010_seek(ctl, WS0010_PARK);
	if (!ret)
		ret = ws0010_send_parked(ctl, WS0010_CONTROL | ctl->shadow.control);
	if (!ret && ctl->shadow.cursor)
		ret = ws0010_seek(ctl, ctl->shadow.cursor);
	return ret ?: ws0010_verify_counter(ctl);
}

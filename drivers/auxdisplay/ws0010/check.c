// SPDX-License-Identifier: GPL-2.0
/*
 * Finding out whether the panel still holds what it was sent. Only RAM and the
 * address counter can be read; the rest is set again from time to time.
 */

#include "glass.h"

/* RAM is read back in blocks of this size, every other one at each check. */
#define WS0010_CHECK_BLOCK	8
/* The check after next, if nothing shifts in between, finds the text at rest. */
#define WS0010_DOUBT_CHECKS	2

/**
 * ws0010_check_before() - find a reset, before drawing wipes out its traces
 * @glass: the panel
 *
 * A reset blanks DDRAM and zeroes the counter. It also selects 8 bits, which a
 * 4-bit bus cannot fail to notice later.
 *
 * Return: 0, a fault, or -ENODATA if a reset would have left no trace.
 */
int ws0010_check_before(struct ws0010_glass *glass)
{
	struct ws0010_ctl *ctl = &glass->ctl;

	if (ctl->bus->width == 4)
		return 0;
	if (ctl->address != WS0010_DDRAM)
		return ws0010_ctl_verify(ctl);

	for (int address = WS0010_DDRAM; address < WS0010_RAM_END; address++)
		if (glass->ram[address] && glass->ram[address] != ' ')
			return ws0010_ctl_compare(ctl, address, &glass->ram[address], 1);
	return -ENODATA;
}

/* Check the counter, and leave it at the cursor or else where it can tell of a reset. */
int ws0010_check_after(struct ws0010_glass *glass)
{
	struct ws0010_ctl *ctl = &glass->ctl;
	unsigned int counter = ctl->address - WS0010_DDRAM;
	int ret;

	ret = ws0010_ctl_verify(ctl);
	if (ret)
		return ret;

	if (glass->blind) {
		/* A stuck line would have made it some other instruction, unseen. */
		glass->blind = false;
		glass->doubt = glass->doubt ?: WS0010_DOUBT_CHECKS;
		ret = ctl->bus->width == 4 ? ws0010_ctl_check_address(ctl, WS0010_PARK) :
					     ws0010_ctl_check_lines(ctl);
	} else if (ctl->address < WS0010_DDRAM || ctl->past_end || counter >> 4 == counter % 16) {
		/* A dead, floating or slipped bus reads as two equal nibbles too. */
		ret = ws0010_ctl_check_address(ctl, WS0010_PARK);
	} else {
		return 0;
	}
	if (ret || !glass->cursor)
		return ret;

	return ws0010_ctl_check_address(ctl, glass->cursor);
}

/* Read a block at least, and the rest unless the screen is @stale by then. */
static int ws0010_check_ram(struct ws0010_glass *glass, const bool *stale)
{
	unsigned int from = glass->check_at ?: WS0010_CGRAM, end;
	bool begun = false;
	int ret;

	for (; from < WS0010_RAM_END; from = end) {
		end = from + 1;
		if (!glass->want[from] || from / WS0010_CHECK_BLOCK % 2 != glass->half)
			continue;

		if (begun && READ_ONCE(*stale)) {
			glass->check_at = from;
			return 0;
		}
		begun = true;

		while (end % WS0010_CHECK_BLOCK && glass->want[end])
			end++;
		ret = ws0010_ctl_compare(&glass->ctl, from, &glass->want[from], end - from);
		if (ret)
			return ret;
	}

	glass->check_at = 0;
	glass->half = !glass->half;
	return 0;
}

/* Setting a shift again shows as a twitch, so it waits until the text has come to rest. */
static int ws0010_check_shift(struct ws0010_glass *glass)
{
	bool is_free = !glass->shift && !glass->ctl.chip->slow_home;
	bool due = glass->doubt && !--glass->doubt;
	int steps = glass->shift;

	if (!due && !is_free)
		return 0;

	if (glass->ctl.chip->exact_lines)
		steps = ws0010_glass_steps(glass, 0, glass->shift);
	return ws0010_ctl_send_blind(&glass->ctl, WS0010_HOME) ?:
	       ws0010_glass_shift(glass, steps);
}

/* The periodic check, of a glass that has just been drawn. It gives way once that is @stale. */
int ws0010_check_idle(struct ws0010_glass *glass, const bool *stale)
{
	struct ws0010_ctl *ctl = &glass->ctl;
	int ret = 0;

	/* The cursor would follow the counter about. */
	if (glass->cursor)
		ret = ws0010_ctl_send_blind(ctl, WS0010_CONTROL | WS0010_CONTROL_DISPLAY);
	if (!ret)
		ret = ws0010_ctl_send_blind(ctl, WS0010_ENTRY_MODE | WS0010_ENTRY_INCREMENT);
	if (!ret)
		ret = ws0010_check_ram(glass, stale);
	if (!ret && !glass->check_at)
		ret = ws0010_check_shift(glass) ?: ws0010_ctl_check_lines(ctl);
	else if (!ret)
		ret = ws0010_ctl_seek(ctl, WS0010_PARK);
	if (!ret)
		ret = ws0010_ctl_send_blind(ctl, WS0010_CONTROL | glass->control);
	if (!ret && glass->cursor)
		ret = ws0010_ctl_seek(ctl, glass->cursor);
	return ret ?: ws0010_ctl_verify(ctl);
}

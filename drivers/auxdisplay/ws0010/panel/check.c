// SPDX-License-Identifier: GPL-2.0
/*
 * Checking that a controller has taken what it was sent. Between updates its address
 * counter is left where a reset, an open bus or a slipped nibble cannot put it.
 */

#include "controller.h"

/* Move the counter to @address, and read it back. */
static int ws0010_check_address(struct ws0010_controller *ctl, u8 address)
{
	int ret;

	ret = ws0010_seek(ctl, address);
	if (ret)
		return ret;

	/* Data may have left the counter there already, and some read right only once set. */
	if (!ws0010_counter_is_readable(ctl)) {
		ret = ws0010_set_address(ctl, address);
		if (ret)
			return ret;
	}
	return ws0010_verify_counter(ctl);
}

/*
 * A stuck data line turns one instruction into another. Most cannot be read back, so
 * look for such a line with addresses that take each of them both high and low.
 */
int ws0010_check_lines(struct ws0010_controller *ctl)
{
	int ret;

	if (!ws0010_trusts(ctl, WS0010_TRUST_ADDRESS))
		return 0;

	if (!ctl->bus->nibbles) {
		ret = ws0010_seek(ctl, WS0010_TEST_ADDRESS_1);
		if (ret)
			return ret;

		ret = ws0010_seek(ctl, WS0010_TEST_ADDRESS_2);
		if (ret)
			return ret;
	}
	return ws0010_check_address(ctl, WS0010_PARK);
}

/*
 * Return: whether a read of the counter would show a fault, where it is now. A controller
 * that is dead, reset or out of step gives two equal nibbles, so the address must not.
 */
static bool ws0010_counter_shows_faults(const struct ws0010_controller *ctl)
{
	unsigned int counter = ctl->shadow.address - WS0010_DDRAM;

	return ctl->shadow.address >= WS0010_DDRAM && !ctl->shadow.past_end &&
	       counter >> 4 != counter % 16 && ws0010_counter_is_readable(ctl);
}

/* Without the counter, all that can be known is that the host has sent everything. */
static int ws0010_check_host(struct ws0010_controller *ctl)
{
	struct ws0010_bus *bus = ctl->bus;
	int ret;

	ret = bus->ops->check_host ? bus->ops->check_host(bus) : 0;
	if (ret)
		return ret;

	return ws0010_wait_idle(ctl);
}

/* Make sure, as far as the bus can tell, that all has arrived. Leave the counter at any @cursor. */
int ws0010_confirm_writes(struct ws0010_controller *ctl, u8 cursor)
{
	int ret;

	ret = cursor ? ws0010_seek(ctl, cursor) : 0;
	if (ret)
		return ret;

	if (!ws0010_trusts(ctl, WS0010_TRUST_ADDRESS))
		return ws0010_check_host(ctl);
	if (ws0010_counter_shows_faults(ctl))
		return ws0010_verify_counter(ctl);

	ret = ws0010_check_address(ctl, WS0010_PARK);
	if (ret || !cursor)
		return ret;

	return ws0010_check_address(ctl, cursor);
}

/* The periodic check of a controller that answers reads */
int ws0010_check(struct ws0010_controller *ctl)
{
	enum ws0010_answer answer;
	int ret;

	/*
	 * If its counter is of no use, it should at least answer as it did before.
	 * The test moves the counter, so that is left out while a cursor shows.
	 */
	if (!ws0010_trusts(ctl, WS0010_TRUST_ADDRESS) && !ctl->target.cursor) {
		ret = ws0010_test_status(ctl, &answer);
		if (ret)
			return ret;
		if (answer != ctl->trust.answer)
			return -EPROTO;
	}
	return ws0010_confirm_writes(ctl, ctl->target.cursor);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Putting the address counter where it will show a fault. Between updates it is
 * left at an address that a reset, an open bus or a slipped nibble cannot give.
 */

#include "controller.h"

static int ws0010_check_address(struct ws0010_controller *ctl, u8 address)
{
	int ret = ws0010_seek(ctl, address);

	/* The counter was there already, but by counting, which does not read right. */
	if (!ret && !ws0010_counter_is_readable(ctl))
		ret = ws0010_set_address(ctl, address);
	return ret ?: ws0010_verify_counter(ctl);
}

/* Find a stuck line, which may have turned an instruction that cannot be read into another. */
int ws0010_check_lines(struct ws0010_controller *ctl)
{
	if (!ws0010_trusts(ctl, WS0010_TRUST_ADDRESS))
		return 0;
	if (ctl->bus->nibbles)
		return ws0010_check_address(ctl, WS0010_PARK);

	return ws0010_seek(ctl, WS0010_TEST_ADDRESS_1) ?: ws0010_seek(ctl, WS0010_TEST_ADDRESS_2) ?:
	       ws0010_check_address(ctl, WS0010_PARK);
}

/* Equal nibbles prove nothing: a dead or out-of-step controller gives them too. */
static bool ws0010_counter_is_proof(const struct ws0010_controller *ctl)
{
	unsigned int counter = ctl->shadow.address - WS0010_DDRAM;

	return ctl->shadow.address >= WS0010_DDRAM && !ctl->shadow.past_end &&
	       counter >> 4 != counter % 16 && ws0010_counter_is_readable(ctl);
}

/* Make sure, as far as the bus can tell, that all has arrived. Leave the counter at any @cursor. */
int ws0010_check_and_park(struct ws0010_controller *ctl, u8 cursor)
{
	struct ws0010_bus *bus = ctl->bus;
	int ret = cursor ? ws0010_seek(ctl, cursor) : 0;

	if (ret)
		return ret;

	if (!ws0010_trusts(ctl, WS0010_TRUST_ADDRESS)) {
		ret = bus->ops->check_host ? bus->ops->check_host(bus) : 0;
		return ret ?: ws0010_wait_idle(ctl);
	}
	if (ws0010_counter_is_proof(ctl))
		return ws0010_verify_counter(ctl);

	ret = ws0010_check_address(ctl, WS0010_PARK);
	return ret || !cursor ? ret : ws0010_check_address(ctl, cursor);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Finding out whether the controller still holds what it was sent. Only RAM and
 * the address counter can be read; the rest is set again from time to time.
 *
 * Every draw and every periodic check reads the counter, which finds a reset, a
 * slipped nibble or a lost controller. The first check after a draw also reads
 * back what that draw wrote. Every tenth check is a scan, which reads a fifth of
 * all the RAM in use.
 */

#include "controller.h"

/* A check reads at least this much RAM before it stops for a writer. */
#define WS0010_CHECK_BLOCK	8
#define WS0010_SCAN_CHECKS	10
/* Reading RAM hides the cursor, so while one shows, scans are this far apart. */
#define WS0010_SCAN_MS		10000
#define WS0010_SCAN_PARTS	5
/* Text counts as standing still once it has not shifted for this many checks. */
#define WS0010_STILL_CHECKS	2
/* A byte of RAM is wrong once it has read wrong this many times in a row. */
#define WS0010_BYTE_READS	3

static int ws0010_check_byte(struct ws0010_controller *ctl, u8 address, const u8 *byte)
{
	int ret = -EBADMSG;

	for (int i = 0; i < WS0010_BYTE_READS && ret == -EBADMSG; i++)
		ret = ws0010_verify_ram(ctl, address, byte, 1);
	return ret;
}

/**
 * ws0010_check_before_draw() - find a reset, before drawing hides the signs of it
 * @ctl: the controller
 *
 * A reset blanks DDRAM and zeroes the counter. It also selects 8 bits, which a
 * bus of nibbles is sure to notice later.
 *
 * Return: 0, or a fault.
 */
int ws0010_check_before_draw(struct ws0010_controller *ctl)
{
	const u8 *ram = ctl->shadow.ram;

	if (ctl->bus->nibbles || !ws0010_trusts(ctl, WS0010_TRUST_ADDRESS))
		return 0;
	if (ctl->shadow.address != WS0010_DDRAM)
		return ws0010_verify_counter(ctl);

	/* The cursor holds the counter at zero, so only the text can show a reset. */
	for (int address = WS0010_DDRAM; address < WS0010_RAM_END; address++)
		if (ram[address] && ram[address] != ' ' && ws0010_trusts(ctl, WS0010_TRUST_DDRAM))
			return ws0010_check_byte(ctl, address, &ram[address]);

	ctl->check.may_have_reset = true;
	return 0;
}

/* Equal nibbles prove nothing: a dead or out-of-step controller gives them too. */
static bool ws0010_counter_is_proof(const struct ws0010_controller *ctl)
{
	unsigned int counter = ctl->shadow.address - WS0010_DDRAM;

	return ctl->shadow.address >= WS0010_DDRAM && !ctl->shadow.past_end &&
	       counter >> 4 != counter % 16 && ws0010_counter_is_readable(ctl);
}

/* Check the counter, and leave it at the cursor or else where a reset would move it from. */
int ws0010_check_after_draw(struct ws0010_controller *ctl)
{
	struct ws0010_check *check = &ctl->check;
	struct ws0010_bus *bus = ctl->bus;
	int ret;

	if (check->wires_due) {
		check->settings_due = true;
		check->shift_countdown = check->shift_countdown ?: WS0010_STILL_CHECKS;
	}
	if (!ws0010_trusts(ctl, WS0010_TRUST_ADDRESS)) {
		check->wires_due = false;
		ret = bus->ops->check_host ? bus->ops->check_host(bus) : 0;
		return ret ?: ws0010_wait_idle(ctl);
	}

	ret = ws0010_verify_counter(ctl);
	if (ret || (!check->wires_due && ws0010_counter_is_proof(ctl)))
		return ret;

	/* A stuck line would have turned an instruction that cannot be read into another. */
	if (check->wires_due && !bus->nibbles)
		ret = ws0010_verify_wires(ctl);
	else
		ret = ws0010_verify_address(ctl, WS0010_PARK);
	check->wires_due = false;
	if (ret || !ctl->shadow.cursor)
		return ret;

	return ws0010_verify_address(ctl, ctl->shadow.cursor);
}

/*
 * A byte has read wrong. That is a fault only if it reads right once written again.
 * Otherwise this controller's RAM does not read as it seemed to at the start.
 */
static int ws0010_recheck_byte(struct ws0010_controller *ctl, u8 address, unsigned int trust)
{
	const u8 *byte = &ctl->target[address];
	int ret;

	ret = ws0010_check_byte(ctl, address, byte);
	if (ret != -EBADMSG)
		return ret;

	ret = ws0010_verify_wires(ctl) ?: ws0010_store(ctl, address, byte, 1);
	if (ret)
		return ret;

	ret = ws0010_verify_ram(ctl, address, byte, 1);
	if (ret != -EBADMSG)
		return ret ?: -EBADMSG;

	ret = ws0010_verify_wires(ctl);
	if (!ret)
		ctl->reads.trust &= ~trust;
	return ret;
}

/* Read some RAM back. Where that cannot be trusted, writing it again does as well. */
static int ws0010_check_block(struct ws0010_controller *ctl, u8 address, unsigned int len)
{
	unsigned int trust = address < WS0010_DDRAM ? WS0010_TRUST_CGRAM : WS0010_TRUST_DDRAM;
	int ret;

	if (!ws0010_trusts(ctl, trust))
		return ws0010_store(ctl, address, &ctl->target[address], len);

	ret = ws0010_verify_ram(ctl, address, &ctl->target[address], len);
	if (ret != -EBADMSG)
		return ret;

	for (unsigned int i = 0; i < len && ws0010_trusts(ctl, trust); i++) {
		ret = ws0010_recheck_byte(ctl, address + i, trust);
		if (ret)
			return ret;
	}
	if (++ctl->reads.ram_misreads >= WS0010_MAX_MISREADS)
		ctl->reads.trust &= ~trust;
	return 0;
}

/* Go round RAM from where the last check stopped, so that a busy writer starves no part. */
static int ws0010_check_ram(struct ws0010_controller *ctl, const bool *stop_early)
{
	struct ws0010_check *check = &ctl->check;
	unsigned int from, end;
	int ret;

	for (int address = 0; address < WS0010_RAM_END; address++)
		if (!ctl->target[address])
			__clear_bit(address, check->ram_due);

	while (!bitmap_empty(check->ram_due, WS0010_RAM_END)) {
		from = find_next_bit(check->ram_due, WS0010_RAM_END, check->ram_next);
		if (from == WS0010_RAM_END)
			from = find_first_bit(check->ram_due, WS0010_RAM_END);
		end = round_up(from + 1, WS0010_CHECK_BLOCK);
		end = find_next_zero_bit(check->ram_due, end, from);

		bitmap_clear(check->ram_due, from, end - from);
		check->ram_next = end;
		ret = ws0010_check_block(ctl, from, end - from);
		if (ret || READ_ONCE(*stop_early))
			return ret;
	}
	return 0;
}

/* Setting a shift again makes the text jump, so it is done once, when the text stands still. */
static int ws0010_check_shift(struct ws0010_controller *ctl, bool scan)
{
	struct ws0010_check *check = &ctl->check;
	bool due = check->shift_countdown && !--check->shift_countdown;
	int steps = ctl->shadow.shift;

	/* With no shift, Home shows nothing, and only takes time. */
	if (!due && (steps || (ctl->chip->slow_home && !scan)))
		return 0;

	if (ctl->chip->lines_are_40)
		steps = ws0010_shift_steps(&ctl->shadow.setup, 0, steps);
	return ws0010_send_parked(ctl, WS0010_HOME) ?: ws0010_shift(ctl, steps);
}

static int ws0010_check_text_mode(struct ws0010_controller *ctl)
{
	return ws0010_trusts(ctl, WS0010_TRUST_TEXT_MODE) ? ctl->chip->set_text_mode(ctl) : 0;
}

/* Check the RAM that is due and the lines, and send every setting but Function Set again. */
int ws0010_check_thoroughly(struct ws0010_controller *ctl, bool scan, const bool *stop_early)
{
	struct ws0010_shadow *shadow = &ctl->shadow;
	int ret = 0;

	/* Hide the cursor, which follows the address counter. */
	if (shadow->cursor)
		ret = ws0010_send_parked(ctl, WS0010_CONTROL | WS0010_CONTROL_DISPLAY);
	if (!ret)
		ret = ws0010_send_parked(ctl, WS0010_ENTRY_MODE | WS0010_ENTRY_INCREMENT);
	if (!ret)
		ret = ws0010_check_ram(ctl, stop_early);
	if (ret)
		return ret;

	/* A scan goes on to the end, or a steady writer would put these off for ever. */
	ctl->check.settings_due = !scan && READ_ONCE(*stop_early);
	if (!ctl->check.settings_due)
		ret = ws0010_check_shift(ctl, scan) ?: ws0010_verify_wires(ctl);
	if (!ret)
		ret = ws0010_seek(ctl, WS0010_PARK);
	if (!ret)
		ret = ws0010_send(ctl, WS0010_CONTROL | shadow->control);
	if (!ret && shadow->cursor)
		ret = ws0010_seek(ctl, shadow->cursor);
	if (!ret && (scan || !READ_ONCE(*stop_early)))
		ret = ws0010_check_text_mode(ctl);
	return ret ?: ws0010_verify_counter(ctl);
}

/* Return: whether this check is a scan. If so, its part of RAM is now due. */
static bool ws0010_scan_if_due(struct ws0010_controller *ctl)
{
	struct ws0010_check *check = &ctl->check;
	unsigned int used = 0, seen = 0;

	check->count++;
	if (ktime_ms_delta(ktime_get(), check->last_scan) < WS0010_SCAN_MS &&
	    (check->count < WS0010_SCAN_CHECKS || ctl->shadow.cursor))
		return false;

	for (int address = 0; address < WS0010_RAM_END; address++)
		used += !!ctl->target[address];
	for (int address = 0; address < WS0010_RAM_END; address++)
		if (ctl->target[address] && seen++ * WS0010_SCAN_PARTS / used == check->scan_part)
			__set_bit(address, check->ram_due);

	check->scan_part = (check->scan_part + 1) % WS0010_SCAN_PARTS;
	if (!check->scan_part) {
		ctl->reads.ram_misreads = 0;
		ctl->reads.flag_misreads = 0;
	}
	check->count = 0;
	check->last_scan = ktime_get();
	return true;
}

/*
 * A reset between a draw's read of the counter and its first Set Address leaves all
 * that the draw wrote in order. So read back one older byte too, which a reset would
 * have wiped. DDRAM is searched first, since a real CGRAM may survive a short reset.
 */
static void ws0010_add_older_byte(struct ws0010_controller *ctl)
{
	if (ctl->bus->nibbles || bitmap_empty(ctl->check.ram_due, WS0010_RAM_END))
		return;

	for (int address = WS0010_RAM_END - 1; address >= WS0010_CGRAM; address--)
		if (ctl->target[address] && ctl->target[address] != ' ' &&
		    !__test_and_set_bit(address, ctl->check.ram_due))
			return;
}

/* The periodic check, just after a draw. It stops early once @stop_early is set. */
int ws0010_check_periodic(struct ws0010_controller *ctl, const bool *stop_early)
{
	struct ws0010_check *check = &ctl->check;
	bool scan = ws0010_scan_if_due(ctl);
	int ret;

	/* A wrong counter must at least go on reading the same, but that moves a cursor. */
	if (!ws0010_trusts(ctl, WS0010_TRUST_ADDRESS) && (scan || !ctl->shadow.cursor)) {
		ret = ws0010_listen(ctl);
		if (ret != ctl->reads.answer)
			return ret < 0 ? ret : -EPROTO;
		ret = ctl->shadow.cursor ? ws0010_seek(ctl, ctl->shadow.cursor) : 0;
		if (ret)
			return ret;
	}

	ws0010_add_older_byte(ctl);
	if (scan || check->settings_due || check->shift_countdown ||
	    !bitmap_empty(check->ram_due, WS0010_RAM_END))
		return ws0010_check_thoroughly(ctl, scan, stop_early);

	/* Either of these two, if lost, darkens the display. Neither moves the counter. */
	if (check->count % 2)
		return ws0010_send(ctl, WS0010_CONTROL | ctl->shadow.control);
	return ws0010_check_text_mode(ctl);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Sending the difference between the shadow and the target. The text is sent in
 * steps, so that the caller can write to one controller while another is busy.
 *
 * Text that has moved is written again. The controller's own shift cannot be
 * read, and setting it afresh in a rewrite would make the text jump.
 */

#include "controller.h"

/* Where a run is one transfer, a Set Address between two runs costs about this many bytes. */
#define WS0010_SEEK_BYTES	4

/*
 * Call this before Clear or Display Control, whose first nibble is 0. A controller that
 * a stray strobe has put out of step joins that 0 to the nibble before it. After a 2 or
 * a 3, the result is Function Set for one line. After WS0010_PARK, it is only an address.
 */
static int ws0010_park_first(struct ws0010_controller *ctl)
{
	return ctl->bus->nibbles ? ws0010_seek(ctl, WS0010_PARK) : 0;
}

static int ws0010_change_control(struct ws0010_controller *ctl, u8 control)
{
	int ret;

	if (ctl->shadow.control == control)
		return 0;

	ret = ws0010_park_first(ctl);
	if (ret)
		return ret;

	ret = ws0010_set_control(ctl, control);
	if (ret)
		return ret;

	return ws0010_check_lines(ctl);
}

static bool ws0010_differs(const struct ws0010_controller *ctl, unsigned int address)
{
	return ctl->target.ram[address] && ctl->target.ram[address] != ctl->shadow.ram[address];
}

/* Return: the first address from @from on, and before @to, that differs; or else @to. */
static unsigned int ws0010_first_change(const struct ws0010_controller *ctl, unsigned int from,
					unsigned int to)
{
	while (from < to && !ws0010_differs(ctl, from))
		from++;
	return from;
}

static unsigned int ws0010_count_changes(const struct ws0010_controller *ctl, unsigned int from)
{
	unsigned int count = 0;

	for (; from < WS0010_RAM_END; from++)
		count += ws0010_differs(ctl, from);
	return count;
}

/* Return: how many unchanged bytes are quicker to write again than to seek past. */
static unsigned int ws0010_max_gap(const struct ws0010_controller *ctl)
{
	u32 seek_us;

	if (ws0010_sends_runs(ctl))
		return WS0010_SEEK_BYTES;

	/* A seek also changes RS twice, which takes time on a slow bus. */
	seek_us = ws0010_job_cost(ctl, WS0010_JOB_INSTRUCTION) +
		  2 * ctl->bus->latency_ns / NSEC_PER_USEC;
	return ws0010_job_cost(ctl, WS0010_JOB_DATA) < seek_us ? 1 : 0;
}

/* Return: how many bytes from @from on, and before @to, are best written with no seek. */
static unsigned int ws0010_run_length(const struct ws0010_controller *ctl, unsigned int from,
				      unsigned int to)
{
	unsigned int max_gap, end = from;

	if (!ws0010_sends_runs(ctl) && ws0010_differs(ctl, from))
		return 1;

	max_gap = ws0010_max_gap(ctl);
	for (unsigned int i = from; i < to && i <= end + max_gap && ctl->target.ram[i]; i++)
		if (ws0010_differs(ctl, i))
			end = i + 1;
	return end - from;
}

/*
 * Take one step towards storing what differs from @from on, and before @to. If some of
 * it is at the counter, store that. If not, seek to the first of it.
 */
static int ws0010_store_next(struct ws0010_controller *ctl, unsigned int from, unsigned int to)
{
	unsigned int address = ctl->shadow.address, len = 0;

	if (address >= from && address < to && !ctl->shadow.past_end)
		len = ws0010_run_length(ctl, address, to);
	if (!len)
		return ws0010_seek(ctl, ws0010_first_change(ctl, from, to));

	return ws0010_store(ctl, address, &ctl->target.ram[address], len);
}

static bool ws0010_shows_slot(u8 code, u8 slots)
{
	return code >= WS0010_SLOT_CODE && code < WS0010_SLOT_CODE + WS0010_SLOTS &&
	       slots & BIT(code - WS0010_SLOT_CODE);
}

/* Before a slot passes to another character, take the old one off the display. */
static int ws0010_vacate_slots(struct ws0010_controller *ctl)
{
	const struct ws0010_target *target = &ctl->target;
	int ret = 0;

	if (ws0010_first_change(ctl, WS0010_CGRAM, WS0010_DDRAM) == WS0010_DDRAM)
		return 0;

	for (int address = WS0010_DDRAM; address < WS0010_RAM_END && !ret; address++) {
		u8 code = target->ram[address];

		if (!ws0010_shows_slot(ctl->shadow.ram[address], target->reassigned))
			continue;

		/* The new glyphs are not stored yet, so a cell that wants one is blank for now. */
		if (!code || ws0010_shows_slot(code, U8_MAX))
			code = ' ';
		ret = ws0010_store(ctl, address, &code, 1);
	}
	return ret;
}

/*
 * Return: whether to begin with Clear. Never, if a character that stays would flicker.
 * Otherwise only if it halves the time: a marquee should not go blank at each step.
 */
static bool ws0010_clear_is_better(const struct ws0010_controller *ctl)
{
	u32 write = ws0010_job_cost(ctl, WS0010_JOB_DATA);
	u32 cost = ws0010_job_cost(ctl, WS0010_JOB_CLEAR) +
		   (ctl->chip->clear_homes ? 0 : ws0010_job_cost(ctl, WS0010_JOB_HOME));

	for (int address = WS0010_DDRAM; address < WS0010_RAM_END; address++) {
		u8 code = ctl->target.ram[address], old = ctl->shadow.ram[address];

		if (code && (!old || (old == code && old != ' ')))
			return false;
		if (code && code != ' ')
			cost += write;
	}
	return 2 * cost < ws0010_count_changes(ctl, WS0010_DDRAM) * write;
}

static int ws0010_draw_clear(struct ws0010_controller *ctl)
{
	int ret;

	ret = ws0010_park_first(ctl);
	if (ret)
		return ret;

	ret = ws0010_clear(ctl);
	if (ret || ctl->chip->clear_homes)
		return ret;

	return ws0010_home(ctl);
}

/* Do all that comes before the text: what goes off, Clear, and the glyphs. */
int ws0010_draw_begin(struct ws0010_controller *ctl)
{
	int ret;

	ret = ws0010_change_control(ctl, ctl->shadow.control & ctl->target.control);
	if (ret)
		return ret;

	if (ws0010_clear_is_better(ctl)) {
		ret = ws0010_draw_clear(ctl);
		if (ret)
			return ret;
	}

	ret = ws0010_vacate_slots(ctl);
	while (!ret && ws0010_first_change(ctl, WS0010_CGRAM, WS0010_DDRAM) < WS0010_DDRAM)
		ret = ws0010_store_next(ctl, WS0010_CGRAM, WS0010_DDRAM);
	return ret;
}

/* Return: whether ws0010_draw_step() has any text left to send. */
bool ws0010_draw_pending(const struct ws0010_controller *ctl)
{
	return ws0010_first_change(ctl, WS0010_DDRAM, WS0010_RAM_END) < WS0010_RAM_END;
}

int ws0010_draw_step(struct ws0010_controller *ctl)
{
	return ws0010_store_next(ctl, WS0010_DDRAM, WS0010_RAM_END);
}

/* Do all that comes after the text: what goes on, the cursor, and the check. */
int ws0010_draw_end(struct ws0010_controller *ctl)
{
	u8 control = ctl->target.control, cursor = ctl->target.cursor;
	int ret;

	/* A rewrite that is under way shows the cursor when it ends, so that it winks only once. */
	if (ctl->rewrite.step > WS0010_REWRITE_RESYNC) {
		control &= WS0010_CONTROL_DISPLAY;
		cursor = 0;
	}

	/* Light the display only once its text is known to have arrived. */
	if (control & ~ctl->shadow.control & WS0010_CONTROL_DISPLAY) {
		ret = ws0010_verify_counter(ctl);
		if (ret)
			return ret;
	}

	ret = ws0010_change_control(ctl, control);
	if (ret)
		return ret;

	return ws0010_confirm_writes(ctl, cursor);
}

/* All of a draw, with no turns for another controller */
int ws0010_draw_all(struct ws0010_controller *ctl)
{
	int ret;

	ret = ws0010_draw_begin(ctl);
	while (!ret && ws0010_draw_pending(ctl))
		ret = ws0010_draw_step(ctl);
	if (ret)
		return ret;

	return ws0010_draw_end(ctl);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Sending the difference between the shadow and the frame. The text is sent in
 * steps, so that the caller can write to one controller while another is busy.
 */

#include <linux/bits.h>
#include <linux/math.h>

#include "controller.h"

/* Measuring the controller's speed pays off from this many writes on. */
#define WS0010_MEASURE_WRITES	3

static u8 ws0010_frame_control(const struct ws0010_frame *frame)
{
	return (frame->display_on ? WS0010_CONTROL_DISPLAY : 0) |
	       (frame->underline ? WS0010_CONTROL_CURSOR : 0) |
	       (frame->blink ? WS0010_CONTROL_BLINK : 0);
}

static int ws0010_set_control(struct ws0010_controller *ctl, u8 control)
{
	if (ctl->shadow.control == control)
		return 0;

	ctl->shadow.control = control;
	ctl->check.wires_due = true;
	return ws0010_send_parked(ctl, WS0010_CONTROL | control);
}

static bool ws0010_differs(const struct ws0010_controller *ctl, unsigned int address)
{
	return ctl->target[address] && ctl->target[address] != ctl->shadow.ram[address];
}

/* Return: how many bytes from @from on, and before @to, are best written with no seek. */
static unsigned int ws0010_run_length(const struct ws0010_controller *ctl, unsigned int from,
				      unsigned int to)
{
	unsigned int max_rewrite, end = from;

	if (!ws0010_sends_runs(ctl) && ws0010_differs(ctl, from))
		return 1;

	max_rewrite = ws0010_max_rewrite(ctl);
	for (unsigned int i = from; i < to && i <= end + max_rewrite && ctl->target[i]; i++)
		if (ws0010_differs(ctl, i))
			end = i + 1;
	return end - from;
}

/*
 * Store the next bytes that differ between two addresses: at the address counter
 * if there are any there, and otherwise the first.
 *
 * Return: 1 if something was stored, 0 if nothing differs, or a fault.
 */
static int ws0010_store_next(struct ws0010_controller *ctl, unsigned int from, unsigned int to)
{
	unsigned int address = ctl->shadow.address, len = 0;

	if (address >= from && address < to && !ctl->shadow.past_end)
		len = ws0010_run_length(ctl, address, to);

	if (!len) {
		for (address = from; address < to && !ws0010_differs(ctl, address); address++)
			;
		if (address == to)
			return 0;
		len = ws0010_run_length(ctl, address, to);
	}

	bitmap_set(ctl->check.ram_due, address, len);
	return ws0010_store(ctl, address, &ctl->target[address], len) ?: 1;
}

static bool ws0010_shows_slot(u8 code, u8 slots)
{
	return code >= WS0010_SLOT_CODE && code < WS0010_SLOT_CODE + WS0010_SLOTS &&
	       slots & BIT(code - WS0010_SLOT_CODE);
}

/* Before a slot passes to another character, take the old one off the display. */
static int ws0010_vacate_slots(struct ws0010_controller *ctl)
{
	const struct ws0010_frame *frame = &ctl->frame;
	struct ws0010_shadow *shadow = &ctl->shadow;
	u8 reassigned = 0;
	int ret;

	for (int slot = 0; slot < WS0010_SLOTS; slot++) {
		if (!(frame->slots_used & BIT(slot)) || frame->owners[slot] == shadow->owners[slot])
			continue;
		shadow->owners[slot] = frame->owners[slot];
		reassigned |= BIT(slot);
	}

	for (int address = WS0010_DDRAM; reassigned && address < WS0010_RAM_END; address++) {
		u8 code = ctl->target[address];

		if (!ws0010_shows_slot(shadow->ram[address], reassigned))
			continue;

		/* The new glyphs are not stored yet, so a cell that wants one is blank for now. */
		if (!code || ws0010_shows_slot(code, U8_MAX))
			code = ' ';
		__set_bit(address, ctl->check.ram_due);
		ret = ws0010_store(ctl, address, &code, 1);
		if (ret)
			return ret;
	}
	return 0;
}

/* Shift by @steps to the left, or negated to the right. */
int ws0010_shift(struct ws0010_controller *ctl, int steps)
{
	u8 instruction = steps > 0 ? WS0010_SHIFT_LEFT : WS0010_SHIFT_RIGHT;
	int ret = 0;

	for (int i = abs(steps); i && !ret; i--)
		ret = ws0010_send_parked(ctl, instruction);
	return ret;
}

/* Blank DDRAM, zero the address and undo any shift. */
static int ws0010_clear(struct ws0010_controller *ctl)
{
	int ret = ws0010_send_parked(ctl, WS0010_CLEAR);

	if (ret || ctl->chip->clear_homes)
		return ret;

	return ws0010_send(ctl, WS0010_HOME);
}

/* Do all that comes before the text: what goes off, Clear, and the glyphs. */
int ws0010_draw_begin(struct ws0010_controller *ctl)
{
	struct ws0010_shadow *shadow = &ctl->shadow;
	int ret;

	ctl->timing.measured_ns = 0;
	ret = ws0010_set_control(ctl, shadow->control & ws0010_frame_control(&ctl->frame));
	if (ret)
		return ret;

	ws0010_plan(ctl);
	if (ctl->plan.shift != shadow->shift) {
		ctl->check.wires_due = true;
		ctl->check.shift_countdown = 0;
	}
	shadow->shift = ctl->plan.shift;
	shadow->frame_shift = ctl->frame.shift;

	if (ctl->plan.clear)
		ret = ws0010_clear(ctl);
	if (!ret && ctl->plan.writes >= WS0010_MEASURE_WRITES)
		ret = ws0010_measure_speed(ctl);
	if (!ret)
		ret = ws0010_vacate_slots(ctl);
	if (ret)
		return ret;

	do {
		ret = ws0010_store_next(ctl, WS0010_CGRAM, WS0010_DDRAM);
	} while (ret > 0);
	return ret;
}

/* Return: 1 after sending some text, 0 once all of it is sent, or a fault. */
int ws0010_draw_step(struct ws0010_controller *ctl)
{
	return ws0010_store_next(ctl, WS0010_DDRAM, WS0010_RAM_END);
}

/* Do all that comes after the text: the shift that shows it, what goes on, and the cursor. */
int ws0010_draw_end(struct ws0010_controller *ctl)
{
	const struct ws0010_frame *frame = &ctl->frame;
	struct ws0010_shadow *shadow = &ctl->shadow;
	u8 control = ws0010_frame_control(frame);
	int ret = 0;

	if (ctl->plan.home)
		ret = ws0010_send_parked(ctl, WS0010_HOME);
	if (!ret)
		ret = ws0010_shift(ctl, ctl->plan.steps);

	/* Light the display only once its text is known to have arrived. */
	if (!ret && control & ~shadow->control & WS0010_CONTROL_DISPLAY)
		ret = ws0010_verify_counter(ctl);
	if (ret)
		return ret;

	shadow->cursor = 0;
	if (control & ~WS0010_CONTROL_DISPLAY)
		shadow->cursor = ws0010_cell_address(&shadow->setup, shadow->shift,
						     frame->cursor_col, frame->cursor_row);
	if (!shadow->cursor)
		return ws0010_set_control(ctl, control & WS0010_CONTROL_DISPLAY);

	return ws0010_set_control(ctl, control) ?: ws0010_seek(ctl, shadow->cursor);
}

// SPDX-License-Identifier: GPL-2.0
/* Sending the difference between the shadow and a frame */

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/string.h>

#include "controller.h"

static int ws0010_set_control(struct ws0010_controller *ctl, u8 control)
{
	if (ctl->shadow.control == control)
		return 0;

	ctl->shadow.control = control;
	ctl->check.lines_due = true;
	return ws0010_send_parked(ctl, WS0010_CONTROL | control);
}

static bool ws0010_differs(const struct ws0010_controller *ctl, unsigned int address)
{
	return ctl->target[address] && ctl->target[address] != ctl->shadow.ram[address];
}

/* Store what differs between two addresses, in runs, in address order. */
static int ws0010_store_changes(struct ws0010_controller *ctl, unsigned int from, unsigned int to)
{
	unsigned int max_rewrite = ws0010_max_rewrite(ctl);
	unsigned int end;
	int ret;

	for (; from < to; from = end) {
		end = from + 1;
		if (!ws0010_differs(ctl, from))
			continue;

		for (unsigned int i = end; i < to && i <= end + max_rewrite && ctl->target[i]; i++)
			if (ws0010_differs(ctl, i))
				end = i + 1;

		memcpy(&ctl->shadow.ram[from], &ctl->target[from], end - from);
		ret = ws0010_store(ctl, from, &ctl->shadow.ram[from], end - from);
		if (ret)
			return ret;
	}
	return 0;
}

static bool ws0010_shows_slot(u8 code, u8 slots)
{
	return code >= WS0010_SLOT_CODE && code < WS0010_SLOT_CODE + WS0010_SLOTS &&
	       slots & BIT(code - WS0010_SLOT_CODE);
}

/* Before a slot passes to another character, take the old one off the display. */
static int ws0010_vacate_slots(struct ws0010_controller *ctl, const struct ws0010_frame *frame)
{
	u8 reassigned = 0;
	int ret;

	for (int slot = 0; slot < WS0010_SLOTS; slot++) {
		if (!(frame->slots_used & BIT(slot)) ||
		    frame->owners[slot] == ctl->shadow.owners[slot])
			continue;
		ctl->shadow.owners[slot] = frame->owners[slot];
		reassigned |= BIT(slot);
	}

	for (int address = WS0010_DDRAM; reassigned && address < WS0010_RAM_END; address++) {
		u8 code = ctl->target[address];

		if (!ws0010_shows_slot(ctl->shadow.ram[address], reassigned))
			continue;

		/* The new glyphs are not stored yet, so a cell that wants one is blank for now. */
		if (!code || ws0010_shows_slot(code, U8_MAX))
			code = ' ';
		ctl->shadow.ram[address] = code;
		ret = ws0010_store(ctl, address, &ctl->shadow.ram[address], 1);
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

static int ws0010_draw_ram(struct ws0010_controller *ctl, const struct ws0010_frame *frame)
{
	struct ws0010_plan plan = ws0010_plan(ctl, frame);
	int ret = 0;

	if (plan.shift != ctl->shadow.shift) {
		ctl->check.lines_due = true;
		ctl->check.shift_countdown = 0;
	}
	ctl->shadow.shift = plan.shift;
	ctl->shadow.frame_shift = frame->shift;

	if (plan.clear)
		ret = ws0010_clear(ctl);

	/* Glyphs come before the cells that show them, and cells before the shift that does. */
	if (!ret)
		ret = ws0010_vacate_slots(ctl, frame);
	if (!ret)
		ret = ws0010_store_changes(ctl, WS0010_CGRAM, WS0010_DDRAM);
	if (!ret)
		ret = ws0010_store_changes(ctl, WS0010_DDRAM, WS0010_RAM_END);
	if (!ret && plan.home)
		ret = ws0010_send_parked(ctl, WS0010_HOME);
	if (!ret)
		ret = ws0010_shift(ctl, plan.steps);
	return ret;
}

/* Draw a frame whose setup is the one that the controller was started for. */
int ws0010_draw_frame(struct ws0010_controller *ctl, const struct ws0010_frame *frame)
{
	u8 control = (frame->display_on ? WS0010_CONTROL_DISPLAY : 0) |
		     (frame->underline ? WS0010_CONTROL_CURSOR : 0) |
		     (frame->blink ? WS0010_CONTROL_BLINK : 0);
	struct ws0010_shadow *shadow = &ctl->shadow;
	int ret;

	/* What goes off goes first, and what comes on comes last. */
	ret = ws0010_set_control(ctl, shadow->control & control);
	if (!ret)
		ret = ws0010_draw_ram(ctl, frame);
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

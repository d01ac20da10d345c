// SPDX-License-Identifier: GPL-2.0
/* Bringing the glass to match a frame, by sending only the difference */

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/string.h>

#include "glass.h"

static void ws0010_glass_cleared(struct ws0010_glass *glass)
{
	memset(&glass->ram[WS0010_DDRAM], ' ', WS0010_RAM_END - WS0010_DDRAM);
}

static int ws0010_glass_control(struct ws0010_glass *glass, u8 control)
{
	if (glass->control == control)
		return 0;

	glass->control = control;
	glass->blind = true;
	return ws0010_ctl_send_blind(&glass->ctl, WS0010_CONTROL | control);
}

/* Start the controller afresh for @frame, and forget what it held. */
int ws0010_glass_start(struct ws0010_glass *glass, const struct ws0010_frame *frame, bool gentle)
{
	int ret;

	memset(glass->ram, 0, sizeof(glass->ram));
	glass->setup = frame->setup;
	glass->frame_shift = frame->shift;
	glass->shift = 0;
	glass->cursor = 0;
	glass->check_at = 0;
	glass->control &= gentle ? WS0010_CONTROL_DISPLAY : 0;
	if (!gentle)
		ws0010_glass_cleared(glass);

	ret = ws0010_ctl_start(&glass->ctl, frame->setup.function, gentle);
	if (ret || !gentle)
		return ret;

	/* The text stays lit, but no cursor runs over it while it is written again. */
	return ws0010_ctl_send(&glass->ctl, WS0010_CONTROL | glass->control);
}

static bool ws0010_glass_differs(const struct ws0010_glass *glass, unsigned int address)
{
	return glass->want[address] && glass->want[address] != glass->ram[address];
}

/* Store what differs between two addresses, in runs, in address order. */
static int ws0010_glass_store(struct ws0010_glass *glass, unsigned int from, unsigned int to)
{
	unsigned int bridge = ws0010_ctl_bridge(&glass->ctl);
	unsigned int end;
	int ret;

	for (; from < to; from = end) {
		end = from + 1;
		if (!ws0010_glass_differs(glass, from))
			continue;

		for (unsigned int i = end; i < to && i <= end + bridge && glass->want[i]; i++)
			if (ws0010_glass_differs(glass, i))
				end = i + 1;

		memcpy(&glass->ram[from], &glass->want[from], end - from);
		ret = ws0010_ctl_store(&glass->ctl, from, &glass->ram[from], end - from);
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

/* Before a slot passes to another character, take the old one off the glass. */
static int ws0010_glass_vacate(struct ws0010_glass *glass, const struct ws0010_frame *frame)
{
	u8 passing = 0;
	int ret;

	for (int slot = 0; slot < WS0010_SLOTS; slot++) {
		if (!frame->cgram[slot * WS0010_GLYPH_ROWS] ||
		    frame->owners[slot] == glass->owners[slot])
			continue;
		glass->owners[slot] = frame->owners[slot];
		passing |= BIT(slot);
	}

	for (int address = WS0010_DDRAM; passing && address < WS0010_RAM_END; address++) {
		u8 code = glass->want[address];

		if (!ws0010_shows_slot(glass->ram[address], passing))
			continue;

		/* No glyph is in place yet. */
		glass->ram[address] = code && !ws0010_shows_slot(code, U8_MAX) ? code : ' ';
		ret = ws0010_ctl_store(&glass->ctl, address, &glass->ram[address], 1);
		if (ret)
			return ret;
	}
	return 0;
}

/* Shift by @steps to the left, or negated to the right. */
int ws0010_glass_shift(struct ws0010_glass *glass, int steps)
{
	u8 instruction = steps > 0 ? WS0010_SHIFT_LEFT : WS0010_SHIFT_RIGHT;
	int ret = 0;

	for (int i = abs(steps); i && !ret; i--)
		ret = ws0010_ctl_send_blind(&glass->ctl, instruction);
	return ret;
}

static int ws0010_glass_draw_ram(struct ws0010_glass *glass, const struct ws0010_frame *frame)
{
	struct ws0010_plan plan = ws0010_glass_plan(glass, frame);
	int ret = 0;

	if (plan.shift != glass->shift) {
		glass->blind = true;
		glass->doubt = 0;
	}
	glass->shift = plan.shift;
	glass->frame_shift = frame->shift;

	if (plan.clear) {
		ws0010_glass_cleared(glass);
		ret = ws0010_ctl_clear(&glass->ctl);
	}

	/* Glyphs come before the cells that show them, and cells before the shift that does. */
	if (!ret)
		ret = ws0010_glass_vacate(glass, frame);
	if (!ret)
		ret = ws0010_glass_store(glass, WS0010_CGRAM, WS0010_DDRAM);
	if (!ret)
		ret = ws0010_glass_store(glass, WS0010_DDRAM, WS0010_RAM_END);
	if (!ret && plan.home)
		ret = ws0010_ctl_send_blind(&glass->ctl, WS0010_HOME);
	if (!ret)
		ret = ws0010_glass_shift(glass, plan.steps);
	return ret;
}

/* Draw a frame whose setup is the one that the glass was started for. */
int ws0010_glass_draw(struct ws0010_glass *glass, const struct ws0010_frame *frame, bool dark)
{
	u8 control = dark ? 0 : frame->control;
	int ret;

	/* What goes off goes first, and what comes on comes last. */
	ret = ws0010_glass_control(glass, glass->control & control);
	if (!ret)
		ret = ws0010_glass_draw_ram(glass, frame);
	if (ret)
		return ret;

	glass->cursor = 0;
	if (control & ~WS0010_CONTROL_DISPLAY)
		glass->cursor = ws0010_glass_address(glass, glass->shift, frame->cursor_col,
						     frame->cursor_row);
	if (!glass->cursor)
		return ws0010_glass_control(glass, control & WS0010_CONTROL_DISPLAY);

	return ws0010_glass_control(glass, control) ?: ws0010_ctl_seek(&glass->ctl, glass->cursor);
}

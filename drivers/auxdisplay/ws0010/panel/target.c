// SPDX-License-Identifier: GPL-2.0
/* From the display's frame to what one controller should hold */

#include <linux/minmax.h>
#include <linux/string.h>

#include "controller.h"

/* In the 5x11 font a glyph takes the CGRAM of two slots, and bit 0 of its code is ignored. */
#define WS0010_TALL_SLOTS	(WS0010_SLOTS / 2)

/* Return: the address of a cell, or 0 if the controller does not drive it. */
static u8 ws0010_cell_address(const struct ws0010_chip *chip, const struct ws0010_setup *setup,
			      unsigned int col, unsigned int row)
{
	const struct ws0010_geometry *geometry = &setup->geometry;
	unsigned int nr_lines = (WS0010_RAM_END - WS0010_DDRAM) / chip->line_spacing;
	unsigned int line = row % nr_lines;
	unsigned int offset = row / nr_lines * geometry->split_at + col;

	if (geometry->rows == 1 && geometry->split_at && col >= geometry->split_at) {
		line = 1;
		offset = col - geometry->split_at;
	}
	if (row >= geometry->rows || offset >= chip->line_len || (line && setup->one_line))
		return 0;

	return WS0010_DDRAM + line * chip->line_spacing + offset;
}

/* Lay out the text and the cursor, from the frame's row @top on. */
static void ws0010_place_text(const struct ws0010_chip *chip, struct ws0010_target *target,
			      const struct ws0010_frame *frame, unsigned int top)
{
	const struct ws0010_geometry *geometry = &target->setup.geometry;
	const u8 *code = &frame->codes[top * geometry->cols];

	for (int row = 0; row < geometry->rows; row++) {
		for (int col = 0; col < geometry->cols; col++, code++) {
			u8 address = ws0010_cell_address(chip, &target->setup, col, row);

			if (address)
				target->ram[address] = *code;
		}
	}

	if (!frame->display_on || !geometry->rows)
		return;

	target->control = WS0010_CONTROL_DISPLAY;
	if ((frame->underline || frame->blink) && frame->cursor_row >= top)
		target->cursor = ws0010_cell_address(chip, &target->setup, frame->cursor_col,
						     frame->cursor_row - top);
	if (target->cursor)
		target->control |= (frame->underline ? WS0010_CONTROL_CURSOR : 0) |
				   (frame->blink ? WS0010_CONTROL_BLINK : 0);
}

static u8 *ws0010_slot_rows(struct ws0010_target *target, unsigned int slot)
{
	return &target->ram[WS0010_CGRAM + slot * WS0010_GLYPH_ROWS];
}

static void ws0010_place_glyph(struct ws0010_target *target, unsigned int slot, const u8 *rows,
			       u16 owner)
{
	for (int row = 0; row < WS0010_GLYPH_ROWS; row++)
		ws0010_slot_rows(target, slot)[row] = rows[row] | WS0010_GLYPH_HIGH_BIT;

	if (target->owners[slot] != owner)
		target->reassigned |= BIT(slot);
	target->owners[slot] = owner;
}

/* Return: the even slot that will hold @slot's glyph, or -ENOSPC. */
static int ws0010_tall_slot(struct ws0010_target *target, unsigned int slot)
{
	for (int i = 0; i < WS0010_TALL_SLOTS; i++) {
		int tall = (slot + i) % WS0010_TALL_SLOTS * 2;

		if (!*ws0010_slot_rows(target, tall))
			return tall;
	}
	return -ENOSPC;
}

/* Lay out the first four glyphs that show for the 5x11 font. Any others are blank. */
static void ws0010_place_tall_glyphs(struct ws0010_target *target, const struct ws0010_frame *frame)
{
	static const u8 no_dots[WS0010_GLYPH_ROWS];
	const size_t len = WS0010_RAM_END - WS0010_DDRAM;
	u8 *text = &target->ram[WS0010_DDRAM];
	u8 codes[WS0010_SLOTS];

	for (int slot = 0; slot < WS0010_SLOTS; slot++) {
		int tall = ws0010_tall_slot(target, slot);

		codes[slot] = ' ';
		if (tall < 0 || !memchr(text, WS0010_SLOT_CODE + slot, len))
			continue;

		codes[slot] = WS0010_SLOT_CODE + tall;
		/* The user's glyphs have no character, so number them to tell them apart. */
		ws0010_place_glyph(target, tall, frame->glyphs[slot],
				   frame->owners[slot] ? frame->owners[slot] : 1 + slot);
		ws0010_place_glyph(target, tall + 1, no_dots, 0);
	}

	for (size_t i = 0; i < len; i++) {
		unsigned int slot = text[i] - WS0010_SLOT_CODE;

		if (slot < WS0010_SLOTS)
			text[i] = codes[slot];
	}
}

/* Take the part of @frame that belongs to controller number @index. */
enum ws0010_change ws0010_set_target(struct ws0010_controller *ctl,
				     const struct ws0010_frame *frame, u8 contrast,
				     unsigned int index)
{
	struct ws0010_target *target = &ctl->target, old = *target;
	struct ws0010_geometry *geometry = &target->setup.geometry;

	*target = (struct ws0010_target){ .setup = frame->setup, .contrast = contrast };
	memcpy(target->owners, old.owners, sizeof(old.owners));
	if (ctl->bus->two_controllers) {
		geometry->rows = clamp_t(int, geometry->rows - 2 * index, 0, 2);
		geometry->split_at = 0;
	}

	ws0010_place_text(ctl->chip, target, frame, 2 * index);
	if (target->setup.tall)
		ws0010_place_tall_glyphs(target, frame);
	else
		for (int slot = 0; slot < WS0010_SLOTS; slot++)
			if (frame->slots_used & BIT(slot))
				ws0010_place_glyph(target, slot, frame->glyphs[slot],
						   frame->owners[slot]);

	if (memcmp(&target->setup, &old.setup, sizeof(old.setup)))
		return WS0010_NEW_SETUP;
	if (target->contrast != old.contrast)
		return WS0010_NEW_CONTRAST;
	if (memcmp(target->ram, old.ram, sizeof(old.ram)) || target->control != old.control ||
	    target->cursor != old.cursor)
		return WS0010_NEW_CONTENT;
	return WS0010_NO_CHANGE;
}

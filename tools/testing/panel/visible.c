// SPDX-License-Identifier: GPL-2.0
/* What a person in front of the panel would see */

#include "panel.h"

bool glass_is_lit(const struct panel *p)
{
	return p->powered && p->chip.display && p->chip.supply && !p->chip.graphics;
}

/* Return: the DDRAM address that a place shows, or -1 if its line is not driven. */
static int address_at(const struct panel *p, unsigned int col, unsigned int row)
{
	unsigned int line = row % 2, offset = row / 2 * p->set.fold + col;

	if (p->set.rows == 1 && p->set.fold && col >= p->set.fold) {
		line = 1;
		offset = col - p->set.fold;
	}
	offset += p->chip.shift;

	if (p->chip.two_lines)
		return (line ^ p->chip.swapped) * 64 + offset % p->set.line_len;
	return line ? -1 : offset % (p->set.ks0066 ? 80 : p->set.line_len);
}

static u8 code_at(const struct panel *p, unsigned int col, unsigned int row)
{
	int address = address_at(p, col, row);

	if (address < 0)
		return ' ';
	if (p->chip.two_lines)
		address = address / 64 * p->set.line_len + address % 64;
	return p->chip.ddram[address];
}

/* A 5x11 glyph takes 16 bytes of CGRAM, and bit 0 of its code is ignored. */
static int is_tall(const struct panel *p)
{
	return p->chip.tall && !p->chip.two_lines;
}

bool glass_shows_glyph(const struct panel *p, unsigned int glyph)
{
	for (int row = 0; row < p->set.rows && glass_is_lit(p); row++)
		for (int col = 0; col < p->set.cols; col++)
			if ((code_at(p, col, row) & ~(8 | is_tall(p))) == (glyph & ~is_tall(p)))
				return true;
	return false;
}

void glass_describe(const struct panel *p, struct lcdsim_state *state)
{
	const struct panel_chip *chip = &p->chip;

	state->cursor_col = -1;
	state->cursor_row = -1;
	for (int row = 0; row < p->set.rows; row++) {
		for (int col = 0; col < p->set.cols; col++) {
			state->glass[row][col] = code_at(p, col, row);
			if (!chip->in_cgram && address_at(p, col, row) == chip->address) {
				state->cursor_col = col;
				state->cursor_row = row;
			}
		}
	}
	for (int i = 0; i < sizeof(chip->cgram); i++)
		state->cgram[i / 8][i % 8] = chip->cgram[i] & 0x1f;
	for (int code = 0; code < 8; code++)
		for (int row = 0; row < (is_tall(p) ? 11 : 8); row++)
			state->dots[code][row] = chip->cgram[(code & ~is_tall(p)) * 8 + row] & 0x1f;

	state->colours = p->expander.colours;
	state->cols = p->set.cols;
	state->rows = p->set.rows;
	state->rom = p->set.ks0066 ? p->set.rom : chip->font;
	state->powered = p->powered;
	state->lit = glass_is_lit(p);
	state->backlight = !!(p->pins.levels & BIT(LCDSIM_BACKLIGHT));
	state->cursor = chip->cursor;
	state->blink = chip->blink;
	state->two_lines = chip->two_lines;
	state->tall = is_tall(p);
	state->address = chip->address;
}

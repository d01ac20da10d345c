// SPDX-License-Identifier: GPL-2.0
/* What a person in front of the panel would see */

#include "panel.h"

bool glass_is_lit(const struct panel *p)
{
	return p->powered && p->chip.display && p->chip.supply && !p->chip.graphics &&
	       native_is_legible(p);
}

/* Return: the DDRAM address that a place shows, or -1 if its line is not driven. */
static int address_at(const struct panel *p, unsigned int col, unsigned int row, u8 shift)
{
	unsigned int line = row % 2, offset = row / 2 * p->set.fold + col;

	if (p->chip.short_lines)
		return row < 3 || p->chip.two_lines ? row * 32 + (col + shift) % 20 : -1;
	if (p->set.native == LCDSIM_US2066 && row > 1)
		return -1;

	if (p->set.rows == 1 && p->set.fold && col >= p->set.fold) {
		line = 1;
		offset = col - p->set.fold;
	}
	offset += shift;

	if (p->chip.two_lines)
		return (line ^ p->chip.swapped) * 64 + offset % p->set.line_len;
	return line ? -1 : offset % (p->set.ks0066 ? 80 : p->set.line_len);
}

static u8 code_at(const struct panel *p, unsigned int col, unsigned int row, u8 shift)
{
	int address = address_at(p, col, row, shift);

	if (address < 0)
		return ' ';
	if (p->chip.short_lines)
		address = address / 32 * 20 + address % 32;
	else if (p->chip.two_lines)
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
	u8 shift = p->chip.shift, ignored = 8 | is_tall(p);

	for (int row = 0; row < p->set.rows && glass_is_lit(p); row++)
		for (int col = 0; col < p->set.cols; col++)
			if ((code_at(p, col, row, shift) & ~ignored) == (glyph & ~ignored))
				return true;
	return false;
}

/* Return: whether @address shows in the part of a row that begins at @col. */
static bool part_shows(const struct panel *p, unsigned int col, unsigned int row, int address)
{
	int ahead = address - address_at(p, col, row, p->chip.shift);

	col += ahead < 0 ? ahead + chip_ring(p) : ahead;
	return col < p->set.cols && address_at(p, col, row, p->chip.shift) == address;
}

/* This runs within a write, whose time the benchmark counts, so it does not search. */
bool glass_shows_address(const struct panel *p, unsigned int address)
{
	if (!glass_is_lit(p))
		return false;
	if (p->set.rows == 1 && part_shows(p, p->set.fold, 0, address))
		return true;

	for (int row = 0; row < p->set.rows; row++)
		if (part_shows(p, 0, row, address))
			return true;
	return false;
}

/* Return: whether the glass would look different with no shift. */
bool glass_depends_on_shift(const struct panel *p)
{
	for (int row = 0; row < p->set.rows && p->chip.shift && glass_is_lit(p); row++)
		for (int col = 0; col < p->set.cols; col++)
			if (code_at(p, col, row, p->chip.shift) != code_at(p, col, row, 0))
				return true;
	return false;
}

/* A cursor follows the address counter, even off the glass or into CGRAM. */
void glass_watch_cursor(struct panel *p)
{
	struct panel_chip *chip = &p->chip;
	u8 place = chip->in_cgram << 7 | chip->address;

	if (!(chip->cursor || chip->blink) || !glass_is_lit(p))
		return;

	p->counts.cursor_moves += place != chip->cursor_seen_at;
	chip->cursor_seen_at = place;
}

void glass_describe(const struct panel *p, struct lcdsim_state *state)
{
	const struct panel_chip *chip = &p->chip;

	state->cursor_col = -1;
	state->cursor_row = -1;
	for (int row = 0; row < p->set.rows; row++) {
		for (int col = 0; col < p->set.cols; col++) {
			state->glass[row][col] = code_at(p, col, row, chip->shift);
			if (!chip->in_cgram &&
			    address_at(p, col, row, chip->shift) == chip->address) {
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
	state->swapped = chip->swapped;
	state->tall = is_tall(p);
	state->address = chip->address;
	if (p->set.native)
		native_describe(p, state);
}

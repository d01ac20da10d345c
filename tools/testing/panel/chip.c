// SPDX-License-Identifier: GPL-2.0
/* The controllers' instruction set */

#include <linux/bitops.h>
#include <linux/string.h>

#include "panel.h"

#define SUPPLY_SETTLE_NS	10000000

u64 chip_scaled(const struct panel *p, u64 ns)
{
	return ns * p->set.percent / 100;
}

void chip_reset(struct panel *p, u64 now)
{
	struct panel_chip *chip = &p->chip;

	*chip = (struct panel_chip){
		.increment = !p->set.resets_decrement,
		.two_lines = !p->set.ks0066,
		.supply = true,
		.busy_until = now + 1000ULL * p->set.power_on_us,
	};
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	for (int i = 0; i < sizeof(chip->cgram); i++)
		chip->cgram[i] = 37 * i + 11;
	native_reset(p);
}

bool chip_is_busy(const struct panel *p, u64 now)
{
	return now < p->chip.busy_until || p->fault == LCDSIM_STUCK_BUSY ||
	       p->fault == LCDSIM_LATCH_UP;
}

/* Judge a transfer, other than a status read, that ends now. */
bool chip_accepts(struct panel *p, u64 now)
{
	if (chip_is_busy(p, now)) {
		panel_breach(p, LCDSIM_BUSY, true);
		return false;
	}
	panel_breach(p, LCDSIM_RECOVERY, p->set.ks0066 && !p->set.native &&
		     now < p->chip.busy_until + chip_scaled(p, OSCILLATOR_NS / 2));
	panel_breach(p, LCDSIM_SUPPLY, now < p->chip.supply_settled_at);
	return true;
}

/* Become busy for @ns, at the datasheet's speed. */
void chip_begin(struct panel *p, u64 now, u64 ns)
{
	p->chip.busy_from = now;
	p->chip.busy_until = now + chip_scaled(p, ns) + panel_random(p, p->set.jitter_ns);
	if (fault_take(p, LCDSIM_STALL))
		p->chip.busy_until += 1000ULL * p->set.fault_arg;
}

/* Return: how many cells a line has, before the counter or a shift wraps. */
unsigned int chip_ring(const struct panel *p)
{
	if (p->chip.short_lines)
		return 20;
	return p->set.ks0066 && !p->chip.two_lines ? 80 : p->set.line_len;
}

/* Return: the byte that the counter points to, or NULL if there is none. */
u8 *chip_ram(struct panel *p)
{
	struct panel_chip *chip = &p->chip;
	unsigned int offset = chip->address % 64;

	if (chip->in_cgram)
		return &chip->cgram[offset];
	if (chip->short_lines) {
		offset %= 32;
		return offset < 20 ? &chip->ddram[chip->address / 32 * 20 + offset] : NULL;
	}
	if (chip_ring(p) == 80)
		return chip->address < 80 ? &chip->ddram[chip->address] : NULL;
	if (offset >= chip_ring(p))
		return NULL;
	return &chip->ddram[chip->address / 64 * chip_ring(p) + offset];
}

void chip_step_address(struct panel *p, bool up)
{
	struct panel_chip *chip = &p->chip;
	unsigned int line = chip->address & 64, offset = chip->address % 64;

	if (chip->in_cgram)
		chip->address = (offset + (up ? 1 : 63)) % 64;
	else if (chip->short_lines && offset % 32 == (up ? 19 : 0))
		chip->address = (chip->address + (up ? 13 : 115)) % 128;
	else if (chip->short_lines)
		chip->address = (chip->address + (up ? 1 : 127)) % 128;
	else if (chip_ring(p) == 80)
		chip->address = (chip->address + (up ? 1 : 79)) % 80;
	else if (up)
		chip->address = offset + 1 == chip_ring(p) ? line ^ 64 : (chip->address + 1) % 128;
	else
		chip->address = offset ? chip->address - 1 : (line ^ 64) + chip_ring(p) - 1;
}

static void shift_display(struct panel *p, bool left)
{
	p->chip.shift = (p->chip.shift + (left ? 1 : chip_ring(p) - 1)) % chip_ring(p);
}

static void set_address(struct panel *p, bool cgram, u8 address)
{
	/* A capture of a real HD44780 reaches the second line this way. */
	if (p->set.ks0066 && !p->set.native && p->chip.two_lines && !cgram && address == 40)
		address = 64;

	p->chip.in_cgram = cgram;
	p->chip.address = address;
	p->chip.address_set = address;
	p->chip.fetched = true;
	p->chip.dummy_due = p->set.dummy_read;
	panel_breach(p, LCDSIM_FORBIDDEN, !chip_ram(p));
}

static void clear(struct panel *p)
{
	p->counts.clears++;
	memset(p->chip.ddram, ' ', sizeof(p->chip.ddram));
	if (p->set.clear_homes)
		set_address(p, false, 0);
	if (p->set.clear_unshifts)
		p->chip.shift = 0;
	if (p->set.ks0066)
		p->chip.increment = true;
}

static void shift_or_mode(struct panel *p, u64 now, u8 byte)
{
	struct panel_chip *chip = &p->chip;

	if (!p->set.ks0066 && (byte & 3) == 3) {
		chip->graphics = byte & 8;
		chip->supply = byte & 4;
		chip->supply_settled_at = now + SUPPLY_SETTLE_NS;
		if (!chip->supply && !chip->display && !p->set.swap_needs_power_cut)
			chip->swapped = false;
		return;
	}

	panel_breach(p, LCDSIM_FORBIDDEN, !p->set.ks0066 && byte & 3);
	if (byte & 8) {
		p->counts.shifts++;
		shift_display(p, !(byte & 4));
	} else {
		chip_step_address(p, byte & 4);
		chip->fetched = true;
	}
}

static void function_set(struct panel *p, u8 byte)
{
	struct panel_chip *chip = &p->chip;
	bool four_bit = (!(byte & 0x10) && p->set.bus != LCDSIM_SERIAL) ||
			(chip->four_bit && p->set.stays_4bit);

	/* The first nibble of a 4-bit start cannot help what the low lines say. */
	if (!p->set.ks0066 && !(byte & 8) && (chip->four_bit || !four_bit)) {
		panel_breach(p, LCDSIM_FORBIDDEN, true);
		chip->swapped = true;
	}

	p->counts.lit_function_sets += glass_is_lit(p);
	/* If the zeros are a reset, the sheet's own sequence changes N, and has to work. */
	if (p->set.lit_line_change_swaps && glass_is_lit(p) && !chip->zeros_reset &&
	    chip->two_lines != !!(byte & 8))
		chip->swapped = true;
	chip->zeros_reset &= !chip->four_bit;

	chip->four_bit = four_bit;
	chip->two_lines = byte & 8;
	chip->tall = byte & 4;
	chip->shift %= chip_ring(p);
	if (!p->set.ks0066 && !(p->set.font_needs_off && chip->display))
		chip->font = byte & (p->set.no_ft0_on_4bit && four_bit ? 2 : 3);
}

/* Return: how long it takes. */
static u64 instruction(struct panel *p, u64 now, u8 byte)
{
	struct panel_chip *chip = &p->chip;
	bool was_lit = glass_is_lit(p);
	u64 ns = p->set.instruction_ns;

	if (p->counts.instructions < LCDSIM_LOG_LEN)
		p->counts.log[p->counts.instructions] = byte;
	p->counts.instructions++;

	switch (native_takes(p, now, false, byte) ? 0 : fls(byte)) {
	case 1:
		clear(p);
		ns = p->set.clear_ns;
		break;
	case 2:
		panel_breach(p, LCDSIM_FORBIDDEN, !p->set.ks0066 && byte & 1);
		p->counts.jumps += glass_depends_on_shift(p);
		set_address(p, false, 0);
		chip->shift = 0;
		ns = p->set.home_ns;
		break;
	case 3:
		chip->increment = byte & 2;
		chip->entry_shift = byte & 1;
		break;
	case 4:
		p->counts.winks += (chip->cursor || chip->blink) && !(byte & 3);
		chip->display = byte & 4;
		chip->cursor = byte & 2;
		chip->blink = byte & 1;
		break;
	case 5:
		shift_or_mode(p, now, byte);
		break;
	case 6:
		function_set(p, byte);
		break;
	case 7:
		set_address(p, true, byte & 0x3f);
		break;
	case 8:
		set_address(p, false, byte & 0x7f);
		break;
	}
	p->counts.darkenings += was_lit && !glass_is_lit(p);
	return ns;
}

static void data(struct panel *p, u8 byte)
{
	struct panel_chip *chip = &p->chip;
	u8 *cell = chip_ram(p);

	p->counts.data++;
	panel_breach(p, LCDSIM_FORBIDDEN, !cell);
	if (chip->in_cgram && (*cell ^ byte) & 0x1f && glass_shows_glyph(p, chip->address / 8))
		p->counts.glyph_changes++;
	if (!chip->in_cgram && cell && *cell != byte && glass_shows_address(p, chip->address))
		p->counts.cell_changes++;

	/* In graphics mode the byte is a column of dots, and text RAM is left alone. */
	if (cell && !chip->graphics) {
		p->counts.ram_changes += *cell != byte;
		*cell = byte;
	}
	chip->fetched = false;
	chip_step_address(p, chip->increment);
	if (chip->entry_shift && !chip->in_cgram)
		shift_display(p, chip->increment);
}

/* Return: the settings as one number, less the cursor's and those in "drive". */
static u64 modes(const struct panel_chip *chip)
{
	return chip->increment | chip->entry_shift << 1 | chip->display << 2 |
	       chip->four_bit << 3 | chip->two_lines << 4 | chip->tall << 5 |
	       chip->graphics << 6 | chip->supply << 7 | chip->swapped << 8 |
	       chip->short_lines << 9 | chip->double_height << 10 | chip->reversed << 11 |
	       chip->six_dots << 12 | chip->fades << 13 | chip->font << 16 |
	       (u64)chip->slots << 24 | (u64)chip->shift << 32 | (u64)chip->scroll << 40;
}

/* Carry out a whole byte. */
void chip_write(struct panel *p, u64 now, bool rs, u8 byte)
{
	u64 ns = p->set.data_ns, old_modes = modes(&p->chip);
	struct lcdsim_drive old_drive = p->chip.drive;

	if (!p->counts.first_write_ns)
		p->counts.first_write_ns = now;

	p->chip.old_address = p->chip.address;
	if (!rs)
		ns = instruction(p, now, byte);
	else if (!native_takes(p, now, true, byte))
		data(p, byte);
	p->counts.mode_changes += modes(&p->chip) != old_modes ||
				  memcmp(&p->chip.drive, &old_drive, sizeof(old_drive));
	p->chip.wrote_at = now;
	glass_watch_cursor(p);
	chip_begin(p, now, ns);
}

/* A whole byte has come too soon. */
void chip_refuse(struct panel *p, bool rs)
{
	if (rs && p->set.busy_write == LCDSIM_BUSY_MOVES_COUNTER)
		chip_step_address(p, p->chip.increment);
}

static void take_byte(struct panel *p, u64 now, bool rs, u8 byte)
{
	if (p->chip.refused)
		chip_refuse(p, rs);
	else
		chip_write(p, now, rs, byte);
	p->chip.refused = false;
}

/* Take one strobe of a parallel bus. */
void chip_write_bus(struct panel *p, u64 now, bool rs, u8 lines)
{
	static const u8 low_levels[] = {
		[LCDSIM_LOW_PINS_HIGH] = 0x0f, [LCDSIM_LOW_PINS_DB3_HIGH] = 0x08,
	};
	struct panel_chip *chip = &p->chip;

	if (!chip_accepts(p, now)) {
		if (p->set.busy_write == LCDSIM_BUSY_LOSES_STROBE)
			return;
		chip->refused = true;
	}

	if (p->set.low_pins)
		lines = (lines & 0xf0) | low_levels[p->set.low_pins];

	if (!chip->four_bit) {
		take_byte(p, now, rs, lines);
		return;
	}

	chip->low_nibble = !chip->low_nibble;
	if (chip->low_nibble)
		chip->latch = lines;
	else
		take_byte(p, now, rs, (chip->latch & 0xf0) | lines >> 4);

	chip->zeros = lines >> 4 || (rs && !p->set.zeros_in_data) ? 0 : chip->zeros + 1;
	if (p->set.ks0066 || chip->zeros < 5 ||
	    (chip->zeros > 5 && p->set.sixth_zero == LCDSIM_SIXTH_IS_PLAIN))
		return;

	if (p->set.zeros_reset_width) {
		p->counts.mode_changes++;
		chip->zeros_reset = true;
		chip->four_bit = false;
		chip->low_nibble = false;
		chip->zeros = 0;
		return;
	}

	chip->low_nibble = true;
	chip->latch = 0;
	if (p->set.sixth_zero == LCDSIM_SIXTH_IS_FIRST)
		chip->zeros = 0;
}

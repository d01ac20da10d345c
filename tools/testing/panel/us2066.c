// SPDX-License-Identifier: GPL-2.0
/* What the US2066 and SSD1311 add to an HD44780: two more pages, and instructions of two bytes */

#include <linux/string.h>

#include "panel.h"

enum { FUNDAMENTAL, EXTENDED, OLED };

#define PART_ID		0x21
#define REGULATOR_ON	0x5c
#define FIRST_ROM	8
/* The scan direction and segment pins of Newhaven's glass */
#define NEWHAVEN_SCAN	0x06
#define NEWHAVEN_PINS	0x10

/*
 * Pins on the module choose the ROM, the slots, the rows and the scan direction that a reset
 * leaves. A "strapped" glass is made for those, and is upside down with Newhaven's direction.
 */
void us2066_reset(struct panel *p)
{
	struct panel_chip *chip = &p->chip;

	chip->font = p->set.rom;
	chip->slots = p->set.slots;
	chip->two_lines = true;
	chip->short_lines = p->set.strapped;
	chip->drive = (struct lcdsim_drive){
		.contrast = 0x7f, .regulator = REGULATOR_ON, .clock = 0x70, .scan = 0x05,
		.segment_pins = p->set.strapped ? 0x00 : NEWHAVEN_PINS, .phases = 0x78,
		.vcomh = 0x20,
	};
}

bool us2066_is_legible(const struct panel *p)
{
	const struct panel_chip *chip = &p->chip;
	const struct lcdsim_drive *drive = &chip->drive;

	if (chip->double_height || chip->reversed || chip->six_dots || chip->fades || chip->scroll)
		return false;
	if (p->set.vdd_mv > 3600 && drive->regulator != REGULATOR_ON)
		return false;
	if (p->set.strapped)
		return drive->scan == 0x05 && drive->segment_pins == 0x00;
	return drive->scan == NEWHAVEN_SCAN && drive->segment_pins == NEWHAVEN_PINS;
}

static bool shows_text(const struct panel *p)
{
	for (int row = 0; row < p->set.rows; row++)
		if (memchr_inv(&p->chip.ddram[20 * row], ' ', p->set.cols))
			return true;
	return false;
}

/* Solomon advises Display Off before this, and Clear after it. */
static void select_rom(struct panel *p, u8 byte)
{
	static const u8 slots[] = { 8, 8, 6, 0 };
	unsigned int rom = byte >> 2 & 3;
	bool changes = p->chip.font != FIRST_ROM + rom % 3 || p->chip.slots != slots[byte & 3];

	panel_breach(p, LCDSIM_FORBIDDEN, rom == 3 || byte >> 4);
	p->counts.lit_rom_changes += changes && glass_is_lit(p) && shows_text(p);
	p->chip.font = FIRST_ROM + rom % 3;
	p->chip.slots = slots[byte & 3];
	if (p->set.rom_select_spoils > !changes)
		memset(p->chip.ddram, '#', sizeof(p->chip.ddram));
}

/* The argument of 0x71 and 0x72 is sent as data, and the others as instructions. */
static void argument(struct panel *p, u8 instruction, bool rs, u8 byte)
{
	struct lcdsim_drive *drive = &p->chip.drive;

	panel_breach(p, LCDSIM_FORBIDDEN, rs != (p->chip.page == EXTENDED));
	switch (instruction) {
	case 0x23:
		p->chip.fades = byte & 0x20;
		break;
	case 0x71:
		drive->regulator = byte;
		break;
	case 0x72:
		select_rom(p, byte);
		break;
	case 0x81:
		drive->contrast = byte;
		break;
	case 0xd5:
		drive->clock = byte;
		break;
	case 0xd9:
		drive->phases = byte;
		break;
	case 0xda:
		drive->segment_pins = byte;
		break;
	case 0xdb:
		drive->vcomh = byte;
		break;
	case 0xdc:
		drive->vsl = byte;
		break;
	}
}

static void oled_instruction(struct panel *p, u8 byte)
{
	static const u8 with_argument[] = { 0x23, 0x81, 0xd5, 0xd9, 0xda, 0xdb, 0xdc };

	if (byte == 0x78)
		p->chip.page = EXTENDED;
	else if (memchr(with_argument, byte, sizeof(with_argument)))
		p->chip.awaits = byte;
	else
		panel_breach(p, LCDSIM_FORBIDDEN, byte != 0x79);
}

static void extended_instruction(struct panel *p, u8 byte)
{
	struct panel_chip *chip = &p->chip;

	switch (byte) {
	case 0x04 ... 0x07:
		chip->drive.scan = byte;
		break;
	case 0x08 ... 0x0f:
		chip->six_dots = byte & 4;
		chip->short_lines = byte & 1;
		break;
	case 0x71:
	case 0x72:
		chip->awaits = byte;
		break;
	case 0x78:
		break;
	case 0x79:
		chip->page = OLED;
		break;
	case 0x80 ... 0xff:
		chip->scroll = byte & 0x3f;
		break;
	default:
		panel_breach(p, LCDSIM_FORBIDDEN, true);
	}
}

/* Bit 1 opens the extended page, and decides what bits 0 and 2 mean. */
static void function_set(struct panel *p, u8 byte)
{
	struct panel_chip *chip = &p->chip;

	chip->two_lines = byte & 8;
	chip->page = byte & 2 ? EXTENDED : FUNDAMENTAL;
	if (chip->page == EXTENDED) {
		chip->reversed = byte & 1;
	} else {
		chip->double_height = byte & 4;
		chip->special = byte & 1;
	}
}

bool us2066_takes(struct panel *p, u64 now, bool rs, u8 byte)
{
	struct panel_chip *chip = &p->chip;

	chip->id_is_next = false;
	if (chip->awaits) {
		argument(p, chip->awaits, rs, byte);
		chip->awaits = 0;
	} else if (rs) {
		return false;
	} else if (chip->page == OLED) {
		oled_instruction(p, byte);
	} else if (byte >> 5 == 1) {
		function_set(p, byte);
	} else if (chip->page == EXTENDED && byte != 0x01) {
		extended_instruction(p, byte);
	} else if (chip->special && (byte >> 4 == 1 || byte >> 6 == 1)) {
		panel_breach(p, LCDSIM_FORBIDDEN, true);
	} else {
		if (byte >> 2 == 3 && !chip->display)
			chip->lights_at = now + (u64)p->set.lights_late_ms * NSEC_PER_MSEC;
		/* The chip may be set to scroll by dots, and then takes no shift of the display. */
		return byte >> 3 == 3 && p->set.ignores_shift;
	}
	return true;
}

/* The status has the address and the part's ID by turns. */
u8 us2066_read(struct panel *p, u64 now, bool rs)
{
	bool id = p->chip.id_is_next;
	u8 byte = chip_peek(p, now, rs);

	if (rs) {
		chip_read_done(p, now, rs);
		return byte;
	}
	p->chip.id_is_next = !id;
	return id ? (byte & 0x80) | PART_ID : byte;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * The US2066 and SSD1311 OLED controllers. Function Set's RE bit opens an extended
 * page of instructions, and from there the SD bit opens a page for the OLED's drive.
 * The values are those of Newhaven's example.
 */

#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/property.h>

#include "controller.h"
#include "text/font.h"

#define US2066_FUNDAMENTAL	(WS0010_FUNCTION | WS0010_FUNCTION_2LINES)
#define US2066_EXTENDED		(US2066_FUNDAMENTAL | 0x02)

/* The extended page. The two function selections take a byte of data. */
#define US2066_SCAN_DIRECTION	0x06	/* COM0 to COM31, and SEG99 to SEG0 */
#define US2066_FOUR_LINES	0x09	/* as modules of two rows are run too */
#define US2066_SELECT_A		0x71
#define US2066_REGULATOR_ON	0x5c
#define US2066_SELECT_B		0x72
#define US2066_ROM_SHIFT	2	/* the bits below are zero for eight slots */
#define US2066_LEAVE_OLED	0x78
#define US2066_ENTER_OLED	0x79
#define US2066_NO_SCROLL	0x80

/* The OLED page. Each of these takes a second instruction as its value. */
#define US2066_FADE		0x23
#define US2066_CONTRAST		0x81
#define US2066_CLOCK		0xd5
#define US2066_PHASE_LENGTH	0xd9
#define US2066_SEG_PINS		0xda
#define US2066_VCOMH		0xdb
#define US2066_SELECT_C		0xdc

/* The options */
#define US2066_IO_5V		BIT(0)
#define US2066_GLASS_DEFAULTS	BIT(1)

static int us2066_read_options(struct device *dev, struct ws0010_features *features)
{
	if (device_property_read_bool(dev, "solomon,keep-glass-defaults"))
		return US2066_GLASS_DEFAULTS;
	return device_property_read_bool(dev, "solomon,io-5v") ? US2066_IO_5V : 0;
}

static int us2066_select(struct ws0010_controller *ctl, u8 selection, u8 value)
{
	return ws0010_send(ctl, US2066_EXTENDED) ?: ws0010_send(ctl, selection) ?:
	       ws0010_send_argument(ctl, value) ?: ws0010_send(ctl, US2066_FUNDAMENTAL);
}

static u8 us2066_function_set(const struct ws0010_controller *ctl)
{
	return US2066_FUNDAMENTAL;
}

/*
 * Leave the OLED page, where Function Set is not understood. That is sent twice, since
 * the controller may be waiting for a value. On the fundamental page the same byte sets
 * a CGRAM address, which moves the cursor.
 */
static int us2066_resync(struct ws0010_controller *ctl, enum ws0010_light light)
{
	static const u8 leave[] = { US2066_LEAVE_OLED, US2066_LEAVE_OLED };
	int ret;

	if (light == WS0010_LIT) {
		ret = ws0010_hide_cursor(ctl);
		if (ret)
			return ret;
	}
	return ws0010_send_all(ctl, leave, sizeof(leave));
}

static int us2066_set_up_glass(struct ws0010_controller *ctl)
{
	static const u8 instructions[] = {
		US2066_EXTENDED, US2066_SCAN_DIRECTION, US2066_ENTER_OLED,
		US2066_SEG_PINS, 0x10,
		US2066_SELECT_C, 0x00,
		US2066_PHASE_LENGTH, 0xf1,
		US2066_VCOMH, 0x40,
		US2066_LEAVE_OLED,
	};

	if (ctl->options & US2066_GLASS_DEFAULTS)
		return 0;

	return us2066_select(ctl, US2066_SELECT_A,
			     ctl->options & US2066_IO_5V ? US2066_REGULATOR_ON : 0) ?:
	       ws0010_send_all(ctl, instructions, sizeof(instructions));
}

/*
 * The driver never scrolls or fades, but a fault can turn either on. For example, a
 * controller that has missed the way out of the extended page takes the next Set
 * Address as a distance to scroll.
 */
static int us2066_send_settings(struct ws0010_controller *ctl, enum ws0010_light light)
{
	const u8 rom = ctl->target.setup.font_table << US2066_ROM_SHIFT;
	const u8 instructions[] = {
		US2066_EXTENDED, US2066_FOUR_LINES, US2066_NO_SCROLL, US2066_ENTER_OLED,
		US2066_CLOCK, 0x70,
		US2066_CONTRAST, ctl->target.contrast,
		US2066_FADE, 0x00,
		US2066_LEAVE_OLED, US2066_FUNDAMENTAL,
	};

	return us2066_set_up_glass(ctl) ?:
	       ws0010_send_all(ctl, instructions, sizeof(instructions)) ?:
	       us2066_select(ctl, US2066_SELECT_B, rom);
}

static int us2066_send_contrast(struct ws0010_controller *ctl)
{
	const u8 instructions[] = {
		US2066_EXTENDED, US2066_ENTER_OLED,
		US2066_CONTRAST, ctl->target.contrast,
		US2066_LEAVE_OLED, US2066_FUNDAMENTAL,
	};

	return ws0010_send_all(ctl, instructions, sizeof(instructions));
}

/* The sheets give no times. An HD44780's are known to work: allow half as long again. */
const struct ws0010_chip ws0010_chip_us2066 = {
	.features = {
		.fonts = ws0010_us2066_fonts,
		.nr_fonts = ARRAY_SIZE(ws0010_us2066_fonts),
		/* ROM B, the only one that has all of ASCII in its place */
		.default_font = 1,
		.nr_slots = WS0010_SLOTS,
	},
	.job_ns = {
		[WS0010_JOB_INSTRUCTION] = 37000 * 3 / 2,
		[WS0010_JOB_DATA] = 37000 * 3 / 2,
		[WS0010_JOB_HOME] = 1520000 * 3 / 2,
		[WS0010_JOB_CLEAR] = 1520000 * 3 / 2,
	},
	.power_on_ms = 100,
	.max_cols = 20,
	.max_rows = 4,
	.max_contrast = 255,
	.default_contrast = 127,
	.line_spacing = 0x20,
	.line_len = 20,
	.plain_glyphs = true,
	.selects_font = true,
	.slow_home = true,
	.clear_homes = true,
	.read_options = us2066_read_options,
	.function_set = us2066_function_set,
	.resync = us2066_resync,
	.send_settings = us2066_send_settings,
	.send_contrast = us2066_send_contrast,
};
EXPORT_SYMBOL_GPL(ws0010_chip_us2066);

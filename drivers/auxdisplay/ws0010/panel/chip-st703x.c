// SPDX-License-Identifier: GPL-2.0
/*
 * The ST7032 and ST7036 LCD controllers. They make the glass's supply themselves: a
 * booster may double VDD, and a follower gives VDD * gain * (contrast + 36) / 100.
 */

#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/property.h>

#include "controller.h"
#include "text/font.h"

/* Always two lines, since one would change the duty, and with it the contrast */
#define ST703X_FUNCTION		(WS0010_FUNCTION | WS0010_FUNCTION_8BIT | WS0010_FUNCTION_2LINES)
#define ST703X_FUNCTION_IS	0x01

/* These take the place of the shifts and of Set CGRAM Address while IS is set. */
#define ST703X_BIAS_FIFTH	0x14	/* and an ST7032's middle frequency */
#define ST703X_CONTRAST_HIGH	0x50
#define ST703X_FOLLOWER_ON	0x68
#define ST703X_CONTRAST_LOW	0x70

#define ST703X_FOLLOWER_NS	(200 * NSEC_PER_MSEC)

/* The options: the follower's ratio, and whether the booster is on */
#define ST703X_RATIO		0x07
#define ST703X_BOOSTER		0x08
#define ST703X_BOOSTER_BIT	0x04
#define ST703X_DEFAULT_RATIO	4

/* The glass is wired for eight slots, six or none. Six are right on the first two kinds. */
#define ST703X_DEFAULT_SLOTS	6

static int st703x_read_options(struct device *dev, struct ws0010_features *features)
{
	u32 ratio = ST703X_DEFAULT_RATIO, slots = ST703X_DEFAULT_SLOTS;

	device_property_read_u32(dev, "cgram-chars", &slots);
	if (slots != 0 && slots != 6 && slots != 8)
		return dev_err_probe(dev, -EINVAL, "cgram-chars must be 0, 6 or 8\n");
	features->nr_slots = slots;

	device_property_read_u32(dev, "sitronix,follower-ratio", &ratio);
	if (ratio > ST703X_RATIO)
		return dev_err_probe(dev, -EINVAL, "sitronix,follower-ratio must be from 0 to 7\n");

	/* On 5 V the booster would exceed the rating of the glass, so it has to be asked for. */
	return ratio | (device_property_read_bool(dev, "sitronix,booster") ? ST703X_BOOSTER : 0);
}

static u8 st703x_function_set(const struct ws0010_controller *ctl)
{
	return ST703X_FUNCTION;
}

/*
 * Clear IS, twice. If the controller missed that instruction, it would take a later
 * CGRAM address for "booster on", which damages the glass of a module on 5 V.
 */
static int st703x_close_page(struct ws0010_controller *ctl)
{
	return ws0010_send(ctl, ST703X_FUNCTION) ?: ws0010_send(ctl, ST703X_FUNCTION);
}

static u8 st703x_contrast_low(const struct ws0010_controller *ctl)
{
	return ST703X_CONTRAST_LOW | (ctl->target.contrast & 0x0f);
}

/* The booster's bit is in the same instruction. */
static u8 st703x_contrast_high(const struct ws0010_controller *ctl)
{
	return ST703X_CONTRAST_HIGH | ctl->target.contrast >> 4 |
	       (ctl->options & ST703X_BOOSTER ? ST703X_BOOSTER_BIT : 0);
}

static int st703x_send_contrast(struct ws0010_controller *ctl)
{
	const u8 instructions[] = {
		ST703X_FUNCTION | ST703X_FUNCTION_IS,
		st703x_contrast_low(ctl),
		st703x_contrast_high(ctl),
	};

	return ws0010_send_all(ctl, instructions, sizeof(instructions)) ?: st703x_close_page(ctl);
}

static int st703x_send_settings(struct ws0010_controller *ctl, enum ws0010_light light)
{
	const u8 instructions[] = {
		ST703X_FUNCTION | ST703X_FUNCTION_IS,
		ST703X_BIAS_FIFTH,
		st703x_contrast_low(ctl),
		st703x_contrast_high(ctl),
		ST703X_FOLLOWER_ON | (ctl->options & ST703X_RATIO),
	};
	int ret;

	ret = ws0010_send_all(ctl, instructions, sizeof(instructions));
	if (ret)
		return ret;

	/*
	 * The glass's supply takes time to rise. A rewrite does not wait for that, which
	 * would hold up writers: if the controller had been reset, its text fades in.
	 */
	if (light == WS0010_DARK)
		ws0010_hold_writes(ctl, ST703X_FOLLOWER_NS);
	return st703x_close_page(ctl);
}

/* The sheets' times are for 380 kHz. Allow half as long again. */
#define ST703X_CHIP(cols) {					\
	.features = {						\
		.fonts = ws0010_st7032_fonts,			\
		.nr_fonts = ARRAY_SIZE(ws0010_st7032_fonts),	\
	},							\
	.job_ns = {						\
		[WS0010_JOB_INSTRUCTION] = 26300 * 3 / 2,	\
		[WS0010_JOB_DATA] = 26300 * 3 / 2,		\
		[WS0010_JOB_HOME] = 1080000 * 3 / 2,		\
		[WS0010_JOB_CLEAR] = 1080000 * 3 / 2,		\
	},							\
	.power_on_ms = 50,					\
	.max_cols = (cols),					\
	.max_rows = 2,						\
	.max_contrast = 63,					\
	.default_contrast = 32,					\
	.line_spacing = 0x40,					\
	.line_len = WS0010_LINE_LEN,				\
	.plain_glyphs = true,					\
	.slow_home = true,					\
	.clear_homes = true,					\
	.read_options = st703x_read_options,			\
	.function_set = st703x_function_set,			\
	.send_settings = st703x_send_settings,			\
	.send_contrast = st703x_send_contrast,			\
}

const struct ws0010_chip ws0010_chip_st7032 = ST703X_CHIP(16);
EXPORT_SYMBOL_GPL(ws0010_chip_st7032);

const struct ws0010_chip ws0010_chip_st7036 = ST703X_CHIP(20);
EXPORT_SYMBOL_GPL(ws0010_chip_st7036);

// SPDX-License-Identifier: GPL-2.0
/* The controllers that have their own I2C port, and the modules that are built on them */

#include "cli.h"
#include "modules.h"

#define DEFAULT_FOLLOWER_RATIO	4

static const struct native_chip us2066 = {
	"us2066", "solomon,ssd1311", FAMILY_US2066, 0x3c, 0x3d, 20, 4, 127, 255,
};

static const struct native_chip st7032 = {
	"st7032", "sitronix,st7032", FAMILY_ST703X, 0x3e, 0x3e, 16, 2, 32, 63,
};

static const struct native_chip st7036 = {
	"st7036", "sitronix,st7036", FAMILY_ST703X, 0x3c, 0x3f, 20, 2, 32, 63,
};

static const struct native_chip aip31068 = {
	"aip31068", "wuxi-icore,aip31068", FAMILY_AIP31068, 0x3e, 0x3e, 40, 4, 0, 0,
};

static const struct led_chip pca9632 = { "nxp,pca9632", 0x62, true };
static const struct led_chip pca9633 = { "nxp,pca9633", 0x60, true };
static const struct led_chip sn3193 = { "si-en,sn3193", 0x6b, false };

static const struct module modules[] = {
	{ "nhd-0216cw", &us2066, 16, 2, .contrast = 127 },
	{ "nhd-0220cw", &us2066, 20, 2, .contrast = 127 },
	{ "nhd-0420cw", &us2066, 20, 4, .contrast = 127 },
	{ "so1602", &us2066, 16, 2, .contrast = 255, .keep_glass_defaults = true },
	{ "aqm0802", &st7032, 8, 2, .contrast = 32, .follower_ratio = 4, .booster = true },
	{ "aqm1602", &st7032, 16, 2, .contrast = 35, .follower_ratio = 4, .booster = true },
	{ "aqm1602-5v", &st7032, 16, 2, .contrast = 35, .follower_ratio = 4 },
	{ "nhd-c0216ciz", &st7032, 16, 2, .contrast = 24, .follower_ratio = 5, .booster = true },
	{ "nhd-c0220biz", &st7036, 20, 2, .contrast = 32, .follower_ratio = 5, .booster = true },
	{ "mccog21605", &st7032, 16, 2, .contrast = 4, .follower_ratio = 7, .booster = true },
	{ "mccog21605-5v", &st7032, 16, 2, .contrast = 9, .follower_ratio = 4 },
	{ "mccog22005", &st7036, 20, 2, .contrast = 4, .follower_ratio = 7, .booster = true },
	{ "grove", &aip31068, 16, 2, .leds = &pca9632 },
	{ "grove-v5", &aip31068, 16, 2, .leds = NULL },
	{ "grove-mono", &aip31068, 16, 2, .leds = NULL },
	{ "waveshare-rgb", &aip31068, 16, 2, .leds = &pca9633 },
	{ "waveshare-mono", &aip31068, 16, 2, .leds = &sn3193 },
	{ "dfrobot-rgb", &aip31068, 16, 2, .leds = &pca9633 },
	{ 0 }
};

const struct native_chip *native_chip_find(const char *name)
{
	static const struct native_chip * const chips[] = {
		&us2066, &st7032, &st7036, &aip31068, NULL
	};

	for (int i = 0; chips[i]; i++)
		if (!strcasecmp(name, chips[i]->name))
			return chips[i];
	return strcasecmp(name, "ssd1311") ? NULL : &us2066;
}

struct module module_find(const char *name)
{
	for (const struct module *module = modules; module->name; module++)
		if (!strcasecmp(name, module->name))
			return *module;

	warnx("--module takes one of these; for any other, give --controller:");
	for (const struct module *module = modules; module->name; module++)
		fprintf(stderr, "  %-15s %s, %dx%d\n", module->name, module->chip->name,
			module->cols, module->rows);
	exit(EXIT_USAGE);
}

struct module module_unknown(const struct native_chip *chip)
{
	return (struct module){
		.chip = chip,
		.cols = DEFAULT_COLS,
		.rows = DEFAULT_ROWS,
		.contrast = chip->contrast,
		.follower_ratio = DEFAULT_FOLLOWER_RATIO,
	};
}

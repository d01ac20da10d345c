// SPDX-License-Identifier: GPL-2.0
/* A module's pins, and the backpacks' ways of wiring them */

#include "pins.h"

#define PARALLEL	(BIT(BUS_6800) | BIT(BUS_8080))
#define SERIAL		BIT(BUS_SERIAL)
#define DATA(n, gpio)	{ "DB" #n, "data", "pin_d" #n, "data-gpios", PARALLEL, gpio, 0 }

const struct pin_info pins[PINS] = {
	DATA(0, NONE), DATA(1, NONE), DATA(2, NONE), DATA(3, NONE),
	DATA(4, 6), DATA(5, 13), DATA(6, 19), DATA(7, 26),
	[RS] = { "RS", "rs", "pin_rs", "rs-gpios", PARALLEL, 20, 0 },
	[RW] = { "R/W", "rw", "pin_rw", "rw-gpios", BIT(BUS_6800), NONE, 0 },
	[EN] = { "E", "en", "pin_en", "enable-gpios", BIT(BUS_6800), 21, 0 },
	[EN2] = { "E2", "en2", "pin_en2", "enable-gpios", BIT(BUS_6800), NONE, 0 },
	[WR] = { "/WR", "wr", "pin_wr", "wr-gpios", BIT(BUS_8080), 16, 1 },
	[RD] = { "/RD", "rd", "pin_rd", "rd-gpios", BIT(BUS_8080), NONE, 1 },
	[SCL] = { "SCL", "scl", "pin_scl", "sck-gpios", SERIAL, 11, 1 },
	[SDI] = { "SDI", "sdi", "pin_sdi", "mosi-gpios", SERIAL, 10, 0 },
	[SDO] = { "SDO", "sdo", "pin_sdo", "miso-gpios", SERIAL, 9, 0 },
	[CS] = { "/CS", "cs", "pin_cs", "cs-gpios", SERIAL, 8, 1 },
	[RESET] = { "/RST", "reset", "pin_reset", "reset-gpios", 0, NONE, 1 },
	[BACKLIGHT] = { "the backlight", "backlight", "pin_bl", "backlight-gpios",
			PARALLEL | SERIAL, NONE, 1 },
	[VDD] = { "the supply", "vdd", "pin_vdd", "gpio", PARALLEL | SERIAL, NONE, 1 },
};

const struct pinout pinouts[PINOUTS] = {
	{ "common", { [DB4] = 4, 5, 6, 7, [RS] = 0, [RW] = 1, [EN] = 2, [BACKLIGHT] = 3 }, 0 },
	{ "mjkdz", { [DB4] = 0, 1, 2, 3, [RS] = 6, [RW] = 5, [EN] = 4, [BACKLIGHT] = 7 },
	  BIT(BACKLIGHT) },
};

// SPDX-License-Identifier: GPL-2.0
/*
 * Starting a controller that has its own I2C port. Nothing is ever read:
 * a Grove LCD answers a read, and can then hang until it loses power.
 */

#include <errno.h>
#include <unistd.h>

#include "i2c.h"
#include "lines.h"
#include "native.h"

#define CONTROL_INSTRUCTION	0x00
#define CONTROL_DATA		0x40

/* Over four times the slowest Clear, so that every byte can have the same wait */
#define BYTE_US			9000
#define RESET_US		10000
#define FOLLOWER_US		200000

#define ST703X_PAGE_0		0x38
#define ST703X_PAGE_1		0x39
#define ST703X_BIAS_FIFTH	0x14
#define ST703X_POWER		0x50	/* with the top two bits of the contrast */
#define ST703X_BOOSTER		0x04
#define ST703X_FOLLOWER_ON	0x68	/* with the gain */
#define ST703X_CONTRAST		0x70	/* with its low four bits */

#define US2066_BASIC_PAGE	0x28
#define US2066_EXTENDED_PAGE	0x2a
#define US2066_SCAN_NORMAL	0x06	/* from here, on the extended page */
#define US2066_FOUR_ROWS	0x09
#define US2066_REGULATOR	0x71
#define US2066_ROM		0x72
#define US2066_OLED_PAGE_OFF	0x78
#define US2066_OLED_PAGE_ON	0x79
#define US2066_NO_SCROLL	0x80
#define US2066_FADE		0x23	/* from here, on the OLED page and with a value */
#define US2066_CONTRAST		0x81
#define US2066_CLOCK		0xd5
#define US2066_PHASES		0xd9
#define US2066_SEGMENT_PINS	0xda
#define US2066_VCOMH		0xdb
#define US2066_VSL		0xdc

#define US2066_REGULATOR_ON	0x5c
#define US2066_ROM_B		0x04

void native_open(const struct wiring *w)
{
	if (!(i2c_open(w->i2c, w->address) & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_BYTE_DATA)))
		errx(EXIT_SYSTEM, "%s cannot send two bytes at once", w->i2c);
}

static void explain_silence(const struct wiring *w)
{
	enum family family = w->module.chip->family;

	printf("Fault: nothing answers at %#x on %s (%s).\nCheck the supply, SDA and SCL.\n",
	       w->address, w->i2c, strerror(errno));
	if (family != FAMILY_AIP31068)
		printf("A reset pin must not float: tie it to VDD, or give --reset.\n");
	if (family == FAMILY_US2066)
		printf("D1 and D2 must be joined, as SDA. With SA0 high, the address is 0x3d.\n");
	if (family == FAMILY_ST703X)
		printf("A Raspberry Pi's pull-ups can be too strong for this chip to acknowledge.\n"
		       "Use an I2C repeater, or a bus on other pins with 10k pull-ups.\n");
}

void native_write(const struct wiring *w, enum reg rs, uint8_t byte)
{
	static bool answered;

	if (i2c_write_pair(rs == RAM ? CONTROL_DATA : CONTROL_INSTRUCTION, byte) < 0) {
		if (answered)
			err(EXIT_SYSTEM, "the module has stopped answering");
		explain_silence(w);
		exit(EXIT_FAULT);
	}
	answered = true;
	usleep(BYTE_US);
}

static void send(const struct wiring *w, uint8_t instruction)
{
	native_write(w, INSTRUCTION, instruction);
}

static void set_oled(const struct wiring *w, uint8_t setting, uint8_t value)
{
	send(w, setting);
	send(w, value);
}

static void select_us2066(const struct wiring *w, uint8_t selection, uint8_t value)
{
	send(w, US2066_EXTENDED_PAGE);
	send(w, selection);
	native_write(w, RAM, value);
	send(w, US2066_BASIC_PAGE);
}

/* The values are Newhaven's. */
static void set_up_us2066(const struct wiring *w)
{
	if (!w->module.keep_glass_defaults) {
		select_us2066(w, US2066_REGULATOR, w->io_5v ? US2066_REGULATOR_ON : 0);
		send(w, US2066_EXTENDED_PAGE);
		send(w, US2066_SCAN_NORMAL);
		send(w, US2066_OLED_PAGE_ON);
		set_oled(w, US2066_SEGMENT_PINS, 0x10);
		set_oled(w, US2066_VSL, 0x00);
		set_oled(w, US2066_PHASES, 0xf1);
		set_oled(w, US2066_VCOMH, 0x40);
		send(w, US2066_OLED_PAGE_OFF);
	}

	send(w, US2066_EXTENDED_PAGE);
	send(w, US2066_FOUR_ROWS);
	send(w, US2066_NO_SCROLL);
	send(w, US2066_OLED_PAGE_ON);
	set_oled(w, US2066_CLOCK, 0x70);
	set_oled(w, US2066_CONTRAST, w->contrast);
	set_oled(w, US2066_FADE, 0x00);
	send(w, US2066_OLED_PAGE_OFF);
	send(w, US2066_BASIC_PAGE);
	select_us2066(w, US2066_ROM, US2066_ROM_B);
}

static void set_up_st703x(const struct wiring *w)
{
	send(w, ST703X_PAGE_1);
	send(w, ST703X_BIAS_FIFTH);
	send(w, ST703X_CONTRAST | (w->contrast & 0x0f));
	send(w, ST703X_POWER | (w->module.booster ? ST703X_BOOSTER : 0) | w->contrast >> 4);
	send(w, ST703X_FOLLOWER_ON | w->module.follower_ratio);
	usleep(FOLLOWER_US);
	/* Twice, since on page 1 a CGRAM address would turn the booster on. */
	send(w, ST703X_PAGE_0);
	send(w, ST703X_PAGE_0);
}

void native_get_in_step(const struct wiring *w)
{
	if (wired(w, RESET)) {
		line_drive(w, RESET, false);
		usleep(RESET_US);
		line_drive(w, RESET, true);
		usleep(RESET_US);
	}

	/* The first may be taken as the value of a setting that was left half sent. */
	if (w->module.chip->family == FAMILY_US2066) {
		send(w, US2066_OLED_PAGE_OFF);
		send(w, US2066_OLED_PAGE_OFF);
	}
}

void native_send_settings(const struct wiring *w)
{
	if (w->module.chip->family == FAMILY_US2066)
		set_up_us2066(w);
	else if (w->module.chip->family == FAMILY_ST703X)
		set_up_st703x(w);
}

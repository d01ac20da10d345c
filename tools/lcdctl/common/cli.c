// SPDX-License-Identifier: GPL-2.0
/* The help, reading options, and ending the program */

#include <ctype.h>

#include "cli.h"

static const char help[] =
	"Usage: lcdctl test [DEVICE]\n"
	"       lcdctl check [OPTION]...\n"
	"       lcdctl overlay --gpio LABEL [OPTION]...\n"
	"       lcdctl report\n"
	"       lcdctl glyph [--slot N] [--text] [FILE]\n"
	"       lcdctl --help | --version\n"
	"\n"
	"test: show some screens on /dev/lcd or DEVICE, ask how each looks, and name the\n"
	"cure for any fault. It ends with a block to send to the project.\n"
	"\n"
	"check: test a display's wiring before any overlay is loaded, show a pattern,\n"
	"and print the dtoverlay= line and the device-tree node. N is a GPIO number.\n"
	"  --controller NAME  ws0010 (OLED, the default) or ks0066 or hd44780 (LCD);\n"
	"                     with --i2c, also us2066, ssd1311, st7032, st7036, aip31068\n"
	"  --size COLSxROWS   default 16x2\n"
	"  --buffer-width N   where rows 3 and 4 start; 8 for a 16x1 wired as 8x2\n"
	"  --bus NAME         6800 (the default), 8080 or serial; or name one of its pins\n"
	"  --data N,N,N,N     DB4-DB7, default 6,13,19,26; or eight numbers, DB0-DB7\n"
	"  --rs N             default 20\n"
	"  --en N, --rw N     6800: E, default 21; R/W, default tied to ground\n"
	"  --en2 N            6800: E2 of a 40x4\n"
	"  --wr N, --rd N     8080: /WR, default 16; /RD, default tied to VDD\n"
	"  --strobe-time-ns N 6800, 8080: the driver's strobe, from 500 to 1000000\n"
	"  --scl N, --sdi N, --sdo N, --cs N\n"
	"                     serial: default 11, 10, 9 and 8\n"
	"  --backlight N      a GPIO that switches the backlight on when high\n"
	"  --vdd N            a GPIO that switches the module's supply on when high\n"
	"  --backlight-active-low, --vdd-active-low\n"
	"                     that switch is on when its GPIO is low\n"
	"  --i2c BUS          a PCF8574 backpack on that bus, such as 1, in place of pins;\n"
	"                     the default controller is then ks0066\n"
	"  --address HEX      default 0x27 for a backpack, or else the controller's first\n"
	"  --pinout NAME      common or mjkdz; by default the module is asked\n"
	"  --module NAME      with --i2c, a module that needs no backpack, such as grove,\n"
	"                     aqm0802 or nhd-0420cw; an unknown name lists them all. On\n"
	"                     5 V, an aqm1602 or mccog21605 MUST have -5v after its name.\n"
	"  --contrast N       of such a module; default the module's own\n"
	"  --reset N          its reset pin, default tied to VDD\n"
	"  --io-5v            a us2066's logic runs on 5 V\n"
	"  --chip NAME        such as gpiochip1; default the Raspberry Pi's header\n"
	"  --hold SECONDS     keep the GPIOs for this long after showing the pattern\n"
	"  --readable         read from the module, and name what is wrong. A module on\n"
	"                     5 V then drives 5 V, WHICH CAN DESTROY 3.3 V PINS.\n"
	"\n"
	"overlay: print the source of a plain overlay, for U-Boot, Armbian and the like.\n"
	"It takes the options of check, and touches no pin. --i2c also takes a label.\n"
	"  --gpio LABEL       the GPIO controller's device-tree label, such as pio or gpio3\n"
	"  --gpio-cells N     its #gpio-cells, 2 or 3, if this is not the board itself\n"
	"\n"
	"report: print the versions, each display's node and state, and the driver's log,\n"
	"for a bug report. What a display shows is left out.\n"
	"\n"
	"glyph: turn 8 lines of 5 dots, # lit and . dark, into the escape for /dev/lcd.\n"
	"  --slot N           0 (the default) to 7; the byte N then shows the glyph\n"
	"  --text             spell the escape for printf(1), as is done on a terminal\n"
	"\n"
	"Exit status: 0 done, 1 a fault or an unfinished test, 2 wrong usage,\n"
	"3 system error, 4 a GPIO or the address is in use. See lcdctl(1).\n";

static const struct option common_options[] = {
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ 0 }
};

noreturn void finish(int status)
{
	if (ferror(stdout) || fclose(stdout))
		err(EXIT_SYSTEM, "cannot write the output");
	exit(status);
}

static int act_on(int option)
{
	switch (option) {
	case 'h':
		fputs(help, stdout);
		finish(EXIT_SUCCESS);
	case 'V':
		puts("lcdctl " VERSION);
		finish(EXIT_SUCCESS);
	case '?':
		errx(EXIT_USAGE, "see lcdctl --help");
	}
	return option;
}

int next_option(int argc, char **argv, const struct option *options)
{
	return act_on(getopt_long(argc, argv, "hV", options, NULL));
}

void read_leading_options(int argc, char **argv)
{
	act_on(getopt_long(argc, argv, "+hV", common_options, NULL));
}

void read_no_options(int argc, char **argv)
{
	next_option(argc, argv, common_options);
}

int parse_number(const char *option, const char *text, int min, int max)
{
	char *end;
	long value = strtol(text, &end, 10);

	if (!isdigit((unsigned char)*text) || *end || value < min || value > max)
		errx(EXIT_USAGE, "--%s: \"%s\" is not a number from %d to %d", option, text, min,
		     max);
	return value;
}

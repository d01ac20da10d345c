// SPDX-License-Identifier: GPL-2.0
/* What to tell the user of each fault. "The overlay" is a Raspberry Pi's dtoverlay line. */

#include <stdarg.h>

#include "answers.h"
#include "common/machine.h"
#include "common/node.h"
#include "cures.h"
#include "display.h"

/* Of a module with 16 pins */
#define RS_PIN		4
#define E_PIN		6
#define DB0_PIN		7

static bool found;

bool any_cure(void)
{
	return found;
}

static void fault(const char *format, ...)
{
	char text[128];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	printf("\nFault: %s.\n", text);
	answers_add("fault", text);
	found = true;
}

static void print_sysfs_line(const char *name, const char *value)
{
	printf("  echo %s > %s/%s\n", value, display.folder, name);
}

/* For a setting whose parameter has the same name */
static void advise_setting(const char *name, const char *value)
{
	printf("Add %s=%s to the overlay.\nUntil the next boot, this does it:\n", name, value);
	print_sysfs_line(name, value);
}

static void print_wire(const char *signal, int pin, const char *property, int index)
{
	uint32_t cells[8 * (1 + BANKED_CELLS)];
	int unit = read_cells(display_property("rs-gpios"), cells, 1 + BANKED_CELLS);
	const uint32_t *gpio = cells + index * unit;

	if (read_cells(display_property(property), cells, 8 * unit) < (index + 1) * unit)
		return;
	printf("  %s", signal);
	/* A 40x4 has 18 pins, in another order. */
	if (!display.two_controllers)
		printf(", the module's pin %d,", pin);
	printf(" goes to GPIO %u\n", node_gpio_number(gpio, unit));
}

static void advise_on_wires(void)
{
	if (display.data_lines) {
		printf("Two data lines may be swapped or bridged, or a wire may be open:\n");
		print_wire("RS", RS_PIN, "rs-gpios", 0);
		print_wire("E", E_PIN, "enable-gpios", 0);
		for (int i = 0; i < display.data_lines && display.data_lines <= 8; i++) {
			int bit = 8 - display.data_lines + i;
			char name[] = { 'D', 'B', '0' + bit, '\0' };

			print_wire(name, DB0_PIN + bit, "data-gpios", i);
		}
		printf("A GPIO's number is not its place on the header; see wiring.rst.\n");
	} else if (display.backpack) {
		printf("The backpack may have the other pinout: add pinout=mjkdz to the overlay,\n"
		       "or take it out. Or one of its 16 solder joints is bridged or open.\n");
	} else if (display.i2c_address) {
		printf("The overlay may name another module, or this one may have a backpack.\n");
	} else {
		printf("Check SCL, SDI and /CS, and that the module's jumpers are set for serial.\n"
		       "If the overlay is ws0010-spi, try ws0010-spi-gpio.\n");
	}
}

static void advise_on_address(void)
{
	static const int backpacks[] = { 0x27, 0x3f, 0 };
	static const int oleds[] = { 0x3c, 0x3d, 0 }, lcds[] = { 0x3e, 0x3c, 0 };
	const int *usual = display.backpack ? backpacks : display.oled ? oleds : lcds;
	const char *joint = "The module may be at another address: try";

	for (; *usual; usual++) {
		if (*usual != display.i2c_address) {
			printf("%s addr=%#x", joint, *usual);
			joint = " or";
		}
	}
	printf("\nin the overlay. This, from the package i2c-tools, lists what answers:\n"
	       "  sudo modprobe i2c-dev; sudo i2cdetect -y %d\n"
	       "UU is only the address that the driver holds. If it lists nothing else,\n"
	       "check the supply, SDA and SCL.\n", display.i2c_bus);
	if (!display.backpack)
		printf("A reset pin must not float, and an ST7032 or ST7036 may be too weak for a\n"
		       "Raspberry Pi's pull-ups. See \"Wiring\" in native-i2c.rst.\n");
}

void cure_no_response(void)
{
	if (display.i2c_address) {
		fault("nothing %sanswers at I2C address %#x", display.readable ? "readable " : "",
		      display.i2c_address);
		advise_on_address();
	} else {
		fault("the display does not respond");
		printf("Check the supply and ground%s.\n",
		       display.readable ? ", and the wire of R/W, /RD or SDO" :
					  " of the expander or SPI host, which reports errors");
	}
	if (!display.readable)
		return;

	printf("If text shows all the same, the module cannot be read, as behind a one-way\n"
	       "buffer: take readable out of the overlay.\n");
	advise_on_wires();
}

static void advise_on_controller(void)
{
	if (!display.i2c_address || display.backpack)
		printf("If the module is %s, put controller=%s in the overlay.\n",
		       display.oled ? "an LCD" : "an OLED", display.oled ? "hd44780" : "ws0010");
}

static void advise_on_contrast(void)
{
	if (*display_get("contrast")) {
		printf("The contrast is %s", display_get("contrast"));
		printf(" of %s. Try others, and give the overlay the best:\n",
		       display_get("max_contrast"));
		print_sysfs_line("contrast", "NUMBER");
	} else if (!display.oled) {
		printf("Turn the contrast potentiometer slowly through its whole range.\n");
	}
}

void cure_no_text(void)
{
	fault("no text reaches the glass");
	printf("Check the supply and ground%s.\n",
	       display.data_lines && !display.readable ? ", and that R/W is not left open" : "");
	advise_on_contrast();
	advise_on_wires();
	advise_on_controller();
	if (display.ws0010 && !display.backpack)
		printf("Check its bus jumpers, and on 5 V its buffer; see wiring.rst.\n");
	if (display.data_lines)
		printf("If all that is right, add strobe_time_ns=50000 to the overlay.\n");
}

void cure_wrong_letters(void)
{
	fault("letters are wrong or missing");
	advise_on_wires();
	advise_on_controller();
	printf("If some are only missing, the module is slow: add\n"
	       "write_time_us=2000,clear_time_us=20000 to the overlay.\n");
}

void cure_dead_dots(void)
{
	fault("the text is right, but some dots stay dark or faint");
	advise_on_contrast();
	printf("Measure the supply at the module while all dots are lit. If that is right and\n"
	       "the same dots always fail, the module is damaged.\n");
}

void cure_size(int cols, int rows)
{
	char size[32];

	if (!cols || !rows) {
		fault("the module's size is not %dx%d", display.cols, display.rows);
		printf("Put its size in the overlay, as display_width and display_height.\n");
		return;
	}

	snprintf(size, sizeof(size), "%dx%d", cols, rows);
	fault("the module's size is %s, not %dx%d", size, display.cols, display.rows);
	printf("Put display_width=%d,display_height=%d in the overlay.\n", cols, rows);
	if (rows > 2 && 2 * cols > LINE_LEN && !display.two_controllers) {
		printf("It has two controllers: add pin_en2=27, and wire E2 to GPIO 27.\n");
		return;
	}
	printf("Until the next boot, this does it:\n");
	print_sysfs_line("geometry", size);
	if (rows == 1 && cols > 8)
		printf("If only the left half then shows, add buffer_width=%d too.\n", cols / 2);
}

void cure_layout(void)
{
	int width = atoi(display_get("buffer_width"));
	char value[16];

	if (display.rows == 1 && (!width || width >= display.cols)) {
		fault("the row is wired as two halves");
		width = display.cols / 2;
	} else if (display.rows == 1) {
		fault("the row is not split at column %d", width);
		width = 0;
	} else if (display.rows > 2 && !display.two_controllers &&
		   (display.cols != LINE_LEN / 2 || width)) {
		fault("rows 3 and 4 start elsewhere in the module's memory");
		width = width && width != display.cols ? 0 : LINE_LEN / 2;
	} else {
		fault("the size is right, but a part of the glass is wrong");
		if (display.two_controllers)
			printf("If that is two whole rows, check the wires of E1 and E2.\n");
		printf("The glass, or a chip that drives it, may have lost contact.\n");
		return;
	}
	snprintf(value, sizeof(value), "%d", width);
	advise_setting("buffer_width", value);
}

void cure_row_order(void)
{
	fault("the rows are out of order");
	if (display.two_controllers)
		printf("If row 3 is at the top, swap the wires of E1 and E2.\n");
	if (display.ws0010)
		printf("A WS0010 can swap its rows until it is restarted. Try this:\n"
		       "  printf '\\033[LI\\033[Lc\\033[Lb' > %s\n"
		       "Only cutting its supply is certain; the overlay's pin_vdd drives a switch.\n",
		       display.device);
	if (display.ws0010 && (display.data_lines == 4 || display.backpack))
		printf("To prevent it, join DB3, the module's pin 10, to VDD through 10 kOhm;\n"
		       "or use eight data lines or SPI.\n");
	if (!display.ws0010)
		advise_on_controller();
}

void cure_glyphs(void)
{
	fault("glyphs are wrong");
	if (display_has("font_table", "st7032-0d"))
		printf("This glass may have fewer slots: add cgram_chars=0 to the overlay.\n");
	else
		printf("The module may be slow: add write_time_us=2000 to the overlay.\n");
}

void cure_cursor(void)
{
	fault("the cursor is wrong");
	if (!display.readable) {
		printf("The controller draws that, so this one differs from its datasheet.\n"
		       "Text does not need it, and a program can show a glyph in its place.\n");
		return;
	}
	printf("The driver's checks may hide it. To find out, stop them, and test again:\n");
	print_sysfs_line("check_interval_ms", "0");
}

void cure_backlight(void)
{
	fault("the backlight does not follow");
	if (display.backpack)
		printf("Check the backpack's jumper, and its joints at pins 15 and 16.\n");
	else
		printf("If it is lit for OFF, add bl_active_low to the overlay, or take that out.\n"
		       "If it never changes, check the transistor on pin_bl, and pins 15 and 16.\n");
}

void cure_rom(const char *table)
{
	if (table) {
		fault("the module's ROM is %s", table);
		advise_setting("font_table", table);
		return;
	}
	fault("the module's ROM is none that the driver knows");
	advise_on_controller();
	printf("Keep to ASCII, or write the codes of its datasheet after this:\n");
	print_sysfs_line("encoding", "raw");
}

void cure_western_tables(void)
{
	fault("this WS0010 lacks the two western-european tables");
	printf("Its datasheet says so of four data lines; eight lines or SPI should have them.\n"
	       "Otherwise keep to english-japanese or english-russian, and avoid auto.\n");
	advise_setting("font_table", "english-japanese");
}

void cure_tables(const char *good_table)
{
	fault("some font tables are not as expected");
	advise_on_controller();
	if (good_table) {
		printf("Keep to a table that was right, and avoid auto.\n");
		advise_setting("font_table", good_table);
	} else {
		printf("Keep to ASCII, or write the codes of its datasheet after this:\n");
		print_sysfs_line("encoding", "raw");
	}
}

void cure_flicker(void)
{
	fault("the display does not stand still");
	printf("If that happens every ten seconds, it is the driver's rewrite. This stops it,\n"
	       "and settings.rst says how to make that last:\n");
	print_sysfs_line("check_interval_ms", "0");
	printf("At other times it is noise: shorten the wires, and put a capacitor across\n"
	       "the supply.\n");
}

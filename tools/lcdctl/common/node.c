// SPDX-License-Identifier: GPL-2.0
/* The device-tree nodes for a wiring */

#include <stdarg.h>

#include "node.h"

#define SERIAL_PINS	(BIT(SCL) | BIT(SDI) | BIT(SDO) | BIT(CS))

/* How many nodes are open */
static int depth;

static void indent(void)
{
	for (int i = 0; i < depth; i++)
		putchar('\t');
}

/* Print a line, which may open or close a node. */
static void line(const char *format, ...)
{
	va_list args;

	depth -= *format == '}';
	indent();
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
	depth += format[strlen(format) - 1] == '{';
}

static void print_gpio(const struct wiring *w, const struct controllers *controllers, int pin)
{
	bool active_low = BIT(pin) & w->active_low || pin == RESET ||
			  (BIT(pin) & STROBES && pins[pin].idle);
	int gpio = w->gpio[pin];

	printf("<&%s ", controllers->gpio);
	if (controllers->gpio_cells == BANKED_CELLS)
		printf("%d %d %d>", gpio / BANK_LINES, gpio % BANK_LINES, active_low);
	else
		printf("%d %d>", gpio, active_low);
}

/* Neighbours with the same property, as the data lines are, make one list. */
static void print_gpios(const struct wiring *w, const struct controllers *controllers,
			unsigned int mask)
{
	const char *property = NULL;

	for (int pin = NONE; next_pin(w, mask, &pin);) {
		if (!property || strcmp(property, pins[pin].property)) {
			printf("%s", property ? ";\n" : "");
			property = pins[pin].property;
			indent();
			printf("%s = ", property);
		} else if (pin == DB4) {
			printf(",\n");
			indent();
			printf("\t     ");
		} else {
			printf(", ");
		}
		print_gpio(w, controllers, pin);
	}
	printf("%s", property ? ";\n" : "");
}

static void print_supply(const struct wiring *w, const struct controllers *controllers)
{
	line("lcd_vdd: regulator-lcd {");
	line("compatible = \"regulator-fixed\";");
	line("regulator-name = \"auxdisplay-vdd\";");
	print_gpios(w, controllers, BIT(VDD));
	if (!(w->active_low & BIT(VDD)))
		line("enable-active-high;");
	line("};");
}

static const char *compatible(const struct wiring *w)
{
	if (is_native(w))
		return w->module.chip->compatible;
	return w->ks0066 ? "samsung,ks0066" : "winstar,ws0010";
}

static void print_analogue_settings(const struct wiring *w)
{
	if (w->module.chip->max_contrast)
		line("contrast = <%d>;", w->contrast);
	if (w->module.chip->family == FAMILY_ST703X)
		line("sitronix,follower-ratio = <%d>;", w->module.follower_ratio);
	if (w->module.booster)
		line("sitronix,booster;");
	if (w->module.keep_glass_defaults)
		line("solomon,keep-glass-defaults;");
	if (w->io_5v)
		line("solomon,io-5v;");
}

/* The properties of the display's own node */
static void print_display(const struct wiring *w, const struct controllers *controllers)
{
	line("compatible = \"%s\";", compatible(w));
	if (w->i2c) {
		line("reg = <%#x>;", w->address);
		if (has_backpack(w) && w->pinout != pinouts)
			line("backpack-pinout = \"%s\";", w->pinout->name);
	} else if (w->bus == BUS_SERIAL) {
		line("reg = <0>;");
		/* Asked for more, spi-gpio runs as fast as it can. */
		line("spi-max-frequency = <1000000>;");
	}
	print_gpios(w, controllers, gpio_pins(w) & ~(SERIAL_PINS | BIT(VDD)));
	if (wired(w, VDD))
		line("vdd-supply = <&lcd_vdd>;");
	line("display-width-chars = <%d>;", w->cols);
	line("display-height-chars = <%d>;", w->rows);
	if (w->buffer_width)
		line("internal-buffer-width = <%d>;", w->buffer_width);
	if (w->strobe_ns)
		line("strobe-time-ns = <%d>;", w->strobe_ns);
	if (w->readable)
		line("bus-readable;");
	if (is_native(w))
		print_analogue_settings(w);
}

/* Outputs 0 to 2 of an RGB chip are blue, green and red, which are colours 3 to 1. */
static void print_led(const struct led_chip *chip, int output)
{
	putchar('\n');
	line("led@%d {", output);
	line("reg = <%d>;", output);
	if (chip->rgb) {
		line("color = <%d>;", 3 - output);
		line("function = \"backlight\";");
	} else {
		line("label = \"lcd:backlight\";");
	}
	line("linux,default-trigger = \"default-on\";");
	line("};");
}

static void print_led_chip(const struct led_chip *chip)
{
	putchar('\n');
	line("led-controller@%x {", chip->address);
	line("compatible = \"%s\";", chip->compatible);
	line("reg = <%#x>;", chip->address);
	line("#address-cells = <1>;");
	line("#size-cells = <0>;");
	if (chip->rgb)
		for (int output = 0; output < 3; output++)
			print_led(chip, output);
	else
		print_led(chip, 1);
	line("};");
}

/* The rest of an SPI or I2C controller's node */
static void print_child(const struct wiring *w, const struct controllers *controllers)
{
	line("#address-cells = <1>;");
	line("#size-cells = <0>;");
	putchar('\n');
	line("auxdisplay@%x {", w->i2c ? w->address : 0);
	print_display(w, controllers);
	line("};");
}

void print_root_nodes(const struct wiring *w, const struct controllers *controllers)
{
	if (wired(w, VDD))
		print_supply(w, controllers);
	if (w->i2c)
		return;
	if (wired(w, VDD))
		putchar('\n');

	if (w->bus == BUS_SERIAL) {
		line("spi-101 {");
		line("compatible = \"spi-gpio\";");
		print_gpios(w, controllers, SERIAL_PINS);
		line("num-chipselects = <1>;");
		print_child(w, controllers);
	} else {
		line("auxdisplay {");
		print_display(w, controllers);
	}
	line("};");
}

void print_fragments(const struct wiring *w, const struct controllers *controllers)
{
	bool in_root = !w->i2c || wired(w, VDD);

	if (in_root) {
		line("&{/} {");
		print_root_nodes(w, controllers);
		line("};");
	}
	if (!w->i2c)
		return;
	if (in_root)
		putchar('\n');

	line(*controllers->i2c == '/' ? "&{%s} {" : "&%s {", controllers->i2c);
	line("status = \"okay\";");
	print_child(w, controllers);
	if (w->module.leds)
		print_led_chip(w->module.leds);
	line("};");
}

// SPDX-License-Identifier: GPL-2.0
/* The dtoverlay= line and the device-tree node for a wiring */

#include "check.h"

/* The Raspberry Pi's firmware ignores the rest of a longer line. */
#define CONFIG_LINE_LEN	98

/* @value is left out if negative. */
static void add_parameter(int *column, const char *name, int value)
{
	char word[32];
	int len = snprintf(word, sizeof(word), value < 0 ? "%s" : "%s=%d", name, value);

	if (*column + 1 + len > CONFIG_LINE_LEN)
		*column = printf("\ndtparam=%s", word) - 1;
	else
		*column += printf(",%s", word);
}

static void print_overlay(const struct wiring *w)
{
	int column = printf("dtoverlay=ws0010-%s", w->bus == BUS_SERIAL ? "spi-gpio" : "gpio");

	if (w->ks0066)
		add_parameter(&column, "controller=ks0066", -1);
	if (w->cols != DEFAULT_COLS)
		add_parameter(&column, "display_width", w->cols);
	if (w->rows != DEFAULT_ROWS)
		add_parameter(&column, "display_height", w->rows);
	if (w->buffer_width)
		add_parameter(&column, "buffer_width", w->buffer_width);

	/* Naming /WR is what selects the 8080 bus. */
	for (int pin = NONE; next_pin(w, ALL_PINS, &pin);)
		if (w->gpio[pin] != pins[pin].usual || pin == WR)
			add_parameter(&column, pins[pin].parameter, w->gpio[pin]);
	if (w->readable)
		add_parameter(&column, "readable", -1);
	printf("\n");
}

static void print_gpios(const struct wiring *w, const char *label, const char *indent,
			unsigned int mask)
{
	for (int pin = NONE; next_pin(w, mask, &pin);) {
		bool active_low = BIT(pin) & STROBES && pins[pin].idle;

		if (pin > DB7 || pin == first_data_pin(w))
			printf("%s%s-gpios = ", indent, pins[pin].property);
		else if (pin == DB4)
			printf(",\n%s\t     ", indent);
		else
			printf(", ");
		printf("<&%s %d %d>%s", label, w->gpio[pin], active_low, pin < DB7 ? "" : ";\n");
	}
}

static void print_display(const struct wiring *w, const char *label, const char *indent,
			  unsigned int mask)
{
	printf("%scompatible = \"%s\";\n", indent, w->ks0066 ? "samsung,ks0066" : "winstar,ws0010");
	if (w->bus == BUS_SERIAL)
		printf("%sreg = <0>;\n%sspi-max-frequency = <3330000>;\n", indent, indent);
	print_gpios(w, label, indent, mask);
	printf("%sdisplay-width-chars = <%d>;\n", indent, w->cols);
	printf("%sdisplay-height-chars = <%d>;\n", indent, w->rows);
	if (w->buffer_width)
		printf("%sinternal-buffer-width = <%d>;\n", indent, w->buffer_width);
	if (w->readable)
		printf("%sbus-readable;\n", indent);
}

static void print_node(const struct wiring *w, const char *label)
{
	if (w->bus != BUS_SERIAL) {
		printf("auxdisplay {\n");
		print_display(w, label, "\t", ALL_PINS);
		printf("};\n");
		return;
	}

	printf("spi-101 {\n"
	       "\tcompatible = \"spi-gpio\";\n"
	       "\t#address-cells = <1>;\n"
	       "\t#size-cells = <0>;\n");
	print_gpios(w, label, "\t", ALL_PINS & ~BIT(BACKLIGHT));
	printf("\tnum-chipselects = <1>;\n\n\tauxdisplay@0 {\n");
	print_display(w, label, "\t\t", BIT(BACKLIGHT));
	printf("\t};\n};\n");
}

void print_recipe(const struct wiring *w, const char *chip)
{
	const char *label = chip_label(chip);

	if (label && !strcmp(label, HEADER_LABEL)) {
		printf("\nFor a Raspberry Pi's config.txt:\n\n");
		print_overlay(w);
	} else {
		printf("\nNo overlay fits: %s is not a Raspberry Pi's header.\n", chip);
	}

	printf("\nFor the root of a device tree");
	if (!label)
		printf(", with the label of %s in place of CHIP", chip);
	printf(":\n\n");
	print_node(w, label ?: "CHIP");
}

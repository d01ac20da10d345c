// SPDX-License-Identifier: GPL-2.0
/* What to do with a wiring that works: the dtoverlay= line, the node, or new_device */

#include <stdarg.h>

#include "common/machine.h"
#include "common/node.h"
#include "recipe.h"

/* The Raspberry Pi's firmware ignores the rest of a longer line. */
#define CONFIG_LINE_LEN	98

static int column;

static void add_parameter(const char *format, ...)
{
	char word[256];
	va_list args;
	int len;

	va_start(args, format);
	len = vsnprintf(word, sizeof(word), format, args);
	va_end(args);

	if (column + 1 + len > CONFIG_LINE_LEN)
		column = printf("\ndtparam=%s", word) - 1;
	else
		column += printf(",%s", word);
}

static const char *controller_name(const struct wiring *w)
{
	if (is_native(w))
		return w->module.chip->name;
	return w->ks0066 ? "ks0066" : "ws0010";
}

static const char *overlay_name(const struct wiring *w)
{
	if (w->i2c)
		return is_native(w) ? "native-i2c" : "backpack";
	return w->bus == BUS_SERIAL ? "spi-gpio" : "gpio";
}

static void add_backpack(const struct wiring *w)
{
	if (w->address != DEFAULT_ADDRESS)
		add_parameter("addr=%#x", w->address);
	if (w->pinout != pinouts)
		add_parameter("pinout=%s", w->pinout->name);
}

/* The module or controller sets the address, so it comes before that. */
static void add_native(const struct wiring *w)
{
	if (w->module.name)
		add_parameter("module=%s", w->module.name);
	else
		add_parameter("controller=%s", controller_name(w));
	if (w->address != w->module.chip->first_address)
		add_parameter("addr=%#x", w->address);
	if (w->contrast != w->module.contrast)
		add_parameter("contrast=%d", w->contrast);
	if (w->io_5v)
		add_parameter("io_5v");
}

static void print_config(const struct wiring *w, const struct controllers *controllers)
{
	printf("\nFor a Raspberry Pi's config.txt:\n\n");
	column = printf("dtoverlay=ws0010-%s", overlay_name(w));

	if (w->i2c && strcmp(controllers->i2c, HEADER_I2C))
		add_parameter("i2c-path=%s", node_of_device(w->i2c));
	if (is_native(w))
		add_native(w);
	if (has_backpack(w))
		add_backpack(w);
	if (w->ks0066 != has_backpack(w))
		add_parameter("controller=%s", controller_name(w));
	if (w->cols != (w->module.cols ?: DEFAULT_COLS))
		add_parameter("display_width=%d", w->cols);
	if (w->rows != (w->module.rows ?: DEFAULT_ROWS))
		add_parameter("display_height=%d", w->rows);
	if (w->buffer_width)
		add_parameter("buffer_width=%d", w->buffer_width);

	/* Naming /WR is what selects the 8080 bus. */
	for (int pin = NONE; next_pin(w, gpio_pins(w), &pin);)
		if (w->gpio[pin] != pins[pin].usual || pin == WR)
			add_parameter("%s=%d", pins[pin].parameter, w->gpio[pin]);
	if (w->active_low & gpio_pins(w) & BIT(BACKLIGHT))
		add_parameter("bl_active_low");
	if (w->active_low & BIT(VDD))
		add_parameter("vdd_active_low");
	if (w->strobe_ns)
		add_parameter("strobe_time_ns=%d", w->strobe_ns);
	if (w->readable)
		add_parameter("readable");
	printf("\n");
}

/* Return: whether the driver has to be told something that only a device tree can say. */
static bool needs_node(const struct wiring *w)
{
	return uses_gpios(w) || w->io_5v || w->module.booster || w->module.keep_glass_defaults;
}

static void print_new_device(const struct wiring *w)
{
	int bus = i2c_bus_number(w->i2c);

	printf("\nWith no device tree, or to try it until the next boot, as root:\n\n");
	printf("modprobe ws0010-%s\n", is_native(w) ? "native-i2c" : "i2c");
	if (w->readable)
		printf("echo 1 > /sys/module/ws0010_i2c/parameters/readable\n");
	printf("echo %s", controller_name(w));
	if (has_backpack(w) && w->pinout != pinouts)
		printf("-%s", w->pinout->name);
	printf(" %#x > /sys/bus/i2c/devices/i2c-%d/new_device\n", w->address, bus);
	if (w->cols != DEFAULT_COLS || w->rows != DEFAULT_ROWS)
		printf("echo %dx%d > /sys/bus/i2c/devices/%d-%04x/geometry\n", w->cols, w->rows,
		       bus, w->address);
	if (w->buffer_width)
		printf("echo %d > /sys/bus/i2c/devices/%d-%04x/buffer_width\n", w->buffer_width,
		       bus, w->address);
	if (is_native(w) && w->contrast != w->module.chip->contrast)
		printf("echo %d > /sys/bus/i2c/devices/%d-%04x/contrast\n", w->contrast, bus,
		       w->address);
}

static void print_for_tree(const struct wiring *w)
{
	struct controllers controllers = { 0 };
	bool on_header = node_of_label(HEADER_LABEL);

	if (uses_gpios(w)) {
		const char *node = node_of_device(w->chip);

		controllers.gpio = label_of_node(node, HEADER_LABEL);
		controllers.gpio_cells = cell_of_node(node, "#gpio-cells");
		on_header = !strcmp(controllers.gpio ?: "", HEADER_LABEL);
	}
	if (w->i2c)
		controllers.i2c = i2c_bus_reference(w->i2c);

	if (on_header)
		print_config(w, &controllers);
	else
		printf("\nThis is not a Raspberry Pi's header. lcdctl overlay makes an overlay.\n");

	printf("\nFor the %s of a device tree", w->i2c ? "end" : "root");
	if (uses_gpios(w) && !controllers.gpio) {
		printf(", with the label of %s in place of CHIP", w->chip);
		controllers.gpio = "CHIP";
	}
	printf(":\n\n");

	if (w->i2c)
		print_fragments(w, &controllers);
	else
		print_root_nodes(w, &controllers);
}

void print_recipe(const struct wiring *w)
{
	if (!w->i2c || node_of_device(w->i2c))
		print_for_tree(w);
	if (w->i2c && !needs_node(w))
		print_new_device(w);
	else if (w->i2c && !node_of_device(w->i2c))
		printf("\nThe driver needs a device-tree node for this, and the bus has none.\n");
}

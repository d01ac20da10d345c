// SPDX-License-Identifier: GPL-2.0
/* lcdctl overlay: the source of an overlay that needs no Raspberry Pi firmware */

#include <ctype.h>
#include <unistd.h>

#include "common/machine.h"
#include "common/node.h"
#include "common/wiring-options.h"
#include "overlay.h"

static bool is_label(const char *text)
{
	if (!*text || isdigit((unsigned char)*text))
		return false;
	while (isalnum((unsigned char)*text) || *text == '_')
		text++;
	return !*text;
}

/* The overlay may be meant for another machine, so a label that this one lacks is no error. */
static const char *checked_label(const char *option, const char *label)
{
	if (!is_label(label))
		errx(EXIT_USAGE, "--%s: \"%s\" is not a device-tree label", option, label);
	if (!access(TREE, F_OK) && !node_of_label(label))
		warnx("this machine's device tree has no label \"%s\", so it cannot take this",
		      label);
	return label;
}

/* Away from the board, only the label is left to go by: these two are Allwinner's. */
static int gpio_cells(const char *label)
{
	const char *node = node_of_label(label);
	int cells = cell_of_node(node, "#gpio-cells");

	if (!node)
		return strcmp(label, "pio") && strcmp(label, "r_pio") ? PLAIN_CELLS : BANKED_CELLS;
	if (cells != PLAIN_CELLS && cells != BANKED_CELLS)
		errx(EXIT_USAGE, "--gpio: %s is not a GPIO controller with 2 or 3 cells", node);
	return cells;
}

/* The bus may also be named as for lcdctl check, if it is this machine's. */
static const char *i2c_reference(const char *name)
{
	const char *reference;

	if (is_label(name))
		return checked_label("i2c", name);
	if (*name == '/' && strncmp(name, "/dev/", strlen("/dev/")))
		return name;

	reference = i2c_bus_reference(i2c_bus_path(name));
	if (!reference)
		errx(EXIT_USAGE, "--i2c: found no node for \"%s\"; give a label, such as i2c1",
		     name);
	return reference;
}

int overlay_main(int argc, char **argv)
{
	struct controllers controllers = { 0 };
	struct wiring w;

	wiring_parse(&w, argc, argv);
	if (uses_gpios(&w) && !w.gpio_label)
		errx(EXIT_USAGE, "overlay needs --gpio, with the label of the GPIO controller");

	if (uses_gpios(&w)) {
		controllers.gpio = checked_label("gpio", w.gpio_label);
		controllers.gpio_cells = w.gpio_cells ?: gpio_cells(w.gpio_label);
	}
	if (w.i2c)
		controllers.i2c = i2c_reference(w.i2c);

	printf("/dts-v1/;\n/plugin/;\n\n");
	print_fragments(&w, &controllers);
	return EXIT_SUCCESS;
}

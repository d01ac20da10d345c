// SPDX-License-Identifier: GPL-2.0
/* Character OLEDs and LCDs of the HD44780 family: from a device-tree node to a display */

#include <linux/ctype.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus.h"
#include "display.h"

#define WS0010_LABEL_MAX		32
#define WS0010_WRITE_TIME_MAX_US	10000
#define WS0010_CLEAR_TIME_MAX_US	100000

/* An absent property leaves @value alone. Return: 0, or -EINVAL after logging the range. */
static int ws0010_read_u32(struct device *dev, const char *name, bool required,
			   u32 min, u32 max, u32 *value)
{
	if (!required && !device_property_present(dev, name))
		return 0;
	if (device_property_read_u32(dev, name, value) || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be given as a number from %u to %u\n",
				     name, min, max);
	return 0;
}

static int ws0010_read_geometry(struct ws0010 *ws, struct ws0010_geometry *geometry)
{
	unsigned int nr_controllers = ws0010_panel_info(ws->panel)->nr_controllers;
	struct device *dev = ws->dev;
	/* A device that was added through sysfs has no properties, and is the commonest size. */
	bool required = dev_fwnode(dev);
	u32 cols = 16, rows = 2;
	const char *error;

	if (ws0010_read_u32(dev, "display-width-chars", required, 1, WS0010_MAX_COLS, &cols) ||
	    ws0010_read_u32(dev, "display-height-chars", required, 1, WS0010_MAX_ROWS, &rows) ||
	    ws0010_read_u32(dev, "internal-buffer-width", false, 1, U32_MAX, &ws->buffer_width))
		return -EINVAL;

	error = ws0010_panel_size_error(ws->panel, cols, rows);
	if (error)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars by display-height-chars: %ux%u %s\n",
				     cols, rows, error);

	/* With two controllers, every row has a line to itself. */
	if (!ws0010_geometry_init(geometry, cols, rows, ws->buffer_width) && nr_controllers == 1)
		return dev_err_probe(dev, -EINVAL,
				     "internal-buffer-width must be from %u to %u on %ux%u\n",
				     cols, WS0010_LINE_LEN - cols, cols, rows);
	return 0;
}

static int ws0010_read_font(struct ws0010 *ws)
{
	const char *name = "";
	char names[WS0010_FONT_LIST_MAX];
	int table;

	if (!device_property_present(ws->dev, "font-table"))
		return 0;

	device_property_read_string(ws->dev, "font-table", &name);
	table = ws0010_find_font(ws, name);
	if (table < 0) {
		ws0010_list_fonts(ws, names, sizeof(names));
		return dev_err_probe(ws->dev, table, "font-table must be one of: %s\n", names);
	}

	ws0010_screen_set_font(&ws->screen, table);
	return 0;
}

static int ws0010_read_contrast(struct ws0010 *ws)
{
	u32 max = ws0010_panel_info(ws->panel)->max_contrast;
	u32 contrast = ws0010_panel_contrast(ws->panel);

	if (max && ws0010_read_u32(ws->dev, "contrast", false, 0, max, &contrast))
		return -EINVAL;

	ws0010_panel_set_contrast(ws->panel, contrast);
	return 0;
}

static int ws0010_read_label(struct ws0010 *ws)
{
	const char *name = NULL;
	char *label;

	if (!device_property_present(ws->dev, "label"))
		name = dev_name(ws->dev);
	else if (device_property_read_string(ws->dev, "label", &name) || !*name ||
		 strlen(name) > WS0010_LABEL_MAX)
		return dev_err_probe(ws->dev, -EINVAL, "label must be a string of 1 to %d bytes\n",
				     WS0010_LABEL_MAX);

	label = devm_kasprintf(ws->dev, GFP_KERNEL, "%s", name);
	if (!label)
		return -ENOMEM;

	/* It becomes part of a link's name in /dev, and of an LED's. */
	for (char *c = label; *c; c++)
		if (isascii(*c) && !isalnum(*c) && !strchr("-_.", *c))
			*c = '_';
	ws->label = label;
	return 0;
}

static int ws0010_create_panel(struct ws0010 *ws, const struct ws0010_chip *chip,
			       struct ws0010_bus *bus)
{
	u32 write_us = WS0010_DEFAULT_TIME, clear_us = WS0010_DEFAULT_TIME;
	struct device *dev = ws->dev;

	if (ws0010_read_u32(dev, "write-time-us", false, 0, WS0010_WRITE_TIME_MAX_US, &write_us) ||
	    ws0010_read_u32(dev, "clear-time-us", false, 0, WS0010_CLEAR_TIME_MAX_US, &clear_us))
		return -EINVAL;

	ws->panel = ws0010_panel_create(dev, chip, bus, write_us, clear_us);
	return PTR_ERR_OR_ZERO(ws->panel);
}

/**
 * ws0010_probe() - make a display of a device
 * @dev: the device, whose driver data this takes over
 * @chip: the kind of its controller
 * @bus: the way to it. All is undone through devres, so @dev must manage this too.
 *
 * Return: 0, or an error that has been logged.
 */
int ws0010_probe(struct device *dev, const struct ws0010_chip *chip, struct ws0010_bus *bus)
{
	struct ws0010_geometry geometry;
	struct ws0010 *ws;
	int ret;

	ws = devm_kzalloc(dev, sizeof(*ws), GFP_KERNEL);
	if (!ws)
		return -ENOMEM;

	ws->dev = dev;
	dev_set_drvdata(dev, ws);

	ret = ws0010_read_label(ws);
	if (ret)
		return ret;

	ret = ws0010_create_panel(ws, chip, bus);
	if (ret)
		return ret;

	ret = ws0010_read_geometry(ws, &geometry);
	if (ret)
		return ret;

	ret = ws0010_read_contrast(ws);
	if (ret)
		return ret;

	mutex_init(&ws->screen_lock);
	INIT_LIST_HEAD(&ws->notices);
	ws0010_screen_init(&ws->screen, &geometry, &ws0010_panel_info(ws->panel)->features);
	ws0010_scroll_set_step(ws, WS0010_DEFAULT_STEP_MS);
	ws0010_upkeep_init(ws);

	ret = ws0010_read_font(ws);
	if (ret)
		return ret;

	ret = ws0010_power_get(ws);
	if (ret)
		return ret;

	ret = ws0010_backlight_get(ws);
	if (ret)
		return ret;

	ret = ws0010_refresh_add(ws);
	if (ret)
		return ret;

	ret = ws0010_power_on(ws);
	if (ret)
		return dev_err_probe(dev, ret, "cannot enable vdd-supply\n");

	ws0010_refresh_start(ws);

	ret = ws0010_front_register(ws);
	if (ret)
		return ret;

	return ws0010_led_add(ws);
}
EXPORT_SYMBOL_GPL(ws0010_probe);

void ws0010_shutdown(struct device *dev)
{
	struct ws0010 *ws = dev_get_drvdata(dev);

	ws0010_refresh_stop(ws, READ_ONCE(ws->keep_at_shutdown));
}
EXPORT_SYMBOL_GPL(ws0010_shutdown);

static int ws0010_suspend(struct device *dev)
{
	ws0010_refresh_stop(dev_get_drvdata(dev), false);
	return 0;
}

static int ws0010_resume(struct device *dev)
{
	ws0010_refresh_start(dev_get_drvdata(dev));
	return 0;
}

const struct dev_pm_ops ws0010_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(ws0010_suspend, ws0010_resume)
};
EXPORT_SYMBOL_GPL(ws0010_pm_ops);

MODULE_DESCRIPTION("WS0010 and KS0066U character displays");
MODULE_VERSION("0.5.0");
MODULE_LICENSE("GPL");

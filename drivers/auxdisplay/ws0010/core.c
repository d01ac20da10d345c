// SPDX-License-Identifier: GPL-2.0
/* WS0010 character OLEDs and KS0066U character LCDs: from a device-tree node to a display */

#include <linux/module.h>
#include <linux/property.h>

#include "ws0010.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

#define WS0010_WRITE_TIME_MAX_US	10000
#define WS0010_CLEAR_TIME_MAX_US	100000

/* Unbound, so that one display's waits hold up no other, and nothing else. */
struct workqueue_struct *ws0010_workqueue;

/* Return: 1 if the property is there, 0 if not, or -EINVAL after saying what it takes. */
static int ws0010_read_u32(struct device *dev, const char *name, bool required,
			   u32 min, u32 max, u32 *value)
{
	if (!required && !device_property_present(dev, name))
		return 0;
	if (device_property_read_u32(dev, name, value) || *value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s must be given as a number from %u to %u\n",
				     name, min, max);
	return 1;
}

static int ws0010_read_geometry(struct ws0010 *ws, struct ws0010_geometry *geometry)
{
	struct device *dev = ws->dev;
	const char *refusal;
	u32 cols, rows;

	if (ws0010_read_u32(dev, "display-width-chars", true, 1, WS0010_MAX_COLS, &cols) < 0 ||
	    ws0010_read_u32(dev, "display-height-chars", true, 1, WS0010_MAX_ROWS, &rows) < 0 ||
	    ws0010_read_u32(dev, "internal-buffer-width", false, 1, U32_MAX, &ws->buffer_width) < 0)
		return -EINVAL;

	refusal = ws0010_geometry_refusal(cols, rows);
	if (refusal)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars by display-height-chars: %ux%u %s\n",
				     cols, rows, refusal);

	if (!ws0010_geometry_init(geometry, cols, rows, ws->buffer_width))
		return dev_err_probe(dev, -EINVAL,
				     "internal-buffer-width must be from %u to %u on %ux%u\n",
				     cols, WS0010_LINE_LEN - cols, cols, rows);
	return 0;
}

static int ws0010_read_font(struct ws0010 *ws)
{
	const struct ws0010_chip *chip = ws->glass.ctl.chip;
	const char *name = "";
	char names[WS0010_FONT_LIST_MAX];
	int table;

	if (!device_property_present(ws->dev, "font-table"))
		return 0;

	device_property_read_string(ws->dev, "font-table", &name);
	table = ws0010_chip_find_font(chip, name);
	if (table < 0) {
		ws0010_chip_list_fonts(chip, names, sizeof(names));
		return dev_err_probe(ws->dev, table, "font-table must be one of: %s\n", names);
	}

	ws0010_screen_set_font(&ws->screen, table);
	return 0;
}

static int ws0010_read_times(struct ws0010_ctl *ctl)
{
	struct ws0010_pace *pace = ctl->pace;
	int ret;
	u32 us;

	for (int task = 0; task < WS0010_TASKS; task++)
		pace[task].limit_ns = ctl->chip->task_ns[task];

	ret = ws0010_read_u32(ctl->dev, "write-time-us", false, 0, WS0010_WRITE_TIME_MAX_US, &us);
	if (ret < 0)
		return ret;
	if (ret) {
		pace[WS0010_TASK_INSTRUCTION].limit_ns = us * NSEC_PER_USEC;
		pace[WS0010_TASK_DATA].limit_ns = us * NSEC_PER_USEC;
	}

	ret = ws0010_read_u32(ctl->dev, "clear-time-us", false, 0, WS0010_CLEAR_TIME_MAX_US, &us);
	if (ret < 0)
		return ret;
	if (ret)
		pace[WS0010_TASK_CLEAR].limit_ns = us * NSEC_PER_USEC;

	pace[WS0010_TASK_HOME] = pace[ctl->chip->slow_home ? WS0010_TASK_CLEAR :
							     WS0010_TASK_INSTRUCTION];
	return 0;
}

static void ws0010_remove(void *ws)
{
	ws0010_refresh_stop(ws);
}

/* All of it is undone through devres, so @bus must be managed by @dev too. */
int ws0010_probe(struct device *dev, const struct ws0010_chip *chip, struct ws0010_bus *bus)
{
	struct ws0010_geometry geometry;
	struct ws0010 *ws;
	int ret;

	ws = devm_kzalloc(dev, sizeof(*ws), GFP_KERNEL);
	if (!ws)
		return -ENOMEM;

	ws->dev = dev;
	ws->glass.ctl = (struct ws0010_ctl){ .dev = dev, .chip = chip, .bus = bus };
	dev_set_drvdata(dev, ws);

	ret = ws0010_read_geometry(ws, &geometry);
	if (ret)
		return ret;
	ws0010_screen_init(&ws->screen, &geometry, chip->fonts, chip->has_modes);

	ret = ws0010_read_font(ws) ?: ws0010_read_times(&ws->glass.ctl) ?: ws0010_power_get(ws);
	if (ret)
		return ret;

	ret = ws0010_power_on(ws);
	if (ret)
		return dev_err_probe(dev, ret, "cannot enable vdd-supply\n");

	ws0010_refresh_init(ws);
	ws0010_refresh_start(ws);
	ret = devm_add_action_or_reset(dev, ws0010_remove, ws);
	if (ret)
		return ret;

	return ws0010_front_register(ws);
}
EXPORT_SYMBOL_GPL(ws0010_probe);

void ws0010_shutdown(struct device *dev)
{
	ws0010_refresh_stop(dev_get_drvdata(dev));
}
EXPORT_SYMBOL_GPL(ws0010_shutdown);

static int ws0010_suspend(struct device *dev)
{
	ws0010_refresh_stop(dev_get_drvdata(dev));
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

static int __init ws0010_init(void)
{
	ws0010_workqueue = alloc_workqueue("ws0010", WQ_UNBOUND, 0);
	return ws0010_workqueue ? 0 : -ENOMEM;
}
subsys_initcall(ws0010_init);

static void __exit ws0010_exit(void)
{
	destroy_workqueue(ws0010_workqueue);
}
module_exit(ws0010_exit);

MODULE_DESCRIPTION("WS0010 and KS0066U character displays");
MODULE_LICENSE("GPL");

// SPDX-License-Identifier: GPL-2.0
/* An emulated panel for each node, with the hosts that can be wired to it */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>

#include "panel.h"

static struct dentry *root;
static struct panel *panels[BOARD_PANELS];

/* Return: the panel of the node panel-<number>, or NULL. */
struct panel *board_panel(unsigned int number)
{
	return number < BOARD_PANELS ? panels[number] : NULL;
}

static bool gives_light(const struct panel *p)
{
	return glass_is_lit(p) || p->pins.levels & BIT(LCDSIM_BACKLIGHT);
}

static int board_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct device_node *child;
	unsigned int number;
	struct panel *p;
	int ret;

	p = devm_kzalloc(dev, sizeof(*p), GFP_KERNEL);
	if (!p)
		return -ENOMEM;

	spin_lock_init(&p->lock);
	settings_reset(p, false);
	platform_set_drvdata(pdev, p);
	if (sscanf(dev_name(dev), "panel-%u", &number) == 1 && number < BOARD_PANELS)
		panels[number] = p;

	ret = board_files_add(p, dev, root) ?: board_gpio_add(p, dev);
	for_each_child_of_node(dev->of_node, child)
		if (IS_ENABLED(CONFIG_I2C) && of_node_name_prefix(child, "i2c"))
			ret = ret ?: board_i2c_add(p, dev, child);
	return ret ?: devm_of_platform_populate(dev);
}

/* Consumers are shut down before their suppliers, so this is how the glass is left. */
static void board_shutdown(struct platform_device *pdev)
{
	struct panel *p = platform_get_drvdata(pdev);
	struct lcdsim_state state;

	if (!p->counts.transfers)
		return;

	glass_describe(p, &state);
	dev_info(&pdev->dev, "%s at shutdown: backlight %d, text \"%.*s\"\n",
		 gives_light(p) ? "lit" : "dark", state.backlight, state.lit ? state.cols : 0,
		 state.glass[0]);
}

static int board_suspend_noirq(struct device *dev)
{
	struct panel *p = dev_get_drvdata(dev);

	p->lit_in_suspend = gives_light(p);
	p->powered_in_suspend = p->powered;
	return 0;
}

static int board_resume_noirq(struct device *dev)
{
	struct panel *p = dev_get_drvdata(dev);

	if (p->set.cut_in_suspend)
		chip_reset(p, ktime_get_ns());
	return 0;
}

static const struct dev_pm_ops board_pm_ops = {
	.suspend_noirq = board_suspend_noirq,
	.resume_noirq = board_resume_noirq,
};

static const struct of_device_id board_of_match[] = {
	{ .compatible = "test,lcdsim" },
	{ }
};
MODULE_DEVICE_TABLE(of, board_of_match);

static struct platform_driver board_driver = {
	.driver = {
		.name = "lcdsim",
		.of_match_table = board_of_match,
		.pm = &board_pm_ops,
		.suppress_bind_attrs = true,
	},
	.probe = board_probe,
	.shutdown = board_shutdown,
};

static struct platform_driver * const drivers[] = { &board_spi_driver, &board_driver };

static int __init board_init(void)
{
	int ret;

	root = debugfs_create_dir("lcdsim", NULL);
	ret = platform_register_drivers(drivers, ARRAY_SIZE(drivers));
	if (ret)
		debugfs_remove(root);
	return ret;
}
module_init(board_init);

static void __exit board_exit(void)
{
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
	debugfs_remove(root);
}
module_exit(board_exit);

MODULE_DESCRIPTION("Emulated WS0010 and KS0066U character displays");
MODULE_LICENSE("GPL");

// SPDX-License-Identifier: GPL-2.0
/* The debugfs files that lcdsim.h describes */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/slab.h>
#include <linux/tick.h>
#include <linux/uaccess.h>

#include "panel.h"

static ssize_t control_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	char *text = memdup_user_nul(buf, min(len, PAGE_SIZE)), *rest = text, *word;
	struct panel *p = file->private_data;
	int ret = 0;

	if (IS_ERR(text))
		return PTR_ERR(text);

	spin_lock_irq(&p->lock);
	fault_tick(p, ktime_get_ns());
	while (!ret && (word = strsep(&rest, "\n "))) {
		char *name = strsep(&word, "=");
		u32 value = 1;

		if (word)
			ret = kstrtou32(word, 0, &value);
		if (!ret && *name)
			ret = settings_apply(p, name, value);
	}
	spin_unlock_irq(&p->lock);

	kfree(text);
	return ret ?: min(len, PAGE_SIZE);
}

static ssize_t state_read(struct file *file, char __user *buf, size_t len, loff_t *pos)
{
	struct panel *p = file->private_data;
	struct lcdsim_state state;

	memset(&state, 0, sizeof(state));
	spin_lock_irq(&p->lock);
	fault_tick(p, ktime_get_ns());
	glass_describe(p, &state);
	state.counts = p->counts;
	if (state.backlight)
		state.counts.backlight_ns += ktime_get_ns() - p->backlight_at;
	state.faulty = !!p->fault;
	state.fault_waits = !!p->set.fault;
	state.lit_in_suspend = p->lit_in_suspend;
	state.powered_in_suspend = p->powered_in_suspend;
	state.sensed = p->sensed;
	spin_unlock_irq(&p->lock);
	state.idle_us = get_cpu_idle_time_us(0, NULL);

	return simple_read_from_buffer(buf, len, pos, &state, sizeof(state));
}

static ssize_t replay_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	struct panel *p = file->private_data;
	struct lcdsim_edge edge;

	if (len % sizeof(edge))
		return -EINVAL;

	for (size_t done = 0; done < len; done += sizeof(edge)) {
		if (copy_from_user(&edge, buf + done, sizeof(edge)))
			return -EFAULT;

		spin_lock_irq(&p->lock);
		p->replay_at = (p->replay_at ?: ktime_get_ns() + NSEC_PER_SEC) + edge.after_ns;
		pins_drive(p, p->replay_at, ALL_PINS, edge.levels, edge.driven);
		if (edge.driven & LCDSIM_SENSE)
			p->sensed = pins_sense(p, p->replay_at);
		spin_unlock_irq(&p->lock);
	}
	return len;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE, .open = simple_open, .write = control_write,
};

static const struct file_operations state_fops = {
	.owner = THIS_MODULE, .open = simple_open, .read = state_read,
};

static const struct file_operations replay_fops = {
	.owner = THIS_MODULE, .open = simple_open, .write = replay_write,
};

static void board_files_remove(void *dir)
{
	debugfs_remove_recursive(dir);
}

/* The node panel-3 has the folder 3. */
int board_files_add(struct panel *p, struct device *dev, struct dentry *root)
{
	struct dentry *dir = debugfs_create_dir(dev_name(dev) + strlen("panel-"), root);

	debugfs_create_file("control", 0200, dir, p, &control_fops);
	debugfs_create_file("state", 0400, dir, p, &state_fops);
	debugfs_create_file("replay", 0200, dir, p, &replay_fops);
	return devm_add_action_or_reset(dev, board_files_remove, dir);
}

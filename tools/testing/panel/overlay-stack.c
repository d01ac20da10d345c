// SPDX-License-Identifier: GPL-2.0
/*
 * Device-tree overlays at run time, for which mainline has no interface. In
 * /sys/kernel/debug/overlays/, "add" takes a blob in one write, and any write
 * to "remove" takes the latest overlay away.
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "graft.h"

static struct dentry *root;
static DEFINE_MUTEX(stack_lock);
static unsigned int depth;

#ifdef CONFIG_OF_OVERLAY
static int stack[16];

static int overlay_apply(int *id, const void *blob, size_t len)
{
	return of_overlay_fdt_apply(blob, len, id, NULL);
}

static int overlay_remove(int *id)
{
	return of_overlay_remove(id);
}
#else
static struct list_head stack[16];

static int overlay_apply(struct list_head *changes, const void *blob, size_t len)
{
	INIT_LIST_HEAD(changes);
	return graft_apply(blob, len, changes);
}

static int overlay_remove(struct list_head *changes)
{
	return graft_remove(changes);
}
#endif

static ssize_t add_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	void *blob = memdup_user(buf, len);
	int ret = -ENOSPC;

	if (IS_ERR(blob))
		return PTR_ERR(blob);

	mutex_lock(&stack_lock);
	if (depth < ARRAY_SIZE(stack)) {
		ret = overlay_apply(&stack[depth], blob, len);
		if (ret)
			overlay_remove(&stack[depth]);
		else
			depth++;
	}
	mutex_unlock(&stack_lock);

	kfree(blob);
	return ret ?: len;
}

static ssize_t remove_write(struct file *file, const char __user *buf, size_t len, loff_t *pos)
{
	int ret;

	mutex_lock(&stack_lock);
	ret = depth ? overlay_remove(&stack[--depth]) : -ENOENT;
	mutex_unlock(&stack_lock);
	return ret ?: len;
}

static const struct file_operations add_fops = { .owner = THIS_MODULE, .write = add_write };
static const struct file_operations remove_fops = { .owner = THIS_MODULE, .write = remove_write };

static int __init overlays_init(void)
{
	root = debugfs_create_dir("overlays", NULL);
	debugfs_create_file("add", 0200, root, NULL, &add_fops);
	debugfs_create_file("remove", 0200, root, NULL, &remove_fops);
	return 0;
}
module_init(overlays_init);

static void __exit overlays_exit(void)
{
	debugfs_remove_recursive(root);
}
module_exit(overlays_exit);

MODULE_DESCRIPTION("Device-tree overlays through debugfs, for tests");
MODULE_LICENSE("GPL");

// SPDX-License-Identifier: GPL-2.0
/*
 * Overlays on a kernel with no CONFIG_OF_OVERLAY, such as Debian's: link the
 * overlay's nodes into the live tree, and make their devices.
 *
 * Such a kernel counts no references to nodes, and does not export the tree's
 * lock. So an overlay's memory is never freed, and a node that is unlinked
 * still leads to its siblings.
 */

#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/of_fdt.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "graft.h"

/* @node was added; or, if @property is set, @node got that in place of any @old. */
struct change {
	struct list_head link;
	struct device_node *node;
	struct property *property, *old;
};

/* Above the board's own. None is used twice, since the kernel caches their nodes. */
static phandle last_phandle = 0x100000;

/* The path is relative to @node, and ends at a colon. Return: the node, or NULL. */
static struct device_node *find_path(struct device_node *node, const char *path)
{
	while (node && *path && *path != ':') {
		size_t len;

		path += *path == '/';
		len = strcspn(path, "/:");
		for (node = node->child; node; node = node->sibling)
			if (strlen(node->full_name) == len && !strncmp(node->full_name, path, len))
				break;
		path += len;
	}
	return node;
}

static __be32 *find_cell(struct device_node *node, const char *name, u32 offset)
{
	struct property *property = of_find_property(node, name, NULL);

	return property && offset + 4ULL <= property->length ? property->value + offset : NULL;
}

/* The unflattening gives every node a "name", and an overlay's phandles are its own. */
static bool is_implied(const struct property *property)
{
	return !strcmp(property->name, "name") || !strcmp(property->name, "phandle");
}

static void move_phandles(struct device_node *node, phandle base)
{
	__be32 *cell = find_cell(node, "phandle", 0);

	if (cell) {
		node->phandle += base;
		*cell = cpu_to_be32(node->phandle);
		last_phandle = max(last_phandle, node->phandle);
	}
	for (node = node->child; node; node = node->sibling)
		move_phandles(node, base);
}

/* @fixups mirrors @node, with the offsets of each property's references within the overlay. */
static int move_references(struct device_node *fixups, struct device_node *node, phandle base)
{
	struct property *property;
	int ret = 0;

	if (!node)
		return -EINVAL;

	for_each_property_of_node(fixups, property) {
		const __be32 *offsets = property->value;

		for (int i = 0; !is_implied(property) && i < property->length / 4; i++) {
			__be32 *cell = find_cell(node, property->name, be32_to_cpu(offsets[i]));

			if (!cell)
				return -EINVAL;
			be32_add_cpu(cell, base);
		}
	}
	for (fixups = fixups->child; fixups && !ret; fixups = fixups->sibling)
		ret = move_references(fixups, find_path(node, fixups->full_name), base);
	return ret;
}

/* @uses is named after a label of the board, and lists "path:property:offset". */
static int resolve_label(struct device_node *overlay, struct property *uses)
{
	const char *path = of_get_property(find_path(of_root, "__symbols__"), uses->name, NULL);
	struct device_node *labelled = path ? find_path(of_root, path) : NULL;
	const char *use = NULL;

	if (!labelled)
		return -ENOENT;

	while ((use = of_prop_next_string(uses, use))) {
		__be32 *cell = NULL;
		char name[64];
		u32 offset;

		if (sscanf(strchrnul(use, ':'), ":%63[^:]:%u", name, &offset) == 2)
			cell = find_cell(find_path(overlay, use), name, offset);
		if (!cell)
			return -EINVAL;
		*cell = cpu_to_be32(labelled->phandle);
	}
	return 0;
}

static int resolve(struct device_node *overlay)
{
	struct device_node *local = find_path(overlay, "__local_fixups__");
	struct device_node *labels = find_path(overlay, "__fixups__");
	phandle base = last_phandle;
	struct property *uses;
	int ret;

	move_phandles(overlay, base);
	ret = local ? move_references(local, overlay, base) : 0;
	for (uses = labels ? labels->properties : NULL; uses && !ret; uses = uses->next)
		if (!is_implied(uses))
			ret = resolve_label(overlay, uses);
	return ret;
}

static int record(struct list_head *changes, struct device_node *node, struct property *property,
		  struct property *old)
{
	struct change *change = kmalloc(sizeof(*change), GFP_KERNEL);

	if (!change)
		return -ENOMEM;

	*change = (struct change){ .node = node, .property = property, .old = old };
	list_add_tail(&change->link, changes);
	return 0;
}

/* Adding a property to a node that is in sysfs is what gives the property its file. */
static int add_to_sysfs(struct device_node *node)
{
	struct property *property = node->properties, *next;
	int ret = kobject_add(&node->kobj, &node->parent->kobj, "%s", node->full_name);

	for (node->properties = NULL; property && !ret; property = next) {
		next = property->next;
		ret = of_add_property(node, property);
	}
	for (node = node->child; node && !ret; node = node->sibling)
		ret = add_to_sysfs(node);
	return ret;
}

static int add_node(struct device_node *parent, struct device_node *node)
{
	node->parent = parent;
	node->sibling = parent->child;
	/* Whoever finds the node must find it whole. */
	smp_store_release(&parent->child, node);
	return add_to_sysfs(node);
}

static void remove_node(struct device_node *node)
{
	struct device_node **link = &node->parent->child;

	while (*link != node)
		link = &(*link)->sibling;
	WRITE_ONCE(*link, node->sibling);
	kobject_del(&node->kobj);
}

static int merge(struct device_node *target, struct device_node *from, struct list_head *changes)
{
	struct property *property, *next_property;
	struct device_node *node, *next;
	int ret = 0;

	for (property = from->properties; property && !ret; property = next_property) {
		struct property *old = of_find_property(target, property->name, NULL);

		next_property = property->next;
		if (is_implied(property))
			continue;
		ret = record(changes, target, property, old);
		if (!ret && old)
			ret = of_remove_property(target, old);
		ret = ret ?: of_add_property(target, property);
	}

	for (node = from->child; node && !ret; node = next) {
		struct device_node *same = find_path(target, node->full_name);

		next = node->sibling;
		if (same)
			ret = merge(same, node, changes);
		else
			ret = record(changes, node, NULL, NULL) ?: add_node(target, node);
	}
	return ret;
}

static int merge_fragment(struct device_node *fragment, struct list_head *changes)
{
	struct device_node *from = find_path(fragment, "__overlay__");
	struct device_node *target = of_parse_phandle(fragment, "target", 0);
	const char *path;

	if (!from || !strcmp(fragment->full_name, "__local_fixups__"))
		return 0;
	if (!target && !of_property_read_string(fragment, "target-path", &path))
		target = of_find_node_by_path(path);
	return target ? merge(target, from, changes) : -EINVAL;
}

/* The SPI core reads a host's nodes only as the host is registered. */
static int rescan_spi(struct device_node *bus)
{
	struct platform_device *host = of_find_device_by_node(bus);
	int ret = host ? device_reprobe(&host->dev) : -ENODEV;

	platform_device_put(host);
	return ret;
}

static int add_i2c_client(struct device_node *node)
{
	struct i2c_adapter *adapter = of_find_i2c_adapter_by_node(node->parent);
	struct i2c_board_info info;
	int ret;

	if (!adapter)
		return -ENODEV;

	ret = of_i2c_get_board_info(&adapter->dev, node, &info) ?:
	      PTR_ERR_OR_ZERO(i2c_new_client_device(adapter, &info));
	put_device(&adapter->dev);
	return ret;
}

static int add_device(struct device_node *node)
{
	if (!of_device_is_available(node))
		return 0;
	if (of_node_is_root(node->parent))
		return of_platform_device_create(node, NULL, NULL) ? 0 : -EINVAL;
	if (of_node_name_prefix(node->parent, "spi"))
		return rescan_spi(node->parent);
	if (of_node_name_prefix(node->parent, "i2c"))
		return add_i2c_client(node);
	return 0;
}

static int remove_device(struct device_node *node)
{
	struct device *dev = node->fwnode.dev;

	if (!dev)
		return 0;
	if (of_node_name_prefix(node->parent, "spi"))
		return rescan_spi(node->parent);

	if (i2c_verify_client(dev))
		i2c_unregister_device(to_i2c_client(dev));
	else
		of_platform_device_destroy(dev, NULL);
	return 0;
}

int graft_apply(const void *blob, size_t len, struct list_head *changes)
{
	const __be32 *header = blob;
	struct device_node *overlay, *fragment;
	struct change *change;
	void *copy;
	int ret;

	/* The second word is the blob's size. */
	if (len < 2 * sizeof(*header) || be32_to_cpu(header[1]) > len)
		return -EINVAL;

	/* The nodes' names and values stay in the blob. */
	copy = kmemdup(blob, len, GFP_KERNEL);
	if (!copy)
		return -ENOMEM;
	if (!of_fdt_unflatten_tree(copy, NULL, &overlay)) {
		kfree(copy);
		return -EINVAL;
	}

	ret = resolve(overlay);
	for (fragment = overlay->child; fragment && !ret; fragment = fragment->sibling)
		ret = merge_fragment(fragment, changes);
	list_for_each_entry(change, changes, link)
		if (!ret && !change->property)
			ret = add_device(change->node);
	return ret;
}

int graft_remove(struct list_head *changes)
{
	struct change *change, *earlier;
	int ret = 0;

	list_for_each_entry_safe_reverse(change, earlier, changes, link) {
		if (change->property) {
			of_remove_property(change->node, change->property);
			if (change->old)
				of_add_property(change->node, change->old);
		} else {
			remove_node(change->node);
			ret = remove_device(change->node) ?: ret;
		}
		list_del(&change->link);
		kfree(change);
	}
	/* A supply's name is not free until its consumers' links have let go of it. */
	device_link_wait_removal();
	return ret;
}

// SPDX-License-Identifier: GPL-2.0
/* Read, edit and write an overlay with its fixups. */

#define _GNU_SOURCE
#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "dtparam-tree.h"

#define BLOB_SIZE (256 * 1024)

/* The flattened tree that is being read or written. */
static void *blob;

static void *allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		err(1, NULL);
	return memory;
}

static void check(int result)
{
	if (result < 0)
		errx(1, "libfdt: %s", fdt_strerror(result));
}

char *format(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	if (vasprintf(&text, fmt, args) < 0)
		err(1, NULL);
	va_end(args);
	return text;
}

/* The link to the child of that name, or else the end of the list. */
static struct node **child_link(struct node *node, const char *name)
{
	struct node **link = &node->children;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	return link;
}

struct node *find_child(struct node *node, const char *name)
{
	return *child_link(node, name);
}

struct node *find_phandle(struct node *node, uint32_t phandle)
{
	struct prop *prop = find_prop(node, "phandle");
	struct node *found = NULL;

	if (prop && get_cell(prop, 0) == phandle)
		return node;
	for (node = node->children; node && !found; node = node->next)
		found = find_phandle(node, phandle);
	return found;
}

struct node *get_child(struct node *node, const char *name)
{
	struct node **link = child_link(node, name);

	if (!*link) {
		*link = allocate(sizeof(**link));
		(*link)->name = format("%s", name);
	}
	return *link;
}

void delete_child(struct node *node, const char *name)
{
	struct node **link = child_link(node, name);

	if (*link)
		*link = (*link)->next;
}

static struct prop **prop_link(struct node *node, const char *name)
{
	struct prop **link = &node->props;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	return link;
}

struct prop *find_prop(struct node *node, const char *name)
{
	return *prop_link(node, name);
}

void resize_prop(struct prop *prop, size_t length)
{
	char *data = allocate(length + 1);

	if (prop->length)
		memcpy(data, prop->data, length < prop->length ? length : prop->length);
	prop->data = data;
	prop->length = length;
}

static struct prop *append_prop(struct node *node, const char *name, const void *data,
				size_t length)
{
	struct prop **link = prop_link(node, name);
	struct prop *prop = *link;

	if (!prop) {
		prop = allocate(sizeof(*prop));
		prop->name = format("%s", name);
		*link = prop;
	}
	resize_prop(prop, prop->length + length);
	if (length)
		memcpy(prop->data + prop->length - length, data, length);
	return prop;
}

struct prop *set_prop(struct node *node, const char *name, const void *data, size_t length)
{
	delete_prop(node, name);
	return append_prop(node, name, data, length);
}

void delete_prop(struct node *node, const char *name)
{
	struct prop **link = prop_link(node, name);

	if (*link)
		*link = (*link)->next;
}

uint32_t get_cell(const struct prop *prop, size_t offset)
{
	if (offset + sizeof(fdt32_t) > prop->length)
		errx(1, "'%s' has no cell at byte %zu", prop->name, offset);
	return fdt32_ld((const fdt32_t *)(prop->data + offset));
}

void merge_node(struct node *to, struct node *from)
{
	for (struct prop *prop = from->props; prop; prop = prop->next)
		set_prop(to, prop->name, prop->data, prop->length)->refs = prop->refs;
	for (struct node *child = from->children; child; child = child->next)
		merge_node(get_child(to, child->name), child);
}

static void read_node(struct node *node, int offset)
{
	int at;

	fdt_for_each_property_offset(at, blob, offset) {
		const char *name;
		const void *data;
		int length;

		data = fdt_getprop_by_offset(blob, at, &name, &length);
		check(length);
		set_prop(node, name, data, length);
	}
	fdt_for_each_subnode(at, blob, offset)
		read_node(get_child(node, fdt_get_name(blob, at, NULL)), at);
}

static void add_ref(struct node *node, const char *name, uint32_t offset, const char *label)
{
	struct prop *prop = node ? find_prop(node, name) : NULL;
	struct ref *ref = allocate(sizeof(*ref));

	if (!prop)
		errx(1, "a fixup names the missing property '%s'", name);
	*ref = (struct ref){ .next = prop->refs, .label = label, .offset = offset };
	prop->refs = ref;
}

/* Each property is named after a label, and lists "/path:property:offset". */
static void read_fixups(struct node *root, struct node *fixups)
{
	for (struct prop *prop = fixups->props; prop; prop = prop->next) {
		for (size_t at = 0; at < prop->length; at += strlen(prop->data + at) + 1) {
			const char *place = prop->data + at;
			struct node *node = root;
			unsigned int offset;
			char *path, *name;

			if (sscanf(place, "/%m[^:]:%m[^:]:%u", &path, &name, &offset) != 3)
				errx(1, "bad fixup '%s'", place);
			while (node && path)
				node = find_child(node, strsep(&path, "/"));
			add_ref(node, name, offset, prop->name);
		}
	}
}

/* @mirror has the shape of @node, and lists of offsets for its properties. */
static void read_local_fixups(struct node *node, struct node *mirror)
{
	for (struct prop *prop = mirror->props; prop; prop = prop->next)
		for (size_t at = 0; at < prop->length; at += sizeof(fdt32_t))
			add_ref(node, prop->name, get_cell(prop, at), NULL);
	for (struct node *child = mirror->children; child; child = child->next)
		read_local_fixups(get_child(node, child->name), child);
}

struct node *load_overlay(const char *file)
{
	struct node *root = allocate(sizeof(*root));
	FILE *stream = fopen(file, "rb");
	size_t size;

	if (!stream)
		err(1, "%s", file);
	blob = allocate(BLOB_SIZE);
	size = fread(blob, 1, BLOB_SIZE, stream);
	fclose(stream);
	if (fdt_check_header(blob) || fdt_totalsize(blob) > size)
		errx(1, "%s: not a compiled overlay of up to %d bytes", file, BLOB_SIZE);

	root->name = "";
	read_node(root, 0);
	read_fixups(root, get_child(root, "__fixups__"));
	read_local_fixups(root, get_child(root, "__local_fixups__"));
	delete_child(root, "__fixups__");
	delete_child(root, "__local_fixups__");
	return root;
}

static void make_fixups(struct node *node, const char *path, struct node *fixups,
			struct node *mirror)
{
	for (struct prop *prop = node->props; prop; prop = prop->next) {
		for (struct ref *ref = prop->refs; ref; ref = ref->next) {
			char *place = format("%s:%s:%u", path, prop->name, ref->offset);
			fdt32_t offset = cpu_to_fdt32(ref->offset);

			if (ref->label)
				append_prop(fixups, ref->label, place, strlen(place) + 1);
			else
				append_prop(mirror, prop->name, &offset, sizeof(offset));
		}
	}
	for (struct node *child = node->children; child; child = child->next) {
		struct node *image = get_child(mirror, child->name);

		make_fixups(child, format("%s/%s", path, child->name), fixups, image);
		if (!image->props && !image->children)
			delete_child(mirror, child->name);
	}
}

static void write_node(struct node *node)
{
	check(fdt_begin_node(blob, node->name));
	for (struct prop *prop = node->props; prop; prop = prop->next)
		check(fdt_property(blob, prop->name, prop->data, prop->length));
	for (struct node *child = node->children; child; child = child->next)
		write_node(child);
	check(fdt_end_node(blob));
}

void save_overlay(struct node *root, const char *file)
{
	struct node fixups = {}, local = {};
	FILE *stream;

	make_fixups(root, "", &fixups, &local);
	if (fixups.props)
		merge_node(get_child(root, "__fixups__"), &fixups);
	if (local.children)
		merge_node(get_child(root, "__local_fixups__"), &local);

	check(fdt_create(blob, BLOB_SIZE));
	check(fdt_finish_reservemap(blob));
	write_node(root);
	check(fdt_finish(blob));

	stream = fopen(file, "wb");
	if (!stream || fwrite(blob, fdt_totalsize(blob), 1, stream) != 1 || fclose(stream))
		err(1, "%s", file);
}

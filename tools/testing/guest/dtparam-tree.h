/* SPDX-License-Identifier: GPL-2.0 */
/*
 * An overlay as a tree in memory. Fixups belong to their property rather than
 * to a path, so they stay right when a node is renamed, merged or deleted.
 *
 * Every error ends the program, and nothing is freed: a deleted node or
 * property keeps its next pointer, so a loop may delete the one it is on.
 */
#ifndef DTPARAM_TREE_H
#define DTPARAM_TREE_H

#include <libfdt.h>

/* A cell that holds a phandle: of @label in the base tree, or local if NULL. */
struct ref {
	struct ref *next;
	const char *label;
	uint32_t offset;
};

/* A NUL follows the @length bytes of @data. */
struct prop {
	struct prop *next;
	const char *name;
	char *data;
	size_t length;
	struct ref *refs;
};

struct node {
	struct node *next;
	const char *name;
	struct node *children;
	struct prop *props;
};

char *format(const char *fmt, ...);

/* The find functions return NULL for none; get_child() makes the child. */
struct node *find_child(struct node *node, const char *name);
struct node *find_phandle(struct node *node, uint32_t phandle);
struct node *get_child(struct node *node, const char *name);
void delete_child(struct node *node, const char *name);
void merge_node(struct node *to, struct node *from);

struct prop *find_prop(struct node *node, const char *name);
struct prop *set_prop(struct node *node, const char *name, const void *data, size_t length);
void resize_prop(struct prop *prop, size_t length);
void delete_prop(struct node *node, const char *name);
uint32_t get_cell(const struct prop *prop, size_t offset);

struct node *load_overlay(const char *file);
void save_overlay(struct node *root, const char *file);

#endif

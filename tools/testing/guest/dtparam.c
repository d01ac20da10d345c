// SPDX-License-Identifier: GPL-2.0
/*
 * dtparam IN.dtbo OUT.dtbo [name[=value]]...
 *
 * Apply a Raspberry Pi overlay's parameters as the Pi's firmware does, and
 * write a plain overlay that the kernel and fdtoverlay accept.
 *
 * An entry of __overrides__ is a list of targets, each a phandle and a string:
 *
 *   <0>, "+1-2=3!4"      fragment on, off, on if true, on if false
 *   <&n>, "prop"         a string; "name" renames the node
 *   <&n>, "prop:8"       the cell at that byte; "reg:0" sets the unit address too
 *   <&n>, "prop?"        present if true; "prop!" is present if false
 *
 * After a property, "=text" replaces the value and "{a=x,b='y,z',c}" maps it.
 * An entry "=z" in that table is for any other value. The firmware's other
 * forms are refused.
 */

#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "dtparam-tree.h"

static struct node *root;
/* The argument being applied, for messages. */
static const char *argument;

#define fail(fmt, ...) errx(1, "%s: " fmt, argument, ##__VA_ARGS__)

static uint32_t parse_number(const char *text)
{
	static const char * const words[] = {
		"false", "true", "no", "yes", "n", "y", "off", "on",
	};
	unsigned long long number;
	char *end;

	for (size_t i = 0; i < sizeof(words) / sizeof(*words); i++)
		if (!strcmp(text, words[i]))
			return i % 2;

	number = strtoull(text, &end, 0);
	if (end == text || *end || number > UINT32_MAX)
		fail("'%s' is not a boolean or a 32-bit number", text);
	return number;
}

static void switch_fragments(const char *list, const char *value)
{
	while (*list) {
		struct node *fragment;
		unsigned int index;
		char sign;
		int used;
		bool on;

		if (sscanf(list, "%c%u%n", &sign, &index, &used) != 2 || !strchr("+-=!", sign))
			fail("unsupported fragment switch '%s'", list);
		list += used;

		if (sign == '+' || sign == '-')
			on = sign == '+';
		else
			on = !!parse_number(value) == (sign == '=');

		fragment = find_child(root, format("fragment-%u", index));
		if (!fragment)
			fragment = find_child(root, format("fragment@%u", index));
		if (!fragment || !fragment->children)
			fail("no fragment %u", index);
		fragment->children->name = on ? "__overlay__" : "__dormant__";
	}
}

/* @table is what follows the opening brace. */
static const char *look_up(const char *table, const char *value)
{
	const char *at = table, *otherwise = NULL;

	while (*at != '}') {
		int length = strcspn(at, "=,}");
		const char *key = format("%.*s", length, at);
		const char *result = key;

		at += length;
		if (*at == '=') {
			bool quoted = at[1] == '\'';

			at += 1 + quoted;
			length = strcspn(at, quoted ? "'" : ",}");
			result = format("%.*s", length, at);
			at += length + (quoted && at[length]);
		}
		if (!*at || (!*key && !*result))
			fail("unsupported table '{%s'", table);
		if (!*key)
			otherwise = result;
		else if (!strcmp(key, value))
			return result;
		at += *at == ',';
	}
	if (!otherwise)
		fail("'%s' is not in {%s", value, table);
	return otherwise;
}

static void set_string(struct node *node, const char *name, const char *value)
{
	if (!strcmp(name, "bootargs"))
		fail("unsupported special property '%s'", name);
	if (!strcmp(name, "status") && strcmp(value, "okay") && strcmp(value, "disabled"))
		fail("unsupported status '%s'", value);
	if (strchr(value, '\\'))
		fail("escapes are unsupported");

	if (!strcmp(name, "name"))
		node->name = value;
	else
		set_prop(node, name, value, strlen(value) + 1);
}

static void set_cell(struct node *node, const char *name, uint32_t offset, uint32_t value)
{
	struct prop *prop = find_prop(node, name);
	const char *unit = strchr(node->name, '@');
	bool is_reg = !strcmp(name, "reg");

	if (is_reg && !offset && unit)
		node->name = format("%.*s@%x", (int)(unit - node->name), node->name, value);
	if (!prop && is_reg)
		return;
	if (!prop)
		prop = set_prop(node, name, NULL, 0);

	if (offset > prop->length)
		fail("byte %u is beyond '%s'", offset, name);
	for (struct ref *ref = prop->refs; ref; ref = ref->next)
		if (ref->offset == offset)
			fail("changing a phandle is unsupported");
	if (offset + sizeof(value) > prop->length)
		resize_prop(prop, offset + sizeof(value));
	fdt32_st(prop->data + offset, value);
}

static void set_target(struct node *node, const char *target, const char *value)
{
	int length = strcspn(target, ":?!.;#[={");
	const char *name = format("%.*s", length, target);
	const char *type = target + length;
	const char *suffix = type + strcspn(type, "={");

	if (!strcmp(suffix, "="))
		fail("unsupported literal in '%s'", target);
	if (*suffix == '=')
		value = suffix + 1;
	else if (*suffix == '{')
		value = look_up(suffix + 1, value);

	if (type == suffix)
		set_string(node, name, value);
	else if (*type == ':')
		set_cell(node, name, strtoul(type + 1, NULL, 10), parse_number(value));
	else if (*type != '?' && *type != '!')
		fail("unsupported type in '%s'", target);
	else if (!!parse_number(value) == (*type == '?'))
		set_prop(node, name, NULL, 0);
	else
		delete_prop(node, name);
}

static void apply_argument(void)
{
	struct node *overrides = find_child(root, "__overrides__");
	int length = strcspn(argument, "=");
	const char *value = argument[length] ? argument + length + 1 : "true";
	struct prop *prop = NULL;
	size_t at = 0;

	if (overrides)
		prop = find_prop(overrides, format("%.*s", length, argument));
	if (!prop)
		fail("no such parameter");

	while (at < prop->length) {
		const char *target;
		struct node *node;
		uint32_t phandle;

		if (prop->length - at <= sizeof(phandle))
			fail("the override is cut short");
		phandle = get_cell(prop, at);
		target = prop->data + at + sizeof(phandle);
		at += sizeof(phandle) + strlen(target) + 1;

		if (!phandle) {
			switch_fragments(target, value);
			continue;
		}
		node = find_phandle(root, phandle);
		if (!node)
			fail("the target of '%s' is outside the overlay", target);
		set_target(node, target, value);
	}
}

/*
 * Keep only the enabled fragments that aim at the base tree. The kernel cannot
 * apply one that aims at a node of the same overlay, so merge those here.
 */
static void settle_fragments(void)
{
	/* __overrides__ and __symbols__ have no body, and go the way of dormant fragments. */
	for (struct node *fragment = root->children; fragment; fragment = fragment->next) {
		struct node *body = find_child(fragment, "__overlay__");
		struct prop *target = find_prop(fragment, "target");
		struct node *inner = NULL;

		if (body)
			delete_prop(body, "phandle");
		if (body && target && target->refs && !target->refs->label)
			inner = find_phandle(root, get_cell(target, 0));
		if (inner)
			merge_node(inner, body);
		if (inner || !body)
			delete_child(root, fragment->name);
	}
}

int main(int argc, char **argv)
{
	if (argc < 3) {
		fputs("usage: dtparam IN.dtbo OUT.dtbo [name[=value]]...\n", stderr);
		return 2;
	}

	root = load_overlay(argv[1]);
	for (int i = 3; i < argc; i++) {
		argument = argv[i];
		apply_argument();
	}
	settle_fragments();
	save_overlay(root, argv[2]);
	return 0;
}

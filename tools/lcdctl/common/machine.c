// SPDX-License-Identifier: GPL-2.0
/* Which GPIO chip or I2C bus is meant, and what the device tree calls it */

#include <arpa/inet.h>
#include <ctype.h>
#include <glob.h>
#include <limits.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "machine.h"

#define SYMBOLS	TREE "/__symbols__"

const char *path_in(const char *folder, const char *name)
{
	static char path[PATH_MAX];

	if (snprintf(path, sizeof(path), "%s/%s", folder, name) >= PATH_MAX)
		errx(EXIT_USAGE, "the name \"%s\" is too long", name);
	return path;
}

ssize_t read_file(const char *path, char *bytes, size_t size)
{
	FILE *file = fopen(path, "r");
	ssize_t len;

	*bytes = '\0';
	if (!file)
		return -1;
	len = fread(bytes, 1, size - 1, file);
	bytes[len] = '\0';
	if (ferror(file))
		len = -1;
	fclose(file);
	return len;
}

const char *first_line(const char *path)
{
	static char text[256];

	if (read_file(path, text, sizeof(text)) < 0)
		return NULL;
	text[strcspn(text, "\n")] = '\0';
	return text;
}

const char *link_name(const char *path)
{
	static char target[PATH_MAX];

	return realpath(path, target) ? basename(target) : NULL;
}

int read_cells(const char *path, uint32_t *cells, int max)
{
	FILE *file = fopen(path, "r");
	int count;

	if (!file)
		return 0;
	count = fread(cells, sizeof(*cells), max, file);
	fclose(file);
	for (int i = 0; i < count; i++)
		cells[i] = ntohl(cells[i]);
	return count;
}

/* A GPIO chip has the node itself, and i2c-dev's parent has it. */
const char *node_of_device(const char *device)
{
	static char node[PATH_MAX];
	struct stat status;
	char folder[64];

	if (stat(device, &status))
		return NULL;
	snprintf(folder, sizeof(folder), "/sys/dev/char/%u:%u", major(status.st_rdev),
		 minor(status.st_rdev));
	if (!realpath(path_in(folder, "of_node"), node) &&
	    !realpath(path_in(folder, "device/of_node"), node))
		return NULL;
	return node + strlen(TREE);
}

const char *node_of_label(const char *label)
{
	static char node[PATH_MAX];

	return read_file(path_in(SYMBOLS, label), node, sizeof(node)) > 0 ? node : NULL;
}

static bool has_label(const char *node, const char *label)
{
	return node && !strcmp(node, node_of_label(label) ?: "");
}

const char *label_of_node(const char *node, const char *preferred)
{
	static glob_t symbols;

	if (has_label(node, preferred))
		return preferred;
	if (!symbols.gl_pathc && glob(SYMBOLS "/*", 0, NULL, &symbols))
		return NULL;

	for (char **symbol = symbols.gl_pathv; *symbol; symbol++)
		if (has_label(node, basename(*symbol)))
			return basename(*symbol);
	return NULL;
}

uint32_t cell_of_node(const char *node, const char *property)
{
	char path[PATH_MAX];
	uint32_t cell;

	if (!node || snprintf(path, sizeof(path), TREE "%s/%s", node, property) >= PATH_MAX)
		return 0;
	return read_cells(path, &cell, 1) ? cell : 0;
}

/*
 * A Pi's header is not always gpiochip0, and on another machine the default
 * pins of gpiochip0 could lead anywhere.
 */
static const char *find_header(void)
{
	static glob_t chips;

	if (glob("/dev/gpiochip*", 0, NULL, &chips))
		errx(EXIT_SYSTEM, "this machine has no /dev/gpiochip*");

	for (char **chip = chips.gl_pathv; *chip; chip++)
		if (has_label(node_of_device(*chip), HEADER_LABEL))
			return *chip;
	errx(EXIT_USAGE, "found no Raspberry Pi header: name the GPIO chip with --chip");
}

static const char *device_path(char *path, const char *prefix, const char *name)
{
	if (strchr(name, '/'))
		return name;

	snprintf(path, PATH_MAX, "/dev/%s%s", isdigit((unsigned char)*name) ? prefix : "", name);
	return path;
}

const char *gpio_chip_path(const char *name)
{
	static char path[PATH_MAX];

	return name ? device_path(path, "gpiochip", name) : find_header();
}

const char *i2c_bus_path(const char *name)
{
	static char path[PATH_MAX];

	return device_path(path, "i2c-", name);
}

int i2c_bus_number(const char *path)
{
	struct stat status;

	if (stat(path, &status))
		err(EXIT_SYSTEM, "%s", path);
	return minor(status.st_rdev);
}

const char *i2c_bus_reference(const char *path)
{
	const char *node = node_of_device(path);

	return label_of_node(node, HEADER_I2C) ?: node;
}

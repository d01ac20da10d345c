// SPDX-License-Identifier: GPL-2.0
/* Which GPIO chip is meant, and what the device tree calls it */

#include <ctype.h>
#include <glob.h>
#include <limits.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "check.h"

#define TREE	"/sys/firmware/devicetree/base"
#define SYMBOLS	TREE "/__symbols__/"

static bool has_label(const char *chip, const char *label)
{
	char path[PATH_MAX], target[PATH_MAX] = TREE;
	struct stat device, node, labelled;
	FILE *symbol;
	bool found;

	snprintf(path, sizeof(path), SYMBOLS "%s", label);
	symbol = fopen(path, "r");
	if (!symbol)
		return false;
	found = fgets(target + strlen(TREE), sizeof(target) - strlen(TREE), symbol);
	fclose(symbol);
	if (!found || stat(target, &labelled) || stat(chip, &device))
		return false;

	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u/of_node", major(device.st_rdev),
		 minor(device.st_rdev));
	return !stat(path, &node) && node.st_ino == labelled.st_ino;
}

const char *chip_label(const char *path)
{
	static glob_t symbols;

	if (has_label(path, HEADER_LABEL))
		return HEADER_LABEL;

	if (!glob(SYMBOLS "*", 0, NULL, &symbols))
		for (char **symbol = symbols.gl_pathv; *symbol; symbol++)
			if (has_label(path, *symbol + strlen(SYMBOLS)))
				return *symbol + strlen(SYMBOLS);
	return NULL;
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
		if (has_label(*chip, HEADER_LABEL))
			return *chip;
	errx(EXIT_USAGE, "found no Raspberry Pi header: name the GPIO chip with --chip");
}

const char *chip_path(const char *name)
{
	static char path[PATH_MAX];

	if (!name)
		return find_header();
	if (strchr(name, '/'))
		return name;

	snprintf(path, sizeof(path), "/dev/%s%s", isdigit((unsigned char)*name) ? "gpiochip" : "",
		 name);
	return path;
}

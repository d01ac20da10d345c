// SPDX-License-Identifier: GPL-2.0
/* The kernel names a GPIO's holder by its property, such as "data". The tree says whose that is. */

#include <glob.h>
#include <limits.h>

#include "common/machine.h"
#include "common/node.h"
#include "owner.h"

#define BOUND		"/sys/bus/{platform,spi,i2c}/drivers/ws0010-*/*/of_node"
/* The second is for the lines of an SPI host. */
#define GPIO_LISTS	"{,/..}/*-gpios"
#define MAX_CELLS	(8 * (1 + BANKED_CELLS))

/* This takes all of a list's GPIOs to have as many cells as @chip's. */
static bool list_has(const char *path, const char *chip, unsigned int offset)
{
	uint32_t phandle = cell_of_node(chip, "phandle"), cells[MAX_CELLS];
	int len = 1 + cell_of_node(chip, "#gpio-cells");
	int count = read_cells(path, cells, MAX_CELLS);

	for (uint32_t *gpio = cells; len > PLAIN_CELLS && gpio + len <= cells + count; gpio += len)
		if (gpio[0] == phandle && node_gpio_number(gpio, len) == offset)
			return true;
	return false;
}

const char *owner_of_gpio(const char *chip, int offset)
{
	const char *node = node_of_device(chip), *driver = NULL;
	glob_t lists;

	if (glob(BOUND GPIO_LISTS, GLOB_BRACE, NULL, &lists))
		return NULL;

	for (char **list = lists.gl_pathv; *list && !driver; list++) {
		if (list_has(*list, node, offset)) {
			*strstr(*list, "/of_node/") = '\0';
			driver = link_name(path_in(*list, "driver"));
		}
	}
	globfree(&lists);
	return driver;
}

const char *owner_of_address(const char *bus, int address)
{
	char path[PATH_MAX];
	const char *driver;

	snprintf(path, sizeof(path), "/sys/bus/i2c/devices/%d-%04x/driver", i2c_bus_number(bus),
		 address);
	driver = link_name(path);
	return driver && !strncmp(driver, "ws0010-", strlen("ws0010-")) ? driver : NULL;
}

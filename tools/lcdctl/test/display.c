// SPDX-License-Identifier: GPL-2.0
/* Finding out what kind of display a device is, and writing to it */

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "common/machine.h"
#include "display.h"

#define SLOTS		8
#define ST703X_SLOTS	6

struct display display;

const char *display_get(const char *attribute)
{
	return first_line(path_in(display.folder, attribute)) ?: "";
}

bool display_has(const char *attribute, const char *value)
{
	return !strcmp(display_get(attribute), value);
}

const char *display_property(const char *name)
{
	char file[NAME_MAX];

	snprintf(file, sizeof(file), "of_node/%s", name);
	return path_in(display.folder, file);
}

static bool exists(const char *path)
{
	return !access(path, F_OK);
}

static noreturn void explain_absence(void)
{
	errx(EXIT_SYSTEM, "there is no %s.\n"
	     "The overlay is not loaded, the modules are not installed for this kernel, a pin\n"
	     "is taken, or an I2C expander is at another address. See sudo lcdctl report.",
	     display.device);
}

/* Nothing is opened here: opening some other device, such as a watchdog, could start it. */
static void find_folder(void)
{
	struct stat status;
	char node[64];

	if (stat(display.device, &status)) {
		if (errno == ENOENT)
			explain_absence();
		err(EXIT_SYSTEM, "%s", display.device);
	}
	if (!S_ISCHR(status.st_mode))
		errx(EXIT_SYSTEM, "%s is not a device; see sudo lcdctl report", display.device);

	snprintf(node, sizeof(node), "/sys/dev/char/%u:%u", major(status.st_rdev),
		 minor(status.st_rdev));
	if (strncmp(link_name(node) ?: "", "lcd", strlen("lcd")))
		errx(EXIT_SYSTEM, "%s is not a character display", display.device);
	if (!exists(path_in(node, "device/geometry")))
		errx(EXIT_SYSTEM, "%s belongs to the kernel's charlcd core.\n"
		     "The test needs notices, which ws0010 has if it is built with CHARLCD=own.\n"
		     "Without the overlay, lcdctl check tests the wiring.", display.device);

	snprintf(display.folder, sizeof(display.folder), "/sys/class/misc/%s/device",
		 link_name(node));
	snprintf(display.name, sizeof(display.name), "%s", link_name(display.folder) ?: "");
	/* This came with notices. Without those, the test would wipe the screen. */
	if (!exists(path_in(display.folder, "asleep")))
		errx(EXIT_SYSTEM, "the driver that is loaded is older than lcdctl: reboot first");
}

static int count_cells(const char *property)
{
	struct stat status;

	return stat(display_property(property), &status) ? 0 : status.st_size / sizeof(uint32_t);
}

static bool links_to(const char *link, const char *name)
{
	return !strcmp(link_name(path_in(display.folder, link)) ?: "", name);
}

static void read_wiring(void)
{
	/* A GPIO has as many cells as its controller asks for, so count in units of RS. */
	int unit = count_cells("rs-gpios");

	if (unit) {
		display.data_lines = count_cells("data-gpios") / unit;
		display.two_controllers = count_cells("enable-gpios") > unit;
	}

	if (links_to("subsystem", "i2c") &&
	    sscanf(display.name, "%d-%x", &display.i2c_bus, &display.i2c_address) != 2)
		display.i2c_address = 0;
	display.backpack = links_to("driver", "ws0010-i2c");

	/* A backpack with no node is read if a module parameter says so. */
	display.readable = exists(display_property("bus-readable")) || display_has("status", "ok");
}

static void read_module(void)
{
	const char *tables = display_get("font_table_available");
	uint32_t slots = strstr(tables, "st7032") ? ST703X_SLOTS : SLOTS;

	/* Only an OLED can change its table. */
	display.oled = strstr(tables, "auto");
	display.ws0010 = strstr(tables, "english-russian");
	read_cells(display_property("cgram-chars"), &slots, 1);
	display.slots = slots < SLOTS ? slots : SLOTS;
	display.backlight = !display.oled &&
			    (display.backpack || exists(display_property("backlight")) ||
			     exists(display_property("backlight-gpios")));

	if (sscanf(display_get("geometry"), "%dx%d", &display.cols, &display.rows) != 2)
		errx(EXIT_SYSTEM, "cannot read %s/geometry", display.folder);
}

void display_open(const char *device)
{
	display.device = device;
	find_folder();
	read_wiring();
	read_module();

	display.fd = open(device, O_WRONLY);
	if (display.fd < 0 && errno == EACCES)
		err(EXIT_SYSTEM, "%s (try sudo, or join the group lcd and log in again)", device);
	if (display.fd < 0)
		err(EXIT_SYSTEM, "%s", device);
	/* The questions would otherwise go to the display. */
	if (display.fd <= STDERR_FILENO)
		errx(EXIT_SYSTEM, "the standard input or output is closed");
}

void display_write(const char *bytes, size_t len)
{
	if (write(display.fd, bytes, len) == (ssize_t)len && !fsync(display.fd))
		return;
	if (errno != EIO)
		err(EXIT_SYSTEM, "%s", display.device);
	display.lost = true;
}

void display_send(const char *text)
{
	display_write(text, strlen(text));
}

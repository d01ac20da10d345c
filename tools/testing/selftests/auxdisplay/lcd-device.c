// SPDX-License-Identifier: GPL-2.0
/* Finding a display's attributes from its node, and reading and writing both */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "lcd-device.h"

#define MISC_MAJOR	10
#define LCD_MINOR	156
#define ATTRIBUTE_MAX	4096

struct lcd lcd;

char *format(const char *text, ...)
{
	va_list args;
	char *result;

	va_start(args, text);
	if (vasprintf(&result, text, args) < 0)
		err(1, "vasprintf");
	va_end(args);
	return result;
}

static bool has(const char *folder, const char *name)
{
	return !access(format("%s/%s", folder, name), F_OK);
}

/* The kernel's core links its node to no device. Its display is the one that has no node. */
static char *find_display_of_core(void)
{
	glob_t found;

	if (glob("/sys/bus/*/drivers/ws0010-*/*/geometry", 0, NULL, &found))
		return NULL;

	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *folder = dirname(found.gl_pathv[i]);

		if (!has(folder, "misc"))
			return folder;
	}
	return NULL;
}

const char *lcd_find(const char *node)
{
	struct stat file;

	if (stat(node, &file))
		return format("no display: %s: %m", node);
	if (!S_ISCHR(file.st_mode))
		return format("%s is not a character device", node);

	lcd.node = node;
	lcd.folder = format("/sys/dev/char/%u:%u/device", major(file.st_rdev), minor(file.st_rdev));
	lcd.own_front = has(lcd.folder, "font_table");
	if (!lcd.own_front)
		lcd.folder = file.st_rdev == makedev(MISC_MAJOR, LCD_MINOR) ?
			     find_display_of_core() : NULL;
	if (!lcd.folder || sscanf(lcd_get("geometry"), "%dx%d", &lcd.cols, &lcd.rows) != 2)
		return format("%s is not a display of the ws0010 driver", node);

	if (access(node, W_OK) || access(format("%s/geometry", lcd.folder), W_OK) ||
	    !*lcd_get("screen"))
		return format("%s and its settings need root, or the group lcd: %m", node);

	/* This attribute came in the same release as notices. */
	lcd.has_notices = lcd.own_front && has(lcd.folder, "asleep");
	return NULL;
}

char *lcd_get(const char *name)
{
	int fd = open(format("%s/%s", lcd.folder, name), O_RDONLY);
	char value[ATTRIBUTE_MAX];
	int len;

	if (fd < 0)
		return format("%s", "");

	len = read(fd, value, sizeof(value));
	close(fd);
	return format("%.*s", len > 0 ? len - 1 : 0, value);
}

int lcd_write(int fd, const char *text)
{
	ssize_t len = write(fd, text, strlen(text));

	if (len < 0)
		return errno;
	return len == strlen(text) ? 0 : EIO;
}

int lcd_set(const char *name, const char *value)
{
	int fd = open(format("%s/%s", lcd.folder, name), O_WRONLY);
	int ret;

	if (fd < 0)
		return errno;

	ret = lcd_write(fd, format("%s\n", value));
	close(fd);
	return ret;
}

int lcd_begin(int fd)
{
	return lcd_write(fd, lcd.has_notices ? "\e[LT;" : "\f");
}

int lcd_sync(void)
{
	if (lcd.own_front)
		return fsync(lcd.fd) ? errno : 0;

	/* The kernel's core has no fsync(), but a write to this setting waits for the panel too. */
	return lcd_set("scroll_step_ms", lcd_get("scroll_step_ms"));
}

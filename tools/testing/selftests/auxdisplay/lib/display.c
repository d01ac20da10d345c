// SPDX-License-Identifier: GPL-2.0
/* Using a display as its users do: the device node, and sysfs */

#include "rig.h"

int lcd_open(void)
{
	int fd = open(display->node, O_WRONLY);

	expect(fd >= 0);
	return fd;
}

void lcd_write(int fd, const char *text)
{
	expect_eq(write(fd, text, strlen(text)), strlen(text));
}

void put_bytes(const void *bytes, size_t len)
{
	expect(!write_file(display->node, bytes, len));
	if (display->waits)
		sleep_ms(400);
}

void put(const char *text)
{
	put_bytes(text, strlen(text));
}

/* Return: the value less its newline, or NULL. */
char *attr_get(const char *name)
{
	char *value = read_file(format("%s/%s", display->device, name));

	if (value) {
		expect(*value && value[strlen(value) - 1] == '\n');
		value[strlen(value) - 1] = '\0';
	}
	return value;
}

int attr_try(const char *name, const char *value)
{
	return write_text(format("%s/%s", display->device, name), value);
}

void attr_set(const char *name, const char *value)
{
	if (attr_try(name, value))
		fail("%s refused \"%s\": %m", name, value);
}

void expect_attr(const char *name, const char *value)
{
	const char *actual = attr_get(name) ?: "(unreadable)";

	if (strcmp(actual, value))
		fail("%s is \"%s\", and should be \"%s\"", name, actual, value);
}

// SPDX-License-Identifier: GPL-2.0
/* All that differs between libgpiod 1.6 and 2.x */

#include <errno.h>
#include <gpiod.h>

#include "common/cli.h"
#include "gpio.h"

#define CONSUMER	"lcdctl"

enum mode { UNCLAIMED, INPUT, OUTPUT };

static struct gpiod_chip *chip;
static struct line {
	enum mode mode;
	bool level;
	void *handle;
} *lines;

static int checked(int result, int offset)
{
	if (result < 0)
		err(errno == EBUSY ? EXIT_BUSY : EXIT_SYSTEM, "GPIO %d", offset);
	return result;
}

static void *present(void *object)
{
	if (!object)
		err(EXIT_SYSTEM, "cannot use the GPIO chip");
	return object;
}

#ifdef GPIOD_LINE_BULK_MAX_LINES	/* only in 1.x */

static int count_lines(void)
{
	return gpiod_chip_num_lines(chip);
}

const char *gpio_holder(int offset)
{
	struct gpiod_line *line = present(gpiod_chip_get_line(chip, offset));

	return gpiod_line_is_used(line) ? gpiod_line_consumer(line) ?: "" : NULL;
}

static int configure(struct line *line, unsigned int offset, enum mode mode, bool level)
{
	if (line->handle)
		return mode == OUTPUT ? gpiod_line_set_direction_output(line->handle, level) :
					gpiod_line_set_direction_input(line->handle);

	line->handle = present(gpiod_chip_get_line(chip, offset));
	return mode == OUTPUT ? gpiod_line_request_output(line->handle, CONSUMER, level) :
				gpiod_line_request_input(line->handle, CONSUMER);
}

static int set(int offset, bool level)
{
	return gpiod_line_set_value(lines[offset].handle, level);
}

static int get(int offset)
{
	return gpiod_line_get_value(lines[offset].handle);
}

#else

static int count_lines(void)
{
	struct gpiod_chip_info *info = present(gpiod_chip_get_info(chip));
	int count = gpiod_chip_info_get_num_lines(info);

	gpiod_chip_info_free(info);
	return count;
}

const char *gpio_holder(int offset)
{
	struct gpiod_line_info *info = present(gpiod_chip_get_line_info(chip, offset));
	bool used = gpiod_line_info_is_used(info);
	static char name[64];

	snprintf(name, sizeof(name), "%s", gpiod_line_info_get_consumer(info) ?: "");
	gpiod_line_info_free(info);
	return used ? name : NULL;
}

static int configure(struct line *line, unsigned int offset, enum mode mode, bool level)
{
	struct gpiod_request_config *request = present(gpiod_request_config_new());
	struct gpiod_line_settings *settings = present(gpiod_line_settings_new());
	struct gpiod_line_config *config = present(gpiod_line_config_new());
	int ret;

	gpiod_request_config_set_consumer(request, CONSUMER);
	gpiod_line_settings_set_direction(settings, mode == OUTPUT ? GPIOD_LINE_DIRECTION_OUTPUT :
								     GPIOD_LINE_DIRECTION_INPUT);
	gpiod_line_settings_set_output_value(settings, level);
	ret = gpiod_line_config_add_line_settings(config, &offset, 1, settings);
	if (!ret && line->handle) {
		ret = gpiod_line_request_reconfigure_lines(line->handle, config);
	} else if (!ret) {
		line->handle = gpiod_chip_request_lines(chip, request, config);
		ret = line->handle ? 0 : -1;
	}

	gpiod_line_config_free(config);
	gpiod_line_settings_free(settings);
	gpiod_request_config_free(request);
	return ret;
}

static int set(int offset, bool level)
{
	return gpiod_line_request_set_value(lines[offset].handle, offset, level);
}

static int get(int offset)
{
	return gpiod_line_request_get_value(lines[offset].handle, offset);
}

#endif

int gpio_open(const char *path)
{
	int count;

	chip = gpiod_chip_open(path);
	if (!chip && errno == EACCES)
		err(EXIT_SYSTEM, "%s (try sudo, or join the group that owns it)", path);
	if (!chip && (errno == ENOTTY || errno == ENODEV))
		errx(EXIT_SYSTEM, "%s is not a GPIO chip", path);
	if (!chip)
		err(EXIT_SYSTEM, "%s", path);

	count = count_lines();
	lines = present(calloc(count, sizeof(*lines)));
	return count;
}

void gpio_drive(int offset, bool level)
{
	struct line *line = &lines[offset];

	if (line->mode != OUTPUT)
		checked(configure(line, offset, OUTPUT, level), offset);
	else if (line->level != level)
		checked(set(offset, level), offset);
	line->mode = OUTPUT;
	line->level = level;
}

void gpio_float(int offset)
{
	if (lines[offset].mode != INPUT)
		checked(configure(&lines[offset], offset, INPUT, false), offset);
	lines[offset].mode = INPUT;
}

bool gpio_sense(int offset)
{
	return checked(get(offset), offset);
}

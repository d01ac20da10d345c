// SPDX-License-Identifier: GPL-2.0
/* The attributes of Documentation/ABI/testing/sysfs-driver-ws0010 */

#include <linux/ctype.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "bus.h"
#include "display.h"

/* Room for one value, and for the names of all of a setting's values */
#define WS0010_VALUE_MAX	32
#define WS0010_CHOICES_MAX	64
/* A week */
#define WS0010_PERIOD_MAX_S	(7 * 24 * 60 * 60)
#define WS0010_PERIOD_MAX_MS	(WS0010_PERIOD_MAX_S * MSEC_PER_SEC)

/**
 * struct ws0010_setting - an attribute that is a number, or one of a few names
 * @attr: the attribute
 * @names: the name of each value, or NULL if it is shown as a number
 * @max: the highest value; the lowest is 0
 * @waits: a write returns only once the display shows its effect
 * @get: gives the value; called under screen_lock
 * @set: changes it, likewise. Returns 0, or an error that it has logged.
 */
struct ws0010_setting {
	struct device_attribute attr;
	const char * const *names;
	unsigned int max;
	bool waits;
	unsigned int (*get)(struct ws0010 *ws);
	int (*set)(struct ws0010 *ws, unsigned int value);
};

/* An error number cannot say what is allowed, so the log does. Return: -EINVAL. */
static __printf(2, 3) int ws0010_refuse(struct ws0010 *ws, const char *fmt, ...)
{
	struct va_format reason = { .fmt = fmt };
	va_list args;

	va_start(args, fmt);
	reason.va = &args;
	dev_info_ratelimited(ws->dev, "%pV\n", &reason);
	va_end(args);
	return -EINVAL;
}

/* Return: @buf in lower case and trimmed, in @value; or "" if it is too long or has a NUL. */
static char *ws0010_normalize(char value[WS0010_VALUE_MAX], const char *buf, size_t count)
{
	if (count >= WS0010_VALUE_MAX || memchr(buf, '\0', count))
		count = 0;

	for (size_t i = 0; i < count; i++)
		value[i] = tolower(buf[i]);
	value[count] = '\0';
	return strim(value);
}

static int ws0010_parse_number(struct ws0010 *ws, const struct ws0010_setting *setting,
			       const char *text, unsigned int *value)
{
	if (kstrtouint(text, 10, value) || *value > setting->max)
		return ws0010_refuse(ws, "%s must be a number from 0 to %u",
				     setting->attr.attr.name, setting->max);
	return 0;
}

static int ws0010_parse_name(struct ws0010 *ws, const struct ws0010_setting *setting,
			     const char *text, unsigned int *value)
{
	char list[WS0010_CHOICES_MAX];
	size_t len = 0;

	for (*value = 0; *value <= setting->max; (*value)++) {
		if (ws0010_name_matches(setting->names[*value], text))
			return 0;
		len += scnprintf(list + len, sizeof(list) - len, " %s", setting->names[*value]);
	}
	return ws0010_refuse(ws, "%s must be one of:%s", setting->attr.attr.name, list);
}

static ssize_t ws0010_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct ws0010_setting *setting = container_of(attr, struct ws0010_setting, attr);
	struct ws0010 *ws = dev_get_drvdata(dev);
	unsigned int value;

	if (mutex_lock_killable(&ws->screen_lock))
		return -EINTR;
	value = setting->get(ws);
	mutex_unlock(&ws->screen_lock);

	if (setting->names)
		return sysfs_emit(buf, "%s\n", setting->names[value]);
	return sysfs_emit(buf, "%u\n", value);
}

static ssize_t ws0010_setting_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	const struct ws0010_setting *setting = container_of(attr, struct ws0010_setting, attr);
	struct ws0010 *ws = dev_get_drvdata(dev);
	char copy[WS0010_VALUE_MAX];
	const char *text = ws0010_normalize(copy, buf, count);
	unsigned int value;
	int ret;

	if (setting->names)
		ret = ws0010_parse_name(ws, setting, text, &value);
	else
		ret = ws0010_parse_number(ws, setting, text, &value);
	if (ret)
		return ret;

	if (mutex_lock_killable(&ws->screen_lock))
		return -EINTR;
	ret = setting->set(ws, value);
	mutex_unlock(&ws->screen_lock);
	if (ret)
		return ret;

	if (setting->waits)
		ws0010_refresh_and_wait(ws);
	else
		ws0010_refresh_at_once(ws);
	return count;
}

/* Define setting_NAME, from NAME_get(), NAME_set() and any further members. */
#define WS0010_SETTING(_name, ...)							\
	struct ws0010_setting setting_##_name = {					\
		.attr = __ATTR(_name, 0644, ws0010_setting_show, ws0010_setting_store),	\
		.get = _name##_get,							\
		.set = _name##_set,							\
		__VA_ARGS__								\
	}
/* The choices are the array NAME_names. */
#define WS0010_CHOICE(_name, ...)							\
	WS0010_SETTING(_name, .names = _name##_names,					\
		       .max = ARRAY_SIZE(_name##_names) - 1, __VA_ARGS__)

static void ws0010_resize(struct ws0010 *ws, const struct ws0010_geometry *geometry)
{
	struct ws0010_screen *screen;

	for (screen = ws0010_top_screen(ws); screen; screen = ws0010_screen_below(ws, screen))
		ws0010_screen_resize(screen, geometry);
	ws0010_front_resized(ws);
}

static ssize_t geometry_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	struct ws0010_geometry geometry;

	if (mutex_lock_killable(&ws->screen_lock))
		return -EINTR;
	geometry = ws->screen.geometry;
	mutex_unlock(&ws->screen_lock);

	return sysfs_emit(buf, "%ux%u\n", geometry.cols, geometry.rows);
}

static ssize_t geometry_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	struct ws0010_geometry geometry;
	char value[WS0010_VALUE_MAX];
	char *height = ws0010_normalize(value, buf, count);
	char *width = strsep(&height, "x");
	const char *error;
	u32 cols, rows;

	if (!height || kstrtou32(width, 10, &cols) || kstrtou32(height, 10, &rows))
		return ws0010_refuse(ws, "geometry must be columns by rows, such as 16x2 or 20x4");

	error = ws0010_panel_size_error(ws->panel, cols, rows);
	if (error)
		return ws0010_refuse(ws, "geometry %ux%u %s", cols, rows, error);

	if (mutex_lock_killable(&ws->screen_lock))
		return -EINTR;
	ws0010_geometry_init(&geometry, cols, rows, ws->buffer_width);
	ws0010_resize(ws, &geometry);
	mutex_unlock(&ws->screen_lock);

	ws0010_refresh_and_wait(ws);
	return count;
}
static DEVICE_ATTR_RW(geometry);

static unsigned int buffer_width_get(struct ws0010 *ws)
{
	return ws->buffer_width;
}

static int buffer_width_set(struct ws0010 *ws, unsigned int width)
{
	unsigned int cols = ws->screen.geometry.cols, rows = ws->screen.geometry.rows;
	struct ws0010_geometry geometry;

	/* With two controllers, every row has a line to itself. */
	if (!ws0010_geometry_init(&geometry, cols, rows, width) &&
	    ws0010_panel_info(ws->panel)->nr_controllers == 1)
		return ws0010_refuse(ws, "buffer_width must be 0, or from %u to %u on %ux%u",
				     cols, WS0010_LINE_LEN - cols, cols, rows);

	ws->buffer_width = width;
	ws0010_resize(ws, &geometry);
	return 0;
}

static WS0010_SETTING(buffer_width, .max = U32_MAX, .waits = true);

static ssize_t font_table_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	const char *name;

	if (mutex_lock_killable(&ws->screen_lock))
		return -EINTR;
	name = ws->screen.font.automatic ? WS0010_FONT_AUTO_NAME :
					   ws0010_screen_font(&ws->screen)->name;
	mutex_unlock(&ws->screen_lock);

	return sysfs_emit(buf, "%s\n", name);
}

static ssize_t font_table_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	char value[WS0010_VALUE_MAX];
	char list[WS0010_FONT_LIST_MAX];
	struct ws0010_screen *screen;
	int table;

	table = ws0010_find_font(ws, ws0010_normalize(value, buf, count));
	if (table < 0) {
		ws0010_list_fonts(ws, list, sizeof(list));
		return ws0010_refuse(ws, "font_table must be one of: %s", list);
	}

	if (mutex_lock_killable(&ws->screen_lock))
		return -EINTR;
	for (screen = ws0010_top_screen(ws); screen; screen = ws0010_screen_below(ws, screen))
		ws0010_screen_set_font(screen, table);
	mutex_unlock(&ws->screen_lock);

	ws0010_refresh_and_wait(ws);
	return count;
}
static DEVICE_ATTR_RW(font_table);

static ssize_t font_table_available_show(struct device *dev, struct device_attribute *attr,
					 char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	char names[WS0010_FONT_LIST_MAX];

	ws0010_list_fonts(ws, names, sizeof(names));
	return sysfs_emit(buf, "%s\n", names);
}
static DEVICE_ATTR_RO(font_table_available);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", ws0010_panel_contrast(ws->panel));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	unsigned int contrast, max = ws0010_panel_info(ws->panel)->max_contrast;
	char value[WS0010_VALUE_MAX];

	if (kstrtouint(ws0010_normalize(value, buf, count), 10, &contrast) || contrast > max)
		return ws0010_refuse(ws, "contrast must be a number from 0 to %u", max);

	ws0010_panel_set_contrast(ws->panel, contrast);
	ws0010_refresh_and_wait(ws);
	return count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", ws0010_panel_info(ws->panel)->max_contrast);
}
static DEVICE_ATTR_RO(max_contrast);

static const char * const encoding_names[] = {
	[WS0010_ENCODING_UTF8] = "utf-8",
	[WS0010_ENCODING_LATIN1] = "latin-1",
	[WS0010_ENCODING_CP1252] = "cp1252",
	[WS0010_ENCODING_RAW] = "raw",
};

static unsigned int encoding_get(struct ws0010 *ws)
{
	return ws->encoding;
}

static int encoding_set(struct ws0010 *ws, unsigned int encoding)
{
	ws->encoding = encoding;
	return 0;
}

static WS0010_CHOICE(encoding);

static int ws0010_refuse_overflow(struct ws0010 *ws, const char *mode)
{
	ws0010_refuse(ws, "%s needs the driver's own front end, not the charlcd core", mode);
	return -EOPNOTSUPP;
}

static const char * const line_overflow_names[] = {
	[WS0010_LINE_CLIP] = "clip",
	[WS0010_LINE_WRAP] = "wrap",
	[WS0010_LINE_MARQUEE] = "marquee",
	[WS0010_LINE_WORDS] = "words",
};

static unsigned int line_overflow_get(struct ws0010 *ws)
{
	return ws->screen.line_overflow;
}

static int line_overflow_set(struct ws0010 *ws, unsigned int mode)
{
	struct ws0010_screen *screen;

	if (mode != WS0010_LINE_CLIP && !ws0010_front_passes_overflow)
		return ws0010_refuse_overflow(ws, line_overflow_names[mode]);

	for (screen = ws0010_top_screen(ws); screen; screen = ws0010_screen_below(ws, screen))
		ws0010_screen_set_line_overflow(screen, mode);
	return 0;
}

static WS0010_CHOICE(line_overflow, .waits = true);

static const char * const page_overflow_names[] = {
	[WS0010_PAGE_RESTART] = "restart",
	[WS0010_PAGE_SCROLL] = "scroll",
};

static unsigned int page_overflow_get(struct ws0010 *ws)
{
	return ws->screen.page_overflow;
}

static int page_overflow_set(struct ws0010 *ws, unsigned int mode)
{
	struct ws0010_screen *screen;

	if (mode != WS0010_PAGE_RESTART && !ws0010_front_passes_overflow)
		return ws0010_refuse_overflow(ws, page_overflow_names[mode]);

	for (screen = ws0010_top_screen(ws); screen; screen = ws0010_screen_below(ws, screen))
		ws0010_screen_set_page_overflow(screen, mode);
	return 0;
}

static WS0010_CHOICE(page_overflow);

static unsigned int scroll_step_ms_get(struct ws0010 *ws)
{
	return ws->scroll.step_ms;
}

static int scroll_step_ms_set(struct ws0010 *ws, unsigned int ms)
{
	ws0010_scroll_set_step(ws, ms);
	return 0;
}

static WS0010_SETTING(scroll_step_ms, .max = WS0010_PERIOD_MAX_MS, .waits = true);

static ssize_t screen_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	size_t len;

	BUILD_BUG_ON(WS0010_TEXT_MAX >= PAGE_SIZE);

	if (mutex_lock_killable(&ws->screen_lock))
		return -EINTR;
	len = ws0010_screen_text(ws0010_top_screen(ws), buf);
	mutex_unlock(&ws->screen_lock);
	return len;
}
static DEVICE_ATTR_ADMIN_RO(screen);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	int ret;

	ret = ws0010_refresh_wait_first(ws);
	if (ret)
		return ret;

	if (!ws0010_panel_responds(ws->panel) || !READ_ONCE(ws->power.on))
		return sysfs_emit(buf, "no-response\n");
	return sysfs_emit(buf, ws0010_panel_info(ws->panel)->readable ? "ok\n" : "write-only\n");
}
static DEVICE_ATTR_RO(status);

static ssize_t checks_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	int ret;

	ret = ws0010_refresh_wait_first(ws);
	if (ret)
		return ret;

	return sysfs_emit(buf, "%s\n", ws0010_panel_checks(ws->panel));
}
static DEVICE_ATTR_RO(checks);

static ssize_t busy_times_us_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	u32 write_us, clear_us;

	ws0010_panel_busy_times(ws->panel, &write_us, &clear_us);
	return sysfs_emit(buf, "%u %u\n", write_us, clear_us);
}
static DEVICE_ATTR_RO(busy_times_us);

static ssize_t recoveries_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", ws0010_panel_recoveries(ws->panel));
}
static DEVICE_ATTR_RO(recoveries);

static unsigned int check_interval_ms_get(struct ws0010 *ws)
{
	return READ_ONCE(ws->upkeep.interval_ms);
}

static int check_interval_ms_set(struct ws0010 *ws, unsigned int ms)
{
	ws0010_upkeep_set_interval(ws, ms);
	return 0;
}

static WS0010_SETTING(check_interval_ms, .max = WS0010_PERIOD_MAX_MS);

static unsigned int idle_timeout_s_get(struct ws0010 *ws)
{
	return ws->idle.timeouts_s[WS0010_IDLE_TIMEOUT];
}

static int idle_timeout_s_set(struct ws0010 *ws, unsigned int seconds)
{
	ws0010_idle_set_timeout(ws, WS0010_IDLE_TIMEOUT, seconds);
	return 0;
}

static WS0010_SETTING(idle_timeout_s, .max = WS0010_PERIOD_MAX_S);

static unsigned int backlight_timeout_s_get(struct ws0010 *ws)
{
	return ws->idle.timeouts_s[WS0010_BACKLIGHT_TIMEOUT];
}

static int backlight_timeout_s_set(struct ws0010 *ws, unsigned int seconds)
{
	ws0010_idle_set_timeout(ws, WS0010_BACKLIGHT_TIMEOUT, seconds);
	return 0;
}

static WS0010_SETTING(backlight_timeout_s, .max = WS0010_PERIOD_MAX_S);

static ssize_t asleep_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	bool asleep;

	if (mutex_lock_killable(&ws->screen_lock))
		return -EINTR;
	asleep = ws0010_idle_is_asleep(ws);
	mutex_unlock(&ws->screen_lock);

	return sysfs_emit(buf, "%d\n", asleep);
}
static DEVICE_ATTR_RO(asleep);

static const char * const wake_on_names[] = { [false] = "change", [true] = "request" };

static unsigned int wake_on_get(struct ws0010 *ws)
{
	return ws->idle.on_request;
}

static int wake_on_set(struct ws0010 *ws, unsigned int request)
{
	ws0010_idle_set_wake_on(ws, request);
	return 0;
}

static WS0010_CHOICE(wake_on);

static const char * const on_shutdown_names[] = { [false] = "blank", [true] = "keep" };

static unsigned int on_shutdown_get(struct ws0010 *ws)
{
	return READ_ONCE(ws->keep_at_shutdown);
}

static int on_shutdown_set(struct ws0010 *ws, unsigned int keep)
{
	WRITE_ONCE(ws->keep_at_shutdown, keep);
	return 0;
}

static WS0010_CHOICE(on_shutdown);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", ws->label);
}
static DEVICE_ATTR_RO(label);

static struct attribute *ws0010_attrs[] = {
	&dev_attr_geometry.attr,
	&setting_buffer_width.attr.attr,
	&dev_attr_font_table.attr,
	&dev_attr_font_table_available.attr,
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	&setting_encoding.attr.attr,
	&setting_line_overflow.attr.attr,
	&setting_page_overflow.attr.attr,
	&setting_scroll_step_ms.attr.attr,
	&dev_attr_screen.attr,
	&dev_attr_status.attr,
	&dev_attr_checks.attr,
	&dev_attr_busy_times_us.attr,
	&dev_attr_recoveries.attr,
	&setting_check_interval_ms.attr.attr,
	&setting_idle_timeout_s.attr.attr,
	&setting_backlight_timeout_s.attr.attr,
	&dev_attr_asleep.attr,
	&setting_wake_on.attr.attr,
	&setting_on_shutdown.attr.attr,
	&dev_attr_label.attr,
	NULL
};

static umode_t ws0010_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct ws0010 *ws = dev_get_drvdata(kobj_to_dev(kobj));

	if (attr == &dev_attr_contrast.attr || attr == &dev_attr_max_contrast.attr)
		return ws0010_panel_info(ws->panel)->max_contrast ? attr->mode : 0;
	return attr->mode;
}

static const struct attribute_group ws0010_group = {
	.is_visible = ws0010_attr_is_visible,
	.attrs = ws0010_attrs,
};

const struct attribute_group *ws0010_groups[] = { &ws0010_group, NULL };
EXPORT_SYMBOL_GPL(ws0010_groups);

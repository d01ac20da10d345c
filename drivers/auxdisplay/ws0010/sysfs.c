// SPDX-License-Identifier: GPL-2.0
/* The attributes of Documentation/ABI/testing/sysfs-driver-ws0010 */

#include <linux/ctype.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "bus.h"
#include "display.h"

#define WS0010_VALUE_MAX	32
/* A week: well within what a kernel timer can span */
#define WS0010_PERIOD_MAX_S	(7 * 24 * 60 * 60)

static const char * const ws0010_encodings[] = {
	[WS0010_ENCODING_UTF8] = "utf-8",
	[WS0010_ENCODING_LATIN1] = "latin-1",
	[WS0010_ENCODING_CP1252] = "cp1252",
	[WS0010_ENCODING_RAW] = "raw",
};

static const char * const ws0010_line_overflows[] = {
	[WS0010_LINE_CLIP] = "clip",
	[WS0010_LINE_WRAP] = "wrap",
	[WS0010_LINE_MARQUEE] = "marquee",
};

static const char * const ws0010_page_overflows[] = {
	[WS0010_PAGE_RESTART] = "restart",
	[WS0010_PAGE_SCROLL] = "scroll",
};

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

static int ws0010_parse_number(const char *buf, size_t count, unsigned int max,
			       unsigned int *number)
{
	char value[WS0010_VALUE_MAX];

	return kstrtouint(ws0010_normalize(value, buf, count), 10, number) || *number > max ?
	       -EINVAL : 0;
}

static ssize_t geometry_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	struct ws0010_geometry geometry;

	mutex_lock(&ws->screen_lock);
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
		return -EINVAL;

	error = ws0010_geometry_error(cols, rows, ws0010_panel_info(ws->panel)->nr_controllers);
	if (error) {
		dev_info_ratelimited(dev, "geometry %ux%u %s\n", cols, rows, error);
		return -EINVAL;
	}
	ws0010_geometry_init(&geometry, cols, rows, ws->buffer_width);

	mutex_lock(&ws->screen_lock);
	ws0010_screen_resize(&ws->screen, &geometry);
	ws0010_front_resized(ws);
	mutex_unlock(&ws->screen_lock);

	ws0010_refresh_now(ws);
	return count;
}
static DEVICE_ATTR_RW(geometry);

static ssize_t font_table_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	const char *name;

	mutex_lock(&ws->screen_lock);
	name = ws->screen.auto_font ? WS0010_FONT_AUTO_NAME : ws0010_screen_font(&ws->screen)->name;
	mutex_unlock(&ws->screen_lock);

	return sysfs_emit(buf, "%s\n", name);
}

static ssize_t font_table_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	char value[WS0010_VALUE_MAX];
	int table;

	table = ws0010_find_font(ws, ws0010_normalize(value, buf, count));
	if (table < 0)
		return table;

	mutex_lock(&ws->screen_lock);
	ws0010_screen_set_font(&ws->screen, table);
	mutex_unlock(&ws->screen_lock);

	ws0010_refresh_now(ws);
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

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	const char *name;

	mutex_lock(&ws->screen_lock);
	name = ws0010_encodings[ws->screen.encoding];
	mutex_unlock(&ws->screen_lock);

	return sysfs_emit(buf, "%s\n", name);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	char value[WS0010_VALUE_MAX];
	int encoding;

	encoding = sysfs_match_string(ws0010_encodings, ws0010_normalize(value, buf, count));
	if (encoding < 0)
		return encoding;

	mutex_lock(&ws->screen_lock);
	ws->screen.encoding = encoding;
	mutex_unlock(&ws->screen_lock);
	return count;
}
static DEVICE_ATTR_RW(encoding);

/* Such a byte is an old program's ROM code or a file in a code page, and only the user knows. */
void ws0010_report_stray_byte(struct ws0010 *ws, u8 byte)
{
	if (!byte || ws->stray_reported)
		return;

	ws->stray_reported = true;
	dev_notice(ws->dev,
		   "byte 0x%02x is not UTF-8 and shows as a ROM code; if it is text, set encoding to cp1252 or latin-1\n",
		   byte);
}

/* Return: the index of the mode that @buf names, or an error. Every front end can do the first. */
static int ws0010_parse_overflow(struct device *dev, const char * const *modes, size_t nr_modes,
				 const char *buf, size_t count)
{
	char value[WS0010_VALUE_MAX];
	int mode = match_string(modes, nr_modes, ws0010_normalize(value, buf, count));

	if (mode > 0 && !ws0010_front_passes_overflow) {
		dev_info_ratelimited(dev, "%s needs the driver's own front end, not the charlcd core\n",
				     modes[mode]);
		return -EOPNOTSUPP;
	}
	return mode;
}

static ssize_t line_overflow_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	const char *name;

	mutex_lock(&ws->screen_lock);
	name = ws0010_line_overflows[ws->screen.line_overflow];
	mutex_unlock(&ws->screen_lock);

	return sysfs_emit(buf, "%s\n", name);
}

static ssize_t line_overflow_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	int mode;

	mode = ws0010_parse_overflow(dev, ws0010_line_overflows, ARRAY_SIZE(ws0010_line_overflows),
				     buf, count);
	if (mode < 0)
		return mode;

	mutex_lock(&ws->screen_lock);
	ws0010_screen_set_line_overflow(&ws->screen, mode);
	mutex_unlock(&ws->screen_lock);

	ws0010_refresh_now(ws);
	return count;
}
static DEVICE_ATTR_RW(line_overflow);

static ssize_t page_overflow_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	const char *name;

	mutex_lock(&ws->screen_lock);
	name = ws0010_page_overflows[ws->screen.page_overflow];
	mutex_unlock(&ws->screen_lock);

	return sysfs_emit(buf, "%s\n", name);
}

static ssize_t page_overflow_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	int mode;

	mode = ws0010_parse_overflow(dev, ws0010_page_overflows, ARRAY_SIZE(ws0010_page_overflows),
				     buf, count);
	if (mode < 0)
		return mode;

	mutex_lock(&ws->screen_lock);
	ws0010_screen_set_page_overflow(&ws->screen, mode);
	mutex_unlock(&ws->screen_lock);

	ws0010_refresh_soon(ws);
	return count;
}
static DEVICE_ATTR_RW(page_overflow);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(ws->scroll.step_ms));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	unsigned int ms;

	if (ws0010_parse_number(buf, count, WS0010_PERIOD_MAX_S * MSEC_PER_SEC, &ms))
		return -EINVAL;

	mutex_lock(&ws->screen_lock);
	ws0010_scroll_set_step(ws, ms);
	mutex_unlock(&ws->screen_lock);

	ws0010_refresh_now(ws);
	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t screen_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	size_t len;

	BUILD_BUG_ON(WS0010_TEXT_MAX >= PAGE_SIZE);

	mutex_lock(&ws->screen_lock);
	len = ws0010_screen_text(&ws->screen, buf);
	mutex_unlock(&ws->screen_lock);
	return len;
}
static DEVICE_ATTR_ADMIN_RO(screen);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	int ret;

	ret = wait_for_completion_interruptible(&ws->first_refresh);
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

	return wait_for_completion_interruptible(&ws->first_refresh) ?:
	       sysfs_emit(buf, "%s\n", ws0010_panel_checks(ws->panel));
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

static ssize_t check_interval_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(ws->check_interval_ms));
}

static ssize_t check_interval_ms_store(struct device *dev, struct device_attribute *attr,
				       const char *buf, size_t count)
{
	unsigned int ms;

	if (ws0010_parse_number(buf, count, WS0010_PERIOD_MAX_S * MSEC_PER_SEC, &ms))
		return -EINVAL;

	ws0010_set_check_interval(dev_get_drvdata(dev), ms);
	return count;
}
static DEVICE_ATTR_RW(check_interval_ms);

static ssize_t idle_timeout_s_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(ws->idle_timeout_s));
}

static int ws0010_store_timeout(struct ws0010 *ws, unsigned int *timeout, const char *buf,
				size_t count)
{
	unsigned int seconds;

	if (ws0010_parse_number(buf, count, WS0010_PERIOD_MAX_S, &seconds))
		return -EINVAL;

	ws0010_set_timeout(ws, timeout, seconds);
	return count;
}

static ssize_t idle_timeout_s_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct ws0010 *ws = dev_get_drvdata(dev);

	return ws0010_store_timeout(ws, &ws->idle_timeout_s, buf, count);
}
static DEVICE_ATTR_RW(idle_timeout_s);

static ssize_t backlight_timeout_s_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(ws->backlight_timeout_s));
}

static ssize_t backlight_timeout_s_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	struct ws0010 *ws = dev_get_drvdata(dev);

	return ws0010_store_timeout(ws, &ws->backlight_timeout_s, buf, count);
}
static DEVICE_ATTR_RW(backlight_timeout_s);

/* The index is whether to keep the text. */
static const char * const ws0010_shutdown_modes[] = { "blank", "keep" };

static ssize_t on_shutdown_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", ws0010_shutdown_modes[READ_ONCE(ws->keep_at_shutdown)]);
}

static ssize_t on_shutdown_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct ws0010 *ws = dev_get_drvdata(dev);
	char value[WS0010_VALUE_MAX];
	int mode;

	mode = sysfs_match_string(ws0010_shutdown_modes, ws0010_normalize(value, buf, count));
	if (mode < 0)
		return mode;

	WRITE_ONCE(ws->keep_at_shutdown, mode);
	return count;
}
static DEVICE_ATTR_RW(on_shutdown);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ws0010 *ws = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", ws->label);
}
static DEVICE_ATTR_RO(label);

static struct attribute *ws0010_attrs[] = {
	&dev_attr_geometry.attr,
	&dev_attr_font_table.attr,
	&dev_attr_font_table_available.attr,
	&dev_attr_encoding.attr,
	&dev_attr_line_overflow.attr,
	&dev_attr_page_overflow.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_screen.attr,
	&dev_attr_status.attr,
	&dev_attr_checks.attr,
	&dev_attr_busy_times_us.attr,
	&dev_attr_recoveries.attr,
	&dev_attr_check_interval_ms.attr,
	&dev_attr_idle_timeout_s.attr,
	&dev_attr_backlight_timeout_s.attr,
	&dev_attr_on_shutdown.attr,
	&dev_attr_label.attr,
	NULL
};

static const struct attribute_group ws0010_group = {
	.attrs = ws0010_attrs,
};

const struct attribute_group *ws0010_groups[] = { &ws0010_group, NULL };
EXPORT_SYMBOL_GPL(ws0010_groups);

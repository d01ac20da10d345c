// SPDX-License-Identifier: GPL-2.0
/* The 6800 and 8080 parallel buses, on any GPIO controller */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "bus.h"
#include "delay.h"

/* Edges from 3.3 V pins into a 5 V module have been found too slow for a shorter strobe. */
#define WS0010_STROBE_NS	2000
/* The strictest controller, the ST7066U, wants a strobe of 460 ns in a cycle of 1200. */
#define WS0010_STROBE_MIN_NS	500
#define WS0010_STROBE_MAX_NS	1000000
#define WS0010_CYCLE_NS		1200
/* A longer wait is slept. */
#define WS0010_SPIN_NS		20000

#define WS0010_MAX_WIDTH	8
/* The latency is taken as 0 until this many accesses have been timed. */
#define WS0010_LATENCY_SAMPLES	8
/* Accesses as quick as this are not worth timing any further. */
#define WS0010_QUICK_ACCESS_NS	1000
/* An access that takes this long has gone over a serial bus, and was not posted. */
#define WS0010_SLOW_ACCESS_NS	5000

/* The lines that select a transfer, as bits of a mode */
enum { WS0010_RS, WS0010_RW };

/**
 * struct ws0010_gpio - a parallel bus
 * @bus: as the core sees it
 * @width: the number of data lines
 * @lines: the data lines, and straight after them the write strobe: E or /WR
 * @read_strobe: E or /RD, if there is one
 * @enables: on a 6800 bus, the E of each controller. The selected one is both strobes.
 * @rs_rw: RS, and R/W if there is one
 * @can_sleep: the strobe's GPIO chip says that it sleeps, as all expanders and a few others do
 * @on_expander: its accesses have also been found to be slow
 * @reads_back: that chip has been seen to read back what it drives
 * @mode: what @rs_rw is set to, or -1 if any line may be wrong. On either bus,
 *	the data lines are released while the R/W bit is set.
 * @set_up_for: the value for which the lines have settled since the last strobe, or -1
 * @strobe_ns: how long a strobe lasts
 * @settle_ns: how long the other lines hold still before a strobe, and again after it
 * @slack_ns: what a delay needs added, so as not to fall short
 * @access_ns: the shortest time that setting the strobe has taken
 * @samples: how often that has been timed, up to WS0010_LATENCY_SAMPLES
 */
struct ws0010_gpio {
	struct ws0010_bus bus;
	unsigned int width;
	struct gpio_desc *lines[WS0010_MAX_WIDTH + 1];
	struct gpio_desc *read_strobe;
	struct gpio_desc *enables[2];
	struct gpio_desc *rs_rw[2];
	bool can_sleep;
	bool on_expander;
	bool reads_back;
	int mode;
	int set_up_for;
	u32 strobe_ns;
	u32 settle_ns;
	u32 slack_ns;
	u32 access_ns;
	unsigned int samples;
};

static struct ws0010_gpio *to_ws0010_gpio(struct ws0010_bus *bus)
{
	return container_of(bus, struct ws0010_gpio, bus);
}

static int ws0010_gpio_set(struct gpio_desc **lines, unsigned int count, unsigned long values)
{
	return gpiod_set_array_value_cansleep(count, lines, NULL, &values);
}

/* A single line is quicker to set, but only the call for arrays has a result on every kernel. */
static int ws0010_gpio_strobe(struct ws0010_gpio *gpio, struct gpio_desc *line, bool active)
{
	if (gpio->can_sleep)
		return ws0010_gpio_set(&line, 1, active);

	gpiod_set_value_cansleep(line, active);
	return 0;
}

/*
 * Wait for @ns from when the last change reached the pins. Writes may be posted, as on a
 * Raspberry Pi 5, and then arrive together; a read of the same controller waits for them.
 */
static void ws0010_gpio_hold(struct ws0010_gpio *gpio, u32 ns)
{
	if (!gpio->on_expander)
		gpiod_get_value_cansleep(gpio->lines[gpio->width]);

	ns += gpio->slack_ns;
	if (ns > WS0010_SPIN_NS) {
		fsleep(DIV_ROUND_UP(ns, NSEC_PER_USEC));
		return;
	}

	/* ndelay() overshoots, by a sixth on arm64, so it gets only the remainder. */
	if (ns >= NSEC_PER_USEC)
		udelay(ns / NSEC_PER_USEC);
	ndelay(ns % NSEC_PER_USEC);
}

/* Return @ret. After an error, the next transfer first sets every line again. */
static int ws0010_gpio_result(struct ws0010_gpio *gpio, int ret)
{
	if (ret < 0)
		gpio->mode = -1;
	return ret;
}

/*
 * An expander's driver may cache its registers, as the MCP23008's does, and then
 * sends only changes. Change one line's level and direction, and back: each change
 * writes a whole register. A chip that has no inputs refuses the second, harmlessly.
 */
static int ws0010_gpio_rewrite_registers(struct gpio_desc *line)
{
	int ret = gpiod_direction_output(line, 1);

	if (ret)
		return ret;

	gpiod_direction_input(line);
	return gpiod_direction_output(line, 0);
}

/* An expander that failed may have been reset too, so set directions as well. */
static int ws0010_gpio_init_lines(struct ws0010_gpio *gpio)
{
	struct gpio_desc *lines[] = {
		gpio->lines[gpio->width], gpio->read_strobe, gpio->enables[0], gpio->enables[1],
		gpio->rs_rw[WS0010_RW], gpio->rs_rw[WS0010_RS],
	};
	int ret = 0;

	for (int i = 0; i < ARRAY_SIZE(lines) && !ret; i++) {
		ret = gpiod_direction_output(lines[i], 0);
		ws0010_gpio_hold(gpio, gpio->settle_ns);
	}
	for (int i = 0; i < gpio->width && !ret; i++)
		ret = gpiod_direction_output(gpio->lines[i], 0);
	if (!ret && gpio->can_sleep)
		ret = ws0010_gpio_rewrite_registers(gpio->lines[0]);

	/* Accesses that failed without an error were quick, and spoiled the timing. */
	gpio->access_ns = NSEC_PER_MSEC;
	gpio->samples = 0;
	gpio->bus.latency_ns = 0;
	gpio->mode = 0;
	gpio->set_up_for = -1;
	return ws0010_gpio_result(gpio, ret);
}

/* The data lines are released before R/W rises, and driven to @value after it has fallen. */
static int ws0010_gpio_set_mode(struct ws0010_gpio *gpio, bool read, bool rs, u8 value)
{
	int mode = read << WS0010_RW | rs << WS0010_RS;
	bool reverses;
	int ret;

	ret = gpio->mode < 0 ? ws0010_gpio_init_lines(gpio) : 0;
	if (ret || mode == gpio->mode)
		return ret;

	reverses = (mode ^ gpio->mode) & BIT(WS0010_RW);
	gpio->mode = mode;
	gpio->set_up_for = -1;

	for (int i = 0; reverses && read && i < gpio->width && !ret; i++)
		ret = gpiod_direction_input(gpio->lines[i]);
	if (!ret)
		ret = ws0010_gpio_set(gpio->rs_rw, gpio->rs_rw[WS0010_RW] ? 2 : 1, mode);
	for (int i = 0; reverses && !read && i < gpio->width && !ret; i++)
		ret = gpiod_direction_output(gpio->lines[i], value >> i & 1);

	return ws0010_gpio_result(gpio, ret);
}

/*
 * Set the lines for the next strobe, and let them settle. On an expander the data changes
 * with the strobe instead: that outlasts any edge, and an access more would cost half again.
 */
static int ws0010_gpio_set_up(struct ws0010_gpio *gpio, bool read, bool rs, u8 value)
{
	bool was_reading = gpio->mode > 0 && gpio->mode & BIT(WS0010_RW);
	int ret = ws0010_gpio_set_mode(gpio, read, rs, value);

	if (ret || gpio->set_up_for == value)
		return ret;

	if (!read && !was_reading && !gpio->on_expander)
		ret = ws0010_gpio_set(gpio->lines, gpio->width, value);
	ws0010_gpio_hold(gpio, gpio->settle_ns);
	gpio->set_up_for = value;
	return ws0010_gpio_result(gpio, ret);
}

static int ws0010_gpio_prepare(struct ws0010_bus *bus, bool read, bool rs, u8 byte)
{
	u8 first = bus->nibbles ? byte >> 4 : byte;

	return ws0010_gpio_set_up(to_ws0010_gpio(bus), read, rs, read ? 0 : first);
}

/*
 * An access to an expander can outlast the controller's work, which then needs
 * no wait at all. Being preempted, or queued behind other traffic, can only
 * lengthen a sample, so the shortest is safe.
 */
static int ws0010_gpio_end_strobe(struct ws0010_gpio *gpio)
{
	struct gpio_desc *strobe = gpio->lines[gpio->width];
	ktime_t start;
	int ret;

	if (gpio->bus.latency_ns && gpio->access_ns < WS0010_QUICK_ACCESS_NS)
		return ws0010_gpio_strobe(gpio, strobe, false);

	start = ktime_get();
	ret = ws0010_gpio_strobe(gpio, strobe, false);
	if (ret)
		return ret;

	gpio->access_ns = min_t(s64, gpio->access_ns, ktime_sub(ktime_get(), start));
	if (gpio->samples < WS0010_LATENCY_SAMPLES) {
		gpio->samples++;
		return 0;
	}

	/* All this passes, with a margin, before the next strobe can begin. */
	gpio->bus.latency_ns = gpio->settle_ns + gpio->access_ns * 3 / 4;
	gpio->on_expander = gpio->can_sleep && gpio->access_ns >= WS0010_SLOW_ACCESS_NS;
	return 0;
}

static int ws0010_gpio_put(struct ws0010_gpio *gpio, bool rs, u8 value)
{
	unsigned int width = gpio->width;
	int ret;

	ret = ws0010_gpio_set_up(gpio, false, rs, value);
	if (ret)
		return ret;

	if (gpio->on_expander)
		ret = ws0010_gpio_set(gpio->lines, width + 1, BIT(width) | value);
	else
		ret = ws0010_gpio_strobe(gpio, gpio->lines[width], true);
	if (!ret) {
		ws0010_gpio_hold(gpio, gpio->strobe_ns);
		ret = ws0010_gpio_end_strobe(gpio);
	}
	ws0010_gpio_hold(gpio, gpio->settle_ns);
	gpio->set_up_for = -1;
	return ws0010_gpio_result(gpio, ret);
}

/* Return: the levels of the top @count data lines, or an error. */
static int ws0010_gpio_sample(struct ws0010_gpio *gpio, unsigned int count)
{
	struct gpio_desc **lines = &gpio->lines[gpio->width - count];
	unsigned long value = 0;
	int ret;

	if (!count)
		return 0;
	if (count == 1)
		return gpiod_get_value_cansleep(*lines);

	ret = gpiod_get_array_value_cansleep(count, lines, NULL, &value);
	if (ret)
		return ret;

	return value;
}

/* Strobe once, and sample the top @count data lines. */
static int ws0010_gpio_get(struct ws0010_gpio *gpio, bool rs, unsigned int count)
{
	int ret, value = 0;

	ret = ws0010_gpio_set_up(gpio, true, rs, 0);
	if (ret)
		return ret;

	ret = ws0010_gpio_strobe(gpio, gpio->read_strobe, true);
	if (!ret) {
		ws0010_gpio_hold(gpio, gpio->strobe_ns);
		value = ws0010_gpio_sample(gpio, count);
		ret = ws0010_gpio_strobe(gpio, gpio->read_strobe, false);
	}
	ws0010_gpio_hold(gpio, gpio->settle_ns);
	gpio->set_up_for = -1;
	return ws0010_gpio_result(gpio, ret ? ret : value);
}

static int ws0010_gpio_write_nibble(struct ws0010_bus *bus, u8 nibble)
{
	return ws0010_gpio_put(to_ws0010_gpio(bus), false, nibble);
}

static int ws0010_gpio_write(struct ws0010_bus *bus, bool rs, u8 byte)
{
	struct ws0010_gpio *gpio = to_ws0010_gpio(bus);
	int ret;

	if (!bus->nibbles)
		return ws0010_gpio_put(gpio, rs, byte);

	ret = ws0010_gpio_put(gpio, rs, byte >> 4);
	if (ret)
		return ret;

	return ws0010_gpio_put(gpio, rs, byte & 0xf);
}

static int ws0010_gpio_read(struct ws0010_bus *bus, bool rs)
{
	struct ws0010_gpio *gpio = to_ws0010_gpio(bus);
	int high, low;

	high = ws0010_gpio_get(gpio, rs, gpio->width);
	if (high < 0 || !bus->nibbles)
		return high;

	low = ws0010_gpio_get(gpio, rs, gpio->width);
	return low < 0 ? low : high << 4 | low;
}

static int ws0010_gpio_read_busy(struct ws0010_bus *bus)
{
	struct ws0010_gpio *gpio = to_ws0010_gpio(bus);
	int busy, ret;

	busy = ws0010_gpio_get(gpio, false, 1);
	if (busy < 0 || !bus->nibbles)
		return busy;

	ret = ws0010_gpio_get(gpio, false, 0);
	if (ret)
		return ret;

	return busy;
}

static void ws0010_gpio_select(struct ws0010_bus *bus, unsigned int index)
{
	struct ws0010_gpio *gpio = to_ws0010_gpio(bus);

	gpio->lines[gpio->width] = gpio->enables[index];
	gpio->read_strobe = gpio->enables[index];
}

static void ws0010_gpio_reset(struct ws0010_bus *bus)
{
	to_ws0010_gpio(bus)->mode = -1;
}

/* Return: 0 if the data lines follow a pattern, as they do not once an expander is reset. */
static int ws0010_gpio_read_back(struct ws0010_gpio *gpio)
{
	int pattern = 0x55 & GENMASK(gpio->width - 1, 0);
	int ret;

	gpio->set_up_for = -1;
	ret = ws0010_gpio_set_mode(gpio, false, gpio->mode > 0 && gpio->mode & BIT(WS0010_RS), 0);
	if (ret)
		return ret;

	ret = ws0010_gpio_set(gpio->lines, gpio->width, pattern);
	if (ret)
		return ret;

	ret = ws0010_gpio_sample(gpio, gpio->width);
	if (ret < 0)
		return ret;

	return ret == pattern ? 0 : -EIO;
}

/* Before 6.15, setting a value reports no error. Reading does, and so does setting a direction. */
static int ws0010_gpio_check_host(struct ws0010_bus *bus)
{
	struct ws0010_gpio *gpio = to_ws0010_gpio(bus);
	int ret = gpio->can_sleep ? ws0010_gpio_read_back(gpio) : -EOPNOTSUPP;

	gpio->reads_back |= !ret;
	if (!gpio->reads_back)
		ret = gpiod_direction_output(gpio->lines[gpio->width], 0);
	return ws0010_gpio_result(gpio, ret);
}

static void ws0010_gpio_release(struct ws0010_bus *bus)
{
	struct ws0010_gpio *gpio = to_ws0010_gpio(bus);

	ws0010_gpio_init_lines(gpio);
	/* The GPIO controller may lose its own state before the next transfer. */
	gpio->mode = -1;
}

static const struct ws0010_bus_ops ws0010_gpio_ops = {
	.write = ws0010_gpio_write,
	.read = ws0010_gpio_read,
	.read_busy = ws0010_gpio_read_busy,
	.write_nibble = ws0010_gpio_write_nibble,
	.select = ws0010_gpio_select,
	.prepare = ws0010_gpio_prepare,
	.reset = ws0010_gpio_reset,
	.check_host = ws0010_gpio_check_host,
	.release = ws0010_gpio_release,
};

static bool ws0010_gpio_has(struct device *dev, const char *name)
{
	return gpiod_count(dev, name) > 0;
}

/* Return: what is wrong with the node's set of lines, or NULL. */
static const char *ws0010_gpio_node_error(struct device *dev, const struct ws0010_chip *chip,
					  const struct ws0010_gpio *gpio)
{
	bool is_8080 = ws0010_gpio_has(dev, "wr");

	if (gpio->width != 4 && gpio->width != 8)
		return "data-gpios must have 4 lines (DB4-DB7) or 8";
	if (!ws0010_gpio_has(dev, "rs"))
		return "rs-gpios must have one line";
	if (is_8080 == ws0010_gpio_has(dev, "enable"))
		return "give either enable-gpios (6800 bus) or wr-gpios (8080 bus)";
	if (gpiod_count(dev, "enable") > 2)
		return "enable-gpios must have one line, or two for a 40x4";
	if (is_8080 && !ws0010_chip_interfaces(chip)->has_8080)
		return "wr-gpios: a KS0066U has no 8080 bus, and takes enable-gpios";
	if (ws0010_gpio_has(dev, is_8080 ? "rw" : "rd"))
		return "rw-gpios goes with enable-gpios, and rd-gpios with wr-gpios";
	if (gpio->bus.readable && !ws0010_gpio_has(dev, is_8080 ? "rd" : "rw"))
		return is_8080 ? "bus-readable needs rd-gpios" : "bus-readable needs rw-gpios";
	return NULL;
}

/* Between two strobes there is at least as long as one lasts, for edges that are slow to fall. */
static int ws0010_gpio_read_times(struct device *dev, const struct ws0010_chip *chip,
				  struct ws0010_gpio *gpio)
{
	u32 ns = WS0010_STROBE_NS;

	if (!gpio->bus.readable)
		ns = max(ns, ws0010_chip_interfaces(chip)->unread_strobe_ns);

	if (device_property_present(dev, "strobe-time-ns") &&
	    (device_property_read_u32(dev, "strobe-time-ns", &ns) ||
	     ns < WS0010_STROBE_MIN_NS || ns > WS0010_STROBE_MAX_NS))
		return dev_err_probe(dev, -EINVAL,
				     "strobe-time-ns must be given as a number from %u to %u\n",
				     WS0010_STROBE_MIN_NS, WS0010_STROBE_MAX_NS);

	gpio->slack_ns = ws0010_delay_slack_ns();
	gpio->strobe_ns = ns;
	gpio->settle_ns = DIV_ROUND_UP(max_t(u32, 2 * ns, WS0010_CYCLE_NS) - ns, 2);
	return 0;
}

/* Take each of these lines that the node has, inactive. */
static int ws0010_gpio_take_controls(struct device *dev, struct ws0010_gpio *gpio)
{
	/* Strobes first: an expander starts with all lines high, which is a read. */
	const struct {
		const char *name;
		int index;
		struct gpio_desc **line;
	} controls[] = {
		{ "enable", 0, &gpio->enables[0] },
		{ "enable", 1, &gpio->enables[1] },
		{ "rd", 0, &gpio->read_strobe },
		{ "wr", 0, &gpio->lines[gpio->width] },
		{ "rw", 0, &gpio->rs_rw[WS0010_RW] },
		{ "rs", 0, &gpio->rs_rw[WS0010_RS] },
	};

	for (int i = 0; i < ARRAY_SIZE(controls); i++) {
		const char *name = controls[i].name;
		struct gpio_desc *line;

		if (gpiod_count(dev, name) <= controls[i].index)
			continue;

		line = devm_gpiod_get_index(dev, name, controls[i].index, GPIOD_OUT_LOW);
		if (IS_ERR(line))
			return dev_err_probe(dev, PTR_ERR(line), "cannot get %s-gpios\n", name);

		*controls[i].line = line;
		ndelay(WS0010_CYCLE_NS + gpio->slack_ns);
	}

	if (gpio->enables[0])
		ws0010_gpio_select(&gpio->bus, 0);
	return 0;
}

static int ws0010_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct ws0010_chip *chip = device_get_match_data(dev);
	struct ws0010_gpio *gpio;
	struct gpio_descs *data;
	const char *error;
	int ret;

	/* This compatible is mainline's, so such a node comes here only by driver_override. */
	if (!chip && device_property_match_string(dev, "compatible", "hit,hd44780") >= 0)
		chip = &ws0010_chip_ks0066;
	if (!chip)
		return dev_err_probe(dev, -ENODEV,
				     "compatible must be winstar,ws0010, samsung,ks0066 or hit,hd44780\n");

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->set_up_for = -1;
	gpio->access_ns = NSEC_PER_MSEC;
	gpio->bus.ops = &ws0010_gpio_ops;
	gpio->width = max(gpiod_count(dev, "data"), 0);
	gpio->bus.nibbles = gpio->width == 4;
	gpio->bus.readable = device_property_read_bool(dev, "bus-readable");

	error = ws0010_gpio_node_error(dev, chip, gpio);
	if (error)
		return dev_err_probe(dev, -EINVAL, "%s\n", error);

	ret = ws0010_gpio_read_times(dev, chip, gpio);
	if (ret)
		return ret;

	ret = ws0010_gpio_take_controls(dev, gpio);
	if (ret)
		return ret;

	data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(data))
		return dev_err_probe(dev, PTR_ERR(data), "cannot get data-gpios\n");
	memcpy(gpio->lines, data->desc, gpio->width * sizeof(*data->desc));

	gpio->bus.two_controllers = gpio->enables[1];
	gpio->can_sleep = gpiod_cansleep(gpio->lines[gpio->width]);
	return ws0010_probe(dev, chip, &gpio->bus);
}

static void ws0010_gpio_shutdown(struct platform_device *pdev)
{
	ws0010_shutdown(&pdev->dev);
}

static const struct of_device_id ws0010_gpio_of_match[] = {
	{ .compatible = "samsung,ks0066", .data = &ws0010_chip_ks0066 },
	{ .compatible = "winstar,ws0010", .data = &ws0010_chip_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, ws0010_gpio_of_match);

static struct platform_driver ws0010_gpio_driver = {
	.driver = {
		.name = "ws0010-gpio",
		.of_match_table = ws0010_gpio_of_match,
		.dev_groups = ws0010_groups,
		.pm = pm_sleep_ptr(&ws0010_pm_ops),
	},
	.probe = ws0010_gpio_probe,
	.shutdown = ws0010_gpio_shutdown,
};
module_platform_driver(ws0010_gpio_driver);

MODULE_DESCRIPTION("WS0010 and KS0066U character displays on a parallel bus");
MODULE_LICENSE("GPL");

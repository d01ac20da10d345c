// SPDX-License-Identifier: GPL-2.0
/*
 * A controller's own I2C port. A control byte gives RS for the next byte, or for
 * all the rest of the transfer. The controller cannot stretch the clock, so where
 * the bus is too fast for a run, each byte gets its own control byte, or its own
 * transfer. Nothing is ever read: that can hang an LCD until its supply is cut.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "bus.h"
#include "i2c-link.h"

/* The bits of a control byte. With Co, another control byte follows the next byte. */
#define WS0010_NATIVE_CO		BIT(7)
#define WS0010_NATIVE_RS		BIT(6)

/* Nine clocks, at 3% over the 400 kHz that these controllers allow */
#define WS0010_NATIVE_FAST_BYTE_NS	21800
/* A byte in a transfer of its own takes three: the address, a control byte, and itself. */
#define WS0010_NATIVE_LONE_BYTES	3

/* An adapter whose quickest write takes this long may be on USB. */
#define WS0010_NATIVE_USB_NS		(600 * NSEC_PER_USEC)

/* See ws0010_native_time_bus(). */
#define WS0010_NATIVE_TIMINGS		4
#define WS0010_NATIVE_SLOW_BYTE_NS	(70 * NSEC_PER_USEC)

/* An ST703x needs the longest: 100 us, and then the 40 ms of its power-on reset. */
#define WS0010_NATIVE_RESET_US		1000
#define WS0010_NATIVE_AFTER_RESET_MS	50

/**
 * struct ws0010_native - a controller's I2C port
 * @bus: as the core sees it
 * @link: the way to it
 * @reset: its reset pin, or NULL
 * @assumed_ns: a byte is taken to last this long, until @link knows that it is longer
 * @timings: how often ws0010_native_time_bus() has run
 */
struct ws0010_native {
	struct ws0010_bus bus;
	struct ws0010_link link;
	struct gpio_desc *reset;
	u32 assumed_ns;
	unsigned int timings;
};

static struct ws0010_native *to_ws0010_native(struct ws0010_bus *bus)
{
	return container_of(bus, struct ws0010_native, bus);
}

/* Return: the least time that a byte takes on the wire. */
static u32 ws0010_native_byte_ns(const struct ws0010_native *native)
{
	u32 ns = max(native->assumed_ns, native->link.min_byte_ns);

	/* Over USB, one late frame can make a fast clock seem slow, so never believe that it is. */
	if (native->link.shortest_ns >= WS0010_NATIVE_USB_NS)
		return min_t(u32, ns, WS0010_NATIVE_FAST_BYTE_NS);
	return ns;
}

static int ws0010_native_transfer(struct ws0010_native *native, const u8 *bytes, unsigned int len)
{
	u32 byte_ns = ws0010_native_byte_ns(native);
	int ret = ws0010_link_write(&native->link, bytes, len);

	/* The bus is faster than was thought, so the controller may have lost bytes. */
	if (native->link.max_byte_ns < byte_ns) {
		native->assumed_ns = 0;
		native->timings = WS0010_NATIVE_TIMINGS;
		ret = -EAGAIN;
	}

	native->bus.latency_ns = WS0010_NATIVE_LONE_BYTES * ws0010_native_byte_ns(native);
	native->bus.run_interval_ns = native->bus.latency_ns;
	return ret;
}

static int ws0010_native_write(struct ws0010_bus *bus, bool rs, u8 byte)
{
	const u8 bytes[] = { rs ? WS0010_NATIVE_RS : 0, byte };

	return ws0010_native_transfer(to_ws0010_native(bus), bytes, sizeof(bytes));
}

/*
 * The link learns the clock from long transfers, but for a slow controller none is
 * safe until the clock is known. So send one byte of data between two control bytes,
 * and a control byte alone: the difference is the time of two bytes. That is rough,
 * and means nothing over USB, but it can tell 100 kHz from 400.
 */
static int ws0010_native_time_bus(struct ws0010_native *native, u8 byte)
{
	const u8 bytes[] = { WS0010_NATIVE_CO | WS0010_NATIVE_RS, byte, WS0010_NATIVE_RS };
	const struct ws0010_link *link = &native->link;
	u32 longer_ns;
	int ret;

	/*
	 * A transfer after a pause can catch a USB frame just in time, and so seem quick.
	 * That must not be the short one, which would make the bytes seem slow.
	 */
	ret = ws0010_native_transfer(native, bytes, sizeof(bytes));
	if (ret)
		return ret;

	ret = ws0010_native_transfer(native, &bytes[2], 1);
	if (ret || ++native->timings != WS0010_NATIVE_TIMINGS)
		return ret;

	/* If the two extra bytes were that slow, the clock is near 100 kHz. Assume 200. */
	longer_ns = (1 + sizeof(bytes)) * link->max_byte_ns;
	if (longer_ns >= link->shortest_ns + 2 * WS0010_NATIVE_SLOW_BYTE_NS)
		native->assumed_ns = 2 * WS0010_NATIVE_FAST_BYTE_NS;
	return 0;
}

/* Send data in one transfer, at least @interval_ns apart. Return: how much, or an error. */
static int ws0010_native_write_some(struct ws0010_native *native, const u8 *data, size_t len,
				    u32 interval_ns)
{
	unsigned int spacing = DIV_ROUND_UP(interval_ns, ws0010_native_byte_ns(native));
	unsigned int max_len = native->link.max_len, count = 0, used = 0;
	u8 bytes[2 * WS0010_BUS_MAX_RUN];
	int ret;

	if (spacing > 2 && max_len > 2 && native->timings < WS0010_NATIVE_TIMINGS) {
		ret = ws0010_native_time_bus(native, *data);
		return ret ? ret : 1;
	}

	/* The last control byte must be one without Co. */
	while (spacing == 2 && count + 1 < len && used + 4 <= max_len) {
		bytes[used++] = WS0010_NATIVE_CO | WS0010_NATIVE_RS;
		bytes[used++] = data[count++];
	}
	bytes[used++] = WS0010_NATIVE_RS;
	do {
		bytes[used++] = data[count++];
	} while (spacing < 2 && count < len && used < max_len);

	ret = ws0010_native_transfer(native, bytes, used);
	if (ret)
		return ret;

	/* If that write has lowered the link's estimate of a byte's time, it went too fast. */
	return count > 1 && spacing * ws0010_native_byte_ns(native) < interval_ns ? -EAGAIN : count;
}

static int ws0010_native_write_run(struct ws0010_bus *bus, const u8 *bytes, size_t len,
				   u32 interval_ns)
{
	struct ws0010_native *native = to_ws0010_native(bus);

	for (size_t done = 0; done < len;) {
		int ret = ws0010_native_write_some(native, bytes + done, len - done, interval_ns);

		/* After a refusal, the link allows a shorter transfer than before. */
		if (ret > 0)
			done += ret;
		else if (ret != -EMSGSIZE || native->link.max_len < 2)
			return ret;
	}
	return 0;
}

/* A pin that was left high would also feed a module whose supply is off. */
static void ws0010_native_release(struct ws0010_bus *bus)
{
	gpiod_set_value_cansleep(to_ws0010_native(bus)->reset, 1);
}

static void ws0010_native_reset(struct ws0010_bus *bus)
{
	struct gpio_desc *reset = to_ws0010_native(bus)->reset;

	if (!reset)
		return;

	gpiod_set_value_cansleep(reset, 1);
	fsleep(WS0010_NATIVE_RESET_US);
	gpiod_set_value_cansleep(reset, 0);
	msleep(WS0010_NATIVE_AFTER_RESET_MS);
}

static const struct ws0010_bus_ops ws0010_native_ops = {
	.write = ws0010_native_write,
	.write_run = ws0010_native_write_run,
	.reset = ws0010_native_reset,
	.release = ws0010_native_release,
};

static const struct of_device_id ws0010_native_of_match[] = {
	{ .compatible = "sitronix,st7032", .data = &ws0010_chip_st7032 },
	{ .compatible = "sitronix,st7036", .data = &ws0010_chip_st7036 },
	{ .compatible = "solomon,ssd1311", .data = &ws0010_chip_us2066 },
	{ .compatible = "wuxi-icore,aip31068", .data = &ws0010_chip_aip31068 },
	{ }
};
MODULE_DEVICE_TABLE(of, ws0010_native_of_match);

static const struct i2c_device_id ws0010_native_ids[] = {
	{ "aip31068", (kernel_ulong_t)&ws0010_chip_aip31068 },
	{ "ssd1311", (kernel_ulong_t)&ws0010_chip_us2066 },
	{ "st7032", (kernel_ulong_t)&ws0010_chip_st7032 },
	{ "st7036", (kernel_ulong_t)&ws0010_chip_st7036 },
	{ "us2066", (kernel_ulong_t)&ws0010_chip_us2066 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, ws0010_native_ids);

/* The I2C core also binds a device whose name is a whole compatible, and gives no data for it. */
static const struct ws0010_chip *ws0010_native_chip(struct i2c_client *client)
{
	const char *comma = strchr(client->name, ',');

	for (const struct i2c_device_id *id = ws0010_native_ids; id->name[0]; id++)
		if (!strcmp(id->name, comma ? comma + 1 : client->name))
			return (const struct ws0010_chip *)id->driver_data;
	return NULL;
}

static int ws0010_native_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	const struct ws0010_chip *chip = device_get_match_data(dev);
	struct ws0010_native *native;

	if (!chip)
		chip = ws0010_native_chip(client);
	if (!chip)
		return -ENODEV;

	native = devm_kzalloc(dev, sizeof(*native), GFP_KERNEL);
	if (!native)
		return -ENOMEM;

	ws0010_link_init(&native->link, client);
	if (native->link.max_len < 2)
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot write two bytes\n");

	native->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(native->reset))
		return dev_err_probe(dev, PTR_ERR(native->reset), "cannot get reset-gpios\n");

	native->assumed_ns = WS0010_NATIVE_FAST_BYTE_NS;
	native->bus.ops = &ws0010_native_ops;
	native->bus.i2c_address = client->addr;
	return ws0010_probe(dev, chip, &native->bus);
}

static int ws0010_native_probe_with_id(struct i2c_client *client, const struct i2c_device_id *id)
{
	return ws0010_native_probe(client);
}

static void ws0010_native_shutdown(struct i2c_client *client)
{
	ws0010_shutdown(&client->dev);
}

static struct i2c_driver ws0010_native_driver = {
	.driver = {
		.name = "ws0010-native-i2c",
		.of_match_table = ws0010_native_of_match,
		.dev_groups = ws0010_groups,
		.pm = pm_sleep_ptr(&ws0010_pm_ops),
	},
	.id_table = ws0010_native_ids,
	/* Before 6.3, probe() took the ID too. */
	.probe = __builtin_choose_expr(__same_type(ws0010_native_driver.probe,
						   &ws0010_native_probe),
				       ws0010_native_probe, ws0010_native_probe_with_id),
	.shutdown = ws0010_native_shutdown,
};
module_i2c_driver(ws0010_native_driver);

MODULE_DESCRIPTION("US2066, ST7032, ST7036 and AiP31068 character displays on I2C");
MODULE_LICENSE("GPL");

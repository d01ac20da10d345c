// SPDX-License-Identifier: GPL-2.0
/*
 * A PCF8574 backpack. The expander sets its eight ports after each byte of a
 * transfer, so a strobe is two bytes, and a whole run of text is one transfer.
 * Nothing can wait in the middle of that: where the bus is faster than the
 * controller, bytes that change nothing fill the time.
 */

#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "bus.h"
#include "i2c-link.h"

/* From one character's last strobe to the next one's first: two bytes, and any filling */
#define WS0010_I2C_MIN_GAP	2
#define WS0010_I2C_MAX_GAP	8
/* At each start, this many pairs of a short write and a long one time the bus. */
#define WS0010_I2C_TIMING_PAIRS	3
/* After a pause this long, make sure that the expander has not been without power. */
#define WS0010_I2C_PAUSE_MS	8

static bool readable;
module_param(readable, bool, 0644);
MODULE_PARM_DESC(readable, "Read from displays that have no device-tree node (default: no)");

/**
 * struct ws0010_pinout - how a backpack joins the expander to the module
 * @name: as in the backpack-pinout property
 * @rs: the port of RS, as a mask
 * @rw: that of R/W
 * @enable: that of E
 * @backlight: that of the backlight
 * @data_shift: the port of DB4. DB5 to DB7 follow it.
 * @low_is_on: the backlight is on when its port is low
 */
struct ws0010_pinout {
	const char *name;
	u8 rs, rw, enable, backlight;
	u8 data_shift;
	bool low_is_on;
};

static const struct ws0010_pinout ws0010_pinouts[] = {
	{ "common", BIT(0), BIT(1), BIT(2), BIT(3), 4 },
	{ "mjkdz", BIT(6), BIT(5), BIT(4), BIT(7), 0, true },
};

/**
 * struct ws0010_i2c - a backpack
 * @bus: as the core sees it
 * @link: the way to the expander
 * @pinout: its wiring
 * @started: the bus has been timed, and @ports is what the expander holds
 * @byte_ns: no more than the time from one change of the ports to the next
 * @backlight: the level of the backlight's port, as a mask
 * @ports: the other ports, once @buffer has been sent
 * @last_used: when the last transfer ended
 * @error: the first since the controller was started. Any byte may have been lost.
 * @len: how many bytes @buffer holds
 * @buffer: the transfer that is being put together
 */
struct ws0010_i2c {
	struct ws0010_bus bus;
	struct ws0010_link link;
	const struct ws0010_pinout *pinout;
	bool started;
	u32 byte_ns;
	u8 backlight;
	u8 ports;
	ktime_t last_used;
	int error;
	unsigned int len;
	u8 buffer[WS0010_LINK_MAX_LEN];
};

static struct ws0010_i2c *to_ws0010_i2c(struct ws0010_bus *bus)
{
	return container_of(bus, struct ws0010_i2c, bus);
}

/* Send the first @len bytes of the buffer, in as many transfers as that takes. */
static int ws0010_i2c_send(struct ws0010_i2c *i2c, unsigned int len)
{
	for (unsigned int sent = 0; sent < len;) {
		unsigned int part = min(len - sent, i2c->link.max_len);
		int ret = ws0010_link_write(&i2c->link, &i2c->buffer[sent], part);

		if (!ret)
			sent += part;
		else if (ret != -EMSGSIZE)
			return ret;
	}
	i2c->last_used = ktime_get();
	return 0;
}

/*
 * Tell the core how long a wait the bytes that change nothing can fill. Beyond a few bytes
 * more than a transfer's overhead, or half a transfer, a transfer for each character is better.
 */
static void ws0010_i2c_update_times(struct ws0010_i2c *i2c)
{
	const struct ws0010_link *link = &i2c->link;

	i2c->byte_ns = link->min_byte_ns;
	i2c->bus.latency_ns = WS0010_I2C_MIN_GAP * i2c->byte_ns;
	i2c->bus.run_interval_ns = min(WS0010_I2C_MAX_GAP * i2c->byte_ns + link->shortest_ns,
				       link->max_len / 2 * i2c->byte_ns);
}

/*
 * The expander starts with all ports high, which to the controller is a read with E raised.
 * Lower E, and leave the rest. Sending that byte again changes nothing, so writes of many
 * copies can safely show the link the adapter's clock and its longest write.
 */
static int ws0010_i2c_start(struct ws0010_i2c *i2c)
{
	struct ws0010_link *link = &i2c->link;

	i2c->ports = ~(i2c->pinout->enable | i2c->pinout->backlight);
	memset(i2c->buffer, i2c->ports | i2c->backlight, sizeof(i2c->buffer));

	for (int pairs = 0; pairs < WS0010_I2C_TIMING_PAIRS;) {
		unsigned int len;
		int ret;

		ret = ws0010_i2c_send(i2c, 1);
		if (ret)
			return ret;

		/* If a failure has lowered the link's limit, try again with a shorter write. */
		len = link->max_len;
		ret = ws0010_i2c_send(i2c, len);
		if (!ret)
			pairs++;
		else if (link->adapter_len >= len)
			return ret;
	}

	ws0010_i2c_update_times(i2c);
	i2c->started = true;
	return 0;
}

/* Return: @ret, which is remembered if it is the first error. */
static int ws0010_i2c_result(struct ws0010_i2c *i2c, int ret)
{
	if (ret < 0) {
		if (!i2c->error)
			i2c->error = ret;
		i2c->started = false;
	}
	return ret;
}

/*
 * Get ready to queue bytes. After a pause, read the ports first: every transfer leaves
 * E low, so if it is high, the expander has been without power.
 */
static int ws0010_i2c_begin(struct ws0010_i2c *i2c)
{
	int ret;

	if (i2c->started && ktime_ms_delta(ktime_get(), i2c->last_used) > WS0010_I2C_PAUSE_MS) {
		ret = i2c_smbus_read_byte(i2c->link.client);
		if (ret < 0)
			return ws0010_i2c_result(i2c, ret);
		if (ret & i2c->pinout->enable)
			ws0010_i2c_result(i2c, -ECONNRESET);
	}
	if (i2c->started)
		return 0;

	return ws0010_i2c_result(i2c, ws0010_i2c_start(i2c));
}

/* Send what is queued. Return: 0, or the first error since the controller was started. */
static int ws0010_i2c_flush(struct ws0010_i2c *i2c)
{
	unsigned int len = i2c->len;

	i2c->len = 0;
	if (!len || !i2c->started || ws0010_i2c_result(i2c, ws0010_i2c_send(i2c, len)))
		return i2c->error;

	if (ws0010_link_is_faster(&i2c->link, i2c->byte_ns))
		ws0010_i2c_result(i2c, -EAGAIN);
	ws0010_i2c_update_times(i2c);
	return i2c->error;
}

/* A transfer may end anywhere: that only lengthens the time between two bytes. */
static void ws0010_i2c_queue(struct ws0010_i2c *i2c, u8 ports)
{
	i2c->ports = ports;
	i2c->buffer[i2c->len++] = ports | i2c->backlight;
	if (i2c->len >= i2c->link.max_len)
		ws0010_i2c_flush(i2c);
}

/* Raise E with @nibble on the data lines. RS and R/W, in @select, must settle before. */
static void ws0010_i2c_begin_strobe(struct ws0010_i2c *i2c, u8 select, u8 nibble)
{
	const struct ws0010_pinout *pinout = i2c->pinout;
	u8 ports = select | nibble << pinout->data_shift;

	if ((i2c->ports & (pinout->rs | pinout->rw)) != select)
		ws0010_i2c_queue(i2c, ports);
	ws0010_i2c_queue(i2c, ports | pinout->enable);
}

static void ws0010_i2c_end_strobe(struct ws0010_i2c *i2c)
{
	ws0010_i2c_queue(i2c, i2c->ports & ~i2c->pinout->enable);
}

static void ws0010_i2c_queue_nibble(struct ws0010_i2c *i2c, bool rs, u8 nibble)
{
	ws0010_i2c_begin_strobe(i2c, rs ? i2c->pinout->rs : 0, nibble);
	ws0010_i2c_end_strobe(i2c);
}

static int ws0010_i2c_write_nibble(struct ws0010_bus *bus, u8 nibble)
{
	struct ws0010_i2c *i2c = to_ws0010_i2c(bus);

	if (ws0010_i2c_begin(i2c) || i2c->error)
		return i2c->error;

	ws0010_i2c_queue_nibble(i2c, false, nibble);
	return ws0010_i2c_flush(i2c);
}

static int ws0010_i2c_write_bytes(struct ws0010_i2c *i2c, bool rs, const u8 *bytes, size_t len,
				  u32 interval_ns)
{
	if (ws0010_i2c_begin(i2c))
		return i2c->error;

	for (size_t i = 0; i < len && !i2c->error; i++) {
		for (u32 gap = WS0010_I2C_MIN_GAP; i && gap * i2c->byte_ns < interval_ns; gap++)
			ws0010_i2c_queue(i2c, i2c->ports);
		ws0010_i2c_queue_nibble(i2c, rs, bytes[i] >> 4);
		ws0010_i2c_queue_nibble(i2c, rs, bytes[i] & 0xf);
	}
	return ws0010_i2c_flush(i2c);
}

static int ws0010_i2c_write(struct ws0010_bus *bus, bool rs, u8 byte)
{
	return ws0010_i2c_write_bytes(to_ws0010_i2c(bus), rs, &byte, 1, 0);
}

static int ws0010_i2c_write_run(struct ws0010_bus *bus, const u8 *bytes, size_t len,
				u32 interval_ns)
{
	return ws0010_i2c_write_bytes(to_ws0010_i2c(bus), true, bytes, len, interval_ns);
}

/* A port that is high is only pulled up, so the module can pull it down. */
static int ws0010_i2c_read(struct ws0010_bus *bus, bool rs)
{
	struct ws0010_i2c *i2c = to_ws0010_i2c(bus);
	const struct ws0010_pinout *pinout = i2c->pinout;
	int ports, ret, byte = 0;

	if (ws0010_i2c_begin(i2c) || i2c->error)
		return i2c->error;

	for (int nibble = 0; nibble < 2; nibble++) {
		ws0010_i2c_begin_strobe(i2c, pinout->rw | (rs ? pinout->rs : 0), 0xf);
		ret = ws0010_i2c_flush(i2c);
		if (ret)
			return ret;

		ports = i2c_smbus_read_byte(i2c->link.client);
		if (ports < 0)
			return ws0010_i2c_result(i2c, ports);

		byte = byte << 4 | (ports >> pinout->data_shift & 0xf);
		ws0010_i2c_end_strobe(i2c);
	}

	ret = ws0010_i2c_flush(i2c);
	return ret ? ret : byte;
}

static void ws0010_i2c_reset(struct ws0010_bus *bus)
{
	to_ws0010_i2c(bus)->error = 0;
}

static int ws0010_i2c_check_host(struct ws0010_bus *bus)
{
	return to_ws0010_i2c(bus)->error;
}

/*
 * Send the backlight's port, and take the other ports low unless they are in @keep. An
 * earlier error does not prevent this. Return: 0, or an error of this transfer.
 */
static int ws0010_i2c_set_ports(struct ws0010_i2c *i2c, u8 keep)
{
	int ret = ws0010_i2c_begin(i2c);

	if (ret)
		return ret;

	i2c->ports &= keep;
	i2c->buffer[0] = i2c->ports | i2c->backlight;
	return ws0010_i2c_result(i2c, ws0010_i2c_send(i2c, 1));
}

static void ws0010_i2c_release(struct ws0010_bus *bus)
{
	struct ws0010_i2c *i2c = to_ws0010_i2c(bus);

	ws0010_i2c_set_ports(i2c, 0);
	/* The expander may lose its own power before the next transfer. */
	i2c->started = false;
}

static int ws0010_i2c_set_backlight(struct ws0010_bus *bus, bool on)
{
	struct ws0010_i2c *i2c = to_ws0010_i2c(bus);

	i2c->backlight = on != i2c->pinout->low_is_on ? i2c->pinout->backlight : 0;
	return ws0010_i2c_set_ports(i2c, U8_MAX);
}

static const struct ws0010_bus_ops ws0010_i2c_ops = {
	.write = ws0010_i2c_write,
	.write_run = ws0010_i2c_write_run,
	.write_nibble = ws0010_i2c_write_nibble,
	.read = ws0010_i2c_read,
	.reset = ws0010_i2c_reset,
	.check_host = ws0010_i2c_check_host,
	.release = ws0010_i2c_release,
	.set_backlight = ws0010_i2c_set_backlight,
};

/* The I2C core takes a whole compatible for a name too, but then gives no match data. */
static const struct i2c_device_id ws0010_i2c_ids[] = {
	{ "hd44780", (kernel_ulong_t)&ws0010_chip_ks0066 },
	{ "hd44780-mjkdz", (kernel_ulong_t)&ws0010_chip_ks0066 },
	{ "ks0066", (kernel_ulong_t)&ws0010_chip_ks0066 },
	{ "ks0066-mjkdz", (kernel_ulong_t)&ws0010_chip_ks0066 },
	{ "samsung,ks0066", (kernel_ulong_t)&ws0010_chip_ks0066 },
	{ "ws0010", (kernel_ulong_t)&ws0010_chip_ws0010 },
	{ "ws0010-mjkdz", (kernel_ulong_t)&ws0010_chip_ws0010 },
	{ "winstar,ws0010", (kernel_ulong_t)&ws0010_chip_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, ws0010_i2c_ids);

static const struct ws0010_chip *ws0010_i2c_chip(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(ws0010_i2c_ids, client);
	const struct ws0010_chip *chip = device_get_match_data(&client->dev);

	/* The I2C core names the client of a hit,hd44780 node "hd44780", but it is not ours. */
	if (chip || !id || device_property_match_string(&client->dev, "compatible",
							"hit,hd44780") >= 0)
		return chip;
	return (const struct ws0010_chip *)id->driver_data;
}

/* With no node, the pinout may follow the controller in the device's name. */
static const struct ws0010_pinout *ws0010_i2c_pinout(struct i2c_client *client)
{
	const char *name = strchr(client->name, '-');

	name = name ? name + 1 : ws0010_pinouts[0].name;
	if (device_property_present(&client->dev, "backpack-pinout") &&
	    device_property_read_string(&client->dev, "backpack-pinout", &name))
		return NULL;

	for (int i = 0; i < ARRAY_SIZE(ws0010_pinouts); i++)
		if (!strcmp(name, ws0010_pinouts[i].name))
			return &ws0010_pinouts[i];
	return NULL;
}

static int ws0010_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	const struct ws0010_chip *chip = ws0010_i2c_chip(client);
	struct ws0010_i2c *i2c;

	if (!chip)
		return -ENODEV;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->pinout = ws0010_i2c_pinout(client);
	if (!i2c->pinout)
		return dev_err_probe(dev, -EINVAL, "backpack-pinout must be common or mjkdz\n");

	ws0010_link_init(&i2c->link, client);
	if ((i2c->link.functions & I2C_FUNC_SMBUS_BYTE) != I2C_FUNC_SMBUS_BYTE)
		return dev_err_probe(dev, -EOPNOTSUPP, "the adapter cannot move single bytes\n");

	i2c->bus.ops = &ws0010_i2c_ops;
	i2c->bus.nibbles = true;
	i2c->bus.i2c_address = client->addr;
	i2c->bus.readable = dev_fwnode(dev) ? device_property_read_bool(dev, "bus-readable") :
					      readable;
	return ws0010_probe(dev, chip, &i2c->bus);
}

static int ws0010_i2c_probe_with_id(struct i2c_client *client, const struct i2c_device_id *id)
{
	return ws0010_i2c_probe(client);
}

static void ws0010_i2c_shutdown(struct i2c_client *client)
{
	ws0010_shutdown(&client->dev);
}

static const struct of_device_id ws0010_i2c_of_match[] = {
	{ .compatible = "samsung,ks0066", .data = &ws0010_chip_ks0066 },
	{ .compatible = "winstar,ws0010", .data = &ws0010_chip_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, ws0010_i2c_of_match);

static struct i2c_driver ws0010_i2c_driver = {
	.driver = {
		.name = "ws0010-i2c",
		.of_match_table = ws0010_i2c_of_match,
		.dev_groups = ws0010_groups,
		.pm = pm_sleep_ptr(&ws0010_pm_ops),
	},
	.id_table = ws0010_i2c_ids,
	/* Before 6.3, probe() took the ID too. */
	.probe = __builtin_choose_expr(__same_type(ws0010_i2c_driver.probe, &ws0010_i2c_probe),
				       ws0010_i2c_probe, ws0010_i2c_probe_with_id),
	.shutdown = ws0010_i2c_shutdown,
};
module_i2c_driver(ws0010_i2c_driver);

MODULE_DESCRIPTION("WS0010 and KS0066U character displays on a PCF8574 backpack");
MODULE_LICENSE("GPL");

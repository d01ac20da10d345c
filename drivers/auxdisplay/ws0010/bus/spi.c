// SPDX-License-Identifier: GPL-2.0
/*
 * The WS0010's serial bus. A frame is RS, R/W and a byte: ten clocks. Further
 * data follows at eight clocks a byte, and a read's answer after a dummy byte.
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "bus.h"
#include "delay.h"

#define WS0010_SPI_MAX_HZ	3333333
#define WS0010_SPI_CS_NS	150
#define WS0010_SPI_FRAME_BITS	10
#define WS0010_SPI_RS		BIT(1)
#define WS0010_SPI_READ		BIT(0)

/**
 * struct ws0010_spi - a serial bus
 * @bus: as the core sees it
 * @spi: the device
 * @ten_bit_words: the host can send an exact frame. If not, zeros fill the
 *	frame's last byte, and the controller drops them when /CS rises.
 * @head: the first ten bits, with @ten_bit_words
 * @tx: the rest, or the whole padded frame
 * @rx: the answer
 *
 * The buffers are allocated by themselves, so that they are safe for DMA.
 */
struct ws0010_spi {
	struct ws0010_bus bus;
	struct spi_device *spi;
	bool ten_bit_words;
	u16 *head;
	u8 *tx;
	u8 *rx;
};

static struct ws0010_spi *to_ws0010_spi(struct ws0010_bus *bus)
{
	return container_of(bus, struct ws0010_spi, bus);
}

static int ws0010_spi_frame(struct ws0010_spi *serial, u8 prefix, const u8 *bytes, size_t len)
{
	struct spi_transfer xfers[] = {
		{ .tx_buf = serial->head, .len = 2, .bits_per_word = WS0010_SPI_FRAME_BITS },
		{ .tx_buf = serial->tx, .bits_per_word = 8 },
	};
	struct spi_transfer *first = xfers, *rest = &xfers[1];
	u32 hz;
	int ret;

	if (serial->ten_bit_words) {
		*serial->head = prefix << 8 | bytes[0];
		memcpy(serial->tx, bytes + 1, len - 1);
		rest->len = len - 1;
	} else {
		serial->tx[0] = prefix << 6;
		for (size_t i = 0; i < len; i++) {
			serial->tx[i] |= bytes[i] >> 2;
			serial->tx[i + 1] = bytes[i] << 6;
		}
		rest->len = len + 1;
		first = rest;
	}
	if (prefix & WS0010_SPI_READ)
		rest->rx_buf = serial->rx;

	ret = spi_sync_transfer(serial->spi, first, serial->ten_bit_words && rest->len ? 2 : 1);

	/* Only a rate that the host reports counts: spi-gpio ignores the one asked for. */
	hz = first->effective_speed_hz;
	serial->bus.run_interval_ns = hz ? 8 * min_t(u32, NSEC_PER_SEC / hz, NSEC_PER_SEC / 8) : 0;
	return ret;
}

static int ws0010_spi_write(struct ws0010_bus *bus, bool rs, u8 byte)
{
	return ws0010_spi_frame(to_ws0010_spi(bus), rs ? WS0010_SPI_RS : 0, &byte, 1);
}

/* The clock alone spaces the bytes. */
static int ws0010_spi_write_run(struct ws0010_bus *bus, const u8 *bytes, size_t len,
				u32 interval_ns)
{
	return ws0010_spi_frame(to_ws0010_spi(bus), WS0010_SPI_RS, bytes, len);
}

static int ws0010_spi_read(struct ws0010_bus *bus, bool rs)
{
	struct ws0010_spi *serial = to_ws0010_spi(bus);
	static const u8 dummies[2];
	int ret;

	ret = ws0010_spi_frame(serial, WS0010_SPI_READ | (rs ? WS0010_SPI_RS : 0),
			       dummies, sizeof(dummies));
	if (ret)
		return ret;

	if (serial->ten_bit_words)
		return serial->rx[0];
	return (u8)(serial->rx[1] << 2 | serial->rx[2] >> 6);
}

/* The sheets give reads in mode 3 only, so that is tried if they fail in mode 0. */
static int ws0010_spi_switch_mode(struct ws0010_bus *bus)
{
	struct spi_device *spi = to_ws0010_spi(bus)->spi;
	int ret;

	spi->mode ^= SPI_MODE_3;
	ret = spi_setup(spi);
	if (ret) {
		/* The host may have taken part of the new mode before it refused. */
		spi->mode ^= SPI_MODE_3;
		spi_setup(spi);
	}
	return ret;
}

static const struct ws0010_bus_ops ws0010_spi_ops = {
	.write = ws0010_spi_write,
	.write_run = ws0010_spi_write_run,
	.read = ws0010_spi_read,
	.switch_mode = ws0010_spi_switch_mode,
};

static bool ws0010_spi_can_read(struct spi_device *spi)
{
	struct device *host = spi->controller->dev.parent;

	/* spi-gpio does not set SPI_CONTROLLER_NO_RX when it has no MISO line. */
	if (device_property_present(host, "sck-gpios") &&
	    !device_property_present(host, "miso-gpios"))
		return false;

	return !(spi->controller->flags & (SPI_CONTROLLER_NO_RX | SPI_CONTROLLER_HALF_DUPLEX)) &&
	       !(spi->mode & (SPI_NO_RX | SPI_3WIRE)) &&
	       (spi->controller->mode_bits & SPI_MODE_3) == SPI_MODE_3;
}

static void ws0010_spi_cs_delay(struct spi_delay *delay)
{
	int ns = WS0010_SPI_CS_NS + ws0010_delay_slack_ns();

	if (spi_delay_to_ns(delay, NULL) < ns)
		*delay = (struct spi_delay){ ns, SPI_DELAY_UNIT_NSECS };
}

static int ws0010_spi_setup(struct spi_device *spi)
{
	int ret;

	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, (u32)WS0010_SPI_MAX_HZ);
	ws0010_spi_cs_delay(&spi->cs_setup);
	ws0010_spi_cs_delay(&spi->cs_hold);
	ret = spi_setup(spi);
	if (ret != -EINVAL)
		return ret;

	/* Some hosts, Tegra's for one, time /CS only in clocks. One clock is enough. */
	spi->cs_setup = (struct spi_delay){ 1, SPI_DELAY_UNIT_SCK };
	spi->cs_hold = spi->cs_setup;
	return spi_setup(spi);
}

static int ws0010_spi_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	const struct ws0010_chip *chip = device_get_match_data(dev);
	struct ws0010_spi *serial;
	int ret;

	if (!chip || !ws0010_chip_interfaces(chip)->has_serial)
		return dev_err_probe(dev, -EINVAL,
				     "compatible must be winstar,ws0010: a KS0066U has no serial bus\n");

	serial = devm_kzalloc(dev, sizeof(*serial), GFP_KERNEL);
	if (!serial)
		return -ENOMEM;

	serial->head = devm_kzalloc(dev, sizeof(*serial->head), GFP_KERNEL);
	serial->tx = devm_kzalloc(dev, WS0010_BUS_MAX_RUN + 1, GFP_KERNEL);
	serial->rx = devm_kzalloc(dev, 3, GFP_KERNEL);
	if (!serial->head || !serial->tx || !serial->rx)
		return -ENOMEM;

	serial->spi = spi;
	serial->ten_bit_words = spi_is_bpw_supported(spi, WS0010_SPI_FRAME_BITS);
	serial->bus.ops = &ws0010_spi_ops;
	serial->bus.has_chip_select = true;
	serial->bus.readable = device_property_read_bool(dev, "bus-readable");

	/*
	 * The controller samples as the clock rises, so modes 0 and 3 both suit it.
	 * Several hosts set the clock's idle level only after /CS has fallen. In mode
	 * 3 that is a rising edge, and an extra bit; in mode 0 it is harmless.
	 */
	spi->mode &= ~SPI_MODE_X_MASK;
	if (serial->bus.readable && !ws0010_spi_can_read(spi))
		return dev_err_probe(dev, -EINVAL,
				     "bus-readable needs a full-duplex host with MISO and mode 3\n");

	ret = ws0010_spi_setup(spi);
	if (ret)
		return dev_err_probe(dev, ret, "the host refuses the spi-* settings\n");

	return ws0010_probe(dev, chip, &serial->bus);
}

static void ws0010_spi_shutdown(struct spi_device *spi)
{
	ws0010_shutdown(&spi->dev);
}

/* A KS0066U is matched only so that its owner is told why it cannot work. */
static const struct of_device_id ws0010_spi_of_match[] = {
	{ .compatible = "samsung,ks0066" },
	{ .compatible = "winstar,ws0010", .data = &ws0010_chip_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, ws0010_spi_of_match);

static const struct spi_device_id ws0010_spi_ids[] = {
	{ "ks0066" },
	{ "ws0010" },
	{ }
};
MODULE_DEVICE_TABLE(spi, ws0010_spi_ids);

static struct spi_driver ws0010_spi_driver = {
	.driver = {
		.name = "ws0010-spi",
		.of_match_table = ws0010_spi_of_match,
		.dev_groups = ws0010_groups,
		.pm = pm_sleep_ptr(&ws0010_pm_ops),
	},
	.id_table = ws0010_spi_ids,
	.probe = ws0010_spi_probe,
	.shutdown = ws0010_spi_shutdown,
};
module_spi_driver(ws0010_spi_driver);

MODULE_DESCRIPTION("WS0010 character displays on SPI");
MODULE_LICENSE("GPL");

// SPDX-License-Identifier: GPL-2.0
/* An SPI host that keeps exact time, with bytes only or with words of any size */

#include <linux/delay.h>
#include <linux/mm.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>

#include "panel.h"

#define SCL	BIT(LCDSIM_SCL)
#define SDI	BIT(LCDSIM_SDI)
#define CS	BIT(LCDSIM_CS)

static struct panel *panel_of(struct spi_controller *host)
{
	return *(struct panel **)spi_controller_get_devdata(host);
}

static void set_cs(struct spi_device *spi, bool high)
{
	struct panel *p = panel_of(spi->controller);
	bool own_timing = spi->controller->set_cs_timing;
	u32 clock_ns = NSEC_PER_SEC / spi->max_speed_hz;
	u64 now;

	if (own_timing && high)
		ndelay(spi->cs_hold.value * clock_ns);

	now = ktime_get_ns();
	spin_lock_irq(&p->lock);
	/* A neighbour has used the bus, and has left the clock and the data as it pleased. */
	if (!high && p->set.neighbour)
		pins_drive(p, now, SCL | SDI,
			   (p->set.neighbour == 2 ? SCL : 0) | (panel_random(p, 2) ? SDI : 0),
			   SCL | SDI);
	if (!high && !p->set.late_polarity)
		pins_drive(p, now, SCL, spi->mode & SPI_CPOL ? SCL : 0, SCL);
	pins_drive(p, now, CS, high ? CS : 0, CS);
	spin_unlock_irq(&p->lock);

	if (own_timing && !high)
		ndelay(spi->cs_setup.value * clock_ns);
}

static int set_cs_timing(struct spi_device *spi)
{
	return (spi->cs_setup.value && spi->cs_setup.unit != SPI_DELAY_UNIT_SCK) ||
	       (spi->cs_hold.value && spi->cs_hold.unit != SPI_DELAY_UNIT_SCK) ? -EINVAL : 0;
}

static int setup(struct spi_device *spi)
{
	return panel_of(spi->controller)->set.refuses_mode3 && spi->mode & SPI_CPOL ? -EINVAL : 0;
}

static bool unfit_for_dma(const void *buf)
{
	return buf && (!virt_addr_valid(buf) || object_is_on_stack(buf));
}

/* Modes 0 and 3: SDI changes while the clock is low, and both sides sample as it rises. */
static u16 clock_word(struct panel *p, u64 *at, u32 half_ns, u16 word, unsigned int bits)
{
	u16 answer = 0;

	while (bits--) {
		pins_drive(p, *at, SCL | SDI, word & BIT(bits) ? SDI : 0, SCL | SDI);
		*at += half_ns;
		answer = answer << 1 | (pins_sense(p, *at) >> LCDSIM_SDO & 1);
		pins_drive(p, *at, SCL, SCL, SCL);
		*at += half_ns;
	}
	return answer;
}

static int transfer_one(struct spi_controller *host, struct spi_device *spi,
			struct spi_transfer *xfer)
{
	u32 half_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, xfer->speed_hz);
	unsigned int size = xfer->bits_per_word > 8 ? 2 : 1;
	struct panel *p = panel_of(host);
	u64 at = ktime_get_ns();
	bool failed;
	s64 left;

	xfer->effective_speed_hz = NSEC_PER_SEC / 2 / half_ns;

	spin_lock_irq(&p->lock);
	panel_breach(p, LCDSIM_DMA, unfit_for_dma(xfer->tx_buf) || unfit_for_dma(xfer->rx_buf));
	fault_tick(p, at);
	failed = p->fault == LCDSIM_HOST_ERROR;
	if (p->set.late_polarity) {
		pins_drive(p, at, SCL, spi->mode & SPI_CPOL ? SCL : 0, SCL);
		at += half_ns;
	}
	for (unsigned int i = 0; i < xfer->len && !failed; i += size) {
		u16 word = 0;

		if (xfer->tx_buf)
			word = size == 2 ? *(u16 *)(xfer->tx_buf + i) : *(u8 *)(xfer->tx_buf + i);
		word = clock_word(p, &at, half_ns, word, xfer->bits_per_word);
		if (xfer->rx_buf)
			memcpy(xfer->rx_buf + i, &word, size);
	}
	if (!(spi->mode & SPI_CPOL))
		pins_drive(p, at, SCL, 0, SCL);
	spin_unlock_irq(&p->lock);

	/* The edges were dated ahead; let the clock catch up. */
	while ((left = at - ktime_get_ns()) > 0) {
		if (left > 50000)
			usleep_range(ktime_to_us(left) - 10, ktime_to_us(left) - 5);
		else
			ndelay(left * 3 / 4);
	}
	return failed ? -EIO : 0;
}

/* Each host is a device below its panel's, so that graft.c can probe it again. */
static int host_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct device_node *node = dev->of_node;
	struct panel *p = dev_get_drvdata(dev->parent);
	struct spi_controller *host = devm_spi_alloc_host(dev, sizeof(p));

	if (!host)
		return -ENOMEM;

	*(struct panel **)spi_controller_get_devdata(host) = p;
	host->dev.of_node = node;
	host->bus_num = -1;
	host->num_chipselect = 2;
	host->max_speed_hz = 50000000;
	host->mode_bits = of_property_read_bool(node, "mode-0-only") ? 0 : SPI_MODE_3;
	host->bits_per_word_mask = of_property_read_bool(node, "bytes-only") ?
				   SPI_BPW_MASK(8) : SPI_BPW_RANGE_MASK(4, 16);
	host->setup = setup;
	host->set_cs = set_cs;
	if (of_property_read_bool(node, "times-cs-in-clocks"))
		host->set_cs_timing = set_cs_timing;
	host->transfer_one = transfer_one;
	return devm_spi_register_controller(dev, host);
}

static const struct of_device_id host_of_match[] = {
	{ .compatible = "test,lcdsim-spi" },
	{ }
};

struct platform_driver board_spi_driver = {
	.driver = {
		.name = "lcdsim-spi",
		.of_match_table = host_of_match,
	},
	.probe = host_probe,
};

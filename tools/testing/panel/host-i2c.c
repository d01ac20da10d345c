// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter with a PCF8574 backpack on it: P0 RS, P1 R/W, P2 E, P3 backlight, DB4-DB7 */

#include <linux/delay.h>
#include <linux/i2c.h>

#include "panel.h"

#define CONTROL_PINS	(BIT(LCDSIM_RS) | BIT(LCDSIM_RW) | BIT(LCDSIM_E) | BIT(LCDSIM_BACKLIGHT))

/* A port that is high is only pulled up, and the module may pull it down. */
void board_expander_set(struct panel *p, u64 now, u8 port)
{
	u16 levels = (port & 0xf0) | (port & 7) << LCDSIM_RS;

	if (port & 8)
		levels |= BIT(LCDSIM_BACKLIGHT);
	p->expander = port;
	pins_drive(p, now, CONTROL_PINS | 0xf0, levels, ~levels);
}

static void spend_clocks(const struct panel *p, unsigned int clocks)
{
	unsigned long us = clocks * USEC_PER_SEC / p->set.i2c_hz;

	usleep_range(us - 1, us);
}

/* A message is a start, nine clocks for the address and for each byte, and a stop. */
static int xfer(struct i2c_adapter *adapter, struct i2c_msg *msg, int count)
{
	struct panel *p = i2c_get_adapdata(adapter);
	int ret = 1;

	if (count != 1 || msg->len != 1)
		return -EOPNOTSUPP;

	spend_clocks(p, 20);

	spin_lock(&p->lock);
	fault_tick(p, ktime_get_ns());
	if (msg->addr != p->set.i2c_address || p->fault == LCDSIM_HOST_ERROR) {
		ret = -ENXIO;
	} else if (msg->flags & I2C_M_RD) {
		*msg->buf = p->expander & (pins_sense(p, ktime_get_ns()) | 0x0f);
	} else {
		p->counts.expander_writes++;
		board_expander_set(p, ktime_get_ns(), *msg->buf);
	}
	spin_unlock(&p->lock);
	return ret;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = xfer,
	.functionality = functionality,
};

int board_i2c_add(struct panel *p, struct device *dev, struct device_node *node)
{
	struct i2c_adapter *adapter = devm_kzalloc(dev, sizeof(*adapter), GFP_KERNEL);

	if (!adapter)
		return -ENOMEM;

	adapter->owner = THIS_MODULE;
	adapter->algo = &algorithm;
	adapter->dev.parent = dev;
	adapter->dev.of_node = node;
	strscpy(adapter->name, "lcdsim", sizeof(adapter->name));
	i2c_set_adapdata(adapter, p);
	return devm_i2c_add_adapter(dev, adapter);
}

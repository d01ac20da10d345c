// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter that keeps exact time, with plain transfers or with SMBus operations only */

#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "panel.h"

/* A message is a start, nine clocks for the address and for each byte, and a stop. */
static int message(struct panel *p, const struct i2c_msg *msg)
{
	u32 clock_ns = NSEC_PER_SEC / p->set.i2c_hz;
	u32 us = div_u64((11 + 9ULL * msg->len) * clock_ns, NSEC_PER_USEC);
	u64 at;
	int i;

	usleep_range(us + p->set.i2c_overhead_us, us + p->set.i2c_overhead_us);

	/* Date each byte back to when it was acknowledged. */
	spin_lock_irq(&p->lock);
	at = ktime_get_ns() - (1 + 9ULL * msg->len) * clock_ns;
	p->counts.i2c_transfers++;
	p->counts.longest_i2c_us = max(p->counts.longest_i2c_us, us);
	for (i = 0; i <= msg->len; i++, at += 9 * clock_ns) {
		fault_tick(p, at);
		if (msg->addr != p->set.i2c_address || p->fault == LCDSIM_HOST_ERROR)
			break;
		if (i && msg->flags & I2C_M_RD)
			msg->buf[i - 1] = expander_read(p, at - 9 * clock_ns);
		else if (i)
			expander_write(p, at, msg->buf[i - 1], i == 1);
	}
	spin_unlock_irq(&p->lock);
	return i <= msg->len ? -ENXIO : 0;
}

static int xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct panel *p = i2c_get_adapdata(adapter);
	int ret = p->set.adapter == LCDSIM_PLAIN_I2C ? 0 : -EOPNOTSUPP;

	for (int i = 0; i < count && !ret; i++)
		ret = message(p, &msgs[i]);
	return ret ?: count;
}

/* On a plain adapter, refusing makes the I2C core use xfer() instead. */
static int smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
		      char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct panel *p = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = address, .len = 1, .buf = bytes };

	if (p->set.adapter == LCDSIM_PLAIN_I2C)
		return -EOPNOTSUPP;

	if (size == I2C_SMBUS_BYTE && direction == I2C_SMBUS_READ) {
		msg.flags = I2C_M_RD;
		msg.buf = &data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA && direction == I2C_SMBUS_WRITE &&
		   p->set.adapter == LCDSIM_SMBUS_BLOCKS) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msg.len += data->block[0];
	} else if (size != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}
	return message(p, &msg);
}

static u32 functionality(struct i2c_adapter *adapter)
{
	static const u32 functions[] = {
		[LCDSIM_PLAIN_I2C] = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL,
		[LCDSIM_SMBUS_BLOCKS] = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK,
		[LCDSIM_SMBUS_BYTES] = I2C_FUNC_SMBUS_BYTE,
	};
	struct panel *p = i2c_get_adapdata(adapter);

	return functions[p->set.adapter];
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = xfer,
	.smbus_xfer = smbus_xfer,
	.functionality = functionality,
};

int board_i2c_add(struct panel *p, struct device *dev, struct device_node *node)
{
	struct i2c_adapter *adapter = devm_kzalloc(dev, sizeof(*adapter), GFP_KERNEL);

	if (!adapter)
		return -ENOMEM;

	adapter->owner = THIS_MODULE;
	adapter->algo = &algorithm;
	adapter->quirks = &p->quirks;
	adapter->dev.parent = dev;
	adapter->dev.of_node = node;
	strscpy(adapter->name, "lcdsim", sizeof(adapter->name));
	i2c_set_adapdata(adapter, p);
	return devm_i2c_add_adapter(dev, adapter);
}

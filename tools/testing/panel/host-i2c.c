// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter that keeps exact time, and has the habits of real ones */

#include <linux/hrtimer.h>
#include <linux/math64.h>
#include <linux/sched/signal.h>
#include <linux/string.h>

#include "host-i2c.h"

static bool expander_answers(const struct panel *p, u16 address)
{
	return address == p->set.i2c_address;
}

static bool expander_takes(struct panel *p, u64 now, u8 byte, bool first)
{
	expander_write(p, now, byte, first);
	return true;
}

static const struct i2c_target expander = {
	.answers = expander_answers,
	.write = expander_takes,
	.read = expander_read,
};

/* The first that answers to an address gets the message. */
static const struct i2c_target *const targets[] = {
	&native_target,
	&leds_target,
	&expander,
};

/* Look on the adapter's own panel @p, and on those that share its bus. Set @p to the finder. */
static const struct i2c_target *find_target(struct panel **p, u16 address)
{
	for (int n = 0; n < BOARD_PANELS; n++) {
		struct panel *other = board_panel(n);

		if (!other || (other != *p && !((*p)->set.i2c_shared & BIT(n))))
			continue;

		for (int i = 0; i < ARRAY_SIZE(targets); i++) {
			if (targets[i]->answers(other, address)) {
				*p = other;
				return targets[i];
			}
		}
	}
	return NULL;
}

/* Return: 0 after @us, and then at the start of a frame if @framed; or -ERESTARTSYS. */
static int wait(const struct panel *host, u32 us, bool framed)
{
	u32 frame_ns = framed ? host->set.i2c_frame_us * NSEC_PER_USEC : 0;
	ktime_t end = ktime_add_us(ktime_get(), us);

	if (frame_ns)
		end = DIV_ROUND_UP_ULL(end, frame_ns) * frame_ns;
	else if (!us)
		return 0;

	do {
		if (host->set.i2c_interruptible && signal_pending(current))
			return -ERESTARTSYS;
		set_current_state(host->set.i2c_interruptible ? TASK_INTERRUPTIBLE :
								TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
	return 0;
}

/* The message has just ended, after @us. Date each byte back to when it was acknowledged. */
static int deliver(struct panel *p, const struct i2c_msg *msg, u32 hz, u32 us, bool last)
{
	const struct i2c_target *target = find_target(&p, msg->addr);
	u32 clock_ns = NSEC_PER_SEC / hz;
	bool acknowledged = true;
	u64 at;

	spin_lock_irq(&p->lock);
	at = ktime_get_ns() - (1 + 9ULL * msg->len) * clock_ns;
	p->counts.i2c_transfers++;
	p->counts.longest_i2c_us = max(p->counts.longest_i2c_us, us);
	for (int i = 0; i <= msg->len && acknowledged; i++, at += 9 * clock_ns) {
		fault_tick(p, at);
		if (!target || p->fault == LCDSIM_HOST_ERROR)
			acknowledged = false;
		else if (!i)
			acknowledged = !target->start ||
				       target->start(p, at, hz, msg->flags & I2C_M_RD);
		else if (msg->flags & I2C_M_RD)
			msg->buf[i - 1] = target->read(p, at - 9 * clock_ns);
		else
			acknowledged = target->write(p, at, msg->buf[i - 1], i == 1);
	}
	if (target && target->stop && (last || !acknowledged))
		target->stop(p);
	spin_unlock_irq(&p->lock);
	return acknowledged ? 0 : -ENXIO;
}

/* A message is a start, nine clocks for the address and for each byte, and a stop if @last. */
static int message(struct panel *host, const struct i2c_msg *msg, bool last)
{
	const struct panel_settings *set = &host->set;
	u32 hz = set->i2c_hz;
	u32 us = DIV_ROUND_UP_ULL((11 + 9ULL * msg->len) * USEC_PER_SEC, hz);
	bool waits = msg->len >= set->i2c_wait_from && msg->len <= set->i2c_wait_up_to;
	int ret;

	ret = wait(host, waits ? set->i2c_wait_us : 0, true);
	ret = ret ?: wait(host, us + set->i2c_overhead_us, false);
	ret = ret ?: deliver(host, msg, hz, us, last);
	return wait(host, 0, true) ?: ret;
}

static bool refuses(struct panel *p, const struct i2c_msg *msg)
{
	if (!p->set.i2c_unstated_len || msg->len <= p->set.i2c_unstated_len)
		return false;

	spin_lock_irq(&p->lock);
	p->counts.i2c_refusals++;
	spin_unlock_irq(&p->lock);
	return true;
}

static int xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct panel *p = i2c_get_adapdata(adapter);

	if (p->set.adapter != LCDSIM_PLAIN_I2C)
		return -EOPNOTSUPP;

	for (int i = 0; i < count; i++) {
		int ret;

		if (refuses(p, &msgs[i]))
			return -(int)p->set.i2c_unstated_error;

		ret = message(p, &msgs[i], i == count - 1);
		if (ret)
			return ret == -ENXIO && p->set.i2c_nack_is_0 ? i : ret;
	}
	return count;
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
	} else if (size == I2C_SMBUS_BYTE_DATA && direction == I2C_SMBUS_WRITE &&
		   p->set.adapter == LCDSIM_SMBUS_BYTE_DATA) {
		bytes[msg.len++] = data->byte;
	} else if (size != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}
	return message(p, &msg, true);
}

static u32 functionality(struct i2c_adapter *adapter)
{
	static const u32 functions[] = {
		[LCDSIM_PLAIN_I2C] = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL,
		[LCDSIM_SMBUS_BLOCKS] = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK,
		[LCDSIM_SMBUS_BYTES] = I2C_FUNC_SMBUS_BYTE,
		[LCDSIM_SMBUS_BYTE_DATA] = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA,
	};
	struct panel *p = i2c_get_adapdata(adapter);

	spin_lock_irq(&p->lock);
	p->counts.i2c_function_calls++;
	spin_unlock_irq(&p->lock);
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

// SPDX-License-Identifier: GPL-2.0
/*
 * Writing bytes through any I2C adapter. Many adapters do not give their clock, and
 * some do not give their longest write, so both are learned from the writes themselves.
 *
 * An interrupt or another master can make a write seem slower than it was, but nothing
 * can make it seem faster. So only the quickest writes count, and if a slow one has
 * spoiled an estimate, the next quick one corrects it.
 */

#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/string.h>

#include "i2c-link.h"

/* No write keeps other devices off the bus for longer than this. */
#define WS0010_LINK_HOLD_NS	(8 * NSEC_PER_MSEC)
/* This many bytes fit in that time at SMBus's slowest clock, 10 kHz. */
#define WS0010_LINK_SAFE_LEN	7
/* The longest frame on USB */
#define WS0010_LINK_FRAME_NS	NSEC_PER_MSEC
/* Times are cut off here, which keeps their sums within 32 bits. */
#define WS0010_LINK_LONGEST_NS	(100 * NSEC_PER_MSEC)

/* A byte is nine clocks. Allow for a clock that runs 3% fast. */
#define WS0010_BYTE_NS(hz)	(9 * (u32)(NSEC_PER_SEC / (hz)))
#define WS0010_FAST_BYTE_NS(hz)	(WS0010_BYTE_NS(hz) * 31 / 32)
/* No client is taken to be faster than this. */
#define WS0010_FASTEST_BYTE_NS	WS0010_FAST_BYTE_NS(I2C_MAX_FAST_MODE_PLUS_FREQ)

/* Return: the time of a byte at the slowest standard clock that sends one within @ns. */
static u32 ws0010_link_standard_byte_ns(u32 ns)
{
	static const u32 clocks[] = { I2C_MAX_STANDARD_MODE_FREQ, I2C_MAX_FAST_MODE_FREQ };

	for (int i = 0; i < ARRAY_SIZE(clocks); i++)
		if (ns >= WS0010_BYTE_NS(clocks[i]) * 127 / 128)
			return WS0010_FAST_BYTE_NS(clocks[i]);
	return WS0010_FASTEST_BYTE_NS;
}

static void ws0010_link_learn_clock(struct ws0010_link *link, unsigned int len, u32 ns)
{
	u32 shortest_ns = min(link->shortest_ns, ns);
	u32 extra_ns, wire_ns;

	link->shortest_ns = shortest_ns;
	/* The address is one more byte. */
	link->max_byte_ns = min(link->max_byte_ns, ns / (len + 1));

	/* Keep the write with the least time for a byte. Adding an overhead favours long ones. */
	if ((ns + shortest_ns) / len < (link->sample_ns + shortest_ns) / link->sample_len) {
		link->sample_len = len;
		link->sample_ns = ns;
	}

	/*
	 * Besides its bytes, a write takes the adapter's overhead, which is at most the
	 * time of the shortest write. On USB it also waits for a frame to begin, and for
	 * its last frame to end. A frame is no longer than the shortest write either.
	 */
	extra_ns = shortest_ns + 2 * min_t(u32, shortest_ns, WS0010_LINK_FRAME_NS);
	wire_ns = link->sample_ns - min(link->sample_ns, extra_ns);

	/* An adapter may send in bursts, so take it to run at the next standard clock up. */
	link->min_byte_ns = clamp(wire_ns / link->sample_len, WS0010_FASTEST_BYTE_NS,
				  ws0010_link_standard_byte_ns(link->max_byte_ns));
}

/*
 * Find how many bytes fit in the time for which the bus may be held. Scaling up the time
 * of a shorter write errs on the safe side, since that scales up its overhead too.
 */
static void ws0010_link_learn_hold(struct ws0010_link *link, unsigned int len, u32 ns)
{
	/* If even the shortest write takes longer than that, allow twice its time. */
	u32 hold_ns = link->shortest_ns > WS0010_LINK_HOLD_NS ? 2 * link->shortest_ns :
								WS0010_LINK_HOLD_NS;
	unsigned int fits = hold_ns / (ns / len + 1);

	if (fits > link->hold_len || ns > hold_ns)
		link->hold_len = max_t(unsigned int, fits, WS0010_LINK_SAFE_LEN);
}

/*
 * A write of @len has failed with @error. If it may have been too long for the adapter,
 * allow only shorter ones from now on.
 *
 * Return: the error to report, which is -EMSGSIZE only if the adapter refused the length.
 */
static int ws0010_link_learn_limit(struct ws0010_link *link, unsigned int len, int error)
{
	bool refused = error == -EINVAL || error == -EOPNOTSUPP || error == -EMSGSIZE ||
		       error == -E2BIG;

	/*
	 * If such a length has worked, or none ever has, the client is at fault. It may also
	 * have caused the failures that lowered the limit, so go back to the stated one.
	 */
	if (len == 1 || len <= link->proven_len || (!refused && !link->proven_len)) {
		link->adapter_len = link->stated_len;
		return error == -EMSGSIZE ? -EIO : error;
	}

	link->adapter_len = max(link->proven_len, len * 7 / 8);
	return refused ? -EMSGSIZE : error;
}

/* The caller has locked the bus. */
static int ws0010_link_transfer(const struct ws0010_link *link, const u8 *bytes, unsigned int len)
{
	struct i2c_client *client = link->client;
	union i2c_smbus_data data;
	int protocol, ret;

	if (link->functions & I2C_FUNC_I2C) {
		struct i2c_msg msg = {
			.addr = client->addr,
			.flags = client->flags & I2C_M_TEN,
			.len = len,
			.buf = (u8 *)bytes,
		};

		ret = __i2c_transfer(client->adapter, &msg, 1);
		if (ret < 0)
			return ret;

		/* i2c-virtio reports a missing acknowledge by its count alone. */
		return ret == 1 ? 0 : -ENXIO;
	}

	/* To the client, an SMBus command is one more byte. */
	if (len == 1) {
		protocol = I2C_SMBUS_BYTE;
	} else if (link->functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		protocol = I2C_SMBUS_I2C_BLOCK_DATA;
		data.block[0] = len - 1;
		memcpy(&data.block[1], &bytes[1], len - 1);
	} else {
		protocol = I2C_SMBUS_BYTE_DATA;
		data.byte = bytes[1];
	}
	ret = __i2c_smbus_xfer(client->adapter, client->addr, client->flags, I2C_SMBUS_WRITE,
			       bytes[0], protocol, len == 1 ? NULL : &data);
	return min(ret, 0);
}

/**
 * ws0010_link_write() - send bytes in one transfer
 * @link: the link
 * @bytes: the bytes
 * @len: how many, from 1 to &ws0010_link.max_len
 *
 * Return: 0; -EMSGSIZE if nothing was sent, and &ws0010_link.max_len is now less
 * than @len; or another error, after which any of the bytes may have been lost.
 */
int ws0010_link_write(struct ws0010_link *link, const u8 *bytes, unsigned int len)
{
	struct i2c_adapter *adapter = link->client->adapter;
	ktime_t start;
	u32 ns;
	int ret;

	if (WARN_ON_ONCE(!len || len > link->stated_len))
		return -EINVAL;

	/* The wait behind another device is no part of the time. */
	i2c_lock_bus(adapter, I2C_LOCK_SEGMENT);
	start = ktime_get();
	ret = ws0010_link_transfer(link, bytes, len);
	ns = min_t(s64, ktime_sub(ktime_get(), start), WS0010_LINK_LONGEST_NS);
	i2c_unlock_bus(adapter, I2C_LOCK_SEGMENT);

	if (ret) {
		ret = ws0010_link_learn_limit(link, len, ret);
	} else {
		/* A coarse clock, or an adapter that returns early, can give a time of 0. */
		ns = max(ns, (len + 1) * WS0010_FASTEST_BYTE_NS);
		link->proven_len = max(link->proven_len, len);
		ws0010_link_learn_clock(link, len, ns);
		ws0010_link_learn_hold(link, len, ns);
	}
	link->max_len = min(link->adapter_len, link->hold_len);
	return ret;
}
EXPORT_SYMBOL_GPL(ws0010_link_write);

/*
 * Return: whether a byte takes less than @byte_ns, an earlier &ws0010_link.min_byte_ns,
 * so that writes which relied on that went too fast.
 *
 * &ws0010_link.max_byte_ns proves it where the adapter's overhead is small. On USB that
 * bound is too high to help, so also compare with the best guess: the sample's time less
 * the shortest write's. A frame can put the guess off a little, hence the eighth.
 */
bool ws0010_link_is_faster(const struct ws0010_link *link, u32 byte_ns)
{
	u32 likely_ns = (link->sample_ns - link->shortest_ns) / link->sample_len;

	return byte_ns > link->max_byte_ns ||
	       byte_ns - byte_ns / 8 > max(likely_ns, link->min_byte_ns);
}

static unsigned int ws0010_link_stated_len(const struct i2c_adapter *adapter, u32 functions)
{
	unsigned int len = 1;

	if (functions & I2C_FUNC_I2C)
		len = WS0010_LINK_MAX_LEN;
	else if (functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		len = 1 + I2C_SMBUS_BLOCK_MAX;
	else if (functions & I2C_FUNC_SMBUS_WRITE_BYTE_DATA)
		len = 2;

	if (adapter->quirks)
		len = min_not_zero(len, (unsigned int)adapter->quirks->max_write_len);
	return len;
}

/* This sends nothing. Until writes show more, the clock may be anything from 10 kHz to 1 MHz. */
void ws0010_link_init(struct ws0010_link *link, struct i2c_client *client)
{
	u32 functions = i2c_get_functionality(client->adapter);
	unsigned int len = ws0010_link_stated_len(client->adapter, functions);

	*link = (struct ws0010_link){
		.client = client,
		.functions = functions,
		.stated_len = len,
		.adapter_len = len,
		.hold_len = WS0010_LINK_SAFE_LEN,
		.max_len = min_t(unsigned int, len, WS0010_LINK_SAFE_LEN),
		.min_byte_ns = WS0010_FASTEST_BYTE_NS,
		.max_byte_ns = WS0010_LINK_LONGEST_NS,
		.shortest_ns = WS0010_LINK_LONGEST_NS,
		.sample_len = 1,
		.sample_ns = WS0010_LINK_LONGEST_NS,
	};
}
EXPORT_SYMBOL_GPL(ws0010_link_init);

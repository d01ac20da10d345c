/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_I2C_LINK_H
#define _WS0010_I2C_LINK_H

#include <linux/types.h>

struct i2c_client;

/* No write is longer than this. */
#define WS0010_LINK_MAX_LEN	192

/**
 * struct ws0010_link - writes to an I2C client, and what they have shown of its adapter
 * @client: the client
 * @functions: the adapter's, kept since asking for them can be a USB transfer
 * @stated_len: the longest write that the adapter says that it takes
 * @proven_len: the longest that has succeeded
 * @adapter_len: the longest that the adapter is thought to take
 * @hold_len: the longest that leaves the bus to other devices soon enough
 * @max_len: the longest that may be sent now: the lesser of those two
 * @min_byte_ns: a byte takes at least this long on the wire
 * @max_byte_ns: and at most this long
 * @shortest_ns: the least time that any write has taken
 * @sample_len: the length of the write that tells most about the clock
 * @sample_ns: the time that it took
 *
 * Only i2c-link.c writes these. Any write may change the lengths and times.
 */
struct ws0010_link {
	struct i2c_client *client;
	u32 functions;
	unsigned int stated_len;
	unsigned int proven_len;
	unsigned int adapter_len;
	unsigned int hold_len;
	unsigned int max_len;
	u32 min_byte_ns;
	u32 max_byte_ns;
	u32 shortest_ns;
	unsigned int sample_len;
	u32 sample_ns;
};

void ws0010_link_init(struct ws0010_link *link, struct i2c_client *client);
int ws0010_link_write(struct ws0010_link *link, const u8 *bytes, unsigned int len);
bool ws0010_link_is_faster(const struct ws0010_link *link, u32 byte_ns);

#endif

// SPDX-License-Identifier: GPL-2.0
/*
 * One device on an I2C bus. Only SMBus's shortest operations are used, since
 * nearly every adapter has them, and none has a limit that they would pass.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>

#include "common/cli.h"
#include "i2c.h"
#include "owner.h"

static int bus;

unsigned long i2c_open(const char *path, int address)
{
	unsigned long functions;
	const char *driver;

	bus = open(path, O_RDWR);
	if (bus < 0 && errno == EACCES)
		err(EXIT_SYSTEM, "%s (try sudo, or join the group that owns it)", path);
	if (bus < 0)
		err(EXIT_SYSTEM, "%s (is the bus enabled, and i2c-dev loaded?)", path);
	if (ioctl(bus, I2C_FUNCS, &functions))
		errx(EXIT_SYSTEM, "%s is not an I2C bus", path);

	driver = owner_of_address(path, address);
	if (driver)
		errx(EXIT_BUSY, "the driver %s holds %#x on %s:\n" OWNER_ADVICE, driver, address,
		     path);
	if (ioctl(bus, I2C_SLAVE, (unsigned long)address)) {
		if (errno != EBUSY)
			err(EXIT_SYSTEM, "%s", path);
		errx(EXIT_BUSY, "a driver holds %#x on %s: remove its overlay, or its device",
		     address, path);
	}
	return functions;
}

static int transfer(uint8_t direction, uint32_t size, uint8_t command, uint8_t byte)
{
	union i2c_smbus_data data = { .byte = byte };
	struct i2c_smbus_ioctl_data request = {
		.read_write = direction, .command = command, .size = size, .data = &data,
	};

	return ioctl(bus, I2C_SMBUS, &request) ? -1 : data.byte;
}

int i2c_read_byte(void)
{
	return transfer(I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0);
}

int i2c_write_byte(uint8_t byte)
{
	return transfer(I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, byte, 0);
}

int i2c_write_pair(uint8_t first, uint8_t second)
{
	return transfer(I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, first, second);
}

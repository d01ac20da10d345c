/* SPDX-License-Identifier: GPL-2.0 */
/* Which display's driver has a GPIO or an I2C address */

#ifndef OWNER_H
#define OWNER_H

#define OWNER_ADVICE	"run lcdctl test; or remove the display's overlay, and reboot"

/* These return the driver's name, or NULL. */
const char *owner_of_gpio(const char *chip, int offset);
const char *owner_of_address(const char *bus, int address);

#endif

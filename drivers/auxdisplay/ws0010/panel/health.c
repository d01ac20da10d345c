// SPDX-License-Identifier: GPL-2.0
/* What state a start has left a controller in, and telling the user when that changes */

#include "controller.h"

static void ws0010_report_loss(const struct ws0010_controller *ctl, int host_error)
{
	/* For a missing acknowledge, many I2C adapters give the second of these. */
	if (ctl->bus->i2c_address && (host_error == -ENXIO || host_error == -EREMOTEIO))
		dev_warn(ctl->dev, "nothing answers at I2C address 0x%02x\n",
			 ctl->bus->i2c_address);
	else if (host_error)
		dev_warn(ctl->dev, "%s does not respond (%pe); its text is kept\n", ctl->name,
			 ERR_PTR(host_error));
	else
		dev_warn(ctl->dev, "%s does not respond to reads; drawing it without them\n",
			 ctl->name);
}

/* A start or a recovery has ended, with 0 or an error from the host. */
void ws0010_health_started(struct ws0010_controller *ctl, int host_error)
{
	struct ws0010_health *health = &ctl->health;

	if (host_error || (ctl->bus->readable && !ctl->trust.bits)) {
		if (!health->unresponsive)
			ws0010_report_loss(ctl, host_error);
		health->state = host_error ? WS0010_LOST : WS0010_SILENT;
		WRITE_ONCE(health->unresponsive, true);
		return;
	}

	if (health->unresponsive)
		dev_info(ctl->dev, "%s is back\n", ctl->name);
	if (health->unresponsive || health->state != WS0010_UNSTARTED)
		WRITE_ONCE(health->recoveries, health->recoveries + 1);

	health->state = WS0010_RUNNING;
	health->has_answered = ctl->bus->readable;
	WRITE_ONCE(health->unresponsive, false);
}

/* The supply is about to go off, so the controller will need a start. */
void ws0010_health_powering_off(struct ws0010_controller *ctl)
{
	ctl->health.state = WS0010_UNSTARTED;
}

/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _WS0010_H
#define _WS0010_H

#include <linux/completion.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "glass.h"

/**
 * struct ws0010_power - a panel's supply and backlight
 * @vdd: the supply, or NULL
 * @backlight: the backlight's line, or NULL
 * @ready: when the panel will have come out of its power-on reset
 * @on: the supply is on, or taken to be
 * @lit: what the backlight was last set to, or -1 if that is in doubt
 */
struct ws0010_power {
	struct regulator *vdd;
	struct gpio_desc *backlight;
	ktime_t ready;
	bool on;
	int lit;
};

enum ws0010_state {
	WS0010_COLD,	/* not started since it got power */
	WS0010_GOOD,
	WS0010_LOST,	/* found wrong, and not yet restored */
	WS0010_STOPPED,	/* suspended, shut down or unbound */
};

/**
 * struct ws0010 - one display
 * @dev: the bound device
 * @buffer_width: the internal-buffer-width property, or 0
 * @lock: guards @screen. It is never held while waiting for the panel.
 * @screen: what the glass should show
 * @stale: @screen has changed since @frame was taken; needs no lock
 * @panel_lock: guards all that follows, and the bus; taken before @lock
 * @glass: what the panel holds
 * @power: its supply and backlight
 * @frame: @screen when it was last looked at
 * @changed: when that last differed from the time before
 * @state: how the panel is; may be read without the lock
 * @recoveries: as in sysfs; likewise
 * @check_interval_ms: as in sysfs; likewise
 * @idle_timeout_s: as in sysfs; likewise
 * @retry: while the panel is lost, no attempt is made before this
 * @cycle: nor is its supply cycled before this
 * @cycle_ms: the wait after the next cycle
 * @tried: completes when @state says something, after each start
 * @update_work: follows a change of @screen, or retries a lost panel
 * @check_work: the periodic check, or the blind redraw
 * @idle_work: darkens an unchanged glass
 */
struct ws0010 {
	struct device *dev;
	u32 buffer_width;

	struct mutex lock; /* see above */
	struct ws0010_screen screen;
	bool stale;

	struct mutex panel_lock; /* see above */
	struct ws0010_glass glass;
	struct ws0010_power power;
	struct ws0010_frame frame;
	ktime_t changed;
	enum ws0010_state state;
	unsigned int recoveries;
	unsigned int check_interval_ms;
	unsigned int idle_timeout_s;
	ktime_t retry;
	ktime_t cycle;
	unsigned int cycle_ms;
	struct completion tried;
	struct delayed_work update_work;
	struct delayed_work check_work;
	struct delayed_work idle_work;
};

extern struct workqueue_struct *ws0010_workqueue;

/* cdev/cdev.c or mainline.c: the front end, which lasts as long as the binding */
int ws0010_front_register(struct ws0010 *ws);
void ws0010_front_resized(struct ws0010 *ws);	/* under ws->lock */

/* refresh.c: when the glass is brought up to date */
void ws0010_refresh_init(struct ws0010 *ws);
void ws0010_refresh_start(struct ws0010 *ws);
void ws0010_refresh_stop(struct ws0010 *ws);
void ws0010_refresh_soon(struct ws0010 *ws);
int ws0010_refresh_now(struct ws0010 *ws);
void ws0010_refresh_set_check(struct ws0010 *ws, unsigned int ms);
void ws0010_refresh_set_idle(struct ws0010 *ws, unsigned int seconds);

/* heal.c: showing ws->frame, whatever has befallen the panel; under ws->panel_lock */
int ws0010_show(struct ws0010 *ws, bool dark, bool check);

/* power.c; under ws->panel_lock once the display is running */
int ws0010_power_get(struct ws0010 *ws);
int ws0010_power_on(struct ws0010 *ws);
void ws0010_power_off(struct ws0010 *ws);
void ws0010_power_wait(struct ws0010 *ws);
int ws0010_power_backlight(struct ws0010 *ws, bool lit);

#endif

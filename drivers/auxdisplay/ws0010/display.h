/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One display: a screen that writers change, a panel that shows it, and the
 * refresh between them. Documentation/architecture.rst describes the layers.
 */

#ifndef _WS0010_DISPLAY_H
#define _WS0010_DISPLAY_H

#include <linux/completion.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "panel/panel.h"
#include "screen/screen.h"

/* Room for the names of all of a controller's font tables */
#define WS0010_FONT_LIST_MAX	96
#define WS0010_FONT_AUTO_NAME	"auto"

#define WS0010_DEFAULT_STEP_MS	300

/**
 * struct ws0010_power - the panel's supply
 * @vdd: its regulator, or NULL
 * @on: the supply is on, or taken to be; may be read without the lock
 * @cycle_at: when to switch it off and on, if the panel still seems hung; 0 while
 *	the panel responds, and KTIME_MAX once that has been tried
 */
struct ws0010_power {
	struct regulator *vdd;
	bool on;
	ktime_t cycle_at;
};

/**
 * struct ws0010_backlight - the backlight
 * @gpio: the line that switches it, or NULL
 * @device: or its backlight device, or NULL
 * @led: the line as an LED
 * @on: what it was last set to; may be read without the lock
 * @known: the line is known to be at @on
 * @failing: the last attempt to set it failed, and that has been logged
 */
struct ws0010_backlight {
	struct gpio_desc *gpio;
	struct backlight_device *device;
	struct led_classdev led;
	bool on;
	bool known;
	bool failing;
};

/**
 * struct ws0010_scroll - when the marquees move
 * @step_ms: as in sysfs; may be read without the lock
 * @next_step: the time of the next step
 * @moving: the last refresh found something to move
 */
struct ws0010_scroll {
	unsigned int step_ms;
	ktime_t next_step;
	bool moving;
};

/**
 * struct ws0010 - one display
 * @dev: the bound device
 * @label: its lasting name, with nothing in it that a file name should not have
 * @buffer_width: as in sysfs; guarded by @screen_lock
 * @screen_lock: guards @screen, @scroll, @stray_reported and @flash_end. It is
 *	never held while waiting for the panel.
 * @screen: what the display should show
 * @scroll: when its marquees move
 * @stray_reported: the log has been told of bytes that are not UTF-8
 * @flash_end: the backlight is on until then, whatever @screen says
 * @screen_changed: @screen has changed since @frame was rendered; needs no lock
 * @panel_lock: guards all that follows; taken before @screen_lock
 * @panel: the hardware
 * @power: its supply
 * @backlight: its backlight
 * @running: the display is not suspended, shut down or unbound
 * @frame: @screen when it was last rendered
 * @last_change: when that last differed from the frame before
 * @last_switched: when the backlight was last set through its LED
 * @check_interval_ms: as in sysfs; may be read without the lock
 * @idle_timeout_s: likewise
 * @backlight_timeout_s: likewise
 * @keep_at_shutdown: on_shutdown in sysfs is "keep"; needs no lock
 * @first_refresh: completes after the first refresh since probe or resume
 * @update_work: refreshes after a change of @screen
 * @retry_work: refreshes while the panel does not respond
 * @check_work: the periodic check
 * @timeout_work: refreshes for a marquee's step, the end of a flash, or an idle timeout
 */
struct ws0010 {
	struct device *dev;
	const char *label;
	u32 buffer_width;

	struct mutex screen_lock; /* see above */
	struct ws0010_screen screen;
	struct ws0010_scroll scroll;
	bool stray_reported;
	ktime_t flash_end;
	bool screen_changed;

	struct mutex panel_lock; /* see above */
	struct ws0010_panel *panel;
	struct ws0010_power power;
	struct ws0010_backlight backlight;
	bool running;
	struct ws0010_frame frame;
	ktime_t last_change;
	ktime_t last_switched;
	unsigned int check_interval_ms;
	unsigned int idle_timeout_s;
	unsigned int backlight_timeout_s;
	bool keep_at_shutdown;
	struct completion first_refresh;
	struct delayed_work update_work;
	struct delayed_work retry_work;
	struct delayed_work check_work;
	struct delayed_work timeout_work;
};

extern struct workqueue_struct *ws0010_workqueue;

/* The front end, front/cdev.c or front/kernel-core.c, provides these. */
extern const bool ws0010_front_passes_overflow;	/* the screen sees text that does not fit */
int ws0010_front_register(struct ws0010 *ws);
void ws0010_front_resized(struct ws0010 *ws);	/* under screen_lock */

/* names.c */
bool ws0010_name_matches(const char *name, const char *value);
int ws0010_find_font(const struct ws0010 *ws, const char *name);
void ws0010_list_fonts(const struct ws0010 *ws, char *buf, size_t size);

/* front/stray.c */
void ws0010_report_stray_byte(struct ws0010 *ws, u8 byte);	/* under screen_lock */

/* scroll.c: when the marquees move; under screen_lock */
void ws0010_scroll_set_step(struct ws0010 *ws, unsigned int ms);
bool ws0010_scroll_step_if_due(struct ws0010 *ws);
ktime_t ws0010_scroll_plan(struct ws0010 *ws, bool lit);

/* refresh.c: when to draw */
void ws0010_refresh_init(struct ws0010 *ws);
void ws0010_refresh_start(struct ws0010 *ws);
void ws0010_refresh_stop(struct ws0010 *ws, bool keep);
void ws0010_refresh_soon(struct ws0010 *ws);
int ws0010_refresh_now(struct ws0010 *ws);
void ws0010_set_check_interval(struct ws0010 *ws, unsigned int ms);
void ws0010_set_timeout(struct ws0010 *ws, unsigned int *timeout, unsigned int seconds);
void ws0010_switch_backlight(struct ws0010 *ws, bool on);
void ws0010_flash_backlight(struct ws0010 *ws);		/* under screen_lock */

/* power.c; under panel_lock once the display is running */
int ws0010_power_get(struct ws0010 *ws);
int ws0010_power_on(struct ws0010 *ws);
void ws0010_power_off(struct ws0010 *ws);
bool ws0010_power_cycle_if_due(struct ws0010 *ws);

/* backlight.c */
int ws0010_backlight_get(struct ws0010 *ws);
int ws0010_backlight_add_led(struct ws0010 *ws);
void ws0010_backlight_set(struct ws0010 *ws, bool on);	/* under panel_lock */

#endif

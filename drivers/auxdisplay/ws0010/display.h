/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One display: screens that writers change, a panel that shows the top one, and the
 * worker between them. Documentation/architecture.rst describes the layers.
 * Each struct here is written only by the file that its comment names.
 */

#ifndef _WS0010_DISPLAY_H
#define _WS0010_DISPLAY_H

#include <linux/completion.h>
#include <linux/device.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#include "panel/panel.h"
#include "screen/screen.h"

/* Room for the names of all of a controller's font tables */
#define WS0010_FONT_LIST_MAX	96
#define WS0010_FONT_AUTO_NAME	"auto"

#define WS0010_DEFAULT_STEP_MS	300

/**
 * struct ws0010_power - the panel's supply; written by power.c, in probe and the worker
 * @vdd: its regulator, or NULL
 * @on: the supply is on, or taken to be; any task may read this
 * @cycle_at: when to switch it off and on, if the panel still seems hung; 0 while
 *	the panel responds, and KTIME_MAX once that has been tried
 */
struct ws0010_power {
	struct regulator *vdd;
	bool on;
	ktime_t cycle_at;
};

/**
 * struct ws0010_backlight - the backlight; written by backlight.c, in probe and the worker
 * @gpio: the line that switches it, or NULL
 * @device: or its backlight device, or NULL
 * @on: what it was last set to; any task may read this
 * @known: the line is known to be at @on
 * @recoveries: the panel's count of them when the line was last set
 * @failing: the last attempt to set it failed, and that has been logged
 */
struct ws0010_backlight {
	struct gpio_desc *gpio;
	struct backlight_device *device;
	bool on;
	bool known;
	unsigned int recoveries;
	bool failing;
};

/**
 * struct ws0010_scroll - when the marquees move; written by scroll.c, under screen_lock
 * @step_ms: as in sysfs
 * @next_step: the time of the next step
 * @moving: the last refresh found something to move
 */
struct ws0010_scroll {
	unsigned int step_ms;
	ktime_t next_step;
	bool moving;
};

enum ws0010_timeout { WS0010_IDLE_TIMEOUT, WS0010_BACKLIGHT_TIMEOUT, WS0010_TIMEOUTS };

/**
 * struct ws0010_idle - when the display goes dark; written by idle.c, under screen_lock
 * @timeouts_s: idle_timeout_s and backlight_timeout_s in sysfs
 * @on_request: wake_on in sysfs is "request"
 * @frame: what a new frame must differ from, to be a change
 * @blank_since: when the screen was cleared, while that is not yet a change; else 0
 * @woken: when the timeouts last began
 * @light_woken: when they last began for the backlight alone
 */
struct ws0010_idle {
	unsigned int timeouts_s[WS0010_TIMEOUTS];
	bool on_request;
	struct ws0010_frame frame;
	ktime_t blank_since;
	ktime_t woken;
	ktime_t light_woken;
};

/**
 * struct ws0010_upkeep - when the panel is checked and rewritten; written by upkeep.c
 * @interval_ms: check_interval_ms in sysfs
 * @round_start: when the last round began
 * @last_rewrite: when the last rewrite began
 * @cost_ns: what the last round has cost, by ws0010_panel_awake_ns()
 *
 * Any task may set or read the first, and the rest are the worker's.
 */
struct ws0010_upkeep {
	unsigned int interval_ms;
	ktime_t round_start;
	ktime_t last_rewrite;
	s64 cost_ns;
};

enum ws0010_refresh_state {
	WS0010_REFRESH_STOPPED,		/* before probe; or suspended, shut down or unbound */
	WS0010_REFRESH_STARTING,	/* the next refresh is the first */
	WS0010_REFRESH_RUNNING,
	WS0010_REFRESH_STOP_DARK,	/* the next is the last, and switches all off */
	WS0010_REFRESH_STOP_LIT,	/* the next is the last, and leaves the text */
};

/**
 * struct ws0010_refresh - the worker, which alone touches the panel; written by refresh.c
 * @thread: runs the refreshes
 * @init_count: for the frames; the thread's own
 * @first_done: completes after the first refresh since probe or resume
 * @wait: for @served and @state
 * @lock: guards the rest. It may be taken under screen_lock.
 * @state: see &enum ws0010_refresh_state
 * @next_run: when the next refresh is due, or KTIME_MAX
 * @gather_end: no refresh begins before this, since a writer may have more to write; or 0
 * @gatherer: that writer, or NULL if there are several
 * @busy: the worker has begun a refresh, and has not rested or waited for a writer since
 * @requests: how often a writer has asked for a refresh
 * @served: what that was when the last finished refresh began
 * @result: that refresh's result
 */
struct ws0010_refresh {
	struct task_struct *thread;
	u8 init_count;
	struct completion first_done;
	wait_queue_head_t wait;
	spinlock_t lock; /* see above */
	enum ws0010_refresh_state state;
	ktime_t next_run;
	ktime_t gather_end;
	const void *gatherer;
	bool busy;
	u64 requests;
	u64 served;
	int result;
};

/**
 * struct ws0010 - one display
 * @dev: the bound device; set by probe.c
 * @label: its lasting name, with nothing in it that a file name should not have; likewise
 * @panel: the hardware; likewise
 * @keep_at_shutdown: on_shutdown in sysfs is "keep"; written by sysfs.c, with no lock
 * @screen_lock: guards the next five, and what the structs below say. A writer holds it
 *	for one piece of a write, and the worker while it renders; nobody over a transfer.
 * @screen: the main screen. Its geometry, font and overflow modes are those in sysfs.
 * @notices: the screens that cover it; written by notice.c
 * @buffer_width: as in sysfs; set by probe.c, and then written by sysfs.c
 * @encoding: as in sysfs; written by sysfs.c
 * @stray_reported: the log has been told of bytes that are not UTF-8; written by front/stray.c
 * @scroll: when its marquees move
 * @idle: when it goes dark
 * @upkeep: when the panel is checked and rewritten
 * @power: the panel's supply
 * @backlight: its backlight
 * @refresh: the worker
 */
struct ws0010 {
	struct device *dev;
	const char *label;
	struct ws0010_panel *panel;
	bool keep_at_shutdown;

	struct mutex screen_lock; /* see above */
	struct ws0010_screen screen;
	struct list_head notices;
	u32 buffer_width;
	enum ws0010_encoding encoding;
	bool stray_reported;

	struct ws0010_scroll scroll;
	struct ws0010_idle idle;
	struct ws0010_upkeep upkeep;
	struct ws0010_power power;
	struct ws0010_backlight backlight;
	struct ws0010_refresh refresh;
};

/* The front end, front/cdev.c or front/kernel-core.c, provides these. */
extern const bool ws0010_front_passes_overflow;	/* the screen sees text that does not fit */
int ws0010_front_register(struct ws0010 *ws);
void ws0010_front_resized(struct ws0010 *ws);	/* under screen_lock */

/* front/stray.c */
void ws0010_report_stray_byte(struct ws0010 *ws, u8 byte);	/* under screen_lock */

/* names.c */
bool ws0010_name_matches(const char *name, const char *value);
int ws0010_find_font(const struct ws0010 *ws, const char *name);
void ws0010_list_fonts(const struct ws0010 *ws, char *buf, size_t size);

/* notice.c; under screen_lock */
struct ws0010_screen *ws0010_top_screen(struct ws0010 *ws);
struct ws0010_screen *ws0010_screen_below(struct ws0010 *ws, struct ws0010_screen *screen);
bool ws0010_notice_is_timed(struct ws0010 *ws);
int ws0010_notice_start(struct ws0010 *ws, struct ws0010_screen **target, unsigned int seconds);
void ws0010_notice_end(struct ws0010 *ws, struct ws0010_screen **target);
bool ws0010_notice_close(struct ws0010 *ws, struct ws0010_screen **target);
ktime_t ws0010_notice_expire(struct ws0010 *ws);
void ws0010_notice_end_all(struct ws0010 *ws);

/* scroll.c; under screen_lock */
void ws0010_scroll_set_step(struct ws0010 *ws, unsigned int ms);
bool ws0010_scroll_step_if_due(struct ws0010 *ws);
ktime_t ws0010_scroll_plan(struct ws0010 *ws, bool lit, s64 cost_ns);

/* idle.c; under screen_lock. A refresh must follow the first four. */
void ws0010_idle_wake(struct ws0010 *ws);
void ws0010_idle_set_timeout(struct ws0010 *ws, enum ws0010_timeout which, unsigned int seconds);
void ws0010_idle_set_wake_on(struct ws0010 *ws, bool request);
void ws0010_idle_led_set(struct ws0010 *ws, bool on);
void ws0010_idle_note_frame(struct ws0010 *ws, const struct ws0010_frame *frame);
void ws0010_idle_note_step(struct ws0010 *ws, const struct ws0010_frame *frame);
ktime_t ws0010_idle_apply(struct ws0010 *ws, struct ws0010_frame *frame);
bool ws0010_idle_is_asleep(struct ws0010 *ws);

/* upkeep.c */
void ws0010_upkeep_init(struct ws0010 *ws);
void ws0010_upkeep_set_interval(struct ws0010 *ws, unsigned int ms);
void ws0010_upkeep_start(struct ws0010 *ws);
ktime_t ws0010_upkeep_run(struct ws0010 *ws, bool lit, s64 render_ns);

/* power.c */
int ws0010_power_get(struct ws0010 *ws);
int ws0010_power_on(struct ws0010 *ws);
void ws0010_power_off(struct ws0010 *ws);
bool ws0010_power_cycle_if_due(struct ws0010 *ws);

/* backlight.c */
int ws0010_backlight_get(struct ws0010 *ws);
void ws0010_backlight_forget(struct ws0010 *ws);
void ws0010_backlight_set(struct ws0010 *ws, bool on);

/* refresh.c */
int ws0010_refresh_add(struct ws0010 *ws);
void ws0010_refresh_start(struct ws0010 *ws);
void ws0010_refresh_stop(struct ws0010 *ws, bool keep);
void ws0010_refresh_gather(struct ws0010 *ws, const void *writer);	/* under screen_lock */
void ws0010_refresh_end_gather(struct ws0010 *ws, const void *writer);
void ws0010_refresh_soon(struct ws0010 *ws);
void ws0010_refresh_at_once(struct ws0010 *ws);
int ws0010_refresh_and_wait(struct ws0010 *ws);
int ws0010_refresh_wait_first(struct ws0010 *ws);

/* led.c */
int ws0010_led_add(struct ws0010 *ws);

#endif

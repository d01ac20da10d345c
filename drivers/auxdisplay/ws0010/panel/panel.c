// SPDX-License-Identifier: GPL-2.0
/*
 * The functions of panel.h, in terms of the panel's one or two controllers. A draw, a
 * check or a rewrite returns its faults to this file, which passes them to recovery.c.
 */

#include <linux/export.h>
#include <linux/overflow.h>

#include "controller.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

/*
 * A rewrite is done in parts, with a draw between two. A part begins no further step
 * after this long. With the longest step, it then holds a write up by under 20 ms,
 * unless the bus is as slow as I2C over USB.
 */
#define WS0010_REWRITE_PART_MS	4

#define WS0010_CHECKS	(WS0010_TRUST_BUSY_FLAG | WS0010_TRUST_ADDRESS | WS0010_TRUST_RAM)
static const char * const ws0010_check_names[WS0010_CHECKS + 1] = {
	"none", "busy-flag", "address", "busy-flag address",
	"ram", "busy-flag ram", "address ram", "busy-flag address ram",
};

/**
 * struct ws0010_panel - one module; written by this file
 * @info: what it can do
 * @bus: the way to it
 * @contrast: what the next draw gives it; any task may set this
 * @checks: the index in ws0010_check_names of what all its controllers are trusted for
 * @checks_logged: mask of the values of @checks that have been logged
 * @rewrite_turn: counts the steps of rewrites, which the controllers take in turn
 * @controllers: from the top of the display down
 */
struct ws0010_panel {
	struct ws0010_panel_info info;
	struct ws0010_bus *bus;
	unsigned int contrast;
	unsigned int checks;
	unsigned long checks_logged;
	unsigned int rewrite_turn;
	struct ws0010_controller controllers[];
};

const struct ws0010_interfaces *ws0010_chip_interfaces(const struct ws0010_chip *chip)
{
	return &chip->interfaces;
}
EXPORT_SYMBOL_GPL(ws0010_chip_interfaces);

/**
 * ws0010_panel_create() - describe a panel, and send nothing to it yet
 * @dev: the device, which manages the memory
 * @chip: the kind of its controllers
 * @bus: the way to it
 * @write_time_us: how long a character takes, or %WS0010_DEFAULT_TIME
 * @clear_time_us: how long Clear takes, likewise
 *
 * Return: the panel, or an error pointer.
 */
struct ws0010_panel *ws0010_panel_create(struct device *dev, const struct ws0010_chip *chip,
					 struct ws0010_bus *bus, u32 write_time_us,
					 u32 clear_time_us)
{
	static const char * const halves[] = { "the panel's upper half", "the panel's lower half" };
	unsigned int count = bus->two_controllers ? 2 : 1;
	struct ws0010_features features = chip->features;
	struct ws0010_panel *panel;
	int options;

	options = chip->read_options ? chip->read_options(dev, &features) : 0;
	if (options < 0)
		return ERR_PTR(options);

	panel = devm_kzalloc(dev, struct_size(panel, controllers, count), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);

	panel->bus = bus;
	panel->contrast = chip->default_contrast;
	panel->info = (struct ws0010_panel_info){
		.features = features,
		.nr_controllers = count,
		.max_contrast = chip->max_contrast,
		.selects_font = chip->selects_font,
		.has_backlight = bus->ops->set_backlight,
		.readable = bus->readable,
	};
	if (bus->two_controllers)
		panel->info.features.has_one_line_mode = false;

	for (unsigned int i = 0; i < count; i++) {
		struct ws0010_controller *ctl = &panel->controllers[i];

		ctl->dev = dev;
		ctl->name = count == 1 ? "the panel" : halves[i];
		ctl->chip = chip;
		ctl->options = options;
		ctl->bus = bus;
		ws0010_timing_init(ctl, write_time_us, clear_time_us);
	}
	return panel;
}

/* The panel's supply has just come on. The next draw waits for its reset to end. */
void ws0010_panel_powered_on(struct ws0010_panel *panel)
{
	for (unsigned int i = 0; i < panel->info.nr_controllers; i++)
		ws0010_timing_powered_on(&panel->controllers[i]);
}

/* The panel's supply is about to go off, so all that it holds will be unknown. */
void ws0010_panel_powering_off(struct ws0010_panel *panel)
{
	for (unsigned int i = 0; i < panel->info.nr_controllers; i++) {
		ws0010_rewrite_cancel(&panel->controllers[i]);
		ws0010_health_powering_off(&panel->controllers[i]);
	}
	if (panel->bus->ops->release)
		panel->bus->ops->release(panel->bus);
}

/* Return: controller number @index, which the bus now leads to. */
static struct ws0010_controller *ws0010_panel_select(struct ws0010_panel *panel, unsigned int index)
{
	if (panel->bus->two_controllers)
		panel->bus->ops->select(panel->bus, index);
	return &panel->controllers[index];
}

/* Say once what reading is good for, and once more if that turns out otherwise. */
static void ws0010_panel_note_checks(struct ws0010_panel *panel)
{
	unsigned int checks = WS0010_CHECKS;

	for (unsigned int i = 0; i < panel->info.nr_controllers; i++) {
		checks &= panel->controllers[i].trust.bits;
		if (!ws0010_flag_is_usable(&panel->controllers[i]))
			checks &= ~WS0010_TRUST_BUSY_FLAG;
	}

	WRITE_ONCE(panel->checks, checks);
	if (checks && !__test_and_set_bit(checks, &panel->checks_logged))
		dev_info(panel->controllers[0].dev, "reads that work: %s\n",
			 ws0010_check_names[checks]);
}

/* Controller number @index has done something, which returned @ret. Cure any fault. */
static void ws0010_panel_result(struct ws0010_panel *panel, unsigned int index, int ret)
{
	/* On a write-only bus the fault is the host's, and so may have struck both controllers. */
	for (unsigned int i = 0; ret && i < panel->info.nr_controllers; i++)
		if (i == index || !panel->info.readable)
			ws0010_recover(ws0010_panel_select(panel, i), ret);

	/* Do this at once, so that "checks" in sysfs does not lag behind "status". */
	ws0010_panel_note_checks(panel);
}

static bool ws0010_is_writable(const struct ws0010_controller *ctl)
{
	return ctl->health.state == WS0010_RUNNING || ctl->health.state == WS0010_SILENT;
}

static void ws0010_panel_for_each(struct ws0010_panel *panel,
				  int (*action)(struct ws0010_controller *ctl))
{
	for (unsigned int i = 0; i < panel->info.nr_controllers; i++)
		if (ws0010_is_writable(&panel->controllers[i]))
			ws0010_panel_result(panel, i, action(ws0010_panel_select(panel, i)));
}

/*
 * The controllers take turns, so that each is written while the other is busy.
 * @done counts those in a row that have nothing left to send.
 */
static void ws0010_panel_draw_text(struct ws0010_panel *panel)
{
	unsigned int count = panel->info.nr_controllers;

	for (unsigned int i = 0, done = 0; done < count; i = (i + 1) % count) {
		struct ws0010_controller *ctl = ws0010_panel_select(panel, i);

		done++;
		if (ws0010_is_writable(ctl) && ws0010_draw_pending(ctl)) {
			ws0010_panel_result(panel, i, ws0010_draw_step(ctl));
			done = 0;
		}
	}
}

/* Get a controller ready to be drawn, whatever its state. Return: 0, or a fault. */
static int ws0010_panel_prepare(struct ws0010_controller *ctl, enum ws0010_change change)
{
	int ret = 0;

	switch (ctl->health.state) {
	case WS0010_UNSTARTED:
		ws0010_first_start(ctl);
		break;
	case WS0010_RUNNING:
		ret = ws0010_apply_change(ctl, change);
		break;
	case WS0010_SILENT:
		ret = ws0010_apply_change(ctl, change);
		if (!ret)
			ret = ws0010_retry_silent(ctl);
		break;
	case WS0010_LOST:
		ws0010_retry_lost(ctl);
		break;
	}
	return ret;
}

/**
 * ws0010_panel_draw() - show a frame, after a start if one is needed
 * @panel: the panel
 * @frame: what it should show
 * @verify: make sure that it responds even if the frame is the same as the last
 *
 * Return: 0, or -EIO if it does not respond.
 */
int ws0010_panel_draw(struct ws0010_panel *panel, const struct ws0010_frame *frame, bool verify)
{
	unsigned int count = panel->info.nr_controllers;
	enum ws0010_change changes[2];
	bool needed = verify;

	for (unsigned int i = 0; i < count; i++) {
		changes[i] = ws0010_set_target(&panel->controllers[i], frame,
					       ws0010_panel_contrast(panel), i);
		needed |= changes[i] != WS0010_NO_CHANGE ||
			  panel->controllers[i].health.state != WS0010_RUNNING;
	}
	if (!needed)
		return 0;

	for (unsigned int i = 0; i < count; i++) {
		struct ws0010_controller *ctl = ws0010_panel_select(panel, i);

		ws0010_panel_result(panel, i, ws0010_panel_prepare(ctl, changes[i]));
	}

	ws0010_panel_for_each(panel, ws0010_draw_begin);
	ws0010_panel_draw_text(panel);
	ws0010_panel_for_each(panel, ws0010_draw_end);
	return ws0010_panel_responds(panel) ? 0 : -EIO;
}

/* Look for a fault in a readable panel. */
void ws0010_panel_check(struct ws0010_panel *panel)
{
	for (unsigned int i = 0; i < panel->info.nr_controllers; i++)
		if (panel->controllers[i].health.state == WS0010_RUNNING)
			ws0010_panel_result(panel, i, ws0010_check(ws0010_panel_select(panel, i)));
}

void ws0010_panel_begin_rewrite(struct ws0010_panel *panel)
{
	for (unsigned int i = 0; i < panel->info.nr_controllers; i++)
		if (ws0010_is_writable(&panel->controllers[i]))
			ws0010_rewrite_begin(&panel->controllers[i]);
}

bool ws0010_panel_is_rewriting(const struct ws0010_panel *panel)
{
	for (unsigned int i = 0; i < panel->info.nr_controllers; i++)
		if (panel->controllers[i].rewrite.step != WS0010_REWRITE_NONE)
			return true;
	return false;
}

/* Do the next part of the rewrite. */
void ws0010_panel_rewrite(struct ws0010_panel *panel)
{
	ktime_t end = ktime_add_ms(ktime_get(), WS0010_REWRITE_PART_MS);

	while (ws0010_panel_is_rewriting(panel) && ktime_before(ktime_get(), end)) {
		unsigned int i = panel->rewrite_turn++ % panel->info.nr_controllers;

		ws0010_panel_result(panel, i, ws0010_rewrite_step(ws0010_panel_select(panel, i)));
	}
}

/*
 * Return: a clock that stands still while the worker sleeps for a controller. Then it
 * uses neither the processor nor the bus; at all other times it may be using either.
 */
s64 ws0010_panel_awake_ns(const struct ws0010_panel *panel)
{
	s64 ns = ktime_get_ns();

	for (unsigned int i = 0; i < panel->info.nr_controllers; i++)
		ns -= panel->controllers[i].timing.slept_ns;
	return ns;
}

/*
 * Return: whether cutting the supply might help: a controller has stopped answering, or
 * answers only that it is busy. One that has never answered may just be write-only.
 */
bool ws0010_panel_seems_hung(const struct ws0010_panel *panel)
{
	for (unsigned int i = 0; i < panel->info.nr_controllers; i++) {
		const struct ws0010_controller *ctl = &panel->controllers[i];

		if (ctl->health.state == WS0010_SILENT &&
		    (ctl->health.has_answered || ctl->trust.answer == WS0010_ANSWER_WRONG_BUSY))
			return true;
	}
	return false;
}

/* Return: whether the host cannot write to one of the controllers. */
bool ws0010_panel_is_lost(const struct ws0010_panel *panel)
{
	for (unsigned int i = 0; i < panel->info.nr_controllers; i++)
		if (panel->controllers[i].health.state == WS0010_LOST)
			return true;
	return false;
}

/* Return: 0, or an error from the host. */
int ws0010_panel_set_backlight(struct ws0010_panel *panel, bool on)
{
	return panel->info.has_backlight ? panel->bus->ops->set_backlight(panel->bus, on) : 0;
}

const struct ws0010_panel_info *ws0010_panel_info(const struct ws0010_panel *panel)
{
	return &panel->info;
}

/* Return: why the panel cannot have that size, or NULL if it can. */
const char *ws0010_panel_size_error(const struct ws0010_panel *panel, u32 cols, u32 rows)
{
	const struct ws0010_chip *chip = panel->controllers[0].chip;

	if (chip->max_cols && (cols > chip->max_cols || rows > chip->max_rows))
		return "is more than this controller drives";
	return ws0010_geometry_error(cols, rows, panel->info.nr_controllers);
}

unsigned int ws0010_panel_contrast(const struct ws0010_panel *panel)
{
	return READ_ONCE(panel->contrast);
}

/* @contrast is at most &ws0010_panel_info.max_contrast. A draw must follow. */
void ws0010_panel_set_contrast(struct ws0010_panel *panel, unsigned int contrast)
{
	WRITE_ONCE(panel->contrast, contrast);
}

bool ws0010_panel_responds(const struct ws0010_panel *panel)
{
	for (unsigned int i = 0; i < panel->info.nr_controllers; i++)
		if (READ_ONCE(panel->controllers[i].health.unresponsive))
			return false;
	return true;
}

/* Return: how often a controller was found wrong, and then started again. */
unsigned int ws0010_panel_recoveries(const struct ws0010_panel *panel)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < panel->info.nr_controllers; i++)
		count += READ_ONCE(panel->controllers[i].health.recoveries);
	return count;
}

/* Return: what reading is trusted for, as in sysfs. */
const char *ws0010_panel_checks(const struct ws0010_panel *panel)
{
	return ws0010_check_names[READ_ONCE(panel->checks)];
}

/* Give the first controller's busy times for a character and for Clear; 0 if not seen. */
void ws0010_panel_busy_times(const struct ws0010_panel *panel, u32 *write_us, u32 *clear_us)
{
	const struct ws0010_controller *ctl = &panel->controllers[0];

	*write_us = DIV_ROUND_UP(ws0010_job_seen_ns(ctl, WS0010_JOB_DATA), NSEC_PER_USEC);
	*clear_us = DIV_ROUND_UP(ws0010_job_seen_ns(ctl, WS0010_JOB_CLEAR), NSEC_PER_USEC);
}

// SPDX-License-Identifier: GPL-2.0
/* The functions of panel.h, in terms of the panel's one or two controllers */

#include <linux/delay.h>
#include <linux/overflow.h>

#include "controller.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

#define WS0010_MAX_CONTROLLERS	2

/* The index has a bit each for the busy flag, the address counter and RAM. */
static const char * const ws0010_check_names[] = {
	"none", "busy-flag", "address", "busy-flag address",
	"ram", "busy-flag ram", "address ram", "busy-flag address ram",
};

/**
 * struct ws0010_panel - one module
 * @info: what it can do
 * @bus: the way to it
 * @ready: when it will have come out of its power-on reset
 * @checks: the index in ws0010_check_names of what all its controllers are trusted for
 * @checks_logged: mask of the values of @checks that have been logged
 * @controllers: from the top of the display down
 */
struct ws0010_panel {
	struct ws0010_panel_info info;
	struct ws0010_bus *bus;
	ktime_t ready;
	unsigned int checks;
	unsigned long checks_logged;
	struct ws0010_controller controllers[];
};

/**
 * ws0010_panel_create() - describe a panel, and send nothing to it yet
 * @dev: the device, which manages the memory
 * @chip: the kind of its controllers
 * @bus: the way to it
 * @write_time_us: how long a character takes, or %WS0010_DEFAULT_TIME
 * @clear_time_us: how long Clear takes, likewise
 *
 * Return: the panel, or NULL if there is no memory.
 */
struct ws0010_panel *ws0010_panel_create(struct device *dev, const struct ws0010_chip *chip,
					 struct ws0010_bus *bus, u32 write_time_us,
					 u32 clear_time_us)
{
	static const char * const halves[] = { "the panel's upper half", "the panel's lower half" };
	unsigned int count = bus->two_controllers ? 2 : 1;
	struct ws0010_panel *panel;

	panel = devm_kzalloc(dev, struct_size(panel, controllers, count), GFP_KERNEL);
	if (!panel)
		return NULL;

	panel->bus = bus;
	panel->info = (struct ws0010_panel_info){
		.fonts = chip->fonts,
		.nr_fonts = chip->nr_fonts,
		.nr_controllers = count,
		.selects_font = chip->selects_font,
		.has_backlight = bus->ops->set_backlight,
		.has_one_line_mode = chip->has_one_line_mode && count == 1,
		.readable = bus->readable,
	};
	for (unsigned int i = 0; i < count; i++) {
		struct ws0010_controller *ctl = &panel->controllers[i];

		ctl->dev = dev;
		ctl->name = count == 1 ? "the panel" : halves[i];
		ctl->chip = chip;
		ctl->bus = bus;
		ws0010_timing_init(ctl, write_time_us, clear_time_us);
	}
	return panel;
}

/* The panel's supply has just come on. The next draw waits for its reset to end. */
void ws0010_panel_start(struct ws0010_panel *panel)
{
	panel->ready = ktime_add_ms(ktime_get(), panel->controllers[0].chip->power_on_ms);
}

/* The panel's supply is about to go off, so all that it holds will be unknown. */
void ws0010_panel_stop(struct ws0010_panel *panel)
{
	for (unsigned int i = 0; i < panel->info.nr_controllers; i++)
		panel->controllers[i].recovery.state = WS0010_UNKNOWN;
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
	unsigned int checks = ARRAY_SIZE(ws0010_check_names) - 1;

	for (unsigned int i = 0; i < panel->info.nr_controllers; i++) {
		const struct ws0010_controller *ctl = &panel->controllers[i];

		checks &= ws0010_trusts(ctl, WS0010_TRUST_BUSY_FLAG) |
			  ws0010_trusts(ctl, WS0010_TRUST_ADDRESS) << 1 |
			  ws0010_trusts(ctl, WS0010_TRUST_DDRAM) << 2;
	}

	WRITE_ONCE(panel->checks, checks);
	if (checks && !__test_and_set_bit(checks, &panel->checks_logged))
		dev_info(panel->controllers[0].dev, "reads that work: %s\n",
			 ws0010_check_names[checks]);
}

static int ws0010_panel_update(struct ws0010_panel *panel, const struct ws0010_frame *frame,
			       const bool *stop_early)
{
	unsigned int upper_recoveries = panel->controllers[0].recovery.count;
	unsigned int recoveries = ws0010_panel_recoveries(panel);
	unsigned int count = panel->info.nr_controllers;
	int results[WS0010_MAX_CONTROLLERS] = {};
	ktime_t now = ktime_get();

	if (ktime_before(now, panel->ready))
		msleep(ktime_ms_delta(panel->ready, now) + 1);

	for (unsigned int i = 0; i < count; i++) {
		struct ws0010_controller *ctl = ws0010_panel_select(panel, i);

		results[i] = ws0010_update_begin(ctl, ws0010_take_frame(ctl, frame, i), stop_early);
	}

	/* The controllers take turns, so that each is written while the other is busy. */
	while (results[0] > 0 || results[1] > 0)
		for (unsigned int i = 0; i < count; i++)
			if (results[i] > 0)
				results[i] = ws0010_draw_step(ws0010_panel_select(panel, i));

	for (unsigned int i = 0; i < count; i++) {
		ws0010_update_end(ws0010_panel_select(panel, i), results[i], stop_early);
		/* Its status is visible already, and the next controller may take long. */
		ws0010_panel_note_checks(panel);
	}

	/* A host that fails unseen does so for both controllers, but only one finds out. */
	if (count == 2 && !panel->info.readable &&
	    ws0010_panel_recoveries(panel) == recoveries + 1) {
		bool upper_found_out = panel->controllers[0].recovery.count != upper_recoveries;

		ws0010_update_end(ws0010_panel_select(panel, upper_found_out), -EIO, NULL);
	}

	return ws0010_panel_responds(panel) ? 0 : -EIO;
}

/* Show @frame, after a recovery if one is needed. Return: 0, or -EIO if there is no response. */
int ws0010_panel_draw(struct ws0010_panel *panel, const struct ws0010_frame *frame)
{
	return ws0010_panel_update(panel, frame, NULL);
}

/**
 * ws0010_panel_check() - show a frame, and look for faults that a draw would miss
 * @panel: the panel
 * @frame: what it should show
 * @stop_early: the check stops early once this is true
 *
 * A panel that cannot be read is started and drawn again instead, and stays lit.
 *
 * Return: as ws0010_panel_draw().
 */
int ws0010_panel_check(struct ws0010_panel *panel, const struct ws0010_frame *frame,
		       const bool *stop_early)
{
	return ws0010_panel_update(panel, frame, stop_early);
}

/*
 * Return: whether cutting the supply might help. A controller has stopped answering,
 * or it answers only that it is busy. One that was never heard may well be lit.
 */
bool ws0010_panel_seems_hung(const struct ws0010_panel *panel)
{
	for (unsigned int i = 0; i < panel->info.nr_controllers; i++) {
		const struct ws0010_controller *ctl = &panel->controllers[i];

		if (ctl->recovery.state == WS0010_SILENT &&
		    (ctl->recovery.has_answered || ctl->reads.answer & WS0010_STATUS_BUSY))
			return true;
	}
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

bool ws0010_panel_responds(const struct ws0010_panel *panel)
{
	for (unsigned int i = 0; i < panel->info.nr_controllers; i++)
		if (READ_ONCE(panel->controllers[i].recovery.unresponsive))
			return false;
	return true;
}

/* Return: how often a controller was found wrong, and then restored. */
unsigned int ws0010_panel_recoveries(const struct ws0010_panel *panel)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < panel->info.nr_controllers; i++)
		count += READ_ONCE(panel->controllers[i].recovery.count);
	return count;
}

/* Return: what reading is trusted for, as in sysfs. */
const char *ws0010_panel_checks(const struct ws0010_panel *panel)
{
	return ws0010_check_names[READ_ONCE(panel->checks)];
}

static u32 ws0010_busy_time_us(const struct ws0010_controller *ctl, enum ws0010_job job)
{
	u32 ns = READ_ONCE(ctl->timing.durations[job].learned_ns);

	return ns > READ_ONCE(ctl->timing.first_poll_ns) ? DIV_ROUND_UP(ns, NSEC_PER_USEC) : 0;
}

/* Give the first controller's busy times for a character and for Clear; 0 if not seen. */
void ws0010_panel_busy_times(const struct ws0010_panel *panel, u32 *write_us, u32 *clear_us)
{
	*write_us = ws0010_busy_time_us(&panel->controllers[0], WS0010_JOB_DATA);
	*clear_us = ws0010_busy_time_us(&panel->controllers[0], WS0010_JOB_CLEAR);
}

// SPDX-License-Identifier: GPL-2.0
/* The functions of panel.h, in terms of the panel's controller */

#include <linux/delay.h>
#include <linux/string.h>

#include "controller.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

/* The index has a bit each for the busy flag, the address counter and RAM. */
static const char * const ws0010_check_names[] = {
	"none", "busy-flag", "address", "busy-flag address",
	"ram", "busy-flag ram", "address ram", "busy-flag address ram",
};

/**
 * struct ws0010_panel - one module
 * @info: what it can do
 * @ready: when it will have come out of its power-on reset
 * @checks: the index in ws0010_check_names of what it is trusted for
 * @checks_logged: mask of the values of @checks that have been logged
 * @controller: its controller
 */
struct ws0010_panel {
	struct ws0010_panel_info info;
	ktime_t ready;
	unsigned int checks;
	unsigned long checks_logged;
	struct ws0010_controller controller;
};

/**
 * ws0010_panel_create() - describe a panel, and send nothing to it yet
 * @dev: the device, which manages the memory
 * @chip: the kind of its controller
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
	struct ws0010_panel *panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);

	if (!panel)
		return NULL;

	panel->info = (struct ws0010_panel_info){
		.fonts = chip->fonts,
		.nr_fonts = chip->nr_fonts,
		.has_one_line_mode = chip->has_one_line_mode,
		.readable = bus->readable,
	};
	panel->controller.dev = dev;
	panel->controller.chip = chip;
	panel->controller.bus = bus;
	ws0010_timing_init(&panel->controller, write_time_us, clear_time_us);
	return panel;
}

/* The panel's supply has just come on. The next draw waits for its reset to end. */
void ws0010_panel_start(struct ws0010_panel *panel)
{
	panel->ready = ktime_add_ms(ktime_get(), panel->controller.chip->power_on_ms);
}

/* The panel's supply is about to go off, so all that it holds will be unknown. */
void ws0010_panel_stop(struct ws0010_panel *panel)
{
	struct ws0010_bus *bus = panel->controller.bus;

	panel->controller.recovery.state = WS0010_UNKNOWN;
	if (bus->ops->release)
		bus->ops->release(bus);
}

static void ws0010_panel_wait_ready(const struct ws0010_panel *panel)
{
	ktime_t now = ktime_get();

	if (ktime_before(now, panel->ready))
		msleep(ktime_ms_delta(panel->ready, now) + 1);
}

/* Say once what reading is good for, and once more if that turns out otherwise. */
static void ws0010_panel_note_checks(struct ws0010_panel *panel)
{
	const struct ws0010_controller *ctl = &panel->controller;
	unsigned int checks = ws0010_trusts(ctl, WS0010_TRUST_BUSY_FLAG) |
			      ws0010_trusts(ctl, WS0010_TRUST_ADDRESS) << 1 |
			      ws0010_trusts(ctl, WS0010_TRUST_DDRAM) << 2;

	WRITE_ONCE(panel->checks, checks);
	if (checks && !__test_and_set_bit(checks, &panel->checks_logged))
		dev_info(ctl->dev, "reads that work: %s\n", ws0010_check_names[checks]);
}

static int ws0010_panel_update(struct ws0010_panel *panel, const struct ws0010_frame *frame,
			       const bool *interrupt)
{
	struct ws0010_controller *ctl = &panel->controller;
	bool changed;
	int ret;

	ws0010_panel_wait_ready(panel);

	changed = ws0010_take_frame(&ctl->frame, frame);
	ret = ws0010_update_begin(ctl, changed, interrupt);
	while (ret > 0)
		ret = ws0010_draw_step(ctl);
	ws0010_update_end(ctl, ret, interrupt);

	ws0010_panel_note_checks(panel);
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
 * @interrupt: the check stops early once this is true
 *
 * A panel that cannot be read is started and drawn again instead, and stays lit.
 *
 * Return: as ws0010_panel_draw().
 */
int ws0010_panel_check(struct ws0010_panel *panel, const struct ws0010_frame *frame,
		       const bool *interrupt)
{
	return ws0010_panel_update(panel, frame, interrupt);
}

/*
 * Return: whether cutting the supply might help. The panel has stopped answering,
 * or it answers only that it is busy. One that was never heard may well be lit.
 */
bool ws0010_panel_seems_hung(const struct ws0010_panel *panel)
{
	const struct ws0010_controller *ctl = &panel->controller;

	return ctl->recovery.state == WS0010_SILENT &&
	       (ctl->recovery.has_answered || ctl->reads.answer & WS0010_STATUS_BUSY);
}

const struct ws0010_panel_info *ws0010_panel_info(const struct ws0010_panel *panel)
{
	return &panel->info;
}

bool ws0010_panel_responds(const struct ws0010_panel *panel)
{
	return !READ_ONCE(panel->controller.recovery.unresponsive);
}

/* Return: how often the panel was found wrong, and then restored. */
unsigned int ws0010_panel_recoveries(const struct ws0010_panel *panel)
{
	return READ_ONCE(panel->controller.recovery.count);
}

/* Return: what reading is trusted for, as in sysfs. */
const char *ws0010_panel_checks(const struct ws0010_panel *panel)
{
	return ws0010_check_names[READ_ONCE(panel->checks)];
}

static u32 ws0010_busy_time_us(const struct ws0010_controller *ctl, enum ws0010_task task)
{
	u32 ns = READ_ONCE(ctl->timing.durations[task].learned_ns);

	return ns > READ_ONCE(ctl->timing.first_poll_ns) ? DIV_ROUND_UP(ns, NSEC_PER_USEC) : 0;
}

/* Give the busy times learned for a character and for Clear; 0 for one that was not seen. */
void ws0010_panel_busy_times(const struct ws0010_panel *panel, u32 *write_us, u32 *clear_us)
{
	*write_us = ws0010_busy_time_us(&panel->controller, WS0010_TASK_DATA);
	*clear_us = ws0010_busy_time_us(&panel->controller, WS0010_TASK_CLEAR);
}

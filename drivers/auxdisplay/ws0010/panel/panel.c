// SPDX-License-Identifier: GPL-2.0
/* The functions of panel.h, in terms of the panel's controller */

#include <linux/delay.h>

#include "controller.h"
#include "panel.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

/**
 * struct ws0010_panel - one module
 * @info: what it can do
 * @ready: when it will have come out of its power-on reset
 * @controller: its controller
 */
struct ws0010_panel {
	struct ws0010_panel_info info;
	ktime_t ready;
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

	ws0010_forget(&panel->controller);
	if (bus->ops->release)
		bus->ops->release(bus);
}

static void ws0010_panel_wait_ready(const struct ws0010_panel *panel)
{
	ktime_t now = ktime_get();

	if (ktime_before(now, panel->ready))
		msleep(ktime_ms_delta(panel->ready, now) + 1);
}

/* Show @frame, after a recovery if one is needed. Return: 0, or -EIO if there is no response. */
int ws0010_panel_draw(struct ws0010_panel *panel, const struct ws0010_frame *frame)
{
	ws0010_panel_wait_ready(panel);
	return ws0010_show(&panel->controller, frame, NULL);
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
	ws0010_panel_wait_ready(panel);
	return ws0010_show(&panel->controller, frame, interrupt);
}

/* Return: whether the last check was interrupted. The next goes on where it stopped. */
bool ws0010_panel_check_unfinished(const struct ws0010_panel *panel)
{
	return panel->controller.state == WS0010_RUNNING && panel->controller.check.resume_at;
}

const struct ws0010_panel_info *ws0010_panel_info(const struct ws0010_panel *panel)
{
	return &panel->info;
}

bool ws0010_panel_responds(const struct ws0010_panel *panel)
{
	return READ_ONCE(panel->controller.state) != WS0010_LOST;
}

/* Return: how often the panel was found wrong, and then restored. */
unsigned int ws0010_panel_recoveries(const struct ws0010_panel *panel)
{
	return READ_ONCE(panel->controller.recoveries);
}

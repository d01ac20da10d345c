/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The panel: the hardware that shows frames. This is the only header of panel/
 * that the rest of the driver includes. Behind it is all that knows a controller:
 * how many there are, their instructions and timing, and how to recover them.
 * A "chip" is a model of controller, and a new one is a table in its own file.
 */

#ifndef _WS0010_PANEL_H
#define _WS0010_PANEL_H

#include <linux/limits.h>

#include "screen/frame.h"

struct device;
struct ws0010_bus;
struct ws0010_chip;
struct ws0010_panel;

/* In place of a time that the device tree does not give */
#define WS0010_DEFAULT_TIME	U32_MAX

/**
 * struct ws0010_panel_info - what a panel can do; this never changes
 * @features: its font tables, glyph slots and modes
 * @nr_controllers: 1, or 2 that have two rows each
 * @max_contrast: the highest step of its contrast, or 0 if it has no such setting
 * @selects_font: it has all of its font tables. Otherwise it has one, and the user says which.
 * @has_backlight: ws0010_panel_set_backlight() switches its backlight
 * @readable: its bus can be read, so that faults can be found
 */
struct ws0010_panel_info {
	struct ws0010_features features;
	unsigned int nr_controllers;
	unsigned int max_contrast;
	bool selects_font;
	bool has_backlight;
	bool readable;
};

struct ws0010_panel *ws0010_panel_create(struct device *dev, const struct ws0010_chip *chip,
					 struct ws0010_bus *bus, u32 write_time_us,
					 u32 clear_time_us);

/* These are for probe and then the display's worker alone, and may sleep for a bounded time. */
void ws0010_panel_powered_on(struct ws0010_panel *panel);
int ws0010_panel_draw(struct ws0010_panel *panel, const struct ws0010_frame *frame, bool verify);
void ws0010_panel_check(struct ws0010_panel *panel);
void ws0010_panel_begin_rewrite(struct ws0010_panel *panel);
bool ws0010_panel_is_rewriting(const struct ws0010_panel *panel);
void ws0010_panel_rewrite(struct ws0010_panel *panel);
s64 ws0010_panel_awake_ns(const struct ws0010_panel *panel);
bool ws0010_panel_seems_hung(const struct ws0010_panel *panel);
bool ws0010_panel_is_lost(const struct ws0010_panel *panel);
int ws0010_panel_set_backlight(struct ws0010_panel *panel, bool on);
void ws0010_panel_powering_off(struct ws0010_panel *panel);

/* These may be called at any time. */
const struct ws0010_panel_info *ws0010_panel_info(const struct ws0010_panel *panel);
const char *ws0010_panel_size_error(const struct ws0010_panel *panel, u32 cols, u32 rows);
unsigned int ws0010_panel_contrast(const struct ws0010_panel *panel);
void ws0010_panel_set_contrast(struct ws0010_panel *panel, unsigned int contrast);
bool ws0010_panel_responds(const struct ws0010_panel *panel);
unsigned int ws0010_panel_recoveries(const struct ws0010_panel *panel);
const char *ws0010_panel_checks(const struct ws0010_panel *panel);
void ws0010_panel_busy_times(const struct ws0010_panel *panel, u32 *write_us, u32 *clear_us);

#endif

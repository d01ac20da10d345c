// SPDX-License-Identifier: GPL-2.0
/* A GPIO controller, and the wires from its lines to the panel's pins */

#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/module.h>

#include "panel.h"

static u16 pins_of(const struct panel *p, unsigned long lines)
{
	unsigned int line;
	u16 pins = 0;

	if (!p->rewired)
		return lines & ALL_PINS;

	for_each_set_bit(line, &lines, BOARD_LINES)
		pins |= p->wires[line];
	return pins;
}

/* Where two lines are bridged, low wins. As with most expanders, only some calls can fail. */
static int update(struct gpio_chip *gpio, unsigned long mask, unsigned long levels,
		  unsigned long inputs, unsigned long outputs)
{
	struct panel *p = container_of(gpio, struct panel, gpio);
	u16 driven, low;

	if (p->set.access_ns)
		ndelay(p->set.access_ns);

	spin_lock(&p->lock);
	if (p->fault == LCDSIM_HOST_ERROR && p->set.bus != LCDSIM_SERIAL) {
		spin_unlock(&p->lock);
		return -EIO;
	}
	p->line_levels = (p->line_levels & ~mask) | (levels & mask);
	p->line_outputs = (p->line_outputs & ~inputs) | outputs;
	driven = pins_of(p, p->line_outputs);
	low = pins_of(p, p->line_outputs & ~p->line_levels);
	pins_drive(p, ktime_get_ns(), pins_of(p, mask | inputs),
		   (pins_idle(p) | driven) & ~low, driven);
	spin_unlock(&p->lock);
	return 0;
}

static void set_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *levels)
{
	update(gpio, *mask, *levels, 0, 0);
}

static void set(struct gpio_chip *gpio, unsigned int line, int level)
{
	update(gpio, BIT(line), level ? BIT(line) : 0, 0, 0);
}

static int direction_output(struct gpio_chip *gpio, unsigned int line, int level)
{
	return update(gpio, BIT(line), level ? BIT(line) : 0, 0, BIT(line));
}

static int direction_input(struct gpio_chip *gpio, unsigned int line)
{
	return update(gpio, 0, 0, BIT(line), 0);
}

static int get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct panel *p = container_of(gpio, struct panel, gpio);

	return p->line_outputs & BIT(line) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

/* A line that leads nowhere floats as the data pins do, or reads what it drives. */
static int get_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *levels)
{
	struct panel *p = container_of(gpio, struct panel, gpio);
	unsigned int line;
	u16 pins;

	spin_lock(&p->lock);
	pins = pins_sense(p, ktime_get_ns());
	*levels = p->rewired ? 0 : pins;
	for_each_set_bit(line, mask, p->rewired ? BOARD_LINES : 0) {
		bool level = p->set.floats == 1;

		if (p->wires[line])
			level = (pins & p->wires[line]) == p->wires[line];
		else if (p->line_outputs & BIT(line) || p->set.floats == 2)
			level = p->line_levels & BIT(line);
		__assign_bit(line, levels, level);
	}
	spin_unlock(&p->lock);
	return 0;
}

static int get(struct gpio_chip *gpio, unsigned int line)
{
	unsigned long mask = BIT(line), levels;

	get_multiple(gpio, &mask, &levels);
	return !!(levels & mask);
}

int board_gpio_add(struct panel *p, struct device *dev)
{
	p->gpio = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = BOARD_LINES,
		.get = get,
		.get_multiple = get_multiple,
		.set = set,
		.set_multiple = set_multiple,
		.get_direction = get_direction,
		.direction_input = direction_input,
		.direction_output = direction_output,
	};
	return devm_gpiochip_add_data(dev, &p->gpio, NULL);
}

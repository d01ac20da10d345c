// SPDX-License-Identifier: GPL-2.0
/* A GPIO controller, and the wires from its lines to the panel's pins */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/machine.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/property.h>

#include "panel.h"

/* A Raspberry Pi 5's PCIe link sleeps when it has been idle for this long. */
#define LINK_IDLE_NS	32000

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

/* An access begins. Take the time that gpiolib needed to get here off the pins' clock. */
static u64 enter(struct panel *p)
	__acquires(&p->lock)
{
	unsigned long flags;
	u64 now;

	/* pwm-gpio sets its line from an interrupt. */
	spin_lock_irqsave(&p->lock, flags);
	p->irq_flags = flags;
	now = ktime_get_ns();
	if (p->set.bus != LCDSIM_SERIAL)
		p->gpio_cost += min(now - p->gpio_left_at, p->gpiolib_ns);
	return now;
}

/* And the time of the access itself. A serial bus on GPIOs has no other delay, and keeps it. */
static void leave(struct panel *p, u64 entered)
	__releases(&p->lock)
{
	p->gpio_left_at = ktime_get_ns();
	if (p->set.bus != LCDSIM_SERIAL)
		p->gpio_cost += p->gpio_left_at - entered;
	spin_unlock_irqrestore(&p->lock, p->irq_flags);
}

/* Return: when an access that is made @now arrives. All that wait for the link do so at once. */
static u64 arrival(struct panel *p, u64 now)
{
	if (!p->set.link_wake_ns)
		return now;

	if (now - p->gpio_left_at > LINK_IDLE_NS && pins_clock(p, now) > p->link_up_at)
		p->link_up_at = pins_clock(p, now) + p->set.link_wake_ns;
	return max(now, p->link_up_at + p->gpio_cost);
}

/* Where two lines are bridged, low wins. As with most expanders, only some calls can fail. */
static int update(struct gpio_chip *gpio, unsigned long mask, unsigned long levels,
		  unsigned long inputs, unsigned long outputs)
{
	struct panel *p = container_of(gpio, struct panel, gpio);
	u16 driven, low;
	u64 now;

	if (p->set.access_ns)
		ndelay(p->set.access_ns);

	now = enter(p);
	if (p->fault)
		fault_tick(p, now);
	if ((p->fault == LCDSIM_HOST_ERROR && p->set.bus != LCDSIM_SERIAL) ||
	    mask & p->set.failing_lines) {
		leave(p, now);
		return -EIO;
	}
	p->line_levels = (p->line_levels & ~mask) | (levels & mask);
	p->line_outputs = (p->line_outputs & ~inputs) | outputs;
	driven = pins_of(p, p->line_outputs);
	low = pins_of(p, p->line_outputs & ~p->line_levels);
	pins_drive(p, arrival(p, now), pins_of(p, mask | inputs), (pins_idle(p) | driven) & ~low,
		   driven);
	leave(p, now);
	return 0;
}

static int set_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *levels)
{
	return update(gpio, *mask, *levels, 0, 0);
}

static int set(struct gpio_chip *gpio, unsigned int line, int level)
{
	return update(gpio, BIT(line), level ? BIT(line) : 0, 0, 0);
}

/* Before 6.17, these two have no result. */
static void set_multiple_void(struct gpio_chip *gpio, unsigned long *mask, unsigned long *levels)
{
	set_multiple(gpio, mask, levels);
}

static void set_void(struct gpio_chip *gpio, unsigned int line, int level)
{
	set(gpio, line, level);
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
	u64 now = enter(p), at = arrival(p, now);
	unsigned int line;
	u16 pins;

	/* Only a read of a data pin can come too early, or get the module's answer. */
	pins = pins_of(p, *mask) & DATA_PINS ? pins_sense(p, at) : p->pins.levels;
	*levels = p->rewired ? 0 : pins;
	for_each_set_bit(line, mask, p->rewired ? BOARD_LINES : 0) {
		bool level = p->set.floats == 1;

		if (p->wires[line])
			level = (pins & p->wires[line]) == p->wires[line];
		else if (p->line_outputs & BIT(line) || p->set.floats == 2)
			level = p->line_levels & BIT(line);
		__assign_bit(line, levels, level);
	}
	leave(p, now);

	/* Unlike a write, a read waits for the link. */
	if (at > now)
		ndelay(at - now);
	return 0;
}

static int get(struct gpio_chip *gpio, unsigned int line)
{
	unsigned long mask = BIT(line), levels;

	get_multiple(gpio, &mask, &levels);
	return !!(levels & mask);
}

/*
 * Find the least time from the end of one access to the start of the next. A guest with
 * several processors runs in real time, where that varies by more than a strobe's length.
 */
static int time_gpiolib(struct panel *p)
{
	struct gpio_desc *line;
	u64 least = U64_MAX;

	if (num_possible_cpus() > 1)
		return 0;

	line = gpiochip_request_own_desc(&p->gpio, BOARD_LINES - 1, "spare", GPIO_ACTIVE_HIGH,
					 GPIOD_OUT_LOW);
	if (IS_ERR(line))
		return PTR_ERR(line);

	for (int i = 0; i < 16; i++) {
		u64 outside = p->gpio_left_at - p->gpio_cost;

		gpiod_set_value_cansleep(line, 0);
		least = min(least, p->gpio_left_at - p->gpio_cost - outside);
	}
	p->gpiolib_ns = least;
	gpiod_direction_input(line);
	gpiochip_free_own_desc(line);
	return 0;
}

int board_gpio_add(struct panel *p, struct device *dev)
{
	p->gpio = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = BOARD_LINES,
		.can_sleep = device_property_read_bool(dev, "marked-as-sleeping"),
		.get = get,
		.get_multiple = get_multiple,
		.set = __builtin_choose_expr(__same_type(p->gpio.set, &set), set, set_void),
		.set_multiple = __builtin_choose_expr(__same_type(p->gpio.set, &set),
						      set_multiple, set_multiple_void),
		.get_direction = get_direction,
		.direction_input = direction_input,
		.direction_output = direction_output,
	};
	return devm_gpiochip_add_data(dev, &p->gpio, NULL) ?: time_gpiolib(p);
}

// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO chip whose lines are a rig's wires. */
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "compat.h"
#include "lcdsim.h"

/* A posted write takes at most this long to reach its pin. */
#define POSTED_NS	2000

struct sim_gpio {
	struct gpio_chip gpio;
	struct sim_rig *rig;
	unsigned long outputs;
	bool posted;
	struct rnd_state latency;
};

/* Changes the lines in @mask, all at the time @now. The caller holds the rig's lock. */
void sim_drive_at(struct sim_rig *rig, u32 mask, u32 levels, u64 now)
{
	struct sim_chip *chip;
	u32 old = rig->levels;

	rig->levels = (old & ~mask) | (levels & mask);
	rig->edge_ns = now;
	list_for_each_entry(chip, &rig->chips, link) {
		chip->now = now;
		chip->counts.pin_writes++;
		if (rig->levels != old)
			sim_chip_pins(chip, old);
	}
}

static void drive_after(struct sim_rig *rig, u32 mask, u32 levels, u32 latency_ns)
{
	struct sim_chip *chip;
	unsigned long flags;
	u64 now, spent;

	spin_lock_irqsave(&rig->lock, flags);
	now = ktime_get_ns();
	/* A posted write does not overtake the one before. */
	sim_drive_at(rig, mask, levels, latency_ns ? max(now + latency_ns, rig->edge_ns) : now);
	spent = ktime_get_ns() - now;
	list_for_each_entry(chip, &rig->chips, link)
		chip->counts.own_ns += spent;
	spin_unlock_irqrestore(&rig->lock, flags);
}

void sim_drive(struct sim_rig *rig, u32 mask, u32 levels)
{
	drive_after(rig, mask, levels, 0);
}

static void sleep_as_an_expander(struct sim_rig *rig)
{
	bool atomic = irqs_disabled() || preempt_count();
	struct sim_chip *chip;
	unsigned long flags;
	unsigned int at;

	list_for_each_entry(chip, &rig->chips, link) {
		spin_lock_irqsave(&rig->lock, flags);
		if (atomic)
			sim_violate(chip, SIM_ATOMIC, "sleeping GPIO set in atomic context");
		else if (!chip->address)
			sim_fault_triggers(chip, 1, &at);
		spin_unlock_irqrestore(&rig->lock, flags);

		if (!atomic && !chip->address)
			sim_chip_stall(chip);
	}
}

static void set_lines(struct gpio_chip *gpio, u32 mask, u32 levels)
{
	struct sim_gpio *sim = gpiochip_get_data(gpio);

	if (gpio->can_sleep)
		sleep_as_an_expander(sim->rig);
	drive_after(sim->rig, mask & sim->outputs, levels,
		    sim->posted ? 1 + prandom_u32_state(&sim->latency) % POSTED_NS : 0);
}

static SIM_GPIO_SET_RESULT sim_gpio_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	set_lines(gpio, BIT(line), value ? BIT(line) : 0);
	return (SIM_GPIO_SET_RESULT)0;
}

static SIM_GPIO_SET_RESULT sim_gpio_set_multiple(struct gpio_chip *gpio, unsigned long *mask,
						 unsigned long *levels)
{
	set_lines(gpio, *mask, *levels);
	return (SIM_GPIO_SET_RESULT)0;
}

static int sim_gpio_get(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_gpio *sim = gpiochip_get_data(gpio);
	struct sim_rig *rig = sim->rig;
	unsigned long flags;
	struct sim_chip *chip;
	u32 levels;

	spin_lock_irqsave(&rig->lock, flags);
	/* A read returns once the writes before it have arrived. */
	while (sim->posted && ktime_get_ns() < rig->edge_ns)
		ndelay(1);
	list_for_each_entry(chip, &rig->chips, link)
		chip->counts.pin_reads++;
	levels = rig->read_mask & BIT(line) ? rig->read_levels : rig->levels;
	spin_unlock_irqrestore(&rig->lock, flags);
	return !!(levels & BIT(line));
}

static int sim_gpio_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	struct sim_gpio *sim = gpiochip_get_data(gpio);

	set_bit(line, &sim->outputs);
	sim_gpio_set(gpio, line, value);
	return 0;
}

static int sim_gpio_input(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_gpio *sim = gpiochip_get_data(gpio);

	set_lines(gpio, BIT(line), sim->rig->idle_levels);
	clear_bit(line, &sim->outputs);
	return 0;
}

static int sim_gpio_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_gpio *sim = gpiochip_get_data(gpio);

	return test_bit(line, &sim->outputs) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_request(struct gpio_chip *gpio, unsigned int line)
{
	return sim_part_broken(gpio->parent) ? -EIO : 0;
}

static int sim_gpio_probe(struct platform_device *device)
{
	struct device *dev = &device->dev;
	struct sim_gpio *sim;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;

	sim->rig = sim_rig_of(dev);
	if (!sim->rig)
		return -ENODEV;

	sim->posted = of_property_read_bool(dev->of_node, "posted-writes");
	prandom_seed_state(&sim->latency, 1);
	sim->gpio.label = dev_name(dev);
	sim->gpio.parent = dev;
	sim->gpio.owner = THIS_MODULE;
	sim->gpio.base = -1;
	sim->gpio.ngpio = SIM_LINES;
	sim->gpio.can_sleep = of_property_read_bool(dev->of_node, "can-sleep");
	sim->gpio.request = sim_gpio_request;
	sim->gpio.get_direction = sim_gpio_direction;
	sim->gpio.direction_input = sim_gpio_input;
	sim->gpio.direction_output = sim_gpio_output;
	sim->gpio.get = sim_gpio_get;
	sim->gpio.set = sim_gpio_set;
	sim->gpio.set_multiple = sim_gpio_set_multiple;
	return devm_gpiochip_add_data(dev, &sim->gpio, sim);
}

static const struct of_device_id sim_gpio_ids[] = {
	{ .compatible = "lcdsim,gpio" },
	{ }
};

struct platform_driver sim_gpio_driver = {
	.driver = { .name = "lcdsim-gpio", .of_match_table = sim_gpio_ids },
	.probe = sim_gpio_probe,
};

// SPDX-License-Identifier: GPL-2.0-only
/* A rig's small parts: a switched supply, a backlight device and a PWM. */
#include <linux/backlight.h>
#include <linux/module.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/of_regulator.h>

#include "compat.h"
#include "lcdsim.h"

#define FULL_BRIGHTNESS	255

static int switch_supply(struct regulator_dev *regulator, bool on)
{
	struct device *dev = rdev_get_drvdata(regulator);
	u32 line = sim_line(dev->of_node, "line");
	bool sticks_on = of_property_read_bool(dev->of_node, "sticks-on");

	/* A broken supply fails to come on, or with that property, to go off. */
	if (sim_part_broken(dev) && on != sticks_on)
		return -EIO;
	sim_drive(sim_rig_of(dev), line, on ? line : 0);
	return 0;
}

static int supply_enable(struct regulator_dev *regulator)
{
	return switch_supply(regulator, true);
}

static int supply_disable(struct regulator_dev *regulator)
{
	return switch_supply(regulator, false);
}

static int supply_is_enabled(struct regulator_dev *regulator)
{
	struct device *dev = rdev_get_drvdata(regulator);

	return !!(READ_ONCE(sim_rig_of(dev)->levels) & sim_line(dev->of_node, "line"));
}

static const struct regulator_ops supply_operations = {
	.enable = supply_enable,
	.disable = supply_disable,
	.is_enabled = supply_is_enabled,
};

static const struct regulator_desc supply_description = {
	.name = "lcdsim-vdd",
	.type = REGULATOR_VOLTAGE,
	.owner = THIS_MODULE,
	.ops = &supply_operations,
};

static int supply_probe(struct platform_device *device)
{
	struct device *dev = &device->dev;
	struct regulator_config config = {
		.dev = dev,
		.of_node = dev->of_node,
		.driver_data = dev,
		.init_data = of_get_regulator_init_data(dev, dev->of_node, &supply_description),
	};

	if (!sim_rig_of(dev))
		return -ENODEV;
	return PTR_ERR_OR_ZERO(devm_regulator_register(dev, &supply_description, &config));
}

static int backlight_update(struct backlight_device *backlight)
{
	struct device *dev = bl_get_data(backlight);
	struct sim_rig *rig = sim_rig_of(dev);
	struct sim_chip *chip;

	if (sim_part_broken(dev))
		return -EIO;

	spin_lock_irq(&rig->lock);
	list_for_each_entry(chip, &rig->chips, link) {
		chip->now = ktime_get_ns();
		sim_set_backlight(chip, backlight_get_brightness(backlight));
	}
	spin_unlock_irq(&rig->lock);
	return 0;
}

static const struct backlight_ops backlight_operations = {
	.update_status = backlight_update,
};

static int backlight_probe(struct platform_device *device)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = FULL_BRIGHTNESS,
		.max_brightness = FULL_BRIGHTNESS,
	};
	struct device *dev = &device->dev;
	struct backlight_device *backlight;

	if (!sim_rig_of(dev))
		return -ENODEV;

	backlight = devm_backlight_device_register(dev, dev_name(dev), dev, dev,
						   &backlight_operations, &properties);
	if (IS_ERR(backlight))
		return PTR_ERR(backlight);

	backlight_disable(backlight);
	return 0;
}

static int pwm_update(struct pwm_chip *chip, struct pwm_device *pwm, const struct pwm_state *state)
{
	struct device *dev = sim_pwmchip_parent(chip);
	struct sim_rig *rig = sim_rig_of(dev);

	if (sim_part_broken(dev))
		return -EIO;

	spin_lock_irq(&rig->lock);
	rig->pwm_enabled = state->enabled;
	rig->pwm_period_ns = state->period;
	rig->pwm_duty_ns = state->polarity == PWM_POLARITY_NORMAL ?
			   state->duty_cycle : state->period - state->duty_cycle;
	spin_unlock_irq(&rig->lock);
	return 0;
}

static const struct pwm_ops pwm_operations = {
	.apply = pwm_update,
};

static int pwm_probe(struct platform_device *device)
{
	struct pwm_chip *chip = sim_pwmchip_alloc(&device->dev);

	if (IS_ERR(chip))
		return PTR_ERR(chip);
	if (!sim_rig_of(&device->dev))
		return -ENODEV;

	chip->ops = &pwm_operations;
	return devm_pwmchip_add(&device->dev, chip);
}

static const struct of_device_id supply_ids[] = {
	{ .compatible = "lcdsim,supply" },
	{ }
};

static const struct of_device_id backlight_ids[] = {
	{ .compatible = "lcdsim,backlight" },
	{ }
};

static const struct of_device_id pwm_ids[] = {
	{ .compatible = "lcdsim,pwm" },
	{ }
};

struct platform_driver sim_supply_driver = {
	.driver = { .name = "lcdsim-supply", .of_match_table = supply_ids },
	.probe = supply_probe,
};

struct platform_driver sim_backlight_driver = {
	.driver = { .name = "lcdsim-backlight", .of_match_table = backlight_ids },
	.probe = backlight_probe,
};

struct platform_driver sim_pwm_driver = {
	.driver = { .name = "lcdsim-pwm", .of_match_table = pwm_ids },
	.probe = pwm_probe,
};

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading optional firmware properties.
 *
 * lcdctl's doctor looks in the kernel log for the property's name, and for the error's name that
 * dev_err_probe() adds. Every probe error about a property, here or in a driver, must have both.
 */

#include <linux/err.h>
#include <linux/export.h>

#include "../lcd-property.h"

/**
 * lcd_property_read() - read an optional number
 * @dev: the display
 * @name: the property
 * @min: its lowest value
 * @max: its highest value
 * @value: holds the default, and keeps it if the property is absent
 *
 * Return: 0, or an error that has been logged.
 */
int lcd_property_read(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 || device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be one number\n", name);
	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s is %u, but must be %u to %u\n",
				     name, *value, min, max);

	return 0;
}
EXPORT_SYMBOL_GPL(lcd_property_read);

/**
 * lcd_property_read_string() - read an optional string
 * @dev: the display
 * @name: the property
 * @value: holds the default, and keeps it if the property is absent
 *
 * Return: 0, or an error that has been logged.
 */
int lcd_property_read_string(struct device *dev, const char *name, const char **value)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be a string\n", name);

	return 0;
}
EXPORT_SYMBOL_GPL(lcd_property_read_string);

/**
 * lcd_property_get_supply() - get the optional vdd-supply, until unbind
 * @dev: the display
 * @vdd: gets the regulator, and is left alone if there is none
 *
 * Return: 0, or an error that has been logged.
 */
int lcd_property_get_supply(struct device *dev, struct regulator **vdd)
{
	struct regulator *supply = devm_regulator_get_optional(dev, "vdd");

	if (PTR_ERR_OR_ZERO(supply) == -ENODEV)
		return 0;
	if (IS_ERR(supply))
		return dev_err_probe(dev, PTR_ERR(supply), "cannot get vdd-supply\n");

	*vdd = supply;

	return 0;
}
EXPORT_SYMBOL_GPL(lcd_property_get_supply);

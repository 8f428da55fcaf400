/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading a number from the firmware so that a bad one is named. */
#ifndef BOLYMIN_LCD_PROPERTY_H
#define BOLYMIN_LCD_PROPERTY_H

#include <linux/device.h>
#include <linux/property.h>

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
static inline int lcd_property_read(struct device *dev, const char *name, u32 min, u32 max,
				    u32 *value)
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

#endif /* BOLYMIN_LCD_PROPERTY_H */

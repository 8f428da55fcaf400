/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading optional firmware properties, with an error message that names a bad one. */
#ifndef BOLYMIN_LCD_PROPERTY_H
#define BOLYMIN_LCD_PROPERTY_H

#include <linux/device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

int lcd_property_read(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int lcd_property_read_string(struct device *dev, const char *name, const char **value);
int lcd_property_get_supply(struct device *dev, struct regulator **vdd);

#endif /* BOLYMIN_LCD_PROPERTY_H */

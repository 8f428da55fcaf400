/* SPDX-License-Identifier: GPL-2.0-only */
/* Settings: numbers that describe a module, which its user may have to correct in sysfs. */
#ifndef BOLYMIN_LCD_SETTING_H
#define BOLYMIN_LCD_SETTING_H

#include <linux/types.h>

struct device;
struct lcd_core;

/**
 * struct lcd_setting - one entry of a driver's table of settings
 * @name: its file in the device's sysfs folder, and its overlay parameter
 * @property: the firmware property that gives it at probe, which is a boolean if
 *	@max is 1; NULL if the driver reads it itself
 * @index: its place in &lcd_settings.values
 * @min: its lowest value
 * @max: its highest value
 * @more: the number of further, consecutive values that its file holds
 * @is_address: its file also takes hexadecimal, after "0x"
 */
struct lcd_setting {
	const char *name;
	const char *property;
	unsigned int index;
	u32 min, max;
	unsigned int more;
	bool is_address;
};

/**
 * struct lcd_settings - the settings of one display
 * @table: ends with an entry that has no name
 * @values: the present values, protected by &lcd_core.lock
 * @num_values: the size of @values
 * @base: of the numbers written to sysfs: 10, or 0 to allow hexadecimal too
 * @store: Put @count new values at @index. Each is within its range, but if they
 *	do not suit the other settings, change nothing and return an error. Called
 *	with &lcd_core.lock held. The core then initialises the chip and paints.
 */
struct lcd_settings {
	const struct lcd_setting *table;
	u32 *values;
	unsigned int num_values;
	unsigned int base;
	int (*store)(struct lcd_core *core, unsigned int index, const u32 *values,
		     unsigned int count);
};

int lcd_settings_read(struct device *dev, const struct lcd_settings *settings);
int devm_lcd_settings_add_files(struct lcd_core *core, const struct lcd_settings *settings);

#endif /* BOLYMIN_LCD_SETTING_H */

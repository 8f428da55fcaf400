// SPDX-License-Identifier: GPL-2.0-only
/* A driver's table of settings: read from the firmware at probe, and changed in sysfs. */

#include <linux/export.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../lcd-property.h"
#include "internal.h"

/**
 * struct lcd_setting_file - the sysfs file of one setting
 * @attr: the file
 * @settings: all of the display's settings
 * @setting: the one that this file shows
 */
struct lcd_setting_file {
	struct device_attribute attr;
	const struct lcd_settings *settings;
	const struct lcd_setting *setting;
};

static unsigned int lcd_setting_count(const struct lcd_setting *setting)
{
	return 1 + setting->more;
}

static int lcd_setting_read(struct device *dev, const struct lcd_setting *setting, u32 *value)
{
	if (!setting->property)
		return 0;
	if (setting->max > 1)
		return lcd_property_read(dev, setting->property, setting->min, setting->max, value);

	*value = device_property_read_bool(dev, setting->property);

	return 0;
}

/**
 * lcd_settings_read() - check a table of settings, and read those that have a property
 * @dev: the display
 * @settings: its values hold the defaults
 *
 * Return: 0, or an error that has been logged.
 */
int lcd_settings_read(struct device *dev, const struct lcd_settings *settings)
{
	const struct lcd_setting *setting;
	int ret;

	for (setting = settings->table; setting->name; setting++) {
		if (setting->index + lcd_setting_count(setting) > settings->num_values)
			return dev_err_probe(dev, -EOVERFLOW,
					     "the driver's setting %s lies beyond its %u values\n",
					     setting->name, settings->num_values);

		ret = lcd_setting_read(dev, setting, &settings->values[setting->index]);
		if (ret)
			return ret;
	}

	return 0;
}
EXPORT_SYMBOL_GPL(lcd_settings_read);

static ssize_t lcd_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcd_setting_file *file = container_of(attr, struct lcd_setting_file, attr);
	const u32 *values = &file->settings->values[file->setting->index];
	unsigned int i, count = lcd_setting_count(file->setting);
	struct lcd_core *core = dev_get_drvdata(dev);
	int len = 0;

	if (mutex_lock_killable(&core->lock))
		return -ERESTARTSYS;
	for (i = 0; i < count; i++)
		len += sysfs_emit_at(buf, len, "%u%c", values[i], i + 1 < count ? ' ' : '\n');
	mutex_unlock(&core->lock);

	return len;
}

static int lcd_setting_parse(const struct lcd_setting_file *file, const char *buf, u32 *values)
{
	const struct lcd_setting *setting = file->setting;
	unsigned int base = setting->is_address ? 0 : file->settings->base;
	int i, count, ret = 0;
	char **words;

	words = argv_split(GFP_KERNEL, buf, &count);
	if (!words)
		return -ENOMEM;

	if (count != lcd_setting_count(setting))
		ret = -EINVAL;
	for (i = 0; i < count && !ret; i++)
		if (kstrtou32(words[i], base, &values[i]) ||
		    values[i] < setting->min || values[i] > setting->max)
			ret = -EINVAL;
	argv_free(words);

	return ret;
}

static int lcd_setting_change(struct lcd_core *core, const struct lcd_setting_file *file,
			      const u32 *values)
{
	const struct lcd_setting *setting = file->setting;
	int ret;

	if (mutex_lock_killable(&core->lock))
		return -ERESTARTSYS;

	ret = file->settings->store(core, setting->index, values, lcd_setting_count(setting));
	if (!ret)
		lcd_core_invalidate(core);
	mutex_unlock(&core->lock);
	if (ret)
		return ret;

	return lcd_core_sync(core);
}

static ssize_t lcd_setting_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	const struct lcd_setting_file *file = container_of(attr, struct lcd_setting_file, attr);
	u32 *values;
	int ret;

	values = kcalloc(lcd_setting_count(file->setting), sizeof(*values), GFP_KERNEL);
	if (!values)
		return -ENOMEM;

	ret = lcd_setting_parse(file, buf, values);
	if (!ret)
		ret = lcd_setting_change(dev_get_drvdata(dev), file, values);
	kfree(values);
	if (ret)
		return ret;

	return count;
}

/**
 * devm_lcd_settings_add_files() - give each setting a file in the device's sysfs folder
 * @core: the display, which has been started
 * @settings: must last until unbind
 *
 * Return: 0 or an error.
 */
int devm_lcd_settings_add_files(struct lcd_core *core, const struct lcd_settings *settings)
{
	struct device *dev = core->dev;
	struct attribute_group *group;
	struct lcd_setting_file *files;
	struct attribute **attrs;
	unsigned int i, count = 0;

	while (settings->table[count].name)
		count++;

	group = devm_kzalloc(dev, sizeof(*group), GFP_KERNEL);
	files = devm_kcalloc(dev, count, sizeof(*files), GFP_KERNEL);
	attrs = devm_kcalloc(dev, count + 1, sizeof(*attrs), GFP_KERNEL);
	if (!group || !files || !attrs)
		return -ENOMEM;

	for (i = 0; i < count; i++) {
		files[i].settings = settings;
		files[i].setting = &settings->table[i];
		files[i].attr.show = lcd_setting_show;
		files[i].attr.store = lcd_setting_store;
		attrs[i] = &files[i].attr.attr;
		attrs[i]->name = settings->table[i].name;
		attrs[i]->mode = 0644;
		sysfs_attr_init(attrs[i]);
	}
	group->attrs = attrs;

	return devm_device_add_group(dev, group);
}
EXPORT_SYMBOL_GPL(devm_lcd_settings_add_files);

// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files that every display has. Documentation/ABI/testing describes them. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/kstrtox.h>
#include <linux/limits.h>

#include "internal.h"

/**
 * lcd_parse_number() - parse a decimal number that was written to sysfs
 * @buf: the text
 * @max: the highest value to accept
 * @value: gets the number
 *
 * With @max at 1 this is stricter than kstrtobool(), which takes "10" for true.
 *
 * Return: 0, or -EINVAL for anything else, including a number that is too large.
 */
int lcd_parse_number(const char *buf, unsigned int max, unsigned int *value)
{
	if (kstrtouint(buf, 10, value) || *value > max)
		return -EINVAL;

	return 0;
}
EXPORT_SYMBOL_GPL(lcd_parse_number);

/**
 * lcd_core_set_contrast() - change the contrast, and wait for the result
 * @core: the display
 * @contrast: at most &lcd_core.max_contrast
 *
 * Return: as for lcd_core_sync(), or the error of the contrast PWM. The new value is
 * kept after either kind of failure, and applied by a retry.
 */
int lcd_core_set_contrast(struct lcd_core *core, unsigned int contrast)
{
	int ret;

	if (mutex_lock_killable(&core->lock))
		return -ERESTARTSYS;
	WRITE_ONCE(core->contrast, contrast);
	mutex_unlock(&core->lock);

	ret = lcd_core_sync(core);
	if (ret)
		return ret;

	return READ_ONCE(core->power.contrast.error);
}
EXPORT_SYMBOL_GPL(lcd_core_set_contrast);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd_core *core = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(core->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct lcd_core *core = dev_get_drvdata(dev);
	unsigned int contrast;
	int ret;

	ret = lcd_parse_number(buf, core->max_contrast, &contrast);
	if (ret)
		return ret;

	ret = lcd_core_set_contrast(core, contrast);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd_core *core = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", core->max_contrast);
}
static DEVICE_ATTR_RO(max_contrast);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct lcd_core *core = dev_get_drvdata(dev);
	unsigned int value;
	int ret;

	if (lcd_parse_number(buf, 1, &value) || !value)
		return -EINVAL;

	lcd_core_request_init(core);
	ret = lcd_core_sync(core);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_WO(refresh);

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	struct lcd_core *core = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(core->refresh_interval_ms));
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	struct lcd_core *core = dev_get_drvdata(dev);
	unsigned int ms;

	if (lcd_parse_number(buf, UINT_MAX, &ms) || !lcd_refresh_interval_is_valid(ms))
		return -EINVAL;

	if (mutex_lock_killable(&core->lock))
		return -ERESTARTSYS;
	WRITE_ONCE(core->refresh_interval_ms, ms);
	lcd_core_schedule_refresh(core);
	mutex_unlock(&core->lock);

	return count;
}
static DEVICE_ATTR_RW(refresh_interval_ms);

static ssize_t bus_errors_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd_core *core = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%lu\n", READ_ONCE(core->outage.count));
}
static DEVICE_ATTR_RO(bus_errors);

static struct attribute *lcd_core_attrs[] = {
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	&dev_attr_refresh.attr,
	&dev_attr_refresh_interval_ms.attr,
	&dev_attr_bus_errors.attr,
	NULL
};

static umode_t lcd_core_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct lcd_core *core = dev_get_drvdata(kobj_to_dev(kobj));
	bool is_contrast = attr == &dev_attr_contrast.attr || attr == &dev_attr_max_contrast.attr;

	return is_contrast && !core->has_contrast ? 0 : attr->mode;
}

const struct attribute_group lcd_core_group = {
	.attrs = lcd_core_attrs,
	.is_visible = lcd_core_attr_is_visible,
};
EXPORT_SYMBOL_GPL(lcd_core_group);

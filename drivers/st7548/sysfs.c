// SPDX-License-Identifier: GPL-2.0-only
/* The settings in the I2C device's folder. */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "st7548.h"

static struct st7548_chip *dev_to_chip(struct device *dev)
{
	struct st7548 *panel = dev_get_drvdata(dev);

	return panel->chip;
}

/* Parse a decimal number and hand it to @apply. */
static ssize_t store_number(struct device *dev, const char *buf, size_t count,
			    int (*apply)(struct st7548_chip *chip, unsigned int value))
{
	unsigned int value;
	int ret;

	if (kstrtouint(buf, 10, &value))
		return -EINVAL;

	ret = apply(dev_to_chip(dev), value);
	if (ret)
		return ret;

	return count;
}

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(dev_to_chip(dev)->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	return store_number(dev, buf, count, st7548_chip_set_contrast);
}
static DEVICE_ATTR_RW(contrast);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", dev_to_chip(dev)->config.max_contrast);
}
static DEVICE_ATTR_RO(max_contrast);

static int apply_millivolts(struct st7548_chip *chip, unsigned int mv)
{
	if (mv < st7548_contrast_to_mv(0) || mv > st7548_contrast_to_mv(chip->config.max_contrast))
		return -EINVAL;

	return st7548_chip_set_contrast(chip, st7548_mv_to_contrast(mv));
}

static ssize_t vop_millivolts_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	unsigned int contrast = READ_ONCE(dev_to_chip(dev)->contrast);

	return sysfs_emit(buf, "%u\n", st7548_contrast_to_mv(contrast));
}

static ssize_t vop_millivolts_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	return store_number(dev, buf, count, apply_millivolts);
}
static DEVICE_ATTR_RW(vop_millivolts);

static int apply_invert(struct st7548_chip *chip, unsigned int value)
{
	return value <= 1 ? st7548_chip_set_invert(chip, value) : -EINVAL;
}

static ssize_t invert_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(dev_to_chip(dev)->invert));
}

static ssize_t invert_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	return store_number(dev, buf, count, apply_invert);
}
static DEVICE_ATTR_RW(invert);

static int apply_refresh(struct st7548_chip *chip, unsigned int value)
{
	return value == 1 ? st7548_chip_refresh(chip) : -EINVAL;
}

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	return store_number(dev, buf, count, apply_refresh);
}
static DEVICE_ATTR_WO(refresh);

static int apply_interval(struct st7548_chip *chip, unsigned int ms)
{
	return lcd_recovery_set_interval(&chip->recovery, ms);
}

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(dev_to_chip(dev)->recovery.interval_ms));
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	return store_number(dev, buf, count, apply_interval);
}
static DEVICE_ATTR_RW(refresh_interval_ms);

static ssize_t bus_errors_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%lu\n", READ_ONCE(dev_to_chip(dev)->recovery.bus_errors));
}
static DEVICE_ATTR_RO(bus_errors);

static struct attribute *st7548_attrs[] = {
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	&dev_attr_vop_millivolts.attr,
	&dev_attr_invert.attr,
	&dev_attr_refresh.attr,
	&dev_attr_refresh_interval_ms.attr,
	&dev_attr_bus_errors.attr,
	NULL
};

static const struct attribute_group st7548_group = {
	.attrs = st7548_attrs,
};

const struct attribute_group *st7548_groups[] = {
	&st7548_group,
	NULL
};

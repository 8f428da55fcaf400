// SPDX-License-Identifier: GPL-2.0-only
/* The panel's own sysfs files. The LCD core adds the common ones and the table of settings. */

#include <linux/device.h>
#include <linux/limits.h>
#include <linux/sysfs.h>

#include "st7548.h"

static ssize_t vop_millivolts_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd_core *core = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", st7548_contrast_to_mv(READ_ONCE(core->contrast)));
}

static ssize_t vop_millivolts_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct lcd_core *core = dev_get_drvdata(dev);
	unsigned int mv;
	int ret;

	if (lcd_parse_number(buf, st7548_contrast_to_mv(core->max_contrast), &mv) ||
	    mv < st7548_contrast_to_mv(0))
		return -EINVAL;

	ret = lcd_core_set_contrast(core, st7548_mv_to_contrast(mv));
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(vop_millivolts);

static ssize_t invert_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_st7548_device(dev)->chip.invert));
}

static ssize_t invert_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	unsigned int invert;
	int ret;

	ret = lcd_parse_number(buf, 1, &invert);
	if (ret)
		return ret;

	ret = st7548_chip_set_invert(&to_st7548_device(dev)->chip, invert);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(invert);

static ssize_t rotate_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_st7548_device(dev)->chip.config.rotation));
}

static ssize_t rotate_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	unsigned int degrees;
	int ret;

	if (lcd_parse_number(buf, UINT_MAX, &degrees))
		return -EINVAL;

	ret = st7548_panel_rotate(to_st7548_device(dev)->panel, degrees);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(rotate);

static struct attribute *st7548_attrs[] = {
	&dev_attr_vop_millivolts.attr,
	&dev_attr_invert.attr,
	&dev_attr_rotate.attr,
	NULL
};

static const struct attribute_group st7548_group = {
	.attrs = st7548_attrs,
};

const struct attribute_group *st7548_groups[] = {
	&st7548_group,
	&lcd_core_group,
	NULL
};

// SPDX-License-Identifier: GPL-2.0-only
/* A display's contrast setting. */

#include "device/controls.h"
#include "device/sysfs.h"

void contrast_open(struct contrast *contrast, const struct display *display)
{
	contrast->display = display;
	contrast->has_voltage = exists(display->settings, "vop_millivolts");
	contrast->max = sysfs_number(display->settings, "max_contrast");
}

long contrast_get(const struct contrast *contrast)
{
	return sysfs_number(contrast->display->settings, "contrast");
}

void contrast_set(const struct contrast *contrast, long value)
{
	sysfs_set(contrast->display->settings, "contrast", value);
}

void contrast_step(const struct contrast *contrast, long steps)
{
	long value = contrast_get(contrast) + steps;

	contrast_set(contrast, value < 0 ? 0 : value > contrast->max ? contrast->max : value);
}

long contrast_millivolts(const struct contrast *contrast)
{
	return sysfs_number(contrast->display->settings, "vop_millivolts");
}

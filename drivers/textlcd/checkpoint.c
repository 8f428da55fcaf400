// SPDX-License-Identifier: GPL-2.0-only
/* A copy of the wanted screen, for a program that borrows the display. */

#include <linux/slab.h>
#include <linux/string.h>

#include "display.h"

struct textlcd_checkpoint {
	struct textlcd_screen screen;
	bool greeting;
};

static int save(struct textlcd *lcd)
{
	if (!lcd->checkpoint)
		lcd->checkpoint = kmalloc(sizeof(*lcd->checkpoint), GFP_KERNEL);
	if (!lcd->checkpoint)
		return -ENOMEM;

	textlcd_copy_screen(lcd, &lcd->checkpoint->screen);
	lcd->checkpoint->greeting = lcd->greeting;

	return 0;
}

static int restore(struct textlcd *lcd)
{
	const struct textlcd_checkpoint *saved = lcd->checkpoint;
	struct textlcd_screen *screen = &lcd->screen;

	if (!saved || saved->screen.columns != screen->columns ||
	    saved->screen.rows != screen->rows)
		return -EINVAL;

	if (lcd->last_writer)
		textlcd_parse_end(lcd->last_writer, screen);
	*screen = saved->screen;
	textlcd_lag_end_frame(&screen->lag);
	lcd->greeting = saved->greeting;

	return 0;
}

static ssize_t checkpoint_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	int ret = -EINVAL;

	mutex_lock(&lcd->lock);
	if (sysfs_streq(buf, "save"))
		ret = save(lcd);
	else if (sysfs_streq(buf, "restore"))
		ret = restore(lcd);
	mutex_unlock(&lcd->lock);

	return ret ?: textlcd_flush(lcd) ?: (ssize_t)count;
}

struct device_attribute textlcd_checkpoint_attr = __ATTR_WO(checkpoint);

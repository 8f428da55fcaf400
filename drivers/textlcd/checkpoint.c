// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs file "checkpoint", with which a program borrows a display and gives it back. */

#include <linux/slab.h>
#include <linux/string.h>

#include "display.h"

/**
 * struct textlcd_checkpoint - what "save" keeps
 * @screen: the wanted screen
 * @greeting: it held the greeting
 */
struct textlcd_checkpoint {
	struct textlcd_screen screen;
	bool greeting;
};

static int textlcd_checkpoint_save(struct textlcd *lcd)
{
	if (!lcd->checkpoint)
		lcd->checkpoint = kmalloc(sizeof(*lcd->checkpoint), GFP_KERNEL);
	if (!lcd->checkpoint)
		return -ENOMEM;

	textlcd_stream_copy_screen(lcd, &lcd->checkpoint->screen);
	lcd->checkpoint->greeting = lcd->greeting;

	return 0;
}

static int textlcd_checkpoint_restore(struct textlcd *lcd)
{
	const struct textlcd_checkpoint *saved = lcd->checkpoint;
	struct textlcd_screen *screen = &lcd->screen;

	if (!saved || saved->screen.columns != screen->columns ||
	    saved->screen.rows != screen->rows)
		return -EINVAL;

	textlcd_stream_interrupt(lcd);
	textlcd_screen_replace(screen, &saved->screen);
	lcd->greeting = saved->greeting;

	return 0;
}

static ssize_t checkpoint_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	int ret = -EINVAL;

	mutex_lock(&lcd->screen_lock);
	if (sysfs_streq(buf, "save"))
		ret = textlcd_checkpoint_save(lcd);
	else if (sysfs_streq(buf, "restore"))
		ret = textlcd_checkpoint_restore(lcd);
	mutex_unlock(&lcd->screen_lock);
	if (ret)
		return ret;

	ret = lcd_core_sync(&lcd->core);
	if (ret)
		return ret;

	return count;
}

struct device_attribute textlcd_checkpoint_attr = __ATTR_WO(checkpoint);

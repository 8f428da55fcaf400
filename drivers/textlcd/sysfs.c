// SPDX-License-Identifier: GPL-2.0-only
/* The files in /sys/class/textlcd/lcdN/, apart from those that every display has. */

#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "display.h"

/* This is enough for any name of a ROM, and for any size. */
#define TEXTLCD_WORD_SIZE	32

static const char *const textlcd_encodings[] = {
	[TEXTLCD_UTF8] = "utf-8",
	[TEXTLCD_RAW] = "raw",
	[TEXTLCD_LATIN1] = "latin-1",
};

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", textlcd_get_size(to_textlcd(dev)).columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", textlcd_get_size(to_textlcd(dev)).rows);
}
static DEVICE_ATTR_RO(rows);

/* Returns what was written without its newline, or "" if it is too long to be valid. */
static char *textlcd_copy_word(char word[TEXTLCD_WORD_SIZE], const char *buf)
{
	if (strscpy(word, buf, TEXTLCD_WORD_SIZE) < 0)
		word[0] = '\0';

	return strim(word);
}

static ssize_t size_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd_size size = textlcd_get_size(to_textlcd(dev));

	return sysfs_emit(buf, "%ux%u\n", size.columns, size.rows);
}

static ssize_t size_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	char word[TEXTLCD_WORD_SIZE];
	char *down = textlcd_copy_word(word, buf);
	char *across = strsep(&down, "x");
	unsigned int columns, rows;
	int ret;

	if (!down || kstrtouint(across, 10, &columns) || kstrtouint(down, 10, &rows))
		return -EINVAL;

	ret = textlcd_set_size(to_textlcd(dev), columns, rows);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(size);

static ssize_t character_rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", READ_ONCE(to_textlcd(dev)->rom)->name);
}

static ssize_t character_rom_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	char word[TEXTLCD_WORD_SIZE];
	int ret;

	ret = textlcd_set_rom(to_textlcd(dev), textlcd_copy_word(word, buf));
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(character_rom);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	enum textlcd_encoding encoding = READ_ONCE(to_textlcd(dev)->screen.encoding);

	return sysfs_emit(buf, "%s\n", textlcd_encodings[encoding]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	int encoding = sysfs_match_string(textlcd_encodings, buf);

	if (encoding < 0)
		return encoding;

	mutex_lock(&lcd->screen_lock);
	WRITE_ONCE(lcd->screen.encoding, encoding);
	mutex_unlock(&lcd->screen_lock);

	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t scroll_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_textlcd(dev)->screen.scroll));
}

static ssize_t scroll_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned int scroll;

	if (lcd_parse_number(buf, 1, &scroll))
		return -EINVAL;

	mutex_lock(&lcd->screen_lock);
	textlcd_screen_set_scroll(&lcd->screen, scroll);
	lcd->edits++;
	mutex_unlock(&lcd->screen_lock);

	/* The cursor may have come back onto the glass. */
	lcd_core_queue_update(&lcd->core);

	return count;
}
static DEVICE_ATTR_RW(scroll);

static ssize_t has_backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);
	const struct lcd_power *power = &lcd->core.power;

	return sysfs_emit(buf, "%d\n", power->backlight_gpio || power->backlight_device ||
				       READ_ONCE(lcd->chip->has_backlight));
}
static DEVICE_ATTR_RO(has_backlight);

static ssize_t backlight_error_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd_core *core = &to_textlcd(dev)->core;
	int error;

	if (mutex_lock_killable(&core->lock))
		return -ERESTARTSYS;
	error = core->power.external_backlight.error;
	if (!error)
		error = core->power.backlight.error;
	mutex_unlock(&core->lock);

	return sysfs_emit(buf, "%d\n", -error);
}
static DEVICE_ATTR_RO(backlight_error);

static ssize_t backlight_timeout_ms_show(struct device *dev, struct device_attribute *attr,
					 char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->backlight.timeout_ms));
}

static ssize_t backlight_timeout_ms_store(struct device *dev, struct device_attribute *attr,
					  const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned int ms;
	int ret;

	if (lcd_parse_number(buf, TEXTLCD_TIMEOUT_MAX_MS, &ms))
		return -EINVAL;

	textlcd_backlight_set_timeout(lcd, ms);
	ret = lcd_core_sync(&lcd->core);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(backlight_timeout_ms);

static ssize_t on_shutdown_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	enum textlcd_shutdown choice = READ_ONCE(to_textlcd(dev)->on_shutdown);

	return sysfs_emit(buf, "%s\n", textlcd_shutdown_names[choice]);
}

static ssize_t on_shutdown_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	int choice = sysfs_match_string(textlcd_shutdown_names, buf);

	if (choice < 0)
		return choice;

	WRITE_ONCE(to_textlcd(dev)->on_shutdown, choice);

	return count;
}
static DEVICE_ATTR_RW(on_shutdown);

static struct attribute *textlcd_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_size.attr,
	&dev_attr_character_rom.attr,
	&dev_attr_encoding.attr,
	&dev_attr_scroll.attr,
	&textlcd_checkpoint_attr.attr,
	&dev_attr_has_backlight.attr,
	&dev_attr_backlight_error.attr,
	&dev_attr_backlight_timeout_ms.attr,
	&dev_attr_on_shutdown.attr,
	NULL
};

static umode_t textlcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct textlcd_chip *chip = to_textlcd(kobj_to_dev(kobj))->chip;

	/* A driver that lays its rows out itself, at probe, cannot take a new size. */
	if (attr == &dev_attr_size.attr && !chip->ops->arrange)
		return 0444;

	return attr->mode;
}

static const struct attribute_group textlcd_group = {
	.attrs = textlcd_attrs,
	.is_visible = textlcd_attr_is_visible,
};

const struct attribute_group *textlcd_groups[] = {
	&textlcd_group,
	&lcd_core_group,
	NULL
};

// SPDX-License-Identifier: GPL-2.0-only
/* /sys/class/textlcd/lcdN/ */

#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "power.h"
#include "settings.h"
#include "stream.h"

/* Room for any name of a ROM, and any size */
#define WORD_SIZE	32

static const char *const encodings[] = {
	[TEXTLCD_UTF8] = "utf-8",
	[TEXTLCD_RAW] = "raw",
	[TEXTLCD_LATIN1] = "latin-1",
};

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->screen.columns));
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->screen.rows));
}
static DEVICE_ATTR_RO(rows);

/* What was written, without its newline; empty if it is too long to be right */
static char *to_word(char word[WORD_SIZE], const char *buf)
{
	if (strscpy(word, buf, WORD_SIZE) < 0)
		word[0] = '\0';

	return strim(word);
}

static ssize_t size_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);
	int len;

	mutex_lock(&lcd->lock);
	len = sysfs_emit(buf, "%ux%u\n", lcd->screen.columns, lcd->screen.rows);
	mutex_unlock(&lcd->lock);

	return len;
}

static ssize_t size_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	char word[WORD_SIZE], *down = to_word(word, buf), *across = strsep(&down, "x");
	unsigned int columns, rows;

	if (!down || kstrtouint(across, 10, &columns) || kstrtouint(down, 10, &rows))
		return -EINVAL;

	return textlcd_set_size(to_textlcd(dev), columns, rows) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(size);

static ssize_t character_rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", READ_ONCE(to_textlcd(dev)->rom)->name);
}

static ssize_t character_rom_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	char word[WORD_SIZE];

	return textlcd_set_rom(to_textlcd(dev), to_word(word, buf)) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(character_rom);

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", encodings[READ_ONCE(to_textlcd(dev)->screen.encoding)]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	int encoding = sysfs_match_string(encodings, buf);

	if (encoding < 0)
		return encoding;

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->screen.encoding, encoding);
	mutex_unlock(&lcd->lock);

	return count;
}
static DEVICE_ATTR_RW(encoding);

/* Stricter than kstrtobool(), which reads "10" as 1; and a number too large is no -ERANGE. */
static int parse_number(const char *buf, unsigned int max, unsigned int *value)
{
	return kstrtouint(buf, 10, value) || *value > max ? -EINVAL : 0;
}

static ssize_t scroll_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_textlcd(dev)->screen.scroll));
}

static ssize_t scroll_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned int scroll;

	if (parse_number(buf, 1, &scroll))
		return -EINVAL;

	mutex_lock(&lcd->lock);
	textlcd_screen_set_scroll(&lcd->screen, scroll);
	mutex_unlock(&lcd->lock);

	/* The cursor may have come back onto the glass. */
	textlcd_flush_async(lcd);

	return count;
}
static DEVICE_ATTR_RW(scroll);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	textlcd_end_frame(to_textlcd(dev));

	return textlcd_refresh(to_textlcd(dev)) ?: (ssize_t)count;
}
static DEVICE_ATTR_WO(refresh);

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->recovery.interval_ms));
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	unsigned int ms;

	if (parse_number(buf, UINT_MAX, &ms))
		return -EINVAL;

	return lcd_recovery_set_interval(&to_textlcd(dev)->recovery, ms) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(refresh_interval_ms);

static ssize_t bus_errors_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%lu\n", READ_ONCE(to_textlcd(dev)->recovery.bus_errors));
}
static DEVICE_ATTR_RO(bus_errors);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->painter.chip->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	unsigned int contrast;

	if (parse_number(buf, UINT_MAX, &contrast))
		return -EINVAL;

	return textlcd_set_contrast(to_textlcd(dev), contrast) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textlcd(dev)->painter.chip->max_contrast);
}
static DEVICE_ATTR_RO(max_contrast);

static ssize_t has_backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);

	return sysfs_emit(buf, "%d\n", lcd->analog.backlight_gpio || lcd->analog.backlight ||
				       READ_ONCE(lcd->painter.chip->has_backlight));
}
static DEVICE_ATTR_RO(has_backlight);

static ssize_t backlight_timeout_ms_show(struct device *dev, struct device_attribute *attr,
					 char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textlcd(dev)->backlight_timeout_ms));
}

static ssize_t backlight_timeout_ms_store(struct device *dev, struct device_attribute *attr,
					  const char *buf, size_t count)
{
	unsigned int ms;

	if (parse_number(buf, TEXTLCD_TIMEOUT_MAX_MS, &ms))
		return -EINVAL;

	textlcd_set_backlight_timeout(to_textlcd(dev), ms);

	return textlcd_flush(to_textlcd(dev)) ?: (ssize_t)count;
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
	&dev_attr_refresh.attr,
	&dev_attr_refresh_interval_ms.attr,
	&dev_attr_bus_errors.attr,
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	&dev_attr_has_backlight.attr,
	&dev_attr_backlight_timeout_ms.attr,
	&dev_attr_on_shutdown.attr,
	NULL
};

static umode_t textlcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct textlcd_chip *chip = to_textlcd(kobj_to_dev(kobj))->painter.chip;

	if (attr == &dev_attr_contrast.attr || attr == &dev_attr_max_contrast.attr)
		return chip->max_contrast ? attr->mode : 0;

	return attr == &dev_attr_size.attr && !chip->ops->arrange ? 0444 : attr->mode;
}

static const struct attribute_group textlcd_group = {
	.attrs = textlcd_attrs,
	.is_visible = textlcd_attr_is_visible,
};

const struct attribute_group *textlcd_groups[] = {
	&textlcd_group,
	NULL
};

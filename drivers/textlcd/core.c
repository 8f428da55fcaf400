// SPDX-License-Identifier: GPL-2.0-only
/* The text core as chip drivers see it: registration, numbering and system sleep. */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "../lcd-property.h"
#include "display.h"
#include "textlcd.h"

#define TEXTLCD_NAME		"textlcd"
#define TEXTLCD_ALIAS		"lcd"
#define TEXTLCD_MINORS		256

#define DEFAULT_COLUMNS		16
#define DEFAULT_ROWS		2

static dev_t textlcd_devt;
static DEFINE_IDA(textlcd_numbers);

static void textlcd_free(struct device *dev)
{
	kfree(to_textlcd(dev));
}

static struct class textlcd_class = {
	.name = TEXTLCD_NAME,
	.dev_groups = textlcd_groups,
	.dev_release = textlcd_free,
};

/**
 * textlcd_read_size() - read the size of the glass from the firmware
 * @dev: the chip
 * @layout: gets @columns and @rows, 16x2 by default
 *
 * Refuses what no chip of the family can drive; the caller has its own limits.
 *
 * Return: 0, or an error that has been logged.
 */
int textlcd_read_size(struct device *dev, struct textlcd_layout *layout)
{
	u32 columns = DEFAULT_COLUMNS, rows = DEFAULT_ROWS;
	int ret;

	ret = lcd_property_read(dev, "display-width-chars", 1, TEXTLCD_DDRAM_SIZE / 2, &columns) ?:
	      lcd_property_read(dev, "display-height-chars", 1, TEXTLCD_MAX_ROWS, &rows);
	if (ret)
		return ret;

	if (!is_power_of_2(rows))
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars is %u, but the chip drives 1, 2 or 4 rows\n",
				     rows);
	if (columns * rows > TEXTLCD_DDRAM_SIZE)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars x display-height-chars is %ux%u, but the chip holds %u characters\n",
				     columns, rows, TEXTLCD_DDRAM_SIZE);

	layout->columns = columns;
	layout->rows = rows;

	return 0;
}
EXPORT_SYMBOL_GPL(textlcd_read_size);

static int find_rom(struct textlcd *lcd, struct device *dev, const char *name)
{
	static const char property[] = "character-rom";

	if (device_property_present(dev, property) &&
	    device_property_read_string(dev, property, &name))
		return dev_err_probe(dev, -EINVAL, "%s must be a string\n", property);

	lcd->rom = textlcd_rom_find(name);
	if (!lcd->rom)
		return dev_err_probe(dev, -EINVAL, "%s \"%s\" is unknown\n", property, name);

	return 0;
}

/* A display with no alias stays clear of the numbers that aliases claim. */
static int take_number(struct device *dev)
{
	int alias = of_alias_get_id(dev_of_node(dev), TEXTLCD_ALIAS);
	int first = max(of_alias_get_highest_id(TEXTLCD_ALIAS) + 1, 0);
	int number;

	if (alias >= TEXTLCD_MINORS)
		return dev_err_probe(dev, -EINVAL, "alias lcd%d is too high\n", alias);

	if (alias >= 0)
		number = ida_alloc_range(&textlcd_numbers, alias, alias, GFP_KERNEL);
	else
		number = ida_alloc_range(&textlcd_numbers, first, TEXTLCD_MINORS - 1, GFP_KERNEL);
	if (number < 0)
		return dev_err_probe(dev, number, "cannot take the name lcd%d\n",
				     alias >= 0 ? alias : first);

	return number;
}

static void put_display(void *data)
{
	struct textlcd *lcd = data;

	if (lcd->dev.devt)
		ida_free(&textlcd_numbers, MINOR(lcd->dev.devt));
	put_device(&lcd->dev);
}

static void stop_display(void *lcd)
{
	textlcd_display_remove(lcd);
}

static void delete_node(void *data)
{
	struct textlcd *lcd = data;

	cdev_device_del(&lcd->cdev, &lcd->dev);
}

static int add_node(struct textlcd *lcd)
{
	struct device *parent = lcd->dev.parent;
	int ret, number = take_number(parent);

	if (number < 0)
		return number;

	lcd->dev.devt = MKDEV(MAJOR(textlcd_devt), number);
	cdev_init(&lcd->cdev, &textlcd_fops);
	lcd->cdev.owner = THIS_MODULE;

	ret = dev_set_name(&lcd->dev, "lcd%d", number) ?: cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret)
		return dev_err_probe(parent, ret, "cannot add /dev/lcd%d\n", number);

	return devm_add_action_or_reset(parent, delete_node, lcd);
}

/**
 * devm_textlcd_register() - power a display up and give it a /dev/lcdN
 * @dev: the chip's device, whose driver data the core takes over
 * @chip: the controller; not used once @dev is unbound
 *
 * Return: 0, or an error that has been logged.
 */
int devm_textlcd_register(struct device *dev, struct textlcd_chip *chip)
{
	struct textlcd *lcd;
	int ret;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	device_initialize(&lcd->dev);
	lcd->dev.class = &textlcd_class;
	lcd->dev.parent = dev;
	dev_set_drvdata(dev, lcd);

	ret = devm_add_action_or_reset(dev, put_display, lcd);
	if (ret)
		return ret;

	ret = find_rom(lcd, dev, chip->default_rom);
	if (ret)
		return ret;

	ret = textlcd_display_init(lcd, dev, chip);
	if (ret)
		return ret;

	ret = textlcd_display_start(lcd);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(dev, stop_display, lcd);
	if (ret)
		return ret;

	return add_node(lcd);
}
EXPORT_SYMBOL_GPL(devm_textlcd_register);

/**
 * textlcd_shutdown() - finish painting, and leave the bus alone from then on
 * @dev: the chip's device
 *
 * The text stays, so that a shutdown script can have the last word.
 */
void textlcd_shutdown(struct device *dev)
{
	textlcd_display_park(dev_get_drvdata(dev), false);
}
EXPORT_SYMBOL_GPL(textlcd_shutdown);

static int textlcd_suspend(struct device *dev)
{
	textlcd_display_park(dev_get_drvdata(dev), true);

	return 0;
}

static int textlcd_resume(struct device *dev)
{
	return textlcd_display_resume(dev_get_drvdata(dev));
}

const struct dev_pm_ops textlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(textlcd_suspend, textlcd_resume)
};
EXPORT_SYMBOL_GPL(textlcd_pm_ops);

static int __init textlcd_init(void)
{
	int ret;

	ret = alloc_chrdev_region(&textlcd_devt, 0, TEXTLCD_MINORS, TEXTLCD_NAME);
	if (ret)
		return ret;

	ret = class_register(&textlcd_class);
	if (ret)
		unregister_chrdev_region(textlcd_devt, TEXTLCD_MINORS);

	return ret;
}
subsys_initcall(textlcd_init);

static void __exit textlcd_exit(void)
{
	class_unregister(&textlcd_class);
	unregister_chrdev_region(textlcd_devt, TEXTLCD_MINORS);
	ida_destroy(&textlcd_numbers);
}
module_exit(textlcd_exit);

MODULE_AUTHOR("The bolymin-lcd project");
MODULE_DESCRIPTION("Core for character LCDs: /dev/lcdN");
MODULE_LICENSE("GPL");

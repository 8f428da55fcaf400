// SPDX-License-Identifier: GPL-2.0-only
/* The text core as chip drivers see it: registration, numbering and system sleep. */

#include <linux/backlight.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "power.h"
#include "settings.h"
#include "stream.h"
#include "textlcd.h"

#define TEXTLCD_NAME		"textlcd"
#define TEXTLCD_ALIAS		"lcd"
#define TEXTLCD_MINORS		256

static dev_t textlcd_devt;
static DEFINE_IDA(textlcd_numbers);

static void textlcd_free(struct device *dev)
{
	kfree(to_textlcd(dev)->checkpoint);
	kfree(to_textlcd(dev));
}

static struct class textlcd_class = {
	.name = TEXTLCD_NAME,
	.dev_groups = textlcd_groups,
	.dev_release = textlcd_free,
};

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

	ret = devm_add_action_or_reset(parent, delete_node, lcd);
	if (ret || !lcd->analog.backlight)
		return ret;

	/* For whoever wants to dim it. The link goes with our folder. */
	return sysfs_create_link(&lcd->dev.kobj, &lcd->analog.backlight->dev.kobj, "backlight");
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

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	device_initialize(&lcd->dev);
	lcd->dev.class = &textlcd_class;
	lcd->dev.parent = dev;
	dev_set_drvdata(dev, lcd);
	textlcd_stream_init(lcd);

	return devm_add_action_or_reset(dev, put_display, lcd) ?:
	       textlcd_settings_read(lcd, chip) ?:
	       textlcd_display_init(lcd, chip) ?:
	       textlcd_display_start(lcd) ?:
	       devm_add_action_or_reset(dev, stop_display, lcd) ?:
	       textlcd_settings_add_files(lcd) ?:
	       add_node(lcd);
}
EXPORT_SYMBOL_GPL(devm_textlcd_register);

/**
 * textlcd_shutdown() - finish painting, and leave the bus alone from then on
 * @dev: the chip's device
 *
 * By default the text stays, so that a shutdown script can have the last word.
 */
void textlcd_shutdown(struct device *dev)
{
	textlcd_display_shutdown(dev_get_drvdata(dev));
}
EXPORT_SYMBOL_GPL(textlcd_shutdown);

static int textlcd_suspend(struct device *dev)
{
	textlcd_display_suspend(dev_get_drvdata(dev));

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

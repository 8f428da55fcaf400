// SPDX-License-Identifier: GPL-2.0-only
/* The text core as chip drivers see it: registration, suspend and shutdown. */

#include <linux/backlight.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/utsname.h>

#include "../lcd-property.h"
#include "display.h"
#include "textlcd.h"

#define TEXTLCD_NAME		"textlcd"
#define TEXTLCD_ALIAS		"lcd"
#define TEXTLCD_MINORS		256

static dev_t textlcd_devt;
static DEFINE_IDA(textlcd_numbers);

static void textlcd_free(struct device *dev)
{
	struct textlcd *lcd = to_textlcd(dev);
	unsigned int i;

	for (i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++)
		kfree(lcd->controllers[i]);
	kfree(lcd->checkpoint);
	kfree(lcd);
}

static struct class textlcd_class = {
	.name = TEXTLCD_NAME,
	.dev_groups = textlcd_groups,
	.dev_release = textlcd_free,
};

/* A display with no alias gets a number above those that aliases claim. */
static int textlcd_alloc_number(struct device *dev)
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

static void textlcd_delete_node(void *data)
{
	struct textlcd *lcd = data;

	cdev_device_del(&lcd->cdev, &lcd->dev);
}

static int textlcd_add_node(struct textlcd *lcd)
{
	struct backlight_device *backlight = lcd->core.power.backlight_device;
	struct device *parent = lcd->dev.parent;
	int ret, number;

	number = textlcd_alloc_number(parent);
	if (number < 0)
		return number;

	lcd->dev.devt = MKDEV(MAJOR(textlcd_devt), number);
	cdev_init(&lcd->cdev, &textlcd_fops);
	lcd->cdev.owner = THIS_MODULE;

	ret = dev_set_name(&lcd->dev, "lcd%d", number);
	if (ret)
		return ret;

	ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret)
		return dev_err_probe(parent, ret, "cannot add /dev/lcd%d\n", number);

	ret = devm_add_action_or_reset(parent, textlcd_delete_node, lcd);
	if (ret || !backlight)
		return ret;

	/* This link lets a program find the backlight to dim. It is removed with our folder. */
	return sysfs_create_link(&lcd->dev.kobj, &backlight->dev.kobj, "backlight");
}

/* This runs at unbind, after the LCD core has marked the display as removed. */
static void textlcd_put(void *data)
{
	struct textlcd *lcd = data;
	struct textlcd_chip *chip = lcd->chip;

	textlcd_led_remove(lcd);
	if (chip->ops->restore)
		chip->ops->restore(chip);
	if (chip->ops->release)
		chip->ops->release(chip);

	/* Wait for a write that holds the lock. Later ones see the removal and start no timer. */
	mutex_lock(&lcd->screen_lock);
	lcd->chip = NULL;
	mutex_unlock(&lcd->screen_lock);

	cancel_delayed_work_sync(&lcd->redraw_work);
	textlcd_backlight_cancel_timers(lcd);

	if (lcd->dev.devt)
		ida_free(&textlcd_numbers, MINOR(lcd->dev.devt));
	put_device(&lcd->dev);
}

static struct textlcd *textlcd_alloc(struct device *dev, struct textlcd_chip *chip)
{
	struct textlcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	device_initialize(&lcd->dev);
	lcd->dev.class = &textlcd_class;
	lcd->dev.parent = dev;
	/* The LCD core's sysfs files appear in our folder, and find the display this way. */
	dev_set_drvdata(&lcd->dev, &lcd->core);

	lcd->chip = chip;
	mutex_init(&lcd->screen_lock);
	textlcd_stream_init(lcd);
	textlcd_backlight_init(lcd);

	return lcd;
}

static int textlcd_set_greeting(struct textlcd *lcd)
{
	const struct textlcd_layout *layout = &lcd->chip->layout;
	const char *release = init_utsname()->release;
	char standard[TEXTLCD_DDRAM_SIZE];
	const char *text = standard;
	int ret;

	snprintf(standard, sizeof(standard), "%s ready\nLinux %.*s", lcd->chip->name,
		 (int)strspn(release, "0123456789."), release);
	ret = lcd_property_read_string(lcd->core.dev, "greeting", &text);
	if (ret)
		return ret;

	textlcd_parse_message(&lcd->screen, layout->columns, layout->rows, text);
	lcd->screen.shown = lcd->snapshot.cells;
	lcd->greeting = true;

	return 0;
}

/**
 * devm_textlcd_register() - power a display up and give it a /dev/lcdN
 * @dev: the chip's device, whose driver data the core takes over
 * @chip: the controller; the core does not use it after @dev is unbound
 *
 * Return: 0, or an error that has been logged.
 */
int devm_textlcd_register(struct device *dev, struct textlcd_chip *chip)
{
	struct textlcd *lcd;
	int ret;

	lcd = textlcd_alloc(dev, chip);
	if (!lcd)
		return -ENOMEM;

	ret = devm_add_action_or_reset(dev, textlcd_put, lcd);
	if (ret)
		return ret;

	ret = lcd_core_init(&lcd->core, dev, &textlcd_core_ops);
	if (ret)
		return ret;

	ret = textlcd_read_properties(lcd);
	if (ret)
		return ret;

	ret = textlcd_set_greeting(lcd);
	if (ret)
		return ret;

	ret = textlcd_claim(lcd, NULL);
	if (ret)
		return ret;

	lcd->core.enabled = true;
	ret = devm_lcd_core_start(&lcd->core, chip->location);
	if (ret)
		return ret;

	mutex_lock(&lcd->core.lock);
	ret = textlcd_led_update(lcd);
	mutex_unlock(&lcd->core.lock);
	if (ret)
		return ret;

	if (lcd->settings.table) {
		ret = devm_lcd_settings_add_files(&lcd->core, &lcd->settings);
		if (ret)
			return ret;
	}

	return textlcd_add_node(lcd);
}
EXPORT_SYMBOL_GPL(devm_textlcd_register);

/**
 * textlcd_request_init() - have the chip initialised and repainted soon
 * @dev: the chip's device
 *
 * This is for a driver that finds, outside any operation, that its chip has lost power.
 * It may be called between the first &textlcd_ops.sync and &textlcd_ops.release.
 */
void textlcd_request_init(struct device *dev)
{
	struct lcd_core *core = dev_get_drvdata(dev);

	lcd_core_request_init(core);
	lcd_core_queue_update(core);
}
EXPORT_SYMBOL_GPL(textlcd_request_init);

static const char *textlcd_choose_shutdown_message(unsigned int columns)
{
	bool wide = columns >= strlen("Safe to unplug");

	if (system_state == SYSTEM_RESTART)
		return wide ? "Restarting..." : "Restart";

	return wide ? "System halted\nSafe to unplug" : "Halted";
}

/* The message is kept apart from the screen, so that a writer that still runs cannot spoil it. */
static void textlcd_show_shutdown_message(struct textlcd *lcd)
{
	mutex_lock(&lcd->screen_lock);
	lcd->shutdown_message = textlcd_choose_shutdown_message(lcd->screen.columns);
	mutex_unlock(&lcd->screen_lock);

	/* Noise may have upset the chip, and nobody will be there to ask for a refresh. */
	lcd_core_request_init(&lcd->core);
}

/**
 * textlcd_shutdown() - finish painting, and leave the bus alone from then on
 * @dev: the chip's device
 *
 * By default the text stays, so that a shutdown script can leave a message.
 */
void textlcd_shutdown(struct device *dev)
{
	struct textlcd *lcd = core_to_textlcd(dev_get_drvdata(dev));
	enum textlcd_shutdown choice = READ_ONCE(lcd->on_shutdown);

	if (choice == TEXTLCD_SHUTDOWN_MESSAGE)
		textlcd_show_shutdown_message(lcd);
	textlcd_stream_end_redraw(lcd);

	if (choice == TEXTLCD_SHUTDOWN_OFF)
		lcd_core_stop(&lcd->core);
	else
		lcd_core_stop_keeping_picture(&lcd->core);

	mutex_lock(&lcd->core.lock);
	if (lcd->chip->ops->restore)
		lcd->chip->ops->restore(lcd->chip);
	mutex_unlock(&lcd->core.lock);
}
EXPORT_SYMBOL_GPL(textlcd_shutdown);

static int textlcd_suspend(struct device *dev)
{
	struct textlcd *lcd = core_to_textlcd(dev_get_drvdata(dev));

	textlcd_stream_end_redraw(lcd);
	lcd_core_stop(&lcd->core);

	return 0;
}

static int textlcd_resume(struct device *dev)
{
	lcd_core_resume(dev_get_drvdata(dev));

	return 0;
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

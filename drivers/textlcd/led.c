// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LED device of a backlight that can be dimmed or coloured.
 *
 * The LED's brightness and intensities say what the backlight looks like while it is
 * on. Whether it is on is still up to the escapes and the timeout (backlight.c). The LED
 * core keeps the values, and each update reads them from there.
 */

#include <linux/led-class-multicolor.h>
#include <linux/leds.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "display.h"

#define TEXTLCD_LED_NAME_SIZE	64

/**
 * struct textlcd_led - a backlight's LED device
 * @core: its display
 * @info: the backlight for which it was registered
 * @mc: the device; outside the multicolour class, only its plain LED is registered
 * @colours: the intensity of each colour
 * @name: the device's name
 */
struct textlcd_led {
	struct lcd_core *core;
	struct textlcd_led_info info;
	struct led_classdev_mc mc;
	struct mc_subled colours[TEXTLCD_COLOURS];
	char name[TEXTLCD_LED_NAME_SIZE];
};

static const unsigned int textlcd_led_colour_ids[TEXTLCD_COLOURS] = {
	[TEXTLCD_RED] = LED_COLOR_ID_RED,
	[TEXTLCD_GREEN] = LED_COLOR_ID_GREEN,
	[TEXTLCD_BLUE] = LED_COLOR_ID_BLUE,
};

/* This must not wait for the core's lock, under which the LED may be unregistered. */
static int textlcd_led_set_brightness(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct textlcd_led *led = container_of(cdev, struct textlcd_led, mc.led_cdev);

	lcd_core_queue_update(led->core);

	return 0;
}

/* Fills in a level for each colour. Without an LED device they are all at their highest. */
void textlcd_led_get_levels(const struct textlcd *lcd, u8 *levels)
{
	const struct textlcd_led *led = lcd->led;
	unsigned int colour, max = lcd->chip->led.max_level;

	if (!led) {
		memset(levels, max, TEXTLCD_COLOURS);
		return;
	}

	/* The LED core limits the brightness, but not the intensities. */
	for (colour = 0; colour < TEXTLCD_COLOURS; colour++)
		levels[colour] = READ_ONCE(led->mc.led_cdev.brightness) *
				 min(READ_ONCE(led->colours[colour].intensity), max) / max;
}

static bool textlcd_led_is_multicolour(const struct textlcd_led *led)
{
	return IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR) && led->info.has_colours;
}

static int textlcd_led_register(struct textlcd_led *led, struct device *dev)
{
	struct led_classdev *cdev = &led->mc.led_cdev;
	unsigned int colour;

	for (colour = 0; colour < TEXTLCD_COLOURS; colour++) {
		led->colours[colour].color_index = textlcd_led_colour_ids[colour];
		led->colours[colour].intensity = led->info.max_level;
	}
	led->mc.subled_info = led->colours;
	led->mc.num_colors = TEXTLCD_COLOURS;

	snprintf(led->name, sizeof(led->name), "%s:%s:backlight", dev_name(dev),
		 textlcd_led_is_multicolour(led) ? "rgb" : "");
	cdev->name = led->name;
	cdev->max_brightness = led->info.max_level;
	cdev->brightness = led->info.max_level;
	cdev->brightness_set_blocking = textlcd_led_set_brightness;

	if (textlcd_led_is_multicolour(led))
		return led_classdev_multicolor_register(dev, &led->mc);

	return led_classdev_register(dev, cdev);
}

void textlcd_led_remove(struct textlcd *lcd)
{
	struct textlcd_led *led = lcd->led;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !led)
		return;

	if (textlcd_led_is_multicolour(led))
		led_classdev_multicolor_unregister(&led->mc);
	else
		led_classdev_unregister(&led->mc.led_cdev);

	lcd->led = NULL;
	kfree(led);
}

/* Gives the display the LED device that its chip describes now, or none. Errors are logged. */
int textlcd_led_update(struct textlcd *lcd)
{
	const struct textlcd_led_info *info = &lcd->chip->led;
	struct device *dev = lcd->core.dev;
	struct textlcd_led *led = lcd->led;
	int ret;

	if (led && led->info.max_level == info->max_level &&
	    led->info.has_colours == info->has_colours)
		return 0;

	textlcd_led_remove(lcd);
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !info->max_level)
		return 0;

	led = kzalloc(sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->core = &lcd->core;
	led->info = *info;
	ret = textlcd_led_register(led, dev);
	if (ret) {
		kfree(led);
		return dev_err_probe(dev, ret, "cannot register the backlight's LED\n");
	}
	lcd->led = led;

	return 0;
}

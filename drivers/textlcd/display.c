// SPDX-License-Identifier: GPL-2.0-only
/* The three operations that the LCD core calls for a text display. */

#include <linux/string.h>

#include "display.h"

static unsigned int textlcd_controllers_in_use(const struct textlcd *lcd)
{
	return textlcd_count_controllers(&lcd->chip->layout);
}

/* Both chips of a pair are in the same mode. */
static u8 textlcd_function(const struct textlcd *lcd)
{
	return lcd->controllers[0]->image.function;
}

/*
 * Works out the images to paint from a snapshot of the wanted screen, so that writers
 * can go on while the bus is busy. Returns the count of edits that the images include.
 */
static unsigned long textlcd_update_images(struct textlcd *lcd)
{
	const struct textlcd_rom *rom;
	unsigned long edits;
	unsigned int i;

	mutex_lock(&lcd->screen_lock);
	if (lcd->shutdown_message) {
		textlcd_parse_message(&lcd->snapshot, lcd->screen.columns, lcd->screen.rows,
				      lcd->shutdown_message);
		lcd->core.backlight = true;
	} else {
		if (textlcd_stream_take_snapshot(lcd))
			textlcd_backlight_restart_timeout(lcd);
		lcd->core.backlight = textlcd_backlight_is_wanted(lcd);
	}
	rom = lcd->rom;
	edits = lcd->edits;
	mutex_unlock(&lcd->screen_lock);

	for (i = 0; i < textlcd_controllers_in_use(lcd); i++)
		textlcd_image_update(&lcd->controllers[i]->image, &lcd->snapshot,
				     &lcd->chip->layout, rom, i);
	textlcd_led_get_levels(lcd, lcd->chip->levels);

	return edits;
}

/* No paint reaches a controller that is no longer in use, so it would keep its old text. */
static int textlcd_switch_second_controller_off(struct textlcd *lcd)
{
	const u8 commands[] = { textlcd_function(lcd), TEXTLCD_CONTROL };
	struct textlcd_chip *chip = lcd->chip;
	int ret;

	chip->selected = BIT(1);
	ret = chip->ops->write(chip, commands, ARRAY_SIZE(commands), NULL, 0);
	if (!ret && chip->ops->flush)
		ret = chip->ops->flush(chip);
	if (!ret)
		lcd->second_is_on = false;

	return ret;
}

static int textlcd_init_chip(struct lcd_core *core)
{
	struct textlcd *lcd = core_to_textlcd(core);
	struct textlcd_chip *chip = lcd->chip;
	unsigned int i, count = textlcd_controllers_in_use(lcd);
	int ret;

	if (chip->layout.paired)
		lcd->second_is_on = true;

	textlcd_update_images(lcd);
	for (i = 0; i < count; i++)
		textlcd_painter_reset(&lcd->controllers[i]->painter, chip);
	chip->contrast = core->contrast;
	chip->selected = lcd->second_is_on ? BIT(0) | BIT(1) : BIT(0);
	chip->kept_state = core->has_picture && core->state != LCD_FAILING;

	ret = chip->ops->sync(chip, textlcd_function(lcd));
	if (ret)
		return ret;

	if (lcd->second_is_on && !chip->layout.paired)
		return textlcd_switch_second_controller_off(lcd);

	return 0;
}

/* The chip that is to show the cursor is painted last, so that a pair never shows two. */
static int textlcd_paint_images(struct textlcd *lcd)
{
	unsigned int i, count = textlcd_controllers_in_use(lcd);
	bool backwards = lcd->controllers[0]->image.cursor != TEXTLCD_NOWHERE;
	int ret;

	for (i = 0; i < count; i++) {
		unsigned int index = backwards ? count - 1 - i : i;
		struct textlcd_controller *controller = lcd->controllers[index];

		lcd->chip->selected = BIT(index);
		ret = textlcd_paint(&controller->painter, &controller->image);
		if (ret)
			return ret;
	}

	return 0;
}

/* Sets the contrast and the backlight of a chip that controls those itself. */
static int textlcd_set_chip_outputs(struct textlcd *lcd)
{
	struct textlcd_chip *chip = lcd->chip;
	int ret;

	if (chip->ops->set_contrast && chip->contrast != lcd->core.contrast) {
		chip->contrast = lcd->core.contrast;
		ret = chip->ops->set_contrast(chip, textlcd_function(lcd));
		if (ret)
			return ret;
	}

	if (chip->ops->set_external_backlight) {
		ret = chip->ops->set_external_backlight(chip, lcd->core.backlight);
		lcd_power_report_backlight(&lcd->core.power, ret);
	}

	if (chip->ops->set_backlight)
		return chip->ops->set_backlight(chip, lcd->core.backlight);

	return 0;
}

static int textlcd_paint_chip(struct lcd_core *core)
{
	struct textlcd *lcd = core_to_textlcd(core);
	unsigned long edits = textlcd_update_images(lcd);
	int ret;

	ret = textlcd_paint_images(lcd);
	if (ret)
		return ret;

	ret = textlcd_set_chip_outputs(lcd);
	if (ret)
		return ret;

	mutex_lock(&lcd->screen_lock);
	lcd->painted_edits = edits;
	mutex_unlock(&lcd->screen_lock);

	return 0;
}

/*
 * A text display is only switched off for suspend, shutdown and unbind, when there can
 * be no retry. So each step is tried whatever the one before it returned.
 */
static int textlcd_switch_chip_off(struct lcd_core *core)
{
	struct textlcd *lcd = core_to_textlcd(core);
	struct textlcd_chip *chip = lcd->chip;
	unsigned int i;

	/* A chip that is not in sync might take the instruction for something else. */
	if (core->state == LCD_IN_SYNC) {
		for (i = 0; i < textlcd_controllers_in_use(lcd); i++) {
			lcd->controllers[i]->image.control = TEXTLCD_CONTROL;
			lcd->controllers[i]->image.cursor = TEXTLCD_NOWHERE;
		}
		textlcd_paint_images(lcd);
	}
	if (chip->ops->set_backlight)
		chip->ops->set_backlight(chip, false);
	/* If the display never answered, an unrelated chip may have the backlight's address. */
	if (chip->ops->set_external_backlight && core->has_picture)
		chip->ops->set_external_backlight(chip, false);
	if (chip->ops->lower_lines)
		chip->ops->lower_lines(chip);

	return 0;
}

const struct lcd_core_ops textlcd_core_ops = {
	.init = textlcd_init_chip,
	.paint = textlcd_paint_chip,
	.switch_off = textlcd_switch_chip_off,
};

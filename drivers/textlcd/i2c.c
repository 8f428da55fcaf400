// SPDX-License-Identifier: GPL-2.0-only
/* Helpers for a text controller on I2C that takes control bytes. */

#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "i2c.h"

/**
 * textlcd_i2c_write() - the &textlcd_ops.write of such a controller
 * @chip: the controller
 * @commands: instructions
 * @num_commands: how many
 * @data: bytes for its RAM
 * @len: how many
 *
 * Return: 0 or the bus's error.
 */
int textlcd_i2c_write(struct textlcd_chip *chip, const u8 *commands, size_t num_commands,
		      const u8 *data, size_t len)
{
	struct textlcd_i2c *lcd = to_textlcd_i2c(chip);
	const u8 *home = lcd->info->home_us ? memchr(commands, TEXTLCD_HOME, num_commands) : NULL;

	/* Return Home takes longer than a byte, so it ends the message. A paint has one at most. */
	if (home) {
		size_t count = home + 1 - commands;
		int ret = lcd_i2c_write(&lcd->bus, commands, count, NULL, 0);

		lcd_wait_us(lcd->info->home_us);
		if (ret)
			return ret;
		commands += count;
		num_commands -= count;
	}

	return lcd_i2c_write(&lcd->bus, commands, num_commands, data, len);
}
EXPORT_SYMBOL_GPL(textlcd_i2c_write);

/**
 * textlcd_i2c_wake() - the &textlcd_ops.sync of such a controller, or its first step
 * @chip: the controller
 * @harmless: any instruction that changes nothing
 *
 * Return: 0 once the chip has answered and its power-on time is over, or the bus's error.
 */
int textlcd_i2c_wake(struct textlcd_chip *chip, u8 harmless)
{
	unsigned int power_on_us = to_textlcd_i2c(chip)->info->power_on_us;
	int ret;

	lcd_wait_us(power_on_us);
	ret = textlcd_i2c_write(chip, &harmless, 1, NULL, 0);
	if (ret)
		return ret;

	/* The answer proves that the chip has power, but it may have got it only just now. */
	lcd_wait_us(power_on_us);

	return 0;
}
EXPORT_SYMBOL_GPL(textlcd_i2c_wake);

/**
 * textlcd_i2c_init() - make a controller ready for devm_textlcd_register()
 * @lcd: filled in
 * @client: the controller's device
 * @info: its datasheet's figures
 *
 * Return: 0, or an error that has been logged.
 */
int textlcd_i2c_init(struct textlcd_i2c *lcd, struct i2c_client *client,
		     const struct textlcd_i2c_info *info)
{
	struct textlcd_layout *layout = &lcd->chip.layout;
	int ret;

	snprintf(lcd->location, sizeof(lcd->location), "address 0x%02x", client->addr);
	lcd->info = info;
	lcd->chip = info->chip;
	lcd->chip.location = lcd->location;

	ret = lcd_i2c_init(&lcd->bus, client, info->max_hz, info->ignore_nak_property);
	if (ret)
		return ret;
	lcd_i2c_pace(&lcd->bus, info->busy_us);

	/* The painter then makes every write safe to repeat, and short enough for one transfer. */
	layout->may_repeat = true;
	layout->max_run = min_t(size_t, lcd_i2c_max_data(&lcd->bus, LCD_I2C_MAX_PAIRS),
				TEXTLCD_DDRAM_SIZE);
	lcd->bus.repeatable = true;

	return 0;
}
EXPORT_SYMBOL_GPL(textlcd_i2c_init);

/**
 * textlcd_i2c_probe() - the whole probe of a driver that has no state of its own
 * @client: the controller's device
 * @info: its datasheet's figures
 *
 * Return: 0, or an error that has been logged.
 */
int textlcd_i2c_probe(struct i2c_client *client, const struct textlcd_i2c_info *info)
{
	struct textlcd_i2c *lcd;
	int ret;

	lcd = devm_kzalloc(&client->dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	ret = textlcd_i2c_init(lcd, client, info);
	if (ret)
		return ret;

	return devm_textlcd_register(&client->dev, &lcd->chip);
}
EXPORT_SYMBOL_GPL(textlcd_i2c_probe);

/**
 * textlcd_i2c_shutdown() - the &i2c_driver.shutdown of a text display
 * @client: the controller's device
 */
void textlcd_i2c_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}
EXPORT_SYMBOL_GPL(textlcd_i2c_shutdown);

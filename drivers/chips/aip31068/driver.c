// SPDX-License-Identifier: GPL-2.0-only
/*
 * AiP31068 character LCD controller: an HD44780 with I2C control bytes, as on
 * Grove, Waveshare and DFRobot modules. A read can hang it, and the bus with it.
 * The RW1063 takes the same messages.
 */

#include <linux/module.h>

#include "compat.h"
#include "light.h"
#include "textlcd/hd44780.h"
#include "textlcd/i2c.h"

#define AIP31068_POWER_ON_US	50000
/* At the slowest oscillator, 190 kHz */
#define AIP31068_BUSY_US	62
#define AIP31068_HOME_US	2180

#define AIP31068_MAX_ADDRESS	0x7f

enum { AIP31068_LIGHT, AIP31068_SINGLE_BYTE };

/**
 * struct aip31068 - one module
 * @i2c: its controller
 * @light: its backlight
 */
struct aip31068 {
	struct textlcd_i2c i2c;
	struct aip31068_light light;
};

static const u8 aip31068_dark[TEXTLCD_COLOURS];

static struct aip31068 *to_aip31068(struct textlcd_chip *chip)
{
	return container_of(chip, struct aip31068, i2c.chip);
}

static int aip31068_sync(struct textlcd_chip *chip, u8 function)
{
	aip31068_light_invalidate(&to_aip31068(chip)->light, !chip->kept_state);

	return textlcd_i2c_wake(chip, function);
}

static int aip31068_set_external_backlight(struct textlcd_chip *chip, bool lit)
{
	return aip31068_light_set(&to_aip31068(chip)->light, lit ? chip->levels : aip31068_dark);
}

static int aip31068_arrange(struct textlcd_chip *chip, const struct textlcd_chip *old,
			    struct device *dev)
{
	textlcd_fold_rows(&chip->layout);
	chip->has_backlight = chip->values[AIP31068_LIGHT];

	return aip31068_light_describe(chip->values[AIP31068_LIGHT], &chip->led, dev);
}

/* The old light is only let go once the new one is ours. */
static int aip31068_move_light(struct aip31068 *lcd, unsigned int address)
{
	struct aip31068_light light = {};
	int ret;

	if (address) {
		ret = aip31068_light_claim(&light, lcd->i2c.bus.client, address);
		if (ret)
			return ret;
	}

	/* Until the display has answered, the old address may belong to an unrelated chip. */
	if (lcd->light.was_written)
		aip31068_light_set(&lcd->light, aip31068_dark);
	aip31068_light_release(&lcd->light);
	lcd->light = light;

	return 0;
}

/* If one of the kernel's LED drivers has the light's address, we bind without a backlight. */
static int aip31068_claim_first_light(struct textlcd_chip *chip, struct device *dev)
{
	unsigned int address = chip->values[AIP31068_LIGHT];
	int ret = aip31068_move_light(to_aip31068(chip), address);

	if (ret == -EBUSY) {
		dev_info(dev, "backlight-address 0x%02x belongs to another device, which keeps the light\n",
			 address);
		chip->values[AIP31068_LIGHT] = 0;
		return aip31068_arrange(chip, NULL, dev);
	}
	if (ret)
		return dev_err_probe(dev, ret, "cannot get backlight-address\n");

	return 0;
}

static int aip31068_claim(struct textlcd_chip *chip, const struct textlcd_chip *old,
			  struct device *dev)
{
	struct aip31068 *lcd = to_aip31068(chip);
	int ret = 0;

	if (!old)
		ret = aip31068_claim_first_light(chip, dev);
	else if (chip->values[AIP31068_LIGHT] != old->values[AIP31068_LIGHT])
		ret = aip31068_move_light(lcd, chip->values[AIP31068_LIGHT]);
	if (ret)
		return ret;

	lcd->i2c.bus.single_byte = chip->values[AIP31068_SINGLE_BYTE];

	return 0;
}

static void aip31068_release(struct textlcd_chip *chip)
{
	aip31068_light_release(&to_aip31068(chip)->light);
}

static const struct textlcd_ops aip31068_ops = {
	.sync = aip31068_sync,
	.write = textlcd_i2c_write,
	.arrange = aip31068_arrange,
	.claim = aip31068_claim,
	.release = aip31068_release,
	.set_external_backlight = aip31068_set_external_backlight,
};

static const struct lcd_setting aip31068_settings[] = {
	{ "light", "backlight-address", AIP31068_LIGHT, 0, AIP31068_MAX_ADDRESS,
	  .is_address = true },
	{ "single_byte", "single-byte-messages", AIP31068_SINGLE_BYTE, 0, 1 },
	{ }
};

static const struct textlcd_i2c_info aip31068_info = {
	.chip = {
		.ops = &aip31068_ops,
		.name = "AiP31068",
		.default_rom = "japanese",
		.layout = {
			TEXTLCD_TWO_LINES, TEXTLCD_I2C_COSTS,
			/* The AiP31068 ignores the bus width, but the RW1063 needs 8 bits. */
			.function = TEXTLCD_FUNCTION | TEXTLCD_FUNCTION_8_BITS,
			.tall_font_bit = HD44780_TALL_FONT,
			.slots = HD44780_SLOTS,
			.counter_wraps = true,
		},
		.settings = aip31068_settings,
	},
	.max_hz = I2C_MAX_FAST_MODE_FREQ,
	.power_on_us = AIP31068_POWER_ON_US,
	.busy_us = AIP31068_BUSY_US,
	.home_us = AIP31068_HOME_US,
};

/* The driver data is the address of the module's light. */
static const struct i2c_device_id aip31068_ids[] = {
	{ .name = "aip31068" },
	{ .name = "grove-lcd-rgb", .driver_data = AIP31068_GROVE_LIGHT },
	{ }
};
MODULE_DEVICE_TABLE(i2c, aip31068_ids);

static int aip31068_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(aip31068_ids, client);
	struct aip31068 *lcd;
	int ret;

	lcd = devm_kzalloc(&client->dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	ret = textlcd_i2c_init(&lcd->i2c, client, &aip31068_info);
	if (ret)
		return ret;

	if (id)
		lcd->i2c.chip.values[AIP31068_LIGHT] = id->driver_data;

	return devm_textlcd_register(&client->dev, &lcd->i2c.chip);
}

static const struct of_device_id aip31068_of_match[] = {
	{ .compatible = "wuxi-i-core,aip31068" },
	{ }
};
MODULE_DEVICE_TABLE(of, aip31068_of_match);

static struct i2c_driver aip31068_driver = {
	.driver = {
		.name = "aip31068",
		.of_match_table = aip31068_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.compat_i2c_probe = aip31068_probe,
	.shutdown = textlcd_i2c_shutdown,
	.id_table = aip31068_ids,
};
module_i2c_driver(aip31068_driver);

MODULE_AUTHOR("The bolymin-lcd project");
MODULE_DESCRIPTION("AiP31068 character LCD driver");
MODULE_LICENSE("GPL");

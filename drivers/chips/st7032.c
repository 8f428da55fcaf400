// SPDX-License-Identifier: GPL-2.0-only
/* Sitronix ST7032i character LCD controller on I2C, as in the AQM1602 */

#include <linux/module.h>
#include <linux/regulator/consumer.h>

#include "compat.h"
#include "lcd-property.h"
#include "textlcd/i2c.h"

/* With this bit of Function Set, the instructions below replace Shift and Set CGRAM Address. */
#define ST7032_FUNCTION_EXTENDED	BIT(0)
#define ST7032_OSCILLATOR		0x14	/* as after reset: 1/5 bias, F = 4 */
#define ST7032_POWER			0x50	/* with the contrast's high bits */
#define ST7032_POWER_BOOSTER		BIT(2)
#define ST7032_FOLLOWER_ON		0x68
#define ST7032_CONTRAST			0x70	/* with its low bits */
#define ST7032_CONTRAST_LOW_BITS	4

#define ST7032_RESET_US			100
#define ST7032_POWER_ON_US		40000
#define ST7032_FOLLOWER_US		200000
/* At the slowest oscillator, 350 kHz */
#define ST7032_BUSY_US			29
#define ST7032_HOME_US			1180

/* The booster doubles its input, and the chip tolerates at most 7 V. */
#define ST7032_BOOSTER_MAX_UV		3500000
/* V0 = VDD x (contrast + 36) / 100 x gain: about 4.5 V from 5 V, and from 3.3 V boosted */
#define ST7032_DEFAULT_CONTRAST		35
#define ST7032_MAX_CONTRAST		63
#define ST7032_RATIO_5V			1
#define ST7032_RATIO_BOOSTED		4
#define ST7032_MAX_RATIO		7
#define ST7032_RATIO_UNSET		U32_MAX

/* The module's straps, which cannot be read, give the chip 8, 6 or no CGRAM slots. */
#define ST7032_ALL_SLOTS		8
#define ST7032_MOST_SLOTS		6

enum { ST7032_BOOSTER, ST7032_RATIO, ST7032_SLOTS };

/**
 * struct st7032 - one controller
 * @i2c: what the text core sees
 * @vdd: its supply, whose voltage decides whether the booster is safe; or NULL
 */
struct st7032 {
	struct textlcd_i2c i2c;
	struct regulator *vdd;
};

static struct st7032 *to_st7032(struct textlcd_chip *chip)
{
	return container_of(chip, struct st7032, i2c.chip);
}

static int st7032_send_voltage(struct textlcd_chip *chip, u8 function)
{
	const u8 commands[] = {
		function | ST7032_FUNCTION_EXTENDED,
		ST7032_OSCILLATOR,
		ST7032_CONTRAST | (chip->contrast & GENMASK(ST7032_CONTRAST_LOW_BITS - 1, 0)),
		ST7032_POWER | (chip->values[ST7032_BOOSTER] ? ST7032_POWER_BOOSTER : 0) |
			chip->contrast >> ST7032_CONTRAST_LOW_BITS,
		ST7032_FOLLOWER_ON | chip->values[ST7032_RATIO],
		function,
	};

	return textlcd_i2c_write(chip, commands, sizeof(commands), NULL, 0);
}

static int st7032_sync(struct textlcd_chip *chip, u8 function)
{
	int ret;

	ret = textlcd_i2c_wake(chip, function);
	if (ret)
		return ret;

	ret = st7032_send_voltage(chip, function);
	if (ret)
		return ret;

	lcd_wait_us(ST7032_FOLLOWER_US);

	return 0;
}

static int st7032_arrange(struct textlcd_chip *chip, const struct textlcd_chip *old,
			  struct device *dev)
{
	struct regulator *vdd = to_st7032(chip)->vdd;
	u32 booster = chip->values[ST7032_BOOSTER], slots = chip->values[ST7032_SLOTS];

	if (booster && vdd && regulator_get_voltage(vdd) > ST7032_BOOSTER_MAX_UV)
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,booster needs a vdd-supply of at most 3.5 V\n");
	if (slots && slots != ST7032_MOST_SLOTS && slots != ST7032_ALL_SLOTS)
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,cgram-slots is %u, but must be 0, 6 or 8\n", slots);

	if (chip->values[ST7032_RATIO] == ST7032_RATIO_UNSET ||
	    (old && old->values[ST7032_BOOSTER] != booster))
		chip->values[ST7032_RATIO] = booster ? ST7032_RATIO_BOOSTED : ST7032_RATIO_5V;

	chip->layout.slots = slots;
	textlcd_fold_rows(&chip->layout);

	return 0;
}

static const struct textlcd_ops st7032_ops = {
	.sync = st7032_sync,
	.write = textlcd_i2c_write,
	.arrange = st7032_arrange,
	.set_contrast = st7032_send_voltage,
};

static const struct lcd_setting st7032_settings[] = {
	{ "booster", "sitronix,booster", ST7032_BOOSTER, 0, 1 },
	{ "follower_ratio", "sitronix,follower-ratio", ST7032_RATIO, 0, ST7032_MAX_RATIO },
	{ "cgram_slots", "sitronix,cgram-slots", ST7032_SLOTS, 0, ST7032_ALL_SLOTS },
	{ }
};

static const struct textlcd_i2c_info st7032_info = {
	.chip = {
		.ops = &st7032_ops,
		.name = "ST7032",
		.default_rom = "st7032",
		.reset_us = ST7032_RESET_US,
		.max_contrast = ST7032_MAX_CONTRAST,
		.contrast = ST7032_DEFAULT_CONTRAST,
		.layout = {
			TEXTLCD_TWO_LINES, TEXTLCD_I2C_COSTS,
			.function = TEXTLCD_FUNCTION | TEXTLCD_FUNCTION_8_BITS,
			.counter_wraps = true,
		},
		.settings = st7032_settings,
		.values = {
			[ST7032_RATIO] = ST7032_RATIO_UNSET,
			[ST7032_SLOTS] = ST7032_MOST_SLOTS,
		},
	},
	.max_hz = I2C_MAX_FAST_MODE_FREQ,
	.ignore_nak_property = "sitronix,ignore-nak",
	.power_on_us = ST7032_POWER_ON_US,
	.busy_us = ST7032_BUSY_US,
	.home_us = ST7032_HOME_US,
};

static int st7032_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct st7032 *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	ret = lcd_property_get_supply(dev, &lcd->vdd);
	if (ret)
		return ret;

	ret = textlcd_i2c_init(&lcd->i2c, client, &st7032_info);
	if (ret)
		return ret;

	ret = lcd_property_read(dev, "sitronix,contrast", 0, ST7032_MAX_CONTRAST,
				&lcd->i2c.chip.contrast);
	if (ret)
		return ret;

	return devm_textlcd_register(dev, &lcd->i2c.chip);
}

static const struct of_device_id st7032_of_match[] = {
	{ .compatible = "sitronix,st7032" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7032_of_match);

static const struct i2c_device_id st7032_ids[] = {
	{ .name = "st7032" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, st7032_ids);

static struct i2c_driver st7032_driver = {
	.driver = {
		.name = "st7032",
		.of_match_table = st7032_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.compat_i2c_probe = st7032_probe,
	.shutdown = textlcd_i2c_shutdown,
	.id_table = st7032_ids,
};
module_i2c_driver(st7032_driver);

MODULE_AUTHOR("The bolymin-lcd project");
MODULE_DESCRIPTION("Sitronix ST7032 character LCD driver");
MODULE_LICENSE("GPL");

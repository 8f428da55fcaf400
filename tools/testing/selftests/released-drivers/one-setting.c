// SPDX-License-Identifier: GPL-2.0-only
/*
 * A driver for the simulated AiP31068 with one setting, which is the last of the chip's values.
 * Each module parameter makes the setting reach beyond them.
 */

#include <linux/module.h>

#include "compat.h"
#include "textlcd/hd44780.h"
#include "textlcd/i2c.h"

#define POWER_ON_US	50000
#define BUSY_US		62
#define HOME_US		2180

static unsigned int offset;
module_param(offset, uint, 0);
MODULE_PARM_DESC(offset, "What to add to the setting's index");

static unsigned int more;
module_param(more, uint, 0);
MODULE_PARM_DESC(more, "How many further values the setting holds");

static struct textlcd_setting one_setting_table[] = {
	{ .name = "last", .max = 9 },
	{ }
};

static int one_setting_arrange(struct textlcd_chip *chip, const struct textlcd_chip *old,
			       struct device *dev)
{
	textlcd_fold_rows(&chip->layout);

	return 0;
}

static const struct textlcd_ops one_setting_ops = {
	.sync = textlcd_i2c_wake,
	.write = textlcd_i2c_write,
	.arrange = one_setting_arrange,
};

static const struct textlcd_i2c_info one_setting_info = {
	.chip = {
		.ops = &one_setting_ops,
		.name = "Test",
		.default_rom = "japanese",
		.layout = { HD44780_LAYOUT, TEXTLCD_I2C_COSTS },
		.settings = one_setting_table,
		.values = { [TEXTLCD_MAX_VALUES - 1] = 7 },
	},
	.max_hz = I2C_MAX_FAST_MODE_FREQ,
	.power_on_us = POWER_ON_US,
	.busy_us = BUSY_US,
	.home_us = HOME_US,
};

static int one_setting_probe(struct i2c_client *client)
{
	one_setting_table[0].index = TEXTLCD_MAX_VALUES - 1 + offset;
	one_setting_table[0].more = more;

	return textlcd_i2c_probe(client, &one_setting_info);
}

static const struct of_device_id one_setting_of_match[] = {
	{ .compatible = "wuxi-i-core,aip31068" },
	{ }
};

static struct i2c_driver one_setting_driver = {
	.driver = {
		.name = "one-setting",
		.of_match_table = one_setting_of_match,
	},
	.compat_i2c_probe = one_setting_probe,
};
module_i2c_driver(one_setting_driver);

MODULE_DESCRIPTION("Test driver whose setting can lie beyond the chip's values");
MODULE_LICENSE("GPL");

// SPDX-License-Identifier: GPL-2.0-only
/*
 * AiP31068 character LCD controller: an HD44780 with I2C control bytes, as on
 * Grove, Waveshare and DFRobot modules. A read can hang it, and the bus with it.
 */

#include <linux/module.h>

#include "compat.h"
#include "textlcd/hd44780.h"
#include "textlcd/i2c.h"

#define AIP31068_POWER_ON_US	50000
/* At the slowest oscillator, 190 kHz */
#define AIP31068_BUSY_US	62
#define AIP31068_HOME_US	2180

static int aip31068_arrange(struct textlcd_chip *chip, const struct textlcd_chip *old,
			    struct device *dev)
{
	textlcd_fold_rows(&chip->layout);

	return 0;
}

static const struct textlcd_ops aip31068_ops = {
	.sync = textlcd_i2c_wake,
	.write = textlcd_i2c_write,
	.arrange = aip31068_arrange,
};

static const struct textlcd_i2c_info aip31068_info = {
	.chip = {
		.ops = &aip31068_ops,
		.name = "AiP31068",
		.default_rom = "japanese",
		/* The chip ignores the bus width in Function Set, and takes whole bytes. */
		.layout = { HD44780_LAYOUT, TEXTLCD_I2C_COSTS },
	},
	.max_hz = I2C_MAX_FAST_MODE_FREQ,
	.power_on_us = AIP31068_POWER_ON_US,
	.busy_us = AIP31068_BUSY_US,
	.home_us = AIP31068_HOME_US,
};

static int aip31068_probe(struct i2c_client *client)
{
	return textlcd_i2c_probe(client, &aip31068_info);
}

static const struct of_device_id aip31068_of_match[] = {
	{ .compatible = "wuxi-i-core,aip31068" },
	{ }
};
MODULE_DEVICE_TABLE(of, aip31068_of_match);

static const struct i2c_device_id aip31068_ids[] = {
	{ .name = "aip31068" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, aip31068_ids);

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

// SPDX-License-Identifier: GPL-2.0-only
/* DRM driver for monochrome panels with a Sitronix ST7548i, such as the Bolymin BO9864B. */

#include <linux/dma-mapping.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/pm.h>

#include <drm/drm_modeset_helper.h>

#include "../compat/version.h"
#include "st7548.h"

static int st7548_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct st7548_device *device;
	int ret;

	/* DRM maps imported buffers for DMA, though only the CPU reads them. */
	ret = dma_coerce_mask_and_coherent(dev, DMA_BIT_MASK(64));
	if (ret)
		return dev_err_probe(dev, ret, "cannot set a DMA mask\n");

	device = devm_kzalloc(dev, sizeof(*device), GFP_KERNEL);
	if (!device)
		return -ENOMEM;

	ret = st7548_chip_probe(&device->chip, client);
	if (ret)
		return ret;

	return st7548_panel_create(dev);
}

/*
 * This stops the hardware but not DRM, so it needs no modeset lock. Commits may go on
 * afterwards, such as those of the console's last messages, but none reaches the chip.
 */
static void st7548_shutdown(struct i2c_client *client)
{
	lcd_core_stop(&to_st7548_device(&client->dev)->chip.core);
}

static int st7548_suspend(struct device *dev)
{
	struct st7548_device *device = to_st7548_device(dev);
	int ret;

	ret = drm_mode_config_helper_suspend(&device->panel->drm);
	if (ret)
		return ret;

	lcd_core_stop(&device->chip.core);

	return 0;
}

static int st7548_resume(struct device *dev)
{
	struct st7548_device *device = to_st7548_device(dev);

	lcd_core_resume(&device->chip.core);

	return drm_mode_config_helper_resume(&device->panel->drm);
}

static DEFINE_SIMPLE_DEV_PM_OPS(st7548_pm_ops, st7548_suspend, st7548_resume);

static const struct of_device_id st7548_of_match[] = {
	{ .compatible = "sitronix,st7548" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7548_of_match);

static const struct i2c_device_id st7548_ids[] = {
	{ .name = "st7548" },
	{ .name = "bo9864b" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, st7548_ids);

static struct i2c_driver st7548_driver = {
	.driver = {
		.name = "st7548",
		.of_match_table = st7548_of_match,
		.dev_groups = st7548_groups,
		.pm = pm_sleep_ptr(&st7548_pm_ops),
	},
	.compat_i2c_probe = st7548_probe,
	.shutdown = st7548_shutdown,
	.id_table = st7548_ids,
};
module_i2c_driver(st7548_driver);

MODULE_DESCRIPTION("DRM driver for Sitronix ST7548i LCD panels");
MODULE_AUTHOR("The bolymin-lcd project");
MODULE_LICENSE("GPL");

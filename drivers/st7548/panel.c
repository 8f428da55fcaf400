// SPDX-License-Identifier: GPL-2.0-only
/* The DRM device's life. A framebuffer cannot change its size, so a quarter turn starts another. */

#include <linux/device.h>
#include <linux/module.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem_shmem_helper.h>

#include "st7548.h"

DEFINE_DRM_GEM_FOPS(st7548_fops);

static const struct drm_driver st7548_drm_driver = {
	DRM_GEM_SHMEM_DRIVER_OPS,
	COMPAT_DRM_DRIVER_OPS
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.fops = &st7548_fops,
	.name = "st7548",
	.desc = "Sitronix ST7548i LCD panel",
	.major = 1,
	.minor = 0,
};

static void unplug(void *drm)
{
	drm_dev_unplug(drm);
	drm_atomic_helper_shutdown(drm);
}

static int register_panel(struct device *dev, struct st7548_device *device)
{
	struct st7548 *panel;
	int ret;

	panel = devm_drm_dev_alloc(dev, &st7548_drm_driver, struct st7548, drm);
	if (IS_ERR(panel))
		return PTR_ERR(panel);
	panel->chip = &device->chip;

	ret = st7548_kms_init(panel);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set up the display pipeline\n");

	ret = drm_dev_register(&panel->drm, 0) ?:
	      devm_add_action_or_reset(dev, unplug, &panel->drm);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the DRM device\n");

	compat_drm_client_setup(&panel->drm);

	ret = st7548_fbdev_init(panel);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set up the framebuffer\n");

	device->panel = panel;

	return 0;
}

static void destroy_panel(struct device *dev, struct st7548_device *device)
{
	devres_release_group(dev, &device->panel);
	device->panel = NULL;
	lcd_core_set_enabled(&device->chip.core, false);
}

/* The panel lasts until unbind. */
int st7548_panel_create(struct device *dev)
{
	struct st7548_device *device = to_st7548_device(dev);
	int ret;

	if (!devres_open_group(dev, &device->panel, GFP_KERNEL))
		return -ENOMEM;

	ret = register_panel(dev, device);
	devres_close_group(dev, &device->panel);
	if (ret)
		destroy_panel(dev, device);

	return ret;
}

/* Call under the device's lock. */
int st7548_panel_rotate(struct device *dev, unsigned int degrees)
{
	struct st7548_device *device = to_st7548_device(dev);
	struct st7548_chip *chip = &device->chip;
	struct st7548 *panel = device->panel;

	if (!st7548_rotation_is_valid(degrees))
		return -EINVAL;
	if (panel && degrees % 180 == chip->config.rotation % 180)
		return st7548_chip_set_rotation(chip, degrees);

	if (panel) {
		if (atomic_read(&panel->drm.open_count) || st7548_fbdev_is_open(panel))
			return -EBUSY;
		destroy_panel(dev, device);
	}

	/* The value is kept whatever the bus does; the last step tells. */
	st7548_chip_set_rotation(chip, degrees);

	return st7548_panel_create(dev) ?: lcd_core_wait(&chip->core);
}

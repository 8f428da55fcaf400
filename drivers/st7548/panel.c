// SPDX-License-Identifier: GPL-2.0-only
/* Registering the DRM device, and changing its rotation. */

#include <linux/device.h>
#include <linux/module.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem_shmem_helper.h>

#include "../compat/drm-users.h"
#include "st7548.h"

DEFINE_DRM_GEM_FOPS(st7548_fops);

/* A program that opens the device during a quarter turn waits, and sees the new mode. */
static int st7548_drm_open(struct drm_device *drm, struct drm_file *file)
{
	struct st7548 *panel = to_st7548(drm);

	if (mutex_lock_killable(&panel->rotate_lock))
		return -ERESTARTSYS;
	mutex_unlock(&panel->rotate_lock);

	return 0;
}

static const struct drm_driver st7548_drm_driver = {
	DRM_GEM_SHMEM_DRIVER_OPS,
	COMPAT_DRM_DRIVER_OPS(st7548_fbdev_probe)
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	.open = st7548_drm_open,
	.fops = &st7548_fops,
	.name = "st7548",
	.desc = "Sitronix ST7548i LCD panel",
	.major = 1,
	.minor = 0,
};

static void st7548_panel_unplug(void *drm)
{
	drm_dev_unplug(drm);
	drm_atomic_helper_shutdown(drm);
}

/* The panel is registered until unbind. Returns 0, or an error that has been logged. */
int st7548_panel_create(struct device *dev)
{
	struct st7548_device *device = to_st7548_device(dev);
	struct st7548 *panel;
	int ret;

	panel = devm_drm_dev_alloc(dev, &st7548_drm_driver, struct st7548, drm);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	mutex_init(&panel->rotate_lock);
	panel->chip = &device->chip;
	device->panel = panel;

	ret = st7548_kms_init(panel);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set up the display pipeline\n");

	ret = drm_dev_register(&panel->drm, 0);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the DRM device\n");

	ret = devm_add_action_or_reset(dev, st7548_panel_unplug, &panel->drm);
	if (ret)
		return ret;

	compat_drm_client_setup(&panel->drm);

	ret = st7548_fbdev_init(panel);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set up the framebuffer\n");

	return 0;
}

/**
 * st7548_panel_rotate() - change the rotation, and wait until the glass shows it
 * @panel: the panel, which must be bound
 * @degrees: 0, 90, 180 or 270
 *
 * Return: 0; -EINVAL; -EBUSY for a quarter turn while a program has the panel open; or
 * an error of lcd_core_sync(), in which case the new rotation is kept.
 */
int st7548_panel_rotate(struct st7548 *panel, unsigned int degrees)
{
	struct st7548_chip *chip = panel->chip;
	int ret = 0;

	if (!st7548_rotation_is_valid(degrees))
		return -EINVAL;

	if (mutex_lock_killable(&panel->rotate_lock))
		return -ERESTARTSYS;
	if (degrees % 180 == chip->config.rotation % 180)
		st7548_chip_set_rotation(chip, degrees);
	else if (compat_drm_is_open(&panel->drm))
		ret = -EBUSY;
	else
		ret = st7548_fbdev_turn(panel, degrees);
	mutex_unlock(&panel->rotate_lock);
	if (ret)
		return ret;

	return lcd_core_sync(&chip->core);
}

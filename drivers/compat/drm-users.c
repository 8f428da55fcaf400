// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why this exists: the screen must not change its shape under a program, and neither
 * DRM nor fbdev tells a driver whether a program has the device open. DRM's .open is
 * called for the kernel's own clients too, and before Linux 6.13 a framebuffer can be
 * opened before our fb_ops are in place. So we read the two cores' private counts.
 *
 * Delete this when both cores have a function that answers the question.
 */

#include <linux/atomic.h>
#include <linux/fb.h>
#include <linux/refcount.h>

#include <drm/drm_device.h>

#include "drm-users.h"

/* DRM counts an open() before it calls &drm_driver.open, which can hold later ones back. */
bool compat_drm_is_open(struct drm_device *drm)
{
	return atomic_read(&drm->open_count);
}

/*
 * Call this under lock_fb_info(), which holds back any open() that is not yet counted.
 * Registration holds one reference, and the console holds none.
 */
bool compat_fbdev_is_open(struct fb_info *info)
{
	return refcount_read(&info->count) > 1;
}

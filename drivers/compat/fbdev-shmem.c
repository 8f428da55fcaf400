// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why this exists: from Linux 6.11 to 6.14, mapping the framebuffer overwrites
 * page->mapping in the shmem pages behind it, and freeing the buffer then loops for
 * ever. We keep the pages while the emulation is destroyed, and restore the field.
 *
 * Linux 6.15 leaves page->mapping alone. Delete this when we no longer support 6.11 to
 * 6.14, or when their stable series have that change.
 */

#include <linux/fs.h>
#include <linux/mm_types.h>

#include <drm/drm_gem_shmem_helper.h>

#include "fbdev.h"

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 11, 0) && LINUX_VERSION_CODE < KERNEL_VERSION(6, 15, 0)

static void compat_fbdev_destroy(struct fb_info *info)
{
	const struct compat_fbdev *fbdev = container_of(info->fbops, struct compat_fbdev, ops);
	struct drm_fb_helper *helper = info->par;
	struct drm_gem_object *gem = drm_gem_fb_get_obj(helper->fb, 0);
	struct drm_gem_shmem_object *shmem = to_drm_gem_shmem_obj(gem);
	struct drm_device *drm = gem->dev;
	bool pinned = !drm_gem_shmem_pin(shmem);
	size_t i;

	drm_dev_get(drm);
	drm_gem_object_get(gem);

	fbdev->drm_ops->fb_destroy(info);

	if (pinned) {
		for (i = 0; i < gem->size >> PAGE_SHIFT; i++)
			shmem->pages[i]->mapping = gem->filp->f_mapping;
		drm_gem_shmem_unpin(shmem);
	}

	drm_gem_object_put(gem);
	drm_dev_put(drm);
}

void compat_fbdev_fix_destroy(struct compat_fbdev *fbdev)
{
	fbdev->ops.fb_destroy = compat_fbdev_destroy;
}

#else

void compat_fbdev_fix_destroy(struct compat_fbdev *fbdev)
{
}

#endif

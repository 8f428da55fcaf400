/* SPDX-License-Identifier: GPL-2.0-only */
/* What the panel needs from DRM's fbdev emulation and has no interface for. See fbdev-*.c. */
#ifndef BOLYMIN_COMPAT_FBDEV_H
#define BOLYMIN_COMPAT_FBDEV_H

#include <linux/fb.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "drm-version.h"

/**
 * struct compat_fbdev_hooks - how a driver changes the emulation
 * @adjust: Puts the driver's operations into @ops, which is a copy of the emulation's.
 * @mapping_written: Is called with the pages that programs wrote to through mmap().
 * @flush: Becomes the function of &fb_info.deferred_work, which fsync() waits for.
 *	It must call &compat_fbdev.drm_flush.
 * @flush_delay_ms: The time from a write through mmap() until @flush runs.
 */
struct compat_fbdev_hooks {
	void (*adjust)(struct fb_info *info, struct fb_ops *ops);
	void (*mapping_written)(struct fb_info *info, struct list_head *pages);
	work_func_t flush;
	unsigned int flush_delay_ms;
};

/**
 * struct compat_fbdev - an adjusted emulation; it must live as long as the DRM device
 * @drm_ops: the emulation's own operations, for the driver's to call
 * @drm_flush: the emulation's own function for &fb_info.deferred_work
 * @ops: the operations in use
 * @deferred_io: replaces the one that all DRM devices share before Linux 6.3
 */
struct compat_fbdev {
	const struct fb_ops *drm_ops;
	work_func_t drm_flush;
	struct fb_ops ops;
#if defined(CONFIG_DRM_FBDEV_EMULATION) && LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
	struct fb_deferred_io deferred_io;
#endif
};

/* fbdev-adjust.c */
struct fb_info *compat_fbdev_info(struct drm_device *drm);
void compat_fbdev_adjust(struct compat_fbdev *fbdev, struct fb_info *info,
			 const struct compat_fbdev_hooks *hooks);
int compat_fbdev_adjust_registered(struct compat_fbdev *fbdev, struct fb_info *info,
				   const struct compat_fbdev_hooks *hooks);

/* fbdev-damage.c */
void compat_fbdev_damage_rows(struct fb_info *info, u32 first, u32 end);
void compat_fbdev_wait_for_damage(struct fb_info *info);
void compat_fbdev_schedule_flush(struct fb_info *info);
bool compat_fbdev_flush_is_pending(struct fb_info *info);
void compat_fbdev_flush_now(struct fb_info *info);

/* fbdev-shmem.c */
void compat_fbdev_fix_destroy(struct compat_fbdev *fbdev);

/* fbdev-turn.c */
int compat_fbdev_turn(struct fb_info *info, u32 width, u32 height);

#endif /* BOLYMIN_COMPAT_FBDEV_H */

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why this exists: what is drawn on a framebuffer reaches the driver through two private
 * work items. fbdev's deferred work (the "flush") collects the pages written through
 * mmap(), and the DRM helper's damage work commits the changed area. Neither subsystem
 * lets a driver wait for its work, which we must do to tell a program that its picture
 * is on the display. Before Linux 6.5, a driver cannot report damage either.
 *
 * Delete this when the emulation can be asked to commit all that has been drawn, and
 * to wait for that commit.
 */

#include <linux/minmax.h>
#include <linux/spinlock.h>

#include <drm/drm_framebuffer.h>

#include "fbdev.h"

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 5, 0)
static void drm_fb_helper_damage_area(struct fb_info *info, u32 x, u32 y, u32 width, u32 height)
{
	struct drm_fb_helper *helper = info->par;
	struct drm_clip_rect *clip = &helper->damage_clip;

	spin_lock_irq(&helper->damage_lock);
	clip->x1 = min_t(u32, clip->x1, x);
	clip->y1 = min_t(u32, clip->y1, y);
	clip->x2 = max_t(u32, clip->x2, x + width);
	clip->y2 = max_t(u32, clip->y2, y + height);
	spin_unlock_irq(&helper->damage_lock);

	schedule_work(&helper->damage_work);
}
#endif

/* Schedules a commit of the rows from @first up to @end, which may be beyond the last row. */
void compat_fbdev_damage_rows(struct fb_info *info, u32 first, u32 end)
{
	struct drm_fb_helper *helper = info->par;

	end = min(end, helper->fb->height);
	if (first < end)
		drm_fb_helper_damage_area(info, 0, first, helper->fb->width, end - first);
}

/* Returns when all the damage that has been reported is committed. */
void compat_fbdev_wait_for_damage(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;

	flush_work(&helper->damage_work);
}

/* Schedules the flush as a write through mmap() does, so that fsync() will wait for it. */
void compat_fbdev_schedule_flush(struct fb_info *info)
{
	schedule_delayed_work(&info->deferred_work, info->fbdefio->delay);
}

bool compat_fbdev_flush_is_pending(struct fb_info *info)
{
	return delayed_work_pending(&info->deferred_work);
}

/* Runs the flush at once if it is scheduled, and waits for it. */
void compat_fbdev_flush_now(struct fb_info *info)
{
	flush_delayed_work(&info->deferred_work);
}

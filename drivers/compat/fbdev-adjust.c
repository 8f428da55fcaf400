// SPDX-License-Identifier: GPL-2.0-only
/*
 * Putting a driver's hooks into DRM's fbdev emulation. st7548/fbdev.c says what for.
 *
 * Why this exists: from Linux 6.13, a driver's .fbdev_probe may change the fb_info
 * before it is registered. Older kernels have no such hook, so there we patch an
 * fb_info that is registered already, and may be in use. Delete
 * compat_fbdev_adjust_registered() when 6.13 is the oldest kernel that we support.
 *
 * On every kernel, fsync() only waits for fbdev's private deferred work, so we replace
 * that work's function with one that also waits for the display. Delete that part when
 * struct fb_ops has an operation for fsync().
 */

#include <linux/console.h>
#include <linux/jiffies.h>

#include "drm-users.h"
#include "fbdev.h"

/* Returns the emulation's framebuffer, or NULL if it has none. */
struct fb_info *compat_fbdev_info(struct drm_device *drm)
{
	if (!drm->fb_helper)
		return NULL;
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 2, 0)
	return drm->fb_helper->fbdev;
#else
	return drm->fb_helper->info;
#endif
}

static void compat_fbdev_hook_mmap(struct fb_info *info, const struct compat_fbdev_hooks *hooks)
{
	WRITE_ONCE(info->fbdefio->deferred_io, hooks->mapping_written);
	WRITE_ONCE(info->fbdefio->delay, msecs_to_jiffies(hooks->flush_delay_ms));
}

static void compat_fbdev_hook_ops(struct compat_fbdev *fbdev, struct fb_info *info,
				  const struct compat_fbdev_hooks *hooks)
{
	fbdev->drm_ops = info->fbops;
	fbdev->drm_flush = info->deferred_work.work.func;
	fbdev->ops = *info->fbops;
	compat_fbdev_fix_destroy(fbdev);
	hooks->adjust(info, &fbdev->ops);

	/* The work takes no lock of ours, and must find @fbdev complete if it is running. */
	smp_store_release(&info->deferred_work.work.func, hooks->flush);
	/* A write() takes no lock either, and must find @fbdev complete too. */
	smp_store_release(&info->fbops, &fbdev->ops);
}

#ifdef COMPAT_HAS_FBDEV_PROBE

/* Call this from .fbdev_probe, once the emulation has filled in @info. */
void compat_fbdev_adjust(struct compat_fbdev *fbdev, struct fb_info *info,
			 const struct compat_fbdev_hooks *hooks)
{
	compat_fbdev_hook_mmap(info, hooks);
	compat_fbdev_hook_ops(fbdev, info, hooks);
}

/* On these kernels, .fbdev_probe has left nothing to do. */
int compat_fbdev_adjust_registered(struct compat_fbdev *fbdev, struct fb_info *info,
				   const struct compat_fbdev_hooks *hooks)
{
	return 0;
}

#else

static int compat_fbdev_hook_registered_mmap(struct compat_fbdev *fbdev, struct fb_info *info,
					     const struct compat_fbdev_hooks *hooks)
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
	int ret;

	/*
	 * All DRM devices share one fb_deferred_io, so we need our own before we change
	 * it. If a program may have mapped the framebuffer, the shared one has to stay.
	 */
	if (compat_fbdev_is_open(info))
		return 0;

	fb_deferred_io_cleanup(info);
	info->fbdefio = &fbdev->deferred_io;
	ret = fb_deferred_io_init(info);
	if (ret) {
		info->fbdefio = NULL;
		return ret;
	}
#endif
	compat_fbdev_hook_mmap(info, hooks);

	return 0;
}

/* Call this after compat_drm_client_setup(). Returns 0 or -ENOMEM. */
int compat_fbdev_adjust_registered(struct compat_fbdev *fbdev, struct fb_info *info,
				   const struct compat_fbdev_hooks *hooks)
{
	int ret;

	console_lock();
	lock_fb_info(info);

	ret = compat_fbdev_hook_registered_mmap(fbdev, info, hooks);
	if (ret)
		goto unlock;

	compat_fbdev_hook_ops(fbdev, info, hooks);

	/* The console has drawn with the old operations. A resume makes it draw again. */
	fb_set_suspend(info, 0);

unlock:
	unlock_fb_info(info);
	console_unlock();

	return ret;
}

#endif /* COMPAT_HAS_FBDEV_PROBE */

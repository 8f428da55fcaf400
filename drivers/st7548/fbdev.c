// SPDX-License-Identifier: GPL-2.0-only
/*
 * DRM's fbdev emulation, adjusted for a panel that programs draw on directly.
 * Without these changes, the emulation
 *
 *  - loses a write() that ends at the end of the row on which it began,
 *  - loses what is written below the first screen of an over-allocated buffer,
 *  - flushes a mapping only twenty times a second,
 *  - sets no mode unless fbcon takes this framebuffer,
 *  - returns from fsync() before anything is sent,
 *  - refuses FBIO_WAITFORVSYNC from a 32-bit program,
 *  - reports success for a blank that a KMS master prevented, and
 *  - cannot tell a program about a bus error.
 */

#include <linux/console.h>
#include <linux/fb.h>
#include <linux/workqueue.h>

#include <drm/drm_fb_helper.h>
#include <drm/drm_probe_helper.h>

#include "../compat/drm-users.h"
#include "st7548.h"

/* This lets a program finish the frame that it has begun, and is far less than sending one. */
#define ST7548_FLUSH_DELAY_MS	4

static const struct fb_ops *st7548_drm_fb_ops(struct fb_info *info)
{
	return info_to_st7548(info)->fbdev.drm_ops;
}

static int st7548_fb_wait_for_glass(struct fb_info *info)
{
	compat_fbdev_wait_for_damage(info);

	return st7548_kms_wait(info_to_st7548(info));
}

/*
 * Only a write that reaches the screen's last row waits for the glass. Eight rows share
 * a page, so waiting for each row would slow a row-by-row writer eightfold.
 */
static ssize_t st7548_fb_write(struct fb_info *info, const char __user *buf, size_t count,
			       loff_t *ppos)
{
	u32 pitch = info->fix.line_length;
	u32 screen_end, first, end;
	ssize_t written;
	int ret;

	written = st7548_drm_fb_ops(info)->fb_write(info, buf, count, ppos);
	if (written <= 0)
		return written;

	/* Reporting whole rows costs nothing on the bus: the painter sends only what differs. */
	first = (u32)(*ppos - written) / pitch;
	end = DIV_ROUND_UP((u32)*ppos, pitch);
	compat_fbdev_damage_rows(info, first, end);

	screen_end = info->var.yoffset + info->var.yres;
	if (first >= screen_end || end < screen_end) {
		compat_fbdev_schedule_flush(info);
		return written;
	}

	ret = st7548_fb_wait_for_glass(info);
	if (ret)
		return ret;

	return written;
}

static void st7548_fb_mapping_written(struct fb_info *info, struct list_head *pages)
{
	if (!list_empty(pages))
		compat_fbdev_damage_rows(info, 0, U32_MAX);
}

/* The emulation's flush blocks writers to the mapping, so we wait only after it has returned. */
static void st7548_fb_flush(struct work_struct *work)
{
	struct fb_info *info = container_of(work, struct fb_info, deferred_work.work);

	info_to_st7548(info)->fbdev.drm_flush(work);
	st7548_fb_wait_for_glass(info);

	/* If an animation has drawn its next frame meanwhile, send that without a pause. */
	if (compat_fbdev_flush_is_pending(info))
		compat_fbdev_damage_rows(info, 0, U32_MAX);
}

/* There is no vblank, so the emulation's FBIO_WAITFORVSYNC only tests for a KMS master. */
static int st7548_fb_check_no_master(struct fb_info *info)
{
	return st7548_drm_fb_ops(info)->fb_ioctl(info, FBIO_WAITFORVSYNC, 0);
}

static int st7548_fb_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	int ret;

	if (cmd != FBIO_WAITFORVSYNC)
		return st7548_drm_fb_ops(info)->fb_ioctl(info, cmd, arg);

	compat_fbdev_flush_now(info);

	ret = st7548_fb_check_no_master(info);
	if (ret)
		return ret;

	return st7548_fb_wait_for_glass(info);
}

static int st7548_fb_compat_ioctl(struct fb_info *info, unsigned int cmd, unsigned long arg)
{
	int ret;

	if (cmd != FBIO_WAITFORVSYNC)
		return -ENOIOCTLCMD;

	lock_fb_info(info);
	ret = st7548_fb_ioctl(info, cmd, arg);
	unlock_fb_info(info);

	return ret;
}

static int st7548_fb_blank(int blank, struct fb_info *info)
{
	int ret;

	ret = st7548_drm_fb_ops(info)->fb_blank(blank, info);
	if (ret)
		return ret;

	return st7548_fb_check_no_master(info);
}

static void st7548_fb_adjust(struct fb_info *info, struct fb_ops *ops)
{
	ops->fb_write = st7548_fb_write;
	ops->fb_ioctl = st7548_fb_ioctl;
	ops->fb_compat_ioctl = st7548_fb_compat_ioctl;
	ops->fb_blank = st7548_fb_blank;
	st7548_console_init(info, ops);
}

static const struct compat_fbdev_hooks st7548_fb_hooks = {
	.adjust = st7548_fb_adjust,
	.mapping_written = st7548_fb_mapping_written,
	.flush = st7548_fb_flush,
	.flush_delay_ms = ST7548_FLUSH_DELAY_MS,
};

#ifdef COMPAT_HAS_FBDEV_PROBE
int st7548_fbdev_probe(struct drm_fb_helper *helper, struct drm_fb_helper_surface_size *sizes)
{
	int ret;

	ret = drm_fbdev_shmem_driver_fbdev_probe(helper, sizes);
	if (ret)
		return ret;

	compat_fbdev_adjust(&to_st7548(helper->dev)->fbdev, helper->info, &st7548_fb_hooks);

	return 0;
}
#endif

/* Call this after compat_drm_client_setup(). */
int st7548_fbdev_init(struct st7548 *panel)
{
	struct fb_info *info = compat_fbdev_info(&panel->drm);
	int ret;

	/* The emulation can be switched off at boot, and KMS works without it. */
	if (!info)
		return 0;

	ret = compat_fbdev_adjust_registered(&panel->fbdev, info, &st7548_fb_hooks);
	if (ret)
		return ret;

	/* This makes the emulation set its mode, unless a KMS client has the display. */
	drm_kms_helper_hotplug_event(&panel->drm);

	return 0;
}

static int st7548_fb_turn_locked(struct fb_info *info, unsigned int degrees)
{
	struct st7548 *panel = info_to_st7548(info);

	st7548_kms_turn(panel, degrees);

	return compat_fbdev_turn(info, panel->mode.hdisplay, panel->mode.vdisplay);
}

/**
 * st7548_fbdev_turn() - make a quarter turn of the pipeline and the framebuffer on it
 * @panel: the panel
 * @degrees: the new rotation
 *
 * Return: 0, or an error, in which case the rotation is as it was.
 */
int st7548_fbdev_turn(struct st7548 *panel, unsigned int degrees)
{
	struct fb_info *info = compat_fbdev_info(&panel->drm);
	unsigned int old_degrees = panel->chip->config.rotation;
	bool active;
	int ret;

	if (!info) {
		st7548_kms_turn(panel, degrees);
		return 0;
	}

	/* These locks keep the console from drawing, and make an open() or a blank wait. */
	console_lock();
	lock_fb_info(info);

	if (compat_fbdev_is_open(info)) {
		ret = -EBUSY;
		goto unlock;
	}

	/* Setting the new mode switches the CRTC off and on, which the hardware must not follow. */
	active = st7548_kms_hold_power(panel);

	ret = st7548_fb_turn_locked(info, degrees);
	if (ret)
		st7548_fb_turn_locked(info, old_degrees);

	if (!active)
		st7548_drm_fb_ops(info)->fb_blank(FB_BLANK_POWERDOWN, info);
	compat_fbdev_wait_for_damage(info);

	st7548_kms_release_power(panel);

unlock:
	unlock_fb_info(info);
	console_unlock();

	return ret;
}

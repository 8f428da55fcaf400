// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why this exists: a quarter turn exchanges the screen's width and height, and DRM's
 * fbdev emulation cannot follow a mode that is wider or taller than its first. A new
 * framebuffer would not do: the console forgets its fonts and which framebuffer it was
 * on, and starts again if it was stopped, and the sysfs files lose their owners. The
 * turned screen has the same number of pixels, so we keep the framebuffer and its
 * memory, and rewrite the sizes that DRM and fbdev hold for it.
 *
 * Delete this when the emulation resizes its framebuffer after a hotplug event.
 */

#include <linux/bitmap.h>
#include <linux/console.h>
#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/vt_kern.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "fbdev.h"

/* Stable kernels gained this function too, so st7548's Kbuild looks at the header. */
#ifdef COMPAT_NO_FB_SET_VAR_FROM_USER
#include <linux/fbcon.h>

static int fb_set_var_from_user(struct fb_info *info, struct fb_var_screeninfo *var)
{
	int ret;

	ret = fbcon_modechange_possible(info, var);
	if (ret)
		return ret;

	ret = fb_set_var(info, var);
	if (ret)
		return ret;

	fbcon_update_vcs(info, var->activate & FB_ACTIVATE_ALL);

	return 0;
}
#endif

/* The buffer holds as many screens as before, rounded down, so it never needs more memory. */
static void compat_fbdev_turn_buffer(struct fb_info *info, u32 width, u32 height)
{
	struct drm_fb_helper *helper = info->par;
	struct drm_framebuffer *fb = helper->fb;
	struct fb_modelist *entry;

	memset(info->screen_buffer, 0, info->screen_size);

	mutex_lock(&helper->lock);
	fb->height = fb->height * height / width;
	fb->width = width;
	fb->pitches[0] = drm_format_info_min_pitch(fb->format, 0, width);
	mutex_unlock(&helper->lock);

	info->fix.line_length = fb->pitches[0];
	info->screen_size = fb->pitches[0] * fb->height;
	info->fix.smem_len = info->screen_size;
	info->var.xoffset = 0;
	info->var.yoffset = 0;

	/* The consoles point into this list, and take any size that they find in it. */
	list_for_each_entry(entry, &info->modelist, list)
		swap(entry->mode.xres, entry->mode.yres);
}

/*
 * fbcon resizes only the consoles that are in text mode, and the others would come back
 * too large for the screen. So we put them all in text mode for the moment. Nothing is
 * drawn meanwhile, because the framebuffer is suspended.
 */
static int compat_fbdev_set_var_on_all_consoles(struct fb_info *info, struct fb_var_screeninfo *var)
{
#ifdef CONFIG_FRAMEBUFFER_CONSOLE
	DECLARE_BITMAP(graphical, MAX_NR_CONSOLES) = { };
	unsigned int i;
	int ret;

	for (i = 0; i < MAX_NR_CONSOLES; i++) {
		if (vc_cons[i].d && vc_cons[i].d->vc_mode == KD_GRAPHICS) {
			__set_bit(i, graphical);
			vc_cons[i].d->vc_mode = KD_TEXT;
		}
	}

	ret = fb_set_var_from_user(info, var);

	for_each_set_bit(i, graphical, MAX_NR_CONSOLES)
		vc_cons[i].d->vc_mode = KD_GRAPHICS;

	return ret;
#else
	return fb_set_var_from_user(info, var);
#endif
}

/**
 * compat_fbdev_turn() - clear the framebuffer, and exchange its width and height
 * @info: the framebuffer, which is on no plane, and which no program has open
 * @width: the connector's new width, which was its height
 * @height: the connector's new height, which was its width
 *
 * Call this under console_lock() and lock_fb_info(). It sets the new mode, which makes
 * the CRTC active.
 *
 * Return: 0, or an error such as -EINVAL if a console's font does not fit the new
 * screen. The caller must then turn the framebuffer back.
 */
int compat_fbdev_turn(struct fb_info *info, u32 width, u32 height)
{
	struct drm_fb_helper *helper = info->par;
	struct fb_var_screeninfo var;
	int ret;

	fb_set_suspend(info, 1);
	compat_fbdev_flush_now(info);
	compat_fbdev_wait_for_damage(info);

	compat_fbdev_turn_buffer(info, width, height);

	/* Before Linux 6.11 we have only cleared a shadow buffer, which damage copies. */
	compat_fbdev_damage_rows(info, 0, U32_MAX);
	compat_fbdev_wait_for_damage(info);

	drm_fb_helper_hotplug_event(helper);

	var = info->var;
	var.xres = width;
	var.yres = height;
	var.xres_virtual = helper->fb->width;
	var.yres_virtual = helper->fb->height;
	var.activate = FB_ACTIVATE_NOW | FB_ACTIVATE_ALL | FB_ACTIVATE_FORCE;
	ret = compat_fbdev_set_var_on_all_consoles(info, &var);

	/* If a console in text mode is in front, this draws it again. */
	fb_set_suspend(info, 0);

	return ret;
}

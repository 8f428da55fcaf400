/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between the kernels that we build on, 6.1 and later. */
#ifndef BOLYMIN_COMPAT_VERSION_H
#define BOLYMIN_COMPAT_VERSION_H

#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/version.h>

/* hex_to_bin() left kernel.h. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#endif

/* Renamed in 6.8, and in stable 6.6 too, so textlcd's Kbuild looks at the header. */
#ifdef COMPAT_OLD_PWM_APPLY
#define pwm_apply_might_sleep	pwm_apply_state
#endif

/* Before 6.15, an expander's bus error comes back from setting a direction, but not a value. */
static inline int compat_gpiod_set_value(struct gpio_desc *desc, int value)
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 15, 0)
	if (gpiod_cansleep(desc))
		return gpiod_direction_output(desc, value);
	gpiod_set_value(desc, value);

	return 0;
#else
	return gpiod_set_value_cansleep(desc, value);
#endif
}

/* I2C probe lost its second argument in 6.3, and probe_new went in 6.6. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define compat_i2c_probe	probe_new
#else
#define compat_i2c_probe	probe
#endif

/* The rest is for the DRM driver, whose Kbuild asks for it. */
#ifdef COMPAT_WITH_DRM

#include <linux/fb.h>

#include <drm/drm_drv.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>

#if LINUX_VERSION_CODE >= KERNEL_VERSION(7, 2, 0)
#define drm_atomic_state	drm_atomic_commit
#endif

/* Since 6.17 the core looks up a new framebuffer's format and passes it too. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define compat_fb_request	const struct drm_format_info *format, const struct drm_mode_fb_cmd2
#define compat_fb_create(drm, file, cmd, funcs) \
	drm_gem_fb_create_with_funcs(drm, file, format, cmd, funcs)
#else
#define compat_fb_request	const struct drm_mode_fb_cmd2
#define compat_fb_create	drm_gem_fb_create_with_funcs
#endif

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 11, 0)
#include <drm/drm_fbdev_shmem.h>
#elif LINUX_VERSION_CODE >= KERNEL_VERSION(6, 2, 0)
#include <drm/drm_fbdev_generic.h>
#endif

/*
 * Starting the fbdev emulation. Late 6.12 has drm_client_setup() as an empty
 * stub, so go by the macro that came with the real one. Before 6.11 the version
 * ioctl also wants a date.
 */
#if defined(DRM_FBDEV_SHMEM_DRIVER_OPS)
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 14, 0)
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif
#define COMPAT_DRM_DRIVER_OPS		DRM_FBDEV_SHMEM_DRIVER_OPS,
#define compat_drm_client_setup(drm)	drm_client_setup(drm, NULL)
#elif LINUX_VERSION_CODE >= KERNEL_VERSION(6, 11, 0)
#define COMPAT_DRM_DRIVER_OPS
#define compat_drm_client_setup(drm)	drm_fbdev_shmem_setup(drm, 32)
#else
#define COMPAT_DRM_DRIVER_OPS		.date = "0",
#define compat_drm_client_setup(drm)	drm_fbdev_generic_setup(drm, 32)
#endif

/* Before 6.3 all DRM devices share one fb_deferred_io, so we bring our own. */
struct compat_fbdev {
#if defined(CONFIG_DRM_FBDEV_EMULATION) && LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
	struct fb_deferred_io deferred_io;
#endif
};

#ifdef CONFIG_DRM_FBDEV_EMULATION

/* The emulation's framebuffer, or NULL if it has not registered one */
static inline struct fb_info *compat_fbdev_info(struct drm_device *drm)
{
	if (!drm->fb_helper)
		return NULL;
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 2, 0)
	return drm->fb_helper->fbdev;
#else
	return drm->fb_helper->info;
#endif
}

/* Call under lock_fb_info(). */
static inline int
compat_fbdev_set_deferred_io(struct fb_info *info, struct compat_fbdev *compat,
			     void (*written)(struct fb_info *info, struct list_head *pages),
			     unsigned long delay)
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
	int ret;

	/* Someone who has it open already may have mapped it: the shared one has to stay. */
	if (refcount_read(&info->count) > 1)
		return 0;

	fb_deferred_io_cleanup(info);
	info->fbdefio = &compat->deferred_io;
	ret = fb_deferred_io_init(info);
	if (ret) {
		info->fbdefio = NULL;
		return ret;
	}
#endif
	WRITE_ONCE(info->fbdefio->deferred_io, written);
	WRITE_ONCE(info->fbdefio->delay, delay);

	return 0;
}

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 5, 0)
static inline void drm_fb_helper_damage_area(struct fb_info *info, u32 x, u32 y, u32 width,
					     u32 height)
{
	struct drm_fb_helper *helper = info->par;
	struct drm_clip_rect *pending = &helper->damage_clip;

	spin_lock_irq(&helper->damage_lock);
	*pending = (struct drm_clip_rect){
		min_t(u32, x, pending->x1), min_t(u32, y, pending->y1),
		max_t(u32, x + width, pending->x2), max_t(u32, y + height, pending->y2),
	};
	spin_unlock_irq(&helper->damage_lock);

	schedule_work(&helper->damage_work);
}
#endif

/*
 * From 6.11 to 6.14 mapping the framebuffer overwrites page->mapping in its shmem
 * pages, after which freeing the buffer loops for ever. Give the pages back first.
 */
static inline void compat_fbdev_destroy(struct fb_info *info, const struct fb_ops *core)
{
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 11, 0) && LINUX_VERSION_CODE < KERNEL_VERSION(6, 15, 0)
	struct drm_fb_helper *helper = info->par;
	struct drm_gem_object *gem = drm_gem_fb_get_obj(helper->fb, 0);
	struct drm_gem_shmem_object *shmem = to_drm_gem_shmem_obj(gem);
	struct drm_device *drm = gem->dev;
	bool pinned = !drm_gem_shmem_pin(shmem);
	size_t i;

	drm_dev_get(drm);
	drm_gem_object_get(gem);

	core->fb_destroy(info);

	if (pinned) {
		for (i = 0; i < gem->size >> PAGE_SHIFT; i++)
			shmem->pages[i]->mapping = gem->filp->f_mapping;
		drm_gem_shmem_unpin(shmem);
	}

	drm_gem_object_put(gem);
	drm_dev_put(drm);
#else
	core->fb_destroy(info);
#endif
}

#endif /* CONFIG_DRM_FBDEV_EMULATION */
#endif /* COMPAT_WITH_DRM */

#endif /* BOLYMIN_COMPAT_VERSION_H */

/* SPDX-License-Identifier: GPL-2.0-only */
/* Version guards for DRM and its fbdev emulation, for Linux 6.1 and later. */
#ifndef BOLYMIN_COMPAT_DRM_VERSION_H
#define BOLYMIN_COMPAT_DRM_VERSION_H

#include <linux/version.h>

#include <drm/drm_drv.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>

#if LINUX_VERSION_CODE >= KERNEL_VERSION(7, 2, 0)
#define drm_atomic_state	drm_atomic_commit
#endif

/* Since 6.17, DRM looks up a new framebuffer's format and passes it to the driver. */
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
 * Since 6.13, drm_client_setup() starts the fbdev emulation and calls the driver's
 * .fbdev_probe. Late 6.12 has that function as an empty stub, so the test is for a
 * macro that came with the real one. Before 6.11, the version ioctl also needs a date.
 */
#if defined(DRM_FBDEV_SHMEM_DRIVER_OPS)
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 14, 0)
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif
#define COMPAT_HAS_FBDEV_PROBE
#define COMPAT_DRM_DRIVER_OPS(probe)	.fbdev_probe = probe,
#define compat_drm_client_setup(drm)	drm_client_setup(drm, NULL)
#elif LINUX_VERSION_CODE >= KERNEL_VERSION(6, 11, 0)
#define COMPAT_DRM_DRIVER_OPS(probe)
#define compat_drm_client_setup(drm)	drm_fbdev_shmem_setup(drm, 32)
#else
#define COMPAT_DRM_DRIVER_OPS(probe)	.date = "0",
#define compat_drm_client_setup(drm)	drm_fbdev_generic_setup(drm, 32)
#endif

#endif /* BOLYMIN_COMPAT_DRM_VERSION_H */

/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether a program has a DRM device or its framebuffer open. See drm-users.c. */
#ifndef BOLYMIN_COMPAT_DRM_USERS_H
#define BOLYMIN_COMPAT_DRM_USERS_H

#include <linux/types.h>

struct drm_device;
struct fb_info;

bool compat_drm_is_open(struct drm_device *drm);
bool compat_fbdev_is_open(struct fb_info *info);

#endif /* BOLYMIN_COMPAT_DRM_USERS_H */

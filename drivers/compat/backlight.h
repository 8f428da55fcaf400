/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeping other displays from switching our backlight off. See backlight.c. */
#ifndef BOLYMIN_COMPAT_BACKLIGHT_H
#define BOLYMIN_COMPAT_BACKLIGHT_H

struct backlight_device;
struct device;

int devm_compat_backlight_ignore_framebuffers(struct device *dev,
					      struct backlight_device *backlight);

#endif /* BOLYMIN_COMPAT_BACKLIGHT_H */

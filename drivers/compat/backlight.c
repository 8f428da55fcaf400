// SPDX-License-Identifier: GPL-2.0-only
/*
 * Why this exists: the backlight core counts every unblanked framebuffer as a user of
 * a GPIO or PWM backlight, and switches the backlight off when the last one blanks. So
 * blanking a monitor would darken our display. We add more users to its private count
 * than there can be framebuffers, so that the count never reaches zero.
 *
 * Delete this when a consumer can claim a backlight for itself, or when the backlight
 * core no longer follows framebuffers that a backlight does not belong to.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/fb.h>
#include <linux/minmax.h>
#include <linux/mutex.h>

#include "backlight.h"

static void compat_backlight_add_users(struct backlight_device *backlight, int users)
{
	mutex_lock(&backlight->ops_lock);
	backlight->use_count = max(backlight->use_count + users, 0);
	mutex_unlock(&backlight->ops_lock);
}

static void compat_backlight_release(void *backlight)
{
	compat_backlight_add_users(backlight, -FB_MAX);
}

/* This holds until @dev is unbound. Returns 0 or -ENOMEM. */
int devm_compat_backlight_ignore_framebuffers(struct device *dev,
					      struct backlight_device *backlight)
{
	compat_backlight_add_users(backlight, FB_MAX);

	return devm_add_action_or_reset(dev, compat_backlight_release, backlight);
}

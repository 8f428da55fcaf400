/* SPDX-License-Identifier: GPL-2.0-only */
/* Version guards for Linux 6.1 and later. Those for DRM and fbdev are in drm-version.h. */
#ifndef BOLYMIN_COMPAT_VERSION_H
#define BOLYMIN_COMPAT_VERSION_H

#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/version.h>

/* hex_to_bin() left kernel.h. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#endif

/* Renamed in 6.8 and in stable 6.6, so core/Kbuild searches pwm.h instead of testing versions. */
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

#endif /* BOLYMIN_COMPAT_VERSION_H */

/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel-version differences that the simulator meets. */
#ifndef LCDSIM_COMPAT_H
#define LCDSIM_COMPAT_H

#include <linux/device.h>
#include <linux/pwm.h>
#include <linux/version.h>

#define SIM_KERNEL_BEFORE(major, minor) \
	(((major) << 8 | (minor)) > (LINUX_VERSION_MAJOR << 8 | LINUX_VERSION_PATCHLEVEL))

#if SIM_KERNEL_BEFORE(6, 9)
static inline struct pwm_chip *sim_pwmchip_alloc(struct device *parent)
{
	struct pwm_chip *chip = devm_kzalloc(parent, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = parent;
	chip->base = -1;
	chip->npwm = 1;
	return chip;
}

#define sim_pwmchip_parent(chip)	((chip)->dev)
#else
#define sim_pwmchip_alloc(parent)	devm_pwmchip_alloc(parent, 1, 0)
#define sim_pwmchip_parent(chip)	pwmchip_parent(chip)
#endif

#if SIM_KERNEL_BEFORE(6, 11)
#define SIM_I2C_XFER		master_xfer
#define SIM_I2C_XFER_ATOMIC	master_xfer_atomic
#else
#define SIM_I2C_XFER		xfer
#define SIM_I2C_XFER_ATOMIC	xfer_atomic
#endif

/* What a GPIO chip's set() and set_multiple() return */
#if SIM_KERNEL_BEFORE(6, 17)
#define SIM_GPIO_SET_RESULT	void
#else
#define SIM_GPIO_SET_RESULT	int
#endif

/* I2C probe lost its second argument in 6.3. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define SIM_I2C_PROBE	probe_new
#else
#define SIM_I2C_PROBE	probe
#endif

/* A multiplexer's channels had a class until 6.10. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 10, 0)
#define sim_i2c_mux_add_channel(mux, channel)	i2c_mux_add_adapter(mux, 0, channel, 0)
#else
#define sim_i2c_mux_add_channel(mux, channel)	i2c_mux_add_adapter(mux, 0, channel)
#endif

#endif

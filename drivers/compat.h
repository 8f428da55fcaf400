/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between the kernels that we build on, 6.1 and later. */
#ifndef BOLYMIN_COMPAT_H
#define BOLYMIN_COMPAT_H

#include <linux/version.h>

/* I2C probe lost its second argument in 6.3, and probe_new went in 6.6. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define compat_i2c_probe	probe_new
#else
#define compat_i2c_probe	probe
#endif

#endif /* BOLYMIN_COMPAT_H */

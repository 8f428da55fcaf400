/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_LOCK_H
#define LCDCTL_LOCK_H

#include "setup/module.h"

/* Each fails if another setup has the lock, and keeps it until all later changes are undone. */

/* @device is the display's folder in sysfs, which need not exist yet. */
void lock_device(struct module *module, const char *device);
/* For a new display on GPIOs. "dtoverlay -r" removes the latest one, whoever loaded it. */
void lock_header(struct module *module);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_MANAGED_H
#define LCDCTL_CONFIG_MANAGED_H

#include "config/config.h"

/* True if the system's updates replace @file. */
bool is_managed(const struct config *config, const struct file *file);
/* Returns the file for the lines of @overlay, which replace @earlier unless that is NULL. */
struct file *file_for_lines(const struct config *config, const struct config_entry *earlier,
			    const struct overlay *overlay);

#endif

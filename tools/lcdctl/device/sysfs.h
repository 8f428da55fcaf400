/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SYSFS_H
#define LCDCTL_SYSFS_H

#include <sys/types.h>

#include "util.h"

bool exists(const char *folder, const char *name);
/* Returns the real path of @folder/@name, or NULL if there is none. */
char *link_target(const char *folder, const char *name);
/* Returns the paths that match a glob, with lcd2 before lcd10. NULL ends the list. */
char **find_paths(const char *pattern);

/* Returns the attribute's first line, or NULL if it cannot be read. */
char *sysfs_string(const char *folder, const char *name);
/* These two exit with a message if they fail. */
long sysfs_number(const char *folder, const char *name);
void sysfs_set(const char *folder, const char *name, long value);
/* Returns 0, or an error number. */
int sysfs_try_write(const char *folder, const char *name, const char *value);

/* Each returns a character device's number, or 0: from its folder in sysfs, or from its node. */
dev_t sysfs_device_number(const char *folder);
dev_t node_number(const char *path);

#endif

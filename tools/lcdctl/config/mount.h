/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_MOUNT_H
#define LCDCTL_CONFIG_MOUNT_H

#define REMOUNT_COMMAND	"sudo mount -o remount,rw"

/* Returns the mount point that holds the file @path if it is read-only, or else NULL. */
const char *read_only_mount(const char *path);
/* Returns where /etc/fstab puts the boot partition if it is not mounted there, or else NULL. */
const char *unmounted_boot_partition(void);

#endif

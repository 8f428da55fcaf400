// SPDX-License-Identifier: GPL-2.0-only
/* Finds the mount that keeps a file from being saved. */

#include <libgen.h>
#include <mntent.h>
#include <string.h>
#include <sys/statvfs.h>

#include "config/file.h"
#include "util.h"

/* Returns the innermost mount point at or above @folder, whose path must have no link in it. */
static const char *mount_point_of(const char *folder)
{
	FILE *table = setmntent("/proc/self/mounts", "re");
	const struct mntent *mount;
	const char *point = "/";

	if (!table)
		return point;
	while ((mount = getmntent(table))) {
		size_t length = strlen(mount->mnt_dir);

		if (length > strlen(point) && starts_with(folder, mount->mnt_dir) &&
		    (!folder[length] || folder[length] == '/'))
			point = format("%s", mount->mnt_dir);
	}
	endmntent(table);
	return point;
}

const char *read_only_mount(const char *path)
{
	const char *folder = realpath(dirname(format("%s", path)), NULL);
	struct statvfs status;

	if (!folder || statvfs(folder, &status) || !(status.f_flag & ST_RDONLY))
		return NULL;
	return mount_point_of(folder);
}

const char *unmounted_boot_partition(void)
{
	FILE *table = setmntent("/etc/fstab", "re");
	const struct mntent *mount;
	const char *point = NULL;

	if (!table)
		return NULL;
	while ((mount = getmntent(table)))
		if (!strcmp(mount->mnt_dir, "/boot/firmware") || !strcmp(mount->mnt_dir, "/boot"))
			if (!strcmp(mount->mnt_type, "vfat"))
				point = format("%s", mount->mnt_dir);
	endmntent(table);
	return point && strcmp(mount_point_of(point), point) ? point : NULL;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Paths, links and attributes in sysfs. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "device/sysfs.h"

bool exists(const char *folder, const char *name)
{
	return !access(format("%s/%s", folder, name), F_OK);
}

char *link_target(const char *folder, const char *name)
{
	return realpath(format("%s/%s", folder, name), NULL);
}

static int compare_paths(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

char **find_paths(const char *pattern)
{
	glob_t found;

	if (glob(pattern, GLOB_NOSORT | GLOB_BRACE, NULL, &found))
		return allocate(1, sizeof(char *));
	qsort(found.gl_pathv, found.gl_pathc, sizeof(char *), compare_paths);
	return found.gl_pathv;
}

char *sysfs_string(const char *folder, const char *name)
{
	FILE *file = fopen(format("%s/%s", folder, name), "re");
	char *line = NULL;
	size_t size;
	bool found;

	if (!file)
		return NULL;
	found = getline(&line, &size, file) > 0;
	fclose(file);
	return found ? strsep(&line, "\n") : NULL;
}

long sysfs_number(const char *folder, const char *name)
{
	const char *value = sysfs_string(folder, name);

	if (!value)
		err(EXIT_FAILURE, "%s/%s", folder, name);
	return strtol(value, NULL, 10);
}

int sysfs_try_write(const char *folder, const char *name, const char *value)
{
	int fd = open(format("%s/%s", folder, name), O_WRONLY | O_CLOEXEC), error;

	if (fd < 0)
		return errno;
	error = dprintf(fd, "%s\n", value) < 0 ? errno : 0;
	close(fd);
	return error;
}

void sysfs_set(const char *folder, const char *name, long value)
{
	int error = sysfs_try_write(folder, name, format("%ld", value));

	if (error == EACCES)
		fail("you may not change %s/%s: use sudo", folder, name);
	if (error)
		fail("writing %ld to %s/%s: %s", value, folder, name, strerror(error));
}

dev_t sysfs_device_number(const char *folder)
{
	unsigned int major_number, minor_number;

	if (sscanf(sysfs_string(folder, "dev") ?: "", "%u:%u", &major_number, &minor_number) != 2)
		return 0;
	return makedev(major_number, minor_number);
}

dev_t node_number(const char *path)
{
	struct stat status;

	return !stat(path, &status) && S_ISCHR(status.st_mode) ? status.st_rdev : 0;
}

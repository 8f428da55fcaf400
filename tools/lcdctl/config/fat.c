// SPDX-License-Identifier: GPL-2.0-only
/*
 * Looks up names without regard to case, as the firmware does on FAT. The kernel may not do that
 * for us: the folder can be a copy on another file system.
 */

#include <dirent.h>
#include <string.h>

#include "config/file.h"
#include "util.h"

/* Returns the spelling that @folder has for @name. An exact match wins. */
static const char *spelling_in(const char *folder, const char *name)
{
	const char *spelling = name;
	DIR *listing = opendir(folder);
	const struct dirent *entry;

	if (!listing)
		return name;
	while ((entry = readdir(listing))) {
		if (!strcmp(entry->d_name, name)) {
			spelling = name;
			break;
		}
		if (!strcasecmp(entry->d_name, name))
			spelling = format("%s", entry->d_name);
	}
	closedir(listing);
	return spelling;
}

const char *fat_path(const char *folder, const char *name)
{
	char *rest = format("%s", name);
	const char *path = folder, *part;

	while ((part = strsep(&rest, "/")))
		if (part[0] && strcmp(part, "."))
			path = format("%s/%s", path, spelling_in(path, part));
	return path;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Replaces text/gzip.c in a build without zlib. Files that are not compressed can still be read. */

#include <string.h>

#include "library.h"
#include "text/font.h"

#define GZIP_MAGIC	"\x1f\x8b"

int gzip_read(const char *path, char *bytes, int size)
{
	FILE *file = fopen(path, "re");

	if (!file)
		err(EXIT_FAILURE, "%s", path);
	size = fread(bytes, 1, size, file);
	if (ferror(file))
		size = -1;
	fclose(file);
	if (size >= (int)strlen(GZIP_MAGIC) && starts_with(bytes, GZIP_MAGIC))
		fail("%s is compressed; unpack it with gunzip, since %s", path,
		     library_left_out("zlib", "zlib1g-dev", "WITH_ZLIB"));
	return size;
}

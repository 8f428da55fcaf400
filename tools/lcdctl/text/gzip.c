// SPDX-License-Identifier: GPL-2.0-only
/* Reads a file that may be gzipped, through zlib. */

#include <zlib.h>

#include "text/font.h"

int gzip_read(const char *path, char *bytes, int size)
{
	__auto_type file = gzopen(path, "re");

	if (!file)
		err(EXIT_FAILURE, "%s", path);
	size = gzread(file, bytes, size);
	gzclose(file);
	return size;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Replaces picture/exif.c in a build without libexif. The picture is shown as it is stored. */

#include "library.h"
#include "picture/readers.h"

void picture_read_exif(struct picture *picture, const __u8 *tiff, size_t size)
{
	static bool warned;

	if (!warned)
		warnx("%s may not be upright, as its EXIF data is ignored; %s", picture->name,
		      library_left_out("libexif", "libexif-dev", "WITH_EXIF"));
	warned = true;
}

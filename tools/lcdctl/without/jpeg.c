// SPDX-License-Identifier: GPL-2.0-only
/* Replaces picture/jpeg.c in a build without libjpeg. */

#include "library.h"
#include "picture/readers.h"

void read_jpeg(struct picture *picture, FILE *file)
{
	fail("%s: cannot read JPEG pictures; %s", picture->name,
	     library_left_out("libjpeg", "libjpeg-dev", "WITH_JPEG"));
}

// SPDX-License-Identifier: GPL-2.0-only
/* Replaces picture/pixbuf.c in a build without gdk-pixbuf. Every step refuses the picture. */

#include "library.h"
#include "picture/readers.h"

static __noreturn void refuse(const struct picture *picture)
{
	fail("%s: cannot read %s pictures; %s", picture->name, picture->kind,
	     library_left_out("gdk-pixbuf", "libgdk-pixbuf-2.0-dev", "WITH_PIXBUF"));
}

void pixbuf_start(struct picture *picture)
{
	refuse(picture);
}

void pixbuf_write(const struct picture *picture, const void *bytes, size_t size)
{
	refuse(picture);
}

__u64 pixbuf_copy(const struct picture *picture, FILE *file, __u64 size)
{
	refuse(picture);
}

void pixbuf_flush(const struct picture *picture)
{
	refuse(picture);
}

void pixbuf_finish(struct picture *picture)
{
	refuse(picture);
}

void pixbuf_limit_part(const struct picture *picture, const char *part, double part_samples,
		       double picture_pixels)
{
	refuse(picture);
}

// SPDX-License-Identifier: GPL-2.0-only
/* Replaces picture/png.c in a build without libpng. */

#include "library.h"
#include "picture/readers.h"
#include "picture/render.h"

static const char *reason(void)
{
	return library_left_out("libpng", "libpng-dev", "WITH_PNG");
}

void read_png(struct picture *picture, FILE *file)
{
	fail("%s: cannot read PNG pictures; %s", picture->name, reason());
}

void dots_require_png(void)
{
	fail("cannot write PNG files, only --format=pbm or text; %s", reason());
}

void dots_write_png(FILE *file, const bool *dark, int width, int height)
{
	dots_require_png();
}

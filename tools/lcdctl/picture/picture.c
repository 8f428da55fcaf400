// SPDX-License-Identifier: GPL-2.0-only
/* Gathers the pixels of a picture of any size, and gives them back as upright grey. */

#include <string.h>

#include "io.h"
#include "picture/readers.h"

#define MAX_SIDE	65535
/* This gives five bins for each dot of the largest glass. */
#define MAX_BINS_A_SIDE	512

/* How to get from an upright pixel to the stored one, by EXIF orientation. */
static const struct {
	bool swap, flip_x, flip_y;
} orientations[LAST_ORIENTATION + 1] = {
	[2] = { .flip_x = true },
	[3] = { .flip_x = true, .flip_y = true },
	[4] = { .flip_y = true },
	[5] = { .swap = true },
	[6] = { .swap = true, .flip_y = true },
	[7] = { .swap = true, .flip_x = true, .flip_y = true },
	[8] = { .swap = true, .flip_x = true },
};

static const char *replace_all(const char *text, char old, const char *new)
{
	const char *done = "";

	for (const char *found; (found = strchr(text, old)); text = found + 1)
		done = format("%s%.*s%s", done, (int)(found - text), text, new);
	return format("%s%s", done, text);
}

/* Returns the file as a word for the shell that no program takes for an option. */
static const char *quoted_path(const struct picture *picture)
{
	const char *path = picture->path;

	if (!strcmp(path, "-"))
		return "FILE";
	if (path[0] == '-')
		path = format("./%s", path);
	if (!strcmp(path, escape_controls(path)))
		return format("'%s'", replace_all(path, '\'', "'\\''"));

	/* A control character is printed as \xNN, which the shell decodes only inside $'...'. */
	path = replace_all(path, '\\', "\\\\");
	path = replace_all(path, '\'', "\\'");
	return format("$'%s'", escape_controls(path));
}

const char *picture_advice(const struct picture *picture, const char *command,
			   const char *package)
{
	const char *file;

	if (!command) {
		command = "convert %s -delete 1--1 png:- | lcdctl image -";
		package = "imagemagick";
	}
	file = strstr(command, "%s");
	return format("convert it, with the package %s:\n  %.*s%s%s", package,
		      (int)(file - command), command, quoted_path(picture), file + strlen("%s"));
}

void picture_fail(const struct picture *picture, const char *reason)
{
	fail("%s: not a usable %s file: %s; if other programs show it, %s", picture->name,
	     picture->kind, reason, picture_advice(picture, NULL, NULL));
}

void picture_cut_short(const struct picture *picture)
{
	fail("%s: the %s file is cut short", picture->name, picture->kind);
}

void picture_read(const struct picture *picture, FILE *file, void *bytes, size_t size)
{
	if (fread(bytes, 1, size, file) < size)
		picture_cut_short(picture);
}

void picture_skip(const struct picture *picture, FILE *file, __u64 size)
{
	char unused[BUFSIZ];

	while (size) {
		size_t part = MIN(size, sizeof(unused));

		picture_read(picture, file, unused, part);
		size -= part;
	}
}

void picture_limit(const struct picture *picture, unsigned int width, unsigned int height,
		   unsigned int megapixels)
{
	if (!width || !height)
		fail("%s has no pixels", picture->name);
	if (width > MAX_SIDE || height > MAX_SIDE || width * height > megapixels * 1000000)
		fail("%s is too large: %ux%u pixels; %s may have %d a side and %u million",
		     picture->name, width, height, picture->kind, MAX_SIDE, megapixels);
}

void picture_start(struct picture *picture, unsigned int width, unsigned int height)
{
	picture_limit(picture, width, height, MAX_MEGAPIXELS);
	free(picture->bins);
	picture->width = width;
	picture->height = height;
	picture->pixels_across = width;
	picture->pixels_down = height;
	picture->columns = width < MAX_BINS_A_SIDE ? width : MAX_BINS_A_SIDE;
	picture->rows = height < MAX_BINS_A_SIDE ? height : MAX_BINS_A_SIDE;
	picture->bins = allocate(picture->columns * picture->rows, sizeof(*picture->bins));
}

void picture_add(struct picture *picture, unsigned int x, unsigned int y, const __u8 rgba[4])
{
	unsigned int column = x * picture->columns / picture->pixels_across;
	unsigned int row = y * picture->rows / picture->pixels_down;
	struct bin *bin = &picture->bins[row * picture->columns + column];
	/* The luma weights of ITU-R BT.601, in 256ths. */
	unsigned int grey = (77 * rgba[0] + 150 * rgba[1] + 29 * rgba[2]) >> 8;

	bin->sum += grey * rgba[3] / WHITE;
	bin->transparency += WHITE - rgba[3];
	bin->count++;
}

static float bin_grey(const struct picture *picture, const struct bin *bin)
{
	__u32 background = picture->background ? bin->transparency : 0;

	return (float)(bin->sum + background) / bin->count;
}

bool picture_has_transparency(const struct picture *picture)
{
	for (unsigned int i = 0; i < picture->columns * picture->rows; i++)
		if (picture->bins[i].transparency)
			return true;
	return false;
}

float picture_darkest(const struct picture *picture)
{
	float darkest = WHITE;

	for (unsigned int i = 0; i < picture->columns * picture->rows; i++)
		darkest = MIN(darkest, bin_grey(picture, &picture->bins[i]));
	return darkest;
}

bool picture_is_sideways(const struct picture *picture)
{
	return orientations[picture->orientation].swap;
}

/* Returns the bin at (@x, @y) of the upright picture. */
float picture_grey(const struct picture *picture, unsigned int x, unsigned int y)
{
	unsigned int column = picture_is_sideways(picture) ? y : x;
	unsigned int row = picture_is_sideways(picture) ? x : y;

	if (orientations[picture->orientation].flip_x)
		column = picture->columns - 1 - column;
	if (orientations[picture->orientation].flip_y)
		row = picture->rows - 1 - row;
	return bin_grey(picture, &picture->bins[row * picture->columns + column]);
}

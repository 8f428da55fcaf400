/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include "util.h"

#define WHITE			255
#define LAST_ORIENTATION	8

/* This limits the formats that are decoded a row at a time. */
#define MAX_MEGAPIXELS		250
/* This limits a file that has to be held whole, since a Pi Zero has only 512 MiB. */
#define MAX_MEMORY_MIB		384
#define MAX_FRAMES		10000

/**
 * struct picture - a grey picture, averaged down as it is read so that memory stays bounded
 * @path: the file, as the user named it
 * @name: the name of the file in messages
 * @kind: its format, for messages
 * @width: the width in pixels, before the picture is turned upright
 * @height: the height in pixels, before the picture is turned upright
 * @pixels_across: how many pixels the reader adds in a row: @width, unless it shrinks them
 * @pixels_down: how many rows the reader adds: @height, unless it shrinks them
 * @orientation: the EXIF tag; 1 is upright
 * @background: WHITE or 0, behind transparent pixels; it may be chosen after reading
 * @columns: how many bins there are across
 * @rows: how many bins there are down
 * @bins: each covers a block of pixels, and holds the sum of their greys on a black background,
 *	the sum of their transparencies, and their number
 * @every_frame: all frames of an animation are wanted, not only the first
 * @delay_ms: how long a frame of an animation lasts
 * @next_frame: replaces the bins by those of the next frame; NULL at the last frame
 */
struct picture {
	const char *path;
	const char *name;
	const char *kind;
	unsigned int width;
	unsigned int height;
	unsigned int pixels_across;
	unsigned int pixels_down;
	unsigned int orientation;
	unsigned int background;
	unsigned int columns;
	unsigned int rows;
	struct bin {
		__u32 sum;
		__u32 transparency;
		__u32 count;
	} *bins;
	bool every_frame;
	unsigned int delay_ms;
	void (*next_frame)(struct picture *picture);
};

/* Reads the file at @path, where "-" is standard input. Exits if the file is unusable. */
void picture_load(struct picture *picture, const char *path, bool every_frame);
bool picture_is_sideways(const struct picture *picture);
float picture_grey(const struct picture *picture, unsigned int x, unsigned int y);
bool picture_has_transparency(const struct picture *picture);
float picture_darkest(const struct picture *picture);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include "util.h"

#define WHITE			255
#define LAST_ORIENTATION	8

/* For a reader that takes a row at a time */
#define MAX_MEGAPIXELS		250
/* For a file that has to be held whole: a Pi Zero has 512 MiB. */
#define MAX_MEMORY_MIB		384
#define MAX_FRAMES		10000

/**
 * struct picture - a grey picture, averaged down as it is read so that memory stays bounded
 * @path: the file, as the user named it
 * @name: the same, for messages
 * @kind: its format, for messages
 * @width: of the file, in pixels as they are stored
 * @height: of the file
 * @pixels_across: how many pixels the reader adds in a row: @width, unless it shrinks them
 * @pixels_down: and how many rows
 * @orientation: the EXIF tag; 1 is upright
 * @background: WHITE or 0, behind transparent pixels; it may be chosen after reading
 * @columns: how many bins there are across
 * @rows: and down
 * @bins: of the pixels in each: their summed greys on black, transparencies, and number
 * @every_frame: all frames of an animation are wanted, not only the first
 * @delay_ms: how long a frame of an animation lasts
 * @next_frame: replaces the bins by those of the next frame; NULL at the last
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
		__u32 clear;
		__u32 count;
	} *bins;
	bool every_frame;
	unsigned int delay_ms;
	void (*next_frame)(struct picture *picture);
};

bool picture_is_sideways(const struct picture *picture);
float picture_grey(const struct picture *picture, unsigned int x, unsigned int y);
bool picture_has_transparency(const struct picture *picture);
float picture_darkest(const struct picture *picture);

/* For the readers */
void picture_limit(const struct picture *picture, unsigned int width, unsigned int height,
		   unsigned int megapixels);
void picture_start(struct picture *picture, unsigned int width, unsigned int height);
void picture_add(struct picture *picture, unsigned int x, unsigned int y, const __u8 rgba[4]);
/* If @file ends too soon, these two refuse it as cut short. */
void picture_read(const struct picture *picture, FILE *file, void *bytes, size_t size);
void picture_skip(const struct picture *picture, FILE *file, __u64 size);
/* @command has a %s for the file. With none, ImageMagick is advised. */
const char *picture_advice(const struct picture *picture, const char *command,
			   const char *package);
__noreturn void picture_fail(const struct picture *picture, const char *reason);
__noreturn void picture_cut_short(const struct picture *picture);

#endif

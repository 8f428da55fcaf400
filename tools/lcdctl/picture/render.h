/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_RENDER_H
#define LCDCTL_RENDER_H

#include "picture/picture.h"

enum scaling { SCALE_FIT, SCALE_FILL, SCALE_STRETCH, SCALE_NONE };

/**
 * struct rendering - what a picture is drawn on, and how
 * @width: the width of the glass in dots
 * @height: the height of the glass in dots
 * @aspect: a dot's height over its width
 * @scaling: how the picture is brought to that size
 * @threshold: the first grey that is not dark, or 0 to dither
 * @negative: swap dark and clear
 */
struct rendering {
	int width;
	int height;
	double aspect;
	enum scaling scaling;
	int threshold;
	bool negative;
};

/* These describe the dots that the picture covers, before any negative is taken. */
struct shades {
	int darkest;
	int lightest;
	int dark_dots;
	int clear_dots;
};

/* Fills @dark row by row, with true for each dot that is to look dark. */
struct shades picture_render(const struct picture *picture, const struct rendering *how,
			     bool *dark);

enum background { BACKGROUND_AUTO, BACKGROUND_WHITE, BACKGROUND_BLACK };

/* A picture file, rendered to dots. A still picture is an animation of one frame. */
struct animation {
	int count;
	struct frame {
		bool *dark;
		unsigned int delay_ms;
	} *frames;
};

struct animation animation_load(const char *path, const struct rendering *how,
				enum background background, bool every_frame);

/* save.c and png.c: writing dots to a file. The caller finds errors with ferror(). */

/* Exits if this build cannot write PNG files. Call it before an existing file is overwritten. */
void dots_require_png(void);
void dots_write_png(FILE *file, const bool *dark, int width, int height);
void dots_write_pbm(FILE *file, const bool *dark, int width, int height);
/* Draws two dots in each character, in a frame, for a terminal. */
void dots_write_text(FILE *file, const bool *dark, int width, int height);

#endif

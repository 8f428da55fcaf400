/* SPDX-License-Identifier: GPL-2.0-only */
/* Picture files for the tests, written by libpng and libjpeg. */
#ifndef LCDCTL_PICTURES_H
#define LCDCTL_PICTURES_H

#include <stdbool.h>

#define PICTURE_FILE	"/tmp/picture"

/**
 * struct drawing - a black and white picture, as it is stored
 * @width: in pixels
 * @height: in pixels
 * @is_black: tells each pixel
 * @orientation: the EXIF tag, or 0 for none
 */
struct drawing {
	int width;
	int height;
	bool (*is_black)(const struct drawing *drawing, int x, int y);
	int orientation;
};

enum png_kind {
	PNG_ONE_BIT,
	PNG_INTERLACED_RGB,
	PNG_16_BIT_GREY,
	PNG_BLACK_WITH_ALPHA,
	PNG_PALETTE_WITH_ALPHA,
};

enum jpeg_kind { JPEG_GREY, JPEG_PROGRESSIVE_RGB, JPEG_CMYK };

/* Each writes PICTURE_FILE. */
void save_png(const struct drawing *drawing, enum png_kind kind);
void save_jpeg(const struct drawing *drawing, enum jpeg_kind kind);
void save_pnm(const struct drawing *drawing, const char *header, const char *black,
	      const char *white);
/* A file that claims this size and ends where its pixels should begin */
void save_png_header(int width, int height);

#endif

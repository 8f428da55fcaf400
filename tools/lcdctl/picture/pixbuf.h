/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PIXBUF_H
#define LCDCTL_PIXBUF_H

#include "picture/picture.h"

/* gdk-pixbuf holds the whole picture, at four bytes a pixel. */
#define PIXBUF_MAX_MEGAPIXELS	64

/* Starts to decode a file of @picture->kind. Only one file can be decoded at a time. */
void pixbuf_start(struct picture *picture);
void pixbuf_write(const struct picture *picture, const void *bytes, size_t size);
/* Passes on @size bytes of @file, or fewer if it ends. Returns how many. */
__u64 pixbuf_copy(const struct picture *picture, FILE *file, __u64 size);
/* Decodes what was written so far, so that a bad header is refused before more is read. */
void pixbuf_flush(const struct picture *picture);
/* Ends the file, and gives @picture its first frame. */
void pixbuf_finish(struct picture *picture);

/* Refuses a frame or tile whose buffer would be out of all proportion to the picture. */
void pixbuf_limit_part(const struct picture *picture, const char *part, double part_samples,
		       double picture_pixels);

#endif

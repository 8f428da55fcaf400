/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_EXIF_H
#define LCDCTL_EXIF_H

#include "picture/picture.h"

#define EXIF_HEADER	"Exif\0"
/* A JPEG marker holds no more, and libexif reads no more. */
#define MAX_EXIF_BYTES	0xffff

/* @tiff is the data that follows EXIF_HEADER. */
void picture_read_exif(struct picture *picture, const __u8 *tiff, size_t size);

#endif

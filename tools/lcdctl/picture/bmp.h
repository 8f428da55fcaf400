/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BMP_H
#define LCDCTL_BMP_H

#include "picture/picture.h"

/* The header of a bitmap, in a BMP file or an icon. Later versions add fields at its end. */
struct bmp_info {
	__le32 size;
	__le32 width;
	__le32 height;
	__le16 planes;
	__le16 depth;
	__le32 compression;
	__le32 data_size;
	__le32 resolution[2];
	__le32 colours;
	__le32 important_colours;
};

__u64 bmp_palette_bytes(const struct bmp_info *info);
__u64 bmp_row_bytes(const struct bmp_info *info, unsigned int depth);
__u64 bmp_rows(const struct bmp_info *info);

#endif

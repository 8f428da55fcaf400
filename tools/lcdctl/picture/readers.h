/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_READERS_H
#define LCDCTL_READERS_H

#include "picture/picture.h"

#define PNG_MAGIC	"\x89PNG"

/* Each reader stops at the end of the picture, without waiting for the end of @file. */
void read_bmp(struct picture *picture, FILE *file);
void read_gif(struct picture *picture, FILE *file);
void read_ico(struct picture *picture, FILE *file);
void read_jpeg(struct picture *picture, FILE *file);
void read_png(struct picture *picture, FILE *file);
void read_pnm(struct picture *picture, FILE *file);
void read_tiff(struct picture *picture, FILE *file);
void read_xbm(struct picture *picture, FILE *file);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* What the readers of the picture formats share. Nothing outside this folder needs it. */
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

/* picture.c: how a reader delivers its pixels, or refuses the file */

/* Refuses a picture that is empty, or that has more than @megapixels. */
void picture_limit(const struct picture *picture, unsigned int width, unsigned int height,
		   unsigned int megapixels);
/* Sets the size, and empties the bins. A reader calls this before picture_add(). */
void picture_start(struct picture *picture, unsigned int width, unsigned int height);
void picture_add(struct picture *picture, unsigned int x, unsigned int y, const __u8 rgba[4]);
/* If @file ends too soon, these two refuse it as cut short. */
void picture_read(const struct picture *picture, FILE *file, void *bytes, size_t size);
void picture_skip(const struct picture *picture, FILE *file, __u64 size);
/*
 * Returns advice to convert the file with @command, which has a %s for its name and comes from
 * @package. If @command is NULL, the advice names ImageMagick.
 */
const char *picture_advice(const struct picture *picture, const char *command,
			   const char *package);
__noreturn void picture_fail(const struct picture *picture, const char *reason);
__noreturn void picture_cut_short(const struct picture *picture);

/* formats.c */

#define READABLE_FORMATS	"PNG, JPEG, PBM, PGM, PPM, PAM, BMP, GIF, ICO, TIFF or XBM"

/**
 * struct file_format - a file format that lcdctl recognises
 * @kind: its usual name
 * @magic: an extended regular expression for the file's start; a zero byte reads as '~'
 * @read: its reader, or NULL if lcdctl can only advise how to convert it
 * @ending: a byte to append because writers often omit it and a second one is harmless, or 0
 * @command: the command that converts it, with a %s for the file; NULL means ImageMagick
 * @package: the Debian package that has @command
 */
struct file_format {
	const char *kind;
	const char *magic;
	void (*read)(struct picture *picture, FILE *file);
	char ending;
	const char *command;
	const char *package;
};

/* Identifies a file by its first @size bytes. Returns NULL for an unknown format. */
const struct file_format *format_of(const char *head, size_t size);

/* exif.c */

#define EXIF_HEADER	"Exif\0"
/* This is the most that a JPEG marker can hold, and the most that libexif reads. */
#define MAX_EXIF_BYTES	0xffff

/* @tiff is the data that follows EXIF_HEADER. */
void picture_read_exif(struct picture *picture, const __u8 *tiff, size_t size);

/* bmp.c */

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

/* pixbuf.c */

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

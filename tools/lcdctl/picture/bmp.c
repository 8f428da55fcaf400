// SPDX-License-Identifier: GPL-2.0-only
/* Finds the end of a BMP file. gdk-pixbuf neither stops there nor notices missing rows. */

#include <endian.h>
#include <stddef.h>

#include "picture/readers.h"

#define MAX_INFO_BYTES		124
#define MAX_PALETTE_DEPTH	8
#define COLOUR_BYTES		4
#define OS2_COLOUR_BYTES	3
#define MASKS_BYTES		12

enum compression { RLE8 = 1, RLE4 = 2, BITFIELDS = 3 };

/* A run of length 0 holds one of these codes, or else a count of literal pixels. */
enum rle_code { END_OF_ROW, END_OF_BITMAP, MOVE };

struct os2_info {
	__le32 size;
	__le16 width;
	__le16 height;
	__le16 planes;
	__le16 depth;
};

/* A file starts with the two letters of its magic number, and then this. */
struct headers {
	__le32 file_size;
	__le32 reserved;
	__le32 data_offset;
	union {
		struct bmp_info info;
		struct os2_info os2;
		__u8 info_bytes[MAX_INFO_BYTES];
	};
};

__u64 bmp_palette_bytes(const struct bmp_info *info)
{
	unsigned int depth = le16toh(info->depth);
	__u64 colours = le32toh(info->colours);

	if (depth > MAX_PALETTE_DEPTH)
		return 0;
	if (!colours)
		colours = 1 << depth;
	if (le32toh(info->size) == sizeof(struct os2_info))
		return colours * OS2_COLOUR_BYTES;
	return colours * COLOUR_BYTES;
}

/* A row is padded to 32 bits. */
__u64 bmp_row_bytes(const struct bmp_info *info, unsigned int depth)
{
	return howmany((__u64)le32toh(info->width) * depth, 32) * sizeof(__u32);
}

/* A negative height means that the top row comes first. */
__u64 bmp_rows(const struct bmp_info *info)
{
	return llabs((__s32)le32toh(info->height));
}

/* Returns the size of @headers in the file. */
static size_t read_headers(const struct picture *picture, FILE *file, struct headers *headers)
{
	const size_t fixed = offsetof(struct headers, info.width);
	size_t info_size;

	picture_read(picture, file, headers, fixed);
	info_size = le32toh(headers->info.size);
	if (info_size < sizeof(headers->os2) || info_size > MAX_INFO_BYTES)
		picture_fail(picture, "its header has an unknown size");
	picture_read(picture, file, (__u8 *)headers + fixed, info_size - sizeof(__le32));
	return offsetof(struct headers, info) + info_size;
}

static struct bmp_info header_info(const struct headers *headers)
{
	if (le32toh(headers->info.size) != sizeof(headers->os2))
		return headers->info;
	return (struct bmp_info){
		.size = headers->os2.size,
		.width = htole32(le16toh(headers->os2.width)),
		.height = htole32(le16toh(headers->os2.height)),
		.depth = headers->os2.depth,
	};
}

/* Returns the size of the palette, or of the colour masks if the header does not hold them. */
static __u64 table_bytes(const struct bmp_info *info)
{
	if (le32toh(info->compression) == BITFIELDS && le32toh(info->size) == sizeof(*info))
		return MASKS_BYTES;
	return bmp_palette_bytes(info);
}

/* Many writers leave the size of compressed data at 0, so this looks for its end code. */
static void copy_runs(const struct picture *picture, FILE *file, const struct bmp_info *info)
{
	__u64 total = 0;
	__u8 run[2];

	while (fread(run, sizeof(run), 1, file)) {
		unsigned int length = run[0], code = run[1];
		unsigned int extra = 0;

		pixbuf_write(picture, run, sizeof(run));
		if (!length && code == END_OF_BITMAP)
			return;
		if (!length && code == MOVE)
			extra = sizeof(run);
		if (!length && code > MOVE)
			extra = howmany(code * le16toh(info->depth), 16) * sizeof(__u16);
		total += sizeof(run) + pixbuf_copy(picture, file, extra);
	}
	if (total < le32toh(info->data_size))
		picture_cut_short(picture);
}

void read_bmp(struct picture *picture, FILE *file)
{
	struct headers headers = {};
	__u64 table_end, gap = 0, size;
	struct bmp_info info;
	size_t headers_size;
	char magic[2];

	pixbuf_start(picture);
	picture_read(picture, file, magic, sizeof(magic));
	headers_size = read_headers(picture, file, &headers);
	info = header_info(&headers);

	/* gdk-pixbuf would buffer or misread a gap before the pixels, so it is taken out. */
	table_end = sizeof(magic) + headers_size + table_bytes(&info);
	if (le32toh(headers.data_offset) > table_end)
		gap = le32toh(headers.data_offset) - table_end;
	headers.data_offset = htole32(table_end);

	pixbuf_write(picture, magic, sizeof(magic));
	pixbuf_write(picture, &headers, headers_size);
	pixbuf_flush(picture);
	pixbuf_copy(picture, file, table_bytes(&info));
	picture_skip(picture, file, gap);

	size = bmp_row_bytes(&info, le16toh(info.depth)) * bmp_rows(&info);
	if (le32toh(info.compression) == RLE8 || le32toh(info.compression) == RLE4)
		copy_runs(picture, file, &info);
	else if (pixbuf_copy(picture, file, size) < size)
		picture_cut_short(picture);
	pixbuf_finish(picture);
}

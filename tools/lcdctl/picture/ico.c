// SPDX-License-Identifier: GPL-2.0-only
/* An icon file has several sizes, each a bitmap or a PNG file. gdk-pixbuf knows only bitmaps. */

#include <endian.h>

#include "picture/readers.h"

#define LARGEST_SIDE		256
/* This is more than a bitmap of the largest size needs. */
#define MAX_BITMAP_BYTES	(1024 * 1024)
#define DEPTH_WITH_ALPHA	32

struct icon_header {
	__le16 reserved;
	__le16 type;
	__le16 count;
};

struct icon_entry {
	__u8 width;
	__u8 height;
	__u8 unused[6];
	__le32 size;
	__le32 offset;
};

static unsigned int area(const struct icon_entry *entry)
{
	return (entry->width ?: LARGEST_SIDE) * (entry->height ?: LARGEST_SIDE);
}

/* Of two entries with the same area, the one with more bytes has more colours. */
static bool is_better(const struct icon_entry *entry, const struct icon_entry *best)
{
	if (area(entry) != area(best))
		return area(entry) > area(best);
	return le32toh(entry->size) >= le32toh(best->size);
}

/* Reads the directory, and leaves @file at the data of the entry that it returns. */
static struct icon_entry seek_best_entry(const struct picture *picture, FILE *file,
					 const struct icon_header *header)
{
	struct icon_entry best = { .width = 1, .height = 1 }, entry;
	size_t position = sizeof(*header);

	for (int i = 0; i < le16toh(header->count); i++) {
		picture_read(picture, file, &entry, sizeof(entry));
		position += sizeof(entry);
		if (is_better(&entry, &best))
			best = entry;
	}
	if (le32toh(best.offset) < position)
		picture_fail(picture, "a picture overlaps its directory");
	picture_skip(picture, file, le32toh(best.offset) - position);
	return best;
}

/* The height in @info counts the rows twice: once for the colours, and once for a 1-bit mask. */
static __u64 bitmap_bytes(const struct bmp_info *info)
{
	__u64 row_bytes = bmp_row_bytes(info, le16toh(info->depth));

	if (le16toh(info->depth) != DEPTH_WITH_ALPHA)
		row_bytes += bmp_row_bytes(info, 1);
	return sizeof(*info) + bmp_palette_bytes(info) + row_bytes * (bmp_rows(info) / 2);
}

/* gdk-pixbuf gets an icon file with just this entry. */
static void read_bitmap(struct picture *picture, FILE *file, struct icon_header header,
			struct icon_entry entry)
{
	struct bmp_info info;
	__u64 wanted, got;

	pixbuf_start(picture);
	picture_read(picture, file, &info, sizeof(info));
	header.count = htole16(1);
	entry.offset = htole32(sizeof(header) + sizeof(entry));
	pixbuf_write(picture, &header, sizeof(header));
	pixbuf_write(picture, &entry, sizeof(entry));
	pixbuf_write(picture, &info, sizeof(info));

	/* Some directories give too small a size. */
	wanted = MIN(MAX(le32toh(entry.size), bitmap_bytes(&info)), MAX_BITMAP_BYTES);
	got = sizeof(info) + pixbuf_copy(picture, file, wanted - sizeof(info));
	if (got < MIN(le32toh(entry.size), wanted))
		picture_cut_short(picture);
	pixbuf_finish(picture);
}

void read_ico(struct picture *picture, FILE *file)
{
	struct icon_header header;
	struct icon_entry entry;
	int first_byte;

	picture_read(picture, file, &header, sizeof(header));
	entry = seek_best_entry(picture, file, &header);
	first_byte = ungetc(getc(file), file);
	if (first_byte == (__u8)PNG_MAGIC[0])
		read_png(picture, file);
	else
		read_bitmap(picture, file, header, entry);
}

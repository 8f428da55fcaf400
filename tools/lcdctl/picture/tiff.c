// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the end of a TIFF file's first page. The file is a directory of tags, which point to their
 * values and to the pixels, and any of these may come first. libtiff copies the value of every tag
 * that it sees, however many share the same bytes, so the tags that hold metadata are taken out.
 */

#include <limits.h>
#include <string.h>
#include <sys/mman.h>

#include "picture/readers.h"

#define VERSION_AT		2
#define BIG_TIFF_VERSION	43
#define SHORT_BYTES		2
/* An entry is a tag and a type, a short each, then a count and a value or offset, a word each. */
#define ENTRY_TYPE_AT		2
#define ENTRY_COUNT_AT		4
/* libtiff refuses a larger directory too. */
#define MAX_ENTRIES		4096
#define UNCOMPRESSED		1
#define OLD_JPEG		6
#define UNKNOWN_END		(~0ULL)
/* The buffer grows and shrinks by this, which is a multiple of every page size. */
#define STEP_BYTES		(256 << 10)

enum tag {
	IMAGE_WIDTH = 256,
	IMAGE_LENGTH = 257,
	BITS_PER_SAMPLE = 258,
	COMPRESSION = 259,
	STRIP_OFFSETS = 273,
	SAMPLES_PER_PIXEL = 277,
	STRIP_BYTE_COUNTS = 279,
	WHITE_POINT = 318,
	COLOUR_MAP = 320,
	TILE_WIDTH = 322,
	TILE_LENGTH = 323,
	TILE_OFFSETS = 324,
	TILE_BYTE_COUNTS = 325,
	EXTRA_SAMPLES = 338,
	SAMPLE_FORMAT = 339,
	JPEG_TABLES = 347,
	JPEG_Q_TABLES = 519,
	JPEG_DC_TABLES = 520,
	JPEG_AC_TABLES = 521,
	YCBCR_COEFFICIENTS = 529,
	REFERENCE_BLACK_WHITE = 532,
	LERC_PARAMETERS = 50674,
};

/* Decoding needs these tags, and their values may be too long to fit in their entries. */
static const enum tag needed_tags[] = {
	BITS_PER_SAMPLE, COMPRESSION, STRIP_OFFSETS, STRIP_BYTE_COUNTS, WHITE_POINT, COLOUR_MAP,
	TILE_OFFSETS, TILE_BYTE_COUNTS, EXTRA_SAMPLES, SAMPLE_FORMAT, JPEG_TABLES, JPEG_Q_TABLES,
	JPEG_DC_TABLES, JPEG_AC_TABLES, YCBCR_COEFFICIENTS, REFERENCE_BLACK_WHITE, LERC_PARAMETERS,
};

/* The size of one value, indexed by the number of its type */
static const __u8 type_bytes[] = { 0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8 };

/**
 * struct reader - a TIFF file that is being read
 * @picture: receives the pixels
 * @file: the input
 * @bytes: the start of the file, as far as it was needed
 * @size: the number of bytes in @bytes
 * @mapped: the size of the mapping at @bytes
 * @big_endian: numbers start with their high byte
 * @word: the size of an offset: 4, or 8 in a BigTIFF file
 * @entries: the offset of the first directory's entries
 * @entry_count: the number of those entries
 */
struct reader {
	const struct picture *picture;
	FILE *file;
	__u8 *bytes;
	size_t size;
	size_t mapped;
	bool big_endian;
	unsigned int word;
	size_t entries;
	size_t entry_count;
};

/* The @count values of @tag start at @offset, and each has @size bytes. */
struct field {
	unsigned int tag;
	unsigned int size;
	__u64 count;
	__u64 offset;
};

static void grow(struct reader *reader)
{
	if (reader->bytes)
		reader->bytes = mremap(reader->bytes, reader->mapped, reader->mapped + STEP_BYTES,
				       MREMAP_MAYMOVE);
	else
		reader->bytes = mmap(NULL, STEP_BYTES, PROT_READ | PROT_WRITE,
				     MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	if (reader->bytes == MAP_FAILED)
		fail("%s is too large for the memory that is free", reader->picture->name);
	reader->mapped += STEP_BYTES;
}

/* Reads the file as far as the @size bytes at @offset. */
static void load(struct reader *reader, __u64 offset, __u64 size)
{
	const __u64 limit = (__u64)MAX_MEMORY_MIB << 20;

	if (offset > limit || size > limit - offset) {
		/* If the file is not that long, it is refused as cut short instead. */
		picture_skip(reader->picture, reader->file, limit - reader->size);
		fail("%s is too large: the limit for TIFF files is %d MiB", reader->picture->name,
		     MAX_MEMORY_MIB);
	}
	while (reader->size < offset + size) {
		size_t part;

		if (reader->size == reader->mapped)
			grow(reader);
		part = MIN(offset + size, reader->mapped) - reader->size;
		picture_read(reader->picture, reader->file, reader->bytes + reader->size, part);
		reader->size += part;
	}
}

static __u64 get_number(struct reader *reader, __u64 offset, unsigned int size)
{
	__u64 number = 0;

	load(reader, offset, size);
	for (unsigned int i = 0; i < size; i++) {
		unsigned int index = reader->big_endian ? i : size - 1 - i;

		number = number << 8 | reader->bytes[offset + index];
	}
	return number;
}

static void put_number(struct reader *reader, size_t offset, unsigned int size, __u64 number)
{
	load(reader, offset, size);
	for (unsigned int i = 0; i < size; i++, number >>= 8)
		reader->bytes[offset + (reader->big_endian ? size - 1 - i : i)] = number;
}

static size_t entry_offset(const struct reader *reader, size_t index)
{
	return reader->entries + index * (ENTRY_COUNT_AT + 2 * reader->word);
}

static bool fits_in_entry(const struct reader *reader, const struct field *field)
{
	return field->count * field->size <= reader->word;
}

static struct field get_field(struct reader *reader, size_t index)
{
	size_t entry = entry_offset(reader, index);
	unsigned int type = get_number(reader, entry + ENTRY_TYPE_AT, SHORT_BYTES);
	__u64 count = get_number(reader, entry + ENTRY_COUNT_AT, reader->word);
	struct field field = {
		.tag = get_number(reader, entry, SHORT_BYTES),
		.size = type < ARRAY_SIZE(type_bytes) ? type_bytes[type] : 0,
		.count = MIN(count, UINT_MAX),
		.offset = entry + ENTRY_COUNT_AT + reader->word,
	};

	if (!fits_in_entry(reader, &field))
		field.offset = get_number(reader, field.offset, reader->word);
	return field;
}

/* A tag that the directory lacks has a count of 0. */
static struct field find_field(struct reader *reader, enum tag tag)
{
	for (size_t i = 0; i < reader->entry_count; i++) {
		struct field field = get_field(reader, i);

		if (field.tag == tag && field.size)
			return field;
	}
	return (struct field){};
}

static __u64 get_value(struct reader *reader, const struct field *field, __u64 index)
{
	return get_number(reader, field->offset + index * field->size, field->size);
}

static __u64 first_value(struct reader *reader, enum tag tag, __u64 fallback)
{
	struct field field = find_field(reader, tag);

	return field.count ? get_value(reader, &field, 0) : fallback;
}

static bool is_needed(unsigned int tag)
{
	for (size_t i = 0; i < ARRAY_SIZE(needed_tags); i++)
		if (tag == needed_tags[i])
			return true;
	return false;
}

/* Loads the first directory, and rewrites it without its metadata and its link to the next. */
static void read_directory(struct reader *reader)
{
	/* The header is two words long, and the second is the directory's offset. */
	__u64 directory = get_number(reader, reader->word, reader->word);
	unsigned int count_bytes = reader->word == sizeof(__u32) ? SHORT_BYTES : reader->word;
	__u64 count = get_number(reader, directory, count_bytes);

	if (count > MAX_ENTRIES)
		picture_fail(reader->picture, "its directory has too many tags");
	reader->entries = directory + count_bytes;
	load(reader, 0, entry_offset(reader, count));

	for (size_t i = 0; i < count; i++) {
		struct field field = get_field(reader, i);

		if (!fits_in_entry(reader, &field) && !is_needed(field.tag))
			continue;
		load(reader, field.offset, field.count * field.size);
		memmove(reader->bytes + entry_offset(reader, reader->entry_count++),
			reader->bytes + entry_offset(reader, i),
			entry_offset(reader, i + 1) - entry_offset(reader, i));
	}
	put_number(reader, directory, count_bytes, reader->entry_count);

	/* A file that ends with its entries lacks the link, and libtiff accepts that. */
	if (reader->size > entry_offset(reader, reader->entry_count) ||
	    ungetc(getc(reader->file), reader->file) != EOF)
		put_number(reader, entry_offset(reader, reader->entry_count), reader->word, 0);
}

/* libtiff allocates a whole tile, or strip, with all of its samples. */
static void check_sizes(struct reader *reader)
{
	__u32 width = first_value(reader, IMAGE_WIDTH, 0);
	__u32 height = first_value(reader, IMAGE_LENGTH, 0);
	double tile_samples = first_value(reader, SAMPLES_PER_PIXEL, 1);

	picture_limit(reader->picture, width, height, PIXBUF_MAX_MEGAPIXELS);
	tile_samples *= first_value(reader, TILE_WIDTH, width);
	tile_samples *= first_value(reader, TILE_LENGTH, height);
	pixbuf_limit_part(reader->picture, "tile or strip", tile_samples, width * height);
}

static __u64 uncompressed_bytes(struct reader *reader)
{
	return first_value(reader, IMAGE_WIDTH, 0) * first_value(reader, IMAGE_LENGTH, 0) *
	       first_value(reader, SAMPLES_PER_PIXEL, 1) *
	       first_value(reader, BITS_PER_SAMPLE, 1) / CHAR_BIT;
}

/*
 * Returns the offset at which the pixels end. That is unknown for old-style JPEG, whose tables are
 * elsewhere, and where the byte counts are missing or too small, in which case libtiff guesses.
 */
static __u64 find_end(struct reader *reader)
{
	bool tiled = find_field(reader, TILE_OFFSETS).count;
	struct field offsets = find_field(reader, tiled ? TILE_OFFSETS : STRIP_OFFSETS);
	struct field sizes = find_field(reader, tiled ? TILE_BYTE_COUNTS : STRIP_BYTE_COUNTS);
	__u64 compression = first_value(reader, COMPRESSION, UNCOMPRESSED);
	__u64 end = 0, total = 0;

	if (compression == OLD_JPEG || sizes.count < offsets.count)
		return UNKNOWN_END;
	for (__u64 i = 0; i < offsets.count; i++) {
		__u64 offset = get_value(reader, &offsets, i);
		__u64 size = get_value(reader, &sizes, i);

		end = MAX(end, offset + size);
		total += size;
	}
	if (!total || (compression == UNCOMPRESSED && total < uncompressed_bytes(reader)))
		return UNKNOWN_END;
	return end;
}

/* gdk-pixbuf makes its own copy, so ours is freed step by step. */
static void pass_to_pixbuf(struct reader *reader)
{
	for (size_t done = 0; done < reader->mapped; done += STEP_BYTES) {
		pixbuf_write(reader->picture, reader->bytes + done,
			     MIN(reader->size - done, STEP_BYTES));
		munmap(reader->bytes + done, STEP_BYTES);
	}
}

void read_tiff(struct picture *picture, FILE *file)
{
	struct reader reader = { .picture = picture, .file = file, .word = sizeof(__u32) };
	__u64 end;

	pixbuf_start(picture);
	reader.big_endian = get_number(&reader, 0, 1) == 'M';
	if (get_number(&reader, VERSION_AT, SHORT_BYTES) == BIG_TIFF_VERSION)
		reader.word = sizeof(__u64);
	read_directory(&reader);
	check_sizes(&reader);
	end = find_end(&reader);

	pass_to_pixbuf(&reader);
	if (end > reader.size)
		pixbuf_copy(picture, file, end - reader.size);
	pixbuf_finish(picture);
}

// SPDX-License-Identifier: GPL-2.0-only
/* Reads a PNG file a row at a time, and writes one, through libpng. */

#include <png.h>
#include <string.h>

#include "picture/readers.h"
#include "picture/render.h"

#define RGBA_BYTES	4
#define EXIF_CHUNK	('e' << 24 | 'X' << 16 | 'I' << 8 | 'f')
/* As a count of chunks, this means all but those that the pixels need. */
#define ALL_METADATA	(-1)

/**
 * struct reader - a PNG file that is being read
 * @picture: receives the pixels
 * @file: the input
 * @has_pixels: every pixel has been read
 * @has_exif: an eXIf chunk has ended, and any other is ignored
 * @exif: the start of that chunk
 * @exif_size: the number of bytes in @exif
 */
struct reader {
	struct picture *picture;
	FILE *file;
	bool has_pixels;
	bool has_exif;
	__u8 exif[MAX_EXIF_BYTES];
	size_t exif_size;
};

/*
 * libpng would keep two copies of an eXIf chunk of any size. So it is told to skip the chunk, and
 * this copies the start of it as the bytes go by.
 */
static void capture_exif(struct reader *reader, png_structp png, const __u8 *bytes, size_t size)
{
	png_uint_32 place = png_get_io_state(png) & PNG_IO_MASK_LOC;

	if (png_get_io_chunk_type(png) != EXIF_CHUNK || reader->has_exif)
		return;
	if (place == PNG_IO_CHUNK_DATA) {
		size = MIN(size, sizeof(reader->exif) - reader->exif_size);
		memcpy(reader->exif + reader->exif_size, bytes, size);
		reader->exif_size += size;
	} else if (place == PNG_IO_CHUNK_CRC) {
		picture_read_exif(reader->picture, reader->exif, reader->exif_size);
		reader->has_exif = true;
	}
}

static void on_read(png_structp png, png_bytep bytes, size_t size)
{
	struct reader *reader = png_get_io_ptr(png);

	if (fread(bytes, 1, size, reader->file) < size) {
		/* With every pixel read, a file may stop short of its end marker. */
		if (reader->has_pixels)
			png_longjmp(png, 1);
		picture_cut_short(reader->picture);
	}
	capture_exif(reader, png, bytes, size);
}

static void on_error(png_structp png, const char *reason)
{
	picture_fail(png_get_error_ptr(png), reason);
}

/* Warnings are about colour profiles and the like, which one bit a dot cannot show. */
static void on_warning(png_structp png, const char *reason)
{
}

/* The passes of an interlaced file are taken as they come, so no whole image is needed. */
static void read_pass(struct picture *picture, png_structp png, bool interlaced, int pass)
{
	unsigned int left = interlaced ? PNG_PASS_START_COL(pass) : 0;
	unsigned int top = interlaced ? PNG_PASS_START_ROW(pass) : 0;
	unsigned int across = interlaced ? PNG_PASS_COL_OFFSET(pass) : 1;
	unsigned int down = interlaced ? PNG_PASS_ROW_OFFSET(pass) : 1;
	__u8 *row = allocate(picture->width, RGBA_BYTES);

	for (unsigned int y = top; y < picture->height && left < picture->width; y += down) {
		const __u8 *pixel = row;

		png_read_row(png, row, NULL);
		for (unsigned int x = left; x < picture->width; x += across, pixel += RGBA_BYTES)
			picture_add(picture, x, y, pixel);
	}
	free(row);
}

/* The orientation may come after the pixels. */
static void read_end(struct reader *reader, png_structp png, png_infop info)
{
	reader->has_pixels = true;
	if (!setjmp(png_jmpbuf(png)))
		png_read_end(png, info);
}

void read_png(struct picture *picture, FILE *file)
{
	png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, picture, on_error,
						 on_warning);
	png_infop info = png_create_info_struct(png);
	struct reader reader = { .picture = picture, .file = file };
	bool interlaced;

	if (!info)
		fail("libpng cannot start");
	png_set_read_fn(png, &reader, on_read);
	/* Otherwise libpng inflates and keeps all text and colour profiles. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, ALL_METADATA);
	/* picture_start() has the limit, and a message that names it. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	png_read_info(png, info);
	picture_start(picture, png_get_image_width(png, info), png_get_image_height(png, info));
	interlaced = png_get_interlace_type(png, info) != PNG_INTERLACE_NONE;

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 0xffff, PNG_FILLER_AFTER);
	png_read_update_info(png, info);
	for (int pass = 0; pass < (interlaced ? PNG_INTERLACE_ADAM7_PASSES : 1); pass++)
		read_pass(picture, png, interlaced, pass);

	read_end(&reader, png, info);
	png_destroy_read_struct(&png, &info, NULL);
}

void dots_require_png(void)
{
}

void dots_write_png(FILE *file, const bool *dark, int width, int height)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = width,
		.height = height,
		.format = PNG_FORMAT_GRAY,
	};
	__u8 *greys = allocate(width, height);

	for (int i = 0; i < width * height; i++)
		greys[i] = dark[i] ? 0 : WHITE;
	if (!png_image_write_to_stdio(&image, file, false, greys, width, NULL) && !ferror(file))
		fail("cannot make a PNG file: %s", image.message);
	free(greys);
}

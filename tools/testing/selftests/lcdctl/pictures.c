// SPDX-License-Identifier: GPL-2.0-only

#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jpeglib.h>

#include "pictures.h"
#include "util.h"

#define EXIF_PREFIX_BYTES	6
#define EXIF_ORIENTATION_AT	25

struct pixel_format {
	int size;
	unsigned char black[4];
	unsigned char white[4];
};

/* A big-endian TIFF block with one tag, 0x112 */
static unsigned char exif[] = "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0?\0\0\0\0\0";

static FILE *create(void)
{
	FILE *file = fopen(PICTURE_FILE, "w");

	if (!file)
		die(PICTURE_FILE ": %m");
	return file;
}

static unsigned char **draw_rows(const struct drawing *drawing, const struct pixel_format *format)
{
	unsigned char **rows = malloc(drawing->height * sizeof(*rows));

	for (int y = 0; y < drawing->height; y++) {
		rows[y] = malloc(drawing->width * format->size);
		for (int x = 0; x < drawing->width; x++)
			memcpy(rows[y] + x * format->size,
			       drawing->is_black(drawing, x, y) ? format->black : format->white,
			       format->size);
	}
	exif[EXIF_ORIENTATION_AT] = drawing->orientation;
	return rows;
}

void save_png(const struct drawing *drawing, enum png_kind kind)
{
	static const struct {
		int depth, type;
		struct pixel_format format;
	} kinds[] = {
		[PNG_ONE_BIT] = { 1, PNG_COLOR_TYPE_GRAY, { 1, { 0 }, { 1 } } },
		[PNG_INTERLACED_RGB] = { 8, PNG_COLOR_TYPE_RGB, { 3, {}, { 255, 255, 255 } } },
		[PNG_16_BIT_GREY] = { 16, PNG_COLOR_TYPE_GRAY, { 2, { 0, 100 }, { 255, 200 } } },
		[PNG_BLACK_WITH_ALPHA] = { 8, PNG_COLOR_TYPE_RGBA, { 4, { 0, 0, 0, 255 }, {} } },
		[PNG_PALETTE_WITH_ALPHA] = { 2, PNG_COLOR_TYPE_PALETTE, { 1, { 1 }, { 0 } } },
	};
	static const png_color two_blacks[2];
	static const png_byte transparent;
	png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
	png_infop info = png_create_info_struct(png);
	FILE *file = create();

	png_init_io(png, file);
	png_set_compression_level(png, 1);
	png_set_IHDR(png, info, drawing->width, drawing->height, kinds[kind].depth,
		     kinds[kind].type, kind == PNG_INTERLACED_RGB, 0, 0);
	if (kind == PNG_PALETTE_WITH_ALPHA) {
		png_set_PLTE(png, info, two_blacks, 2);
		png_set_tRNS(png, info, &transparent, 1, NULL);
	}
	png_set_rows(png, info, draw_rows(drawing, &kinds[kind].format));
	if (drawing->orientation)
		png_set_eXIf_1(png, info, sizeof(exif) - EXIF_PREFIX_BYTES,
			       exif + EXIF_PREFIX_BYTES);
	png_write_png(png, info, PNG_TRANSFORM_PACKING, NULL);
	fclose(file);
}

void save_png_header(int width, int height)
{
	png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
	png_infop info = png_create_info_struct(png);
	FILE *file = create();

	png_init_io(png, file);
	png_set_IHDR(png, info, width, height, 8, PNG_COLOR_TYPE_GRAY, 0, 0, 0);
	png_write_info(png, info);
	png_write_chunk(png, (png_const_bytep)"IDAT", NULL, 0);
	fclose(file);
}

void save_jpeg(const struct drawing *drawing, enum jpeg_kind kind)
{
	static const struct {
		J_COLOR_SPACE space;
		struct pixel_format format;
	} kinds[] = {
		[JPEG_GREY] = { JCS_GRAYSCALE, { 1, { 0 }, { 255 } } },
		[JPEG_PROGRESSIVE_RGB] = { JCS_RGB, { 3, { 0, 0, 200 }, { 255, 255, 0 } } },
		[JPEG_CMYK] = { JCS_CMYK, { 4, { 255, 255, 255, 0 }, { 255, 255, 255, 255 } } },
	};
	unsigned char **rows = draw_rows(drawing, &kinds[kind].format);
	struct jpeg_error_mgr errors;
	struct jpeg_compress_struct jpeg = { .err = jpeg_std_error(&errors) };
	FILE *file = create();

	jpeg_create_compress(&jpeg);
	jpeg_stdio_dest(&jpeg, file);
	jpeg.image_width = drawing->width;
	jpeg.image_height = drawing->height;
	jpeg.input_components = kinds[kind].format.size;
	jpeg.in_color_space = kinds[kind].space;
	jpeg_set_defaults(&jpeg);
	if (kind == JPEG_PROGRESSIVE_RGB)
		jpeg_simple_progression(&jpeg);
	jpeg_start_compress(&jpeg, TRUE);
	if (drawing->orientation)
		jpeg_write_marker(&jpeg, JPEG_APP0 + 1, exif, sizeof(exif));
	jpeg_write_scanlines(&jpeg, rows, drawing->height);
	jpeg_finish_compress(&jpeg);
	fclose(file);
}

void save_pnm(const struct drawing *drawing, const char *header, const char *black,
	      const char *white)
{
	FILE *file = create();

	fprintf(file, header, drawing->width, drawing->height);
	for (int y = 0; y < drawing->height; y++)
		for (int x = 0; x < drawing->width; x++)
			fputs(drawing->is_black(drawing, x, y) ? black : white, file);
	fclose(file);
}

// SPDX-License-Identifier: GPL-2.0-only
/* Reads a JPEG file a row at a time, through libjpeg. */

#include <string.h>

#include "picture/readers.h"

#include <jpeglib.h>
#include <jerror.h>

#define EXIF_MARKER	(JPEG_APP0 + 1)
#define MARKER_PREFIX	0xff
/* The length of a marker includes the two bytes that hold it. */
#define LENGTH_BYTES	2

#define MAX_SHRINK	8
/* Each scan is a pass over the whole picture. Encoders write about ten. */
#define MAX_SCANS	1000

/**
 * struct reader - a JPEG file that is being read
 * @jpeg: libjpeg's state
 * @picture: receives the pixels
 * @file: the input
 * @truncated: the file has ended without an end marker
 * @buffer: the bytes that libjpeg is working on
 */
struct reader {
	struct jpeg_decompress_struct jpeg;
	struct picture *picture;
	FILE *file;
	bool truncated;
	JOCTET buffer[BUFSIZ];
};

static void on_error(j_common_ptr jpeg)
{
	struct reader *reader = jpeg->client_data;
	char reason[JMSG_LENGTH_MAX];

	if (jpeg->err->msg_code == JERR_NO_BACKING_STORE)
		fail("%s is too large: a progressive JPEG file may take at most %d MiB",
		     reader->picture->name, MAX_MEMORY_MIB);
	if (jpeg->err->msg_code == JERR_OUT_OF_MEMORY)
		fail("%s is too large for the memory that is free", reader->picture->name);
	if (reader->truncated)
		picture_cut_short(reader->picture);
	jpeg->err->format_message(jpeg, reason);
	picture_fail(reader->picture, reason);
}

/* libjpeg only warns of lost data, and makes up grey in its place. */
static void on_message(j_common_ptr jpeg, int level)
{
	int code = jpeg->err->msg_code;

	if (code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || code == JWRN_MUST_RESYNC)
		on_error(jpeg);
}

static void on_progress(j_common_ptr jpeg)
{
	struct reader *reader = jpeg->client_data;

	if (reader->jpeg.input_scan_number > MAX_SCANS)
		picture_fail(reader->picture, format("it has over %d scans", MAX_SCANS));
}

/* libjpeg's own function waits for a full buffer. This one stops after any end marker. */
static boolean fill_buffer(j_decompress_ptr jpeg)
{
	struct reader *reader = jpeg->client_data;
	size_t size = 0;
	int byte;

	while (size < sizeof(reader->buffer) && (byte = getc_unlocked(reader->file)) != EOF) {
		reader->buffer[size++] = byte;
		/* The marker's prefix may have been the last byte of the previous buffer. */
		if (byte == JPEG_EOI && (size == 1 || reader->buffer[size - 2] == MARKER_PREFIX))
			break;
	}
	if (!size) {
		reader->truncated = true;
		reader->buffer[size++] = MARKER_PREFIX;
		reader->buffer[size++] = JPEG_EOI;
	}
	jpeg->src->next_input_byte = reader->buffer;
	jpeg->src->bytes_in_buffer = size;
	return TRUE;
}

/* libjpeg gives no warning if a file was cut between two scans, so this checks for that. */
static bool has_every_scan(const struct jpeg_decompress_struct *jpeg)
{
	for (int i = 0; i < jpeg->num_components; i++) {
		if (!jpeg->comp_info[i].quant_table)
			return false;
		for (int k = 0; jpeg->progressive_mode && k < DCTSIZE2; k++)
			if (jpeg->coef_bits[i][k])
				return false;
	}
	/* The arithmetic decoder never warns of a cut, so such a file needs its end marker. */
	return !jpeg->arith_code;
}

static void read_bytes(j_decompress_ptr jpeg, __u8 *to, size_t size)
{
	struct jpeg_source_mgr *source = jpeg->src;

	while (size) {
		size_t part;

		if (!source->bytes_in_buffer)
			fill_buffer(jpeg);
		part = MIN(size, source->bytes_in_buffer);
		to = mempcpy(to, source->next_input_byte, part);
		source->next_input_byte += part;
		source->bytes_in_buffer -= part;
		size -= part;
	}
}

/* jpeg_save_markers() would keep every marker of this type, and there may be any number. */
static boolean on_exif_marker(j_decompress_ptr jpeg)
{
	const size_t header = sizeof(EXIF_HEADER);
	struct reader *reader = jpeg->client_data;
	__u8 data[MAX_EXIF_BYTES];
	size_t size;

	read_bytes(jpeg, data, LENGTH_BYTES);
	size = MAX(data[0] << 8 | data[1], LENGTH_BYTES) - LENGTH_BYTES;
	read_bytes(jpeg, data, size);
	if (!jpeg->input_scan_number && size > header && !memcmp(data, EXIF_HEADER, header))
		picture_read_exif(reader->picture, data + header, size - header);
	return TRUE;
}

static void add_pixel(struct reader *reader, unsigned int x, unsigned int y, const __u8 *pixel)
{
	__u8 rgba[4] = { pixel[0], pixel[0], pixel[0], WHITE };

	if (reader->jpeg.out_color_space == JCS_CMYK) {
		/* Adobe's files store each ink inverted. */
		__u8 flip = reader->jpeg.saw_Adobe_marker ? 0 : WHITE;

		for (int i = 0; i < 3; i++)
			rgba[i] = (pixel[i] ^ flip) * (pixel[3] ^ flip) / WHITE;
	}
	picture_add(reader->picture, x, y, rgba);
}

/* Decoding a photograph at an eighth of its size is many times faster, and loses no dot. */
static void choose_shrink(struct jpeg_decompress_struct *jpeg, const struct picture *picture)
{
	jpeg->scale_num = 1;
	jpeg->scale_denom = MAX_SHRINK;
	while (picture->width / jpeg->scale_denom < picture->columns ||
	       picture->height / jpeg->scale_denom < picture->rows)
		jpeg->scale_denom /= 2;
}

void read_jpeg(struct picture *picture, FILE *file)
{
	struct reader reader = { .picture = picture, .file = file };
	struct jpeg_progress_mgr progress = { .progress_monitor = on_progress };
	struct jpeg_decompress_struct *jpeg = &reader.jpeg;
	struct jpeg_error_mgr errors;
	__u8 *row;

	jpeg->err = jpeg_std_error(&errors);
	errors.error_exit = on_error;
	errors.emit_message = on_message;
	jpeg->client_data = &reader;
	jpeg_create_decompress(jpeg);
	jpeg->mem->max_memory_to_use = MAX_MEMORY_MIB << 20;
	jpeg_stdio_src(jpeg, file);
	jpeg->src->fill_input_buffer = fill_buffer;
	jpeg->progress = &progress;
	jpeg_set_marker_processor(jpeg, EXIF_MARKER, on_exif_marker);
	jpeg_read_header(jpeg, TRUE);

	picture_start(picture, jpeg->image_width, jpeg->image_height);
	choose_shrink(jpeg, picture);
	if (jpeg->out_color_space != JCS_CMYK)
		jpeg->out_color_space = JCS_GRAYSCALE;
	jpeg_start_decompress(jpeg);
	picture->pixels_across = jpeg->output_width;
	picture->pixels_down = jpeg->output_height;

	row = allocate(jpeg->output_width, jpeg->output_components);
	for (unsigned int y = 0; y < jpeg->output_height; y++) {
		jpeg_read_scanlines(jpeg, &row, 1);
		for (unsigned int x = 0; x < jpeg->output_width; x++)
			add_pixel(&reader, x, y, &row[x * jpeg->output_components]);
	}
	if (reader.truncated && !has_every_scan(jpeg))
		picture_cut_short(picture);
	jpeg_destroy_decompress(jpeg);
	free(row);
}

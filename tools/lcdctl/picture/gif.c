// SPDX-License-Identifier: GPL-2.0-only
/*
 * Walks the blocks of a GIF file. gdk-pixbuf keeps every frame that it is given, and gets slower
 * with each, so it is given only those that will be shown, and they are counted on the way.
 */

#include "picture/readers.h"

#define EXTENSION		'!'
#define FRAME			','
#define TRAILER			';'
/* This extension holds the delay and the transparency of the next frame. */
#define GRAPHIC_CONTROL		0xf9

#define SCREEN_BYTES		13
#define SCREEN_SIZE_AT		6
#define SCREEN_FLAGS_AT		10
#define FRAME_BYTES		9
#define FRAME_SIZE_AT		4
#define FRAME_FLAGS_AT		8
#define HAS_PALETTE		0x80
#define PALETTE_DEPTH_MASK	0x07
#define COLOUR_BYTES		3
#define MAX_BLOCK_BYTES		255

/* At worst a pixel takes two codes of 12 bits. Data beyond that is never decoded. */
#define MAX_BYTES_A_PIXEL	3
/* Each frame costs the time of a whole picture, however little of it changes. */
#define MAX_ANIMATION_MEGAPIXELS	4000

/**
 * struct reader - a GIF file that is being read
 * @picture: receives the pixels
 * @file: the input
 * @pixels: the area of the whole picture
 * @frames: the number of frames that were passed to gdk-pixbuf
 * @skipping: no more frames are wanted, and the rest of the file is only checked
 */
struct reader {
	const struct picture *picture;
	FILE *file;
	__u64 pixels;
	unsigned int frames;
	bool skipping;
};

static __u8 read_byte(const struct reader *reader)
{
	__u8 byte;

	picture_read(reader->picture, reader->file, &byte, 1);
	return byte;
}

static void pass_bytes(const struct reader *reader, const __u8 *bytes, size_t size)
{
	if (!reader->skipping)
		pixbuf_write(reader->picture, bytes, size);
}

static void pass_byte(const struct reader *reader, __u8 byte)
{
	pass_bytes(reader, &byte, 1);
}

/* @size points to a width and a height, each of 16 bits with the low byte first. */
static __u64 area(const __u8 *size)
{
	return (__u64)(size[0] | size[1] << 8) * (size[2] | size[3] << 8);
}

static void copy_palette(const struct reader *reader, __u8 flags)
{
	size_t size = COLOUR_BYTES * (2 << (flags & PALETTE_DEPTH_MASK));
	__u8 palette[COLOUR_BYTES * (2 << PALETTE_DEPTH_MASK)];

	if (!(flags & HAS_PALETTE))
		return;
	picture_read(reader->picture, reader->file, palette, size);
	pass_bytes(reader, palette, size);
}

/* Reads data blocks up to the empty one that ends them, and passes on the first @wanted bytes. */
static void copy_blocks(const struct reader *reader, __u64 wanted)
{
	__u8 block[MAX_BLOCK_BYTES], size;

	for (__u64 done = 0; (size = read_byte(reader)); done += size) {
		picture_read(reader->picture, reader->file, block, size);
		if (done < wanted) {
			pass_byte(reader, size);
			pass_bytes(reader, block, size);
		}
	}
	if (wanted)
		pass_byte(reader, 0);
}

static void copy_extension(const struct reader *reader)
{
	if (read_byte(reader) == GRAPHIC_CONTROL) {
		pass_byte(reader, EXTENSION);
		pass_byte(reader, GRAPHIC_CONTROL);
		copy_blocks(reader, MAX_BLOCK_BYTES);
	} else {
		copy_blocks(reader, 0);
	}
}

static void count_frame(struct reader *reader, __u64 frame_pixels)
{
	const struct picture *picture = reader->picture;

	pixbuf_limit_part(picture, "frame", frame_pixels, reader->pixels);
	reader->frames++;
	if (reader->frames > MAX_FRAMES)
		fail("%s is too long: the limit is %d frames", picture->name, MAX_FRAMES);
	if (reader->frames * reader->pixels > MAX_ANIMATION_MEGAPIXELS * 1000000ULL)
		fail("%s is too long: the limit is %d million pixels in all frames together",
		     picture->name, MAX_ANIMATION_MEGAPIXELS);
}

static void copy_frame(struct reader *reader)
{
	__u8 header[FRAME_BYTES], code_size;
	__u64 pixels;

	picture_read(reader->picture, reader->file, header, sizeof(header));
	pixels = area(header + FRAME_SIZE_AT);
	if (!reader->skipping)
		count_frame(reader, pixels);

	pass_byte(reader, FRAME);
	pass_bytes(reader, header, sizeof(header));
	copy_palette(reader, header[FRAME_FLAGS_AT]);
	code_size = read_byte(reader);
	pass_byte(reader, code_size);
	copy_blocks(reader, pixels * MAX_BYTES_A_PIXEL + MAX_BLOCK_BYTES);
	reader->skipping = !reader->picture->every_frame;
}

void read_gif(struct picture *picture, FILE *file)
{
	struct reader reader = { .picture = picture, .file = file };
	__u8 screen[SCREEN_BYTES];
	int type;

	pixbuf_start(picture);
	picture_read(picture, file, screen, sizeof(screen));
	reader.pixels = area(screen + SCREEN_SIZE_AT);
	pass_bytes(&reader, screen, sizeof(screen));
	pixbuf_flush(picture);
	copy_palette(&reader, screen[SCREEN_FLAGS_AT]);

	/* Some writers leave the trailer off, and some put stray bytes between blocks. */
	while ((type = getc(file)) != TRAILER && type != EOF) {
		if (type == EXTENSION)
			copy_extension(&reader);
		else if (type == FRAME)
			copy_frame(&reader);
	}
	pixbuf_write(picture, &(__u8){ TRAILER }, 1);
	pixbuf_finish(picture);
}

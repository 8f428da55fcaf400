// SPDX-License-Identifier: GPL-2.0-only
/* Filled boxes, and a PNG writer small enough to need no library in any guest. */
#include <endian.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "canvas.h"
#include "util.h"

#define CHANNELS	3
#define FILTER_UP	2
#define SHORTEST_MATCH	3
#define LONGEST_MATCH	257
#define END_OF_BLOCK	256
#define ADLER_MODULUS	65521
#define CRC_POLYNOMIAL	0xedb88320

static void *allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		die("no memory for a picture");
	return memory;
}

struct canvas canvas_new(int width, int height, uint32_t colour)
{
	struct canvas canvas = { width, height, allocate((size_t)width * height * CHANNELS) };

	canvas_fill(&canvas, (struct box){ 0, 0, width, height }, 0, colour, OPAQUE);
	return canvas;
}

void canvas_free(struct canvas *canvas)
{
	free(canvas->rgb);
}

/* Returns how far a pixel lies inside the rounded end of a side, in half pixels. */
static int into_corner(int at, int size, int radius)
{
	int from_edge = at < size / 2 ? at : size - 1 - at;

	return from_edge < radius ? 2 * (radius - from_edge) - 1 : 0;
}

/* The share of a pixel that a round corner covers, out of OPAQUE */
static int coverage(int dx, int dy, int radius)
{
	int share;

	if (!dx || !dy)
		return OPAQUE;
	share = OPAQUE / 2 + OPAQUE * (4 * radius * radius - dx * dx - dy * dy) / (8 * radius);
	return share < 0 ? 0 : share > OPAQUE ? OPAQUE : share;
}

void canvas_fill(struct canvas *canvas, struct box box, int radius, uint32_t colour, int opacity)
{
	const uint8_t paint[CHANNELS] = { colour >> 16, colour >> 8, colour };
	int x, y, i;

	if (box.x < 0 || box.y < 0 || box.x + box.width > canvas->width ||
	    box.y + box.height > canvas->height)
		die("drawing outside the picture");

	for (y = 0; y < box.height; y++) {
		uint8_t *pixel = canvas->rgb + ((box.y + y) * canvas->width + box.x) * CHANNELS;
		int dy = into_corner(y, box.height, radius);

		for (x = 0; x < box.width; x++) {
			int share = opacity;

			if (dy)
				share = share * coverage(into_corner(x, box.width, radius), dy,
							 radius) / OPAQUE;
			for (i = 0; i < CHANNELS; i++, pixel++)
				*pixel += (paint[i] - *pixel) * share / OPAQUE;
		}
	}
}

struct bits {
	uint8_t *bytes;
	size_t count;
};

static void put_bits(struct bits *out, unsigned int value, int count)
{
	for (; count--; value >>= 1, out->count++)
		out->bytes[out->count / 8] |= (value & 1) << out->count % 8;
}

static void put_code(struct bits *out, unsigned int code, int count)
{
	while (count--)
		put_bits(out, code >> count, 1);
}

/* Writes a symbol in deflate's fixed Huffman code. */
static void put_symbol(struct bits *out, unsigned int symbol)
{
	if (symbol < 144)
		put_code(out, 0x30 + symbol, 8);
	else if (symbol < 256)
		put_code(out, 0x190 + symbol - 144, 9);
	else if (symbol < 280)
		put_code(out, symbol - 256, 7);
	else
		put_code(out, 0xc0 + symbol - 280, 8);
}

/* Writes a match that repeats the previous pixel for @length bytes. */
static void put_match(struct bits *out, unsigned int length)
{
	unsigned int excess = length - SHORTEST_MATCH;
	int extra_bits = 0;

	while (excess >> extra_bits >= 8)
		extra_bits++;
	put_symbol(out, END_OF_BLOCK + 1 + 4 * extra_bits + (excess >> extra_bits));
	put_bits(out, excess, extra_bits);
	put_code(out, CHANNELS - 1, 5);
}

static size_t compress(uint8_t *to, const uint8_t *from, size_t size)
{
	struct bits out = { to };
	uint64_t a = 1, b = 0;
	uint32_t adler;
	size_t at, run;

	put_bits(&out, 0x0178, 16);	/* zlib's header */
	put_bits(&out, 3, 3);		/* the last block, with fixed codes */
	for (at = 0; at < size; at += run) {
		for (run = 0; at >= CHANNELS && at + run < size && run < LONGEST_MATCH; run++)
			if (from[at + run] != from[at + run - CHANNELS])
				break;
		if (run >= SHORTEST_MATCH) {
			put_match(&out, run);
		} else {
			put_symbol(&out, from[at]);
			run = 1;
		}
	}
	put_symbol(&out, END_OF_BLOCK);

	for (at = 0; at < size; at++) {
		a += from[at];
		b += a;
	}
	adler = htobe32(b % ADLER_MODULUS << 16 | a % ADLER_MODULUS);
	at = (out.count + 7) / 8;
	memcpy(to + at, &adler, sizeof(adler));
	return at + sizeof(adler);
}

static uint32_t add_to_crc(uint32_t crc, const uint8_t *bytes, size_t size)
{
	int bit;

	while (size--)
		for (crc ^= *bytes++, bit = 0; bit < 8; bit++)
			crc = crc >> 1 ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
	return crc;
}

static void put_chunk(FILE *file, const char *type, const void *data, size_t size)
{
	uint32_t crc = add_to_crc(add_to_crc(~0U, (const uint8_t *)type, 4), data, size);
	uint32_t length = htobe32(size);

	crc = htobe32(~crc);
	fwrite(&length, sizeof(length), 1, file);
	fputs(type, file);
	fwrite(data, 1, size, file);
	fwrite(&crc, sizeof(crc), 1, file);
}

static void put_pixels(FILE *file, const struct canvas *canvas)
{
	size_t pitch = canvas->width * CHANNELS;
	size_t size = (pitch + 1) * canvas->height;
	uint8_t *filtered = allocate(size), *packed = allocate(2 * size + 16);
	uint8_t *to = filtered;
	size_t at = 0, i;
	int y;

	for (y = 0; y < canvas->height; y++) {
		*to++ = FILTER_UP;
		for (i = 0; i < pitch; i++, at++)
			*to++ = canvas->rgb[at] - (y ? canvas->rgb[at - pitch] : 0);
	}
	put_chunk(file, "IDAT", packed, compress(packed, filtered, size));
	free(filtered);
	free(packed);
}

int canvas_save_png(const struct canvas *canvas, const char *path)
{
	/* Then 8 bits a channel, RGB, and three zeros: 13 bytes in all */
	const uint32_t header[] = {
		htobe32(canvas->width), htobe32(canvas->height), htobe32(0x08020000), 0,
	};
	FILE *file = fopen(path, "wb");
	int error;

	if (!file)
		return -errno;

	fputs("\x89PNG\r\n\x1a\n", file);
	put_chunk(file, "IHDR", header, 13);
	put_pixels(file, canvas);
	put_chunk(file, "IEND", "", 0);
	error = ferror(file) ? -EIO : 0;
	return fclose(file) ? -errno : error;
}

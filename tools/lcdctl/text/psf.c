// SPDX-License-Identifier: GPL-2.0-only
/* Reads a console font, PSF 1 or 2 and perhaps gzipped. */

#include <endian.h>
#include <iconv.h>
#include <limits.h>
#include <string.h>
#include <wctype.h>

#include "text/font.h"

#define MAX_FONT_BYTES	(4 << 20)
#define MAX_SIDE	128

#define PSF1_MAGIC	"\x36\x04"
#define PSF1_512_GLYPHS	0x01
#define PSF1_HAS_TABLE	0x06
#define PSF1_SEQUENCES	0xfffe
#define PSF1_END	0xffff

#define PSF2_MAGIC	"\x72\xb5\x4a\x86"
#define PSF2_HAS_TABLE	0x01
#define PSF2_SEQUENCES	0xfe
#define PSF2_END	0xff

struct psf1_header {
	__u8 magic[2], mode, height;
};

struct psf2_header {
	__le32 magic, version, size, flags, count, glyph_size, height, width;
};

/* What the two versions have in common */
struct layout {
	int version;
	__u32 header_size, count, glyph_size, height, width;
	bool has_table;
};

static struct layout read_header(const void *bytes)
{
	const struct psf1_header *one = bytes;
	const struct psf2_header *two = bytes;

	if (starts_with(bytes, PSF1_MAGIC))
		return (struct layout){
			1, sizeof(*one), one->mode & PSF1_512_GLYPHS ? 512 : 256, one->height,
			one->height, CHAR_BIT, one->mode & PSF1_HAS_TABLE,
		};
	return (struct layout){
		starts_with(bytes, PSF2_MAGIC) ? 2 : 0, le32toh(two->size), le32toh(two->count),
		le32toh(two->glyph_size), le32toh(two->height), le32toh(two->width),
		le32toh(two->flags) & PSF2_HAS_TABLE,
	};
}

static bool is_valid(const struct layout *layout, size_t size)
{
	return layout->version && layout->count && layout->width && layout->height &&
	       layout->width <= MAX_SIDE && layout->height <= MAX_SIDE &&
	       layout->glyph_size == layout->height * howmany(layout->width, CHAR_BIT) &&
	       layout->header_size + (__u64)layout->count * layout->glyph_size <= size;
}

/* Takes one character of UTF-8 from *@bytes. Returns 0 if there is none. */
static wchar_t take_utf8(const char **bytes, size_t size)
{
	static iconv_t decoder;
	const char *start = *bytes;
	wchar_t c = 0;
	char *out = (char *)&c;
	size_t room = sizeof(c);

	if (!decoder)
		decoder = iconv_open("WCHAR_T", "UTF-8");
	size = MIN(size, sizeof(c));
	iconv(decoder, (char **)bytes, &size, &out, &room);
	*bytes += *bytes == start;
	return c;
}

/* Returns a character, or else PSF1_SEQUENCES or PSF1_END for those marks of either version. */
static wchar_t take_entry(int version, const char **next, const char *end)
{
	const __u8 *bytes = (const __u8 *)*next;

	if (version == 1) {
		*next += sizeof(__le16);
		return bytes[0] | bytes[1] << CHAR_BIT;
	}
	if (bytes[0] < PSF2_SEQUENCES)
		return take_utf8(next, end - *next);
	++*next;
	return bytes[0] == PSF2_END ? PSF1_END : PSF1_SEQUENCES;
}

static void read_table(struct psf *font, const struct layout *layout, const char *next,
		       const char *end)
{
	bool in_sequences = false;

	font->map = allocate(end - next + '~', sizeof(*font->map));
	/* A font with no table has ASCII in its usual place. */
	for (unsigned int c = ' '; !layout->has_table && c <= '~' && c < layout->count; c++)
		font->map[font->mapped++] = (struct mapping){ c, c };

	for (unsigned int glyph = 0; layout->has_table && glyph < layout->count && next < end;) {
		wchar_t c = take_entry(layout->version, &next, end);

		in_sequences = c == PSF1_SEQUENCES || (in_sequences && c != PSF1_END);
		if (c == PSF1_END)
			glyph++;
		else if (!in_sequences)
			font->map[font->mapped++] = (struct mapping){ c, glyph };
	}
}

static int compare_mappings(const void *a, const void *b)
{
	return ((const struct mapping *)a)->character - ((const struct mapping *)b)->character;
}

static const __u8 *glyph_of(const struct psf *font, wchar_t c)
{
	const struct mapping *found = bsearch(&(struct mapping){ .character = c }, font->map,
					      font->mapped, sizeof(*font->map), compare_mappings);

	return found ? font->glyphs + found->glyph * font->glyph_size : NULL;
}

/* Returns the number of rows down to the last dark dot of @c, or 0 if it has none. */
static int inked_height(const struct psf *font, wchar_t c)
{
	const __u8 *glyph = glyph_of(font, c);
	size_t size = glyph ? font->glyph_size : 0;

	while (size && !glyph[size - 1])
		size--;
	return howmany(size, howmany(font->width, CHAR_BIT));
}

void psf_load(struct psf *font, const char *path)
{
	char *bytes = allocate(MAX_FONT_BYTES + sizeof(__le16), 1);
	int size = gzip_read(path, bytes, MAX_FONT_BYTES);
	struct layout layout = read_header(bytes);

	if (size < 0 || !is_valid(&layout, size))
		fail("%s is not a whole PSF font", path);

	*font = (struct psf){
		.width = layout.width, .height = layout.height, .glyph_size = layout.glyph_size,
		.glyphs = (__u8 *)bytes + layout.header_size,
	};
	read_table(font, &layout, bytes + layout.header_size + layout.count * layout.glyph_size,
		   bytes + size);
	qsort(font->map, font->mapped, sizeof(*font->map), compare_mappings);
	/* A PSF file does not say where its baseline is. */
	font->ascent = inked_height(font, 'H') ?: font->height;
}

/* Some fonts have an empty glyph for a letter that nobody drew. */
bool psf_has(const struct psf *font, wchar_t c)
{
	return c > '~' && iswalpha(c) ? inked_height(font, c) : !!glyph_of(font, c);
}

struct glyph psf_draw(const struct psf *font, wchar_t c)
{
	struct glyph glyph = { raster_of_dots(font->width, font->height), font->ascent };
	const __u8 *row = glyph_of(font, c);
	bool *dot = glyph.raster.dots;

	for (int y = 0; row && y < font->height; y++, row += howmany(font->width, CHAR_BIT))
		for (int x = 0; x < font->width; x++)
			*dot++ = row[x / CHAR_BIT] & 0x80 >> x % CHAR_BIT;
	return glyph;
}

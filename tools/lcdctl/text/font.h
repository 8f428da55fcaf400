/* SPDX-License-Identifier: GPL-2.0-only */
/* The sources of the panel's glyphs. */
#ifndef LCDCTL_TEXT_FONT_H
#define LCDCTL_TEXT_FONT_H

#include "text/canvas.h"

/* The dots of one character or of several. The baseline is @ascent rows below their top. */
struct glyph {
	struct raster raster;
	int ascent;
};

/* psf.c: console fonts */

/**
 * struct psf - a console font
 * @width: the width of a glyph in dots
 * @height: the height of a glyph in dots
 * @ascent: the number of those rows that are above the baseline
 * @glyph_size: the size of a glyph in bytes
 * @glyphs: the dots of all glyphs
 * @map: which glyph draws which character, sorted by character
 * @mapped: the length of @map
 */
struct psf {
	int width;
	int height;
	int ascent;
	size_t glyph_size;
	const __u8 *glyphs;
	struct mapping {
		wchar_t character;
		unsigned int glyph;
	} *map;
	size_t mapped;
};

void psf_load(struct psf *font, const char *path);
bool psf_has(const struct psf *font, wchar_t c);
/* The glyph is blank if the font lacks @c. */
struct glyph psf_draw(const struct psf *font, wchar_t c);

/* gzip.c */

/*
 * Reads up to @size bytes of a file, which may be gzipped. Returns how many it got, or -1 if the
 * file is damaged. Exits if it cannot be opened.
 */
int gzip_read(const char *path, char *bytes, int size);

/* signs.c: block elements, and the text driver's 5x8 pictures */

/* Returns the height that the sign for @c has on this canvas, or 0 if there is no such sign. */
int sign_height(const struct canvas *canvas, wchar_t c);
struct glyph sign_draw(const struct canvas *canvas, wchar_t c);
bool is_block_element(wchar_t c);

/* pango.c: the system's fonts. This is the only file that needs Pango. */

/**
 * struct system_font - an installed font at one size
 * @height: the height of a line in dots
 * @ascent: the number of those rows that are above the baseline
 * @digit_width: the width of a digit in dots
 * @needs_joined_forms: Arabic must be given to it in presentation forms, which are already joined
 * @pango: the rest, which is private to pango.c
 */
struct system_font {
	int height;
	int ascent;
	int digit_width;
	bool needs_joined_forms;
	struct pango_state *pango;
};

/* @name is a family, perhaps a style, and a size in dots. Returns NULL if it is not installed. */
struct system_font *system_font_open(const char *name);
/* Returns Unifont at 16 dots, or whatever stands in for it. Returns NULL without Pango. */
struct system_font *system_font_default(void);
/* Returns Misaki at 8 dots, or NULL if it is not installed. */
struct system_font *system_font_japanese(void);
/* With @or_any, any installed font counts, since system_font_draw() would fall back on it. */
bool system_font_has(struct system_font *font, wchar_t c, bool or_any);
/* Shapes and draws text of one direction, which is given in logical order. */
struct glyph system_font_draw(struct system_font *font, const wchar_t *text, size_t length,
			      bool right_to_left);
/* Names the recommended packages that are missing, or returns @otherwise if none is. */
const char *system_font_advice(const char *otherwise);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PSF_H
#define LCDCTL_PSF_H

#include "text/line.h"
#include "util.h"

/**
 * struct psf - a console font
 * @width: the width of a glyph in dots
 * @height: the height of a glyph in dots
 * @glyph_size: the size of a glyph in bytes
 * @glyphs: the dots of all glyphs
 * @map: which glyph draws which character, sorted by character
 * @mapped: the length of @map
 */
struct psf {
	int width;
	int height;
	size_t glyph_size;
	const __u8 *glyphs;
	struct mapping {
		wchar_t character;
		unsigned int glyph;
	} *map;
	size_t mapped;
};

void psf_load(struct psf *font, const char *path);
/* Draws @cell with its top left corner at @dark, where a row has @pitch dots. */
void psf_draw(const struct psf *font, const struct cell *cell, bool *dark, int pitch);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Text is laid out in the same way for both kinds of display. Only the unit differs: a cell on a
 * text display, and a dot on a panel. Nothing in this folder touches a device.
 */
#ifndef LCDCTL_CANVAS_H
#define LCDCTL_CANVAS_H

#include <wchar.h>

#include "util.h"

/* A big line is this many times as high as a plain one. */
#define BIG_ROWS		2

#define USER_GLYPHS		8
/* These noncharacters stand for the user's glyphs. The decoder lets none through from the input. */
#define FIRST_USER_GLYPH	0xfdd0

/* raster.c */

/**
 * struct raster - a rectangle of cells or of dots, stored row by row
 * @width: the number of columns
 * @height: the number of rows
 * @cells: for a text display, the character in each cell, or 0 for a blank; else NULL
 * @dots: for a panel, true for each dark dot; else NULL
 */
struct raster {
	int width;
	int height;
	wchar_t *cells;
	bool *dots;
};

struct raster raster_of_cells(int width, int height);
struct raster raster_of_dots(int width, int height);
void raster_free(struct raster *raster);
/* Copies all that is not blank in @from to (@left, @top) of @to. What overhangs is left out. */
void raster_paste(struct raster *to, const struct raster *from, int left, int top);
/* Darkens a rectangle of dots, which must lie inside @raster. */
void raster_fill(struct raster *raster, int left, int top, int width, int height);
/* Replaces each dot by a square that has @factor dots a side. */
void raster_magnify(struct raster *raster, int factor);

/**
 * struct canvas - what the layout needs to know of a display
 * @name: the name of the display in messages
 * @width: the width of a row of text, in cells or dots
 * @rows: the number of rows of text
 * @cell_width: the width of a typical character: 1 on a text display
 * @row_height: the height of a row of text: 1 on a text display
 * @rom: the character ROM of a text display, or NULL for a panel
 * @slots: how many characters a text display can draw that its ROM lacks
 * @console_font: the panel's font, unless it has @named_font
 * @named_font: the system font that the user chose for the panel, or NULL
 */
struct canvas {
	const char *name;
	int width;
	int rows;
	int cell_width;
	int row_height;
	const struct textlcd_rom *rom;
	int slots;
	const struct psf *console_font;
	struct system_font *named_font;
};

/* canvas.c */

void canvas_for_text_display(struct canvas *canvas, const char *name, int columns, int rows,
			     const char *rom, int slots);
/* These two take the size of the panel in dots. Each exits if it cannot use the font. */
void canvas_for_console_font(struct canvas *canvas, const char *name, int width, int height,
			     const char *path);
void canvas_for_named_font(struct canvas *canvas, const char *name, int width, int height,
			   const char *font);
/* Returns a blank raster of the kind that suits the display, @rows rows of text high. */
struct raster canvas_raster(const struct canvas *canvas, int width, int rows);

static inline bool canvas_is_panel(const struct canvas *canvas)
{
	return !canvas->rom;
}

/* cells.c */

#define MAX_CELL_BYTES	8

/* Writes the bytes that make the driver fill exactly one cell with @cell. Returns how many. */
size_t cell_to_bytes(wchar_t cell, char bytes[MAX_CELL_BYTES]);
/* Two of these in a row are a country's flag, which takes one cell. */
bool is_flag_letter(wchar_t c);
/* Returns whether a display with this ROM has nothing better than '?' for @c. */
bool rom_lacks(const struct textlcd_rom *rom, wchar_t c);

#endif

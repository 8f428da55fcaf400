// SPDX-License-Identifier: GPL-2.0-only
/*
 * A console font has room for few signs. So that the panel can show all that a text display can,
 * this draws the block elements at the size of a cell, and borrows the text driver's pictures.
 */

#include "text/charset.h"
#include "text/font.h"

#define EIGHTHS			8
#define PICTURE_WIDTH		5
#define PICTURE_ASCENT		7

/* Finds the rectangle that @c fills, in eighths of a cell. Returns false if it is no such block. */
static bool block_edges(wchar_t c, int *left, int *top, int *right, int *bottom)
{
	*left = 0;
	*top = 0;
	*right = EIGHTHS;
	*bottom = EIGHTHS;

	if (c >= L'▁' && c <= L'█')
		*top = L'█' - c;
	else if (c >= L'▉' && c <= L'▏')
		*right = EIGHTHS - (c - L'█');
	else if (c == L'▀' || c == L'▔')
		*bottom = c == L'▀' ? EIGHTHS / 2 : 1;
	else if (c == L'▐' || c == L'▕')
		*left = c == L'▐' ? EIGHTHS / 2 : EIGHTHS - 1;
	else
		return false;
	return true;
}

bool is_block_element(wchar_t c)
{
	int edge;

	return block_edges(c, &edge, &edge, &edge, &edge);
}

/* Returns the number of dots in @eighths of @size. The thinnest block still gets one. */
static int dots_in(int eighths, int size)
{
	return MAX((eighths * size + EIGHTHS / 2) / EIGHTHS, 1);
}

static struct glyph draw_block(const struct canvas *canvas, wchar_t c)
{
	struct glyph glyph = {
		.raster = canvas_raster(canvas, canvas->cell_width, 1),
		.ascent = canvas->named_font ? canvas->named_font->ascent :
					       canvas->console_font->ascent,
	};
	int left, top, right, bottom, width, height;

	block_edges(c, &left, &top, &right, &bottom);
	width = dots_in(right - left, canvas->cell_width);
	height = dots_in(bottom - top, canvas->row_height);
	raster_fill(&glyph.raster, left ? canvas->cell_width - width : 0,
		    top ? canvas->row_height - height : 0, width, height);
	return glyph;
}

/* Beside a large font, the pictures are magnified. */
static int picture_scale(const struct canvas *canvas)
{
	return MAX(canvas->row_height / TEXTLCD_GLYPH_ROWS, 1);
}

/* As in our 6x8 font, the blank column is on the left. */
static struct glyph draw_picture(const struct canvas *canvas, const u8 *rows)
{
	struct glyph glyph = {
		.raster = raster_of_dots(PICTURE_WIDTH + 1, TEXTLCD_GLYPH_ROWS),
		.ascent = PICTURE_ASCENT * picture_scale(canvas),
	};
	bool *dot = glyph.raster.dots;

	for (int y = 0; y < TEXTLCD_GLYPH_ROWS; y++)
		for (int bit = PICTURE_WIDTH; bit >= 0; bit--)
			*dot++ = rows[y] >> bit & 1;
	raster_magnify(&glyph.raster, picture_scale(canvas));
	return glyph;
}

int sign_height(const struct canvas *canvas, wchar_t c)
{
	if (is_block_element(c))
		return canvas->row_height;
	return textlcd_font_glyph(c) ? TEXTLCD_GLYPH_ROWS * picture_scale(canvas) : 0;
}

struct glyph sign_draw(const struct canvas *canvas, wchar_t c)
{
	if (is_block_element(c))
		return draw_block(canvas, c);
	return draw_picture(canvas, textlcd_font_glyph(c));
}

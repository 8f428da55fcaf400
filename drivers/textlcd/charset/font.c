// SPDX-License-Identifier: GPL-2.0-only
/* 5x8 pictures of the characters that some ROM lacks, to be loaded into CGRAM. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "charset.h"

struct glyph {
	u32 ch;
	u8 rows[TEXTLCD_GLYPH_ROWS];
};

/*
 * The font-*.h files hold sheets of eight pictures side by side: eight code
 * points, then eight strings, one for each row of dots. The compiler cuts the
 * nth picture out of them. The code points ascend through all the files, but 0
 * marks a free place at the end of a sheet.
 */
#define SHEET_GLYPHS	8
#define SHEET_PITCH	8
#define DOT(x, row, n)	((row)[(n) * SHEET_PITCH + (x)] == '#')
#define ROW(at...)								\
	(DOT(0, at) << 4 | DOT(1, at) << 3 | DOT(2, at) << 2 | DOT(3, at) << 1 | DOT(4, at))
#define GLYPH(ch, r0, r1, r2, r3, r4, r5, r6, r7, n...)				\
	{ (ch), { ROW(r0, n), ROW(r1, n), ROW(r2, n), ROW(r3, n),		\
		  ROW(r4, n), ROW(r5, n), ROW(r6, n), ROW(r7, n) } }
#define SHEET(c0, c1, c2, c3, c4, c5, c6, c7, rows...)				\
	{ GLYPH(c0, rows, 0), GLYPH(c1, rows, 1), GLYPH(c2, rows, 2),		\
	  GLYPH(c3, rows, 3), GLYPH(c4, rows, 4), GLYPH(c5, rows, 5),		\
	  GLYPH(c6, rows, 6), GLYPH(c7, rows, 7) }

static const struct glyph sheets[][SHEET_GLYPHS] = {
#include "tables/font-latin.h"
#include "tables/font-greek.h"
#include "tables/font-cyrillic.h"
#include "tables/font-hebrew.h"
#include "tables/font-vietnamese.h"
#include "tables/font-symbols.h"
};

static const u8 *textlcd_find_in_sheet(const struct glyph *sheet, u32 ch)
{
	unsigned int n;

	for (n = 0; n < SHEET_GLYPHS; n++)
		if (sheet[n].ch == ch)
			return sheet[n].rows;

	return NULL;
}

static int textlcd_compare_sheet(const void *key, const void *entry)
{
	const struct glyph *sheet = entry;
	u32 ch = *(const u32 *)key;

	return ch < sheet->ch ? -1 : !textlcd_find_in_sheet(sheet, ch);
}

/**
 * textlcd_font_glyph() - find the picture of a character
 * @ch: the character
 *
 * Look-alikes get the same pointer, so that they can share a CGRAM slot.
 *
 * Return: %TEXTLCD_GLYPH_ROWS rows, the top one first and bit 4 leftmost, or
 * NULL if there is no picture. Characters that every ROM has are not in the font.
 */
const u8 *textlcd_font_glyph(u32 ch)
{
	u32 shape = textlcd_shape(ch);
	const struct glyph *sheet;

	sheet = bsearch(&shape, sheets, ARRAY_SIZE(sheets), sizeof(*sheets), textlcd_compare_sheet);

	return sheet ? textlcd_find_in_sheet(sheet, shape) : NULL;
}

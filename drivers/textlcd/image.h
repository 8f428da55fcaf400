/* SPDX-License-Identifier: GPL-2.0-only */
/* An image is what a chip's RAM and registers must hold to show its part of a screen. */
#ifndef TEXTLCD_IMAGE_H
#define TEXTLCD_IMAGE_H

#include <linux/types.h>

#include "screen.h"

/* The Clear instruction writes this code, so it is blank in every ROM. */
#define TEXTLCD_BLANK_CODE	0x20
#define TEXTLCD_NOWHERE		(-1)

/**
 * struct textlcd_part - the rows of a screen that one chip shows
 * @screen: the whole screen
 * @first_row: the first of those rows
 * @rows: how many; all of them, unless two chips share the glass
 */
struct textlcd_part {
	const struct textlcd_screen *screen;
	unsigned int first_row;
	unsigned int rows;
};

/**
 * struct textlcd_glyphs - the character codes and CGRAM pictures for a part; zeroed at first
 * @codes: the character code for each cell of the part
 * @pictures: what each slot in @used must hold
 * @used: a bit for each CGRAM slot that a cell shows or the user has defined
 * @drawn: the picture that we last drew into each slot, so that it need not be sent
 *	again if it is wanted again
 */
struct textlcd_glyphs {
	u8 codes[TEXTLCD_DDRAM_SIZE];
	u8 pictures[TEXTLCD_MAX_SLOTS][TEXTLCD_GLYPH_ROWS];
	u16 used;
	const u8 *drawn[TEXTLCD_MAX_SLOTS];
};

/**
 * struct textlcd_image - the state that the chip should be in; all zeros at first
 * @glyphs: CGRAM, and each cell's character code
 * @ddram: every cell, shown or not, in address order
 * @lines: how many lines DDRAM has under @function
 * @function: the Function Set instruction
 * @control: the Display Control instruction
 * @shift: how far the chip shifts the display left; less than a line's length
 * @cursor: the cursor's index in @ddram, or %TEXTLCD_NOWHERE if it is hidden
 */
struct textlcd_image {
	struct textlcd_glyphs glyphs;
	u8 ddram[TEXTLCD_DDRAM_SIZE];
	u8 lines;
	u8 function;
	u8 control;
	u8 shift;
	int cursor;
};

void textlcd_choose_glyphs(struct textlcd_glyphs *glyphs, const struct textlcd_part *part,
			   const struct textlcd_rom *rom, unsigned int slots);
void textlcd_image_update(struct textlcd_image *image, const struct textlcd_screen *screen,
			  const struct textlcd_layout *layout, const struct textlcd_rom *rom,
			  unsigned int controller);

#endif /* TEXTLCD_IMAGE_H */

// SPDX-License-Identifier: GPL-2.0-only
/* Laying the wanted screen out in the chip's memory and registers. No I/O. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "image.h"

/* Moves a cell left along its line, as the chip's shift instructions would move it on the glass. */
static int textlcd_shift_index(const struct textlcd_image *image, int index, unsigned int shift)
{
	unsigned int length = TEXTLCD_DDRAM_SIZE / image->lines;
	unsigned int offset = index % length;

	return index - offset + (offset + length - shift % length) % length;
}

/*
 * The chip's own shift would move text through a gap in the glass. It is also a
 * relative instruction, which a bus that repeats writes could apply twice.
 */
static bool textlcd_chip_can_shift(const struct textlcd_layout *layout)
{
	return !layout->gap && !layout->may_repeat && !layout->no_shift;
}

/* Returns the DDRAM index for the part's cell (@x, @y), or -1 if it has no place there. */
static int textlcd_cell_index(const struct textlcd_image *image,
			      const struct textlcd_screen *screen,
			      const struct textlcd_layout *layout, unsigned int x, unsigned int y)
{
	unsigned int half = layout->columns / 2;
	int index;

	if (layout->gap) {
		x = textlcd_shift_index(image, x, screen->shift);
		if (x >= layout->columns)
			return -1;
		if (x >= half)
			x += layout->gap;
	}

	if (layout->split && x >= half)
		index = textlcd_ddram_index(image->lines, TEXTLCD_SECOND_LINE + x - half);
	else
		index = textlcd_ddram_index(image->lines, layout->row_address[y] + x);

	if (index >= 0 && screen->shift && !textlcd_chip_can_shift(layout) && !layout->gap)
		index = textlcd_shift_index(image, index, screen->shift);

	return index;
}

static int textlcd_cursor_index(const struct textlcd_image *image, const struct textlcd_part *part,
				const struct textlcd_layout *layout)
{
	const struct textlcd_screen *screen = part->screen;
	const struct textlcd_cursor *cursor = &screen->cursor;
	unsigned int width = TEXTLCD_DDRAM_SIZE / 2;

	if (!screen->display_on || !(screen->underline || screen->blink))
		return TEXTLCD_NOWHERE;
	if (cursor->y < part->first_row || cursor->y >= part->first_row + part->rows)
		return TEXTLCD_NOWHERE;

	/* The cursor may move off the right edge, unless those addresses belong to another row. */
	if (cursor->at_margin || layout->split || part->rows > 2)
		width = layout->columns;

	return textlcd_cell_index(image, screen, layout, min_t(unsigned int, cursor->x, width - 1),
				  cursor->y - part->first_row);
}

/*
 * Makes a chip that has several ROMs use @rom, and returns the ROM that is then in use. If
 * the chip lacks @rom, only ASCII is sure, and all else has to be drawn.
 */
static const struct textlcd_rom *textlcd_select_rom(struct textlcd_image *image,
						    const struct textlcd_layout *layout,
						    const struct textlcd_rom *rom)
{
	unsigned int choice;

	if (!layout->rom_names)
		return rom;

	for (choice = 0; choice < TEXTLCD_ROM_CHOICES; choice++) {
		if (layout->rom_names[choice] && !strcmp(layout->rom_names[choice], rom->name)) {
			image->function |= choice;
			return rom;
		}
	}

	return textlcd_rom_find("ascii");
}

/**
 * textlcd_image_update() - work out the state that shows a screen
 * @image: the last image, which is updated
 * @screen: the wanted screen
 * @layout: the chip and its glass
 * @rom: the chip's character ROM
 * @controller: which chip of a pair this is for; otherwise 0
 */
void textlcd_image_update(struct textlcd_image *image, const struct textlcd_screen *screen,
			  const struct textlcd_layout *layout, const struct textlcd_rom *rom,
			  unsigned int controller)
{
	unsigned int rows = screen->rows / textlcd_count_controllers(layout);
	const struct textlcd_part part = { screen, controller * rows, rows };
	bool multi_line = screen->multi_line || layout->split;
	bool tall = screen->tall_font && layout->tall_font_bit && !multi_line;
	unsigned int x, y;

	image->lines = multi_line ? layout->multi_lines : 1;
	image->shift = 0;
	if (textlcd_chip_can_shift(layout))
		image->shift = screen->shift % (TEXTLCD_DDRAM_SIZE / image->lines);
	image->function = layout->function;
	if (multi_line)
		image->function |= layout->multi_line_bits;
	if (screen->tall_font)
		image->function |= layout->tall_font_bit;
	rom = textlcd_select_rom(image, layout, rom);

	/* The tall font divides CGRAM differently, and we have no pictures of that size. */
	textlcd_choose_glyphs(&image->glyphs, &part, rom, tall ? 0 : layout->slots);

	memset(image->ddram, TEXTLCD_BLANK_CODE, sizeof(image->ddram));
	for (y = 0; y < part.rows; y++) {
		for (x = 0; x < screen->columns; x++) {
			int index = textlcd_cell_index(image, screen, layout, x, y);

			if (index >= 0)
				image->ddram[index] = image->glyphs.codes[y * screen->columns + x];
		}
	}

	image->cursor = textlcd_cursor_index(image, &part, layout);
	image->control = TEXTLCD_CONTROL;
	if (screen->display_on)
		image->control |= TEXTLCD_CONTROL_DISPLAY;

	/* A cursor that has no cell must be hidden, unless the whole display is off anyway. */
	if (image->cursor == TEXTLCD_NOWHERE && screen->display_on)
		return;
	if (screen->underline)
		image->control |= TEXTLCD_CONTROL_CURSOR;
	if (screen->blink)
		image->control |= TEXTLCD_CONTROL_BLINK;
}

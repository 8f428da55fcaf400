// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choosing a character code for each cell: from the ROM, else a CGRAM slot to
 * draw in, else what resembles it in the ROM, else the same for a plainer
 * character. No I/O.
 *
 * When slots run short, the first characters in reading order get them, so the
 * picture depends on the screen alone and not on how it came about.
 */

#include <linux/bitops.h>
#include <linux/string.h>

#include "image.h"

/* Marks a cell that the ROM cannot show until it has its code; no ROM has a character there. */
#define UNDECIDED	(TEXTLCD_FIRST_ROM_CODE - 1)

static int find_picture(const u8 *const *pictures, unsigned int count, const u8 *picture)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		if (pictures[i] == picture)
			return i;

	return -1;
}

/*
 * Returns the code of the best that the ROM has for @ch; or, if there is a better
 * picture and a place to put it, @picture, returns UNDECIDED.
 */
static u8 find_best(const struct textlcd_rom *rom, u32 ch, const u8 **picture)
{
	for (;; ch = textlcd_stand_in(ch)) {
		int code = textlcd_rom_encode(rom, ch);

		if (code >= 0)
			return code;
		if (picture) {
			*picture = textlcd_font_glyph(ch);
			if (*picture)
				return UNDECIDED;
		}
		code = textlcd_rom_resembling(rom, ch);
		if (code >= 0)
			return code;
	}
}

/* How many of the user's glyphs have slots of their own. The tall font only stops our drawing. */
static unsigned int count_own_slots(const struct textlcd_screen *screen, unsigned int slots)
{
	if (slots > TEXTLCD_USER_GLYPHS || (!slots && screen->tall_font))
		return TEXTLCD_USER_GLYPHS;

	return slots;
}

/*
 * Gives the cells that need no drawing their codes, and the others their pictures
 * in @wanted. Returns the slots that are the user's, of the first @own.
 */
static unsigned int choose_fixed(struct textlcd_glyphs *glyphs, const u8 **wanted,
				 const struct textlcd_screen *screen, const struct textlcd_rom *rom,
				 unsigned int own)
{
	unsigned int i, reserved = screen->user_slots & (BIT(own) - 1);

	for (i = 0; i < screen->columns * screen->rows; i++) {
		u32 cell = screen->cells[i];
		u8 code = cell & ~TEXTLCD_CELL_RAW;

		if (!(cell & TEXTLCD_CELL_RAW)) {
			code = find_best(rom, cell, &wanted[i]);
		} else if (code < own) {
			/* Even undefined: it must not turn into a letter drawn for another cell. */
			reserved |= BIT(code);
		} else if (code < TEXTLCD_USER_GLYPHS) {
			/* The chip lacks this slot, so the glyph borrows one as a letter does. */
			wanted[i] = screen->user_glyphs[code];
			code = screen->user_slots & BIT(code) ? UNDECIDED : TEXTLCD_BLANK_CODE;
		}
		glyphs->codes[i] = code;
	}

	for (i = 0; i < TEXTLCD_USER_GLYPHS; i++) {
		if (reserved & BIT(i)) {
			memcpy(glyphs->pictures[i], screen->user_glyphs[i], TEXTLCD_GLYPH_ROWS);
			glyphs->drawn[i] = NULL;
		}
	}

	return reserved;
}

/*
 * Lists the first @room different pictures that the screen needs, those of the
 * held cells (see redraw.c) last. Returns how many there are.
 */
static unsigned int list_needed(const struct textlcd_glyphs *glyphs, const u8 *const *wanted,
				const struct textlcd_screen *screen,
				const u8 **needed, unsigned int room)
{
	unsigned int cells = screen->columns * screen->rows;
	unsigned int turn, count = 0;

	for (turn = 0; turn < 2 * cells && count < room; turn++) {
		bool turn_of_held = turn >= cells;
		unsigned int i = turn_of_held ? turn - cells : turn;

		if (glyphs->codes[i] != UNDECIDED ||
		    textlcd_redraw_holds(&screen->redraw, i) != turn_of_held)
			continue;
		if (find_picture(needed, count, wanted[i]) < 0)
			needed[count++] = wanted[i];
	}

	return count;
}

/*
 * An empty slot is best, then one that is off the glass. From the top down,
 * since users define their glyphs from the bottom up.
 */
static unsigned int pick_slot(const struct textlcd_glyphs *glyphs, unsigned int free,
			      unsigned int on_glass)
{
	unsigned int slot, empty = 0;

	for (slot = 0; slot < TEXTLCD_MAX_SLOTS; slot++)
		if (!glyphs->drawn[slot])
			empty |= BIT(slot);

	if (free & ~on_glass)
		free &= ~on_glass;
	if (free & empty)
		free &= empty;

	return fls(free) - 1;
}

/**
 * textlcd_choose_glyphs() - give each cell a character code
 * @glyphs: the last choice, which is updated
 * @screen: the cells and the user's glyphs
 * @rom: the chip's character ROM
 * @slots: how many CGRAM slots may be drawn in
 */
void textlcd_choose_glyphs(struct textlcd_glyphs *glyphs, const struct textlcd_screen *screen,
			   const struct textlcd_rom *rom, unsigned int slots)
{
	const u8 *wanted[TEXTLCD_DDRAM_SIZE], *needed[TEXTLCD_MAX_SLOTS];
	unsigned int on_glass = glyphs->used;
	unsigned int i, count, free;
	int slot;

	glyphs->used = choose_fixed(glyphs, wanted, screen, rom, count_own_slots(screen, slots));
	free = (BIT(slots) - 1) & ~glyphs->used;
	count = list_needed(glyphs, wanted, screen, needed, hweight16(free));

	/* Pictures that have a slot keep it; the others share out the rest. */
	for (i = 0; i < count; i++) {
		slot = find_picture(glyphs->drawn, slots, needed[i]);
		if (slot < 0)
			continue;
		glyphs->used |= BIT(slot);
		/* A glyph of the user's may have changed. */
		memcpy(glyphs->pictures[slot], needed[i], TEXTLCD_GLYPH_ROWS);
	}
	for (i = 0; i < count; i++) {
		if (find_picture(glyphs->drawn, slots, needed[i]) >= 0)
			continue;
		slot = pick_slot(glyphs, free & ~glyphs->used, on_glass);
		glyphs->used |= BIT(slot);
		glyphs->drawn[slot] = needed[i];
		memcpy(glyphs->pictures[slot], needed[i], TEXTLCD_GLYPH_ROWS);
	}

	for (i = 0; i < screen->columns * screen->rows; i++) {
		u32 cell = screen->cells[i];

		if (glyphs->codes[i] != UNDECIDED)
			continue;
		if (find_picture(needed, count, wanted[i]) >= 0)
			glyphs->codes[i] = find_picture(glyphs->drawn, slots, wanted[i]);
		else if (cell & TEXTLCD_CELL_RAW)
			glyphs->codes[i] = textlcd_rom_encode(rom, '?');
		else
			glyphs->codes[i] = find_best(rom, cell, NULL);
	}
}

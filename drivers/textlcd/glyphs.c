// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choosing a character code for each cell. No I/O.
 *
 * In order of preference, a cell gets the ROM's code for its character, a CGRAM slot with
 * a picture from our font, or a ROM code that resembles it. If there is none of those,
 * the same is tried for a plainer character, such as the letter without its accent.
 *
 * When slots run short, the first characters in reading order get them. So the glass
 * depends only on the screen, and not on the order in which it was written.
 */

#include <linux/bitops.h>
#include <linux/string.h>

#include "image.h"

/* This code marks a cell that is waiting for a slot. No ROM has a character there. */
#define NEEDS_SLOT	(TEXTLCD_FIRST_ROM_CODE - 1)

static unsigned int textlcd_count_cells(const struct textlcd_part *part)
{
	return part->rows * part->screen->columns;
}

/* Returns where the part's cell @i is in the whole screen. */
static unsigned int textlcd_screen_index(const struct textlcd_part *part, unsigned int i)
{
	return part->first_row * part->screen->columns + i;
}

static int textlcd_find_picture(const u8 *const *pictures, unsigned int count, const u8 *picture)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		if (pictures[i] == picture)
			return i;

	return -1;
}

/*
 * Returns the best ROM code for @ch. If @picture is not NULL and our font has something
 * better, this sets @picture and returns NEEDS_SLOT instead.
 */
static u8 textlcd_find_code(const struct textlcd_rom *rom, u32 ch, const u8 **picture)
{
	for (;; ch = textlcd_stand_in(ch)) {
		int code = textlcd_rom_encode(rom, ch);

		if (code >= 0)
			return code;
		if (picture) {
			*picture = textlcd_font_glyph(ch);
			if (*picture)
				return NEEDS_SLOT;
		}
		code = textlcd_rom_resembling(rom, ch);
		if (code >= 0)
			return code;
	}
}

/*
 * Returns how many of the user's glyphs map directly to slots, with glyph n in slot n. With
 * the tall font, @slots is 0 because we cannot draw, but the user's glyphs keep their slots.
 */
static unsigned int textlcd_count_own_slots(const struct textlcd_screen *screen, unsigned int slots)
{
	if (slots > TEXTLCD_USER_GLYPHS || (!slots && screen->tall_font))
		return TEXTLCD_USER_GLYPHS;

	return slots;
}

/*
 * Gives each cell that needs no slot its code. Any other cell gets NEEDS_SLOT, and its
 * picture in @wanted. Returns a bit for each of the first @own slots that the user has.
 */
static unsigned int textlcd_assign_fixed_codes(struct textlcd_glyphs *glyphs, const u8 **wanted,
					       const struct textlcd_part *part,
					       const struct textlcd_rom *rom, unsigned int own)
{
	const struct textlcd_screen *screen = part->screen;
	unsigned int i, reserved = screen->user_slots & (BIT(own) - 1);

	for (i = 0; i < textlcd_count_cells(part); i++) {
		u32 cell = screen->cells[textlcd_screen_index(part, i)];
		u8 code = cell & ~TEXTLCD_CELL_RAW;

		if (!(cell & TEXTLCD_CELL_RAW)) {
			code = textlcd_find_code(rom, cell, &wanted[i]);
		} else if (code < own) {
			/* Reserve even an undefined glyph, or it could show a letter of ours. */
			reserved |= BIT(code);
		} else if (code < TEXTLCD_USER_GLYPHS) {
			/* The chip lacks this slot, so the glyph borrows one as a letter does. */
			wanted[i] = screen->user_glyphs[code];
			code = screen->user_slots & BIT(code) ? NEEDS_SLOT : TEXTLCD_BLANK_CODE;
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
 * Lists the different pictures that the part needs, at most @room, and returns how
 * many. Held cells (see redraw.c) are about to go, so they come in a second pass.
 */
static unsigned int textlcd_list_needed(const struct textlcd_glyphs *glyphs,
					const u8 *const *wanted, const struct textlcd_part *part,
					const u8 **needed, unsigned int room)
{
	const struct textlcd_redraw *redraw = &part->screen->redraw;
	unsigned int pass, i, count = 0;

	for (pass = 0; pass < 2; pass++) {
		for (i = 0; i < textlcd_count_cells(part) && count < room; i++) {
			if (glyphs->codes[i] != NEEDS_SLOT ||
			    textlcd_redraw_holds(redraw, textlcd_screen_index(part, i)) != pass)
				continue;
			if (textlcd_find_picture(needed, count, wanted[i]) < 0)
				needed[count++] = wanted[i];
		}
	}

	return count;
}

/*
 * Prefers a free slot that no cell shows now, and among those one that has no picture
 * yet. It takes the highest, because users define their glyphs from slot 0 upwards.
 */
static unsigned int textlcd_pick_slot(const struct textlcd_glyphs *glyphs, unsigned int free,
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
 * @part: the cells and the user's glyphs
 * @rom: the chip's character ROM
 * @slots: how many CGRAM slots may be drawn in
 */
void textlcd_choose_glyphs(struct textlcd_glyphs *glyphs, const struct textlcd_part *part,
			   const struct textlcd_rom *rom, unsigned int slots)
{
	const u8 *wanted[TEXTLCD_DDRAM_SIZE], *needed[TEXTLCD_MAX_SLOTS];
	unsigned int own = textlcd_count_own_slots(part->screen, slots);
	unsigned int on_glass = glyphs->used;
	unsigned int i, count, free;
	int slot;

	glyphs->used = textlcd_assign_fixed_codes(glyphs, wanted, part, rom, own);
	free = (BIT(slots) - 1) & ~glyphs->used;
	count = textlcd_list_needed(glyphs, wanted, part, needed, hweight16(free));

	/* A picture that is already in a slot stays there. The others then get free slots. */
	for (i = 0; i < count; i++) {
		slot = textlcd_find_picture(glyphs->drawn, slots, needed[i]);
		if (slot < 0)
			continue;
		glyphs->used |= BIT(slot);
		/* If this is one of the user's glyphs, its dots may have changed. */
		memcpy(glyphs->pictures[slot], needed[i], TEXTLCD_GLYPH_ROWS);
	}
	for (i = 0; i < count; i++) {
		if (textlcd_find_picture(glyphs->drawn, slots, needed[i]) >= 0)
			continue;
		slot = textlcd_pick_slot(glyphs, free & ~glyphs->used, on_glass);
		glyphs->used |= BIT(slot);
		glyphs->drawn[slot] = needed[i];
		memcpy(glyphs->pictures[slot], needed[i], TEXTLCD_GLYPH_ROWS);
	}

	for (i = 0; i < textlcd_count_cells(part); i++) {
		u32 cell = part->screen->cells[textlcd_screen_index(part, i)];

		if (glyphs->codes[i] != NEEDS_SLOT)
			continue;
		if (textlcd_find_picture(needed, count, wanted[i]) >= 0)
			glyphs->codes[i] = textlcd_find_picture(glyphs->drawn, slots, wanted[i]);
		else if (cell & TEXTLCD_CELL_RAW)
			glyphs->codes[i] = textlcd_rom_encode(rom, '?');
		else
			glyphs->codes[i] = textlcd_find_code(rom, cell, NULL);
	}
}

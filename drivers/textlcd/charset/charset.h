/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the text core knows about characters: which ROM code shows one, how to
 * draw one, and what may stand in for one. Characters are Unicode code points.
 * Everything here is a look-up in constant tables.
 */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include <linux/types.h>

#define TEXTLCD_GLYPH_ROWS	8
#define TEXTLCD_UTF8_MAX	4

/**
 * enum textlcd_kind - how many cells a character takes
 * @TEXTLCD_PLAIN: one
 * @TEXTLCD_ZERO_WIDTH: none; it is a combining mark, a skin tone or something invisible
 * @TEXTLCD_PICTOGRAPH: one, or none if a zero-width joiner ties it to the one before
 */
enum textlcd_kind {
	TEXTLCD_PLAIN,
	TEXTLCD_ZERO_WIDTH,
	TEXTLCD_PICTOGRAPH,
};

struct textlcd_rom_range;

/**
 * struct textlcd_rom - the character generator ROM of a controller
 * @name: its name in the character-rom property
 * @ranges: what its codes show; private to rom.c
 * @nr_ranges: the length of @ranges
 */
struct textlcd_rom {
	const char *name;
	const struct textlcd_rom_range *ranges;
	unsigned int nr_ranges;
};

const struct textlcd_rom *textlcd_rom_find(const char *name);
int textlcd_rom_encode(const struct textlcd_rom *rom, u32 ch);
int textlcd_rom_resembling(const struct textlcd_rom *rom, u32 ch);
u32 textlcd_rom_decode(const struct textlcd_rom *rom, u8 code);

const u8 *textlcd_font_glyph(u32 ch);

enum textlcd_kind textlcd_kind(u32 ch);
u32 textlcd_shape(u32 ch);
u32 textlcd_next_look_alike(u32 shape, unsigned int *pos);
u32 textlcd_stand_in(u32 ch);
u32 textlcd_compose(u32 base, u32 mark);
u32 textlcd_decompose(u32 ch, u32 *mark);

/* The dakuten and handakuten of kana. The ROMs have them only as characters of their own. */
static inline bool textlcd_is_voicing_mark(u32 ch)
{
	return ch == 0x3099 || ch == 0x309a;
}

#endif /* TEXTLCD_CHARSET_H */

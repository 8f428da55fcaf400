// SPDX-License-Identifier: GPL-2.0-only
/* Translation between Unicode and the codes of a character ROM. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "charset.h"

/**
 * struct textlcd_rom_range - consecutive codes that show consecutive characters
 * @ch: the character at @first
 * @first: the first code
 * @count: how many codes
 * @exact: false if the picture only resembles the character, or if the sources disagree
 */
struct textlcd_rom_range {
	u32 ch;
	u8 first;
	u8 count;
	bool exact;
};

/*
 * The rom-*.h tables are written with these macros. They are searched from the top, so
 * ASCII comes first for speed. If a character has two codes, or a code has two
 * characters, the first entry wins.
 */
#define RANGE(code, ch, count)	{ (ch), (code), (count), true }
#define SHOWS(code, ch)		{ (ch), (code), 1, true }
#define RESEMBLES(code, ch)	{ (ch), (code), 1, false }

#include "tables/rom-ascii.h"
#include "tables/rom-cyrillic.h"
#include "tables/rom-european.h"
#include "tables/rom-hd44780-a02.h"
#include "tables/rom-japanese.h"
#include "tables/rom-pcf2116-c.h"
#include "tables/rom-st7032.h"

static const struct textlcd_rom roms[] = {
	{ "ascii", rom_ascii, ARRAY_SIZE(rom_ascii) },
	{ "cyrillic", rom_cyrillic, ARRAY_SIZE(rom_cyrillic) },
	{ "european", rom_european, ARRAY_SIZE(rom_european) },
	{ "hd44780-a02", rom_hd44780_a02, ARRAY_SIZE(rom_hd44780_a02) },
	{ "japanese", rom_japanese, ARRAY_SIZE(rom_japanese) },
	{ "pcf2116-c", rom_pcf2116_c, ARRAY_SIZE(rom_pcf2116_c) },
	{ "st7032", rom_st7032, ARRAY_SIZE(rom_st7032) },
};

/**
 * textlcd_rom_find() - look a ROM up by name
 * @name: a value of the character-rom property
 *
 * Return: the ROM, or NULL if the name is unknown.
 */
const struct textlcd_rom *textlcd_rom_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(roms); i++)
		if (!strcmp(roms[i].name, name))
			return &roms[i];

	return NULL;
}

static int textlcd_rom_find_code(const struct textlcd_rom *rom, u32 ch, bool exact)
{
	const struct textlcd_rom_range *range;

	for (range = rom->ranges; range < rom->ranges + rom->nr_ranges; range++)
		if (ch >= range->ch && ch - range->ch < range->count && range->exact == exact)
			return range->first + (ch - range->ch);

	return -1;
}

static int textlcd_rom_find_look_alike(const struct textlcd_rom *rom, u32 ch, bool exact)
{
	u32 shape = textlcd_shape(ch);
	unsigned int pos = 0;
	u32 other;

	for (other = shape; other; other = textlcd_next_look_alike(shape, &pos)) {
		int code = other == ch ? -1 : textlcd_rom_find_code(rom, other, exact);

		if (code >= 0)
			return code;
	}

	return -1;
}

/**
 * textlcd_rom_encode() - find the ROM code that shows a character
 * @rom: the ROM
 * @ch: the character
 *
 * A space is 0x20 on every ROM, which is what the Clear instruction writes.
 *
 * Return: the code of @ch or of a look-alike, or -1 if there is none.
 */
int textlcd_rom_encode(const struct textlcd_rom *rom, u32 ch)
{
	int code = textlcd_rom_find_code(rom, ch, true);

	return code >= 0 ? code : textlcd_rom_find_look_alike(rom, ch, true);
}

/**
 * textlcd_rom_resembling() - find a ROM code that only resembles a character
 * @rom: the ROM
 * @ch: a character that textlcd_rom_encode() does not find
 *
 * Return: the code, or -1 if there is none.
 */
int textlcd_rom_resembling(const struct textlcd_rom *rom, u32 ch)
{
	int code = textlcd_rom_find_code(rom, ch, false);

	return code >= 0 ? code : textlcd_rom_find_look_alike(rom, ch, false);
}

/**
 * textlcd_rom_decode() - find the character that a ROM code shows
 * @rom: the ROM
 * @code: the code
 *
 * Return: the character, or 0 for CGRAM and for pictures that Unicode lacks.
 */
u32 textlcd_rom_decode(const struct textlcd_rom *rom, u8 code)
{
	const struct textlcd_rom_range *range;

	for (range = rom->ranges; range < rom->ranges + rom->nr_ranges; range++)
		if (code >= range->first && code - range->first < range->count)
			return range->ch + (code - range->first);

	return 0;
}

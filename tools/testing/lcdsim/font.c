// SPDX-License-Identifier: GPL-2.0-only
/* A 5x8 picture for a character of a ROM. */
#include <linux/ctype.h>
#include <linux/nls.h>

#include "text.h"

#define ACCENT_ROWS	2
#define BODY_ROWS	5

static const struct picture {
	const char *character;
	u64 rows;
} pictures[] = {
#include "font-pictures.h"
};

/* The nth character of @letters is the nth of @bases with the accent above it. */
static const struct accent {
	u8 rows[ACCENT_ROWS];
	const char *letters;
	const char *bases;
} accents[] = {
	{ { 0x08, 0x04 }, "ÀÈÌÒÙàèìòù", "AEIOUaeiou" },
	{ { 0x02, 0x04 }, "ÁÉÍÓÚÝáéíóúý", "AEIOUYaeiouy" },
	{ { 0x04, 0x0a }, "ÂÊÎÔÛâêîôû", "AEIOUaeiou" },
	{ { 0x0d, 0x12 }, "ÃÑÕãñõ", "ANOano" },
	{ { 0x0a, 0x00 }, "ÄËÏÖÜäëïöüÿЁё", "AEIOUaeiouyEe" },
	{ { 0x0e, 0x0a }, "Åå", "Aa" },
};

static bool draw_plain(u32 unicode, u8 *rows)
{
	unsigned int i, row;

	for (i = 0; i < ARRAY_SIZE(pictures); i++) {
		const char *character = pictures[i].character;

		if (sim_next_character(&character) != unicode)
			continue;
		for (row = 0; row < TEXT_GLYPH_ROWS; row++)
			rows[row] = pictures[i].rows >> BITS_PER_BYTE * (TEXT_GLYPH_ROWS - 1 - row);
		return true;
	}
	return false;
}

static void draw_accented(const struct accent *accent, char base, u8 *rows)
{
	/* A capital keeps only these rows, to make room for the accent. */
	static const u8 squeezed[BODY_ROWS] = { 0, 2, 3, 4, 6 };
	u8 letter[TEXT_GLYPH_ROWS];
	unsigned int i;

	draw_plain(base, letter);
	memcpy(rows, accent->rows, ACCENT_ROWS);
	for (i = 0; i < BODY_ROWS; i++)
		rows[ACCENT_ROWS + i] = letter[isupper(base) ? squeezed[i] : ACCENT_ROWS + i];
}

/* Returns the first character of a UTF-8 string, and moves @text past it. */
u32 sim_next_character(const char **text)
{
	unicode_t unicode = SIM_CHAR_UNKNOWN;
	int length = utf8_to_utf32(*text, strlen(*text), &unicode);

	if (!WARN_ON(length < 1))
		*text += length;
	return unicode;
}

/* Draws a character into @rows. Returns false if the font has no picture for it. */
bool sim_font_draw(u32 unicode, u8 rows[TEXT_GLYPH_ROWS])
{
	const struct accent *accent;
	unsigned int i;

	if (draw_plain(unicode, rows))
		return true;

	for (accent = accents; accent < accents + ARRAY_SIZE(accents); accent++) {
		const char *letters = accent->letters;

		for (i = 0; *letters; i++)
			if (sim_next_character(&letters) == unicode) {
				draw_accented(accent, accent->bases[i], rows);
				return true;
			}
	}
	return false;
}

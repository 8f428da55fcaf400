// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns clusters into the cells of a text display. The driver does the same in its screen.c, with
 * the same tables, and the two must agree on the number of cells.
 */

#include <iconv.h>

#include "text/charset.h"
#include "text/paragraph.h"

#define FIRST_NOT_ASCII		0x80
#define ZERO_WIDTH_JOINER	0x200d

/*
 * A country's flag is two of these regional indicators. Its cell has the first one in the low
 * bits, and the second one's place in the alphabet above those.
 */
#define FLAG_A			0x1f1e6
#define FLAG_Z			0x1f1ff
#define SECOND_LETTER_SHIFT	21
#define FIRST_LETTER_MASK	((1 << SECOND_LETTER_SHIFT) - 1)

#define MAX_SLOTS		16

static bool is_user_glyph(wchar_t c)
{
	return c >= FIRST_USER_GLYPH && c < FIRST_USER_GLYPH + USER_GLYPHS;
}

bool is_flag_letter(wchar_t c)
{
	return c >= FLAG_A && c <= FLAG_Z;
}

/* wcrtomb() would need a UTF-8 locale to be installed. */
static size_t encode_utf8(wchar_t c, char *bytes)
{
	size_t size = sizeof(c), room = TEXTLCD_UTF8_MAX;
	static iconv_t encoder;
	char *in = (char *)&c;

	if (!encoder)
		encoder = iconv_open("UTF-8", "WCHAR_T");
	if (encoder == (iconv_t)-1)
		err(EXIT_FAILURE, "converting to UTF-8");
	iconv(encoder, &in, &size, &bytes, &room);
	return TEXTLCD_UTF8_MAX - room;
}

size_t cell_to_bytes(wchar_t cell, char bytes[MAX_CELL_BYTES])
{
	wchar_t second_letter = cell >> SECOND_LETTER_SHIFT;
	size_t size;

	if (is_user_glyph(cell)) {
		bytes[0] = cell - FIRST_USER_GLYPH;
		return 1;
	}
	if (cell < FIRST_NOT_ASCII) {
		bytes[0] = cell ?: ' ';
		return 1;
	}
	size = encode_utf8(cell & FIRST_LETTER_MASK, bytes);
	if (second_letter)
		size += encode_utf8(FLAG_A + second_letter - 1, bytes + size);
	return size;
}

/* Changes the cell @last if @c belongs in it. Returns whether @c takes no cell of its own. */
static bool join_to_last(wchar_t *last, wchar_t c, bool after_joiner)
{
	enum textlcd_kind kind = textlcd_kind(c);

	if (kind == TEXTLCD_ZERO_WIDTH) {
		*last = textlcd_compose(*last, c) ?: (u32)*last;
		return true;
	}
	if (is_flag_letter(c) && is_flag_letter(*last)) {
		*last |= (c - FLAG_A + 1) << SECOND_LETTER_SHIFT;
		return true;
	}
	return after_joiner && kind == TEXTLCD_PICTOGRAPH && textlcd_kind(*last) == kind;
}

/*
 * Adds @c at the end of @line, in no cell, in one, or in two. @before is the character before it.
 * It can join only a cell from @run_start on, since the others are not its neighbours in the text.
 */
static void put_character(struct raster *line, int run_start, wchar_t c, wchar_t before)
{
	wchar_t none = 0, *last = line->width > run_start ? &line->cells[line->width - 1] : &none;
	u32 kana, mark;

	if (c == '\t') {
		line->width += TAB_CELLS - line->width % TAB_CELLS;
		return;
	}
	if (c >= FIRST_NOT_ASCII) {
		if (join_to_last(last, c, before == ZERO_WIDTH_JOINER))
			return;
		kana = textlcd_decompose(c, &mark);
		if (kana && textlcd_is_voicing_mark(mark)) {
			line->cells[line->width++] = kana;
			c = mark;
		}
	}
	line->cells[line->width++] = c;
}

struct raster cells_draw(const struct paragraph *paragraph, const int *order, int count)
{
	struct raster line;
	wchar_t before = 0;
	int length = 0, run_start = 0;

	/* No character takes more cells than a tab. */
	for (int i = 0; i < count; i++)
		length += paragraph->clusters[order[i]].length;
	line = raster_of_cells(length * TAB_CELLS, 1);
	line.width = 0;

	for (int i = 0; i < count; i++) {
		const struct cluster *cluster = &paragraph->clusters[order[i]];

		if (i && order[i] != order[i - 1] + 1)
			run_start = line.width;
		for (int k = 0; k < cluster->length; k++) {
			wchar_t c = k ? cluster->text[k] : cluster->shown;

			put_character(&line, run_start, c, before);
			before = cluster->text[k];
		}
	}

	/* The driver would join half a flag to another half that came to stand next to it. */
	for (int x = 0; x < line.width; x++)
		if (is_flag_letter(line.cells[x]))
			line.cells[x] = 'A' + line.cells[x] - FLAG_A;
	return line;
}

/*
 * Follows the driver's choice for @c when a slot is free. Returns the character whose shape shows,
 * and sets @picture to its picture if that takes a slot, or else to NULL.
 */
static wchar_t find_best(const struct textlcd_rom *rom, wchar_t c, const u8 **picture)
{
	for (;; c = textlcd_stand_in(c)) {
		*picture = NULL;
		if (textlcd_rom_encode(rom, c) >= 0)
			return c;
		*picture = textlcd_font_glyph(c);
		if (*picture || textlcd_rom_resembling(rom, c) >= 0)
			return c;
	}
}

bool rom_lacks(const struct textlcd_rom *rom, wchar_t c)
{
	const u8 *picture;

	if (c < FIRST_NOT_ASCII || c == L'？' || is_user_glyph(c))
		return false;
	return find_best(rom, c, &picture) == '?';
}

/* Returns the first visible character of the cluster that the display loses, or 0. */
static wchar_t find_lost(const struct textlcd_rom *rom, const struct cluster *cluster)
{
	wchar_t letter = 0;

	for (int i = 0; i < cluster->length; i++) {
		wchar_t c = cluster->text[i];

		/* An emoji sequence shows as its first character by design. */
		if (textlcd_kind(letter) == TEXTLCD_PICTOGRAPH)
			break;
		if (textlcd_kind(c) != TEXTLCD_ZERO_WIDTH)
			letter = c;
		else if (textlcd_compose(letter, c))
			letter = textlcd_compose(letter, c);
		else if (!unicode_is_invisible(c))
			return c;
		if (rom_lacks(rom, letter))
			return letter;
	}
	return 0;
}

static const char *advice_for(wchar_t c)
{
	if (!rom_lacks(textlcd_rom_find("japanese"), c) && textlcd_kind(c) != TEXTLCD_ZERO_WIDTH)
		return "a module with the 'japanese' ROM can, and so can a graphic panel";
	return "a graphic panel can, or you can draw it with 'lcdctl glyph'";
}

void cells_check_characters(const struct canvas *canvas, const struct paragraph *paragraph)
{
	static bool warned;

	for (int i = 0; i < paragraph->count && !warned; i++) {
		const struct cluster *cluster = &paragraph->clusters[i];
		wchar_t lost;

		if (cluster->length == 1 && cluster->shown < FIRST_NOT_ASCII)
			continue;
		lost = find_lost(canvas->rom, cluster);
		if (lost)
			warnx("%s cannot show %s; %s", canvas->name, describe_character(lost),
			      advice_for(lost));
		warned = lost;
	}
}

static bool contains(const u8 *const *pictures, int count, const u8 *picture)
{
	for (int i = 0; i < count; i++)
		if (pictures[i] == picture)
			return true;
	return false;
}

/* The driver gives its slots to the first characters on the screen that need one. */
void cells_check_slots(const struct canvas *canvas, const struct raster *screen)
{
	const u8 *pictures[MAX_SLOTS], *picture;
	static bool warned;
	int count = 0;

	for (int i = 0; i < screen->width * screen->height && !warned; i++) {
		wchar_t c = screen->cells[i] & FIRST_LETTER_MASK;

		if (!c || is_user_glyph(c))
			continue;
		find_best(canvas->rom, c, &picture);
		if (!picture || contains(pictures, count, picture))
			continue;
		if (count < MIN(canvas->slots, MAX_SLOTS)) {
			pictures[count++] = picture;
			continue;
		}
		warnx("%s can draw only %d characters that its ROM lacks, so %s has a stand-in; %s",
		      canvas->name, canvas->slots, describe_character(c),
		      "show less at once, or use another ROM or a graphic panel");
		warned = true;
	}
}

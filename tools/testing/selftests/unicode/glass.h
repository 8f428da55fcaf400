/* SPDX-License-Identifier: GPL-2.0-only */
/* Helpers that check the characters on the glass, including those drawn in CGRAM. */
#ifndef SELFTESTS_UNICODE_GLASS_H
#define SELFTESTS_UNICODE_GLASS_H

#include <wchar.h>

#include "../text/text.h"

#define COLUMNS		16
#define ROWS		2
#define GLYPH_ROWS	8
#define USER_SLOTS	8
#define MAX_SLOTS	16
#define TEXT_SIZE	512

#define AUTOWRAP	CSI "?7h"

/* Pictures as dots_of() spells them */
#define HEART		"..... .#.#. ##### ##### .###. ..#.. ..... ....."
#define DEGREE		".##.. #..#. #..#. .##.. ..... ..... ..... ....."
#define BLANK		"..... ..... ..... ..... ..... ..... ..... ....."

static inline void send_bytes(int fd, const void *bytes, size_t len)
{
	if (write(fd, bytes, len) != (ssize_t)len)
		die("cannot write to the display: %s", strerror(errno));
}

/* Clear, and show at most @count characters. */
static inline void put_wide(int fd, const wchar_t *text, size_t count)
{
	char utf8[TEXT_SIZE] = "\f", *end = utf8 + 1;

	while (count-- && *text)
		end = put_utf8(end, *text++);
	put(fd, utf8);
}

/* Fills all of an ST7066U's slots with user glyphs, so that the driver can draw nothing. */
static inline void take_all_slots(int fd)
{
	unsigned int slot;

	for (slot = 0; slot < USER_SLOTS; slot++)
		dprintf(fd, LCD "G%u00;", slot);
}

/* What read() gives for the top row, less its trailing spaces. Lasts until the next call. */
static inline const char *first_row_read(struct sim *sim)
{
	static char text[TEXT_SIZE];
	size_t len;

	if (read_file(sim_lcd(sim), text, sizeof(text)) <= 0)
		die("cannot read the display");
	for (len = strcspn(text, "\n"); len && text[len - 1] == ' '; len--)
		;
	text[len] = '\0';

	return text;
}

static inline bool is_drawn(struct sim_cell cell)
{
	return cell.unicode >= SIM_CHAR_CGRAM && cell.unicode < SIM_CHAR_CGRAM + MAX_SLOTS;
}

static inline bool same_dots(struct sim_cell a, struct sim_cell b)
{
	return !memcmp(a.dots, b.dots, sizeof(a.dots));
}

/* A cell's rows from the top, like HEART. Lasts until the next call. */
static inline const char *dots_of(struct sim_cell cell)
{
	static char text[sizeof(BLANK)];
	unsigned int row, x;

	memcpy(text, BLANK, sizeof(text));
	for (row = 0; row < GLYPH_ROWS; row++)
		for (x = 0; x < SIM_CELL_WIDTH; x++)
			if (cell.dots[row] >> (SIM_CELL_WIDTH - 1 - x) & 1)
				text[row * (SIM_CELL_WIDTH + 1) + x] = '#';

	return text;
}

/* sim_text() with a '*' for each CGRAM cell. Lasts until the next call. */
static inline const char *glass(struct sim *sim)
{
	static char text[TEXT_SIZE];
	const char *from = sim_text(sim);
	char slot_0[8], *to = text;
	size_t len = put_utf8(slot_0, SIM_CHAR_CGRAM) - slot_0;

	while (*from) {
		bool drawn = !strncmp(from, slot_0, len - 1);

		*to++ = drawn ? '*' : *from;
		from += drawn ? len : 1;
	}
	*to = '\0';

	return text;
}

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* Reads a glyph from a small picture made of characters. */

#include "io.h"
#include "text/parse.h"
#include "text/stream.h"
#include "util.h"

#define DARK_DOTS	L"#Xx*@Oo1█"
#define CLEAR_DOTS	L"._-0 "

/* @place names the line for messages. Returns its dots, the leftmost in the top bit. */
static unsigned int parse_row(const wchar_t *text, const char *place)
{
	size_t width = wcslen(text);
	unsigned int dots = 0;

	while (width && wcschr(L" \t", text[width - 1]))
		width--;
	for (size_t x = 0; x < width; x++) {
		if (wcschr(DARK_DOTS, text[x]))
			dots |= x < GLYPH_WIDTH ? 1 << (GLYPH_WIDTH - 1 - x) : 0;
		else if (!wcschr(CLEAR_DOTS, text[x]))
			fail("%s, column %zu: %s is not a dot; use '#' for dark and '.' for clear",
			     place, x + 1,
			     format(text[x] > ' ' && text[x] <= '~' ? "'%c'" : "U+%04X", text[x]));
	}
	if (width > GLYPH_WIDTH)
		fail("%s is %zu dots wide; a glyph has %d", place, width, GLYPH_WIDTH);
	return dots;
}

void glyph_read(const char *path, const char *encoding, __u8 rows[GLYPH_HEIGHT])
{
	struct stream stream;
	const struct input_line *line;

	stream_open(&stream, path, encoding, 0);
	while (!stream.ended)
		stream_read(&stream, NO_LIMIT, NO_LIMIT);
	if (!stream.decoder.length)
		fail("%s is empty", input_name(path));

	for (int y = 0; (line = stream_line(&stream)); y++) {
		const wchar_t *text = line->text;

		if (y < GLYPH_HEIGHT)
			rows[y] = parse_row(text, format("%s, line %d", input_name(path), y + 1));
		else if (text[wcsspn(text, L" \t")])
			fail("%s, line %d: a glyph has only %d rows",
			     input_name(path), y + 1, GLYPH_HEIGHT);
	}
}

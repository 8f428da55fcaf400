/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_LINE_H
#define LCDCTL_LINE_H

#include <stdbool.h>
#include <wchar.h>

#define USER_GLYPHS	8

/**
 * struct cell - what fills one cell
 * @size: the number of bytes in @bytes
 * @bytes: a letter with its accents in UTF-8, or a glyph's number
 * @doubled: on a panel, the cell has a quarter of that letter at twice its size
 * @right_half: that quarter is on the right
 * @lower_half: that quarter is at the bottom
 */
struct cell {
	unsigned char size;
	char bytes[11];
	bool doubled;
	bool right_half;
	bool lower_half;
};

struct line {
	struct cell *cells;
	int width;
};

struct line line_from_text(const wchar_t *text, bool with_glyphs);

#define BIG_ROWS	2

/* Builds digits of blocks, for a text display. They close up if that makes them fit @columns. */
void line_in_blocks(const struct line *line, int columns, struct line rows[BIG_ROWS]);
/* Spreads each character over four cells, for a panel. */
void line_doubled(const struct line *line, struct line rows[BIG_ROWS]);

#endif

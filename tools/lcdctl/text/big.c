// SPDX-License-Identifier: GPL-2.0-only
/* Builds digits that are two rows high from block characters, for a text display. */

#include <wctype.h>

#include "text/paragraph.h"

#define WIDEST_FIGURE	3

/* The driver draws these, so they take none of the user's glyphs. */
static const wchar_t blocks[] = {
	['#'] = L'█', ['^'] = L'\U0001fb82', ['_'] = L'▂', ['='] = L'〓', ['o'] = L'•',
};

/* The figures are model-drawn. '=' has a bar at its top and at its bottom. */
static const wchar_t big_characters[] = L"0123456789-:";
static const char *const figures[BIG_ROWS][ARRAY_SIZE(big_characters) - 1] = {
	{ "#^#", "^# ", "==#", "==#", "#_#", "#==", "#==", "^^#", "#=#", "#=#", "__", "o" },
	{ "#_#", "_#_", "#__", "__#", "  #", "__#", "#_#", "  #", "#_#", "__#", "  ", "o" },
};

/* Builds the upper (@y is 0) or the lower row of @line in @row. Returns its width. */
static int build_row(const struct raster *line, int y, bool spaced, wchar_t *row)
{
	bool after_figure = false, raised = false;
	int x = 0;

	for (int i = 0; i < line->width; i++) {
		wchar_t c = line->cells[i] ?: ' ';
		const wchar_t *figure = wcschr(big_characters, c);

		if (figure && iswdigit(c) && after_figure && spaced)
			row[x++] = 0;
		after_figure = figure && c != ':';
		/* Other characters stay small, in the lower row. "°C" goes in the upper row. */
		raised = !figure && c != ' ' && (raised || wcschr(L"°℃℉", c));

		if (!figure) {
			row[x++] = raised == !y ? c : 0;
			continue;
		}
		for (const char *block = figures[y][figure - big_characters]; *block; block++)
			row[x++] = blocks[(int)*block];
	}
	return x;
}

void cells_enlarge(struct raster *line, int columns)
{
	wchar_t *scratch = allocate(line->width * (WIDEST_FIGURE + 1), sizeof(*scratch));
	int close_width = build_row(line, 0, false, scratch);
	int spaced_width = build_row(line, 0, true, scratch);
	bool spaced = spaced_width <= columns || close_width > columns;
	struct raster big = raster_of_cells(spaced ? spaced_width : close_width, BIG_ROWS);

	for (int y = 0; y < BIG_ROWS; y++)
		build_row(line, y, spaced, big.cells + y * big.width);
	free(scratch);
	raster_free(line);
	*line = big;
}

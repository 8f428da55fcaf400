// SPDX-License-Identifier: GPL-2.0-only
/* Makes a line two rows high. */

#include <ctype.h>
#include <string.h>

#include "text/line.h"
#include "util.h"

#define WIDEST_FIGURE	3

/* The driver draws these, so they take none of the user's glyphs. */
static const char *const blocks[] = {
	[' '] = " ", ['#'] = "█", ['^'] = "\U0001fb82",
	['_'] = "▂", ['='] = "〓", ['o'] = "•",
};

/* The figures are model-drawn. '=' has a bar at its top and at its bottom. */
static const char big_characters[] = "0123456789-:";
static const char *const figures[BIG_ROWS][sizeof(big_characters) - 1] = {
	{ "#^#", "^# ", "==#", "==#", "#_#", "#==", "#==", "^^#", "#=#", "#=#", "__", "o" },
	{ "#_#", "_#_", "#__", "__#", "  #", "__#", "#_#", "  #", "#_#", "__#", "  ", "o" },
};

static void add_blocks(struct line *row, const char *pattern)
{
	for (; *pattern; pattern++) {
		struct cell *cell = &row->cells[row->width++];

		cell->size = stpcpy(cell->bytes, blocks[(int)*pattern]) - cell->bytes;
	}
}

static bool holds(const struct cell *cell, const char *character)
{
	return cell->size == strlen(character) && !memcmp(cell->bytes, character, cell->size);
}

/* Builds the upper (@y is 0) or lower row of @line in @row. Returns its width. */
static int build_row(const struct line *line, int y, bool spaced, struct line *row)
{
	bool after_figure = false, raised = false;

	row->width = 0;
	for (const struct cell *cell = line->cells; cell < line->cells + line->width; cell++) {
		const char *figure = memchr(big_characters, cell->bytes[0],
					    strlen(big_characters));

		if (figure && isdigit(*figure) && after_figure && spaced)
			add_blocks(row, " ");
		after_figure = figure && *figure != ':';
		/* Other characters stay small, in the lower row. "°C" goes in the upper row. */
		raised = !figure && !holds(cell, " ") &&
			 (raised || holds(cell, "°") || holds(cell, "℃") || holds(cell, "℉"));

		if (figure)
			add_blocks(row, figures[y][figure - big_characters]);
		else if (raised == !y)
			row->cells[row->width++] = *cell;
		else
			add_blocks(row, " ");
	}
	return row->width;
}

void line_in_blocks(const struct line *line, int columns, struct line rows[BIG_ROWS])
{
	int close, spaced;

	for (int y = 0; y < BIG_ROWS; y++)
		rows[y].cells = allocate(line->width * (WIDEST_FIGURE + 1), sizeof(struct cell));
	close = build_row(line, 0, false, rows);
	spaced = build_row(line, 0, true, rows);
	for (int y = 0; y < BIG_ROWS; y++)
		build_row(line, y, spaced <= columns || close > columns, &rows[y]);
}

void line_doubled(const struct line *line, struct line rows[BIG_ROWS])
{
	for (int y = 0; y < BIG_ROWS; y++) {
		rows[y].width = 2 * line->width;
		rows[y].cells = allocate(rows[y].width, sizeof(struct cell));
		for (int x = 0; x < rows[y].width; x++) {
			rows[y].cells[x] = line->cells[x / 2];
			rows[y].cells[x].doubled = true;
			rows[y].cells[x].right_half = x % 2;
			rows[y].cells[x].lower_half = y;
		}
	}
}

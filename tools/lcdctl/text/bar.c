// SPDX-License-Identifier: GPL-2.0-only
/* Draws a bar graph that is exact to the dot. */

#include <math.h>

#include "text/paragraph.h"

#define CELL_DOTS	5
#define END_MARK	'|'

/* The block elements that the driver draws 0 to 5 dots wide */
static const wchar_t blocks[CELL_DOTS + 1] = L" ▏▍▌▊█";

/* An empty bar would look like no bar at all, so a mark shows where it ends. */
static void draw_blocks(wchar_t *cells, int width, double fraction)
{
	int dots = lround(fraction * width * CELL_DOTS);

	if (!dots)
		cells[width - 1] = END_MARK;
	for (; dots > 0; dots -= CELL_DOTS)
		*cells++ = blocks[MIN(dots, CELL_DOTS)];
}

/* The box leaves its last row of dots clear, so that the bars of two rows do not touch. */
static void draw_box(struct raster *line, int left, int width, int row_height, double fraction)
{
	int top = line->height - row_height, height = MAX(row_height - 1, 1);

	raster_fill(line, left, top, width, 1);
	raster_fill(line, left, top + height - 1, width, 1);
	raster_fill(line, left + width - 1, top, 1, height);
	raster_fill(line, left, top, 1 + lround(fraction * MAX(width - 2, 0)), height);
}

void bar_draw(const struct canvas *canvas, struct raster *line, int left, int width,
	      double fraction)
{
	if (canvas_is_panel(canvas))
		draw_box(line, left, width, canvas->row_height, fraction);
	else
		draw_blocks(line->cells + (line->height - 1) * line->width + left, width, fraction);
}

// SPDX-License-Identifier: GPL-2.0-only
/* Rectangles of cells or of dots. */

#include "text/canvas.h"

struct raster raster_of_cells(int width, int height)
{
	return (struct raster){ width, height, .cells = allocate(width * height, sizeof(wchar_t)) };
}

struct raster raster_of_dots(int width, int height)
{
	return (struct raster){ width, height, .dots = allocate(width * height, sizeof(bool)) };
}

void raster_free(struct raster *raster)
{
	free(raster->cells);
	free(raster->dots);
	*raster = (struct raster){};
}

void raster_paste(struct raster *to, const struct raster *from, int left, int top)
{
	int right = MIN(left + from->width, to->width);
	int bottom = MIN(top + from->height, to->height);

	for (int y = MAX(top, 0); y < bottom; y++) {
		for (int x = MAX(left, 0); x < right; x++) {
			int source = (y - top) * from->width + x - left;

			if (to->dots)
				to->dots[y * to->width + x] |= from->dots[source];
			else if (from->cells[source])
				to->cells[y * to->width + x] = from->cells[source];
		}
	}
}

void raster_fill(struct raster *raster, int left, int top, int width, int height)
{
	for (int y = top; y < top + height; y++)
		for (int x = left; x < left + width; x++)
			raster->dots[y * raster->width + x] = true;
}

void raster_magnify(struct raster *raster, int factor)
{
	struct raster large = raster_of_dots(raster->width * factor, raster->height * factor);

	for (int y = 0; y < raster->height; y++)
		for (int x = 0; x < raster->width; x++)
			if (raster->dots[y * raster->width + x])
				raster_fill(&large, x * factor, y * factor, factor, factor);
	raster_free(raster);
	*raster = large;
}

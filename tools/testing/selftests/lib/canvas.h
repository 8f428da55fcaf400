/* SPDX-License-Identifier: GPL-2.0-only */
/* An RGB picture in memory. Colours are 0xRRGGBB. */
#ifndef SELFTESTS_CANVAS_H
#define SELFTESTS_CANVAS_H

#include <stdint.h>

#define OPAQUE	256

struct canvas {
	int width, height;
	uint8_t *rgb;
};

struct box {
	int x, y, width, height;
};

struct canvas canvas_new(int width, int height, uint32_t colour);
void canvas_free(struct canvas *canvas);
/* Lay @colour over a box with corners of @radius; @opacity is out of OPAQUE. */
void canvas_fill(struct canvas *canvas, struct box box, int radius, uint32_t colour, int opacity);
/* Returns 0 or a negative errno. */
int canvas_save_png(const struct canvas *canvas, const char *path);

static inline struct box box_grown(struct box box, int dx, int dy)
{
	return (struct box){ box.x - dx, box.y - dy, box.width + 2 * dx, box.height + 2 * dy };
}

#endif

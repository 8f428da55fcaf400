// SPDX-License-Identifier: GPL-2.0-only
/* Scales and dithers a grey picture to dots. */

#include <math.h>

#include "picture/render.h"

/* Where the picture lies along one axis of the glass, in dots. It may overhang. */
struct extent {
	int start;
	int length;
	int bins;
};

struct placement {
	struct extent x, y;
};

static struct extent centred(double length, int glass, int bins)
{
	int dots = lround(fmax(length, 1));

	return (struct extent){ (glass - dots) / 2, dots, bins };
}

static struct placement place(const struct picture *picture, const struct rendering *how)
{
	enum scaling scaling = how->scaling;
	bool sideways = picture_is_sideways(picture);
	double width = sideways ? picture->height : picture->width;
	double height = sideways ? picture->width : picture->height;
	int glass_width = how->width, glass_height = how->height;
	double across = glass_width / width, down = glass_height / height;

	if (scaling == SCALE_NONE) {
		if (picture->columns < picture->width || picture->rows < picture->height)
			fail("%s has %.0fx%.0f pixels, too many for --scale=none; crop it first",
			     picture->name, width, height);
		across = 1;
		down = 1;
	} else if (scaling != SCALE_STRETCH && width * glass_height != height * glass_width) {
		/* The picture was not drawn for this grid, so allow for the shape of a dot. */
		across = (scaling == SCALE_FIT ? fmin : fmax)(across, down * how->aspect);
		down = across / how->aspect;
	}

	return (struct placement){
		centred(width * across, glass_width, sideways ? picture->rows : picture->columns),
		centred(height * down, glass_height, sideways ? picture->columns : picture->rows),
	};
}

static bool covers(const struct extent *extent, int dot)
{
	return dot >= extent->start && dot < extent->start + extent->length;
}

/* Returns where @dot begins, counted in bins. */
static double edge(const struct extent *extent, int dot)
{
	return (double)(dot - extent->start) * extent->bins / extent->length;
}

/* Returns the mean of the part of the picture that the dot covers. */
static double dot_grey(const struct picture *picture, const struct placement *at, int x, int y)
{
	double left = edge(&at->x, x), right = edge(&at->x, x + 1);
	double top = edge(&at->y, y), bottom = edge(&at->y, y + 1);
	double sum = 0;

	for (int row = top; row < bottom; row++)
		for (int column = left; column < right; column++)
			sum += picture_grey(picture, column, row) *
			       (fmin(right, column + 1) - fmax(left, column)) *
			       (fmin(bottom, row + 1) - fmax(top, row));
	return sum / ((right - left) * (bottom - top));
}

/* This is Floyd-Steinberg dithering. @here is in a table with a spare column on each side. */
static void spread_error(double *here, int pitch, double error)
{
	here[1] += error * 7 / 16;
	here[pitch - 1] += error * 3 / 16;
	here[pitch] += error * 5 / 16;
	here[pitch + 1] += error / 16;
}

struct shades picture_render(const struct picture *picture, const struct rendering *how,
			     bool *dark)
{
	struct placement at = place(picture, how);
	int width = how->width, height = how->height, pitch = width + 2;
	double *errors = allocate(pitch * (height + 1), sizeof(*errors));
	struct shades shades = { .darkest = WHITE };

	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++) {
			double *error = &errors[y * pitch + x + 1];
			bool inside = covers(&at.x, x) && covers(&at.y, y);
			int grey = inside ? lround(dot_grey(picture, &at, x, y)) :
					    (int)picture->background;
			double wanted = grey + (inside ? *error : 0);
			bool is_dark = wanted < (how->threshold ?: WHITE / 2.0);

			dark[y * width + x] = is_dark != how->negative;
			if (!inside)
				continue;
			if (!how->threshold)
				spread_error(error, pitch, wanted - (is_dark ? 0 : WHITE));
			shades.darkest = MIN(shades.darkest, grey);
			shades.lightest = MAX(shades.lightest, grey);
			shades.dark_dots += is_dark;
			shades.clear_dots += !is_dark;
		}
	}
	free(errors);
	return shades;
}

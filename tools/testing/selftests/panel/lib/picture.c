// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>

#include "picture.h"

void picture_blank(struct picture *picture, unsigned int width, unsigned int height)
{
	*picture = (struct picture){ width, height };
}

void picture_noise(struct picture *picture, struct rng *rng)
{
	for (unsigned int y = 0; y < picture->height; y++) {
		uint32_t bits = 0;

		for (unsigned int x = 0; x < picture->width; x++) {
			bits = x % 32 ? bits >> 1 : rng_next(rng);
			picture->at[y][x] = bits & 1;
		}
	}
}

void picture_checkerboard(struct picture *picture)
{
	for (unsigned int y = 0; y < picture->height; y++)
		for (unsigned int x = 0; x < picture->width; x++)
			picture->at[y][x] = (x ^ y) & 1;
}

void picture_invert(struct picture *picture)
{
	for (unsigned int y = 0; y < picture->height; y++)
		for (unsigned int x = 0; x < picture->width; x++)
			picture->at[y][x] ^= 1;
}

void picture_turn_clockwise(struct picture *picture, unsigned int degrees)
{
	for (; degrees; degrees -= 90) {
		struct picture before = *picture;

		picture_blank(picture, before.height, before.width);
		for (unsigned int y = 0; y < picture->height; y++)
			for (unsigned int x = 0; x < picture->width; x++)
				picture->at[y][x] = before.at[before.height - 1 - x][y];
	}
}

/* Returns the first row in which the glass differs from the picture, or -1. */
static int wrong_row(struct sim *sim, const struct picture *picture)
{
	const struct sim_dots *dots = sim_dots(sim);

	if (dots->width != picture->width || dots->height != picture->height)
		die("a %ux%u picture on %ux%u glass", picture->width, picture->height,
		    dots->width, dots->height);

	for (unsigned int y = 0; y < picture->height; y++)
		if (memcmp(dots->at[y], picture->at[y], picture->width))
			return y;

	return -1;
}

bool glass_is(struct sim *sim, const struct picture *picture)
{
	return wrong_row(sim, picture) < 0;
}

bool glass_becomes(struct sim *sim, const struct picture *picture, unsigned int timeout_ms)
{
	if (WAIT_UNTIL(glass_is(sim, picture), timeout_ms))
		return true;

	printf("# the glass is wrong from row %d:\n", wrong_row(sim, picture));
	sim_print(sim);
	fflush(stdout);

	return false;
}

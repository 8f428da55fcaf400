/* SPDX-License-Identifier: GPL-2.0-only */
/* Black-and-white pictures, to draw and to compare with the simulated glass. */
#ifndef PANEL_PICTURE_H
#define PANEL_PICTURE_H

#include "sim.h"

#define PANEL_WIDTH	98
#define PANEL_HEIGHT	64
#define PICTURE_MAX	128

/* The glass must be right again this soon after the bus is back. */
#define RECOVERY_MS	5000

struct picture {
	unsigned int width, height;
	uint8_t at[PICTURE_MAX][PICTURE_MAX];	/* [y][x], 1 for a driven dot */
};

void picture_blank(struct picture *picture, unsigned int width, unsigned int height);
void picture_noise(struct picture *picture, struct rng *rng);
void picture_checkerboard(struct picture *picture);
void picture_invert(struct picture *picture);
/* @degrees is a multiple of 90. */
void picture_turn_clockwise(struct picture *picture, unsigned int degrees);

bool glass_is(struct sim *sim, const struct picture *picture);
/* Waits up to @timeout_ms, and says where the glass differs if it still does. */
bool glass_becomes(struct sim *sim, const struct picture *picture, unsigned int timeout_ms);

static inline bool glass_shows(struct sim *sim, const struct picture *picture)
{
	return glass_becomes(sim, picture, 0);
}

#endif

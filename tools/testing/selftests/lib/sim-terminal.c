// SPDX-License-Identifier: GPL-2.0-only
/* A glass drawn with text. */
#include <stdio.h>

#include "sim.h"

#define BORDER		2
#define UPPER_HALF	0x2580
#define LOWER_HALF	0x2584
#define FULL_BLOCK	0x2588
#define BRAILLE_BLANK	0x2800

/* These escapes set the colours of a dot and of the backlight, from the 256-colour palette. */
static const char *const colours[] = {
	[SIM_YELLOW_GREEN] = "\033[38;5;16;48;5;148m",
	[SIM_BLUE] = "\033[38;5;231;48;5;20m",
	[SIM_WHITE] = "\033[38;5;16;48;5;254m",
	[SIM_OLED] = "\033[38;5;226;48;5;16m",
};

/* The glass with a border, and a gap between its cells */
struct grid {
	const struct sim_dots *dots;
	unsigned int cell_width, cell_height;
	unsigned int width, height;
};

static bool driven(const struct grid *grid, unsigned int x, unsigned int y)
{
	unsigned int step_x = grid->cell_width + 1, step_y = grid->cell_height + 1;

	x -= BORDER;
	y -= BORDER;
	if (x >= grid->width - 2 * BORDER || y >= grid->height - 2 * BORDER ||
	    x % step_x == grid->cell_width || y % step_y == grid->cell_height)
		return false;
	return grid->dots->at[y - y / step_y][x - x / step_x];
}

static uint32_t half_blocks(const struct grid *grid, unsigned int x, unsigned int y)
{
	static const uint32_t blocks[] = { ' ', UPPER_HALF, LOWER_HALF, FULL_BLOCK };

	return blocks[driven(grid, x, y) | driven(grid, x, y + 1) << 1];
}

static uint32_t braille(const struct grid *grid, unsigned int x, unsigned int y)
{
	static const unsigned char bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	uint32_t unicode = BRAILLE_BLANK;
	unsigned int i;

	for (i = 0; i < 8; i++)
		unicode |= driven(grid, x + i % 2, y + i / 2) << bits[i / 2][i % 2];
	return unicode;
}

void sim_draw(struct sim *sim, const char *prefix, unsigned int room, bool colour)
{
	const struct sim_state *state = sim_state(sim);
	unsigned int columns = state->columns ?: 1, rows = state->rows ?: 1;
	struct grid grid = {
		.dots = sim_dots(sim),
		.cell_width = state->width / columns,
		.cell_height = state->height / rows,
		.width = state->width + columns - 1 + 2 * BORDER,
		.height = state->height + rows - 1 + 2 * BORDER,
	};
	unsigned int scale = grid.width <= room ? 1 : 2;
	unsigned int x, y;
	char utf8[5];

	for (y = 0; y < grid.height; y += 2 * scale) {
		printf("%s%s", prefix, colour ? colours[state->look.colours] : "");
		for (x = 0; x < grid.width; x += scale) {
			put_utf8(utf8,
				 scale == 1 ? half_blocks(&grid, x, y) : braille(&grid, x, y));
			fputs(utf8, stdout);
		}
		puts(colour ? "\033[0m" : "");
	}
	fflush(stdout);
}

void sim_print(struct sim *sim)
{
	sim_draw(sim, "# ", ~0U, false);
}

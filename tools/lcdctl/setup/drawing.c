// SPDX-License-Identifier: GPL-2.0-only
/* The patterns' dots, and small drawings of a display for the terminal. */

#include <string.h>

#include "setup/show.h"

#define QUARTER_TURN	90
#define FULL_TURN	360

struct dots dots_new(int width, int height)
{
	return (struct dots){ width, height, allocate(width * height, sizeof(bool)) };
}

static bool is_dark(struct dots dots, int x, int y)
{
	return y < dots.height && dots.dark[y * dots.width + x];
}

void dots_fill(struct dots *dots, int left, int top, int width, int height)
{
	for (int y = top; y < top + height; y++)
		for (int x = left; x < left + width; x++)
			if (x >= 0 && x < dots->width && y >= 0 && y < dots->height)
				dots->dark[y * dots->width + x] = true;
}

struct dots dots_parse(const char *art)
{
	int pitch = strcspn(art, " ") + 1;
	struct dots dots = dots_new(pitch - 1, (strlen(art) + 1) / pitch);

	for (int i = 0; art[i]; i++)
		if (art[i] == '#')
			dots_fill(&dots, i % pitch, i / pitch, 1, 1);
	return dots;
}

void dots_stamp(struct dots *dots, struct dots stamp, int left, int top, int scale)
{
	for (int y = 0; y < stamp.height; y++)
		for (int x = 0; x < stamp.width; x++)
			if (is_dark(stamp, x, y))
				dots_fill(dots, left + x * scale, top + y * scale, scale, scale);
}

struct dots dots_mirror(struct dots dots, bool across, bool down)
{
	struct dots result = dots_new(dots.width, dots.height);

	for (int y = 0; y < dots.height; y++)
		for (int x = 0; x < dots.width; x++)
			result.dark[y * dots.width + x] = is_dark(dots,
								  across ? dots.width - 1 - x : x,
								  down ? dots.height - 1 - y : y);
	return result;
}

struct dots dots_turn(struct dots dots, int degrees)
{
	for (degrees = (degrees + FULL_TURN) % FULL_TURN; degrees; degrees -= QUARTER_TURN) {
		struct dots turned = dots_new(dots.height, dots.width);

		for (int y = 0; y < turned.height; y++)
			for (int x = 0; x < turned.width; x++)
				turned.dark[y * turned.width + x] =
					is_dark(dots, dots.width - 1 - y, x);
		dots = turned;
	}
	return dots;
}

static const char *add_border(char *const *rows, int count, int width)
{
	const char *edge = "", *lines = "";

	while (width--)
		edge = format("%s─", edge);
	for (int row = 0; row < count; row++)
		lines = format("%s│%s│\n", lines, rows[row]);
	return format("┌%s┐\n%s└%s┘\n", edge, lines, edge);
}

const char *draw_text(char *const *rows, int count)
{
	return add_border(rows, count, strlen(rows[0]));
}

/* A character is twice as tall as wide, so it holds two dots. */
const char *draw_dots(struct dots dots)
{
	static const char *const blocks[2][2] = { { " ", "▄" }, { "▀", "█" } };
	int count = (dots.height + 1) / 2;
	char **rows = allocate(count, sizeof(*rows));

	for (int row = 0; row < count; row++) {
		rows[row] = "";
		for (int x = 0, y = 2 * row; x < dots.width; x++)
			rows[row] = format("%s%s", rows[row],
					   blocks[is_dark(dots, x, y)][is_dark(dots, x, y + 1)]);
	}
	return add_border(rows, count, dots.width);
}

// SPDX-License-Identifier: GPL-2.0-only

#include "glass.h"

/* Both shapes are sampled on this grid. */
#define SAMPLES	40

struct box {
	int left, top, width, height;
};

struct view view_of(struct sim *sim, unsigned int quarter_turns)
{
	const struct sim_dots *dots = sim_dots(sim);
	struct view view = { dots->width, dots->height };

	for (int y = 0; y < view.height; y++)
		for (int x = 0; x < view.width; x++)
			view.at[y][x] = dots->at[y][x];

	while (quarter_turns--) {
		struct view turned = { view.height, view.width };

		for (int y = 0; y < view.height; y++)
			for (int x = 0; x < view.width; x++)
				turned.at[view.width - 1 - x][y] = view.at[y][x];
		view = turned;
	}
	return view;
}

bool has_border(const struct view *view)
{
	bool whole = true;

	for (int x = 0; x < view->width; x++)
		whole &= view->at[0][x] && view->at[view->height - 1][x];
	for (int y = 0; y < view->height; y++)
		whole &= view->at[y][0] && view->at[y][view->width - 1];
	return whole;
}

/* Erases the mark that has this dot. Returns false if there is none. */
static bool rub_out(struct view *view, int x, int y)
{
	if (x < 0 || y < 0 || x >= view->width || y >= view->height || !view->at[y][x])
		return false;
	view->at[y][x] = 0;
	for (int i = 0; i < 9; i++)
		rub_out(view, x + i % 3 - 1, y + i / 3 - 1);
	return true;
}

static int count_marks(struct view view)
{
	int count = 0;

	for (int y = 0; y < view.height; y++)
		for (int x = 0; x < view.width; x++)
			count += rub_out(&view, x, y);
	return count;
}

static struct box outline(const struct view *view)
{
	int left = VIEW_SIDE, top = VIEW_SIDE, right = 0, bottom = 0;

	for (int y = 0; y < view->height; y++)
		for (int x = 0; x < view->width; x++) {
			if (!view->at[y][x])
				continue;
			left = x < left ? x : left;
			right = x > right ? x : right;
			top = y < top ? y : top;
			bottom = y;
		}
	return (struct box){ left, top, right - left + 1, bottom - top + 1 };
}

static bool sample(const struct view *view, struct box box, int x, int y)
{
	return view->at[box.top + y * box.height / SAMPLES][box.left + x * box.width / SAMPLES];
}

double likeness(const struct view *a, const struct view *b)
{
	struct box box_a = outline(a), box_b = outline(b);
	int marks = count_marks(*a), same = 0;

	if (!marks || marks != count_marks(*b))
		return 0;
	for (int y = 0; y < SAMPLES; y++)
		for (int x = 0; x < SAMPLES; x++)
			same += sample(a, box_a, x, y) == sample(b, box_b, x, y);
	return (double)same / (SAMPLES * SAMPLES);
}

/* Takes the first mark out of @view, and returns its outline. That has no width if none is left. */
static struct box take_mark(struct view *view)
{
	struct view mark = *view;
	bool found = false;

	for (int i = 0; i < view->width * view->height && !found; i++)
		found = rub_out(view, i % view->width, i / view->width);
	if (!found)
		return (struct box){};

	for (int y = 0; y < view->height; y++)
		for (int x = 0; x < view->width; x++)
			mark.at[y][x] = mark.at[y][x] && !view->at[y][x];
	return outline(&mark);
}

bool same_marks(const struct view *a, const struct view *b)
{
	struct view rest_a = *a, rest_b = *b;
	struct box mark_a, mark_b;

	do {
		mark_a = take_mark(&rest_a);
		mark_b = take_mark(&rest_b);
		if (mark_a.width != mark_b.width || mark_a.height != mark_b.height)
			return false;
	} while (mark_a.width);
	return true;
}

const char *edge_of_marks(const struct view *view)
{
	struct box box = outline(view);

	if (!box.left)
		return "left";
	if (!box.top)
		return "top";
	return box.left + box.width == view->width ? "right" : "bottom";
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The test pattern for the graphic panel. Each part of it reveals one setting, even if the others
 * are wrong: the F shows mirror_x, the order of the numbers mirror_y, the diagonal data_order, the
 * steps column_offset, and the first number page_offset.
 */

#include "doctor/pattern.h"

#define DIGITS		10
#define DIGIT_WIDTH	5
#define DIGIT_HEIGHT	7

/* The page numbers. Each byte is a row, with the leftmost dot in bit 4. */
static const __u8 digits[DIGITS][DIGIT_HEIGHT] = {
	{ 0x0e, 0x11, 0x11, 0x11, 0x11, 0x11, 0x0e }, { 0x04, 0x0c, 0x14, 0x04, 0x04, 0x04, 0x1f },
	{ 0x1e, 0x01, 0x01, 0x06, 0x08, 0x10, 0x1f }, { 0x1e, 0x01, 0x01, 0x0e, 0x01, 0x01, 0x1e },
	{ 0x11, 0x11, 0x11, 0x1f, 0x01, 0x01, 0x01 }, { 0x1f, 0x10, 0x10, 0x1e, 0x01, 0x01, 0x1e },
	{ 0x0e, 0x10, 0x10, 0x1e, 0x11, 0x11, 0x0e }, { 0x1f, 0x01, 0x02, 0x02, 0x04, 0x04, 0x04 },
	{ 0x0e, 0x11, 0x11, 0x0e, 0x11, 0x11, 0x0e }, { 0x0e, 0x11, 0x11, 0x0f, 0x01, 0x01, 0x0e },
};

void glass_open(struct glass *glass, const struct display *display, unsigned int rotation)
{
	glass->rotation = rotation;
	glass->width = rotation % 180 ? display->height : display->width;
	glass->height = rotation % 180 ? display->width : display->height;
	glass->pages = (glass->height + PAGE_ROWS - 1) / PAGE_ROWS;
	panel_open(&glass->panel, display);
}

static void plot(struct glass *glass, int x, int y)
{
	int from_right = glass->width - 1 - x, from_bottom = glass->height - 1 - y;

	if (glass->rotation == 90)
		panel_set_dark(&glass->panel, y, from_right);
	else if (glass->rotation == 180)
		panel_set_dark(&glass->panel, from_right, from_bottom);
	else if (glass->rotation == 270)
		panel_set_dark(&glass->panel, from_bottom, x);
	else
		panel_set_dark(&glass->panel, x, y);
}

static void fill(struct glass *glass, int left, int top, int width, int height)
{
	for (int y = top; y < top + height; y++)
		for (int x = left; x < left + width; x++)
			plot(glass, x, y);
}

/* Draws a step in each of the outermost columns, on pages that no page offset can hide. */
static void draw_steps(struct glass *glass)
{
	int first_page = (glass->pages - STEPS) / 2;

	for (int step = 0; step < STEPS; step++) {
		int top = (first_page + step) * PAGE_ROWS + 1;

		fill(glass, step, top, 1, PAGE_ROWS - 2);
		fill(glass, glass->width - 1 - step, top, 1, PAGE_ROWS - 2);
	}
}

static void draw_page_numbers(struct glass *glass, int left)
{
	for (int page = 0; page < glass->pages && page < DIGITS; page++)
		for (int y = 0; y < DIGIT_HEIGHT; y++)
			for (int x = 0; x < DIGIT_WIDTH; x++)
				if (digits[page][y] >> (DIGIT_WIDTH - 1 - x) & 1)
					fill(glass, left + 2 * x, page * PAGE_ROWS + y, 2, 1);
}

/* The letter's strokes fill whole pages, so a wrong bit order does not change it. */
static void draw_letter_f(struct glass *glass, int left, int width)
{
	int top = (glass->pages - STEPS) / 2 * PAGE_ROWS;

	fill(glass, left, top, width / 3, STEPS * PAGE_ROWS);
	fill(glass, left, top, width, PAGE_ROWS);
	fill(glass, left, top + 2 * PAGE_ROWS, width * 3 / 4, PAGE_ROWS);
}

static void draw_diagonal(struct glass *glass, int left, int width)
{
	for (int y = 0; y < glass->height; y++)
		fill(glass, left + y * width / glass->height, y, 2, 1);
}

/* Returns 0, or the bus's error number. */
int panel_pattern_draw(struct glass *glass)
{
	draw_steps(glass);
	draw_page_numbers(glass, glass->width / 8);
	draw_letter_f(glass, glass->width * 3 / 10, glass->width / 4);
	draw_diagonal(glass, glass->width * 11 / 20, glass->width / 3);
	return panel_try_show(&glass->panel);
}

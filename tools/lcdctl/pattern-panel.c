// SPDX-License-Identifier: GPL-2.0-only
/*
 * The test pattern for the graphic panel, and its key. Each part answers one
 * question, whatever else is wrong: the F tells MX, the order of the numbers MY,
 * the diagonal DO, the steps the column offset, the first number the page offset.
 */

#include "devtree.h"
#include "doctor.h"
#include "panel.h"

#define RAM_COLUMNS	102
#define RAM_PAGES	10
#define PAGE_ROWS	8

#define STEPS		4
#define DIGIT_WIDTH	5
#define DIGIT_HEIGHT	7

/* A row a byte, the leftmost dot in bit 4. */
static const __u8 digits[RAM_PAGES][DIGIT_HEIGHT] = {
	{ 0x0e, 0x11, 0x11, 0x11, 0x11, 0x11, 0x0e }, { 0x04, 0x0c, 0x14, 0x04, 0x04, 0x04, 0x1f },
	{ 0x1e, 0x01, 0x01, 0x06, 0x08, 0x10, 0x1f }, { 0x1e, 0x01, 0x01, 0x0e, 0x01, 0x01, 0x1e },
	{ 0x11, 0x11, 0x11, 0x1f, 0x01, 0x01, 0x01 }, { 0x1f, 0x10, 0x10, 0x1e, 0x01, 0x01, 0x1e },
	{ 0x0e, 0x10, 0x10, 0x1e, 0x11, 0x11, 0x0e }, { 0x1f, 0x01, 0x02, 0x02, 0x04, 0x04, 0x04 },
	{ 0x0e, 0x11, 0x11, 0x0e, 0x11, 0x11, 0x0e }, { 0x0e, 0x11, 0x11, 0x0f, 0x01, 0x01, 0x0e },
};

/* The pattern is drawn on the glass as it is wired, so that the key holds at any rotation. */
struct glass {
	struct panel panel;
	unsigned int rotation;
	int width;
	int height;
	int pages;
};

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

/* One in each of the outermost columns, on the pages that no page offset can hide. */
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
	for (int page = 0; page < glass->pages && page < RAM_PAGES; page++)
		for (int y = 0; y < DIGIT_HEIGHT; y++)
			for (int x = 0; x < DIGIT_WIDTH; x++)
				if (digits[page][y] >> (DIGIT_WIDTH - 1 - x) & 1)
					fill(glass, left + 2 * x, page * PAGE_ROWS + y, 2, 1);
}

/* Its strokes fill whole pages, so a wrong bit order leaves it alone. */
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

static int draw(struct glass *glass)
{
	draw_steps(glass);
	draw_page_numbers(glass, glass->width / 8);
	draw_letter_f(glass, glass->width * 3 / 10, glass->width / 4);
	draw_diagonal(glass, glass->width * 11 / 20, glass->width / 3);
	return panel_try_show(&glass->panel);
}

static void print_order_key(const char *node)
{
	report_key_heading("First, if you see");
	report_key("the F's arms pointing left", "mirror_x=%d",
		   !node_cell(node, "sitronix,mirror-x", 0, 1));
	report_key("the numbers counting from the bottom up", "mirror_y=%d",
		   !node_cell(node, "sitronix,mirror-y", 0, 0));
	report_key("the diagonal broken into saw teeth", "data_order=%d",
		   !node_cell(node, "sitronix,data-order", 0, 0));
	report_key("nothing, or a faint or all dark glass", "lcdctl contrast --tune; bias=N");
}

static void print_offset_key(const struct glass *glass, const char *node)
{
	int column = node_cell(node, "sitronix,column-offset", 0, 0);
	int page = node_cell(node, "sitronix,page-offset", 0, 0);

	report_key_heading("When those are right, if you see");
	for (int n = 1; n <= STEPS && column + n + glass->width <= RAM_COLUMNS; n++)
		report_key(format("only %d of the %d steps on the left", STEPS - n, STEPS),
			   "column_offset=%d", column + n);
	for (int n = 1; n <= STEPS && n <= column; n++)
		report_key(format("only %d of the %d steps on the right", STEPS - n, STEPS),
			   "column_offset=%d", column - n);
	for (int n = 1; page + n + glass->pages <= RAM_PAGES; n++)
		report_key(format("%d as the first number", n), "page_offset=%d", page + n);
	for (int n = 1; n <= page && n < glass->pages; n++)
		report_key(format("%d as the last number", glass->pages - 1 - n),
			   "page_offset=%d", page - n);
}

void show_panel_pattern(const struct patient *patient)
{
	const struct display *display = patient->display;
	struct glass glass = { .rotation = node_cell(patient->node, "rotation", 0, 0) };
	int error;

	glass.width = glass.rotation % 180 ? display->height : display->width;
	glass.height = glass.rotation % 180 ? display->width : display->height;
	glass.pages = (glass.height + PAGE_ROWS - 1) / PAGE_ROWS;
	panel_open(&glass.panel, display);
	if (panel_is_taken(&glass.panel)) {
		report_problem("a desktop or another KMS program is using it.");
		report_advice("stop it. Our udev rules keep desktops away after a reboot.");
		return;
	}
	error = draw(&glass);
	if (error) {
		diagnose_silence(patient, error);
		return;
	}

	if (panel_has_console(&glass.panel))
		report_note("the console may draw over it; 'lcdctl console --off' stops that.");
	if (glass.rotation)
		report_note("the pattern ignores rotation: turn the module %u degrees clockwise.",
			    glass.rotation);
	report_key_heading("It should show this now, dark on clear, from left to right:");
	printf("  %d thin steps, the numbers 0 to %d going down, an F, a diagonal, %d steps.\n",
	       STEPS, glass.pages - 1, STEPS);
	print_order_key(patient->node);
	print_offset_key(&glass, patient->node);
}

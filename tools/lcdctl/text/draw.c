// SPDX-License-Identifier: GPL-2.0-only
/* Puts the lines of a layout in their places: aligned, cut, or moving as a marquee. */

#include "text/page.h"
#include "text/paragraph.h"

#define MARQUEE_GAP_CELLS	3

bool line_is_too_long(const struct layout *layout, const struct line *line)
{
	return line->raster.width > layout->canvas->width;
}

static int width_in_cells(const struct layout *layout, const struct line *line)
{
	return howmany(line->raster.width, layout->canvas->cell_width);
}

static int steps_of(const struct layout *layout, const struct line *line)
{
	return width_in_cells(layout, line) + MARQUEE_GAP_CELLS;
}

int layout_marquee_steps(const struct layout *layout)
{
	int steps = MARQUEE_GAP_CELLS;

	for (int i = 0; i < layout->count; i++)
		steps = MAX(steps, steps_of(layout, &layout->lines[i]));
	return steps;
}

/* Returns where a line starts that is no wider than the display. */
static int align(const struct layout *layout, const struct line *line)
{
	const struct canvas *canvas = layout->canvas;
	int spare = canvas->width - line->raster.width;

	switch (layout->alignment) {
	case ALIGN_LEFT:
		return 0;
	case ALIGN_RIGHT:
		return spare;
	case ALIGN_CENTRE:
		/* A line of whole cells stays in the columns that a console would use. */
		if (!canvas->named_font && !(spare % canvas->cell_width))
			return spare / canvas->cell_width / 2 * canvas->cell_width;
		return spare / 2;
	default:
		return line->right_to_left ? spare : 0;
	}
}

/* Draws a long line, and after a gap its start again. It moves the way that it is read. */
static void draw_moving(struct raster *screen, const struct layout *layout,
			const struct line *line, int step)
{
	const struct canvas *canvas = layout->canvas;
	int steps = steps_of(layout, line);

	/* A line that has scrolled once round waits there until the longest line has too. */
	if (step >= steps)
		step = 0;
	for (int copy = 0; copy < 2; copy++) {
		int x = (copy * steps - step) * canvas->cell_width;

		if (line->right_to_left)
			x = canvas->width - line->raster.width - x;
		raster_paste(screen, &line->raster, x, line->row * canvas->row_height);
	}
}

struct raster layout_draw(const struct layout *layout, long long step)
{
	const struct canvas *canvas = layout->canvas;
	struct raster screen = canvas_raster(canvas, canvas->width, canvas->rows);

	for (int i = 0; i < layout->count; i++) {
		const struct line *line = &layout->lines[i];

		if (line_is_too_long(layout, line))
			draw_moving(&screen, layout, line, step % layout_marquee_steps(layout));
		else
			raster_paste(&screen, &line->raster, align(layout, line),
				     line->row * canvas->row_height);
	}
	if (!canvas_is_panel(canvas))
		cells_check_slots(canvas, &screen);
	return screen;
}

static const struct line *longest_line(const struct layout *layout)
{
	const struct line *longest = NULL;

	for (const struct line *line = layout->lines; line < layout->lines + layout->count; line++)
		if (!longest || line->raster.width + line->omitted >
				longest->raster.width + longest->omitted)
			longest = line;
	return longest;
}

void layout_warn_if_cut(const struct layout *layout, bool with_marquee)
{
	const struct canvas *canvas = layout->canvas;
	const struct line *line = longest_line(layout);

	if (layout->left_out)
		warnx("%d more line%s did not fit: %s ends at row %d", layout->left_out,
		      layout->left_out == 1 ? "" : "s", canvas->name, canvas->rows);
	if (!line)
		return;
	if (!with_marquee && line_is_too_long(layout, line))
		warnx("a line of %u %s was cut to %d; --marquee shows %s",
		      width_in_cells(layout, line) + line->omitted,
		      line->one_cell_each ? "characters" : "columns",
		      canvas->width / canvas->cell_width, line->omitted ? "more" : "all of it");
	else if (line->omitted)
		warnx("a line of %u characters was cut to %d; split it with fold",
		      MAX_LINE_LENGTH + line->omitted, MAX_LINE_LENGTH);
}

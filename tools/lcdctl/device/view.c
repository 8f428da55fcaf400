// SPDX-License-Identifier: GPL-2.0-only
/* Shows a page, and moves its long lines as a marquee. */

#include "device/view.h"

/* A slow script that is run again and again must not make its later rows blink. */
#define LATE_LINES_MS	1000

static void put_rows(struct view *view, const struct raster *screen, int first, int end)
{
	for (int row = first; row < end; row++)
		surface_put_row(&view->surface, screen, row);
}

static void end_redraw(struct view *view, struct raster *screen)
{
	raster_free(screen);
	view->error = surface_try_end(&view->surface);
}

static void schedule_step(struct view *view)
{
	view->next_step = monotonic_ms() + view->step_ms;
}

/* Returns the row after the last one that the page used before. */
static int lay_out(struct view *view, const struct page *page)
{
	struct layout *layout = &view->layout;
	int old_end = layout->first_row + layout->used_rows;

	surface_update_size(&view->surface);
	layout_page(layout, page, &view->surface.canvas);
	view->page = page;
	view->moving = reallocate(view->moving, layout->count, sizeof(*view->moving));
	for (int i = 0; i < layout->count; i++)
		view->moving[i] = view->step_ms && line_is_too_long(layout, &layout->lines[i]);
	return MIN(old_end, view->surface.canvas.rows);
}

/* A page can shrink when its lines differ in height, so the rows up to @old_end are drawn too. */
static void draw_page(struct view *view, int old_end)
{
	const struct layout *layout = &view->layout;
	struct raster screen = layout_draw(layout, view->steps);

	view->surface.watched = view->step_ms;
	surface_begin(&view->surface, !view->keeps_rows && !view->clear_at);
	put_rows(view, &screen, layout->first_row,
		 MAX(layout->first_row + layout->used_rows, old_end));
	end_redraw(view, &screen);
}

void view_update(struct view *view, const struct page *page)
{
	view->clear_at = 0;
	draw_page(view, lay_out(view, page));
}

void view_show(struct view *view, const struct page *page)
{
	view->steps = 0;
	view_update(view, page);
	schedule_step(view);
}

static void restart_at_new_line(struct view *view, const struct page *page)
{
	if (page->lines_begun == view->lines_begun)
		return;
	view->lines_begun = page->lines_begun;
	view->steps = 0;
	schedule_step(view);
}

void view_follow(struct view *view, const struct page *page)
{
	restart_at_new_line(view, page);
	view_update(view, page);
}

void view_show_so_far(struct view *view, const struct page *page)
{
	bool is_first = !view->page;
	int old_end = lay_out(view, page);

	restart_at_new_line(view, page);
	if (view->keeps_rows || view->layout.used_rows == view->surface.canvas.rows)
		view->clear_at = 0;
	else if (is_first)
		view->clear_at = monotonic_ms() + LATE_LINES_MS;
	draw_page(view, old_end);
}

int view_wait_ms(const struct view *view)
{
	const struct layout *layout = &view->layout;

	if (!view->page)
		return NO_LIMIT;
	if (view->clear_at)
		return ms_until(view->clear_at);
	if (view->rounds && view->steps >= (long long)view->rounds * layout_marquee_steps(layout))
		return NO_LIMIT;
	for (int i = 0; i < layout->count; i++)
		if (view->moving[i])
			return ms_until(view->next_step);
	return NO_LIMIT;
}

/* A line stops for good once something else has written to a row of it. */
static void give_up_taken_rows(struct view *view)
{
	for (int i = 0; i < view->layout.count; i++) {
		const struct line *line = &view->layout.lines[i];

		for (int row = line->row; view->moving[i] && row < line->row + line->rows; row++)
			view->moving[i] = surface_owns_row(&view->surface, row);
	}
}

/* Draws only the long lines, so that other programs may use the other rows meanwhile. */
void view_step(struct view *view)
{
	struct raster screen;

	/* A new size clears the display, which must not be taken for another program's doing. */
	if (surface_update_size(&view->surface) || view->clear_at) {
		view_show(view, view->page);
		return;
	}
	give_up_taken_rows(view);
	if (view_wait_ms(view) == NO_LIMIT)
		return;

	screen = layout_draw(&view->layout, ++view->steps);
	surface_begin(&view->surface, false);
	for (int i = 0; i < view->layout.count; i++) {
		const struct line *line = &view->layout.lines[i];

		if (view->moving[i])
			put_rows(view, &screen, line->row, line->row + line->rows);
	}
	end_redraw(view, &screen);
	schedule_step(view);
}

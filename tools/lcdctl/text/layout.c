// SPDX-License-Identifier: GPL-2.0-only
/* Fits a page to a display: breaks its lines, draws each, and gives each its rows. */

#include <string.h>

#include "text/page.h"
#include "text/paragraph.h"

/**
 * struct job - a layout that is being made
 * @layout: the result
 * @canvas: the display
 * @style: the style of the page
 * @rows: the number of rows that the page may use
 * @japanese: the page has kana
 * @clock: the line that will show as a big time, or NULL
 * @full: a line did not fit, so no later one may take its place
 */
struct job {
	struct layout *layout;
	const struct canvas *canvas;
	const struct page_style *style;
	int rows;
	bool japanese;
	const struct page_item *clock;
	bool full;
};

/* A date under a big clock stays plain, but a page with no clock is big throughout. */
static bool is_big(const struct job *job, const struct page_item *item)
{
	if (!job->style->big || job->rows < BIG_ROWS)
		return false;
	if (job->style->plain_lines)
		return !item->plain;
	return !job->clock || item == job->clock || !has_word(item->text);
}

static void start_paragraph(const struct job *job, struct paragraph *paragraph,
			    const wchar_t *text, bool big)
{
	bool is_panel = canvas_is_panel(job->canvas);
	int rows = job->style->scrolls ? job->rows : job->rows - job->layout->used_rows;
	unsigned int flags = 0;

	if (job->style->with_glyphs)
		flags |= PARAGRAPH_GLYPHS;
	if (job->style->wraps)
		flags |= PARAGRAPH_BREAKS;
	/* A text display's driver has its own rules for joining accents, which cells.c follows. */
	if (is_panel)
		flags |= PARAGRAPH_COMPOSE;
	paragraph_init(paragraph, text, flags);

	if (is_panel)
		dots_choose_fonts(job->canvas, paragraph, big ? MAX(rows / BIG_ROWS, 1) : rows,
				  job->japanese);
	else
		cells_check_characters(job->canvas, paragraph);
}

/* Draws the clusters from @first to before @end, without the blanks at their end. */
static struct raster draw_clusters(const struct job *job, const struct paragraph *paragraph,
				   int first, int end, bool big)
{
	struct raster raster;
	int *order;

	while (end > first && cluster_is_blank(&paragraph->clusters[end - 1]))
		end--;
	order = paragraph_visual_order(paragraph, first, end);

	if (canvas_is_panel(job->canvas)) {
		raster = dots_draw(job->canvas, paragraph, order, end - first);
		if (big)
			raster_magnify(&raster, BIG_ROWS);
	} else {
		raster = cells_draw(paragraph, order, end - first);
		if (big)
			cells_enlarge(&raster, job->canvas->width);
	}
	free(order);
	return raster;
}

/*
 * Returns the end of the longest line from @first that fits. Letters change their width when they
 * join, so each candidate is drawn to measure it. A word that is wider than a row is broken.
 */
static int find_line_end(const struct job *job, const struct paragraph *paragraph, int first,
			 bool big)
{
	int last_break = 0;

	for (int next = first + 1; next < paragraph->count; next++) {
		struct raster raster;
		bool fits;

		if (paragraph->clusters[next].may_start_line)
			last_break = next;
		if (cluster_is_blank(&paragraph->clusters[next]))
			continue;
		raster = draw_clusters(job, paragraph, first, next + 1, big);
		fits = raster.width <= job->canvas->width;
		raster_free(&raster);
		if (!fits)
			return last_break ?: next;
	}
	return paragraph->count;
}

static void drop_first_line(struct layout *layout)
{
	layout->used_rows -= layout->lines[0].rows;
	raster_free(&layout->lines[0].raster);
	memmove(layout->lines, layout->lines + 1, --layout->count * sizeof(*layout->lines));
}

/* The layout takes over the line's raster. */
static void add_line(struct job *job, struct line line)
{
	struct layout *layout = job->layout;

	line.rows = line.raster.height / job->canvas->row_height;
	while (job->style->scrolls && layout->count && layout->used_rows + line.rows > job->rows)
		drop_first_line(layout);

	if (job->full || layout->used_rows + line.rows > job->rows) {
		job->full = true;
		layout->left_out += line.raster.width > 0;
		raster_free(&line.raster);
		return;
	}
	layout->lines[layout->count++] = line;
	layout->used_rows += line.rows;
}

static void add_text(struct job *job, const struct page_item *item)
{
	bool big = is_big(job, item);
	struct paragraph paragraph;
	int first = 0;

	start_paragraph(job, &paragraph, item->text, big);
	do {
		int end = paragraph.count;

		if (job->style->wraps)
			end = find_line_end(job, &paragraph, first, big);
		add_line(job, (struct line){
			.raster = draw_clusters(job, &paragraph, first, end, big),
			.right_to_left = paragraph.right_to_left,
			.omitted = end == paragraph.count ? item->omitted : 0,
			.one_cell_each = !big && !paragraph.font,
		});
		first = end;
	} while (first < paragraph.count);
	paragraph_free(&paragraph);
}

static struct raster draw_text(const struct job *job, const wchar_t *text)
{
	struct paragraph paragraph;
	struct raster raster;

	start_paragraph(job, &paragraph, text, false);
	raster = draw_clusters(job, &paragraph, 0, paragraph.count, false);
	paragraph_free(&paragraph);
	return raster;
}

/* A label and a value are each one cell away from their bar. */
static void add_bar(struct job *job, const struct page_item *item)
{
	const struct canvas *canvas = job->canvas;
	struct raster label = draw_text(job, item->text), value = draw_text(job, item->value);
	int rows = label.height / canvas->row_height;
	struct raster line = canvas_raster(canvas, canvas->width, rows);
	int left = label.width ? label.width + canvas->cell_width : 0;
	int right = canvas->width - (value.width ? value.width + canvas->cell_width : 0);

	raster_paste(&line, &label, 0, 0);
	if (right - left >= canvas->cell_width) {
		bar_draw(canvas, &line, left, right - left, item->fraction);
		raster_paste(&line, &value, line.width - value.width, line.height - value.height);
	} else {
		job->layout->bar_is_squeezed_out = true;
	}
	raster_free(&label);
	raster_free(&value);
	add_line(job, (struct line){ .raster = line });
}

static void start_layout(struct layout *layout, const struct page *page,
			 const struct canvas *canvas)
{
	while (layout->count)
		drop_first_line(layout);
	*layout = (struct layout){
		.canvas = canvas,
		.alignment = page->style.alignment,
		/* The display may have been made smaller since the row was chosen. */
		.first_row = MIN(page->style.first_row, canvas->rows - 1),
		.lines = reallocate(layout->lines, canvas->rows, sizeof(*layout->lines)),
		.left_out = page->left_out,
	};
}

/* Looks among the items from @first on, as far as a big line could still fit. */
static const struct page_item *find_clock(const struct page *page, int first, int rows)
{
	int end = page->style.scrolls ? page->count : MIN(page->count, rows - BIG_ROWS + 1);

	for (int i = first; i < end; i++)
		if (page_item_is_time(&page->items[i]))
			return &page->items[i];
	for (int i = first; i < end; i++)
		if (page_item_starts_with_time(&page->items[i]))
			return &page->items[i];
	return NULL;
}

void layout_page(struct layout *layout, const struct page *page, const struct canvas *canvas)
{
	struct job job = {
		.layout = layout,
		.canvas = canvas,
		.style = &page->style,
	};
	int first = 0, row;

	start_layout(layout, page, canvas);
	job.rows = canvas->rows - layout->first_row;

	/* Each item takes at least a row, so older ones than these would only scroll away. */
	if (page->style.scrolls)
		first = MAX(page->count - job.rows, 0);
	job.japanese = canvas_is_panel(canvas) && page_has_kana(page, first);
	job.clock = page->style.big ? find_clock(page, first, job.rows) : NULL;
	for (int i = first; i < page->count; i++) {
		const struct page_item *item = &page->items[i];

		if (!page->style.scrolls && (job.full || layout->used_rows == job.rows))
			layout->left_out += page_item_has_text(item);
		else if (item->is_bar)
			add_bar(&job, item);
		else
			add_text(&job, item);
	}

	row = layout->first_row;
	for (int i = 0; i < layout->count; i++) {
		layout->lines[i].row = row;
		row += layout->lines[i].rows;
	}
}

// SPDX-License-Identifier: GPL-2.0-only
/* Lays lines out in rows and columns: aligned, or moving as a marquee. */

#include <limits.h>
#include <string.h>

#include "text/page.h"
#include "util.h"

#define MARQUEE_GAP	3

static const struct cell blank = { .size = 1, .bytes = " " };

void page_set_size(struct page *page, int columns, int rows)
{
	page->columns = columns;
	page->rows = rows;
	page->lines = allocate(rows, sizeof(*page->lines));
}

int page_line_height(const struct page *page)
{
	return page->lettering == LETTERS_PLAIN ? 1 : BIG_ROWS;
}

static bool is_full(const struct page *page)
{
	return page->first_row + page->count + page_line_height(page) > page->rows;
}

static void drop_oldest(struct page *page)
{
	for (int i = 0; i < page_line_height(page); i++) {
		free(page->lines[0].cells);
		memmove(page->lines, page->lines + 1, --page->count * sizeof(*page->lines));
	}
}

void page_add_line(struct page *page, const wchar_t *text)
{
	struct line line = line_from_text(text, page->with_glyphs);

	if (is_full(page) && page->scrolls)
		drop_oldest(page);
	if (is_full(page)) {
		page->left_out += line.width && page->left_out < INT_MAX;
		free(line.cells);
		return;
	}

	if (page->lettering == LETTERS_PLAIN)
		page->lines[page->count] = line;
	else if (page->lettering == LETTERS_IN_BLOCKS)
		line_in_blocks(&line, page->columns, &page->lines[page->count]);
	else
		line_doubled(&line, &page->lines[page->count]);
	if (page->lettering != LETTERS_PLAIN)
		free(line.cells);
	page->count += page_line_height(page);
}

/* An empty @text is one empty line. A newline at the end of @text does not add another. */
void page_add_lines(struct page *page, wchar_t *text)
{
	wchar_t *end;

	do {
		end = wcschr(text, '\n');
		if (end)
			*end = 0;
		page_add_line(page, text);
		text = end ? end + 1 : L"";
	} while (*text);
}

/* Returns which of the line's cells is in @column after @step steps of the marquee. */
static int cell_at(const struct page *page, const struct line *line, int column, int step)
{
	int spare = page->columns - line->width;
	int round = line->width + MARQUEE_GAP;

	/* A line that has scrolled once round waits there until the longest line has too. */
	if (spare < 0)
		return step < round ? (column + step) % round : column;
	if (page->alignment == ALIGN_CENTRE)
		return column - spare / 2;
	return page->alignment == ALIGN_RIGHT ? column - spare : column;
}

const struct cell *page_cell(const struct page *page, int index, int column, int step)
{
	const struct line *line = &page->lines[index];
	int cell = cell_at(page, line, column, step);

	return cell >= 0 && cell < line->width ? &line->cells[cell] : &blank;
}

int page_width(const struct page *page)
{
	int widest = 0;

	for (int i = 0; i < page->count; i++)
		if (page->lines[i].width > widest)
			widest = page->lines[i].width;
	return widest;
}

int page_marquee_steps(const struct page *page)
{
	return page_width(page) + MARQUEE_GAP;
}

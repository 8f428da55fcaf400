// SPDX-License-Identifier: GPL-2.0-only
/* Wanted minus shown, cut into the spans that take the fewest bytes on the wire. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "painter.h"

/* Wire bytes before a span's data: the bus address and a control byte... */
#define RESUME_COST	2
/* ...and, unless the counter is already there, Set X with its own control byte */
#define READDRESS_COST	(RESUME_COST + 2)

static bool differs(const struct st7548_painter *painter, unsigned int page, unsigned int column)
{
	return painter->wanted.pages[page][column] != painter->shown.pages[page][column];
}

/* The first changed column at or after @column, or ST7548_COLUMNS */
static unsigned int next_change(const struct st7548_painter *painter, unsigned int page,
				unsigned int column)
{
	while (column < ST7548_COLUMNS && !differs(painter, page, column))
		column++;

	return column;
}

/* The cost of getting to @column from the changes left of it: write through, or re-address. */
static unsigned int approach_cost(const struct st7548_painter *painter, unsigned int page,
				  unsigned int column)
{
	unsigned int gap;

	for (gap = 0; gap < min_t(unsigned int, column, READDRESS_COST); gap++)
		if (differs(painter, page, column - gap - 1))
			return gap;

	return READDRESS_COST;
}

static bool resuming_pays(const struct st7548_painter *painter)
{
	unsigned int change = next_change(painter, painter->page, painter->column);

	return change < ST7548_COLUMNS &&
	       RESUME_COST + change - painter->column <
	       approach_cost(painter, painter->page, change);
}

/* Where the span from @column ends: at the first gap that is cheaper to jump. */
static unsigned int span_end(const struct st7548_painter *painter, unsigned int page,
			     unsigned int column)
{
	unsigned int change = next_change(painter, page, column);
	unsigned int end;

	do {
		end = change + 1;
		change = next_change(painter, page, end);
	} while (change < ST7548_COLUMNS && change - end <= READDRESS_COST);

	return end;
}

/* Starts on the counter's page, which needs no Set Y. */
static bool find_span(const struct st7548_painter *painter, struct st7548_span *span)
{
	unsigned int first = painter->counter_known ? painter->page : 0;
	unsigned int i;

	for (i = 0; i < ST7548_PAGES; i++) {
		span->page = (first + i) % ST7548_PAGES;
		span->column = next_change(painter, span->page, 0);
		if (span->column == ST7548_COLUMNS)
			continue;

		/* Related chips disagree about X after a change of page, so that sets both. */
		span->set_page = i || !painter->counter_known;
		span->set_column = span->set_page || !resuming_pays(painter);
		if (!span->set_column)
			span->column = painter->column;
		span->len = span_end(painter, span->page, span->column) - span->column;

		return true;
	}

	return false;
}

/**
 * st7548_painter_next() - take the next span to send
 * @painter: from now on counts the span as shown
 * @span: filled in; its bytes are in &st7548_painter.shown
 *
 * If sending fails, call st7548_painter_forget() before painting again.
 *
 * Return: false once the chip holds the wanted picture.
 */
bool st7548_painter_next(struct st7548_painter *painter, struct st7548_span *span)
{
	if (!find_span(painter, span))
		return false;

	memcpy(&painter->shown.pages[span->page][span->column],
	       &painter->wanted.pages[span->page][span->column], span->len);
	painter->page = span->page;
	painter->column = span->column + span->len;
	/* Related chips also disagree about where the counter wraps to. */
	painter->counter_known = painter->column < ST7548_COLUMNS;

	return true;
}

/**
 * st7548_painter_forget() - have the next paint send all of RAM
 * @painter: its wanted picture must not change before that paint
 */
void st7548_painter_forget(struct st7548_painter *painter)
{
	unsigned int page, column;

	for (page = 0; page < ST7548_PAGES; page++)
		for (column = 0; column < ST7548_COLUMNS; column++)
			painter->shown.pages[page][column] = ~painter->wanted.pages[page][column];

	painter->counter_known = false;
}

// SPDX-License-Identifier: GPL-2.0-only
/* The difference between two pictures, cut into the spans that take the fewest bytes to send. */

#include <linux/string.h>

#include "painter.h"

/*
 * The bytes on the wire before a span's data: the I2C address, Set X with its control
 * byte, and the data's control byte. A shorter gap is cheaper to send again than to skip.
 */
#define ST7548_SPAN_OVERHEAD	4

/* Returns the first changed column at or after @column, or ST7548_COLUMNS. */
static unsigned int st7548_next_change(const struct st7548_painter *painter, unsigned int page,
				       unsigned int column)
{
	const u8 *wanted = painter->wanted.pages[page];
	const u8 *shown = painter->shown.pages[page];

	while (column < ST7548_COLUMNS && wanted[column] == shown[column])
		column++;

	return column;
}

/* Returns the end of the span that starts at the changed column @change. */
static unsigned int st7548_span_end(const struct st7548_painter *painter, unsigned int page,
				    unsigned int change)
{
	unsigned int end;

	do {
		end = change + 1;
		change = st7548_next_change(painter, page, end);
	} while (change < ST7548_COLUMNS && change - end <= ST7548_SPAN_OVERHEAD);

	return end;
}

/* The search starts on the page that the chip is on, because that saves an instruction. */
static bool st7548_find_span(const struct st7548_painter *painter, struct st7548_span *span)
{
	unsigned int first = painter->page_known ? painter->page : 0;
	unsigned int i;

	for (i = 0; i < ST7548_PAGES; i++) {
		span->page = (first + i) % ST7548_PAGES;
		span->column = st7548_next_change(painter, span->page, 0);
		if (span->column == ST7548_COLUMNS)
			continue;

		span->set_page = i || !painter->page_known;
		span->len = st7548_span_end(painter, span->page, span->column) - span->column;

		return true;
	}

	return false;
}

/**
 * st7548_painter_next() - take the next span to send
 * @painter: from now on counts the span as shown
 * @span: filled in; its bytes are in &st7548_painter.shown
 *
 * If sending fails, call st7548_painter_invalidate() before painting again.
 *
 * Return: false once the chip holds the wanted picture.
 */
bool st7548_painter_next(struct st7548_painter *painter, struct st7548_span *span)
{
	if (!st7548_find_span(painter, span))
		return false;

	memcpy(&painter->shown.pages[span->page][span->column],
	       &painter->wanted.pages[span->page][span->column], span->len);
	painter->page = span->page;

	/* Related chips disagree about where the counter goes after the last column. */
	painter->page_known = span->column + span->len < ST7548_COLUMNS;

	return true;
}

/**
 * st7548_painter_invalidate() - make the next paint send all of RAM
 * @painter: its wanted picture must not change before that paint
 */
void st7548_painter_invalidate(struct st7548_painter *painter)
{
	unsigned int page, column;

	for (page = 0; page < ST7548_PAGES; page++)
		for (column = 0; column < ST7548_COLUMNS; column++)
			painter->shown.pages[page][column] = ~painter->wanted.pages[page][column];

	painter->page_known = false;
}

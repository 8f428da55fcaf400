/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PAGE_H
#define LCDCTL_PAGE_H

#include "text/line.h"

enum alignment { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT };
enum lettering { LETTERS_PLAIN, LETTERS_IN_BLOCKS, LETTERS_DOUBLED };

/**
 * struct page - the lines to show, and where
 * @columns: the width of the display
 * @rows: the height of the display
 * @lines: one for each row from @first_row on
 * @count: the number of @lines in use
 * @left_out: the number of lines with text that did not fit
 * @first_row: the row of the first line, counted from 0
 * @alignment: where a line goes if it is shorter than a row
 * @with_glyphs: a backslash and a digit stand for a glyph
 * @lettering: the size of the characters; a big line of text takes two of @lines
 * @scrolls: when the page is full, a new line pushes the oldest out
 */
struct page {
	int columns;
	int rows;
	struct line *lines;
	int count;
	int left_out;
	int first_row;
	enum alignment alignment;
	bool with_glyphs;
	enum lettering lettering;
	bool scrolls;
};

void page_set_size(struct page *page, int columns, int rows);
int page_line_height(const struct page *page);
void page_add_line(struct page *page, const wchar_t *text);
void page_add_lines(struct page *page, wchar_t *text);
const struct cell *page_cell(const struct page *page, int index, int column, int step);
int page_width(const struct page *page);
int page_marquee_steps(const struct page *page);

#endif

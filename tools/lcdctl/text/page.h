/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A page says what to show: lines of text and bars. It knows nothing of any display. A layout is a
 * page that has been fitted to a canvas, and can be made again whenever either changes.
 */
#ifndef LCDCTL_PAGE_H
#define LCDCTL_PAGE_H

#include "text/canvas.h"
#include "text/stream.h"

/* page.c */

/* No display has more rows than this, even in the smallest font. */
#define MAX_PAGE_ITEMS		128
#define MAX_VALUE_LENGTH	31

/* ALIGN_START is the left, or the right for a line that reads from the right. */
enum alignment { ALIGN_START, ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT };

/**
 * struct page_style - how the lines of a page are shown
 * @first_row: the row of the first line, counted from 0
 * @alignment: where a line goes if it is shorter than a row
 * @with_glyphs: a backslash and a digit stand for one of the user's glyphs
 * @wraps: a long line is broken at words, and not cut
 * @scrolls: when the page is full, a new line pushes the oldest out
 * @big: lines are twice as high, except those of @plain_lines
 * @plain_lines: a bit for each of the first lines. If it is 0, words beside a number stay plain.
 */
struct page_style {
	int first_row;
	enum alignment alignment;
	bool with_glyphs;
	bool wraps;
	bool scrolls;
	bool big;
	__u64 plain_lines;
};

/**
 * struct page_item - a line of text, or a bar
 * @text: the line, or the bar's label
 * @omitted: the number of characters that were cut off the end of @text
 * @plain: the style's @plain_lines names this line
 * @is_bar: it is a bar
 * @fraction: how full the bar is, from 0 to 1
 * @value: what is written after the bar, which may be nothing
 */
struct page_item {
	wchar_t *text;
	unsigned int omitted;
	bool plain;
	bool is_bar;
	double fraction;
	wchar_t value[MAX_VALUE_LENGTH + 1];
};

/**
 * struct page - the things to show, from the top down. An empty page is all zeros but for @style.
 * @style: how they are shown
 * @items: the first items, or the last ones if the page scrolls
 * @count: the number of @items in use
 * @added: the number of items that were ever added
 * @lines_begun: the number of lines that were ever added, not counting updates of a line
 * @left_out: the number of lines with text that found no room in @items
 * @last_is_unfinished: the next line replaces the last of @items
 */
struct page {
	struct page_style style;
	struct page_item items[MAX_PAGE_ITEMS];
	int count;
	__u64 added;
	__u64 lines_begun;
	int left_out;
	bool last_is_unfinished;
};

void page_add_line(struct page *page, const struct input_line *line);
/* @value is ASCII. Give it leading spaces to keep the length of the bar steady. */
void page_add_bar(struct page *page, const wchar_t *label, double fraction, const char *value);
/* Removes all items, and keeps the style. */
void page_clear(struct page *page);
bool page_item_has_text(const struct page_item *item);
/* Looks at the items from @first on. */
bool page_has_kana(const struct page *page, int first);
/* Returns whether @item is like "12:34" or "9:05 pm". */
bool page_item_is_time(const struct page_item *item);
/* Returns whether @item is like "12:34 Uhr". */
bool page_item_starts_with_time(const struct page_item *item);
/* Returns whether @text has three letters in a row, or one of Chinese, Japanese, Korean or Thai. */
bool has_word(const wchar_t *text);

/* paragraph.c */

#define STRAY_BACKSLASH	"with --glyphs, a backslash must be followed by 0 to 7 or a backslash"

/* Returns whether a backslash is followed by neither a glyph's number nor another backslash. */
bool has_stray_backslash(const wchar_t *text);
/* Writes as much of @text as fits in @size bytes, for a message. Controls become '?'. */
void quote_line(const wchar_t *text, char *quoted, size_t size);

/* layout.c */

/**
 * struct line - one line as it is seen
 * @raster: all of it, which may be wider than the display
 * @row: the first row of the display that it takes
 * @rows: the number of rows that it takes
 * @right_to_left: it starts on the right
 * @omitted: the number of its characters that are not even in @raster
 * @one_cell_each: its width counts its characters, as it does unless they are big or proportional
 */
struct line {
	struct raster raster;
	int row;
	int rows;
	bool right_to_left;
	unsigned int omitted;
	bool one_cell_each;
};

/**
 * struct layout - a page, fitted to a display
 * @canvas: the display
 * @alignment: the page's alignment
 * @first_row: the first row that the page may use
 * @used_rows: the number of rows that @lines take
 * @lines: the lines that fit, from the top down
 * @count: the number of @lines
 * @left_out: the number of lines with text that did not fit
 * @bar_is_squeezed_out: a label left no room for its bar
 */
struct layout {
	const struct canvas *canvas;
	enum alignment alignment;
	int first_row;
	int used_rows;
	struct line *lines;
	int count;
	int left_out;
	bool bar_is_squeezed_out;
};

/* Replaces what @layout holds. It must be all zeros before its first use. */
void layout_page(struct layout *layout, const struct page *page, const struct canvas *canvas);

/* draw.c */

/* Returns the whole display as it looks after @step steps of the marquee. */
struct raster layout_draw(const struct layout *layout, long long step);
bool line_is_too_long(const struct layout *layout, const struct line *line);
/* Returns the number of steps after which every line is back at its start. */
int layout_marquee_steps(const struct layout *layout);
/* Warns of lines that did not fit, and of the longest line that is cut. */
void layout_warn_if_cut(const struct layout *layout, bool with_marquee);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The status pages, from their file to what one display shows:
 *
 *	pages file -> struct pages -> compose_screen() -> struct page -> view_show()
 *
 * A status page may have more rows than the display. It then takes several "screens".
 */
#ifndef LCDCTL_STATUS_PAGES_H
#define LCDCTL_STATUS_PAGES_H

#include "status/facts.h"
#include "status/values.h"
#include "text/page.h"

/* pages.c: the file's format, which Documentation/status.rst describes */

enum part_kind { PART_TEXT, PART_FIELD, PART_BAR };

/**
 * struct part - a piece of a row
 * @kind: plain text, {name} or {bar name}
 * @text: the plain text, or the name
 * @value: the user's value of that name, or NULL
 * @fact: the built-in field of that name, unless there is @value
 * @next: the next part of the row
 */
struct part {
	enum part_kind kind;
	const wchar_t *text;
	struct value *value;
	struct fact *fact;
	struct part *next;
};

/**
 * struct status_row - one line of a page
 * @parts: its pieces, or NULL for an empty row
 * @line: its line in the file, from 1
 * @next: the next row of the page
 */
struct status_row {
	struct part *parts;
	unsigned long line;
	struct status_row *next;
};

/**
 * struct status_page - a [page] section
 * @rows: its rows, from the top down
 * @duration_ms: how long each of its screens shows
 * @is_centred: its rows go in the middle of the display
 * @is_big: its first row is twice as high
 * @next: the next page in the file
 */
struct status_page {
	struct status_row *rows;
	int duration_ms;
	bool is_centred;
	bool is_big;
	struct status_page *next;
};

/**
 * struct pages - a pages file
 * @first: its pages, of which it has at least one
 * @values: the values that it defines
 * @text: the whole file, in UTF-8 with LF
 */
struct pages {
	struct status_page *first;
	struct value *values;
	const char *text;
};

/* Each exits at the first mistake, and names its line. */
const struct pages *pages_from_file(const char *path, const char *encoding);
const struct pages *pages_from_text(const char *text);

/* defaults.c */

/* Returns the pages that suit a display of this size, in characters. */
const struct pages *default_pages(int columns, int rows);

/* compose.c */

/*
 * Fills @screen with every row of screen @number of @page, counted from 0, as the fields are now.
 * Returns false if the page has no such screen. It has none if all its fields are empty.
 */
bool compose_screen(struct page *screen, const struct status_page *page, int number, int columns,
		    int rows);

#endif

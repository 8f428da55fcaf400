// SPDX-License-Identifier: GPL-2.0-only
/* Fills in the fields of a status page, and divides its rows into screens. */

#include <math.h>
#include <string.h>

#include "status/pages.h"
#include "text/parse.h"

#define MAX_ROW_CHARACTERS	512
#define NO_BREAK_SPACE		0xa0
/* What follows a bar gets at least the room of "100%", so that the bar keeps its length. */
#define NUMBER_COLUMNS		4
/* An address is broken after one of these. The space is for "No network". */
#define BREAK_AFTER		L".: "

/**
 * struct filled_row - a row with the present text of its fields
 * @text: all of it but its bar
 * @bar_at: the index in @text at which the bar goes, or -1
 * @fraction: how full the bar is
 * @fields: the number of its fields
 * @present_fields: the number of those that have a text
 */
struct filled_row {
	wchar_t text[MAX_ROW_CHARACTERS + 1];
	int bar_at;
	double fraction;
	int fields;
	int present_fields;
};

/**
 * struct composer - a page that is being divided into screens
 * @screen: gets the rows of one screen
 * @wanted: the number of that screen
 * @columns: the width of the display
 * @rows: its height
 * @current: the number of the screen that is being filled
 * @used_rows: the rows of that screen that are taken
 */
struct composer {
	struct page *screen;
	int wanted;
	int columns;
	int rows;
	int current;
	int used_rows;
};

static void append(struct filled_row *filled, const wchar_t *text)
{
	wcsncat(filled->text, text, MAX_ROW_CHARACTERS - wcslen(filled->text));
}

/* A text that is not a number, such as the "?" of a failed command, shows in place of its bar. */
static void append_bar(struct filled_row *filled, const wchar_t *text)
{
	struct number number;

	if (number_from_text(text, &number)) {
		append(filled, text);
		return;
	}
	filled->bar_at = wcslen(filled->text);
	filled->fraction = fmin(fmax(number.value / 100, 0), 1);
}

static void fill_row(struct filled_row *filled, const struct status_row *row)
{
	filled->text[0] = 0;
	filled->bar_at = -1;
	filled->fields = 0;
	filled->present_fields = 0;

	for (const struct part *part = row->parts; part; part = part->next) {
		const wchar_t *text = part->text;

		if (part->kind != PART_TEXT) {
			text = part->value ? part->value->text : fact_text(part->fact);
			filled->fields++;
			filled->present_fields += text[0] != 0;
		}
		if (part->kind == PART_BAR)
			append_bar(filled, text);
		else
			append(filled, text);
	}
}

/* Takes @height rows, on a new screen if need be. Returns whether they are on the wanted one. */
static bool take_rows(struct composer *composer, int height)
{
	if (composer->used_rows && composer->used_rows + height > composer->rows) {
		composer->current++;
		composer->used_rows = 0;
	}
	composer->used_rows += height;
	return composer->current == composer->wanted;
}

static void add_line(struct page *screen, const wchar_t *text)
{
	page_add_line(screen, &(struct input_line){ .text = text });
}

/* Returns false if the row's text leaves no room for its bar. */
static bool add_bar(struct composer *composer, const struct filled_row *filled)
{
	const wchar_t *after = filled->text + filled->bar_at;
	wchar_t label[MAX_ROW_CHARACTERS + 1];
	struct page *screen = composer->screen;
	int length = filled->bar_at, after_width, bar_width;
	double least;

	/* The layout puts one space on each side of a bar, and drops any others after a label. */
	if (length && filled->text[length - 1] == ' ')
		length--;
	*wmempcpy(label, filled->text, length) = 0;
	for (int i = length - 1; i >= 0 && label[i] == ' '; i--)
		label[i] = NO_BREAK_SPACE;
	after += *after == ' ';
	after_width = *after ? MAX((int)wcslen(after), NUMBER_COLUMNS) : 0;

	bar_width = composer->columns - (length ? length + 1 : 0) - (*after ? after_width + 1 : 0);
	if (bar_width < 1 || after_width > MAX_VALUE_LENGTH)
		return false;

	/* Fill at least one dot, or an idle machine would flicker to the mark of an empty bar. */
	least = 1.0 / (bar_width * GLYPH_WIDTH);
	page_add_bar(screen, label, fmax(filled->fraction, least), "");
	/* page_add_bar() takes only ASCII after the bar, but a temperature has a degree sign. */
	swprintf(screen->items[screen->count - 1].value, MAX_VALUE_LENGTH + 1, L"%*ls", after_width,
		 after);
	return true;
}

/* Returns the length of the first piece of an address, or 0 if it cannot be broken to fit. */
static int first_piece(const wchar_t *text, int columns)
{
	int length = wcslen(text);

	if (length <= columns)
		return length;
	for (length = columns; length && !wcschr(BREAK_AFTER, text[length - 1]);)
		length--;
	return length;
}

/* Breaks an address into rows that stay on one screen. Returns false if that cannot be done. */
static bool add_in_pieces(struct composer *composer, const wchar_t *text)
{
	int pieces = 0, length;

	for (const wchar_t *rest = text; *rest; rest += length, pieces++) {
		length = first_piece(rest, composer->columns);
		if (!length || pieces == composer->rows)
			return false;
	}
	if (!take_rows(composer, pieces))
		return true;

	for (; *text; text += length) {
		wchar_t piece[FACT_SIZE];

		length = first_piece(text, composer->columns);
		*wmempcpy(piece, text, length) = 0;
		add_line(composer->screen, piece);
	}
	return true;
}

static bool may_break(const struct status_row *row)
{
	return row->parts->fact && row->parts->fact->may_break && !row->parts->next;
}

static void add_row(struct composer *composer, const struct status_row *row,
		    const struct filled_row *filled, bool is_big)
{
	struct page *screen = composer->screen;

	/* An empty row only separates others, so it does not start a screen. */
	if (!row->parts && (!composer->used_rows || composer->used_rows == composer->rows))
		return;
	if (row->parts && !is_big && may_break(row) && add_in_pieces(composer, filled->text))
		return;

	if (!take_rows(composer, is_big ? BIG_ROWS : 1))
		return;
	screen->style.big |= is_big;
	if (filled->bar_at < 0 || !add_bar(composer, filled))
		add_line(screen, filled->text);
}

/* Adds empty rows up to the display's height, and moves half of them to the top if @is_centred. */
static void fill_display(struct page *screen, int rows, bool is_centred)
{
	int count = screen->count;
	int spare = rows - count - (screen->style.big ? BIG_ROWS - 1 : 0);
	int above = is_centred ? spare / 2 : 0;

	for (int i = 0; i < spare; i++)
		add_line(screen, L"");
	for (int i = count - 1; i >= 0 && above; i--) {
		struct page_item empty = screen->items[i + above];

		screen->items[i + above] = screen->items[i];
		screen->items[i] = empty;
	}

	screen->style.alignment = is_centred ? ALIGN_CENTRE : ALIGN_START;
	screen->style.plain_lines = ~(1ULL << above);
	for (int i = 0; i < screen->count; i++)
		screen->items[i].plain = i != above;
}

bool compose_screen(struct page *screen, const struct status_page *page, int number, int columns,
		    int rows)
{
	struct composer composer = {
		.screen = screen,
		.wanted = number,
		.columns = columns,
		.rows = MIN(rows, MAX_PAGE_ITEMS),
	};
	int fields = 0, present_fields = 0;
	struct filled_row filled;
	bool exists;

	page_clear(screen);
	screen->style = (struct page_style){};
	for (const struct status_row *row = page->rows; row; row = row->next) {
		bool is_big = page->is_big && row == page->rows && rows >= BIG_ROWS;

		fill_row(&filled, row);
		fields += filled.fields;
		present_fields += filled.present_fields;
		if (!filled.fields || filled.present_fields)
			add_row(&composer, row, &filled, is_big && filled.bar_at < 0);
	}

	if (fields && !present_fields)
		page_clear(screen);
	exists = screen->count;
	fill_display(screen, composer.rows, page->is_centred && exists);
	return exists;
}

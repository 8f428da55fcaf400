// SPDX-License-Identifier: GPL-2.0-only
/* Editing the wanted screen. No I/O. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

#define TEXTLCD_GLYPH_DOTS	0x1f
#define ZERO_WIDTH_JOINER	0x200d

static void textlcd_blank_cells(struct textlcd_screen *screen, unsigned int first, unsigned int end)
{
	if (first >= end)
		return;

	textlcd_redraw_erase(&screen->redraw, screen->cells, screen->shown, first, end);
	while (first < end)
		screen->cells[first++] = ' ';
}

static void textlcd_blank_in_row(struct textlcd_screen *screen, unsigned int y, unsigned int from,
				 unsigned int to)
{
	unsigned int row = y * screen->columns;

	to = min_t(unsigned int, to, screen->columns);
	if (y < screen->rows)
		textlcd_blank_cells(screen, row + from, row + to);
}

static void textlcd_blank_rows(struct textlcd_screen *screen, unsigned int from, unsigned int to)
{
	textlcd_blank_cells(screen, from * screen->columns,
			    min_t(unsigned int, to, screen->rows) * screen->columns);
}

void textlcd_screen_goto(struct textlcd_screen *screen, unsigned int x, unsigned int y)
{
	x = min(x, TEXTLCD_X_MAX);
	screen->cursor = (struct textlcd_cursor){ .x = x, .y = y, .line_end = x };
}

void textlcd_screen_home(struct textlcd_screen *screen)
{
	textlcd_screen_goto(screen, 0, 0);
	screen->shift = 0;
}

void textlcd_screen_shift(struct textlcd_screen *screen, int left)
{
	screen->shift = (screen->shift + TEXTLCD_DDRAM_SIZE + left) % TEXTLCD_DDRAM_SIZE;
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_redraw_clear_screen(&screen->redraw);
	textlcd_blank_rows(screen, 0, screen->rows);
	textlcd_screen_home(screen);
}

static void textlcd_screen_set_defaults(struct textlcd_screen *screen)
{
	textlcd_screen_clear(screen);
	screen->saved = screen->cursor;
	screen->display_on = true;
	screen->underline = false;
	screen->blink = false;
	screen->tall_font = false;
	screen->multi_line = screen->rows > 1;
	screen->autowrap = false;
}

/* The user's glyphs, the backlight and what sysfs sets all stay as they are. */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	textlcd_screen_set_defaults(screen);
	screen->requests.init = true;
}

/* This clears the screen. What textlcd_screen_reset() leaves alone stays here too. */
void textlcd_screen_resize(struct textlcd_screen *screen, unsigned int columns, unsigned int rows)
{
	screen->columns = columns;
	screen->rows = rows;
	memset(screen->cells, 0, sizeof(screen->cells));
	textlcd_screen_set_defaults(screen);
	textlcd_redraw_end(&screen->redraw);
}

void textlcd_screen_replace(struct textlcd_screen *screen, const struct textlcd_screen *copy)
{
	*screen = *copy;
	textlcd_redraw_end(&screen->redraw);
}

void textlcd_screen_init(struct textlcd_screen *screen, unsigned int columns, unsigned int rows)
{
	memset(screen, 0, sizeof(*screen));
	screen->backlight = true;
	textlcd_screen_resize(screen, columns, rows);
}

void textlcd_screen_set_scroll(struct textlcd_screen *screen, bool scroll)
{
	if (screen->scroll && !scroll && screen->cursor.y >= screen->rows)
		textlcd_screen_goto(screen, screen->cursor.x, 0);
	screen->scroll = scroll;
}

/*
 * With scrolling on, a newline in the last row leaves the cursor below it, and the rows
 * move only when more text comes. Scrolling at the newline would leave one row empty.
 */
static void textlcd_scroll_to_cursor(struct textlcd_screen *screen)
{
	unsigned int last = screen->rows - 1;

	if (!screen->scroll || screen->cursor.y <= last)
		return;

	memmove(screen->cells, screen->cells + screen->columns,
		last * screen->columns * sizeof(*screen->cells));
	textlcd_blank_rows(screen, last, screen->rows);
	textlcd_redraw_end(&screen->redraw);
	screen->cursor.y = last;
}

static void textlcd_next_row(struct textlcd_screen *screen)
{
	unsigned int y;

	textlcd_scroll_to_cursor(screen);
	y = screen->cursor.y + 1;
	textlcd_screen_goto(screen, 0, screen->scroll ? y : y % screen->rows);
}

void textlcd_screen_put(struct textlcd_screen *screen, u32 cell)
{
	struct textlcd_cursor *cursor = &screen->cursor;

	if (cursor->x >= screen->columns) {
		cursor->after_char = false;
		if (!screen->autowrap)
			return;
		textlcd_next_row(screen);
	}
	textlcd_scroll_to_cursor(screen);

	cursor->after_joiner = false;
	cursor->after_char = cursor->y < screen->rows;
	if (cursor->after_char) {
		unsigned int index = cursor->y * screen->columns + cursor->x;

		textlcd_redraw_put(&screen->redraw, index, 1);
		screen->cells[index] = cell;
	}
	cursor->line_end = ++cursor->x;
	cursor->at_margin = cursor->x == screen->columns;
}

/* A faster textlcd_screen_put() for a run of ASCII. Only the start of a row needs the checks. */
void textlcd_screen_put_ascii(struct textlcd_screen *screen, const u8 *text, size_t len)
{
	struct textlcd_cursor *cursor = &screen->cursor;
	const u8 *end = text + len;

	while (text < end) {
		unsigned int index, count;

		textlcd_screen_put(screen, *text++);
		if (!cursor->after_char)
			continue;

		index = cursor->y * screen->columns + cursor->x;
		count = min_t(size_t, end - text, screen->columns - cursor->x);
		cursor->x += count;
		cursor->line_end = cursor->x;
		cursor->at_margin = cursor->x == screen->columns;
		textlcd_redraw_put(&screen->redraw, index, count);
		while (count--)
			screen->cells[index++] = *text++;
	}
}

void textlcd_screen_put_raw(struct textlcd_screen *screen, const u8 *codes, size_t len)
{
	while (len--) {
		u8 code = *codes++;

		if (code < TEXTLCD_FIRST_ROM_CODE)
			code %= TEXTLCD_USER_GLYPHS;
		textlcd_screen_put(screen, TEXTLCD_CELL_RAW | code);
	}
}

/* Returns the cell just written, or NULL. A restored cursor may lie outside a resized screen. */
static u32 *textlcd_last_character(struct textlcd_screen *screen)
{
	const struct textlcd_cursor *cursor = &screen->cursor;
	u32 *cell;

	if (!cursor->after_char || cursor->x > screen->columns || cursor->y >= screen->rows)
		return NULL;
	cell = &screen->cells[cursor->y * screen->columns + cursor->x - 1];

	return *cell & TEXTLCD_CELL_RAW ? NULL : cell;
}

static bool textlcd_is_flag_letter(u32 cell)
{
	return cell >= TEXTLCD_FLAG_A && cell <= TEXTLCD_FLAG_Z;
}

/* Returns true if @ch takes no cell of its own: it is merged into the last one, or dropped. */
static bool textlcd_join_to_last(struct textlcd_screen *screen, u32 ch)
{
	enum textlcd_kind kind = textlcd_kind(ch);
	bool after_joiner = screen->cursor.after_joiner;
	u32 *last = textlcd_last_character(screen);

	screen->cursor.after_joiner = ch == ZERO_WIDTH_JOINER;
	if (!last)
		return kind == TEXTLCD_ZERO_WIDTH;

	if (kind == TEXTLCD_ZERO_WIDTH) {
		u32 composed = textlcd_compose(*last, ch);

		if (composed)
			*last = composed;
		return true;
	}
	if (textlcd_is_flag_letter(ch) && textlcd_is_flag_letter(*last)) {
		*last |= (ch - TEXTLCD_FLAG_A + 1) << TEXTLCD_CELL_FLAG_SHIFT;
		return true;
	}

	return after_joiner && kind == TEXTLCD_PICTOGRAPH && textlcd_kind(*last) == kind;
}

/* A character takes no cell, one cell, or two if it is a kana with a voicing mark. */
void textlcd_screen_put_unicode(struct textlcd_screen *screen, u32 ch)
{
	u32 base, mark;

	if (textlcd_join_to_last(screen, ch))
		return;

	base = textlcd_decompose(ch, &mark);
	if (base && textlcd_is_voicing_mark(mark)) {
		textlcd_screen_put(screen, base);
		ch = mark;
	}
	textlcd_screen_put(screen, ch);
}

void textlcd_screen_backspace(struct textlcd_screen *screen)
{
	const struct textlcd_cursor *cursor = &screen->cursor;

	textlcd_screen_goto(screen, cursor->x ? cursor->x - 1 : 0, cursor->y);
	textlcd_screen_erase_chars(screen, 1);
}

void textlcd_screen_return(struct textlcd_screen *screen)
{
	u8 line_end = screen->cursor.line_end;

	textlcd_screen_goto(screen, 0, screen->cursor.y);
	screen->cursor.line_end = line_end;
}

void textlcd_screen_newline(struct textlcd_screen *screen)
{
	textlcd_blank_in_row(screen, screen->cursor.y, screen->cursor.line_end, screen->columns);
	textlcd_next_row(screen);
}

void textlcd_screen_erase_chars(struct textlcd_screen *screen, unsigned int count)
{
	textlcd_blank_in_row(screen, screen->cursor.y, screen->cursor.x, screen->cursor.x + count);
}

/* Erases characters that should never have been shown, so the glass must not keep them. */
void textlcd_screen_undo_chars(struct textlcd_screen *screen, unsigned int count)
{
	textlcd_screen_erase_chars(screen, count);
	textlcd_redraw_end(&screen->redraw);
}

void textlcd_screen_erase_row(struct textlcd_screen *screen, enum textlcd_erase part)
{
	const struct textlcd_cursor *cursor = &screen->cursor;

	textlcd_blank_in_row(screen, cursor->y, part == TEXTLCD_ERASE_TO_END ? cursor->x : 0,
			     part == TEXTLCD_ERASE_FROM_START ? cursor->x + 1 : screen->columns);
}

void textlcd_screen_erase_display(struct textlcd_screen *screen, enum textlcd_erase part)
{
	switch (part) {
	case TEXTLCD_ERASE_TO_END:
		textlcd_blank_rows(screen, screen->cursor.y + 1, screen->rows);
		break;
	case TEXTLCD_ERASE_FROM_START:
		textlcd_blank_rows(screen, 0, screen->cursor.y);
		break;
	case TEXTLCD_ERASE_ALL:
		/* Unlike a VT100, mainline also moves the cursor. */
		textlcd_screen_clear(screen);
		return;
	}
	textlcd_screen_erase_row(screen, part);
}

/* Sets the first @count rows of dots. The other rows stay as they are. */
void textlcd_screen_define_glyph(struct textlcd_screen *screen, unsigned int slot,
				 const u8 *rows, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		screen->user_glyphs[slot][i] = rows[i] & TEXTLCD_GLYPH_DOTS;
	screen->user_slots |= BIT(slot);
}

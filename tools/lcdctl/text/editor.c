// SPDX-License-Identifier: GPL-2.0-only
/*
 * Programs write for a terminal: they colour their text, and redraw a line to show progress. This
 * drops the escape sequences of ECMA-48, and carries out CR, backspace, "erase in line" and a
 * move to the first column.
 */

#include <limits.h>
#include <wctype.h>

#include "text/stream.h"

#define BELL		0x07
#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f
#define ESCAPE		0x1b

/* ESC ] starts an operating system command, such as a hyperlink or a window's title. */
#define COMMAND_OPENER	']'
/* After ESC, these start the other strings that run until a terminator. */
#define STRING_OPENERS	L"PX^_"
/* These two commands of the Linux console have no terminator. */
#define RESET_PALETTE	'R'
#define SET_PALETTE	'P'
#define PALETTE_DIGITS	7
#define ERASE_IN_LINE	'K'
#define MOVE_TO_COLUMN	'G'
/* No parameter that we act on is this large. */
#define MAX_PARAMETER	100

/* A backspace moves over a letter together with its accents. */
static bool is_mark(wchar_t c)
{
	return !wcwidth(c);
}

static void erase_to_end(struct editor *editor)
{
	editor->length = editor->cursor;
	editor->omitted = 0;
}

static void remove_at_cursor(struct editor *editor)
{
	wchar_t *at = editor->text + editor->cursor;
	size_t rest = editor->length - editor->cursor, count = 1;

	while (count < rest && is_mark(at[count]))
		count++;
	wmemmove(at, at + count, rest - count);
	editor->length -= count;
}

static void write_character(struct editor *editor, wchar_t c)
{
	wchar_t *at = editor->text + editor->cursor;

	/* After a CR the old text goes, so that a shorter update leaves none of it behind. */
	if (editor->replace)
		erase_to_end(editor);
	editor->replace = false;

	if (editor->cursor < editor->length && !is_mark(c))
		remove_at_cursor(editor);
	if (editor->length == MAX_LINE_LENGTH) {
		editor->omitted += editor->omitted < INT_MAX / 2;
		return;
	}
	wmemmove(at + 1, at, editor->length - editor->cursor);
	*at = c;
	editor->cursor++;
	editor->length++;
}

static void move_back(struct editor *editor)
{
	while (editor->cursor && is_mark(editor->text[--editor->cursor]))
		;
}

static void return_to_start(struct editor *editor)
{
	editor->cursor = 0;
	editor->replace = true;
	editor->redrawn = true;
}

static void put_text(struct editor *editor, wchar_t c)
{
	switch (c) {
	case ESCAPE:
		editor->escape = ESCAPE_START;
		break;
	case '\r':
		return_to_start(editor);
		break;
	case '\b':
		move_back(editor);
		editor->redrawn = true;
		break;
	case BELL:
	case SHIFT_OUT:
	case SHIFT_IN:
		/* tput sends the shifts with "sgr0" and "smacs" for some terminals. */
		break;
	default:
		write_character(editor, c);
	}
}

static void continue_control_sequence(struct editor *editor, wchar_t c)
{
	if (c >= '0' && c <= '9')
		editor->parameter = MIN(editor->parameter * 10 + (c - '0'), MAX_PARAMETER);
	if (c < '@')
		return;

	/* With a parameter, "erase in line" also erases what is before the cursor. */
	if (c == ERASE_IN_LINE && editor->parameter)
		return_to_start(editor);
	if (c == ERASE_IN_LINE)
		erase_to_end(editor);
	if (c == MOVE_TO_COLUMN && editor->parameter <= 1)
		return_to_start(editor);
	editor->escape = ESCAPE_NONE;
}

/* Returns false if @c cannot be part of the escape sequence that is open. */
static bool continue_escape(struct editor *editor, wchar_t c)
{
	enum escape_state state = editor->escape;

	if (state == ESCAPE_COMMAND_START && (c == RESET_PALETTE || c == SET_PALETTE)) {
		editor->escape = c == SET_PALETTE ? ESCAPE_PALETTE : ESCAPE_NONE;
		editor->parameter = 0;
		return true;
	}
	if (state == ESCAPE_PALETTE && iswxdigit(c)) {
		if (++editor->parameter == PALETTE_DIGITS)
			editor->escape = ESCAPE_NONE;
		return true;
	}
	if (state == ESCAPE_STRING || state == ESCAPE_COMMAND_START || state == ESCAPE_PALETTE) {
		editor->escape = ESCAPE_STRING;
		/* The usual terminator is ESC and a backslash, which is a sequence itself. */
		if (c == BELL || c == ESCAPE)
			editor->escape = c == BELL ? ESCAPE_NONE : ESCAPE_START;
		return c != '\r';
	}
	if (c < ' ' || c > '~')
		return false;

	if (state == ESCAPE_CONTROL_SEQUENCE) {
		continue_control_sequence(editor, c);
	} else if (state == ESCAPE_START && c == '[') {
		editor->escape = ESCAPE_CONTROL_SEQUENCE;
		editor->parameter = 0;
	} else if (state == ESCAPE_START && c == COMMAND_OPENER) {
		editor->escape = ESCAPE_COMMAND_START;
	} else if (state == ESCAPE_START && wcschr(STRING_OPENERS, c)) {
		editor->escape = ESCAPE_STRING;
	} else {
		editor->escape = c < '0' ? ESCAPE_INTERMEDIATE : ESCAPE_NONE;
	}
	return true;
}

static void abandon_escape(struct editor *editor)
{
	if (editor->escape != ESCAPE_NONE)
		write_character(editor, '?');
	editor->escape = ESCAPE_NONE;
}

void editor_put(struct editor *editor, wchar_t c)
{
	if (editor->escape == ESCAPE_NONE || !continue_escape(editor, c)) {
		abandon_escape(editor);
		put_text(editor, c);
	}
}

void editor_finish(struct editor *editor)
{
	abandon_escape(editor);
}

void editor_clear(struct editor *editor)
{
	wchar_t *text = editor->text;

	if (!text)
		text = reallocate(NULL, MAX_LINE_LENGTH + 1, sizeof(*text));
	*editor = (struct editor){ .text = text };
}

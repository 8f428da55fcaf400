// SPDX-License-Identifier: GPL-2.0-only
/*
 * Generates the streams. Where a step avoids an input on which the drivers differ, its
 * comment names the case in differences.c that shows the difference.
 */

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "../kselftest.h"
#include "stream.h"

#define CHARLCD		"\033[L"
#define MAX_STEPS	10
#define GLYPHS		8
#define GLYPH_DIGITS	16
#define LINE_LENGTH	40
/* Mainline gives an escape up after this many bytes. */
#define ESCAPE_LENGTH	24

static unsigned int below(struct stream *stream, unsigned int limit)
{
	return rng_below(&stream->rng, limit);
}

static char one_of(struct stream *stream, const char *choices)
{
	return choices[below(stream, strlen(choices))];
}

static __printf(2, 3) void add(struct stream *stream, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	stream->len += vsprintf((char *)stream->bytes + stream->len, format, args);
	va_end(args);
	stream->after_lead = false;
}

static void moved_to(struct stream *stream, unsigned int x, unsigned int y)
{
	stream->x = x;
	stream->y = y;
	stream->filled = false;
}

static unsigned char any_character(struct stream *stream)
{
	for (;;) {
		unsigned int kind = below(stream, 8);
		unsigned char byte = kind == 0 ? below(stream, 16) :
				     kind == 1 ? below(stream, 256) : ' ' + below(stream, 95);

		if (byte && strchr("\b\n\f\r\033", byte))
			continue;
		/* text_is_utf8 */
		if (stream->raw || !stream->after_lead || byte < 0x80 || byte > 0xbf)
			return byte;
	}
}

static void text(struct stream *stream)
{
	unsigned int count = 1 + below(stream, below(stream, 4) ? 5 : stream->columns + 2);

	while (count--) {
		unsigned char byte = any_character(stream);

		add(stream, "%c", byte);
		stream->after_lead = byte >= 0xc2;
		if (stream->x < stream->columns) {
			stream->filled = ++stream->x == stream->columns;
			stream->after_cr = false;
		}
	}
}

static void newline(struct stream *stream)
{
	static const char * const unfinished[] = {
		"\033", "\033[", "\033[2", CHARLCD, CHARLCD "x1", CHARLCD "G01f1f",
	};

	/* cr_lf_is_one_newline */
	if (stream->after_cr)
		return;

	if (!below(stream, 8))
		add(stream, "%s", unfinished[below(stream, ARRAY_SIZE(unfinished))]);
	add(stream, "\n");
	moved_to(stream, 0, (stream->y + 1) % stream->rows);
}

static void carriage_return(struct stream *stream)
{
	add(stream, "\r");
	stream->after_cr |= stream->x > 0;
	moved_to(stream, 0, stream->y);
}

/* Mainline's cursor is right at the end of a row only if DDRAM has no cells beyond that row. */
static bool row_fills_line(const struct stream *stream)
{
	return stream->rows > 2 || stream->columns == LINE_LENGTH;
}

static void backspace(struct stream *stream)
{
	/* backspace_at_the_right_edge */
	if (stream->x >= stream->columns + row_fills_line(stream))
		return;

	add(stream, "\b");
	moved_to(stream, stream->x - !!stream->x, stream->y);
}

static void cursor_left(struct stream *stream)
{
	/* cursor_left_at_the_right_edge */
	if (stream->filled && !row_fills_line(stream))
		return;

	add(stream, CHARLCD "l");
	moved_to(stream, stream->x - !!stream->x, stream->y);
}

static void cursor_right(struct stream *stream)
{
	add(stream, CHARLCD "r");
	if (stream->x < stream->columns)
		moved_to(stream, stream->x + 1, stream->y);
}

static void go_to(struct stream *stream)
{
	unsigned int x = below(stream, below(stream, 8) ? stream->columns + 1 : 99);
	/* text_in_a_missing_row_is_dropped; rows count modulo 4 */
	unsigned int y = below(stream, stream->rows), sent_y = y + 4 * !below(stream, 8);

	switch (below(stream, 5)) {
	case 0:
		add(stream, CHARLCD "x%u;", x);
		y = stream->y;
		break;
	case 1:
		add(stream, CHARLCD "y%u;", sent_y);
		x = stream->x;
		break;
	case 2:
		add(stream, CHARLCD "x7y%ux%03u;", sent_y, x);
		break;
	default:
		add(stream, CHARLCD "x%uy%u;", x, sent_y);
	}
	moved_to(stream, x, y);
}

static void malformed(struct stream *stream)
{
	static const char * const escapes[] = {
		"x;", "xy1;", "x1y;", "x1z;", "x-1;", "y 1;", "G;", "G81f1f;", "G/1f;",
	};

	if (below(stream, 4))
		add(stream, CHARLCD "%s", escapes[below(stream, ARRAY_SIZE(escapes))]);
	else
		add(stream, CHARLCD "%c%0*u", one_of(stream, "xyG"), ESCAPE_LENGTH - 3, 1);
}

static void add_glyph(struct stream *stream, unsigned int slot, unsigned int digits)
{
	add(stream, CHARLCD "G%u", slot);
	/* separator_in_a_glyph_is_skipped */
	while (digits--)
		add(stream, "%c", one_of(stream, "0123456789abcdefABCDEF"));
	add(stream, ";");
	stream->filled = false;
}

static void define_glyph(struct stream *stream)
{
	unsigned int slot = below(stream, GLYPHS);

	add_glyph(stream, slot, below(stream, 2) ? GLYPH_DIGITS : below(stream, GLYPH_DIGITS + 4));
}

static void kill_line(struct stream *stream)
{
	add(stream, CHARLCD "k");
	stream->filled = false;
}

static void cleared(struct stream *stream)
{
	moved_to(stream, 0, 0);
	stream->shift = 0;
	stream->after_cr = false;
}

static void clear(struct stream *stream)
{
	add(stream, below(stream, 2) ? "\f" : "\033[2J");
	cleared(stream);
}

static void home(struct stream *stream)
{
	/* home_undoes_a_shift */
	if (stream->shift)
		return;

	add(stream, "\033[H");
	moved_to(stream, 0, 0);
}

static void initialise(struct stream *stream)
{
	/* initialising_goes_home */
	if (stream->x || stream->y)
		add(stream, "\033[H");

	/* initialising_hides_the_cursor */
	add(stream, CHARLCD "I" CHARLCD "c" CHARLCD "b");
	cleared(stream);
	stream->other_lines = false;
}

static void shift_display(struct stream *stream)
{
	unsigned int count = 1 + below(stream, below(stream, 16) ? 2 : LINE_LENGTH / 2);
	bool left = below(stream, 2);

	while (count--) {
		add(stream, CHARLCD "%c", left ? 'L' : 'R');
		stream->shift += left ? 1 : -1;
	}
}

static void set_flag(struct stream *stream)
{
	add(stream, CHARLCD "%c", one_of(stream, "DDDDdCCcBBb++-Fff"));
}

static void flash(struct stream *stream)
{
	add(stream, CHARLCD "*");
	stream->flashes = true;
}

static void change_lines(struct stream *stream)
{
	/* text_outlasts_a_change_of_line_mode */
	if (stream->shift || stream->y)
		return;

	stream->other_lines = !stream->other_lines;
	add(stream, CHARLCD "%c", (stream->rows > 1) != stream->other_lines ? 'N' : 'n');
}

struct step {
	void (*add)(struct stream *stream);
	unsigned int weight, other_lines_weight;
};

static const struct step steps[] = {
	{ text, 120, 8 },
	{ newline, 36 },
	{ carriage_return, 16, 1 },
	{ backspace, 24, 1 },
	{ cursor_left, 20, 1 },
	{ cursor_right, 20, 1 },
	{ go_to, 40 },
	{ malformed, 8 },
	{ define_glyph, 12, 1 },
	{ kill_line, 12, 1 },
	{ clear, 10, 1 },
	{ home, 12, 1 },
	{ initialise, 1, 1 },
	{ shift_display, 8 },
	{ set_flag, 48, 4 },
	{ flash, 1 },
	{ change_lines, 8, 3 },
};

static void add_step(struct stream *stream)
{
	const struct step *step, *chosen = steps;
	unsigned int total = 0;

	for (step = steps; step < steps + ARRAY_SIZE(steps); step++) {
		unsigned int weight = stream->other_lines ? step->other_lines_weight : step->weight;

		total += weight;
		if (below(stream, total) < weight)
			chosen = step;
	}
	chosen->add(stream);
}

void stream_start(struct stream *stream)
{
	unsigned int slot;

	/* backlight_is_on_after_probe */
	add(stream, CHARLCD "+");
	/* undefined_glyph_is_blank */
	for (slot = 0; slot < GLYPHS; slot++)
		add_glyph(stream, slot, GLYPH_DIGITS);
}

void stream_next(struct stream *stream)
{
	unsigned int count = 1 + below(stream, MAX_STEPS);

	stream->len = 0;
	stream->flashes = false;
	while (count--)
		add_step(stream);
	while (!stream->len)
		add_step(stream);
}

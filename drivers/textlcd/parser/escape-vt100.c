// SPDX-License-Identifier: GPL-2.0-only
/* The VT100's escapes: those that suit a small display act, the others are skipped. No I/O. */

#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "escape.h"

#define ASCII_BEL		0x07
#define LAST_INTERMEDIATE	'/'
#define FIRST_CSI_FINAL		'@'

#define MODE_AUTOWRAP		7
#define MODE_CURSOR		25

/* Titles and other strings are skipped up to this length. */
#define STRING_MAX_LEN		1024
/* The Linux console's palette entry has no terminator: nrrggbb. */
#define PALETTE_MAX_LEN		7
/* Mainline gives up 24 bytes after ESC, of which "[L" are two. */
#define CHARLCD_MAX_LEN		22

static void textlcd_move_to(struct textlcd_screen *screen, int x, int y)
{
	textlcd_screen_goto(screen, clamp(x, 0, screen->columns - 1),
			    clamp(y, 0, screen->rows - 1));
}

/* Unlike textlcd_move_to(), this keeps a cursor that waits below the last row for a scroll. */
static void textlcd_move_in_row(struct textlcd_screen *screen, int x)
{
	textlcd_screen_goto(screen, clamp(x, 0, screen->columns - 1), screen->cursor.y);
}

static void textlcd_save_cursor(struct textlcd_screen *screen)
{
	screen->saved = screen->cursor;
	screen->saved.after_char = false;
}

static void textlcd_set_modes(struct textlcd_screen *screen, const struct textlcd_csi *csi, bool on)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_CSI_PARAMS; i++) {
		if (csi->params[i] == MODE_AUTOWRAP)
			screen->autowrap = on;
		if (csi->params[i] == MODE_CURSOR) {
			screen->underline = on;
			screen->blink &= on;
		}
	}
}

static void textlcd_run_csi(struct textlcd_screen *screen, const struct textlcd_csi *csi, u8 final)
{
	/* A count or a position that is 0 or missing means 1. */
	int first = max_t(int, csi->params[0], 1), second = max_t(int, csi->params[1], 1);
	int x = screen->cursor.x, y = screen->cursor.y;

	if (csi->dec_private) {
		if (final == 'h' || final == 'l')
			textlcd_set_modes(screen, csi, final == 'h');
		return;
	}

	switch (final) {
	case 'A':
		textlcd_move_to(screen, x, y - first);
		break;
	case 'B':
		textlcd_move_to(screen, x, y + first);
		break;
	case 'C':
		textlcd_move_in_row(screen, x + first);
		break;
	case 'D':
		textlcd_move_in_row(screen, x - first);
		break;
	case 'E':
		textlcd_move_to(screen, 0, y + first);
		break;
	case 'F':
		textlcd_move_to(screen, 0, y - first);
		break;
	case 'G':
		textlcd_move_in_row(screen, first - 1);
		break;
	case 'd':
		textlcd_move_to(screen, x, first - 1);
		break;
	case 'H':
	case 'f':
		if (first == 1 && second == 1)
			textlcd_screen_home(screen);
		else
			textlcd_move_to(screen, second - 1, first - 1);
		break;
	case 'J':
		if (csi->params[0] <= TEXTLCD_ERASE_ALL)
			textlcd_screen_erase_display(screen, csi->params[0]);
		break;
	case 'K':
		if (csi->params[0] <= TEXTLCD_ERASE_ALL)
			textlcd_screen_erase_row(screen, csi->params[0]);
		break;
	case 'X':
		textlcd_screen_erase_chars(screen, first);
		break;
	case 's':
		textlcd_save_cursor(screen);
		break;
	case 'u':
		screen->cursor = screen->saved;
		break;
	}
}

static enum textlcd_parser_state textlcd_parse_csi(struct textlcd_parser *parser,
						   struct textlcd_screen *screen, u8 byte)
{
	struct textlcd_csi *csi = &parser->args.csi;
	bool first = !csi->started;

	if (first && byte == 'L') {
		parser->bytes_left = CHARLCD_MAX_LEN;
		return TEXTLCD_CHARLCD;
	}
	csi->started = true;

	if (byte >= FIRST_CSI_FINAL) {
		if (!csi->unknown)
			textlcd_run_csi(screen, csi, byte);

		/* terminfo's "no attributes" ends in a Shift In, which would show as a glyph. */
		return byte == 'm' ? TEXTLCD_AFTER_SGR : TEXTLCD_TEXT;
	}

	if (isdigit(byte)) {
		if (csi->index < TEXTLCD_CSI_PARAMS)
			textlcd_param_add_digit(&csi->params[csi->index], byte);
	} else if (byte == ';') {
		if (csi->index < TEXTLCD_CSI_PARAMS)
			csi->index++;
	} else if (first && byte == '?') {
		csi->dec_private = true;
	} else {
		csi->unknown = true;
	}

	return TEXTLCD_CSI;
}

static enum textlcd_parser_state textlcd_parse_escape(struct textlcd_parser *parser,
						      struct textlcd_screen *screen, u8 byte)
{
	switch (byte) {
	case ' ' ... LAST_INTERMEDIATE:
		return TEXTLCD_INTERMEDIATE;
	case '[':
		return TEXTLCD_CSI;
	case ']':
		return TEXTLCD_OSC;
	case 'P':
	case 'X':
	case '^':
	case '_':
		parser->bytes_left = STRING_MAX_LEN;
		return TEXTLCD_STRING;
	case '7':
		textlcd_save_cursor(screen);
		break;
	case '8':
		screen->cursor = screen->saved;
		break;
	case 'c':
		textlcd_screen_reset(screen);
		memset(screen->user_glyphs, 0, sizeof(screen->user_glyphs));
		screen->user_slots = 0;
		break;
	}

	return TEXTLCD_TEXT;
}

enum textlcd_parser_state textlcd_parse_vt100(struct textlcd_parser *parser,
					      struct textlcd_screen *screen, u8 byte)
{
	switch (parser->state) {
	case TEXTLCD_ESCAPE:
		return textlcd_parse_escape(parser, screen, byte);
	case TEXTLCD_INTERMEDIATE:
		return byte <= LAST_INTERMEDIATE ? TEXTLCD_INTERMEDIATE : TEXTLCD_TEXT;
	case TEXTLCD_CSI:
		return textlcd_parse_csi(parser, screen, byte);
	case TEXTLCD_OSC:
		/* The Linux console's palette reset has no terminator either. */
		if (byte == 'R')
			return TEXTLCD_TEXT;
		parser->bytes_left = byte == 'P' ? PALETTE_MAX_LEN : STRING_MAX_LEN;
		fallthrough;
	case TEXTLCD_STRING:
		/* A string may also end in ESC \, which parser.c takes for a new escape. */
		return byte == ASCII_BEL ? TEXTLCD_TEXT : TEXTLCD_STRING;
	default:
		return TEXTLCD_TEXT;
	}
}

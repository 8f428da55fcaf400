// SPDX-License-Identifier: GPL-2.0-only
/* The escapes of mainline's /dev/lcd, which start with ESC [ L. No I/O. */

#include <linux/ctype.h>

#include "../../compat.h"
#include "escape.h"

enum { AXIS_X, AXIS_Y };

static enum textlcd_parser_state textlcd_parse_command(struct textlcd_parser *parser,
						       struct textlcd_screen *screen, u8 byte)
{
	unsigned int x = screen->cursor.x, y = screen->cursor.y;

	switch (byte) {
	case 'D':
	case 'd':
		screen->display_on = byte == 'D';
		break;
	case 'C':
	case 'c':
		screen->underline = byte == 'C';
		break;
	case 'B':
	case 'b':
		screen->blink = byte == 'B';
		break;
	case '+':
	case '-':
		screen->backlight = byte == '+';
		screen->requests.backlight_on |= screen->backlight;
		break;
	case '*':
		screen->requests.flash = true;
		break;
	case 'F':
	case 'f':
		screen->tall_font = byte == 'F';
		break;
	case 'N':
	case 'n':
		screen->multi_line = byte == 'N';
		break;
	case 'l':
		if (x > 0)
			textlcd_screen_goto(screen, x - 1, y);
		break;
	case 'r':
		if (x < screen->columns)
			textlcd_screen_goto(screen, x + 1, y);
		break;
	case 'L':
	case 'R':
		textlcd_screen_shift(screen, byte == 'L' ? 1 : -1);
		break;
	case 'k':
		textlcd_screen_erase_row(screen, TEXTLCD_ERASE_TO_END);
		textlcd_screen_goto(screen, x, y);
		break;
	case 'I':
		textlcd_screen_reset(screen);
		screen->backlight = false;
		break;
	case 'G':
		return TEXTLCD_CHARLCD_GLYPH;
	case 'x':
	case 'y':
		parser->args.position.axis = byte == 'x' ? AXIS_X : AXIS_Y;
		return TEXTLCD_CHARLCD_GOTO;
	}

	return TEXTLCD_TEXT;
}

/* The argument is any sequence of x<number> and y<number>, ended by a semicolon. */
static enum textlcd_parser_state textlcd_parse_goto(struct textlcd_goto *to,
						    struct textlcd_screen *screen, u8 byte)
{
	if (isdigit(byte)) {
		if (!to->has_digit)
			to->value[to->axis] = 0;
		textlcd_param_add_digit(&to->value[to->axis], byte);
		to->given[to->axis] = true;
		to->has_digit = true;
		return TEXTLCD_CHARLCD_GOTO;
	}

	if (!to->has_digit || (byte != 'x' && byte != 'y' && byte != ';'))
		to->malformed = true;
	if (byte != ';') {
		to->axis = byte == 'x' ? AXIS_X : AXIS_Y;
		to->has_digit = false;
		return TEXTLCD_CHARLCD_GOTO;
	}

	/* Mainline uses only the two low bits of the row. */
	if (!to->malformed)
		textlcd_screen_goto(screen,
				    to->given[AXIS_X] ? to->value[AXIS_X] : screen->cursor.x,
				    to->given[AXIS_Y] ? to->value[AXIS_Y] % TEXTLCD_MAX_ROWS :
							screen->cursor.y);

	return TEXTLCD_TEXT;
}

/* The argument is the slot, up to 16 hex digits, and a semicolon. Other bytes are skipped. */
static enum textlcd_parser_state textlcd_parse_glyph(struct textlcd_glyph_definition *glyph,
						     struct textlcd_screen *screen, u8 byte)
{
	unsigned int row = glyph->digits / 2;
	int digit = hex_to_bin(byte);

	if (byte == ';') {
		if (!glyph->has_slot || glyph->slot >= TEXTLCD_USER_GLYPHS)
			return TEXTLCD_TEXT;

		textlcd_screen_define_glyph(screen, glyph->slot, glyph->rows, row);
		/* Mainline sets the address again here, so the cursor leaves the last cell. */
		screen->cursor.at_margin = false;
		return TEXTLCD_TEXT;
	}

	if (!glyph->has_slot) {
		glyph->slot = byte - '0';
		glyph->has_slot = true;
	} else if (digit >= 0 && row < TEXTLCD_GLYPH_ROWS) {
		glyph->rows[row] = glyph->rows[row] << 4 | digit;
		glyph->digits++;
	}

	return TEXTLCD_CHARLCD_GLYPH;
}

enum textlcd_parser_state textlcd_parse_charlcd(struct textlcd_parser *parser,
						struct textlcd_screen *screen, u8 byte)
{
	switch (parser->state) {
	case TEXTLCD_CHARLCD_GOTO:
		return textlcd_parse_goto(&parser->args.position, screen, byte);
	case TEXTLCD_CHARLCD_GLYPH:
		return textlcd_parse_glyph(&parser->args.glyph, screen, byte);
	default:
		return textlcd_parse_command(parser, screen, byte);
	}
}

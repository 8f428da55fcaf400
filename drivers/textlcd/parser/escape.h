/* SPDX-License-Identifier: GPL-2.0-only */
/* The two families of escapes: the VT100's, and those of mainline's charlcd. */
#ifndef TEXTLCD_PARSER_ESCAPE_H
#define TEXTLCD_PARSER_ESCAPE_H

#include "state.h"

#define TEXTLCD_PARAM_MAX	9999U

/* Each takes one more byte of an escape, and returns the parser's next state. */
enum textlcd_parser_state textlcd_parse_vt100(struct textlcd_parser *parser,
					      struct textlcd_screen *screen, u8 byte);
enum textlcd_parser_state textlcd_parse_charlcd(struct textlcd_parser *parser,
						struct textlcd_screen *screen, u8 byte);

static inline void textlcd_param_add_digit(u16 *param, u8 digit)
{
	unsigned int value = *param * 10U + digit - '0';

	*param = value < TEXTLCD_PARAM_MAX ? value : TEXTLCD_PARAM_MAX;
}

#endif /* TEXTLCD_PARSER_ESCAPE_H */

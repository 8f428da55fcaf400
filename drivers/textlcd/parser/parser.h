/* SPDX-License-Identifier: GPL-2.0-only */
/* From a stream of bytes to edits of the wanted screen. */
#ifndef TEXTLCD_PARSER_H
#define TEXTLCD_PARSER_H

#include "state.h"

void textlcd_parse(struct textlcd_parser *parser, struct textlcd_screen *screen,
		   const u8 *bytes, size_t len);
void textlcd_parse_yield(struct textlcd_parser *parser, struct textlcd_screen *screen);
void textlcd_parse_end(struct textlcd_parser *parser, struct textlcd_screen *screen);
void textlcd_parse_message(struct textlcd_screen *screen, unsigned int columns, unsigned int rows,
			   const char *text);

#endif /* TEXTLCD_PARSER_H */

/* SPDX-License-Identifier: GPL-2.0-only */
/* The state of one stream, which parser.c and the two escape-*.c files share. */
#ifndef TEXTLCD_PARSER_STATE_H
#define TEXTLCD_PARSER_STATE_H

#include <linux/types.h>

#include "../screen.h"

#define TEXTLCD_CSI_PARAMS	4

#define TEXTLCD_ESC		0x1b

enum textlcd_parser_state {
	TEXTLCD_TEXT,
	TEXTLCD_AFTER_SGR,	/* after ESC [ m, which may be followed by a Shift In */
	TEXTLCD_ESCAPE,		/* ESC */
	TEXTLCD_INTERMEDIATE,	/* ESC ( and the like */
	TEXTLCD_CSI,		/* ESC [ */
	TEXTLCD_OSC,		/* ESC ] */
	TEXTLCD_STRING,		/* a title or another string to skip */
	TEXTLCD_CHARLCD,	/* ESC [ L */
	TEXTLCD_CHARLCD_GOTO,	/* ESC [ L x, or y */
	TEXTLCD_CHARLCD_GLYPH,	/* ESC [ L G */
};

/* The bytes of a UTF-8 character that have come so far */
struct textlcd_utf8 {
	u8 bytes[TEXTLCD_UTF8_MAX];
	u8 len;
};

/* The parameters of a VT100 control sequence, ESC [ ... */
struct textlcd_csi {
	u16 params[TEXTLCD_CSI_PARAMS];
	u8 index;
	bool started, dec_private, unknown;
};

/* The position in mainline's ESC [ L x ... y ... ; with x at index 0 */
struct textlcd_goto {
	u16 value[2];
	bool given[2];
	u8 axis;
	bool has_digit, malformed;
};

/* The slot and the dots in mainline's ESC [ L G ... ; */
struct textlcd_glyph_definition {
	u8 rows[TEXTLCD_GLYPH_ROWS];
	u8 slot, digits;
	bool has_slot;
};

/**
 * struct textlcd_parser - the state of one stream; all zeros at its start
 * @state: what the next byte continues
 * @bytes_left: how many more bytes the escape may have before it is abandoned
 * @partial: an unfinished character
 * @yielded: another stream came between, so @partial is on the screen as raw codes
 * @partial_at: the cursor at which those codes were put
 * @args: the arguments of the escape so far
 * @args.csi: in %TEXTLCD_CSI
 * @args.position: in %TEXTLCD_CHARLCD_GOTO
 * @args.glyph: in %TEXTLCD_CHARLCD_GLYPH
 */
struct textlcd_parser {
	enum textlcd_parser_state state;
	unsigned int bytes_left;
	struct textlcd_utf8 partial;
	bool yielded;
	struct textlcd_cursor partial_at;
	union {
		struct textlcd_csi csi;
		struct textlcd_goto position;
		struct textlcd_glyph_definition glyph;
	} args;
};

#endif /* TEXTLCD_PARSER_STATE_H */

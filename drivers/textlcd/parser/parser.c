// SPDX-License-Identifier: GPL-2.0-only
/* Text, UTF-8 and control characters; escapes go on to their family. No I/O. */

#include <linux/string.h>

#include "escape.h"
#include "parser.h"

#define ASCII_SHIFT_IN		0x0f
#define ASCII_DEL		0x7f
#define LATIN1_FIRST		0xa0

/* Room for any colour sequence; an endless one swallows no more than this. */
#define ESCAPE_BUDGET		128

#define UTF8_TAIL_FIRST		0x80
#define UTF8_TAIL_LAST		0xbf
#define UTF8_TAIL_BITS		6

static bool is_printable_ascii(u8 byte)
{
	return byte >= ' ' && byte < ASCII_DEL;
}

/*
 * Whether @byte is the Unicode character of the same number. In Latin-1 even the
 * soft hyphen takes a cell, since its writers lay their rows out by counting bytes.
 */
static bool is_character(enum textlcd_encoding encoding, u8 byte)
{
	if (is_printable_ascii(byte))
		return encoding != TEXTLCD_RAW;

	return encoding == TEXTLCD_LATIN1 && byte >= LATIN1_FIRST;
}

/* The length of the character that @lead starts, or 0 if it starts none of several bytes */
static unsigned int utf8_length(u8 lead)
{
	switch (lead) {
	case 0xc2 ... 0xdf:
		return 2;
	case 0xe0 ... 0xef:
		return 3;
	case 0xf0 ... 0xf4:
		return 4;
	default:
		return 0;
	}
}

static bool utf8_continues(const struct textlcd_utf8 *partial, u8 byte)
{
	if (byte < UTF8_TAIL_FIRST || byte > UTF8_TAIL_LAST)
		return false;
	if (partial->len > 1)
		return true;

	switch (partial->bytes[0]) {
	case 0xe0:
		return byte >= 0xa0;	/* else overlong */
	case 0xed:
		return byte < 0xa0;	/* else a surrogate */
	case 0xf0:
		return byte >= 0x90;	/* else overlong */
	case 0xf4:
		return byte < 0x90;	/* else past U+10FFFF */
	default:
		return true;
	}
}

static void utf8_add(struct textlcd_utf8 *partial, struct textlcd_screen *screen, u8 byte)
{
	unsigned int i;
	u32 ch;

	partial->bytes[partial->len++] = byte;
	if (partial->len < utf8_length(partial->bytes[0]))
		return;

	ch = partial->bytes[0] & (ASCII_DEL >> partial->len);
	for (i = 1; i < partial->len; i++)
		ch = ch << UTF8_TAIL_BITS | (partial->bytes[i] - UTF8_TAIL_FIRST);
	partial->len = 0;

	textlcd_screen_put_unicode(screen, ch);
}

/**
 * textlcd_parse_yield() - make way for another stream
 * @parser: the stream that wrote last
 * @screen: gets its unfinished character as raw codes, while the cursor is still there
 */
void textlcd_parse_yield(struct textlcd_parser *parser, struct textlcd_screen *screen)
{
	if (!parser->partial.len || parser->yielded)
		return;

	parser->yielded = true;
	parser->partial_at = screen->cursor;
	textlcd_screen_put_raw(screen, parser->partial.bytes, parser->partial.len);
}

/* The character goes on after all: take its raw codes back. */
static void take_back(struct textlcd_parser *parser, struct textlcd_screen *screen)
{
	if (!parser->yielded)
		return;

	parser->yielded = false;
	screen->cursor = parser->partial_at;
	textlcd_screen_undo_chars(screen, parser->partial.len);
}

/**
 * textlcd_parse_end() - take an unfinished character for raw codes
 * @parser: the stream, which has ended or gone on with something else
 * @screen: gets the codes
 */
void textlcd_parse_end(struct textlcd_parser *parser, struct textlcd_screen *screen)
{
	textlcd_parse_yield(parser, screen);
	parser->yielded = false;
	parser->partial.len = 0;
}

static void parse_text(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	if (parser->partial.len) {
		if (utf8_continues(&parser->partial, byte)) {
			take_back(parser, screen);
			utf8_add(&parser->partial, screen, byte);
			return;
		}
		textlcd_parse_end(parser, screen);
	}

	switch (byte) {
	case TEXTLCD_ESC:
		parser->state = TEXTLCD_ESCAPE;
		parser->budget = ESCAPE_BUDGET;
		memset(&parser->args, 0, sizeof(parser->args));
		break;
	case '\b':
		textlcd_screen_backspace(screen);
		break;
	case '\f':
		textlcd_screen_clear(screen);
		break;
	case '\n':
		textlcd_screen_newline(screen);
		break;
	case '\r':
		textlcd_screen_return(screen);
		break;
	case '\t':
		textlcd_screen_put(screen, ' ');
		break;
	default:
		if (is_character(screen->encoding, byte))
			textlcd_screen_put(screen, byte);
		else if (screen->encoding == TEXTLCD_UTF8 && utf8_length(byte))
			utf8_add(&parser->partial, screen, byte);
		else
			textlcd_screen_put_raw(screen, &byte, 1);
	}
}

/* Whether @byte is part of the escape under way; if not, that escape is given up. */
static bool continues_escape(enum textlcd_parser_state state, u8 byte)
{
	switch (state) {
	case TEXTLCD_TEXT:
		return false;
	case TEXTLCD_AFTER_SGR:
		return byte == ASCII_SHIFT_IN;
	case TEXTLCD_OSC:
	case TEXTLCD_STRING:
	case TEXTLCD_CHARLCD_GOTO:
	case TEXTLCD_CHARLCD_GLYPH:
		return byte != '\n' && byte != TEXTLCD_ESC;
	default:
		return is_printable_ascii(byte);
	}
}

/* How many of @bytes are ASCII text with nothing unfinished before it, as most are */
static size_t count_plain(const struct textlcd_parser *parser, const struct textlcd_screen *screen,
			  const u8 *bytes, size_t len)
{
	size_t count = 0;

	if (parser->state != TEXTLCD_TEXT || parser->partial.len || screen->encoding == TEXTLCD_RAW)
		return 0;
	while (count < len && is_printable_ascii(bytes[count]))
		count++;

	return count;
}

/**
 * textlcd_parse() - apply the next part of a stream
 * @parser: the stream
 * @screen: is edited
 * @bytes: any bytes at all, cut anywhere
 * @len: how many
 */
void textlcd_parse(struct textlcd_parser *parser, struct textlcd_screen *screen,
		   const u8 *bytes, size_t len)
{
	const u8 *end = bytes + len;

	while (bytes < end) {
		size_t plain = count_plain(parser, screen, bytes, end - bytes);
		u8 byte;

		if (plain) {
			textlcd_screen_put_ascii(screen, bytes, plain);
			bytes += plain;
			continue;
		}

		byte = *bytes++;
		if (!continues_escape(parser->state, byte)) {
			parser->state = TEXTLCD_TEXT;
			parse_text(parser, screen, byte);
			continue;
		}

		parser->budget--;
		if (parser->state >= TEXTLCD_CHARLCD)
			parser->state = textlcd_parse_charlcd(parser, screen, byte);
		else
			parser->state = textlcd_parse_vt100(parser, screen, byte);
		if (!parser->budget)
			parser->state = TEXTLCD_TEXT;
	}
}

/**
 * textlcd_parse_message() - make a new screen that shows a message of the driver's
 * @screen: filled in
 * @columns: its width
 * @rows: its height
 * @text: one or two lines; a screen with one row shows only the first
 */
void textlcd_parse_message(struct textlcd_screen *screen, unsigned int columns, unsigned int rows,
			   const char *text)
{
	size_t len = rows > 1 ? strlen(text) : strcspn(text, "\n");
	struct textlcd_parser parser = {};

	textlcd_screen_init(screen, columns, rows);
	textlcd_parse(&parser, screen, text, len);
}

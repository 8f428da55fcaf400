// SPDX-License-Identifier: GPL-2.0-only
/* The parser for text, UTF-8 and control characters. Escapes go to escape-*.c. No I/O. */

#include <linux/string.h>

#include "escape.h"
#include "parser.h"

#define ASCII_SHIFT_IN		0x0f
#define ASCII_DEL		0x7f
#define LATIN1_FIRST		0xa0

/* An escape is abandoned after this many bytes, which is enough for any colour sequence. */
#define ESCAPE_MAX_LEN		128

#define UTF8_TAIL_FIRST		0x80
#define UTF8_TAIL_LAST		0xbf
#define UTF8_TAIL_BITS		6

static bool textlcd_is_printable_ascii(u8 byte)
{
	return byte >= ' ' && byte < ASCII_DEL;
}

/*
 * Whether @byte is the Unicode character of the same number. In Latin-1 even the
 * soft hyphen takes a cell, since its writers lay their rows out by counting bytes.
 */
static bool textlcd_is_character(enum textlcd_encoding encoding, u8 byte)
{
	if (textlcd_is_printable_ascii(byte))
		return encoding != TEXTLCD_RAW;

	return encoding == TEXTLCD_LATIN1 && byte >= LATIN1_FIRST;
}

/* Returns the length of the multi-byte character that @lead starts, or 0 if it starts none. */
static unsigned int textlcd_utf8_length(u8 lead)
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

static bool textlcd_utf8_continues(const struct textlcd_utf8 *partial, u8 byte)
{
	if (byte < UTF8_TAIL_FIRST || byte > UTF8_TAIL_LAST)
		return false;
	if (partial->len > 1)
		return true;

	switch (partial->bytes[0]) {
	case 0xe0:
		return byte >= 0xa0;	/* lower would be overlong */
	case 0xed:
		return byte < 0xa0;	/* higher would be a surrogate */
	case 0xf0:
		return byte >= 0x90;	/* lower would be overlong */
	case 0xf4:
		return byte < 0x90;	/* higher would be past U+10FFFF */
	default:
		return true;
	}
}

static void textlcd_utf8_add(struct textlcd_utf8 *partial, struct textlcd_screen *screen, u8 byte)
{
	unsigned int i;
	u32 ch;

	partial->bytes[partial->len++] = byte;
	if (partial->len < textlcd_utf8_length(partial->bytes[0]))
		return;

	ch = partial->bytes[0] & (ASCII_DEL >> partial->len);
	for (i = 1; i < partial->len; i++)
		ch = ch << UTF8_TAIL_BITS | (partial->bytes[i] - UTF8_TAIL_FIRST);
	partial->len = 0;

	textlcd_screen_put_unicode(screen, ch);
}

/**
 * textlcd_parse_yield() - prepare for a write from another stream
 * @parser: the stream that wrote last
 * @screen: the screen
 *
 * The other stream may move the cursor. So if this one stopped in the middle of a
 * character, those bytes are put on the screen now, as raw character codes.
 */
void textlcd_parse_yield(struct textlcd_parser *parser, struct textlcd_screen *screen)
{
	if (!parser->partial.len || parser->yielded)
		return;

	parser->yielded = true;
	parser->partial_at = screen->cursor;
	textlcd_screen_put_raw(screen, parser->partial.bytes, parser->partial.len);
}

/* The rest of the character has come after all, so the raw codes are removed again. */
static void textlcd_undo_yield(struct textlcd_parser *parser, struct textlcd_screen *screen)
{
	if (!parser->yielded)
		return;

	parser->yielded = false;
	screen->cursor = parser->partial_at;
	textlcd_screen_undo_chars(screen, parser->partial.len);
}

/**
 * textlcd_parse_end() - give up on an unfinished character
 * @parser: the stream, which has ended or has gone on with something else
 * @screen: gets the character's bytes as raw codes
 */
void textlcd_parse_end(struct textlcd_parser *parser, struct textlcd_screen *screen)
{
	textlcd_parse_yield(parser, screen);
	parser->yielded = false;
	parser->partial.len = 0;
}

static void textlcd_parse_text(struct textlcd_parser *parser, struct textlcd_screen *screen,
			       u8 byte)
{
	if (parser->partial.len) {
		if (textlcd_utf8_continues(&parser->partial, byte)) {
			textlcd_undo_yield(parser, screen);
			textlcd_utf8_add(&parser->partial, screen, byte);
			return;
		}
		textlcd_parse_end(parser, screen);
	}

	switch (byte) {
	case TEXTLCD_ESC:
		parser->state = TEXTLCD_ESCAPE;
		parser->bytes_left = ESCAPE_MAX_LEN;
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
		if (textlcd_is_character(screen->encoding, byte))
			textlcd_screen_put(screen, byte);
		else if (screen->encoding == TEXTLCD_UTF8 && textlcd_utf8_length(byte))
			textlcd_utf8_add(&parser->partial, screen, byte);
		else
			textlcd_screen_put_raw(screen, &byte, 1);
	}
}

/* Whether @byte belongs to the escape in progress. If it does not, the escape is abandoned. */
static bool textlcd_continues_escape(enum textlcd_parser_state state, u8 byte)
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
		return textlcd_is_printable_ascii(byte);
	}
}

/* Returns how many of @bytes can take the fast path for plain ASCII. */
static size_t textlcd_count_ascii(const struct textlcd_parser *parser,
				  const struct textlcd_screen *screen, const u8 *bytes, size_t len)
{
	size_t count = 0;

	if (parser->state != TEXTLCD_TEXT || parser->partial.len || screen->encoding == TEXTLCD_RAW)
		return 0;
	while (count < len && textlcd_is_printable_ascii(bytes[count]))
		count++;

	return count;
}

/**
 * textlcd_parse() - apply the next part of a stream
 * @parser: the stream
 * @screen: the screen to edit
 * @bytes: any bytes; they may start or end in the middle of a character or an escape
 * @len: how many
 */
void textlcd_parse(struct textlcd_parser *parser, struct textlcd_screen *screen,
		   const u8 *bytes, size_t len)
{
	const u8 *end = bytes + len;

	while (bytes < end) {
		size_t plain = textlcd_count_ascii(parser, screen, bytes, end - bytes);
		u8 byte;

		if (plain) {
			textlcd_screen_put_ascii(screen, bytes, plain);
			bytes += plain;
			continue;
		}

		byte = *bytes++;
		if (!textlcd_continues_escape(parser->state, byte)) {
			parser->state = TEXTLCD_TEXT;
			textlcd_parse_text(parser, screen, byte);
			continue;
		}

		parser->bytes_left--;
		if (parser->state >= TEXTLCD_CHARLCD)
			parser->state = textlcd_parse_charlcd(parser, screen, byte);
		else
			parser->state = textlcd_parse_vt100(parser, screen, byte);
		if (!parser->bytes_left)
			parser->state = TEXTLCD_TEXT;
	}
}

/**
 * textlcd_parse_message() - make a new screen that shows a message of the driver's
 * @screen: filled in
 * @columns: its width
 * @rows: its height
 * @text: its lines; those that the screen has no row for are dropped
 */
void textlcd_parse_message(struct textlcd_screen *screen, unsigned int columns, unsigned int rows,
			   const char *text)
{
	size_t len = strcspn(text, "\n");
	struct textlcd_parser parser = {};
	unsigned int row;

	for (row = 1; row < rows && text[len]; row++)
		len += 1 + strcspn(text + len + 1, "\n");

	textlcd_screen_init(screen, columns, rows);
	textlcd_parse(&parser, screen, text, len);
	textlcd_parse_end(&parser, screen);
}

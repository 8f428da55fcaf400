// SPDX-License-Identifier: GPL-2.0-only
/* Cuts a line of text into cells, none of which can act as a control or an escape. */

#include <iconv.h>

#include "command.h"
#include "text/line.h"

#define ESCAPE		0x1b
#define SOFT_HYPHEN	0xad
#define TAB_WIDTH	4
#define FIRST_SURROGATE	0xd800
#define LAST_SURROGATE	0xdfff
#define LAST_CODE_POINT	0x10ffff
#define JOINER		0x200d
#define VOICED_MARK	0x3099
#define P_SOUND_MARK	0x309a

/* The driver shows each of these kana in two cells: the plain kana, then its mark. */
static const struct {
	const wchar_t *marked;
	const wchar_t *plain;
	wchar_t mark;
} kana[] = {
	{ L"がぎぐげござじずぜぞだぢづでどばびぶべぼゔゞ",
	  L"かきくけこさしすせそたちつてとはひふへほうゝ", VOICED_MARK },
	{ L"ガギグゲゴザジズゼゾダヂヅデドバビブベボヴヾ",
	  L"カキクケコサシスセソタチツテトハヒフヘホウヽ", VOICED_MARK },
	{ L"ヷヸヹヺ", L"ワヰヱヲ", VOICED_MARK },
	{ L"ぱぴぷぺぽパピプペポ", L"はひふへほハヒフヘホ", P_SOUND_MARK },
};

static bool is_control(wchar_t c)
{
	return c < ' ' || (c >= 0x7f && c < 0xa0);
}

/* Encodings such as UCS-4 can carry numbers that UTF-8 cannot. */
static bool is_unicode(wchar_t c)
{
	return c <= LAST_CODE_POINT && (c < FIRST_SURROGATE || c > LAST_SURROGATE);
}

/* The combining marks that the driver can join to a letter. */
static bool is_accent(wchar_t c)
{
	return c >= 0x0300 && c <= 0x036f;
}

static bool is_skin_tone(wchar_t c)
{
	return c >= 0x1f3fb && c <= 0x1f3ff;
}

/* Two of these make a flag. */
static bool is_flag_letter(wchar_t c)
{
	return c >= 0x1f1e6 && c <= 0x1f1ff;
}

/* The blocks that emoji come from */
static bool is_pictograph(wchar_t c)
{
	return (c >= 0x2190 && c <= 0x2bff) || (c >= 0x1f000 && c <= 0x1faff);
}

static bool is_invisible(wchar_t c)
{
	if (c == VOICED_MARK || c == P_SOUND_MARK)
		return false;
	return c == SOFT_HYPHEN || is_skin_tone(c) || !wcwidth(c);
}

/* Returns the length of the colour sequence with which @text starts, or 0. */
static size_t colour_length(const wchar_t *text)
{
	size_t length;

	if (text[0] != ESCAPE)
		return 0;
	/* "tput sgr0" sends this with its colour, and grep an ESC[K. */
	if (text[1] == '(' && text[2] == 'B')
		return 3;
	if (text[1] != '[')
		return 0;
	length = 2 + wcsspn(text + 2, L"0123456789;:");
	return text[length] == 'm' || text[length] == 'K' ? length + 1 : 0;
}

/* wcrtomb() would need a UTF-8 locale to be installed. Extra accents are dropped. */
static void cell_append(struct cell *cell, wchar_t c)
{
	static iconv_t encoder;
	char *in = (char *)&c, *out = cell->bytes + cell->size;
	size_t size = sizeof(c), room = sizeof(cell->bytes) - cell->size;

	if (c < 0x80 && room) {
		cell->bytes[cell->size++] = c;
		return;
	}
	if (!encoder)
		encoder = iconv_open("UTF-8", "WCHAR_T");
	if (encoder == (iconv_t)-1)
		err(EXIT_FAILURE, "converting to UTF-8");
	iconv(encoder, &in, &size, &out, &room);
	cell->size = out - cell->bytes;
}

static void line_append(struct line *line, wchar_t c)
{
	cell_append(&line->cells[line->width++], c);
}

static void append_visible(struct line *line, wchar_t c)
{
	for (size_t i = 0; c >= L'ぁ' && i < ARRAY_SIZE(kana); i++) {
		const wchar_t *marked = wcschr(kana[i].marked, c);

		if (marked) {
			line_append(line, kana[i].plain[marked - kana[i].marked]);
			c = kana[i].mark;
		}
	}
	line_append(line, is_control(c) || !is_unicode(c) ? '?' : c);
}

static wchar_t after_backslash(wchar_t c)
{
	if (c >= '0' && c < '0' + USER_GLYPHS)
		return c - '0';
	if (c != '\\')
		usage_error("with --glyphs, a backslash must be followed by 0 to 7 or a backslash");
	return c;
}

struct line line_from_text(const wchar_t *text, bool with_glyphs)
{
	struct line line = { allocate(wcslen(text) * TAB_WIDTH, sizeof(struct cell)), 0 };
	wchar_t last = 0;

	for (; *text; text++) {
		size_t colour = colour_length(text);

		if (colour) {
			text += colour - 1;
		} else if (*text == '\t') {
			do
				line_append(&line, ' ');
			while (line.width % TAB_WIDTH);
		} else if (*text == '\\' && with_glyphs) {
			line_append(&line, after_backslash(*++text));
		} else if (is_accent(*text)) {
			if (line.width)
				cell_append(&line.cells[line.width - 1], *text);
		} else if (is_flag_letter(text[0]) && is_flag_letter(text[1])) {
			line_append(&line, *text);
			cell_append(&line.cells[line.width - 1], *++text);
		} else if (*text == JOINER && is_pictograph(last) && is_pictograph(text[1])) {
			/* A sequence of emoji takes the cell of its first. */
			text++;
		} else if (!is_invisible(*text)) {
			append_visible(&line, *text);
			last = *text;
		}
	}

	while (line.width && line.cells[line.width - 1].bytes[0] == ' ')
		line.width--;
	return line;
}

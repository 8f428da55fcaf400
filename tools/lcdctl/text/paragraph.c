// SPDX-License-Identifier: GPL-2.0-only
/* Cuts a line of input into clusters, none of which can act as a control or an escape. */

#include "text/page.h"
#include "text/paragraph.h"

#define DELETE			0x7f
#define NO_BREAK_SPACE		0xa0
#define IDEOGRAPHIC_SPACE	0x3000

static bool is_control(wchar_t c)
{
	return (c < ' ' && c != '\t') || (c >= DELETE && c < NO_BREAK_SPACE);
}

/* Returns what the two characters at @text stand for with --glyphs, or 0 if they are no escape. */
static wchar_t glyph_escape(const wchar_t *text)
{
	if (text[0] != '\\')
		return 0;
	if (text[1] >= '0' && text[1] < '0' + USER_GLYPHS)
		return FIRST_USER_GLYPH + text[1] - '0';
	return text[1] == '\\' ? '\\' : 0;
}

bool has_stray_backslash(const wchar_t *text)
{
	for (; (text = wcschr(text, '\\')); text += 2)
		if (!glyph_escape(text))
			return true;
	return false;
}

/* Ligatures are split, because a text display would show only the first letter of each. */
static wchar_t *copy_safely(const wchar_t *text, bool with_glyphs)
{
	wchar_t *copy = allocate(MAX_LIGATURE_LETTERS * wcslen(text) + 1, sizeof(*copy));

	for (wchar_t *to = copy; *text; text++) {
		if (with_glyphs && glyph_escape(text))
			*to++ = glyph_escape(text++);
		else if (is_control(*text))
			*to++ = '?';
		else
			to += unicode_split_ligature(*text, to);
	}
	return copy;
}

void paragraph_init(struct paragraph *paragraph, const wchar_t *text, unsigned int flags)
{
	wchar_t *copy = copy_safely(text, flags & PARAGRAPH_GLYPHS);
	char *starts, *breaks;
	size_t length;

	if (flags & PARAGRAPH_COMPOSE)
		copy = unicode_compose(copy);
	length = wcslen(copy);
	starts = allocate(length, 1);
	breaks = allocate(length, 1);
	unicode_find_clusters(copy, length, starts);
	if (flags & PARAGRAPH_BREAKS)
		unicode_find_breaks(copy, length, breaks);

	*paragraph = (struct paragraph){
		.text = copy,
		.clusters = allocate(length, sizeof(*paragraph->clusters)),
	};
	for (size_t i = 0; i < length; i++) {
		if (!i || starts[i])
			paragraph->clusters[paragraph->count++] = (struct cluster){
				.text = copy + i, .shown = copy[i], .may_start_line = breaks[i],
			};
		paragraph->clusters[paragraph->count - 1].length++;
	}
	free(breaks);
	free(starts);
	bidi_set_levels(paragraph);
}

void paragraph_free(struct paragraph *paragraph)
{
	free(paragraph->clusters);
	free(paragraph->text);
}

int *paragraph_visual_order(const struct paragraph *paragraph, int first, int end)
{
	int *order = allocate(end - first, sizeof(*order));

	for (int i = first; i < end; i++)
		order[i - first] = i;
	if (paragraph->has_levels && end > first)
		bidi_reorder(paragraph, first, end - first, order);
	return order;
}

bool cluster_is_blank(const struct cluster *cluster)
{
	for (int i = 0; i < cluster->length; i++) {
		wchar_t c = cluster->text[i];

		if (c != ' ' && c != '\t' && c != IDEOGRAPHIC_SPACE && !unicode_is_invisible(c))
			return false;
	}
	return true;
}

const char *describe_character(wchar_t c)
{
	static char description[MAX_CELL_BYTES + sizeof(" (U+10FFFF)")];
	size_t size = cell_to_bytes(c, description);

	snprintf(description + size, sizeof(description) - size, " (U+%04X)", (unsigned int)c);
	return description;
}

void quote_line(const wchar_t *text, char *quoted, size_t size)
{
	const char *last = quoted + size - MAX_CELL_BYTES;

	for (; *text && quoted < last; text++)
		quoted += cell_to_bytes(is_control(*text) ? '?' : *text, quoted);
	*quoted = 0;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The properties of characters. libunistring is loaded only for a text that needs it. For other
 * text, and where the library is missing, the answers are those that suit ASCII.
 */

#include <string.h>

#include "text/paragraph.h"
#include "text/unistring.h"

#define SOFT_HYPHEN	0xad
/* Below this, each character is a cluster, is already composed, and runs from left to right. */
#define FIRST_COMBINING	0x300

/* Returns NULL if the text does not need the library, or if it is missing. */
static const struct unistring_ops *library_for(const wchar_t *text, size_t length)
{
	for (size_t i = 0; i < length; i++)
		if (text[i] >= FIRST_COMBINING)
			return unistring_load();
	return NULL;
}

wchar_t *unicode_compose(wchar_t *text)
{
	const struct unistring_ops *library = library_for(text, wcslen(text));

	return library ? library->compose(text) : text;
}

static bool is_ligature(wchar_t c)
{
	return (c >= L'ﬀ' && c <= L'ﬆ') || (c >= L'Ǆ' && c <= L'ǌ') ||
	       (c >= L'Ǳ' && c <= L'ǳ');
}

size_t unicode_split_ligature(wchar_t c, wchar_t letters[MAX_LIGATURE_LETTERS])
{
	const struct unistring_ops *library = is_ligature(c) ? unistring_load() : NULL;

	letters[0] = c;
	return library ? library->split_ligature(c, letters) : 1;
}

void unicode_find_clusters(const wchar_t *text, size_t length, char *starts)
{
	const struct unistring_ops *library = library_for(text, length);

	if (library)
		library->find_clusters(text, length, starts);
	else
		memset(starts, true, length);
}

void unicode_find_breaks(const wchar_t *text, size_t length, char *starts)
{
	const struct unistring_ops *library = unistring_load();

	if (library) {
		library->find_breaks(text, length, starts);
		return;
	}
	for (size_t i = 0; i < length; i++)
		starts[i] = i && text[i - 1] == ' ';
}

bool unicode_is_invisible(wchar_t c)
{
	const struct unistring_ops *library = library_for(&c, 1);

	return library ? library->is_invisible(c) : c == SOFT_HYPHEN;
}

bool unicode_is_right_to_left(wchar_t c)
{
	const struct unistring_ops *library = library_for(&c, 1);

	return library && library->is_right_to_left(c);
}

const char *unicode_script(wchar_t c)
{
	const struct unistring_ops *library = unistring_load();

	return library ? library->script(c) : NULL;
}

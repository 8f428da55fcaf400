// SPDX-License-Identifier: GPL-2.0-only
/* What lcdctl asks of libunistring. The library is loaded only for a text that needs it. */

#include <string.h>
#include <unictype.h>
#include <unigbrk.h>
#include <unilbrk.h>
#include <uninorm.h>
#include <unistring/version.h>

#include "library.h"
#include "text/paragraph.h"

#define SOFT_HYPHEN	0xad
/* Below this, each character is a cluster, is already composed, and runs from left to right. */
#define FIRST_COMBINING	0x300

static struct library unistring = {
	.files = { "libunistring.so.5", "libunistring.so.2" },
	.package = _LIBUNISTRING_VERSION < 0x010100 ? "libunistring2" : "libunistring5",
};

#define CALL(...)	LIBRARY_CALL(&unistring, __VA_ARGS__)

static bool load(void)
{
	return library_load_or_warn(&unistring, "accents, scripts and line breaks may be wrong");
}

static bool needs_library(const wchar_t *text, size_t length)
{
	for (size_t i = 0; i < length; i++)
		if (text[i] >= FIRST_COMBINING)
			return load();
	return false;
}

wchar_t *unicode_compose(wchar_t *text)
{
	size_t length = wcslen(text);
	uint32_t *composed;

	if (!needs_library(text, length))
		return text;
	composed = CALL(u32_normalize, library_symbol(&unistring, "uninorm_nfc"),
			(const uint32_t *)text, length + 1, NULL, &length);
	if (!composed)
		fail("out of memory");
	free(text);
	return (wchar_t *)composed;
}

void unicode_find_clusters(const wchar_t *text, size_t length, char *starts)
{
	if (needs_library(text, length))
		CALL(u32_grapheme_breaks, (const uint32_t *)text, length, starts);
	else
		memset(starts, true, length);
}

static bool is_hangul(wchar_t c)
{
	return c >= L'가' && c <= L'힣';
}

void unicode_find_breaks(const wchar_t *text, size_t length, char *starts)
{
	if (!load()) {
		for (size_t i = 0; i < length; i++)
			starts[i] = i && text[i - 1] == ' ';
		return;
	}
	CALL(u32_possible_linebreaks, (const uint32_t *)text, length, "UTF-8", starts);
	for (size_t i = 0; i < length; i++) {
		/* Unicode allows a break inside a Korean word, but its spaces read better. */
		bool inside_word = i && is_hangul(text[i - 1]) && is_hangul(text[i]);

		starts[i] = starts[i] == UC_BREAK_POSSIBLE && !inside_word;
	}
}

bool unicode_is_invisible(wchar_t c)
{
	if (needs_library(&c, 1))
		return CALL(uc_is_property_default_ignorable_code_point, c);
	return c == SOFT_HYPHEN;
}

bool unicode_is_right_to_left(wchar_t c)
{
	int class;

	if (!needs_library(&c, 1))
		return false;
	class = CALL(uc_bidi_class, c);
	return class == UC_BIDI_R || class == UC_BIDI_AL || class == UC_BIDI_RLE ||
	       class == UC_BIDI_RLO || class == UC_BIDI_RLI;
}

const char *unicode_script(wchar_t c)
{
	const uc_script_t *script;

	if (!load() || !CALL(uc_is_property_alphabetic, c))
		return NULL;
	script = CALL(uc_script, c);
	return script && strcmp(script->name, "Common") ? script->name : NULL;
}

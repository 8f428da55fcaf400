// SPDX-License-Identifier: GPL-2.0-only
/* Looks up the properties of characters, through libunistring. */

#include <string.h>
#include <unictype.h>
#include <unigbrk.h>
#include <unilbrk.h>
#include <uninorm.h>
#include <unistring/version.h>

#include "library.h"
#include "text/unistring.h"
#include "util.h"

static struct library unistring = {
	.files = { "libunistring.so.5", "libunistring.so.2" },
	.package = _LIBUNISTRING_VERSION < 0x010100 ? "libunistring2" : "libunistring5",
};

#define CALL(...)	LIBRARY_CALL(&unistring, __VA_ARGS__)

static wchar_t *compose(wchar_t *text)
{
	size_t length = wcslen(text);
	uint32_t *composed;

	composed = CALL(u32_normalize, library_symbol(&unistring, "uninorm_nfc"),
			(const uint32_t *)text, length + 1, NULL, &length);
	if (!composed)
		fail("out of memory");
	free(text);
	return (wchar_t *)composed;
}

static size_t split_ligature(wchar_t c, wchar_t *letters)
{
	ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
	int kind, count = CALL(uc_decomposition, c, &kind, parts);

	wmemcpy(letters, (wchar_t *)parts, count);
	return count;
}

static void find_clusters(const wchar_t *text, size_t length, char *starts)
{
	CALL(u32_grapheme_breaks, (const uint32_t *)text, length, starts);
}

static bool is_hangul(wchar_t c)
{
	return c >= L'가' && c <= L'힣';
}

static void find_breaks(const wchar_t *text, size_t length, char *starts)
{
	CALL(u32_possible_linebreaks, (const uint32_t *)text, length, "UTF-8", starts);
	for (size_t i = 0; i < length; i++) {
		/* Unicode allows a break inside a Korean word, but its spaces read better. */
		bool inside_word = i && is_hangul(text[i - 1]) && is_hangul(text[i]);

		starts[i] = starts[i] == UC_BREAK_POSSIBLE && !inside_word;
	}
}

static bool is_invisible(wchar_t c)
{
	return CALL(uc_is_property_default_ignorable_code_point, c);
}

static bool is_right_to_left(wchar_t c)
{
	int class = CALL(uc_bidi_class, c);

	return class == UC_BIDI_R || class == UC_BIDI_AL || class == UC_BIDI_RLE ||
	       class == UC_BIDI_RLO || class == UC_BIDI_RLI;
}

static const char *script_of(wchar_t c)
{
	const uc_script_t *script;

	if (!CALL(uc_is_property_alphabetic, c))
		return NULL;
	script = CALL(uc_script, c);
	return script && strcmp(script->name, "Common") ? script->name : NULL;
}

const struct unistring_ops *unistring_load(void)
{
	static const struct unistring_ops ops = {
		.compose = compose,
		.split_ligature = split_ligature,
		.find_clusters = find_clusters,
		.find_breaks = find_breaks,
		.is_invisible = is_invisible,
		.is_right_to_left = is_right_to_left,
		.script = script_of,
	};

	return library_load_or_warn(&unistring, WITHOUT_UNISTRING) ? &ops : NULL;
}

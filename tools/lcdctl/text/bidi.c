// SPDX-License-Identifier: GPL-2.0-only
/*
 * Puts right-to-left text in the order in which it is seen, through FriBidi. The algorithm runs on
 * the first character of each cluster, so that accents stay with their letters.
 */

#include <fribidi/fribidi.h>
#include <string.h>

#include "library.h"
#include "text/paragraph.h"

#define RIGHT_TO_LEFT_LEVEL	1

static struct library fribidi = {
	.files = { "libfribidi.so.0" },
	.package = "libfribidi0",
};

#define CALL(...)	LIBRARY_CALL(&fribidi, __VA_ARGS__)

static bool is_needed(const struct paragraph *paragraph)
{
	for (int i = 0; i < paragraph->count; i++)
		if (unicode_is_right_to_left(paragraph->clusters[i].text[0]))
			return library_load_or_warn(&fribidi, "right-to-left text reads backwards");
	return false;
}

static FriBidiCharType *get_types(const struct cluster *clusters, int count)
{
	FriBidiCharType *types = allocate(count, sizeof(*types));

	for (int i = 0; i < count; i++)
		types[i] = CALL(fribidi_get_bidi_type, clusters[i].text[0]);
	return types;
}

void bidi_set_levels(struct paragraph *paragraph)
{
	FriBidiParType direction = FRIBIDI_PAR_ON;
	struct cluster *clusters = paragraph->clusters;
	int count = paragraph->count;
	FriBidiBracketType *brackets;
	FriBidiCharType *types;
	FriBidiLevel *levels;

	if (!is_needed(paragraph))
		return;
	types = get_types(clusters, count);
	brackets = allocate(count, sizeof(*brackets));
	levels = allocate(count, sizeof(*levels));
	for (int i = 0; i < count; i++)
		brackets[i] = CALL(fribidi_get_bracket, clusters[i].text[0]);
	if (!CALL(fribidi_get_par_embedding_levels_ex, types, brackets, count, &direction, levels))
		fail("out of memory");

	paragraph->has_levels = true;
	paragraph->right_to_left = FRIBIDI_IS_RTL(direction);
	for (int i = 0; i < count; i++) {
		FriBidiChar mirrored;

		clusters[i].level = levels[i];
		if (FRIBIDI_LEVEL_IS_RTL(levels[i]) &&
		    CALL(fribidi_get_mirror_char, clusters[i].shown, &mirrored))
			clusters[i].shown = mirrored;
	}
	free(levels);
	free(brackets);
	free(types);
}

void bidi_reorder(const struct paragraph *paragraph, int first, int count, int *order)
{
	FriBidiParType direction = paragraph->right_to_left ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;
	FriBidiCharType *types = get_types(paragraph->clusters + first, count);
	FriBidiLevel *levels = allocate(count, sizeof(*levels));

	for (int i = 0; i < count; i++)
		levels[i] = paragraph->clusters[first + i].level;
	if (!CALL(fribidi_reorder_line, 0, types, count, 0, direction, levels, NULL, order))
		fail("out of memory");
	free(levels);
	free(types);
}

void bidi_join_arabic(wchar_t *text, int length)
{
	const FriBidiFlags flags = FRIBIDI_FLAG_SHAPE_ARAB_PRES | FRIBIDI_FLAG_SHAPE_ARAB_LIGA;
	FriBidiArabicProp *joins = allocate(length, sizeof(*joins));
	FriBidiCharType *types = allocate(length, sizeof(*types));
	FriBidiLevel *levels = allocate(length, sizeof(*levels));
	FriBidiChar *characters = (FriBidiChar *)text;

	memset(levels, RIGHT_TO_LEFT_LEVEL, length);
	CALL(fribidi_get_bidi_types, characters, length, types);
	CALL(fribidi_get_joining_types, characters, length, joins);
	CALL(fribidi_join_arabic, types, length, levels, joins);
	CALL(fribidi_shape_arabic, flags, levels, length, joins, characters);
	free(levels);
	free(types);
	free(joins);
}

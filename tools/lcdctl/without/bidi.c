// SPDX-License-Identifier: GPL-2.0-only
/* Replaces text/bidi.c in a build without FriBidi. All text stays in the order given. */

#include "library.h"
#include "text/paragraph.h"

void bidi_set_levels(struct paragraph *paragraph)
{
	static bool warned;

	for (int i = 0; i < paragraph->count && !warned; i++) {
		if (!unicode_is_right_to_left(paragraph->clusters[i].text[0]))
			continue;
		warnx("right-to-left text reads backwards; %s",
		      library_left_out("FriBidi", "libfribidi-dev", "WITH_FRIBIDI"));
		warned = true;
	}
}

void bidi_reorder(const struct paragraph *paragraph, int first, int count, int *order)
{
}

void bidi_join_arabic(wchar_t *text, int length)
{
}

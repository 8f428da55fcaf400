// SPDX-License-Identifier: GPL-2.0-only
/* Replaces text/pango.c in a build without Pango. To lcdctl, the system then has no fonts. */

#include "library.h"
#include "text/font.h"

struct system_font *system_font_open(const char *name)
{
	return NULL;
}

struct system_font *system_font_default(void)
{
	return NULL;
}

struct system_font *system_font_japanese(void)
{
	return NULL;
}

bool system_font_has(struct system_font *font, wchar_t c, bool or_any)
{
	return false;
}

/* No caller can have a font to draw with. */
struct glyph system_font_draw(struct system_font *font, const wchar_t *text, size_t length,
			      bool right_to_left)
{
	abort();
}

const char *system_font_advice(const char *otherwise)
{
	return library_left_out("Pango", "libpango1.0-dev", "WITH_PANGO");
}

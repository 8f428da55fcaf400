// SPDX-License-Identifier: GPL-2.0-only
/* Draws text in the system's fonts, one bit a dot, through Pango, fontconfig and FreeType. */

#include <pango/pangofc-fontmap.h>
#include <pango/pangoft2.h>
#include <string.h>

#include "library.h"
#include "text/font.h"

#define DEFAULT_FAMILY		"Unifont"
/* This part of Unifont has the emoji, and all else beyond U+FFFF. */
#define DEFAULT_UPPER_FAMILY	"Unifont Upper"
#define DEFAULT_SIZE		16
#define JAPANESE_FONT		"MisakiGothic 8"
#define MAX_SIZE		128

#define ARABIC_LAM		0x0644
#define LEFT_TO_RIGHT_OVERRIDE	0x202d
#define RIGHT_TO_LEFT_OVERRIDE	0x202e
#define HALF_INTENSITY		128

static struct library pango = {
	.files = { "libpangoft2-1.0.so.0" },
	.package = "libpangoft2-1.0-0",
};

#define CALL(...)	LIBRARY_CALL(&pango, __VA_ARGS__)

/**
 * struct pango_state - Pango's objects for one system font
 * @font: the font itself
 * @fontset: that font, followed by those that stand in for it
 * @layout: the layout that draws with @fontset
 */
struct pango_state {
	PangoFont *font;
	PangoFontset *fontset;
	PangoLayout *layout;
};

static PangoFontMap *font_map;
static PangoContext *context;
static bool private_use_font_is_named;

static void set_flag(FcPattern *pattern, const char *name, bool value)
{
	CALL(FcPatternDel, pattern, name);
	CALL(FcPatternAddBool, pattern, name, value);
}

/* This has the last word on each request for a font, after the system's configuration. */
static void adjust_request(FcPattern *pattern, void *unused)
{
	FcBool colour;

	/* For an emoji Pango asks for a colour font, which it cannot draw in one bit a dot. */
	if (CALL(FcPatternGetBool, pattern, FC_COLOR, 0, &colour) == FcResultMatch && colour) {
		CALL(FcPatternDel, pattern, FC_LANG);
		CALL(FcPatternDel, pattern, FC_FAMILY);
		CALL(FcPatternAddString, pattern, FC_FAMILY, (const FcChar8 *)DEFAULT_FAMILY);
		CALL(FcPatternAddString, pattern, FC_FAMILY, (const FcChar8 *)DEFAULT_UPPER_FAMILY);
	}
	set_flag(pattern, FC_COLOR, false);
	set_flag(pattern, FC_ANTIALIAS, false);
}

/*
 * Two fonts of Unifont's package fill the private use area, one with invented scripts and one with
 * boxes. They would silently stand in for a program's own sign, such as an arrow of Powerline.
 */
static void hide_private_use_fonts(void)
{
	const char *globs = "<glob>*/unifont_csur.*</glob><glob>*/unifont_sample.*</glob>";
	const char *choice = format("<selectfont><rejectfont>%s</rejectfont></selectfont>", globs);
	const char *rule = format("<fontconfig>%s</fontconfig>", choice);
	FcConfig *config = CALL(FcInitLoadConfig);

	if (config && CALL(FcConfigParseAndLoadFromMemory, config, (const FcChar8 *)rule, true))
		CALL(FcConfigSetCurrent, config);
}

static bool start_pango(void)
{
	if (context)
		return true;
	if (!library_load(&pango))
		return false;
	if (!private_use_font_is_named)
		hide_private_use_fonts();
	font_map = CALL(pango_ft2_font_map_new);
	CALL(pango_fc_font_map_set_default_substitute, (PangoFcFontMap *)font_map, adjust_request,
	     NULL, NULL);
	context = CALL(pango_font_map_create_context, font_map);
	return true;
}

/* Returns the shortest name of an installed family that starts with @start, or NULL. */
static const char *find_family(const char *start)
{
	PangoFontFamily **families;
	const char *best = NULL;
	int count;

	CALL(pango_font_map_list_families, font_map, &families, &count);
	for (int i = 0; i < count; i++) {
		const char *name = CALL(pango_font_family_get_name, families[i]);

		if (strncasecmp(name, start, strlen(start)))
			continue;
		if (!best || strlen(name) < strlen(best))
			best = name;
	}
	CALL(g_free, families);
	return best;
}

/*
 * Unifont has no rules for joining Arabic, so HarfBuzz makes up its own. In version 6.0, which is
 * Debian 12's, its ligatures replace common letters by wrong ones. So they are switched off for
 * Unifont, and for a font that would fall back on it, and the caller joins the letters instead.
 */
static void avoid_wrong_ligatures(struct system_font *font, PangoFontDescription *description)
{
	const char *family = CALL(pango_font_description_get_family, description);
	PangoAttribute *no_ligatures;
	PangoAttrList *attributes;

	if (!starts_with(family, DEFAULT_FAMILY) && system_font_has(font, ARABIC_LAM, false))
		return;
	attributes = CALL(pango_attr_list_new);
	no_ligatures = CALL(pango_attr_font_features_new, "rlig=0");
	CALL(pango_attr_list_insert, attributes, no_ligatures);
	CALL(pango_layout_set_attributes, font->pango->layout, attributes);
	font->needs_joined_forms = true;
}

/* Returns NULL if the system has no font at all. */
static struct system_font *load_font(PangoFontDescription *description, double size)
{
	PangoLanguage *language = CALL(pango_language_get_default);
	struct pango_state *state = allocate(1, sizeof(*state));
	struct system_font *font = allocate(1, sizeof(*font));
	PangoLayoutLine *line;
	PangoRectangle box;

	CALL(pango_font_description_set_absolute_size, description, size * PANGO_SCALE);
	state->font = CALL(pango_context_load_font, context, description);
	if (!state->font)
		return NULL;
	state->fontset = CALL(pango_context_load_fontset, context, description, language);
	state->layout = CALL(pango_layout_new, context);
	CALL(pango_layout_set_font_description, state->layout, description);
	CALL(pango_layout_set_auto_dir, state->layout, false);

	CALL(pango_layout_set_text, state->layout, "0", 1);
	line = CALL(pango_layout_get_line_readonly, state->layout, 0);
	CALL(pango_layout_line_get_pixel_extents, line, NULL, &box);
	font->height = MAX(box.height, 1);
	font->ascent = -box.y;
	font->digit_width = MAX(box.width, 1);
	font->pango = state;
	avoid_wrong_ligatures(font, description);
	return font;
}

struct system_font *system_font_open(const char *name)
{
	PangoFontDescription *description;
	const char *family;
	double size;

	private_use_font_is_named = strcasestr(name, "Unifont CSUR");
	if (!start_pango())
		return NULL;
	description = CALL(pango_font_description_from_string, name);
	size = (double)CALL(pango_font_description_get_size, description) / PANGO_SCALE;
	family = CALL(pango_font_description_get_family, description);
	if (family)
		family = find_family(family);
	if (!family)
		return NULL;
	CALL(pango_font_description_set_family, description,
	     format("%s," DEFAULT_FAMILY "," DEFAULT_UPPER_FAMILY, family));
	return load_font(description, size ? MIN(size, MAX_SIZE) : DEFAULT_SIZE);
}

struct system_font *system_font_default(void)
{
	static struct system_font *font;
	static bool tried;

	if (tried || !start_pango())
		return font;
	tried = true;
	font = load_font(CALL(pango_font_description_from_string,
			      DEFAULT_FAMILY "," DEFAULT_UPPER_FAMILY), DEFAULT_SIZE);
	/* A font that stands in for Unifont must fit the same rows, whatever its line spacing. */
	if (font && font->height > DEFAULT_SIZE) {
		font->ascent = font->ascent * DEFAULT_SIZE / font->height;
		font->height = DEFAULT_SIZE;
	}
	return font;
}

struct system_font *system_font_japanese(void)
{
	static struct system_font *font;
	static bool tried;

	if (!tried)
		font = system_font_open(JAPANESE_FONT);
	tried = true;
	return font;
}

bool system_font_has(struct system_font *font, wchar_t c, bool or_any)
{
	PangoFont *best;
	bool found;

	if (CALL(pango_font_has_char, font->pango->font, c))
		return true;
	if (!or_any)
		return false;
	best = CALL(pango_fontset_get_font, font->pango->fontset, c);
	if (!best)
		return false;
	found = CALL(pango_font_has_char, best, c);
	CALL(g_object_unref, best);
	return found;
}

/* The paragraph has already settled the direction, so an override keeps Pango from guessing it. */
static PangoLayoutLine *shape(PangoLayout *layout, const wchar_t *text, size_t length,
			      bool right_to_left)
{
	char *utf8 = allocate(length + 1, MAX_CELL_BYTES);
	int size;

	size = CALL(g_unichar_to_utf8,
		    right_to_left ? RIGHT_TO_LEFT_OVERRIDE : LEFT_TO_RIGHT_OVERRIDE, utf8);
	for (size_t i = 0; i < length; i++)
		size += CALL(g_unichar_to_utf8, text[i], utf8 + size);
	CALL(pango_layout_set_text, layout, utf8, size);
	free(utf8);
	return CALL(pango_layout_get_line_readonly, layout, 0);
}

struct glyph system_font_draw(struct system_font *font, const wchar_t *text, size_t length,
			      bool right_to_left)
{
	PangoLayoutLine *line = shape(font->pango->layout, text, length, right_to_left);
	FT_Bitmap bitmap = { .num_grays = 256, .pixel_mode = FT_PIXEL_MODE_GRAY };
	PangoRectangle ink, box;
	struct glyph glyph;
	int left, ascent;

	/* Ink that reaches outside the line, such as a stack of accents, moves the text over. */
	CALL(pango_layout_line_get_pixel_extents, line, &ink, &box);
	left = MIN(ink.x, 0);
	ascent = MIN(font->ascent, font->height - (ink.y + ink.height));
	ascent = MAX(ascent, MIN(-ink.y, font->height));
	glyph.raster = raster_of_dots(MAX(box.width, ink.x + ink.width) - left, font->height);
	glyph.ascent = font->ascent;

	bitmap.width = glyph.raster.width;
	bitmap.pitch = glyph.raster.width;
	bitmap.rows = glyph.raster.height;
	bitmap.buffer = allocate(bitmap.rows, bitmap.pitch);
	CALL(pango_ft2_render_layout_line, &bitmap, line, -left, ascent);
	for (unsigned int i = 0; i < bitmap.rows * bitmap.width; i++)
		glyph.raster.dots[i] = bitmap.buffer[i] >= HALF_INTENSITY;
	free(bitmap.buffer);
	return glyph;
}

const char *system_font_advice(const char *otherwise)
{
	if (!start_pango())
		return format("install the packages %s and fonts-unifont", pango.package);
	return find_family(DEFAULT_FAMILY) ? otherwise : "install the package fonts-unifont";
}

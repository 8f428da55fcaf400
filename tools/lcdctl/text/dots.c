// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws clusters as the dots of a panel. Each comes from the first of these that has it: the
 * console font, the signs that a text display can draw, and the system's fonts.
 */

#include "text/charset.h"
#include "text/font.h"
#include "text/paragraph.h"

/* Unifont is designed for 16 dots, and cannot be read when it is scaled to fewer than this. */
#define READABLE_HEIGHT	12

/* A glyph, and where it starts in its line */
struct piece {
	struct glyph glyph;
	int x;
};

/* An emoji sequence shows as its first character, as on a text display. */
static int drawn_length(const struct cluster *cluster)
{
	if (cluster->length > 1 && textlcd_kind(cluster->text[0]) == TEXTLCD_PICTOGRAPH)
		return 1;
	return cluster->length;
}

static int count_visible(const struct cluster *cluster)
{
	int count = 0;

	for (int i = 0; i < drawn_length(cluster); i++)
		count += !unicode_is_invisible(cluster->text[i]);
	return count;
}

/* Takes @c for the cluster if the console font or the signs have it within @height dots. */
static bool use_small_glyph(const struct canvas *canvas, struct cluster *cluster, wchar_t c,
			    int height)
{
	const struct psf *font = canvas->console_font;

	if (font && !psf_has(font, c) && psf_has(font, textlcd_shape(c)))
		c = textlcd_shape(c);
	if (font && psf_has(font, c))
		cluster->source = FROM_CONSOLE_FONT;
	else if (sign_height(canvas, c) && sign_height(canvas, c) <= height)
		cluster->source = FROM_SIGNS;
	else
		return false;
	cluster->shown = c;
	return true;
}

/* The driver's few kanji would not match the others in their line. */
static bool is_kanji(wchar_t c)
{
	return c >= L'一' && c <= L'鿿';
}

static void choose_source(const struct canvas *canvas, struct cluster *cluster, int height)
{
	wchar_t c = cluster->shown;
	int visible = count_visible(cluster);

	cluster->source = visible && c != '\t' ? FROM_SYSTEM_FONT : FROM_NOWHERE;
	if (visible != 1 || c == '\t' || is_kanji(c))
		return;
	if (canvas->console_font || is_block_element(c))
		use_small_glyph(canvas, cluster, c, height);
}

/* Returns the first visible character of the cluster that the font lacks, or 0. */
static wchar_t find_missing(struct system_font *font, const struct cluster *cluster, bool or_any)
{
	for (int i = 0; i < drawn_length(cluster); i++) {
		wchar_t c = cluster->text[i];

		if (!unicode_is_invisible(c) && !(font && system_font_has(font, c, or_any)))
			return c;
	}
	return 0;
}

static bool covers(struct system_font *font, const struct paragraph *paragraph)
{
	for (int i = 0; i < paragraph->count; i++)
		if (paragraph->clusters[i].source == FROM_SYSTEM_FONT &&
		    find_missing(font, &paragraph->clusters[i], false))
			return false;
	return true;
}

/*
 * Misaki is half as high as Unifont, but it has only the kanji of Japanese. Chinese would change
 * its size from line to line, so Misaki is for a page with kana, or for a line with no more room.
 */
static struct system_font *choose_system_font(const struct paragraph *paragraph, int height,
					      bool japanese)
{
	struct system_font *usual = system_font_default();
	struct system_font *small;

	if (!usual || (!japanese && usual->height <= height))
		return usual;
	small = system_font_japanese();
	if (small && small->height <= height && covers(small, paragraph))
		return small;
	return usual;
}

/* Returns whether the letters of some script would come partly from the system font. */
static bool splits_a_script(const struct paragraph *paragraph)
{
	const struct cluster *clusters = paragraph->clusters;

	for (int i = 1; i < paragraph->count; i++) {
		bool from_system = clusters[i].source == FROM_SYSTEM_FONT;
		bool previous_from_system = clusters[i - 1].source == FROM_SYSTEM_FONT;
		const char *script;

		if (from_system == previous_from_system)
			continue;
		script = unicode_script(clusters[i].text[0]);
		if (script && script == unicode_script(clusters[i - 1].text[0]))
			return true;
	}
	return false;
}

/* A word with one letter of twice the size is hard to read, so the whole line changes its font. */
static void use_system_font_throughout(struct paragraph *paragraph)
{
	for (int i = 0; i < paragraph->count; i++) {
		struct cluster *cluster = &paragraph->clusters[i];

		if (cluster->source != FROM_NOWHERE && !is_block_element(cluster->shown) &&
		    !find_missing(paragraph->font, cluster, false))
			cluster->source = FROM_SYSTEM_FONT;
	}
}

/* Draws a plainer character, at worst '?'. */
static void use_stand_in(const struct canvas *canvas, struct cluster *cluster, int height)
{
	wchar_t c = cluster->shown;

	while (!use_small_glyph(canvas, cluster, c, height) && c != '?')
		c = textlcd_stand_in(c);
	if (cluster->source != FROM_SYSTEM_FONT)
		return;
	if (canvas->named_font) {
		cluster->text = L"?";
		cluster->length = 1;
	} else {
		cluster->source = FROM_CONSOLE_FONT;
		cluster->shown = c;
	}
}

static void warn_of_loss(const struct canvas *canvas, wchar_t c, bool is_too_high)
{
	static bool warned;

	if (warned)
		return;
	warned = true;
	if (is_too_high)
		warnx("%s needs more rows of %s than are left; start at a higher row",
		      describe_character(c), canvas->name);
	else
		warnx("no font has %s; %s", describe_character(c),
		      system_font_advice("install one that does, such as from fonts-noto"));
}

/* Another font stands in at the size of the named one, which may be too small for its script. */
static void warn_if_shrunk(struct system_font *font, const struct cluster *cluster)
{
	static bool warned;
	wchar_t missing;

	if (warned || font->height >= READABLE_HEIGHT)
		return;
	missing = find_missing(font, cluster, false);
	if (missing)
		warnx("this font lacks %s, whose stand-in is hard to read at this size; %s",
		      describe_character(missing), "leave out --font, or give a size of 16");
	warned = missing;
}

static void replace_missing(const struct canvas *canvas, struct paragraph *paragraph, int height)
{
	struct system_font *font = paragraph->font;

	for (int i = 0; i < paragraph->count; i++) {
		struct cluster *cluster = &paragraph->clusters[i];
		wchar_t missing;

		if (cluster->source != FROM_SYSTEM_FONT)
			continue;
		missing = find_missing(font, cluster, true);
		if (!missing && font->height <= height) {
			warn_if_shrunk(font, cluster);
			continue;
		}
		if (count_visible(cluster) == 1 &&
		    use_small_glyph(canvas, cluster, cluster->shown, height))
			continue;

		warn_of_loss(canvas, missing ?: cluster->shown, !missing);
		use_stand_in(canvas, cluster, height);
	}
}

void dots_choose_fonts(const struct canvas *canvas, struct paragraph *paragraph, int rows,
		       bool japanese)
{
	int height = rows * canvas->row_height;
	bool needs_system_font = false;

	for (int i = 0; i < paragraph->count; i++) {
		choose_source(canvas, &paragraph->clusters[i], height);
		needs_system_font |= paragraph->clusters[i].source == FROM_SYSTEM_FONT;
	}
	if (!needs_system_font)
		return;

	paragraph->font = canvas->named_font;
	if (!paragraph->font)
		paragraph->font = choose_system_font(paragraph, height, japanese);
	replace_missing(canvas, paragraph, height);
	if (canvas->console_font && splits_a_script(paragraph))
		use_system_font_throughout(paragraph);
}

/* Returns how many of the @count clusters in @order can be shaped together with the first. */
static int run_length(const struct paragraph *paragraph, const int *order, int count)
{
	const struct cluster *first = &paragraph->clusters[order[0]];
	int length = 1;

	while (length < count && paragraph->clusters[order[length]].source == FROM_SYSTEM_FONT &&
	       paragraph->clusters[order[length]].level == first->level)
		length++;
	return length;
}

/* Draws the @count clusters in @order, which have the same direction, in the system font. */
static struct glyph draw_run(const struct paragraph *paragraph, const int *order, int count)
{
	bool right_to_left = paragraph->clusters[order[0]].level % 2;
	struct glyph glyph;
	size_t length = 0;
	wchar_t *text;

	for (int i = 0; i < count; i++)
		length += drawn_length(&paragraph->clusters[order[i]]);
	text = allocate(length, sizeof(*text));

	length = 0;
	for (int i = 0; i < count; i++) {
		int index = order[right_to_left ? count - 1 - i : i];
		const struct cluster *cluster = &paragraph->clusters[index];

		wmemcpy(text + length, cluster->text, drawn_length(cluster));
		length += drawn_length(cluster);
	}
	if (right_to_left && paragraph->font->needs_joined_forms)
		bidi_join_arabic(text, length);
	glyph = system_font_draw(paragraph->font, text, length, right_to_left);
	free(text);
	return glyph;
}

/* Puts the pieces on one baseline, in as few rows as they need, and frees them. */
static struct raster join_pieces(const struct canvas *canvas, struct piece *pieces, int count,
				 int width)
{
	int height = canvas->row_height, baseline = 0;
	struct raster line;

	for (int i = 0; i < count; i++) {
		height = MAX(height, pieces[i].glyph.raster.height);
		baseline = MAX(baseline, pieces[i].glyph.ascent);
	}
	line = canvas_raster(canvas, width, howmany(height, canvas->row_height));

	for (int i = 0; i < count; i++) {
		struct raster *raster = &pieces[i].glyph.raster;
		int top = MIN(baseline - pieces[i].glyph.ascent, line.height - raster->height);

		raster_paste(&line, raster, pieces[i].x, top);
		raster_free(raster);
	}
	return line;
}

struct raster dots_draw(const struct canvas *canvas, const struct paragraph *paragraph,
			const int *order, int count)
{
	struct piece *pieces = allocate(count, sizeof(*pieces)), *piece = pieces;
	int tab_width = TAB_CELLS * canvas->cell_width, x = 0;
	bool needs_gap = false;
	struct raster line;

	for (int i = 0, taken; i < count; i += taken) {
		const struct cluster *cluster = &paragraph->clusters[order[i]];

		taken = 1;
		switch (cluster->source) {
		case FROM_NOWHERE:
			if (cluster->shown == '\t')
				x += tab_width - x % tab_width;
			continue;
		case FROM_CONSOLE_FONT:
			piece->glyph = psf_draw(canvas->console_font, cluster->shown);
			break;
		case FROM_SIGNS:
			piece->glyph = sign_draw(canvas, cluster->shown);
			break;
		case FROM_SYSTEM_FONT:
			taken = run_length(paragraph, order + i, count - i);
			piece->glyph = draw_run(paragraph, order + i, taken);
			x += needs_gap;
			break;
		}
		/* Our glyphs have no blank column on the right, nor system fonts on the left. */
		needs_gap = cluster->source != FROM_SYSTEM_FONT && cluster->shown != ' ';
		piece->x = x;
		x += piece->glyph.raster.width;
		piece++;
	}
	line = join_pieces(canvas, pieces, piece - pieces, x);
	free(pieces);
	return line;
}

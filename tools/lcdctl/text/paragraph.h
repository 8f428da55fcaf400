/* SPDX-License-Identifier: GPL-2.0-only */
/* One line of input on its way to a raster. Only the files in this folder need this header. */
#ifndef LCDCTL_PARAGRAPH_H
#define LCDCTL_PARAGRAPH_H

#include "text/canvas.h"

#define TAB_CELLS	4

/* Where the panel gets a cluster's dots from */
enum glyph_source { FROM_NOWHERE, FROM_CONSOLE_FONT, FROM_SIGNS, FROM_SYSTEM_FONT };

/**
 * struct cluster - what a reader takes for one character, such as a letter with its accents
 * @text: its code points, in the paragraph's text
 * @length: the number of those
 * @shown: the character to draw where only one can be drawn; a bracket may be mirrored
 * @level: its level in Unicode's bidirectional algorithm, which is odd for right to left
 * @may_start_line: a line may be broken before it
 * @source: on a panel, what draws it
 */
struct cluster {
	const wchar_t *text;
	int length;
	wchar_t shown;
	signed char level;
	bool may_start_line;
	enum glyph_source source;
};

/**
 * struct paragraph - one line of input, which may take several lines of the display
 * @text: its characters, none of which is a control other than tab
 * @clusters: its clusters in logical order
 * @count: the number of @clusters
 * @right_to_left: it starts on the right
 * @has_levels: some cluster runs from right to left
 * @font: on a panel, the system font of those clusters that use one
 */
struct paragraph {
	wchar_t *text;
	struct cluster *clusters;
	int count;
	bool right_to_left;
	bool has_levels;
	struct system_font *font;
};

/* paragraph.c */

enum paragraph_flag {
	/* A backslash and a digit stand for one of the user's glyphs. */
	PARAGRAPH_GLYPHS = 1,
	/* Find the places at which a line may be broken. */
	PARAGRAPH_BREAKS = 2,
	/* Join letters and accents wherever Unicode has the pair. */
	PARAGRAPH_COMPOSE = 4,
};

void paragraph_init(struct paragraph *paragraph, const wchar_t *text, unsigned int flags);
void paragraph_free(struct paragraph *paragraph);
/* Returns the indices of the clusters from @first to before @end, from left to right. */
int *paragraph_visual_order(const struct paragraph *paragraph, int first, int end);
/* Returns whether the cluster is white space or invisible. */
bool cluster_is_blank(const struct cluster *cluster);
/* Returns how a message names @c, such as "é (U+00E9)". The next call overwrites it. */
const char *describe_character(wchar_t c);

/* unicode.c: libunistring. Without it, each of these gives a simple answer that suits ASCII. */

/* Returns the text in Normalization Form C, and frees @text. */
wchar_t *unicode_compose(wchar_t *text);

#define MAX_LIGATURE_LETTERS	3

/* Writes the letters of a ligature such as 'ﬁ', or else @c itself. Returns how many there are. */
size_t unicode_split_ligature(wchar_t c, wchar_t letters[MAX_LIGATURE_LETTERS]);
/* These set a flag for each character that starts a cluster, or that may start a line. */
void unicode_find_clusters(const wchar_t *text, size_t length, char *starts);
void unicode_find_breaks(const wchar_t *text, size_t length, char *starts);
bool unicode_is_invisible(wchar_t c);
bool unicode_is_right_to_left(wchar_t c);
/* Returns the name of a letter's script, such as "Latin", or NULL if @c is not a letter. */
const char *unicode_script(wchar_t c);

/* bidi.c: FriBidi */

/* Sets the paragraph's direction and the levels of its clusters, and mirrors its brackets. */
void bidi_set_levels(struct paragraph *paragraph);
/* Sorts @order, which starts as the @count indices from @first on, from left to right. */
void bidi_reorder(const struct paragraph *paragraph, int first, int count, int *order);
/* Replaces each Arabic letter of a right-to-left run by the form that joins its neighbours. */
void bidi_join_arabic(wchar_t *text, int length);

/* cells.c: text displays */

/* Warns, once in a run, if the display cannot show a character of the paragraph. */
void cells_check_characters(const struct canvas *canvas, const struct paragraph *paragraph);
/* Warns, once in a run, if @screen needs more drawn characters than the display has slots. */
void cells_check_slots(const struct canvas *canvas, const struct raster *screen);
/* Draws the @count clusters whose indices are in @order. */
struct raster cells_draw(const struct paragraph *paragraph, const int *order, int count);

/* big.c */

/* Replaces a row of cells by two rows of big digits, which close up if they then fit @columns. */
void cells_enlarge(struct raster *line, int columns);

/* dots.c: panels */

/*
 * Chooses the source of each cluster, for a line of at most @rows rows. @japanese says that the
 * page has kana. Warns, once in a run, if some character cannot be drawn.
 */
void dots_choose_fonts(const struct canvas *canvas, struct paragraph *paragraph, int rows,
		       bool japanese);
/* The same as cells_draw(). The raster is a whole number of rows high. */
struct raster dots_draw(const struct canvas *canvas, const struct paragraph *paragraph,
			const int *order, int count);

/* bar.c */

/* Draws a bar that is @fraction full in the last row of @line, from @left on. */
void bar_draw(const struct canvas *canvas, struct raster *line, int left, int width,
	      double fraction);

#endif

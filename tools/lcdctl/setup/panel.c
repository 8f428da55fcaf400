// SPDX-License-Identifier: GPL-2.0-only
/*
 * The questions about the graphic panel. Each pattern can be read even while the settings of later
 * questions are still wrong. Each choice is drawn as the user would see it.
 */

#include "doctor/pattern.h"
#include "setup/dialog.h"
#include "setup/show.h"
#include "setup/steps.h"

#define LETTER_F	"#### #... ###. #... #..."
#define WORD_OK		".##..#..# #..#.#.#. #..#.##.. #..#.#.#. .##..#..#"
#define ARROW		"...#... ..###.. .#####."
#define ARROW_PITCH	4

/* The questions can find an offset only if the glass leaves at most this much RAM unused. */
#define MAX_SPARE_COLUMNS	4
#define MAX_SPARE_PAGES		2

/* A mark's size along the edge, and a drawing's size away from it, in dots */
#define MARK_LENGTH		6
#define EDGE_DRAWING_DEPTH	8

#define QUARTER_TURN	90
#define FULL_TURN	360

/* The eight orientations that a picture can have, as the changes that fix them; likeliest first */
static const struct turn {
	bool across, down;
	int degrees;
} turns[] = {
	{ false, false, 0 }, { false, false, 180 }, { true, false, 0 }, { false, true, 0 },
	{ false, false, 90 }, { false, false, 270 }, { true, false, 90 }, { true, false, 270 },
};

static struct dots with_margin(struct dots dots)
{
	int side = MAX(dots.width, dots.height) + 3;
	struct dots square = dots_new(side, side);

	dots_stamp(&square, dots, (side - dots.width) / 2, (side - dots.height) / 2, 1);
	return square;
}

static int pages_of(struct dots glass)
{
	return (glass.height + PAGE_ROWS - 1) / PAGE_ROWS;
}

/*
 * The letter's strokes fill whole pages, so the bit order cannot change it. It is drawn below the
 * pages that a wrong page offset could hide.
 */
static void show_letter(const struct module *module, struct dots letter)
{
	struct dots glass = blank_glass(module);
	int page = pages_of(glass) - letter.height - 1;

	dots_stamp(&glass, letter, (glass.width - letter.width * PAGE_ROWS) / 2,
		   MAX(page, 0) * PAGE_ROWS, PAGE_ROWS);
	show_dots(module, glass);
}

static void ask_orientation(struct module *module)
{
	int rotation = setting_number(module, "rotate");
	struct dots letter = dots_turn(dots_parse(LETTER_F), -rotation);
	const struct turn *turn;

	show_letter(module, letter);
	ask_contrast(module, "one large letter F, which may be turned or mirrored");
	if (!must_ask(module, "mirror_x") && !must_ask(module, "mirror_y") &&
	    !must_ask(module, "rotate"))
		return;

	ask("Hold the panel the way up that you will use it. How does the letter F lie?");
	for (turn = turns; turn < turns + ARRAY_SIZE(turns); turn++) {
		struct dots mirrored = dots_mirror(letter, turn->across, turn->down);

		offer("", draw_dots(with_margin(dots_turn(mirrored, rotation + turn->degrees))));
	}
	turn = &turns[pick(NO_DEFAULT, NULL)];
	setting_set(module, "mirror_x", "%ld", setting_number(module, "mirror_x") ^ turn->across);
	setting_set(module, "mirror_y", "%ld", setting_number(module, "mirror_y") ^ turn->down);
	setting_set(module, "rotate", "%d", (rotation + turn->degrees) % FULL_TURN);
}

static void offer_dots(const struct module *module, struct dots dots)
{
	offer("", draw_dots(dots_turn(dots, setting_number(module, "rotate"))));
}

/*
 * Draws an arrowhead in each of the first pages. A wrong bit order flips them, and a wrong page
 * offset hides some.
 */
static void show_arrows(const struct module *module, int count)
{
	struct dots glass = blank_glass(module);

	for (int page = 0; page < count; page++)
		for (int row = 1; row < PAGE_ROWS - 1; row++)
			dots_fill(&glass, glass.width / 2 - 2 * row, page * PAGE_ROWS + row,
				  4 * row, 1);
	show_dots(module, glass);
}

static void ask_pages(struct module *module)
{
	int spare = RAM_PAGES - pages_of(blank_glass(module)), answer;

	if (!must_ask(module, "data_order") && !must_ask(module, "page_offset"))
		return;
	if (spare <= MAX_SPARE_PAGES)
		setting_set(module, "page_offset", "0");
	else
		spare = 0;
	show_arrows(module, spare + 1);

	ask("The panel should now be blank but for small arrowheads near one edge. %s",
	    "How many arrowheads do you see, and which way do they point?");
	for (int hidden = 0; hidden <= spare; hidden++)
		for (int turned = false; turned <= true; turned++) {
			struct dots arrow = dots_mirror(dots_parse(ARROW), false, turned);
			struct dots dots = dots_new(arrow.width + 1, (spare + 1) * ARROW_PITCH);

			for (int i = 0; i <= spare - hidden; i++)
				dots_stamp(&dots, arrow, 0, i * ARROW_PITCH, 1);
			offer_dots(module, dots);
		}
	answer = pick(NO_DEFAULT, NULL);
	setting_set(module, "data_order", "%ld", setting_number(module, "data_order") ^ answer % 2);
	if (spare)
		setting_set(module, "page_offset", "%d", answer / 2);
}

/* Each mark is a dot thinner than the last, so each column that is off the glass hides one mark. */
static struct dots draw_marks(struct dots dots, int count, int length, int pitch)
{
	for (int mark = 0; mark < count; mark++)
		dots_fill(&dots, 0, mark * pitch + (pitch - length) / 2, count - mark, length);
	return dots;
}

/* A drawing has the marks of the glass dot for dot, but closer together to fit the terminal. */
static void ask_columns(struct module *module)
{
	static const char *const edges[] = { "left", "bottom", "right", "top" };
	struct dots glass = blank_glass(module);
	int spare = RAM_COLUMNS - glass.width, marks = spare + 1;
	int length;

	if (!must_ask(module, "column_offset") || !spare || spare > MAX_SPARE_COLUMNS)
		return;
	length = MIN(MARK_LENGTH, (glass.height / marks + 1) / 2);
	setting_set(module, "column_offset", "0");
	show_dots(module, draw_marks(glass, marks, length, glass.height / marks));

	ask("The panel should now be blank but for small marks that touch its %s edge, %s %s",
	    edges[setting_number(module, "rotate") / QUARTER_TURN], "each thinner than the last.",
	    "How many marks are there? Count the thinnest too, which is a fine line.");
	for (int count = 1; count <= marks; count++) {
		struct dots edge = dots_new(EDGE_DRAWING_DEPTH, marks * (length + 1) - 1);

		offer_dots(module, draw_marks(edge, count, length, length + 1));
	}
	setting_set(module, "column_offset", "%d", spare - pick(NO_DEFAULT, NULL));
}

static struct dots draw_greeting(int width, int height, int scale)
{
	struct dots dots = dots_new(width, height), word = dots_parse(WORD_OK);

	dots_fill(&dots, 0, 0, width, 1);
	dots_fill(&dots, 0, height - 1, width, 1);
	dots_fill(&dots, 0, 0, 1, height);
	dots_fill(&dots, width - 1, 0, 1, height);
	dots_stamp(&dots, word, (width - word.width * scale) / 2,
		   (height - word.height * scale) / 2, scale);
	return dots;
}

static void show_greeting(const struct module *module)
{
	const struct display *display = module->display;

	show_dots(module, dots_turn(draw_greeting(display->width, display->height, 5),
				    -setting_number(module, "rotate")));
	printf("\nThe panel should show this, with a line along each of its four edges:\n%s",
	       draw_dots(draw_greeting(17, 12, 1)));
}

void adjust_panel(struct module *module)
{
	ask_orientation(module);
	ask_pages(module);
	ask_columns(module);
	apply_given(module);
	show_greeting(module);
}

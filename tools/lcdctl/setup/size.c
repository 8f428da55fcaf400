// SPDX-License-Identifier: GPL-2.0-only
/*
 * The question about a text display's size, and about where its rows are in DDRAM. Setup fills each
 * cell of DDRAM with a different character, so what the glass shows reveals its layout.
 */

#include <string.h>

#include "setup/dialog.h"
#include "setup/show.h"
#include "setup/steps.h"

#define MAX_ROWS	4
#define SECOND_LINE	0x40
#define PCF2116_COLUMNS	24
#define HD44780_COLUMNS	40
#define HD44780_CELLS	80

#define TWO_ENABLES	"a 40x4 needs E for its upper half and E2 for its lower half"

/* The characters for DDRAM's two lines. Every ROM has all of them. */
static const char *const rulers[] = {
	"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/", "abcdefghijklmnopqrstuvwxyz!#%&()<=>?:;,.",
};

/**
 * struct layout - how a glass is wired to a chip that drives two lines
 * @columns: its width
 * @rows: its height
 * @split: one row, whose right half is the second line
 * @gap: the cells that a PCF2116's glass skips in the middle of each row
 * @is_moved: a PCF2116's rows are at @addresses
 * @addresses: where each starts
 * @is_swapped: a 40x4 shows the letters in its lower half, so its enable lines are swapped
 */
struct layout {
	int columns;
	int rows;
	bool split;
	int gap;
	bool is_moved;
	int addresses[MAX_ROWS];
	bool is_swapped;
};

/* The likeliest layout comes first. Scripts pipe in these numbers, so the order is fixed. */
static const struct layout hd44780_layouts[] = {
	{ .columns = 16, .rows = 2 }, { .columns = 20, .rows = 4 },
	{ .columns = 16, .rows = 1, .split = true }, { .columns = 20, .rows = 2 },
	{ .columns = 16, .rows = 4 }, { .columns = 8, .rows = 2 }, { .columns = 16, .rows = 1 },
	{}
};

static const struct layout pcf2116_layouts[] = {
	{ .columns = 16, .rows = 2 }, { .columns = 16, .rows = 2, .gap = 4 },
	{ .columns = 24, .rows = 2 }, { .columns = 12, .rows = 4 },
	{}
};

static char character_at(const struct module *module, const struct layout *layout, int row,
			 int column)
{
	int half = layout->columns / 2;

	if (layout->split)
		return rulers[column / half][column % half];
	/* A PCF2116 has separate lines for rows 3 and 4. An HD44780 continues lines 1 and 2. */
	if (row > 1 && module->chip->family == FAMILY_PCF2116)
		return ' ';
	return rulers[row % 2][row / 2 * layout->columns + column + (column >= half) * layout->gap];
}

static const char *draw_layout(const struct module *module, const struct layout *layout)
{
	char *rows[MAX_ROWS];

	for (int row = 0; row < layout->rows; row++) {
		rows[row] = allocate(layout->columns + 1, 1);
		for (int column = 0; column < layout->columns; column++)
			rows[row][column] = character_at(module, layout, row, column);
	}
	return draw_text(rows, layout->rows);
}

/* The driver resets the rows' addresses when their number changes, so set a different number. */
static int reset_pcf2116_layout(struct module *module, const struct layout *wanted)
{
	int error = setting_try(module, "split_gap", "0");

	if (error)
		return error;
	return setting_try(module, "size", wanted->rows == 1 ? "2x2" : "2x1");
}

/* Returns 0 or an error number. */
static int apply(struct module *module, const struct layout *layout)
{
	const int *at = layout->addresses;
	bool is_pcf2116 = module->chip->family == FAMILY_PCF2116;
	int error;

	if (is_pcf2116) {
		error = reset_pcf2116_layout(module, layout);
		if (error)
			return error;
	}
	error = setting_try(module, "size", format("%dx%d", layout->columns, layout->rows));
	if (error)
		return error;
	if (layout->is_moved) {
		error = setting_try(module, "row_addresses",
				    format("%d %d %d %d", at[0], at[1], at[2], at[3]));
		if (error)
			return error;
	}
	if (layout->gap) {
		error = setting_try(module, "split_gap", format("%d", layout->gap));
		if (error)
			return error;
	}
	if (layout->split || setting_get(module, "split_line"))
		return setting_try(module, "split_line", format("%d", layout->split));
	return 0;
}

void use_all_memory(struct module *module)
{
	struct layout all = { .rows = ARRAY_SIZE(rulers) };
	int error;

	all.columns = module->chip->family == FAMILY_PCF2116 ? PCF2116_COLUMNS : HD44780_COLUMNS;
	error = apply(module, &all);
	if (error)
		display_fail(module->display, error);
}

static void show_rulers(struct module *module)
{
	use_all_memory(module);
	show_text(module, format("%.*s\n%.*s", module->display->width, rulers[0],
				 module->display->width, rulers[1]));
}

/* Returns the address of a row that reads @text, or -1, and notes its width and gap. */
static int read_row(const char *text, struct layout *layout)
{
	int line = !strchr(rulers[0], *text), columns = strlen(text), half = columns / 2;
	const char *left = strchr(rulers[line], *text), *right = strchr(rulers[line], text[half]);

	if (!left || !right || right < left + half || strncmp(left, text, half) ||
	    strncmp(right, text + half, columns - half))
		return -1;
	if (layout->rows && (columns != layout->columns || right - left - half != layout->gap))
		return -1;
	layout->columns = columns;
	layout->gap = right - left - half;
	return line * SECOND_LINE + left - rulers[line];
}

static bool read_rows(const char *answer, struct layout *layout)
{
	char *rest = format("%s", answer);
	const char *text;

	while ((text = strsep(&rest, " "))) {
		int address = *text ? read_row(text, layout) : 0;

		if (address < 0 || layout->rows == MAX_ROWS)
			return false;
		if (*text)
			layout->addresses[layout->rows++] = address;
	}
	layout->is_moved = true;
	return true;
}

static bool parse_layout(const struct module *module, const char *answer, struct layout *layout)
{
	char extra;

	if (sscanf(answer, "%d%*1[xX]%d%c", &layout->columns, &layout->rows, &extra) == 2)
		return true;
	*layout = (struct layout){};
	return module->chip->family == FAMILY_PCF2116 && read_rows(answer, layout);
}

static bool needs_two_controllers(const struct layout *layout)
{
	return layout->rows == MAX_ROWS && layout->columns > HD44780_CELLS / MAX_ROWS &&
	       layout->columns <= HD44780_COLUMNS;
}

/* Returns the number of layouts. The choices for a 40x4 follow them. */
static int offer_layouts(const struct module *module, const struct layout *layouts)
{
	int count;

	for (count = 0; layouts[count].rows; count++)
		offer(format("%dx%d", layouts[count].columns, layouts[count].rows),
		      draw_layout(module, &layouts[count]));
	if (can_have_second_enable(module)) {
		offer("40x4, with ABC and abc at the start of rows 1 and 2", NULL);
		offer("40x4, with ABC and abc at the start of rows 3 and 4", NULL);
	}
	return count;
}

static struct layout pick_layout(const struct module *module, const struct layout *layouts,
				 int count, const char **name)
{
	struct layout layout = { .columns = HD44780_COLUMNS, .rows = MAX_ROWS };
	int answer = pick(NO_DEFAULT, name);

	if (answer == TYPED) {
		if (!parse_layout(module, *name, &layout))
			layout.rows = 0;
		return layout;
	}
	if (answer < count)
		layout = layouts[answer];
	layout.is_swapped = answer > count;
	*name = format("%dx%d", layout.columns, layout.rows);
	return layout;
}

bool ask_size(struct module *module)
{
	bool is_pcf2116 = module->chip->family == FAMILY_PCF2116;
	const struct layout *layouts = is_pcf2116 ? pcf2116_layouts : hd44780_layouts;
	int count;

	if (!must_ask(module, "size"))
		return true;
	show_rulers(module);
	ask("Which of these is on the display, letter for letter? If none is, type %s.",
	    is_pcf2116 ? "the rows that you see, with a space between them" :
			 "its columns and rows, as 40x2");
	count = offer_layouts(module, layouts);

	for (;;) {
		const char *name;
		struct layout layout = pick_layout(module, layouts, count, &name);

		if (!needs_two_controllers(&layout) || !can_have_second_enable(module)) {
			drop_second_enable(module);
		} else if (!wire_second_enable(module, layout.is_swapped)) {
			if (module->is_new) {
				refuse(TWO_ENABLES ", so go back and correct the wiring");
				continue;
			}
			say("Its pins have to change: " TWO_ENABLES ".");
			module->paired_columns = layout.columns;
			return false;
		}
		if (layout.rows && !apply(module, &layout))
			return true;
		refuse("this chip cannot drive a display like '%s'", name);
		show_rulers(module);
	}
}

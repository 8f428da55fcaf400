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
 */
struct layout {
	int columns;
	int rows;
	bool split;
	int gap;
	bool is_moved;
	int addresses[MAX_ROWS];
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

void ask_size(struct module *module)
{
	bool is_pcf2116 = module->chip->family == FAMILY_PCF2116;
	const struct layout *layouts = is_pcf2116 ? pcf2116_layouts : hd44780_layouts;

	if (!must_ask(module, "size"))
		return;
	show_rulers(module);
	ask("Which of these is on the display, letter for letter? If none is, type %s.",
	    is_pcf2116 ? "the rows that you see, with a space between them" :
			 "its columns and rows, as 40x2");
	for (const struct layout *layout = layouts; layout->rows; layout++)
		offer(format("%dx%d", layout->columns, layout->rows), draw_layout(module, layout));

	for (;;) {
		struct layout layout = {};
		const char *typed = NULL;
		int answer = pick(NO_DEFAULT, &typed);

		if (answer != TYPED)
			layout = layouts[answer];
		if ((answer != TYPED || parse_layout(module, typed, &layout)) &&
		    !apply(module, &layout))
			return;
		refuse("this chip cannot drive a display like '%s'",
		       typed ?: format("%dx%d", layout.columns, layout.rows));
		show_rulers(module);
	}
}

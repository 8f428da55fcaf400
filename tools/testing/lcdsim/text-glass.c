// SPDX-License-Identifier: GPL-2.0-only
/* The glass of a character module: which RAM each cell shows, and as what dots. */
#include "text.h"

#define DOT_MASK		GENMASK(SIM_CELL_WIDTH - 1, 0)
#define CGRAM_CODES		16
#define TALL_SLOT_ROWS		16
#define SECOND_LINE		0x40
#define FOUR_LINE_STRIDE	0x20

static const struct sim_cell undriven = { .unicode = ' ', .code = TEXT_BLANK };

static u32 usual_row_address(struct sim_text *text, unsigned int lines, unsigned int row)
{
	if (lines == 4)
		return row * FOUR_LINE_STRIDE;
	/* Rows 3 and 4 of a two-line chip continue rows 1 and 2. */
	return row % 2 * SECOND_LINE + row / 2 * text->columns;
}

/* Makes @text the controller of @chip or, if the chip has one already, its second. */
int sim_text_wire(struct sim_text *text, struct sim_chip *chip, struct device_node *node,
		  const char *rom, unsigned int max_lines)
{
	bool split = of_property_read_bool(node, "split-line");
	u32 gap = sim_property(node, "split-gap", 0);
	unsigned int lines, length, row, column;

	text->columns = sim_property(node, "columns", 16);
	text->rows = sim_property(node, "rows", 2);
	if (text->is_half) {
		if (text->rows != SIM_MAX_ROWS)
			return -EINVAL;
		text->rows /= SIM_HALVES;
	}

	text->chip = chip;
	if (chip->text) {
		chip->text->lower = text;
		text->first_row = chip->text->rows;
	} else {
		chip->text = text;
	}

	if (!text->ram_size)
		text->ram_size = TEXT_USUAL_RAM_SIZE;
	text->cgram_codes = CGRAM_CODES;
	text->clear_keeps_address = of_property_read_bool(node, "clear-keeps-address");
	text->slow_supply = of_property_read_bool(node, "slow-supply");
	of_property_read_string(node, "rom", &rom);
	text->rom = sim_rom(rom);

	lines = text->rows > 2 ? max_lines : text->rows + split;
	lines = sim_property(node, "lines", lines);
	if (!text->rom || text->rows > SIM_MAX_ROWS || text->columns > SIM_MAX_COLUMNS ||
	    text->columns * text->rows > TEXT_MAX_CELLS || lines > max_lines ||
	    hweight32(lines) != 1)
		return -EINVAL;

	length = text->ram_size / lines;
	for (row = 0; row < text->rows; row++) {
		u32 first = usual_row_address(text, lines, row);

		of_property_read_u32_index(node, "row-addresses", row, &first);
		for (column = 0; column < text->columns; column++) {
			u32 address = first + column;
			int index;

			if (column >= text->columns / 2)
				address = split ? SECOND_LINE + column - text->columns / 2 :
						  address + gap;
			index = sim_text_index(text, lines, address);
			if (address >= TEXT_ADDRESSES || index == TEXT_NOWHERE)
				return -EINVAL;
			text->wires[row * text->columns + column] =
				(struct text_wire){ index / length, index % length };
		}
	}
	return 0;
}

static unsigned int cell_count(struct sim_text *text)
{
	return text->columns * text->rows;
}

/* The 5x10 font exists only with one line. */
static unsigned int cell_height(struct sim_text *text)
{
	return text->regs.tall_font && text->regs.lines == 1 ? SIM_CELL_ROWS : TEXT_GLYPH_ROWS;
}

static unsigned int first_cgram_row(struct sim_text *text, u8 code)
{
	unsigned int row = code * TEXT_GLYPH_ROWS % text->cgram_size;

	return cell_height(text) == TEXT_GLYPH_ROWS ? row : round_down(row, TALL_SLOT_ROWS);
}

void sim_text_picture(struct sim_text *text, u8 code, struct sim_cell *cell)
{
	unsigned int first, row;

	if (code >= text->cgram_codes) {
		*cell = text->rom[code];
		/* rom.c has no pictures for codes 0-15, which are CGRAM on most chips. */
		if (!cell->unicode) {
			*cell = (struct sim_cell){ .unicode = SIM_CHAR_UNKNOWN, .code = code };
			memset(cell->dots, BIT(SIM_CELL_WIDTH - 1) | code, TEXT_GLYPH_ROWS - 1);
		}
		return;
	}

	first = first_cgram_row(text, code);
	*cell = (struct sim_cell){
		.unicode = SIM_CHAR_CGRAM + first / TEXT_GLYPH_ROWS,
		.code = code,
	};
	for (row = 0; row < cell_height(text); row++)
		cell->dots[row] = text->regs.cgram[first + row] & DOT_MASK;
}

static bool is_junk(struct sim_text *text, unsigned int index)
{
	u8 code = text->ram[index];
	unsigned int first;

	if (test_bit(index, text->ram_junk))
		return true;
	if (code >= text->cgram_codes)
		return false;

	first = first_cgram_row(text, code);
	return find_next_bit(text->cgram_junk, TEXT_CGRAM_SIZE, first) < first + TEXT_GLYPH_ROWS;
}

static void show_cell(struct sim_text *text, unsigned int cell, int index)
{
	struct sim_chip *chip = text->chip;
	struct sim_cell look = undriven;
	struct sim_event *event;

	if (text->lit && index != TEXT_NOWHERE)
		sim_text_picture(text, text->ram[index], &look);
	if (!memcmp(&look, &text->shown[cell], sizeof(look)))
		return;

	text->shown[cell] = look;
	sim_glass_changed(chip);
	if (text->lit && index != TEXT_NOWHERE)
		chip->counts.random_ram_shown += is_junk(text, index);

	event = chip->watching ? sim_log(chip, SIM_EVENT_CELL, look.unicode) : NULL;
	if (event) {
		event->column = cell % text->columns;
		event->row = text->first_row + cell / text->columns;
		event->cell = look;
	}
}

/* The module counts as lit while either half is, but each half that goes dark is a blanking. */
static void set_lit(struct sim_text *text, bool lit)
{
	struct sim_chip *chip = text->chip;
	struct sim_text *other = text == chip->text ? text->lower : chip->text;
	bool other_lit = other && other->lit;

	chip->counts.blankings += text->lit && !lit && other_lit;
	text->lit = lit;
	sim_set_lit(chip, lit || other_lit);
}

void sim_text_show_all(struct sim_text *text)
{
	struct sim_text_registers *regs = &text->regs;
	unsigned int length = text->ram_size / regs->lines;
	unsigned int cell;

	set_lit(text, text->chip->powered && regs->display_on && !text->too_faint &&
		(regs->generator || !text->needs_generator));

	memset(text->cell_of, TEXT_NOWHERE, sizeof(text->cell_of));
	for (cell = 0; cell < cell_count(text); cell++) {
		struct text_wire wire = text->wires[cell];
		int index = TEXT_NOWHERE;

		if (wire.line < regs->lines) {
			index = wire.line * length + (wire.offset + regs->shift) % length;
			text->cell_of[index] = cell;
		}
		show_cell(text, cell, index);
	}
	sim_text_show_cursor(text);
}

void sim_text_show_ram(struct sim_text *text, unsigned int index)
{
	if (text->cell_of[index] != TEXT_NOWHERE)
		show_cell(text, text->cell_of[index], index);
}

void sim_text_show_cgram(struct sim_text *text)
{
	unsigned int index;

	for (index = 0; index < text->ram_size; index++)
		if (text->ram[index] < text->cgram_codes)
			sim_text_show_ram(text, index);
}

/* The cursor follows the counter even into CGRAM, as on the real chips. */
static int cursor_cell(struct sim_text *text)
{
	int index = sim_text_index(text, text->regs.lines, text->regs.address);

	return index == TEXT_NOWHERE ? TEXT_NOWHERE : text->cell_of[index];
}

void sim_text_show_cursor(struct sim_text *text)
{
	unsigned int shape = text->regs.cursor_on << 1 | text->regs.blink_on;
	int cell = shape && text->lit ? cursor_cell(text) : TEXT_NOWHERE;
	int look = cell == TEXT_NOWHERE ? 0 : cell << 2 | shape;

	if (look != text->cursor_shown)
		sim_glass_changed(text->chip);
	text->cursor_shown = look;
}

bool sim_text_is_blank(struct sim_text *text)
{
	unsigned int cell;

	for (cell = 0; cell < cell_count(text); cell++)
		if (memchr_inv(text->shown[cell].dots, 0, SIM_CELL_ROWS))
			return false;
	return true;
}

/* Stores the top row in @row as ASCII, without trailing spaces, and returns @row. */
char *sim_text_first_row(struct sim_text *text, char *row)
{
	unsigned int i;

	for (i = 0; i < text->columns; i++)
		row[i] = text->shown[i].unicode <= '~' ? text->shown[i].unicode : '?';
	while (i && row[i - 1] == ' ')
		i--;
	row[i] = '\0';
	return row;
}

/* Returns the half that shows a cursor or, if that does not decide, that was last written to. */
static struct sim_text *active_half(struct sim_text *upper)
{
	struct sim_text *lower = upper->lower;

	if (!lower)
		return upper;
	if (!upper->cursor_shown != !lower->cursor_shown)
		return upper->cursor_shown ? upper : lower;
	return lower->busy_until > upper->busy_until ? lower : upper;
}

/* Returns the controller whose cursor @state describes. */
struct sim_text *sim_text_glass_state(struct sim_chip *chip, struct sim_state *state)
{
	struct sim_text *text = active_half(chip->text), *half;
	int cursor = cursor_cell(text);

	for (half = chip->text; half; half = half->lower) {
		state->rows += half->rows;
		state->cursors += !!half->cursor_shown;
	}
	state->columns = text->columns;
	state->width = text->columns * SIM_CELL_WIDTH;
	state->height = state->rows * cell_height(chip->text);
	state->cursor_column = cursor == TEXT_NOWHERE ? -1 : cursor % text->columns;
	state->cursor_row = cursor == TEXT_NOWHERE ? -1 : text->first_row + cursor / text->columns;
	return text;
}

void sim_text_cells(struct sim_chip *chip, struct sim_cells *cells)
{
	struct sim_text *text;
	unsigned int row;

	for (text = chip->text; text; text = text->lower)
		for (row = 0; row < text->rows; row++)
			memcpy(cells->at[text->first_row + row], &text->shown[row * text->columns],
			       text->columns * sizeof(*text->shown));
}

static void draw_cells(struct sim_text *text, unsigned int height, struct sim_dots *dots)
{
	int cursor = text->lit ? cursor_cell(text) : TEXT_NOWHERE;
	unsigned int cell, x, y;

	for (cell = 0; cell < cell_count(text); cell++) {
		unsigned int left = cell % text->columns * SIM_CELL_WIDTH;
		unsigned int top = (text->first_row + cell / text->columns) * height;

		for (y = 0; y < height; y++) {
			u8 bits = text->shown[cell].dots[y];

			if (cell == cursor &&
			    (text->regs.blink_on || (text->regs.cursor_on && y == height - 1)))
				bits = DOT_MASK;
			for (x = 0; x < SIM_CELL_WIDTH; x++)
				dots->at[top + y][left + x] = bits >> (SIM_CELL_WIDTH - 1 - x) & 1;
		}
	}
}

void sim_text_dots(struct sim_chip *chip, struct sim_dots *dots)
{
	unsigned int height = cell_height(chip->text);
	struct sim_text *text;

	dots->width = chip->text->columns * SIM_CELL_WIDTH;
	for (text = chip->text; text; text = text->lower) {
		dots->height += text->rows * height;
		draw_cells(text, height, dots);
	}
}

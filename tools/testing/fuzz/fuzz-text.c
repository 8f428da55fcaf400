// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs one stream through parser, screen, glyph choice and painter twice: in
 * one piece, and cut up with a paint after each piece. An input is a struct
 * setup, then the stream.
 */

#include "chip.h"
#include "parser/parser.h"

#define LONGEST_PIECE	48
#define SOFT_HYPHEN	0xad
#define LAST_UNICODE	0x10ffff

#define SIZE(across, down)	.columns = (across), .rows = (down)
#define REPEATS(run)		.may_repeat = true, .max_run = (run)
#define ST7066U(...) {									\
	.function = 0x20, .multi_line_bits = 0x08, .multi_lines = 2, .tall_font_bit = 0x04,	\
	.slots = 8, .counter_wraps = true, .costs = { 23, 20, 0, 20 }, __VA_ARGS__ }
#define ST7032(count, ...) {								\
	.function = 0x30, .multi_line_bits = 0x08, .multi_lines = 2,			\
	.slots = (count), .counter_wraps = true, .costs = { 1, 4, 2, 3 }, __VA_ARGS__ }
#define PCF2116(lines, bits, ...) {							\
	.function = 0x30, .multi_line_bits = (bits), .multi_lines = (lines),		\
	.slots = 16, .costs = { 1, 4, 2, 3 }, __VA_ARGS__ }

static const struct textlcd_layout layouts[] = {
	ST7066U(SIZE(1, 1)),
	ST7066U(SIZE(8, 1)),
	ST7066U(SIZE(16, 1), .split = true),
	ST7066U(SIZE(16, 2), .row_address = { 0x00, 0x40 }),
	ST7066U(SIZE(40, 2), .row_address = { 0x00, 0x40 }),
	ST7066U(SIZE(16, 4), .row_address = { 0x00, 0x40, 0x10, 0x50 }),
	ST7066U(SIZE(20, 4), .row_address = { 0x00, 0x40, 0x14, 0x54 }),
	ST7066U(SIZE(40, 4), .row_address = { 0x00, 0x40 }, .paired = true),
	ST7066U(SIZE(27, 4), .row_address = { 0x00, 0x40 }, .paired = true),
	PCF2116(2, 0x08, SIZE(24, 1)),
	PCF2116(2, 0x08, SIZE(16, 2), .row_address = { 0x00, 0x40 }),
	PCF2116(2, 0x08, SIZE(16, 2), .row_address = { 0x58, 0x04 }),
	PCF2116(4, 0x0c, SIZE(12, 4), .row_address = { 0x00, 0x20, 0x40, 0x60 }),
	PCF2116(2, 0x08, SIZE(16, 1), .gap = 4),
	PCF2116(2, 0x08, SIZE(16, 2), .row_address = { 0x00, 0x40 }, .gap = 4),
	ST7032(6, SIZE(16, 2), .row_address = { 0x00, 0x40 }),
	ST7032(8, SIZE(20, 4), .row_address = { 0x00, 0x40, 0x14, 0x54 }, .no_shift = true),
	ST7032(0, SIZE(8, 2), .row_address = { 0x00, 0x40 }),
	ST7032(8, SIZE(20, 4), .row_address = { 0x00, 0x40, 0x14, 0x54 }, REPEATS(20)),
	ST7032(6, SIZE(16, 2), .row_address = { 0x00, 0x40 }, REPEATS(3)),
	PCF2116(2, 0x08, SIZE(16, 2), .row_address = { 0x00, 0x40 }, REPEATS(48)),
	PCF2116(2, 0x08, SIZE(16, 2), .row_address = { 0x00, 0x40 }, .gap = 4, REPEATS(1)),
};

static const char *const rom_names[] = {
	"ascii", "cyrillic", "european", "hd44780-a02", "japanese", "pcf2116-c", "st7032",
};

struct setup {
	u8 layout, rom;
	u8 scroll : 1, encoding : 2;
	u8 two_writers : 1;	/* two writers take turns, so the result may differ */
	u8 controller : 1;	/* the chip of a pair that is painted and checked */
	u8 cuts;
	u8 failing_byte;	/* counted from the end of the first paint; 0 for none */
};

struct display {
	const struct textlcd_rom *rom;
	struct textlcd_parser writers[2];
	struct textlcd_screen screen;
	u32 shown[TEXTLCD_MAX_CELLS];
	unsigned int controller, first_row, rows;
	struct textlcd_image image;
	struct textlcd_painter painter;
	struct fuzz_chip chip;
};

static void start(struct display *lcd, const struct setup *setup)
{
	const struct textlcd_layout *layout = &layouts[setup->layout % ARRAY_SIZE(layouts)];

	memset(lcd, 0, sizeof(*lcd));
	lcd->rom = textlcd_rom_find(rom_names[setup->rom % ARRAY_SIZE(rom_names)]);
	fuzz_chip_init(&lcd->chip, layout);
	textlcd_screen_init(&lcd->screen, layout->columns, layout->rows);
	lcd->screen.shown = lcd->shown;
	lcd->controller = layout->paired && setup->controller;
	lcd->rows = layout->rows / textlcd_count_controllers(layout);
	lcd->first_row = lcd->controller * lcd->rows;
	textlcd_screen_set_scroll(&lcd->screen, setup->scroll);
	lcd->screen.requests.init = true;
	lcd->screen.encoding = setup->encoding % (TEXTLCD_LATIN1 + 1);
}

static void check_character(u32 cell)
{
	u32 flag_letter = cell >> TEXTLCD_CELL_FLAG_SHIFT;
	u32 ch = cell & (BIT(TEXTLCD_CELL_FLAG_SHIFT) - 1), mark = 0;

	assert(ch >= ' ' && ch <= LAST_UNICODE);
	assert(ch == SOFT_HYPHEN || textlcd_kind(ch) != TEXTLCD_ZERO_WIDTH);
	assert(!textlcd_decompose(ch, &mark) || !textlcd_is_voicing_mark(mark));
	if (flag_letter)
		assert(ch >= TEXTLCD_FLAG_A && ch <= TEXTLCD_FLAG_Z &&
		       TEXTLCD_FLAG_A + flag_letter - 1 <= TEXTLCD_FLAG_Z);
}

static void check_screen(const struct textlcd_screen *screen)
{
	const struct textlcd_cursor *cursor = &screen->cursor;
	unsigned int i;

	/* Mainline's goto may leave the glass, and a log view waits one row below it. */
	assert(cursor->y < TEXTLCD_MAX_ROWS || (screen->scroll && cursor->y == screen->rows));
	if (cursor->after_char)
		assert(cursor->y < screen->rows && cursor->x > 0 && cursor->x <= screen->columns);
	assert(screen->shift < TEXTLCD_DDRAM_SIZE);

	for (i = 0; i < TEXTLCD_MAX_CELLS; i++) {
		u32 cell = screen->cells[i];

		assert(!textlcd_redraw_holds(&screen->redraw, i) || cell == ' ');
		if (i >= screen->columns * screen->rows)
			assert(!cell);
		else if (cell & TEXTLCD_CELL_RAW)
			assert((u8)cell == cell - TEXTLCD_CELL_RAW);
		else
			check_character(cell);
	}
}

static bool slot_holds(const struct display *lcd, unsigned int slot, const u8 *picture)
{
	return !memcmp(lcd->chip.cgram + slot * TEXTLCD_GLYPH_ROWS, picture, TEXTLCD_GLYPH_ROWS);
}

/* Returns @ch if the ROM or the font has it, and otherwise its first stand-in that they have. */
static u32 nearest_known(const struct textlcd_rom *rom, u32 ch, bool may_draw)
{
	while (textlcd_rom_encode(rom, ch) < 0 && textlcd_rom_resembling(rom, ch) < 0 &&
	       !(may_draw && textlcd_font_glyph(ch)))
		ch = textlcd_stand_in(ch);

	return ch;
}

/* Returns true if the cell is a glyph of the user's that has found no slot. */
static bool check_raw_cell(const struct display *lcd, u8 wanted, u8 code)
{
	const struct textlcd_screen *screen = &lcd->screen;
	unsigned int slots = lcd->chip.chip.layout.slots;

	if (wanted >= TEXTLCD_FIRST_ROM_CODE || (!slots && screen->tall_font)) {
		assert(code == wanted);
		return false;
	}

	assert(wanted < TEXTLCD_USER_GLYPHS);
	if (wanted < slots)
		assert(code == wanted);
	if (code < slots) {
		assert(slot_holds(lcd, code, screen->user_glyphs[wanted]));
		return false;
	}
	assert(code == textlcd_rom_encode(lcd->rom, screen->user_slots & BIT(wanted) ? '?' : ' '));

	return code != TEXTLCD_BLANK_CODE;
}

/* Returns true if the cell shows a stand-in for a character that the font has. */
static bool check_cell(const struct display *lcd, u32 cell, u8 code)
{
	const struct textlcd_screen *screen = &lcd->screen;
	const u8 *picture;

	if (cell & TEXTLCD_CELL_RAW)
		return check_raw_cell(lcd, cell, code);

	cell = nearest_known(lcd->rom, cell, true);
	if (textlcd_rom_encode(lcd->rom, cell) >= 0) {
		assert(textlcd_shape(textlcd_rom_decode(lcd->rom, code)) == textlcd_shape(cell));
		return false;
	}

	picture = textlcd_font_glyph(cell);
	if (code < TEXTLCD_FIRST_ROM_CODE) {
		assert(code < lcd->chip.chip.layout.slots && !(screen->user_slots & BIT(code)));
		assert(picture && slot_holds(lcd, code, picture));
		return false;
	}
	cell = nearest_known(lcd->rom, cell, false);
	assert(code == textlcd_rom_encode(lcd->rom, cell) ||
	       code == textlcd_rom_resembling(lcd->rom, cell));

	return picture;
}

/* Returns the address of a cell in the chip's row @y, or -1. The driver may do the shifting. */
static int cell_address(const struct display *lcd, unsigned int x, unsigned int y)
{
	unsigned int column, length = fuzz_chip_line_length(&lcd->chip);
	const struct textlcd_layout *layout = &lcd->chip.chip.layout;
	int address = fuzz_chip_address(&lcd->chip, x, y);

	if (layout->gap) {
		for (column = 0; column < lcd->screen.columns; column++)
			if ((column + lcd->screen.shift) % length == x)
				return fuzz_chip_address(&lcd->chip, column, y);
		return -1;
	}
	if (!(layout->may_repeat || layout->no_shift) || address < 0)
		return address;

	/* The lines divide the address space evenly, so this is the offset within the line. */
	column = address % (TEXTLCD_DDRAM_ADDRESSES * length / TEXTLCD_DDRAM_SIZE);

	return address - column + (column + TEXTLCD_DDRAM_SIZE - lcd->screen.shift) % length;
}

static void check_cells(const struct display *lcd)
{
	const struct textlcd_layout *layout = &lcd->chip.chip.layout;
	const struct textlcd_screen *screen = &lcd->screen;
	unsigned int i, all_slots = BIT(layout->slots) - 1, taken = screen->user_slots & all_slots;
	const u32 *cells = screen->cells + lcd->first_row * screen->columns;
	bool short_of_slots = false;

	for (i = 0; i < screen->columns * lcd->rows; i++) {
		int address = cell_address(lcd, i % screen->columns, i / screen->columns);
		u8 code = address < 0 ? lcd->image.glyphs.codes[i] : lcd->chip.ddram[address];

		assert(address >= 0 || !screen->multi_line || (layout->gap && screen->shift));
		short_of_slots |= check_cell(lcd, cells[i], code);
		if (code < layout->slots)
			taken |= BIT(code);
	}

	/* Nothing is drawn in the tall font. */
	if (short_of_slots && !(lcd->chip.function & layout->tall_font_bit))
		assert(taken == all_slots);

	for (i = 0; i < TEXTLCD_USER_GLYPHS; i++)
		if (screen->user_slots & all_slots & BIT(i))
			assert(slot_holds(lcd, i, screen->user_glyphs[i]));
}

static void check_registers(const struct display *lcd)
{
	const struct textlcd_screen *screen = &lcd->screen;
	const struct textlcd_cursor *cursor = &screen->cursor;
	const struct fuzz_chip *chip = &lcd->chip;
	const struct textlcd_layout *layout = &chip->chip.layout;
	bool chip_shifts = !layout->gap && !layout->may_repeat && !layout->no_shift;
	int address, shift = chip_shifts ? screen->shift : 0;

	assert(!((chip->shift - shift) % (int)fuzz_chip_line_length(chip)));
	assert(!(chip->control & TEXTLCD_CONTROL_DISPLAY) == !screen->display_on);

	if (!screen->display_on || cursor->x >= screen->columns || cursor->y >= screen->rows)
		return;
	if (cursor->y / lcd->rows != lcd->controller) {
		assert(!(chip->control & (TEXTLCD_CONTROL_CURSOR | TEXTLCD_CONTROL_BLINK)));
		return;
	}
	address = cell_address(lcd, cursor->x, cursor->y - lcd->first_row);
	if (address < 0)
		return;

	assert(!(chip->control & TEXTLCD_CONTROL_CURSOR) == !screen->underline);
	assert(!(chip->control & TEXTLCD_CONTROL_BLINK) == !screen->blink);
	if (screen->underline || screen->blink)
		assert(!chip->in_cgram && chip->counter == address);
}

static void init_chip(struct display *lcd)
{
	struct textlcd_chip *chip = &lcd->chip.chip;

	textlcd_painter_reset(&lcd->painter, chip);
	assert(!chip->ops->sync(chip, lcd->image.function));
}

static void paint(struct display *lcd)
{
	check_screen(&lcd->screen);
	textlcd_image_update(&lcd->image, &lcd->screen, &lcd->chip.chip.layout, lcd->rom,
			     lcd->controller);
	memcpy(lcd->shown, lcd->screen.cells, sizeof(lcd->shown));
	lcd->chip.goal = &lcd->image;

	if (lcd->screen.requests.init)
		init_chip(lcd);
	lcd->screen.requests.init = false;

	if (textlcd_paint(&lcd->painter, &lcd->image)) {
		init_chip(lcd);
		assert(!textlcd_paint(&lcd->painter, &lcd->image));
	}

	check_cells(lcd);
	check_registers(lcd);
}

/* The slots may be shared out differently, but the same cells must be drawn. */
static void check_same(const struct display *a, const struct display *b)
{
	unsigned int i;

	assert(!memcmp(&a->screen, &b->screen, sizeof(a->screen)));
	assert(a->chip.function == b->chip.function && a->chip.control == b->chip.control);

	for (i = 0; i < TEXTLCD_DDRAM_ADDRESSES; i++)
		assert(a->chip.ddram[i] == b->chip.ddram[i] ||
		       (a->chip.ddram[i] | b->chip.ddram[i]) < TEXTLCD_FIRST_ROM_CODE);
}

static void finish(struct display *lcd)
{
	textlcd_parse_end(&lcd->writers[0], &lcd->screen);
	textlcd_parse_end(&lcd->writers[1], &lcd->screen);
	textlcd_redraw_end(&lcd->screen.redraw);
	lcd->screen.shown = NULL;
	paint(lcd);
}

int LLVMFuzzerTestOneInput(const u8 *input, size_t len)
{
	struct display whole, cut;
	struct setup setup;
	unsigned int seed, turn = 0;

	if (len < sizeof(setup))
		return 0;
	memcpy(&setup, input, sizeof(setup));
	input += sizeof(setup);
	len -= sizeof(setup);

	start(&whole, &setup);
	textlcd_parse(whole.writers, &whole.screen, input, len);
	finish(&whole);

	start(&cut, &setup);
	paint(&cut);
	cut.chip.bytes_to_failure = setup.failing_byte;
	for (seed = setup.cuts; len;) {
		size_t piece = min(len, 1 + rand_r(&seed) % (1 + setup.cuts % LONGEST_PIECE));

		if (setup.two_writers) {
			textlcd_parse_yield(&cut.writers[turn], &cut.screen);
			turn = !turn;
		}
		textlcd_parse(&cut.writers[turn], &cut.screen, input, piece);
		textlcd_redraw_write_parsed(&cut.screen.redraw, false, 0);
		paint(&cut);
		input += piece;
		len -= piece;
	}
	finish(&cut);

	if (!setup.two_writers)
		check_same(&whole, &cut);

	return 0;
}

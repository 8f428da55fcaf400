// SPDX-License-Identifier: GPL-2.0-only

#include "chip.h"

#define BUS_ERROR	(-1)
#define JUNK		0xa5
#define CGRAM_BANK	0x40

static unsigned int count_lines(const struct fuzz_chip *chip)
{
	return chip->function & TEXTLCD_FUNCTION_LINES ? chip->chip.layout.multi_lines : 1;
}

unsigned int fuzz_chip_line_length(const struct fuzz_chip *chip)
{
	return TEXTLCD_DDRAM_SIZE / count_lines(chip);
}

static bool in_ddram(const struct fuzz_chip *chip, int address)
{
	unsigned int stride = TEXTLCD_DDRAM_ADDRESSES / count_lines(chip);

	return address >= 0 && address < TEXTLCD_DDRAM_ADDRESSES &&
	       address % stride < fuzz_chip_line_length(chip);
}

int fuzz_chip_address(const struct fuzz_chip *chip, unsigned int x, unsigned int y)
{
	const struct textlcd_layout *layout = &chip->chip.layout;
	int address = layout->row_address[y] + x;

	if (layout->split && x >= layout->columns / 2)
		address += TEXTLCD_SECOND_LINE - layout->columns / 2;
	if (x >= layout->columns / 2)
		address += layout->gap;

	return in_ddram(chip, address) ? address : -1;
}

/* The painter must count on nothing that the chip held before. */
static void forget_cells(struct fuzz_chip *chip)
{
	memset(chip->ddram, JUNK, sizeof(chip->ddram));
	chip->counter = -1;
	chip->shift = JUNK;
}

static void set_function(struct fuzz_chip *chip, u8 function)
{
	const struct textlcd_layout *layout = &chip->chip.layout;
	u8 lines = function & layout->multi_line_bits;

	/* The other bits are the bus width and the voltage generator. */
	assert((function & ~(layout->multi_line_bits | layout->tall_font_bit)) == layout->function);
	assert(!lines || lines == layout->multi_line_bits);

	if (lines != (chip->function & layout->multi_line_bits))
		forget_cells(chip);
	chip->function = function;
}

static void set_cgram_address(struct fuzz_chip *chip, u8 address)
{
	if (chip->chip.layout.slots * TEXTLCD_GLYPH_ROWS > CGRAM_BANK) {
		assert(chip->counter >= 0);
		address |= chip->counter & CGRAM_BANK;
	}
	chip->counter = address;
	chip->in_cgram = true;
}

static void run_command(struct fuzz_chip *chip, u8 command)
{
	if (command & TEXTLCD_SET_DDRAM) {
		chip->counter = command - TEXTLCD_SET_DDRAM;
		chip->in_cgram = false;
		assert(in_ddram(chip, chip->counter));
	} else if (command & TEXTLCD_SET_CGRAM) {
		set_cgram_address(chip, command - TEXTLCD_SET_CGRAM);
	} else if (command & TEXTLCD_FUNCTION) {
		set_function(chip, command);
	} else if (command == TEXTLCD_SHIFT_LEFT || command == TEXTLCD_SHIFT_RIGHT) {
		chip->shift += command == TEXTLCD_SHIFT_LEFT ? 1 : -1;
	} else if (command >= TEXTLCD_CONTROL && command < 2 * TEXTLCD_CONTROL) {
		chip->control = command;
	} else if (command == TEXTLCD_HOME) {
		chip->counter = 0;
		chip->in_cgram = false;
		chip->shift = 0;
	} else {
		assert(command == (TEXTLCD_ENTRY_MODE | TEXTLCD_ENTRY_INCREMENT));
	}
}

static void write_cgram(struct fuzz_chip *chip, u8 dots)
{
	unsigned int i, slot = chip->counter / TEXTLCD_GLYPH_ROWS;

	assert(slot < chip->chip.layout.slots);
	for (i = 0; chip->goal && i < TEXTLCD_DDRAM_SIZE; i++)
		if (chip->ddram[textlcd_ddram_address(count_lines(chip), i)] == slot)
			assert(chip->goal->ddram[i] == slot);

	chip->cgram[chip->counter++] = dots;
}

static void write_ddram(struct fuzz_chip *chip, u8 code)
{
	chip->ddram[chip->counter++] = code;
	if (in_ddram(chip, chip->counter))
		return;

	if (!chip->chip.layout.counter_wraps)
		chip->counter = -1;
	while (chip->counter >= 0 && !in_ddram(chip, chip->counter))
		chip->counter = (chip->counter + 1) % TEXTLCD_DDRAM_ADDRESSES;
}

static void check_safe_to_repeat(const u8 *commands, size_t num_commands, size_t len)
{
	assert(!memchr(commands, TEXTLCD_SHIFT_LEFT, num_commands));
	assert(!memchr(commands, TEXTLCD_SHIFT_RIGHT, num_commands));
	if (len)
		assert(num_commands && commands[num_commands - 1] >= TEXTLCD_SET_CGRAM);
}

static int chip_write(struct textlcd_chip *base, const u8 *commands, size_t num_commands,
		      const u8 *data, size_t len)
{
	struct fuzz_chip *chip = (struct fuzz_chip *)base;
	size_t i;

	assert(num_commands <= TEXTLCD_QUEUE_SIZE);
	assert(!base->layout.max_run || len <= base->layout.max_run);
	if (base->layout.may_repeat)
		check_safe_to_repeat(commands, num_commands, len);

	for (i = 0; i < num_commands + len; i++) {
		if (chip->bytes_to_failure && !--chip->bytes_to_failure)
			return BUS_ERROR;

		if (i < num_commands) {
			run_command(chip, commands[i]);
			continue;
		}

		assert(chip->counter >= 0);
		if (chip->in_cgram)
			write_cgram(chip, data[i - num_commands]);
		else
			write_ddram(chip, data[i - num_commands]);
	}

	return 0;
}

static int chip_sync(struct textlcd_chip *base, u8 function)
{
	struct fuzz_chip *chip = (struct fuzz_chip *)base;

	forget_cells(chip);
	memset(chip->cgram, JUNK, sizeof(chip->cgram));
	chip->function = 0;
	chip->control = 0;

	return 0;
}

void fuzz_chip_init(struct fuzz_chip *chip, const struct textlcd_layout *layout)
{
	static const struct textlcd_ops ops = { .sync = chip_sync, .write = chip_write };

	*chip = (struct fuzz_chip){ .chip = { .ops = &ops, .layout = *layout } };
}

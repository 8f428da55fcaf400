/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the core must know about a chip of the HD44780's family, and about its glass.
 *
 * A row is a row of characters on the glass. A line is one of the equal parts into
 * which the chip divides DDRAM. On a 20x4, for example, each of two lines holds two rows.
 */
#ifndef TEXTLCD_LAYOUT_H
#define TEXTLCD_LAYOUT_H

#include <linux/bits.h>
#include <linux/types.h>

#define TEXTLCD_MAX_ROWS	4
#define TEXTLCD_MAX_SLOTS	16
#define TEXTLCD_DDRAM_SIZE	80
#define TEXTLCD_MAX_CONTROLLERS	2
#define TEXTLCD_MAX_CELLS	(TEXTLCD_MAX_CONTROLLERS * TEXTLCD_DDRAM_SIZE)
#define TEXTLCD_DDRAM_ADDRESSES	0x80
#define TEXTLCD_SECOND_LINE	0x40
#define TEXTLCD_ROM_CHOICES	4

/* The instructions that the family has in common. We never send Clear, because it flickers. */
#define TEXTLCD_HOME		0x02
#define TEXTLCD_ENTRY_MODE	0x04
#define TEXTLCD_ENTRY_INCREMENT	BIT(1)
#define TEXTLCD_CONTROL		0x08
#define TEXTLCD_CONTROL_DISPLAY	BIT(2)
#define TEXTLCD_CONTROL_CURSOR	BIT(1)
#define TEXTLCD_CONTROL_BLINK	BIT(0)
#define TEXTLCD_SHIFT_LEFT	0x18
#define TEXTLCD_SHIFT_RIGHT	0x1c
#define TEXTLCD_FUNCTION	0x20
#define TEXTLCD_FUNCTION_8_BITS	BIT(4)
#define TEXTLCD_FUNCTION_LINES	BIT(3)
#define TEXTLCD_SET_CGRAM	0x40
#define TEXTLCD_SET_DDRAM	0x80

/**
 * struct textlcd_costs - what a write costs on a chip's bus, in any unit
 * @cell: each character
 * @address: starting a run of characters at a new address
 * @resume: starting a run where the address counter already stands
 * @cursor: setting an address with no character after it
 */
struct textlcd_costs {
	u8 cell;
	u8 address;
	u8 resume;
	u8 cursor;
};

/**
 * struct textlcd_layout - a chip and its glass
 * @columns: the width of the glass
 * @rows: its height
 * @paired: the display has two controllers, and the second drives the bottom two rows
 * @row_address: where each of one chip's rows starts in its DDRAM
 * @split: the glass has one row, whose right half is the chip's second line
 * @gap: how many cells of DDRAM the glass skips in the middle of each row
 * @function: the Function Set instruction for one line and the small font
 * @multi_line_bits: the bits to add to @function for more than one line
 * @multi_lines: how many lines DDRAM then has, 2 or 4
 * @tall_font_bit: the bit to add to @function for 5x10 dots; 0 if there is no such font
 * @rom_names: For a chip whose Function Set chooses among %TEXTLCD_ROM_CHOICES ROMs with
 *	its low bits, the name of each, or NULL for one that we have no table of.
 * @slots: how many characters CGRAM holds. With more than 8, the top bit of the address
 *	counter chooses the half, and only a DDRAM address sets that bit.
 * @counter_wraps: the address counter is known to run from each line into the next
 * @no_shift: the core must move the text itself instead of sending shift instructions
 * @may_repeat: The bus may deliver a write twice. The core then starts all data with its
 *	address. This implies @no_shift.
 * @max_run: the most data bytes to put into one write, or 0 for no limit
 * @costs: for choosing between a new address and rewriting cells that have not changed
 */
struct textlcd_layout {
	u8 columns, rows;
	bool paired;
	u8 row_address[TEXTLCD_MAX_ROWS];
	bool split;
	u8 gap;
	u8 function;
	u8 multi_line_bits;
	u8 multi_lines;
	u8 tall_font_bit;
	const char *const *rom_names;
	u8 slots;
	bool counter_wraps;
	bool no_shift;
	bool may_repeat;
	u8 max_run;
	struct textlcd_costs costs;
};

/* Part of the initialiser for a chip that has one line or two */
#define TEXTLCD_TWO_LINES	.multi_line_bits = TEXTLCD_FUNCTION_LINES, .multi_lines = 2

static inline unsigned int textlcd_count_controllers(const struct textlcd_layout *layout)
{
	return layout->paired ? TEXTLCD_MAX_CONTROLLERS : 1;
}

void textlcd_fold_rows(struct textlcd_layout *layout);
int textlcd_ddram_index(unsigned int lines, unsigned int address);
u8 textlcd_ddram_address(unsigned int lines, unsigned int index);

#endif /* TEXTLCD_LAYOUT_H */

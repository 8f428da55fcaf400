// SPDX-License-Identifier: GPL-2.0-only
/*
 * DDRAM addresses. The chip's 80 cells do not have consecutive addresses: with two
 * lines they are 0x00 to 0x27 and 0x40 to 0x67. An index counts the cells from 0 to 79
 * in address order. No I/O.
 */

#include <linux/export.h>

#include "layout.h"

/**
 * textlcd_fold_rows() - fill in the row addresses of a chip that has two lines
 * @layout: has its size
 *
 * The third and fourth rows continue the first and second lines.
 */
void textlcd_fold_rows(struct textlcd_layout *layout)
{
	unsigned int row;

	for (row = 0; row < layout->rows; row++)
		layout->row_address[row] = row % 2 * TEXTLCD_SECOND_LINE +
					   row / 2 * layout->columns;
}
EXPORT_SYMBOL_GPL(textlcd_fold_rows);

/**
 * textlcd_ddram_index() - convert an address to an index
 * @lines: how many lines DDRAM has
 * @address: the address
 *
 * Return: the index, or -1 if there is no cell at @address.
 */
int textlcd_ddram_index(unsigned int lines, unsigned int address)
{
	unsigned int stride = TEXTLCD_DDRAM_ADDRESSES / lines;
	unsigned int length = TEXTLCD_DDRAM_SIZE / lines;

	if (address >= TEXTLCD_DDRAM_ADDRESSES || address % stride >= length)
		return -1;

	return address / stride * length + address % stride;
}
EXPORT_SYMBOL_GPL(textlcd_ddram_index);

/**
 * textlcd_ddram_address() - convert an index to an address
 * @lines: how many lines DDRAM has
 * @index: the index
 *
 * Return: the address.
 */
u8 textlcd_ddram_address(unsigned int lines, unsigned int index)
{
	unsigned int length = TEXTLCD_DDRAM_SIZE / lines;

	return index / length * (TEXTLCD_DDRAM_ADDRESSES / lines) + index % length;
}
EXPORT_SYMBOL_GPL(textlcd_ddram_address);

/* SPDX-License-Identifier: GPL-2.0-only */
/* A model of a controller, without timing. It aborts on any instruction that no text may cause. */
#ifndef FUZZ_CHIP_H
#define FUZZ_CHIP_H

#include <assert.h>

#include "painter.h"

/**
 * struct fuzz_chip - the far end of the painter's transport
 * @chip: what the painter sees
 * @ddram: the DDRAM, indexed by address
 * @cgram: the CGRAM, indexed by address
 * @counter: the address counter, or -1 where no datasheet tells
 * @in_cgram: @counter points into CGRAM, not DDRAM
 * @function: the last Function Set
 * @control: the last Display Control
 * @shift: by how many cells the display is shifted to the left
 * @goal: if set, no slot may be rewritten under a cell that is not meant to show it
 * @bytes_to_failure: the bus fails when this counts down to 0
 */
struct fuzz_chip {
	struct textlcd_chip chip;
	u8 ddram[TEXTLCD_DDRAM_ADDRESSES];
	u8 cgram[TEXTLCD_MAX_SLOTS * TEXTLCD_GLYPH_ROWS];
	int counter;
	bool in_cgram;
	u8 function, control;
	int shift;
	const struct textlcd_image *goal;
	unsigned int bytes_to_failure;
};

void fuzz_chip_init(struct fuzz_chip *chip, const struct textlcd_layout *layout);
unsigned int fuzz_chip_line_length(const struct fuzz_chip *chip);
/* The address of a cell of the glass, or -1 if the line mode has none */
int fuzz_chip_address(const struct fuzz_chip *chip, unsigned int x, unsigned int y);

#endif /* FUZZ_CHIP_H */

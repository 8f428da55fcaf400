/* SPDX-License-Identifier: GPL-2.0-only */
/* The painter remembers what the chip holds, and sends only what differs from an image. */
#ifndef TEXTLCD_PAINTER_H
#define TEXTLCD_PAINTER_H

#include <linux/types.h>

#include "image.h"
#include "transport.h"

/* This has room for three set-up instructions, half a line of shifts, and the addresses. */
#define TEXTLCD_QUEUE_SIZE	(TEXTLCD_DDRAM_SIZE / 2 + 8)

/**
 * struct textlcd_painter - what the chip holds, as far as we know
 * @chip: its layout and transport
 * @ddram: its cells
 * @ddram_known: @ddram is valid; if not, the cells may hold anything
 * @cgram: its glyphs
 * @cgram_known: a bit for each slot of @cgram that is valid
 * @function: the last Function Set, 0 for none
 * @control: the last Display Control, 0 for none
 * @lines: how many lines @ddram has
 * @shift: how far the display is shifted left
 * @counter: the index in @ddram at which the address counter stands, or %TEXTLCD_NOWHERE
 * @queue: instructions that will be sent with the next data
 * @queued: how many
 * @error: the first error of this paint, after which nothing more is sent
 */
struct textlcd_painter {
	struct textlcd_chip *chip;
	u8 ddram[TEXTLCD_DDRAM_SIZE];
	bool ddram_known;
	u8 cgram[TEXTLCD_MAX_SLOTS][TEXTLCD_GLYPH_ROWS];
	u16 cgram_known;
	u8 function;
	u8 control;
	u8 lines;
	u8 shift;
	int counter;
	u8 queue[TEXTLCD_QUEUE_SIZE];
	unsigned int queued;
	int error;
};

void textlcd_painter_reset(struct textlcd_painter *painter, struct textlcd_chip *chip);
int textlcd_paint(struct textlcd_painter *painter, const struct textlcd_image *image);

#endif /* TEXTLCD_PAINTER_H */

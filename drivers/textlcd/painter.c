// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sending the difference between an image and what the chip holds, at the least cost.
 *
 * The helpers here return nothing. The first error is kept in the painter, after which
 * nothing more is sent, and textlcd_paint() returns it.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "painter.h"

#define SLOTS_PER_BANK	8

static void textlcd_queue(struct textlcd_painter *painter, u8 command)
{
	painter->queue[painter->queued++] = command;
}

/* Sends the queued instructions, and then @data. */
static void textlcd_send(struct textlcd_painter *painter, const u8 *data, size_t len)
{
	struct textlcd_chip *chip = painter->chip;

	if (!painter->error && (painter->queued || len))
		painter->error = chip->ops->write(chip, painter->queue, painter->queued, data, len);
	painter->queued = 0;
}

static void textlcd_seek(struct textlcd_painter *painter, int index)
{
	u8 address = textlcd_ddram_address(painter->lines, index);

	if (painter->counter != index)
		textlcd_queue(painter, TEXTLCD_SET_DDRAM | address);
	painter->counter = index;
}

/* How many of @len bytes go into the next write */
static unsigned int textlcd_run_length(const struct textlcd_painter *painter, unsigned int len)
{
	unsigned int max_run = painter->chip->layout.max_run;

	return max_run ? min(len, max_run) : len;
}

static void textlcd_set_control(struct textlcd_painter *painter, u8 control)
{
	if (painter->control != control)
		textlcd_queue(painter, control);
	painter->control = control;
}

static void textlcd_set_function(struct textlcd_painter *painter, const struct textlcd_image *image)
{
	if (painter->function != image->function)
		textlcd_queue(painter, image->function);
	painter->function = image->function;

	if (painter->lines == image->lines)
		return;

	/* No datasheet says what becomes of the cells and the shift in another line mode. */
	textlcd_queue(painter, TEXTLCD_ENTRY_MODE | TEXTLCD_ENTRY_INCREMENT);
	textlcd_queue(painter, TEXTLCD_HOME);
	painter->lines = image->lines;
	painter->shift = 0;
	painter->counter = TEXTLCD_NOWHERE;
	painter->ddram_known = false;
}

static void textlcd_set_shift(struct textlcd_painter *painter, unsigned int shift)
{
	unsigned int length = TEXTLCD_DDRAM_SIZE / painter->lines;
	unsigned int left = (shift + length - painter->shift) % length;
	unsigned int right = length - left;
	unsigned int steps = left <= right ? left : right;

	while (steps--)
		textlcd_queue(painter, left <= right ? TEXTLCD_SHIFT_LEFT : TEXTLCD_SHIFT_RIGHT);
	painter->shift = shift;
}

/* Whether the address counter is known to advance to @index from the cell before it */
static bool textlcd_counter_enters(const struct textlcd_painter *painter, int index)
{
	return painter->chip->layout.counter_wraps || index % (TEXTLCD_DDRAM_SIZE / painter->lines);
}

/* Whether rewriting the unchanged cells from @from up to @to works, and costs less than @limit */
static bool textlcd_cheaper_to_rewrite(const struct textlcd_painter *painter, int from, int to,
				       unsigned int limit)
{
	int index;

	if (from == TEXTLCD_NOWHERE || to < from ||
	    (to - from) * painter->chip->layout.costs.cell >= limit)
		return false;

	for (index = from + 1; index <= to; index++)
		if (!textlcd_counter_enters(painter, index))
			return false;

	return true;
}

static int textlcd_next_change(const struct textlcd_painter *painter, const u8 *ddram, int index)
{
	for (; index < TEXTLCD_DDRAM_SIZE; index++)
		if (!painter->ddram_known || painter->ddram[index] != ddram[index])
			return index;

	return TEXTLCD_NOWHERE;
}

static void textlcd_send_cells(struct textlcd_painter *painter, const u8 *ddram, int start, int end)
{
	while (start < end) {
		unsigned int len = textlcd_run_length(painter, end - start);

		if (painter->chip->layout.may_repeat)
			painter->counter = TEXTLCD_NOWHERE;
		textlcd_seek(painter, start);
		textlcd_send(painter, ddram + start, len);

		start += len;
		if (textlcd_counter_enters(painter, start))
			painter->counter = start % TEXTLCD_DDRAM_SIZE;
		else
			painter->counter = TEXTLCD_NOWHERE;
	}
}

/*
 * Runs of changed cells go out in address order. Unchanged cells can lie between the
 * counter and the first run, between two runs, and between the last run and the cursor.
 * Each such stretch is either rewritten or skipped with a new address. The choices do not
 * affect each other, so making each the cheaper way gives the cheapest paint.
 */
static void textlcd_paint_cells(struct textlcd_painter *painter, const u8 *ddram, int cursor)
{
	const struct textlcd_costs *costs = &painter->chip->layout.costs;
	int start, end, next = textlcd_next_change(painter, ddram, 0);

	while (next != TEXTLCD_NOWHERE) {
		start = next;
		if (!painter->chip->layout.may_repeat &&
		    textlcd_cheaper_to_rewrite(painter, painter->counter, start,
					       costs->address - costs->resume))
			start = painter->counter;

		do {
			end = next + 1;
			next = textlcd_next_change(painter, ddram, end);
		} while (textlcd_counter_enters(painter, end) &&
			 textlcd_cheaper_to_rewrite(painter, end, next, costs->address));

		if (next == TEXTLCD_NOWHERE && textlcd_counter_enters(painter, end) &&
		    textlcd_cheaper_to_rewrite(painter, end, cursor, costs->cursor))
			end = cursor;

		textlcd_send_cells(painter, ddram, start, end);
	}

	memcpy(painter->ddram, ddram, sizeof(painter->ddram));
	painter->ddram_known = true;
}

static unsigned int textlcd_changed_slots(const struct textlcd_painter *painter,
					  const struct textlcd_glyphs *glyphs)
{
	unsigned int slot, changed = glyphs->used & ~painter->cgram_known;

	for (slot = 0; slot < TEXTLCD_MAX_SLOTS; slot++)
		if ((glyphs->used & BIT(slot)) &&
		    memcmp(painter->cgram[slot], glyphs->pictures[slot], TEXTLCD_GLYPH_ROWS))
			changed |= BIT(slot);

	/* The user may define a glyph for which this chip has no slot. */
	return changed & (BIT(painter->chip->layout.slots) - 1);
}

static bool textlcd_shows_slot(u8 code, unsigned int slots)
{
	return code < TEXTLCD_MAX_SLOTS && (slots & BIT(code));
}

/*
 * The pictures in @slots are about to change. A cell that still shows one of those slots
 * would flash the new picture, so such cells are painted first.
 */
static void textlcd_vacate_slots(struct textlcd_painter *painter, const struct textlcd_image *image,
				 unsigned int slots)
{
	u8 interim[TEXTLCD_DDRAM_SIZE];
	bool needed = false;
	unsigned int i;

	if (!painter->ddram_known)
		return;

	for (i = 0; i < TEXTLCD_DDRAM_SIZE; i++) {
		u8 shown = painter->ddram[i], wanted = image->ddram[i];
		bool stale = shown != wanted && textlcd_shows_slot(shown, slots);

		if (textlcd_shows_slot(wanted, slots))
			interim[i] = stale ? TEXTLCD_BLANK_CODE : shown;
		else
			interim[i] = wanted;
		needed |= stale;
	}

	if (needed)
		textlcd_paint_cells(painter, interim, TEXTLCD_NOWHERE);
}

static void textlcd_draw_slot(struct textlcd_painter *painter, unsigned int slot, const u8 *picture)
{
	unsigned int first = 0, end = TEXTLCD_GLYPH_ROWS;
	unsigned int bank = slot / SLOTS_PER_BANK;
	u8 *known = painter->cgram[slot];

	if (painter->cgram_known & BIT(slot)) {
		while (known[first] == picture[first])
			first++;
		while (known[end - 1] == picture[end - 1])
			end--;
	}

	while (first < end) {
		unsigned int address = slot % SLOTS_PER_BANK * TEXTLCD_GLYPH_ROWS + first;
		unsigned int len = textlcd_run_length(painter, end - first);

		if (painter->chip->layout.slots > SLOTS_PER_BANK)
			textlcd_queue(painter, TEXTLCD_SET_DDRAM | bank * TEXTLCD_SECOND_LINE);
		textlcd_queue(painter, TEXTLCD_SET_CGRAM | address);
		textlcd_send(painter, picture + first, len);
		first += len;
	}

	memcpy(known, picture, TEXTLCD_GLYPH_ROWS);
	painter->cgram_known |= BIT(slot);
	painter->counter = TEXTLCD_NOWHERE;
}

static void textlcd_paint_glyphs(struct textlcd_painter *painter, const struct textlcd_image *image)
{
	unsigned int slot, changed = textlcd_changed_slots(painter, &image->glyphs);

	if (!changed)
		return;

	textlcd_vacate_slots(painter, image, changed);
	for (slot = 0; slot < TEXTLCD_MAX_SLOTS; slot++)
		if (changed & BIT(slot))
			textlcd_draw_slot(painter, slot, image->glyphs.pictures[slot]);
}

/**
 * textlcd_painter_reset() - start with a chip whose contents are unknown
 * @painter: filled in
 * @chip: the chip, which must be synced before the next paint
 */
void textlcd_painter_reset(struct textlcd_painter *painter, struct textlcd_chip *chip)
{
	*painter = (struct textlcd_painter){ .chip = chip };
}

/**
 * textlcd_paint() - make the chip show an image
 * @painter: what the chip holds
 * @image: what it should hold
 *
 * Return: 0, or the bus's error, after which the painter must be reset.
 */
int textlcd_paint(struct textlcd_painter *painter, const struct textlcd_image *image)
{
	bool only_switches_off = !(image->control & ~painter->control);

	textlcd_set_function(painter, image);

	/* The display or the cursor is switched off first but on last, to hide the painting. */
	if (only_switches_off)
		textlcd_set_control(painter, image->control);

	textlcd_set_shift(painter, image->shift);
	textlcd_paint_glyphs(painter, image);
	textlcd_paint_cells(painter, image->ddram, image->cursor);
	if (image->cursor != TEXTLCD_NOWHERE)
		textlcd_seek(painter, image->cursor);
	textlcd_set_control(painter, image->control);
	textlcd_send(painter, NULL, 0);
	if (!painter->error && painter->chip->ops->flush)
		painter->error = painter->chip->ops->flush(painter->chip);

	return painter->error;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Sending the difference between an image and what the chip holds, at the least cost. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "painter.h"

#define SLOTS_PER_BANK	8

static void queue(struct textlcd_painter *painter, u8 command)
{
	painter->queue[painter->queued++] = command;
}

/* Send the queue, then @data. */
static void send(struct textlcd_painter *painter, const u8 *data, size_t len)
{
	struct textlcd_chip *chip = painter->chip;

	if (!painter->error && (painter->queued || len))
		painter->error = chip->ops->write(chip, painter->queue, painter->queued, data, len);
	painter->queued = 0;
}

static void seek(struct textlcd_painter *painter, int index)
{
	if (painter->counter != index)
		queue(painter, TEXTLCD_SET_DDRAM | textlcd_ddram_address(painter->lines, index));
	painter->counter = index;
}

/* How many of @len bytes go into the next write */
static unsigned int run_length(const struct textlcd_painter *painter, unsigned int len)
{
	unsigned int max_run = painter->chip->layout.max_run;

	return max_run ? min(len, max_run) : len;
}

static void set_control(struct textlcd_painter *painter, u8 control)
{
	if (painter->control != control)
		queue(painter, control);
	painter->control = control;
}

static void set_function(struct textlcd_painter *painter, const struct textlcd_image *image)
{
	if (painter->function != image->function)
		queue(painter, image->function);
	painter->function = image->function;

	if (painter->lines == image->lines)
		return;

	/* No datasheet says what becomes of the cells and the shift in another line mode. */
	queue(painter, TEXTLCD_ENTRY_MODE | TEXTLCD_ENTRY_INCREMENT);
	queue(painter, TEXTLCD_HOME);
	painter->lines = image->lines;
	painter->shift = 0;
	painter->counter = TEXTLCD_NOWHERE;
	painter->ddram_known = false;
}

static void set_shift(struct textlcd_painter *painter, unsigned int shift)
{
	unsigned int length = TEXTLCD_DDRAM_SIZE / painter->lines;
	unsigned int left = (shift + length - painter->shift) % length;
	unsigned int right = length - left;
	unsigned int steps = left <= right ? left : right;

	while (steps--)
		queue(painter, left <= right ? TEXTLCD_SHIFT_LEFT : TEXTLCD_SHIFT_RIGHT);
	painter->shift = shift;
}

/* Whether the counter can be trusted to come from the cell before @index to @index */
static bool counter_enters(const struct textlcd_painter *painter, int index)
{
	return painter->chip->layout.counter_wraps || index % (TEXTLCD_DDRAM_SIZE / painter->lines);
}

/* Whether the counter goes from @from to @to by rewriting cells that cost less than @limit */
static bool worth_writing_through(const struct textlcd_painter *painter, int from, int to,
				  unsigned int limit)
{
	int index;

	if (from == TEXTLCD_NOWHERE || to < from ||
	    (to - from) * painter->chip->layout.costs.cell >= limit)
		return false;

	for (index = from + 1; index <= to; index++)
		if (!counter_enters(painter, index))
			return false;

	return true;
}

static int next_change(const struct textlcd_painter *painter, const u8 *ddram, int index)
{
	for (; index < TEXTLCD_DDRAM_SIZE; index++)
		if (!painter->ddram_known || painter->ddram[index] != ddram[index])
			return index;

	return TEXTLCD_NOWHERE;
}

static void send_cells(struct textlcd_painter *painter, const u8 *ddram, int start, int end)
{
	while (start < end) {
		unsigned int len = run_length(painter, end - start);

		if (painter->chip->layout.may_repeat)
			painter->counter = TEXTLCD_NOWHERE;
		seek(painter, start);
		send(painter, ddram + start, len);

		start += len;
		painter->counter = counter_enters(painter, start) ? start % TEXTLCD_DDRAM_SIZE :
								    TEXTLCD_NOWHERE;
	}
}

/*
 * Runs of cells go out in address order. Each stretch of unchanged cells, be it
 * after the counter, between two changes or before the cursor, is then a choice
 * of its own between writing through and a new address, so choosing each well
 * is the optimum.
 */
static void paint_cells(struct textlcd_painter *painter, const u8 *ddram, int cursor)
{
	const struct textlcd_costs *costs = &painter->chip->layout.costs;
	int start, end, next = next_change(painter, ddram, 0);

	while (next != TEXTLCD_NOWHERE) {
		start = next;
		if (!painter->chip->layout.may_repeat &&
		    worth_writing_through(painter, painter->counter, start,
					  costs->address - costs->resume))
			start = painter->counter;

		do {
			end = next + 1;
			next = next_change(painter, ddram, end);
		} while (counter_enters(painter, end) &&
			 worth_writing_through(painter, end, next, costs->address));

		if (next == TEXTLCD_NOWHERE && counter_enters(painter, end) &&
		    worth_writing_through(painter, end, cursor, costs->cursor))
			end = cursor;

		send_cells(painter, ddram, start, end);
	}

	memcpy(painter->ddram, ddram, sizeof(painter->ddram));
	painter->ddram_known = true;
}

static unsigned int changed_slots(const struct textlcd_painter *painter,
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

static bool shows_slot(u8 code, unsigned int slots)
{
	return code < TEXTLCD_MAX_SLOTS && (slots & BIT(code));
}

/* Take the @slots about to be redrawn out of each cell that is not to show the new picture. */
static void vacate_slots(struct textlcd_painter *painter, const struct textlcd_image *image,
			 unsigned int slots)
{
	u8 interim[TEXTLCD_DDRAM_SIZE];
	bool needed = false;
	unsigned int i;

	if (!painter->ddram_known)
		return;

	for (i = 0; i < TEXTLCD_DDRAM_SIZE; i++) {
		u8 shown = painter->ddram[i], wanted = image->ddram[i];
		bool stale = shown != wanted && shows_slot(shown, slots);

		if (shows_slot(wanted, slots))
			interim[i] = stale ? TEXTLCD_BLANK_CODE : shown;
		else
			interim[i] = wanted;
		needed |= stale;
	}

	if (needed)
		paint_cells(painter, interim, TEXTLCD_NOWHERE);
}

static void draw_slot(struct textlcd_painter *painter, unsigned int slot, const u8 *picture)
{
	unsigned int first = 0, end = TEXTLCD_GLYPH_ROWS;
	unsigned int bank = slot / SLOTS_PER_BANK;
	u8 *held = painter->cgram[slot];

	if (painter->cgram_known & BIT(slot)) {
		while (held[first] == picture[first])
			first++;
		while (held[end - 1] == picture[end - 1])
			end--;
	}

	while (first < end) {
		unsigned int address = slot % SLOTS_PER_BANK * TEXTLCD_GLYPH_ROWS + first;
		unsigned int len = run_length(painter, end - first);

		if (painter->chip->layout.slots > SLOTS_PER_BANK)
			queue(painter, TEXTLCD_SET_DDRAM | bank * TEXTLCD_SECOND_LINE);
		queue(painter, TEXTLCD_SET_CGRAM | address);
		send(painter, picture + first, len);
		first += len;
	}

	memcpy(held, picture, TEXTLCD_GLYPH_ROWS);
	painter->cgram_known |= BIT(slot);
	painter->counter = TEXTLCD_NOWHERE;
}

static void paint_glyphs(struct textlcd_painter *painter, const struct textlcd_image *image)
{
	unsigned int slot, changed = changed_slots(painter, &image->glyphs);

	if (!changed)
		return;

	vacate_slots(painter, image, changed);
	for (slot = 0; slot < TEXTLCD_MAX_SLOTS; slot++)
		if (changed & BIT(slot))
			draw_slot(painter, slot, image->glyphs.pictures[slot]);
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
	set_function(painter, image);

	/* What goes dark does so first, and what lights up last, so that no work shows. */
	if (image->control == (image->control & painter->control))
		set_control(painter, image->control);

	set_shift(painter, image->shift);
	paint_glyphs(painter, image);
	paint_cells(painter, image->ddram, image->cursor);
	if (image->cursor != TEXTLCD_NOWHERE)
		seek(painter, image->cursor);
	set_control(painter, image->control);
	send(painter, NULL, 0);
	if (!painter->error && painter->chip->ops->flush)
		painter->error = painter->chip->ops->flush(painter->chip);

	return painter->error;
}

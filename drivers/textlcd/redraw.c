// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeping cleared cells on the glass between the writes of one redraw. No I/O.
 *
 * A program redraws a display by clearing it and writing all of its text again. Shells
 * and stdio cut such a redraw into several writes, usually one for each row. If we
 * blanked the cleared cells after the first write, the other rows would flicker. So a
 * cell that has only been cleared is "held": the glass keeps its old character until
 * the redraw either writes the cell or ends.
 *
 * For example, the glass shows "T=20.5" and "Fan on", and a script writes twice:
 *
 *	time	write		wanted screen		glass
 *	0 ms	"\fT=21\n"	"T=21"   ""		"T=21.5" "Fan on"
 *	2 ms	"Fan on"	"T=21"   "Fan on"	"T=21.5" "Fan on"
 *	27 ms	(none)		"T=21"   "Fan on"	"T=21"   "Fan on"
 *
 * The second row never leaves the glass, and ".5" goes when the writer pauses. read()
 * always returns the wanted screen.
 *
 * A redraw ends when
 *  - the writer pauses for TEXTLCD_REDRAW_PAUSE_MS;
 *  - TEXTLCD_REDRAW_LIMIT_MS have passed since it first held a cell, or less if it holds
 *    so many that blanking them takes long;
 *  - the next one begins: a cell that it wrote is touched again, or the screen is
 *    cleared again in a later write; or
 *  - someone calls textlcd_redraw_end(). stream.c does for fsync(), close() and a write
 *    from another file, and screen.c when cells move.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "redraw.h"

/* With a timer tick and a paint added, cleared cells go within 50 ms of the last write. */
#define TEXTLCD_REDRAW_PAUSE_MS	25
/* The longest that a cell is held */
#define TEXTLCD_REDRAW_LIMIT_MS	60
/* The longest for holding and blanking. With a timer tick, cleared cells go within 100 ms. */
#define TEXTLCD_REDRAW_GONE_MS	90
/* The slowest usual bus, that of a backpack at 100 kHz, blanks about 160 cells in 60 ms. */
#define TEXTLCD_BLANK_MS(cells)	((cells) * 60 / 160)

static int textlcd_ms_until(u32 then_ms, u32 now_ms)
{
	return (int)(then_ms - now_ms);
}

/* Returns whether the display now needs a paint. */
bool textlcd_redraw_end(struct textlcd_redraw *redraw)
{
	bool was_waiting = redraw->waiting;

	memset(redraw, 0, sizeof(*redraw));

	return was_waiting;
}

/* Text is put into @count cells from @index on. */
void textlcd_redraw_put(struct textlcd_redraw *redraw, unsigned int index, unsigned int count)
{
	for (; count; count--, index++) {
		if (redraw->cells[index] == TEXTLCD_REDRAW_WRITTEN)
			textlcd_redraw_end(redraw);
		redraw->cells[index] = TEXTLCD_REDRAW_WRITTEN;
	}
}

static bool textlcd_redraw_wrote_any(const struct textlcd_redraw *redraw, unsigned int first,
				     unsigned int end)
{
	for (; first < end; first++)
		if (redraw->cells[first] == TEXTLCD_REDRAW_WRITTEN)
			return true;

	return false;
}

/*
 * The @cells from @first up to @end are about to be blanked. A cell is only held if the
 * glass, @shown, has its character. If newer text was written to the cell and is cleared
 * before a paint, what the glass has is out of date and must go. @shown may be NULL.
 */
void textlcd_redraw_erase(struct textlcd_redraw *redraw, const u32 *cells, const u32 *shown,
			  unsigned int first, unsigned int end)
{
	unsigned int i;

	if (textlcd_redraw_wrote_any(redraw, first, end))
		textlcd_redraw_end(redraw);

	for (i = first; shown && i < end; i++)
		if (cells[i] != ' ' && cells[i] == shown[i])
			redraw->cells[i] = TEXTLCD_REDRAW_HELD;
}

/*
 * All cells are about to be erased. A redraw with no text writes no cell, so only a second
 * clear shows that the next one has begun. But two clears in one write, as in "ESC[2J\f",
 * belong to one redraw.
 */
void textlcd_redraw_clear_screen(struct textlcd_redraw *redraw)
{
	if (redraw->cleared_screen_earlier ||
	    textlcd_redraw_wrote_any(redraw, 0, TEXTLCD_MAX_CELLS))
		textlcd_redraw_end(redraw);

	redraw->cleared_screen = true;
}

static unsigned int textlcd_redraw_count_held(const struct textlcd_redraw *redraw)
{
	unsigned int i, count = 0;

	for (i = 0; i < TEXTLCD_MAX_CELLS; i++)
		count += textlcd_redraw_holds(redraw, i);

	return count;
}

/*
 * A write has been applied to the screen. If it stopped in an @unfinished_character,
 * the glass may wait for the rest of that just as it waits for a held cell.
 */
void textlcd_redraw_write_parsed(struct textlcd_redraw *redraw, bool unfinished_character,
				 u32 now_ms)
{
	unsigned int held = textlcd_redraw_count_held(redraw);
	u32 limit_ms = min_t(u32, TEXTLCD_REDRAW_LIMIT_MS,
			     TEXTLCD_REDRAW_GONE_MS - TEXTLCD_BLANK_MS(held));

	if (!redraw->waiting)
		redraw->start_ms = now_ms;

	redraw->deadline_ms = redraw->start_ms + limit_ms;
	redraw->waiting = unfinished_character || held;
	redraw->cleared_screen_earlier = redraw->cleared_screen;

	/* The time that the writer spends waiting for the bus is not a pause. */
	redraw->end_ms = redraw->deadline_ms;
}

/* The writer's pause starts now. */
void textlcd_redraw_write_returns(struct textlcd_redraw *redraw, u32 now_ms)
{
	if (!redraw->waiting ||
	    textlcd_ms_until(redraw->deadline_ms, now_ms) > TEXTLCD_REDRAW_PAUSE_MS)
		redraw->end_ms = now_ms + TEXTLCD_REDRAW_PAUSE_MS;
}

/* Returns how long the redraw goes on if no further write comes, or 0 if it is due to end. */
unsigned int textlcd_redraw_ms_left(const struct textlcd_redraw *redraw, u32 now_ms)
{
	int left_ms = textlcd_ms_until(redraw->end_ms, now_ms);

	return left_ms > 0 ? left_ms : 0;
}

/* Puts the held characters of the glass, @shown, back into the @cells that will be painted. */
void textlcd_redraw_apply(const struct textlcd_redraw *redraw, u32 *cells, const u32 *shown)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_MAX_CELLS; i++)
		if (textlcd_redraw_holds(redraw, i))
			cells[i] = shown[i];
}

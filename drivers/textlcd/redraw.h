/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeping cleared cells on the glass between the writes of one redraw. See redraw.c. */
#ifndef TEXTLCD_REDRAW_H
#define TEXTLCD_REDRAW_H

#include <linux/types.h>

#include "layout.h"

enum { TEXTLCD_REDRAW_UNTOUCHED, TEXTLCD_REDRAW_WRITTEN, TEXTLCD_REDRAW_HELD };

/**
 * struct textlcd_redraw - the redraw in progress; all zeros between redraws
 * @cells: for each cell, %TEXTLCD_REDRAW_UNTOUCHED, %TEXTLCD_REDRAW_WRITTEN or
 *	%TEXTLCD_REDRAW_HELD
 * @cleared_screen: this redraw has cleared the whole screen
 * @cleared_screen_earlier: it did so in an earlier write than the present one
 * @waiting: some cells are held back from the glass, so the end of this redraw needs a paint
 * @start_ms: when it began to wait, if @waiting
 * @deadline_ms: when it ends at the latest, if @waiting
 * @end_ms: when it ends unless another write comes first, if @waiting
 */
struct textlcd_redraw {
	u8 cells[TEXTLCD_MAX_CELLS];
	bool cleared_screen;
	bool cleared_screen_earlier;
	bool waiting;
	u32 start_ms;
	u32 deadline_ms;
	u32 end_ms;
};

/* The screen reports each edit before it makes it. */
void textlcd_redraw_put(struct textlcd_redraw *redraw, unsigned int index, unsigned int count);
void textlcd_redraw_erase(struct textlcd_redraw *redraw, const u32 *cells, const u32 *shown,
			  unsigned int first, unsigned int end);
void textlcd_redraw_clear_screen(struct textlcd_redraw *redraw);

/* Times are milliseconds on any clock, which may wrap. */
void textlcd_redraw_write_parsed(struct textlcd_redraw *redraw, bool unfinished_character,
				 u32 now_ms);
void textlcd_redraw_write_returns(struct textlcd_redraw *redraw, u32 now_ms);
unsigned int textlcd_redraw_ms_left(const struct textlcd_redraw *redraw, u32 now_ms);
bool textlcd_redraw_end(struct textlcd_redraw *redraw);

void textlcd_redraw_apply(const struct textlcd_redraw *redraw, u32 *cells, const u32 *shown);

static inline bool textlcd_redraw_holds(const struct textlcd_redraw *redraw, unsigned int index)
{
	return redraw->cells[index] == TEXTLCD_REDRAW_HELD;
}

#endif /* TEXTLCD_REDRAW_H */

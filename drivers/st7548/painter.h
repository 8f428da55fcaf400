/* SPDX-License-Identifier: GPL-2.0-only */
/* What to send so that the chip's RAM holds the wanted picture. No I/O. */
#ifndef ST7548_PAINTER_H
#define ST7548_PAINTER_H

#include <linux/types.h>

#define ST7548_COLUMNS		102
#define ST7548_PAGES		10
#define ST7548_PAGE_HEIGHT	8

/* The chip's whole RAM. A byte is eight dots of one column, the top one in bit 7. */
struct st7548_ram {
	u8 pages[ST7548_PAGES][ST7548_COLUMNS];
};

/**
 * struct st7548_span - bytes to write side by side on one page
 * @page: the page
 * @column: the column of the first byte
 * @len: how many bytes
 * @set_page: the chip may be on another page, so the address must include @page
 */
struct st7548_span {
	unsigned int page;
	unsigned int column;
	unsigned int len;
	bool set_page;
};

/**
 * struct st7548_painter - the wanted picture, and what the chip is known to hold
 * @wanted: drawn by st7548_draw()
 * @shown: what has been sent
 * @page: the page that the chip's address counter is on, if @page_known
 * @page_known: @page is valid
 */
struct st7548_painter {
	struct st7548_ram wanted;
	struct st7548_ram shown;
	unsigned int page;
	bool page_known;
};

void st7548_painter_invalidate(struct st7548_painter *painter);
bool st7548_painter_next(struct st7548_painter *painter, struct st7548_span *span);

#endif /* ST7548_PAINTER_H */

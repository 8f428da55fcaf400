/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_VIEW_H
#define LCDCTL_VIEW_H

#include "device/surface.h"
#include "text/page.h"

/**
 * struct view - a page on a display, whose long lines may be moving
 * @surface: the display
 * @keeps_rows: the rows that the page does not use are left as they are
 * @step_ms: the time between two steps of the marquee, or 0 for no marquee
 * @rounds: how often the marquee comes round, or 0 for ever
 * @page: the page that shows, or NULL
 * @layout: that page, fitted to the display
 * @moving: for each line of @layout, whether the marquee still moves it
 * @steps: the number of steps that the marquee has made
 * @next_step: when another step is due, by monotonic_ms()
 * @lines_begun: the page's count of lines when the marquee last started
 * @clear_at: when the rows that have no line yet lose their old text, or 0
 * @error: the bus's error number for the last redraw, or 0
 *
 * A command sets the options, opens @surface, and calls view_show() for each page that it builds.
 */
struct view {
	struct surface surface;
	bool keeps_rows;
	int step_ms;
	int rounds;
	const struct page *page;
	struct layout layout;
	bool *moving;
	long long steps;
	long long next_step;
	__u64 lines_begun;
	long long clear_at;
	int error;
};

/* @page must stay as it is until the next call, because a new size lays it out again. */
void view_show(struct view *view, const struct page *page);
/* The same for a new version of the page that shows: its marquee goes on from where it is. */
void view_update(struct view *view, const struct page *page);
/*
 * These two show a page that a stream is filling. Its marquee starts again for a new line, but not
 * for one that is redrawn. With view_show_so_far(), rows that have no line yet are cleared later.
 */
void view_follow(struct view *view, const struct page *page);
void view_show_so_far(struct view *view, const struct page *page);
/* Returns the milliseconds until view_step() is due, or NO_LIMIT if it never is. */
int view_wait_ms(const struct view *view);
void view_step(struct view *view);

#endif

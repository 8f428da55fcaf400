/* SPDX-License-Identifier: GPL-2.0-only */
/* What an eye makes of dots, on the glass or in a drawing. */
#ifndef SETUP_GLASS_H
#define SETUP_GLASS_H

#include "sim.h"

#define VIEW_SIDE	SIM_PANEL_COLUMNS

struct view {
	int width, height;
	unsigned char at[VIEW_SIDE][VIEW_SIDE];
};

/* The panel, once it has been turned counter-clockwise */
struct view view_of(struct sim *sim, unsigned int quarter_turns);
bool has_border(const struct view *view);
/* From 0 to 1, whatever their sizes and places; 0 unless both have as many marks. */
double likeness(const struct view *a, const struct view *b);
/* Whether both have marks of the same sizes in the same order, however far apart */
bool same_marks(const struct view *a, const struct view *b);
/* Returns "left", "right", "top" or "bottom" for the edge that the marks touch. */
const char *edge_of_marks(const struct view *view);

#endif

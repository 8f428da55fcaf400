/* SPDX-License-Identifier: GPL-2.0-only */
/* Compares shapes on the glass with those in setup's drawings, roughly as a person would. */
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
/*
 * Returns a likeness from 0 to 1, ignoring size and position. It is 0 if the counts of marks
 * differ.
 */
double likeness(const struct view *a, const struct view *b);
/* Whether both have marks of the same sizes in the same order, however far apart */
bool same_marks(const struct view *a, const struct view *b);
/* Returns "left", "right", "top" or "bottom" for the edge that the marks touch. */
const char *edge_of_marks(const struct view *view);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SURFACE_H
#define LCDCTL_SURFACE_H

#include "device/panel.h"
#include "device/screen.h"
#include "text/canvas.h"

/**
 * struct surface - rows of text on either kind of display
 * @display: the display, with the size that it has now
 * @canvas: its description for the layout
 * @screen: the open device, if it is a text display
 * @panel: the open device, if it is a panel
 * @top: the first of the panel's rows of dots that this redraw changes
 * @bottom: the row after the last one that it changes
 * @watched: surface_owns_row() will be called
 * @drawn: for each row, what the display held after this program last drew it
 */
struct surface {
	struct display display;
	struct canvas canvas;
	struct screen screen;
	struct panel panel;
	int top;
	int bottom;
	bool watched;
	struct row_copy {
		size_t size;
		char *bytes;
	} *drawn;
};

#define FONT_OPTION \
	{ 't', "font", "4x6|6x8|FILE|NAME", "the panel's font, as 'Unifont 16' (default: 6x8)" }

/*
 * Returns the display called @name or, given NULL, the first text display or else the first panel.
 * Naming a @font rules out the text displays, and using the user's glyphs rules out the panels.
 */
const struct display *surface_choose_display(const char *name, const char *font, bool with_glyphs);
/* @font is for a panel, and may be NULL. Warns if the text would not be seen there. */
void surface_open(struct surface *surface, const struct display *display, const char *font);
/* Takes over a size that was set since the last call. Returns whether there was one. */
bool surface_update_size(struct surface *surface);

void surface_begin(struct surface *surface, bool clear);
/* Copies one row of text from @screen, which has the size of the canvas. */
void surface_put_row(struct surface *surface, const struct raster *screen, int row);
/* Sends the redraw, and waits for the glass. Returns 0, or the bus's error number. */
int surface_try_end(struct surface *surface);
/* Returns whether @row is still as this program drew it. */
bool surface_owns_row(struct surface *surface, int row);

#endif

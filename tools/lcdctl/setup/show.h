/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SETUP_SHOW_H
#define LCDCTL_SETUP_SHOW_H

#include "setup/module.h"

/* drawing.c: bitmaps, and drawings for the terminal */

/* A bitmap for the panel or the terminal. Each function that returns one allocates it anew. */
struct dots {
	int width;
	int height;
	bool *dark;
};

struct dots dots_new(int width, int height);
/* Makes a bitmap from rows of '#' and '.', with a space between the rows. */
struct dots dots_parse(const char *art);
void dots_fill(struct dots *dots, int left, int top, int width, int height);
void dots_stamp(struct dots *dots, struct dots stamp, int left, int top, int scale);
struct dots dots_mirror(struct dots dots, bool across, bool down);
/* Rotates counter-clockwise by a multiple of 90 degrees. */
struct dots dots_turn(struct dots dots, int degrees);

/* Each returns lines for the terminal, inside a border that stands for the edge of the glass. */
const char *draw_dots(struct dots dots);
const char *draw_text(char *const *rows, int count);

/* show.c: putting a pattern on the display */

/* Makes the display take UTF-8, and keeps the console off a panel, until setup ends. */
void show_start(struct module *module);
void show_text(const struct module *module, const char *text);
/* These two use the panel's own orientation, whatever the setting "rotate" is. */
struct dots blank_glass(const struct module *module);
void show_dots(const struct module *module, struct dots glass);

#endif

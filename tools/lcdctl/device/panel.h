/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PANEL_H
#define LCDCTL_PANEL_H

#include <linux/fb.h>

#include "device/display.h"

/**
 * struct panel - a graphic panel's framebuffer, and the frame that is being drawn for it
 * @display: the panel
 * @fd: its framebuffer
 * @read_fd: the same for reading, or -1 until that is needed
 * @invert_fd: its setting of that name
 * @mode: the framebuffer's geometry
 * @dark: a row after another, true for each dot that is to look dark
 */
struct panel {
	const struct display *display;
	int fd;
	int read_fd;
	int invert_fd;
	struct fb_var_screeninfo mode;
	bool *dark;
};

void panel_open(struct panel *panel, const struct display *display);
void panel_set_dark(struct panel *panel, int x, int y);
double panel_dot_aspect(const struct panel *panel);
void panel_erase(struct panel *panel);
/* Replaces the frame by what the framebuffer has. */
void panel_read(struct panel *panel);
/* Returns 0 once the glass shows the framebuffer, or an error number as the "try" forms do. */
int panel_wait_for_glass(const struct panel *panel);
bool panel_is_taken(const struct panel *panel);

/*
 * To show is to wake the panel and update it. The "try" forms return 0, EBUSY while a KMS
 * program has the panel, or the bus's error number; the others fail.
 */
int panel_try_update(const struct panel *panel, int top, int bottom);
void panel_update(const struct panel *panel);
int panel_try_show(const struct panel *panel);
void panel_show(const struct panel *panel);

void panel_switch(const struct panel *panel, bool on);
bool panel_is_off(const struct display *display);

unsigned int panel_number(const struct panel *panel);
int panel_console_framebuffer(const struct panel *panel, unsigned int console);
bool panel_has_console(const struct panel *panel);
/* Call this before drawing. It also stops the cursor, which would erase a cell at each blink. */
void panel_warn_of_console(const struct panel *panel);

#endif

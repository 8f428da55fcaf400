/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_FONT_H
#define LCDCTL_FONT_H

#include <stdbool.h>

/* Returns whether @name is that of one of our fonts, or the path of a PSF file. */
bool font_is_console_font(const char *name);
const char *font_find(const char *name);
void font_load(const char *tty, const char *font);

#endif

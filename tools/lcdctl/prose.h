/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_PROSE_H
#define LCDCTL_PROSE_H

#define LINE_WIDTH	79

/* Returns the columns that the first line takes. */
int width_of(const char *text);
void print_wrapped(const char *label, int indent, const char *text);

#endif

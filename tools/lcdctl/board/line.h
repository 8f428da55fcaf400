/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BOARD_LINE_H
#define LCDCTL_BOARD_LINE_H

#include "util.h"

/* A line is GPIO number @gpio of the controller with the device-tree node @controller. */

/* Makes it an output. Returns a file that holds the line, or -1 with errno set. */
int line_drive(const char *controller, unsigned int gpio, bool high);
/* These take that file, and return 0, or -1 with errno set. */
int line_raise(int line);
/* Adds the pull-up, which keeps the line high on a kernel that makes released lines inputs. */
int line_hold_high(int line);

/* Whether it is an output at a high level, although nobody holds it */
bool line_was_left_high(const char *controller, unsigned int gpio);
/*
 * Raspberry Pi's kernels keep driving an output after its user has released it. This makes such
 * a line an input, or warns. It leaves alone a line that has a user.
 */
void line_make_input(const char *controller, unsigned int gpio);

#endif

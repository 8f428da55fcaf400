/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_OUTPUT_H
#define LCDCTL_OUTPUT_H

#include <stdbool.h>

/*
 * Replaces stderr, and stdout if it is a terminal, with streams that write each control character
 * and each byte that is not UTF-8 as \xNN. Only newline and tab pass. fileno() does not work on
 * these streams: use STDOUT_FILENO and STDERR_FILENO.
 */
void output_init(void);

/* While this is allowed, stdout also passes CR and ESC [ K, with which a prompt redraws itself. */
void output_allow_redraw(bool allow);

/* Returns @text escaped in the same way. Here newline and tab are escaped too. */
char *escape_controls(const char *text);

#endif

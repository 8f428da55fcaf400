/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include <stdio.h>

FILE *open_input(const char *path);
/* Returns what messages call the file, on one line. */
const char *input_name(const char *path);

#endif

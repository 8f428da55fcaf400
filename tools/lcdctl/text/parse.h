/* SPDX-License-Identifier: GPL-2.0-only */
/* Text that is not shown as it is, but stands for a number or for the dots of a glyph. */
#ifndef LCDCTL_PARSE_H
#define LCDCTL_PARSE_H

#include <linux/types.h>
#include <stdbool.h>
#include <wchar.h>

struct number {
	double value;
	bool percent;
};

/* Returns NULL on success, or else words that complete the message "it must be ...". */
const char *number_from_text(const wchar_t *text, struct number *number);

#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	8

/* Reads a picture of '#' and '.' from the file at @path. Exits if it is not a glyph. */
void glyph_read(const char *path, const char *encoding, __u8 rows[GLYPH_HEIGHT]);

#endif

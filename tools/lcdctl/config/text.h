/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_TEXT_H
#define LCDCTL_CONFIG_TEXT_H

#include "util.h"

/* A string that grows as it is printed to @stream */
struct text {
	FILE *stream;
	char *bytes;
	size_t size;
};

static inline void text_open(struct text *text)
{
	text->stream = open_memstream(&text->bytes, &text->size);
	if (!text->stream)
		fail("out of memory");
}

static inline char *text_close(struct text *text)
{
	if (ferror(text->stream) || fclose(text->stream) || !text->bytes)
		fail("out of memory");
	return text->bytes;
}

#endif

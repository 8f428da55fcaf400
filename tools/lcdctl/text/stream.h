/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_STREAM_H
#define LCDCTL_STREAM_H

#include <stdio.h>

#include "text/decode.h"

/**
 * struct stream - the lines of a file or a pipe, as they come
 * @decoder: holds the text that has been read
 * @taken: the number of its characters that stream_line() has returned
 * @path: the file, as the user named it
 * @encoding: the encoding that the user named, or NULL
 * @file: the input, which is read only through its descriptor
 * @bytes: input that has not been decoded yet
 * @size: the number of bytes in @bytes
 * @grows: it is a named file that is being followed, and never ends
 * @caught_up: the last read of such a file was at its end
 * @ended: there will be no more text
 */
struct stream {
	struct decoder decoder;
	size_t taken;
	const char *path;
	const char *encoding;
	FILE *file;
	char *bytes;
	size_t size;
	bool grows;
	bool caught_up;
	bool ended;
};

/* A stream to @follow has no limit to its size, and bad bytes do not end it. */
void stream_open(struct stream *stream, const char *path, const char *encoding, bool follow);
/* Waits up to @wait_ms for input, then up to @linger_ms for its end. Either may be NO_LIMIT. */
void stream_read(struct stream *stream, int wait_ms, int linger_ms);
/* Returns the next whole line that has been read, or NULL. */
wchar_t *stream_line(struct stream *stream);

#endif

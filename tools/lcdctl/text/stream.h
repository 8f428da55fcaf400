/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All text enters lcdctl here, whether from an argument, a file or a pipe:
 *
 *	bytes -> decoder -> characters -> editor -> lines without escape sequences
 */
#ifndef LCDCTL_STREAM_H
#define LCDCTL_STREAM_H

#include <iconv.h>
#include <wchar.h>

#include "util.h"

#define ENCODING_OPTION \
	{ 'e', "encoding", "NAME", "the encoding, such as cp1252 (default: Unicode)" }

/* decode.c: byte-order marks and encodings */

/* What to do about bytes that are not valid text. Only the first is reported. */
enum bad_bytes {
	BAD_BYTES_EXIT,
	/* Warn and show '?', but exit if the input looks like UTF-16. */
	BAD_BYTES_MARK,
	/* Warn and show '?', whatever the input looks like. */
	BAD_BYTES_ENDURE,
};

/**
 * struct decoder - turns bytes into characters
 * @name: the name of the input in messages
 * @encoding: the encoding that the user or a byte-order mark named, or NULL for UTF-8
 * @policy: what to do about invalid bytes
 * @warned: invalid bytes have been reported
 * @converter: NULL until it is known whether there is a byte-order mark
 * @lines: the number of lines that have ended
 * @after_return: the last character was a CR
 * @text: what has been decoded; the caller may take from its start
 * @length: the number of characters in @text
 */
struct decoder {
	const char *name;
	const char *encoding;
	enum bad_bytes policy;
	bool warned;
	iconv_t converter;
	unsigned long lines;
	bool after_return;
	wchar_t *text;
	size_t length;
};

/* Returns the size of an unfinished character at the end, which the caller must feed again. */
size_t decoder_feed(struct decoder *decoder, const char *bytes, size_t size, bool last);
/* For a number or the like, which is of no use with a bad byte in it. Exits if it has one. */
wchar_t *decode_argument(const char *argument, const char *encoding);

/* editor.c: what a terminal would leave of a line */

/* A line keeps this many characters. At its usual pace, a marquee takes 95 minutes for them. */
#define MAX_LINE_LENGTH	16384

enum escape_state {
	ESCAPE_NONE,
	ESCAPE_START,
	ESCAPE_INTERMEDIATE,
	ESCAPE_CONTROL_SEQUENCE,
	ESCAPE_COMMAND_START,
	ESCAPE_PALETTE,
	ESCAPE_STRING,
};

/**
 * struct editor - the line that is being received
 * @text: its characters
 * @length: the number of characters in @text
 * @cursor: the index at which the next character goes
 * @omitted: the number of characters beyond MAX_LINE_LENGTH
 * @escape: how far an escape sequence has got
 * @parameter: the number in the control sequence so far, or how many digits a palette entry has
 * @redrawn: a CR or a backspace has moved the cursor, as in a progress report
 * @replace: a CR came last, so the next character starts the line afresh
 */
struct editor {
	wchar_t *text;
	size_t length;
	size_t cursor;
	unsigned int omitted;
	enum escape_state escape;
	int parameter;
	bool redrawn;
	bool replace;
};

void editor_put(struct editor *editor, wchar_t c);
/* Ends the line. An escape sequence that is still open leaves a '?'. */
void editor_finish(struct editor *editor);
void editor_clear(struct editor *editor);

/* stream.c: lines as they arrive */

enum stream_flag {
	/* The input may be endless, and a named file is followed as it grows. */
	STREAM_FOLLOW = 1,
	/* The text is for a display: a CR redraws its line, and a bad byte shows as '?'. */
	STREAM_DISPLAY = 2,
};

/**
 * struct input_line - one line of input
 * @text: its characters, which stay valid until the stream is used again
 * @omitted: the number of characters that were cut off after MAX_LINE_LENGTH
 * @unfinished: it is worth showing already, but the next line will replace it
 * @is_update: it is a later state of the unfinished line before it
 */
struct input_line {
	const wchar_t *text;
	unsigned int omitted;
	bool unfinished;
	bool is_update;
};

/* This much of a followed file is compared, to notice that it was written afresh. */
#define STREAM_TAIL_BYTES	4096

/**
 * struct stream - the lines of an argument, a file or a pipe
 * @decoder: holds the characters that have been read
 * @taken: the number of those that @editor has got
 * @editor: holds the current line
 * @line: what stream_line() last returned
 * @line_ended: that was a whole line, so @editor must start another
 * @changed: @editor has had input since stream_line() last returned its line
 * @started: stream_line() has seen the first characters
 * @return_ends_line: a CR ends a line, and does not redraw it
 * @returns: the number of such CRs since the last other character
 * @flags: a mask of &enum stream_flag
 * @path: the file, as the user named it
 * @encoding: the encoding that the user named, or NULL
 * @file: the input, which is read only through its descriptor
 * @bytes: input that has not been decoded yet
 * @size: the number of bytes in @bytes
 * @grows: it is a named file that is being followed, and never ends
 * @caught_up: the last read of such a file was at its end
 * @idle: a followed file did not grow during the last wait
 * @tail: the last bytes that were read from such a file
 * @tail_size: the number of bytes in @tail
 * @ended: there will be no more input
 */
struct stream {
	struct decoder decoder;
	size_t taken;
	struct editor editor;
	struct input_line line;
	bool line_ended;
	bool changed;
	bool started;
	bool return_ends_line;
	unsigned int returns;
	unsigned int flags;
	const char *path;
	const char *encoding;
	FILE *file;
	char *bytes;
	size_t size;
	bool grows;
	bool caught_up;
	bool idle;
	char tail[STREAM_TAIL_BYTES];
	size_t tail_size;
	bool ended;
};

void stream_open(struct stream *stream, const char *path, const char *encoding, unsigned int flags);
/* Opens a stream of text for a display, which has ended already. It has at least one line. */
void stream_open_argument(struct stream *stream, const char *argument, const char *encoding);
void stream_close(struct stream *stream);
/* Waits up to @wait_ms for input, then up to @linger_ms for its end. Either may be NO_LIMIT. */
void stream_read(struct stream *stream, int wait_ms, int linger_ms);
/* Returns the next line that has been read, or NULL. Call it until it returns NULL. */
const struct input_line *stream_line(struct stream *stream);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DECODE_H
#define LCDCTL_DECODE_H

#include <iconv.h>
#include <stdbool.h>
#include <wchar.h>

#define ENCODING_OPTION \
	{ 'e', "encoding", "NAME", "the encoding, such as cp1252 (default: Unicode)" }

/**
 * struct decoder - turns bytes into text, in which every line end is one '\n'
 * @name: the name of the input in messages
 * @encoding: the encoding that the user or a byte-order mark named, or NULL for UTF-8
 * @forgiving: invalid bytes cause one warning, and not an exit
 * @warned: that warning has been given
 * @converter: NULL until it is known whether there is a byte-order mark
 * @lines: the number of lines that have ended
 * @returns: the number of CRs at the end of the input so far
 * @text: what has been decoded; the caller may take from its start
 * @length: the number of characters in @text
 */
struct decoder {
	const char *name;
	const char *encoding;
	bool forgiving;
	bool warned;
	iconv_t converter;
	unsigned long lines;
	unsigned int returns;
	wchar_t *text;
	size_t length;
};

/* Returns the size of an unfinished character at the end, which the caller must feed again. */
size_t decoder_feed(struct decoder *decoder, const char *bytes, size_t size, bool last);
wchar_t *decode_argument(const char *argument, const char *encoding);

#endif

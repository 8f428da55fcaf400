/* SPDX-License-Identifier: GPL-2.0-only */
/* Seeded streams in mainline's protocol that avoid the documented differences. */
#ifndef SELFTESTS_MAINLINE_STREAM_H
#define SELFTESTS_MAINLINE_STREAM_H

#include "util.h"

#define STREAM_SIZE	1024

/**
 * struct stream - one stream after another, for the same display
 * @rng: the only source of randomness
 * @columns: the display's width
 * @rows: its height
 * @raw: any byte may follow any other
 * @bytes: the latest stream
 * @len: its length
 * @flashes: it flashes the backlight
 * @x: where mainline believes the cursor to be
 * @y: the row of that place
 * @filled: text has just filled the row
 * @after_cr: a newline now could be part of CR LF
 * @after_lead: the last byte could start a UTF-8 character
 * @shift: by how many cells the display is shifted to the left
 * @other_lines: the line mode is not the glass's own
 */
struct stream {
	struct rng rng;
	unsigned int columns, rows;
	bool raw;
	unsigned char bytes[STREAM_SIZE];
	size_t len;
	bool flashes;
	unsigned int x, y;
	bool filled, after_cr, after_lead;
	int shift;
	bool other_lines;
};

/* Generates the first stream, which brings both drivers to the same state. */
void stream_start(struct stream *stream);
void stream_next(struct stream *stream);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* Reads lines from a file or a pipe, without waiting for its end. */

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io.h"
#include "text/stream.h"
#include "util.h"

#define MAX_TEXT_MIB	1
#define MAX_TEXT_BYTES	(MAX_TEXT_MIB << 20)
#define GROWTH_CHECK_MS	250

void stream_open(struct stream *stream, const char *path, const char *encoding, bool follow)
{
	struct stat status;

	*stream = (struct stream){
		.decoder = { .name = input_name(path), .encoding = encoding, .forgiving = follow },
		.path = path,
		.encoding = encoding,
		.file = open_input(path),
		.bytes = allocate(MAX_TEXT_BYTES + 1, 1),
	};
	stream->grows = follow && stream->file != stdin &&
			!fstat(fileno(stream->file), &status) && S_ISREG(status.st_mode);
}

/* A log is rotated by renaming it, or by emptying it. */
static void reopen_if_rotated(struct stream *stream)
{
	int fd = fileno(stream->file);
	struct stat held, named;
	struct stream old = *stream;

	if (fstat(fd, &held) || stat(stream->path, &named) || access(stream->path, R_OK))
		return;
	if (named.st_ino == held.st_ino && named.st_size >= lseek(fd, 0, SEEK_CUR))
		return;

	stream_open(stream, old.path, old.encoding, true);
	if (old.decoder.converter)
		iconv_close(old.decoder.converter);
	free(old.decoder.text);
	free(old.bytes);
	fclose(old.file);
}

static bool is_readable(const struct stream *stream, int wait_ms)
{
	struct pollfd input = { fileno(stream->file), POLLIN, 0 };

	return poll(&input, 1, wait_ms) > 0;
}

/* Returns whether there may be more at once. */
static bool read_bytes(struct stream *stream)
{
	ssize_t size = read(fileno(stream->file), stream->bytes + stream->size,
			    MAX_TEXT_BYTES + 1 - stream->size);

	if (size < 0 && errno == EAGAIN)
		return false;
	if (size < 0)
		err(EXIT_FAILURE, "%s", stream->decoder.name);
	stream->size += size;
	stream->caught_up = !size && stream->grows;
	stream->ended = !size && !stream->grows;

	if (stream->size > MAX_TEXT_BYTES && !stream->decoder.forgiving)
		fail("%s is larger than %d MiB; pick its lines with head or tail",
		     stream->decoder.name, MAX_TEXT_MIB);
	return size && stream->size <= MAX_TEXT_BYTES;
}

void stream_read(struct stream *stream, int wait_ms, int linger_ms)
{
	long long deadline;
	size_t left;

	if (stream->caught_up) {
		pause_ms(wait_ms == NO_LIMIT ? GROWTH_CHECK_MS : MIN(wait_ms, GROWTH_CHECK_MS));
		if (!read_bytes(stream) && stream->caught_up)
			reopen_if_rotated(stream);
	}
	if (!is_readable(stream, wait_ms))
		return;

	deadline = monotonic_ms() + linger_ms;
	while (stream->size <= MAX_TEXT_BYTES && read_bytes(stream))
		if (!is_readable(stream, linger_ms == NO_LIMIT ? NO_LIMIT : ms_until(deadline)))
			break;

	left = decoder_feed(&stream->decoder, stream->bytes, stream->size, stream->ended);
	memmove(stream->bytes, stream->bytes + stream->size - left, left);
	stream->size = left;
}

wchar_t *stream_line(struct stream *stream)
{
	struct decoder *decoder = &stream->decoder;
	size_t rest = decoder->length - stream->taken, length;
	wchar_t *line;

	if (!decoder->text)
		return NULL;
	line = decoder->text + stream->taken;
	length = wcschrnul(line, '\n') - line;

	if (length < rest || (rest && stream->ended) || rest > MAX_TEXT_BYTES) {
		line[length] = 0;
		stream->taken += MIN(length + 1, rest);
		return line;
	}
	wmemmove(decoder->text, line, rest + 1);
	decoder->length = rest;
	stream->taken = 0;
	return NULL;
}

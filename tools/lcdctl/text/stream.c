// SPDX-License-Identifier: GPL-2.0-only
/* Reads lines from an argument, a file or a pipe, without waiting for its end. */

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io.h"
#include "text/stream.h"

#define MAX_TEXT_MIB	1
#define MAX_TEXT_BYTES	(MAX_TEXT_MIB << 20)
#define GROWTH_CHECK_MS	250

static void start_stream(struct stream *stream, const char *name, const char *encoding,
			 unsigned int flags)
{
	*stream = (struct stream){
		.decoder = { .name = name, .encoding = encoding, .policy = BAD_BYTES_EXIT },
		.encoding = encoding,
		.flags = flags,
	};
	if (flags & STREAM_FOLLOW)
		stream->decoder.policy = BAD_BYTES_ENDURE;
	else if (flags & STREAM_DISPLAY)
		stream->decoder.policy = BAD_BYTES_MARK;
	editor_clear(&stream->editor);
}

static void open_file(struct stream *stream, const char *path, FILE *file)
{
	struct stat status;

	stream->path = path;
	stream->file = file;
	stream->bytes = allocate(MAX_TEXT_BYTES + 1, 1);
	stream->grows = stream->flags & STREAM_FOLLOW && file != stdin &&
			!fstat(fileno(file), &status) && S_ISREG(status.st_mode);
}

void stream_open(struct stream *stream, const char *path, const char *encoding, unsigned int flags)
{
	start_stream(stream, input_name(path), encoding, flags);
	open_file(stream, path, open_input(path));
}

void stream_open_argument(struct stream *stream, const char *argument, const char *encoding)
{
	start_stream(stream, "the argument", encoding, STREAM_DISPLAY);
	decoder_feed(&stream->decoder, argument, strlen(argument), true);
	stream->ended = true;
	stream->changed = !stream->decoder.length;
}

void stream_close(struct stream *stream)
{
	if (stream->decoder.converter)
		iconv_close(stream->decoder.converter);
	if (stream->file && stream->file != stdin)
		fclose(stream->file);
	free(stream->decoder.text);
	free(stream->editor.text);
	free(stream->bytes);
}

/* Reads the followed file from its start again. If it is missing for now, the old one stays. */
static void reopen(struct stream *stream)
{
	FILE *file = fopen(stream->path, "re");
	const char *path = stream->path;
	bool warned = stream->decoder.warned;

	if (!file)
		return;
	stream_close(stream);
	start_stream(stream, stream->decoder.name, stream->encoding, stream->flags);
	open_file(stream, path, file);
	stream->decoder.warned = warned;
}

static bool was_renamed(const struct stream *stream)
{
	struct stat held, named;

	return !fstat(fileno(stream->file), &held) && !stat(stream->path, &named) &&
	       named.st_ino != held.st_ino;
}

/*
 * Returns whether the file no longer has the bytes that came before the @size just read. Its size
 * alone would not tell, because a file can be emptied and refilled between two reads.
 */
static bool was_rewritten(const struct stream *stream, size_t size)
{
	int fd = fileno(stream->file);
	off_t offset = lseek(fd, 0, SEEK_CUR) - size - stream->tail_size;
	char now[STREAM_TAIL_BYTES];
	ssize_t found = pread(fd, now, stream->tail_size, offset);

	/* Some files, such as /proc/kmsg, cannot be read twice. */
	if (found < 0)
		return false;
	return found != (ssize_t)stream->tail_size || memcmp(now, stream->tail, found);
}

static void extend_tail(struct stream *stream, const char *bytes, size_t size)
{
	size_t added = MIN(size, STREAM_TAIL_BYTES);
	size_t kept = MIN(stream->tail_size, STREAM_TAIL_BYTES - added);

	memmove(stream->tail, stream->tail + stream->tail_size - kept, kept);
	memcpy(stream->tail + kept, bytes + size - added, added);
	stream->tail_size = kept + added;
}

static bool is_readable(const struct stream *stream, int wait_ms)
{
	struct pollfd input = { fileno(stream->file), POLLIN, 0 };

	return poll(&input, 1, wait_ms) > 0;
}

/* Returns whether there may be more at once. */
static bool read_bytes(struct stream *stream)
{
	char *to = stream->bytes + stream->size;
	ssize_t size = read(fileno(stream->file), to, MAX_TEXT_BYTES + 1 - stream->size);
	bool has_waited = stream->caught_up;

	if (size < 0 && errno == EAGAIN)
		return false;
	if (size < 0)
		err(EXIT_FAILURE, "%s", stream->decoder.name);
	stream->caught_up = !size && stream->grows;
	stream->idle = stream->caught_up && has_waited;
	stream->ended = !size && !stream->grows;

	if (stream->grows) {
		/* A file in /proc may differ at each read, so compare it only after a wait. */
		if (has_waited && was_rewritten(stream, size)) {
			reopen(stream);
			return false;
		}
		extend_tail(stream, to, size);
	}
	stream->size += size;
	if (stream->size > MAX_TEXT_BYTES && !(stream->flags & STREAM_FOLLOW))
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
		if (!read_bytes(stream) && stream->caught_up && was_renamed(stream))
			reopen(stream);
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

/*
 * Old Macintosh files end their lines with a CR, and progress reports redraw theirs with one. Input
 * is taken for the former if it is already complete when it is first read, and has no LF.
 */
static void choose_meaning_of_return(struct stream *stream)
{
	bool has_newline = wmemchr(stream->decoder.text, '\n', stream->decoder.length);

	stream->started = true;
	stream->return_ends_line = !(stream->flags & STREAM_DISPLAY) ||
				   (stream->ended && !has_newline);
}

static const struct input_line *give_line(struct stream *stream, bool unfinished)
{
	struct editor *editor = &stream->editor;

	if (!unfinished)
		editor_finish(editor);
	editor->text[editor->length] = 0;
	stream->line = (struct input_line){
		.text = editor->text,
		.omitted = editor->omitted,
		.unfinished = unfinished,
		.is_update = stream->line.unfinished,
	};
	stream->line_ended = !unfinished;
	stream->changed = false;
	return &stream->line;
}

/*
 * Passes on the next character, and returns whether a line ends there. Where a CR ends a line, it
 * does so at once. Further CRs are empty lines unless an LF follows, because CR CR LF is the line
 * end of a Windows file that was converted once more.
 */
static bool take_character(struct stream *stream)
{
	wchar_t c = stream->decoder.text[stream->taken];
	unsigned int returns = stream->returns;

	if (returns > 1 && c != '\r' && c != '\n') {
		stream->returns--;
		return true;
	}
	stream->taken++;
	if (c == '\r' && stream->return_ends_line) {
		stream->returns = MIN(returns + 1, MAX_LINE_LENGTH);
		return !returns;
	}
	stream->returns = 0;
	if (c == '\n')
		return !returns;
	editor_put(&stream->editor, c);
	stream->changed = true;
	return false;
}

/* Escape sequences after the last LF do not make a line, unless they are the whole input. */
static bool has_last_line(const struct stream *stream)
{
	if (stream->editor.length || stream->editor.escape != ESCAPE_NONE)
		return true;
	return stream->line.unfinished || (stream->changed && !stream->line.text);
}

/*
 * A line may never get its LF if it was redrawn, has reached the length limit, or ends a file that
 * has stopped growing. So it is shown now.
 */
static bool is_worth_showing(const struct stream *stream)
{
	const struct editor *editor = &stream->editor;

	return stream->flags & STREAM_DISPLAY && stream->changed &&
	       (editor->redrawn || editor->omitted || (stream->idle && editor->length));
}

const struct input_line *stream_line(struct stream *stream)
{
	if (!stream->started && stream->decoder.length)
		choose_meaning_of_return(stream);
	if (stream->line_ended)
		editor_clear(&stream->editor);
	stream->line_ended = false;

	while (stream->taken < stream->decoder.length)
		if (take_character(stream))
			return give_line(stream, false);
	stream->decoder.length = 0;
	stream->taken = 0;

	if (stream->ended && stream->returns > 1) {
		stream->returns--;
		return give_line(stream, false);
	}
	if (stream->ended)
		return has_last_line(stream) ? give_line(stream, false) : NULL;
	return is_worth_showing(stream) ? give_line(stream, true) : NULL;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Hands a picture file to the reader of its format. The file may be a pipe that stays open, so
 * neither this code nor a reader may wait for a byte beyond the end of the picture.
 */

#include <string.h>
#include <unistd.h>

#include "io.h"
#include "picture/readers.h"

/* This is enough to get past the comments with which a text format may begin. */
#define HEAD_BYTES		4096
/* With fewer bytes than this, one unsupported format can be mistaken for another. */
#define MAGIC_BYTES		32
/* Plain PPM is the longest format, at 18 bytes a pixel with one space between numbers. */
#define MAX_BYTES_A_PIXEL	32

/**
 * struct source - a file whose start was examined, and which is then read from its first byte
 * @picture: the picture that it holds
 * @fd: the file
 * @head: its start
 * @head_size: the number of bytes in @head
 * @position: the number of bytes that the reader has got
 * @ending: a byte to add at the end of the file, or 0
 */
struct source {
	const struct picture *picture;
	int fd;
	char head[HEAD_BYTES];
	size_t head_size;
	__u64 position;
	char ending;
};

/* Unlike fread(), this returns as soon as it has anything. */
static size_t read_some(const struct source *source, char *to, size_t room)
{
	ssize_t size = read(source->fd, to, room);

	if (size < 0)
		err(EXIT_FAILURE, "%s", source->picture->name);
	return size;
}

/* Readers skip metadata in constant memory, so nothing else would stop an endless stream of it. */
static void limit_length(const struct source *source)
{
	const struct picture *picture = source->picture;
	__u64 limit = (__u64)MAX_MEMORY_MIB << 20;

	limit += (__u64)picture->width * picture->height * MAX_BYTES_A_PIXEL;
	if (source->position > limit)
		fail("%s is too large: the %s file has not ended after %llu MiB", picture->name,
		     picture->kind, limit >> 20);
}

static ssize_t read_source(void *cookie, char *to, size_t room)
{
	struct source *source = cookie;
	size_t size;

	limit_length(source);
	if (source->position < source->head_size) {
		size = MIN(room, source->head_size - source->position);
		memcpy(to, source->head + source->position, size);
	} else {
		size = read_some(source, to, room);
	}
	if (!size && source->ending) {
		to[size++] = source->ending;
		source->ending = 0;
	}
	source->position += size;
	return size;
}

/* Reads no more of the file than it takes to know its format. Returns NULL for an unknown one. */
static const struct file_format *identify(struct source *source)
{
	const struct file_format *known = NULL;

	while (source->head_size < HEAD_BYTES) {
		size_t size = read_some(source, source->head + source->head_size,
					HEAD_BYTES - source->head_size);

		if (!size)
			break;
		source->head_size += size;
		known = format_of(source->head, source->head_size);
		if (known && (known->read || source->head_size >= MAGIC_BYTES))
			break;
	}
	return known;
}

static __noreturn void refuse(const struct picture *picture, const struct file_format *known)
{
	if (!known)
		fail("%s is not a " READABLE_FORMATS " file; if it is a picture, %s",
		     picture->name, picture_advice(picture, NULL, NULL));
	fail("%s: lcdctl cannot read %s files; %s", picture->name, known->kind,
	     picture_advice(picture, known->command, known->package));
}

void picture_load(struct picture *picture, const char *path, bool every_frame)
{
	FILE *input = open_input(path), *file;
	struct source source = { .picture = picture, .fd = fileno(input) };
	const struct file_format *known;

	*picture = (struct picture){
		.path = path,
		.name = input_name(path),
		.background = WHITE,
		.every_frame = every_frame,
	};
	known = identify(&source);
	if (!source.head_size)
		fail("%s is empty", picture->name);
	if (!known || !known->read)
		refuse(picture, known);

	picture->kind = known->kind;
	source.ending = known->ending;
	file = fopencookie(&source, "r", (cookie_io_functions_t){ .read = read_source });
	if (!file)
		fail("out of memory");
	known->read(picture, file);
	fclose(file);
	fclose(input);
}

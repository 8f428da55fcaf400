// SPDX-License-Identifier: GPL-2.0-only
/*
 * Messages quote arguments, file names and file contents, any of which may hold an escape
 * sequence. The filter sits under stdio, so that no caller has to remember it, and so that it
 * also covers err(), warn() and the messages of libraries.
 */

#include <string.h>
#include <unistd.h>

#include "io.h"
#include "util.h"

#define DELETE		0x7f
#define ERASE_TO_END	"\033[K"
#define UTF8_MAX_BYTES	4
#define UTF8_TAIL_MIN	0x80
#define UTF8_TAIL_MAX	0xbf

/**
 * struct filter - the state of one filtered stream
 * @target: the stream that gets the escaped text
 * @allowed: the control characters that pass as they are
 * @redraw: CR and ERASE_TO_END pass too
 * @held: the start of a UTF-8 character, whose rest may come with the next write
 * @held_count: the number of bytes in @held
 */
struct filter {
	FILE *target;
	const char *allowed;
	bool redraw;
	__u8 held[UTF8_MAX_BYTES];
	int held_count;
};

/*
 * The multibyte characters that may be printed, by the ranges of their first two bytes. This is
 * well-formed UTF-8 without the C1 controls. mbrtowc() would depend on an installed locale.
 */
static const struct utf8_form {
	__u8 first_min, first_max;
	__u8 second_min, second_max;
	int length;
} utf8_forms[] = {
	{ 0xc2, 0xc2, 0xa0, 0xbf, 2 },
	{ 0xc3, 0xdf, 0x80, 0xbf, 2 },
	{ 0xe0, 0xe0, 0xa0, 0xbf, 3 },
	{ 0xe1, 0xec, 0x80, 0xbf, 3 },
	{ 0xed, 0xed, 0x80, 0x9f, 3 },
	{ 0xee, 0xef, 0x80, 0xbf, 3 },
	{ 0xf0, 0xf0, 0x90, 0xbf, 4 },
	{ 0xf1, 0xf3, 0x80, 0xbf, 4 },
	{ 0xf4, 0xf4, 0x80, 0x8f, 4 },
};

static struct filter stdout_filter, stderr_filter;

static const struct utf8_form *find_form(__u8 first)
{
	for (size_t i = 0; i < ARRAY_SIZE(utf8_forms); i++)
		if (first >= utf8_forms[i].first_min && first <= utf8_forms[i].first_max)
			return &utf8_forms[i];
	return NULL;
}

static void put_escaped(struct filter *filter, __u8 byte)
{
	fprintf(filter->target, "\\x%02x", byte);
}

static void escape_held(struct filter *filter)
{
	for (int i = 0; i < filter->held_count; i++)
		put_escaped(filter, filter->held[i]);
	filter->held_count = 0;
}

/* Returns false if @byte does not belong to the character that is held. */
static bool continue_character(struct filter *filter, __u8 byte)
{
	const struct utf8_form *form = find_form(filter->held[0]);

	if (byte < UTF8_TAIL_MIN || byte > UTF8_TAIL_MAX)
		return false;
	if (filter->held_count == 1 && (byte < form->second_min || byte > form->second_max))
		return false;

	filter->held[filter->held_count++] = byte;
	if (filter->held_count == form->length) {
		fwrite(filter->held, 1, filter->held_count, filter->target);
		filter->held_count = 0;
	}
	return true;
}

static void put_byte(struct filter *filter, __u8 byte)
{
	if (filter->held_count && continue_character(filter, byte))
		return;
	escape_held(filter);

	if (find_form(byte))
		filter->held[filter->held_count++] = byte;
	else if ((byte >= ' ' && byte < DELETE) || (byte && strchr(filter->allowed, byte)))
		putc(byte, filter->target);
	else
		put_escaped(filter, byte);
}

static bool starts_redraw(const char *bytes, size_t size)
{
	const size_t length = strlen(ERASE_TO_END);

	return bytes[0] == '\r' || (size >= length && !memcmp(bytes, ERASE_TO_END, length));
}

static ssize_t write_filtered(void *cookie, const char *bytes, size_t size)
{
	struct filter *filter = cookie;

	for (size_t i = 0; i < size; i++) {
		if (filter->redraw && starts_redraw(bytes + i, size - i)) {
			escape_held(filter);
			putc(bytes[i], filter->target);
		} else {
			put_byte(filter, bytes[i]);
		}
	}
	return fflush(filter->target) ? 0 : size;
}

static FILE *open_filter(struct filter *filter, FILE *target)
{
	FILE *stream = fopencookie(filter, "w", (cookie_io_functions_t){ .write = write_filtered });

	if (!stream)
		fail("out of memory");
	*filter = (struct filter){ .target = target, .allowed = "\n\t" };
	setvbuf(target, NULL, _IOFBF, BUFSIZ);
	return stream;
}

void output_init(void)
{
	stderr = open_filter(&stderr_filter, stderr);
	setbuf(stderr, NULL);

	/* A script that reads our answers gets their exact bytes. */
	if (isatty(STDOUT_FILENO))
		stdout = open_filter(&stdout_filter, stdout);
	/* This keeps warnings in their place when both streams go to one pipe. */
	setlinebuf(stdout);
}

void output_allow_redraw(bool allow)
{
	fflush(stdout);
	stdout_filter.redraw = allow;
}

char *escape_controls(const char *text)
{
	struct filter filter = { .allowed = "" };
	char *escaped;
	size_t size;

	filter.target = open_memstream(&escaped, &size);
	if (!filter.target)
		fail("out of memory");
	for (; *text; text++)
		put_byte(&filter, *text);
	escape_held(&filter);
	if (fclose(filter.target))
		fail("out of memory");
	return escaped;
}

// SPDX-License-Identifier: GPL-2.0-only
/* The one place that decodes text: byte-order marks, encodings and line ends. */

#include <errno.h>
#include <string.h>

#include "command.h"
#include "text/decode.h"

#define DOS_END_OF_FILE		0x1a
#define NEXT_LINE		0x85
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

#define BATCH_CHARACTERS	1024

/* The UTF-32LE mark starts with the UTF-16LE one, so it comes first. */
static const struct mark {
	const char *encoding;
	const char *bytes;
	size_t size;
} marks[] = {
	{ "UTF-8", "\xef\xbb\xbf", 3 },
	{ "UTF-32LE", "\xff\xfe\0\0", 4 },
	{ "UTF-32BE", "\0\0\xfe\xff", 4 },
	{ "UTF-16LE", "\xff\xfe", 2 },
	{ "UTF-16BE", "\xfe\xff", 2 },
};

/* Takes any byte-order mark. Returns false if only more bytes can tell whether there is one. */
static bool start(struct decoder *decoder, const char **bytes, size_t *size, bool last)
{
	for (const struct mark *mark = marks; mark < marks + ARRAY_SIZE(marks); mark++) {
		if (memcmp(*bytes, mark->bytes, MIN(*size, mark->size)))
			continue;
		if (*size < mark->size && !last)
			return false;
		if (*size < mark->size)
			continue;
		*bytes += mark->size;
		*size -= mark->size;
		decoder->encoding = mark->encoding;
		break;
	}

	decoder->converter = iconv_open("WCHAR_T", decoder->encoding ?: "UTF-8");
	if (decoder->converter == (iconv_t)-1)
		usage_error("unknown encoding '%s'; 'iconv --list' names them all",
			    decoder->encoding);
	return true;
}

static void report(struct decoder *decoder, const char *message)
{
	if (!decoder->forgiving)
		fail("%s", message);
	warnx("%s", message);
	decoder->warned = true;
}

/* ASCII in UTF-16 is valid UTF-8 with a zero beside each letter. */
static void check_zero_bytes(struct decoder *decoder, const char *bytes, size_t size)
{
	const char *zero = memchr(bytes, 0, size);

	if (zero && !decoder->encoding && !decoder->warned)
		report(decoder, format("%s has zero bytes and no byte-order mark; %s%s",
				       decoder->name, "if it is text, try --encoding=",
					 (zero - bytes) % 2 ? "utf-16le" : "utf-16be"));
}

static void report_bad_byte(struct decoder *decoder, unsigned char byte)
{
	const char *place = format("%s, line %lu: byte 0x%02x", decoder->name,
				   decoder->lines + 1, byte);
	const char *problem = "is not UTF-8, and means a different letter in each legacy encoding";
	const char *advice = "such as --encoding=cp1252 (Western) or cp1251 (Cyrillic)";

	if (decoder->encoding)
		report(decoder, format("%s is not valid in %s", place, decoder->encoding));
	else
		report(decoder, format("%s %s; name the right one, %s", place, problem, advice));
}

static void append(struct decoder *decoder, wchar_t c)
{
	decoder->lines += c == '\n';
	decoder->text[decoder->length++] = c;
}

/* A CR ends its line at once. CR CR LF is a Windows file that was converted once more. */
static void take_character(struct decoder *decoder, wchar_t c)
{
	unsigned int returns = decoder->returns;

	decoder->returns = c == '\r' ? MIN(returns + 1, BATCH_CHARACTERS) : 0;
	if (returns && (c == '\r' || c == '\n'))
		return;
	for (; returns > 1; returns--)
		append(decoder, '\n');

	if (c == '\r' || c == NEXT_LINE || c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR)
		append(decoder, '\n');
	else if (c)
		append(decoder, c);
	else if (!decoder->warned)
		report(decoder, format("%s has zero characters: it is not text in %s",
				       decoder->name, decoder->encoding));
}

/* Returns 0 or iconv()'s error number. Without @bytes, it flushes what iconv() held back. */
static int convert_batch(struct decoder *decoder, const char **bytes, size_t *size)
{
	wchar_t batch[BATCH_CHARACTERS];
	char *out = (char *)batch;
	size_t room = sizeof(batch);
	bool failed = iconv(decoder->converter, (char **)bytes, size, &out, &room) == (size_t)-1;
	int error = failed ? errno : 0;

	for (const wchar_t *c = batch; c < (wchar_t *)out; c++)
		take_character(decoder, *c);
	return error;
}

static size_t code_unit_size(const char *encoding)
{
	if (!encoding || (strncasecmp(encoding, "UTF", 3) && strncasecmp(encoding, "UCS", 3)))
		return 1;
	if (strstr(encoding, "32") || strchr(encoding, '4'))
		return sizeof(__u32);
	return strpbrk(encoding, "62") ? sizeof(__u16) : 1;
}

size_t decoder_feed(struct decoder *decoder, const char *bytes, size_t size, bool last)
{
	/* A few legacy encodings make several characters of one byte. */
	size_t most = decoder->length + decoder->returns + 4 * (size + 1);

	decoder->text = reallocate(decoder->text, most + 1, sizeof(*decoder->text));
	decoder->text[decoder->length] = 0;
	if (!decoder->converter && !start(decoder, &bytes, &size, last))
		return size;
	check_zero_bytes(decoder, bytes, size);

	while (size) {
		int error = convert_batch(decoder, &bytes, &size);
		size_t bad;

		if (error == EINVAL && !last)
			break;
		if (!error || error == E2BIG)
			continue;
		take_character(decoder, '?');
		if (!decoder->warned)
			report_bad_byte(decoder, *bytes);
		bad = MIN(size, code_unit_size(decoder->encoding));
		bytes += bad;
		size -= bad;
	}

	if (last) {
		convert_batch(decoder, NULL, NULL);
		for (; decoder->returns > 1; decoder->returns--)
			append(decoder, '\n');
		if (decoder->length && decoder->text[decoder->length - 1] == DOS_END_OF_FILE)
			decoder->length--;
		iconv_close(decoder->converter);
	}
	decoder->text[decoder->length] = 0;
	return size;
}

wchar_t *decode_argument(const char *argument, const char *encoding)
{
	struct decoder decoder = { .name = "the argument", .encoding = encoding };

	decoder_feed(&decoder, argument, strlen(argument), true);
	return decoder.text;
}

// SPDX-License-Identifier: GPL-2.0-only
/* The one place that decodes text: byte-order marks, encodings and invalid bytes. */

#include <errno.h>
#include <string.h>

#include "command.h"
#include "text/stream.h"

#define DOS_END_OF_FILE		0x1a
#define NEXT_LINE		0x85
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029
#define FIRST_SURROGATE		0xd800
#define LAST_SURROGATE		0xdfff
#define FIRST_NONCHARACTER	0xfdd0
#define LAST_NONCHARACTER	0xfdef
#define LAST_CODE_POINT		0x10ffff

#define UTF8_MAX_BYTES		4
#define UTF8_TAIL_MASK		0xc0
#define UTF8_TAIL		0x80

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

static size_t code_unit_size(const char *encoding)
{
	if (!encoding || (strncasecmp(encoding, "UTF", 3) && strncasecmp(encoding, "UCS", 3)))
		return 1;
	if (strstr(encoding, "32") || strchr(encoding, '4'))
		return sizeof(__u32);
	return strpbrk(encoding, "62") ? sizeof(__u16) : 1;
}

static void report(struct decoder *decoder, const char *message)
{
	if (decoder->policy == BAD_BYTES_EXIT)
		fail("%s", message);
	warnx("%s", message);
	decoder->warned = true;
}

/* Tells UTF-16 from text that has a stray zero byte, or that is padded with a run of them. */
static bool has_many_zeros(const char *bytes, size_t size)
{
	size_t runs = 0;

	/* One zero byte is a stray one, however short the text is. */
	if (memchr(bytes, 0, size) == memrchr(bytes, 0, size))
		return false;
	for (size_t i = 0; i + 1 < size; i++)
		runs += !bytes[i] && bytes[i + 1];
	return runs > (size - 1) / 4;
}

/* ASCII in UTF-16 is valid UTF-8 with a zero beside each letter. */
static void check_zero_bytes(struct decoder *decoder, const char *bytes, size_t size)
{
	const char *zero = memchr(bytes, 0, size);

	if (!zero || code_unit_size(decoder->encoding) > 1)
		return;
	if (decoder->policy == BAD_BYTES_MARK && has_many_zeros(bytes, size))
		decoder->policy = BAD_BYTES_EXIT;
	if (!decoder->encoding && !decoder->warned)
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

/* Encodings such as UCS-4 can carry numbers that are not characters. */
static bool is_character(__u32 c)
{
	if (c >= FIRST_SURROGATE && c <= LAST_SURROGATE)
		return false;
	if (c >= FIRST_NONCHARACTER && c <= LAST_NONCHARACTER)
		return false;
	return c <= LAST_CODE_POINT;
}

static void take_character(struct decoder *decoder, wchar_t c)
{
	if (c == NEXT_LINE || c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR)
		c = '\n';
	if ((c == '\r' || c == '\n') && !decoder->after_return)
		decoder->lines++;
	decoder->after_return = c == '\r';

	if (c)
		decoder->text[decoder->length++] = is_character(c) ? c : '?';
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

static bool is_utf8(const char *encoding)
{
	return !encoding || !strcasecmp(encoding, "UTF-8") || !strcasecmp(encoding, "UTF8");
}

/* Returns how many bytes one '?' replaces. In UTF-8, that is all that is left of a character. */
static size_t bad_length(const char *encoding, const char *bytes, size_t size)
{
	size_t length = 1;

	if (!is_utf8(encoding))
		return MIN(size, code_unit_size(encoding));
	while (length < MIN(size, UTF8_MAX_BYTES - 1) &&
	       (bytes[length] & UTF8_TAIL_MASK) == UTF8_TAIL)
		length++;
	return length;
}

size_t decoder_feed(struct decoder *decoder, const char *bytes, size_t size, bool last)
{
	/* A few legacy encodings make several characters of one byte. */
	size_t most = decoder->length + 4 * (size + 1);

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
		bad = bad_length(decoder->encoding, bytes, size);
		bytes += bad;
		size -= bad;
	}

	if (last) {
		convert_batch(decoder, NULL, NULL);
		if (decoder->length && decoder->text[decoder->length - 1] == DOS_END_OF_FILE)
			decoder->length--;
		iconv_close(decoder->converter);
		decoder->converter = NULL;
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

// SPDX-License-Identifier: GPL-2.0-only
/* Reads a pages file. Every later release must read the files that this one does. */

#include <string.h>

#include "config/file.h"
#include "status/pages.h"

#define DEFAULT_SECONDS		5
#define MAX_SECONDS		86400
/* A message quotes at most this much of a line. */
#define QUOTED_BYTES		64

/* Word processors and web pages put a no-break space where a space was typed. */
#define BLANKS			L" \t\u00a0"
#define NAME_CHARACTERS		L"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-"

/**
 * struct parser - the state of reading one file
 * @pages: the result
 * @name: the name of the file in messages
 * @line: the number of the line that is being read
 * @page: the page that is being read, or NULL
 * @page_line: the line of that page's heading
 * @next_row: where that page's next row goes
 * @empty_rows: the empty lines since its last row, which count only if another row follows
 * @interval_ms: that of the [values] section that is being read, or 0 outside one
 * @value_count: the number of values so far
 */
struct parser {
	struct pages *pages;
	const char *name;
	unsigned long line;
	struct status_page *page;
	unsigned long page_line;
	struct status_row **next_row;
	int empty_rows;
	int interval_ms;
	int value_count;
};

static __noreturn __printf(2, 3) void mistake(const struct parser *parser, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	fail("%s, line %lu: %s", parser->name, parser->line, format_list(fmt, args));
}

static const char *quote(const wchar_t *text)
{
	char *quoted = allocate(QUOTED_BYTES, 1);

	quote_line(text, quoted, QUOTED_BYTES);
	return quoted;
}

static char *to_utf8(const wchar_t *text)
{
	char *bytes = allocate(wcslen(text) + 1, MAX_CELL_BYTES), *end = bytes;

	for (; *text; text++)
		end += cell_to_bytes(*text, end);
	return bytes;
}

static wchar_t *copy_of(const wchar_t *text, size_t length)
{
	return wmemcpy(allocate(length + 1, sizeof(*text)), text, length);
}

static bool is_escaped(const wchar_t *text, size_t index)
{
	size_t backslashes = 0;

	while (backslashes < index && text[index - backslashes - 1] == '\\')
		backslashes++;
	return backslashes % 2;
}

static wchar_t *trim(wchar_t *text)
{
	size_t length = wcslen(text);

	while (length && wcschr(BLANKS, text[length - 1]) && !is_escaped(text, length - 1))
		text[--length] = 0;
	return text + wcsspn(text, BLANKS);
}

/* Cuts the first word off @rest, and returns it. The word is empty if there is none. */
static wchar_t *take_word(wchar_t **rest)
{
	wchar_t *word = *rest + wcsspn(*rest, BLANKS), *end = word + wcscspn(word, BLANKS);

	*rest = end + wcsspn(end, BLANKS);
	*end = 0;
	return word;
}

static bool is_word(const wchar_t *word, const wchar_t *wanted)
{
	return !wcscasecmp(word, wanted);
}

static int parse_seconds(const struct parser *parser, const wchar_t *word, const char *choices)
{
	wchar_t *end;
	long seconds = wcstol(word, &end, 10);

	if (end == word)
		mistake(parser, "this heading takes %s, not '%s'", choices, quote(word));
	if (*end || seconds < 1 || seconds > MAX_SECONDS)
		mistake(parser, "the seconds must be a whole number from 1 to %d, not '%s'",
			MAX_SECONDS, quote(word));
	return seconds * 1000;
}

static void end_section(struct parser *parser)
{
	if (parser->page && !parser->page->rows) {
		parser->line = parser->page_line;
		mistake(parser, "this page has no rows");
	}
	parser->page = NULL;
	parser->interval_ms = 0;
}

static void start_page(struct parser *parser, wchar_t *words)
{
	struct status_page *page = allocate(1, sizeof(*page)), **last = &parser->pages->first;

	page->duration_ms = DEFAULT_SECONDS * 1000;
	while (*words) {
		const wchar_t *word = take_word(&words);

		if (is_word(word, L"centre") || is_word(word, L"center"))
			page->is_centred = true;
		else if (is_word(word, L"big"))
			page->is_big = true;
		else
			page->duration_ms = parse_seconds(parser, word, "seconds, centre or big");
	}

	while (*last)
		last = &(*last)->next;
	*last = page;
	parser->page = page;
	parser->page_line = parser->line;
	parser->next_row = &page->rows;
	parser->empty_rows = 0;
}

static void parse_heading(struct parser *parser, wchar_t *line)
{
	wchar_t *end = wcschr(line, ']'), *words = line + 1;
	const wchar_t *kind, *after;

	if (!end)
		mistake(parser, "the heading has no ']'; to start a row with '[', write \\[");
	*end = 0;
	kind = take_word(&words);
	if (!is_word(kind, L"page") && !is_word(kind, L"values"))
		mistake(parser, "a heading is [page] or [values]; to start a row with '[', %s",
			"write \\[");
	after = trim(end + 1);
	if (*after && *after != '#')
		mistake(parser, "'%s' must be on a line of its own", quote(after));

	end_section(parser);
	if (is_word(kind, L"page"))
		start_page(parser, words);
	else if (*words)
		parser->interval_ms = parse_seconds(parser, trim(words), "a number of seconds");
	else
		parser->interval_ms = DEFAULT_SECONDS * 1000;
}

static struct value *find_value(const struct parser *parser, const wchar_t *name)
{
	struct value *value = parser->pages->values;

	while (value && !is_word(name, value->name))
		value = value->next;
	return value;
}

static void parse_value(struct parser *parser, wchar_t *line)
{
	struct value *value = allocate(1, sizeof(*value));
	wchar_t *rest = wcschr(line, '=');
	const wchar_t *name, *kind;

	if (!rest)
		mistake(parser, "a value is 'NAME = file PATH' or 'NAME = command COMMAND'");
	*rest++ = 0;
	name = trim(line);
	if (!*name || name[wcsspn(name, NAME_CHARACTERS)])
		mistake(parser, "a name has only a to z, digits, '_' and '-', unlike '%s'",
			quote(name));
	if (find_value(parser, name))
		mistake(parser, "there is already a value called '%s'", quote(name));
	if (++parser->value_count > MAX_VALUES)
		mistake(parser, "a file may have at most %d values", MAX_VALUES);

	kind = take_word(&rest);
	value->is_file = is_word(kind, L"file");
	if (!value->is_file && !is_word(kind, L"command"))
		mistake(parser, "after '=' comes 'file' or 'command', not '%s'", quote(kind));
	if (value->is_file && *rest != '/')
		mistake(parser, "give the file's whole path, from '/' and without quotes");
	if (!*rest)
		mistake(parser, "the command is missing");

	value->name = name;
	value->source = to_utf8(rest);
	value->interval_ms = parser->interval_ms;
	wcscpy(value->text, L"...");
	value->next = parser->pages->values;
	parser->pages->values = value;
}

/* Reads the field that starts at the brace @text. Returns what follows it. */
static const wchar_t *parse_field(const struct parser *parser, const wchar_t *text,
				  struct part *part)
{
	size_t length = wcscspn(text + 1, L"{}");
	wchar_t *words = copy_of(text + 1, length);

	if (text[length + 1] != '}')
		mistake(parser, "a '{' is not closed; to show one, write \\{");
	part->kind = PART_FIELD;
	part->text = take_word(&words);
	if (is_word(part->text, L"bar") && *words) {
		part->kind = PART_BAR;
		part->text = take_word(&words);
	}
	if (!*part->text || *words)
		mistake(parser, "a field is {NAME} or {bar NAME}, not '%s'",
			quote(copy_of(text, length + 2)));
	return text + length + 2;
}

/* Reads plain text up to the next field. Returns what follows it. */
static const wchar_t *parse_plain_text(const struct parser *parser, const wchar_t *text,
				       struct part *part)
{
	static wchar_t plain[MAX_LINE_LENGTH];
	size_t length = 0;

	for (; *text && *text != '{'; text++) {
		if (*text == '}')
			mistake(parser, "a '}' has no '{'; to show one, write \\}");
		if (*text == '\\') {
			text++;
			if (!*text || !wcschr(L"\\{}[]#" BLANKS, *text))
				mistake(parser, "to show a backslash, write \\\\");
		}
		plain[length++] = *text == '\t' ? ' ' : *text;
	}
	part->kind = PART_TEXT;
	part->text = copy_of(plain, length);
	return text;
}

static struct status_row *add_row(struct parser *parser)
{
	struct status_row *row = allocate(1, sizeof(*row));

	row->line = parser->line;
	*parser->next_row = row;
	parser->next_row = &row->next;
	return row;
}

static void parse_row(struct parser *parser, const wchar_t *text)
{
	struct part **last;
	int bars = 0;

	for (; parser->empty_rows; parser->empty_rows--)
		add_row(parser);

	for (last = &add_row(parser)->parts; *text; last = &(*last)->next) {
		*last = allocate(1, sizeof(**last));
		if (*text == '{')
			text = parse_field(parser, text, *last);
		else
			text = parse_plain_text(parser, text, *last);
		bars += (*last)->kind == PART_BAR;
	}
	if (bars > 1)
		mistake(parser, "a row may have only one bar");
}

static void parse_line(struct parser *parser, const struct input_line *input)
{
	wchar_t *line = trim(copy_of(input->text, wcslen(input->text)));

	parser->line++;
	if (input->omitted)
		mistake(parser, "a line may have at most %d characters", MAX_LINE_LENGTH);
	if (*line == '#')
		return;

	if (!*line)
		parser->empty_rows += parser->page && parser->page->rows;
	else if (*line == '[')
		parse_heading(parser, line);
	else if (parser->page)
		parse_row(parser, line);
	else if (parser->interval_ms)
		parse_value(parser, line);
	else
		mistake(parser, "a line [page] or [values] must come before this one");
}

/* The user's values come first, so that a field that we add later cannot change an old file. */
static void resolve_name(const struct parser *parser, struct part *part)
{
	part->value = find_value(parser, part->text);
	if (part->value) {
		part->value->is_used = true;
		return;
	}
	part->fact = fact_named(part->text);
	if (!part->fact)
		mistake(parser, "there is no field {%s}; 'lcdctl status --help' lists them",
			quote(part->text));
	if (part->kind == PART_BAR && !part->fact->has_bar)
		mistake(parser, "{%s} is not a number from 0 to 100, so it has no bar",
			quote(part->text));
}

/* This waits for the end of the file, because a value may be defined below its use. */
static void resolve_names(struct parser *parser, const struct status_page *page)
{
	for (const struct status_row *row = page->rows; row; row = row->next) {
		parser->line = row->line;
		for (struct part *part = row->parts; part; part = part->next)
			if (part->kind != PART_TEXT)
				resolve_name(parser, part);
	}
}

/* @stream must have been read to its end. */
static const struct pages *parse(struct stream *stream)
{
	struct pages *pages = allocate(1, sizeof(*pages));
	struct parser parser = { .pages = pages, .name = stream->decoder.name };
	const struct input_line *line;
	struct text copy;

	text_open(&copy);
	while ((line = stream_line(stream))) {
		char *bytes = to_utf8(line->text);

		fprintf(copy.stream, "%s\n", bytes);
		free(bytes);
		parse_line(&parser, line);
	}
	pages->text = text_close(&copy);
	stream_close(stream);

	end_section(&parser);
	if (!pages->first)
		fail("%s has no [page]", parser.name);
	for (const struct status_page *page = pages->first; page; page = page->next)
		resolve_names(&parser, page);
	return pages;
}

const struct pages *pages_from_file(const char *path, const char *encoding)
{
	struct stream stream;

	stream_open(&stream, path, encoding, 0);
	while (!stream.ended)
		stream_read(&stream, NO_LIMIT, NO_LIMIT);
	return parse(&stream);
}

const struct pages *pages_from_text(const char *text)
{
	struct stream stream;

	stream_open_argument(&stream, text, NULL);
	return parse(&stream);
}

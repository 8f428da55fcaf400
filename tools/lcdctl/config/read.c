// SPDX-License-Identifier: GPL-2.0-only
/* Parses config.txt and the files that it includes, as the firmware would. */

#include <ctype.h>
#include <libgen.h>
#include <string.h>
#include <unistd.h>

#include "config/config.h"
#include "config/file.h"

#define BLANKS			" \t"
#define MAX_INCLUDE_DEPTH	8
/* A file counts each time that it is included. */
#define MAX_TOTAL_BYTES		0x200000

struct reader {
	struct config *config;
	const struct board *board;
	struct filters filters;
	/* The filter that applies to the include line of the file that is being read. */
	struct filter outer;
	int section;
	int depth;
	size_t total_bytes;
	/* The last overlay, and the last that the firmware may have loaded. */
	struct config_entry *last;
	struct config_entry *loaded;
	struct config_line **line_link;
	const char *os_prefix;
	const char *overlay_prefix;
};

static struct file *read_file(struct reader *reader, const char *path);

static struct filter current_filter(const struct reader *reader)
{
	struct filter inner = filters_strictest(&reader->filters);

	return reader->outer.verdict > inner.verdict ? reader->outer : inner;
}

/* Volumio has the first of these, and Ubuntu 20.04 and Alpine have the second. */
static bool is_user_file(const char *path)
{
	const char *name = strrchr(path, '/') + 1;

	return !strcasecmp(name, "userconfig.txt") || !strcasecmp(name, "usercfg.txt");
}

static void read_include(struct reader *reader, const char *name)
{
	struct filter outer = reader->outer, filter = current_filter(reader);
	struct filters filters = reader->filters;
	struct config *config = reader->config;
	const char *path = fat_path(config->folder, format("%.*s", CONFIG_LINE_LIMIT, name));
	struct file *file;

	if (reader->depth == MAX_INCLUDE_DEPTH) {
		config->error = format("%s includes itself", path);
		return;
	}
	reader->outer = filter;
	reader->depth++;
	file = read_file(reader, path);
	reader->depth--;
	reader->outer = outer;

	if (filter.verdict == APPLIES && is_user_file(path)) {
		const char *last_filter = current_filter(reader).text;

		config->user_file = file;
		config->user_ends_filtered = last_filter && last_filter != filter.text;
		config->user_section = reader->section - 1;
	}
	/* The filters in a file that is skipped do not outlast it. */
	if (filter.verdict != APPLIES)
		reader->filters = filters;
}

/* A greeting keeps them, because they are part of its text. */
static char *without_blanks_and_quotes(const char *text)
{
	char *copy = allocate(strlen(text) + 1, 1), *end = copy;
	bool in_greeting = false;

	for (; *text; text++) {
		if (*text == ',')
			in_greeting = false;
		else if (starts_with(text, GREETING "="))
			in_greeting = true;
		if (in_greeting || !strchr(BLANKS "\"'", *text))
			*end++ = *text;
	}
	return copy;
}

static const char *lower_case(const char *text)
{
	char *copy = format("%s", text);

	for (char *letter = copy; *letter; letter++)
		*letter = tolower((unsigned char)*letter);
	return copy;
}

static void start_entry(struct reader *reader, struct config_line *line)
{
	struct config_entry *entry = allocate(1, sizeof(*entry));
	char *parameters = format("%s", line->words);

	entry->line = line;
	line->entry = entry;
	line->own.name = strsep(&parameters, ",:");
	overlay_set_list(&line->own, parameters ?: "");
	entry->overlay.name = lower_case(line->own.name);
	entry->intended.name = entry->overlay.name;
	overlay_merge(&entry->overlay, &line->own);
	overlay_merge(&entry->intended, &line->own);

	*(reader->last ? &reader->last->next : &reader->config->entries) = entry;
	reader->last = entry;
	if (line->filter.verdict == DOES_NOT_APPLY)
		return;
	for (struct config_entry *open = reader->loaded ?: reader->config->entries; open != entry;
	     open = open->next)
		open->end = line;
	reader->loaded = entry;
}

static void continue_entry(struct reader *reader, struct config_line *line)
{
	bool adjacent = reader->last && reader->last->line->section == line->section;

	overlay_set_list(&line->own, line->words);
	line->entry = adjacent ? reader->last : reader->loaded;
	if (!line->entry || (!adjacent && line->filter.verdict == DOES_NOT_APPLY))
		return;
	for (const struct setting *setting = line->own.settings; setting; setting = setting->next) {
		if (is_display_parameter(setting->name))
			overlay_set_last(&line->entry->overlay, setting->name, setting->value);
		if (line_is_for_display(line, setting))
			overlay_set_last(&line->entry->intended, setting->name, setting->value);
	}
}

static bool is_one_of(const char *key, const char *names)
{
	char *word = format(" %s ", key);
	bool found = strcasestr(names, word);

	free(word);
	return found;
}

/* @text has no blanks at its ends, and no comment. */
static void read_setting(struct reader *reader, const struct config_line *place, const char *text)
{
	char *value = without_blanks_and_quotes(text);
	bool is_clean = !strcmp(value, text);
	char *key = strsep(&value, "=");
	bool is_overlay = is_one_of(key, " dtoverlay device_tree_overlay ");
	struct config_line *line;

	if (value && place->filter.verdict == APPLIES && !strcmp(key, "os_prefix"))
		reader->os_prefix = value;
	if (value && place->filter.verdict == APPLIES && !strcmp(key, "overlay_prefix"))
		reader->overlay_prefix = value;
	if (!value || !(is_overlay || is_one_of(key, " dtparam dtparams device_tree_param ")))
		return;

	line = allocate(1, sizeof(*line));
	*line = *place;
	line->words = value;
	if (strspn(line->start, BLANKS) + strlen(text) > CONFIG_LINE_LIMIT)
		line->flaw = format("is cut after %d characters", CONFIG_LINE_LIMIT);
	else if (!is_clean)
		line->flaw = "has blanks or quotes in it";
	else if (strpbrk(key, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"))
		line->flaw = "begins with capitals";
	*reader->line_link = line;
	reader->line_link = &line->next;

	if (is_overlay)
		start_entry(reader, line);
	else
		continue_entry(reader, line);
}

static void read_line(struct reader *reader, struct config_line *line)
{
	char *text = format("%.*s", (int)line->length, line->start), *end;

	text += strspn(text, BLANKS);
	end = strchrnul(text, '#');
	line->comment = *end ? format("%s", end) : NULL;
	while (end > text && isblank((unsigned char)end[-1]))
		end--;
	*end = 0;
	line->filter = current_filter(reader);
	line->section = reader->section;

	if (text[0] == '[') {
		filters_add(&reader->filters, format("%.*s", (int)strcspn(text, "]") + 1, text),
			    reader->board);
		reader->section++;
	} else if (starts_with(text, "include ") || starts_with(text, "include\t")) {
		text += strlen("include");
		read_include(reader, text + strspn(text, BLANKS));
	} else {
		read_setting(reader, line, text);
	}
}

/* A file that is included twice is still one file, however its name is spelt. */
static struct file *load_file(struct config *config, const char *path)
{
	struct file **link = &config->files;
	const char *error;

	while (*link && !file_is_at(*link, path))
		link = &(*link)->next;
	if (*link)
		return *link;

	*link = allocate(1, sizeof(**link));
	error = file_read(*link, path);
	if (error)
		config->error = error;
	return *link;
}

static struct file *read_file(struct reader *reader, const char *path)
{
	struct config *config = reader->config;
	struct config_line line = { .file = load_file(config, path) };

	line.start = line.file->text ?: "";
	reader->total_bytes += strlen(line.start);
	if (reader->total_bytes > MAX_TOTAL_BYTES)
		config->error = format("%s includes too much text", config->files->path);
	if (starts_with(line.start, BYTE_ORDER_MARK))
		line.start += strlen(BYTE_ORDER_MARK);

	reader->section++;
	while (*line.start && !config->error) {
		line.number++;
		line.length = strcspn(line.start, "\r\n");
		read_line(reader, &line);
		line.start += line.length;
		line.start += starts_with(line.start, "\r\n") ? 2 : !!*line.start;
	}
	reader->section++;
	return line.file;
}

struct config *config_read(const char *path, const struct board *board)
{
	struct config *config = allocate(1, sizeof(*config));
	struct reader reader = {
		.config = config,
		.board = board,
		.line_link = &config->lines,
		.os_prefix = "",
		.overlay_prefix = "overlays/",
	};
	const char *overlays;

	config->folder = dirname(format("%s", path));
	read_file(&reader, path);
	config->ends_filtered = current_filter(&reader).text;
	if (!config->user_file) {
		config->user_file = config->files;
		config->user_ends_filtered = config->ends_filtered;
		config->user_section = reader.section;
	}

	/* A README is how the firmware tells that a system has overlays of its own. */
	overlays = format("%s%s", reader.os_prefix, reader.overlay_prefix);
	if (access(fat_path(config->folder, format("%sREADME", overlays)), F_OK))
		overlays = reader.overlay_prefix;
	config->overlays = format("%s/%s", config->folder, overlays);
	return config;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Finds config.txt, and reads what it says about the device tree. */

#include <ctype.h>
#include <libgen.h>
#include <string.h>
#include <unistd.h>

#include "config/config.h"

#define BYTE_ORDER_MARK		"\xef\xbb\xbf"
#define BLANKS			" \t"
#define MAX_INCLUDE_DEPTH	8
/* What Raspberry Pi OS leaves in /boot/config.txt. */
#define SIGNPOST		"has moved to /boot/firmware"

struct reader {
	struct config *config;
	const struct board *board;
	const char *folder;
	struct filters filters;
	/* What stands above the include that is being read. */
	struct filter outer;
	int section;
	int depth;
	/* The last overlay, and the last that the firmware may have loaded. */
	struct config_entry *last;
	struct config_entry *loaded;
	struct config_line **line_link;
	const char *os_prefix;
	const char *overlay_prefix;
};

static const char *chosen_path;

static void read_file(struct reader *reader, const char *path);

static struct filter current_filter(const struct reader *reader)
{
	struct filter inner = filters_strictest(&reader->filters);

	return reader->outer.verdict > inner.verdict ? reader->outer : inner;
}

static void read_include(struct reader *reader, const char *name)
{
	struct filter outer = reader->outer, filter = current_filter(reader);
	struct filters filters = reader->filters;

	if (reader->depth == MAX_INCLUDE_DEPTH) {
		reader->config->error = format("%s/%s includes itself", reader->folder, name);
		return;
	}
	reader->outer = filter;
	reader->depth++;
	read_file(reader, format("%s/%s", reader->folder, name));
	reader->depth--;
	reader->outer = outer;
	/* The filters in a file that is skipped do not outlast it. */
	if (filter.verdict != APPLIES)
		reader->filters = filters;
}

static char *without(const char *text, const char *unwanted)
{
	char *copy = allocate(strlen(text) + 1, 1), *end = copy;

	for (; *text; text++)
		if (!strchr(unwanted, *text))
			*end++ = *text;
	return copy;
}

static void start_entry(struct reader *reader, struct config_line *line)
{
	struct config_entry *entry = allocate(1, sizeof(*entry));
	char *parameters = format("%s", line->words);

	entry->line = line;
	line->own.name = strsep(&parameters, ",:");
	overlay_set_list(&line->own, parameters ?: "");
	entry->overlay.name = line->own.name;
	overlay_merge(&entry->overlay, &line->own);

	*(reader->last ? &reader->last->next : &reader->config->entries) = entry;
	reader->last = entry;
	if (line->filter.verdict != DOES_NOT_APPLY)
		reader->loaded = entry;
	line->entry = entry;
}

static void continue_entry(struct reader *reader, struct config_line *line)
{
	bool adjacent = reader->last && reader->last->line->section == line->section;

	overlay_set_list(&line->own, line->words);
	line->entry = adjacent ? reader->last : reader->loaded;
	if (!line->entry || (!adjacent && line->filter.verdict == DOES_NOT_APPLY))
		return;
	for (const struct setting *setting = line->own.settings; setting; setting = setting->next)
		if (is_display_parameter(setting->name))
			overlay_set(&line->entry->overlay, setting->name, setting->value);
}

static bool is_one_of(const char *key, const char *names)
{
	return strcasestr(names, format(" %s ", key));
}

/* @text has no blanks at its ends, and no comment. */
static void read_setting(struct reader *reader, const struct config_line *place, const char *text)
{
	char *value = without(text, BLANKS "\"'"), *key = strsep(&value, "=");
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
	else if (strpbrk(text, BLANKS "\"'"))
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

/* A file that is included twice is still one file. */
static struct file *load_file(struct config *config, const char *path)
{
	struct file *file = allocate(1, sizeof(*file)), **link = &config->files;

	config->error = file_read(file, path) ?: config->error;
	while (*link && strcmp((*link)->path, file->path))
		link = &(*link)->next;
	if (!*link)
		*link = file;
	return *link;
}

static void read_file(struct reader *reader, const char *path)
{
	struct config_line line = { .file = load_file(reader->config, path) };

	line.start = line.file->text ?: "";
	if (starts_with(line.start, BYTE_ORDER_MARK))
		line.start += strlen(BYTE_ORDER_MARK);
	reader->section++;
	while (*line.start && !reader->config->error) {
		line.number++;
		line.length = strcspn(line.start, "\r\n");
		read_line(reader, &line);
		line.start += line.length;
		line.start += starts_with(line.start, "\r\n") ? 2 : !!*line.start;
	}
	reader->section++;
}

struct config *config_read(const char *path, const struct board *board)
{
	struct config *config = allocate(1, sizeof(*config));
	struct reader reader = {
		.config = config,
		.board = board,
		.folder = dirname(format("%s", path)),
		.line_link = &config->lines,
		.os_prefix = "",
		.overlay_prefix = "overlays/",
	};

	read_file(&reader, path);
	config->ends_filtered = current_filter(&reader).text;

	/* A README is how the firmware tells that a system has overlays of its own. */
	config->overlays = format("%s/%s%s", reader.folder, reader.os_prefix,
				  reader.overlay_prefix);
	if (access(format("%sREADME", config->overlays), F_OK))
		config->overlays = format("%s/%s", reader.folder, reader.overlay_prefix);
	return config;
}

void config_use(const char *path)
{
	if (access(path, F_OK))
		err(EXIT_FAILURE, "%s", path);
	chosen_path = path;
}

struct config *config_open(void)
{
	static const char *const places[] = {
		"/boot/firmware/config.txt", "/boot/config.txt", "/boot/efi/config.txt",
		"/run/mnt/ubuntu-seed/config.txt",
	};

	if (chosen_path)
		return config_read(chosen_path, board_running());
	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		struct config *config;

		if (access(places[i], F_OK))
			continue;
		config = config_read(places[i], board_running());
		if (i && !config->lines && strstr(config->files->text ?: "", SIGNPOST))
			config->error = "/boot/firmware, which has config.txt, is not mounted";
		return config;
	}
	return NULL;
}

struct config_entry *config_find(const struct config *config, const struct overlay *overlay,
				 enum verdict worst)
{
	struct config_entry *best = NULL;

	for (struct config_entry *entry = config->entries; entry; entry = entry->next) {
		if (entry->line->filter.verdict <= worst &&
		    overlay_same_place(&entry->overlay, overlay)) {
			best = entry;
			worst = entry->line->filter.verdict;
		}
	}
	return best;
}

const char *config_dtbo(const struct config *config, const char *overlay)
{
	return format("%s%s.dtbo", config->overlays, overlay);
}

bool config_has_dtbo(const struct config *config, const char *overlay)
{
	return !access(config_dtbo(config, overlay), F_OK);
}

static bool has_string(const char *path, const char *string)
{
	FILE *file = fopen(path, "re");
	char *piece = NULL, *found = NULL;
	size_t size;

	while (file && !found && getdelim(&piece, &size, '\0', file) > 0) {
		found = strstr(piece, string);
		if (found && strcmp(found, string))
			found = NULL;
	}
	if (file)
		fclose(file);
	return found;
}

const struct config_entry *config_find_maker(const struct config *config, const char *compatible)
{
	const struct config_entry *maker = NULL;

	for (const struct config_entry *entry = config->entries; entry; entry = entry->next) {
		if (entry->line->filter.verdict == DOES_NOT_APPLY ||
		    !has_string(config_dtbo(config, entry->overlay.name), compatible))
			continue;
		if (maker)
			return NULL;
		maker = entry;
	}
	return maker;
}

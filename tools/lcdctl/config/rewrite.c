// SPDX-License-Identifier: GPL-2.0-only
/* Changes some lines of config.txt, and no other byte. */

#include <string.h>

#include "config/edit.h"
#include "config/file.h"

void line_replace(struct config_line *line, const char *text)
{
	/* On a line of its own, a comment cannot make a line too long. */
	if (line->comment)
		text = format("%s%s%s", line->comment, text[0] ? "\n" : "", text);
	line->new_text = text;
}

void line_drop_parameters(struct config_line *line, const struct overlay *unwanted)
{
	char *left = allocate(strlen(line->words) + 1, 1), *end = left;
	char *rest = format("%s", line->words), *word;

	if (!unwanted->settings)
		return;
	while ((word = strsep(&rest, ","))) {
		const char *name = format("%.*s", (int)strcspn(word, "="), word);

		if (word[0] && !overlay_find(unwanted, name))
			end += sprintf(end, "%s%s", end == left ? "" : ",", word);
	}
	line_replace(line, left[0] ? format("dtparam=%s", left) : "");
}

void line_add_after(struct config_line *line, const char *text)
{
	const char *before = line->new_text ?: format("%.*s", (int)line->length, line->start);

	/* Without a line end, whatever is appended to the file would join our last line. */
	line->new_text = format("%s\n%s%s", before, text, line->start[line->length] ? "" : "\n");
}

bool line_is_deleted(const struct config_line *line)
{
	return line->new_text && (!line->new_text[0] ||
				  (line->comment && !strcmp(line->new_text, line->comment)));
}

/* Returns the first line end in @text. */
static const char *line_end(const char *text)
{
	text += strcspn(text, "\r\n");
	if (*text != '\r')
		return "\n";
	return text[1] == '\n' ? "\r\n" : "\r";
}

static void print_lines(FILE *stream, const char *text, const char *eol)
{
	for (; *text; text++)
		if (*text == '\n')
			fputs(eol, stream);
		else
			fputc(*text, stream);
}

static void apply_changes(const struct config *config, struct file *file)
{
	const char *rest = file->text;
	struct text text;

	text_open(&text);
	for (const struct config_line *line = config->lines; line; line = line->next) {
		/* The list has a line twice if its file is included twice. */
		if (line->file != file || !line->new_text || line->start < rest)
			continue;
		fwrite(rest, 1, line->start - rest, text.stream);
		rest = line->start + line->length;
		print_lines(text.stream, line->new_text, line_end(*rest ? rest : file->text));
		if (!line->new_text[0] && *rest)
			rest += strlen(line_end(rest));
	}
	fputs(rest, text.stream);
	file->new_text = text_close(&text);
}

void config_apply_changes(struct config *config)
{
	for (struct file *file = config->files; file; file = file->next)
		if (file->text)
			apply_changes(config, file);
}

void config_append(struct config *config, struct file *file, const char *lines)
{
	bool filtered = file == config->files ? config->ends_filtered : config->user_ends_filtered;
	const char *before = file->new_text ?: "", *eol = line_end(file->text ?: "");
	struct text text;

	text_open(&text);
	fputs(before, text.stream);
	if (before[0] && !strchr("\r\n", before[strlen(before) - 1]))
		fputs(eol, text.stream);
	print_lines(text.stream, format("%s%s\n", filtered ? "[all]\n" : "", lines), eol);
	file->new_text = text_close(&text);
}

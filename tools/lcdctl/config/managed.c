// SPDX-License-Identifier: GPL-2.0-only
/* Keeps our lines out of the files that a system's updates replace. */

#include <fnmatch.h>
#include <string.h>

#include "config/edit.h"

/* Returns the comments and blank lines with which @file begins. */
static char *heading_of(const struct file *file)
{
	const char *text = file->text ?: "", *end = text;

	for (;;) {
		end += strspn(end, BYTE_ORDER_MARK " \t\r\n");
		if (*end != '#')
			return format("%.*s", (int)(end - text), text);
		end += strcspn(end, "\r\n");
	}
}

bool is_managed(const struct config *config, const struct file *file)
{
	char *heading;
	bool forbids_edits;

	if (file == config->files && file != config->user_file)
		return true;
	heading = heading_of(file);
	forbids_edits = strcasestr(heading, "do not edit") || strcasestr(heading, "do not modify");
	free(heading);
	return forbids_edits;
}

/* Lines that a filter limits would apply to every board once they were moved. */
static bool can_move(const struct config_entry *entry)
{
	if (entry->line->filter.text)
		return false;
	for (const struct config_line *line = entry->line; line != entry->end; line = line->next)
		if (line->entry == entry && line->filter.text && line_has_display_parameter(line))
			return false;
	return true;
}

static bool makes_a_bus(const char *overlay)
{
	return !fnmatch("i2c@([0-9]*|*-gpio|-mux)", overlay, FNM_EXTMATCH);
}

/* An overlay such as i2c-gpio has to make its bus before ours can put a display there. */
static bool needs_later_overlay(const struct config *config, const struct overlay *overlay)
{
	if (overlay_is_on_board_bus(overlay))
		return false;
	for (const struct config_line *line = config->lines; line; line = line->next)
		if (line->section > config->user_section && line->own.name &&
		    line->filter.verdict != DOES_NOT_APPLY &&
		    makes_a_bus(line->entry->overlay.name))
			return true;
	return false;
}

struct file *file_for_lines(const struct config *config, const struct config_entry *earlier,
			    const struct overlay *overlay)
{
	struct file *present = earlier ? earlier->line->file : config->files;

	if (earlier && (!is_managed(config, present) || !can_move(earlier)))
		return present;
	if (needs_later_overlay(config, earlier ? &earlier->intended : overlay))
		return present;
	return config->user_file;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Checks the lines of config.txt that load our overlays. */

#include <string.h>

#include "config/edit.h"
#include "device/sysfs.h"
#include "doctor/checks.h"
#include "doctor/report.h"

static const char *where(const struct config_line *line)
{
	return format("line %d of %s", line->number, line->file->path);
}

static const char *filter_against(const struct config_line *line)
{
	const char *model = board_running()->model;

	return format("%s is under %s, which does not apply to this %s.", where(line),
		      line->filter.text, model ?: "machine");
}

static void advise_on_flaw(const struct config_line *line)
{
	const struct setting *too_long = overlay_find_too_long(&line->own);

	if (too_long)
		report_note("shorten its %s, which does not fit even on a line of its own.",
			    too_long->name);
	else
		advise_new_line(line, "", overlay_lines(&line->own, "\n"));
}

static void check_line(const struct config_line *line, const struct target *target)
{
	if (!line->own.name && !line_has_display_parameter(line))
		return;
	if (line->filter.verdict == DOES_NOT_APPLY) {
		/* Boards that share a card may differ on purpose. */
		report_note("%s", filter_against(line));
		if (target && target->entry)
			advise_parameters(target, "if it is meant for this board,", line->words);
		return;
	}

	if (line->flaw) {
		report_problem("%s %s, so the firmware misreads it.", where(line), line->flaw);
		advise_on_flaw(line);
	}
	for (const struct setting *setting = line->own.settings; setting; setting = setting->next)
		if (line->own.name && !is_display_parameter(setting->name))
			report_note("%s has '%s', which is no parameter of %s.", where(line),
				    setting->name, line->own.name);
}

static bool is_used_elsewhere(const struct config *config, const struct config_entry *entry)
{
	for (const struct config_entry *other = config->entries; other; other = other->next)
		if (other->line->filter.verdict != DOES_NOT_APPLY &&
		    (!strcmp(other->overlay.name, entry->overlay.name) ||
		     overlay_same_place(&other->overlay, &entry->overlay)))
			return true;
	return false;
}

static void advise_unfiltered(const struct config *config, const struct config_entry *entry)
{
	advise_lines_at_end(config, "if the display is on this board,",
			    format("%s\n" CLOSING_LINE, overlay_lines(&entry->intended, "\n")));
}

static void check_for_bus_switch(const struct config_line *line)
{
	const struct config_entry *entry = line->entry;
	struct overlay switches = {};

	for (const struct setting *setting = line->own.settings; setting; setting = setting->next)
		if (line_switches_board_bus(line, setting))
			overlay_set(&switches, setting->name, NULL);
	if (!switches.settings || line->filter.verdict == DOES_NOT_APPLY)
		return;

	report_problem("%s goes to the overlay of line %d, and moves that display from %s to %s.",
		       where(line), entry->line->number, overlay_bus(&entry->intended),
		       overlay_bus(&entry->overlay));
	if (entry_can_close_before(entry, line))
		advise_new_line(line, "to give it to the board,",
				format(CLOSING_LINE "\n%s", overlay_lines(&line->own, "\n")));
	else
		advise_changes(line, "to leave the display where it was,", &switches);
}

static void note_managed_file(const struct config *config, const struct config_entry *entry,
			      const struct target *target)
{
	if (file_for_lines(config, entry, &entry->intended) == entry->line->file)
		return;
	report_note("%s is in a file that updates replace.", where(entry->line));
	report_advice("move it to %s:", config->user_file->path);
	report_command("%s --yes", setup_command_for(target));
}

static void report_no_dtbo(const struct config *config, const struct config_entry *entry)
{
	const char *name = entry->overlay.name;

	report_problem("%s needs %s, which is missing.", where(entry->line),
		       config_dtbo(config, name));
	advise_copying_overlay(config, name);
}

static void report_not_loaded(const struct config *config, const struct config_entry *entry)
{
	const struct config_line *line = entry->line;

	if (line->filter.verdict == MAY_APPLY) {
		report_problem("%s is under %s, and was not applied at boot.", where(line),
			       line->filter.text);
		advise_unfiltered(config, entry);
		return;
	}
	report_problem("%s is not in force: it is newer than this boot, or was refused.",
		       where(line));
	report_advice("have the firmware read it:");
	report_command("sudo reboot");
	if (exists("/usr/bin", "vclog")) {
		report_advice("if it is older than this boot, ask the firmware why:");
		report_command("sudo vclog --msg");
	}
}

static void check_entry(const struct config *config, const struct config_entry *entry,
			const struct target *targets)
{
	const struct target *target = targets;
	int before = report_problem_count();

	while (target &&
	       !(target->place.name && overlay_same_place(&target->place, &entry->overlay)))
		target = target->next;

	if (entry->line->filter.verdict == DOES_NOT_APPLY) {
		/* [none] is how a display is put aside while another is used. */
		if (is_used_elsewhere(config, entry) || (target && target->node) ||
		    (targets && !strcmp(entry->line->filter.text, "[none]")))
			return;
		report_problem("%s", filter_against(entry->line));
		advise_unfiltered(config, entry);
		return;
	}

	for (const struct config_line *line = entry->line; line != entry->end; line = line->next) {
		if (line->entry != entry)
			continue;
		check_line(line, target);
		/* If the display works where the switch puts it, the switch was meant for it. */
		if (entry_is_displaced(entry) && !(target && target->display))
			check_for_bus_switch(line);
	}
	if (target && target->display && target->entry == entry)
		note_managed_file(config, entry, target);
	if (target && target->node)
		return;
	if (!config_has_dtbo(config, entry->overlay.name))
		report_no_dtbo(config, entry);
	else if (!target && report_problem_count() == before)
		report_not_loaded(config, entry);
}

/* Adds @bus to a list of names, unless the list has it under any name. */
static void note_bus(struct overlay *buses, const char *bus)
{
	for (const struct setting *known = buses->settings; known; known = known->next)
		if (is_same_bus(known->name, bus))
			return;
	overlay_set(buses, bus, "");
}

void check_config(const struct config *config, const struct target *targets,
		  const struct target *only)
{
	struct overlay buses = {};

	if (config->error) {
		report_unchecked("%s.", config->error);
		return;
	}
	for (const struct config_entry *entry = config->entries; entry; entry = entry->next) {
		const struct chip *chip = chip_of_overlay(entry->overlay.name);

		if (!chip || (only && entry != only->entry))
			continue;
		check_entry(config, entry, targets);
		if (chip_is_on_i2c(chip) && entry->line->filter.verdict != DOES_NOT_APPLY)
			note_bus(&buses, overlay_bus(&entry->overlay));
	}
	for (const struct setting *bus = buses.settings; bus; bus = bus->next)
		check_raised_speed(config, bus->name);
}

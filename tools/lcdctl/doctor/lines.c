// SPDX-License-Identifier: GPL-2.0-only
/* Findings about config.txt. */

#include <string.h>

#include "device/sysfs.h"
#include "doctor/advice.h"
#include "doctor/lines.h"
#include "doctor/module.h"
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

static bool has_display_parameter(const struct config_line *line)
{
	for (const struct setting *setting = line->own.settings; setting; setting = setting->next)
		if (is_display_parameter(setting->name))
			return true;
	return false;
}

static void check_line(const struct config_line *line, const struct patient *patient)
{
	if (!line->own.name && !has_display_parameter(line))
		return;
	if (line->filter.verdict == DOES_NOT_APPLY) {
		/* Boards that share a card may differ on purpose. */
		report_note("%s", filter_against(line));
		if (patient && patient->entry)
			advise_parameters(patient, "if it is meant for this board,", line->words);
		return;
	}

	if (line->flaw) {
		report_problem("%s %s, so the firmware misreads it.", where(line), line->flaw);
		advise_new_line(line, "", overlay_lines(&line->own, "\n"));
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
			    overlay_lines(&entry->overlay, "\n"));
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
			const struct patient *patients)
{
	const struct patient *patient = patients;
	int before = report_problem_count();

	while (patient &&
	       !(patient->place.name && overlay_same_place(&patient->place, &entry->overlay)))
		patient = patient->next;

	if (entry->line->filter.verdict == DOES_NOT_APPLY) {
		/* [none] is how a display is put aside while another is used. */
		if (is_used_elsewhere(config, entry) || (patient && patient->node) ||
		    (patients && !strcmp(entry->line->filter.text, "[none]")))
			return;
		report_problem("%s", filter_against(entry->line));
		advise_unfiltered(config, entry);
		return;
	}

	for (const struct config_line *line = entry->line; line; line = line->next)
		if (line->entry == entry)
			check_line(line, patient);
	if (patient && patient->node)
		return;
	if (!config_has_dtbo(config, entry->overlay.name))
		report_no_dtbo(config, entry);
	else if (!patient && report_problem_count() == before)
		report_not_loaded(config, entry);
}

void check_config(const struct config *config, const struct patient *patients,
		  const struct patient *only)
{
	if (config->error) {
		report_unchecked("%s.", config->error);
		return;
	}
	for (const struct config_entry *entry = config->entries; entry; entry = entry->next)
		if (chip_of_overlay(entry->overlay.name) && (!only || entry == only->entry))
			check_entry(config, entry, patients);
}

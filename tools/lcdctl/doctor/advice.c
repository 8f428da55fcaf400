// SPDX-License-Identifier: GPL-2.0-only
/* Advice in the forms that can be followed to the letter. */

#include <string.h>

#include "board/devtree.h"
#include "doctor/advice.h"
#include "doctor/report.h"

static const struct config_line *line_named;
static bool named_several;

static const char *name_line(const struct config_line *line)
{
	named_several |= line_named && line_named != line;
	line_named = line;
	return format("line %d of %s", line->number, line->file->path);
}

void note_order_of_edits(void)
{
	if (named_several)
		puts("\nAn edit renumbers later lines, so work from the bottom of the file up.");
}

/* The last word counts, so the new line goes after the last that is read. */
static const struct config_line *last_line(const struct config_entry *entry)
{
	const struct config_line *last = entry->line;

	for (const struct config_line *line = last; line; line = line->next) {
		if (line->entry != entry || line->filter.verdict > entry->line->filter.verdict)
			continue;
		for (const struct setting *given = line->own.settings; given; given = given->next)
			if (is_display_parameter(given->name))
				last = line;
	}
	return last;
}

static const char *gap(const char *what)
{
	return what[0] ? " " : "";
}

static bool has_no_line(const struct patient *patient)
{
	return patient->config && !patient->config->error && !patient->entry;
}

/* The firmware takes "on", "1" and a bare name alike, and a number in any base. */
static bool has_setting(const struct overlay *overlay, const struct setting *setting)
{
	const struct overlay wanted = { .settings = (struct setting *)setting };
	const char *value = overlay_get(overlay, setting->name);
	long number = overlay_number(&wanted, setting->name, 0);

	if (!value)
		return false;
	return !strcmp(value, setting->value) ||
	       (number && number == overlay_number(overlay, setting->name, 0));
}

/* Returns the parameters in @list that the display's lines do not have yet. */
static struct overlay missing_parameters(const struct patient *patient, const char *list)
{
	struct overlay wanted = {}, missing = {};

	overlay_set_list(&wanted, list);
	for (const struct setting *setting = wanted.settings; setting; setting = setting->next)
		if (!patient->entry || !has_setting(&patient->entry->overlay, setting))
			overlay_set(&missing, setting->name, setting->value);
	return missing;
}

static void note_already_set(const char *words)
{
	report_note("config.txt has %s already. If that is newer than this boot, reboot.", words);
}

void advise_properties(const char *node, const char *what, const char *properties)
{
	report_advice("%s%sset this in the device tree's node %s, and reboot:", what, gap(what),
		      node_path(node));
	report_config_lines(properties);
}

/* Without config.txt nothing reads a parameter, so name the property that it would have set. */
static void advise_as_property(const struct patient *patient, const char *what,
			       const struct setting *setting)
{
	if (!strcmp(setting->name, "addr")) {
		advise_properties(patient->node, what, format("reg = <%s>;", setting->value));
	} else if (!strcmp(setting->name, "ignore_nak")) {
		advise_properties(patient->node, what,
				  format("%s;", patient_hint(patient)->ignore_nak));
	} else if (!strcmp(setting->name, "baudrate")) {
		report_advice("%s%sset this in the device tree's node of its I2C controller, %s",
			      what, gap(what), "and reboot:");
		report_config_lines(format("clock-frequency = <%s>;", setting->value));
	} else {
		report_note("%s%schange the device tree's node %s.", what, gap(what),
			    node_path(patient->node));
	}
}

void advise_parameters(const struct patient *patient, const char *what, const char *list)
{
	struct overlay words = missing_parameters(patient, list);

	if (!patient->config) {
		for (const struct setting *word = words.settings; word; word = word->next)
			advise_as_property(patient, what, word);
		return;
	}
	if (!words.settings) {
		note_already_set(list);
		return;
	}
	if (has_no_line(patient)) {
		report_note("its node comes from elsewhere: config.txt has no line to add %s to.",
			    list);
		return;
	}
	if (patient->entry)
		report_advice("%s%sadd this after %s, and reboot:", what, gap(what),
			      name_line(last_line(patient->entry)));
	else
		report_advice("%s%sadd this after its dtoverlay=%s line in config.txt, and reboot:",
			      what, gap(what), patient->place.name ?: patient->chip->overlay);
	report_config_lines(overlay_lines(&words, "\n"));
}

void advise_line_before(const struct patient *patient, const char *what, const char *line)
{
	if (has_no_line(patient))
		return;
	if (patient->entry)
		report_advice("%s%sadd this before %s, and reboot:", what, gap(what),
			      name_line(patient->entry->line));
	else
		report_advice("%s%sadd this before its dtoverlay= line in config.txt, and reboot:",
			      what, gap(what));
	report_config_lines(line);
}

void advise_new_line(const struct config_line *line, const char *what, const char *lines)
{
	report_advice("%s%sput this in place of %s, and reboot:", what, gap(what),
		      name_line(line));
	report_config_lines(lines);
}

/* Whether an overlay of the board is loaded, or one of its parameters ends up with that value */
static bool config_has_line(const struct config *config, const char *text)
{
	bool is_parameter = starts_with(text, "dtparam="), found = false;
	struct overlay wanted = {};

	if (is_parameter)
		overlay_set_list(&wanted, text + strlen("dtparam="));
	for (const struct config_line *line = config->lines; line; line = line->next) {
		if (line->filter.verdict != APPLIES)
			continue;
		if (wanted.settings && overlay_get(&line->own, wanted.settings->name))
			found = has_setting(&line->own, wanted.settings);
		else if (line->own.name && !strcmp(text, format("dtoverlay=%s", line->own.name)))
			found = true;
	}
	return found;
}

static void advise_appending(const struct file *file, bool ends_filtered, const char *what,
			     const char *lines)
{
	report_advice("%s%sadd this at the end of %s, and reboot:", what, gap(what), file->path);
	report_config_lines(format("%s%s", ends_filtered ? "[all]\n" : "", lines));
}

void advise_lines_at_end(const struct config *config, const char *what, const char *lines)
{
	if (!config)
		report_note("this system has no config.txt, so that is set in its device tree.");
	else if (config_has_line(config, lines))
		note_already_set(lines);
	else
		advise_appending(config->user_file, config->user_ends_filtered, what, lines);
}

void advise_line_in_config_txt(const struct config *config, const char *what, const char *line)
{
	advise_appending(config->files, config->ends_filtered, what, line);
}

void advise_changes(const struct config_line *line, const char *what, const struct overlay *changes)
{
	struct overlay changed = { line->own.name, NULL };
	const char *lines;

	overlay_merge(&changed, &line->own);
	overlay_merge(&changed, changes);
	lines = overlay_lines(&changed, "\n");
	advise_new_line(line, what, *lines ? lines : format("#dtparam=%s", line->words));
}

void advise_dropping(const struct patient *patient, const char *what,
		     const struct overlay *unwanted)
{
	const struct config_line *line = patient->entry ? patient->entry->line : NULL;

	for (; line; line = line->next) {
		struct overlay changes = {};

		if (line->entry != patient->entry || line->filter.verdict == DOES_NOT_APPLY)
			continue;
		for (const struct setting *given = line->own.settings; given; given = given->next)
			if (overlay_find(unwanted, given->name))
				overlay_set(&changes, given->name, NULL);
		if (changes.settings)
			advise_changes(line, what, &changes);
	}
}

/*
 * An empty dtoverlay= keeps the entry's dtparam= lines from going to the overlay above it. As the
 * first of all device-tree lines it would also keep the firmware from loading a HAT's overlay.
 */
void advise_removing(const struct config *config, const struct config_entry *entry,
		     const char *what)
{
	const char *closing = entry->line == config->lines ? "" : "\ndtoverlay=";

	advise_new_line(entry->line, what, format("#dtoverlay=%s%s", entry->line->words, closing));
}

void advise_on_pattern(const struct patient *patient)
{
	putchar('\n');
	report_advice("if the picture is wrong, say what you see and have it put right:");
	report_command("%s", setup_command_for(patient));
	if (report_is_verbose())
		return;
	report_note("to find the parameter yourself, from a table of wrong pictures:");
	report_command("sudo lcdctl doctor --verbose --device=%s", patient->display->name);
}

void advise_by_hand(const struct patient *patient, const char *name, const char *value,
		    const char *folder, const char *attribute)
{
	report_advice("by hand, with %s=%s as the example. Until the next boot:", name, value);
	command_write(folder, attribute, value);
	if (patient->node && patient->config)
		advise_parameters(patient, "for good,", format("%s=%s", name, value));
}

const char *search_command_for(const struct chip *chip)
{
	return format("sudo lcdctl setup --chip=%s", chip_names[chip - chips]);
}

const char *setup_command_for(const struct patient *patient)
{
	if (patient->display)
		return format("sudo lcdctl setup --device=%s", patient->display->name);
	return search_command_for(patient->chip);
}

const char *doctor_command_for(const struct patient *patient)
{
	return format("sudo lcdctl doctor --no-pattern%s",
		      patient->display ? format(" --device=%s", patient->display->name) : "");
}

void command_bind(const struct patient *patient)
{
	command_write(patient_driver(patient), "bind", basename(patient->device));
}

void command_rebind(const struct patient *patient)
{
	command_write(patient->device, "driver/unbind", basename(patient->device));
	command_bind(patient);
}

void command_write(const char *folder, const char *name, const char *value)
{
	report_command("echo %s | sudo tee %s/%s", value, folder, name);
}

void command_load_driver(const char *device)
{
	report_command("sudo modprobe \"$(cat %s/modalias)\"", device);
}

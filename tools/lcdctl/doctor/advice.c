// SPDX-License-Identifier: GPL-2.0-only
/* Advice in the forms that can be followed to the letter. */

#include <string.h>

#include "board/devtree.h"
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

/*
 * Returns the last line that sets a parameter of @entry. A new line must follow it, because the
 * firmware uses the last value that it reads.
 */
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

static const char *space_after(const char *what)
{
	return what[0] ? " " : "";
}

static bool has_no_line(const struct target *target)
{
	return target->config && !target->config->error && !target->entry;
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
static struct overlay missing_parameters(const struct target *target, const char *list)
{
	struct overlay wanted = {}, missing = {};

	overlay_set_list(&wanted, list);
	for (const struct setting *setting = wanted.settings; setting; setting = setting->next)
		if (!target->entry || !has_setting(&target->entry->overlay, setting))
			overlay_set(&missing, setting->name, setting->value);
	return missing;
}

static void note_already_set(const char *words)
{
	report_note("config.txt has %s already. If that is newer than this boot, reboot.", words);
}

void advise_properties(const char *node, const char *what, const char *properties)
{
	report_advice("%s%sset this in the device tree's node %s, and reboot:", what,
		      space_after(what), node_path(node));
	report_config_lines(properties);
}

/* Without config.txt nothing reads a parameter, so name the property that it would have set. */
static void advise_as_property(const struct target *target, const char *what,
			       const struct setting *setting)
{
	if (!strcmp(setting->name, "addr")) {
		advise_properties(target->node, what, format("reg = <%s>;", setting->value));
	} else if (!strcmp(setting->name, "ignore_nak")) {
		advise_properties(target->node, what,
				  format("%s;", target->chip->ignore_nak_property));
	} else if (!strcmp(setting->name, "baudrate")) {
		report_advice("%s%sset this in the device tree's node of its I2C controller, %s",
			      what, space_after(what), "and reboot:");
		report_config_lines(format("clock-frequency = <%s>;", setting->value));
	} else {
		report_note("%s%schange the device tree's node %s.", what, space_after(what),
			    node_path(target->node));
	}
}

/* In an open scope, a "dtparam=i2c1=on" that an installer adds would undo a change of bus. */
static bool needs_closing_line(const struct target *target, const struct overlay *words)
{
	const struct config_entry *entry = target->entry;

	if (!entry || entry->end || !entry_can_close_before(entry, last_line(entry)->next))
		return false;
	for (const struct setting *word = words->settings; word; word = word->next)
		if (is_bus_parameter(word->name))
			return true;
	return false;
}

void advise_parameters(const struct target *target, const char *what, const char *list)
{
	struct overlay words = missing_parameters(target, list);

	if (!target->config) {
		for (const struct setting *word = words.settings; word; word = word->next)
			advise_as_property(target, what, word);
		return;
	}
	if (!words.settings) {
		note_already_set(list);
		return;
	}
	if (has_no_line(target)) {
		report_note("its node comes from elsewhere: config.txt has no line to add %s to.",
			    list);
		return;
	}
	if (target->entry)
		report_advice("%s%sadd this after %s, and reboot:", what, space_after(what),
			      name_line(last_line(target->entry)));
	else
		report_advice("%s%sadd this after its dtoverlay=%s line in config.txt, and reboot:",
			      what, space_after(what),
			      target->place.name ?: target->chip->overlay);
	report_config_lines(format("%s%s", overlay_lines(&words, "\n"),
				   needs_closing_line(target, &words) ? "\n" CLOSING_LINE : ""));
}

void advise_line_before(const struct target *target, const char *what, const char *line)
{
	if (has_no_line(target))
		return;
	if (target->entry)
		report_advice("%s%sadd this before %s, and reboot:", what, space_after(what),
			      name_line(target->entry->line));
	else
		report_advice("%s%sadd this before its dtoverlay= line in config.txt, and reboot:",
			      what, space_after(what));
	report_config_lines(line);
}

void advise_new_line(const struct config_line *line, const char *what, const char *lines)
{
	report_advice("%s%sput this in place of %s, and reboot:", what, space_after(what),
		      name_line(line));
	report_config_lines(lines);
}

/* Returns true if config.txt has the effect of @text, a dtoverlay= or dtparam= line. */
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
	report_advice("%s%sadd this at the end of %s, and reboot:", what, space_after(what),
		      file->path);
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

void advise_dropping(const struct target *target, const char *what,
		     const struct overlay *unwanted)
{
	const struct config_line *line = target->entry ? target->entry->line : NULL;

	for (; line; line = line->next) {
		struct overlay changes = {};

		if (line->entry != target->entry || line->filter.verdict == DOES_NOT_APPLY)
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

void advise_on_pattern(const struct target *target)
{
	putchar('\n');
	report_advice("if the picture is wrong, say what you see and have it put right:");
	report_command("%s", setup_command_for(target));
	if (report_is_verbose())
		return;
	report_note("to find the parameter yourself, from a table of wrong pictures:");
	report_command("sudo lcdctl doctor --verbose --device=%s", target->display->name);
}

void advise_by_hand(const struct target *target, const char *name, const char *value,
		    const char *folder, const char *attribute)
{
	report_advice("by hand, with %s=%s as the example. Until the next boot:", name, value);
	command_write(folder, attribute, value);
	if (target->node && target->config)
		advise_parameters(target, "for good,", format("%s=%s", name, value));
}

const char *search_command_for(const struct chip *chip)
{
	return format("sudo lcdctl setup --chip=%s", chip->name);
}

const char *setup_command_for(const struct target *target)
{
	if (target->display)
		return format("sudo lcdctl setup --device=%s", target->display->name);
	return search_command_for(target->chip);
}

const char *doctor_command_for(const struct target *target)
{
	return format("sudo lcdctl doctor --no-pattern%s",
		      target->display ? format(" --device=%s", target->display->name) : "");
}

void command_bind(const struct target *target)
{
	command_write(target_driver(target), "bind", basename(target->device));
}

void command_rebind(const struct target *target)
{
	command_write(target->device, "driver/unbind", basename(target->device));
	command_bind(target);
}

void command_write(const char *folder, const char *name, const char *value)
{
	report_command("echo %s | sudo tee %s/%s", value, folder, name);
}

void command_load_driver(const char *device)
{
	report_command("sudo modprobe \"$(cat %s/modalias)\"", device);
}

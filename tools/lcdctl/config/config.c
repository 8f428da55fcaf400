// SPDX-License-Identifier: GPL-2.0-only
/* Finds this machine's config.txt, and answers questions about its lines. */

#include <string.h>
#include <unistd.h>

#include "config/config.h"
#include "device/chip.h"

/* Raspberry Pi OS leaves a /boot/config.txt that has only a notice with these words. */
#define MOVED_NOTICE		"has moved to /boot/firmware"

static const char *chosen_path;

void config_use(const char *path)
{
	if (access(path, F_OK))
		err(EXIT_FAILURE, "%s", path);
	chosen_path = path;
}

/*
 * Handles a Pi whose boot partition is not mounted. Treating it as a machine without config.txt
 * would save its settings in a second place, a udev rule.
 */
static struct config *config_on_unmounted_partition(void)
{
	const char *point = unmounted_boot_partition();
	const struct board *board = board_running();
	struct config *config;

	if (!point || !starts_with(board->model ?: "", "Raspberry Pi"))
		return NULL;
	config = config_read(format("%s/config.txt", point), board);
	config->error = format("%s, which has config.txt, is not mounted: run 'sudo mount %s'",
			       point, point);
	return config;
}

struct config *config_of_machine(void)
{
	static const char *const places[] = {
		"/boot/firmware/config.txt", "/boot/config.txt", "/boot/efi/config.txt",
		"/run/mnt/ubuntu-seed/config.txt",
	};

	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		struct config *config;

		if (access(places[i], F_OK))
			continue;
		config = config_read(places[i], board_running());
		if (i && !config->lines && strstr(config->files->text ?: "", MOVED_NOTICE))
			config->error = "/boot/firmware, which has config.txt, is not mounted";
		return config;
	}
	return config_on_unmounted_partition();
}

struct config *config_open(void)
{
	return chosen_path ? config_read(chosen_path, board_running()) : config_of_machine();
}

bool line_switches_board_bus(const struct config_line *line, const struct setting *setting)
{
	if (line->own.name || !setting->value[0] ||
	    (strcmp(setting->name, "i2c0") && strcmp(setting->name, "i2c1")))
		return false;
	/*
	 * An i2c1=off below a display on bus 1 has no effect there. Moved out of the overlay's
	 * scope it would turn that bus off, so it counts as the display's parameter.
	 */
	return overlay_number(&line->own, setting->name, 0) ||
	       strcmp(setting->name, overlay_bus(&line->entry->line->own));
}

bool line_is_for_display(const struct config_line *line, const struct setting *setting)
{
	return is_display_parameter(setting->name) && !line_switches_board_bus(line, setting);
}

bool line_has_display_parameter(const struct config_line *line)
{
	for (const struct setting *setting = line->own.settings; setting; setting = setting->next)
		if (line_is_for_display(line, setting))
			return true;
	return false;
}

bool entry_can_close_before(const struct config_entry *entry, const struct config_line *line)
{
	for (; line != entry->end; line = line->next)
		if (line->entry == entry && line_has_display_parameter(line))
			return false;
	return true;
}

long entry_software_bus(const struct config_entry *entry)
{
	if (strcmp(entry->overlay.name, "i2c-gpio"))
		return -1;
	return overlay_number(&entry->overlay, "bus", 0);
}

bool entry_is_displaced(const struct config_entry *entry)
{
	return chip_of_overlay(entry->overlay.name) &&
	       !overlay_same_place(&entry->overlay, &entry->intended);
}

static struct config_entry *find_entry(const struct config *config, const struct overlay *overlay,
				       enum verdict worst, bool displaced)
{
	struct config_entry *best = NULL;

	for (struct config_entry *entry = config->entries; entry; entry = entry->next) {
		if (entry->line->filter.verdict > worst || entry_is_displaced(entry) != displaced)
			continue;
		if (overlay_same_place(&entry->overlay, overlay) ||
		    overlay_same_place(&entry->intended, overlay)) {
			best = entry;
			worst = entry->line->filter.verdict;
		}
	}
	return best;
}

struct config_entry *config_find(const struct config *config, const struct overlay *overlay,
				 enum verdict worst)
{
	struct config_entry *entry = find_entry(config, overlay, worst, false);

	if (entry)
		return entry;
	return find_entry(config, overlay, worst, true);
}

const char *config_dtbo(const struct config *config, const char *overlay)
{
	const char *path = format("%s%s.dtbo", config->overlays, overlay);

	if (!access(path, F_OK))
		return path;
	return fat_path(config->folder, path + strlen(config->folder));
}

bool config_has_dtbo(const struct config *config, const char *overlay)
{
	return !access(config_dtbo(config, overlay), F_OK);
}

static bool has_string(const char *path, const char *string)
{
	FILE *file = fopen(path, "re");
	char *piece = NULL;
	bool found = false;
	size_t size;

	while (file && !found && getdelim(&piece, &size, '\0', file) > 0) {
		const char *match = strstr(piece, string);

		found = match && !strcmp(match, string);
	}
	if (file)
		fclose(file);
	free(piece);
	return found;
}

const struct config_entry *config_find_compatible(const struct config *config,
						  const char *compatible)
{
	const struct config_entry *found = NULL;

	for (const struct config_entry *entry = config->entries; entry; entry = entry->next) {
		if (entry->line->filter.verdict == DOES_NOT_APPLY ||
		    !has_string(config_dtbo(config, entry->overlay.name), compatible))
			continue;
		if (found)
			return NULL;
		found = entry;
	}
	return found;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Checks the settings of a display whose driver is bound. */

#include <string.h>

#include "board/devtree.h"
#include "config/save.h"
#include "device/sysfs.h"
#include "doctor/checks.h"
#include "doctor/report.h"

#define REFRESH_MS	"5000"
#define DRM_PARAMETERS	"/sys/module/drm_kms_helper/parameters"
#define FBDEV_SWITCH	"drm_kms_helper.fbdev_emulation"

static void report_no_framebuffer(const struct target *target)
{
	const char *boot = target->config ? node_parent(target->config->files->path) : NULL;

	report_problem("it has no framebuffer.");
	if (!exists(DRM_PARAMETERS, "fbdev_emulation")) {
		report_note("this kernel was built without CONFIG_DRM_FBDEV_EMULATION.");
		return;
	}
	report_advice("undo " FBDEV_SWITCH "=0:");
	command_write(DRM_PARAMETERS, "fbdev_emulation", "1");
	command_rebind(target);
	if (boot && strstr(sysfs_string(boot, "cmdline.txt") ?: "", FBDEV_SWITCH))
		report_command("sudo sed -i 's/ *" FBDEV_SWITCH "=[^ ]*//' %s/cmdline.txt",
			       boot);
}

/* udev runs after the driver has read the device tree, so a rule overrides config.txt. */
static void check_saved_twice(const struct target *target)
{
	const struct config_entry *entry = target->entry;
	const struct config_line *line;

	/* A display that a rule has made may have been given a line since. */
	if (!target->node && target->config && target->place.name)
		entry = config_find(target->config, &target->place, APPLIES);
	if (!entry)
		return;
	line = entry->line;
	for (const struct file *rule = rules_find(target->display, &target->place); rule;
	     rule = rule->next) {
		report_problem("it is saved twice: the udev rule %s overrides line %d of %s.",
			       rule->path, line->number, line->file->path);
		report_advice("to keep its present settings, in %s alone:", line->file->path);
		report_command("%s --yes", setup_command_for(target));
		report_advice("or, to go by that line from the next boot, remove the rule:");
		report_command("sudo rm %s", rule->path);
	}
}

static void check_bus_errors(const struct display *display)
{
	long errors = sysfs_number(display->settings, "bus_errors");
	bool refreshes = sysfs_number(display->settings, "refresh_interval_ms") > 0;

	if (!errors)
		return;
	report_note("%ld bus transfer%s failed so far. Shorten the wires.%s", errors,
		    errors == 1 ? " has" : "s have",
		    refreshes ? "" : " To clear garbage automatically, repaint at intervals:");
	if (!refreshes)
		command_write(display->settings, "refresh_interval_ms", REFRESH_MS);
}

static bool has_neighbour_at(const struct target *target, unsigned int address)
{
	return *find_paths(format("%s/*-%04x", node_parent(target->device), address));
}

/* The doctor scans no bus, so it cannot know whether a module has a chip for its backlight. */
static void check_light_chip(const struct target *target)
{
	unsigned int described = node_cell(target->node, "backlight-address", 0, 0), address;
	struct probe_error log;

	if (!target->chip->light_chips || !exists(target->device, "light"))
		return;
	address = sysfs_number(target->device, "light");
	klog_probe_error(basename(target->device), &log);

	if (!address && described && has_neighbour_at(target, described)) {
		report_note("another device has its backlight's address, 0x%02x, and controls it.",
			    described);
	} else if (address && log.light_failed) {
		report_note("its backlight's chip, 0x%02x, has failed to answer. %s", address,
			    "If the light is dark, look for another:");
		report_command("%s", setup_command_for(target));
	} else if (!sysfs_number(target->display->settings, "has_backlight")) {
		report_note("if its backlight is dark, look for the chip that drives it:");
		report_command("%s", setup_command_for(target));
	}
}

void check_settings(const struct target *target)
{
	const struct display *display = target->display;

	check_saved_twice(target);
	if (display_takes_raw_codes(display)) {
		report_note("its encoding is raw, so text may look wrong. For text:");
		command_write(display->settings, "encoding", "utf-8");
	}
	check_bus_errors(display);
	check_light_chip(target);
	if (display->features & DISPLAY_CONTRAST && !sysfs_number(display->settings, "contrast")) {
		report_problem("its contrast is 0, so nothing can be seen.");
		report_advice("raise it with the arrow keys:");
		report_command("sudo lcdctl contrast --device=%s --tune", display->name);
	}
	if (!display->node)
		report_no_framebuffer(target);
}

// SPDX-License-Identifier: GPL-2.0-only
/* Chooses where a display's settings are kept: in config.txt, or else in a udev rule. */

#include <string.h>
#include <unistd.h>

#include "board/devtree.h"
#include "config/baudrate.h"
#include "config/describe.h"
#include "config/edit.h"
#include "config/keep.h"
#include "config/managed.h"
#include "config/mount.h"
#include "config/rule.h"
#include "device/sysfs.h"

/* Debian's raspi-firmware writes config.txt afresh for each kernel, and adds this file. */
#define GENERATED	"automatically generated"
#define DEBIAN_CUSTOM	"/etc/default/raspi-firmware-custom"

static const char *closed_lines(const struct overlay *overlay)
{
	return format("%s\n" CLOSING_LINE "\n", overlay_lines(overlay, "\n"));
}

static struct keep cannot_keep(const struct overlay *overlay, const char *error)
{
	return (struct keep){ .lines = closed_lines(overlay), .error = error };
}

static void add_warning(struct keep *keep, const char *warning)
{
	keep->warning = keep->warning ? format("%s; also, %s", keep->warning, warning) : warning;
}

/* A rule that stayed would override the new settings at the next boot. */
static void remove_rules(struct keep *keep, struct file *rules)
{
	struct file *last = keep->files;

	while (last->next)
		last = last->next;
	last->next = rules;
	for (struct file *rule = rules; rule; rule = rule->next) {
		if (!strcmp(rule->path, keep->files->path))
			continue;
		rule->is_unwanted = true;
		add_warning(keep, format("this takes the place of the udev rule %s", rule->path));
	}
}

/* Returns the parameters that a display has once @changes are made to @earlier. */
static struct overlay with_changes(const struct config_entry *earlier,
				   const struct overlay *changes)
{
	struct overlay result = { changes->name, NULL };

	if (earlier && !strcmp(earlier->overlay.name, changes->name)) {
		/* The bus of a displaced entry is in doubt, and @changes names the right one. */
		for (const struct setting *old = earlier->overlay.settings; old; old = old->next)
			if (!is_bus_parameter(old->name) || !entry_is_displaced(earlier))
				overlay_set(&result, old->name, old->value);
	}
	overlay_merge(&result, changes);
	return result;
}

static void keep_slower_bus(struct keep *keep, const struct config *config,
			    const struct config_entry *earlier, struct overlay *changes)
{
	long old_hz = earlier ? overlay_number(&earlier->overlay, "baudrate", 0) : 0;
	const char *source = "the bus has now";
	struct baudrate slower;
	struct overlay result;

	/* The parameters of another chip's line are dropped, but its speed is the bus's. */
	if (old_hz > 0 && old_hz < STANDARD_HZ && strcmp(earlier->overlay.name, changes->name))
		overlay_set_number(changes, "baudrate", old_hz);

	result = with_changes(earlier, changes);
	slower = baudrate_to_keep(config, earlier, &result);
	if (!slower.hz)
		return;
	overlay_set_number(changes, "baudrate", slower.hz);
	if (slower.line)
		source = format("line %d of %s sets", slower.line->number, slower.line->file->path);
	add_warning(keep, format("baudrate=%ld keeps the slower speed that %s", slower.hz, source));
}

static struct keep keep_in_config(struct config *config, const struct config_entry *earlier,
				  struct overlay *changes, struct file *rules, bool all_settings)
{
	struct keep keep = { .files = config->files };
	const struct file *file;
	struct overlay result;

	if (config->error)
		return cannot_keep(changes, config->error);
	if (all_settings)
		keep_slower_bus(&keep, config, earlier, changes);
	file = file_for_lines(config, earlier, changes);
	result = config_edit(config, earlier, changes);
	keep.path = file->path;
	keep.lines = closed_lines(&result);
	remove_rules(&keep, rules);

	if (!config_has_dtbo(config, changes->name))
		add_warning(&keep, format("%s is missing: install bolymin-lcd before you reboot",
					  config_dtbo(config, changes->name)));
	if (file == config->files && strstr(file->text ?: "", GENERATED))
		add_warning(&keep, "a new kernel rewrites config.txt: put the lines in "
			    DEBIAN_CUSTOM " too");
	else if (is_managed(config, file))
		add_warning(&keep, format("an update may replace %s, and lose the lines",
					  file->path));
	return keep;
}

static struct keep keep_in_rule(const struct display *display, struct file *rules)
{
	struct keep keep = { .is_rule = true, .files = allocate(1, sizeof(*keep.files)) };

	keep.path = rule_path(display);
	keep.lines = rule_text(display);
	keep.error = file_read(keep.files, keep.path);
	keep.files->new_text = keep.lines;
	if (!exists(RULES_FOLDER, "."))
		keep.error = "config.txt cannot keep it, and there is no " RULES_FOLDER;
	remove_rules(&keep, rules);
	return keep;
}

static bool has_running_display(const struct overlay *place)
{
	for (const struct display *display = display_list(); display; display = display->next) {
		const struct chip *chip = chip_of_device(display->device);
		struct overlay its;

		if (chip &&
		    describe_place(&its, chip, device_node(display->device), display->device) &&
		    overlay_same_place(&its, place))
			return true;
	}
	return false;
}

/* Returns the entry of the running display at @place, or NULL. */
static const struct config_entry *find_own_entry(const struct config *config,
						 const struct overlay *place, bool has_node)
{
	const struct config_entry *entry;

	entry = config_find(config, place, has_node ? MAY_APPLY : APPLIES);
	/* A displaced entry belongs to another display if one works where the firmware puts it. */
	if (entry && !overlay_same_place(&entry->overlay, place) &&
	    has_running_display(&entry->overlay))
		return NULL;
	return entry;
}

static struct keep plan_for_display(const struct keep_request *request)
{
	const struct display *display = request->display;
	const struct chip *chip = chip_of_device(display->device);
	const char *node = device_node(display->device);
	const struct config_entry *earlier = NULL;
	struct config *config = config_open();
	struct overlay changes;
	struct file *rules;
	bool all_settings;

	if (!chip)
		fail("lcdctl does not know the driver %s", display->driver);
	if (!describe_place(&changes, chip, node, display->device))
		return keep_in_rule(display, rules_find(display, NULL));
	rules = rules_find(display, &changes);
	if (config)
		earlier = find_own_entry(config, &changes, node);
	/* A new line would lack whatever else a node says, such as its pins. */
	if (!config || (node && !earlier && !config->error))
		return keep_in_rule(display, rules);

	if (earlier && !strcmp(earlier->overlay.name, changes.name) &&
	    !entry_is_displaced(earlier)) {
		/* Its lines have their own way to say where the display is. */
		changes.settings = NULL;
	} else if (!earlier && request->stale) {
		earlier = config_find(config, request->stale, APPLIES);
		if (!overlay_get(&changes, "addr"))
			overlay_set(&changes, "addr", NULL);
	}
	/* A rule holds every setting, so the lines that replace it must too. */
	all_settings = request->all_settings || !node || rules;
	if (all_settings)
		describe_facts(&changes, display);
	/* It runs without a reset pin now, and the overlay's default would drive one unasked. */
	if (!node && !earlier && chip == &chips[CHIP_ST7548])
		overlay_set(&changes, "no_reset", "");
	if (request->more)
		overlay_merge(&changes, request->more);
	return keep_in_config(config, earlier, &changes, rules, all_settings);
}

static struct keep plan_for_overlay(const struct overlay *overlay)
{
	struct overlay changes = with_changes(NULL, overlay);
	struct config *config = config_open();

	if (!config)
		return cannot_keep(overlay, "this machine has no config.txt");
	return keep_in_config(config, config_find(config, overlay, APPLIES), &changes,
			      rules_find(NULL, overlay), true);
}

static struct keep plan(struct keep_request request)
{
	struct keep keep;

	if (request.display)
		keep = plan_for_display(&request);
	else
		keep = plan_for_overlay(request.more);
	keep.request = request;
	return keep;
}

struct keep keep_display(const struct display *display, const struct overlay *more,
			 const struct overlay *stale)
{
	return plan((struct keep_request){
		.display = display,
		.all_settings = true,
		.more = more,
		.stale = stale,
	});
}

struct keep keep_contrast(const struct display *display)
{
	struct overlay *contrast = allocate(1, sizeof(*contrast));

	describe_contrast(contrast, display);
	return plan((struct keep_request){ .display = display, .more = contrast });
}

struct keep keep_overlay(const struct overlay *overlay)
{
	return plan((struct keep_request){ .more = overlay });
}

bool keep_is_done(const struct keep *keep)
{
	for (const struct file *file = keep->files; file; file = file->next)
		if (file_changes(file))
			return false;
	return !keep->error;
}

const char *keep_write(struct keep *keep)
{
	const char *error;
	int lock;

	if (keep->error)
		return keep->error;
	lock = file_lock_folder(keep->files->path);
	*keep = plan(keep->request);
	error = keep->error;
	if (!error)
		error = files_replace(keep->files);
	close(lock);
	return error;
}

const char *keep_read_only_mount(void)
{
	const struct config *config = config_open();

	return read_only_mount(config ? config->user_file->path : RULES_FOLDER "/.");
}

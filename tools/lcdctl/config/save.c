// SPDX-License-Identifier: GPL-2.0-only
/* Chooses where a display's settings are saved: in config.txt, or else in a udev rule. */

#include <string.h>
#include <unistd.h>

#include "board/devtree.h"
#include "config/config.h"
#include "config/edit.h"
#include "config/file.h"
#include "config/save.h"
#include "device/sysfs.h"

/* Debian's raspi-firmware writes config.txt afresh for each kernel, and adds this file. */
#define GENERATED	"automatically generated"
#define DEBIAN_CUSTOM	"/etc/default/raspi-firmware-custom"

static const char *closed_lines(const struct overlay *overlay)
{
	return format("%s\n" CLOSING_LINE "\n", overlay_lines(overlay, "\n"));
}

static struct save_plan failed_plan(const struct overlay *overlay, const char *error)
{
	return (struct save_plan){ .lines = closed_lines(overlay), .error = error };
}

static void add_warning(struct save_plan *plan, const char *warning)
{
	plan->warning = plan->warning ? format("%s; also, %s", plan->warning, warning) : warning;
}

/* A rule that stayed would override the new settings at the next boot. */
static void remove_rules(struct save_plan *plan, struct file *rules)
{
	struct file *last = plan->files;

	while (last->next)
		last = last->next;
	last->next = rules;
	for (struct file *rule = rules; rule; rule = rule->next) {
		if (!strcmp(rule->path, plan->files->path))
			continue;
		rule->is_unwanted = true;
		add_warning(plan, format("this takes the place of the udev rule %s", rule->path));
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

static void keep_slower_speed(struct save_plan *plan, const struct config *config,
			      const struct config_entry *earlier, struct overlay *changes)
{
	long old_hz = earlier ? overlay_number(&earlier->overlay, "baudrate", 0) : 0;
	const char *source = "the bus has now";
	struct baudrate slower;
	struct overlay result;

	/*
	 * The parameters on another chip's line are dropped, but the speed applies to the whole
	 * bus.
	 */
	if (old_hz > 0 && old_hz < STANDARD_HZ && strcmp(earlier->overlay.name, changes->name))
		overlay_set_number(changes, "baudrate", old_hz);

	result = with_changes(earlier, changes);
	slower = baudrate_to_keep(config, earlier, &result);
	if (!slower.hz)
		return;
	overlay_set_number(changes, "baudrate", slower.hz);
	if (slower.line)
		source = format("line %d of %s sets", slower.line->number, slower.line->file->path);
	add_warning(plan, format("baudrate=%ld keeps the slower speed that %s", slower.hz, source));
}

static struct save_plan plan_in_config(struct config *config, const struct config_entry *earlier,
				       struct overlay *changes, struct file *rules,
				       bool all_settings)
{
	struct save_plan plan = { .files = config->files };
	const struct file *file;
	struct overlay result;

	if (config->error)
		return failed_plan(changes, config->error);
	if (all_settings)
		keep_slower_speed(&plan, config, earlier, changes);
	file = file_for_lines(config, earlier, changes);
	result = config_edit(config, earlier, changes);
	plan.path = file->path;
	plan.lines = closed_lines(&result);
	remove_rules(&plan, rules);

	if (!config_has_dtbo(config, changes->name))
		add_warning(&plan, format("%s is missing: install bolymin-lcd before you reboot",
					  config_dtbo(config, changes->name)));
	if (file == config->files && strstr(file->text ?: "", GENERATED))
		add_warning(&plan, "a new kernel rewrites config.txt: put the lines in "
			    DEBIAN_CUSTOM " too");
	else if (is_managed(config, file))
		add_warning(&plan, format("an update may replace %s, and lose the lines",
					  file->path));
	return plan;
}

static struct save_plan plan_in_rule(const struct display *display, struct file *rules)
{
	struct save_plan plan = { .is_rule = true, .files = allocate(1, sizeof(*plan.files)) };

	plan.path = rule_path(display);
	plan.lines = rule_text(display);
	plan.error = file_read(plan.files, plan.path);
	plan.files->new_text = plan.lines;
	if (!exists(RULES_FOLDER, "."))
		plan.error = "config.txt cannot keep it, and there is no " RULES_FOLDER;
	remove_rules(&plan, rules);
	return plan;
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

/* Returns why a rule must not hold the settings of the display at @place, or NULL. */
static const char *check_rule(const struct config *named, const struct overlay *place)
{
	const struct config *own = config_of_machine();

	if (!own || !find_own_entry(own, place, true))
		return NULL;
	return format("%s has no line for this display; copy its line from %s, %s",
		      named->files->path, own->files->path, "which has its pins, and add to that");
}

static struct save_plan plan_for_display(const struct save_request *request)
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
		return plan_in_rule(display, rules_find(display, NULL));
	rules = rules_find(display, &changes);
	if (!config)
		return plan_in_rule(display, rules);
	earlier = find_own_entry(config, &changes, node);
	/* A new line would lack whatever else a node says, such as its pins. */
	if (node && !earlier && !config->error) {
		const char *error = check_rule(config, &changes);

		if (!error)
			return plan_in_rule(display, rules);
		describe_settings(&changes, display);
		return failed_plan(&changes, error);
	}

	if (earlier && !strcmp(earlier->overlay.name, changes.name) &&
	    !entry_is_displaced(earlier)) {
		/* Leave the bus and the address as the existing lines spell them. */
		changes.settings = NULL;
	} else if (!earlier && request->stale) {
		earlier = config_find(config, request->stale, APPLIES);
		if (!overlay_get(&changes, "addr"))
			overlay_set(&changes, "addr", NULL);
	}
	/* A rule holds every setting, so the lines that replace it must too. */
	all_settings = request->all_settings || !node || rules;
	if (all_settings)
		describe_settings(&changes, display);
	/* The panel runs without a reset pin now, and the overlay's default would drive a GPIO. */
	if (!node && !earlier && chip_is_panel(chip))
		overlay_set(&changes, "no_reset", "");
	if (request->more)
		overlay_merge(&changes, request->more);
	return plan_in_config(config, earlier, &changes, rules, all_settings);
}

static struct save_plan plan_for_overlay(const struct overlay *overlay)
{
	struct overlay changes = with_changes(NULL, overlay);
	struct config *config = config_open();

	if (!config)
		return failed_plan(overlay, "this machine has no config.txt");
	return plan_in_config(config, config_find(config, overlay, APPLIES), &changes,
			      rules_find(NULL, overlay), true);
}

static struct save_plan make_plan(struct save_request request)
{
	struct save_plan plan;

	if (request.display)
		plan = plan_for_display(&request);
	else
		plan = plan_for_overlay(request.more);
	plan.request = request;
	return plan;
}

struct save_plan save_plan_display(const struct display *display, const struct overlay *more,
				   const struct overlay *stale)
{
	return make_plan((struct save_request){
		.display = display,
		.all_settings = true,
		.more = more,
		.stale = stale,
	});
}

struct save_plan save_plan_contrast(const struct display *display)
{
	struct overlay *contrast = allocate(1, sizeof(*contrast));

	describe_contrast(contrast, display);
	return make_plan((struct save_request){ .display = display, .more = contrast });
}

struct save_plan save_plan_overlay(const struct overlay *overlay)
{
	return make_plan((struct save_request){ .more = overlay });
}

bool save_is_done(const struct save_plan *plan)
{
	for (const struct file *file = plan->files; file; file = file->next)
		if (file_changes(file))
			return false;
	return !plan->error;
}

const char *save_write(struct save_plan *plan)
{
	const char *error;
	int lock;

	if (plan->error)
		return plan->error;
	lock = file_lock_folder(plan->files->path);
	*plan = make_plan(plan->request);
	error = plan->error;
	if (!error)
		error = files_replace(plan->files);
	close(lock);
	return error;
}

const char *save_read_only_mount(void)
{
	const struct config *config = config_open();

	return read_only_mount(config ? config->user_file->path : RULES_FOLDER "/.");
}

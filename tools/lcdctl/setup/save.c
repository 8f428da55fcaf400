// SPDX-License-Identifier: GPL-2.0-only
/* Asks whether the picture is right, and saves the settings. */

#include <string.h>

#include "board/devtree.h"
#include "config/file.h"
#include "config/save.h"
#include "device/sysfs.h"
#include "setup/dialog.h"
#include "setup/scan.h"
#include "setup/steps.h"
#include "setup/system.h"
#include "setup/undo.h"

void warn_if_read_only(void)
{
	const char *mount = save_read_only_mount();

	if (!mount)
		return;
	say("%s is mounted read-only, so setup cannot save. %s", mount,
	    "To let it, run this now, or in another terminal before setup offers to:");
	printf("    " REMOUNT_COMMAND " %s\n\n", mount);
}

/*
 * Looks for a line that puts the same chip at another address of this bus, where nothing answers.
 * That line was probably meant for this display. Returns its location, or NULL.
 */
static const char *find_wrong_guess(const struct module *module, struct overlay *place)
{
	if (!module->is_new || !module->address)
		return NULL;
	for (unsigned int address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++) {
		const char *client = client_folder(module->bus, address);
		const struct config *config;

		if (!chip_like_at(module->chip, address) || !device_node(client) ||
		    !chip_is_like(chip_of_device(client), module->chip) ||
		    probe_address(module->bus, address) != ABSENT ||
		    !describe_place(place, module->chip, device_node(client), client))
			continue;
		config = config_open();
		if (config && config_find(config, place, APPLIES))
			return device_location(client);
	}
	return NULL;
}

static struct save_plan make_plan(struct module *module)
{
	struct overlay *wrong = allocate(1, sizeof(*wrong));
	const char *where;

	if (module_is_on_gpios(module) && (module->is_new || !module->display)) {
		module->parameters.name = module->chip->overlay;
		if (module->display)
			describe_settings(&module->parameters, module->display);
		return save_plan_overlay(&module->parameters);
	}
	where = find_wrong_guess(module, wrong);
	if (where)
		say("config.txt has such a display at %s, where none answers. %s", where,
		    "Saving replaces that line.");
	return save_plan_display(module->display, &module->parameters, where ? wrong : NULL);
}

static void print_plan(const struct module *module, const struct save_plan *plan)
{
	char *rest = format("%s", plan->lines);
	const char *line;

	if (plan->is_rule)
		say("No config.txt can describe it, so this udev rule sets it up at each boot:");
	else
		say("These lines in %s set it up at each boot:", plan->path ?: "config.txt");
	while ((line = strsep(&rest, "\n")) && rest)
		printf("    %s\n", line);
	if (plan->is_rule && overlay_get(&module->parameters, "pin_reset"))
		say("Note: a rule cannot drive RES, so move that wire to 3.3 V.");
	if (plan->warning)
		say("Note: %s.", plan->warning);
}

/* Returns whether to write. There may be nothing to write, or no way to. */
static bool ask_to_save(const struct module *module, const struct save_plan *plan)
{
	bool can_save = !plan->error && !save_is_done(plan);
	int answer, no;

	ask(module->display ? "Is the picture right?" : "Is that right?");
	offer(can_save ? format("Yes: write that to %s", plan->path) : "Yes", NULL);
	if (can_save && module->display)
		offer("It is right, but write nothing: keep it only until the next reboot", NULL);
	no = offer("No: undo everything", NULL);

	answer = pick(NO_DEFAULT, NULL);
	if (answer == no)
		fail("nothing was written. Run setup again to give other answers");
	return can_save && !answer;
}

/* The answers were right, so a failure to save them leaves the display running. */
static __noreturn void fail_to_save(const struct display *display, const char *path,
				    const char *error)
{
	stop_if_signalled();
	if (display) {
		undo_cancel();
		say("%s works until the next reboot. To keep it, put the lines above into %s.",
		    display->name, path ?: "config.txt");
		fflush(stdout);
	}
	fail("%s", error);
}

static void write_plan(const struct module *module, struct save_plan *plan)
{
	const char *error = save_write(plan);

	if (error)
		fail_to_save(module->display, plan->path, error);
	if (exists(node_parent(plan->path), format("%s" BACKUP_SUFFIX, basename(plan->path))))
		say("Written. The old file is %s" BACKUP_SUFFIX, plan->path);
	else
		say("Written to %s", plan->path);
}

bool save_module(struct module *module, enum saving saving)
{
	struct save_plan plan = make_plan(module);
	bool save = saving == SAVE, is_done = save_is_done(&plan);

	print_plan(module, &plan);
	if (plan.error && !save)
		say("Setup cannot write them: %s.", plan.error);
	else if (is_done)
		say("They are there already.");
	if (saving == SAVE_IF_TOLD)
		save = ask_to_save(module, &plan);

	stop_if_signalled();
	putchar('\n');
	if (save && !is_done)
		write_plan(module, &plan);
	undo_cancel();
	return saving != DO_NOT_SAVE && (save || is_done);
}

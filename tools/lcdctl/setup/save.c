// SPDX-License-Identifier: GPL-2.0-only
/* The last question: whether the picture is right, and is to outlast a reboot. */

#include <string.h>

#include "board/devtree.h"
#include "config/describe.h"
#include "config/keep.h"
#include "config/mount.h"
#include "device/sysfs.h"
#include "setup/dialog.h"
#include "setup/scan.h"
#include "setup/steps.h"
#include "setup/system.h"
#include "setup/undo.h"

void warn_if_read_only(void)
{
	const char *mount = keep_read_only_mount();

	if (!mount)
		return;
	say("%s is mounted read-only, so setup cannot save. %s", mount,
	    "To let it, run this now, or in another terminal before the last question:");
	printf("    " REMOUNT_COMMAND " %s\n\n", mount);
}

/* A line for the same chip on the same bus, where nothing answers, was a wrong guess at this. */
static const char *find_wrong_guess(const struct module *module, struct overlay *place)
{
	if (!module->is_new || !module->address)
		return NULL;
	for (const char *address = module->chip->addresses; *address; address++) {
		const char *client = client_folder(module->bus, *address);
		const struct config *config;

		if (!device_node(client) || chip_of_device(client) != module->chip ||
		    probe_address(module->bus, *address) != ABSENT ||
		    !describe_place(place, module->chip, device_node(client), client))
			continue;
		config = config_open();
		if (config && config_find(config, place, APPLIES))
			return device_location(client);
	}
	return NULL;
}

static struct keep plan(struct module *module)
{
	struct overlay *wrong = allocate(1, sizeof(*wrong));
	const char *where;

	if (module_is(module, CHIP_ST7066U) && (module->is_new || !module->display)) {
		module->parameters.name = module->chip->overlay;
		if (module->display)
			describe_facts(&module->parameters, module->display);
		return keep_overlay(&module->parameters);
	}
	where = find_wrong_guess(module, wrong);
	if (where)
		say("The line for such a display at %s, where none answers, is to go.", where);
	return keep_display(module->display, &module->parameters, where ? wrong : NULL);
}

static void print_plan(const struct module *module, const struct keep *keep)
{
	char *rest = format("%s", keep->lines);
	const char *line;

	if (keep->is_rule)
		say("No config.txt can describe it, so this udev rule sets it up at each boot:");
	else
		say("These lines in %s set it up at each boot:", keep->path ?: "config.txt");
	while ((line = strsep(&rest, "\n")) && rest)
		printf("    %s\n", line);
	if (keep->is_rule && overlay_get(&module->parameters, "pin_reset"))
		say("Note: a rule cannot drive RES, so move that wire to 3.3 V.");
	if (keep->warning)
		say("Note: %s.", keep->warning);
}

/* Returns whether to write. There may be nothing to write, or no way to. */
static bool ask_to_save(const struct module *module, const struct keep *keep)
{
	bool can_save = !keep->error && !keep_is_done(keep);
	int answer, no;

	ask(module->display ? "Is the picture right?" : "Is that right?");
	offer(can_save ? format("Yes: write that to %s", keep->path) : "Yes", NULL);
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

static void write_plan(const struct module *module, struct keep *keep)
{
	const char *error = keep_write(keep);

	if (error)
		fail_to_save(module->display, keep->path, error);
	if (exists(node_parent(keep->path), format("%s" BACKUP_SUFFIX, basename(keep->path))))
		say("Written. The old file is %s" BACKUP_SUFFIX, keep->path);
	else
		say("Written to %s", keep->path);
}

static void print_farewell(const struct display *display)
{
	if (!display) {
		say("Once those lines are in place, reboot. If the text is then not right, %s",
		    "run 'sudo lcdctl setup' again: that needs no further reboot.");
		return;
	}
	say("The display is %s, and works now. Try:", display->node);
	printf("    lcdctl text -d %s Hello\n", display->name);
}

void save_module(struct module *module, enum saving saving)
{
	struct keep keep = plan(module);
	bool save = saving == SAVE;

	print_plan(module, &keep);
	if (keep.error && !save)
		say("Setup cannot write them: %s.", keep.error);
	else if (keep_is_done(&keep))
		say("They are there already.");
	if (saving == SAVE_IF_TOLD)
		save = ask_to_save(module, &keep);

	stop_if_signalled();
	putchar('\n');
	if (save && !keep_is_done(&keep))
		write_plan(module, &keep);
	undo_cancel();
	print_farewell(module->display);
}

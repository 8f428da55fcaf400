// SPDX-License-Identifier: GPL-2.0-only
/* The last question: what the display is to show, from now on and after each boot. */

#include "config/console.h"
#include "setup/dialog.h"
#include "setup/steps.h"
#include "setup/undo.h"
#include "status/boot.h"

/* Scripts pipe in these numbers, so the order is fixed. */
enum use {
	OWN_PROGRAMS,
	STATUS_PAGES,
	CONSOLE,
	UNCHANGED,
};

static const char *suspended_unit;

static void resume_status_pages(struct module *module)
{
	status_resume(suspended_unit);
}

void suspend_status_pages(struct module *module)
{
	suspended_unit = status_suspend(module->display);
	undo_or_keep(resume_status_pages, resume_status_pages, module);
}

/* Returns NULL, or a sentence on why this machine cannot do that. */
static const char *check_use(enum use use)
{
	if (use == STATUS_PAGES)
		return status_check_system();
	if (use == CONSOLE && vt_active() && console_is_taken(vt_active()))
		return "a desktop has the console; boot to a text login to choose this";
	return NULL;
}

static enum use ask_use(const struct module *module)
{
	const char *typed, *error;
	int unchanged, answer;

	ask("The settings are saved. What should this display show, now and after each boot?");
	offer("Only what my own programs put there", NULL);
	offer("Status pages: name, address, time, load, temperature, memory and disk", NULL);
	if (chip_is_panel(module->chip))
		offer("The Linux console, to log in on, instead of on a monitor", NULL);
	unchanged = offer("Keep the present choice", NULL);

	do {
		/* A pipe may have lines to spare, as from yes(1), so a bad one changes nothing. */
		answer = pick(unchanged, at_terminal() ? NULL : &typed);
		if (answer == unchanged || answer == TYPED)
			return UNCHANGED;
		error = check_use(answer);
		if (error)
			refuse("%s", error);
	} while (error);
	return answer;
}

static void choose_console(const struct display *display, bool wanted)
{
	struct console_choice choice = { NO_CONSOLE, DEFAULT_CONSOLE_FONT, true };

	if (wanted)
		choice.console = MAX(vt_active(), FIRST_CONSOLE);
	if (wanted || console_is_on(display))
		console_apply(display, &choice);
	console_choice_save(display, &choice);
}

/* Returns the running display, or as much as is known of one that needs a reboot. */
static const struct display *display_of(const struct module *module)
{
	struct display *later;

	if (module->display)
		return module->display;
	later = allocate(1, sizeof(*later));
	later->device = gpio_device(module, overlay_number(&module->parameters, "instance", 1));
	later->features = DISPLAY_TEXT;
	return later;
}

/* Whatever has the display now must stop before the new choice starts. */
static void apply_use(const struct display *display, enum use use)
{
	const char *error = use == STATUS_PAGES ? NULL : status_unsave(display);

	if (!error && display->features & DISPLAY_GRAPHIC)
		choose_console(display, use == CONSOLE);
	if (use == STATUS_PAGES)
		error = status_save(display, NULL);
	if (error)
		fail("the display is set up, but %s", error);
}

static void print_next_step(const struct display *display, enum use use)
{
	if (!display) {
		say("Once those lines are in place, reboot. If the text is then not right, %s",
		    "run 'sudo lcdctl setup' again: that needs no further reboot.");
	} else if (use == STATUS_PAGES) {
		say("The status pages are running. 'man lcdctl' says how to change them.");
	} else if (use == CONSOLE) {
		say("For larger letters, 16 by 8, run:");
		printf("    sudo lcdctl console -d %s --font=6x8 --save\n", display->name);
	} else {
		say("The display is %s, and works now. Try:", display->node);
		printf("    lcdctl text -d %s Hello\n", display->name);
	}
}

void choose_use(const struct module *module, bool is_saved)
{
	enum use use = UNCHANGED;

	if (is_saved && !module->ask_nothing && has_more_answers()) {
		forbid_going_back();
		use = ask_use(module);
		putchar('\n');
	}
	if (use != UNCHANGED)
		apply_use(display_of(module), use);
	print_next_step(module->display, use);
}

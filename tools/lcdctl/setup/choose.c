// SPDX-License-Identifier: GPL-2.0-only
/* The first question: which of the things that answer is the user's display. */

#include <string.h>

#include "config/config.h"
#include "device/sysfs.h"
#include "setup/dialog.h"
#include "setup/scan.h"
#include "setup/steps.h"
#include "setup/system.h"
#include "setup/undo.h"

static bool spans_buses(const struct candidate *list)
{
	for (const struct candidate *a = list; a; a = a->next)
		for (const struct candidate *b = a; b; b = b->next)
			if (a->address && b->address && a->bus != b->bus)
				return true;
	return false;
}

static const char *describe(const struct candidate *candidate, bool with_bus)
{
	const struct chip *chip = candidate->chip;
	const char *look = format("%s (%s)", chip->appearance, chip->sold_as);
	const char *place = "";

	if (candidate->address)
		place = format(" at address 0x%02x", candidate->address);
	if (candidate->address && with_bus)
		place = format("%s of bus %d", place, candidate->bus);

	if (candidate->is_unreadable)
		return format("The same %s, if it never shows a letter", candidate->display->name);
	if (candidate->display)
		return format("%s, already running as %s%s", look, candidate->display->name, place);
	if (candidate->address)
		return format("%s, %s%s", look,
			      candidate->likelihood == NOT_DETECTED ? "perhaps" : "found", place);
	if (chip_is_panel(chip))
		return format("%s that was not found: setup will try to wake it", look);
	return look;
}

static const struct candidate *likeliest_at(const struct candidate *list, int bus,
					    unsigned int address)
{
	const struct candidate *best = NULL;

	for (; list; list = list->next) {
		if (list->bus != bus || list->address != address)
			continue;
		if (!best || list->likelihood < best->likelihood)
			best = list;
		/* A panel has only four addresses, and a backpack is seldom set to one of them. */
		else if (best->likelihood == AT_OTHER_ADDRESS && chip_is_panel(list->chip))
			best = list;
	}
	return best;
}

/*
 * The short list has each address once, as the likeliest kind of display that can be there. It
 * does not offer to wake a panel while an address that answers may be that panel's.
 */
static bool is_on_short_list(const struct candidate *list, const struct candidate *candidate)
{
	if (candidate->display)
		return true;
	if (candidate->address)
		return candidate == likeliest_at(list, candidate->bus, candidate->address);

	for (; list; list = list->next)
		if (list->chip == candidate->chip && !list->display &&
		    list->likelihood != NOT_DETECTED)
			return false;
	return true;
}

/*
 * The two functions below return the user's choice, or NULL. They offer no default, because the
 * answer is the user's consent to writing to that address.
 */

/*
 * Scripts pipe in numbers from the whole list. "None of these" keeps its number too, so chips that
 * are not in the first menu group come after it.
 */
static const struct candidate *pick_from_whole_list(const struct candidate *list)
{
	const struct candidate *candidate = list;
	bool with_bus = spans_buses(list);
	int answer, none;

	for (; candidate && is_in_first_group(candidate); candidate = candidate->next)
		offer(describe(candidate, with_bus), NULL);
	none = offer("None of these", NULL);
	for (; candidate; candidate = candidate->next)
		offer(describe(candidate, with_bus), NULL);

	answer = pick(NO_DEFAULT, NULL);
	if (answer == none)
		return NULL;
	if (answer > none)
		answer--;
	for (candidate = list; answer; answer--)
		candidate = candidate->next;
	return candidate;
}

static const struct candidate *pick_from_short_list(const struct candidate *list)
{
	const struct candidate *candidate;
	bool with_bus = spans_buses(list), has_more = false;
	int answer;

	for (candidate = list; candidate; candidate = candidate->next) {
		if (is_on_short_list(list, candidate))
			offer(describe(candidate, with_bus), NULL);
		else
			has_more = true;
	}
	offer(has_more ? "Mine looks different: show more kinds" : "None of these", NULL);

	answer = pick(NO_DEFAULT, NULL);
	for (candidate = list; candidate; candidate = candidate->next)
		if (is_on_short_list(list, candidate) && !answer--)
			return candidate;
	if (!has_more)
		return NULL;

	ask_again("Setup cannot tell these kinds apart, so it lists each kind at each address.");
	return pick_from_whole_list(list);
}

static __noreturn void give_up(void)
{
	bool is_pi = config_open();

	putchar('\n');
	say("Check the supply and ground, and %s.",
	    is_pi ? "that SDA goes to the header's pin 3, SCL to pin 5" : "SDA and SCL");
	say("A 5 V module needs a level shifter in those two wires.");
	say("If yours is listed as running, but as another kind, remove %s.",
	    is_pi ? "its line from config.txt" : "its node from the device tree");
	fail("no display was chosen, and nothing was changed");
}

#define PORTING_PAGE	"The manual's page \"Using it with other software\" shows how to port it"

/* Nothing else would explain the error that such a program gets. */
static void warn_of_other_software(void)
{
	say("The driver will own the display's address. %s %s %s, and %s.",
	    "A program that uses the address itself, such as a script for RPLCD, then fails with",
	    "\"Device or resource busy\" (error 16).", PORTING_PAGE,
	    "how to give the address back");
}

static void warn_of_other_software_on_gpios(void)
{
	say("The driver will own the display's pins. %s %s %s.",
	    "A program that drives the pins itself, such as a script for RPLCD, then fails or",
	    "garbles the text.", PORTING_PAGE);
}

static bool has_unbound_address(const struct candidate *list)
{
	while (list && (list->display || !list->address))
		list = list->next;
	return list;
}

static void ask_which(struct module *module)
{
	const struct candidate *list = find_candidates(module), *candidate;

	if (!list)
		give_up();
	if (has_unbound_address(list))
		warn_of_other_software();
	ask("Which is your display? Setup will write to it, so be sure: %s",
	    "relay boards and sensors answer at the same addresses.");
	candidate = at_terminal() ? pick_from_short_list(list) : pick_from_whole_list(list);
	if (!candidate)
		give_up();

	module->chip = candidate->chip;
	module->bus = candidate->bus;
	module->address = candidate->address;
	module->display = candidate->display;
	module->is_unreadable = candidate->is_unreadable;
}

static void check_address(struct module *module)
{
	const char *client = client_folder(module->bus, module->address);
	const struct chip *chip = chip_like_at(module->chip, module->address);
	bool is_declared = chip_is_like(chip_of_device(client), module->chip);

	if (!chip)
		fail("%s cannot be at 0x%02x", module->chip->id, module->address);
	module->chip = chip;
	if (is_declared)
		module->display = display_at(client);
	if (!module->display && (address_is_held(module->bus, module->address) ||
				 (exists(client, ".") && !is_declared)))
		fail("i2c-%d 0x%02x belongs to %s", module->bus, module->address,
		     holder_of(module->bus, module->address));
	if (!module->display)
		warn_of_other_software();
}

static void take_running_display(struct module *module)
{
	module->chip = chip_of_device(module->display->device);
	if (module->chip && chip_is_on_i2c(module->chip))
		sscanf(basename(module->display->device), "%d-%x", &module->bus, &module->address);
}

/* Until the lock is taken, another setup can start, change or remove the display. */
static void lock_module(struct module *module)
{
	const char *device = module_device(module);
	const struct display *display;

	lock_device(module, device);
	display = display_at(device);
	if (!display != !module->display)
		fail("this display has just been %s; run setup again",
		     display ? "started" : "stopped");
	module->display = display;
}

void choose_module(struct module *module)
{
	if (module->bus != ANY_BUS && *list_buses(module->bus) == END_OF_BUSES)
		fail("there is no bus i2c-%d; 'sudo lcdctl setup' alone lists them", module->bus);

	if (module->display)
		take_running_display(module);
	else if (module->address)
		check_address(module);
	else if (!module_is_on_gpios(module))
		ask_which(module);
	else
		warn_of_other_software_on_gpios();
	if (!module->chip)
		fail("setup does not know the driver %s", module->display->driver);
	if (module->display || module->address)
		lock_module(module);
	module->is_new = !module->display;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Lists everything that could be the user's display. */

#include <limits.h>
#include <string.h>

#include "board/devtree.h"
#include "board/gpio.h"
#include "config/config.h"
#include "device/sysfs.h"
#include "setup/dialog.h"
#include "setup/scan.h"
#include "setup/steps.h"
#include "setup/system.h"

/* A transfer on a stuck bus can take a second, so the scan stops after this many in a row. */
#define STUCK_TRANSFERS	2

struct search {
	const struct module *wanted;
	struct candidate *first;
};

/* A descriptor that lacks a group goes last, where it cannot renumber the others. */
static unsigned int group_of(const struct candidate *candidate)
{
	return candidate->chip->menu_group ?: UINT_MAX;
}

bool is_in_first_group(const struct candidate *candidate)
{
	return group_of(candidate) == FIRST_MENU_GROUP;
}

static bool sorts_before(const struct candidate *a, const struct candidate *b)
{
	if (group_of(a) != group_of(b))
		return group_of(a) < group_of(b);
	return a->likelihood < b->likelihood;
}

static void add(struct search *search, struct candidate candidate)
{
	const struct chip *wanted = search->wanted->chip;
	struct candidate **link = &search->first;

	if (!candidate.chip || (wanted && !chip_is_like(wanted, candidate.chip)))
		return;
	while (*link && !sorts_before(&candidate, *link))
		link = &(*link)->next;
	candidate.next = *link;
	*link = allocate(1, sizeof(candidate));
	**link = candidate;
}

static bool is_usual(const struct chip *chip, unsigned int address)
{
	return address == chip->address || address == chip->other_usual_address;
}

static bool could_be_display(unsigned int address)
{
	for (const struct chip *chip = chips; chip->name; chip++)
		if (chip_can_be_at(chip, address))
			return true;
	return false;
}

/*
 * Adds a candidate for each chip that can be at @address. If the adapter could not probe the
 * address, only the chips that usually have it are added.
 */
static void add_address(struct search *search, int bus, unsigned int address, bool answered)
{
	const struct chip *declared = chip_of_device(client_folder(bus, address));
	struct candidate here = { .bus = bus, .address = address };

	for (here.chip = chips; here.chip->name; here.chip++) {
		bool usual = is_usual(here.chip, address);

		if (!answered)
			here.likelihood = NOT_DETECTED;
		else
			here.likelihood = usual ? AT_USUAL_ADDRESS : AT_OTHER_ADDRESS;
		if (chip_can_be_at(here.chip, address) && (answered || usual) &&
		    (!declared || chip_is_like(declared, here.chip)))
			add(search, here);
	}
}

const char *holder_of(int bus, unsigned int address)
{
	const char *client = client_folder(bus, address);
	const struct display *display = display_at(client);

	return display ? display->name : sysfs_string(client, "name") ?: "another driver";
}

/* Fills in @presence, by address. Returns false if the bus is stuck. */
static bool probe_bus(int bus, enum presence *presence)
{
	int failures = 0;

	for (unsigned int address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++) {
		if (!could_be_display(address))
			continue;
		stop_if_signalled();
		if (failures == STUCK_TRANSFERS) {
			presence[address] = presence_on_stuck_bus(bus, address);
			continue;
		}

		presence[address] = probe_address(bus, address);
		if (presence[address] == STUCK)
			failures++;
		else if (presence[address] == PRESENT || presence[address] == ABSENT)
			failures = 0;
	}
	return failures < STUCK_TRANSFERS;
}

static int count_addresses(const enum presence *presence, enum presence wanted)
{
	int count = 0;

	for (unsigned int address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++)
		count += presence[address] == wanted;
	return count;
}

/* Nobody has a chip at every address. A low SDA, though, reads as an acknowledge each time. */
static bool all_addresses_answer(const enum presence *presence)
{
	for (unsigned int address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++)
		if (could_be_display(address) && presence[address] != PRESENT)
			return false;
	return true;
}

static const char *list_findings(int bus, const enum presence *presence)
{
	const char *findings = "";

	for (unsigned int address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++) {
		if (presence[address] == PRESENT)
			findings = format("%s; 0x%02x answers", findings, address);
		if (presence[address] == STUCK)
			findings = format("%s; the bus got stuck at 0x%02x", findings, address);
		if (presence[address] == HELD)
			findings = format("%s; 0x%02x belongs to %s", findings, address,
					  holder_of(bus, address));
	}
	if (count_addresses(presence, UNKNOWN))
		findings = format("%s; this adapter cannot safely ask at every address", findings);
	return findings[0] ? findings + strlen("; ") : "nothing answers";
}

static void search_bus(struct search *search, int bus)
{
	const char *name = sysfs_string(adapter_folder(bus), "name") ?: "?";
	enum presence presence[LAST_ADDRESS + 1] = {};
	bool works = probe_bus(bus, presence);

	if (all_addresses_answer(presence)) {
		say("- i2c-%d (%s): every address answers, so SDA is stuck low: check its wire",
		    bus, name);
		return;
	}
	say("- i2c-%d (%s): %s", bus, name,
	    works ? list_findings(bus, presence) : "the bus is stuck: " STUCK_ADVICE);

	for (unsigned int address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++)
		if (presence[address] == PRESENT || presence[address] == UNKNOWN)
			add_address(search, bus, address, presence[address] == PRESENT);
}

static void search_buses(struct search *search)
{
	const char *header_bus = node_named("i2c1");
	const int *bus = list_buses(search->wanted->bus);
	bool is_off = header_bus ? !node_adapter(header_bus) : *bus == END_OF_BUSES;

	if (*bus != END_OF_BUSES)
		say("Looking for displays on I2C, without writing to anything:");
	for (; *bus != END_OF_BUSES; bus++)
		search_bus(search, *bus);
	if (!is_off)
		return;
	if (!config_open()) {
		say("I2C is off. If you need it, enable its controller in the device tree.");
		return;
	}
	say("I2C is off. If your display uses it, run this on Raspberry Pi OS, then setup:");
	puts("    sudo raspi-config nonint do_i2c 0");
	say("Elsewhere add dtparam=i2c_arm=on to config.txt, and reboot.");
}

/*
 * A backpack that runs with a custom wiring is listed twice: once to keep that wiring, and once to
 * try the known ones. Trying both in one run would exceed the limit of eight questions.
 */
static void add_one_running(struct search *search, struct candidate running)
{
	struct module module = *search->wanted;

	module.chip = running.chip;
	module.display = running.display;
	add(search, running);
	running.is_unreadable = true;
	if (running.chip && has_own_wiring(&module))
		add(search, running);
}

static void add_running(struct search *search)
{
	for (const struct display *display = display_list(); display; display = display->next) {
		struct candidate running = { RUNNING, .display = display, .bus = ANY_BUS };

		running.chip = chip_of_device(display->device);
		if (running.chip && chip_is_on_i2c(running.chip))
			sscanf(basename(display->device), "%d-%x", &running.bus, &running.address);
		if (search->wanted->bus == ANY_BUS || search->wanted->bus == running.bus)
			add_one_running(search, running);
	}
}

/* Adds the displays that a scan cannot find: a panel that is held in reset, and those on GPIOs. */
static void add_undetectable(struct search *search)
{
	struct candidate candidate = { NOT_DETECTED, .bus = search->wanted->bus };
	bool has_bus;

	if (!header_controller())
		return;
	has_bus = *list_buses(candidate.bus) != END_OF_BUSES;

	/* A Pi pulls GPIO 25 down, and so holds a panel that is wired as advised in reset. */
	for (candidate.chip = chips; candidate.chip->name; candidate.chip++)
		if (chip_is_panel(candidate.chip) && has_bus)
			add(search, candidate);
	for (candidate.chip = chips; candidate.chip->name; candidate.chip++)
		if (!chip_is_on_i2c(candidate.chip))
			add(search, candidate);
}

const struct candidate *find_candidates(const struct module *wanted)
{
	struct search search = { wanted, NULL };

	search_buses(&search);
	add_running(&search);
	add_undetectable(&search);
	return search.first;
}

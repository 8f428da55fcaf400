// SPDX-License-Identifier: GPL-2.0-only
/* The first question: which of the things that answer is the user's display. */

#include <string.h>

#include "board/devtree.h"
#include "board/pins.h"
#include "device/sysfs.h"
#include "setup/dialog.h"
#include "setup/questions.h"
#include "setup/scan.h"
#include "setup/steps.h"
#include "setup/system.h"

#define FIRST_ADDRESS	0x20
#define LAST_ADDRESS	0x3f
/* No user has this many chips at the sixteen addresses: a low SDA reads as every acknowledge. */
#define STUCK_ANSWERS	16
#define PCF8574A_USUAL	0x3f

static const char *const descriptions[CHIPS] = {
	[CHIP_ST7066U] = "text, wired straight to GPIOs (Bolymin BC1602BGPLCH, HD44780)",
	[CHIP_PCF2116] = "text, with four pins (Bolymin BC1602ABNHE..., PCF2116)",
	[CHIP_PCF8574] = "text, with the usual small board on its back (PCF8574)",
	[CHIP_MCP23008] = "text, with Adafruit's or a like board on its back (MCP23008)",
	[CHIP_ST7032] = "text, thin, chip on the glass (AQM, Midas, Newhaven; ST7032)",
	[CHIP_AIP31068] = "text, from Grove, Waveshare or DFRobot (AiP31068)",
	[CHIP_ST7548] = "graphic panel (Bolymin BO9864, ST7548)",
};

/* In the order of the list */
enum likelihood { AT_USUAL_ADDRESS, RUNNING, AT_OTHER_ADDRESS, UNHEARD };

struct candidate {
	enum likelihood likelihood;
	const struct chip *chip;
	int bus;
	unsigned int address;
	const struct display *display;
	bool is_unreadable;
	const char *text;
	struct candidate *next;
};

struct search {
	const struct module *wanted;
	struct candidate *first;
};

static void add(struct search *search, struct candidate candidate, const char *where)
{
	struct candidate **link = &search->first;

	if (!candidate.chip || (search->wanted->chip && search->wanted->chip != candidate.chip))
		return;
	while (*link && (*link)->likelihood <= candidate.likelihood)
		link = &(*link)->next;
	candidate.text = format("%s: %s", where, descriptions[candidate.chip - chips]);
	candidate.next = *link;
	*link = allocate(1, sizeof(candidate));
	**link = candidate;
}

static bool can_be_at(const struct chip *chip, unsigned int address)
{
	return strchr(chip->addresses, address);
}

static bool is_usual(const struct chip *chip, unsigned int address)
{
	return address == chip->address ||
	       (chip == &chips[CHIP_PCF8574] && address == PCF8574A_USUAL);
}

static bool could_be_display(unsigned int address)
{
	for (const struct chip *chip = chips; chip < chips + CHIPS; chip++)
		if (can_be_at(chip, address))
			return true;
	return false;
}

/* An address that could not be asked stands only for the chips that usually have it. */
static void add_address(struct search *search, int bus, unsigned int address, bool answered)
{
	const struct chip *declared = chip_of_device(client_folder(bus, address));
	const char *where = format("i2c-%d 0x%02x%s", bus, address, answered ? "" : ", perhaps");
	struct candidate here = { .bus = bus, .address = address };

	for (here.chip = chips; here.chip < chips + CHIPS; here.chip++) {
		bool usual = is_usual(here.chip, address);

		here.likelihood = !answered ? UNHEARD : usual ? AT_USUAL_ADDRESS : AT_OTHER_ADDRESS;
		if (can_be_at(here.chip, address) && (answered || usual) &&
		    (!declared || here.chip == declared))
			add(search, here, where);
	}
}

static const char *holder_of(int bus, unsigned int address)
{
	const char *client = client_folder(bus, address);
	const struct display *display = display_at(client);

	return display ? display->name : sysfs_string(client, "name") ?: "another driver";
}

static void search_bus(struct search *search, int bus)
{
	enum presence presence[LAST_ADDRESS + 1] = {};
	const char *findings = "";
	bool blind = false;
	int answers = 0;

	for (unsigned int address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++) {
		if (!could_be_display(address))
			continue;
		stop_if_signalled();
		presence[address] = probe_address(bus, address);
		answers += presence[address] == PRESENT;
		blind |= presence[address] == UNKNOWN;
		if (presence[address] == PRESENT)
			findings = format("%s; 0x%02x answers", findings, address);
		if (presence[address] == HELD)
			findings = format("%s; 0x%02x belongs to %s", findings, address,
					  holder_of(bus, address));
	}
	if (blind)
		findings = format("%s; this adapter cannot safely ask at every address", findings);
	if (answers == STUCK_ANSWERS)
		findings = "; every address answers, so SDA is stuck low: check its wire";
	say("- i2c-%d (%s): %s", bus, sysfs_string(adapter_folder(bus), "name") ?: "?",
	    findings[0] ? findings + strlen("; ") : "nothing answers");

	for (unsigned int address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++)
		if (answers < STUCK_ANSWERS &&
		    (presence[address] == PRESENT || presence[address] == UNKNOWN))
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
	say("I2C is off. If your display uses it, run this on Raspberry Pi OS, then setup:");
	puts("    sudo raspi-config nonint do_i2c 0");
	say("Elsewhere add dtparam=i2c_arm=on to config.txt, and reboot.");
}

/* To try an unknown wiring as well as the known ones would take a ninth question. */
static void add_one_running(struct search *search, struct candidate running)
{
	const struct display *display = running.display;
	const char *where = format("%s, running at %s", display->name,
				   device_location(display->device));
	struct module module = *search->wanted;

	module.chip = running.chip;
	module.display = display;
	if (has_own_wiring(&module)) {
		add(search, running, format("%s, and it can show letters", where));
		where = format("%s, but it never shows a letter", where);
		running.is_unreadable = true;
	}
	add(search, running, where);
}

static void add_running(struct search *search)
{
	for (const struct display *display = display_list(); display; display = display->next) {
		struct candidate running = { RUNNING, .display = display, .bus = ANY_BUS };

		running.chip = chip_of_device(display->device);
		if (running.chip && running.chip->max_hz)
			sscanf(basename(display->device), "%d-%x", &running.bus, &running.address);
		if (search->wanted->bus == ANY_BUS || search->wanted->bus == running.bus)
			add_one_running(search, running);
	}
}

static void add_unseen(struct search *search)
{
	struct candidate unseen = { UNHEARD, &chips[CHIP_ST7548], .bus = search->wanted->bus };

	if (!header_controller())
		return;
	/* A Pi pulls GPIO 25 down, and so holds a panel that is wired as advised in reset. */
	if (*list_buses(unseen.bus) != END_OF_BUSES)
		add(search, unseen, "Silent until its RES pin is raised");
	unseen.chip = &chips[CHIP_ST7066U];
	add(search, unseen, "No I2C");
}

static __noreturn void give_up(void)
{
	putchar('\n');
	say("Check the supply and ground, and that SDA goes to the header's pin 3, SCL to pin 5.");
	say("A 5 V module needs a level shifter in those two wires.");
	say("If yours is listed as running, but as another kind, remove its line from config.txt.");
	fail("no display was chosen, and nothing was changed");
}

/* There is no default: the answer is the user's consent to writing there. */
static void ask_which(struct module *module)
{
	struct search search = { module, NULL };
	const struct candidate *candidate;
	int answer;

	search_buses(&search);
	add_running(&search);
	add_unseen(&search);
	if (!search.first)
		give_up();

	ask("Which is your display? Setup will write to it, so be sure: %s",
	    "relay boards and sensors answer at the same addresses.");
	for (candidate = search.first; candidate; candidate = candidate->next)
		offer(candidate->text, NULL);
	offer("None of these", NULL);

	answer = pick(NO_DEFAULT, NULL);
	for (candidate = search.first; answer--;)
		candidate = candidate->next;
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

	if (!can_be_at(module->chip, module->address))
		fail("%s cannot be at 0x%02x", module->chip->id, module->address);
	if (chip_of_device(client) == module->chip)
		module->display = display_at(client);
	if (!module->display && (address_is_held(module->bus, module->address) ||
				 (exists(client, ".") && chip_of_device(client) != module->chip)))
		fail("i2c-%d 0x%02x belongs to %s", module->bus, module->address,
		     holder_of(module->bus, module->address));
}

void choose_module(struct module *module)
{
	if (module->bus != ANY_BUS && *list_buses(module->bus) == END_OF_BUSES)
		fail("there is no bus i2c-%d; 'sudo lcdctl setup' alone lists them", module->bus);

	if (module->display)
		module->chip = chip_of_device(module->display->device);
	else if (module->address)
		check_address(module);
	else if (!module_is(module, CHIP_ST7066U))
		ask_which(module);
	if (!module->chip)
		fail("setup does not know the driver %s", module->display->driver);
	module->is_new = !module->display;
}

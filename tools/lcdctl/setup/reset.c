// SPDX-License-Identifier: GPL-2.0-only
/* Drives the panel's RES pin. A driver that was bound through new_device does not know that pin. */

#include <string.h>
#include <unistd.h>

#include "board/devtree.h"
#include "board/gpio.h"
#include "config/config.h"
#include "setup/dialog.h"
#include "setup/scan.h"
#include "setup/steps.h"
#include "setup/system.h"
#include "setup/undo.h"

#define USUAL_GPIO	"25"
#define NO_GPIO		(-1)
/* The panel wants 3 us with RES low, and as long after it. */
#define RESET_US	1000

/* The GPIO that setup drives, and the file that holds it */
static unsigned int reset_gpio;
static int reset_line = -1;

static const char *parse_answer(const char *answer, long *gpio)
{
	*gpio = NO_GPIO;
	return strcasecmp(answer, "none") ? check_gpio(answer, "RES", gpio) : NULL;
}

static long ask_gpio(const struct module *module)
{
	const char *given = overlay_get(&module->given, "pin_reset"), *error;
	long gpio = NO_GPIO;

	error = given ? parse_answer(given, &gpio) : NULL;
	if (error)
		fail("%s", error);
	if (!must_ask(module, "pin_reset"))
		return gpio;

	ask("Where does the wire from the panel's pin 6, RES, go? %s %s. %s",
	    "The manual has it on", header_describe(atoi(USUAL_GPIO)),
	    "Type another GPIO's number, or 'none' if it goes to 3.3 V.");
	for (;;) {
		const char *answer = read_answer("Enter for " USUAL_GPIO);

		error = parse_answer(*answer ? answer : USUAL_GPIO, &gpio);
		if (!error)
			return gpio;
		refuse("%s", error);
	}
}

static void release_line(void)
{
	if (reset_line >= 0)
		close(reset_line);
	reset_line = -1;
}

static void undo_reset(struct module *module)
{
	release_line();
	line_make_input(header_controller(), reset_gpio);
}

/* RES must stay high from setup's exit to the next boot. */
static void keep_reset(struct module *module)
{
	if (reset_line >= 0 && line_hold_high(reset_line))
		warn("cannot pull %s up", header_describe(reset_gpio));
}

/* A panel that is running gets no pulse, which would wipe it. */
static void raise_reset(struct module *module, unsigned int gpio)
{
	bool is_running = module->display;

	/* An earlier setup has raised it, and undoing that would stop the panel. */
	if (is_running && line_was_left_high(header_controller(), gpio))
		return;

	reset_gpio = gpio;
	reset_line = line_drive(header_controller(), gpio, is_running);
	if (reset_line < 0)
		fail("cannot drive %s: %m", header_describe(gpio));
	undo_or_keep(undo_reset, keep_reset, module);

	usleep(RESET_US);
	if (line_raise(reset_line))
		fail("cannot drive %s: %m", header_describe(gpio));
	usleep(RESET_US);
}

/* Returns a bit for each of the panel's addresses at which the answer is @wanted. */
static unsigned int probe_addresses(int bus, const struct chip *chip, enum presence wanted)
{
	unsigned int found = 0;

	for (int i = 0; chip->addresses[i]; i++) {
		enum presence presence = probe_address(bus, chip->addresses[i]);

		if (presence == STUCK) {
			say("i2c-%d is stuck: " STUCK_ADVICE ".", bus);
			break;
		}
		found |= (presence == wanted) << i;
	}
	return found;
}

/*
 * Finds the address that answers only after RES is raised. That chip must be the panel, so it is
 * safe to write to.
 */
static void wake_panel(struct module *module, unsigned int gpio)
{
	const int *buses = list_buses(module->bus);
	unsigned int *silent, woken = 0;
	int count = 0;

	while (buses[count] != END_OF_BUSES)
		count++;
	silent = allocate(count, sizeof(*silent));
	for (int i = 0; i < count; i++)
		silent[i] = probe_addresses(buses[i], module->chip, ABSENT);

	raise_reset(module, gpio);
	for (int i = 0; i < count && !woken; i++) {
		module->bus = buses[i];
		if (silent[i])
			woken = silent[i] & probe_addresses(buses[i], module->chip, PRESENT);
	}
	if (!woken)
		return;
	module->address = module->chip->addresses[ffs(woken) - 1];
	say("The panel answers at i2c-%d 0x%02x.", module->bus, module->address);
	/* An overlay that failed at boot will ask for the line again. */
	if (uses_header_gpio(device_node(client_folder(module->bus, module->address)), gpio))
		release_line();
}

static const struct pin *find_reset_pin(const char *node)
{
	for (const struct pin *pin = pins_of(node); pin->parameter; pin++)
		if (!strcmp(pin->parameter, "pin_reset"))
			return pin;
	return NULL;
}

/* Refuses a pin_reset that differs from the device tree's, which only a reboot can change. */
static void check_against_node(const char *node, const char *given)
{
	const struct pin *pin = find_reset_pin(node);
	const char *error = NULL;
	long gpio = NO_GPIO;

	if (strcasecmp(given, "none"))
		error = parse_gpio(given, "RES", &gpio);
	if (error)
		fail("%s", error);
	if (pin ? is_on_header(pin) && gpio == (long)pin->gpio : gpio == NO_GPIO)
		return;

	if (!config_open())
		fail("RES is fixed at boot: change reset-gpios in the device tree, and reboot");
	fail("RES is fixed at boot, on %s: put %s on the panel's line in config.txt, and reboot",
	     pin ? format("GPIO %u", pin->gpio) : "no GPIO",
	     gpio == NO_GPIO ? "no_reset" : format("pin_reset=%ld", gpio));
}

void set_up_reset(struct module *module)
{
	const char *given = overlay_get(&module->given, "pin_reset");
	const char *node = device_node(module_device(module));
	long gpio;

	if (node) {
		if (given)
			check_against_node(node, given);
		return;
	}
	if (given && strcasecmp(given, "none") && !header_controller())
		fail("pin_reset needs a Raspberry Pi's header: wire RES to 3.3 V instead");
	if (module->ask_nothing && !given)
		return;

	gpio = header_controller() ? ask_gpio(module) : NO_GPIO;
	if (gpio != NO_GPIO && (module->display || module->address))
		raise_reset(module, gpio);
	else if (gpio != NO_GPIO)
		wake_panel(module, gpio);
	if (!module->display && !module->address)
		fail("the panel stays silent: check its 3.3 V, ground, SDA, SCL and RES");

	overlay_set(&module->parameters, "no_reset", gpio == NO_GPIO ? "" : NULL);
	overlay_set(&module->parameters, "pin_reset", gpio == NO_GPIO ? NULL : format("%ld", gpio));
}

// SPDX-License-Identifier: GPL-2.0-only
/* The pins of a module that is wired straight to the header. */

#include <string.h>

#include "board/devtree.h"
#include "board/gpio.h"
#include "config/config.h"
#include "config/save.h"
#include "device/sysfs.h"
#include "setup/dialog.h"
#include "setup/steps.h"
#include "setup/undo.h"

#define NOT_WIRED	(-1)
#define NEEDED_SIGNALS	6

static struct signal {
	const char *name;
	const char *parameter;
	long gpio;
} signals[] = {
	{ "RS", "pin_rs", 20 }, { "E", "pin_en", 21 }, { "D4", "pin_d4", 6 },
	{ "D5", "pin_d5", 13 }, { "D6", "pin_d6", 19 }, { "D7", "pin_d7", 26 },
	{ "RW", "pin_rw", NOT_WIRED }, { "BL", "pin_bl", NOT_WIRED },
	{ "E2", "pin_en2", NOT_WIRED },
};

static const struct signal *const signals_end = signals + ARRAY_SIZE(signals);
/* The node of the display whose pins are being corrected. Its own pins do not count as in use. */
static const char *running;

const char *parse_gpio(const char *word, const char *signal, long *gpio)
{
	const char *digits = strcasestr(word, "GPIO") == word ? word + strlen("GPIO") : word;
	char *end;
	long number = strtol(digits, &end, 10);

	if (end == digits || *end || number < 0 || number >= HEADER_GPIOS)
		return format("%s needs a GPIO's number, 0 to %d, not '%s'", signal,
			      HEADER_GPIOS - 1, word);
	*gpio = number;
	return NULL;
}

static const char *find_owner(const char *signal, long gpio)
{
	const char *owner = header_owner(gpio);

	if (uses_header_gpio(running, gpio) && !pin_bus(header_controller(), gpio))
		return NULL;
	return owner ? format("%s cannot have %s, which is in use by '%s'", signal,
			      header_describe(gpio), owner) : NULL;
}

const char *check_gpio(const char *word, const char *signal, long *gpio)
{
	const char *error = parse_gpio(word, signal, gpio);

	if (error)
		return error;
	return find_owner(signal, *gpio);
}

static const char *find_clash(void)
{
	for (struct signal *signal = signals; signal < signals_end; signal++) {
		const char *clash;

		if (signal->gpio == NOT_WIRED)
			continue;
		clash = find_owner(signal->name, signal->gpio);
		if (clash)
			return clash;
		for (const struct signal *other = signals; other < signal; other++)
			if (other->gpio == signal->gpio)
				return format("%s and %s cannot share %s", other->name,
					      signal->name, header_describe(signal->gpio));
	}
	return NULL;
}

static const char *assign(struct signal *signal, const char *word)
{
	if (signal < signals + NEEDED_SIGNALS || strcasecmp(word, "none"))
		return parse_gpio(word, signal->name, &signal->gpio);
	signal->gpio = NOT_WIRED;
	return NULL;
}

static const char *assign_by_name(const char *name, const char *word)
{
	for (struct signal *signal = signals; signal < signals_end; signal++)
		if (!strcasecmp(name, signal->name))
			return assign(signal, word);
	return format("the signals are RS, E, D4 to D7, RW, BL and E2, not '%s'", name);
}

/* Takes "20 21 6 13 19 26", "RS=7 BL=12", or both. */
static const char *parse_pins(const char *answer)
{
	char *rest = format("%s", answer), *word;
	const char *error = NULL;
	int bare = 0;

	while (!error && (word = strsep(&rest, " \t,"))) {
		const char *first = strsep(&word, "=");

		if (word)
			error = assign_by_name(first, word);
		else if (*first && bare++ < NEEDED_SIGNALS)
			error = assign(&signals[bare - 1], first);
	}
	if (!error && bare && bare != NEEDED_SIGNALS)
		return format("RS, E and D4 to D7 need %d numbers, not %d", NEEDED_SIGNALS, bare);
	return error;
}

static const char *signals_at(int position)
{
	const char *names = "";

	for (struct signal *signal = signals; signal < signals_end; signal++)
		if (signal->gpio != NOT_WIRED && signal->gpio == header_gpio(position))
			names = format("%s%s%s", names, *names ? "+" : "", signal->name);
	return names;
}

static void print_header(void)
{
	for (int left = 1; left < HEADER_PINS; left += 2) {
		const char *odd = signals_at(left), *even = signals_at(left + 1);

		printf("%10s %s %-7s %2d o o %-2d %*s%s%s\n", odd, *odd ? "->" : "  ",
		       header_pin_name(left), left, left + 1, *even ? -(int)strlen("GPIO 27") : 0,
		       header_pin_name(left + 1), *even ? " <- " : "", even);
	}
}

/* Nothing is driven until the user has seen these very pins on the header. */
static void ask_pins(void)
{
	ask("Is the display wired to the header like this, with R/W to ground?");
	for (;;) {
		const char *clash = find_clash(), *answer, *error;

		print_header();
		if (clash)
			say("It cannot work so: %s.", clash);
		say("If not, type the GPIO numbers of RS E D4 D5 D6 D7, or changes: RS=7 BL=12");
		say("A 40x4 has a second enable line, for its lower half. Give that as E2=16.");
		do {
			answer = read_answer("Enter if it is so");
			error = *answer ? parse_pins(answer) : find_clash();
			if (error)
				refuse("%s", error);
		} while (error);
		if (!*answer)
			return;
	}
}

static void note_pins(struct module *module)
{
	for (struct signal *signal = signals; signal < signals_end; signal++)
		overlay_set(&module->parameters, signal->parameter,
			    signal->gpio == NOT_WIRED ? NULL : format("%ld", signal->gpio));
}

void set_up_pins(struct module *module)
{
	bool ask_user = !module->ask_nothing;

	if (!header_controller())
		fail("this is no Raspberry Pi: describe the display in the board's device tree");
	lock_header(module);
	running = NULL;
	for (struct signal *signal = signals; signal < signals_end; signal++) {
		const char *given = overlay_get(&module->given, signal->parameter);
		const char *error = given ? assign(signal, given) : NULL;

		if (error)
			fail("%s", error);
		ask_user &= !given;
	}
	if (ask_user)
		ask_pins();
	else if (find_clash())
		fail("%s", find_clash());
	note_pins(module);
	if (overlay_number(&module->given, "oled", 0))
		overlay_set(&module->parameters, "oled", "1");
	start_gpio_display(module);
}

/* The display cannot take this size until it has its new pins, so sysfs does not show it. */
static void note_paired_size(struct module *module)
{
	if (!overlay_get(&module->parameters, "pin_en2"))
		fail("a display with two controllers needs a GPIO for E2");
	overlay_set_last(&module->parameters, "display_width",
			 format("%d", module->paired_columns));
	overlay_set_last(&module->parameters, "display_height", format("%d", PAIRED_HEIGHT));
}

bool correct_pins(struct module *module)
{
	const char *device = module->display->device;
	const struct config *config = config_open();
	const struct config_entry *entry = NULL;

	if (config && describe_place(&module->parameters, module->chip, device_node(device), NULL))
		entry = config_find(config, &module->parameters, APPLIES);
	if (!entry)
		return false;
	for (struct signal *signal = signals; signal < signals_end; signal++)
		signal->gpio = overlay_number(&entry->overlay, signal->parameter, signal->gpio);

	running = device_node(device);
	ask_pins();
	note_pins(module);
	if (module->given.settings || module->paired_columns)
		describe_settings(&module->parameters, module->display);
	if (module->paired_columns) {
		note_paired_size(module);
	} else if (overlay_get(&entry->overlay, "pin_en2") &&
		   !overlay_get(&module->parameters, "pin_en2")) {
		/* With one enable line, the driver would refuse the old size. */
		overlay_set(&module->parameters, "display_width", NULL);
		overlay_set(&module->parameters, "display_height", NULL);
	}
	module->display = NULL;
	return true;
}

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_MODULE_H
#define LCDCTL_MODULE_H

#include "config/overlay.h"
#include "device/chip.h"
#include "device/display.h"

/**
 * struct module - the display that is being set up
 * @chip: what the user says it is
 * @bus: its I2C adapter's number
 * @address: on that bus; 0 on GPIOs, and for a panel that RES keeps silent
 * @display: once a driver has it
 * @is_new: no driver had it before
 * @is_unreadable: the user has said that its own wiring shows no letter
 * @given: the facts from the command line
 * @ask_nothing: what is not in @given stays as it is
 * @parameters: for the overlay, where sysfs cannot tell them
 */
struct module {
	const struct chip *chip;
	int bus;
	unsigned int address;
	const struct display *display;
	bool is_new;
	bool is_unreadable;
	struct overlay given;
	bool ask_nothing;
	struct overlay parameters;
};

static inline bool module_is(const struct module *module, enum chip_index chip)
{
	return module->chip == &chips[chip];
}

static inline bool must_ask(const struct module *module, const char *fact)
{
	return !module->ask_nothing && !overlay_get(&module->given, fact);
}

/* Returns the folder in sysfs that its display has, or that an I2C module will have. */
const char *module_device(const struct module *module);

/* A fact is a sysfs attribute, by the name that --set takes. NULL ends the list. */
extern const char *const facts[];

/* Returns NULL if the display has no such fact. */
const char *fact_get(const struct module *module, const char *fact);
long fact_number(const struct module *module, const char *fact);
/* Returns 0 or an error number. */
int fact_try(struct module *module, const char *fact, const char *value);
__printf(3, 4) void fact_set(struct module *module, const char *fact, const char *fmt, ...);

#endif

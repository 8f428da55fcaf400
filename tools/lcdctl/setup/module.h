/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_MODULE_H
#define LCDCTL_MODULE_H

#include "config/overlay.h"
#include "device/chip.h"
#include "device/display.h"

/**
 * struct module - the LCD module that is being set up
 * @chip: the kind that the user says it is
 * @bus: its I2C adapter's number
 * @address: its address; 0 on GPIOs, and for a panel that is still held in reset
 * @display: the running display, once a driver is bound
 * @is_new: no driver was bound before setup started
 * @is_unreadable: the user has said that it shows no letter with its present wiring
 * @paired_columns: its width, if it has two controllers and needs other GPIOs for that; else 0
 * @given: the settings from --set
 * @ask_nothing: settings that are not in @given stay as they are
 * @parameters: the overlay parameters that cannot be read back from sysfs, such as pins
 */
struct module {
	const struct chip *chip;
	int bus;
	unsigned int address;
	const struct display *display;
	bool is_new;
	bool is_unreadable;
	int paired_columns;
	struct overlay given;
	bool ask_nothing;
	struct overlay parameters;
};

static inline bool module_is_on_gpios(const struct module *module)
{
	return module->chip && !chip_is_on_i2c(module->chip);
}

static inline bool must_ask(const struct module *module, const char *setting)
{
	return !module->ask_nothing && !overlay_get(&module->given, setting);
}

/* Returns the folder in sysfs that its display has, or that an I2C module will have. */
const char *module_device(const struct module *module);

/*
 * A setting is a sysfs attribute, under the name that --set takes. This returns those that the
 * display may have, in the order in which they must be written. NULL ends the list.
 */
const char *const *setting_names(const struct module *module);

/* Returns NULL if the display has no such setting. */
const char *setting_get(const struct module *module, const char *setting);
long setting_number(const struct module *module, const char *setting);
/* Writes a setting if its value differs. Returns 0 or an error number; setting_set() exits. */
int setting_try(struct module *module, const char *setting, const char *value);
__printf(3, 4) void setting_set(struct module *module, const char *setting, const char *fmt, ...);

#endif

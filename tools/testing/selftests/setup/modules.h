/* SPDX-License-Identifier: GPL-2.0-only */
/* Modules for setup to work on. A seed decides how each differs from the defaults. */
#ifndef SETUP_MODULES_H
#define SETUP_MODULES_H

#include "player.h"
#include "text-chips.h"

/**
 * struct module - a simulated module for setup to work on
 * @rig: its name in the simulator; one with a '/' is on the board, and always plugged in
 * @properties: the simulator's properties in which it differs from the default
 * @letter: a letter that comes from the ROM only if the right ROM was chosen
 * @slots: how many characters an ST7032 can draw, else -1
 * @is_miswired: setup tries wrong wirings before the right one, and so violates the protocol
 * @device: its folder in sysfs, where the simulator cannot find that
 * @owner: the little that its owner knows
 */
struct module {
	char rig[SIM_NAME_SIZE];
	char properties[256];
	const char *letter;
	int slots;
	bool is_miswired;
	const char *device;
	struct owner owner;
};

/* Each text chip on I2C is a kind, under its upper-case name from text-chips.h. */
#define KIND_OF_CHIP(unused, name, RIG, ...)	RIG,

enum kind { PANEL, FOR_EACH_I2C_CHIP(KIND_OF_CHIP, 0) KINDS };

enum board_module {
	RUNNING_GPIO, RUNNING_PCF2116, RUNNING_PANEL, MISPLACED_BACKPACK, SILENT_PANEL, LOOSE_GPIO,
	BOARD_MODULES
};

extern const struct module board_modules[BOARD_MODULES];

/* Modules that are sold under the same names as the others, and need something more */
enum lookalike {
	PLATE, GROVE_V4, GROVE_V5, BYTE_BY_BYTE, RW1063, ST7036, OLED, OLED_ON_MCP23008, WIDE,
	WIDE_SWAPPED, WIDE_ON_MCP23008, LOOKALIKES
};

extern const struct module lookalikes[LOOKALIKES];

unsigned int module_count(enum kind kind);
/* Module 0 of a kind has the least likely value of each property, and module 1 the likeliest. */
struct module seeded_module(enum kind kind, unsigned int number);
struct sim *module_power_up(const struct module *module);
struct sim *module_plug(const struct module *module);

#endif

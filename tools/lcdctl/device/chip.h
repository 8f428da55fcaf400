/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DEVICE_CHIP_H
#define LCDCTL_DEVICE_CHIP_H

#include "util.h"

/**
 * struct chip - one kind of controller, or of backpack
 * @id: what new_device takes
 * @compatible: in the device tree
 * @driver: its name in sysfs
 * @module: to load for it
 * @overlay: that describes it
 * @max_hz: its fastest I2C clock; 0 if it is not on I2C
 * @address: the overlay's default
 * @addresses: all that it can have, a byte each
 * @facts: the overlay's parameters that sysfs has too, each with the overlay's default
 */
struct chip {
	const char *id;
	const char *compatible;
	const char *driver;
	const char *module;
	const char *overlay;
	unsigned int max_hz;
	unsigned int address;
	const char *addresses;
	const char *facts;
};

enum chip_index {
	CHIP_ST7066U,
	CHIP_PCF2116,
	CHIP_PCF8574,
	CHIP_MCP23008,
	CHIP_ST7032,
	CHIP_AIP31068,
	CHIP_ST7548,
	CHIPS
};

extern const struct chip chips[CHIPS];
/* What setup's --chip takes. NULL ends the list. */
extern const char *const chip_names[CHIPS + 1];

/* Each returns NULL for what is none of ours. A device is its folder in sysfs. */
const struct chip *chip_with_id(const char *id);
const struct chip *chip_of_overlay(const char *overlay);
const struct chip *chip_of_device(const char *device);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_TARGET_H
#define LCDCTL_DOCTOR_TARGET_H

#include "config/config.h"
#include "device/chip.h"
#include "device/display.h"

/**
 * struct target - a display that the doctor checks, whether it works or not
 * @chip: its kind
 * @node: its node in the device tree; NULL if it was made through new_device
 * @device: its folder in sysfs; NULL if the kernel made no device
 * @display: the running display; NULL unless the driver is bound
 * @expander: the PCF8574 whose GPIOs an ST7066U uses, or NULL
 * @is_expander: this is such a PCF8574, under the kernel's own driver
 * @place: the overlay and parameters that give its bus and address; unnamed if no overlay can
 * @config: the machine's config.txt, or NULL
 * @entry: the lines of config.txt that made it, or NULL
 * @next: the next target in the list
 */
struct target {
	const struct chip *chip;
	const char *node;
	const char *device;
	const struct display *display;
	struct target *expander;
	bool is_expander;
	struct overlay place;
	const struct config *config;
	const struct config_entry *entry;
	struct target *next;
};

struct target *find_targets(const struct config *config);
/* Returns NULL if the driver is none of ours. */
struct target *target_of(const struct config *config, const struct display *display);
/* Returns the name of the kernel module that has its driver. */
const char *target_module(const struct target *target);
/* Returns the folder in sysfs that its driver has once it is loaded. */
const char *target_driver(const struct target *target);

#endif

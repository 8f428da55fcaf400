/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include <sys/types.h>

#include "util.h"

enum display_feature {
	DISPLAY_TEXT = 1,
	DISPLAY_GRAPHIC = 2,
	DISPLAY_CONTRAST = 4,
};

/**
 * struct display - a display to which one of our drivers is bound
 * @name: "lcd0" or "fb1"; the I2C device's name if a panel has no framebuffer
 * @node: its path in /dev, under whatever name; NULL for such a panel
 * @number: its device number
 * @settings: the sysfs folder with its attributes
 * @device: the sysfs folder of its I2C or platform device
 * @driver: the driver's name
 * @features: a mask of &enum display_feature
 * @width: in characters or dots
 * @height: in characters or dots
 * @next: the list goes on
 */
struct display {
	const char *name;
	const char *node;
	dev_t number;
	const char *settings;
	const char *device;
	const char *driver;
	unsigned int features;
	int width;
	int height;
	struct display *next;
};

struct display *display_list(void);
/* Returns the display on the device with this sysfs folder, or NULL. */
const struct display *display_at(const char *device);
const struct display *display_named(const char *name);
const struct display *display_choose(const char *name, enum display_feature feature);
bool display_has_node(const struct display *display);
bool display_takes_raw_codes(const struct display *display);
const char *device_location(const char *device);
int display_open(const struct display *display);
/* EBUSY names the program that holds the panel. */
__noreturn void display_fail(const struct display *display, int error);

#endif

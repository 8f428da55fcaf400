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
 * @node: its path in /dev, which may have another name; NULL if a panel has no framebuffer
 * @number: the device number that @node should have
 * @settings: the sysfs folder with its attributes
 * @device: the sysfs folder of its I2C or platform device
 * @driver: the driver's name
 * @features: a mask of &enum display_feature
 * @width: in characters or dots
 * @height: in characters or dots
 * @next: the next display in the list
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

/* display.c: finding and opening displays */

/* Returns all displays, the text displays first. */
struct display *display_list(void);
/* Returns the display on the device with this sysfs folder, or NULL. */
const struct display *display_at(const char *device);
/* Returns the display with this name, node, driver or device. Exits if there is none. */
const struct display *display_named(const char *name);
/* Returns the display called @name or, given NULL, the first with @feature. Exits if none. */
const struct display *display_choose(const char *name, enum display_feature feature);
bool display_has_node(const struct display *display);
bool display_takes_raw_codes(const struct display *display);
/* Returns where the device with this sysfs folder is wired, as "i2c-1 0x27" or "GPIO". */
const char *device_location(const char *device);
int display_open(const struct display *display);
/* Exits with a message that explains @error. For EBUSY, it names the program that has the panel. */
__noreturn void display_fail(const struct display *display, int error);

/* outage.c: carrying on through bus errors */

/*
 * A command that keeps drawing passes the result of each update here. This warns when an outage
 * begins and when it ends, and exits only if the display is gone.
 */
void report_outage(const struct display *display, int error);

/* holder.c: which program has a device open. Only root can see other users' processes. */

/* A process. @pid is 0 if none was found. */
struct holder {
	int pid;
	const char *name;
};

/* Returns the program that has the panel's DRM card open. */
struct holder card_holder(const struct display *display);
/* Returns the program that has the panel's framebuffer open. */
struct holder framebuffer_holder(const struct display *display);
/* Returns the graphical program that runs on a virtual console. */
struct holder console_holder(unsigned int console);
/* Returns an ending for a message, such as ": weston (pid 12)", or "" if there is no holder. */
const char *holder_suffix(struct holder holder);

#endif

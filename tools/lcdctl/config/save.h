/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_SAVE_H
#define LCDCTL_CONFIG_SAVE_H

#include "config/config.h"
#include "config/file.h"
#include "config/overlay.h"
#include "device/chip.h"
#include "device/display.h"

/* describe.c: a running display as the parameters of its overlay */

/*
 * Starts @overlay with the parameters that say where a device is. @node and @device may each be
 * NULL. Returns false if no overlay can say that, as on a USB adapter.
 */
bool describe_place(struct overlay *overlay, const struct chip *chip, const char *node,
		    const char *device);
/* Adds what the display is set to now, and takes away what is at the overlay's default. */
void describe_settings(struct overlay *overlay, const struct display *display);
void describe_contrast(struct overlay *overlay, const struct display *display);

/* rule.c: udev rules, for a display that config.txt cannot describe */

#define RULES_FOLDER	"/etc/udev/rules.d"

/*
 * These return the path and the text of a udev rule that gives the display its present settings at
 * boot. If the display has no node, the rule also creates its device.
 */
const char *rule_path(const struct display *display);
const char *rule_text(const struct display *display);

/*
 * Returns the list of our rules that apply to a display, whether they were written while it had a
 * node or not. @display is NULL if it does not run, and @place is NULL if no overlay describes it.
 */
struct file *rules_find(const struct display *display, const struct overlay *place);

/* save.c: choosing between config.txt and a rule, and writing either */

/**
 * struct save_request - what is to be saved
 * @display: the running display, or NULL if @more alone describes it
 * @all_settings: save every setting of @display, and not only @more
 * @more: further parameters, or NULL
 * @stale: the bus and address of an entry to replace if the display has none yet, or NULL
 */
struct save_request {
	const struct display *display;
	bool all_settings;
	const struct overlay *more;
	const struct overlay *stale;
};

/**
 * struct save_plan - what a save would write, and where
 * @path: the file that gets the settings: config.txt, one that it includes, or a udev rule
 * @lines: the text that it gets, to show to the user; set even with @error, if it can be known
 * @is_rule: @path is a udev rule
 * @warning: a sentence on what else changes, or what else the next boot needs; or NULL
 * @error: a sentence on why the settings cannot be written, or NULL
 * @files: all files that change, with their new text
 * @request: what was asked for, so that save_write() can plan again
 */
struct save_plan {
	const char *path;
	const char *lines;
	bool is_rule;
	const char *warning;
	const char *error;
	struct file *files;
	struct save_request request;
};

/* These three write nothing. save_plan_overlay() is for a display that is not running yet. */
struct save_plan save_plan_display(const struct display *display, const struct overlay *more,
				   const struct overlay *stale);
struct save_plan save_plan_contrast(const struct display *display);
struct save_plan save_plan_overlay(const struct overlay *overlay);

/* Returns true if the files have these settings already. */
bool save_is_done(const struct save_plan *plan);
/*
 * Plans again under a lock, since the files may have changed, and writes them. Returns NULL, or a
 * sentence on why not.
 */
const char *save_write(struct save_plan *plan);
/* Returns the mount point that would have to be remounted before a save, or NULL. */
const char *save_read_only_mount(void);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_KEEP_H
#define LCDCTL_CONFIG_KEEP_H

#include "config/config.h"
#include "device/display.h"

/**
 * struct keep_request - what is to be kept
 * @display: the running display, or NULL if @more alone describes it
 * @all_settings: keep all that @display is set to, and not only @more
 * @more: further parameters, or NULL
 * @stale: the place of lines on the same bus to take over if it has none yet, or NULL
 */
struct keep_request {
	const struct display *display;
	bool all_settings;
	const struct overlay *more;
	const struct overlay *stale;
};

/**
 * struct keep - how a display's settings are to outlast a reboot
 * @path: the file that gets them: config.txt, one that it includes, or a udev rule
 * @lines: what it gets, to show to the user; set even with @error, if they can be known
 * @is_rule: it is a udev rule
 * @warning: a sentence on what else changes, or what else the next boot needs; or NULL
 * @error: a sentence on why they cannot be written, or NULL
 * @files: for keep_write()
 * @request: for keep_write()
 */
struct keep {
	const char *path;
	const char *lines;
	bool is_rule;
	const char *warning;
	const char *error;
	struct file *files;
	struct keep_request request;
};

/* These three only plan. keep_overlay() is for a display that does not run yet. */
struct keep keep_display(const struct display *display, const struct overlay *more,
			 const struct overlay *stale);
struct keep keep_contrast(const struct display *display);
struct keep keep_overlay(const struct overlay *overlay);

/* Returns true if the files say so already. */
bool keep_is_done(const struct keep *keep);
/*
 * Plans again under a lock, since the files may have changed, and writes them. Returns NULL, or a
 * sentence on why not.
 */
const char *keep_write(struct keep *keep);
/* Returns the mount point that would have to be remounted before a save, or NULL. */
const char *keep_read_only_mount(void);

#endif

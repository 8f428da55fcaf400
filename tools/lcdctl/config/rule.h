/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_RULE_H
#define LCDCTL_CONFIG_RULE_H

#include "config/file.h"
#include "config/overlay.h"
#include "device/display.h"

#define RULES_FOLDER	"/etc/udev/rules.d"

/* The udev rule that gives a display its present settings at boot, and makes it if no node does. */
const char *rule_path(const struct display *display);
const char *rule_text(const struct display *display);

/*
 * Returns the list of our rules that apply to a display, whether they were written while it had a
 * node or not. @display is NULL if it does not run, and @place is NULL if no overlay describes it.
 */
struct file *rules_find(const struct display *display, const struct overlay *place);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* The display that the status pages show on, which others may write to, and which may go away. */
#ifndef LCDCTL_STATUS_TARGET_H
#define LCDCTL_STATUS_TARGET_H

#include "device/view.h"

/**
 * struct target - an open display
 * @view: draws on it
 * @stable_node: the link in /dev by which it is found again, or NULL
 * @driver_link: the path in sysfs that exists while its driver is bound
 * @refresh_fd: its sysfs file "refresh", or -1 if we may not write to that
 * @claimed_at: when this process claimed it, by monotonic_ms()
 * @invert: a panel's setting of that name, as it was last seen
 */
struct target {
	struct view view;
	const char *stable_node;
	const char *driver_link;
	int refresh_fd;
	long long claimed_at;
	char invert;
};

void target_open(struct target *target, const struct display *display);
void target_close(struct target *target);
/* Returns whether the display's driver has been unbound. */
bool target_is_gone(struct target *target);
/* Opens a display again that was gone and has been closed. Returns false if it is not back yet. */
bool target_reopen(struct target *target);

/* Tells any 'lcdctl status' that was started before this one to give way. */
void target_claim(struct target *target);
/* Returns whether a running 'lcdctl status' has claimed the open display @fd since @time. */
bool is_claimed_since(int fd, long long time);
bool target_has_newer_claim(const struct target *target);

/* Returns whether a setting has changed in a way that needs the pages to be drawn afresh. */
bool target_was_reconfigured(struct target *target);
/* Returns whether the display holds what was last drawn through @view. */
bool target_is_untouched(struct target *target);
bool target_is_blank(struct target *target);
/* Asks the driver to initialise the chip again. A working display does not flicker. */
void target_refresh(const struct target *target);

/* name.c */

/* Returns the link in /dev that is most sure to mean this display after a reboot, or NULL. */
const char *stable_node(const struct display *display);
/* Returns the link in /dev that is named after the display's device. It need not exist. */
const char *device_link(const struct display *display);

#endif

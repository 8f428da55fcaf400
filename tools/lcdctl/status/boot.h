/* SPDX-License-Identifier: GPL-2.0-only */
/* Starting the status pages at each boot, through the systemd unit lcdctl-status@.service. */
#ifndef LCDCTL_STATUS_BOOT_H
#define LCDCTL_STATUS_BOOT_H

#include "device/display.h"

/* Those that return a string return NULL on success, or else a sentence on what went wrong. */

/* Returns why status_save() cannot work on this system. It changes nothing. */
const char *status_check_system(void);
bool status_is_saved(const struct display *display);
/* Returns the path of the pages file that was saved for the display, or NULL if there is none. */
const char *status_saved_pages(const struct display *display);

/*
 * Starts the pages now and at each boot, and checks that they run. @pages is the text of a pages
 * file, or NULL to keep the display's pages as they are. A panel must be free of the console.
 * For a display that comes only with the next boot, @display needs just its @device and @features.
 */
const char *status_save(const struct display *display, const char *pages);
/* Stops the pages now and for later boots. It succeeds if they were never saved. */
const char *status_unsave(const struct display *display);

/*
 * Stops the saved pages, which then stay stopped even if the driver is bound again. Returns what to
 * pass to status_resume(), or NULL if nothing is saved. status_save() and a reboot also end this.
 */
const char *status_suspend(const struct display *display);
/* Starts the pages again, unless status_unsave() was called meanwhile. @unit may be NULL. */
void status_resume(const char *unit);

#endif

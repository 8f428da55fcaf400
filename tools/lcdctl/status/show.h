/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_STATUS_SHOW_H
#define LCDCTL_STATUS_SHOW_H

#include "device/display.h"
#include "status/pages.h"

/* For both of these, @pages is NULL for the default pages. */

/* Draws the first screen. Exits with a message if the display does not answer. */
void status_show_once(const struct display *display, const struct pages *pages);
/* Shows the pages in turn until a signal ends that, and then clears the display. */
void status_show(const struct display *display, const struct pages *pages);

#endif

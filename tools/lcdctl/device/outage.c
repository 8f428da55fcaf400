// SPDX-License-Identifier: GPL-2.0-only
/* The drivers keep a frame that the bus fails, and paint it later: a stream need not end there. */

#include <errno.h>
#include <string.h>

#include "device/display.h"

void report_outage(const struct display *display, int error)
{
	static bool failing;

	if (error == ENODEV)
		display_fail(display, error);
	if (error == EBUSY && !failing && display->features & DISPLAY_GRAPHIC)
		warnx("a KMS program has taken %s; going on", display->name);
	else if (error && !failing)
		warnx("%s does not answer (%s); going on", display->name, strerror(error));
	else if (!error && failing)
		warnx("%s is back", display->name);
	failing = error;
}

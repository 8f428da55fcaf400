// SPDX-License-Identifier: GPL-2.0-only
/* The variables from which a terminal program learns about the display. */

#include <libgen.h>
#include <string.h>

#include "build.h"
#include "device/sysfs.h"
#include "terminal/terminal.h"

#define TERMINAL_NAME	"textlcd"
#define TERMINFO_ENTRY	"t/" TERMINAL_NAME

/* Curses searches only the system's own folders, which leave out even /usr/local. */
static const char *find_terminfo(void)
{
	char *program = link_target("/proc/self", "exe");
	const char *folder = program ? dirname(program) : PREFIX "/bin";
	const char *const places[] = {
		format("%s/terminfo", folder),		/* the build folder */
		format("%s/../share/terminfo", folder),	/* an installation that was moved */
		PREFIX "/share/terminfo",
	};

	for (size_t i = 0; i < ARRAY_SIZE(places); i++)
		if (exists(places[i], TERMINFO_ENTRY))
			return link_target(places[i], ".");

	fail("%s/share/terminfo/%s is missing; install ncurses' tic, then %s",
	     PREFIX, TERMINFO_ENTRY, "lcdctl again with WITH_TERMINFO=yes");
}

static void set_variable(const char *name, const char *value)
{
	if (setenv(name, value, true))
		err(EXIT_FAILURE, "setting %s", name);
}

static bool takes_utf8(const struct display *display)
{
	const char *encoding = sysfs_string(display->settings, "encoding");

	return !encoding || !strcmp(encoding, "utf-8");
}

void terminal_set_environment(const struct display *display)
{
	set_variable("TERM", TERMINAL_NAME);
	set_variable("TERMINFO", find_terminfo());
	set_variable("LINES", format("%d", display->height));
	set_variable("COLUMNS", format("%d", display->width));

	/* Cron jobs and init scripts have no locale, and curses would then show only ASCII. */
	if (takes_utf8(display) && !getenv("LC_ALL") && !getenv("LC_CTYPE") && !getenv("LANG"))
		set_variable("LC_CTYPE", "C.UTF-8");
}

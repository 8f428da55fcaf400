// SPDX-License-Identifier: GPL-2.0-only
/* Finds a console font, and loads it. */

#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "build.h"
#include "command.h"
#include "device/font.h"

static bool is_path(const char *name)
{
	return strchr(name, '/') || strstr(name, ".psf");
}

bool font_is_console_font(const char *name)
{
	return is_path(name) || !strcmp(name, "4x6") || !strcmp(name, "6x8");
}

/* Returns the font's path, or NULL to leave the console's font alone. */
const char *font_find(const char *name)
{
	static const char *const folders[] = { FONT_DIR, "/usr/share/consolefonts" };

	if (!strcmp(name, "keep"))
		return NULL;
	if (is_path(name)) {
		if (access(name, R_OK))
			err(EXIT_FAILURE, "%s", name);
		return format("%s%s", name[0] == '/' ? "" : "./", name);
	}
	if (!font_is_console_font(name))
		usage_error("--font must be 4x6, 6x8, keep or a PSF file, not '%s'", name);

	for (size_t i = 0; i < ARRAY_SIZE(folders); i++) {
		const char *path = format("%s/bolymin-%s.psf", folders[i], name);

		if (!access(path, R_OK))
			return path;
	}
	fail("bolymin-%s.psf is not in %s; install the fonts, or give --font=keep", name, FONT_DIR);
}

void font_load(const char *tty, const char *font)
{
	const char *const argv[] = { "setfont", "-C", tty, font, NULL };
	int error, status;
	pid_t child;

	error = posix_spawnp(&child, argv[0], NULL, NULL, (char **)argv, environ);
	if (error)
		fail("cannot run setfont (%s); it is in the package kbd", strerror(error));
	if (waitpid(child, &status, 0) < 0 || status)
		fail("setfont could not load %s, so %s keeps its font", font, tty);
}

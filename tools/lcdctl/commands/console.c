// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <linux/vt.h>
#include <string.h>

#include "commands/commands.h"
#include "device/console.h"
#include "device/font.h"
#include "io.h"

#define DEFAULT_FONT	"4x6"

/*
 * setfont prints a font's path in its own errors, which our output filter cannot reach. So a path
 * with control characters is replaced by that of a descriptor, which setfont inherits.
 */
static const char *path_for_setfont(const char *path)
{
	int fd;

	if (!path || !strcmp(path, escape_controls(path)))
		return path;
	fd = open(path, O_PATH);
	if (fd < 0)
		err(EXIT_FAILURE, "%s", path);
	return format("/proc/self/fd/%d", fd);
}

static int run_console(const struct arguments *args)
{
	unsigned int console = vt_active();
	const char *font = NULL;
	struct panel panel;

	exclude_options(args, 'o', 'f');
	exclude_options(args, 'o', 'n');
	if (args->option['o'] && args->count)
		usage_error("--off takes every console off the panel, and needs no number");
	if (args->count)
		console = parse_number("CONSOLE", args->operands[0], 1, MAX_NR_CONSOLES);
	if (!args->option['o'])
		font = path_for_setfont(font_find(args->option['f'] ?: DEFAULT_FONT));

	panel_open(&panel, display_choose(args->option['d'], DISPLAY_GRAPHIC));
	if (args->option['o'])
		console_detach(&panel);
	else
		console_attach(&panel, console, font, !args->option['n']);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	{ 'f', "font", "4x6|6x8|keep|FILE", "the font, or a PSF file (default: 4x6)" },
	{ 'n', "no-switch", NULL, "do not bring the console to the front" },
	{ 'o', "off", NULL, "take every console off the panel, and clear it" },
	{}
};

const struct command console_command = {
	.name = "console",
	.summary = "put a Linux console on the graphic panel",
	.operands = "[CONSOLE]",
	.description =
		"Maps console number CONSOLE (default: the one in front) to the panel, switches\n"
		"to it and loads a font: 4x6 gives 24x10 characters, and 6x8 gives 16x8. Linux\n"
		"draws only the console that is in front. Needs root.\n"
		"\n"
		"  sudo lcdctl console --font=6x8 2\n",
	.options = options,
	.max_operands = 1,
	.run = run_console,
};

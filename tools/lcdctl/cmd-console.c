// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <linux/kd.h>
#include <linux/vt.h>
#include <spawn.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "command.h"
#include "panel.h"
#include "vt.h"

#define DEFAULT_FONT	"4x6"

/* Returns the font's path, or NULL to leave the console's font alone. */
static const char *find_font(const char *name)
{
	static const char *const folders[] = { FONT_DIR, "/usr/share/consolefonts" };

	if (!strcmp(name, "keep"))
		return NULL;
	if (strchr(name, '/') || strstr(name, ".psf")) {
		if (access(name, R_OK))
			err(EXIT_FAILURE, "%s", name);
		return format("%s%s", name[0] == '/' ? "" : "./", name);
	}
	if (strcmp(name, "4x6") && strcmp(name, "6x8"))
		usage_error("--font must be 4x6, 6x8, keep or a PSF file, not '%s'", name);

	for (size_t i = 0; i < ARRAY_SIZE(folders); i++) {
		const char *path = format("%s/bolymin-%s.psf", folders[i], name);

		if (!access(path, R_OK))
			return path;
	}
	fail("bolymin-%s.psf is not in %s; install the fonts, or give --font=keep", name, FONT_DIR);
}

static void load_font(const char *tty, const char *font)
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

static void map_console(const struct panel *panel, unsigned int console, unsigned int framebuffer)
{
	struct fb_con2fbmap map = { console, framebuffer };

	if (ioctl(panel->fd, FBIOPUT_CON2FBMAP, &map))
		err(EXIT_FAILURE, "mapping console %u to fb%u", console, framebuffer);
}

static int open_console(const char *tty)
{
	int fd = open(tty, O_RDWR | O_NOCTTY | O_CLOEXEC), mode;

	if (fd < 0 && errno == EACCES)
		fail("%s: permission denied; use sudo", tty);
	if (fd < 0 || ioctl(fd, KDGETMODE, &mode))
		err(EXIT_FAILURE, "%s", tty);
	if (mode != KD_TEXT)
		fail("a desktop or another graphical program is using %s; name another console",
		     tty);
	return fd;
}

static void attach(const struct panel *panel, unsigned int console, const char *font, bool show)
{
	const char *tty = format("/dev/tty%u", console);
	int fd = open_console(tty);
	struct winsize size;

	fbcon_bind(true);
	map_console(panel, console, panel_number(panel));
	if (show && (ioctl(fd, VT_ACTIVATE, console) || ioctl(fd, VT_WAITACTIVE, console)))
		err(EXIT_FAILURE, "switching to %s", tty);
	if (font)
		load_font(tty, font);

	if (ioctl(fd, TIOCGWINSZ, &size))
		err(EXIT_FAILURE, "%s", tty);
	printf("%s is on %s, with %ux%u characters\n", tty, panel->display->name,
	       size.ws_col, size.ws_row);
}

/* Returns the number of a framebuffer that is not one of our panels, or -1. */
static int find_monitor(void)
{
	for (char **fb = find_paths("/sys/class/graphics/fb[0-9]*"); *fb; fb++)
		if (!starts_with(sysfs_string(*fb, "name") ?: "", "st7548"))
			return strtol(basename(*fb) + strlen("fb"), NULL, 10);
	return -1;
}

static void detach(const struct panel *panel)
{
	int monitor = find_monitor();

	for (unsigned int console = 1; console <= MAX_NR_CONSOLES; console++) {
		if (panel_console_framebuffer(panel, console) != (int)panel_number(panel))
			continue;
		/* A console has to be on some framebuffer for as long as fbcon runs. */
		if (monitor < 0)
			fbcon_bind(false);
		else
			map_console(panel, console, monitor);
	}
	panel_show(panel);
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
		font = find_font(args->option['f'] ?: DEFAULT_FONT);

	panel_open(&panel, display_choose(args->option['d'], DISPLAY_GRAPHIC));
	if (args->option['o'])
		detach(&panel);
	else
		attach(&panel, console, font, !args->option['n']);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	{ 'f', "font", "FONT", "4x6 (the default), 6x8, keep, or a PSF file" },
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

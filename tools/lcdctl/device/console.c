// SPDX-License-Identifier: GPL-2.0-only
/* Puts a Linux console on a panel, and takes it off. */

#include <errno.h>
#include <fcntl.h>
#include <linux/vt.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "device/console.h"
#include "device/display.h"
#include "device/font.h"
#include "device/sysfs.h"
#include "io.h"

#define SWITCH_TIMEOUT_MS	3000
#define SWITCH_POLL_MS		20

static void map_console(const struct panel *panel, unsigned int console, unsigned int framebuffer)
{
	struct fb_con2fbmap map = { console, framebuffer };

	if (ioctl(panel->fd, FBIOPUT_CON2FBMAP, &map))
		err(EXIT_FAILURE, "mapping console %u to fb%u", console, framebuffer);
}

static int open_console(const char *tty)
{
	int fd = open(tty, O_RDWR | O_NOCTTY | O_CLOEXEC);

	if (fd < 0 && errno == EACCES)
		fail("%s: permission denied; use sudo", tty);
	if (fd < 0)
		err(EXIT_FAILURE, "%s", tty);
	return fd;
}

bool console_is_taken(unsigned int console)
{
	int fd = open_console(format("/dev/tty%u", console));
	bool is_graphical = vt_is_graphical(fd);

	close(fd);
	return is_graphical && console_holder(console).pid;
}

static void take_from_graphics(int fd, unsigned int console)
{
	struct holder holder = console_holder(console);

	/* Only root sees enough of /proc to know that the program is dead. */
	if (holder.pid || geteuid())
		fail("a desktop or another graphical program is using /dev/tty%u%s; %s", console,
		     holder_suffix(holder), "name another console");
	vt_reclaim(fd);
}

/* Polls, because VT_WAITACTIVE would wait for ever for a switch that the kernel has dropped. */
static bool switch_to(int fd, unsigned int console)
{
	if (ioctl(fd, VT_ACTIVATE, console))
		err(EXIT_FAILURE, "switching to /dev/tty%u", console);
	for (int ms = 0; ms < SWITCH_TIMEOUT_MS && vt_active() != console; ms += SWITCH_POLL_MS)
		pause_ms(SWITCH_POLL_MS);
	return vt_active() == console;
}

static __noreturn void explain_no_switch(const struct panel *panel)
{
	unsigned int front = vt_active();
	const char *tty = format("/dev/tty%u", front);
	struct holder holder = console_holder(front);

	if (holder.pid)
		fail("Linux does not leave %s, which a program holds%s", tty,
		     holder_suffix(holder));
	if (!vt_is_graphical(open_console(tty)))
		fail("Linux does not leave %s: a program has locked the consoles", tty);
	fail("Linux does not leave %s, which was left in graphics mode. First run:\n%s%s %u", tty,
	     "    sudo lcdctl console --device=", panel->display->name, front);
}

static void unblank(const struct panel *panel, int fd)
{
	/* This fails while a KMS program has the panel, since the console cannot show then. */
	if (ioctl(panel->fd, FBIOBLANK, FB_BLANK_UNBLANK))
		display_fail(panel->display, errno);
	vt_unblank(fd);
}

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

/* A NULL @font leaves the font alone. @show brings the console to the front. */
static void attach(const struct panel *panel, unsigned int console, const char *font, bool show)
{
	const char *tty = format("/dev/tty%u", console);
	int fd = open_console(tty), before = panel_console_framebuffer(panel, console);
	struct winsize size;

	if (vt_is_graphical(fd))
		take_from_graphics(fd, console);
	fbcon_bind(true);
	map_console(panel, console, panel_number(panel));
	if (show && !switch_to(fd, console)) {
		if (before >= 0)
			map_console(panel, console, before);
		explain_no_switch(panel);
	}
	if (vt_active() == console)
		unblank(panel, fd);
	if (font)
		font_load(tty, path_for_setfont(font));
	if (vt_active() == console && ioctl(panel->fd, FBIO_WAITFORVSYNC, &(__u32){ 0 }))
		display_fail(panel->display, errno);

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

static bool is_mapped_to(const struct panel *panel, unsigned int console)
{
	return panel_console_framebuffer(panel, console) == (int)panel_number(panel);
}

static void detach(const struct panel *panel)
{
	int monitor = find_monitor();

	for (unsigned int console = 1; console <= MAX_NR_CONSOLES; console++) {
		if (!is_mapped_to(panel, console))
			continue;
		/* A console has to be on some framebuffer for as long as fbcon runs. */
		if (monitor < 0)
			fbcon_bind(false);
		else
			map_console(panel, console, monitor);
	}
	panel_show(panel);
}

void console_apply(const struct display *display, const struct console_choice *choice)
{
	struct panel panel;

	panel_open(&panel, display);
	if (choice->console == NO_CONSOLE)
		detach(&panel);
	else
		attach(&panel, choice->console, font_find(choice->font), choice->to_front);
	close(panel.fd);
}

bool console_is_on(const struct display *display)
{
	struct panel panel;
	bool found = false;

	panel_open(&panel, display);
	for (unsigned int console = 1; console <= MAX_NR_CONSOLES; console++)
		found |= is_mapped_to(&panel, console);
	close(panel.fd);
	return found && fbcon_is_bound();
}

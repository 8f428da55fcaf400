// SPDX-License-Identifier: GPL-2.0-only
/* Puts a pattern on the glass. */

#include <errno.h>
#include <fcntl.h>
#include <linux/kd.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "device/console.h"
#include "device/panel.h"
#include "device/screen.h"
#include "setup/show.h"
#include "setup/undo.h"

#define CLEAR_AND_LIGHT	"\f\033[LD\033[L+"

static const char *old_encoding;
static bool is_initialised;
static int console = -1;

static void show_finish(struct module *module)
{
	if (old_encoding && module->display)
		setting_try(module, "encoding", old_encoding);
	if (console >= 0) {
		ioctl(console, KDSETMODE, KD_TEXT);
		close(console);
		console = -1;
	}
}

/* With no monitor the console takes the panel, and its cursor would blink in the patterns. */
static void hold_console(const struct panel *panel)
{
	int fd, mode;

	if (console >= 0 || !panel_has_console(panel))
		return;
	fd = open(format("/dev/tty%u", vt_active()), O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (!ioctl(fd, KDGETMODE, &mode) && mode == KD_TEXT && !ioctl(fd, KDSETMODE, KD_GRAPHICS))
		console = fd;
	else
		close(fd);
}

void show_start(struct module *module)
{
	is_initialised = false;
	old_encoding = setting_get(module, "encoding");
	undo_or_keep(show_finish, show_finish, module);
	if (old_encoding)
		setting_set(module, "encoding", "utf-8");
}

void show_text(const struct module *module, const char *text)
{
	/* A program may have left the chip driving one line only. */
	const char *start = is_initialised ? "" : INITIALISE;
	int fd = display_open(module->display);

	if (dprintf(fd, "%s" CLEAR_AND_LIGHT "%s", start, text) < 0 || fsync(fd))
		display_fail(module->display, errno);
	is_initialised = true;
	close(fd);
}

struct dots blank_glass(const struct module *module)
{
	const struct display *display = module->display;

	return dots_turn(dots_new(display->width, display->height),
			 -setting_number(module, "rotate"));
}

void show_dots(const struct module *module, struct dots glass)
{
	struct panel panel;

	panel_open(&panel, module->display);
	hold_console(&panel);
	panel.dark = dots_turn(glass, setting_number(module, "rotate")).dark;
	panel_show(&panel);
	close(panel.fd);
}

// SPDX-License-Identifier: GPL-2.0-only
/* Checks whether a program or the console has the panel, and whether it is blanked. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "device/console.h"
#include "device/display.h"
#include "device/panel.h"
#include "device/sysfs.h"
#include "doctor/checks.h"
#include "doctor/report.h"

static void report_master(const struct target *target)
{
	struct holder holder = card_holder(target->display);

	report_problem("a desktop or another KMS program is using it%s.", holder_suffix(holder));
	if (holder.pid) {
		report_advice("stop it. Our udev rules keep desktops away after a reboot.");
		report_command("sudo kill %d", holder.pid);
	} else if (geteuid()) {
		report_advice("have it named:");
		report_command("%s", doctor_command_for(target));
	}
}

static bool is_blanked(const struct display *display)
{
	const char *connector = *find_paths(format("%s/drm/card*/card*-*", display->device));

	return connector && strcmp(sysfs_string(connector, "dpms") ?: "On", "On");
}

/* Returns true if it has reported a problem. */
static bool check_console(const struct display *display)
{
	int fd = open("/dev/tty0", O_RDONLY | O_NOCTTY | O_CLOEXEC);
	bool graphical = vt_is_graphical(fd), blanked = vt_is_blanked(fd);

	if (fd < 0)
		report_note("only root can see whether its console is in graphics mode.");
	close(fd);
	if (graphical ? console_holder(vt_active()).pid : !blanked && !is_blanked(display))
		return false;
	report_problem("its console, tty%u, %s.", vt_active(),
		       graphical ? "was left in graphics mode by a program that has ended" :
				   "is blanked");
	report_advice("wake it:");
	report_command("sudo lcdctl console --device=%s --font=keep", display->name);
	if (atoi(sysfs_string("/sys/module/kernel/parameters", "consoleblank") ?: "0"))
		report_note("it blanks when idle, unless Linux is booted with consoleblank=0.");
	return true;
}

bool check_panel_owner(const struct target *target)
{
	const struct display *display = target->display;
	struct holder holder = framebuffer_holder(display);
	struct panel panel;
	bool taken;

	panel_open(&panel, display);
	taken = ioctl(panel.fd, FBIO_WAITFORVSYNC, &(__u32){ 0 }) && errno == EBUSY;
	if (taken) {
		report_master(target);
	} else if (!(panel_has_console(&panel) && check_console(display)) && is_blanked(display)) {
		report_problem("it is blanked.");
		report_advice("wake it:");
		command_write(format("/sys/class/graphics/%s", display->name), "blank", "0");
	}
	if (holder.pid)
		report_note("a program has its framebuffer open, and may draw over others%s.",
			    holder_suffix(holder));
	close(panel.fd);
	return !taken;
}

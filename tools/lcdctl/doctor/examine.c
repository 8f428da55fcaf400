// SPDX-License-Identifier: GPL-2.0-only
/* Runs the checks on one display, in the order in which its faults can hide each other. */

#include <errno.h>
#include <string.h>

#include "board/devtree.h"
#include "device/sysfs.h"
#include "doctor/checks.h"
#include "doctor/pattern.h"
#include "doctor/report.h"

static const char *heading(const struct target *target)
{
	const struct display *display = target->display;
	const char *text = target->chip->id;

	if (display && display->node)
		text = format("%s: %dx%d, %s", display->name, display->width, display->height,
			      text);
	if (target->device)
		text = format("%s on %s", text, device_location(target->device));
	if (target->node)
		text = format("%s (%s)", text, node_path(target->node));
	return text;
}

/* Returns true if our driver is bound and has started the display. */
static bool check_driver(const struct target *target)
{
	const char *driver;

	if (target->expander && !check_binding(target->expander))
		return false;
	/* A pin conflict explains a failed probe better than the driver's message does. */
	if (!check_pins(target) && !target->display)
		return false;
	if (!check_binding(target))
		return false;
	if (target->display)
		return true;

	driver = basename(link_target(target->device, "driver") ?: "?");
	if (!strcmp(driver, target->chip->driver)) {
		report_problem("its driver is still starting; ask again in a moment.");
		return false;
	}
	report_problem("another driver, %s, has taken it.", driver);
	if (check_driver_exists(target)) {
		report_advice("give it to ours, until the next boot:");
		report_command("sudo modprobe %s", target_module(target));
		command_rebind(target);
	}
	return false;
}

/* Returns why the driver cannot see the display acknowledge, or NULL if it can. */
static const char *ack_unobservable(const struct target *target)
{
	if (!chip_is_on_i2c(target->chip) && !target->expander)
		return "GPIOs carry no answer";
	if (target->display && has_ignore_nak(target) && bus_can_ignore_nak(target))
		return "ignore_nak=on hides its answer";
	return NULL;
}

static void check_running(const struct target *target, bool draw)
{
	const struct display *display = target->display;
	bool drawable;
	int error;

	/* An idle driver sends nothing, so make it initialise the chip and repaint. */
	error = sysfs_try_write(display->settings, "refresh", "1");
	if (error && error != EACCES && error != EPERM && error != EROFS) {
		diagnose_failed_repaint(target, error);
		return;
	}

	check_settings(target);
	drawable = display->node && check_access(target);
	if (drawable && display->features & DISPLAY_GRAPHIC)
		drawable = check_panel_owner(target);

	if (ack_unobservable(target))
		report_note("%s: a loose wire goes unnoticed.", ack_unobservable(target));
	if (draw && drawable && display->features & DISPLAY_TEXT) {
		show_text_pattern(target, error);
	} else if (draw && drawable) {
		show_panel_pattern(target, error);
	} else if (error && !ack_unobservable(target)) {
		report_unchecked("whether it answers, since you may not refresh it. As root:");
		report_command("%s", doctor_command_for(target));
	}
}

bool examine(const struct target *target, bool draw)
{
	report_section(heading(target));
	if (check_driver(target))
		check_running(target, draw);
	return !ack_unobservable(target);
}

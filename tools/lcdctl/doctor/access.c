// SPDX-License-Identifier: GPL-2.0-only
/* Checks the device nodes in /dev, and the user's right to write to them. */

#include <grp.h>
#include <pwd.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "device/sysfs.h"
#include "doctor/checks.h"
#include "doctor/report.h"

#define OUR_NAMES	"/dev/{lcd,lcd[0-9]*,textlcd/*,fb[0-9]*,fb-st7548*}"
#define GROUP_WRITES	0020
#define STRAY		"%s is a regular file, made by a write before the display was there."

static bool is_regular_file(const char *path)
{
	struct stat status;

	return !lstat(path, &status) && S_ISREG(status.st_mode);
}

static void report_wrong_node(const struct target *target, const char *path)
{
	bool present = !access(path, F_OK);

	if (is_regular_file(path))
		report_problem(STRAY, path);
	else
		report_problem("%s is %s.", path, present ? "another device's node" : "missing");
	report_advice("%shave the kernel make the node again, which resets the display:",
		      is_regular_file(path) ? "" : "give a container the node. On the host, ");
	if (present)
		report_command("sudo rm %s", path);
	command_rebind(target);
}

static void report_no_permission(const char *path)
{
	const struct passwd *user = getpwuid(getuid());
	const struct group *video = getgrnam("video");
	struct stat status;

	report_problem("you cannot write to %s (%m).", path);
	report_advice("use sudo, or join the group 'video' and log in again:");
	if (user)
		report_command("sudo usermod -aG video %s", user->pw_name);
	/* Without udev or our rule for it, the node does not belong to the group. */
	if (!stat(path, &status) &&
	    (!video || status.st_gid != video->gr_gid || !(status.st_mode & GROUP_WRITES))) {
		report_command("sudo chgrp video %s", path);
		report_command("sudo chmod g+rw %s", path);
	}
}

static const char *usual_path(const struct display *display)
{
	return format("/dev/%s", display->name);
}

bool check_access(const struct target *target)
{
	const struct display *display = target->display;

	if (!display_has_node(display) || is_regular_file(usual_path(display)))
		report_wrong_node(target, usual_path(display));
	else if (access(display->node, W_OK))
		report_no_permission(display->node);
	else
		return true;
	return false;
}

void check_stray_files(const struct target *targets)
{
	for (char **path = find_paths(OUR_NAMES); *path; path++) {
		const struct target *target = targets;

		while (target &&
		       !(target->display && !strcmp(usual_path(target->display), *path)))
			target = target->next;
		if (target || !is_regular_file(*path))
			continue;
		report_problem(STRAY, *path);
		report_advice("remove it, so that the display can have the name:");
		report_command("sudo rm '%s'", *path);
		if (exists("/run/udev", "control"))
			report_command("sudo udevadm trigger --settle -s textlcd -s graphics");
	}
}

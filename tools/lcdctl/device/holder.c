// SPDX-License-Identifier: GPL-2.0-only
/* Finds in /proc which program has a device open. */

#include <linux/major.h>
#include <string.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "device/display.h"
#include "device/sysfs.h"

#define DRM_MAJOR	226
#define ANY_MINOR	(~0U)

static bool has_open(int pid, unsigned int major_number, unsigned int minor_number)
{
	/* A program can keep a framebuffer mapped after it has closed the file. */
	const char *folders = major_number == FB_MAJOR ? "{fd,map_files}" : "fd";

	for (char **file = find_paths(format("/proc/%d/%s/*", pid, folders)); *file; file++) {
		dev_t number = node_number(*file);

		if (major(number) == major_number &&
		    (minor_number == ANY_MINOR || minor(number) == minor_number))
			return true;
	}
	return false;
}

static bool has_device(int pid, dev_t number)
{
	return number && has_open(pid, major(number), minor(number));
}

static bool draws_on_console(int pid, dev_t console)
{
	const char *status = sysfs_string(format("/proc/%d", pid), "stat") ?: "";
	unsigned int terminal;

	if (sscanf(strrchr(status, ')') ?: "", ") %*c %*d %*d %*d %u", &terminal) != 1)
		return false;
	/* A getty or a shell has its own terminal open, and draws nothing. */
	if (terminal != console && has_device(pid, console))
		return true;
	return (terminal == console || has_open(pid, TTY_MAJOR, 0)) &&
	       (has_open(pid, FB_MAJOR, ANY_MINOR) || has_open(pid, DRM_MAJOR, ANY_MINOR));
}

static struct holder find_holder(bool (*holds)(int pid, dev_t number), dev_t number)
{
	for (char **folder = find_paths("/proc/[0-9]*"); *folder; folder++) {
		struct holder holder = { atoi(basename(*folder)), sysfs_string(*folder, "comm") };

		/* Init and logind only keep copies of what they have handed to a session. */
		if (holder.pid != getpid() && holder.name && !starts_with(holder.name, "systemd") &&
		    holds(holder.pid, number))
			return holder;
	}
	return (struct holder){};
}

struct holder card_holder(const struct display *display)
{
	const char *card = *find_paths(format("%s/drm/card[0-9]*", display->device));

	return find_holder(has_device, card ? sysfs_device_number(card) : 0);
}

struct holder framebuffer_holder(const struct display *display)
{
	return find_holder(has_device, display->number);
}

struct holder console_holder(unsigned int console)
{
	return find_holder(draws_on_console, makedev(TTY_MAJOR, console));
}

const char *holder_suffix(struct holder holder)
{
	return holder.pid ? format(": %s (pid %d)", holder.name, holder.pid) : "";
}

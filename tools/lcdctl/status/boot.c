// SPDX-License-Identifier: GPL-2.0-only
/*
 * Saves the status pages for boot. What this leaves on disk must work with every later release:
 *
 *	/etc/systemd/system/NODE.device.wants/lcdctl-status@NODE.service
 *	/etc/lcdctl/status/LINK.conf
 *
 * NODE is the escaped path of the display's stable link, and LINK is that link's own name.
 */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <spawn.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "config/file.h"
#include "device/sysfs.h"
#include "status/boot.h"
#include "status/target.h"

#define UNIT_PREFIX		"lcdctl-status@"
#define UNIT_SUFFIX		".service"
#define UNIT_FOLDERS		"{/etc,/run,/usr/local/lib,/usr/lib,/lib}/systemd/system"
#define ENABLED_UNITS		"/etc/systemd/system/*.device.wants/" UNIT_PREFIX "*" UNIT_SUFFIX

/* A command in a pages file may hold a password, so only those who use displays can read it. */
#define PAGES_FOLDER		SETTINGS_FOLDER "/status"
#define PAGES_FOLDER_MODE	0750
#define USUAL_UMASK		0022

#define NEEDS_ROOT		"only root may change what starts at boot; use sudo"

#define START_TIMEOUT_MS	20000
#define START_POLL_MS		100

#define SYSTEMCTL(...)	run((const char *const[]){ "systemctl", "--quiet", __VA_ARGS__, NULL })

/* Returns true if the program exists and succeeds. */
static bool run(const char *const *argv)
{
	pid_t child;
	int status;

	return !posix_spawnp(&child, argv[0], NULL, NULL, (char **)argv, environ) &&
	       waitpid(child, &status, 0) == child && !status;
}

static bool systemd_is_running(void)
{
	return exists("/run/systemd", "system");
}

/* Escapes the path as systemd.unit(5) describes. */
static const char *unit_for(const char *node)
{
	const char *name = "";

	for (const unsigned char *c = (const unsigned char *)node + 1; *c; c++) {
		if (*c == '/')
			name = format("%s-", name);
		else if (isascii(*c) && (isalnum(*c) || strchr(":_.", *c)))
			name = format("%s%c", name, *c);
		else
			name = format("%s\\x%02x", name, *c);
	}
	return format(UNIT_PREFIX "%s" UNIT_SUFFIX, name);
}

static bool is_enabled(const char *unit)
{
	for (char **link = find_paths(ENABLED_UNITS); *link; link++)
		if (!strcmp(basename(*link), unit))
			return true;
	return false;
}

/*
 * Returns the link under which the display is saved, or NULL. All its links are tried, because
 * stable_node() may choose another one after a second display has been added.
 */
static const char *saved_node(const struct display *display)
{
	if (is_enabled(unit_for(device_link(display))))
		return device_link(display);
	for (char **node = find_paths("/dev/{textlcd/*,fb-st7548*}"); *node; node++)
		if (display->number && node_number(*node) == display->number &&
		    is_enabled(unit_for(*node)))
			return *node;
	return NULL;
}

/* Returns the link under which the display is saved or would be, or NULL if it has none. */
static const char *node_to_save(const struct display *display)
{
	const char *node = saved_node(display);

	if (node)
		return node;
	return display->node ? stable_node(display) : device_link(display);
}

static const char *pages_path(const char *node)
{
	return format(PAGES_FOLDER "/%s.conf", basename(node));
}

const char *status_saved_pages(const struct display *display)
{
	const char *node = exists(PAGES_FOLDER, ".") ? node_to_save(display) : NULL;

	return node && !access(pages_path(node), F_OK) ? pages_path(node) : NULL;
}

bool status_is_saved(const struct display *display)
{
	return saved_node(display);
}

const char *status_check_system(void)
{
	if (!systemd_is_running())
		return "systemd is not running; have your init system start 'lcdctl status'";
	if (!*find_paths(UNIT_FOLDERS "/" UNIT_PREFIX UNIT_SUFFIX))
		return "the unit " UNIT_PREFIX UNIT_SUFFIX " is missing; install lcdctl again";
	return geteuid() ? NEEDS_ROOT : NULL;
}

static const char *make_pages_folder(void)
{
	const struct group *video = getgrnam("video");
	const char *error;

	if (!video)
		return "the service needs the group 'video', which does not exist";
	error = make_settings_folder();
	if (error)
		return error;
	if (!mkdir(PAGES_FOLDER, PAGES_FOLDER_MODE) && !chown(PAGES_FOLDER, 0, video->gr_gid))
		return NULL;
	return errno == EEXIST ? NULL : format("cannot create %s: %m", PAGES_FOLDER);
}

/* The service must be able to read the file, whatever the user's umask is. */
static const char *write_pages(const char *path, const char *pages)
{
	mode_t mask = umask(USUAL_UMASK);
	const char *error = make_pages_folder();
	struct file file;

	if (!error)
		error = file_read(&file, path);
	if (!error) {
		file.new_text = pages;
		error = files_replace(&file);
	}
	umask(mask);
	return error;
}

/* status_suspend() masks the unit, and systemctl can then neither start nor disable it. */
static void end_suspension(const char *unit)
{
	if (exists("/run/systemd/system", unit))
		SYSTEMCTL("unmask", "--runtime", unit);
}

/* The service claims the display once it has read its pages and opened the node as its own user. */
static bool start_and_check(const struct display *display, const char *unit)
{
	long long start = monotonic_ms();
	int fd = open(display->node, O_WRONLY | O_CLOEXEC);
	bool running = SYSTEMCTL("restart", unit);

	while (running && !is_claimed_since(fd, start)) {
		pause_ms(START_POLL_MS);
		running = ms_until(start + START_TIMEOUT_MS) && SYSTEMCTL("is-active", unit);
	}
	close(fd);
	return running;
}

const char *status_save(const struct display *display, const char *pages)
{
	const char *error = status_check_system(), *node = node_to_save(display), *unit;
	bool was_enabled;

	if (error)
		return error;
	if (!node)
		return format("%s has no link such as %s, so udev's rules for it are missing; %s",
			      display->name, device_link(display), "'lcdctl doctor' says more");
	if (pages) {
		error = write_pages(pages_path(node), pages);
		if (error)
			return error;
	}

	unit = unit_for(node);
	was_enabled = is_enabled(unit);
	end_suspension(unit);
	if (!was_enabled && (!SYSTEMCTL("enable", unit) || !is_enabled(unit)))
		return format("systemctl could not enable %s", unit);
	if (!display->node || start_and_check(display, unit))
		return NULL;

	if (!was_enabled)
		SYSTEMCTL("disable", "--now", unit);
	return format("the service does not start; \"journalctl -u '%s*'\" says why", UNIT_PREFIX);
}

const char *status_unsave(const struct display *display)
{
	const char *node, *unit;

	while ((node = saved_node(display))) {
		unit = unit_for(node);
		if (geteuid())
			return NEEDS_ROOT;
		end_suspension(unit);
		if (!SYSTEMCTL("disable", unit) || is_enabled(unit))
			return format("systemctl could not disable %s", unit);
		if (systemd_is_running() && !SYSTEMCTL("stop", unit))
			return format("systemctl could not stop %s", unit);
	}
	return NULL;
}

const char *status_suspend(const struct display *display)
{
	const char *node = systemd_is_running() ? saved_node(display) : NULL;

	if (!node)
		return NULL;
	SYSTEMCTL("stop", unit_for(node));
	SYSTEMCTL("mask", "--runtime", unit_for(node));
	return unit_for(node);
}

void status_resume(const char *unit)
{
	if (!unit)
		return;
	end_suspension(unit);
	if (is_enabled(unit))
		SYSTEMCTL("start", "--no-block", unit);
}

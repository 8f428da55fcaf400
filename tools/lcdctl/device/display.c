// SPDX-License-Identifier: GPL-2.0-only
/* Finds the displays in sysfs, and opens them. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "device/display.h"
#include "device/sysfs.h"

#define TEXT_DISPLAYS	"/sys/class/textlcd/lcd*"
#define PANELS		"/sys/bus/i2c/drivers/st7548/[0-9]*-*"

static struct display *new_display(const char *device, const char *settings, const char *name)
{
	struct display *display = allocate(1, sizeof(*display));
	const char *driver = link_target(device, "driver");

	display->name = name;
	display->node = format("/dev/%s", name);
	display->device = device;
	display->settings = settings;
	display->driver = driver ? basename(driver) : "?";
	if (exists(settings, "contrast"))
		display->features = DISPLAY_CONTRAST;
	return display;
}

bool display_has_node(const struct display *display)
{
	return display->node && node_number(display->node) == display->number;
}

/*
 * Finds the node by its device number, because a container may have it under any name, and may have
 * another display's node under the usual name.
 */
static void find_node(struct display *display, const char *folder)
{
	display->number = sysfs_device_number(folder);
	if (display_has_node(display))
		return;
	for (char **path = find_paths("/dev/{*,*/*}"); *path; path++) {
		if (node_number(*path) == display->number) {
			display->node = realpath(*path, NULL) ?: *path;
			return;
		}
	}
}

static struct display *new_text_display(const char *folder)
{
	const char *device = link_target(folder, "device") ?: folder;
	struct display *display = new_display(device, folder, basename(folder));

	display->features |= DISPLAY_TEXT;
	display->width = sysfs_number(folder, "columns");
	display->height = sysfs_number(folder, "rows");
	find_node(display, folder);
	return display;
}

static struct display *new_panel(const char *folder)
{
	const char *device = link_target(folder, ".") ?: folder;
	const char *fb = *find_paths(format("%s/graphics/fb*", folder));
	struct display *display = new_display(device, device, basename(fb ?: folder));
	const char *mode = fb ? sysfs_string(fb, "modes") : NULL;

	display->features |= DISPLAY_GRAPHIC;
	/* The size comes from the mode, because virtual_size grows with drm_fbdev_overalloc. */
	if (!mode || sscanf(mode, "%*c:%dx%d", &display->width, &display->height) != 2)
		display->node = NULL;
	else
		find_node(display, fb);
	return display;
}

struct display *display_list(void)
{
	struct display *first = NULL, **last = &first;

	for (char **path = find_paths(TEXT_DISPLAYS); *path; path++, last = &(*last)->next)
		*last = new_text_display(*path);
	for (char **path = find_paths(PANELS); *path; path++, last = &(*last)->next)
		*last = new_panel(*path);
	return first;
}

const struct display *display_at(const char *device)
{
	const char *folder = link_target(device, ".");
	const struct display *display = folder ? display_list() : NULL;

	while (display && strcmp(display->device, folder))
		display = display->next;
	return display;
}

static bool has_name(const struct display *display, const char *name)
{
	return !strcmp(name, display->name) || !strcmp(name, display->driver) ||
	       !strcmp(name, basename(display->device)) ||
	       (display->node && !strcmp(name, display->node));
}

const struct display *display_named(const char *name)
{
	/* The name may be that of a node or of one of udev's links, with or without /dev. */
	const char *path = name[0] == '/' ? name : format("/dev/%s", name), *names = NULL;
	struct display *displays = display_list(), *display;
	dev_t number = node_number(path);

	for (display = displays; number && display; display = display->next) {
		if (display->number == number) {
			display->node = realpath(path, NULL) ?: path;
			return display;
		}
	}
	for (display = displays; display; display = display->next) {
		if (has_name(display, name))
			return display;
		names = names ? format("%s, %s", names, display->name) : display->name;
	}
	if (!names)
		fail("no display '%s', nor any other; 'lcdctl doctor' says why", name);
	fail("no display '%s'; choose from %s", name, names);
}

/*
 * Prefers a display that has a node, because a container sees every display in sysfs but has nodes
 * for only some.
 */
static const struct display *first_with(enum display_feature feature)
{
	const struct display *first = NULL;

	for (const struct display *display = display_list(); display; display = display->next) {
		if (!(display->features & feature))
			continue;
		/* If a plain file has taken the node's place, opening it will report that. */
		if (!display->node || display_has_node(display) ||
		    (!access(display->node, F_OK) && !node_number(display->node)))
			return display;
		first = first ?: display;
	}
	return first;
}

const struct display *display_choose(const char *name, enum display_feature feature)
{
	static const char *const kinds[] = {
		[DISPLAY_TEXT] = "text display",
		[DISPLAY_GRAPHIC] = "graphic panel",
		[DISPLAY_TEXT | DISPLAY_GRAPHIC] = "display",
		[DISPLAY_CONTRAST] = "display with a contrast setting",
	};
	const struct display *display = name ? display_named(name) : first_with(feature);

	if (name && !(display->features & feature))
		fail("%s is not a %s%s", name, kinds[feature],
		     feature == DISPLAY_CONTRAST ? ": turn the potentiometer on the module" : "");
	if (!display)
		fail("no %s found; 'lcdctl doctor' says why", kinds[feature]);
	return display;
}

bool display_takes_raw_codes(const struct display *display)
{
	return !strcmp(sysfs_string(display->settings, "encoding") ?: "", "raw");
}

const char *device_location(const char *device)
{
	unsigned int bus, address;
	char extra;

	if (sscanf(basename(device), "%u-%x%c", &bus, &address, &extra) == 2)
		return format("i2c-%u 0x%02x", bus, address);
	return "GPIO";
}

int display_open(const struct display *display)
{
	int fd;

	if (!display->node)
		fail("%s has no framebuffer; 'lcdctl doctor' says why", display->name);
	if (!display_has_node(display))
		fail("%s is %s; 'lcdctl doctor' says how to fix that", display->node,
		     access(display->node, F_OK) ? "missing" : "not the display's device node");
	fd = open(display->node, O_WRONLY | O_CLOEXEC);
	if (fd < 0 && errno == EACCES)
		fail("%s: permission denied; join the group 'video' and log in again, or use sudo",
		     display->node);
	if (fd < 0)
		err(EXIT_FAILURE, "%s", display->node);
	return fd;
}

void display_fail(const struct display *display, int error)
{
	if (error == ENODEV)
		fail("%s is gone: its driver was unbound", display->name);
	if (error == EBUSY)
		fail("a desktop or another KMS program is using %s%s", display->name,
		     holder_suffix(card_holder(display)));
	fail("%s does not answer (%s); check its wiring, or run 'lcdctl doctor'",
	     display->name, strerror(error));
}

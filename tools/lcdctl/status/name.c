// SPDX-License-Identifier: GPL-2.0-only
/* Chooses among the links that 72-bolymin-lcd.rules makes for a display. */

#include <string.h>

#include "board/devtree.h"
#include "device/sysfs.h"
#include "status/target.h"

#define TEXT_LINKS	"/dev/textlcd/"
#define PANEL_LINK	"/dev/fb-st7548"

const char *device_link(const struct display *display)
{
	const char *prefix = display->features & DISPLAY_TEXT ? TEXT_LINKS : PANEL_LINK "-";

	return format("%s%s", prefix, basename(display->device));
}

/* Returns the link that says what the display is and not where, or NULL. Displays may share it. */
static const char *label_link(const struct display *display)
{
	const char *label;

	if (display->features & DISPLAY_GRAPHIC)
		return PANEL_LINK;
	label = node_string(device_node(display->device), "label");
	if (label && !strcmp(label, "lcd-pcf8574"))
		label = format("lcd-%s", strrchr(display->device, '-') + strlen("-00"));
	return label ? format(TEXT_LINKS "%s", label) : NULL;
}

static bool shares_label_link(const struct display *display)
{
	for (const struct display *other = display_list(); other; other = other->next)
		if (strcmp(other->device, display->device) &&
		    !strcmp(label_link(other) ?: "", label_link(display)))
			return true;
	return false;
}

/* An I2C device is named after its bus's number, which only an alias keeps from changing. */
static bool device_name_may_change(const struct display *display)
{
	unsigned int bus;

	return sscanf(device_location(display->device), "i2c-%u", &bus) == 1 &&
	       !exists(DEVTREE_ROOT "/aliases", format("i2c%u", bus));
}

static bool leads_to(const char *link, const struct display *display)
{
	return link && display->number && node_number(link) == display->number;
}

const char *stable_node(const struct display *display)
{
	if (device_name_may_change(display) && leads_to(label_link(display), display) &&
	    !shares_label_link(display))
		return label_link(display);
	return leads_to(device_link(display), display) ? device_link(display) : NULL;
}

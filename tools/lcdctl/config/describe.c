// SPDX-License-Identifier: GPL-2.0-only
/* Describes a running display as the parameters of its overlay. */

#include <string.h>

#include "board/devtree.h"
#include "board/gpio.h"
#include "config/save.h"
#include "device/controls.h"
#include "device/sysfs.h"

#define NAMED_BUSES	7
#define PCF2116_ROWS	4

static void describe_bus(struct overlay *overlay, const char *bus)
{
	if (!strcmp(node_named("i2c1") ?: "", bus))
		return;
	for (int number = 0; number < NAMED_BUSES; number++) {
		const char *alias = format("i2c%d", number);

		if (!strcmp(node_string(DEVTREE_ROOT "/aliases", alias) ?: "", node_path(bus))) {
			overlay_set(overlay, alias, "");
			return;
		}
	}
	overlay_set(overlay, "i2c-path", node_path(bus));
}

/* Returns false if the chip's overlay did not make @node. */
static bool describe_instance(struct overlay *overlay, const struct chip *chip, const char *node)
{
	const char *first = format("/%s", chip->node_name), *path = node_path(node);
	unsigned int instance;

	if (!starts_with(path, first))
		return false;
	if (sscanf(path + strlen(first), "-%u", &instance) == 1)
		overlay_set_number(overlay, "instance", instance);
	return true;
}

bool describe_place(struct overlay *overlay, const struct chip *chip, const char *node,
		    const char *device)
{
	unsigned int address = node_cell(node, "reg", 0, 0);
	const char *bus;

	*overlay = (struct overlay){ chip->overlay, NULL };
	if (!chip_is_on_i2c(chip))
		return !node || describe_instance(overlay, chip, node);

	if (!node && (!device || sscanf(basename(device), "%*u-%x", &address) != 1))
		return false;
	if (address != chip->address)
		overlay_set_number(overlay, "addr", address);
	bus = node ? node_parent(node) : device_node(node_parent(device));
	if (bus)
		describe_bus(overlay, bus);
	return bus;
}

static const char *read_setting(const struct display *display, const char *name)
{
	const char *value;

	if (!strcmp(name, "display_width"))
		return format("%d", display->width);
	if (!strcmp(name, "display_height"))
		return format("%d", display->height);
	if (!strcmp(name, "rom"))
		return sysfs_string(display->settings, "character_rom");
	if (!strcmp(name, "vop_uv"))
		return format("%ld", (BASE_MILLIVOLTS + STEP_MILLIVOLTS *
				      sysfs_number(display->settings, "contrast")) * 1000);

	value = sysfs_string(display->device, name);
	if (!value)
		value = sysfs_string(display->settings, name);
	/* sysfs gives this address in decimal. */
	if (value && !strcmp(name, "light") && atoi(value))
		return format("0x%02x", atoi(value));
	return value;
}

/* The overlay must be given the addresses of all rows, or of none. */
static void describe_rows(struct overlay *overlay, const struct display *display)
{
	long stride = display->height > 2 ? 0x20 : 0x40, addresses[PCF2116_ROWS];
	bool usual = true;

	for (int row = 0; row < display->height && row < PCF2116_ROWS; row++) {
		addresses[row] = sysfs_number(display->device, format("row%d_addr", row + 1));
		usual &= addresses[row] == row * stride;
	}
	for (int row = 0; row < PCF2116_ROWS; row++)
		overlay_set(overlay, format("row%d_addr", row + 1),
			    usual || row >= display->height ? NULL :
			    format("0x%02lx", addresses[row]));
}

void describe_settings(struct overlay *overlay, const struct display *display)
{
	struct overlay defaults = {};

	overlay_set_list(&defaults, chip_of_overlay(overlay->name)->defaults);
	/* The default follower ratio is different while the booster is on. */
	if (!strcmp(read_setting(display, "booster") ?: "", "1"))
		overlay_set(&defaults, "follower_ratio", "4");

	for (const struct setting *setting = defaults.settings; setting; setting = setting->next) {
		const char *value = read_setting(display, setting->name);

		if (value)
			overlay_set(overlay, setting->name,
				    strcmp(value, setting->value) ? value : NULL);
	}
	if (exists(display->device, "row1_addr"))
		describe_rows(overlay, display);
	/* pin_en2 sets a size of its own, so the real one is always given, and after it. */
	if (has_second_enable(display->device)) {
		overlay_set_last(overlay, "display_width", format("%d", display->width));
		overlay_set_last(overlay, "display_height", format("%d", display->height));
	}
}

void describe_contrast(struct overlay *overlay, const struct display *display)
{
	const char *name = display->features & DISPLAY_GRAPHIC ? "vop_uv" : "contrast";

	overlay_set(overlay, name, read_setting(display, name));
}

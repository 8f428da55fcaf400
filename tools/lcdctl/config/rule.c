// SPDX-License-Identifier: GPL-2.0-only
/* Saves a display's settings as a udev rule, where config.txt cannot describe it. */

#include <ctype.h>
#include <string.h>

#include "board/devtree.h"
#include "board/gpio.h"
#include "config/file.h"
#include "config/save.h"
#include "device/chip.h"
#include "device/sysfs.h"

/* The rule writes these in order, because a new size resets the settings that depend on it. */
static const char *const text_attributes[] = { "size", "character_rom" };
static const char *const device_attributes[] = {
	"pin_en2", "pins", "oled", "bl_active_low", "single_byte", "split_line", "min_osc_hz",
	"split_gap", "row_addresses",
};

/*
 * Returns the name of the USB port or the controller that the display's adapter belongs to, or
 * NULL. A rule matches on that, because bus numbers change from boot to boot.
 */
static const char *stable_ancestor(const struct display *display)
{
	const char *adapter = node_parent(display->device), *folder;

	for (folder = adapter; strcmp(folder, "/"); folder = node_parent(folder))
		if (exists(folder, "idVendor"))
			return basename(folder);
	for (folder = adapter; exists(folder, "new_device");)
		folder = node_parent(folder);
	return exists(folder, "subsystem") ? basename(folder) : NULL;
}

/* Returns a pattern for the adapter's name, without the numbers that USB gives it. */
static const char *adapter_pattern(const struct display *display)
{
	char *name = sysfs_string(node_parent(display->device), "name") ?: format("*");
	char *numbers = strstr(name, " bus 0");

	if (!numbers)
		numbers = strstr(name, " hidraw");

	for (char *special = name; (special = strpbrk(special, "\"\\|[]"));)
		*special = '?';
	return numbers ? format("%.*s*", (int)(numbers - name), name) : name;
}

static const char *address_of(const struct display *display)
{
	return strchr(basename(display->device), '-') + strlen("-00");
}

static const char *path_for_name(const char *name)
{
	char *plain = format("%s", name);

	for (char *byte = plain; *byte; byte++)
		if (!isalnum((unsigned char)*byte))
			*byte = '-';
	return format(RULES_FOLDER "/73-bolymin-lcd-%s.rules", plain);
}

/* Returns the path of the rule that matches a display by its node. */
static const char *path_for_node(const char *node)
{
	return path_for_name(node_path(node) + strlen("/"));
}

/* Returns the path of the rule that matches a display by its adapter and address. */
static const char *path_for_address(const struct display *display)
{
	return path_for_name(format("%s-%s-%s", stable_ancestor(display) ?: "i2c",
				    adapter_pattern(display), address_of(display)));
}

const char *rule_path(const struct display *display)
{
	const char *node = device_node(display->device);

	return node ? path_for_node(node) : path_for_address(display);
}

static void add_if_present(struct file **list, const char *path)
{
	struct file *file = allocate(1, sizeof(*file));

	while (*list && !file_is_at(*list, path))
		list = &(*list)->next;
	if (!*list && !file_read(file, path) && file->text)
		*list = file;
}

/* Returns the node that one of our overlays makes for @place, or NULL if its bus is unknown. */
static const char *node_for_place(const struct overlay *place)
{
	const struct chip *chip = chip_of_overlay(place->name);
	long instance = overlay_number(place, "instance", 1);
	const char *bus = node_named(overlay_bus(place));

	if (!chip_is_on_i2c(chip) && instance == 1)
		return format(DEVTREE_ROOT "/%s", chip->node_name);
	if (!chip_is_on_i2c(chip))
		return format(DEVTREE_ROOT "/%s-%ld", chip->node_name, instance);
	if (!bus)
		return NULL;
	return format("%s/%s@%lx", bus, chip->node_name,
		      overlay_number(place, "addr", chip->address));
}

struct file *rules_find(const struct display *display, const struct overlay *place)
{
	const char *node = place ? node_for_place(place) : NULL;
	struct file *rules = NULL;

	if (node)
		add_if_present(&rules, path_for_node(node));
	if (!display)
		return rules;
	add_if_present(&rules, rule_path(display));
	if (exists(node_parent(display->device), "new_device"))
		add_if_present(&rules, path_for_address(display));
	return rules;
}

static void print_value(FILE *rule, const char *folder, const char *prefix, const char *name)
{
	const char *value = sysfs_string(folder, name);

	if (value)
		fprintf(rule, "ATTR{%s%s}=\"%s\"\n", prefix, name, value);
}

static void print_new_device(FILE *rule, const struct display *display)
{
	const char *id = sysfs_string(display->device, "name"), *name = adapter_pattern(display);

	fputs("SUBSYSTEM!=\"i2c\", GOTO=\"end\"\n", rule);
	if (stable_ancestor(display))
		fprintf(rule, "KERNELS==\"%s\", GOTO=\"bus\"\nGOTO=\"end\"\nLABEL=\"bus\"\n",
			stable_ancestor(display));
	fprintf(rule, "ACTION==\"add\", ATTR{name}==\"%s\", ATTR{new_device}=\"%s 0x%s\"\n",
		name, id, address_of(display));
	fprintf(rule, "ACTION==\"bind\", KERNEL==\"*-00%s\", ATTRS{name}==\"%s\", GOTO=\"set\"\n",
		address_of(display), name);
}

/* A driver that was bound before udev started is announced with "add". */
static void print_node_match(FILE *rule, const char *node)
{
	fprintf(rule, "ACTION==\"add|bind\", DRIVER==\"?*\", ENV{OF_FULLNAME}==\"%s\", %s\n",
		node_path(node), "GOTO=\"set\"");
}

const char *rule_text(const struct display *display)
{
	const char *prefix = display->features & DISPLAY_TEXT ? "textlcd/*/" : "";
	const char *const *own_attribute = chip_of_device(display->device)->own_attributes;
	const char *node = device_node(display->device);
	struct text text;
	FILE *rule;

	text_open(&text);
	rule = text.stream;
	fputs("# Written by lcdctl. Remove this file to forget these settings.\n", rule);
	if (node)
		print_node_match(rule, node);
	else
		print_new_device(rule, display);
	fputs("GOTO=\"end\"\nLABEL=\"set\"\n", rule);

	/* A 40x4's size is refused until it has its second enable line. */
	if (has_second_enable(display->device)) {
		print_value(rule, display->device, "", "pins");
		print_value(rule, display->device, "", "pin_en2");
	}
	for (size_t i = 0; i < ARRAY_SIZE(text_attributes); i++)
		print_value(rule, display->settings, prefix, text_attributes[i]);
	for (size_t i = 0; i < ARRAY_SIZE(device_attributes); i++)
		print_value(rule, display->device, "", device_attributes[i]);
	for (; own_attribute && *own_attribute; own_attribute++)
		print_value(rule, display->device, "", *own_attribute);
	print_value(rule, display->device, "", "invert");
	print_value(rule, display->settings, prefix, "contrast");
	fputs("LABEL=\"end\"\n", rule);
	return text_close(&text);
}

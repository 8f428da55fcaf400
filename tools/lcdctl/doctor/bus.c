// SPDX-License-Identifier: GPL-2.0-only
/* Explains a missing I2C bus, and an address that a display cannot have. */

#include <string.h>

#include "board/board.h"
#include "board/devtree.h"
#include "board/gpio.h"
#include "device/sysfs.h"
#include "doctor/checks.h"
#include "doctor/report.h"

/* The first number that no controller of a Raspberry Pi's header has */
#define FIRST_SOFTWARE_BUS	7
#define I2C1_SDA		2
#define I2C1_SCL		3

/* i2c-gpio's delay is half of the clock's period. The overlay's default of 2 us gives 250 kHz. */
unsigned int software_bus_delay_us(const struct chip *chip)
{
	return howmany(US_PER_SECOND, 2 * chip->max_hz);
}

static void advise_bus_node(const struct target *target, const char *what, const char *list)
{
	report_advice("%s move SDA and SCL to two free GPIOs, with pull-ups. %s %s", what,
		      "In the device tree, put the display under a new node that has sda-gpios,",
		      "scl-gpios and this, and reboot:");
	report_config_lines(format("compatible = \"i2c-gpio\";\ni2c-gpio,delay-us = <%u>;",
				   software_bus_delay_us(target->chip)));
	advise_parameters(target, "with it,", list);
}

static const char *software_bus_path(int bus)
{
	return format("/i2c@%x", bus);
}

static bool config_makes_software_bus(const struct config *config, int bus)
{
	for (const struct config_entry *entry = config->entries; entry; entry = entry->next)
		if (entry->line->filter.verdict != DOES_NOT_APPLY &&
		    entry_software_bus(entry) == bus)
			return true;
	return false;
}

/* True if config.txt moves the display to this software bus. */
static bool is_moved_to(const struct target *target, int bus)
{
	struct overlay moved = { target->place.name, NULL };

	if (!moved.name)
		return false;
	overlay_merge(&moved, &target->place);
	overlay_set_last(&moved, "i2c-path", software_bus_path(bus));
	return config_find(target->config, &moved, APPLIES);
}

static void advise_bus_overlay(const struct target *target, const char *what, const char *list)
{
	const char *pins;
	int sda, scl, bus;

	for (bus = FIRST_SOFTWARE_BUS; ; bus++) {
		if (node_named(software_bus_path(bus)) || node_named(format("i2c%d", bus)))
			continue;
		if (!config_makes_software_bus(target->config, bus))
			break;
		if (is_moved_to(target, bus)) {
			report_note("config.txt moves it to a software bus already. Reboot.");
			return;
		}
	}
	list = format("%s%si2c-path=%s", list, *list ? "," : "", software_bus_path(bus));

	sda = take_free_gpio();
	scl = take_free_gpio();
	if (scl < 0) {
		report_note("no two GPIOs are free for an i2c-gpio bus.");
		return;
	}
	pins = format("i2c_gpio_sda=%d,i2c_gpio_scl=%d", sda, scl);
	advise_parameters(target, format("%s move SDA to %s and SCL to %s, with pull-ups,", what,
					 header_describe(sda), header_describe(scl)), list);
	advise_line_before(target, "with it,",
			   format("dtoverlay=i2c-gpio,bus=%d,%s,i2c_gpio_delay_us=%u", bus, pins,
				  software_bus_delay_us(target->chip)));
}

void advise_software_bus(const struct target *target, const char *what, const char *list)
{
	if (target->config)
		advise_bus_overlay(target, what, list);
	else
		advise_bus_node(target, what, list);
}

/* Returns false for a chip that has only one address. */
static bool advise_next_address(const struct target *target)
{
	const char *others = target->chip->address_hint;
	const char *addresses = target->chip->addresses;
	const char *next = strchr(addresses, node_cell(target->node, "reg", 0, 0));
	unsigned int address = next && *next && next[1] ? next[1] : addresses[0];

	if (others && target->node)
		advise_parameters(target, format("it can have %s. For the next one,", others),
				  format("addr=0x%02x", address));
	return others;
}

/* Some chips with one address share their overlay with a chip that has others. */
static void advise_address_of_relative(const struct target *target)
{
	for (const struct chip *other = target->chip + 1; other->name && target->node; other++)
		if (chip_is_like(other, target->chip) &&
		    !chip_can_be_at(other, node_cell(target->node, "reg", 0, 0)))
			advise_parameters(target, format("if it is an %s,", other->summary),
					  format("addr=0x%02x", other->other_usual_address));
}

void advise_searching(const struct target *target, const char *what)
{
	report_advice("%s look for it at its other addresses and on other buses:", what);
	report_command("%s", search_command_for(target->chip));
	if (!advise_next_address(target))
		advise_address_of_relative(target);
}

void report_no_address(const struct target *target, const char *adapter)
{
	const char *other = format("%s/%s-%04x", adapter, basename(adapter) + strlen("i2c-"),
				   node_cell(target->node, "reg", 0, 0));
	const char *compatible = node_string(device_node(other), "compatible");
	const struct config_entry *found = NULL;

	if (!exists(other, "name")) {
		report_problem("the kernel refused its address, %s.", device_location(other));
		advise_searching(target, "with no reboot,");
		return;
	}
	report_problem("%s is taken by the device '%s'.", device_location(other),
		       sysfs_string(other, "name"));
	if (target->config && compatible)
		found = config_find_compatible(target->config, compatible);
	if (found)
		advise_removing(target->config, found, "if that device is not there,");
	if (!advise_next_address(target))
		advise_software_bus(target, "for a bus of its own,", "");
}

/*
 * The buses that "dtoverlay=i2cN" brings to the header. On a Pi 5 the firmware takes i2cN-pi5 for
 * that name. Older models have no such overlay, and their i2c2 belongs to HDMI.
 */
static bool has_bus_overlay(const char *name)
{
	const char *filters = board_running()->filters;

	if (filters && strstr(filters, "[pi4]"))
		return matches_pattern("^i2c[3-6]$", name);
	if (filters && strstr(filters, "[pi5]"))
		return matches_pattern("^i2c[23]$", name);
	return false;
}

void report_no_bus(const struct target *target, const char *bus)
{
	const char *name = node_name(bus), *device = node_device(bus);
	bool enabled = node_is_enabled(bus);

	report_problem("its I2C bus, %s, %s.", name, enabled ? "has no driver" : "is disabled");
	if (device && !exists(device, "driver")) {
		report_advice("load the module for that bus:");
		command_load_driver(device);
	} else if (!target->config) {
		if (enabled)
			report_note("the kernel made no I2C adapter from that node.");
		else
			advise_properties(bus, "", "status = \"okay\";");
	} else if (!strcmp(name, "i2c0")) {
		advise_lines_at_end(target->config, "", "dtparam=i2c_vc=on");
	} else if (!strcmp(name, "i2c1")) {
		advise_lines_at_end(target->config, "", "dtparam=i2c_arm=on");
	} else if (has_bus_overlay(name)) {
		advise_lines_at_end(target->config, "", format("dtoverlay=%s", name));
	} else {
		advise_parameters(target, format("move SDA to %s and SCL to %s,",
						 header_describe(I2C1_SDA),
						 header_describe(I2C1_SCL)), "i2c1");
	}
}

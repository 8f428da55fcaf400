// SPDX-License-Identifier: GPL-2.0-only
/* Findings about a bus that is missing, and about an address that a display cannot have. */

#include <string.h>

#include "board/board.h"
#include "board/devtree.h"
#include "board/pins.h"
#include "device/sysfs.h"
#include "doctor/advice.h"
#include "doctor/bus.h"
#include "doctor/gpio.h"
#include "doctor/report.h"

/* The first number that no controller of a Raspberry Pi's header has */
#define FIRST_SOFTWARE_BUS	7
#define I2C1_SDA		2
#define I2C1_SCL		3

/* i2c-gpio takes half of its clock's period. Its overlay's default of 2 us gives 250 kHz. */
unsigned int software_bus_delay_us(const struct chip *chip)
{
	return howmany(US_PER_SECOND, 2 * chip->max_hz);
}

static void advise_bus_node(const struct patient *patient, const char *what, const char *list)
{
	report_advice("%s move SDA and SCL to two free GPIOs, with pull-ups. %s %s", what,
		      "In the device tree, put the display under a new node that has sda-gpios,",
		      "scl-gpios and this, and reboot:");
	report_config_lines(format("compatible = \"i2c-gpio\";\ni2c-gpio,delay-us = <%u>;",
				   software_bus_delay_us(patient->chip)));
	advise_parameters(patient, "with it,", list);
}

static void advise_bus_overlay(const struct patient *patient, const char *what, const char *list)
{
	int sda = take_free_gpio(), scl = take_free_gpio(), bus = FIRST_SOFTWARE_BUS;
	const char *pins = format("i2c_gpio_sda=%d,i2c_gpio_scl=%d", sda, scl);

	if (scl < 0) {
		report_note("no two GPIOs are free for an i2c-gpio bus.");
		return;
	}
	while (node_named(format("/i2c@%x", bus)) || node_named(format("i2c%d", bus)))
		bus++;

	advise_parameters(patient, format("%s move SDA to %s and SCL to %s, with pull-ups,", what,
					  header_describe(sda), header_describe(scl)),
			  format("%s%si2c-path=/i2c@%x", list, *list ? "," : "", bus));
	advise_line_before(patient, "with it,",
			   format("dtoverlay=i2c-gpio,bus=%d,%s,i2c_gpio_delay_us=%u", bus, pins,
				  software_bus_delay_us(patient->chip)));
}

void advise_software_bus(const struct patient *patient, const char *what, const char *list)
{
	if (patient->config)
		advise_bus_overlay(patient, what, list);
	else
		advise_bus_node(patient, what, list);
}

/* Returns false for a chip that has only one address. */
static bool advise_next_address(const struct patient *patient)
{
	const char *others = patient_hint(patient)->addresses;
	const char *addresses = patient->chip->addresses;
	const char *next = strchr(addresses, node_cell(patient->node, "reg", 0, 0));

	if (others && patient->node)
		advise_parameters(patient, format("it can have %s. For the next one,", others),
				  format("addr=0x%02x", next && *next && next[1] ? next[1] :
					 addresses[0]));
	return others;
}

void advise_searching(const struct patient *patient, const char *what)
{
	report_advice("%s look for it at its other addresses and on other buses:", what);
	report_command("%s", search_command_for(patient->chip));
	advise_next_address(patient);
}

void report_no_address(const struct patient *patient, const char *adapter)
{
	const char *rival = format("%s/%s-%04x", adapter, basename(adapter) + strlen("i2c-"),
				   node_cell(patient->node, "reg", 0, 0));
	const char *compatible = node_string(device_node(rival), "compatible");
	const struct config_entry *maker = NULL;

	if (!exists(rival, "name")) {
		report_problem("the kernel refused its address, %s.", device_location(rival));
		advise_searching(patient, "with no reboot,");
		return;
	}
	report_problem("%s is taken by the device '%s'.", device_location(rival),
		       sysfs_string(rival, "name"));
	if (patient->config && compatible)
		maker = config_find_maker(patient->config, compatible);
	if (maker)
		advise_removing(patient->config, maker, "if that device is not there,");
	if (!advise_next_address(patient))
		advise_software_bus(patient, "for a bus of its own,", "");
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

void report_no_bus(const struct patient *patient, const char *bus)
{
	const char *name = node_name(bus), *device = node_device(bus);
	bool enabled = node_is_enabled(bus);

	report_problem("its I2C bus, %s, %s.", name, enabled ? "has no driver" : "is disabled");
	if (device && !exists(device, "driver")) {
		report_advice("load the module for that bus:");
		command_load_driver(device);
	} else if (!patient->config) {
		if (enabled)
			report_note("the kernel made no I2C adapter from that node.");
		else
			advise_properties(bus, "", "status = \"okay\";");
	} else if (!strcmp(name, "i2c0")) {
		advise_lines_at_end(patient->config, "", "dtparam=i2c_vc=on");
	} else if (!strcmp(name, "i2c1")) {
		advise_lines_at_end(patient->config, "", "dtparam=i2c_arm=on");
	} else if (has_bus_overlay(name)) {
		advise_lines_at_end(patient->config, "", format("dtoverlay=%s", name));
	} else {
		advise_parameters(patient, format("move SDA to %s and SCL to %s,",
						  header_describe(I2C1_SDA),
						  header_describe(I2C1_SCL)), "i2c1");
	}
}

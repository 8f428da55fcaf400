// SPDX-License-Identifier: GPL-2.0-only
/* Findings about a bus that is missing, and about an address that a display cannot have. */

#include <string.h>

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
#define US_PER_SECOND		1000000

/* i2c-gpio takes half of its clock's period. Its overlay's default of 2 us gives 250 kHz. */
static unsigned int software_bus_delay_us(const struct chip *chip)
{
	return howmany(US_PER_SECOND, 2 * chip->max_hz);
}

void advise_software_bus(const struct patient *patient, const char *what, const char *list)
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
		advise_removing(maker, "if that device is not there,");
	if (!advise_next_address(patient))
		advise_software_bus(patient, "for a bus of its own,", "");
}

void report_no_bus(const struct patient *patient, const char *bus)
{
	const char *name = node_name(bus), *device = node_device(bus);
	bool enabled = node_is_enabled(bus);

	report_problem("its I2C bus, %s, %s.", name, enabled ? "has no driver" : "is disabled");
	if (device && !exists(device, "driver")) {
		report_advice("load the module for that bus:");
		command_load_driver(device);
	} else if (!strcmp(name, "i2c0")) {
		advise_lines_at_end(patient->config, "", "dtparam=i2c_vc=on");
	} else if (!strcmp(name, "i2c1")) {
		advise_lines_at_end(patient->config, "", "dtparam=i2c_arm=on");
	} else if (starts_with(name, "i2c")) {
		advise_lines_at_end(patient->config, "", format("dtoverlay=%s", name));
	} else {
		advise_parameters(patient, format("move SDA to %s and SCL to %s,",
						  header_describe(I2C1_SDA),
						  header_describe(I2C1_SCL)), "i2c1");
	}
}

// SPDX-License-Identifier: GPL-2.0-only
/* Findings about a bus that is missing, and about a chip that cannot be reached on it. */

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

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

static const char *wiring_checks(const struct patient *patient)
{
	const char *hint = patient_hint(patient->expander ?: patient)->wiring;

	return hint ? format("check the supply, ground, SDA and SCL. %s Then", hint) :
		      "check its wires. Then";
}

static bool bus_can_ignore_nak(const struct patient *patient)
{
	int fd = open(format("/dev/%s", basename(node_parent(patient->device))),
		      O_RDONLY | O_CLOEXEC);
	unsigned long functions = 0;

	if (fd < 0)
		return node_is_compatible(node_parent(patient->node), "i2c-gpio");
	ioctl(fd, I2C_FUNCS, &functions);
	close(fd);
	return functions & I2C_FUNC_PROTOCOL_MANGLING;
}

void advise_software_bus(const struct patient *patient, const char *what, const char *list)
{
	int sda = take_free_gpio(), scl = take_free_gpio(), bus = FIRST_SOFTWARE_BUS;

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
			   format("dtoverlay=i2c-gpio,bus=%d,i2c_gpio_sda=%d,i2c_gpio_scl=%d",
				  bus, sda, scl));
}

void advise_ignoring_nak(const struct patient *patient, const char *what)
{
	if (bus_can_ignore_nak(patient))
		advise_parameters(patient, what, "ignore_nak=on");
	else
		advise_software_bus(patient, what, "ignore_nak=on");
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

static void advise_searching(const struct patient *patient, const char *what)
{
	report_advice("%s look for it at its other addresses and on other buses:", what);
	report_command("%s", search_command_for(patient->chip));
	advise_next_address(patient);
}

void report_no_answer(const struct patient *patient)
{
	report_problem("nothing answers at %s.", device_location(patient->device));
	advise_searching(patient, wiring_checks(patient));
	if (patient->node && patient_hint(patient)->ignore_nak)
		advise_ignoring_nak(patient, "if the chip acknowledges too weakly to be heard,");
}

void diagnose_silence(const struct patient *patient, int error)
{
	report_problem("it does not answer now (%s).", strerror(error));
	report_advice("%s have it repainted:", wiring_checks(patient));
	report_command("%s", doctor_command_for(patient));
	/* Such a display may never have answered. */
	if (node_has(patient->node, "hotplug"))
		advise_searching(patient, "if it has never worked,");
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

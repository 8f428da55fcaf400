// SPDX-License-Identifier: GPL-2.0-only
/* Says why no driver is bound to a display, from the device tree, sysfs and the log alone. */

#include <errno.h>
#include <string.h>

#include "board/devtree.h"
#include "device/sysfs.h"
#include "doctor/advice.h"
#include "doctor/binding.h"
#include "doctor/bus.h"
#include "doctor/gpio.h"
#include "doctor/klog.h"
#include "doctor/module.h"
#include "doctor/nak.h"
#include "doctor/report.h"
#include "doctor/silence.h"
#include "doctor/speed.h"
#include "doctor/supplier.h"

static void advise_overlay(const struct patient *patient)
{
	report_advice("let our overlay describe it instead:");
	report_command("%s", setup_command_for(patient));
}

static void explain_missing_device(const struct patient *patient)
{
	const char *bus = node_parent(patient->node), *adapter = node_adapter(bus);

	if (!node_is_enabled(patient->node)) {
		report_problem("its node is disabled in the device tree.");
		if (patient->config)
			advise_overlay(patient);
		else
			advise_properties(patient->node, "", "status = \"okay\";");
	} else if (!patient->chip->max_hz) {
		report_problem("the kernel made no device from its node, %s.",
			       "which belongs at the root of the device tree");
		if (patient->config)
			advise_overlay(patient);
	} else if (adapter) {
		report_no_address(patient, adapter);
	} else {
		report_no_bus(patient, bus);
	}
}

/* @words is as "rom=NAME" or "pin_d4=N to pin_d7=N". */
static void add_names(struct overlay *names, const char *words)
{
	const char *last = strrchr(words, ' ');
	char *name = format("%.*s", (int)strcspn(words, "="), words);
	size_t digit = strcspn(name, "0123456789");

	for (;; name = format("%s", name), name[digit]++) {
		overlay_set(names, name, "");
		if (!last || name[digit] == last[strlen(" ") + digit])
			return;
	}
}

/* "backlight" is not meant where "backlight-timeout-ms" is named. */
static bool is_named(const char *message, const char *property)
{
	for (const struct parameter *other = parameters; other->property; other++)
		if (strcmp(other->property, property) && starts_with(other->property, property) &&
		    strstr(message, other->property))
			return false;
	return strstr(message, property);
}

static void advise_on_parameters(const struct patient *patient, const char *message)
{
	struct overlay names = {};

	for (const struct parameter *entry = parameters; entry->property; entry++) {
		if (!is_named(message, entry->property))
			continue;
		if (patient->config)
			report_note("to mend %s, correct the parameter %s.", entry->property,
				    entry->parameters);
		else if (patient->node)
			report_note("correct %s in the device tree's node %s.", entry->property,
				    node_path(patient->node));
		add_names(&names, entry->parameters);
	}
	if (strstr(message, "EBUSY"))
		advise_on_held_pins(patient);
	else
		advise_dropping(patient, "for the default,", &names);
}

/* Our drivers log an error by its name, and the driver core by its number. */
static bool is_timeout(const char *message)
{
	return strstr(message, "ETIMEDOUT") || strstr(message, format("error %d", -ETIMEDOUT));
}

static void advise_probing_again(const struct patient *patient)
{
	report_advice("the driver looks only once. To make it look again without a reboot:");
	command_bind(patient);
}

static void explain_probe_error(const struct patient *patient, const char *message)
{
	if (strstr(message, "nothing answers") && patient->chip->max_hz) {
		diagnose_silent_probe(patient, is_timeout(message));
		return;
	}

	report_problem("the driver refused it: %s", message);
	if (strstr(message, "cannot ignore a NAK")) {
		advise_bus_that_ignores_nak(patient);
		return;
	}
	advise_on_parameters(patient, message);
	/* An invalid property stays invalid until the device tree changes. */
	if (!strstr(message, "EINVAL"))
		advise_probing_again(patient);
}

static void explain_unbound(const struct patient *patient)
{
	const char *message;
	int log_error = klog_probe_error(basename(patient->device), &message);

	/* An expander's driver logs nothing when the address is not acknowledged. */
	if (patient->is_expander) {
		diagnose_silent_probe(patient, message && is_timeout(message));
		return;
	}
	/* A probe that waits for a supplier logs nothing, so any message is an old one. */
	if (!check_suppliers(patient))
		return;
	if (message) {
		explain_probe_error(patient, message);
		return;
	}

	if (log_error) {
		report_problem("its driver is not bound, and the kernel's log cannot be read (%s).",
			       strerror(log_error));
		report_advice("ask as root:");
		report_command("%s", doctor_command_for(patient));
	} else {
		report_problem("its driver is not bound, and the kernel's log gives no reason.");
	}
	advise_probing_again(patient);
}

/* Returns true if all is well up to a bound driver. */
bool check_binding(const struct patient *patient)
{
	const char *module = patient_module(patient);

	check_bus_speed(patient);
	if (!patient->device) {
		explain_missing_device(patient);
	} else if (exists(patient->device, "driver")) {
		return true;
	} else if (exists(patient_driver(patient), ".")) {
		explain_unbound(patient);
	} else if (patient->is_expander && !module_exists(module)) {
		report_no_expander_module(patient);
	} else if (check_module_exists(module)) {
		report_problem("the module %s is not loaded.", module);
		report_advice("load it:");
		report_command("sudo modprobe %s", module);
	}
	return false;
}

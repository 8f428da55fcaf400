// SPDX-License-Identifier: GPL-2.0-only
/* Says why no driver is bound to a display, from the device tree, sysfs and the log alone. */

#include <string.h>

#include "board/devtree.h"
#include "device/sysfs.h"
#include "doctor/checks.h"
#include "doctor/klog.h"
#include "doctor/report.h"

static void advise_overlay(const struct target *target)
{
	report_advice("let our overlay describe it instead:");
	report_command("%s", setup_command_for(target));
}

static void explain_missing_device(const struct target *target)
{
	const char *bus = node_parent(target->node), *adapter = node_adapter(bus);

	if (!node_is_enabled(target->node)) {
		report_problem("its node is disabled in the device tree.");
		if (target->config)
			advise_overlay(target);
		else
			advise_properties(target->node, "", "status = \"okay\";");
	} else if (!chip_is_on_i2c(target->chip)) {
		report_problem("the kernel made no device from its node, %s.",
			       "which belongs at the root of the device tree");
		if (target->config)
			advise_overlay(target);
	} else if (adapter) {
		report_no_address(target, adapter);
	} else {
		report_no_bus(target, bus);
	}
}

static void advise_probing_again(const struct target *target)
{
	report_advice("the driver looks only once. To make it look again without a reboot:");
	command_bind(target);
}

void advise_other_backpack(const struct target *target, const struct chip *actual)
{
	const struct config_line *line = target->entry ? target->entry->line : NULL;
	struct overlay other = { actual->overlay, NULL };

	if (line) {
		/* The pin parameters go, because the other board is wired differently. */
		for (const struct setting *given = line->own.settings; given; given = given->next)
			if (!starts_with(given->name, "pin_") && !starts_with(given->name, "bl_") &&
			    !list_has(target->chip->own_attributes, given->name))
				overlay_set(&other, given->name, given->value);
		if (actual->address != target->chip->address && !overlay_get(&other, "addr"))
			overlay_set(&other, "addr", format("0x%02x", target->chip->address));
		advise_new_line(line, "", overlay_lines(&other, "\n"));
	} else if (target->node) {
		advise_properties(target->node, "",
				  format("compatible = \"%s\";", actual->compatibles[0]));
	} else {
		report_advice("remove the device, and any udev rule that makes it, and set it up:");
		command_write(node_parent(target->device), "delete_device",
			      format("0x%s", strchr(basename(target->device), '-') + 1));
		report_command("%s", search_command_for(actual));
	}
}

static void explain_probe_error(const struct target *target, const struct probe_error *error)
{
	if (error->no_answer && chip_is_on_i2c(target->chip)) {
		diagnose_failed_probe(target, error->timed_out);
		return;
	}

	report_problem("the driver refused it: %s", error->message);
	if (error->cannot_ignore_nak) {
		advise_bus_that_ignores_nak(target);
		return;
	}
	if (error->actual_chip) {
		advise_other_backpack(target, error->actual_chip);
		return;
	}
	advise_on_properties(target, error);
	/* An invalid property stays invalid until the device tree changes. */
	if (!error->invalid)
		advise_probing_again(target);
}

static void explain_unbound(const struct target *target)
{
	struct probe_error error;
	int log_error = klog_probe_error(basename(target->device), &error);

	/* An expander's driver logs nothing when the address is not acknowledged. */
	if (target->is_expander) {
		diagnose_failed_probe(target, error.timed_out);
		return;
	}
	/* A probe that waits for a supplier logs nothing, so any message is an old one. */
	if (!check_suppliers(target))
		return;
	if (error.message) {
		explain_probe_error(target, &error);
		return;
	}

	if (log_error) {
		report_problem("its driver is not bound, and the kernel's log cannot be read (%s).",
			       strerror(log_error));
		report_advice("ask as root:");
		report_command("%s", doctor_command_for(target));
	} else {
		report_problem("its driver is not bound, and the kernel's log gives no reason.");
	}
	advise_probing_again(target);
}

bool check_binding(const struct target *target)
{
	const char *module = target_module(target);

	check_bus_speed(target);
	if (!target->device) {
		explain_missing_device(target);
	} else if (exists(target->device, "driver")) {
		return true;
	} else if (exists(target_driver(target), ".")) {
		explain_unbound(target);
	} else if (target->is_expander && !module_exists(module)) {
		report_no_expander_module(target);
	} else if (check_driver_exists(target)) {
		report_problem("the module %s is not loaded.", module);
		report_advice("load it:");
		report_command("sudo modprobe %s", module);
	}
	return false;
}

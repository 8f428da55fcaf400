// SPDX-License-Identifier: GPL-2.0-only
/* Advice for a chip that cannot be reached on its bus. The likeliest cause comes first. */

#include <errno.h>
#include <string.h>

#include "board/devtree.h"
#include "device/display.h"
#include "doctor/checks.h"
#include "doctor/report.h"

#define STUCK_BUS_CHECKS \
	"SDA or SCL is held low. Look for a short to ground, a missing pull-up, and a module or " \
	"level shifter with no supply. Switch off and on all that is on the bus."

static const char *wiring_checks(const struct target *target)
{
	const char *hint = (target->expander ?: target)->chip->wiring_hint;

	return hint ? format("check the supply, ground, SDA and SCL. %s", hint) :
		      "check its wires.";
}

/* An absent chip gives a NAK at once, so a timeout says nothing about the chip or its address. */
static void report_stuck_bus(const struct target *target)
{
	const struct target *on_bus = target->expander ?: target;

	report_problem("the bus is stuck: transfers to %s time out.",
		       device_location(on_bus->device));
}

void diagnose_failed_probe(const struct target *target, bool timed_out)
{
	if (timed_out)
		report_stuck_bus(target);
	else
		report_problem("nothing answers at %s.", device_location(target->device));
	report_advice("%s Then make the driver look again:",
		      timed_out ? STUCK_BUS_CHECKS : wiring_checks(target));
	command_bind(target);
	if (timed_out)
		return;

	/* A bus that honoured ignore_nak would have reported no NAK. */
	if (has_ignore_nak(target)) {
		advise_bus_that_ignores_nak(target);
		return;
	}
	advise_searching(target, "if it stays silent,");
	advise_on_weak_ack(target);
}

/* A display that was absent at its probe may be plugged in with another expander. */
static bool report_other_backpack(const struct target *target)
{
	struct probe_error error;

	klog_probe_error(basename(target->device), &error);
	if (!error.actual_chip)
		return false;
	report_problem("the driver refuses it: %s", error.message);
	advise_other_backpack(target, error.actual_chip);
	return true;
}

void diagnose_failed_repaint(const struct target *target, int error)
{
	bool timed_out = error == ETIMEDOUT && (chip_is_on_i2c(target->chip) || target->expander);
	bool got_nak = error == ENXIO || error == EREMOTEIO;

	if (error == EMEDIUMTYPE && report_other_backpack(target))
		return;
	if (timed_out)
		report_stuck_bus(target);
	else
		report_problem("it does not answer now (%s).", strerror(error));
	report_advice("%s Then have it repainted:",
		      timed_out ? STUCK_BUS_CHECKS : wiring_checks(target));
	report_command("%s", doctor_command_for(target));
	if (timed_out)
		return;

	if (has_ignore_nak(target)) {
		if (got_nak)
			advise_bus_that_ignores_nak(target);
	} else if (node_has(target->node, "hotplug")) {
		/* Such a display binds without an answer, and so may never have given one. */
		advise_searching(target, "if it has never worked,");
		advise_on_weak_ack(target);
	}
}

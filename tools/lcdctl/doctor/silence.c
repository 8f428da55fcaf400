// SPDX-License-Identifier: GPL-2.0-only
/* Findings about a chip that cannot be reached on its bus. The likeliest cause comes first. */

#include <errno.h>
#include <string.h>

#include "board/devtree.h"
#include "device/display.h"
#include "doctor/advice.h"
#include "doctor/bus.h"
#include "doctor/nak.h"
#include "doctor/report.h"
#include "doctor/silence.h"

#define STUCK_BUS_CHECKS \
	"SDA or SCL is held low. Look for a short to ground, a missing pull-up, and a module or " \
	"level shifter with no supply. Switch off and on all that is on the bus."

static const char *wiring_checks(const struct patient *patient)
{
	const char *hint = patient_hint(patient->expander ?: patient)->wiring;

	return hint ? format("check the supply, ground, SDA and SCL. %s", hint) :
		      "check its wires.";
}

/* An absent chip gives a NAK at once, so a timeout says nothing about the chip or its address. */
static void report_stuck_bus(const struct patient *patient)
{
	const struct patient *on_bus = patient->expander ?: patient;

	report_problem("the bus is stuck: transfers to %s time out.",
		       device_location(on_bus->device));
}

void diagnose_silent_probe(const struct patient *patient, bool timed_out)
{
	if (timed_out)
		report_stuck_bus(patient);
	else
		report_problem("nothing answers at %s.", device_location(patient->device));
	report_advice("%s Then make the driver look again:",
		      timed_out ? STUCK_BUS_CHECKS : wiring_checks(patient));
	command_bind(patient);
	if (timed_out)
		return;

	/* A bus that honoured ignore_nak would have reported no NAK. */
	if (has_ignore_nak(patient)) {
		advise_bus_that_ignores_nak(patient);
		return;
	}
	advise_searching(patient, "if it stays silent,");
	advise_on_weak_ack(patient);
}

void diagnose_silence(const struct patient *patient, int error)
{
	bool timed_out = error == ETIMEDOUT && (patient->chip->max_hz || patient->expander);
	bool got_nak = error == ENXIO || error == EREMOTEIO;

	if (timed_out)
		report_stuck_bus(patient);
	else
		report_problem("it does not answer now (%s).", strerror(error));
	report_advice("%s Then have it repainted:",
		      timed_out ? STUCK_BUS_CHECKS : wiring_checks(patient));
	report_command("%s", doctor_command_for(patient));
	if (timed_out)
		return;

	if (has_ignore_nak(patient)) {
		if (got_nak)
			advise_bus_that_ignores_nak(patient);
	} else if (node_has(patient->node, "hotplug")) {
		/* Such a display binds without an answer, and so may never have given one. */
		advise_searching(patient, "if it has never worked,");
		advise_on_weak_ack(patient);
	}
}

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_NAK_H
#define LCDCTL_DOCTOR_NAK_H

#include "doctor/patient.h"

/* Whether the display was booted with ignore_nak. Its bus may not honour that. */
bool has_ignore_nak(const struct patient *patient);
bool bus_can_ignore_nak(const struct patient *patient);

/* For a display that has ignore_nak on a bus that does not honour it */
void advise_bus_that_ignores_nak(const struct patient *patient);
/* For a silent display that lacks ignore_nak. Says nothing if its driver has no such setting. */
void advise_on_weak_ack(const struct patient *patient);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_SILENCE_H
#define LCDCTL_DOCTOR_SILENCE_H

#include "doctor/patient.h"

/* For a probe that could not reach the chip. @timed_out tells a stuck bus from a NAK. */
void diagnose_silent_probe(const struct patient *patient, bool timed_out);
/* For a running display whose repaint failed with @error */
void diagnose_silence(const struct patient *patient, int error);

#endif

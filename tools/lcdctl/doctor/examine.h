/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_EXAMINE_H
#define LCDCTL_DOCTOR_EXAMINE_H

#include "doctor/patient.h"

/*
 * @draw adds the test pattern. Returns false if its wires cannot say whether the display is
 * there.
 */
bool examine(const struct patient *patient, bool draw);

void note_stock_displays(const struct config *config);
void diagnose_no_overlay(const struct config *config);

#endif

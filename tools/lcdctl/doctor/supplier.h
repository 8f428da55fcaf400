/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_SUPPLIER_H
#define LCDCTL_DOCTOR_SUPPLIER_H

#include "doctor/patient.h"

/* Returns false, and says why, if the display waits for a device that has no driver. */
bool check_suppliers(const struct patient *patient);

#endif

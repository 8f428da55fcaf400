/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_MODULE_H
#define LCDCTL_DOCTOR_MODULE_H

#include "doctor/patient.h"

bool module_exists(const char *module);
/* The same, but says what to do if the running kernel has none. */
bool check_module_exists(const char *module);
void report_no_expander_module(const struct patient *patient);
/* For an overlay of ours that the firmware's folder lacks, or has in an older form */
void advise_copying_overlay(const struct config *config, const char *name);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_KEY_H
#define LCDCTL_DOCTOR_KEY_H

#include "doctor/patient.h"

/*
 * Each shows a test pattern. A verbose report adds the key from what is seen to what mends it.
 * With @unheard, it makes sure that bytes are sent even if the pattern is there already.
 */
void show_text_pattern(const struct patient *patient, bool unheard);
void show_panel_pattern(const struct patient *patient, bool unheard);

#endif

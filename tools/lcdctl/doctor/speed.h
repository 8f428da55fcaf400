/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_SPEED_H
#define LCDCTL_DOCTOR_SPEED_H

#include "doctor/patient.h"

void check_bus_speed(const struct patient *patient);
/* Names the line of config.txt that undoes a slower speed for @bus, an alias or a path. */
void check_raised_speed(const struct config *config, const char *bus);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_BUS_H
#define LCDCTL_DOCTOR_BUS_H

#include "doctor/patient.h"

#define US_PER_SECOND	1000000

/* Says how to look for it at its other addresses and on other buses. */
void advise_searching(const struct patient *patient, const char *what);
/* The delay that keeps an i2c-gpio bus within the chip's speed */
unsigned int software_bus_delay_us(const struct chip *chip);
/* Gives it a bus of its own, bit-banged on two free GPIOs, and a @list of further parameters. */
void advise_software_bus(const struct patient *patient, const char *what, const char *list);
/* For a node on @adapter of which the kernel made no device */
void report_no_address(const struct patient *patient, const char *adapter);
void report_no_bus(const struct patient *patient, const char *bus);

#endif

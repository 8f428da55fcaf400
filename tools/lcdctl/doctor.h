/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "display.h"

/**
 * struct chip - what the doctor knows about one kind of chip
 * @compatible: in the device tree
 * @module: to load for it
 * @driver: its name in sysfs
 * @overlay: that describes it
 * @max_hz: its fastest I2C clock; 0 if it is not on I2C
 * @addresses: the parameters that are worth a try if it does not answer
 * @wiring: what else to check then
 */
struct chip {
	const char *compatible;
	const char *module;
	const char *driver;
	const char *overlay;
	unsigned int max_hz;
	const char *addresses;
	const char *wiring;
};

/**
 * struct patient - a display that ought to work
 * @chip: its kind
 * @node: in the device tree; NULL if it was made through new_device
 * @device: in sysfs; NULL if the kernel made none
 * @display: NULL unless the driver is bound
 */
struct patient {
	const struct chip *chip;
	const char *node;
	const char *device;
	const struct display *display;
};

/* report.c */
__printf(1, 2) void report_problem(const char *fmt, ...);
__printf(1, 2) void report_advice(const char *fmt, ...);
__printf(1, 2) void report_note(const char *fmt, ...);
void report_key_heading(const char *heading);
__printf(2, 3) void report_key(const char *symptom, const char *fmt, ...);
int report_problem_count(void);

/* diagnose.c */
const struct chip *chip_of_node(const char *node);
const struct chip *chip_of_driver(const char *driver);
void diagnose_no_overlay(void);
void diagnose(const struct patient *patient);
void diagnose_silence(const struct patient *patient, int error);

/* pattern-text.c and pattern-panel.c */
void show_text_pattern(const struct patient *patient);
void show_panel_pattern(const struct patient *patient);

#endif

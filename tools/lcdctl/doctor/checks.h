/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_CHECKS_H
#define LCDCTL_DOCTOR_CHECKS_H

#include "doctor/klog.h"
#include "doctor/target.h"

/* examine.c: all checks of one display */

/*
 * Runs the checks, and shows the test pattern if @draw is set. Returns false if the display is
 * wired so that its driver could not notice its absence.
 */
bool examine(const struct target *target, bool draw);

/* no-overlay.c: displays that none of our overlays describes */

/* Points out displays that the kernel's own hd44780 driver has. */
void note_stock_displays(const struct config *config);
void diagnose_no_overlay(const struct config *config);

/* config-lines.c: mistakes in config.txt */

/*
 * Reports lines that do not work as written. If @only is set, only that display's lines are
 * checked.
 */
void check_config(const struct config *config, const struct target *targets,
		  const struct target *only);

/* binding.c: why no driver is bound */

/* Returns true if a driver is bound. Otherwise it reports why not. */
bool check_binding(const struct target *target);
/* Says how to describe a display whose backpack has turned out to be @actual. */
void advise_other_backpack(const struct target *target, const struct chip *actual);

/* properties.c: properties that a driver has refused */

void advise_on_properties(const struct target *target, const struct probe_error *error);

/* installed.c: missing kernel modules and overlays */

bool module_exists(const char *module);
/* Like module_exists(), but reports a missing module and says how to get it. */
bool check_module_exists(const char *module);
/* The same for the module with the display's driver, and for those of ours that it needs. */
bool check_driver_exists(const struct target *target);
void check_for_old_modules(void);
void report_no_expander_module(const struct target *target);
/* Says how to install an overlay of ours that the firmware's folder lacks or has in an old form. */
void advise_copying_overlay(const struct config *config, const char *name);

/* bitness.c: a 32-bit OS on a 64-bit kernel */

bool os_is_32bit(void);
/* Says how to get a kernel that this OS can build modules for. */
void advise_on_32bit_os(void);

/* supplier.c: deferred probes */

/* Returns false, and says why, if the display waits for a device that has no driver. */
bool check_suppliers(const struct target *target);

/* gpio.c: pins that are in use */

/* Reports pins that a bus also uses, or that are given twice. Returns true if there are none. */
bool check_pins(const struct target *target);
/* Names the program or device that holds a pin, after a probe has failed with EBUSY. */
void advise_on_held_pins(const struct target *target);
/* Returns an unused GPIO of the header, a different one at each call, or -1 if none is left. */
int take_free_gpio(void);

/* bus.c: missing buses and wrong addresses */

#define US_PER_SECOND	1000000

/* Says how to look for the display at its other addresses and on other buses. */
void advise_searching(const struct target *target, const char *what);
/* Returns the delay that keeps an i2c-gpio bus within the chip's speed. */
unsigned int software_bus_delay_us(const struct chip *chip);
/* Advises a new i2c-gpio bus for the display, together with the parameters in @list. */
void advise_software_bus(const struct target *target, const char *what, const char *list);
/* Explains why the kernel made no device on @adapter from the display's node. */
void report_no_address(const struct target *target, const char *adapter);
void report_no_bus(const struct target *target, const char *bus);

/* speed.c: buses that are too fast */

void check_bus_speed(const struct target *target);
/* Reports a line that overrides a slower speed for @bus, which is an alias or a path. */
void check_raised_speed(const struct config *config, const char *bus);

/* no-answer.c: chips that do not answer */

/* Explains a probe that could not reach the chip, because of a timeout or else a NAK. */
void diagnose_failed_probe(const struct target *target, bool timed_out);
/* Explains why the repaint of a running display failed with @error. */
void diagnose_failed_repaint(const struct target *target, int error);

/* nak.c: chips whose acknowledge is too weak */

/* Returns true if the display was booted with ignore_nak. Its bus may not honour that. */
bool has_ignore_nak(const struct target *target);
bool bus_can_ignore_nak(const struct target *target);

/* Advises another bus for a display whose present bus does not honour ignore_nak. */
void advise_bus_that_ignores_nak(const struct target *target);
/* Suggests ignore_nak for a display that does not answer, if its driver has that setting. */
void advise_on_weak_ack(const struct target *target);

/* settings.c: settings of a running display */

void check_settings(const struct target *target);

/* access.c: device nodes and permissions */

/* Returns true if this user can draw on a bound display. */
bool check_access(const struct target *target);
/* Reports regular files in /dev that have a name which a display may need later. */
void check_stray_files(const struct target *targets);

/* panel-owner.c: programs and consoles that have the panel */

/* Reports what keeps a picture off the panel. Returns true if the doctor can draw on it. */
bool check_panel_owner(const struct target *target);

#endif

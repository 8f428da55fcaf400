/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_ADVICE_H
#define LCDCTL_DOCTOR_ADVICE_H

#include "doctor/patient.h"

/* Each @what begins the sentence: "to use another pin,". It may be empty. */

/* For a system with no config.txt. @properties are lines of device-tree source. */
void advise_properties(const char *node, const char *what, const char *properties);
/*
 * Gives a display a @list of parameters, as "a=1,b=2", less those that its lines have already.
 * With no config.txt, it gives the properties that they stand for.
 */
void advise_parameters(const struct patient *patient, const char *what, const char *list);
/* For the overlay of its bus */
void advise_line_before(const struct patient *patient, const char *what, const char *line);
void advise_new_line(const struct config_line *line, const char *what, const char *lines);
/* These go into the file that config.txt includes for the user's lines, if there is one. */
void advise_lines_at_end(const struct config *config, const char *what, const char *lines);
/* For a setting that the bootloader must see, which reads no included file. */
void advise_line_in_config_txt(const struct config *config, const char *what, const char *line);
void advise_changes(const struct config_line *line, const char *what,
		    const struct overlay *changes);
/* Takes the parameters that @unwanted has from the display's lines. */
void advise_dropping(const struct patient *patient, const char *what,
		     const struct overlay *unwanted);
void advise_removing(const struct config *config, const struct config_entry *entry,
		     const char *what);
/* Ends the report: one edit may move the line that another names. */
void note_order_of_edits(void);

/* Follows a test pattern: what to do if it looks wrong. */
void advise_on_pattern(const struct patient *patient);
/* Ends a key: how to apply one of its parameters, with @name=@value as the example. */
void advise_by_hand(const struct patient *patient, const char *name, const char *value,
		    const char *folder, const char *attribute);

const char *search_command_for(const struct chip *chip);
/* Each names the display if it runs. */
const char *setup_command_for(const struct patient *patient);
const char *doctor_command_for(const struct patient *patient);

void command_bind(const struct patient *patient);
void command_rebind(const struct patient *patient);
void command_write(const char *folder, const char *name, const char *value);
void command_load_driver(const char *device);

#endif

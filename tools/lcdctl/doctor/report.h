/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DOCTOR_REPORT_H
#define LCDCTL_DOCTOR_REPORT_H

#include "doctor/target.h"

/* report.c: the layout of the report */

/* A verbose report adds the patterns' keys, and remedies for rare faults that need rewiring. */
void report_set_verbose(bool wanted);
bool report_is_verbose(void);

void report_section(const char *heading);
/* The heading is printed with the first finding, if there is one. */
void report_section_if_needed(const char *heading);

__printf(1, 2) void report_problem(const char *fmt, ...);
__printf(1, 2) void report_advice(const char *fmt, ...);
__printf(1, 2) void report_note(const char *fmt, ...);
/* Reports a check that could not be made. Like a problem, it makes the doctor exit with 1. */
__printf(1, 2) void report_unchecked(const char *fmt, ...);
/* The user is meant to copy what these two print, so it is never wrapped. */
__printf(1, 2) void report_command(const char *fmt, ...);
void report_config_lines(const char *lines);
void report_key_heading(const char *heading);
__printf(2, 3) void report_key(const char *symptom, const char *fmt, ...);
int report_problem_count(void);
int report_unchecked_count(void);

/* advice.c: advice that can be followed to the letter */

/* Each @what is the start of the advice's sentence, such as "to use another pin,", or is empty. */

/* Advises setting @properties, which are lines of device-tree source, in @node. */
void advise_properties(const char *node, const char *what, const char *properties);
/*
 * Advises adding a @list of parameters, such as "a=1,b=2", except those that the display's lines
 * have already. Without config.txt, it advises the properties that they stand for.
 */
void advise_parameters(const struct target *target, const char *what, const char *list);
/* Advises adding @line above the display's own, as the overlay that makes its bus must be. */
void advise_line_before(const struct target *target, const char *what, const char *line);
void advise_new_line(const struct config_line *line, const char *what, const char *lines);
/* These go into the file that config.txt includes for the user's lines, if there is one. */
void advise_lines_at_end(const struct config *config, const char *what, const char *lines);
/* Advises a line for config.txt itself, because the bootloader reads no included file. */
void advise_line_in_config_txt(const struct config *config, const char *what, const char *line);
void advise_changes(const struct config_line *line, const char *what,
		    const struct overlay *changes);
/* Advises removing the parameters that @unwanted names from the display's lines. */
void advise_dropping(const struct target *target, const char *what,
		     const struct overlay *unwanted);
void advise_removing(const struct config *config, const struct config_entry *entry,
		     const char *what);
/* Warns, if the report names several lines, that one edit may renumber the others. */
void note_order_of_edits(void);

/* Says what to do if the test pattern looks wrong. */
void advise_on_pattern(const struct target *target);
/* Says how to apply a parameter from a pattern's key, with @name=@value as the example. */
void advise_by_hand(const struct target *target, const char *name, const char *value,
		    const char *folder, const char *attribute);

const char *search_command_for(const struct chip *chip);
/* Each returns a command line, which names the display if it is running. */
const char *setup_command_for(const struct target *target);
const char *doctor_command_for(const struct target *target);

void command_bind(const struct target *target);
void command_rebind(const struct target *target);
void command_write(const char *folder, const char *name, const char *value);
void command_load_driver(const char *device);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_REPORT_H
#define LCDCTL_REPORT_H

#include "util.h"

/* A verbose report adds the patterns' keys, and remedies for rare faults that need rewiring. */
void report_set_verbose(bool wanted);
bool report_is_verbose(void);

void report_section(const char *heading);
/* The heading is printed with the first finding, if there is one. */
void report_section_if_needed(const char *heading);

__printf(1, 2) void report_problem(const char *fmt, ...);
__printf(1, 2) void report_advice(const char *fmt, ...);
__printf(1, 2) void report_note(const char *fmt, ...);
/* A check that could not be made. It fails the run as a problem does. */
__printf(1, 2) void report_unchecked(const char *fmt, ...);
/* These two are to be copied, and so are never wrapped. */
__printf(1, 2) void report_command(const char *fmt, ...);
void report_config_lines(const char *lines);
void report_key_heading(const char *heading);
__printf(2, 3) void report_key(const char *symptom, const char *fmt, ...);
int report_problem_count(void);
int report_unchecked_count(void);

#endif

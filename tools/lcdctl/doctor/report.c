// SPDX-License-Identifier: GPL-2.0-only
/* The layout of the doctor's report. */

#include <stdarg.h>

#include "doctor/report.h"
#include "io.h"

#define LABEL_WIDTH	11
#define COMMAND_INDENT	13
#define SYMPTOM_WIDTH	44

static int problems, unchecked;
static const char *pending_heading;
static bool verbose;

void report_set_verbose(bool wanted)
{
	verbose = wanted;
}

bool report_is_verbose(void)
{
	return verbose;
}

void report_section(const char *heading)
{
	static bool started;

	printf("%s%s\n", started ? "\n" : "", heading);
	started = true;
	pending_heading = NULL;
}

void report_section_if_needed(const char *heading)
{
	pending_heading = heading;
}

static void print_paragraph(const char *label, const char *fmt, va_list args)
{
	const char *text = format_list(fmt, args);

	if (pending_heading)
		report_section(pending_heading);
	print_wrapped(format("  %-*s", LABEL_WIDTH - 2, label), LABEL_WIDTH, text);
}

void report_problem(const char *fmt, ...)
{
	va_list args;

	problems++;
	va_start(args, fmt);
	print_paragraph("Problem:", fmt, args);
	va_end(args);
}

void report_advice(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	print_paragraph("Try:", fmt, args);
	va_end(args);
}

void report_note(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	print_paragraph("Note:", fmt, args);
	va_end(args);
}

void report_unchecked(const char *fmt, ...)
{
	va_list args;

	unchecked++;
	va_start(args, fmt);
	print_paragraph("Unknown:", fmt, args);
	va_end(args);
}

void report_command(const char *fmt, ...)
{
	va_list args;

	printf("%*s", COMMAND_INDENT, "");
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	putchar('\n');
}

/* The lines are not indented, because the user would copy the indent into config.txt. */
void report_config_lines(const char *lines)
{
	printf("\n%s\n\n", lines);
}

void report_key_heading(const char *heading)
{
	printf("\n  %s\n", heading);
}

/* Prints one line of a pattern's key: what the user may see, and what fixes it. */
void report_key(const char *symptom, const char *fmt, ...)
{
	va_list args;

	printf("    %s%*s ", symptom, MAX(SYMPTOM_WIDTH - width_of(symptom), 0), "");
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	putchar('\n');
}

int report_problem_count(void)
{
	return problems;
}

int report_unchecked_count(void)
{
	return unchecked;
}

// SPDX-License-Identifier: GPL-2.0-only

#include "commands/commands.h"
#include "doctor/access.h"
#include "doctor/advice.h"
#include "doctor/examine.h"
#include "doctor/lines.h"
#include "doctor/report.h"

static const struct patient *patient_named(const struct config *config, const char *name)
{
	const struct display *display = display_named(name);
	const struct patient *patient = patient_of(config, display);

	if (!patient)
		fail("the doctor does not know the driver %s", display->driver);
	return patient;
}

static int conclude(bool all_heard)
{
	int problems = report_problem_count();

	if (problems)
		printf("\n%d problem%s found.\n", problems, problems == 1 ? "" : "s");
	else if (report_unchecked_count())
		puts("\nNot everything could be checked.");
	else if (!all_heard)
		puts("\nNo problem found. A display that cannot answer is for your eyes to judge.");
	else
		puts("\nNo problem found.");
	return problems || report_unchecked_count() ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int run_doctor(const struct arguments *args)
{
	const struct config *config = config_open();
	const char *name = args->option['d'];
	const struct patient *patients = name ? patient_named(config, name) : find_patients(config);
	bool all_heard = true, explained;

	report_set_verbose(args->option['v']);
	if (!name)
		note_stock_displays(config);
	report_section_if_needed("config.txt");
	if (config)
		check_config(config, patients, name ? patients : NULL);
	explained = report_problem_count();
	report_section_if_needed("/dev");
	if (!name)
		check_stray_files(patients);

	for (const struct patient *patient = patients; patient; patient = patient->next)
		all_heard &= examine(patient, !args->option['n']);
	if (!patients && !explained) {
		report_section("No display");
		diagnose_no_overlay(config);
	}
	note_order_of_edits();
	return conclude(all_heard);
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	{ 'n', "no-pattern", NULL, "leave what the displays show" },
	{ 'v', "verbose", NULL, "add the patterns' keys, and remedies for rare faults" },
	{}
};

const struct command doctor_command = {
	.name = "doctor",
	.summary = "say why a display is missing, and show a test pattern",
	.operands = "",
	.description =
		"Says why a display is missing or blank, with a command or a line for config.txt\n"
		"that mends it. Repaints each display, to hear it answer. Then shows a test\n"
		"pattern. If that looks wrong, run 'lcdctl setup', or add --verbose for a key\n"
		"from what you see to the parameter that is wrong.\n"
		"It changes no setting and scans no bus. Some checks need root.\n",
	.options = options,
	.run = run_doctor,
};

// SPDX-License-Identifier: GPL-2.0-only

#include "commands/commands.h"
#include "doctor/checks.h"
#include "doctor/report.h"

static const struct target *target_named(const struct config *config, const char *name)
{
	const struct display *display = display_named(name);
	const struct target *target = target_of(config, display);

	if (!target)
		fail("the doctor does not know the driver %s", display->driver);
	return target;
}

static int conclude(bool all_can_ack)
{
	int problems = report_problem_count();

	if (problems)
		printf("\n%d problem%s found.\n", problems, problems == 1 ? "" : "s");
	else if (report_unchecked_count())
		puts("\nNot everything could be checked.");
	else if (!all_can_ack)
		puts("\nNo problem found. Check by eye a display that cannot answer.");
	else
		puts("\nNo problem found.");
	return problems || report_unchecked_count() ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int run_doctor(const struct arguments *args)
{
	const struct config *config = config_open();
	const char *name = args->option['d'];
	const struct target *targets = name ? target_named(config, name) : find_targets(config);
	bool all_can_ack = true, explained;

	report_set_verbose(args->option['v']);
	if (!name)
		note_stock_displays(config);
	report_section_if_needed("config.txt");
	if (config)
		check_config(config, targets, name ? targets : NULL);
	explained = report_problem_count();
	report_section_if_needed("Kernel modules");
	check_for_old_modules();
	report_section_if_needed("/dev");
	if (!name)
		check_stray_files(targets);

	for (const struct target *target = targets; target; target = target->next)
		all_can_ack &= examine(target, !args->option['n']);
	if (!targets && !explained) {
		report_section("No display");
		diagnose_no_overlay(config);
	}
	note_order_of_edits();
	return conclude(all_can_ack);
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
		"that fixes it. Repaints each display to check that it answers, and then shows a\n"
		"test pattern. If that looks wrong, run 'lcdctl setup', or add --verbose for a\n"
		"table from what you see to the parameter that is wrong.\n"
		"It changes no setting and scans no bus. Some checks need root.\n",
	.options = options,
	.run = run_doctor,
};

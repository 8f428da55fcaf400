// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>
#include <unistd.h>

#include "command.h"
#include "devtree.h"
#include "doctor.h"

#define STOCK_COMPATIBLE	"hit,hd44780"

static const struct display *display_of(const char *device)
{
	const struct display *display = display_list();

	while (display && (!device || strcmp(display->device, device)))
		display = display->next;
	return display;
}

static void print_heading(const struct patient *patient)
{
	const struct display *display = patient->display;

	if (display && display->node)
		printf("%s: %dx%d, ", display->name, display->width, display->height);
	printf("%s", patient->chip->driver);
	if (patient->device)
		printf(" on %s", device_location(patient->device));
	if (patient->node)
		printf(" (%s)", node_path(patient->node));
	putchar('\n');
}

static void show_pattern(const struct patient *patient)
{
	const struct display *display = patient->display;

	if (access(display->node, W_OK)) {
		report_problem("you cannot write to %s (%m).", display->node);
		report_advice("join the group 'video' and log in again, or use sudo.");
	} else if (display->features & DISPLAY_TEXT) {
		show_text_pattern(patient);
	} else {
		show_panel_pattern(patient);
	}
}

static void examine(const struct chip *chip, const char *node, const char *device, bool draw)
{
	struct patient patient = { chip, node, device, display_of(device) };

	print_heading(&patient);
	diagnose(&patient);
	if (draw && patient.display && patient.display->node)
		show_pattern(&patient);
	putchar('\n');
}

static int examine_device_tree(bool draw)
{
	int found = 0;

	for (char **node = devtree_nodes(); *node; node++) {
		const struct chip *chip = chip_of_node(*node);

		if (chip) {
			examine(chip, *node, node_device(*node), draw);
			found++;
		} else if (node_is_compatible(*node, STOCK_COMPATIBLE) && node_is_enabled(*node)) {
			printf("hd44780 (%s)\n", node_path(*node));
			report_note("this display belongs to the kernel's own driver. %s %s\n",
				    "For ours, replace hd44780-lcd in config.txt:",
				    "dtoverlay=bc1602-st7066u takes the same parameters.");
		}
	}
	return found;
}

/* The displays that were made through an I2C adapter's new_device. */
static int examine_other_clients(bool draw)
{
	int found = 0;

	for (char **client = find_paths("/sys/bus/i2c/devices/[0-9]*"); *client; client++) {
		const struct chip *chip = chip_of_driver(sysfs_string(*client, "name") ?: "");

		if (chip && chip->max_hz && !device_node(*client)) {
			examine(chip, NULL, link_target(*client, "."), draw);
			found++;
		}
	}
	return found;
}

static int run_doctor(const struct arguments *args)
{
	bool draw = !args->option['n'];
	int found = 1, problems;

	if (args->option['d']) {
		const struct display *display = display_named(args->option['d']);
		const struct chip *chip = chip_of_driver(display->driver);

		if (!chip)
			fail("the doctor does not know the driver %s", display->driver);
		examine(chip, device_node(display->device), display->device, draw);
	} else {
		found = examine_device_tree(draw);
		found += examine_other_clients(draw);
	}
	if (!found) {
		puts("No display");
		diagnose_no_overlay();
		return EXIT_FAILURE;
	}

	problems = report_problem_count();
	if (problems)
		printf("%d problem%s found.\n", problems, problems == 1 ? "" : "s");
	else
		puts("No problem found.");
	if (problems || draw)
		puts("Parameters go on the display's dtoverlay= line, and need a reboot.");
	return problems ? EXIT_FAILURE : EXIT_SUCCESS;
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	{ 'n', "no-pattern", NULL, "leave what the displays show" },
	{}
};

const struct command doctor_command = {
	.name = "doctor",
	.summary = "say why a display is missing, and show a test pattern",
	.operands = "",
	.description =
		"Says why a display is missing, from the device tree, sysfs and the kernel's log.\n"
		"Shows a test pattern on each one that works, and prints a key from what you see\n"
		"to the overlay parameter that mends it. It changes no setting and scans no bus.\n"
		"Use sudo if the kernel's log is closed to you.\n",
	.options = options,
	.run = run_doctor,
};
